#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Static checks, each of which must have nothing at all to report.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/scripts/lib.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"

# sources FIND-TEST...: the project's own files that match.
sources() {
	find . \( -name .git -o -path ./out \) -prune -o -type f ! -name '*.mod.c' \( "$@" \) -print
}

# checkpatch is slow, so a file that it has passed is not shown to it again.
checkpatch() {
	local passed

	passed=$BUILD/lint/passed/$(cat "$SCRIPTS/checkpatch.pl" "$1" <(echo "$1") | sha256sum)
	[ ! -e "${passed%% *}" ] || return 0
	silent "$SCRIPTS/checkpatch.pl" --strict --no-tree --terse --no-summary --show-types -f "$1"
	touch "${passed%% *}"
}

checkpatch_all() {
	export -f checkpatch silent
	# shellcheck disable=SC2016 # the inner shell expands it
	sources -name '*.[ch]' | xargs -n 1 -P "$JOBS" bash -e -c 'checkpatch "$0"'
}

shellcheck_all() {
	{
		sources -name '*.sh'
		sources ! -name '*.sh' | xargs awk '/^#!.*[\/ ](ba)?sh( |$)/ { print FILENAME } { nextfile }'
	} | xargs shellcheck -x
}

python_files() {
	sources -name '*.py'
	sources ! -name '*.py' | xargs awk '/^#!.*[\/ ]python3( |$)/ { print FILENAME } { nextfile }'
}

# Lines may be as long as those of the C.
flake8_all() {
	python_files | xargs flake8 --max-line-length 100
}

mypy_source() {
	python_files | grep -v '^./tests/' |
		MYPYPATH=tools xargs mypy --strict --scripts-are-modules --cache-dir "$BUILD/lint/mypy"
}

# analyse FOLDER: build it with extra warnings and sparse. sparse's warnings are
# errors so that they leave no object behind.
analyse() {
	make -sk -j"$JOBS" -C "$stock/build" M="$1" W=1 C=1 CF=-Wsparse-error \
		CC="${CROSS_COMPILE}gcc" CONFIG_DEBUG_INFO_BTF_MODULES= modules
}

analyse_driver() {
	copy_sources "$BUILD/lint/driver" Kbuild drivers include
	# Objects that drew a warning must not be taken as up to date next time.
	silent analyse "$BUILD/lint/driver" || { rm -r "$BUILD/lint/driver"; return 1; }
}

# A sparse too old for the kernel's headers gives up on them and then reports nothing.
sparse_sees_faults() {
	cd "$BUILD/lint/fault"
	echo 'obj-m := fault.o' >Kbuild
	printf '%s\n' '#include <linux/fb.h>' '#include <linux/gpio/consumer.h>' \
		'#include <linux/platform_device.h>' 'int peek(int __user *p);' \
		'int peek(int __user *p) { return *p; }' >fault.c
	refuses 'dereference of noderef' analyse "$PWD"
}

kernel_doc() {
	silent "$SCRIPTS/kernel-doc" -none -Wall include/parlcd/*.h
}

manual_parses() {
	sources -name '*.rst' | xargs -I {} rst2html --report=warning --halt=warning {} /dev/null
}

man_pages_parse() {
	local pages

	mapfile -t pages < <(sources -name '*.[1-8]')
	mandoc -T lint -W warning "${pages[@]:?}"
}

# A line "A B" for each of the driver's files A that includes B or uses a symbol of it.
imports() {
	local file line

	cd "$BUILD/lint/driver"
	grep -rE '^#include ("|<parlcd/)' drivers include --include '*.[ch]' |
		while IFS=: read -r file line; do
			line=${line/#*</include/}
			line=${line/#\#include \"/${file%/*}/}
			echo "$file $(realpath -m --relative-to=. "${line%%[\">]*}")"
		done
	find drivers -name '*.c' | sed 's/c$/o/' | xargs "${CROSS_COMPILE}nm" -Ag | sed 's/o:/c /' |
		awk '$(NF - 1) == "U" { uses[$1, $NF]; next } { home[$NF] = $1 }
		END { for (u in uses) if (split(u, f, SUBSEP) && f[2] in home) print f[1], home[f[2]] }'
}

no_mutual_imports() {
	imports | sort -u | awk '($2, $1) in seen { print; bad = 1 } { seen[$1, $2] } END { exit bad }'
}

# A front end is a folder or a C file in frontend/.
front_ends_are_strangers() {
	imports | awk 'function end(path) {
		sub(/include\/parlcd\/drm.h/, "frontend/drm/", path)
		return match(path, /frontend\/[a-z]+(\/|\.c)/) ? substr(path, RSTART, RLENGTH) : ""
	}
	end($1) && end($2) && end($1) != end($2) { print; bad = 1 } END { exit bad }'
}

# Both ways round: a property that the driver ignores misleads as much as a secret one.
binding_matches_driver() {
	diff <(grep -rhoE '"parlcd,[a-z-]+"' drivers --include '*.c' | tr -d '"' | sort -u) \
		<(grep -rhoE '^  parlcd,[a-z-]+' Documentation/devicetree | tr -d ' ' | sort -u)
}

need make perl shellcheck sparse python3-docutils mandoc flake8 mypy python3-typeshed
need_compiler arm64
stock=$("$TOP/tests/scripts/kernel.sh" stock 6.12)
SCRIPTS=$("$TOP/tests/scripts/kernel.sh" source 6.12)/scripts
export SCRIPTS
mkdir -p "$BUILD"/lint/{passed,driver,fault}
cd "$TOP"

check "checkpatch --strict passes all C" checkpatch_all
check "shellcheck passes all shell" shellcheck_all
check "flake8 passes all Python" flake8_all
check "mypy --strict passes all Python but the tests" mypy_source
check "sparse finds a planted fault behind the kernel's headers" sparse_sees_faults
check "sparse and W=1 pass the driver" analyse_driver
check "no two of the driver's files import each other" no_mutual_imports
check "no front end imports another" front_ends_are_strangers
check "kernel-doc passes include/" kernel_doc
check "the manual is valid reST" manual_parses
check "the man page is valid" man_pages_parse
check "the driver and the binding name the same properties" binding_matches_driver
finish
