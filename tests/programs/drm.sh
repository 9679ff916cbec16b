# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: DRM programs, started as the manual has it, with the console on
# the display.

LINK=/dev/parlcd/$MODULE-card

# card_of DISPLAY: its device file.
card_of() {
	local card

	for card in /sys/class/drm/card?; do
		[ "$(cat "$card/device/name")" != "$1" ] || echo "/dev/dri/${card##*/}"
	done
}

showing() {
	grep -qx enabled "/sys/class/drm/${CARD##*/}"-*/enabled
}

# How many cards a weston that is told of none takes. With no input device, it then exits.
desktop_cards() {
	timeout 60 /usr/bin/weston --backend=drm-backend.so --use-pixman --tty=3 >desktop.log 2>&1 ||
		true
	chvt 1
	grep -c 'using /dev/dri/card' desktop.log || true
}

seats() {
	local display

	for display in $(displays_of "$MODULE"); do
		expect_link "$display-card" "$(card_of "$display")"
	done
	/bin/udevadm info "$CARD" >card.txt
	check "udev: the card starts no seat, and so no login screen" \
		test "$(grep CURRENT_TAGS card.txt | grep -v master-of-seat | grep -c :seat:)" = 1
	check "weston passes over the card unless told to use it" test "$(desktop_cards)" = 0
}

seat_rule_masked() {
	: >/etc/udev/rules.d/72-parlcd-seat.rules
	/bin/udevadm control --reload
	/bin/udevadm trigger --action=add --subsystem-match=drm
	/bin/udevadm settle
	check "with the seat rule masked, weston finds the card" test "$(desktop_cards)" = 1
}

mode_test() {
	local connector

	/usr/bin/modetest -M parlcd -c >modes.txt
	check "modetest lists the size in millimetres" \
		test "$(grep -c 'connected.*31x38' modes.txt)" = 1
	connector=$(awk '$3 == "connected" { print $1 }' modes.txt)

	# It runs until it can read a key.
	mkfifo keys
	exec 4<>keys
	/usr/bin/modetest -M parlcd -s "$connector:${WIDTH}x$HEIGHT" <&4 &
	wait_until showing
	settle
	card "$CARD" grab picture.ppm
	expect_picture "modetest shows its buffer"
	check "$PANEL: which holds its colour bars" many_colours "$SNAPSHOT.drawn.ppm" 8
	kill -KILL $!
	wait $! 2>/dev/null || true
	expect_return 'the console returns when modetest is killed'

	/usr/bin/modetest -M parlcd -s "$connector:${WIDTH}x$HEIGHT" -v <&4 2>flips.txt &
	wait_until grep freq: flips.txt
	echo >&4
	wait $!
	expect_return 'the console returns after 60 page flips'
}

player() {
	film mpv --no-terminal --vo=drm --drm-device="$LINK" --mf-fps=2 \
		"mf://$(printf '/pictures/%s.ppm,' 0 0 1 2 3 4 5 6 7 8 9)/pictures/9.ppm"
	expect_return 'the console returns after mpv'
}

is_off() {
	! showing
}

compositor() {
	cat >weston.ini <<-EOF
		[shell]
		background-image=/pictures/5.png
		background-type=tile
		panel-position=none
		startup-animation=none
		[input-method]
		path=
	EOF
	/usr/bin/weston --backend=drm-backend.so --use-pixman --tty=3 --drm-device="${CARD##*/}" \
		--continue-without-input --idle-time=30 --config="$PWD/weston.ini" --log=weston.log &
	wait_until showing || cat weston.log
	sleep 10
	expect_photograph 5 'weston shows its background'
	wait_until is_off
	settle
	look
	expect_state 'an idle weston switches the panel off' on = 0
	kill $!
	wait $!
	# It leaves its own, empty, virtual console in front.
	chvt 1
	expect_return 'the console returns after weston'
}

export XDG_RUNTIME_DIR=/run/user
mkdir -p $XDG_RUNTIME_DIR
chmod 700 $XDG_RUNTIME_DIR
start_udev
wait_until test -e "$LINK"
/bin/udevadm settle
CARD=$(card_of "$MODULE")
random_lines 4 >/dev/tty1

seats
mode_test
player
compositor
seat_rule_masked
