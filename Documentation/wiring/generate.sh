#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# generate.sh [FOLDER]: remake the wiring pictures, and the tables in the modules'
# pages, from dts/wiring and the overlays. FOLDER is a copy of Documentation.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../tests/scripts/lib.sh"

need make device-tree-compiler graphviz fonts-liberation python3
quiet make -C "$TOP" dtbs
dtc -q -@ -o "$BUILD/wiring-base.dtb" "$TOP/tests/overlays/base.dts"
merge=$("$TOP/tests/overlays/merge.sh")
PYTHONPATH=$TOP/tools python3 -B -X utf8 "$TOP/Documentation/wiring/generate.py" \
	"$merge" "$BUILD/wiring-base.dtb" "$TOP/dts" "${1:-$TOP/Documentation}"
