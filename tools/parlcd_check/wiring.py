# SPDX-License-Identifier: GPL-2.0-only
"""A module's wiring table: dts/wiring says what its pins are, and the node which GPIOs."""

import re

from .module import Board, Module
from .report import Report
from .signals import Signal, expander_name, is_expander
from .tree import Gpio, Node
from .wiring_data import Pin

# The header pins of GPIO 0, 1, 2...; 0 where it has none. The first Pis have 26 pins.
HEADER_40 = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40,
             15, 16, 18, 22, 37, 13)
HEADER_26 = (0, 0, 3, 5, 7, 0, 0, 26, 24, 21, 19, 23, 0, 0, 8, 10, 0, 11, 12, 0, 0, 0,
             15, 16, 18, 22, 0, 13)
HEADER_26_REV1 = (3, 5, 0, 0, 7, 0, 0, 26, 24, 21, 19, 23, 0, 0, 8, 10, 0, 11, 12, 0, 0, 13,
                  15, 16, 18, 22)
HEADER_CONTROLLERS = {"brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio"}
OFF_HEADER = "NO HEADER PIN"

PLAIN = {
    "potentiometer": "the potentiometer's middle leg",
    "relay": "the relay",
    "resistor": "5 V, through 220 ohms",
    "reset-circuit": "the reset circuit of wiring.rst",
    "open": "nothing",
}


def header_of(model: str) -> tuple[int, ...]:
    # The firmware and the kernel's own trees spell the models differently.
    if not re.match(r"Raspberry Pi Model [AB](?! Plus|\+)", model):
        return HEADER_40
    return HEADER_26_REV1 if re.match(r".* B($| Rev 1)", model) else HEADER_26


def is_on_header(controller: Node) -> bool:
    return bool(HEADER_CONTROLLERS.intersection(controller.strings("compatible")))


class Header:
    def __init__(self, board: Board) -> None:
        self.pins = header_of(board.model)
        self.exists = any(map(is_on_header, board.tree.nodes))

    def gpio(self, number: int) -> str:
        pin = self.pins[number] if number < len(self.pins) else 0
        return f"header pin {pin:<2}  GPIO {number}" if pin else f"{OFF_HEADER}  GPIO {number}"

    def supply(self, name: str) -> str:
        ground = 39 if self.pins is HEADER_40 else 25
        pin, text = {"ground": (ground, "ground"), "5V": (2, "5 V"), "3.3V": (1, "3.3 V")}[name]
        return f"header pin {pin:<2}  {text}" if self.exists else text

    def place(self, gpio: Gpio) -> str:
        if is_on_header(gpio.controller):
            return self.gpio(int(gpio.line))
        if is_expander(gpio.controller):
            return f"P{gpio.line} of {expander_name(gpio.controller)}"
        return f"line {gpio.line} of {gpio.controller.name}"


class Table:
    def __init__(self, module: Module) -> None:
        self.module = module
        self.header = Header(module.board)
        self.unlisted = {signal.source: signal for signal in module.signals}

    def signal(self, signal: Signal) -> str:
        where = self.header.place(signal.gpio)
        if signal.switch and not signal.is_pwm:
            where += f", on when {'low' if signal.gpio.active_low else 'high'}"
        return where

    def i2c(self, line: str) -> str:
        bus = self.module.expanders[0].parent if self.module.expanders else None
        if bus and bus.path == self.module.board.tree.table("__symbols__").string("i2c1"):
            return self.header.gpio({"sda": 2, "scl": 3}[line]) + ", through a level shifter"
        return f"{line.upper()} of its I2C bus, through a level shifter"

    def destination(self, goes_to: str) -> str:
        first, _, otherwise = goes_to.partition("|")
        if match := re.fullmatch(r"(.*-gpios)(?:\[(\d+)\])?", first):
            if signal := self.unlisted.pop((match[1], int(match[2] or 0)), None):
                return self.signal(signal)
            if "reg" in self.module.node and match[1] != "reset-gpios":
                return "the memory-mapped bus"
            return self.destination(otherwise) if otherwise else "a GPIO that the node lacks"
        if first.startswith("link:"):
            return f"the module's own {first.removeprefix('link:')}"
        if first in ("sda", "scl"):
            return self.i2c(first)
        return PLAIN.get(first) or self.header.supply(first)

    def row(self, pin: Pin) -> str:
        assert self.module.sheet
        where = self.destination(pin.goes_to)
        if pin.name in self.module.sheet.buffered and "GPIO" in where:
            where += ", through a buffer"
        number = "" if pin.number == "-" else pin.number
        return f"{number:<4}{pin.name:<10}{where:<23}  {pin.note and f'({pin.note})'}".rstrip()

    def rows(self) -> list[str]:
        rows = [self.row(pin) for pin in (self.module.sheet.pins if self.module.sheet else [])]
        return rows + [f"{signal.name:<21}{self.signal(signal)}" if signal.switch else
                       f"    {signal.name:<10}{self.signal(signal)}"
                       for signal in self.unlisted.values()]


def print_wiring(report: Report, module: Module) -> None:
    rows = Table(module).rows()
    if module.sheet:
        print(f"    {module.sheet.keys['title']}. Each pin goes to:\n")
    print("".join(f"    {row}\n" for row in rows))
    if any(OFF_HEADER in row for row in rows):
        report.problem("""This Pi's header lacks a GPIO above. Choose others with the pin_
            parameters of parameters.rst.""")


def check_muxed_pins(report: Report, module: Module) -> None:
    """A Pi lets a GPIO be claimed although I2S or SPI has it, and then one of the two fails."""
    tree = module.board.tree
    ours = [module.node] + [signal.switch for signal in module.signals]
    for node in tree.nodes:
        # A GPIO controller's own list only sets how its pins start.
        if not node.enabled or node in ours or "gpio-controller" in node:
            continue
        taken = [gpio[:2] for gpio in tree.muxed_pins(node)]
        if clashes := [signal for signal in module.signals if signal.gpio[:2] in taken]:
            pins = ", ".join(f"GPIO {signal.gpio.line} ({signal.name})" for signal in clashes)
            names = ", ".join(filter(None, map(module.pin_parameter, clashes)))
            report.problem(f"""The device {node.name} has {pins}. Wire those signals to free pins,
                and name these in config.txt{names and " with " + names}. Or remove the line that
                turns that device on. Then reboot.""")


def check_supplies(report: Report, module: Module) -> None:
    if module.needs_negative_supply and "vee-supply" not in module.node:
        report.note("""The negative supply is not switched, so at every boot it puts DC across the
            panel, which harms it; and if a relay is fitted, it stays open. See pin_vee in
            wiring.rst.""")
    if module.compatible == "tianma,tm0255akfw" and module.node.cell("parlcd,boost", 5) >= 5:
        report.note("""On a 3.3 V supply, a boost of 5 asks 16.5 V of the chip's booster, whose
            limit is unknown. Unless the display shows nothing without it, add
            boost=4,contrast=125 to the dtoverlay line.""")
