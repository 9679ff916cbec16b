# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The demo inside the Pi: a picture and a console on each display.

picture() {
	echo 1 >"$SYSFS/dither"
	# Dark dots would make a negative.
	[ "$DRIVEN" != dark ] || echo 1 >"$SYSFS/invert"
	draw "$FB" write "/pictures/$SIZE-$DOTS.ppm" >/dev/null
	snap "$name-picture"
	echo 0 >"$SYSFS/dither"
	echo 0 >"$SYSFS/invert"
}

text() {
	local lines='\fПривет, 21°C\n/dev/lcd0'

	[ "$SIZE" != 16x1 ] || lines='\fOne row of 8 + 8'
	draw /dev/lcd0 text "$(printf %b "$lines")" >/dev/null
	snap "$name-text"
}

# type_in COMMAND...: each after a prompt, with its output.
type_in() {
	local command

	for command; do
		printf '\033[1;32m#\033[0m %s\n' "$command"
		sh -c "$command"
	done
}

console() {
	console_on
	case $SIZE in
	16x1) printf %s "$(uname -sm)" ;;
	16x2) printf %s "$(type_in 'uname -sm')" ;;
	*x32) printf %s "$(type_in 'uname -s' 'uname -m')" ;;
	40x4) printf %s "$(type_in 'uname -sm' 'cut -c-39 /proc/version')" ;;
	*x64) type_in 'uname -s' 'uname -m' 'echo hello' ;;
	*x128 | *x160) type_in 'uname -sm' 'cat /proc/fb' 'ls /sys/fs' 'ls /dev/fb?' ;;
	*) type_in 'uname -sm' 'cat /proc/fb' 'head -5 /proc/meminfo' 'ls /sys' 'ls /sys/fs' ;;
	esac <>"$CONSOLE" >&0
	draw "$FB" sync
	snap "$name-console"
	console_off
}

show() {
	case $PANEL in *-sub) name=$ROW-sub ;; *) name=$ROW ;; esac
	if [ "$DOTS" = cells ]; then text; else picture; fi
	console
}

load
each_row show
