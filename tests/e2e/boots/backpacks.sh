#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# backpacks.sh [KERNEL]: I2C backpacks of both kinds and on three buses, and a backlight that
# dims, with the kernel's own drivers for those, up to and through a shutdown.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=tests/e2e/pi.sh
. "$TOP/tests/e2e/pi.sh"
# shellcheck source=tests/e2e/peers.sh
. "$E2E/peers.sh"

# The driver for the MCP23008 reads the chip from Linux 6.17 on, which nothing here can answer.
[ "${1-6.12}" = 6.12 ] || exit 0
build_expanders 6.12 "$BUILD/expanders"
pi_boot -r "$BUILD/expanders" -m i2c_gpio -m regmap_i2c -m gpio_backlight -m pwm_bl -m pwm_bcm2835 \
	-o "$E2E/boards/i2c.dts" -o wh1602a-i2c,id=plain -o wh1602a-i2c,id=kept,i2c0,keep \
	-o wh1602a-i2c,id=adafruit,mcp23008,i2c3,keep -o st7565,pwm_bl,keep \
	backpacks "$E2E"/cases/{steps,backpacks}.sh
pi_report
