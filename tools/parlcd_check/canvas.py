# SPDX-License-Identifier: GPL-2.0-only
"""A picture that is being drawn, and its bytes at any depth of a framebuffer."""

# Red, green and blue, each from 0 to FULL.
Colour = tuple[int, int, int]
FULL = 15
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (FULL, FULL, FULL)

GLYPH_WIDTH, GLYPH_HEIGHT = 3, 5
# Each octal digit is a row of three dots, from the top.
GLYPHS = dict(zip("0123456789xABCDFGLPRW", """
    75557 26227 71747 71317 55711 74717 74757 71122 75757 75717
    05250 25755 65656 34443 65556 74644 34553 44447 65644 65655 55775""".split()))


def pixel(colour: Colour, depth: int) -> bytes:
    red, green, blue = colour
    if depth == 32:
        return bytes([17 * blue, 17 * green, 17 * red, 0])
    if depth == 16:
        word = (round(red * 31 / FULL) << 11 | round(green * 63 / FULL) << 5
                | round(blue * 31 / FULL))
        return word.to_bytes(2, "little")
    if depth == 8:
        # The colour map is a grey ramp, apart from the console's sixteen at its start.
        return bytes([17 * max(colour)])
    return b"1" if max(colour) > FULL // 2 else b"0"


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        # A dot is an index into the palette, so that whole rows can be converted at once.
        self.palette = [BLACK]
        self.rows = [bytearray(width) for _ in range(height)]

    def fill(self, x: int, y: int, width: int, height: int, colour: Colour = WHITE,
             step: int = 1) -> None:
        """Colour every step'th column of as much of a rectangle as lies on the canvas."""
        if colour not in self.palette:
            self.palette.append(colour)
        columns = range(max(x, 0), max(min(x + width, self.width), 0), step)
        dots = bytes([self.palette.index(colour)]) * len(columns)
        for row in self.rows[max(y, 0):max(y + height, 0)]:
            row[columns.start:columns.stop:step] = dots

    def outline(self, x: int, y: int, width: int, height: int) -> None:
        self.fill(x, y, width, 1)
        self.fill(x, y + height - 1, width, 1)
        self.fill(x, y, 1, height)
        self.fill(x + width - 1, y, 1, height)

    def glyph(self, x: int, y: int, character: str, size: int = 1) -> None:
        for row, digit in enumerate(GLYPHS[character]):
            for column, bit in enumerate(f"{int(digit):03b}"):
                if bit == "1":
                    self.fill(x + column * size, y + row * size, size, size)

    def encode(self, depth: int, stride: int) -> bytes:
        pixels = [pixel(colour, depth) for colour in self.palette]
        size = len(pixels[0])
        tables = [bytes(pixel[byte] for pixel in pixels).ljust(256, b"\0") for byte in range(size)]
        lines = []
        for row in self.rows:
            line = bytearray(size * self.width)
            for byte, table in enumerate(tables):
                line[byte::size] = row.translate(table)
            if depth == 1:
                # The leftmost dot is in bit 0.
                line = bytearray(int(line[::-1], 2).to_bytes(stride, "little"))
            lines.append(line.ljust(stride, b"\0"))
        return b"".join(lines)
