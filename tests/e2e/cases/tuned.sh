# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# After tune.sh and a reboot, beside HDMI. The host has the card that --tune ended with.

load
plug st7565 module=lm6059,name=st7565
use st7565
record again sudo parlcd-check st7565
snap again
check "the line gives the same card after a reboot" cmp again.ppm last.ppm
check "and at a voltage that is right" person right again
check "parlcd-check finds the tree as config.txt asks" says again.out "No problem found" "!tried"

# These steps of console.rst leave fbcon in the state in which an unbind strands a console.
chvt 2
chvt 1
echo 0 >/sys/class/vtconsole/vtcon1/bind
draw "$FB" console 1
unplug st7565
plug st7565 module=lm6059,name=st7565
echo 1 >/sys/class/vtconsole/vtcon1/bind
draw "$FB" console 2
record try sudo parlcd-check --try mirror_x=off,invert st7565
snap tried
chvt 2
printf '\033c\033[?25lconsole' >/dev/tty2
draw "$FB" sync
snap console
chvt 1
check "--try is in force" says try.out "should be: dtoverlay=st7565,.*invert" "status 0"
check "it gives the console back to the panel" has console on = 1 ram_writes -gt 0

# While --meter has the module unbound, fbcon would oops on a switch to a stranded console.
mkfifo held
# shellcheck disable=SC2094,SC2024 # a pipe
sudo parlcd-check --meter st7565 <held | {
	grep -q -m 1 'Enter]$'
	chvt 2
	chvt 1
} 3>held
check "--meter strands no console, and the end of its input gives the module back" \
	test "$(basename "$DRIVER"/st7*)" = st7565
unplug st7565

modprobe fixed
device_of lcd-vee@11 >/sys/bus/platform/drivers_probe
echo wg240128d >"$DRIVER/bind"
record meter measure wg240128d 17
check "--meter moves the relay's pin" says meter.out "RESET alone has gone low. VEE switch alone \
has gone high. 17 status 0"
check "and gives the relay and the module back" test "$(basename "$DRIVER"/wg*)" = wg240128d
# Afresh, as the model has seen stray strobes.
unplug wg240128d
attach st7565
