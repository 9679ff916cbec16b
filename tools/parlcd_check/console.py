# SPDX-License-Identifier: GPL-2.0-only
"""Whether the console is on a panel, and keeping it from the card and from an unbind."""

import re
import struct
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from .display import Display
from .machine import Machine
from .module import DRIVER, Module
from .report import Report

# From <linux/fb.h>, <linux/vt.h> and <linux/tiocl.h>.
FBIOGET_CON2FBMAP = 0x460F
FBIOPUT_CON2FBMAP = 0x4610
VT_ACTIVATE = 0x5606
TIOCLINUX = 0x541C
TIOCL_SETKMSGREDIRECT = 11

TTY_MAJOR = 4
CONSOLES = range(1, 64)
FRONT_CONSOLE = 0
# Above those that have a login or a desktop.
SPARE_CONSOLE = 13
CLEAR_AND_HIDE_CURSOR = b"\033c\033[?25l"
# How long a program that holds the console gets to let go of it, in looks.
SWITCH_LOOKS, SWITCH_LOOK_SECONDS = 100, 0.05


def boot_map(machine: Machine) -> str:
    """The digits of fbcon=map:, which may share its word with other options."""
    maps = re.findall(r"(?:^| )fbcon=(?:\S*,)?map:(\d*)", machine.read("/proc/cmdline"))
    return str(maps[-1]) if maps else ""


def active_console(machine: Machine) -> int:
    return int(machine.read("/sys/class/tty/tty0/active").removeprefix("tty") or 1)


def has_fbcon(machine: Machine) -> bool:
    return any("frame buffer" in machine.read(f"{driver}/name")
               and machine.read(f"{driver}/bind") == "1"
               for driver in machine.glob("/sys/class/vtconsole/*"))


def is_on(display: Display, console: int) -> bool:
    answer = display.machine.ioctl(display.device, FBIOGET_CON2FBMAP, struct.pack("Ii", console, 0))
    return bool(struct.unpack("Ii", answer)[1] == display.number)


def move(machine: Machine, console: int, number: int) -> None:
    machine.ioctl(f"/dev/fb{number}", FBIOPUT_CON2FBMAP, struct.pack("Ii", console, number))


def has_console(display: Display) -> bool:
    return has_fbcon(display.machine) and is_on(display, active_console(display.machine))


def framebuffers(machine: Machine) -> list[int]:
    return [int(line.split()[0]) for line in machine.read("/proc/fb").splitlines()]


def check_console(report: Report, machine: Machine, modules: list[Module], cmdline: str) -> None:
    digits = boot_map(machine)
    bound = [module for module in modules if module.is_bound]
    if has_fbcon(machine):
        for module in bound:
            check_sub_display(report, module, digits, cmdline)
    # map:9 is the usual way to ask for no console.
    elif digits.startswith("9") or not framebuffers(machine):
        pass
    elif bound and 0 not in framebuffers(machine):
        # Never advise writing 1 to vtcon's bind here: fbcon would oops at the next unbind.
        report.problem(f"""There is no console: it went with the firmware's framebuffer, fb0. On a
            Pi without HDMI, add fbcon=map:01 to the line in {cmdline}. Until the next boot, this
            makes the display fb0, which gets the console:""",
                       *(f"echo {bound[0].name} | sudo tee {DRIVER}/{file}"
                         for file in ("unbind", "bind")))
    elif digits:
        report.problem(f"""There is no console: fbcon=map:{digits} names a framebuffer that does
            not exist. Without HDMI the panel is fb0: in {cmdline}, write fbcon=map:01 instead.""")


def check_sub_display(report: Report, module: Module, digits: str, cmdline: str) -> None:
    """Without HDMI, a map that was meant for the main display lands on the sub display."""
    if digits.startswith("1") and [display.number for display in module.displays()] == [0, 1]:
        report.problem(f"""Without HDMI, fbcon=map:{digits} puts the first console on the small sub
            display. Remove it from {cmdline}, or write fbcon=map:01, and reboot.""")


def explain_console(report: Report, cmdline: str) -> None:
    report.note(f"""The console is on this panel, so its cursor and the kernel's messages draw over
        pictures. To keep it off, add fbcon=map:9 to the line in {cmdline}.""")


def switch_to(machine: Machine, console: int) -> None:
    machine.ioctl("/dev/tty0", VT_ACTIVATE, console)
    # VT_WAITACTIVE would wait for ever if a program did not let go.
    for _ in range(SWITCH_LOOKS):
        if active_console(machine) == console:
            break
        time.sleep(SWITCH_LOOK_SECONDS)


def send_messages_to(machine: Machine, console: int) -> None:
    machine.ioctl("/dev/tty0", TIOCLINUX, bytes([TIOCL_SETKMSGREDIRECT, console]))


def show_spare_console(machine: Machine) -> int:
    """Show an empty console with no cursor. Returns the one to go back to."""
    was = active_console(machine)
    if was == SPARE_CONSOLE:
        was = 1
    machine.send(f"/dev/tty{SPARE_CONSOLE}", CLEAR_AND_HIDE_CURSOR)
    # The kernel's messages would follow to whichever console is in front.
    send_messages_to(machine, was)
    switch_to(machine, SPARE_CONSOLE)
    return was


def move_console_aside(report: Report, machine: Machine) -> None:
    was = show_spare_console(machine)
    report.note(f"It has made way for the test card. To bring it back, press Alt+F{was}, or:",
                f"sudo chvt {was}")


@contextmanager
def consoles_elsewhere(module: Module) -> Iterator[None]:
    """While a module is unbound and bound, keep its consoles on another framebuffer, if any.

    fbcon forgets where a console was when its framebuffer goes. And if fbcon was last bound through
    sysfs, it leaves that console with the mode that has gone, and oopses on the next switch to it.
    """
    machine, displays = module.machine, module.displays()
    homes = {console: index for index, display in enumerate(displays) if has_fbcon(machine)
             for console in CONSOLES if is_on(display, console)}
    others = set(framebuffers(machine)) - {display.number for display in displays}
    try:
        for console in homes if others else ():
            move(machine, console, min(others))
        yield
    finally:
        displays = module.displays()
        # While fbcon is unbound, moving one console would move them all.
        if displays and has_fbcon(machine):
            for console, index in homes.items():
                move(machine, console, displays[index].number)


@contextmanager
def console_kept_off(module: Module) -> Iterator[None]:
    """The same, and where there is no other framebuffer, the spare console is shown meanwhile."""
    machine = module.machine
    with consoles_elsewhere(module), ExitStack() as undo:
        if any(map(has_console, module.displays())):
            undo.callback(switch_to, machine, active_console(machine))
            undo.callback(send_messages_to, machine, FRONT_CONSOLE)
            show_spare_console(machine)
        yield


def is_own_terminal(display: Display) -> bool:
    """Whether this command was typed on a console that the display shows."""
    process = "self"
    # sudo may have put a terminal of its own in between, so ask each ancestor.
    while status := display.machine.read(f"/proc/{process}/stat"):
        _, process, _, _, terminal = status.rpartition(")")[2].split()[:5]
        major, console = divmod(int(terminal), 256)
        if major == TTY_MAJOR and console in CONSOLES:
            return has_fbcon(display.machine) and is_on(display, console)
    return False
