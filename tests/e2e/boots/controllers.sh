#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# controllers.sh [KERNEL]: the overlays for whole families of modules, as shipped and then
# with each parameter that chooses another kind of module. catalogue.sh has all the modules.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

pi_boot -k "${1-6.12}" -o ks0108 -o sed1520 -o st7920 -o sed1335 -o tft8080 -o oled8080 \
	-c ks0108-192 -c jhd19264a -c mt-12232 -c st7920-192 -c nhd-c12832 -c st7565-6800 \
	-c ssd1322 -c ili9325-wide "controllers-${1-6.12}" "$E2E"/cases/{steps,controllers,rows}.sh
pi_report
