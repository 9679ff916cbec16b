#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build merge.c and run it with these arguments; with none, print its path.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

source=$TOP/tests/overlays/merge.c

build() {
	need gcc libc6-dev libfdt-dev
	gcc -O2 -Wall -Wextra -Werror -o merge "$source" -lfdt
}

merge=$(cached "merge-$(cksum <"$source" | cut -d' ' -f1)" build)/merge
if [ $# = 0 ]; then echo "$merge"; else "$merge" "$@"; fi
