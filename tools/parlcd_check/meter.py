# SPDX-License-Identifier: GPL-2.0-only
"""parlcd-check --meter: move one line at a time, for a meter at the module's end.

Commands share the data lines, so a fault there seldom leaves a card to read.
"""

import os
from contextlib import ExitStack

from .console import consoles_elsewhere
from .machine import Machine
from .module import TREE, Module
from .report import Report, say
from .signals import Signal

GPIO = "/sys/class/gpio"
# These would let the module drive the data lines.
READ_LINES = ("rw-gpios", "rd-gpios")


def gpio_number(machine: Machine, signal: Signal) -> int | None:
    """Its number in /sys/class/gpio, if it has one."""
    for chip in machine.glob(f"{GPIO}/gpiochip*"):
        if machine.resolve(f"{chip}/device/of_node") == TREE + signal.gpio.controller.path:
            base = int(chip.rpartition("gpiochip")[2])
            return base + int(signal.gpio.line) if signal.gpio.line.isdigit() else None
    return None


def is_movable(signal: Signal) -> bool:
    """A PWM would not get its pin back, and the logic's supply must not come and go."""
    return not signal.is_pwm and signal.source[0] != "vdd-supply"


def level(signal: Signal, active: bool) -> str:
    return "high" if active != signal.gpio.active_low else "low"


class Meter:
    def __init__(self, module: Module) -> None:
        self.module = module
        self.machine = module.machine
        # One of each, as two displays may share a backlight.
        self.signals = list({signal.gpio: signal for signal in module.signals
                             if is_movable(signal)}.values())
        self.numbers = {signal: gpio_number(self.machine, signal) for signal in self.signals}

    def ask(self, text: str) -> None:
        print(f"{text} [Enter]")
        self.machine.read_line()

    def set(self, signal: Signal, active: bool) -> None:
        self.machine.write(f"{GPIO}/gpio{self.numbers[signal]}/direction", level(signal, active))

    def take_from_drivers(self, undo: ExitStack) -> None:
        """The module first, and then the drivers of its relay and backlights."""
        board = self.module.board
        nodes = [self.module.node] + [signal.switch for signal in self.signals if signal.switch]
        for node in dict.fromkeys(nodes):
            if driver := board.driver_of(node):
                device = os.path.basename(board.device_of(node))
                self.machine.write(f"{driver}/unbind", device)
                undo.callback(self.machine.write, f"{driver}/bind", device)

    def claim(self, undo: ExitStack, signal: Signal) -> None:
        number = str(self.numbers[signal])
        if not self.machine.exists(f"{GPIO}/gpio{number}"):
            self.machine.write(f"{GPIO}/export", number)
            undo.callback(self.machine.write, f"{GPIO}/unexport", number)
        self.set(signal, False)
        # A Pi's pin keeps its last level when it is given back.
        undo.callback(self.set, signal, False)

    def walk(self) -> None:
        high = " ".join(signal.name for signal in self.signals if signal.gpio.active_low)
        self.ask(f"Every line should be low{high and ', except ' + high}.")
        for signal in self.signals:
            if signal.source[0] not in READ_LINES:
                self.set(signal, True)
                self.ask(f"{signal.name} alone has gone {level(signal, True)}.")
                self.set(signal, False)
        print("A line that did not move is open. If another moved, the two are swapped or shorted.")


def walk_wires(report: Report, module: Module) -> None:
    meter = Meter(module)
    if "data-gpios" not in module.node or None in meter.numbers.values():
        report.problem(f"""Its bus is not among the GPIOs in {GPIO}, so it cannot be moved from
            here.""")
        return
    say("""Measure at the module's own pins, against its ground, and a switch's line where it
        meets the switch. Low is below 0.5 V, and high is 3 V or more. Take care that the probe does
        not join two pins.""")
    if module.needs_negative_supply or "vee-supply" in module.node:
        relay = ", and the relay will close" if "vee-supply" in module.node else ""
        meter.ask(f"The chip will stop scanning{relay}: disconnect the negative supply first.")

    with consoles_elsewhere(module), ExitStack() as undo:
        meter.take_from_drivers(undo)
        # The data lines last, when nothing can be driving them.
        for signal in reversed(meter.signals):
            try:
                meter.claim(undo, signal)
            except OSError:
                report.problem(f"Something else has the pin of {signal.name}.")
                return
        meter.walk()
