#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# first-hour.sh [KERNEL]: the README's own commands, on a Pi with no HDMI and a
# stock command line. Those before the reboot run here, on the Pi's files.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/install/lite.sh
. "$TOP/tests/install/lite.sh"

kernel=${1-6.12}
files=$BUILD/first-hour-$kernel

# shellcheck disable=SC2317 # the README calls it
sudo() {
	case $* in
	'apt install '* | reboot) ;;
	'make install') lite_install "$files" ;;
	'tee -a /'*) cat >>"$files$3" ;;
	*) die "the README has a step that this test does not know: sudo $*" ;;
	esac
}

steps=$(sed -n '/^    sudo apt install/,/^$/p' "$TOP/README.md")
eval "$(sed '/sudo reboot/q' <<<"$steps")"
unset -f sudo
sed '1,/sudo reboot/d' <<<"$steps" >"$files/after-reboot"

pi_boot -k "$kernel" -d none -m fixed -r "$(lite_programs "$kernel")" -r "$files" \
	-o "$(sed -n 's/^dtoverlay=//p' "$files/boot/firmware/config.txt")" \
	"first-hour-$kernel" "$E2E"/cases/{lite,first-hour}.sh
pi_report
