# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The DRM card on a stock kernel. wg240128d has the parameter, and st7920 has not.

CARD=/dev/dri/card0

cards() {
	find /sys/class -path '*/drm/card?' | wc -l
}

# client HOW [OTHER]: start one with a new picture, and leave its report in REPORT.
client() {
	paint_picture primaries
	card $CARD "$1" picture.ppm "${2-}" >report &
	CLIENT=$!
	read -r REPORT <report
}

kill_client() {
	kill -KILL "$CLIENT"
	wait "$CLIENT" 2>/dev/null || true
	settle
}

load
device_of st7920 >"$DRIVER/bind"
settle
check "no card and no DRM without the parameter" test "$(cards) $(grep -c drm /proc/modules)" = '0 0'
unplug st7920

# From here on, new devices find their drivers as on any system.
echo 1 >/sys/bus/platform/drivers_autoprobe
plug wg240128d
use wg240128d
for _ in $(seq 60); do
	[ -e $CARD ] || settle
done
check "parlcd-drm.ko loads by itself, and makes one card" test "$(cards)" = 1
check "the card has no framebuffer of its own" test "$(wc -l </proc/fb)" = 2
check "its modalias names the module, for udev" test "$(modprobe -D \
	"$(cat /sys/class/drm/card0/device/modalias)" | grep -c 'parlcd-drm\.ko')" = 1

mkfifo report
modprobe vgem
white_console_on
print_lines 3

client flip
expect_picture 'a flip has reached the panel when its event comes'
check "the card gives its driver and size" test "$REPORT" = 'parlcd 108x58'
print_lines 2
expect_picture 'the console does not disturb a client'
expect_state 'nor does it cause traffic' writes = 0
kill_client
paint_picture screen
expect_picture 'the console returns when the client is killed'

client dirty
expect_picture 'DIRTYFB shows RGB565'
kill_client

client import /dev/dri/card1
expect_picture 'an imported buffer is shown'
kill_client

client off
settle
look
expect_state 'a client switches the panel off' on = 0
kill_client
paint_picture screen
expect_picture 'the console returns from that too'

client flip
console_off
unplug wg240128d
check "unbinding under a client removes the card" test ! -e $CARD
kill_client
rmmod parlcd_drm parlcd
