# SPDX-License-Identifier: GPL-2.0-only
"""card_picture.py WIDTH HEIGHT FORMAT: print the upright test card as a PPM."""

import sys

from parlcd_check.card import Card, byte_layout

width, height = int(sys.argv[1]), int(sys.argv[2])
layout = byte_layout(sys.argv[3], 0, False, False)
xrgb = Card(width, height, layout is None, layout).encode(32, 4 * width)
sys.stdout.buffer.write(b"P6 %d %d 255\n" % (width, height) + b"".join(
    xrgb[at:at + 3][::-1] for at in range(0, len(xrgb), 4)))
