#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Draw on the modules of an emulated Pi, and leave PNGs of their panels in out/.
# MODULE chooses one row of the catalogue, and IMAGE a PNG or JPEG to show.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

WORK=$BUILD/demo
SHEET_WIDTH=1420

# upright JPEG: the pamflip transforms that undo a camera's orientation.
upright() {
	case $(jpegtopnm -dumpexif <"$1" 2>&1 >/dev/null | sed -n 's/^Orientation *: //p') in
	'rotate 90') echo transpose,leftright ;;
	'rotate 180') echo leftright,topbottom ;;
	'rotate 270') echo transpose,topbottom ;;
	*) echo leftright,leftright ;;
	esac
}

from_png() {
	pngtopam -quiet -mix -background white <"$1"
}

from_jpeg() {
	local transforms

	transforms=$(upright "$1") && jpegtopnm -quiet <"$1" | pamflip -xform "$transforms"
}

# decode_image FILE: as a PPM. The name may lie, so go by the first bytes.
decode_image() {
	local format

	case $(od -An -tx1 -N3 <"$1") in
	' 89 50 4e') format=png ;;
	' ff d8 ff') format=jpeg ;;
	*) die "IMAGE=$1 is neither a PNG nor a JPEG" ;;
	esac
	{ "from_$format" "$1" | ppmtoppm | pamdepth -quiet 255; } 2>/dev/null ||
		die "IMAGE=$1 is a damaged or unsupported ${format^^}"
}

# fit WIDTH HEIGHT: the user's image is shown whole, and ours fills the panel.
fit() {
	# A strip from the top would miss the face.
	local skip=$(($1 < 3 * $2 ? 0 : $1 * 27 / 100 - $2 / 2))

	if [ -n "${IMAGE-}" ]; then
		pamscale -xyfit "$1" "$2" | pnmpad -black -width "$1" -height "$2"
	else
		pamscale -xyfill "$1" "$2" |
			pamcomp -align center -yoff $((-skip)) - <(ppmmake black "$1" "$2")
	fi
}

# tile SNAPSHOT PITCH: its rendering under its name. Prints the height, width and file.
tile() {
	local file=$WORK/tile-$1.ppm

	"$TOOLS/render" "${1%-*}" "$RUN/$1.ppm" "$WORK/small.ppm" "$2"
	pamcat -white -topbottom -jleft <(pbmtext -builtin fixed "${1%-*}") "$WORK/small.ppm" |
		pnmpad -white -left 8 -right 8 -bottom 4 >"$file"
	pamfile -size "$file" | awk -v file="$file" '{ print $2, $1, file }'
}

# A tile for each family's first display and each of characters: pictures and consoles by turns.
tiles() {
	local name display size dots pitch snapshots count=0

	while read -r name display size dots _; do
		[[ $display != *-sub ]] || name+=-sub
		snapshots=(picture console)
		pitch=2
		[ $((${size/x/*})) -le $((240 * 128)) ] || pitch=1
		[ "$dots" != cells ] || snapshots=(text console) pitch=3
		# Only a picture shows greys or colours.
		[[ $dots == mono || $dots == cells ]] || snapshots=(picture picture)
		tile "$name-${snapshots[count++ % 2]}" $pitch
	done < <(awk '$4 == "cells" || $2 ~ /-sub$/ || !seen[$5]++' <<<"$displays")
}

# The whole range in one picture: the tiles on shelves, the tallest first.
sheet() {
	local shelf shelves=()

	while read -ra shelf; do
		shelves+=("$WORK/shelf-${#shelves[@]}.ppm")
		pamcat -white -leftright -jtop "${shelf[@]}" >"${shelves[-1]}"
	done < <(tiles | sort -snr | awk -v room=$SHEET_WIDTH '
		{ for (i = 0; used[i] && used[i] + $2 > room; i++); used[i] += $2; on[i] = on[i] " " $3 }
		END { for (i = 0; i in on; i++) print on[i] }')
	pamcat -white -topbottom -jleft "${shelves[@]}"
}

# The rows to draw on: MODULE, which may be an overlay's name, or all that look different.
choose_rows() {
	"$CATALOGUE" name overlay family size driven | awk -v chosen="${MODULE-}" '
		chosen == "" && !seen[$3, $4, $5]++ { print $1 }
		$1 == chosen { row = $1 }
		row == "" && index($2 ",", chosen ",") == 1 { row = $1 }
		END { if (row != "") print row }'
}

chosen=$(choose_rows)
[ -n "$chosen" ] || die "MODULE=$MODULE: choose one of $("$CATALOGUE" name | xargs)"
displays=$(for row in $chosen; do pi_row "$row" name display size dots family; done)
[ -z "${IMAGE-}" ] || grep -qvw cells <<<"$displays" ||
	die "the $MODULE shows characters, not an IMAGE"
image=${IMAGE:-$E2E/demo/astronaut.jpg}
[[ -f $image && -r $image ]] || die "IMAGE=$image: no such file can be read"

need netpbm
rm -rf "$WORK"
mkdir -p "$WORK/root/pictures" "$TOP/out"
decode_image "$image" >"$WORK/image.ppm"
while read -r _ _ size dots _; do
	[ "$dots" != cells ] || continue
	# Dithered dots mix as light does, which makes mid tones too pale.
	if [ "$dots" = mono ]; then gamma=0.6; else gamma=1; fi
	fit "${size%x*}" "${size#*x}" <"$WORK/image.ppm" |
		pnmgamma $gamma >"$WORK/root/pictures/$size-$dots.ppm"
done <<<"$displays"

options=()
for row in $chosen; do
	options+=(-c "$row")
done
pi_boot "${options[@]}" -r "$WORK/root" -t 1800 demo "$E2E/demo/guest.sh"
quiet pi_report || die "the demo failed"

say "the panels, decoded from the emulated GPIO pins:"
for path in "$RUN"/*-{picture,text,console}.ppm; do
	[ -e "$path" ] || continue
	name=$(basename "$path" .ppm)
	"$TOOLS/render" "${name%-*}" "$path" "$WORK/$name.ppm"
	pnmtopng -quiet "$WORK/$name.ppm" >"$TOP/out/$name.png"
	echo "out/$name.png"
done
if [ -z "${MODULE-}" ]; then
	# A palette keeps the file small.
	sheet >"$WORK/sheet.ppm"
	pnmremap -quiet -mapfile=<(pnmcolormap -quiet -meanpixel 256 "$WORK/sheet.ppm") \
		"$WORK/sheet.ppm" | pnmtopng -quiet -compression 9 >"$TOP/out/demo.png"
	echo out/demo.png
fi
