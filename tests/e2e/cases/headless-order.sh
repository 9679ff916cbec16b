# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The stand-in for HDMI plays the firmware's framebuffer. FIRST says who comes first:
# vc4, which removes that, or the driver. The module has two displays, the harder case.

FIRMWARE=/sys/bus/platform/drivers/simple-framebuffer
firmware=$(basename "$(readlink /sys/class/graphics/fb0/device)")

bound() {
	cat /sys/class/vtconsole/vtcon1/bind
}

expect_tty1() {
	use tm0255akfw
	printf '\033c\033[?25l\033[1;37mtty1' >/dev/tty1
	expect_console "$1"
}

load
[ "${FIRST:?}" = driver ] || echo "$firmware" >$FIRMWARE/unbind
plug tm0255akfw-mapped
[ "$FIRST" = vc4 ] || echo "$firmware" >$FIRMWARE/unbind

if grep -q fbcon=map /proc/cmdline; then
	expect_tty1 'the main display has the first console'
else
	check "without the line there is no console" test "$(bound)" = 0
	check "and no /dev/fb0" test ! -e /dev/fb0
	rmmod parlcd
	load
	device_of tm0255akfw-mapped >"$DRIVER/bind"
	expect_tty1 'loading the driver again gives it the console'
fi

# fbcon must be left able to let go: see the warning in console.rst.
chvt 2
chvt 1
unplug tm0255akfw-mapped
chvt 2
echo more >/dev/tty2
check "the console lets go of a display that is unbound" \
	test -z "$(grep -s 1 /sys/class/vtconsole/vtcon1/bind)"
