# SPDX-License-Identifier: GPL-2.0-only
"""What the test card must be at any size, depth and rotation."""

import itertools
import re
import signal

from parlcd_check.card import ByteLayout, Card, byte_layout, sampler
from pi import Pi


def dots(card, depth=1):
    """Its bytes, read back as rows of 0 and 1."""
    stride = (card.width * depth + 31) // 32 * 4
    data = card.encode(depth, stride)
    assert len(data) == stride * card.height
    rows = [int.from_bytes(data[y * stride:][:stride], "little") for y in range(card.height)]
    return [[int(row >> x * depth & (1 << depth) - 1 > 0) for x in range(card.width)]
            for row in rows]


def test_it_is_whole_and_shows_mirroring_at_every_size_and_depth():
    for width, height, across in ((8, 8, True), (96, 64, False), (122, 32, False),
                                  (32, 122, True), (101, 81, True)):
        card = Card(width, height, False, ByteLayout(across))
        rows = dots(card)
        assert all(dots(card, depth) == rows for depth in (8, 16, 32))
        assert all(rows[0] + rows[-1]) and all(row[0] and row[-1] for row in rows)
        assert rows not in (rows[::-1], [row[::-1] for row in rows])


def test_its_bars_are_red_green_and_blue():
    for depth, pure in ((32, [0xff0000, 0xff00, 0xff]), (16, [0xf800, 0x7e0, 0x1f])):
        data = Card(128, 160, True, None).encode(depth, 16 * depth)
        pixels = memoryview(data).cast("I" if depth == 32 else "H")
        assert list(dict.fromkeys(pixel for pixel in pixels if pixel in pure)) == pure


def test_the_stairs_are_the_data_lines_of_one_byte_however_it_is_turned():
    # Each format's dots a byte, whether they run down the panel, and whether DB0 is the last.
    formats = {"mono-lsb": (8, False, False), "mono-msb": (8, False, True),
               "mono-msb6": (6, False, True), "mono-pages": (8, True, False)}
    for name, turn, mirror in itertools.product(formats, (0, 90, 180, 270), ("", "x", "y")):
        count, down, last = formats[name]
        size = (68, 100) if turn % 180 else (100, 68)
        rows = dots(Card(*size, False, byte_layout(name, turn, mirror == "x", mirror == "y")))
        upright = down != (turn % 180 == 0)
        places = []
        for index, line in list(enumerate(rows if upright else zip(*rows)))[6:]:
            # The stairs are the last thing before the frame on the right, or at the bottom.
            at = max(place for place, dot in enumerate(line[:-1]) if dot)
            x, y = (at, index) if upright else (index, at)
            # Onto a panel of 100x68, by the binding's rules.
            x, y = {0: (x, y), 90: (99 - y, x), 180: (99 - x, 67 - y), 270: (y, 67 - x)}[turn]
            places.append((67 - y if mirror == "y" else y) if down else
                          (99 - x if mirror == "x" else x))
        stairs = [place for place, _ in itertools.groupby(places)][:count]
        byte = list(range(stairs[0] // count * count, (stairs[0] // count + 1) * count))
        assert stairs == (byte[::-1] if last else byte), (name, turn, mirror, stairs)


def test_it_is_drawn_for_the_format_and_turn_that_the_driver_reports():
    pi = Pi("wg240128d,rotate=90,mirror_x,depth=1").is_sound("backwards mirror_y")
    expected = Card(128, 240, False, ByteLayout(across=False)).encode(1, 16)
    assert pi.framebuffers[1].memory[:len(expected)] == expected


def test_the_sampler():
    assert re.split(rb"\033\[Lx0y\d;", sampler(16, 2)) == [
        b"\f", b"1ABCDEFGHIJKLMN>", b"2[\xb1\xe0\xe4\x5c]abcdefgh>"]
    assert Pi("wh1602a").is_sound(r"\[ЯДф¢\] rom=cyrillic").framebuffers[1].codes == sampler(16, 2)


def test_after_a_program_has_left_two_buffers():
    pi = Pi("st7565")
    fb = pi.framebuffers[1]
    card = Card(128, 64, False, ByteLayout(across=False)).encode(32, 512)
    for shown in (0, 1):
        fb.buffers, fb.yoffset, fb.memory = 2, 64 * shown, bytearray(2 * len(card))
        fb.publish()
        pi.is_sound("128x64 at depth 32")
        assert fb.memory[shown * len(card):][:len(card)] == card


def test_no_signal_leaves_the_encoding_raw():
    for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        pi = Pi("wh1602a")
        encoding = "/sys/bus/platform/devices/wh1602a/misc/lcd0/encoding"
        pi.put(encoding, "cp1251").on_send = lambda: signal.raise_signal(ending)
        pi.says("status 1$", "!has been sent")
        assert pi.read(encoding) == "cp1251"
