# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# udev loads the driver, a login prompt lands on the panel, and the user types
# what the README has after the reboot.

attach wg240128d
sudo /lib/systemd/systemd-udevd --daemon
sudo udevadm trigger --action=add --subsystem-match=platform
sudo udevadm settle
use wg240128d
printf '\nraspberrypi login: ' >/dev/tty1
draw "$FB" sync
snap login

record readme . /after-reboot
snap card
check "the README's steps end with the test card on the panel" shows_card card 240 128 mono-lsb
check "parlcd-check finds the panel at fb0 with the console on it, and no problem" \
	says readme.out "wg240128d is /dev/fb0 and /dev/parlcd/wg240128d, 240x128" \
	"The console is on this panel" "VEE switch header pin 11" "!not switched" "!not found" \
	"No problem found" "status 0"

tolerate "an urgent message"
echo "<2>an urgent message" >/dev/kmsg
echo "a service has started" >/dev/console
sleep 1
snap later
check "no cursor or message of the kernel draws over the card" shows_card later 240 128 mono-lsb

sudo chvt 1
draw "$FB" sync
snap back
send console.txt /dev/vcs1
check "chvt 1 brings the console back" sh -c '! cmp back.ppm card.ppm && ! cmp back.ppm login.ppm'
check "it has kept the message" grep -q "urgent message" console.txt
