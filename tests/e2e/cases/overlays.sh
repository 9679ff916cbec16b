# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Each module as its shipped overlay sets it up: drawing, traffic and rmmod.

drawing() {
	expect_backend 'BCM2835 registers'
	paint_picture blank
	draw "$FB" sync
	expect_picture 'starts on, and blank'

	expect_frame 'write() and fsync()'
	expect_state 'at most one set and one clear put a byte on the pins' most_stores = 1

	new_picture
	draw "$FB" map picture.ppm
	settle
	expect_picture 'mmap() and exit at once'

	new_picture
	draw "$FB" kill picture.ppm || [ $? = 137 ]
	settle
	expect_picture 'SIGKILL straight after drawing'
}

idling() {
	local before

	before=$(counter flushes)
	sleep 10
	look
	expect_state 'no traffic while idle' writes = 0
	check "$PANEL: no flush while idle" test "$(counter flushes)" = "$before"
}

blanking() {
	echo 4 >"$SYSFS/blank"
	draw "$FB" sync
	look
	expect_state 'off when blanked' on = 0
	new_picture
	write_picture
	look
	expect_state 'no traffic while blanked' writes = 0
	echo 0 >"$SYSFS/blank"
	draw "$FB" sync
	expect_picture 'unblanking shows what was drawn meanwhile'
}

console_text() {
	local colour

	white_console_on
	printf 'Hello, parlcd!\n0123456789 #$%%&' >"$CONSOLE"
	expect_console 'console text'
	if [ "$PANEL" != tm0255akfw ]; then
		printf '\n' >"$CONSOLE"
		for colour in 1 2 3 4 5 6 7; do
			printf '\033[0;3%dmd\033[1mB' $colour
		done >"$CONSOLE"
		expect_console 'every console colour is readable'
	fi
	console_off
}

graphic_traffic() {
	write_limits "$PANEL"
	expect_frame 'a random frame'
	expect_state "that takes at most $FRAME_WRITES writes" writes -le "$FRAME_WRITES"
	write_picture
	draw "$FB" map picture.ppm
	settle
	look
	expect_state 'the same frame again takes no write' writes = 0
	one_pixel write 37 21
	one_pixel map $((WIDTH - 1)) $((HEIGHT - 1))

	white_console_on
	print_lines $((HEIGHT / 8))
	look
	print_lines "$SCROLLS"
	expect_console "the console after $SCROLLS scrolls"
	expect_state "they take at most $LINE_WRITES writes each on average" \
		writes -le $((SCROLLS * LINE_WRITES))
	console_off
	expect_frame 'a frame after scrolling'
}

character_device() {
	draw /dev/lcd0 text "$(printf '\fПривет, 21°C')" >took
	# The ROM has one shape for Cyrillic and Latin р and е, and no degree sign.
	expect_text '/dev/lcd0 takes UTF-8' 'Пpивeт, 21▒C' ''
	draw /dev/lcd0 text "$(printf '\033[Lx9y0;2')" >took
	expect_text 'a changed character' 'Пpивeт, 22▒C' ''
	expect_state "that takes at most $CHARACTER_WRITES writes" writes -le "$CHARACTER_WRITES"

	console_on
	printf 'one\ntwo' >"$CONSOLE"
	expect_console 'the console takes the glass back'
	printf '\033[1;2Hx' >"$CONSOLE"
	expect_console 'a changed console character'
	expect_state "that takes at most $CHARACTER_WRITES writes" writes -le "$CHARACTER_WRITES"
	console_off
}

both_at_once() {
	use tm0255akfw-sub
	new_picture
	mv picture.ppm sub.ppm
	draw "$FB" rounds sub.ppm 60 &
	use tm0255akfw
	new_picture
	draw "$FB" rounds picture.ppm 20
	wait $!
	settle
	expect_picture 'drawn while the sub display is'
	use tm0255akfw-sub
	mv sub.ppm picture.ppm
	expect_picture 'drawn while the main display is'
}

for module in $MODULES; do
	load
	plug "$module"
	for step in drawing idling blanking console_text; do
		for_displays "$module" $step
	done
	if [ "$module" = wh1602a ]; then
		character_device
	else
		for_displays "$module" graphic_traffic
	fi
	[ "$module" != tm0255akfw ] || both_at_once

	rmmod parlcd
	for PANEL in $(displays_of "$module"); do
		look
		expect_state 'off after rmmod' on = 0
	done
done
