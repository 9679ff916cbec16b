#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the cache folder that holds a kernel, fetching or building it first.
#
#   kernel.sh stock 6.1|6.12|6.12-16k  Debian's arm64 kernel: Image, dtbs/, modules/, build/
#   kernel.sh source 6.12|newest       Debian's kernel source
#   kernel.sh checked                  6.12 with KUnit, KASAN and lockdep: Image, build/

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

fetch_stock() {
	local flavour image headers common kbuild release

	case $1 in
	6.1) flavour=arm64 ;;
	6.12) flavour=6.12-arm64 ;;
	6.12-16k) flavour=6.12-arm64-16k ;;
	*) die "no stock kernel $1" ;;
	esac
	image=$(debian_depends bookworm arm64 "linux-image-$flavour" linux-image-)
	release=${image#linux-image-}
	headers=linux-headers-$release
	common=$(debian_depends bookworm arm64 "$headers" 'linux-headers-.*-common')
	kbuild=$(debian_depends bookworm arm64 "$headers" linux-kbuild-)
	debian_unpack bookworm arm64 "$image" "$headers" "$common"
	debian_unpack bookworm "$(dpkg --print-architecture)" "$kbuild"
	sed -i "s|/usr/src/|$PWD/usr/src/|" "usr/src/$headers/Makefile"
	ln -s "boot/vmlinuz-$release" Image
	ln -s "usr/lib/$image" dtbs
	ln -s "$(find . -type d -path "*lib/modules/$release")" modules
	ln -s "usr/src/$headers" build
}

fetch_source() {
	local suite=bookworm package=linux-source-$1

	need xz-utils
	if [ "$1" = newest ]; then
		suite=trixie-backports
		package=$(debian_depends $suite arm64 linux-source linux-source-)
	fi
	debian_unpack $suite arm64 "$package"
	say "unpacking $package"
	mv "usr/src/$package.tar.xz" source.tar.xz
	rm -r usr
	tar -x -I 'xz -T0' -f source.tar.xz --strip-components=1
	rm source.tar.xz
}

build_checked() {
	local source kmake lost

	need bc bison flex libelf-dev libssl-dev
	need_compiler arm64
	source=$("$TOP/tests/scripts/kernel.sh" source 6.12)
	say "building the KASAN and lockdep kernel (about 11 CPU-minutes, once)"
	kmake=(make -s -C "$source" O="$PWD/build" ARCH=arm64)
	quiet "${kmake[@]}" KCONFIG_ALLCONFIG="$config" allnoconfig
	lost=$(grep ^CONFIG "$config" | grep -vxFf build/.config || true)
	[ -z "$lost" ] || die "the kernel's configuration dropped: $lost"
	"${kmake[@]}" -j"$JOBS" Image modules
	ln -s build/arch/arm64/boot/Image Image
}

config=$TOP/tests/kunit/kernel.config
case ${1-} in
stock) cached "stock-$2" fetch_stock "$2" ;;
source) cached "source-$2" fetch_source "$2" ;;
checked) cached "checked-$(grep ^CONFIG "$config" | cksum | cut -d' ' -f1)" build_checked ;;
*) die "usage: $0 stock VERSION | source VERSION | checked" ;;
esac
