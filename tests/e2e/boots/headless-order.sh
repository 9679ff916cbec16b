#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# headless-order.sh [KERNEL]: the console on a Pi without HDMI, where vc4 removes the
# firmware's framebuffer before or after the driver loads.
#
# Long: fbcon remembers, so each order takes a boot.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

# boot NAME WORDS
boot() {
	pi_boot -k "$kernel" -o "$E2E/boards/mapped.dts" -a "$2" "headless-$1-$kernel" \
		"$E2E"/cases/{steps,headless-order}.sh
	pi_report || status=1
}

kernel=${1-6.12}
status=0
boot vc4-first 'fbcon=map:01 FIRST=vc4'
boot driver-first 'fbcon=map:01 FIRST=driver'
boot no-map 'FIRST=driver'
[ $status = 0 ]
