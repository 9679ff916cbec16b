#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# root.sh SUITE [PACKAGE]...: print the cache folder that holds these arm64 packages of
# Debian's, with their dependencies and a base system, fetching them first. Each boot has a
# root of its own, as all the programs together would not fit in the Pi's RAM.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

unpack() {
	local closure

	mapfile -t closure < <(debian_closure "$1" arm64 base-files base-passwd dash coreutils \
		util-linux udev kmod "${@:2}")
	debian_unpack "$1" arm64 "${closure[@]}"
	rm -rf usr/share/{doc,man,locale,ghostscript,poppler,perl,perl5,fonts/{opentype,type1}} \
		usr/lib/*/{libgs.*,perl*,libperl*,gconv} lib/udev/hwdb.d
	# Only a boot that asks for Mesa draws through it, and its software renderer is enough.
	if [[ $* == *libgl1-mesa-dri* ]]; then
		find usr/lib/*/dri -type f ! -name '*swrast_dri.so' -delete
	else
		rm -rf usr/lib/*/{dri,libLLVM*,libz3*,libgallium*}
	fi
	# What the packages' own scripts would have done.
	cp usr/share/base-passwd/group.master etc/group
	cp usr/share/base-passwd/passwd.master etc/passwd
	echo '127.0.0.1 localhost' >etc/hosts
	find usr/lib \( -path '*/blas/*.so.3' -o -path '*/lapack/*.so.3' \) \
		-exec ln -sr -t usr/lib/aarch64-linux-gnu {} +
}

[ $# != 0 ] || die "usage: $0 SUITE [PACKAGE]..."
cached "programs-$({ declare -f unpack; echo "$*"; } | cksum | cut -d' ' -f1)" unpack "$@"
