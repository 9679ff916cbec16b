#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [BOOT]...: Debian's own programs on an emulated Pi, judged by the panel. With no
# argument it runs the boots that $BOOT names, or else all. A module's name runs the
# framebuffer programs on that module.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/programs/judges.sh
. "$TOP/tests/programs/judges.sh"

HERE=$TOP/tests/programs
ALL=(wg240128d ntm164m21a tm0255akfw wh1602a drm sdl permissions text-examples picture-examples
	ffmpeg plymouth luma qt lvgl sdl1 directfb lcdproc)
FBDEV_PROGRAMS=(kbd console-setup-linux fbset fbcat fbi fonts-dejavu-core ffmpeg mplayer
	xserver-xorg-video-fbdev xloadimage)
CONSOLE_ON_PANEL=(-a fbcon=map:1)
# A busy emulated CPU starves the others, for as long as a large program takes to start.
ONE_CPU=(-a isolcpus=1-3)
TFT=tft8080,depth=16

# lay_out: start $FILES, which is laid over the root.
lay_out() {
	rm -rf "$FILES"
	mkdir -p "$FILES"/{pictures,recipes}
	install -D -m 644 -t "$FILES/etc/udev/rules.d" "$TOP"/packaging/*.rules
	cp -r "$TOP/examples" "$FILES"
	awk -v to="$FILES/recipes" -f "$HERE/blocks.awk" "$TOP/Documentation/recipes.rst"
}

# installed_by FILE: the packages of its "sudo apt install" line.
installed_by() {
	sed -n 's/^ *sudo apt install //p' "$1" | grep . || die "$1 installs nothing"
}

# cross_compile PROGRAM ARGUMENT...: into $FILES.
cross_compile() (
	need_compiler arm64
	"${CROSS_COMPILE}gcc" -O2 -Wall -Werror -o "$FILES/$1" "${@:2}"
)

# boot "SUITE PACKAGE..." MODULE[,PARAMETER]... [PI_BOOT-OPTION]... -- SCRIPT...
boot() {
	local module=${2%%,*} options=(-o "$2") row root panel size

	# shellcheck disable=SC2086 # a list
	root=$("$HERE/root.sh" $1)
	row=${module/tft8080/ili9341}
	read -r panel size < <(pi_row "$row" display size)
	[ "$module" = wh1602a ] || pictures "$FILES/pictures" "${size%x*}" "${size#*x}"
	shift 2
	while [ "$1" != -- ]; do
		options+=("$1")
		shift
	done
	shift
	# Unlike tmpfs, ramfs may take more than half of the memory.
	pi_boot "${options[@]}" -r "$root" -r "$FILES" -t 2400 \
		-a "rootfstype=ramfs loglevel=5 vt.global_cursor_default=0 MODULE=$module PANEL=$panel" \
		"programs-$name" "$E2E/cases/steps.sh" "$HERE/steps.sh" "${@/#/$HERE/}"
}

# recipe "TEST'S-OWN-PACKAGE..." MODULE[,PARAMETER]... [PI_BOOT-OPTION]...
recipe() {
	local packages

	packages=$(installed_by "$FILES/recipes/$name")
	boot "bookworm $packages $1" "${@:2}" "${ONE_CPU[@]}" -- "recipes/$name.sh"
}

run() {
	local sdl

	case $name in
	wg240128d | ntm164m21a | tm0255akfw)
		boot "bookworm ${FBDEV_PROGRAMS[*]}" "$name" "${CONSOLE_ON_PANEL[@]}" -- \
			boot.sh graphics.sh
		;;
	wh1602a) boot bookworm wh1602a "${CONSOLE_ON_PANEL[@]}" -- boot.sh ;;
	drm)
		# systemd has udev's rules for seats.
		boot "bookworm libdrm-tests mpv weston systemd" tm0255akfw,drm,sub_drm \
			"${CONSOLE_ON_PANEL[@]}" "${ONE_CPU[@]}" -- drm.sh
		;;
	sdl)
		boot "bookworm libsdl2-tests libgl1-mesa-dri libegl1 libgl1 libgles2" wg240128d,drm \
			"${CONSOLE_ON_PANEL[@]}" "${ONE_CPU[@]}" -- sdl.sh
		;;
	permissions)
		boot bookworm tm0255akfw,pin_bl=18 -o wh1602a -o "$E2E/boards/neighbours.dts" \
			-m gpio_backlight -- permissions.sh
		;;
	text-examples) boot "bookworm bash libc-bin" wh1602a -- text-examples.sh ;;
	picture-examples)
		cross_compile examples/animation -static "$TOP/examples/animation.c"
		boot "bookworm hostname $(installed_by "$TOP/examples/status.py")" $TFT -o sed1520 \
			-m dummy "${ONE_CPU[@]}" -- picture-examples.sh
		;;
	plymouth) recipe 'bash grep sed' $TFT,drm -a 'splash plymouth.ignore-serial-consoles' ;;
	ffmpeg | luma | qt | directfb) recipe '' $TFT ;;
	lcdproc) recipe ncurses-base wh1602a ;;
	# It opens /dev/fb0.
	lvgl) boot "trixie unl0kr fbcat" tft8080 -d none "${ONE_CPU[@]}" -- recipes/lvgl.sh ;;
	sdl1)
		sdl=$(cached sdl1-headers debian_unpack bookworm arm64 libsdl1.2{-dev,debian})/usr
		cross_compile recipes/game "$HERE/recipes/game.c" -I "$sdl/include" \
			-I "$sdl/include/aarch64-linux-gnu" -L "$sdl/lib/aarch64-linux-gnu" -lSDL \
			-Wl,--allow-shlib-undefined
		recipe '' $TFT
		;;
	esac
}

need netpbm
# shellcheck disable=SC2086 # a list
[ $# != 0 ] || set -- ${BOOT:-${ALL[*]}}
for name; do
	[[ " ${ALL[*]} " == *" $name "* ]] || die "no boot $name; there are: ${ALL[*]}"
done
if [ $# = 1 ]; then
	FILES=$BUILD/programs/$name
	lay_out
	run
	pi_report
else
	cd "$TOP"
	printf 'tests/programs/run.sh %s\n' "$@" | in_lanes
fi
