# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The backlight and the negative supply as the manual wires them, seen at their pins, and
# then a row's flag undone, a maker's list of commands, and a picture kept through a reboot.

# pin_is TITLE NODE hi|lo: the level of the GPIO that the node holds.
pin_is() {
	check "$1" test "$(awk "/\\|$2/ { print \$NF }" /sys/kernel/debug/gpio)" = "$3"
}

# blank DISPLAY LEVEL
blank() {
	use "$1"
	echo "$2" >"$SYSFS/blank"
	draw "$FB" sync
}

# shows_noise TITLE DISPLAY
shows_noise() {
	use "$2"
	paint a.ppm noise "$WIDTH" "$HEIGHT" 1
	draw "$FB" write a.ppm
	snap "$2"
	send "$2-drawn.ppm" a.ppm
	check "$1" shows "$2" "$2-drawn.ppm"
}

modprobe gpio_backlight
modprobe fixed
load

plug tm0255akfw reference_mv=3300
shows_noise "the main display works with one pin for both backlights" tm0255akfw
shows_noise "so does the sub display" tm0255akfw-sub
blank tm0255akfw 4
pin_is "the backlight stays on for the sub display" lcd-backlight hi
blank tm0255akfw-sub 4
pin_is "it goes off when both are blank" lcd-backlight lo
blank tm0255akfw 0
pin_is "it comes on for the main display" lcd-backlight hi
unplug tm0255akfw
pin_is "it is off after unbind" lcd-backlight lo

pin_is "the negative supply is off before the driver binds" lcd-vee lo
plug wg240128d
shows_noise "pin_reset and pin_cs undo no_reset and no_cs" wg240128d
pin_is "the negative supply is on with a picture" lcd-vee hi
unplug wg240128d
pin_is "it is off after unbind" lcd-vee lo

plug ntm164m21a dual_scan=0
shows_noise "dual_scan=off suits a panel that is scanned as one" ntm164m21a
unplug ntm164m21a

# The header of panel-mipi-dbi, a VCOM voltage, a wait, and 18 bits a pixel as for SPI.
mkdir -p /lib/firmware
printf 'MIPI DBI\0\0\0\0\0\0\0\001\305\002\053\054\0\001\012\072\001\146' \
	>/lib/firmware/panel.bin
plug tft8080 width=32,height=40
shows_noise "a list for SPI leaves the pixel format right" ili9341
check "the list's commands reach the chip" has ili9341 register_c5 = 2b2c
unplug tft8080

plug st7565
shows_noise "a module with keep works" st7565
paint a.ppm noise "$WIDTH" "$HEIGHT" 2
send last.ppm a.ppm
draw "$FB" map a.ppm
check "what was drawn last is flushed, and outlasts a reboot" shows end-st7565 last.ppm
end_with reboot
