# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The manual's ways to keep the console on or off a WH1602A. EXPECT says where the
# command line should leave it.

# expect_tty1 TITLE TEXT ROW: after TEXT is written to tty1, the top row reads ROW.
expect_tty1() {
	printf '\033[H\033[J%s\n' "$2" >/dev/tty1
	draw "$FB" sync
	expect_text "$1" "$3" ''
}

attach wh1602a
modprobe parlcd
use wh1602a
# As udev makes it.
mkdir /dev/parlcd
ln -s "../${FB#/dev/}" /dev/parlcd/wh1602a

if [ "${EXPECT:?}" = on ]; then
	expect_tty1 'the console is there from boot' hello hello
	check "$PANEL: with its cursor" underlined "$SNAPSHOT" 0 1
	echo 0 >/sys/class/vtconsole/vtcon1/bind
	expect_tty1 'unbinding takes it off' gone hello
else
	expect_tty1 'the console is kept off' hello ''
fi

/bin/con2fbmap 1 "$(readlink /dev/parlcd/wh1602a | tr -dc 0-9)"
expect_tty1 'con2fbmap puts it there' back back

head -c 4 /dev/vcsu1 >/dev/null
expect_tty1 'Russian needs no font once /dev/vcsu1 has been read' Привет 'Пpивeт'

printf '\ftext' >/dev/lcd0
sleep 1
expect_text 'an idle console leaves /dev/lcd0 alone' text ''
echo '<2>a message' >/dev/kmsg
tolerate 'a message'
draw "$FB" sync
look
check "$PANEL: a kernel message takes the panel" grep -q 'ge *$' "$SNAPSHOT.txt"
