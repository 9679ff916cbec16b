# SPDX-License-Identifier: GPL-2.0-only
"""One framebuffer of a module that the driver has taken."""

import os
import re
import struct
from typing import NamedTuple

from .canvas import Canvas
from .machine import Machine

DEBUGFS = "/sys/kernel/debug/parlcd"

# From <linux/fb.h>.
FBIOGET_VSCREENINFO = 0x4600
VAR_SCREENINFO_BYTES = 160


class Mode(NamedTuple):
    width: int
    height: int
    depth: int
    stride: int
    # The first row of the buffer that is shown.
    top: int


class Property(NamedTuple):
    """A property that the driver asked for, as debugfs shows it."""

    value: str
    source: str
    accepts: str


class Display:
    def __init__(self, machine: Machine, folder: str) -> None:
        self.machine = machine
        self.folder = folder
        self.fb = os.path.basename(folder)
        self.number = int(self.fb.removeprefix("fb"))
        self.device = f"/dev/{self.fb}"
        self.name = machine.read(f"{folder}/name")
        self.is_sub = self.name.endswith("-sub")
        # What goes before the names of its properties, where the module's are named together.
        self.prefix = "sub-display/" if self.is_sub else ""
        # These two are empty without debugfs.
        self.format = machine.read(f"{DEBUGFS}/{self.fb}/format")
        lines = machine.read(f"{DEBUGFS}/{self.fb}/properties").splitlines()
        self.properties = {words[0]: Property(*words[1:])
                           for words in ((line.split(" ", 3) + [""])[:4] for line in lines)}
        # A character module's folder in sysfs for /dev/lcdN.
        self.text_folder = next(iter(machine.glob(f"{folder}/device/misc/lcd*")), None)

    @property
    def is_colour(self) -> bool:
        return self.format.startswith(("rgb", "bgr"))

    def integer(self, name: str) -> int:
        """The value in use of a number or a flag, or 0 if the driver has no such property."""
        value = self.properties[name].value if name in self.properties else ""
        return int(value) if value.isdigit() else 0

    def most(self, name: str) -> int:
        """Likewise, the greatest that the driver would take."""
        accepts = self.properties[name].accepts if name in self.properties else ""
        return max(map(int, re.findall(r"\d+", accepts)), default=0)

    def screeninfo(self) -> bytes:
        return self.machine.ioctl(self.device, FBIOGET_VSCREENINFO, bytes(VAR_SCREENINFO_BYTES))

    def mode(self) -> Mode:
        """sysfs has only the virtual size, which counts both buffers of a flipped framebuffer."""
        width, height, _, _, _, top, depth = struct.unpack_from("7I", self.screeninfo())
        return Mode(width, height, depth, int(self.machine.read(f"{self.folder}/stride")), top)

    def unblank(self) -> None:
        self.machine.write(f"{self.folder}/blank", "0")

    def show(self, canvas: Canvas) -> None:
        mode = self.mode()
        self.machine.send(self.device, canvas.encode(mode.depth, mode.stride),
                          mode.top * mode.stride)

    def text_size(self) -> tuple[int, int]:
        return (int(self.machine.read(f"{self.text_folder}/columns")),
                int(self.machine.read(f"{self.text_folder}/rows")))

    def show_codes(self, codes: bytes) -> None:
        """Send a character module its own codes, whatever its encoding is."""
        assert self.text_folder
        setting = f"{self.text_folder}/encoding"
        encoding = self.machine.read(setting)
        try:
            self.machine.write(setting, "raw")
            self.machine.send(f"/dev/{os.path.basename(self.text_folder)}", codes)
        finally:
            self.machine.write(setting, encoding)
