#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# steps.sh OLD-KERNEL NEW-KERNEL DKMS.deb INITRAMFS-TOOLS: install, update and
# uninstall, first with make and then as a package. Each step builds on the last. The
# first builds the real driver; the rest are about the installer, and build stubs.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"
# shellcheck source=tests/install/system.sh
. "$TOP/tests/install/system.sh"
# shellcheck source=tests/install/initramfs.sh
. "$TOP/tests/install/initramfs.sh"

[ "${PARLCD_THROWAWAY-}" = yes ] || die "this changes the system: use run.sh"

real_driver() {
	local compatible module

	cd ../real
	make install
	has_files
	while read -r compatible; do
		modprobe -S "$(uname -r)" --resolve-alias "of:NdisplayT(null)C$compatible" | grep -x parlcd
	done < <(sed -n 's/.*\.compatible = "\([^"]*\)".*/\1/p' drivers/video/fbdev/parlcd/modules.c)
	for module in "${modules[@]}"; do
		modinfo -k "$(uname -r)" -F vermagic "$module" | grep "^$(uname -r) "
	done
	make uninstall
	is_clean
}

# installs UPDATE KERNEL [VARIABLE=VALUE]...
installs() {
	update "$1"
	make install "${@:3}"
	has_modules "$2" "$1"
	has_files
}

over_the_release() {
	make -C ../released install
	(cd ../released && has_modules "$old" released)
	installs first "$old"
	one_version
	unchanged refuses "a later parlcd" make -C ../released install
}

# parlcd-check asks the real kernel for its release, and not the pretended uname.
is_found() {
	local link out

	link=/lib/modules/$(/bin/uname -r)
	[ -d "$link" ] || ln -s "$(uname -r)" "$link"
	out=$(parlcd-check 2>&1) || true
	[ ! -L "$link" ] || rm "$link"
	grep "ok: *The driver is built" <<<"$out" || die "$out"
}

leaves_the_checkout_alone() {
	local before

	cp -a . /tmp/checkout
	cd /tmp/checkout
	rm -f dts/*.dtbo
	git init -q
	git add .
	git -c user.name=test -c user.email=test@parlcd.example commit -qm test
	chown -R nobody .
	# Stale times are what make git rewrite its index.
	touch Makefile
	before=$(find . -ls)
	SUDO_UID=$(id -u nobody) make install
	diff <(echo "$before") <(find . -ls)
	setpriv --reuid=nobody --regid=nogroup --clear-groups make deb
}

repairs() {
	make install
	rm "/lib/modules/$(uname -r)"/updates/dkms/parlcd.ko* "$BOOT/overlays/wh1602a.dtbo"
	make install
	has_modules "$old" first
	has_files
	one_version
}

with_broken_source() {
	cp -a . /tmp/broken
	cd /tmp/broken
	trap 'rm -r /tmp/broken' EXIT
	update broken
	echo '#error planted' >>drivers/parlcd-stub.c
	"$@"
}

with_read_only_boot() {
	mount -o remount,ro /boot
	trap 'mount -o remount,rw /boot' EXIT
	"$@"
}

# The first "dkms install" does its work, and then fails.
with_late_failure() {
	cat >/shims/dkms <<-'EOF'
		#!/bin/sh
		/usr/sbin/dkms "$@" || exit
		[ "$1" != install ] || { rm "$0"; exit 1; }
	EOF
	chmod +x /shims/dkms
	trap 'rm -f /shims/dkms' EXIT
	"$@"
}

# fails_harmlessly PATTERN [VARIABLE=VALUE]...
fails_harmlessly() {
	unchanged refuses "$1" make install "${@:2}"
	has_modules "$old" first
}

# advises CHIP "KERNEL-FILE..." ADVICE: to a 32-bit system under a 64-bit kernel.
advises() {
	local out

	# shellcheck disable=SC2086 # a list
	(cd $BOOT && touch $2)
	out=$(on_32_bits on_chip "$1" make 2>&1) || true
	rm $BOOT/kernel*.img
	grep -e "$3" <<<"$out"
	[[ $3 == *arm_64bit* || $out != *arm_64bit* ]]
}

# with_headers_for RELEASE COMMAND...: that kernel has headers, and the running one has none.
with_headers_for() {
	mkdir "/lib/modules/$1"
	mv "/lib/modules/$(uname -r)/build" "/lib/modules/$1"
	# shellcheck disable=SC2064 # $1 is gone by then
	trap "mv /lib/modules/$1/build /lib/modules/$(uname -r); rmdir /lib/modules/$1" EXIT
	"${@:2}"
}

no_hint_to_reboot() {
	local release

	for release in 6.1.0-1-arm64 6.18.0+rpt-rpi-2712; do
		(with_headers_for $release refuses "Install the package" make)
	done
}

upgrade_kernel() {
	add_kernel "$new"
	/etc/kernel/header_postinst.d/dkms "$(release_of "$new")"
	has_modules "$new" first
}

named_kernel() {
	remove_headers "$new"
	installs second "$new" KDIR="$(realpath --relative-to=. "$new/build")"
	has_modules "$old" first
}

all_kernels() {
	add_kernel "$new"
	installs third "$new" >/tmp/progress 2>&1 || { cat /tmp/progress; return 1; }
	has_modules "$old" third
	one_version
}

showed_progress() {
	grep -E '^(Building parlcd|\[[0-9]/)' /tmp/progress | cut -d , -f 1 | diff - <(
		echo "Building parlcd for each of the 2 kernels that have headers"
		echo "[1/2] Building for Linux $(release_of "$old")"
		echo "[2/2] Building for Linux $(release_of "$new")"
	)
}

staged() {
	mkdir -p /tmp/staged
	unchanged make install DESTDIR=/tmp/staged
	has_files /tmp/staged
	unchanged make install DESTDIR=../../tmp/staged KDIR="$new/build"
	has_modules "$new" third -b /tmp/staged
	unchanged make uninstall DESTDIR=/tmp/staged
	silent find /tmp/staged ! -type d ! -name 'modules.*'
}

uninstalls() {
	make uninstall
	rm -r "/lib/modules/$(release_of "$new")"
	is_clean
}

# foreign_overlay INSTALL UNINSTALL: one that was there before, and one put over ours.
foreign_overlay() {
	echo theirs >"$BOOT/overlays/st7565.dtbo"
	$1 2>&1 | grep "warning: $BOOT/overlays/st7565.dtbo is not parlcd's"
	echo theirs >"$BOOT/overlays/wh1602a.dtbo"
	$2
	cat "$BOOT"/overlays/{st7565,wh1602a}.dtbo | diff - <(printf 'theirs\ntheirs\n')
	rm "$BOOT"/overlays/{st7565,wh1602a}.dtbo
	is_clean
}

deb_version() {
	quiet make deb
	dpkg-deb -f out/parlcd-dkms_*_all.deb Version
}

# rises COMMAND...: the package's version is higher after it.
rises() {
	local before

	before=$(deb_version)
	"$@"
	dpkg --compare-versions "$(deb_version)" gt "$before"
}

commit() {
	git add .
	GIT_COMMITTER_DATE=$1 git -c user.name=test -c user.email=test@parlcd.example \
		commit -q --allow-empty -m test
}

versions() {
	cp -a . /tmp/versions
	cd /tmp/versions
	dpkg --compare-versions "$(deb_version)" gt 0.1.0
	rises update tarball
	git init -q
	echo /out/ >.gitignore
	commit 2026-02-01T00:00:00Z
	rises commit 2026-02-01T00:00:01Z
	git archive --prefix=archive/ HEAD | tar -C /tmp -x
	[ "$(deb_version)" = "$(cd /tmp/archive && deb_version)" ]
	rises sed -i '1a # changed' tools/parlcd-check
}

install_deb() {
	make deb
	dpkg -i out/parlcd-dkms_*_all.deb
	dpkg-query -Wf '${db:Status-Status}\n' parlcd-dkms | grep -x installed
}

# warns PATTERN: the package installs, and says what is amiss.
warns() {
	local out

	out=$(install_deb 2>&1)
	grep '^warning: .* not built' <<<"$out"
	grep -e "$1" <<<"$out"
}

headers_come_later() {
	/etc/kernel/header_postinst.d/dkms "$(uname -r)"
	has_modules "$old" after-third
	has_files
}

# deb_installs UPDATE
deb_installs() {
	update "$1"
	install_deb
	has_modules "$old" "$1"
	has_files
	one_version
}

# deb_keeps UPDATE PATTERN
deb_keeps() {
	touch Kbuild
	warns "$2"
	has_modules "$old" "$1"
	has_files
}

deb_over_the_release() {
	(cd ../released && install_deb)
	deb_installs fifth
}

purges() {
	dpkg --purge parlcd-dkms
	is_clean
}

lintian_is_clean() {
	cd ../real
	make deb
	silent lintian --allow-root --display-info --fail-on error,warning,info out/*.deb
}

# check_upgrade TITLE COMMAND UPDATE: without the release, COMMAND's update is installed afresh.
check_upgrade() {
	if [ -d ../released ]; then
		check "$1" "$2"
	else
		echo "ok - $1 # SKIP this checkout lacks the release's commit"
		check "a fresh install in its place" "${@:3}"
	fi
}

old=$1 new=$2
set_up "$3"
set_up_initramfs "$4"
pretend uname -r "$(release_of "$old")"
add_kernel "$old"
snapshot >/clean
mapfile -t modules < <(sed -n 's/.*BUILT_MODULE_NAME.*="\(.*\)"/\1/p' real/packaging/dkms.conf)
cp -a real stub
shrink stub "${modules[@]}"
[ ! -d released ] || shrink released parlcd
cd stub

check "parlcd-check needs root" refuses "use sudo" setpriv --reuid=nobody tools/parlcd-check
check "make install sets up the driver, and make uninstall leaves nothing" real_driver
check_upgrade "make install replaces the first release" over_the_release installs first "$old"
check "parlcd-check finds the installed driver" is_found
check "make install leaves the checkout alone" leaves_the_checkout_alone
check "make install again repairs an install" repairs
check "without headers, make install names them and changes nothing" \
	without_headers fails_harmlessly "package linux-headers-$(uname -r),"
check "with a KDIR that is no kernel, it changes nothing" \
	fails_harmlessly "no kernel headers in /tmp" KDIR=/tmp
check "with a KDIR whose kernel is not installed, it changes nothing" \
	fails_harmlessly "install the kernel" KDIR="$new/build"
check "when the build fails, it shows why and changes nothing" \
	with_broken_source fails_harmlessly planted
check "when the boot partition is read-only, it changes nothing" \
	with_read_only_boot fails_harmlessly "Read-only"
check "when the last step fails, it puts the old module back" \
	with_late_failure fails_harmlessly "nothing has changed"
check "a 32-bit system under a 64-bit kernel is told so, and not to install headers" \
	without_headers on_32_bits fails_harmlessly "nstall a 64-bit system"
check "a Pi 4 that has kernel7l.img is told arm_64bit=0" \
	advises bcm2711 "kernel7.img kernel7l.img" "linux-headers-rpi-v7l,.*arm_64bit=0"
check "a Pi 4 that lacks it is not" advises bcm2711 kernel7.img "nstall a 64-bit system"
check "nor is a Pi 5" advises bcm2712 "kernel7.img kernel7l.img" "nstall a 64-bit system"
check "a Pi 3 is told it with its own headers" \
	advises bcm2837 "kernel7.img kernel7l.img" "linux-headers-rpi-v7,.*arm_64bit=0"
check "when only a newer kernel has headers, the hint is to reboot" \
	with_headers_for 6.18.0-1-arm64 fails_harmlessly "6.18.0-1-arm64 .* reboot"
check "an older kernel, or another board's, is no reason to reboot" no_hint_to_reboot
check "a new kernel gets the modules" upgrade_kernel
check "KDIR builds for that kernel, and the others keep their modules" named_kernel
check "an update reaches every kernel, and the old versions go" all_kernels
check "make install says that it builds for each kernel, and counts them" showed_progress
check "DESTDIR is filled and emptied, and the system is untouched" staged
check "make uninstall leaves nothing behind" uninstalls
check "make leaves others' overlays of our names" foreign_overlay "make install" "make uninstall"
check "an initramfs without the driver is left alone" with_initramfs initramfs_is_left_alone
check "make install warns of an initramfs that keeps the old driver" \
	with_initramfs initramfs_is_frozen
check "make install and make uninstall reach the initramfs" \
	with_initramfs reaches_initramfs third "make install" "make uninstall"

check "the package's version rises, with or without git" versions
check "lintian passes the package" lintian_is_clean
rm -r /boot/firmware
BOOT=/boot
snapshot >/clean
check "without headers, the package warns and succeeds" without_headers warns linux-headers-
check "it is built when they come, and its overlays are in /boot" headers_come_later
check "the package can be upgraded" deb_installs fourth
check "an upgrade without headers keeps the module" without_headers deb_keeps fourth linux-headers-
check "an upgrade that does not build keeps the module" with_broken_source deb_keeps fourth planted
check "make uninstall leaves the package to dpkg" refuses "remove it with apt" make uninstall
check "purging the package leaves nothing behind" purges
check_upgrade "the package replaces the first release's" deb_over_the_release deb_installs fifth
check "upgrading and removing the package reach the initramfs" \
	with_initramfs reaches_initramfs fifth install_deb "dpkg --remove parlcd-dkms"
check "purging that leaves nothing behind" purges
finish
