#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fbtft.sh [KERNEL]: test the TFT models, not parlcd, with drivers that people run on real panels.
# Long: fbtft sets each pin by itself.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/e2e/peers.sh
. "$E2E/peers.sh"

shows_frame() {
	shows "$1" "$1-drawn.ppm"
}

# fbtft's "rotate" is anticlockwise.
shows_turned_left() {
	pamflip -ccw "$1-drawn.ppm" >expected.ppm && shows "$1" expected.ppm
}

# Its only breaches: the panel shows noise when it comes on, and an ST7789 again under a new
# address mode.
pi_no_breach() {
	has st7789v-upright breaches = 2 && has st7789v-turned breaches = 2 &&
		has ili9325-upright breaches = 1 && has ili9325-turned breaches = 1 &&
		! grep -H '^first_breach' ./*.state | grep -v 'power-on noise'
}

# The model is the same under every kernel.
[ "${1-6.12}" = 6.12 ] || exit 0
need netpbm
build_peers 6.12 "$BUILD/fbtft"
pi_boot -r "$BUILD/fbtft" -o "$E2E/boards/fbtft.dts" fbtft "$E2E/cases/fbtft.sh"
pi_report
