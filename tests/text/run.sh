#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Put all of Unicode through the driver's text code, on the host, under ASan and UBSan.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"

here=$TOP/tests/text
driver=$TOP/drivers/video/fbdev/parlcd
out=$BUILD/text

# kernel.h stands in for these headers, so they are empty.
build() {
	mkdir -p "$out"/include/{linux,parlcd}
	touch "$out"/include/linux/{bitops,bits,bsearch,ctype,errno,kernel,string,types}.h \
		"$out/include/parlcd/controller.h"
	gcc -std=gnu11 -O1 -g -Wall -Werror -fshort-wchar -fsanitize=address,undefined \
		-fno-sanitize-recover=all -include "$here/kernel.h" -I"$out/include" \
		-I"$TOP/include" -I"$driver" -o "$out/show" "$here/show.c" \
		"$driver"/frontend/lcd/{decode,escape,grid,terminal}.c \
		"$driver"/render/{charset,font,likeness,rom,slots,unicode,unicode_tables}.c
}

tables_are_current() {
	"$TOP/scripts/unicode_tables.py" | diff - "$driver/render/unicode_tables.c"
}

need gcc libc6-dev python3 unicode-data
build
version=$(grep -om1 '[0-9.]*[0-9]' /usr/share/unicode/Scripts.txt)
if grep -qF "Database $version" "$driver/render/unicode_tables.c"; then
	check "the Unicode tables are what their script makes" tables_are_current
else
	echo "ok - the Unicode tables are what their script makes # SKIP Unicode is $version here"
fi
# The program allocates nothing, and the leak checker cannot run in some containers.
ASAN_OPTIONS=detect_leaks=0 python3 "$here/sweep.py" "$out/show" || failures=1
finish
