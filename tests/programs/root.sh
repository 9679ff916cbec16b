#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the cache folder that holds Debian's arm64 programs, fetching them first.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

PACKAGES=(base-passwd dash util-linux udev kmod kbd console-setup-linux fbset fbcat fbi
	fonts-dejavu-core ffmpeg mplayer xserver-xorg-video-fbdev xloadimage)

fetch() {
	local closure

	mapfile -t closure < <(debian_apt bookworm arm64 apt-get -s --no-install-recommends \
		install "${PACKAGES[@]}" | awk '$1 == "Inst" { print $2 }')
	debian_unpack bookworm arm64 "${closure[@]}"
	# The root must fit in the Pi's RAM, and nothing here reads manuals or uses a GPU.
	rm -rf usr/share/{doc,man,locale,ghostscript,poppler,perl,fonts/{opentype,type1}} \
		usr/lib/*/{dri,libLLVM*,libz3*,libgs.*,perl*,libperl*,gconv} lib/udev/hwdb.d
	# What the packages' own scripts would have done.
	cp usr/share/base-passwd/group.master etc/group
	cp usr/share/base-passwd/passwd.master etc/passwd
	(cd usr/lib/aarch64-linux-gnu && ln -s blas/*.so.3 lapack/*.so.3 .)
}

cached "programs-$(cksum <"$0" | cut -d' ' -f1)" fetch
