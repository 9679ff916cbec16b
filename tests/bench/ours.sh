# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# parlcd's figures.

# times_on BACKEND
times_on() {
	if [ "$PANEL" = wh1602a ]; then
		screen_time "$1" /dev/lcd0
	else
		frame_time "$1"
		expect_picture "the last frame, $1"
	fi
}

costs() {
	local before

	console_on
	draw "$FB" sync
	before=$(counter pixels)
	printf x >"$CONSOLE"
	draw "$FB" sync
	record pixels $(($(counter pixels) - before))
	console_off
	record frame_pixels $((WIDTH * HEIGHT))
	record memory "$(counter memory)"
}

load
for module in $MODULES; do
	plug "$module"
	for_displays "$module" times_on registers
	[ "$module" = wh1602a ] || for_displays "$module" traffic
	for_displays "$module" costs
	unplug "$module"

	plug "$module-gpiolib"
	for_displays "$module" times_on gpiolib
	unplug "$module-gpiolib"
done
plug tm0255akfw-mapped
use tm0255akfw
times_on mapped
