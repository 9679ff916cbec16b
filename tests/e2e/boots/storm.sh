#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# storm.sh [KERNEL]: processes that map, fork, flip and die, across unbinds. $SEED picks another.
#
# Long: the KUnit suites have a short storm, and this one is for each of the other kernels.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

kernel=${1-6.12}
pi_boot -k "$kernel" -o "$E2E/boards/mapped.dts" -a "page_poison=1 SEED=${SEED:-1}" \
	"storm-$kernel" "$E2E"/cases/{steps,storm}.sh
pi_report
