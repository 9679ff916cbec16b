#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [MODULE...]: Debian's own programs on an emulated Pi, judged by the glass.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

HERE=$TOP/tests/programs
FILES=$BUILD/programs
FRAMES=10
declare -A SIZES=([wg240128d]='240 128' [ntm164m21a]='160 128' [tm0255akfw]='128 160')

# pictures WIDTH HEIGHT: a clip's frames, a photograph that slides up. The other
# programs each take a different one, so that none can pass on what the last left.
pictures() {
	local i

	for ((i = 0; i < FRAMES; i++)); do
		jpegtopnm -quiet "$E2E/demo/astronaut.jpg" |
			pamscale -width "$1" -height $(($2 + 4 * FRAMES)) |
			pamcut -top $((4 * i)) -height "$2" >"$FILES/pictures/$i.ppm"
	done
}

# shows_clip NAME COUNT: each frame in turn is among the snapshots NAME.0, NAME.1...
shows_clip() {
	local shot frame=0

	for ((shot = 0; shot < $2 && frame < FRAMES; shot++)); do
		! shows "$1.$shot" "$FILES/pictures/$frame.ppm" 2>/dev/null || frame=$((frame + 1))
	done
	[ $frame = $FRAMES ] || die "frame $frame never reached the glass"
}

# same_picture A B
same_picture() {
	cmp <(ppmtoppm <"$1") <(ppmtoppm <"$2")
}

need netpbm
root=$("$HERE/root.sh")
[ $# != 0 ] || set -- wg240128d ntm164m21a tm0255akfw wh1602a
status=0
for module; do
	rm -rf "$FILES"
	mkdir -p "$FILES/pictures"
	install -D -m 644 -t "$FILES/etc/udev/rules.d" "$TOP/packaging/60-parlcd.rules"
	scripts=("$E2E/cases/steps.sh" "$HERE/boot.sh")
	if [ "$module" != wh1602a ]; then
		# shellcheck disable=SC2086 # two numbers
		pictures ${SIZES[$module]}
		scripts+=("$HERE/graphics.sh")
	fi
	# Unlike tmpfs, ramfs may take more than half of the memory.
	pi_boot -o "$module" -r "$root" -r "$FILES" -t 900 \
		-a "rootfstype=ramfs fbcon=map:1 vt.global_cursor_default=0 MODULE=$module" \
		"programs-$module" "${scripts[@]}"
	pi_report || status=1
done
[ $status = 0 ]
