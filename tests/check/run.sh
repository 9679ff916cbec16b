#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [PATTERN]: parlcd-check, as "make install" leaves it, on made-up Pis.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/check/host.sh
. "$TOP/tests/check/host.sh"

check_prepare "$BUILD/check"
check_python "$TOP/tests/check/main.py" "$@"
