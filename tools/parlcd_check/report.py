# SPDX-License-Identifier: GPL-2.0-only
"""How parlcd-check speaks."""

import textwrap

WIDTH = 79
TEXT_COLUMN = 9
COMMAND_COLUMN = 13


class Refusal(Exception):
    """The command line asks for something that cannot be done."""


def say(text: str, *lines: str, label: str = "") -> None:
    """Print a paragraph. The lines are to be typed or quoted, so they are never folded."""
    first = label.ljust(TEXT_COLUMN) if label else ""
    print(textwrap.fill(" ".join(text.split()), WIDTH, initial_indent=first,
                        subsequent_indent=" " * len(first), break_long_words=False,
                        break_on_hyphens=False))
    for line in lines:
        print(" " * (COMMAND_COLUMN if label else 4) + line)


class Report:
    def __init__(self) -> None:
        self.problems = 0

    def heading(self, text: str) -> None:
        print(f"\n{text}\n")

    def ok(self, text: str, *lines: str) -> None:
        say(text, *lines, label="ok:")

    def note(self, text: str, *lines: str) -> None:
        say(text, *lines, label="note:")

    def problem(self, text: str, *lines: str) -> None:
        self.problems += 1
        say(text, *lines, label="PROBLEM:")

    def conclude(self) -> int:
        """Returns the exit status."""
        if self.problems:
            print(f"\nProblems found: {self.problems}. Mend the first, and run this again.")
        else:
            print("\nNo problem found. Only your eyes can check the wires and the screen.")
        return 1 if self.problems else 0
