# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: the real SDL 1.2 with SDL_DOUBLEBUF, which maps the framebuffer once and
# only then asks for a second buffer and its depth.

# play DEPTH GAME'S-DEPTH
play() {
	local number

	draw "$FB" depth "$1"
	rm -f shown.*
	# shellcheck disable=SC2086 # a command with its arguments
	start env DEPTH="$2" $RECIPE sdl1
	for number in 0 1 2; do
		wait_until test -e shown.$number
		expect_photograph $number "SDL 1.2 flips to frame $number, at depth $2 from $1"
		rm shown.$number
	done
	wait $!
}

start_udev
play 16 16
play 16 32
play 32 16
