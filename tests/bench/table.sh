# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The benchmark's tables, from what run.sh has measured. $part names the boot.

NAMED=(wg240128d ntm164m21a tm0255akfw tm0255akfw-sub)
WAITING=(wg240128d ntm164m21a wh1602a)
declare -A CHIP=([wg240128d]=LC7981 [ntm164m21a]=T6963C [tm0255akfw]=HM17CM4096
	[tm0255akfw-sub]=S6B0721 [wh1602a]=HD44780)
# The HM17CM4096's bytes, at its datasheet's cycle.
COLOUR_LIMIT=$((128 * 160 * 2 * 90))

# figure ours|peers NAME: what the guest recorded, or nothing.
figure() {
	sed -n "s/^$2 //p" "$BUILD/pi/bench-${part:?}-$1/figures"
}

# wire ours|peers NAME KEY: what the decoder counted for one such event, or nothing.
wire() {
	local snapshot count

	read -r snapshot count <<<"$(figure "$1" "$2.wire")"
	[ -z "$snapshot" ] || RUN=$BUILD/pi/bench-$part-$1 state "$snapshot" "$3" |
		awk "{ printf \"%f\", \$1 / $count }"
}

# heading TITLE [PEER]
heading() {
	printf '\n%-46s %9s %9s %9s %9s\n' "$1" ours "${2-peer}" limit target
}

# row TITLE UNIT OURS PEER LIMIT TARGET: times come in ns. An empty value shows as a dash.
row() {
	awk 'function show(value) {
		if (value == "")
			return "-"
		return ARGV[2] == "ms" ? sprintf("%.2f", value / 1e6) : sprintf("%.7g", value)
	}
	BEGIN {
		printf "  %-44s %9s %9s %9s %9s%s\n", ARGV[1], show(ARGV[3]), show(ARGV[4]),
			show(ARGV[5]), show(ARGV[6]),
			(ARGV[6] != "" && ARGV[3] + 0 > ARGV[6] + 0) ? "  MISSED" : ""
	}' "$@"
}

# subjects NAME: those for which the guest recorded that figure.
subjects() {
	sed -n "s/\.$1 .*//p" "$BUILD/pi/bench-$part-ours/figures"
}

# writes_row SUBJECT NAME TITLE TARGET
writes_row() {
	row "$1, $3" writes "$(wire ours "$1.$2" writes)" "$(wire peers "$1.$2" writes)" '' "$4"
}

memory_rows() {
	local d

	heading 'Kernel memory, KiB, with the framebuffer'
	for d in $(subjects memory); do
		row "$d" KiB $(($(figure ours "$d.memory") / 1024)) '' '' ''
	done
}

# The suites hold every other row of the catalogue to its family's limits.
writes_table() {
	local d FRAME_WRITES PIXEL_WRITES LINE_WRITES

	heading 'Bus writes'
	for d in $(subjects frame.wire); do
		FRAME_WRITES='' PIXEL_WRITES='' LINE_WRITES=''
		write_limits "$d"
		writes_row "$d" frame 'random frame' "$FRAME_WRITES"
		writes_row "$d" same 'same frame again' 0
		writes_row "$d" write 'one pixel by write()' "$PIXEL_WRITES"
		writes_row "$d" map 'one pixel by mmap()' "$PIXEL_WRITES"
		writes_row "$d" lines 'scrolled line' "$LINE_WRITES"
	done
	row 'wh1602a, one character' writes "$(wire ours wh1602a.registers.character writes)" \
		"$(wire peers wh1602a.gpiolib.character writes)" 1 "$CHARACTER_WRITES"

	heading 'Pixels converted for one character'
	for d in $(subjects frame.wire); do
		row "$d" pixels "$(figure ours "$d.pixels")" '' 64 \
			$(($(figure ours "$d.frame_pixels") - 1))
	done
	memory_rows
}

# waiting_rows BACKEND [PERCENT]: frames against the busy times that the models report.
waiting_rows() {
	local d limit

	for d in "${WAITING[@]}"; do
		limit=$(wire ours "$d.$1" busy_ns | cut -d. -f1)
		row "${CHIP[$d]}, $1" ms "$(figure ours "$d.$1.ns")" \
			"$(figure peers "$d.gpiolib.ns")" "$limit" "${2+$((limit * (100 + ${2-0}) / 100))}"
	done
}

# stall_rows BACKEND DISPLAY...
stall_rows() {
	local d

	for d in "${@:2}"; do
		row "${CHIP[$d]-$d}, $1" ms "$(figure ours "$d.$1.stall")" \
			"$(figure peers "$d.gpiolib.stall")" '' 1000000
	done
}

# colour_row BACKEND TARGET
colour_row() {
	row "HM17CM4096, $1" ms "$(figure ours "tm0255akfw.$1.ns")" \
		"$(figure peers tm0255akfw.gpiolib.ns)" $COLOUR_LIMIT "$2"
}

pi3_table() {
	heading 'Emulated Pi 3: a frame, ms'
	colour_row registers $(($(figure peers tm0255akfw.gpiolib.ns) / 8))
	# A quarter above the limit, and then 5% for the margins that jumper wires need.
	row '  of which on the bus' ms "$(figure ours tm0255akfw.registers.bus_ns)" '' \
		$COLOUR_LIMIT $((COLOUR_LIMIT * 125 * 105 / 10000))
	colour_row gpiolib ''
	colour_row mapped ''
	waiting_rows registers 10
	waiting_rows gpiolib

	heading 'Emulated Pi 3: longest without yielding, ms'
	stall_rows registers "${NAMED[@]}" wh1602a
	stall_rows gpiolib "${NAMED[@]}" wh1602a
}

zero_table() {
	heading 'Emulated Pi Zero: a frame, ms'
	colour_row registers 12000000
	row '  of which on the bus' ms "$(figure ours tm0255akfw.registers.bus_ns)" '' \
		$COLOUR_LIMIT ''
	waiting_rows registers 15
	row "$NARROW, strobe_ns=$SLOW_STROBE" ms "$(figure ours "$NARROW.registers.ns")" '' \
		$((240 * 320 * 2 * 2 * SLOW_STROBE)) 60000000

	heading 'Emulated Pi Zero: longest without yielding, ms'
	stall_rows registers "${NAMED[@]}" wh1602a "$NARROW"
}

# tft_rows ROW DEPTH LIMIT TARGET BUS_TARGET SAME_TARGET
tft_rows() {
	row "$1, depth $2" ms "$(figure ours "$1.depth$2.ns")" "$(figure peers "$1.gpiolib.ns")" \
		"$3" "$4"
	row '  of which on the bus' ms "$(figure ours "$1.depth$2.bus_ns")" '' "$3" "$5"
	row '  the same frame again' ms "$(figure ours "$1.same$2.ns")" '' '' "$6"
	row '  and its writes' writes "$(wire ours "$1.same$2" writes)" '' '' 0
}

# each_pixel ROW NAME: a figure divided by the row's pixels.
each_pixel() {
	awk "BEGIN { printf \"%.2f\", $(figure ours "$1.$2") / $(figure ours "$1.frame_pixels") }"
}

# growth_row TITLE NAME: the largest TFT may cost no more for each pixel than the smallest.
growth_row() {
	local most

	most=$(each_pixel "$SMALL" "$2")
	row "$1" each "$(each_pixel "$LARGE" "$2")" "$most" '' "$most"
}

tft_table() {
	local d depth qvga=$((240 * 320 * TFT_CYCLE)) hvga=$((320 * 480 * TFT_CYCLE))

	heading 'Emulated Pi 3: a TFT frame, ms'
	tft_rows "$NARROW" 32 $((2 * qvga)) $(($(figure peers "$NARROW.gpiolib.ns") / 10)) '' ''
	tft_rows "$SMALL" 32 "$qvga" '' '' ''
	tft_rows "$MIDDLE" 32 "$hvga" $(($(figure peers "$MIDDLE.gpiolib.ns") / 10)) \
		$((hvga * 14 / 10)) ''
	for depth in 32 16; do
		tft_rows "$LARGE" $depth '' 40000000 33000000 8000000
	done
	writes_row "$LARGE" lines 'writes for a scrolled line' $((800 * 480 / 10))

	heading 'Emulated Pi 3: longest without yielding, ms'
	for d in $(subjects depth32.stall); do
		row "$d" ms "$(figure ours "$d.depth32.stall")" "$(figure peers "$d.gpiolib.stall")" \
			'' 1000000
	done

	heading 'Emulated Pi 3: for each pixel of 800x480' 240x320
	growth_row 'a new frame, ns' depth32.ns
	growth_row 'the same frame, ns' same32.ns
	growth_row 'kernel memory, bytes' memory
	memory_rows
}

# modelled BOARD DISPLAY HOW FIELD: 1 is the time on the bus, and 2 the chip's busy time.
modelled() {
	sed -n "s/.*modelled $1 $2 $3 //p" "$WORK/modelled.log" | tr -d '\r' | cut -d' ' -f"$4"
}

# modelled_frame BOARD DISPLAY HOW: with the emulated Pi 3's time off the bus.
modelled_frame() {
	local part=pi3

	echo $(($(modelled "$@" 1) + $(figure ours "$2.registers.ns") - \
		$(figure ours "$2.registers.bus_ns")))
}

modelled_table() {
	local board d how limit

	for board in pi4 pi5; do
		heading "Modelled Pi ${board#pi}: a frame, ms"
		row 'HM17CM4096, registers' ms "$(modelled_frame $board tm0255akfw timed)" '' \
			$COLOUR_LIMIT 12000000
		[ $board != pi5 ] || row 'HM17CM4096, gpiolib' ms \
			"$(modelled_frame $board tm0255akfw gpiolib)" '' $COLOUR_LIMIT ''
		for d in "${WAITING[@]}"; do
			limit=$(modelled $board "$d" timed 2)
			row "${CHIP[$d]}, registers" ms "$(modelled_frame $board "$d" timed)" '' \
				"$limit" $((limit * 11 / 10))
		done
	done

	for how in typical slowest; do
		heading "Modelled: polling the $how chip, ms on the bus" unpolled
		for board in zero pi3 pi4 pi5; do
			for d in "${WAITING[@]}"; do
				limit=$(modelled $board "$d" timed 1)
				row "${CHIP[$d]}, $board" ms "$(modelled $board "$d" $how 1)" "$limit" \
					"$(modelled $board "$d" $how 2)" "$limit"
			done
		done
	done

	heading 'Modelled: I2C transfers through a backpack'
	limit=$(modelled backpack wh1602a transfers 2)
	row 'HD44780, a full screen' transfers "$(modelled backpack wh1602a transfers 1)" "$limit" \
		'' "$limit"
}
