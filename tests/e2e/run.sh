#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [KERNEL...]: the driver on Debian's stock kernels, judged by the glass.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

# shows_turned SNAPSHOT PICTURE: as "shows", after a quarter turn clockwise.
shows_turned() {
	pamflip -cw "$2" >turned.ppm && shows "$1" turned.ppm
}

on_pi() {
	pi_boot -k "$1" -a "ENDING=$2 NODES=$3" -o wg240128d -o ntm164m21a -o tm0255akfw \
		-o wh1602a -o "$E2E/boards/variants.dts" -o "$E2E/boards/mapped.dts" "linux-$1" \
		"$E2E"/cases/{steps,limits,autoload,overlays,backends,mapped,modes,writers,shutdown}.sh
}

on_virt() {
	pi_boot -k "$1" -a "ENDING=$2 NODES=$3" -o "$E2E/boards/mapped.dts" "linux-$1" \
		"$E2E"/cases/{steps,limits,mapped,shutdown}.sh
}

need netpbm
[ $# != 0 ] || set -- 6.12 6.1 6.12-16k
status=0
for kernel; do
	# One module at a time fits on the GPIO pins when the machine stops.
	case $kernel in
	6.12) on_pi 6.12 poweroff tm0255akfw,wg240128d-mapped,ntm164m21a-mapped,wh1602a-mapped ;;
	6.1) on_pi 6.1 reboot wg240128d,ntm164m21a-mapped,tm0255akfw-mapped,wh1602a-mapped ;;
	*) on_virt "$kernel" reboot wg240128d-mapped,tm0255akfw-mapped ;;
	esac
	pi_report || status=1
done
[ $status = 0 ]
