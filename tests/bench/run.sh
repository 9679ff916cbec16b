#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Measure parlcd against the kernel's fbtft and hd44780 drivers, and print tables.
# Documentation/performance.rst explains the rows. From the environment:
#
#   PARTS   some of: writes pi3 zero tft modelled (all). The last uses pi3's figures.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/e2e/peers.sh
. "$E2E/peers.sh"
# shellcheck source=tests/e2e/cases/limits.sh
. "$E2E/cases/limits.sh"
# shellcheck source=tests/bench/tfts.sh
. "$TOP/tests/bench/tfts.sh"
# shellcheck source=tests/bench/table.sh
. "$TOP/tests/bench/table.sh"

ALL='writes pi3 zero tft modelled'
HERE=$TOP/tests/bench
WORK=$BUILD/bench

# boot ours|peers KERNEL OPTION...
boot() {
	pi_boot -k "$2" -t 1800 -r "$WORK/root-$2" -a "PART=$part" "${@:3}" "bench-$part-$1" \
		"$E2E"/cases/{steps,limits}.sh "$HERE"/{tfts,measure,"$1"}.sh
}

# emulate KERNEL SHIFT OPTION...: the options are for parlcd's boot.
emulate() {
	need_compiler "$(kernel_arch "$1")"
	quiet build_peers "$1" "$WORK/root-$1"
	"${CROSS_COMPILE}gcc" -O2 -Wall -Werror -static -o "$WORK/root-$1/stall" "$HERE/stall.c"

	boot ours "$1" -s "$2" "${@:3}"
	quiet pi_report || die "parlcd failed while it was measured"
	boot peers "$1" -s "$2" -o "$HERE/peers.dts" \
		-m syscopyarea -m sysfillrect -m sysimgblt -m fb_sys_fops
	pi_finished >&2 || die "the peers failed while they were measured"
}

# The catalogue's first module of each family, on sixteen wires too if it can have them.
mapfile -t FAMILIES < <("$CATALOGUE" family name wide |
	awk '!seen[$1]++ { print $2; if ($3 == "yes") print $2 "-wide" }')

measure() {
	local named=(-o wg240128d -o ntm164m21a -o tm0255akfw -o wh1602a)

	case $part in
	writes) emulate 6.12 4 "${FAMILIES[@]/#/-c}" ;;
	pi3) emulate 6.12 0 "${named[@]}" -o "$E2E/boards/variants.dts" -o "$E2E/boards/mapped.dts" ;;
	zero) emulate 6.1-armel 0 "${named[@]}" -o "tft8080,chip=$NARROW,strobe_ns=$SLOW_STROBE" ;;
	tft) emulate 6.12 0 -c "$NARROW" -c "$SMALL" -c "$MIDDLE" -c "$LARGE" ;;
	modelled)
		[ -e "$BUILD/pi/bench-pi3-ours/figures" ] || part=pi3 measure
		BENCH=1 FILTER='modelled.*' quiet "$TOP/tests/kunit/run.sh"
		cp "$BUILD/kunit/console.log" "$WORK/modelled.log"
		;;
	*) die "PARTS takes some of: $ALL" ;;
	esac
}

need make
mkdir -p "$WORK" "$TOP/out"
{
	echo 'No real hardware. Emulated: QEMU, at one instruction a nanosecond.'
	echo 'Modelled: the simulated board, with a cost for each register access.'
	echo 'Peers: fbtft st7735r (128x160), uc1701 (102x64), st7789v and ili9486; hd44780.'
	for part in ${PARTS:-$ALL}; do
		measure >&2
		"${part}_table"
	done
} | tee "$TOP/out/bench.txt"
