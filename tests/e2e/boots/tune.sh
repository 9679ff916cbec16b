#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# tune.sh [KERNEL]: parlcd-check --tune finds an LM6059 behind the plain st7565
# overlay, on a Pi with no HDMI. Then a Pi boots with the line that it wrote.
#
# Long: two boots, and the display is started some fifty times.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/install/lite.sh
. "$TOP/tests/install/lite.sh"

kernel=${1-6.12}
files=$BUILD/tune-$kernel
config=$files/boot/firmware/config.txt

# shellcheck disable=SC2317 # the checks call it
person() {
	check_python "$TOP/tests/check/rehearse.py" "$@"
}

check_prepare "$files"
precompile "$files"/usr/src/parlcd-*/tools
person answers lm6059 >"$files/answers"
echo dtoverlay=st7565 >"$config"
lite_boot "$kernel" "$files" -d none -o st7565 \
	"tune-$kernel" "$E2E"/cases/{lite,tune}.sh
pi_report

tuned=$RUN
cp "$tuned/config.txt" "$config"
touch -d @0 "$config"
lite_boot "$kernel" "$files" -m fixed \
	-o "$(sed 's/^[a-z]*=//' "$config" | paste -s -d ,)" -o wg240128d,pin_vee=17 \
	"tuned-$kernel" "$E2E"/cases/{lite,tuned}.sh
cp "$tuned"/last.* "$RUN"
pi_report
