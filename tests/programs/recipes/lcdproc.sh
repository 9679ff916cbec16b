# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: lcdproc's server on a console of the module, and its own client.

hostname pi
ip link set lo up
start_udev
$RECIPE lcdproc
sleep 5

date -s '2026-12-24 12:34:00' >/dev/null
# shellcheck disable=SC2086 # a command with its arguments
start $RECIPE lcdproc-client
watch lcdproc 400
expect_text "lcdproc shows the time and the date" x y
stop
