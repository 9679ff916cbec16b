# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: the group video may set the controls of our displays, and no one else's.

# writes USER FILE VALUE: print yes or no.
writes() {
	# shellcheck disable=SC2016 # the inner shell expands them
	if $1 /bin/dash -c 'echo "$1" >"$0"' "$2" "$3" 2>/dev/null; then echo yes; else echo no; fi
}

# granted FOLDER FILE=VALUE...
granted() {
	local folder="$1" setting file

	shift
	for setting; do
		file=$folder/${setting%=*}
		check "$PANEL: video may set ${setting%=*}, and others may not" test "yes no" = \
			"$(writes "$AS_VIDEO" "$file" "${setting#*=}") $(
			writes "${AS_VIDEO%=video}=audio" "$file" "${setting#*=}")"
	done
}

# kept TITLE FILE
kept() {
	check "$1 stays root's" test "$(stat -c %G:%a "$2")" = root:644
}

# The panels come after udev, which then races with the driver for their files.
modprobe gpio_backlight
load
start_udevd

plug tm0255akfw
/bin/udevadm settle
use tm0255akfw
granted "$SYSFS" contrast=100 dither=1 invert=1 refresh=1 refresh_interval_ms=0 \
	backlight/brightness=1 backlight/bl_power=0 blank=1
settle
look
expect_state "video's blank reaches the panel" on = 0
use tm0255akfw-sub
granted "$SYSFS" contrast=20 invert=1
kept "the panel's mode" "$SYSFS/bits_per_pixel"
kept "HDMI's blank" /sys/class/graphics/fb0/blank
kept "another screen's backlight" /sys/class/backlight/other-light/brightness
unplug tm0255akfw

# This one has no contrast and no backlight.
plug wh1602a
/bin/udevadm settle
use wh1602a
granted "$SYSFS" blank=0 refresh=1
granted /sys/class/misc/lcd0 encoding=raw wrap=1
