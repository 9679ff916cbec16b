# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # measure.sh uses the variables
#
# parlcd's figures, for the part of the benchmark that the command line names.

# times_on BACKEND
times_on() {
	if [ "$PANEL" = wh1602a ]; then screen_time "$1" /dev/lcd0; else frame_times "$1"; fi
}

# The bytes that the kernel has in use from vmalloc and the slabs. The slabs' total
# includes large blocks, which /proc/slabinfo leaves out, so their free room is taken off.
kernel_bytes() {
	local cache

	# RCU may free memory ten seconds late, and each CPU keeps objects and counts of its own.
	sleep 12
	for cache in /sys/kernel/slab/*; do
		[ -L "$cache" ] || echo 1 >"$cache/shrink"
	done
	echo 1 >/proc/sys/vm/stat_refresh
	awk '/^(Slab|VmallocUsed):/ { bytes += $2 * 1024 }
		/: slabdata/ { bytes -= $15 * $6 * 4096 - $2 * $4 }
		END { print bytes }' /proc/meminfo /proc/slabinfo
}

# The memory that unbinding gives back.
unplug_and_weigh() {
	local bound

	bound=$(kernel_bytes)
	unplug "$ROW"
	SUBJECT=$ROW record memory $((bound - $(kernel_bytes)))
}

# rows COMMAND: run it for each display of the rows that the boot has.
rows() {
	local display displays

	for ROW in $(cut -d' ' -f1 /parlcd/rows | uniq); do
		displays=$(grep "^$ROW " /parlcd/rows | cut -d' ' -f2)
		plug_row "$ROW"
		SUBJECT=$ROW
		for display in $displays; do
			use "$display"
			record frame_pixels $((WIDTH * HEIGHT))
			"$1"
			SUBJECT=$ROW-sub
		done
		unplug_and_weigh
	done
}

character_pixels() {
	local before

	console_on
	draw "$FB" sync
	before=$(counter pixels)
	printf x >"$CONSOLE"
	draw "$FB" sync
	record pixels $(($(counter pixels) - before))
	console_off
}

counts() {
	if [ "$PANEL" = wh1602a ]; then screen_time registers /dev/lcd0; else traffic; fi
	character_pixels
}

# at_depth BITS: a new frame, and then the same again.
at_depth() {
	draw "$FB" depth "$1"
	frame_time "depth$1"
	time_frames "same$1" write_picture
	judge "the same frame at depth $1"
	record_wire "same$1" "$FRAMES"
}

tft_times() {
	at_depth 32
	frame_stall depth32
	[ "$ROW" = "$LARGE" ] || return 0
	scroll_traffic
	at_depth 16
}

# with NODE COMMAND...: run it for each display of the node.
with() {
	plug "$1"
	for_displays "$@"
	unplug "$1"
}

load
case $PART in
writes)
	rows counts
	;;
pi3)
	for module in $MODULES; do
		with "$module" times_on registers
		with "$module-gpiolib" times_on gpiolib
	done
	plug tm0255akfw-mapped
	use tm0255akfw
	times_on mapped
	;;
zero)
	for module in $MODULES; do
		with "$module" times_on registers
	done
	plug tft8080 "chip=$NARROW"
	use "$NARROW"
	FRAMES=1
	times_on registers
	;;
tft)
	rows tft_times
	;;
esac
