# SPDX-License-Identifier: GPL-2.0-only
"""Asking the person."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from ..machine import Machine
from ..report import say

Choice = TypeVar("Choice")
Step = TypeVar("Step")


class Person:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine

    def tell(self, text: str, *lines: str) -> None:
        print()
        say(text, *lines)

    def answer(self, prompt: str, pattern: str) -> re.Match[str]:
        """Ask until the answer has that form."""
        while True:
            print(f"[{prompt}]")
            if match := re.fullmatch(pattern, self.machine.read_line().lower()):
                return match

    def enter(self, text: str) -> None:
        self.tell(text)
        self.answer("Enter", ".*")

    def agrees(self, text: str, *lines: str) -> bool:
        self.tell(text, *lines)
        return self.answer("y or n", "y|yes|n|no")[0].startswith("y")

    def number(self, least: int, most: int) -> int:
        return int(self.answer(f"{least} to {most}", "|".join(map(str, range(least, most + 1))))[0])

    def choose(self, text: str, choices: Mapping[Choice, str]) -> Choice:
        self.tell(text, *(f"{number:2}  {choice}"
                          for number, choice in enumerate(choices.values(), 1)))
        return list(choices)[self.number(1, len(choices)) - 1]

    def size(self, text: str, example: str) -> tuple[int, int] | None:
        self.tell(text)
        match = self.answer(f"such as {example}, or ? if you cannot tell", r"(\d+) *x *(\d+)|\?")
        return (int(match[1]), int(match[2])) if match[1] else None

    def watch(self, steps: Iterable[Step], show: Callable[[Step], str],
              seconds: float) -> list[Step]:
        """Show one step after another until Enter is pressed. Returns those shown; none if never.

        show() returns a step's name, or "" to skip the step.
        """
        shown = []
        # A key that bounced must not end it at once.
        while self.machine.has_input(0):
            self.machine.read_line()
        for step in steps:
            if name := show(step):
                shown.append(step)
                print(f"    {name} ...")
                if self.machine.has_input(seconds):
                    self.machine.read_line()
                    return shown
        return []
