#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Show the Pi's name, address, load and memory on any graphic display, until Ctrl-C.

    sudo apt install python3-pil fonts-dejavu-core
    ./status.py /dev/parlcd/tft8080
"""

import fcntl
import socket
import struct
import subprocess
import sys
import time
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFont

FBIOGET_VSCREENINFO = 0x4600
VSCREENINFO_BYTES = 160


def readings() -> list[tuple[str, str]]:
    """Return the lines to show, each with its colour. A mono panel shows only bright ones."""
    addresses = subprocess.check_output(["hostname", "-I"], text=True).split()
    load = Path("/proc/loadavg").read_text().split()[0]
    memory = Path("/proc/meminfo").read_text().split()
    free_mib = int(memory[memory.index("MemAvailable:") + 1]) // 1024
    return [
        (socket.gethostname(), "yellow"),
        (addresses[0] if addresses else "No network", "white"),
        (f"Load {load}", "cyan"),
        (f"Free {free_mib} MiB", "cyan"),
    ]


def page(width: int, height: int, lines: list[tuple[str, str]]) -> Image.Image:
    """Draw the lines as large as they fit, with room for the longest IPv4 address."""
    pitch = min(height // len(lines), width // 8)
    font = ImageFont.truetype("DejaVuSans.ttf", pitch * 7 // 8)
    image = Image.new("RGB", (width, height))
    for row, (text, colour) in enumerate(lines):
        # A stencil of one bit keeps the letters sharp, as a mono panel needs them.
        stencil = Image.new("1", image.size)
        ImageDraw.Draw(stencil).text((0, row * pitch), text, font=font, fill="white")
        image.paste(colour, mask=stencil)
    return image


def pixels(image: Image.Image, depth: int) -> bytes:
    """Return the picture as a framebuffer of that depth holds it."""
    if depth == 32:
        return image.tobytes("raw", "BGRX")
    if depth != 16:
        sys.exit(f"the display is at depth {depth}: set 16 or 32 with fbset")
    # RGB565, low byte first. A row is padded to an even number of pixels.
    red, green, blue = image.crop((0, 0, image.width + image.width % 2, image.height)).split()
    low = ImageChops.add(green.point(lambda g: g << 3 & 0xE0), blue.point(lambda b: b >> 3))
    high = ImageChops.add(red.point(lambda r: r & 0xF8), green.point(lambda g: g >> 5))
    return Image.merge("LA", (low, high)).tobytes()


def show(device: str) -> None:
    with open(device, "r+b") as display:
        mode = fcntl.ioctl(display, FBIOGET_VSCREENINFO, bytes(VSCREENINFO_BYTES))
        width, height, _, _, _, first_row, depth = struct.unpack_from("7I", mode)
        frame = pixels(page(width, height, readings()), depth)
        # Another program may have left the second of two buffers on show.
        display.seek(len(frame) // height * first_row)
        # A whole frame is cheap, as the driver sends only what has changed.
        display.write(frame)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("name a display, such as /dev/parlcd/tft8080")
    try:
        while True:
            show(sys.argv[1])
            time.sleep(2)
    except OSError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        pass
