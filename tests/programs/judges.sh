# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# On the host: the pictures that the programs are given, and the checks of what they showed.

FRAMES=10

# pictures FOLDER WIDTH HEIGHT: a clip's frames, a photograph that slides up. Programs in
# one boot each take a different one, so that none can pass on what the last left.
pictures() {
	local i

	for ((i = 0; i < FRAMES; i++)); do
		jpegtopnm -quiet "$E2E/demo/astronaut.jpg" |
			pamscale -width "$2" -height $(($3 + 4 * FRAMES)) |
			pamcut -top $((4 * i)) -height "$3" >"$1/$i.ppm"
		pnmtopng "$1/$i.ppm" >"$1/$i.png"
	done
	pbmmake -gray 8 8 | pnminvert | pamscale -quiet -nomix -width "$2" -height "$3" |
		pamdepth -quiet 255 | ppmtoppm >"$1/chessboard.ppm"
}

# shows_clip NAME COUNT: each frame in turn is among the snapshots NAME.0, NAME.1...
shows_clip() {
	local shot frame=0

	for ((shot = 0; shot < $2 && frame < FRAMES; shot++)); do
		! shows "$1.$shot" "$FILES/pictures/$frame.ppm" 2>/dev/null || frame=$((frame + 1))
	done
	[ $frame = $FRAMES ] || die "frame $frame never reached the panel"
}

# shows_shrunk SNAPSHOT PICTURE WIDTH HEIGHT: the picture at that size, in the middle of a
# black TFT. No two scalers agree exactly; the clip's next frame would score about 26 dB.
shows_shrunk() {
	has "$1" on = 1 || return
	pamscale -width "$3" -height "$4" "$2" | pnmpad -black -width 240 -height 320 |
		pnmpsnr -rgb -machine - "$1.ppm" |
		awk '{ print $0, "dB"; good = $1 > 32 && $2 > 32 && $3 > 32 } END { exit !good }'
}

# reads_in_turn NAME COUNT "ROW|ROW"...: each of these patterns in turn matches one of the
# snapshots NAME.0, NAME.1...
reads_in_turn() {
	local name=$1 count=$2 shot

	shift 2
	for ((shot = 0; shot < count && $# > 0; shot++)); do
		# shellcheck disable=SC2053 # a pattern
		[[ $(sed 's/ *$//' "$name.$shot.txt" | paste -sd '|') != $1 ]] || shift
	done
	[ $# = 0 ] || die "the panel never read '$1'"
}

# same_picture A B
same_picture() {
	cmp <(ppmtoppm <"$1") <(ppmtoppm <"$2")
}

# many_colours PICTURE COUNT: it has at least that many.
many_colours() {
	[ "$(ppmhist -noheader "$1" | wc -l)" -ge "$2" ]
}
