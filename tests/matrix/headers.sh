#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# headers.sh armhf|newest: print a folder to use as KDIR, preparing it first.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

fetch_armhf() {
	local headers

	headers=$(debian_depends bookworm armhf linux-headers-6.12-armmp linux-headers-)
	debian_unpack bookworm armhf "$headers" \
		"$(debian_depends bookworm armhf "$headers" 'linux-headers-.*-common')"
	debian_unpack bookworm "$(dpkg --print-architecture)" \
		"$(debian_depends bookworm armhf "$headers" linux-kbuild-)"
	sed -i "s|/usr/src/|$PWD/usr/src/|" "usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" build
}

# That suite's build tools need a newer libc than the host may have. So prepare the
# source, taking only Debian's configuration and its list of exported symbols.
prepare_newest() {
	local source headers

	need make bc bison flex libelf-dev libssl-dev
	need_compiler arm64
	source=$("$TOP/tests/scripts/kernel.sh" source newest)
	headers=$(debian_depends trixie-backports arm64 linux-headers-arm64 linux-headers-)
	debian_unpack trixie-backports arm64 "$headers"
	mkdir build
	cp "usr/src/$headers"/{.config,Module.symvers} build
	rm -r usr
	say "preparing the newest kernel source"
	"$source/scripts/config" --file build/.config \
		-e DEBUG_INFO_NONE -d DEBUG_INFO_DWARF_TOOLCHAIN_DEFAULT -d GENDWARFKSYMS -e GENKSYMS
	quiet make -C "$source" O="$PWD/build" ARCH=arm64 -j"$JOBS" olddefconfig modules_prepare
}

case ${1-} in
armhf) folder=$(cached headers-armhf fetch_armhf) ;;
newest) folder=$(cached headers-newest prepare_newest) ;;
*) die "usage: $0 armhf|newest" ;;
esac
echo "$folder/build"
