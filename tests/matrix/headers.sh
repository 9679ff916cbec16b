#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# headers.sh armhf|newest: print a folder to use as KDIR, preparing it first.
#
# Debian's ready-built tools will not do for these two: its modpost misreads a
# 32-bit module on a 64-bit host, and the newest need a newer libc. So prepare
# the source, with the configuration and exported symbols of Debian's kernel.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

# prepare SOURCE ARCH SUITE DEBIAN-ARCH HEADERS-METAPACKAGE
prepare() {
	local source headers

	need make bc bison flex libelf-dev libssl-dev
	need_compiler "$2"
	source=$("$TOP/tests/scripts/kernel.sh" source "$1")
	headers=$(debian_depends "$3" "$4" "$5" linux-headers-)
	debian_unpack "$3" "$4" "$headers"
	cp "usr/src/$headers"/{.config,Module.symvers} .
	rm -r usr
	say "preparing the $1 kernel source for $2"
	"$source/scripts/config" -e DEBUG_INFO_NONE -d DEBUG_INFO_DWARF_TOOLCHAIN_DEFAULT \
		-d GCC_PLUGINS
	quiet make -C "$source" O="$PWD" ARCH="$2" -j"$JOBS" olddefconfig modules_prepare
}

case ${1-} in
armhf) cached headers-armhf prepare 6.12 arm bookworm armhf linux-headers-6.12-armmp ;;
newest) cached headers-newest prepare newest arm64 trixie-backports arm64 linux-headers-arm64 ;;
*) die "usage: $0 armhf|newest" ;;
esac
