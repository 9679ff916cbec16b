#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# catalogue.sh [KERNEL]: every graphic module of the catalogue at its full size, on eight wires
# and, where it can have them, on sixteen. ROWS may name some, such as "lm6059 ssd1963-wide".
# Long: it draws some fifty frames.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"

: "${ROWS:=$("$CATALOGUE" name dots wide |
	awk '$2 != "cells" { print $1 } $3 == "yes" { print $1 "-wide" }')}"
options=()
for row in $ROWS; do
	options+=(-c "$row")
done
pi_boot -k "${1-6.12}" -t 2400 "${options[@]}" "catalogue-${1-6.12}" "$E2E"/cases/{steps,rows}.sh
pi_report
