#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# controllers.sh [KERNEL]: the overlays for whole families of modules, as shipped and then
# with the parameters for each family's other usual module.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

kernel=${1-6.12}
status=0

pi_boot -k "$kernel" -o ks0108 -o sed1520 -o st7920 -o sed1335 -o tft8080 \
	"controllers-$kernel" "$E2E"/cases/{steps,controllers}.sh
pi_report || status=1

pi_boot -k "$kernel" -c ks0108-192 -c st7920-192 -c sed1335-240 -c st7789v \
	"relatives-$kernel" "$E2E"/cases/{steps,relatives}.sh
pi_report || status=1
exit $status
