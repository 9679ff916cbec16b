#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# setup.sh add|remove: run from the copy in /usr/src, hand the driver to DKMS
# and its overlays to the firmware, or take them back. "make install" and the
# package share this; dpkg cannot itself upgrade files on a FAT boot partition.

set -eu

source=$(cd "$(dirname "$0")/.." && pwd)
version=${source##*-}
overlays=/boot/overlays
[ ! -d /boot/firmware ] || overlays=/boot/firmware/overlays

# The running kernel may be about to be replaced, so build for every one that can.
build_for_all() {
	built=
	for build in /lib/modules/*/build; do
		release=$(basename "$(dirname "$build")")
		if [ -e "$build" ] && "$source/packaging/check-kernel.sh" "$build" "$release"; then
			dkms install -m parlcd -v "$version" -k "$release"
			built=yes
		fi
	done
	# Say what the running kernel lacks, unless it is not this system's, as in a chroot.
	release=$(uname -r)
	if [ -z "$built" ] || [ -d "/lib/modules/$release" ]; then
		"$source/packaging/check-kernel.sh" "/lib/modules/$release/build" "$release"
	fi
}

case $1 in
add)
	build_for_all
	mkdir -p $overlays
	cp "$source"/dts/*.dtbo $overlays
	echo "Now add a line such as dtoverlay=wg240128d to ${overlays%/*}/config.txt, and reboot."
	;;
remove)
	[ -z "$(dkms status -m parlcd -v "$version")" ] || dkms remove -m parlcd -v "$version" --all
	for overlay in "$source"/dts/*.dtbo; do
		rm -f "$overlays/${overlay##*/}"
	done
	[ ! -d $overlays ] || rmdir --ignore-fail-on-non-empty $overlays
	;;
esac
