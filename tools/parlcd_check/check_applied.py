# SPDX-License-Identifier: GPL-2.0-only
"""Whether the running device tree is what config.txt asks for."""

from .apply import Asked
from .config import EVERY_BOARD, Entry
from .firmware import Firmware, parse
from .module import Module
from .report import Report


def read_asked(firmware: Firmware, entry: Entry) -> Asked | None:
    """By the overlay that the firmware has. Raises ValueError for a wrong value."""
    overlay = parse(entry.name, firmware.installed(entry.name))
    return Asked(overlay, filter(entry.is_certain, entry.words)) if overlay else None


def report_unapplied(report: Report, firmware: Firmware, entry: Entry, text: str) -> None:
    files = {firmware.config, firmware.installed_path(entry.name)}
    files.update(line.file for line in entry.lines)
    if changed := sorted(filter(firmware.changed_since_boot, files)):
        report.problem(f"{text} {changed[0]} has changed since the last boot.", "sudo reboot")
    else:
        report.problem(f"{text} The firmware's log may say why:", "sudo vclog --msg")


def check_module(report: Report, firmware: Firmware, module: Module,
                 lines: list[tuple[Entry, Asked]]) -> None:
    differences = [asked.differences(module.board.tree, module.node) for _, asked in lines]
    # Of several lines, or of lines under filters such as [pi5], any may be this board's.
    if all(differences) and all(entry.is_certain(word) for entry, _ in lines
                                for word in entry.words):
        entry = lines[-1][0]
        report_unapplied(report, firmware, entry, f"""{module.name} is not running as line
            {entry.line.place} asks: it differs in {", ".join(differences[-1])}.""")


def check_applied(report: Report, firmware: Firmware, modules: list[Module]) -> None:
    lines: dict[str, list[tuple[Entry, Asked]]] = {}
    understood = True
    for entry in firmware.entries:
        try:
            asked = read_asked(firmware, entry)
        except ValueError as error:
            report.problem(f"Line {entry.line.place}: {error}. Correct it, and reboot.")
            asked = None
        if asked:
            lines.setdefault(asked.name, []).append((entry, asked))
        else:
            understood = False

    for module in modules:
        if module.node.name in lines:
            check_module(report, firmware, module, lines.pop(module.node.name))
        elif understood and firmware.changed_since_boot(firmware.config):
            report.problem(f"""{firmware.config} has changed since the last boot, and has no line
                for {module.name}. If an overlay made it, it will be gone after a reboot.""")
    for entry, _ in (line for unmatched in lines.values() for line in unmatched):
        if modules and entry.line.section == EVERY_BOARD:
            report_unapplied(report, firmware, entry, f"Line {entry.line.place} is not applied.")
