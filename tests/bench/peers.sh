# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # measure.sh uses the variables
#
# The figures of fbtft and hd44780. The TM0255AKFW's models only count fbtft's
# writes: its commands are for other chips.

# fbtft CHIP SUBJECT COMMAND...
fbtft() {
	case $2 in
	*-wide) attach "${2%-wide}" wide ;;
	*) attach "${2%-sub}" ;;
	esac
	insmod "/fb_$1.ko"
	use "fb_$1"
	PANEL=${2%-wide}
	SUBJECT=$2
	chip=$1
	shift 2
	"$@"
	rmmod "fb_$chip"
}

hd44780() {
	attach wh1602a
	for module in charlcd hd44780_common hd44780; do
		insmod /$module.ko
	done
	PANEL=wh1602a
	SUBJECT=
	DEBUGFS=
	screen_time gpiolib /dev/lcd
}

# Each costs fbtft a whole frame, which is slow to emulate.
SCROLLS=4
modprobe -a syscopyarea sysfillrect sysimgblt fb_sys_fops
insmod /fbtft.ko
case $PART in
writes)
	fbtft st7735r tm0255akfw traffic
	fbtft uc1701 tm0255akfw-sub traffic
	hd44780
	;;
pi3 | zero)
	fbtft st7735r tm0255akfw frame_times gpiolib
	hd44780
	;;
tft)
	fbtft st7789v "$NARROW" frame_times gpiolib
	fbtft ili9486 "$MIDDLE" frame_times gpiolib
	;;
esac
