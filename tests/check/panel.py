# SPDX-License-Identifier: GPL-2.0-only
"""A panel of tests/models, and the bytes that the stand-in driver sends it for a framebuffer."""

import array
import ctypes
import os
import random
import re

models = ctypes.CDLL(os.environ["PANEL_LIBRARY"])
models.panel_choose.restype = models.panel_is_harmed.restype = ctypes.c_bool

# Start-up lists: a command and its operands, in hex.
DCS = "01, 11, 3a55, 3648, 13, 29"
SSD1963 = {800: "e21e0254, e001, e003, 01, e603ffff, b02400031f01df00, b403a0002e30000f00, "
                "b6020d0010100008, 3600, f000, 11, 29",
           480: "e21e0254, e001, e003, 01, e6014fff, b0200001df010f00, b4021300082b000200, "
                "b6012000040c0002, 3600, f000, 11, 29"}
ILI932X = "000001, 010100, 031030, 101690, 110227, 12001d, 131200, 60a700, 610001, 070133"
HM17 = "f0 c0 e1 {boost} 90 ab {start} f5 0f 1f 21 3a f4 60 80 94 {contrast} f0 b2 ba"


def flip(rows, across, down):
    return [row[::-1] if across else row for row in (rows[::-1] if down else rows)]


def turn(rows, degrees):
    """Clockwise."""
    for _ in range(degrees // 90 % 4):
        rows = [array.array("H", column[::-1]) for column in zip(*rows)]
    return rows


def nibbles(register, value):
    return f"{register:x}{value & 15:x} {register + 1:x}{value >> 4:x}"


class Panel:
    """There is one model at a time. The wires garble a strobe shorter than least_strobe ns."""

    def __init__(self, name, display=0, least_strobe=0, **wiring):
        assert models.panel_choose(name.encode(), display), name
        for field, value in wiring.items():
            models.panel_set(field.encode(), value)
        self.width, self.height = (models.panel_set(field, -1) for field in (b"width", b"height"))
        self.name = f"{name} {wiring}"
        self.least_strobe, self.is_sub = least_strobe, bool(display)
        self.noise = random.Random(name)
        self.most_millivolts, self.is_harmed = 0, False
        models.panel_power()

    def attach(self, pi):
        def draw(fb, data):
            if fb.sub == self.is_sub:
                self.garbled = fb.values["parlcd,strobe-ns"] < self.least_strobe
                models.panel_power()
                getattr(self, f"send_{fb.family}")(fb, fb.values, data)
                self.most_millivolts = max(self.most_millivolts, models.panel_millivolts())
                self.is_harmed |= models.panel_is_harmed()

        pi.driver.on_draw = draw
        return self

    # What a person can see.

    def dots(self):
        dots = array.array("H", bytes(2 * self.width * self.height))
        models.panel_dots(ctypes.c_void_p(dots.buffer_info()[0]))
        return [dots[y * self.width:(y + 1) * self.width] for y in range(self.height)]

    def text(self):
        return ["".join(chr(models.panel_character(x, y)) for x in range(self.width))
                for y in range(self.height)]

    def shade(self):
        return models.panel_shade()

    # What the driver would send.

    def write(self, rs, data):
        models.panel_write(rs, bytes(data), ctypes.c_size_t(len(data)))

    def ram(self, rs, data):
        self.write(rs, self.noise.randbytes(len(data)) if self.garbled else data)

    def picture(self, fb, values):
        """Rows of RGB565 in the panel's own directions. The tests keep to a depth of 16."""
        assert fb.depth == 16
        pixels = array.array("H", fb.memory[:fb.stride * fb.size[1]])
        if values["parlcd,invert"]:
            pixels = array.array("H", pixels.tobytes().translate(bytes(range(255, -1, -1))))
        rows = [pixels[y * fb.stride // 2:][:fb.size[0]] for y in range(fb.size[1])]
        return flip(turn(rows, values["rotation"]), values["parlcd,mirror-x"],
                    values["parlcd,mirror-y"])

    def send_st7565(self, fb, values, data):
        self.write(0, [0xa0, 0xc0, 0xa2 | values["parlcd,bias"],
                       0x20 | values["parlcd,resistor-ratio"], 0x81, values["parlcd,contrast"],
                       0x40 | values["parlcd,row-offset"], 0x2c, 0x2e, 0x2f, 0xaf])
        rows = self.picture(fb, values)
        for page in range(8):
            line = sum(int.from_bytes(row.tobytes()[::2], "big") // 255 << bit
                       for bit, row in enumerate(rows[8 * page:8 * page + 8]))
            self.write(0, [0xb0 | page, 0x10, 0x00])
            self.ram(1, (bytes(values["parlcd,column-offset"])
                         + line.to_bytes(len(rows[0]), "big")).ljust(132, b"\0"))

    def send_tm0255akfw(self, fb, values, data):
        self.write(1, bytes.fromhex(HM17.format(
            boost=f"d{values['parlcd,boost'] - 1}", contrast=nibbles(10, values["parlcd,contrast"]),
            start=nibbles(4, -values["parlcd,row-offset"] % 162)) + " 00 10 20 30"))
        words = array.array("H", b"".join(self.picture(fb, values)) + bytes(2 * 2 * 128))
        colours = {word: (word >> 12, word >> 7 & 15, word >> 1 & 15) for word in set(words)}
        sent = {word: bytes([b, g << 4 | r] if values["parlcd,bgr"] else [r, g << 4 | b])
                for word, (r, g, b) in colours.items()}
        self.ram(0, b"".join(map(sent.get, words)))
        self.write(1, [0x81])

    def send_tft8080(self, fb, values, data):
        rows = self.picture(fb, values)
        left, top = values.get("parlcd,column-offset", 0), values.get("parlcd,row-offset", 0)
        right, bottom = left + len(rows[0]) - 1, top + len(rows) - 1
        pixels = array.array("H", b"".join(rows))
        pixels.byteswap()
        pixels = pixels.tobytes()
        if fb.chip.startswith("ili932"):
            start = ILI932X.replace("031030", "030030") if values["parlcd,bgr"] else ILI932X
            start += (f", 50{left:04x}, 51{right:04x}, 52{top:04x}, 53{bottom:04x}, 20{left:04x}, "
                      f"21{top:04x}, 22")
            for record in map(bytes.fromhex, start.split(",")):
                self.write(0, [0, record[0]])
                self.write(1, record[1:])
        else:
            start = DCS.replace("3648", "3640") if values["parlcd,bgr"] else DCS
            if fb.chip == "r61581":
                start += f", b000, c0{0x12 - 2 * values['parlcd,bgr']:x}3b000211"
            if fb.chip == "ssd1963":
                start = SSD1963[len(rows[0])].replace("3600", f"360{8 * values['parlcd,bgr']}")
                pixels = three_bytes(pixels)
            start += f", 2a{left:04x}{right:04x}, 2b{top:04x}{bottom:04x}, 2c"
            for record in map(bytes.fromhex, start.split(",")):
                self.write(0, record[:1])
                self.write(1, record[1:])
        self.ram(1, pixels)

    def send_wh1602a(self, fb, values, codes):
        columns, rows = fb.cells
        split = values["parlcd,split-row"]
        self.write(0, [0x30, 0x30, 0x30, 0x38 if rows > 1 or split else 0x30, 0x01, 0x06, 0x0c])
        for y, row in enumerate(re.split(rb"\033\[Lx0y\d;", codes)[1:]):
            parts = {0: row[:columns // 2], 0x40: row[columns // 2:]} if split else {
                y % 2 * 0x40 + y // 2 * columns: row[:columns]}
            for address, part in parts.items():
                self.write(0, [0x80 | address])
                self.ram(1, part)


def three_bytes(pixels):
    """RGB565, high byte first, as a byte each of red, green and blue."""
    high, low, count = pixels[::2], pixels[1::2], len(pixels) // 2
    green = (int.from_bytes(high.translate(bytes(byte << 5 & 255 for byte in range(256))), "big")
             | int.from_bytes(low.translate(bytes(byte >> 5 << 2 for byte in range(256))), "big"))
    out = bytearray(3 * count)
    out[0::3] = high.translate(bytes(byte & 0xf8 for byte in range(256)))
    out[1::3] = green.to_bytes(count, "big")
    out[2::3] = low.translate(bytes(byte << 3 & 255 for byte in range(256)))
    return out
