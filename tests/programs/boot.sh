# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: what happens at boot. udev loads the driver and names the
# displays, and a getty runs on the panel.

# wait_until COMMAND...: for up to a minute of the guest's time.
wait_until() {
	for _ in $(seq 300); do
		! "$@" || return 0
		usleep 200000
	done
	echo "gave up waiting for: $*"
	return 1
}

# expect_link NAME DEVICE
expect_link() {
	check "udev: /dev/parlcd/$1 is $2, for the group video" \
		test "$(readlink -f "/dev/parlcd/$1") $(stat -c %G:%a "$2")" = "$2 video:660"
}

expect_links() {
	local display

	for display in $(displays_of "$MODULE"); do
		use "$display"
		expect_link "$display" "$FB"
	done
	[ "$MODULE" != wh1602a ] || expect_link wh1602a-text /dev/lcd0
}

mkdir -p "/lib/modules/$(uname -r)" /run /var/log /var/lib/xkb
cp /parlcd/parlcd.ko "/lib/modules/$(uname -r)"
/sbin/depmod 2>/dev/null
attach "$MODULE"
/lib/systemd/systemd-udevd --daemon 2>/dev/null
/bin/udevadm trigger --action=add
/bin/udevadm settle
check "udev loads the driver" test "$(grep -c '^parlcd ' /proc/modules)" = 1
expect_links
check "udev names no other framebuffer" \
	test "$(realpath /dev/parlcd/* | grep -c fb)" = "$(displays_of "$MODULE" | wc -w)"

use "$MODULE"
# The console's usual grey is not white on the colour display.
printf '\033]P7ffffff\033[2J\033[H' >/dev/tty1
echo 'Debian \l' >/etc/issue
hostname pi
setsid /sbin/agetty --noclear --nonewline tty1 linux &
getty=$!
wait_until grep -q 'pi login:' /dev/vcs1
expect_console 'a getty through fbcon=map:1'
kill $getty
