#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# characters.sh [KERNEL]: the HD44780's forms, and the console on a WH1602A with
# and without HDMI. With MAPS=1, also the manual's lines for cmdline.txt.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

FONTS=(Uni2-Fixed16 CyrSlav-VGA8 CyrKoi-Terminus12x6 Uni3-Terminus32x16)

# Debian's own setfont, con2fbmap and fonts, with no more than they need.
fetch_programs() {
	local font

	mkdir all root
	(cd all && debian_unpack bookworm "$1" libc6 kbd fbset console-setup-linux)
	(cd all && cp -a --parents bin/{setfont,con2fbmap} lib/ld-* lib/*/{ld-*,libc.so.6} ../root)
	for font in "${FONTS[@]}"; do
		zcat "all/usr/share/consolefonts/$font.psf.gz" >"root/$font.psf"
	done
	rm -r all
}

# form NAME PARAMETERS: the shipped overlay once more, for a node called wh1602a-NAME.
form() {
	local source=$BUILD/pi/wh1602a-$1.dts

	sed -e "s/ wh1602a {/ wh1602a-$1 {/" -e "s|^/include/ \"|&$TOP/dts/|" \
		"$TOP/dts/wh1602a-overlay.dts" >"$source"
	forms+=(-o "$source,$2")
}

# underlined SNAPSHOT X Y: that cell has the chip's cursor.
underlined() {
	[ "$(pamcut $((5 * $2)) $((8 * $3 + 7)) 5 1 "$1.ppm" | pamsumm -brief -min)" != 0 ]
}

# boot NAME CASE OPTION...
boot() {
	pi_boot -k "$kernel" -r "$programs/root" -o wh1602a "${@:3}" "characters-$1-$kernel" \
		"$E2E"/cases/{steps,"$2"}.sh
	pi_report || status=1
}

need netpbm
kernel=${1-6.12}
arch=${PI_PROGRAMS:-$(kernel_arch "$kernel")}
programs=$(cached "console-$arch-$(cksum <<<"${FONTS[*]}" | cut -d' ' -f1)" fetch_programs "$arch")
status=0

mkdir -p "$BUILD/pi"
forms=()
form split width=16,height=1,split,rom=a00
form double width=40,height=4,pin_en2=23,rom=a00
form a02 rom=a02
form oled ws0010
form koi8 encoding=koi8-r
form wrap wrap,rom=a00

boot hdmi characters -d 640x480 -m nls_cp1251 -m nls_koi8-r -m nls_cp949 "${forms[@]}"
boot headless console-boot -d none -a EXPECT=on
if [ -n "${MAPS-}" ]; then
	boot hdmi-on console-boot -d 640x480 -a 'fbcon=map:10 EXPECT=on'
	boot headless-on console-boot -d none -a 'fbcon=map:10 EXPECT=on'
	boot hdmi-off console-boot -d 640x480 -a 'fbcon=map:9 EXPECT=off'
	boot headless-off console-boot -d none -a 'fbcon=map:9 EXPECT=off'
fi
[ $status = 0 ]
