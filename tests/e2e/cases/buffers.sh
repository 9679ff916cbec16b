# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# FBIO_WAITFORVSYNC and flipping between two buffers. No step calls fsync() or rests first.

flips() {
	local buffer

	new_picture
	draw "$FB" map picture.ppm
	draw "$FB" vsync
	expect_picture 'mmap() and FBIO_WAITFORVSYNC'

	draw "$FB" buffers 2
	for buffer in second first; do
		draw "$FB" vsync
		look
		new_picture
		draw "$FB" hide picture.ppm
		draw "$FB" vsync
		look
		expect_state "drawing on the hidden $buffer buffer takes no write" writes = 0
		draw "$FB" flip
		draw "$FB" vsync
		expect_picture "a flip shows the $buffer buffer"
	done
}

# Its bar ends in the last column.
manuals_animation() {
	local y

	animation "$FB"
	paint_picture blank
	for y in $(seq 0 $((HEIGHT - 1))); do
		paint picture.ppm flip $((WIDTH - 1)) "$y"
	done
	expect_picture "the manual's animation runs to its last frame"
}

load
for module in wg240128d tm0255akfw; do
	plug "$module-mapped"
	for_displays "$module" flips
done
draw "$FB" buffers 1
use tm0255akfw-sub
manuals_animation
rmmod parlcd
