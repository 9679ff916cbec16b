# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # the scripts use the variables
#
# What a guest script can call, besides busybox, draw and paint. It runs under
# "sh -eu" in /tmp.
#
# A NODE is named MODULE or MODULE-VARIANT. A DISPLAY is a framebuffer's name:
# the MODULE, or tm0255akfw-sub.

MODULES='wg240128d ntm164m21a tm0255akfw wh1602a'
DRIVER=/sys/bus/platform/drivers/parlcd
CONSOLE=/dev/tty2

# load: insert the driver, binding nothing, as the nodes share their pins.
load() {
	echo 0 >/sys/bus/platform/drivers_autoprobe
	modprobe parlcd
}

# device_of NODE: its platform device's name.
device_of() {
	local path

	for path in "/sys/bus/platform/devices/$1" /sys/bus/platform/devices/*."$1"; do
		[ ! -e "$path" ] || echo "${path##*/}"
	done
}

displays_of() {
	case $1 in
	tm0255akfw*) echo tm0255akfw tm0255akfw-sub ;;
	*) echo "${1%%-*}" ;;
	esac
}

# attach NODE [PINS]: power up its module, with inverters on that hex mask of pins.
attach() {
	case $1 in
	*-mapped*) tell "attach ${1%%-*} mapped 0" ;;
	*) tell "attach ${1%%-*} gpio ${2-0}" ;;
	esac
}

# plug NODE [PINS]: attach its module, and bind the driver.
plug() {
	attach "$@"
	device_of "$1" >$DRIVER/bind
}

# plug_row ROW: the same for a module that pi_boot's -c has given a node.
plug_row() {
	case $1 in
	*-wide) tell "attach ${1%-wide} gpio wide" ;;
	*) tell "attach $1 gpio 0" ;;
	esac
	echo "$1" >$DRIVER/bind
}

# each_row COMMAND...: for each display of those modules, plug it, use it and run the
# command. ROW, FAMILY, SIZE, DOTS and DRIVEN are the fields of tests/catalogue/list.sh.
each_row() {
	local plugged='' display

	while read -r ROW display FAMILY SIZE DOTS DRIVEN <&3; do
		if [ "$ROW" != "$plugged" ]; then
			[ -z "$plugged" ] || unplug "$plugged"
			plug_row "$ROW"
			plugged=$ROW
		fi
		use "$display"
		"$@"
	done 3</parlcd/rows
	unplug "$plugged"
}

unplug() {
	device_of "$1" >$DRIVER/unbind
}

# use DISPLAY: set PANEL, FB, WIDTH, HEIGHT, SYSFS and DEBUGFS for what follows.
use() {
	local name

	PANEL=$1
	for SYSFS in /sys/class/graphics/fb[0-9]*; do
		read -r name <"$SYSFS/name"
		[ "$name" = "$PANEL" ] || continue
		FB=/dev/${SYSFS##*/}
		DEBUGFS=/sys/kernel/debug/parlcd/${SYSFS##*/}
		IFS=, read -r WIDTH HEIGHT <"$SYSFS/virtual_size"
		return
	done
	echo "no framebuffer is named $PANEL"
	return 1
}

# console_on: show a cleared $CONSOLE on the display, without a cursor.
console_on() {
	printf '\033c\033[?25l' >$CONSOLE
	draw "$FB" console 2
	chvt 2
}

console_off() {
	chvt 1
	draw /dev/fb0 console 2
}

# snap NAME: record the glass and the counts as they are at this instant.
snap() {
	tell "snap $PANEL $1"
}

# send NAME FILE: copy a file to the host.
send() {
	tell "file $1" "$2"
}

# check TITLE COMMAND...: a test, whose command the host runs after the boot.
check() {
	printf '%s\037' "$@" >>/tmp/checks
	printf '\036' >>/tmp/checks
}

# tolerate PATTERN: a kernel message that the script causes on purpose.
tolerate() {
	echo "tolerate: $1"
}

# end_with reboot|poweroff
end_with() {
	echo "$1" >/tmp/ending
}
