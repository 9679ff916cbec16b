#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# parameters.sh [KERNEL]: overlay parameters that add nodes, undo each other or name a file.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

pi_boot -k "${1-6.12}" -m gpio_backlight -m fixed \
	-o tm0255akfw,boost=4,contrast=125,pin_bl=18,sub_pin_bl=18 \
	-o wg240128d,pin_vee=17,no_reset,pin_reset=27,no_cs,pin_cs=22 \
	-o ntm164m21a,dual_scan=off -o tft8080,width=32,height=40,firmware=panel.bin \
	-o st7565,keep "parameters-${1-6.12}" "$E2E/cases/parameters.sh"
pi_report
