# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: Plymouth on the DRM card, started as plymouth-start.service does.

start_udev
wait_until test -e "/dev/parlcd/$MODULE-card"
/bin/udevadm settle
use_photograph 2
$RECIPE plymouth

mkdir -p /run/plymouth /dev/pts
mount -t devpts pts /dev/pts
/usr/sbin/plymouthd --mode=boot --pid-file=/run/plymouth/pid --attach-to-session
/usr/bin/plymouth show-splash
# Sooner than the 8 seconds after which it would settle for a framebuffer.
sleep 5
expect_photograph 2 'Plymouth shows its splash'
check "$PANEL: on the DRM card" test "$(cat /sys/class/drm/card*-*/enabled)" = enabled
/usr/bin/plymouth quit
sleep 2
paint_picture blank
expect_picture "the framebuffer's picture returns after Plymouth"
