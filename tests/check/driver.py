# SPDX-License-Identifier: GPL-2.0-only
"""A stand-in for the driver on a made-up Pi: its files, and its way of reading a node.

The emulated Pi's boots check.sh and tune.sh run parlcd-check against the real one.
"""

import errno
import struct

DRIVER = "/sys/bus/platform/drivers/parlcd"
DEBUGFS = "/sys/kernel/debug/parlcd"

FAMILIES = {"tft8080": ("ili", "st77", "hx", "r6", "rm", "ssd1963"), "oled8080": ("ssd13", "sh1"),
            "wh1602a": ("wh1602a", "ws0010", "st7066u"), "st7565": ("st7565", "lm60")}
TFT_RAM = {"ili9341": (240, 320), "ili9342": (320, 240), "st7789v": (240, 320),
           "ili9320": (240, 320), "ili9325": (240, 320), "ili9328": (240, 320),
           "ssd1963": (800, 480)}
MONO = {"wg240128d": ("mono-lsb", 240, 128), "ntm164m21a": ("mono-msb", 160, 128),
        "ks0108": ("mono-pages", 128, 64), "sed1520": ("mono-pages", 122, 32),
        "mt-12232": ("mono-pages", 122, 32), "st7920": ("mono-msb", 128, 64),
        "sed1335": ("mono-msb", 320, 240)}
OLED_RAM = {"ssd1306": (128, 128), "ssd1309": (128, 128), "sh1106": (132, 128),
            "ssd1322": (480, 256)}


class Framebuffer:
    """One display: a tried line, over the node, over the module's row, over the defaults."""

    def __init__(self, family, node, tried, sub=False):
        self.node, self.sub = node.children["sub-display"] if sub else node, sub
        self.tried = {name.rpartition("/")[2]: value for name, value in tried.items()
                      if ("/" in name) == sub}
        self.compatible = tried.get("compatible", node.string("compatible"))
        self.chip = self.compatible.split(",")[1]
        self.lines = [f"compatible {self.compatible} node {self.compatible}"]
        self.values, self.row = {"compatible": self.compatible}, {}
        self.family = "st7565" if sub else family
        getattr(self, f"describe_{self.family}", self.describe_mono)()
        self.depth = self.ask("parlcd,depth", 32, "1|8|16|32")
        self.ask("parlcd,strobe-ns", 0, "0..100000")
        self.ask("parlcd,fps", 30, "1..100")
        self.ask("parlcd,invert", 0, "0|1")
        if self.format != "characters":
            self.ask("parlcd,mirror-x", 0, "0|1")
            self.ask("parlcd,mirror-y", 0, "0|1")
            if self.ask("rotation", 0, "0|90|180|270") % 180:
                self.size = self.size[::-1]
        if set(self.tried) - set(self.values):
            raise ValueError(f"{min(set(self.tried) - set(self.values))} is not asked for")
        self.buffers, self.yoffset = 1, 0
        self.memory = bytearray(2 * self.stride * self.size[1])

    @property
    def stride(self):
        return (self.size[0] * self.depth + 31) // 32 * 4

    def ask(self, name, default, accepts):
        value, source = self.row.get(name, default), "module" if name in self.row else "default"
        if name in self.node:
            value = self.node.string(name) if isinstance(default, str) else self.node.cell(name, 1)
            source = "node"
        if name in self.tried:
            value, source = type(default)(self.tried[name]), "try"
        low, is_range, high = accepts.partition("..")
        if not (int(low) <= value <= int(high) if is_range else str(value) in accepts.split("|")):
            raise ValueError(f"{name} must be {accepts.replace('..', ' to ')}")
        self.lines.append(f"{name} {value} {source} {accepts}")
        self.values[name] = value
        return value

    def ask_size(self, width, height, columns, rows):
        self.size = self.ask("width", width, f"8..{columns}"), self.ask("height", height,
                                                                        f"8..{rows}")

    def describe_mono(self):
        self.format, width, height = MONO[self.chip]
        self.ask_size(width, height, 640, 256)
        self.ask("parlcd,data-wait-ns", 8000, "0..10000000")

    def describe_st7565(self):
        self.format, self.row = "mono-pages", {"width": 96, "height": 64} if self.sub else {}
        self.ask_size(128, 64, 132, 64)
        self.ask("parlcd,column-offset", 0, f"0..{132 - self.size[0]}")
        self.ask("parlcd,row-offset", 0, "0..63")
        self.ask("parlcd,bias", 0, "0..1")
        self.ask("parlcd,resistor-ratio", 6, "0..7")
        self.ask("parlcd,contrast", 18, "0..63")

    def describe_tm0255akfw(self):
        self.size = self.ask("width", 128, "128..128"), self.ask("height", 160, "160..160")
        self.format = "bgr444" if self.ask("parlcd,bgr", 0, "0|1") else "rgb444"
        self.ask("parlcd,row-offset", 0, "0..2")
        self.ask("parlcd,boost", 5, "2..5")
        # Unlike the driver, this does not hold the voltage down: parlcd-check must.
        self.ask("parlcd,contrast", 95, "0..127")

    def describe_tft8080(self):
        self.format, ram = "rgb565", TFT_RAM.get(self.chip, (320, 480))
        self.ask_size(*ram, *ram)
        self.ask("parlcd,bgr", 0, "0|1")
        if self.chip == "ssd1963":
            if self.size not in ((800, 480), (480, 272)):
                raise ValueError("width must be 800 or 480")
        else:
            self.ask("parlcd,column-offset", 0, f"0..{ram[0] - self.size[0]}")
            self.ask("parlcd,row-offset", 0, f"0..{ram[1] - self.size[1]}")

    def describe_oled8080(self):
        self.format = "grey4" if self.chip == "ssd1322" else "mono-pages"
        columns, width = OLED_RAM[self.chip]
        self.ask_size(width, 64, columns, 64)
        self.ask("parlcd,column-offset", (columns - width) // 2, f"0..{columns - self.size[0]}")
        self.ask("parlcd,contrast", 127, "0..255")

    def describe_wh1602a(self):
        self.format = "characters"
        self.cells = (self.ask("display-width-chars", 16, "1..40"),
                      self.ask("display-height-chars", 2, "1..4"))
        self.size = 8 * self.cells[0], 8 * self.cells[1]
        if self.ask("parlcd,split-row", 0, "0|1") and self.cells[1] != 1:
            raise ValueError("parlcd,split-row must be on one row")
        self.ask("parlcd,rom", "cyrillic", "cyrillic|a00|a02|ascii")
        self.ask("parlcd,data-wait-ns", 62000, "0..10000000")
        self.ask("parlcd,command-wait-ns", 56000, "0..10000000")

    def ioctl(self, request, argument):
        width, height = self.size
        if request == 0x4601:  # FBIOPUT_VSCREENINFO
            _, _, _, rows, _, self.yoffset, self.depth = struct.unpack_from("7I", argument)
            self.buffers = rows // height
            self.publish()
        else:
            assert request == 0x4600 and len(argument) == 160  # FBIOGET_VSCREENINFO
        return struct.pack("7I", width, height, width, height * self.buffers, 0, self.yoffset,
                           self.depth).ljust(160, b"\0")


class Driver:
    def __init__(self, pi):
        self.pi = pi
        self.nodes = {node.name: node for node in pi.tree.children.values() if "rs-gpios" in node}
        self.bound, self.tried = {}, {}
        # Called with a framebuffer: when it starts, and with the bytes that it is sent.
        self.on_start = lambda fb: None
        self.on_draw = lambda fb, data: None

    def load(self):
        self.pi.put(f"{DRIVER}/bind").put(f"{DEBUGFS}/try")
        for name, node in self.nodes.items():
            if node.enabled:
                self.bind(name, self.describe(name, {}))

    def describe(self, name, tried):
        node = self.nodes[name]
        chip = node.string("compatible").split(",")[1]
        family = next((key for key, chips in FAMILIES.items() if chip.startswith(chips)), chip)
        return [Framebuffer(family, node, tried, sub)
                for sub in (False, True)[:1 + len(node.children)]]

    def bind(self, name, framebuffers):
        self.pi.bind("parlcd", name)
        self.bound[name] = framebuffers
        for fb in framebuffers:
            fb.number = min(set(range(8)) - set(self.pi.framebuffers))
            fb.folder = f"/sys/bus/platform/devices/{name}/graphics/fb{fb.number}"
            fb.publish = lambda fb=fb: self.publish(fb)
            self.pi.framebuffers[fb.number] = fb
            self.pi.link(f"{fb.folder}/device", f"/sys/bus/platform/devices/{name}")
            self.pi.put(f"{DEBUGFS}/fb{fb.number}/format", fb.format)
            self.pi.put(f"{DEBUGFS}/fb{fb.number}/properties", "\n".join(fb.lines))
            files = {"name": fb.chip + "-sub" * fb.sub, "blank": "", "dither": 0,
                     "invert": fb.values["parlcd,invert"]}
            if "parlcd,contrast" in fb.values:
                files["contrast"] = fb.values["parlcd,contrast"]
            if fb.format == "characters":
                files.update({"device/misc/lcd0/columns": fb.cells[0],
                              "device/misc/lcd0/rows": fb.cells[1],
                              "device/misc/lcd0/encoding": "utf-8"})
            for file, value in files.items():
                self.pi.put(f"{fb.folder}/{file}", value)
            self.publish(fb)
            self.pi.log.append(f"parlcd {name}: fb{fb.number}: {fb.chip}")
            self.on_start(fb)
        self.pi.put("/proc/fb", "".join(f"{number} fb\n" for number in self.pi.framebuffers))

    def publish(self, fb):
        self.pi.put(f"{fb.folder}/virtual_size", f"{fb.size[0]},{fb.size[1] * fb.buffers}")
        self.pi.put(f"{fb.folder}/bits_per_pixel", fb.depth).put(f"{fb.folder}/stride", fb.stride)

    def unbind(self, name):
        for fb in self.bound.pop(name):
            del self.pi.framebuffers[fb.number]
            self.pi.remove(f"{DEBUGFS}/fb{fb.number}")
            if fb.format == "characters":
                self.pi.remove(f"{fb.folder}/device/misc")
            self.pi.remove(fb.folder)
            # fbcon moves them to another framebuffer, and forgets where they were.
            for console, number in self.pi.consoles.items():
                if number == fb.number:
                    self.pi.consoles[console] = min(self.pi.framebuffers, default=0)
        self.pi.unbind("parlcd", name)

    def try_line(self, name, *words):
        tried = dict(word.split("=") for word in words)
        try:
            framebuffers = self.describe(name, tried)
        except ValueError as error:
            self.pi.log.append(f"parlcd {name}: {error}")
            raise OSError(errno.EINVAL, "Invalid argument")
        self.tried[name] = words
        self.pi.put(f"{DEBUGFS}/try", "".join(f"{name} {' '.join(words)}\n"
                                              for name, words in self.tried.items() if words))
        if name in self.bound:
            self.unbind(name)
        self.bind(name, framebuffers)

    def write(self, path, text):
        """Whether the file was the driver's."""
        if path == f"{DRIVER}/unbind":
            self.unbind(text)
        elif path == f"{DRIVER}/bind":
            self.try_line(text, *self.tried.get(text, ()))
        elif path == f"{DEBUGFS}/try" and self.pi.exists(path):
            self.try_line(*text.split())
        else:
            return False
        return True

    def send(self, device, data, offset):
        """Likewise."""
        if device.startswith("/dev/fb"):
            fb = self.pi.framebuffers[int(device[7:])]
            assert offset + len(data) <= fb.buffers * fb.stride * fb.size[1]
            fb.memory[offset:offset + len(data)] = data
        elif device == "/dev/lcd0":
            fb = next(fb for fb in self.pi.framebuffers.values() if fb and fb.family == "wh1602a")
            assert self.pi.read(f"{fb.folder}/device/misc/lcd0/encoding") == "raw"
            fb.codes = data
        else:
            return False
        self.on_draw(fb, data)
        return True
