#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# modules.sh [KERNEL]: the four named modules on every backend, from loading to shutdown.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

# shows_turned SNAPSHOT PICTURE: as "shows", after a quarter turn clockwise.
shows_turned() {
	pamflip -cw "$2" >turned.ppm && shows "$1" turned.ppm
}

on_pi() {
	pi_boot -k "$kernel" -a "ENDING=$1 NODES=$2" -o wg240128d -o ntm164m21a -o tm0255akfw \
		-o wh1602a -o "$E2E/boards/variants.dts" -o "$E2E/boards/mapped.dts" "modules-$kernel" \
		"$E2E"/cases/{steps,limits,autoload,overlays,backends,mapped,modes,buffers,writers,shutdown}.sh
}

on_virt() {
	pi_boot -k "$kernel" -a "ENDING=$1 NODES=$2" -o "$E2E/boards/mapped.dts" "modules-$kernel" \
		"$E2E"/cases/{steps,limits,mapped,buffers,shutdown}.sh
}

need netpbm
kernel=${1-6.12}
# One module at a time fits on the GPIO pins when the machine stops.
case $kernel in
*-16k) on_virt reboot wg240128d-mapped,tm0255akfw-mapped ;;
6.1 | 6.1-*) on_pi reboot wg240128d,ntm164m21a-mapped,tm0255akfw-mapped,wh1602a-mapped ;;
*) on_pi poweroff tm0255akfw,wg240128d-mapped,ntm164m21a-mapped,wh1602a-mapped ;;
esac
pi_report
