#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Measure parlcd against the kernel's fbtft and hd44780 drivers, and print a
# table. Documentation/performance.rst explains the rows.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/e2e/cases/limits.sh
. "$E2E/cases/limits.sh"

BENCH=$TOP/tests/bench
WORK=$BUILD/bench
GRAPHIC=(wg240128d ntm164m21a tm0255akfw tm0255akfw-sub)
declare -A CHIP=([wg240128d]=LC7981 [ntm164m21a]=T6963C [tm0255akfw]=HM17CM4096
	[tm0255akfw-sub]=S6B0721 [wh1602a]=HD44780)
# Bytes of controller RAM behind the glass, and behind a pixel.
declare -A RAM=([wg240128d]=3840 [ntm164m21a]=2560 [tm0255akfw]=40960 [tm0255akfw-sub]=768
	[wh1602a]=96)
declare -A PIXEL=([wg240128d]=1 [ntm164m21a]=1 [tm0255akfw]=2 [tm0255akfw-sub]=1)
# The least time from a byte's first strobe edge to its last; two nibbles on the HD44780.
declare -A STROBE_NS=([wg240128d]=450 [ntm164m21a]=80 [wh1602a]=1340)
HM17CM4096_CYCLE_NS=90

# Fill $WORK/root with the peers' modules and the stall tool.
build() {
	local source kernel

	need make
	need_compiler arm64
	source=$("$TOP/tests/scripts/kernel.sh" source 6.12)/drivers
	kernel=$("$TOP/tests/scripts/kernel.sh" stock 6.12)
	say "building fbtft and hd44780"
	mkdir -p "$WORK/peers" "$WORK/root"
	cp -p "$source"/staging/fbtft/{fbtft*,internal.h,fb_st7735r.c,fb_uc1701.c} \
		"$source"/auxdisplay/{charlcd,hd44780}*.[ch] "$WORK/peers"
	# Debian's fb_info has no bl_dev. These nodes have no backlight, so it stays NULL.
	sed -i -E '1i static struct backlight_device *no_backlight;
		s/(par->info|fb_info)->bl_dev/no_backlight/g' "$WORK/peers/fbtft-core.c"
	cat >"$WORK/peers/Kbuild" <<-EOF
		obj-m := fbtft.o fb_st7735r.o fb_uc1701.o charlcd.o hd44780_common.o hd44780.o
		fbtft-y := fbtft-core.o fbtft-sysfs.o fbtft-bus.o fbtft-io.o
	EOF
	quiet make -C "$kernel/build" M="$WORK/peers" ARCH=arm64 CC="${CROSS_COMPILE}gcc" \
		CONFIG_DEBUG_INFO_BTF_MODULES= -j"$JOBS" modules
	cp "$WORK"/peers/*.ko "$WORK/root"
	"${CROSS_COMPILE}gcc" -O2 -Wall -Werror -static -o "$WORK/root/stall" "$BENCH/stall.c"
}

# measure ours|peers OPTION...
measure() {
	pi_boot -s 0 -t 1200 -r "$WORK/root" "${@:2}" "bench-$1" \
		"$E2E"/cases/{steps,limits}.sh "$BENCH/measure.sh" "$BENCH/$1.sh"
}

# figure ours|peers NAME: what the guest recorded, or nothing.
figure() {
	sed -n "s/^$2 //p" "$BUILD/pi/bench-$1/figures"
}

# wire ours|peers NAME KEY: what the decoder counted for one such event, or nothing.
wire() {
	local snapshot count

	read -r snapshot count <<<"$(figure "$1" "$2.wire")"
	[ -z "$snapshot" ] ||
		RUN=$BUILD/pi/bench-$1 state "$snapshot" "$3" | awk "{ printf \"%f\", \$1 / $count }"
}

heading() {
	printf '\n%-46s %9s %9s %9s %9s\n' "$1" ours peer limit target
}

# row TITLE UNIT OURS PEER LIMIT TARGET: times come in ns. An empty value shows as a dash.
row() {
	awk 'function show(value) {
		if (value == "")
			return "-"
		return ARGV[2] == "ms" ? sprintf("%.2f", value / 1e6) : sprintf("%.6g", value)
	}
	BEGIN {
		printf "  %-44s %9s %9s %9s %9s%s\n", ARGV[1], show(ARGV[3]), show(ARGV[4]),
			show(ARGV[5]), show(ARGV[6]),
			(ARGV[6] != "" && ARGV[3] + 0 > ARGV[6] + 0) ? "  MISSED" : ""
	}' "$@"
}

# writes_row DISPLAY NAME TITLE LIMIT TARGET
writes_row() {
	row "${CHIP[$1]}, $3" writes "$(wire ours "$1.$2" writes)" "$(wire peers "$1.$2" writes)" \
		"$4" "$5"
}

traffic_rows() {
	local d

	heading 'Bus writes'
	for d in "${GRAPHIC[@]}"; do
		write_limits "$d"
		writes_row "$d" frame 'random frame' "${RAM[$d]}" "$FRAME_WRITES"
		writes_row "$d" same 'same frame again' 0 0
		writes_row "$d" write 'one pixel by write()' "${PIXEL[$d]}" "$PIXEL_WRITES"
		writes_row "$d" map 'one pixel by mmap()' "${PIXEL[$d]}" "$PIXEL_WRITES"
		writes_row "$d" lines 'scrolled line' '' "$LINE_WRITES"
	done
	writes_row wh1602a gpiolib.character 'one character' 1 "$CHARACTER_WRITES"
}

# The sum of the busy times that the model says a frame incurs, in whole ns.
waits() {
	wire ours "$1" busy_ns | cut -d. -f1
}

time_rows() {
	local limit=$((RAM[tm0255akfw] * HM17CM4096_CYCLE_NS)) peer target bytes d backend

	heading 'Colour frame, ms'
	peer=$(figure peers tm0255akfw.gpiolib.ns)
	target=$((peer / 4))
	for backend in registers gpiolib mapped; do
		row "HM17CM4096, $backend" ms "$(figure ours tm0255akfw.$backend.ns)" \
			"$peer" "$limit" "$target"
		target=
	done

	heading 'Frame against its required waits, ms'
	for d in wg240128d ntm164m21a wh1602a; do
		for backend in registers gpiolib; do
			limit=$(waits $d.$backend)
			row "${CHIP[$d]}, $backend" ms "$(figure ours $d.$backend.ns)" '' \
				"$limit" $((limit * 11 / 10))
		done
	done

	heading 'The same as time a byte beyond the wait, ns'
	for d in wg240128d ntm164m21a wh1602a; do
		for backend in registers gpiolib; do
			limit=$(waits $d.$backend)
			bytes=$(wire ours $d.$backend writes | cut -d. -f1)
			row "${CHIP[$d]}, $backend" ns \
				$((($(figure ours $d.$backend.ns) - limit) / bytes)) '' "${STROBE_NS[$d]}" ''
		done
	done

	heading 'WH1602A full screen on four wires, ms'
	peer=$(figure peers wh1602a.gpiolib.ns)
	for backend in registers gpiolib; do
		row "HD44780, $backend" ms "$(figure ours wh1602a.$backend.ns)" "$peer" \
			"$(waits wh1602a.$backend)" $((peer / 2))
	done

	heading 'Longest stretch without yielding, ms'
	for d in "${GRAPHIC[@]}" wh1602a; do
		for backend in registers gpiolib; do
			row "${CHIP[$d]}, $backend" ms "$(figure ours "$d.$backend.stall")" \
				"$(figure peers "$d.gpiolib.stall")" '' 1000000
		done
	done
}

cost_rows() {
	local d

	heading 'Pixels converted for one character'
	for d in "${GRAPHIC[@]}" wh1602a; do
		row "${CHIP[$d]}" pixels "$(figure ours "$d.pixels")" '' 64 \
			$(($(figure ours "$d.frame_pixels") - 1))
	done
	heading 'Memory beyond the framebuffer, bytes'
	for d in "${GRAPHIC[@]}" wh1602a; do
		row "${CHIP[$d]}" bytes "$(figure ours "$d.memory")" '' "${RAM[$d]}" \
			$((3 * RAM[$d] + 16384))
	done
}

build
measure ours -o wg240128d -o ntm164m21a -o tm0255akfw -o wh1602a \
	-o "$E2E/boards/variants.dts" -o "$E2E/boards/mapped.dts"
quiet pi_report || die "parlcd failed while it was measured"
measure peers -o "$BENCH/peers.dts"
pi_finished >&2 || die "the peers failed while they were measured"

mkdir -p "$TOP/out"
{
	echo 'An emulated Raspberry Pi 3, at one instruction a nanosecond; no real hardware.'
	echo 'Peers: fbtft st7735r (128x160) and uc1701 (102x64), and hd44780.'
	traffic_rows
	time_rows
	cost_rows
} | tee "$TOP/out/bench.txt"
