# SPDX-License-Identifier: GPL-2.0-only
"""The command line, and the order of the checks."""

import io
import os
import signal
import sys
from types import FrameType

from .check_applied import check_applied
from .check_config import check_config
from .check_driver import check_driver, check_drm, check_stray_files, explain_unbound
from .console import (check_console, consoles_elsewhere, explain_console, has_console,
                      move_console_aside)
from .display import Display
from .firmware import Firmware
from .keep import how_to_keep, plan_edit
from .machine import Machine
from .meter import walk_wires
from .module import DRIVER, Board, Module, find_modules
from .report import Refusal, Report
from .show import show_card
from .trial import in_force, put_in_force, read_parameters
from .tune.run import tune
from .wiring import check_muxed_pins, check_supplies, print_wiring

USAGE = """\
usage: parlcd-check [--no-card | --meter | --try PARAMETERS | --tune] [NAME]
Check every parlcd module, or the one named, and draw a test card on it.
  -n, --no-card     only report
  -m, --meter       move one wire at a time, to be checked with a meter
  --try PARAMETERS  use these until the next boot, as in --try mirror_x,col_offset=4
  --tune            find the settings by asking what you see"""

ACTIONS = {"-h": "help", "--help": "help", "-n": "report", "--no-card": "report",
           "-m": "meter", "--meter": "meter", "--tune": "tune"}
ENDING_SIGNALS = (signal.SIGHUP, signal.SIGINT, signal.SIGTERM)


class Options:
    def __init__(self, arguments: list[str]) -> None:
        self.action = "card"
        self.name = self.parameters = ""
        words = iter(arguments)
        for word in words:
            if word in ACTIONS:
                self.action = ACTIONS[word]
                if self.action == "help":
                    return
            elif word.startswith("--try="):
                self.action, self.parameters = "try", word.removeprefix("--try=")
            elif word == "--try":
                self.action, self.parameters = "try", next(words, "-")
                if self.parameters.startswith("-"):
                    raise Refusal("--try needs parameters, as in --try mirror_x,col_offset=4")
            elif word.startswith("-"):
                raise Refusal(f"there is no option {word}; see parlcd-check --help")
            elif self.name:
                raise Refusal("name one module, or none for all")
            else:
                self.name = os.path.basename(word)


def choose_modules(modules: list[Module], options: Options) -> list[Module]:
    names = " ".join(module.name for module in modules)
    chosen = [module for module in modules if options.name in ("", module.name)]
    if modules and not chosen:
        raise Refusal(f"no module is named {options.name}; there is: {names}")
    if len(chosen) > 1 and options.action not in ("card", "report"):
        raise Refusal(f"name one of: {names}")
    return chosen


def check_display(report: Report, firmware: Firmware, module: Module, display: Display,
                  draw: bool) -> None:
    mode = display.mode()
    link = f"/dev/parlcd/{module.name}{'-sub' if display.is_sub else ''}"
    also = f" and {link}" if module.machine.exists(link) else ""
    report.ok(f"""{display.name} is {display.device}{also}, {mode.width}x{mode.height} at depth
        {mode.depth}.""")
    check_drm(report, module, display)
    if has_console(display):
        explain_console(report, f"{firmware.folder}/cmdline.txt")
        if draw:
            move_console_aside(report, module.machine)
    if draw:
        show_card(report, module, display)


def try_parameters(module: Module, parameters: str) -> None:
    if not module.overlay:
        raise Refusal(f"no overlay is known for {module.compatible}")
    settings = read_parameters(module.overlay, parameters)
    with consoles_elsewhere(module):
        put_in_force(module, settings)


def explain_trial(report: Report, firmware: Firmware, module: Module) -> None:
    if settings := in_force(module):
        text, *lines = how_to_keep(plan_edit(firmware, module, settings), settings)
        report.note(f"""Settings are being tried, until the next boot or parlcd-check --try "".
            {text}""", *lines)


def check_module(report: Report, firmware: Firmware, module: Module, options: Options) -> None:
    report.heading(f"{module.name} ({module.compatible})")
    if options.action not in ("try", "tune"):
        print_wiring(report, module)
        check_supplies(report, module)
    elif options.action == "try" and module.device and module.machine.exists(DRIVER):
        try_parameters(module, options.parameters)
    check_muxed_pins(report, module)

    if options.action == "meter":
        walk_wires(report, module)
    elif options.action == "tune" and module.is_bound:
        tune(report, firmware, module)
    elif module.is_bound:
        for display in module.displays():
            check_display(report, firmware, module, display, options.action != "report")
        explain_trial(report, firmware, module)
    else:
        explain_unbound(report, firmware, module)


def run(options: Options, machine: Machine) -> int:
    if options.action == "help":
        print(USAGE)
        return 0
    if not machine.is_root():
        raise Refusal("this needs root: use sudo")

    report, board, firmware = Report(), Board(machine), Firmware(machine)
    modules = find_modules(board, firmware)
    chosen = choose_modules(modules, options)
    report.heading(f"Linux {machine.release()} on {board.model or os.uname().machine}")
    check_driver(report, machine)
    check_config(report, firmware, board.tree, modules)
    check_applied(report, firmware, modules)
    check_console(report, machine, modules, f"{firmware.folder}/cmdline.txt")
    check_stray_files(report, machine)
    for module in chosen:
        check_module(report, firmware, module, options)
    return report.conclude()


def interrupt(number: int, frame: FrameType | None) -> None:
    """Unwind, which puts back what has been changed. A second signal must not cut that short."""
    for ending in ENDING_SIGNALS:
        signal.signal(ending, signal.SIG_IGN)
    raise KeyboardInterrupt


def main(arguments: list[str], machine: Machine) -> int:
    for ending in ENDING_SIGNALS:
        signal.signal(ending, interrupt)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", line_buffering=True)
    try:
        return run(Options(arguments), machine)
    except Refusal as refusal:
        print(f"parlcd-check: {refusal}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has gone, as head does. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(f"parlcd-check: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        print(file=sys.stderr)
    return 1
