#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Run steps.sh on a copy of the checkout, in a throwaway root: this machine's own,
# seen through an overlay that keeps every change in memory. DKMS=trixie uses
# that suite's DKMS in place of bookworm's.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

# The first release, whose installations must upgrade.
RELEASED=a4b5eac

fetch_dkms() {
	debian_apt "$1" "$(dpkg --print-architecture)" apt-get -qq download dkms
}

need git make device-tree-compiler ccache lintian python3 cpio zstd
# DKMS's own dependencies. DKMS itself would hook into this machine's kernel upgrades.
need build-essential dpkg-dev kmod lsb-release patch
need_compiler arm64

if ! as_root unshare --mount true; then
	echo "ok - installing # SKIP this machine does not allow a mount namespace"
	exit
fi

work=$BUILD/install
rm -rf "$work/trees"
mkdir -p "$work"/{ccache,scratch,trees/real}
# A fixed time gives a fixed version, and so the same paths for ccache.
tar -C "$TOP" -c --mtime=2026-01-01 --exclude='.*' --exclude='*.o' --exclude='*.dtbo' \
	--exclude=__pycache__ Makefile Kbuild drivers include dts tools packaging |
	tar -C "$work/trees/real" -x
if git -C "$TOP" cat-file -e $RELEASED 2>/dev/null; then
	git -C "$TOP" archive --prefix=released/ $RELEASED | tar -C "$work/trees" -x
fi
old=$("$TOP/tests/scripts/kernel.sh" stock 6.1)
new=$("$TOP/tests/scripts/kernel.sh" stock 6.12)
dkms=$(cached "dkms-${DKMS:-bookworm}" fetch_dkms "${DKMS:-bookworm}")
initramfs=$(cached initramfs-tools debian_unpack bookworm "$HOST_ARCH" initramfs-tools{,-core})
as_root unshare --mount "$TOP/tests/install/enter.sh" "$work" "$CACHE" "$TOP" \
	"$TOP/tests/install/steps.sh" "$old" "$new" "$dkms"/dkms_*.deb "$initramfs"
