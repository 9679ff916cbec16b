# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # steps.sh uses the variables
#
# Each family's overlay with its defaults: pictures, the console and their traffic.

LINES=4

# family NODE DISPLAY FRAME PIXEL LINE: the last three are the most writes allowed.
family() {
	plug "$1"
	use "$2"
	PIXEL_WRITES=$4

	expect_frame 'a random frame'
	expect_state "that takes at most $3 writes" writes -le "$3"
	write_picture
	look
	expect_state 'the same frame again takes no write' writes = 0
	one_pixel write 37 21

	console_on
	printf '\033[1;37m%s' "$(random_lines $((HEIGHT / 8)))" >"$CONSOLE"
	expect_console 'a console full of text'
	print_lines $LINES
	expect_console "the console after $LINES scrolls"
	expect_state "they take at most $5 writes each on average" writes -le $((LINES * $5))
	console_off

	unplug "$1"
	look
	expect_state 'off after unbinding' on = 0
}

load
# A frame may take 2% more than its bytes and the least addressing.
family ks0108 ks0108 $(((1024 + 8) * 102 / 100)) 3 140
family sed1520 sed1520 $(((488 + 8) * 102 / 100)) 3 134
family st7920 st7920 $(((1024 + 64) * 102 / 100)) 4 280
family sed1335 sed1335 $(((9600 + 4) * 102 / 100)) 5 330
family oled8080 ssd1306 $(((1024 + 24) * 102 / 100)) 4 140
family tft8080 ili9341 $(((153600 + 1) * 102 / 100)) 13 $((153600 / 10))
