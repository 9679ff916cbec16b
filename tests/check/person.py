# SPDX-License-Identifier: GPL-2.0-only
"""A person who answers parlcd-check --tune, knowing only its words and what the panel shows.

They have seen the right card in the manual, and they can read its digits.
"""

import array
import functools
import itertools
import re
import zlib

from panel import flip, turn
from parlcd_check.canvas import GLYPHS
from parlcd_check.card import ROM_SIGNS, ByteLayout, Card

FLIPS = list(itertools.product((False, True), repeat=2))
# Of a shade that is 50 at its best, these are good enough.
FAINT, STRONG = 35, 65
NOTICED = 5
MOST_ANSWERS = 15
RIGHT = "It is right$"
NO_CARD = ("Nothing", "Noise", "does not fit")
EDGES = {"left": 0, "bottom": 90, "right": 180, "top": 270}
COLOURS = {0xf800: "Red", 0x001f: "Blue", 0x07ff: "Cyan", 0xffe0: "Yellow"}


def rgb565(word):
    """Of a dot in 4096 colours, as the card has it."""
    return (round((word >> 8) * 31 / 15) << 11 | round((word >> 4 & 15) * 63 / 15) << 5
            | round((word & 15) * 31 / 15))


@functools.cache
def right_cards(width, height, colour):
    """The stairs lie as the controller's bytes do, which the person cannot know."""
    layouts = [None] if colour else [ByteLayout(one, flipped=other) for one, other in FLIPS]
    pictures = (array.array("H", Card(width, height, colour, layout).encode(16, 2 * width))
                for layout in layouts)
    return [[dots[y * width:][:width] for y in range(height)] for dots in pictures]


def ink(rows, background):
    """The rows as text: "#" where a dot is unlike the background."""
    dots = array.array("H", b"".join(rows))
    marks = {dot: "#" if dot != background else "." for dot in set(dots)}
    text = "".join(map(marks.get, dots))
    return [text[at:at + len(rows[0])] for at in range(0, len(text), len(rows[0]))]


def shape(rows, scale=1):
    return ["".join(mark * scale for mark in row) for row in rows for _ in range(scale)]


def glyph(character, scale):
    return shape([f"{int(row):03b}".replace("0", ".").replace("1", "#")
                  for row in GLYPHS[character]], scale)


def places(rows, pattern):
    for y in range(len(rows) - len(pattern) + 1):
        for x in (match.start() for match in re.finditer(f"(?={re.escape(pattern[0])})", rows[y])):
            if all(rows[y + down].startswith(line, x) for down, line in enumerate(pattern)):
                yield x, y


def turn_text(rows, degrees):
    for _ in range(degrees // 90):
        rows = ["".join(column[::-1]) for column in zip(*rows)]
    return rows


class Person:
    """They hold the module turned back by some degrees, and may press Enter a step late."""

    def __init__(self, panel, dots="mono", held=0, late=False, takes_risks=False):
        self.panel, self.kind, self.held = panel, dots, held
        self.late, self.takes_risks = late, takes_risks
        self.answers, self.has_noticed = 0, False

    def look(self):
        rows = turn(self.panel.dots(), -self.held)
        if self.kind != "rgb565":
            seen = {dot: rgb565(dot) if self.kind == "rgb444" else 0xffff * dot
                    for row in rows for dot in set(row)}
            rows = [array.array("H", map(seen.get, row)) for row in rows]
        return rows

    def marks(self):
        rows = self.look()
        middle = rows[len(rows) // 2] + rows[len(rows) // 2 + 3] + rows[0]
        return ink(rows, max(set(middle), key=middle.count))

    def verdict(self):
        """Words from the choice that they would make, of those about the card."""
        if self.kind == "cells":
            return self.read()
        rows = self.look()
        flat = b"".join(rows)
        if flat == flat[:2] * (len(flat) // 2) or self.panel.shade() < NOTICED:
            return "Nothing"
        cards = right_cards(len(rows[0]), len(rows), self.kind != "mono")
        if rows in cards:
            shade = self.panel.shade()
            return "too faint" if shade < FAINT else "too strong" if shade > STRONG else RIGHT
        if any(flip(rows, *how) in cards for how in FLIPS):
            return "mirrored"
        # With wrong colours the frame is still the opposite of the background.
        frame = rows[0][0]
        if self.kind != "mono" and {*rows[0], *rows[-1], *(row[0] for row in rows),
                                    *(row[-1] for row in rows)} == {frame}:
            seen = ink(rows, frame ^ 0xffff)
            for how in FLIPS:
                if flip(seen, *how) == ink(cards[0], 0):
                    return "mirrored" if any(how) else "Wrong colours"
        # Noise is what cannot be described in fewer bytes.
        if self.kind == "mono":
            flat = int(flat[::2].translate(b"0" + b"1" * 255), 2).to_bytes(len(flat) // 16, "big")
        return "Noise" if len(zlib.compress(flat, 1)) > 0.85 * len(flat) else "does not fit"

    def read(self):
        rows = self.panel.text()
        if not rows[0].startswith("1"):
            return "Noise"
        whole = all(re.fullmatch(rf"{number}(\[....\])?[A-Za-z]*>", row)
                    for number, row in enumerate(rows, 1))
        return RIGHT if whole and "[" in rows[-1] else "Letters in order"

    def letters(self):
        rows = self.marks()
        found = {how for how in FLIPS for scale in (2, 4)
                 if next(places(rows, flip(glyph("F", scale), *how)), None)}
        (backwards, headlong), = found
        return (f"stem on the {'right' if backwards else 'left'}, the arms at the "
                f"{'bottom' if headlong else 'top'}")

    def pointer(self, edge):
        """Turn the picture so that the edge is on the left, and find the leftmost whole pointer."""
        rows = turn_text(self.marks(), EDGES[edge])
        found = []
        for scale in (1, 2):
            bar = ["#" + row for row in shape(["....", "....", "###.", "....", "...."], scale)]
            for x, y in places(rows, bar):
                beside = [row[x + len(bar[0]):][:5 * scale] for row in rows[y:y + len(bar)]]
                beside = turn_text(beside, -EDGES[edge] % 360)
                found += [(x, digit) for digit in "123456789"
                          if next(places(beside, glyph(digit, scale)), None)]
        return min(found, default=(0, "0"))[1]

    def is_red(self):
        return all(set(row) == {0xf800} for row in self.look())

    def notices(self, words):
        """During a sweep: whether they press Enter now."""
        sees = self.is_red() if "turns red" in words else self.verdict() not in (
            NO_CARD if "chip" in words else ["Nothing"])
        presses = self.has_noticed or sees and not self.late
        self.has_noticed = sees and not presses
        return presses

    def answer(self, words):
        """To the last paragraph that parlcd-check has printed."""
        self.answers += 1
        assert self.answers < 60, "it goes round in circles"
        text = " ".join(words.split())

        def choose(pattern):
            return re.search(rf"^ +(\d+)  .*{pattern}", words, re.M)[1]

        if text.endswith(("[Enter]", "...")):
            return ""
        if "What does the display show" in text:
            return choose(self.verdict())
        if "letter F" in text:
            return choose(self.letters())
        if "What colour" in text:
            return choose(COLOURS[self.look()[0][0]])
        if edge := re.search(r"nearest the (\w+) edge", text):
            return self.pointer(edge[1])
        if "Does the card fill" in text:
            return "n" if self.verdict() in NO_CARD else "y"
        if "Is the display red" in text:
            return "y" if self.is_red() else "n"
        if "How many" in text:
            return f"{self.panel.width}x{self.panel.height}"
        if "four signs" in text:
            signs = self.panel.text()[-1][2:6]
            return choose(re.escape(signs) if signs in ROM_SIGNS.values() else "Others")
        if "DESTROY" in text:
            return "y" if self.takes_risks else "n"
        assert "Shall I write" in text, text
        return "y"

    def sit_at(self, pi):
        """The dialogue is kept, as (what was printed, what they did)."""
        self.dialogue = []

        def paragraph():
            return pi.out.getvalue().rpartition("\n\n")[2]

        def has_input(seconds):
            presses = bool(seconds) and self.notices(" ".join(paragraph().split()))
            if seconds and not presses:
                self.dialogue.append((paragraph(), None))
            return presses

        def read_line():
            pi.on_prompt()
            self.dialogue.append((paragraph(), self.answer(paragraph())))
            return self.dialogue[-1][1]

        pi.has_input, pi.read_line = has_input, read_line
        return self
