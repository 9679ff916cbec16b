# SPDX-License-Identifier: GPL-2.0-only
"""The firmware's files: config.txt, and the overlays that are parlcd's."""

import functools
import os

from .config import Entry, read_entries
from .machine import TOP, Machine
from .overlay import Overlay

# Where another's overlay has the name of ours, ours may be installed with this before it.
PREFIX = "parlcd-"
SOURCE_SUFFIX = "-overlay.dts"


class Firmware:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.folder = "/boot/firmware" if machine.exists("/boot/firmware") else "/boot"
        self.config = f"{self.folder}/config.txt"
        self.names = sorted(name.removesuffix(SOURCE_SUFFIX) for name in os.listdir(f"{TOP}/dts")
                            if name.endswith(SOURCE_SUFFIX))
        entries = read_entries(machine, self.config)
        self.entries = [entry for entry in entries if self.is_ours(entry)]
        self.other_entries = [entry for entry in entries if not self.is_ours(entry)]
        # A checkout that has not been built has no overlays of its own.
        found = (parse(name, self.shipped(name) or self.installed(name)) for name in self.names)
        self.overlays = {overlay.name: overlay for overlay in found if overlay}

    def is_ours(self, entry: Entry) -> bool:
        return entry.name.removeprefix(PREFIX) in self.names

    def shipped_path(self, name: str) -> str:
        return f"{TOP}/dts/{name.removeprefix(PREFIX)}.dtbo"

    def installed_path(self, name: str) -> str:
        return f"{self.folder}/overlays/{name}.dtbo"

    def shipped(self, name: str) -> bytes:
        try:
            with open(self.shipped_path(name), "rb") as file:
                return file.read()
        except FileNotFoundError:
            return b""

    def installed(self, name: str) -> bytes:
        return self.machine.read_bytes(self.installed_path(name))

    def changed_since_boot(self, path: str) -> bool:
        booted = next((int(line.split()[1]) for line in self.machine.read("/proc/stat").split("\n")
                       if line.startswith("btime ")), 0)
        return self.machine.exists(path) and os.stat(self.machine.path(path)).st_mtime > booted


@functools.cache
def parse(name: str, blob: bytes) -> Overlay | None:
    try:
        return Overlay(name.removeprefix(PREFIX), blob)
    except ValueError:
        return None
