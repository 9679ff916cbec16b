# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Measurements that parlcd and its peers both undergo, in the guest. They leave
# "NAME VALUE" lines in the file "figures".

# Times are means over this many frames.
FRAMES=5

record() {
	echo "$PANEL.$1 $2" >>figures
}

# record_wire NAME [COUNT]: the last snapshot holds the traffic of COUNT such events.
record_wire() {
	record "$1.wire" "$SNAPSHOT ${2-1}"
}

count_writes() {
	settle
	look
	record_wire "$@"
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
	paint picture.ppm flip 70 50
	draw "$FB" map picture.ppm 70 50
	count_writes map

	console_on
	print_lines $((HEIGHT / 8))
	look
	print_lines "$SCROLLS"
	count_writes lines "$SCROLLS"
	console_off
}

# frame_time BACKEND: leaves the last frame in picture.ppm.
frame_time() {
	local total=0

	new_picture
	write_picture
	look
	for _ in $(seq $FRAMES); do
		new_picture
		write_picture
		total=$((total + $(cat took)))
	done
	record "$1.ns" $((total / FRAMES))
	look
	record_wire "$1" $FRAMES

	new_picture
	/stall draw "$FB" write picture.ppm >stalled 2>took
	record "$1.stall" "$(cat stalled)"
}

# screen_time BACKEND DEVICE: all 32 characters change each time.
screen_time() {
	local total=0 row

	draw "$2" text "$(printf '\f')" >took
	look
	for row in $(seq $FRAMES); do
		row=$(printf %16s '' | tr ' ' "$row")
		draw "$2" text "$(printf '\033[Lx0y0;%s\033[Lx0y1;%s' "$row" "$row")" >took
		total=$((total + $(cat took)))
	done
	record "$1.ns" $((total / FRAMES))
	expect_text "a full screen, $1" "$row" "$row"
	record_wire "$1" $FRAMES

	draw "$2" text "$(printf '\033[Lx5y0;x')" >took
	count_writes "$1.character"

	row=$(printf %16s '' | tr ' ' z)
	/stall draw "$2" text "$(printf '\033[Lx0y0;%s\033[Lx0y1;%s' "$row" "$row")" >stalled 2>took
	record "$1.stall" "$(cat stalled)"
}

# One CPU does everything, so that stall sees the flushes.
echo 1 >/sys/devices/virtual/workqueue/cpumask
taskset -p 1 $$ >/dev/null
: >figures
trap 'send figures figures' EXIT
