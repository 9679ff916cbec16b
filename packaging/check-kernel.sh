#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# check-kernel.sh BUILD-FOLDER RELEASE: fail, saying what is missing, unless
# the module can be built for that kernel.

config=$1/include/config/auto.conf

is_arm64() {
	if [ -f "$config" ]; then
		grep -q '^CONFIG_ARM64=y' "$config"
	else
		[ "$1" = "$(uname -r)" ] && [ "$(uname -m)" = aarch64 ]
	fi
}

is_chip() {
	grep -qs "$1" /proc/device-tree/compatible
}

# arm_64bit=0 makes the firmware look for the board's own 32-bit kernel, and without that
# file the Pi does not boot. The Pi 4's is no longer built, and the Pi 5 never had one.
advise_32_bits() {
	flavour=7l boot=/boot/firmware
	! is_chip 'bcm2837\|bcm2710' || flavour=7
	[ -d $boot ] || boot=/boot
	if ! is_chip bcm2712 && [ -e $boot/kernel$flavour.img ]; then
		echo "Install linux-headers-rpi-v$flavour, add arm_64bit=0 to config.txt and reboot;" \
			"or install a 64-bit system."
	else
		echo "This system has no 32-bit kernel for this board: install a 64-bit system."
	fi
}

# successor RELEASE: print the newest later kernel for the same board that has headers.
successor() {
	{
		echo "$1"
		for build in /lib/modules/*-"${1##*-}"/build; do
			[ ! -f "$build/include/config/auto.conf" ] || basename "${build%/build}"
		done
	} | sort -V | tail -n 1 | grep -vxF "$1"
}

# 32-bit Raspberry Pi OS starts a 64-bit kernel on a Pi 4, and has no compiler for it.
if [ "$(getconf LONG_BIT)" = 32 ] && [ -z "${CROSS_COMPILE-}${LLVM-}" ] && is_arm64 "$2"; then
	echo "error: this 32-bit system cannot build a module for the 64-bit kernel $2" >&2
	advise_32_bits >&2
	exit 1
fi

if [ ! -f "$config" ]; then
	case $2 in
	*-rpi-*) package=linux-headers-rpi-${2##*-rpi-} ;;
	*) package=linux-headers-$2 ;;
	esac
	echo "error: no kernel headers in $1" >&2
	if [ "$1" = "/lib/modules/$(uname -r)/build" ] && newer=$(successor "$2"); then
		echo "The newer kernel $newer is installed with its headers: reboot, and try again."
	else
		echo "Install the package $package, or point KDIR at a built kernel tree."
	fi >&2
	exit 1
fi

if grep -qE '^# Linux/[^ ]+ ([0-5]|6\.0)\.' "$config"; then
	echo "error: the kernel in $1 is older than Linux 6.1" >&2
	exit 1
fi

has() {
	grep -q "^CONFIG_$1=[ym]" "$config"
}

options='OF GPIOLIB FB FB_SYS_FILLRECT FB_SYS_COPYAREA FB_SYS_IMAGEBLIT
	FONT_SUPPORT NLS BACKLIGHT_CLASS_DEVICE'
# FB_DEVICE came in with FB_CORE; before them /dev/fbN was not optional.
if has FB_CORE; then
	options="$options FB_DEVICE"
fi
# Only fsync() needs this, and a kernel with the driver in its own tree may leave that out.
if has FB_PARLCD_FSYNC || ! has FB_PARLCD; then
	options="$options FB_DEFERRED_IO"
fi
# One option, renamed.
has FB_SYS_FOPS || options="$options FB_SYSMEM_FOPS"

missing=
for option in $options; do
	has "$option" || missing="$missing CONFIG_$option"
done
if [ -n "$missing" ]; then
	echo "error: the kernel in $1 was built without$missing" >&2
	echo "Documentation/install.rst says how to turn these on." >&2
	exit 1
fi
