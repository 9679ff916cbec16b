# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The gpiolib opt-out, and polarity flags on both GPIO backends.

# The pins that boards/inverted-pins.dtsi flags: 5, 13, 20, 21, 23, 26 and 27.
INVERTERS=0cb02020

through_gpiolib() {
	expect_backend gpiolib
	expect_frame 'a frame through gpiolib'
	expect_state 'gpiolib sets pins singly, and only those that change' \
		most_stores -gt 1 needless_stores = 0
}

inverted_registers() {
	expect_frame 'inverted pins, through the registers'
	expect_state 'still one set and one clear a byte' most_stores = 1
}

load
for module in $MODULES; do
	plug "$module-gpiolib"
	for_displays "$module" through_gpiolib
	unplug "$module-gpiolib"
done

plug tm0255akfw-inverted $INVERTERS
for_displays tm0255akfw inverted_registers
unplug tm0255akfw-inverted
plug tm0255akfw-inverted-gpiolib $INVERTERS
for_displays tm0255akfw expect_frame 'inverted pins, through gpiolib'
rmmod parlcd
