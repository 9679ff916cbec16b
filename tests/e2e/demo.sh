#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Draw on the modules of an emulated Pi, and leave PNGs of their glass in out/.
# MODULE chooses one module, and IMAGE a PNG or JPEG to show.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

ALL=(wg240128d ntm164m21a tm0255akfw wh1602a)
declare -A SIZES=([wg240128d]='240 128' [ntm164m21a]='160 128' [tm0255akfw]='128 160'
	[tm0255akfw-sub]='96 64')
WORK=$BUILD/demo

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

# fit WIDTH HEIGHT: the user's image is shown whole, and ours fills the glass.
fit() {
	if [ -n "${IMAGE-}" ]; then
		pamscale -xyfit "$1" "$2" | pnmpad -black -width "$1" -height "$2"
	else
		pamscale -xyfill "$1" "$2" |
			pamcomp -align center -valign top - <(ppmmake black "$1" "$2")
	fi
}

# captioned SNAPSHOT: its rendering, with the name above.
captioned() {
	pamcat -white -topbottom -jleft <(pbmtext "${1%-*}" | pamenlarge 2) "$WORK/$1.ppm" |
		pnmpad -white -left 12 -right 12 -bottom 12
}

beside() {
	pamcat -white -leftright -jtop "$@"
}

above() {
	pamcat -white -topbottom -jleft "$@"
}

# All five displays in one picture.
sheet() {
	above <(beside <(captioned wg240128d-picture) <(captioned ntm164m21a-console)) \
		<(beside <(captioned tm0255akfw-picture) \
			<(above <(beside <(captioned tm0255akfw-sub-picture) \
					<(captioned tm0255akfw-sub-console)) \
				<(captioned wh1602a-console) <(captioned wh1602a-text)))
}

modules=()
for module in "${ALL[@]}"; do
	[ "${MODULE:-$module}" != "$module" ] || modules+=("$module")
done
[ ${#modules[@]} != 0 ] || die "MODULE=$MODULE: choose one of ${ALL[*]}"
[[ -z ${IMAGE-} || ${modules[*]} != wh1602a ]] || die "the wh1602a shows characters, not an IMAGE"
image=${IMAGE:-$E2E/demo/astronaut.jpg}
[[ -f $image && -r $image ]] || die "IMAGE=$image: no such file can be read"

need netpbm
rm -rf "$WORK"
mkdir -p "$WORK/root/pictures" "$TOP/out"
decode_image "$image" >"$WORK/image.ppm"
for display in "${!SIZES[@]}"; do
	read -r width height <<<"${SIZES[$display]}"
	# Dithered dots mix as light does, which makes mid tones too pale.
	if [ "$display" = tm0255akfw ]; then gamma=1; else gamma=0.6; fi
	fit "$width" "$height" <"$WORK/image.ppm" |
		pnmgamma $gamma >"$WORK/root/pictures/$display.ppm"
done

pi_boot "${modules[@]/#/-o}" -r "$WORK/root" -a "SHOW=$(IFS=, && echo "${modules[*]}")" \
	demo "$E2E/demo/guest.sh"
quiet pi_report || die "the demo failed"

say "the glass, decoded from the emulated GPIO pins:"
for path in "$RUN"/*-{picture,text,console}.ppm; do
	[ -e "$path" ] || continue
	name=$(basename "$path" .ppm)
	"$TOOLS/render" "${name%-*}" "$path" "$WORK/$name.ppm"
	pnmtopng -quiet "$WORK/$name.ppm" >"$TOP/out/$name.png"
	echo "out/$name.png"
done
if [ -z "${MODULE-}" ]; then
	sheet | pnmtopng -quiet -compression 9 >"$TOP/out/demo.png"
	echo out/demo.png
fi
