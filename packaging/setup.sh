#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What "make install" and the package both do to a system.
#
#   setup.sh check [BUILD-FOLDER]  fail, saying why, unless the module can be built
#   setup.sh add [BUILD-FOLDER]    copy these files to /usr/src and print where to; hand
#                                  the driver to DKMS and the overlays to the firmware
#   setup.sh purge                 take back every version
#
# BUILD-FOLDER chooses one kernel in place of all that have headers. Under
# $DESTDIR there is no DKMS, and only such a kernel gets a module.
#
# A new version is built beside the old, which goes only once it has been
# replaced. That is why the package does not own its folder in /usr/src: dpkg
# would remove the old one first. Nor can dpkg upgrade files on a FAT partition.

set -eu
umask 022
PATH=$PATH:/usr/sbin:/sbin
# Only add's result goes to the standard output.
exec 3>&1 >&2

top=$(cd "$(dirname "$0")/.." && pwd)
root=${DESTDIR-}
overlays=$root/boot/firmware/overlays
[ -d "$root/boot/firmware" ] || [ ! -d "$root/boot" ] || overlays=$root/boot/overlays
chosen=${2:+$(realpath -m "$2")}

die() {
	echo "error: $*"
	exit 1
}

check_kernel() {
	sh "$top/packaging/check-kernel.sh" "$@"
}

# The releases to build for. The running kernel may be about to be replaced.
kernels() {
	if [ -n "$chosen" ]; then
		cut -d '"' -f 2 "$chosen/include/generated/utsrelease.h"
	elif [ -z "$root" ]; then
		for folder in /lib/modules/*; do
			! check_kernel "$folder/build" "${folder##*/}" 2>/dev/null || echo "${folder##*/}"
		done
	fi
}

check() {
	[ -z "$chosen" ] || check_kernel "$chosen" "${KVER:-$(uname -r)}"
	[ -z "$root" ] || return 0
	if [ -n "$chosen" ]; then
		[ -d "/lib/modules/$(kernels)" ] ||
			die "install the kernel in $chosen first: there is no /lib/modules/$(kernels)"
	# In a chroot, the running kernel is not this system's.
	elif [ -d "/lib/modules/$(uname -r)" ] || [ -z "$(kernels)" ]; then
		check_kernel "/lib/modules/$(uname -r)/build" "$(uname -r)"
	fi
	command -v dkms >/dev/null || die "install the package dkms first"
}

# The versions in /usr/src. A checkout that someone keeps there has no dkms.conf at its top.
versions() {
	for folder in "$root"/usr/src/parlcd-*; do
		[ ! -f "$folder/dkms.conf" ] || [ ! -f "$folder/packaging/setup.sh" ] ||
			echo "${folder##*/parlcd-}"
	done
}

# dkms_status [VERSION]: lines of "parlcd VERSION RELEASE ARCH STATE".
dkms_status() {
	[ -n "$root" ] || ! command -v dkms >/dev/null ||
		dkms status -m parlcd ${1:+-v "$1"} | tr '/,:' '   '
}

# is_ours NAME.dtbo: the firmware has it as some version of ours has it.
is_ours() {
	for copy in "$root"/usr/src/parlcd-*/dts/"$1"; do
		[ ! -f "${copy%/dts/*}/dkms.conf" ] || ! cmp -s "$copy" "$overlays/$1" || return 0
	done
	return 1
}

# remove_version VERSION: all but its overlays.
remove_version() {
	[ -z "$(dkms_status "$1")" ] || dkms remove -m parlcd -v "$1" --all
	for folder in "$root"/lib/modules/*/updates/"parlcd-$1"; do
		remove_plain_modules "$folder"
	done
	rm -r "$root/usr/src/parlcd-$1"
}

# remove_plain_modules FOLDER...: those that were installed under DESTDIR.
remove_plain_modules() {
	for plain; do
		[ -d "$plain" ] || continue
		rm -r "$plain"
		depmod -b "$root/" "$(basename "${plain%/updates/*}")"
	done
}

# A full or read-only partition shows here, while the old overlays are still in place.
offer_overlays() {
	mkdir -p "$overlays"
	for overlay in "$source"/dts/*.dtbo; do
		cp "$overlay" "$overlays/${overlay##*/}.parlcd-new"
	done
}

# remove_overlays: ours, except those for which a new one is on offer.
remove_overlays() {
	for overlay in "$root"/usr/src/parlcd-*/dts/*.dtbo; do
		name=${overlay##*/}
		[ -e "$overlays/$name.parlcd-new" ] || ! is_ours "$name" || rm "$overlays/$name"
	done
}

switch_overlays() {
	remove_overlays
	for overlay in "$source"/dts/*.dtbo; do
		name=${overlay##*/}
		if [ ! -e "$overlays/$name" ] || is_ours "$name"; then
			mv "$overlays/$name.parlcd-new" "$overlays/$name"
		else
			rm "$overlays/$name.parlcd-new"
			echo "warning: $overlays/$name is not parlcd's, and stays."
			echo "To use parlcd's as dtoverlay=parlcd-${name%.dtbo}:"
			echo "    sudo cp $overlay $overlays/parlcd-$name"
		fi
	done
}

install_with_dkms() {
	count=$(echo "$releases" | wc -w) step=0
	[ "$count" -lt 2 ] || echo "Building parlcd for each of the $count kernels that have headers," \
		"which takes minutes apiece on a small Pi."
	dkms add -m parlcd -v "$version"
	for release in $releases; do
		step=$((step + 1))
		echo "[$step/$count] Building for Linux $release"
		dkms build -m parlcd -v "$version" -k "$release" ${chosen:+--kernelsourcedir "$chosen"} ||
			{ tail -n 30 "/var/lib/dkms/parlcd/$version/build/make.log"; exit 1; }
		grep -sh '^parlcd: skipping' "/var/lib/dkms/parlcd/$version/$release"/*/log/make.log || true
	done
	for release in $releases; do
		remove_plain_modules "/lib/modules/$release"/updates/parlcd-*
		dkms install -m parlcd -v "$version" -k "$release" --force \
			${chosen:+--kernelsourcedir "$chosen"}
	done
}

install_plainly() {
	make -C "$chosen" M="$top" modules
	rm -rf "$root/lib/modules/$releases"/updates/parlcd-*
	make -C "$chosen" M="$top" INSTALL_MOD_PATH="$root" INSTALL_MOD_DIR="updates/parlcd-$version" \
		INSTALL_MOD_STRIP=1 DEPMOD=true modules_install
	depmod -b "$root" "$releases"
}

# An initramfs that was made while a panel ran has a copy of the driver, which loads in place
# of the installed one. DKMS leaves that copy alone. The newest kernel's image goes last, as
# a boot loader's hook may copy each one to the same place.
refresh_initramfs() {
	for release in $(cd "$root/boot" 2>/dev/null && printf '%s\n' initrd.img-* | sort -V); do
		release=${release#initrd.img-}
		image=$root/boot/initrd.img-$release
		[ -d "$root/lib/modules/$release" ] || continue
		lsinitramfs "$image" 2>/dev/null | grep '/parlcd\.ko' >/dev/null || continue
		# update-initramfs also succeeds when it has been told to do nothing.
		stale=$(stat -c %y "$image")
		if [ -n "$root" ] || ! update-initramfs -u -k "$release" ||
			[ "$(stat -c %y "$image")" = "$stale" ]; then
			echo "warning: $image still holds the old driver."
			echo "To replace it, run${root:+ on that system}: sudo update-initramfs -c -k $release"
		fi
	done
}

undo_add() {
	set +e
	rm -f "$overlays"/*.parlcd-new
	remove_version "$version"
	echo "$before" | while read -r _ old release arch state _; do
		[ "$state" != installed ] || dkms install -m parlcd -v "$old" -k "$release" -a "$arch"
	done
	echo "error: parlcd $version could not be installed, and nothing has changed"
}

in_use() {
	dkms_status "$1" | grep -q ' installed' ||
		ls -d "$root"/lib/modules/*/updates/"parlcd-$1" >/dev/null 2>&1
}

add() {
	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")
	while [ -e "$root/usr/src/parlcd-$version" ]; do
		version=$version.1
	done
	source=$root/usr/src/parlcd-$version
	releases=$(kernels)
	olds=$(versions)
	before=$(dkms_status)

	mkdir -p "$source"
	trap undo_add EXIT
	trap 'exit 1' HUP INT TERM
	cp -r "$top/." "$source"
	sed -i "s/^PACKAGE_VERSION=.*/PACKAGE_VERSION=\"$version\"/" "$source/dkms.conf"
	offer_overlays
	if [ -z "$root" ]; then
		install_with_dkms
	elif [ -n "$chosen" ]; then
		install_plainly
	fi
	trap - EXIT

	switch_overlays
	for old in $olds; do
		if in_use "$old"; then
			echo "Version $old stays, for the kernels that this one was not built for."
		else
			remove_version "$old"
		fi
	done
	sync -f "$overlays" "$source"
	[ -z "$releases" ] || refresh_initramfs

	[ -z "$root" ] || [ -n "$chosen" ] ||
		echo "No module was built. Give KDIR, or on that system run: dkms install parlcd/$version"
	echo "With a line such as dtoverlay=wh1602a in ${overlays%/*}/config.txt, reboot and run"
	echo "sudo parlcd-check."
	echo "$source" >&3
}

purge() {
	remove_overlays
	[ ! -d "$overlays" ] || rmdir --ignore-fail-on-non-empty "$overlays"
	for old in $(versions); do
		remove_version "$old"
	done
	refresh_initramfs
}

case $1 in
add) add ;;
check) check ;;
purge) purge ;;
# The make targets of version 0.1.0 say this, and would then delete the folder.
remove) die "a later parlcd is installed: first run make uninstall in its folder" ;;
esac
