# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # measure.sh uses the variables
#
# The figures of fbtft and hd44780. The TM0255AKFW's models only count fbtft's
# writes: its commands are for other chips.

# fbtft CHIP DISPLAY
fbtft() {
	attach tm0255akfw
	insmod "/fb_$1.ko"
	use "fb_$1"
	PANEL=$2
	frame_time gpiolib
	traffic
	rmmod "fb_$1"
}

# Each costs fbtft a whole frame, which is slow to emulate.
SCROLLS=4
insmod /fbtft.ko
fbtft st7735r tm0255akfw
fbtft uc1701 tm0255akfw-sub

attach wh1602a
for module in charlcd hd44780_common hd44780; do
	insmod /$module.ko
done
PANEL=wh1602a
screen_time gpiolib /dev/lcd
