#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Run steps.sh on a fresh clone, in a throwaway root: this machine's own, seen
# through an overlay that keeps every change in memory.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

skip() {
	echo "ok - installing # SKIP $*"
	exit 0
}

fetch_dkms() {
	debian_apt bookworm "$(dpkg --print-architecture)" apt-get -qq download dkms
}

need git make device-tree-compiler ccache
# DKMS's own dependencies. DKMS itself would hook into this machine's kernel upgrades.
need build-essential dpkg-dev kmod lsb-release patch
need_compiler arm64
git -C "$TOP" rev-parse -q --verify HEAD >/dev/null || skip "this is not a git checkout"
as_root unshare --mount true || skip "this machine does not allow a mount namespace"

work=$BUILD/install
rm -rf "$work/clone"
mkdir -p "$work"/{ccache,scratch}
git clone -q "$TOP" "$work/clone"
old=$("$TOP/tests/scripts/kernel.sh" stock 6.1)
new=$("$TOP/tests/scripts/kernel.sh" stock 6.12)
dkms=$(cached dkms fetch_dkms)
as_root unshare --mount "$TOP/tests/install/enter.sh" "$work" "$CACHE" "$TOP" \
	"$TOP/tests/install/steps.sh" "$old" "$new" "$dkms"/dkms_*.deb
