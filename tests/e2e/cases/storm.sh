# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Storms through /dev and through a second device node, whose file system comes and goes.

load
plug wg240128d-mapped
use wg240128d
device=$(device_of wg240128d-mapped)
new_node="mount -t tmpfs jail jail && mknod jail/fb c $(tr : ' ' <"$SYSFS/dev")"
rebind="echo $device >$DRIVER/unbind && umount -l jail && $new_node && echo $device >$DRIVER/bind"
# system() looks for the shell in /bin.
mkdir -p /bin jail
ln -s /parlcd/bin/sh /bin
eval "$new_node"

for episode in 1 2 3; do
	storm $((3 * ${SEED:?} + episode)) 1000 "$rebind" "$FB" jail/fb
	# Not fsync(): the last stores must reach the panel by themselves.
	settle
	draw "$FB" grab picture.ppm
	expect_picture "storm $episode ends with the right picture"
done
umount jail
rmmod parlcd
