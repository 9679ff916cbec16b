# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Writers do not wait for the bus, but fsync() does and reports its errors.

load
plug wg240128d
use wg240128d
new_picture
before=$(counter flushes)
draw "$FB" rounds picture.ppm 1000
settle
expect_picture 'the last of 1,000 open, write and close rounds'
check "$PANEL: they cause fewer than 100 flushes" test $(($(counter flushes) - before)) -lt 100
unplug wg240128d

tolerate absent
device_of absent >"$DRIVER/bind"
use ntm164m21a
new_picture
write_picture 2>error || true
send error error
check "$PANEL: fsync() fails when the polled status stays busy" grep 'fsync: .*timed out' error
rmmod parlcd
