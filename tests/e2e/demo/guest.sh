# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The demo inside the Pi: a picture and a console on each module of $SHOW.

picture() {
	echo 1 >"$SYSFS/dither"
	# On positive glass a driven dot is dark, which would make a negative.
	case $PANEL in ntm164m21a | tm0255akfw-sub) echo 1 >"$SYSFS/invert" ;; esac
	draw "$FB" write "/pictures/$PANEL.ppm" >/dev/null
	snap "$PANEL-picture"
	echo 0 >"$SYSFS/dither"
	echo 0 >"$SYSFS/invert"
}

text() {
	draw /dev/lcd0 text "$(printf '\fПривет, 21°C\n/dev/lcd0')" >/dev/null
	snap "$PANEL-text"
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
	case $PANEL in
	wh1602a) printf %s "$(type_in 'uname -sm')" ;;
	tm0255akfw-sub) type_in 'uname -s' 'uname -m' 'echo hello' ;;
	*) type_in 'uname -sm' 'cat /proc/fb' 'ls /sys/fs' 'ls /dev/fb?' ;;
	esac <>"$CONSOLE" >&0
	draw "$FB" sync
	snap "$PANEL-console"
	console_off
}

load
for module in $(echo "$SHOW" | tr , ' '); do
	plug "$module"
	for display in $(displays_of "$module"); do
		use "$display"
		if [ "$display" = wh1602a ]; then text; else picture; fi
		console
	done
	unplug "$module"
done
