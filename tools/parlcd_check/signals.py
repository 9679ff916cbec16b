# SPDX-License-Identifier: GPL-2.0-only
"""Which GPIO carries each of a module's signals, by its node."""

from typing import NamedTuple

from .tree import Gpio, Node, Tree

BUS = {"data-gpios": "DB", "rs-gpios": "RS", "enable-gpios": "E", "rw-gpios": "R/W",
       "wr-gpios": "WR", "rd-gpios": "RD", "cs-gpios": "CS", "reset-gpios": "RESET"}
# These are written with a slash before them when they are active low.
SLASHED = ("WR", "RD", "CS", "RESET")
BYTE_LINES = 8


class Signal(NamedTuple):
    name: str
    gpio: Gpio
    # The property, and the place in it as dts/wiring counts.
    source: tuple[str, int]
    # The supply, backlight or PWM whose driver has the pin, if parlcd does not.
    switch: Node | None = None

    @property
    def is_pwm(self) -> bool:
        return self.switch is not None and "#pwm-cells" in self.switch


def bus_signals(tree: Tree, node: Node) -> list[Signal]:
    signals = []
    for source, label in BUS.items():
        gpios = tree.gpios(node, source)
        # Four data lines are DB4-DB7.
        first = max(BYTE_LINES - len(gpios), 0) if label == "DB" else 0
        for index, gpio in enumerate(gpios, first):
            slash = "/" if gpio.active_low and label in SLASHED else ""
            number = index if label == "DB" else index + 1 if len(gpios) > 1 else ""
            signals.append(Signal(f"{slash}{label}{number}", gpio, (source, index)))
    return signals


def switches(tree: Tree, node: Node) -> list[tuple[str, str, Node]]:
    """The label, the property and the node of each supply and backlight."""
    found = [("VDD", "vdd-supply", tree.target(node, "vdd-supply")),
             ("VEE", "vee-supply", tree.target(node, "vee-supply")),
             ("Backlight", "backlight", tree.target(node, "backlight"))]
    if sub := node.children.get("sub-display"):
        found.append(("Sub backlight", "sub-display/backlight", tree.target(sub, "backlight")))
    return [(label, source, switch) for label, source, switch in found if switch]


def switch_signals(tree: Tree, node: Node) -> list[Signal]:
    signals = []
    for label, source, switch in switches(tree, node):
        for name in ("gpio", "gpios", "enable-gpios"):
            for gpio in tree.gpios(switch, name):
                # The kernel goes by this property alone, whatever the GPIO's flags say.
                if switch.string("compatible") == "regulator-fixed":
                    gpio = gpio._replace(active_low="enable-active-high" not in switch)
                signals.append(Signal(f"{label} switch", gpio, (source, 0), switch))
        if pwm := tree.target(switch, "pwms"):
            signals += [Signal(f"{label} PWM", gpio, (source, 0), pwm)
                        for gpio in tree.muxed_pins(pwm)[:1]]
    return signals


def is_expander(controller: Node) -> bool:
    return controller.parent is not None and controller.parent.name.startswith("i2c")


def expander_name(controller: Node) -> str:
    chip = controller.string("compatible").rpartition(",")[2]
    return f"the {chip} at {controller.cell('reg'):#04x}"
