# SPDX-License-Identifier: GPL-2.0-only
"""A made-up Raspberry Pi in a folder, on which parlcd-check runs."""

import contextlib
import errno
import functools
import io
import os
import pathlib
import re
import shutil
import struct
import subprocess
import tempfile

from driver import Driver
from parlcd_check import command, tree
from parlcd_check.machine import Machine

BOOT = "/boot/firmware"
CONFIG = f"{BOOT}/config.txt"
TREE = "/sys/firmware/devicetree/base"
DEVICES = "/sys/bus/platform/devices"
DRIVERS = "/sys/bus/platform/drivers"
RELEASE = "6.12.0-rpi-v8"
MODULE = f"/lib/modules/{RELEASE}/updates/dkms/parlcd.ko"
OVERLAYS = pathlib.Path(os.environ["INSTALLED"] + BOOT, "overlays")
# A search rewrites thousands of small files.
IN_MEMORY = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None
BOOTED = 1_700_000_000
GPIO_BASE = 512
CONSOLES = range(1, 64)

BOARD = """/dts-v1/;
/ {
    model = "%(model)s";
    aliases {
        i2c0 = "/soc/i2c@0"; i2c3 = "/soc/i2c@0"; i2c4 = "/soc/i2c@0"; i2c5 = "/soc/i2c@0";
        i2c6 = "/soc/i2c@0";
    };
    soc {
        gpio: gpio@0 { compatible = "%(gpio)s"; gpio-controller; #gpio-cells = <2>; };
        i2c@0 { #address-cells = <1>; #size-cells = <0>; };
        i2c1: i2c@1 { #address-cells = <1>; #size-cells = <0>; };
        pwm: pwm { #pwm-cells = <3>; status = "disabled"; };
    };
    __overrides__ { audio; i2c_arm; spi; };
};
%(more)s
"""


@functools.cache
def device_tree(source, lines):
    """The tests' own C applies the overlays, so that parlcd-check's reading of them is checked."""
    with tempfile.NamedTemporaryFile() as blob:
        subprocess.run(["dtc", "-q", "-@", "-o", blob.name], input=source, text=True, check=True)
        for name, *words in (line.split(",") for line in lines):
            subprocess.run([os.environ["MERGE"], blob.name, blob.name,
                            OVERLAYS / f"{name}.dtbo", *words], check=True)
        return tree.read_blob(pathlib.Path(blob.name).read_bytes())


class Pi(Machine):
    """Booted with those dtoverlay lines, and with the driver loaded unless told otherwise."""

    def __init__(self, *lines, model="Raspberry Pi 3 Model B Rev 1.2", gpio="brcm,bcm2835-gpio",
                 more="", loaded=True, hdmi=True):
        self.folder = tempfile.TemporaryDirectory(dir=IN_MEMORY)
        self.root = os.path.realpath(self.folder.name)
        self.log, self.modprobe, self.answers, self.kernel_check = [], "", [], (True, "")
        self.on_prompt = self.on_send = lambda: None
        self.tree = device_tree(BOARD % dict(model=model, gpio=gpio, more=more), lines)

        shutil.copytree(OVERLAYS, self.path(f"{BOOT}/overlays"))
        for overlay in self.glob(f"{BOOT}/overlays/*"):
            os.utime(self.path(overlay), (0, 0))
        self.configure("".join(f"dtoverlay={line}\n" for line in lines))
        self.put(MODULE)
        self.put("/proc/stat", f"cpu 1\nbtime {BOOTED}\n")
        self.put("/sys/class/tty/tty0/active", "tty1")
        self.put("/sys/class/vtconsole/vtcon1/name", "(M) frame buffer device")
        self.put("/sys/class/vtconsole/vtcon1/bind", "1")
        self.put("/dev/tty13")
        self.link(f"/sys/class/gpio/gpiochip{GPIO_BASE}/device/of_node", f"{TREE}/soc/gpio@0")
        self.framebuffers = {0: None} if hdmi else {}
        self.consoles = dict.fromkeys(CONSOLES, 0)
        self.levels = {}
        self.unpack()
        self.driver = Driver(self)
        if loaded:
            self.driver.load()

    def unpack(self):
        for node in self.tree.walk():
            os.makedirs(self.path(TREE + node.path), exist_ok=True)
            for name, value in node.properties.items():
                self.put(f"{TREE}{node.path}/{name}", value)
            if node.parent is self.tree and node.enabled and "compatible" in node:
                self.link(f"{DEVICES}/{node.name}/of_node", TREE + node.path)
                if "rs-gpios" not in node:
                    self.bind(node.string("compatible"), node.name)

    def bind(self, driver, device):
        self.link(f"{DRIVERS}/{driver}/{device}", f"{DEVICES}/{device}")
        self.link(f"{DEVICES}/{device}/driver", f"{DRIVERS}/{driver}")

    def unbind(self, driver, device):
        self.remove(f"{DRIVERS}/{driver}/{device}")
        self.remove(f"{DEVICES}/{device}/driver")

    def put(self, path, contents=""):
        os.makedirs(os.path.dirname(self.path(path)), exist_ok=True)
        with open(self.path(path), "wb") as file:
            file.write(contents if isinstance(contents, bytes) else str(contents).encode())
        return self

    def link(self, path, target):
        os.makedirs(os.path.dirname(self.path(path)), exist_ok=True)
        os.symlink(self.path(target), self.path(path))

    def remove(self, path):
        is_folder = os.path.isdir(self.path(path)) and not os.path.islink(self.path(path))
        (shutil.rmtree if is_folder else os.remove)(self.path(path))
        return self

    def configure(self, text, since_boot=False, file=CONFIG):
        self.put(file, text)
        os.utime(self.path(file), (BOOTED + (60 if since_boot else -60),) * 2)
        return self

    # What parlcd-check calls.

    def path(self, path):
        return self.root + path

    def is_root(self):
        return True

    def release(self):
        return RELEASE

    def run(self, *words):
        if words[0].endswith("check-kernel.sh"):
            return self.kernel_check or super().run(words[0], self.path(words[1]), words[2])
        return True, {"dmesg": "".join(f"[    5.000000] {line}\n" for line in self.log),
                      "modinfo": MODULE + "\n", "modprobe": self.modprobe}[words[0]]

    def write(self, path, text):
        folder, name = os.path.split(path)
        if self.driver.write(path, text):
            return
        if name in ("bind", "unbind") and folder.startswith(DRIVERS):
            getattr(self, name)(os.path.basename(folder), text)
        elif name == "export":
            if int(text) - GPIO_BASE in self.claimed():
                raise OSError(errno.EBUSY, "Device or resource busy")
            self.put(f"{folder}/gpio{text}/direction")
        elif name == "unexport":
            self.remove(f"{folder}/gpio{text}")
        else:
            super().write(path, text)
            if name == "direction":
                self.levels[int(folder.rpartition("gpio")[2]) - GPIO_BASE] = text

    def claimed(self):
        return {pin for node in self.tree.children.values()
                if self.exists(f"{DEVICES}/{node.name}/driver")
                for name in node.properties if "gpio" in name for pin in node.cells(name)[1::3]}

    def read_bytes(self, path):
        if path.startswith("/dev/fb"):
            fb = self.framebuffers[int(path[7:])]
            return bytes(fb.memory[:fb.buffers * fb.stride * fb.size[1]])
        return super().read_bytes(path)

    def send(self, device, data, offset=0):
        self.on_send()
        if not self.driver.send(device, data, offset):
            super().send(device, data, offset)

    def ioctl(self, device, request, argument):
        if request == 0x460F:  # FBIOGET_CON2FBMAP
            console = struct.unpack("II", argument)[0]
            return struct.pack("Ii", console, self.consoles[console])
        if request == 0x4610:  # FBIOPUT_CON2FBMAP
            console, number = struct.unpack("II", argument)
            assert number in self.framebuffers
            self.consoles[console] = number
        elif request == 0x5606:  # VT_ACTIVATE
            self.put("/sys/class/tty/tty0/active", f"tty{argument}")
        elif request == 0x541C:  # TIOCLINUX
            self.messages_to = argument[1]
        else:
            return self.framebuffers[int(device[7:])].ioctl(request, argument)
        return argument

    def read_line(self):
        self.on_prompt()
        if not self.answers:
            raise KeyboardInterrupt
        return self.answers.pop(0)

    # What the tests call.

    def check(self, *arguments):
        """Run parlcd-check. What it printed comes back on one line, then its status."""
        self.out = io.StringIO()
        with contextlib.redirect_stdout(self.out), contextlib.redirect_stderr(self.out):
            status = command.main(list(arguments), self)
        return " ".join(self.out.getvalue().split()) + f" status {status}"

    def says(self, *patterns, arguments=()):
        """Its output matches each pattern, but for those that start with "!"."""
        text = self.check(*arguments)
        for pattern in patterns:
            assert bool(re.search(pattern.lstrip("!"), text)) != pattern.startswith("!"), \
                f"expected '{pattern}' in:\n{self.out.getvalue()}"
        return self

    def finds(self, *patterns):
        return self.says(*patterns, "Problems found", "status 1$")

    def is_sound(self, *patterns):
        return self.says(*patterns, "No problem found", "status 0$")
