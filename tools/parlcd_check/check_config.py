# SPDX-License-Identifier: GPL-2.0-only
"""What is wrong on the firmware's side, which reports no fault of its own."""

from .config import EVERY_BOARD, LONGEST_LINE, Entry
from .firmware import PREFIX, Firmware
from .machine import TOP
from .overlay import Overlay
from .report import Report


def check_parameters(report: Report, entry: Entry, overlay: Overlay) -> None:
    for word in entry.words:
        if not any(name.endswith(word.name) for name in overlay.parameters):
            report.problem(f"""The overlay {entry.name} has no parameter {word.name}. Correct it in
                {word.line.file}: parameters.rst has the names.""")


def check_entry(report: Report, firmware: Firmware, entry: Entry) -> None:
    name = entry.name.removeprefix(PREFIX)
    shipped, installed = firmware.shipped_path(name), firmware.installed_path(entry.name)

    if len(entry.line.text) > LONGEST_LINE:
        report.problem(f"""The firmware cuts the line for {entry.name} in {entry.line.file} at
            {LONGEST_LINE} characters. Move some parameters to a line below it:""",
                       "dtparam=NAME=VALUE,...")
    if not firmware.machine.exists(installed):
        report.problem(f"The firmware has no overlay {entry.name}. Give it one, and reboot:",
                       f"sudo cp {shipped} {installed}")
    elif firmware.shipped(name) not in (b"", firmware.installed(entry.name)):
        report.note(f"""{installed} is not the one that came with parlcd. To use that, write
            dtoverlay={PREFIX}{name} and:""",
                    f"sudo cp {shipped} {firmware.installed_path(PREFIX + name)}")
    elif name in firmware.overlays:
        check_parameters(report, entry, firmware.overlays[name])


def explain_no_overlay(report: Report, firmware: Firmware) -> None:
    none, config = "No overlay is applied", firmware.config
    entry = next(iter(firmware.entries), None)

    if not firmware.machine.exists(config):
        report.problem(f"""{none}, and there is no {config}. Have the boot loader apply one of
            those in {TOP}/dts.""")
    elif not entry and firmware.our_entries("/boot/config.txt"):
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


def check_config(report: Report, firmware: Firmware) -> None:
    for entry in firmware.entries:
        check_entry(report, firmware, entry)
