# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# An emulated Raspberry Pi with the LCD modules on its pins. Source
# tests/scripts/lib.sh first.
#
#   pi_boot [OPTION]... NAME SCRIPT...
#
# boots Debian's stock kernel, with parlcd.ko at hand, and runs the scripts in
# it as one. guest/lib.sh has what they can call: load, plug, use, snap, check...
#
#   -k KERNEL   6.12 (the default), 6.1, or 6.12-16k, which runs on QEMU's virt
#   -o OVERLAY  a shipped overlay's name, or the path of a .dts; repeatable
#   -r FOLDER   files to lay over the root; repeatable. The harness keeps to
#               /parlcd. Its shell prefers busybox's commands: name others by path
#   -a WORDS    more for the kernel's command line; NAME=VALUE reaches the script
#   -s SHIFT    an instruction takes 2^SHIFT ns of guest time (4); sleep is free
#   -t SECONDS  when to give up (300)
#
# QEMU's trace of register stores drives the controller models, so the driver
# has no say in what they show. The results are in the folder $RUN:
#
#   console.log   the kernel's warnings and the script's output
#   NAME.ppm      for each "snap NAME", the glass; a driven mono dot is white
#   NAME.txt      the same as text, on a character module; CGRAM shows as ▒
#   NAME.state    "key value" lines, with counts since the display's last snapshot
#   end-DISPLAY.* a snapshot taken after the machine has stopped
#
#   pi_report
#
# then prints an "ok" or "not ok" line for each "check" of the script, and for
# the boot itself, and fails if any did. A check's command runs in $RUN, and may
# be one of the functions at the end of this file.
#
#   pi_boot -o wg240128d hello hello.sh && pi_report
#
# where hello.sh is:
#
#   load; plug wg240128d; use wg240128d
#   paint a.ppm noise 240 128 1; draw $FB write a.ppm
#   snap first; send drawn.ppm a.ppm
#   check "a picture reaches the glass" shows first drawn.ppm

# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"

E2E=$TOP/tests/e2e
TOOLS=$BUILD/pi-tools

pi_tools() {
	need make qemu-system-arm device-tree-compiler cpio xz-utils
	need_compiler arm64
	mkdir -p "$TOOLS"
	quiet flock "$TOOLS" make -C "$TOOLS" -f "$E2E/tools.mk" -j"$JOBS"
}

# pi_device_tree BASE.dtb BOARD OVERLAY...: make $RUN/board.dtb.
pi_device_tree() {
	local overlay

	dtc -q -I dtb -O dts "$1" | cat - "$E2E/boards/$2.dtsi" | dtc -q -@ -o "$RUN/board.dtb"
	for overlay in "${@:3}"; do
		[[ $overlay == *.dts ]] || overlay=$TOP/dts/$overlay-overlay.dts
		dtc -q -@ -o "$RUN/overlay.dtbo" "$overlay"
		fdtoverlay -i "$RUN/board.dtb" -o "$RUN/board.dtb" "$RUN/overlay.dtbo"
	done
}

# pi_initramfs KERNEL FOLDER...: make $RUN/initramfs.
pi_initramfs() {
	local own=$RUN/root/parlcd stock module busybox folder

	stock=$("$TOP/tests/scripts/kernel.sh" stock "$1")
	module=$("$TOP/tests/scripts/module.sh" "$1")
	busybox=$(debian_busybox)
	mkdir -p "$own"
	cp -r "$TOOLS/bin" "$E2E"/guest/*.sh "$RUN/script.sh" "$module" "$own"
	cp "$busybox" "$own/bin"
	xzcat -f "$stock"/modules/kernel/drivers/watchdog/bcm2835_wdt.ko* >"$own/bcm2835_wdt.ko"
	for folder in "${@:2}" "$RUN/root"; do
		(cd "$folder" && find . | cpio --quiet -o -H newc -R 0:0)
	done >"$RUN/initramfs"
}

pi_boot() {
	local kernel=6.12 overlays=() folders=() shift=4 seconds=300 option OPTIND stock qemu
	local words='console=ttyAMA0 loglevel=5 panic=-1 iomem=relaxed fbcon=font:VGA8x8'

	while getopts k:o:r:a:s:t: option; do
		case $option in
		k) kernel=$OPTARG ;;
		o) overlays+=("$OPTARG") ;;
		r) folders+=("$OPTARG") ;;
		a) words+=" $OPTARG" ;;
		s) shift=$OPTARG ;;
		t) seconds=$OPTARG ;;
		*) die "pi_boot: see the top of pi.sh" ;;
		esac
	done
	shift $((OPTIND - 1))
	RUN=$BUILD/pi/$1
	rm -rf "$RUN"
	mkdir -p "$RUN"

	pi_tools
	stock=$("$TOP/tests/scripts/kernel.sh" stock "$kernel")
	qemu=(timeout --foreground "$seconds" qemu-system-aarch64 -nodefaults -display none)
	if [[ $kernel == *-16k ]]; then
		# Emulated pointer authentication would take most of the time.
		qemu+=(-M virt -cpu 'max,pauth=off' -m 512)
		quiet "${qemu[@]}" -M dumpdtb="$RUN/virt.dtb"
		pi_device_tree "$RUN/virt.dtb" virt "${overlays[@]}"
	else
		qemu+=(-M raspi3b)
		pi_device_tree "$stock/dtbs/broadcom/bcm2837-rpi-3-b.dtb" raspi3b "${overlays[@]}"
	fi
	cat "${@:2}" >"$RUN/script.sh"
	pi_initramfs "$kernel" "${folders[@]}"

	say "booting Linux $kernel for $1"
	(
		cd "$RUN"
		"${qemu[@]}" -no-reboot -icount "shift=$shift,sleep=off" -serial file:console.log \
			-kernel "$stock/Image" -dtb board.dtb -initrd initramfs \
			-append "$words rdinit=/parlcd/init.sh" \
			-trace memory_region_ops_write -D /dev/stdout </dev/null | "$TOOLS/decode"
	) || echo "the emulator or the decoder failed with status $?" >>"$RUN/console.log"
	rm -r "$RUN/initramfs" "$RUN/root"
	sed -i 's/\r$//' "$RUN/console.log"
}

# pi_finished: the script ran to its end, and the machine stopped by itself.
pi_finished() {
	grep -aqx 'script ended with status 0' "$RUN/console.log" &&
		! grep -aq '^the emulator' "$RUN/console.log" && return
	echo "the end of $RUN/console.log:"
	tail -n 30 "$RUN/console.log"
	return 1
}

# pi_no_warning: from the script's start, the kernel said nothing that was not expected.
pi_no_warning() {
	local log=$RUN/console.log

	# QEMU runs the CPUs in turn, so one may be late to stop.
	! sed -n '/^script started/,$p' "$log" | grep -aE '\[ *[0-9]+\.[0-9]{6}\] ' |
		grep -avE -e 'taint(s|ing) kernel' -e '\] reboot: ' -e 'failed to stop secondary' \
			-f <(sed -n 's/^tolerate: //p' "$log")
}

pi_no_breach() {
	! grep -sH '^first_breach .' "$RUN"/*.state | grep .
}

# pi_test TITLE COMMAND...: print the result, and the command's output if it fails.
pi_test() {
	local title="${RUN##*/}: $1" out

	if out=$(cd "$RUN" && "${@:2}" 2>&1 </dev/null); then
		echo "ok - $title"
	else
		echo "not ok - $title"
		echo "${out:-${*:2}}" | pr -t -o 4
		return 1
	fi
}

pi_report() {
	local status=0 words

	touch "$RUN/checks"
	while IFS=$'\037' read -r -d $'\036' -a words; do
		pi_test "${words[@]}" || status=1
	done <"$RUN/checks"
	pi_test "the script runs to its end" pi_finished || status=1
	pi_test "no breach on the bus" pi_no_breach || status=1
	pi_test "no kernel warning" pi_no_warning || status=1
	return $status
}

# state SNAPSHOT KEY: print a value; save_state() in host/display.c has the keys.
state() {
	sed -n "s/^$2 //p" "$RUN/$1.state"
}

# has SNAPSHOT KEY OPERATOR VALUE [KEY OPERATOR VALUE]...: as in "has a writes -le 6".
has() {
	local snapshot=$1 value

	shift
	while [ $# != 0 ]; do
		value=$(state "$snapshot" "$1")
		test "$value" "$2" "$3" || { echo "$snapshot: $1 is $value, not $2 $3"; return 1; }
		shift 3
	done
}

# shows SNAPSHOT PICTURE.ppm: the glass is on, and every dot is as the picture should make it.
shows() {
	has "$1" on = 1 && "$TOOLS/compare" "$(state "$1" kind)" "$RUN/$1.ppm" "$2"
}

# reads SNAPSHOT LINE...: a character module is on and shows these lines, then spaces.
reads() {
	has "$1" on = 1 && diff -Z <(printf '%s\n' "${@:2}") "$RUN/$1.txt"
}
