# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# parlcd-check on real states of the kernel. Each run is slow here, so one may
# meet several faults.

# diagnose RUN [ARGUMENT]...
diagnose() {
	local name="$1"

	shift
	record "$name" sudo parlcd-check "$@"
}

# fails_to_bind NODE
fails_to_bind() {
	tolerate "$1"
	device_of "$1" >"$DRIVER/bind" 2>/dev/null || true
}

load
for node in refused clashing unlit wh1602a-i2c; do
	fails_to_bind $node
done
echo "$(cat /proc/cmdline) fbcon=font:VGA8x8,map:7" >cmdline
mount --bind cmdline /proc/cmdline
echo 0 >/sys/class/vtconsole/vtcon1/bind
diagnose faults
echo 1 >/sys/class/vtconsole/vtcon1/bind
umount /proc/cmdline
check "a console that is mapped to nothing" says faults.out "There is no console: fbcon=map:7" "status 1"
check "a property that was refused" says faults.out "refused it: parlcd,fps must be 1 to"
check "a pin that is named twice" \
	says faults.out "GPIO 11 (RS) is in clashing/[a-z]*-gpios and clashing/"
check "a backlight without a driver" says faults.out "waits for its backlight, lcd-backlight@12"
check "a backpack that is absent" says faults.out "waits for the pcf8574 at 0x27" "i2cdetect -y 1"

plug tm0255akfw
use tm0255akfw
echo 1 >"$SYSFS/blank"
draw "$FB" buffers 2
draw "$FB" flip
diagnose cards /dev/parlcd/tm0255akfw
snap colour
use tm0255akfw-sub
snap mono
check "the colour card, at depth 16, blanked and on the second buffer" shows_card colour 128 160 rgb444
check "the mono card, at depth 1" shows_card mono 96 64 mono-pages
check "beside HDMI the console is left alone" says cards.out "tm0255akfw is /dev/fb1" \
	"sub_mirror_x" "!console"
check "a DRM card that has no driver" says cards.out "has no card. sudo modprobe parlcd-drm"
unplug tm0255akfw

plug wh1602a
use wh1602a
record meter measure wh1602a 6 13 19 26 20 21
check "--meter moves each line alone" says meter.out "^Every line should be low. \
DB4 alone has gone high. 6 DB5 alone has gone high. 13 DB6 alone has gone high. 19 \
DB7 alone has gone high. 26 RS alone has gone high. 20 E alone has gone high. 21 status 0"

check "and gives the module back" test "$(basename "$(readlink "$DRIVER/wh1602a")")" = wh1602a
# Afresh, as the model has seen stray strobes.
unplug wh1602a
plug wh1602a
use wh1602a
diagnose sampler wh1602a
snap sampler
check "the ROM sampler" reads sampler '1ABCDEFGHIJKLMN>' '2[ЯДф¢]abcdefgh>'
check "it names that ROM" says sampler.out '\[ЯДф¢\] rom=cyrillic' "status 0"
check "the encoding is as it was" test "$(cat /sys/class/misc/lcd0/encoding)" = utf-8
