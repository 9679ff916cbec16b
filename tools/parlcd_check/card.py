# SPDX-License-Identifier: GPL-2.0-only
"""The test card of a graphic module, and the ROM sampler of a character module."""

from typing import NamedTuple

from .canvas import FULL, GLYPH_HEIGHT, GLYPH_WIDTH, Canvas

PITCH_X, PITCH_Y = GLYPH_WIDTH + 1, GLYPH_HEIGHT + 1
LONGEST_STAIR = 14

# Codes on which the ROMs all differ, and what each shows for them.
ROM_SAMPLE = b"\xb1\xe0\xe4\x5c"
ROM_SIGNS = {"a00": "ｱαμ¥", "a02": "±àä\\", "cyrillic": "ЯДф¢"}


class ByteLayout(NamedTuple):
    """How the dots of one byte of a mono controller lie in the framebuffer."""

    # Its dots run along a row rather than down a column.
    across: bool
    dots: int = 8
    # DB0 is its last dot on the panel.
    db0_last: bool = False
    # The panel runs against the framebuffer in that direction.
    flipped: bool = False


FORMATS = {
    "mono-lsb": ByteLayout(across=True),
    "mono-msb": ByteLayout(across=True, db0_last=True),
    "mono-msb6": ByteLayout(across=True, dots=6, db0_last=True),
    "mono-pages": ByteLayout(across=False),
}


def byte_layout(name: str, rotation: int, mirror_x: bool, mirror_y: bool) -> ByteLayout | None:
    """None if the format that debugfs names has no bit for each dot."""
    if name not in FORMATS:
        return None
    layout = FORMATS[name]
    if layout.across:
        flipped = (rotation in (90, 180)) != mirror_x
    else:
        flipped = (rotation in (180, 270)) != mirror_y
    return layout._replace(across=layout.across == (rotation % 180 == 0), flipped=flipped)


class Card(Canvas):
    """Each part takes its place from the room that the earlier parts have left."""

    def __init__(self, width: int, height: int, colour: bool, layout: ByteLayout | None) -> None:
        super().__init__(width, height)
        self.left, self.top, self.right, self.bottom = 6, 6, width - 3, height - 3
        self.frame()
        if layout:
            self.stairs(layout)
        self.title()
        if colour:
            self.bars()
        else:
            self.boxes()

    def frame(self) -> None:
        self.outline(0, 0, self.width, self.height)
        for x in range(2, self.width, 2):
            self.fill(x, 1, 1, 1 if x % 10 else 3)
        for y in range(2, self.height, 2):
            self.fill(1, y, 1 if y % 10 else 3, 1)

    def stairs(self, layout: ByteLayout) -> None:
        """One for each data line, all in one byte, so that only the wires can displace one."""
        dots = layout.dots
        room, end, size = ((self.bottom - self.top, self.right, self.width) if layout.across else
                           (self.right - self.left, self.bottom, self.height))
        run = min(max(room, 0) // dots, LONGEST_STAIR)
        # The start of the last whole byte before the end.
        start = end - (end - (size % dots if layout.flipped else 0)) % dots - dots
        labelled = run >= PITCH_Y and start >= 32
        for bit in range(dots):
            at = start + (dots - 1 - bit if layout.db0_last != layout.flipped else bit)
            if layout.across:
                self.fill(at, self.top + bit * run, 1, run)
                label = start - 6, self.top + bit * run + (run - GLYPH_HEIGHT) // 2
            else:
                self.fill(self.left + bit * run, at, run, 1)
                label = self.left + bit * run + (run - GLYPH_WIDTH) // 2, start - 7
            if labelled:
                self.glyph(*label, str(bit))
        if layout.across:
            self.right = start - (10 if labelled else 2)
        else:
            self.bottom = start - (10 if labelled else 2)

    def words(self, text: str, y: int, size: int) -> int:
        """As much as fits, on as many lines as it needs. Returns the height taken."""
        per_line = max((self.right - self.left + size) // (PITCH_X * size), 1)
        down = 0
        for index, character in enumerate(text):
            down = index // per_line * PITCH_Y * size
            if y + down + GLYPH_HEIGHT * size <= self.bottom:
                self.glyph(self.left + index % per_line * PITCH_X * size, y + down, character, size)
        return down + PITCH_Y * size

    def title(self) -> None:
        size = max(min((self.right - self.left) // 36, (self.bottom - self.top) // 20), 1)
        used = self.words("PARLCD", self.top, size)
        used += self.words(f"{self.width}x{self.height}", self.top + used, max(size // 2, 1))
        if self.bottom - self.top - used >= 8:
            self.top += used + 2
        else:
            self.left += 32

    def boxes(self) -> None:
        """Every dot, every other dot and no dot, which look alike at the wrong contrast."""
        width, height = self.right - self.left, self.bottom - self.top
        if width < 24:
            height = (height + 2) // 3 - 2
            across, down = 0, height + 2
        else:
            width = (width + 2) // 3 - 2
            across, down = width + 2, 0
        if width < 3 or height < 3:
            return
        self.fill(self.left, self.top, width, height)
        for y in range(height):
            self.fill(self.left + across + y % 2, self.top + down + y, width - y % 2, 1, step=2)
        self.outline(self.left + 2 * across, self.top + 2 * down, width, height)

    def bars(self) -> None:
        """Red, green, blue and grey, each in sixteen steps from dark to bright."""
        height = (self.bottom - self.top) // 4
        size = max(min(height // 8, (self.right - self.left) // 50), 1)
        x = self.left + PITCH_X * size
        step = (self.right - x) // (FULL + 1)
        if height <= GLYPH_HEIGHT:
            return
        for bar, letter in enumerate("RGBW"):
            y = self.top + bar * height
            self.glyph(self.left, y + (height - 1 - GLYPH_HEIGHT * size) // 2, letter, size)
            for level in range(FULL + 1):
                red, green, blue = (level if letter in (part, "W") else 0 for part in "RGB")
                self.fill(x + level * step, y, step, height - 1, (red, green, blue))


def sampler(columns: int, rows: int) -> bytes:
    """Each row is its number, the alphabet and ">". The last has the ROM's sample too."""
    codes = b"\f"
    for y in range(rows):
        row = b"%d" % (y + 1) + (b"[%b]" % ROM_SAMPLE if y == rows - 1 else b"")
        first = ord("a" if y % 2 else "A")
        row += bytes(first + x % 26 for x in range(columns - 1 - len(row)))
        codes += b"\033[Lx0y%d;%b>" % (y, row)
    return codes
