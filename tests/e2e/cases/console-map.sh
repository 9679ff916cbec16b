# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The command line should leave the first console on the display that EXPECT names,
# and with no map it should come back after a tried setting.

attach tm0255akfw
modprobe parlcd
use "${EXPECT:?}"
# No cursor, and white for the usual grey.
printf '\033[?25l\033]P7ffffff\033[H\033[Jhello' >/dev/tty1
expect_console 'the first console is here'

# With the consoles on two framebuffers, fbcon moves all to the one that stays, and forgets.
grep -q fbcon=map: /proc/cmdline && exit 0
echo 'tm0255akfw parlcd,fps=10' >/sys/kernel/debug/parlcd/try
use "$EXPECT"
check 'a tried line binds the module anew' \
	test "$(cat /sys/kernel/debug/parlcd/*/properties | grep -c '^parlcd,fps 10 try')" -ge 1
printf ' again' >/dev/tty1
expect_console 'the console comes back by itself'
