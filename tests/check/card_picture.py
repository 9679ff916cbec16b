# SPDX-License-Identifier: GPL-2.0-only
"""card_picture.py WIDTH HEIGHT FORMAT: print the upright test card, at depth 16, as a PPM."""

import sys

from parlcd_check.card import Card, byte_layout

width, height = int(sys.argv[1]), int(sys.argv[2])
layout = byte_layout(sys.argv[3], 0, False, False)
words = memoryview(Card(width, height, layout is None, layout).encode(16, 2 * width)).cast("H")
sys.stdout.buffer.write(b"P6 %d %d 255\n" % (width, height) + bytes(
    (word >> shift & most) * 255 // most for word in words
    for shift, most in ((11, 31), (5, 63), (0, 31))))
