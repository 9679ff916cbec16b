# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest of pictures.sh.

# pose NAME NODE [OPTIONS]: parlcd-check's card on a module with those options of host/module.c.
pose() {
	plug "$2" "${3-0}"
	use "${2%%-*}"
	sudo parlcd-check "$2"
	snap "$PANEL.$1"
	unplug "$2"
}

load
pose right st7565
pose x st7565-x
pose y st7565-y
pose shifted st7565 column_offset=4
pose open st7565 low=6
pose swapped st7565 swap=1:2
pose font ntm164m21a font_width=6
pose noise ntm164m21a swap=2:3
pose right tm0255akfw
pose bgr tm0255akfw-bgr
for rom in a00 a02 cyrillic; do
	pose $rom wh1602a rom=$rom
done
