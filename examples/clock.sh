#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The time and the date on a character module, until Ctrl-C.
#
#   ./clock.sh
#   LCD=/dev/parlcd/wh1602a-text ./clock.sh

set -e
lcd=${LCD:-/dev/lcd0}
[ -c "$lcd" ] || { echo "there is no $lcd: run sudo parlcd-check" >&2; exit 1; }

# \f clears the screen. Nothing flickers, as the driver sends only the characters that change.
while true; do
	printf '\f%s\n%s' "$(date +%H:%M:%S)" "$(date '+%a %d %b %Y')" >"$lcd"
	sleep 0.2
done
