#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [KERNEL]: run each script in boots/, or only the one that $BOOT names.
# With neither, the headless one also runs on a Pi Zero. A script with a line
# "# Long: WHY" is left to "make test-boards", unless it is named.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

cd "$TOP"
[ -z "${BOOT-}" ] || [ -e "tests/e2e/boots/$BOOT.sh" ] ||
	die "no boot $BOOT; there are: $(basename -s .sh tests/e2e/boots/*.sh | xargs)"
{
	# The longest goes first, so that the lanes end together.
	for boot in modules $(basename -s .sh tests/e2e/boots/*.sh | grep -vx modules); do
		[ -n "${BOOT-}" ] || ! grep -q '^# Long: ' "tests/e2e/boots/$boot.sh" || continue
		[ "${BOOT:-$boot}" != "$boot" ] || echo "tests/e2e/boots/$boot.sh" "$@"
	done
	[ -n "${BOOT-}${1-}" ] || echo tests/e2e/boots/headless.sh 6.1-armel
} | in_lanes
