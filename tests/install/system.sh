# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The throwaway system that steps.sh installs into: setting it up, and looking at it.

BOOT=/boot/firmware

set_up() {
	# The kernels are arm64 whatever the host, and the same sources are built several times.
	export MAKEFLAGS='CROSS_COMPILE=aarch64-linux-gnu- CC=ccache\ aarch64-linux-gnu-gcc'
	MAKEFLAGS+=' CONFIG_DEBUG_INFO_BTF_MODULES='
	export CCACHE_DIR=/ccache CCACHE_MAXSIZE=200M
	mkdir /shims
	PATH=/shims:$PATH
	# DKMS strips modules with the host's strip.
	ln -s /usr/bin/aarch64-linux-gnu-strip /shims/strip

	# The machine itself may have parlcd, or DKMS, or neither.
	rm -f /usr/lib/udev/rules.d/*parlcd* /var/lib/dpkg/info/parlcd-dkms.prerm \
		/usr/bin/parlcd-check /usr/share/man/man1/parlcd-check.1.gz
	quiet dpkg --purge parlcd-dkms
	quiet dpkg -i "$1"
	# No key to make and no manuals to index, which would take most of the time.
	echo 'sign_file=/nonexistent' >/etc/dkms/framework.conf.d/unsigned.conf
	rm -f /var/lib/man-db/auto-update
	mkdir -p $BOOT/overlays /usr/lib/udev/rules.d /usr/share/man/man1
	touch $BOOT/overlays/stock.dtbo /usr/lib/udev/rules.d/50-stock.rules
}

# pretend COMMAND ARGUMENT OUTPUT: from here on, in $SHIMS if that is set.
pretend() {
	local real

	real=$(PATH=${PATH#"${SHIMS:-/shims}":} command -v "$1") || real=false
	cat >"${SHIMS:-/shims}/$1" <<-EOF
		#!/bin/sh
		[ "\$*" = "$2" ] && echo "$3" || exec $real "\$@"
	EOF
	chmod +x "${SHIMS:-/shims}/$1"
}

release_of() {
	basename "$(readlink "$1/modules")"
}

# add_kernel FOLDER: as much of a stock kernel as DKMS and depmod look at.
add_kernel() {
	local modules

	modules=/lib/modules/$(release_of "$1")
	mkdir -p "$modules"
	cp "$1"/modules/modules.{order,builtin*} "$modules"
	ln -sfn "$1/build" "$modules/build"
	# Later versions of DKMS take a kernel with no modules for one that has been removed.
	install -D -t "$modules/kernel" "$1"/modules/kernel/drivers/regulator/fixed.ko*
	depmod "${modules##*/}"
}

remove_headers() {
	rm "/lib/modules/$(release_of "$1")/build"
}

# without_headers COMMAND...: for the running kernel. Call it through check, for its subshell.
without_headers() {
	mv "/lib/modules/$(uname -r)/build" /tmp/headers
	trap 'mv /tmp/headers "/lib/modules/$(uname -r)/build"' EXIT
	"$@"
}

# on_32_bits COMMAND...: likewise.
on_32_bits() {
	export SHIMS=/tmp/32 PATH=/tmp/32:$PATH MAKEFLAGS=
	mkdir -p $SHIMS
	pretend getconf LONG_BIT 32
	pretend uname -m aarch64
	"$@"
}

# on_chip CHIP COMMAND...: as on a Pi that has it.
on_chip() {
	# shellcheck disable=SC2016 # the inner shell expands them
	unshare --mount sh -ec 'mount -t tmpfs proc /proc
		mkdir /proc/device-tree
		printf "raspberrypi,board\0brcm,$0\0" >/proc/device-tree/compatible
		exec "$@"' "$@"
}

# shrink TREE: swap the driver for modules that build in a moment, and say which update they are.
shrink() {
	local module

	rm -r "$1"/{drivers,include}/*
	: >"$1/Kbuild"
	for module in "${@:2}"; do
		echo "obj-m += $module.o" >>"$1/Kbuild"
		echo "$module-y := drivers/$module-stub.o" >>"$1/Kbuild"
		for field in license=GPL description=stub "update=${1##*/}"; do
			echo "static const char ${field%=*}[] __attribute__((used, section(\".modinfo\")))"
			echo "	= \"$field\";"
		done >"$1/drivers/$module-stub.c"
	done
	# Without kbuild, which would take most of the suite's time.
	cat >"$1/drivers/build" <<-'EOF'
		release=$(cut -d '"' -f 2 "$1/include/generated/utsrelease.h")
		for source in drivers/*-stub.c; do
			sed "s/description=stub/vermagic=$release /" "$source" |
				aarch64-linux-gnu-gcc -c -x c -o "$(basename "$source" -stub.c).ko" - || exit
		done
	EOF
	# shellcheck disable=SC2016 # make's variables
	sed -i 's|$(MAKE) -C "$(KDIR)" .*|sh drivers/build "$(KDIR)"|' "$1/Makefile"
	echo 'CLEAN=true' >>"$1/packaging/dkms.conf"
	find "$1" -exec touch -d 2026-01-01 {} +
}

# update NAME: in this tree, a later change after which the modules say NAME.
update() {
	sed -i "s/update=[^\"]*/update=$1/" drivers/*.c
	touch -d "@$(($(find . -type f -printf '%Ts\n' | sort -n | tail -n 1) + 60))" drivers/*.c
}

# has_modules KERNEL UPDATE [MODPROBE-OPTION]...: every module of this tree is found, and is that one.
has_modules() {
	local release module

	release=$(release_of "$1")
	for module in $(sed -n 's/^obj-m += \(.*\)\.o/\1/p' Kbuild) parlcd; do
		modinfo -k "$release" -F vermagic "${@:3}" "$module" | grep "^$release "
		modinfo -k "$release" -F update "${@:3}" "$module" | grep -x "$2"
	done
}

# has_files [ROOT]: all that this tree installs, but for the modules.
has_files() {
	local source rule

	for source in dts/*-overlay.dts; do
		dtc -q -@ "$source" | cmp - "${1-}$BOOT/overlays/$(basename "$source" -overlay.dts).dtbo"
	done
	for rule in packaging/*.rules; do
		cmp "$rule" "${1-}/usr/lib/udev/rules.d/${rule##*/}"
	done
	"${1-}/usr/bin/parlcd-check" --help | grep '^usage: parlcd-check'
	zcmp "${1-}/usr/share/man/man1/parlcd-check.1.gz" tools/parlcd-check.1
}

# Names and contents. depmod keeps its indexes in /lib/modules.
snapshot() {
	local places=(/boot /usr/src /usr/lib/udev/rules.d /var/lib/dkms /lib/modules)

	{
		find "${places[@]}" ! -name 'modules.*' ! -name build
		find "${places[@]}" -type f ! -name 'modules.*' -exec cksum {} +
		find /usr/bin /usr/share /usr/share/man/man1 -maxdepth 1 -name 'parlcd*'
	} | sort
}

# unchanged COMMAND...
unchanged() {
	local before

	before=$(snapshot)
	"$@"
	diff <(echo "$before") <(snapshot)
}

one_version() {
	[ "$(find /usr/src -maxdepth 1 -name 'parlcd-*' | wc -l)" = 1 ] || die "left: $(ls /usr/src)"
	[ "$(dkms status | cut -d , -f 1 | sort -u | wc -l)" = 1 ] || die "left: $(dkms status)"
}

is_clean() {
	snapshot | diff /clean -
}
