#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# module.sh 6.1|6.12|6.12-16k: build parlcd.ko for a stock kernel and print its path.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

need_compiler arm64
kernel=$("$TOP/tests/scripts/kernel.sh" stock "$1")
dir=$BUILD/module-$1
mkdir -p "$dir"
exec 9>"$dir/lock"
flock 9
copy_sources "$dir" Kbuild drivers include
quiet make -C "$kernel/build" M="$dir" ARCH=arm64 CC="${CROSS_COMPILE}gcc" \
	CONFIG_DEBUG_INFO_BTF_MODULES= -j"$JOBS" modules
echo "$dir/parlcd.ko"
