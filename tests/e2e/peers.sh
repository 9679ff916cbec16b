# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The kernel's own drivers for these displays and their backpacks, which Debian does not build.
# Source tests/scripts/lib.sh first.

# build_peers KERNEL FOLDER: put fbtft, five of its chips and hd44780 in FOLDER.
build_peers() {
	local dir=$BUILD/peers-$1 source

	source=$("$TOP/tests/scripts/kernel.sh" source "${1%%-*}")/drivers
	mkdir -p "$dir" "$2"
	(
		flock 9
		cp -p "$source"/staging/fbtft/{fbtft*,internal.h} \
			"$source"/staging/fbtft/fb_{ili9325,ili9486,st7735r,st7789v,uc1701}.c \
			"$source"/auxdisplay/{charlcd,hd44780}*.[ch] "$dir"
		# Debian's fb_info has no bl_dev. These nodes have no backlight, so it stays NULL.
		sed -i -E '1i static struct backlight_device *no_backlight;
			s/(par->info|fb_info)->bl_dev/no_backlight/g' "$dir/fbtft-core.c"
		touch -r "$source/staging/fbtft/fbtft-core.c" "$dir/fbtft-core.c"
		cat >"$dir/Kbuild" <<-EOF
			obj-m := fbtft.o fb_ili9325.o fb_ili9486.o fb_st7735r.o fb_st7789v.o fb_uc1701.o
			obj-m += charlcd.o hd44780_common.o hd44780.o
			fbtft-y := fbtft-core.o fbtft-sysfs.o fbtft-bus.o fbtft-io.o
		EOF
		"$TOP/tests/scripts/module.sh" "$1" "$dir"
		cp "$dir"/*.ko "$2"
	) 9>"$dir/lock"
}

# build_expanders KERNEL FOLDER: put the drivers for the PCF8574 and the MCP23008 in FOLDER.
build_expanders() {
	local dir=$BUILD/expanders-$1 source

	source=$("$TOP/tests/scripts/kernel.sh" source "$1")/drivers
	mkdir -p "$dir" "$2"
	cp -p "$source"/gpio/gpio-pcf857x.c "$source"/pinctrl/pinctrl-mcp23s08{.c,.h,_i2c.c} "$dir"
	echo 'obj-m := gpio-pcf857x.o pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >"$dir/Kbuild"
	"$TOP/tests/scripts/module.sh" "$1" "$dir"
	cp "$dir"/*.ko "$2"
}
