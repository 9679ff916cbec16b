#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# steps.sh OLD-KERNEL NEW-KERNEL DKMS.deb: install, upgrade the kernel and
# uninstall, first with make and then as a package. Each step builds on the last.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"

[ "${PARLCD_THROWAWAY-}" = yes ] || die "this changes the system: use run.sh"
# The kernels are arm64 whatever the host, and the same sources are built several times.
export MAKEFLAGS='CROSS_COMPILE=aarch64-linux-gnu- CC=ccache\ aarch64-linux-gnu-gcc'
MAKEFLAGS+=' CONFIG_DEBUG_INFO_BTF_MODULES='
export CCACHE_DIR=/ccache CCACHE_MAXSIZE=200M
# DKMS strips modules with the host's strip.
mkdir /cross
ln -s /usr/bin/aarch64-linux-gnu-strip /cross/strip
PATH=/cross:$PATH

release_of() {
	basename "$(readlink "$1/modules")"
}

# add_kernel FOLDER: as much of a stock kernel as DKMS and depmod look at.
add_kernel() {
	local modules

	modules=/lib/modules/$(release_of "$1")
	mkdir "$modules"
	cp "$1"/modules/modules.{order,builtin*} "$modules"
	ln -s "$1/build" "$modules/build"
}

# DKMS keeps its signing key in /var/lib/dkms, and depmod its indexes in /lib/modules.
snapshot() {
	find /boot /usr/src /usr/lib/udev /var/lib/dkms /lib/modules ! -name 'mok.*' \
		! -name 'modules.*' | sort
}

# autoloads KERNEL: every overlay's node leads modprobe to a module built for it.
autoloads() {
	local release overlay compatible

	release=$(release_of "$1")
	modinfo -k "$release" -F vermagic parlcd | grep "^$release "
	for overlay in dts/*-overlay.dts; do
		compatible=$(sed -n '/lcd:/ { n; s/.*"\(.*\)".*/\1/p }' "$overlay")
		modprobe -S "$release" --resolve-alias "of:NdisplayT(null)C$compatible" | grep -x parlcd
	done
}

# is_installed KERNEL BOOT-FOLDER
is_installed() {
	local overlay

	autoloads "$1"
	for overlay in dts/*.dtbo; do
		cmp "$overlay" "$2/overlays/${overlay#dts/}"
	done
	cmp packaging/60-parlcd.rules /usr/lib/udev/rules.d/60-parlcd.rules
}

show_build_log() {
	tail -n 20 /var/lib/dkms/parlcd/*/build/make.log
	return 1
}

make_install() {
	make install || show_build_log
	is_installed "$old" /boot/firmware
}

upgrade_kernel() {
	add_kernel "$new"
	/etc/kernel/header_postinst.d/dkms "$(release_of "$new")" || show_build_log
	autoloads "$new"
}

make_uninstall() {
	make uninstall
	snapshot | diff /before -
}

deb_install() {
	make deb
	dpkg -i out/parlcd-dkms_*_all.deb || show_build_log
	is_installed "$old" /boot
}

deb_purge() {
	dpkg --purge parlcd-dkms
	snapshot | diff /before -
}

old=$1 new=$2
# The machine itself may have parlcd, or DKMS, or neither.
rm -f /usr/lib/udev/rules.d/60-parlcd.rules /var/lib/dpkg/info/parlcd-dkms.prerm
quiet dpkg --purge parlcd-dkms
quiet dpkg -i "$3"
mkdir -p /boot/firmware/overlays /usr/lib/udev/rules.d
touch /boot/firmware/overlays/stock.dtbo /usr/lib/udev/rules.d/50-stock.rules

# What should be left in the end: both kernels, and nothing of parlcd.
add_kernel "$old"
add_kernel "$new"
snapshot >/before
rm -r /lib/modules/*

check "make install without headers names the package" refuses "package linux-headers-" make install
add_kernel "$old"
check "make install builds the module and puts overlays in /boot/firmware" make_install
check "make install can be repeated" make_install
check "a new kernel gets the module" upgrade_kernel
check "make uninstall leaves nothing behind" make_uninstall

rm -r /boot/firmware "/lib/modules/$(release_of "$new")"
snapshot >/before
check "the package builds the module and puts overlays in /boot" deb_install
check "the package can be upgraded" deb_install
check "make uninstall leaves the package to dpkg" refuses "remove it with apt" make uninstall
check "purging the package leaves nothing behind" deb_purge
finish
