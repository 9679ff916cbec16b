# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The real initramfs-tools in the throwaway system, set up as on Raspberry Pi OS.

# set_up_initramfs UNPACKED-PACKAGES
set_up_initramfs() {
	cp -r "$1"/{etc,usr} /
	mkdir -p /etc/initramfs-tools/{conf.d,scripts} /etc/initramfs/post-update.d
	printf '%s\n' MODULES=dep RESUME=none BUSYBOX=n COMPRESS=zstd COMPRESSLEVEL=1 \
		>/etc/initramfs-tools/conf.d/pi
	# The hooks copy programs, and this root is on no disk. Neither bears on our modules.
	rm -r /usr/share/initramfs-tools/hooks/*
	echo 'dep_add_modules_mount() { :; }' >>/usr/share/initramfs-tools/hook-functions
	# The firmware loads a copy, which a hook of raspi-firmware makes.
	# shellcheck disable=SC2016 # the hook's argument
	printf '%s\n' '#!/bin/sh' 'cp "$2" /boot/initramfs8' >/etc/initramfs/post-update.d/firmware
	chmod +x /etc/initramfs/post-update.d/firmware
}

# with_initramfs COMMAND...: a panel is running when the kernel's initramfs is made, which
# is how the driver gets into it. Call it through check, for its subshell.
with_initramfs() {
	local device=/sys/devices/platform/panel

	mount -t tmpfs sys /sys
	trap 'umount /sys; rm -f /boot/{config-*,initr*}' EXIT
	mkdir -p $device/{driver,graphics/fb0} /sys/{class/graphics,module/parlcd}
	ln -s $device/graphics/fb0 /sys/class/graphics
	ln -s /sys/module/parlcd $device/driver/module
	echo CONFIG_RD_ZSTD=y >"/boot/config-$(uname -r)"
	update-initramfs -c -k "$(uname -r)"
	"$@"
}

# boots_with UPDATE|nothing: the driver that the firmware's initramfs would load.
boots_with() {
	local found

	found=$(zstd -dc /boot/initramfs8 | cpio --quiet -i --to-stdout '*/parlcd.ko*' |
		tr '\0' '\n' | sed -n 's/^update=//p')
	[ "${found:-nothing}" = "$1" ] || die "the initramfs holds ${found:-nothing}, not $1"
}

# reaches_initramfs OLD-UPDATE INSTALL UNINSTALL
reaches_initramfs() {
	boots_with "$1"
	update "after-$1"
	$2
	boots_with "after-$1"
	$3
	boots_with nothing
}

# update-initramfs then does nothing, and succeeds.
initramfs_is_frozen() {
	local settings=/etc/initramfs-tools/update-initramfs.conf out

	sed -i 's/^update_initramfs=yes/update_initramfs=no/' $settings
	out=$(make install 2>&1)
	sed -i 's/^update_initramfs=no/update_initramfs=yes/' $settings
	grep "^warning: /boot/initrd.img-$(uname -r) still holds" <<<"$out"
	grep "sudo update-initramfs -c -k $(uname -r)\$" <<<"$out"
}

initramfs_is_left_alone() {
	local before

	boots_with nothing
	before=$(ls -i /boot/initrd.img-*)
	make install
	[ "$(ls -i /boot/initrd.img-*)" = "$before" ]
}
