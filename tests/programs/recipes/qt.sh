# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: Qt 6 on its linuxfb platform.

# shellcheck disable=SC2086 # RECIPE is a command with its arguments
hello() {
	draw "$FB" depth "$1"
	start $RECIPE qt
	sleep 40
}

start_udev
for depth in 16 32; do
	use_photograph $((depth / 8))
	hello $depth
	expect_photograph $((depth / 8)) "Qt shows a photograph at depth $depth"
	stop
done

# Qt goes by a file's contents, not its name.
paint /recipes/photo.png blank "$WIDTH" "$HEIGHT"
paint /recipes/photo.png flip 1 0
echo 1 >"$SYSFS/invert"
hello 1
paint_picture blank
paint picture.ppm flip 6 0
expect_picture "at depth 1 Qt draws a negative and reverses each eight pixels, as the manual warns"
stop
