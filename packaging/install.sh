#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh install [BUILD-FOLDER] | uninstall | deb: the make targets of those
# names. They build in a temporary folder, so that root leaves nothing in the checkout.

set -eu
umask 022
[ -z "${DESTDIR-}" ] || DESTDIR=$(realpath -m "$DESTDIR")
export DESTDIR="${DESTDIR-}"
cd "$(dirname "$0")/.."

sources='Makefile Kbuild drivers include dts tools packaging'
command=/usr/bin/parlcd-check
manual=/usr/share/man/man1/parlcd-check.1.gz
rules=/usr/lib/udev/rules.d

die() {
	echo "error: $*" >&2
	exit 1
}

# stage FOLDER: what setup.sh works from. DKMS must not find another kernel's objects there.
stage() {
	mkdir -p "$1"
	# shellcheck disable=SC2086 # a list
	{
		version=$(packaging/version.sh $sources)
		tar -c --exclude='.*' --exclude='*.o' --exclude='*.dtbo' --exclude=__pycache__ $sources |
			tar -xm -C "$1" --no-same-owner
	}
	make -s --no-print-directory -C "$1" dtbs
	sed "s/^PACKAGE_VERSION=.*/PACKAGE_VERSION=\"$version\"/" packaging/dkms.conf >"$1/dkms.conf"
	find "$1/packaging" -mindepth 1 ! -name check-kernel.sh ! -name setup.sh -delete
	rm "$1/tools/parlcd-check.1"
	chmod -R u=rwX,go=rX "$1"
}

# copy_rest ROOT FOLDER: all else, for a system that has the staged files in /usr/FOLDER.
copy_rest() {
	mkdir -p "$1${command%/*}" "$1${manual%/*}"
	ln -sf "../$2/tools/parlcd-check" "$1$command"
	gzip -9n <tools/parlcd-check.1 >"$1$manual"
	install -D -m 644 -t "$1$rules" packaging/*.rules
}

check_system() {
	[ -n "$DESTDIR" ] || [ "$(id -u)" = 0 ] || die "this needs root: use sudo"
	if [ -e "$DESTDIR/var/lib/dpkg/info/parlcd-dkms.prerm" ]; then
		die "the package parlcd-dkms is installed: remove it with apt"
	fi
	if [ -n "$DESTDIR" ] && [ -d "$DESTDIR/var/lib/dkms/parlcd" ]; then
		die "DKMS looks after parlcd in $DESTDIR: run make on that system, without DESTDIR"
	fi
}

# describe ROOT: the files that make ROOT a Debian package.
describe() {
	doc=$1/usr/share/doc/parlcd-dkms
	install -D -m 644 -t "$doc" packaging/debian/copyright
	install -D -m 644 packaging/debian/lintian-overrides \
		"$1/usr/share/lintian/overrides/parlcd-dkms"
	date=$(date -uR -d "$(echo "${version#*+}" | sed -E 's/\.(..)(..)/ \1:\2:/')")
	gzip -9n >"$doc/changelog.gz" <<-EOF
		parlcd-dkms ($version) unstable; urgency=medium

		  * Built from the sources of this date. Their git log has the changes.

		 -- $(sed -n 's/^Maintainer: //p' packaging/debian/control)  $date
	EOF
	size=$(du -sk --apparent-size "$1" | cut -f 1)
	install -D -t "$1/DEBIAN" packaging/debian/postinst packaging/debian/prerm
	sed "s/@VERSION@/$version/; s/@SIZE@/$size/" packaging/debian/control >"$1/DEBIAN/control"
	(cd "$1" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
}

work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
trap 'exit 1' HUP INT TERM

case $1 in
install)
	check_system
	packaging/setup.sh check "${2-}"
	stage "$work/parlcd"
	# Through sh, as /tmp may be mounted noexec.
	source=$(sh "$work/parlcd/packaging/setup.sh" add "${2-}")
	copy_rest "$DESTDIR" "src/${source##*/}"
	;;
uninstall)
	check_system
	packaging/setup.sh purge
	rm -f "$DESTDIR$command" "$DESTDIR$manual"
	for rule in packaging/*.rules; do
		rm -f "$DESTDIR$rules/${rule##*/}"
	done
	;;
deb)
	stage "$work/root/usr/share/parlcd-dkms"
	copy_rest "$work/root" share/parlcd-dkms
	describe "$work/root"
	dpkg-deb --root-owner-group --build "$work/root" "$work" >/dev/null
	mkdir -p out
	# One package only, so that out/*.deb names the new one.
	rm -f out/parlcd-dkms_*_all.deb
	cp "$work"/*.deb out
	[ "$(id -u)" != 0 ] || chown --reference=. out out/parlcd-dkms_*_all.deb
	echo out/parlcd-dkms_*_all.deb
	;;
esac
