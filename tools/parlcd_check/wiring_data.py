# SPDX-License-Identifier: GPL-2.0-only
"""The files of dts/wiring, whose README has their format."""

import os
from typing import NamedTuple


class Pin(NamedTuple):
    number: str
    name: str
    goes_to: str
    note: str = ""


class Sheet(NamedTuple):
    """Where every pin of one kind of module goes."""

    name: str
    keys: dict[str, str]
    pins: list[Pin]

    @property
    def overlay(self) -> str:
        return self.keys["overlay"].partition(",")[0]

    @property
    def also(self) -> set[str]:
        """Compatibles that belong with the overlay, though only hand-written nodes have them."""
        return set(self.keys.get("also", "").split())

    @property
    def buffered(self) -> list[str]:
        return self.keys.get("buffer", "").split()

    @property
    def needs_negative_supply(self) -> bool:
        return self.keys["negative"] in ("external", "own")

    def has(self, goes_to: str) -> bool:
        return any(pin.goes_to == goes_to for pin in self.pins)


def load(folder: str) -> list[Sheet]:
    sheets = []
    for name in sorted(name for name in os.listdir(folder) if name.endswith(".txt")):
        sheet = Sheet(name.removesuffix(".txt"), {}, [])
        with open(f"{folder}/{name}", encoding="utf-8") as file:
            lines = [line.strip() for line in file if line.strip() and not line.startswith("#")]
        for line in lines:
            if line.split()[0].endswith(":"):
                key, _, value = line.partition(":")
                sheet.keys[key] = value.strip()
            else:
                sheet.pins.append(Pin(*line.split(maxsplit=3)))
        sheets.append(sheet)
    return sheets
