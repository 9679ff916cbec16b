# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # the caller uses the variables
#
# The most bus writes allowed, for the tests and the benchmark.

SCROLLS=40
CHARACTER_WRITES=2

# write_limits DISPLAY: for a random frame, one pixel, and a scrolled line.
write_limits() {
	case $1 in
	wg240128d) FRAME_WRITES=3860 PIXEL_WRITES=6 LINE_WRITES=300 ;;
	ntm164m21a) FRAME_WRITES=2590 PIXEL_WRITES=6 LINE_WRITES=560 ;;
	tm0255akfw) FRAME_WRITES=41000 PIXEL_WRITES=12 LINE_WRITES=2200 ;;
	tm0255akfw-sub) FRAME_WRITES=800 PIXEL_WRITES=4 LINE_WRITES=110 ;;
	esac
}
