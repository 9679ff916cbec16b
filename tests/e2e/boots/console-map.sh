#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# console-map.sh [KERNEL]: which of a TM0255AKFW's displays gets the first console, and keeps it.
# Long: each command line takes a boot.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

# boot NAME SCREEN WORDS
boot() {
	pi_boot -k "$kernel" -d "$2" -a "$3" -o tm0255akfw "console-map-$1-$kernel" \
		"$E2E"/cases/{steps,console-map}.sh
	pi_report || status=1
}

kernel=${1-6.12}
status=0
boot hdmi 320x240 'fbcon=map:10 EXPECT=tm0255akfw'
boot headless none EXPECT=tm0255akfw
# What the manual warns of: without HDMI, the sub display is fb1.
boot headless-mapped none 'fbcon=map:10 EXPECT=tm0255akfw-sub'
exit $status
