# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: luma's framebuffer device.

hello() {
	draw "$FB" depth "$1"
	$RECIPE luma
	settle
	expect_picture "luma draws at depth $1"
}

start_udev
/usr/bin/python3 -c "
from PIL import Image, ImageDraw
image = Image.new('RGB', ($WIDTH, $HEIGHT), 'red')
image.paste('navy', (1, 1, $WIDTH - 1, $HEIGHT - 1))
ImageDraw.Draw(image).text((8, 8), 'Hello', fill='yellow')
image.save('picture.ppm')"
hello 16
change_recipe luma-hello.py bgr=False bgr=True
hello 32
