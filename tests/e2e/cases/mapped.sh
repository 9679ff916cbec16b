# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Every controller on the memory-mapped bus, all bound at once.

on_mapped_bus() {
	expect_backend 'memory-mapped bus'
	expect_frame 'write() over the mapped bus'
	new_picture
	draw "$FB" map picture.ppm
	settle
	expect_picture 'mmap() over the mapped bus'

	if [ "$PANEL" != wh1602a ]; then
		write_limits "$PANEL"
		one_pixel map $((WIDTH / 2)) $((HEIGHT / 2))
	fi

	white_console_on
	print_lines $((HEIGHT / 8 + 3))
	expect_console 'a scrolled console over the mapped bus'
	console_off
}

load
for module in $MODULES; do
	plug "$module-mapped"
	for_displays "$module" on_mapped_bus
done
rmmod parlcd
