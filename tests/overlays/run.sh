#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays, their parameters and the binding.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"

HERE=$TOP/tests/overlays
BINDINGS=$TOP/Documentation/devicetree/bindings
export LC_ALL=C
set -f

# merge OUT OVERLAY PARAMETERS [BASE]: the parameters are as config.txt has them.
merge() {
	# shellcheck disable=SC2086 # one argument each
	"$MERGE" "${4:-base.dtb}" "$1" "$TOP/dts/$2.dtbo" ${3//,/ }
}

# tree OVERLAY PARAMETERS [BASE]: the result, in the words of flatten.awk.
tree() {
	merge - "$@" | dtc -q -I dtb -O dts | awk -f "$HERE/flatten.awk" | sort
}

# cases OVERLAY: its lines of parameters.txt.
cases() {
	sed -e :a -e '/\\$/ { N; s/\\\n//; ba }' "$HERE/parameters.txt" |
		awk -v name="$1" '/^\[/ { on = $0 ~ "[[ ](all|" name ")[] ]"; next } on && NF'
}

parameters() {
	fdtget -p "$TOP/dts/$1.dtbo" /__overrides__ | sort
}

changes_only_its_cells() {
	local given effect earlier

	while read -r given effect; do
		earlier=
		[[ $given != *,* ]] || earlier=${given%,*}
		[ -e "$1,$earlier" ] || tree "$1" "$earlier" >"$1,$earlier"
		tree "$1" "$given" >after
		{
			comm -13 "$1,$earlier" after
			join -t = -v 1 -o 1.1 <(sort -t = -k 1,1 "$1,$earlier") \
				<(sort -t = -k 1,1 after) | sed 's/^/-/'
		} | sed "s|$1/||" | sort | diff <(xargs -rn 1 printf '%s\n' <<<"$effect" | sort) - ||
			die "$given: wanted <, got >"
	done < <(cases "$1")
}

# The others rename nodes or choose a compatible, and have tests of their own below.
all_are_tried() {
	diff <(parameters "$1" | grep -vxE 'id|addr|mcp23008|i2c[0-9]|chip|module') \
		<(cases "$1" | sed 's/\t.*//; s/.*,//; s/=.*//' | sort -u)
}

renames() {
	diff <(tree "$1" '' | sed "s|^$1/|left/|" | sort) <(tree "$1" id=left)
}

# readdresses GIVEN:HEX...
readdresses() {
	local pair

	tree wh1602a-i2c '' >before
	for pair; do
		sed "s/@27/@${pair#*:}/g; s/reg=39$/reg=$((16#${pair#*:}))/" before | sort |
			diff - <(tree wh1602a-i2c "addr=${pair%:*}")
	done
}

# choices OVERLAY: every chip= and module= that it takes, one a line.
choices() {
	local parameter

	for parameter in $(parameters "$1" | grep -xE 'chip|module'); do
		sed -n "/^\t*$parameter = /{n;p}" "$TOP/dts/$1-overlay.dts" |
			grep -oP "[\w-]+(?==')" | sed "s/^/$parameter=/"
	done
}

# chooses OVERLAY CHOICE: it changes only the compatible, to one whose name it starts.
chooses() {
	merge "$1,$2.dtb" "$1" "$2"
	[[ $(fdtget "$1,$2.dtb" "/$1" compatible | tr -d -) == *,$(tr -d - <<<"${2#*=}")* ]]
	diff <(tree "$1" '' | grep -v "^$1/compatible=") <(tree "$1" "$2" | grep -v "^$1/compatible=")
}

chooses_each() {
	local choice

	[ -n "$(choices "$1")" ]
	for choice in $(choices "$1"); do
		chooses "$1" "$choice"
	done
	refuses 'no match' merge - "$1" "${choice%=*}=unknown"
}

# The catalogue is written from the datasheets, apart from the overlays.
catalogue_lines_work() {
	local rows line compatible name given

	rows=$("$TOP/tests/catalogue/list.sh" overlay compatible)
	while read -r line compatible; do
		IFS=, read -r name given <<<"$line"
		merge row.dtb "$name" "$given"
		[ "$(fdtget row.dtb "/$name" compatible)" = "$compatible" ] || die "$line is not $compatible"
	done <<<"$rows"
}

# same OVERLAY FIRST SECOND: both lists of parameters give one tree.
same() {
	tree "$1" "$2" >first
	tree "$1" "$3" | diff first -
}

# The pins are those of Adafruit_LiquidCrystal.cpp.
is_adafruits_backpack() {
	tree wh1602a-i2c addr=0x20,pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7 |
		sed 's/nxp,pcf8574/microchip,mcp23008/; /rw-gpios/d' | diff - <(tree wh1602a-i2c mcp23008)
}

# moves_to_bus N
moves_to_bus() {
	tree wh1602a-i2c addr=0x26 |
		sed -E "s,^i2c/(gpio|status),i2c-$1/\1,; s/backpack-/&i2c$1-/" | sort >before
	tree wh1602a-i2c "i2c$1,addr=0x26" | grep -v "^i2c-$1/#" | diff before -
}

# The main display has the one node, and the sub display a phandle that the driver knows as lost.
shares_a_backlight() {
	diff <(tree tm0255akfw pin_bl=18 | sort - <(echo tm0255akfw/sub-display/backlight=)) \
		<(tree tm0255akfw "$1")
}

# This fault's cure is invisible in the tree, so show that merge would notice it.
misplaced_fragment() {
	sed '/^\t__overrides__/,/^\t};/d' "$TOP/dts/tm0255akfw-overlay.dts" |
		sed '$a / { __overrides__ { lit = <0>, "+1+2"; }; };' |
		dtc -q -@ -i "$TOP/dts" -o misplaced.dtbo
	"$MERGE" base.dtb misplaced.dtb misplaced.dtbo lit
}

# loads_twice OVERLAY FIRST SECOND: the tree is the union of the two alone.
loads_twice() {
	merge first.dtb "$1" "$2"
	diff <(sort -u <(tree "$1" "$2") <(tree "$1" "$3")) <(tree "$1" "$3" first.dtb)
}

# GPIO 0 and 1 serve a HAT's EEPROM, 2 and 3 I2C1, 7-11 SPI0, 14 and 15 the UART.
pins_are_free() {
	tree "$@" | sed -n 's/.*=gpio:\([0-9]*\):.*/\1/p' | sort >pins
	[ -s pins ]
	silent uniq -d pins
	silent comm -12 pins <(printf '%s\n' 0 1 2 3 7 8 9 10 11 14 15 | sort)
}

# applies BASE OVERLAY
applies() {
	fdtoverlay -i "$1" -o applied.dtb "$TOP/dts/$2.dtbo"
	fdtget applied.dtb "/$2" compatible
}

binds_what_the_driver_does() {
	diff <(grep -rhoP '\.compatible = "\K[^"]+' "$TOP/drivers" --include modules.c | sort) \
		<(sed -n '/^  compatible:/,/^$/s/^ *- \([a-z]*,.*\)/\1/p' "$BINDINGS/display/parlcd.yaml" | sort)
}

# One line a complaint; the status is always 0. Only bindings are applied: dt-schema's
# rule for the root node forbids the Pi's idiom of a unit address without reg.
validate() {
	dt-validate -s schema.json -l /bindings/ "$@" 2>&1 | sed -z 's/\n\t/ /g'
}

# spoil FILE OVERLAY CHANGE...: a change as bad-nodes.txt has it.
spoil() {
	merge "$1" "$2" ''
	if [ "$3" = - ]; then
		fdtput -d "$1" "/$2" "$4"
	else
		fdtput -p -t u "$1" "$(dirname "/$2/$3")" "$(basename "$3")" "${@:4}"
	fi
}

need make device-tree-compiler dt-schema cpp
MERGE=$("$HERE/merge.sh")
stock_6_1=$("$TOP/tests/scripts/kernel.sh" stock 6.1)
stock_6_12=$("$TOP/tests/scripts/kernel.sh" stock 6.12)
source=$("$TOP/tests/scripts/kernel.sh" source 6.12)
rm -rf "$BUILD/overlays"
mkdir "$BUILD/overlays"
cd "$BUILD/overlays"
mapfile -t overlays < <(find "$TOP/dts" -name '*-overlay.dts' -printf '%f\n' | sed 's/-overlay.dts//' | sort)

quiet make -C "$TOP" dtbs
dtc -q -@ -o base.dtb "$HERE/base.dts"
# Debian builds 6.1's trees without labels, which every overlay needs; add the three in use.
cp "$stock_6_1/dtbs/broadcom/bcm2837-rpi-3-b.dtb" pi3-6.1.dtb
fdtput -p -t s pi3-6.1.dtb /__symbols__ gpio /soc/gpio@7e200000
fdtput -t s pi3-6.1.dtb /__symbols__ i2c1 /soc/i2c@7e804000
fdtput -t u pi3-6.1.dtb /soc/i2c@7e804000 phandle 1000
fdtput -t s pi3-6.1.dtb /__symbols__ pwm /soc/pwm@7e20c000
fdtput -t u pi3-6.1.dtb /soc/pwm@7e20c000 phandle 1001

for name in "${overlays[@]}"; do
	check "$name applies to 6.1's Pi 3, given labels" applies pi3-6.1.dtb "$name"
	for board in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
		check "$name applies to 6.12's $board" \
			applies "$stock_6_12/dtbs/broadcom/$board.dtb" "$name"
	done
	check "$name: each parameter changes just its own cells" changes_only_its_cells "$name"
	check "$name: no parameter goes untried" all_are_tried "$name"
	check "$name: id renames the node" renames "$name"
	[ "$name" = wh1602a-i2c ] ||
		check "$name leaves I2C1, SPI0 and the UART free" pins_are_free "$name" ''
done
check "wh1602a on eight wires leaves them free too" pins_are_free wh1602a pin_d0=4
check "wh1602a-i2c: addr moves the backpack" readdresses 0x3f:3f 0x38:38 32:20 38:26 39:27 63:3f
check "wh1602a-i2c: addr may be as i2cdetect prints it" \
	readdresses 20:20 21:21 22:22 23:23 24:24 25:25 26:26 27:27 3a:3a 3b:3b 3c:3c 3d:3d 3e:3e 3f:3f
for given in pin_bl=18,sub_pin_bl=18 sub_pin_bl=18,pin_bl=18; do
	check "tm0255akfw: $given makes one backlight" shares_a_backlight $given
done
for name in st7565 tft8080 oled8080; do
	check "$name: each chip or module sets its compatible, and no other is taken" \
		chooses_each $name
done
check "each line of the tests' catalogue gives its compatible" catalogue_lines_work
check "st7565 leaves the size to the module's row" refuses FDT_ERR_NOTFOUND \
	fdtget st7565,module=nhd-c12832.dtb /st7565 height
check "pwm_bl replaces pin_bl" same wg240128d pin_bl=9,pwm_bl pwm_bl
check "pin_bl replaces pwm_bl" same wg240128d pwm_bl,pin_bl=9 pin_bl=9
check "pwm_bl=off adds nothing" same wg240128d pwm_bl=off ''
check "wh1602a-i2c: mcp23008 is Adafruit's backpack" is_adafruits_backpack
for bus in 0 3 4 5 6; do
	check "wh1602a-i2c: i2c$bus moves the backpack" moves_to_bus $bus
done
check "a fragment that dtoverlay would mishandle is refused" refuses 'lose track' misplaced_fragment
check "wh1602a loads twice" loads_twice wh1602a pin_bl=18 id=second,pin_en=22,pin_bl=23
check "wh1602a-i2c loads twice" loads_twice wh1602a-i2c '' id=second,addr=0x3f
check "wh1602a-i2c loads twice, at one address on two buses" \
	loads_twice wh1602a-i2c '' id=second,i2c3
check "wg240128d loads twice" \
	loads_twice wg240128d pin_vee=17,pin_rw=24 id=second,pin_vee=18,pin_bl=25,no_cs

# Our binding, beside those of the kernel's that it or the overlays use.
cp -r "$BINDINGS" bindings
env -C "$source/Documentation/devicetree/bindings" cp --parents -t "$PWD/bindings" \
	display/panel/panel-timing.yaml gpio/nxp,pcf8575.yaml leds/backlight/gpio-backlight.yaml
check "the binding passes dt-schema" \
	silent dt-doc-validate -u bindings bindings/display/parlcd{,-display}.yaml
check "the binding and the driver have the same compatibles" binds_what_the_driver_does
dt-mk-schema -j -o schema.json bindings
dt-extract-example "$BINDINGS/display/parlcd.yaml" |
	cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" | dtc -q -o examples.dtb
good=(examples.dtb)
for name in "${overlays[@]}"; do
	merge "$name.dtb" "$name" ''
	merge "$name-full.dtb" "$name" "$(cases "$name" | cut -f 1 | grep -vE 'no_(cs|reset|bl)|^split')"
	good+=("$name.dtb" "$name-full.dtb")
	for choice in $(choices "$name"); do
		good+=("$name,$choice.dtb")
	done
done
check "the examples and the overlays, bare, with every option and as every chip, fit the binding" \
	silent validate "${good[@]}"

mapfile -t bad < <(grep '^[a-z]' "$HERE/bad-nodes.txt")
for i in "${!bad[@]}"; do
	read -r name _ change <<<"${bad[i]}"
	# shellcheck disable=SC2086 # one argument each
	spoil "bad-$i.dtb" "$name" $change
	files+=("bad-$i.dtb")
done
validate "${files[@]}" >complaints
for i in "${!bad[@]}"; do
	read -r name word change <<<"${bad[i]}"
	check "the binding rejects $name with $change" grep "/bad-$i.dtb: .*$word" complaints
done

# shellcheck source=tests/overlays/manual.sh
. "$HERE/manual.sh"
finish
