# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Running the Python of this folder. Source tests/scripts/lib.sh first.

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
}

# check_python SCRIPT [ARGUMENT]...: with the installed parlcd_check to import.
check_python() {
	INSTALLED=$INSTALLED MERGE=${MERGE-} \
		PYTHONPATH=$(echo "$INSTALLED"/usr/src/parlcd-*/tools) /usr/bin/python3 -B "$@"
}
