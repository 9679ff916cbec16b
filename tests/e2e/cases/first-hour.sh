# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# udev loads the driver, a login prompt lands on the panel, and the user types
# what the manual has after the reboot.

case $MODULE in
wh1602a) display=wh1602a ;;
wg240128d) display=wg240128d card='240 128 mono-lsb' wire='VEE switch header pin 11' ;;
tft8080) display=ili9341 card='240 320 rgb565' wire='LCD_D0 header pin 7' ;;
esac

# expect_card TITLE SNAPSHOT
expect_card() {
	snap "$2"
	if [ "$MODULE" = wh1602a ]; then
		check "$1" reads "$2" '1ABCDEFGHIJKLMN>' '2[ЯДф¢]abcdefgh>'
	else
		# shellcheck disable=SC2086 # a list
		check "$1" shows_card "$2" $card
	fi
}

# type_line NUMBER: of the manual's, if it has so many. The picture is right, which is choice 6.
type_line() {
	sed -n "$1p" /after-reboot >line
	echo 6 | record "line$1" . ./line
}

attach "$MODULE"
sudo /lib/systemd/systemd-udevd --daemon
sudo udevadm trigger --action=add --subsystem-match=platform
sudo udevadm settle
use "$display"
printf '\nraspberrypi login: ' >/dev/tty1
draw "$FB" sync
snap login

type_line 1
expect_card "the first command leaves the test card on the panel" card
check "parlcd-check finds the panel at fb0 with the console on it, and no problem" \
	says line1.out "$display is /dev/fb0 and /dev/parlcd/$MODULE" "The console is on this panel" \
	"${wire-RS header pin 38}" "header pin 39 ground" "!not switched" \
	"No problem found" "status 0"

tolerate "an urgent message"
echo "<2>an urgent message" >/dev/kmsg
echo "a service has started" >/dev/console
sleep 1
expect_card "no cursor or message of the kernel draws over the card" later

check "this test knows all the manual's commands" test "$(wc -l </after-reboot)" -le 2
type_line 2
case $MODULE in
wh1602a)
	sleep 1
	snap hello
	check "the next command says Hello" reads hello Hello ''
	;;
tft8080) check "--tune has nothing to change" says line2.out "right already" "status 0" ;;
esac

sudo chvt 1
echo >/dev/tty1
draw "$FB" sync
snap back
check "chvt 1 brings the console back" sh -c '! cmp back.ppm card.ppm'
[ "$MODULE" = wh1602a ] || {
	send console.txt /dev/vcs1
	check "it has kept the message" grep -q "urgent message" console.txt
}
