# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: unl0kr, Debian's one program that is built on LVGL.
# shellcheck disable=SC2154 # start sets "started"

start_udev
# Its cursor blinks, so hold it still to compare.
start /usr/bin/unl0kr
sleep 15
kill -STOP "$started"
settle
/usr/bin/fbcat "$FB" >picture.ppm
expect_picture "LVGL's drawing reaches the panel"
check "$PANEL: which is a keyboard, and not the console" many_colours "$SNAPSHOT.ppm" 50
stop
