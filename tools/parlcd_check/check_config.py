# SPDX-License-Identifier: GPL-2.0-only
"""What is wrong on the firmware's side, which reports no fault of its own."""

import difflib
import os
import re

from .config import EVERY_BOARD, LONGEST_LINE, Entry, read_entries
from .firmware import PREFIX, Firmware
from .machine import TOP
from .module import Module
from .overlay import Overlay
from .report import Report
from .tree import Tree, read_blob

# How alike two names must be, from 0 to 1, for one to be taken as a slip for the other.
NEAR_ENOUGH = 0.8


def is_boards_own(name: str, tree: Tree) -> bool:
    """The board has parameters too, which may stand under any overlay."""
    # The firmware makes up names such as i2c_arm as it starts.
    return name in tree.table("__overrides__") or name.partition("_")[0] == "i2c"


def check_lines(report: Report, entry: Entry) -> None:
    for line in entry.lines:
        if len(line.text) > LONGEST_LINE:
            report.problem(f"""The firmware cuts line {line.place} at {LONGEST_LINE} characters.
                Move some parameters to a line below it:""", "dtparam=NAME=VALUE,...")
        if any(map(str.isspace, line.setting)):
            report.problem(f"""Line {line.place} has a space. Put a comma between one parameter
                and the next, and no space anywhere.""")
        if line.comment:
            report.note(f"""Line {line.place} has a comment after its setting, which the firmware
                may take for a part of the setting. Give the comment a line of its own.""")


def check_parameters(report: Report, entry: Entry, overlay: Overlay, tree: Tree) -> None:
    """The firmware skips a parameter that it does not know."""
    for word in filter(entry.is_certain, entry.words):
        if word.name not in overlay.parameters and not is_boards_own(word.name, tree):
            report.problem(f"Line {word.line.place}: {overlay.no_parameter(word.name)}")


def check_strays(report: Report, firmware: Firmware, overlay: Overlay, tree: Tree) -> None:
    """Our parameters, on dtparam lines that belong to something else."""
    for other in firmware.other_entries:
        for word in other.words:
            if (word.line.key == "dtparam" and word.name in overlay.parameters
                    and not is_boards_own(word.name, tree)
                    and not has_parameter(firmware.installed(other.name), word.name)):
                report.problem(f"""Line {word.line.place} gives {word.name} to no overlay that has
                    it. Move that line directly below dtoverlay={overlay.name}.""")


def has_parameter(blob: bytes, name: str) -> bool:
    try:
        return name in Tree(read_blob(blob)).table("__overrides__")
    except ValueError:
        return False


def check_entry(report: Report, firmware: Firmware, entry: Entry, tree: Tree) -> None:
    name = entry.name.removeprefix(PREFIX)
    shipped, installed = firmware.shipped_path(name), firmware.installed_path(entry.name)

    check_lines(report, entry)
    if not firmware.machine.exists(installed):
        report.problem(f"The firmware has no overlay {entry.name}. Give it one, and reboot:",
                       f"sudo cp {shipped} {installed}")
    elif firmware.shipped(name) not in (b"", firmware.installed(entry.name)):
        report.note(f"""{installed} is not the one that came with parlcd. To use that, write
            dtoverlay={PREFIX}{name} and:""",
                    f"sudo cp {shipped} {firmware.installed_path(PREFIX + name)}")
    elif name in firmware.overlays:
        check_parameters(report, entry, firmware.overlays[name], tree)
        check_strays(report, firmware, firmware.overlays[name], tree)


def near_misses(firmware: Firmware, modules: list[Module]) -> list[tuple[Entry, str]]:
    """The entries that name no overlay but nearly one of ours, each with that one."""
    files = {os.path.basename(path) for path in firmware.machine.glob(firmware.installed_path("*"))}
    # The boot partition ignores case, so such a name may have worked.
    applied = {module.sheet.overlay for module in modules if module.sheet}
    found = []
    for entry in firmware.other_entries:
        name = re.sub(r"(-overlay)?(\.dt[bos]*)?$", "", entry.name.lower().replace("_", "-"))
        close = difflib.get_close_matches(name, firmware.names, 1, NEAR_ENOUGH)
        if close and f"{entry.name}.dtbo" not in files and entry.name.lower() not in applied:
            found.append((entry, close[0]))
    return found


def explain_no_overlay(report: Report, firmware: Firmware) -> None:
    none, config = "No overlay is applied", firmware.config
    entry = next(iter(firmware.entries), None)

    if not firmware.machine.exists(config):
        report.problem(f"""{none}, and there is no {config}. Have the boot loader apply one of
            those in {TOP}/dts.""")
    elif not entry and any(map(firmware.is_ours,
                               read_entries(firmware.machine, "/boot/config.txt"))):
        report.problem(f"""{none}: the line is in /boot/config.txt, which the firmware does not
            read. Move it to {config}, and reboot.""")
    elif not entry:
        report.problem(f"""{none}, and {config} names none. Add the line from your module's page,
            and reboot. The overlays are: {" ".join(firmware.names)}""",
                       f"echo dtoverlay=NAME | sudo tee -a {config}", "sudo reboot")
    elif firmware.changed_since_boot(config):
        report.problem(f"{none} yet: {config} has changed since the last boot.", "sudo reboot")
    elif entry.line.section != EVERY_BOARD:
        report.problem(f"""{none}: the line for {entry.name} is under {entry.line.section} in
            {config}, which may not mean this Pi. Put the line [all] above it, and reboot.""")
    else:
        report.problem(f"""{none}, though {config} names {entry.name}. The firmware's log may say
            why:""", "sudo vclog --msg")


def check_config(report: Report, firmware: Firmware, tree: Tree, modules: list[Module]) -> None:
    misses = near_misses(firmware, modules)
    for entry, name in misses:
        report.problem(f"""Line {entry.line.place}: there is no overlay {entry.name}. Did you mean
            {name}? Correct it, and reboot.""")
    for entry in firmware.entries:
        check_entry(report, firmware, entry, tree)
    if not modules and not misses:
        explain_no_overlay(report, firmware)
