# SPDX-License-Identifier: GPL-2.0-only
"""The modules in the running kernel's device tree."""

import os

from . import wiring_data
from .display import Display
from .firmware import Firmware
from .machine import TOP, Machine
from .signals import Signal, bus_signals, is_expander, switch_signals
from .tree import Node, Tree, read_folder
from .wiring_data import Sheet

TREE = "/sys/firmware/devicetree/base"
DRIVER = "/sys/bus/platform/drivers/parlcd"


class Board:
    """The device tree, and the devices that the kernel has made of it."""

    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.tree = Tree(read_folder(machine.path(TREE)))
        self.model = self.tree.root.string("model")
        self.devices: dict[str, str] = {}
        for bus in ("platform", "i2c"):
            for link in machine.glob(f"/sys/bus/{bus}/devices/*/of_node"):
                # A DRM card shares its module's node.
                if "/parlcd-drm." not in link:
                    path = os.readlink(machine.path(link)).partition("/devicetree/base")[2]
                    self.devices.setdefault(path, os.path.dirname(link))

    def device_of(self, node: Node) -> str:
        """The node's folder in sysfs, or "" if the kernel made no device of it."""
        return self.devices.get(node.path, "")

    def driver_of(self, node: Node) -> str:
        """Likewise, the folder of the driver that has taken it."""
        link = f"{self.device_of(node)}/driver"
        bound = self.device_of(node) and self.machine.exists(link)
        return self.machine.resolve(link) if bound else ""


class Module:
    def __init__(self, board: Board, node: Node, firmware: Firmware, sheets: list[Sheet]) -> None:
        self.board = board
        self.machine = board.machine
        self.node = node
        self.device = board.device_of(node)
        # As in /dev/parlcd. A device on a mapped bus has its address before its node's name.
        self.name = os.path.basename(self.device) or node.name
        self.compatible = node.string("compatible")
        self.signals = bus_signals(board.tree, node) + switch_signals(board.tree, node)
        self.expanders = list(dict.fromkeys(signal.gpio.controller for signal in self.signals
                                            if is_expander(signal.gpio.controller)))
        self.sheet = self.choose_sheet(firmware, sheets)
        self.overlay = firmware.overlays.get(self.sheet.overlay) if self.sheet else None

    def choose_sheet(self, firmware: Firmware, sheets: list[Sheet]) -> Sheet | None:
        compatibles = set(self.node.strings("compatible"))
        overlays = {name for name, overlay in firmware.overlays.items()
                    if compatibles & overlay.compatibles()}
        overlays.update(sheet.overlay for sheet in sheets if compatibles & sheet.also)
        fitting = [sheet for sheet in sheets
                   if sheet.overlay in overlays and self.satisfies(sheet.keys.get("when", ""))]
        # A module with a backpack has the same compatible as one without.
        fitting.sort(key=lambda sheet: (sheet.has("sda") != bool(self.expanders),
                                        "when" not in sheet.keys))
        return next(iter(fitting), None)

    def satisfies(self, condition: str) -> bool:
        name, _, value = condition.partition("=")
        if name == "compatible":
            return value in self.node.strings(name)
        if value:
            return len(self.board.tree.gpios(self.node, name)) == int(value)
        return not name or name in self.node

    @property
    def is_bound(self) -> bool:
        return bool(self.device) and self.machine.exists(f"{DRIVER}/{self.name}")

    @property
    def needs_negative_supply(self) -> bool:
        return self.sheet is not None and self.sheet.needs_negative_supply

    @property
    def has_potentiometer(self) -> bool:
        """A backpack has one on it."""
        return self.sheet is not None and (self.sheet.has("potentiometer") or self.sheet.has("sda"))

    def parameter(self, setting: str) -> str:
        """The overlay's parameter for a property, or "" if there is none."""
        return self.overlay.parameter_for(setting) if self.overlay else ""

    def pin_parameter(self, signal: Signal) -> str:
        """The overlay's parameter that moves a signal, or "" if there is none."""
        if not self.overlay or signal.switch:
            return ""
        name, index = signal.source
        if name == "data-gpios":
            return f"pin_d{index}" if f"pin_d{index}" in self.overlay.parameters else ""
        # A GPIO is three cells, of which the second is the pin.
        return next((parameter for parameter, overrides in self.overlay.parameters.items()
                     for override in overrides if override.fixed is None
                     and (override.name, override.offset) == (name, 4 * (3 * index + 1))), "")

    def displays(self) -> list[Display]:
        """The main one first."""
        folders = self.machine.glob(f"{self.device}/graphics/fb*")
        return sorted((Display(self.machine, folder) for folder in folders),
                      key=lambda display: display.is_sub)


def find_modules(board: Board, firmware: Firmware) -> list[Module]:
    sheets = wiring_data.load(f"{TOP}/dts/wiring")
    known = {name for overlay in firmware.overlays.values() for name in overlay.compatibles()}
    known.update(name for sheet in sheets for name in sheet.also)
    return [Module(board, node, firmware, sheets) for node in board.tree.nodes
            if known.intersection(node.strings("compatible"))
            or "compatible" in node and board.driver_of(node) == DRIVER]
