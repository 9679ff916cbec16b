#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Make Documentation/images/cards.png: what parlcd-check draws on emulated modules
# that are right, and on some that are miswired or not as their nodes say.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/install/lite.sh
. "$TOP/tests/install/lite.sh"

WORK=$BUILD/cards

# tile SNAPSHOT CAPTION: the panel as it looks, under the caption.
tile() {
	"$TOOLS/render" "${1%%.*}" "$RUN/$1.ppm" "$WORK/$1.ppm" 3
	pamcat -white -topbottom -jleft <(pbmtext "$2" | pamenlarge 2) "$WORK/$1.ppm" |
		pnmpad -white -left 12 -right 12 -bottom 12
}

# row [SNAPSHOT CAPTION]...
row() {
	local tiles=()

	while [ $# != 0 ]; do
		tile "$1" "$2" >"$WORK/$1.tile"
		tiles+=("$WORK/$1.tile")
		shift 2
	done
	pamcat -white -leftright -jtop "${tiles[@]}"
}

need netpbm
lite_install "$WORK"
lite_boot 6.12 "$WORK" -o st7565 -o st7565,id=st7565-x,mirror_x \
	-o st7565,id=st7565-y,mirror_y -o ntm164m21a -o wh1602a -o tm0255akfw \
	-o tm0255akfw,id=tm0255akfw-bgr,bgr cards "$E2E/cases/lite.sh" "$TOP/tests/install/poses.sh"
grep -aq '^script ended with status 0' "$RUN/console.log" || die "see $RUN/console.log"

pamcat -white -topbottom -jleft \
	<(row st7565.right "1. Right" st7565.x "2. Mirrored across" st7565.y "3. Mirrored down") \
	<(row st7565.shifted "4. Shifted by four columns" st7565.open "5. DB6 is open" \
		st7565.swapped "6. DB1 and DB2 are swapped") \
	<(row ntm164m21a.font "7. Six dots a byte" ntm164m21a.noise "8. Most other data faults") \
	<(row tm0255akfw.right "9. Right" tm0255akfw.bgr "10. Red and blue exchanged") \
	<(row wh1602a.a00 "11. rom=a00" wh1602a.a02 "12. rom=a02" wh1602a.cyrillic "13. rom=cyrillic") |
	pnmtopng -quiet -compression 9 >"$TOP/Documentation/images/cards.png"
