#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The boards and kernels that "make test" has no time for. $BOOT picks one boot.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

# on BOARD KERNEL PROGRAMS BOOT...: print a command for each boot.
on() {
	local boot

	for boot in "${@:4}"; do
		[ "${BOOT:-$boot}" != "$boot" ] ||
			echo "PI_BOARD=$1 PI_PROGRAMS=$3 tests/e2e/boots/$boot.sh $2"
	done
}

cd "$TOP"
mapfile -t others < <(basename -s .sh tests/e2e/boots/*.sh | grep -vx -e modules -e catalogue)
mapfile -t long < <(grep -l '^# Long: ' tests/e2e/boots/*.sh | xargs basename -s .sh)
{
	[ -n "${BOOT-}" ] || printf '%s\n' tests/boards/no-drm.sh 'tests/matrix/run.sh rest'
	on raspi4b newest arm64 modules "${others[@]}" | sed 's/^/MAPS=1 /'
	on raspi3b 6.12 arm64 "${long[@]}"
	on raspi4b 6.12 armel modules
	on raspi3b newest-rt arm64 modules headless drm storm
	on raspi3b 6.1 arm64 modules storm headless-order
	on raspi3b newest-small arm64 neighbours
	on virt 6.12-16k arm64 modules storm
	# Debian's kernel for the Zero has no fixed regulator and no GPIO backlight.
	on raspi0 6.1-armel armel modules check controllers characters drm storm
} | in_lanes
