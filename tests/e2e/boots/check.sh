#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# check.sh [KERNEL]: what parlcd-check makes of a running kernel, beside HDMI.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/install/lite.sh
. "$TOP/tests/install/lite.sh"

kernel=${1-6.12}
files=$BUILD/check-$kernel

lite_install "$files"
lite_boot "$kernel" "$files" -o wh1602a \
	-o tm0255akfw,depth=16,sub_depth=1,sub_drm -o wh1602a,id=refused,fps=0 \
	-o wh1602a,id=unlit,pin_bl=18,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=17,pin_rs=24,pin_en=25 \
	-o wh1602a-i2c -o "$E2E/boards/clashing.dts" \
	"check-$kernel" "$E2E"/cases/{lite,check}.sh
pi_report
