# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Running the Python of this folder. Source tests/scripts/lib.sh first.

PANEL_SOURCES=("$TOP"/tests/{check/panel.c,catalogue/catalogue.[ch],models/*.[ch]})

check_build_panel() {
	need gcc libc6-dev
	printf '%s\0' "${PANEL_SOURCES[@]}" | grep -z 'c$' |
		xargs -0 gcc -O1 -Wall -Werror -shared -fPIC -I"$TOP/tests/catalogue" -o panel.so
}

# check_install FOLDER: "make install" into it afresh, with no kernel module.
check_install() {
	need make device-tree-compiler python3
	rm -rf "$1"
	mkdir -p "$1/boot/firmware"
	# As old as an emulated Pi's clock, so that it has not "changed since the last boot".
	touch -d @0 "$1/boot/firmware/config.txt"
	quiet make -C "$TOP" install DESTDIR="$1"
	INSTALLED=$1
}

# check_prepare FOLDER: that, and the tools that the made-up Pis need.
check_prepare() {
	check_install "$1"
	MERGE=$("$TOP/tests/overlays/merge.sh")
	PANEL_LIBRARY=$(cached "panel-$(cat "${PANEL_SOURCES[@]}" | cksum | cut -d' ' -f1)" \
		check_build_panel)/panel.so
}

# check_python SCRIPT [ARGUMENT]...: with the installed parlcd_check to import.
check_python() {
	INSTALLED=$INSTALLED MERGE=${MERGE-} PANEL_LIBRARY=${PANEL_LIBRARY-} \
		PYTHONPATH=$(echo "$INSTALLED"/usr/src/parlcd-*/tools) /usr/bin/python3 -B "$@"
}
