# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Measurements that parlcd and its peers both undergo, in the guest. They leave
# "NAME VALUE" lines in the file "figures".

# Times are means over this many frames. They hardly vary, and are slow to emulate.
FRAMES=2
[ "$PART" != tft ] || FRAMES=1

# Figures go by the display's name, unless SUBJECT gives another.
record() {
	echo "${SUBJECT:-$PANEL}.$1 $2" >>figures
}

# record_wire NAME [COUNT]: the last snapshot holds the traffic of COUNT such events.
record_wire() {
	record "$1.wire" "$SNAPSHOT ${2-1}"
}

is_ours() {
	[ -e "$DEBUGFS/bus_ns" ]
}

# judge TITLE: take a snapshot, and check it if the model is the driver's own chip.
judge() {
	if is_ours; then expect_picture "$1"; else look; fi
}

count_writes() {
	settle
	judge "$1"
	record_wire "$1"
}

traffic() {
	new_picture
	write_picture
	look
	new_picture
	write_picture
	count_writes frame
	write_picture
	count_writes same
	paint picture.ppm flip 37 21
	draw "$FB" write picture.ppm 37 21 >took
	count_writes write
	paint picture.ppm flip 70 29
	draw "$FB" map picture.ppm 70 29
	count_writes map

	# On this part's slow CPU, a larger console would be flushed before it had been redrawn.
	[ $((WIDTH * HEIGHT)) -gt $((240 * 320)) ] || scroll_traffic
}

scroll_traffic() {
	console_on
	printf '\033[1;37m' >"$CONSOLE"
	print_lines $((HEIGHT / 8))
	look
	print_lines "$SCROLLS"
	settle
	paint_picture screen
	judge 'scrolled lines'
	record_wire lines "$SCROLLS"
	console_off
}

# time_frames NAME COMMAND: it takes a frame's number, and leaves its time in "took".
time_frames() {
	local total=0 before=0 frame

	look
	! is_ours || before=$(counter bus_ns)
	for frame in $(seq $FRAMES); do
		"$2" "$frame"
		total=$((total + $(cat took)))
	done
	record "$1.ns" $((total / FRAMES))
	! is_ours || record "$1.bus_ns" $((($(counter bus_ns) - before) / FRAMES))
}

random_frame() {
	new_picture
	write_picture
}

# frame_time NAME
frame_time() {
	! is_ours || draw "$FB" sync
	time_frames "$1" random_frame
	judge "a timed frame, $1"
	record_wire "$1" $FRAMES
}

# frame_stall NAME
frame_stall() {
	new_picture
	/stall draw "$FB" write picture.ppm >stalled 2>took
	record "$1.stall" "$(cat stalled)"
}

# frame_times NAME
frame_times() {
	frame_time "$1"
	frame_stall "$1"
}

# full_screen CHARACTER: it is left in LINE and SCREEN.
full_screen() {
	LINE=$(printf %16s '' | tr ' ' "$1")
	SCREEN=$(printf '\033[Lx0y0;%s\033[Lx0y1;%s' "$LINE" "$LINE")
}

print_screen() {
	full_screen "$1"
	draw "$LCD" text "$SCREEN" >took
}

# screen_time NAME DEVICE: all 32 characters change each time.
screen_time() {
	LCD=$2
	draw "$LCD" text "$(printf '\f')" >took
	time_frames "$1" print_screen
	expect_text "a full screen, $1" "$LINE" "$LINE"
	record_wire "$1" $FRAMES

	draw "$LCD" text "$(printf '\033[Lx5y0;x')" >took
	settle
	look
	record_wire "$1.character"

	# At that part's slow clock, stall would leave the CPU no time for anything else.
	[ "$PART" != writes ] || return 0
	full_screen z
	/stall draw "$LCD" text "$SCREEN" >stalled 2>took
	record "$1.stall" "$(cat stalled)"
}

# One CPU does everything, so that stall sees the flushes.
echo 1 >/sys/devices/virtual/workqueue/cpumask
taskset -p 1 $$ >/dev/null
: >figures
trap 'send figures figures' EXIT
