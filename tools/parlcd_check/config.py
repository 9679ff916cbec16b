# SPDX-License-Identifier: GPL-2.0-only
"""Reading config.txt: which overlays it asks for, and with what parameters."""

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from .machine import Machine

# The firmware ignores the rest of a line.
LONGEST_LINE = 98
EVERY_BOARD = "[all]"


class Line(NamedTuple):
    file: str
    number: int
    section: str
    text: str

    @property
    def key(self) -> str:
        return self.text.partition("=")[0].strip()

    @property
    def setting(self) -> str:
        return self.text.partition("=")[2].partition("#")[0].rstrip()

    @property
    def comment(self) -> str:
        return "".join(self.text.partition("#")[1:])

    @property
    def place(self) -> str:
        return f"{self.number + 1} of {self.file}"


class Word(NamedTuple):
    name: str
    value: str
    line: Line
    # As it is written.
    text: str


class Entry:
    """A dtoverlay line and the dtparam lines below it. Those above any have a nameless entry."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.lines = [line]
        self.name, self.words = "", split_words(line.setting, line)
        if line.key == "dtoverlay":
            self.name, rest = (re.split(r"[,:\s]", line.setting, maxsplit=1) + [""])[:2]
            self.words = split_words(rest, line)

    def add(self, line: Line) -> None:
        self.lines.append(line)
        self.words += split_words(line.setting, line)

    def is_certain(self, word: Word) -> bool:
        """Whether the firmware reads the word on every board on which it reads the entry."""
        return word.line.section in (EVERY_BOARD, self.line.section)


def split_words(text: str, line: Line) -> list[Word]:
    words = (word.partition("=") for word in re.split(r"[,\s]", text))
    # A parameter without a value is "on".
    return [Word(name, value if equals else "on", line, name + equals + value)
            for name, equals, value in words if name]


def read_lines(machine: Machine, path: str) -> list[Line]:
    """The lines of a file and of those that it includes, in the firmware's order."""
    section = EVERY_BOARD
    seen = set()

    def scan(file: str) -> Iterator[Line]:
        nonlocal section
        seen.add(file)
        for number, raw in enumerate(machine.read_bytes(file).splitlines()):
            text = raw.decode(errors="surrogateescape").rstrip()
            if text.startswith("["):
                section = "".join(text.partition("#")[0].split())
            elif text.split()[:1] == ["include"]:
                included = f"{os.path.dirname(path)}/{text.split()[-1]}"
                if included not in seen:
                    yield from scan(included)
            else:
                yield Line(file, number, section, text)

    return list(scan(path))


def read_entries(machine: Machine, path: str) -> list[Entry]:
    entries: list[Entry] = []
    for line in read_lines(machine, path):
        if line.key == "dtparam" and entries:
            entries[-1].add(line)
        elif line.key in ("dtoverlay", "dtparam"):
            entries.append(Entry(line))
    return entries
