# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # lib.sh uses the variables
#
# Draw through fbtft's drivers on the models of their chips.

tolerate 'staging directory'
tolerate 'no spi_device_id'

# frame CHIP VARIANT OPTIONS: draw noise, and leave the panel and the picture as CHIP-VARIANT.
frame() {
	DRIVER=/sys/bus/platform/drivers/fb_$1
	insmod /fbtft.ko
	insmod "/fb_$1.ko"
	plug "$1-$2" "name=fb_$1,$3"
	use "fb_$1"
	paint a.ppm noise "$WIDTH" "$HEIGHT" 1
	draw "$FB" write a.ppm >/dev/null
	snap "$1-$2"
	send "$1-$2-drawn.ppm" a.ppm
}

# fbtft remembers its last byte, although it takes the data lines afresh.
unload() {
	rmmod "$PANEL" fbtft
}

echo 0 >/sys/bus/platform/drivers_autoprobe

frame st7789v upright bgr=0
check "fbtft's frame reaches the ST7789 model's panel" shows_frame st7789v-upright
echo 1 >"$SYSFS/blank"
snap blanked
check "fbtft's blanking darkens it" has blanked on = 0 powered = 1
unload
frame st7789v turned bgr=1
check "so does its frame turned and in BGR order" shows_turned_left st7789v-turned
unload

frame ili9325 upright bgr=1
check "fbtft's frame reaches the ILI9325 model's panel" shows_frame ili9325-upright
unload
frame ili9325 turned bgr=1
check "so does its frame turned" shows_turned_left ili9325-turned
