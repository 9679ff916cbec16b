# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Changing depth, and a rotated panel.

depths() {
	local depth

	for depth in 16 8 1 32; do
		draw "$FB" depth $depth
		check "$PANEL: the depth becomes $depth" test "$(cat "$SYSFS/bits_per_pixel")" = $depth
		if [ $depth = 1 ]; then paint_picture dots; else paint_picture primaries; fi
		write_picture
		expect_picture "a frame at depth $depth"
	done
}

console_at_depth_1() {
	console_on
	draw "$FB" depth 1
	print_lines $((HEIGHT / 8 + 1))
	expect_console 'the console at depth 1'
	console_off
}

load
plug wg240128d
use wg240128d
depths
console_at_depth_1
unplug wg240128d

plug tm0255akfw
use tm0255akfw
depths
unplug tm0255akfw

plug ntm164m21a-rotated
use tlx-1013
PANEL=ntm164m21a
new_picture
write_picture
look
send upright.ppm picture.ppm
check "$PANEL: rotation 90 turns the picture clockwise" shows_turned "$SNAPSHOT" upright.ppm
rmmod parlcd
