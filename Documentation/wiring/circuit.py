# SPDX-License-Identifier: GPL-2.0-only
"""Turn a file of dts/wiring, and its overlay's GPIOs, into parts whose pins are joined."""

import re
from dataclasses import dataclass, field

from parlcd_check.wiring import HEADER_40 as HEADER
from parlcd_check.wiring_data import Sheet

GROUND, FIVE_VOLTS, THREE_VOLTS = 39, 2, 1
SUPPLIES = {"ground": GROUND, "5V": FIVE_VOLTS, "3.3V": THREE_VOLTS}
I2C = {"sda": HEADER[2], "scl": HEADER[3]}

# Pins that are joined share a net: a header pin's number, or else a name.
Net = int | str
# The GPIOs of a node, by property. Those of its supplies are under the supply's name.
Gpios = dict[str, list[int]]


@dataclass
class Pin:
    number: str
    name: str
    net: Net | None = None
    link: "Pin | None" = None  # a short link to another pin of the same part
    note: str = ""

    def __str__(self) -> str:
        return f"{self.name} (pin {self.number})" if self.number else self.name


@dataclass
class Part:
    name: str
    title: str
    pins: list[Pin] = field(default_factory=list)


@dataclass
class Circuit:
    overlay: str
    parts: list[Part]  # the module is the first

    def destination(self, pin: Pin) -> str:
        """Where the pin's wire goes, in words."""
        if pin.link:
            return f"link to {pin.link}"
        if pin.net is None:
            return "leave open"
        if isinstance(pin.net, int):
            return f"header pin {pin.net} ({header_name(pin.net)})"
        (words,) = [f"{part.name}, {other}" for part in self.parts for other in part.pins
                    if other.net == pin.net and other is not pin]
        return words


def header_name(number: int) -> str:
    names = {GROUND: "ground", FIVE_VOLTS: "5 V", THREE_VOLTS: "3.3 V"}
    return names.get(number) or f"GPIO {HEADER.index(number)}"


def potentiometer(low_end: Net) -> Part:
    return Part("potentiometer", "Potentiometer, 10 kΩ", [
        Pin("", "one end", FIVE_VOLTS), Pin("", "middle leg", "potentiometer"),
        Pin("", "other end", low_end)])


def relay(control: int) -> list[Part]:
    return [Part("relay", "Relay, AQY212EH", [
                Pin("4", "switch in", "relay"), Pin("3", "switch out", "switched"),
                Pin("2", "LED -", GROUND), Pin("1", "LED +", "relay's LED")]),
            Part("330 Ω resistor", "Resistor, 330 Ω", [
                Pin("", "one leg", "relay's LED"), Pin("", "other leg", control)])]


def converter() -> Part:
    return Part("converter", "Converter, TMR 1-0523", [
        Pin("1", "-Vin", GROUND), Pin("2", "+Vin", FIVE_VOLTS), Pin("4", "+Vout"),
        Pin("5", "Common", GROUND), Pin("6", "-Vout", "relay")])


def backlight_resistor() -> Part:
    return Part("220 Ω resistor", "Resistor, 220 Ω", [
        Pin("", "one leg", "resistor"), Pin("", "other leg", FIVE_VOLTS)])


def insert_buffer(pins: list[Pin]) -> Part:
    """A 74HCT541 between the header and these pins. Input N is pin N + 1, its output 19 - N."""
    inputs, outputs = [], []
    for n, pin in enumerate(pins, 1):
        inputs.append(Pin(str(1 + n), f"A{n}", pin.net))
        pin.net = f"Y{n}"
        outputs.append(Pin(str(19 - n), f"Y{n}", pin.net))
    spare = "9" if len(pins) == 7 else f"{len(pins) + 2}-9"
    return Part("buffer", "Buffer, 74HCT541", [
        Pin("20", "VCC", FIVE_VOLTS), *outputs, *inputs, Pin(spare, "spare inputs", GROUND),
        Pin("1", "/OE1", GROUND), Pin("19", "/OE2", GROUND), Pin("10", "GND", GROUND)])


def level_shifter() -> Part:
    return Part("level shifter", "I2C level shifter", [
        Pin("", "HV", FIVE_VOLTS), Pin("", "HV1", "sda"), Pin("", "HV2", "scl"),
        Pin("", "LV", THREE_VOLTS), Pin("", "LV1", I2C["sda"]), Pin("", "LV2", I2C["scl"]),
        Pin("", "GND", GROUND)])


def resolve(goes_to: str, gpios: Gpios) -> Net:
    """The header pin for the GOES-TO column, or else the word in it that applies."""
    for choice in goes_to.split("|"):
        match = re.fullmatch(r"([a-z]+-gpios)(?:\[(\d+)\])?", choice)
        if not match:
            return SUPPLIES.get(choice, choice)
        lines, index = gpios.get(match[1], []), int(match[2] or 0)
        if match[1] == "data-gpios" and len(lines) == 4:
            index -= 4
        if 0 <= index < len(lines):
            return HEADER[lines[index]]
    raise ValueError(f"the overlay has no {goes_to}")


def build(sheet: Sheet, gpios: Gpios) -> Circuit:
    keys = sheet.keys
    pins = [Pin(pin.number.strip("-"), pin.name, resolve(pin.goes_to, gpios), note=pin.note)
            for pin in sheet.pins]
    for pin in pins:
        if isinstance(pin.net, str) and pin.net.startswith("link:"):
            pin.link = next(other for other in pins if f"link:{other.name}" == pin.net)
        if pin.link or pin.net == "open":
            pin.net = None

    nets = {pin.net for pin in pins}
    parts = [Part("module", keys["title"], pins)]
    switched = sheet.needs_negative_supply
    if "buffer" in keys:
        parts.append(insert_buffer([pin for pin in pins if pin.name in keys["buffer"].split()]))
    if "sda" in nets:
        parts.append(level_shifter())
    if "resistor" in nets:
        parts.append(backlight_resistor())
    if "potentiometer" in nets:
        parts.append(potentiometer("switched" if switched else GROUND))
    if switched:
        parts += relay(HEADER[gpios["vee-supply"][0]])
    if keys["negative"] == "external":
        parts.append(converter())

    wired = [pin.net for part in parts for pin in part.pins]
    for gpio in sum(gpios.values(), []):
        if wired.count(HEADER[gpio]) != 1:
            raise ValueError(f"GPIO {gpio} of the overlay must go to exactly one pin")
    return Circuit(keys["overlay"], parts)
