#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# first-hour.sh [KERNEL]: the README's own commands, on a Pi with no HDMI and a
# stock command line. Those before the reboot run here, on the Pi's files. With
# $PAGE, that module's page takes over once the driver is installed.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/install/lite.sh
. "$TOP/tests/install/lite.sh"

kernel=${1-6.12}
name=first-hour${PAGE:+-$PAGE}-$kernel
files=$BUILD/$name

# shellcheck disable=SC2317 # the README calls it
sudo() {
	case $* in
	'apt update' | 'apt install '* | reboot) ;;
	'make install') lite_install "$files" ;;
	'tee -a /'*) cat >>"$files$3" ;;
	*) die "the manual has a step that this test does not know: sudo $*" ;;
	esac
}

# commands FILE FROM TO: the indented lines between two patterns.
commands() {
	sed -n "/$2/,/$3/s/^    //p" "$TOP/$1"
}

# This checkout stands for the clone.
steps=$(commands README.md '^### 3' '^### 4' | grep -v '^git clone \|^cd parlcd$')
if [ -z "${PAGE-}" ]; then
	steps+=$'\n'$(commands README.md '^### 4' '^## ')
else
	steps+=$'\n'$(sed '1,/^Switching it on/d' "$TOP/Documentation/modules/$PAGE.rst" |
		sed -n '2,/^====/s/^    //p')
fi
eval "$(sed '/sudo reboot/q' <<<"$steps")"
unset -f sudo
sed '1,/sudo reboot/d' <<<"$steps" >"$files/after-reboot"

line=$(sed -n 's/^dtoverlay=//p' "$files/boot/firmware/config.txt")
lite_boot "$kernel" "$files" -d none -m fixed -o "$line" \
	-a "MODULE=${line%%,*}" "$name" "$E2E"/cases/{lite,first-hour}.sh
pi_report
