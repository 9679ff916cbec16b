# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# What other drivers do for the modules: an expander's pins, and a PWM.

tolerate "can't read SCL"
tolerate 'Bus may be unreliable'

# backpack NODE: text reaches the module of that name. Each is the next /dev/lcdN.
backpack() {
	echo "$1" >"$DRIVER/bind"
	draw "/dev/lcd$count" text "$(printf '\f%s\nbackpack' "$1")" >/dev/null
	count=$((count + 1))
	PANEL=$1
	expect_text 'text comes through the expander' "$1" backpack
	expect_state 'the backlight is on' lit = 1
}

# duty_is TITLE NANOSECONDS: of the PWM, whose period is a millisecond.
duty_is() {
	check "$PANEL: $1" test "$(sed -n 's/.*lcd-pwm-backlight.* duty: \([0-9]*\) .*/\1/p' \
		/sys/kernel/debug/pwm)" = "$2"
}

tell 'attach plain gpio module=wh1602a,name=plain,pcf8574=2'
tell 'attach kept gpio module=wh1602a,name=kept,pcf8574=0'
tell 'attach adafruit gpio module=wh1602a,name=adafruit,mcp23008=8'
modprobe -a i2c_gpio regmap_i2c gpio_backlight pwm_bcm2835 pwm_bl
for module in gpio-pcf857x pinctrl-mcp23s08 pinctrl-mcp23s08_i2c; do
	insmod /$module.ko
done
sleep 1
load

count=0
for node in plain kept adafruit; do
	backpack $node
done
check 'plain: off after poweroff' has end-plain on = 0
check "plain: the PCF8574's own driver lights the backlight again" has end-plain lit = 1
for node in kept adafruit; do
	check "$node: with keep, the text outlasts poweroff" reads end-$node $node backpack
	check "$node: and so does the backlight" has end-$node lit = 1
done

plug st7565
use st7565
expect_frame 'a frame, with a backlight that dims'
duty_is 'the PWM starts at full brightness' 1000000
echo 51 >/sys/class/backlight/lcd-pwm-backlight/brightness
duty_is 'a fifth of the brightness is a fifth of the period' 200000
echo 4 >"$SYSFS/blank"
draw "$FB" sync
duty_is 'blanking puts the backlight out' 0
echo 0 >"$SYSFS/blank"
draw "$FB" sync
duty_is 'unblanking brings it back as it was' 200000
unplug st7565
duty_is 'with keep, it stays on after unbinding' 200000
expect_picture 'and the picture stays'

plug st7565
use st7565
expect_frame 'another frame'
send last.ppm picture.ppm
check "$PANEL: with keep, it outlasts poweroff" shows end-st7565 last.ppm
