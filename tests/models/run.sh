#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Test the controller models themselves, on the host, under ASan and UBSan.
# TRACES names a folder of recorded traffic to replay; test/traces.c has its format.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

need gcc libc6-dev
here=$TOP/tests/models
gcc -std=gnu11 -Og -g -Wall -Wextra -Wno-missing-field-initializers -Werror \
	-fsanitize=address,undefined -fno-sanitize-recover=all -I"$here" \
	-o "$BUILD/test-models" "$here"/*.c "$here"/test/*.c
# The models allocate nothing, and the leak checker cannot run in some containers.
ASAN_OPTIONS=detect_leaks=0 exec "$BUILD/test-models" ${TRACES:+"$TRACES"}
