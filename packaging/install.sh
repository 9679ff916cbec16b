#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh install|uninstall|deb: the make targets of those names.

set -eu
umask 022
cd "$(dirname "$0")/.."

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' packaging/dkms.conf)
source=/usr/src/parlcd-$version
rule=/usr/lib/udev/rules.d/60-parlcd.rules

die() {
	echo "error: $*" >&2
	exit 1
}

# copy_files ROOT: sources only, since DKMS must not find another kernel's objects.
copy_files() {
	find LICENSE Makefile Kbuild drivers include dts/*.dtbo -type f \
		! -name '.*' ! -name '*.o' -exec install -D -m 644 {} "$1$source/{}" \;
	install -D -t "$1$source/packaging" packaging/check-kernel.sh packaging/setup.sh
	install -m 644 packaging/dkms.conf "$1$source"
	install -D -m 644 packaging/60-parlcd.rules "$1$rule"
}

# Of whatever version.
uninstall() {
	[ "$(id -u)" = 0 ] || die "this needs root: use sudo"
	if dpkg-query -S $rule >/dev/null 2>&1; then
		die "the package parlcd-dkms is installed: remove it with apt"
	fi
	for setup in /usr/src/parlcd-*/packaging/setup.sh; do
		# A checkout that someone keeps in /usr/src has no dkms.conf at its top.
		[ -f "${setup%/*/*}/dkms.conf" ] || continue
		"$setup" remove
		rm -r "${setup%/*/*}"
	done
	rm -f $rule
}

# maintainer_script FILE WHEN VERB
maintainer_script() {
	cat >"$1" <<-EOF
		#!/bin/sh
		set -e
		case \$1 in $2) $source/packaging/setup.sh $3 ;; esac
	EOF
	chmod 755 "$1"
}

case $1 in
install)
	PATH=$PATH:/usr/sbin:/sbin
	command -v dkms >/dev/null || die "install the package dkms first"
	[ ! -e "$source" ] || [ -f "$source/dkms.conf" ] || die "$source is in the way"
	uninstall
	copy_files ''
	"$source/packaging/setup.sh" add
	;;
uninstall)
	uninstall
	;;
deb)
	root=$(mktemp -d)
	trap 'rm -r "$root"' EXIT
	chmod 755 "$root"
	copy_files "$root"
	mkdir -p "$root/DEBIAN" out
	sed "s/@VERSION@/$version/" packaging/control >"$root/DEBIAN/control"
	maintainer_script "$root/DEBIAN/postinst" 'configure | abort-upgrade | abort-remove' add
	maintainer_script "$root/DEBIAN/prerm" 'remove | upgrade' remove
	dpkg-deb --root-owner-group --build "$root" out
	;;
esac
