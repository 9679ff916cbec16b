# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Files for an emulated Pi that runs parlcd-check. Source e2e/pi.sh first.

# shellcheck source=tests/check/host.sh
. "$TOP/tests/check/host.sh"

# Raspberry Pi OS Lite has all of these.
LITE_PACKAGES=(base-passwd dash coreutils util-linux libc-bin kmod udev kbd python3-minimal)
# Those of their programs that parlcd-check, the udev rules and the manual's steps run.
LITE_PROGRAMS='chgrp|chmod|chvt|dash|dmesg|env|head|kmod|python3.*|udevadm'

# precompile [OPTION] FOLDER: the emulator would take seconds over this at each start of Python.
precompile() {
	need python3
	quiet /usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash "$@"
}

fetch_lite() {
	local closure

	mapfile -t closure < <(debian_closure bookworm "$1" "${LITE_PACKAGES[@]}")
	debian_unpack bookworm "$1" "${closure[@]}"
	# What the packages' own scripts would have done.
	cp usr/share/base-passwd/group.master etc/group
	cp usr/share/base-passwd/passwd.master etc/passwd
	mkdir -p run
	# Of the rest of Python's library, only what parlcd-check imports.
	mkdir library
	(cd library && debian_unpack bookworm "$1" libpython3.11-stdlib)
	cp library/usr/lib/python3.11/difflib.py usr/lib/python3.11
	rm -r library

	# The emulator has to unpack all of it.
	rm -rf usr/share usr/sbin usr/lib/locale lib/udev/hwdb.d lib/*/security \
		usr/lib/*/{gconv,perl*,libdb-*,libssl*,ossl-*,engines-*} \
		usr/lib/python3.11/{email,logging,urllib,lib-dynload/*}
	find bin sbin usr/bin -type f -regextype egrep ! -regex ".*/($LITE_PROGRAMS)" -delete
	find usr/lib/python3.11/encodings -type f ! -name '__init__*' ! -name 'aliases*' \
		! -name 'utf_8.*' ! -name 'ascii*' -delete
	precompile -b usr/lib/python3.11
	find usr/lib/python3.11 -name '*.py' -delete
}

# lite_programs KERNEL: print the folder that holds them.
lite_programs() {
	local arch=${PI_PROGRAMS:-$(kernel_arch "$1")}

	cached "lite-$arch-$(cksum <"${BASH_SOURCE[0]}" | cut -d' ' -f1)" fetch_lite "$arch"
}

# lite_install FOLDER: "make install" into it afresh. pi_boot adds the modules, in place of DKMS.
lite_install() {
	check_install "$1"
	precompile "$1"/usr/src/parlcd-*/tools
}

# says FILE PATTERN...: parlcd-check's output, on one line, matches each, but for those after "!".
says() {
	local text pattern

	text=$(tr -s ' \n' ' ' <"$1")
	for pattern in "${@:2}"; do
		case $pattern in
		!*) ! grep -qe "${pattern#!}" <<<"$text" ;;
		*) grep -qe "$pattern" <<<"$text" ;;
		esac || { echo "expected '$pattern' in:"; cat "$1"; return 1; }
	done
}

# shows_card SNAPSHOT WIDTH HEIGHT FORMAT: after lite_install. FORMAT is as debugfs names it.
shows_card() {
	check_python "$TOP/tests/check/card_picture.py" "${@:2}" >"$1-card.ppm" && shows "$1" "$1-card.ppm"
}

# lite_boot KERNEL FOLDER PI_BOOT-ARGUMENT...: with Lite's programs, and what is installed in FOLDER.
# Where a busy CPU starves the others, as under QEMU, they call Python a stall. So it gets only one.
lite_boot() {
	local programs

	programs=$(lite_programs "$1")
	pi_boot -k "$1" -r "$programs" -r "$2" -s 2 -a isolcpus=1-3 "${@:3}"
}
