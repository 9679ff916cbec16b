# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The command line should leave the first console on the display that EXPECT names.

attach tm0255akfw
modprobe parlcd
use "${EXPECT:?}"
# No cursor, and white for the usual grey.
printf '\033[?25l\033]P7ffffff\033[H\033[Jhello' >/dev/tty1
expect_console 'the first console is here'
