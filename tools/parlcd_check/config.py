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


class Word(NamedTuple):
    name: str
    value: str
    line: Line


class Entry:
    """A dtoverlay line."""

    def __init__(self, line: Line, setting: str) -> None:
        self.line = line
        self.name, _, rest = re.sub("^([^,:]*):", r"\1,", setting).partition(",")
        self.words = split_words(rest, line)


def split_words(text: str, line: Line) -> list[Word]:
    # A parameter without a value is "on".
    return [Word(name, value if equals else "on", line)
            for name, equals, value in (word.partition("=") for word in text.split(","))
            if name]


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
    entries = []
    for line in read_lines(machine, path):
        key, _, setting = line.text.strip().partition("=")
        if key == "dtoverlay":
            entries.append(Entry(line, setting))
    return entries
