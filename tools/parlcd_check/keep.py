# SPDX-License-Identifier: GPL-2.0-only
"""Keeping tried settings: the lines of config.txt that give the same after a reboot."""

import itertools
import os

from .check_applied import read_asked
from .config import LONGEST_LINE, Entry, Line
from .firmware import Firmware, parse
from .machine import Machine
from .module import Module
from .trial import Settings

COPY_SUFFIX = ".before-parlcd"


def entry_of(firmware: Firmware, module: Module) -> Entry | None:
    """The line that made the module. Of several, the last of those that are most like it."""
    best, fewest = None, 0
    for entry in firmware.entries:
        try:
            asked = read_asked(firmware, entry)
        except ValueError:
            continue
        if asked and asked.name == module.node.name:
            count = len(asked.differences(module.board.tree, module.node))
            if not best or count <= fewest:
                best, fewest = entry, count
    return best


def fold(first: str, words: list[str]) -> list[str]:
    """Lines that the firmware will not cut."""
    lines = [first] if first else []
    for word in words:
        if lines and len(f"{lines[-1]},{word}") <= LONGEST_LINE:
            lines[-1] += f",{word}"
        else:
            lines.append(f"dtparam={word}")
    return lines


class Edit:
    """What takes the place of a module's lines. Those that need no change are left out."""

    def __init__(self, entry: Entry, dropped: set[str], added: list[str]) -> None:
        self.entry = entry
        self.replacements: dict[Line, list[str]] = {}
        for line in entry.lines:
            old = [word for word in entry.words if word.line is line]
            words = [word.text for word in old if word.name not in dropped]
            # Not further down, where a filter such as [pi5] may have begun.
            if line is entry.line:
                self.replacements[line] = fold(f"dtoverlay={entry.name}", words + added)
            elif len(words) < len(old):
                self.replacements[line] = fold("", words)

    def lines(self) -> list[str]:
        return [text for line in self.entry.lines
                for text in self.replacements.get(line, [line.text])]

    def save(self, machine: Machine) -> list[str]:
        """Returns the copies of the old files."""
        copies = []
        for file in dict.fromkeys(line.file for line in self.replacements):
            old = machine.read_bytes(file)
            names = (f"{file}{COPY_SUFFIX}{count or ''}" for count in itertools.count())
            copies.append(next(name for name in names if not machine.exists(name)))
            new = self.edited(file, old)
            replace(machine.path(copies[-1]), old)
            replace(machine.path(machine.resolve(file)), new)
        return copies

    def edited(self, file: str, old: bytes) -> bytes:
        raw = old.splitlines(keepends=True)
        ending = "\r\n" if b"\r\n" in old else "\n"
        for line, texts in self.replacements.items():
            if line.file != file:
                continue
            if b"".join(raw[line.number:line.number + 1]).rstrip() != encode(line.text):
                raise OSError(f"{file} has been edited meanwhile")
            texts = [line.comment, *texts] if line.comment else texts
            raw[line.number] = encode("".join(text + ending for text in texts))
        return b"".join(raw)


def encode(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def replace(path: str, contents: bytes) -> None:
    """A full partition or an interruption leaves the old file whole, as the Pi needs it to boot."""
    new = f"{path}.parlcd-new"
    try:
        with open(new, "wb") as file:
            file.write(contents)
            file.flush()
            os.fsync(file)
        os.replace(new, path)
    finally:
        if os.path.exists(new):
            os.remove(new)
    folder = os.open(os.path.dirname(path), os.O_RDONLY)
    os.fsync(folder)
    os.close(folder)


def plan_edit(firmware: Firmware, module: Module, settings: Settings) -> Edit | None:
    """None if no line made the module, or if its overlay has no parameter for some setting."""
    entry = entry_of(firmware, module)
    overlay = entry and parse(entry.name, firmware.installed(entry.name))
    if not entry or not overlay:
        return None
    words = [overlay.word_for(name, value) for name, value in settings.items()]
    dropped = {name for name, overrides in overlay.parameters.items()
               if any(overlay.setting(override) in settings for override in overrides)}
    return None if None in words else Edit(entry, dropped, [word for word in words if word])


def how_to_keep(edit: Edit | None, settings: Settings) -> list[str]:
    """A sentence, and then the lines."""
    if not edit:
        return ["To keep these settings, give the module's node these properties:",
                *map("=".join, settings.items())]
    return [f"To keep these settings, the module's lines in {edit.entry.line.file} should be:",
            *edit.lines()]
