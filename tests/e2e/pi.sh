# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# An emulated Raspberry Pi with the LCD modules on its pins. Source
# tests/scripts/lib.sh first.
#
#   pi_boot [OPTION]... NAME SCRIPT...
#
# boots Debian's stock kernel, with the driver installed but not loaded, and runs
# the scripts in it as one. guest/lib.sh has what they can call: load, plug, use,
# snap, check... As on Raspberry Pi OS, the kernel's messages go to tty1.
#
#   -k KERNEL   one of kernel.sh's (6.12). 6.1-armel runs on a Pi Zero, 6.12-16k
#               on QEMU's virt, and the rest on a Pi 3
#   -b BOARD    raspi0, raspi3b, raspi4b or virt, if not that one ($PI_BOARD)
#   -u ARCH     armel, for 32-bit programs under a 64-bit kernel ($PI_PROGRAMS)
#   -d SCREEN   the stand-in for HDMI, which is fb0: 320x240 (the default, where
#               the console picks an 8x8 font), 640x480 (8x16), or none
#   -o OVERLAY  a shipped overlay's name, or the path of a .dts, then any
#               parameters as in config.txt: wh1602a,width=20; repeatable
#   -c ROW      a module of the catalogue, by its overlay, as a node named ROW, for
#               plug_row and each_row; ROW-wide has sixteen wires; repeatable
#   -m MODULE   one of the kernel's own, for modprobe to find; repeatable
#   -r FOLDER   files to lay over the root; repeatable. The harness keeps to
#               /parlcd. Its shell prefers busybox's commands: name others by path
#   -a WORDS    more for the kernel's command line; NAME=VALUE reaches the script
#   -s SHIFT    an instruction takes 2^SHIFT ns of guest time (4); sleep is free
#   -t SECONDS  when to give up (900)
#
# QEMU's trace of register stores drives the controller models, so the driver
# has no say in what they show. The results are in the folder $RUN:
#
#   console.log   the kernel's messages and the script's output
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
CATALOGUE=$TOP/tests/catalogue/list.sh

# Raspberry Pi OS's consoles; then levels in the log, /dev/mem for "tell", and no hanging.
PI_WORDS='console=ttyAMA0 console=tty1 console_msg_format=syslog iomem=relaxed panic=-1'
# Cryptography, tracing and BPF would take three quarters of a boot.
PI_WORDS+=' cryptomgr.notests initcall_blacklist=jent_mod_init,load_system_certificate_list'
PI_WORDS+=,trace_eval_init,tracer_init_tracefs,bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init

# pi_tools ARCH: build the host's tools, and the guest's for that architecture.
pi_tools() (
	need make qemu-system-arm device-tree-compiler cpio xz-utils kmod
	need_compiler "$1"
	mkdir -p "$TOOLS"
	quiet flock "$TOOLS" make -sC "$TOOLS" -f "$E2E/tools.mk" -j"$JOBS" GUEST="$1"
)

# pi_emulator BOARD: print the path of a QEMU that has it. The Pi 4 came with QEMU 9.
pi_emulator() {
	local dir

	if qemu-system-aarch64 -M help | grep "^$1 " >/dev/null; then
		command -v qemu-system-aarch64
	else
		dir=$(cached qemu debian_unpack bookworm-backports "$HOST_ARCH" qemu-system-arm)
		echo "$dir/usr/bin/qemu-system-aarch64"
	fi
}

# pi_device_tree BASE.dtb BOARD SCREEN: make $RUN/board.dtb.
pi_device_tree() {
	local screen="width = <${3%x*}>; height = <${3#*x}>; stride = <(2 * ${3%x*})>;"

	[ "$3" != none ] || screen='status = "disabled";'
	{
		dtc -q -I dtb -O dts "$1"
		echo "/include/ \"$E2E/boards/$2.dtsi\""
		echo "&screen { compatible = \"simple-framebuffer\"; format = \"r5g6b5\"; $screen };"
	} | dtc -q -@ -o "$RUN/board.dtb"
}

# pi_overlay OVERLAY[,PARAMETER]...: apply it to $RUN/board.dtb.
pi_overlay() {
	local fields source tree=$RUN/board.dtb

	IFS=, read -ra fields <<<"$1"
	source=${fields[0]}
	[[ $source == *.dts ]] || source=$TOP/dts/$source-overlay.dts
	dtc -q -@ -o "$RUN/overlay.dtbo" "$source"
	if [ ${#fields[@]} = 1 ]; then
		fdtoverlay -i "$tree" -o "$tree" "$RUN/overlay.dtbo"
	else
		"$TOP/tests/overlays/merge.sh" "$tree" "$tree" "$RUN/overlay.dtbo" "${fields[@]:1}"
	fi
}

# pi_row ROW FIELD...: those fields of the catalogue, a line for each of the row's displays.
pi_row() {
	"$CATALOGUE" -d name "${@:2}" | sed -n "s/^$1 //p" | grep . || die "no row $1 in the catalogue"
}

# pi_stock_modules FROM TO NAME...: copy them and what they depend on, unless built in.
pi_stock_modules() {
	local name pattern file

	for name in "${@:3}"; do
		pattern=${name//[-_]/[-_]}
		! grep -q "/$pattern\.ko$" "$1/modules.builtin" || continue
		[ -z "$(find "$2" -name "$pattern.ko")" ] || continue
		file=$(find "$1/kernel" -name "$pattern.ko*")
		[ -n "$file" ] || die "no module $name in $1"
		xzcat -f "$file" >"$2/kernel/$(basename "$file" .xz)"
		pi_dependencies "$1" "$2" "$file"
	done
}

# pi_dependencies FROM TO FILE...
pi_dependencies() {
	# shellcheck disable=SC2046 # a list of names
	pi_stock_modules "$1" "$2" $(modinfo -F depends "${@:3}" | tr , ' ')
}

# pi_modules KERNEL NAME...: fill $RUN/root/parlcd/lib/modules, for init.sh to install.
pi_modules() (
	local own=$RUN/root/parlcd from built to

	need_compiler "$(kernel_arch "$1")"
	from=$(realpath "$("$TOP/tests/scripts/kernel.sh" stock "$1")/modules")
	built=$("$TOP/tests/scripts/module.sh" "$1")
	to=$own/lib/modules/${from##*/}
	mkdir -p "$to"/{kernel,updates}
	flock "${built%/*}/lock" cp "${built%/*}"/*.ko "$to/updates"
	"${CROSS_COMPILE}strip" --strip-debug "$to"/updates/*.ko
	cp "$to"/updates/*.ko "$own"
	cp "$from"/modules.{builtin*,order} "$to"
	pi_dependencies "$from" "$to" "$to"/updates/*.ko
	pi_stock_modules "$from" "$to" bcm2835_wdt "${@:2}"
	depmod -b "$own" "${from##*/}"
)

# pi_initramfs ARCH FOLDER...: make $RUN/initramfs.
pi_initramfs() {
	local own=$RUN/root/parlcd busybox folder

	busybox=$(debian_busybox "$1")
	cp -r "$TOOLS/$1" "$own/bin"
	cp "$busybox" "$own/bin"
	cp "$E2E"/guest/*.sh "$RUN/script.sh" "$own"
	for folder in "${@:2}" "$RUN/root"; do
		(cd "$folder" && find . | cpio --quiet -o -H newc -R 0:0)
	done >"$RUN/initramfs"
}

# pi_board KERNEL: the board that it runs on by default.
pi_board() {
	case $1 in
	*-armel) echo raspi0 ;;
	*-16k) echo virt ;;
	*) echo raspi3b ;;
	esac
}

pi_boot() {
	local kernel=6.12 board=${PI_BOARD-} programs=${PI_PROGRAMS-} screen=320x240
	local overlays=() modules=() folders=() shift=4 seconds=900 option OPTIND stock qemu tree
	local rows=() row words=$PI_WORDS

	while getopts k:b:u:d:o:c:m:r:a:s:t: option; do
		case $option in
		k) kernel=$OPTARG ;;
		b) board=$OPTARG ;;
		u) programs=$OPTARG ;;
		d) screen=$OPTARG ;;
		o) overlays+=("$OPTARG") ;;
		c) rows+=("$OPTARG") ;;
		m) modules+=("$OPTARG") ;;
		r) folders+=("$OPTARG") ;;
		a) words+=" $OPTARG" ;;
		s) shift=$OPTARG ;;
		t) seconds=$OPTARG ;;
		*) die "pi_boot: see the top of pi.sh" ;;
		esac
	done
	shift $((OPTIND - 1))
	: "${board:=$(pi_board "$kernel")}" "${programs:=$(kernel_arch "$kernel")}"
	RUN=$BUILD/pi/${PI_BOARD:+$PI_BOARD/}$1
	rm -rf "$RUN"
	mkdir -p "$RUN"

	pi_tools "$programs"
	stock=$("$TOP/tests/scripts/kernel.sh" stock "$kernel")
	qemu=$(pi_emulator "$board")
	qemu=(timeout --foreground "$seconds" "$qemu" -M "$board" -nodefaults -display none)
	case $board in
	raspi0) tree=$stock/dtbs/bcm2835-rpi-zero.dtb ;;
	raspi3b) tree=$stock/dtbs/broadcom/bcm2837-rpi-3-b.dtb ;;
	raspi4b) tree=$stock/dtbs/broadcom/bcm2711-rpi-4-b.dtb ;;
	virt)
		# Emulated pointer authentication would take most of the time.
		qemu+=(-cpu 'max,pauth=off' -m 512)
		tree=$RUN/virt.dtb
		quiet "${qemu[@]}" -M dumpdtb="$tree"
		;;
	*) die "pi_boot: no board $board" ;;
	esac
	pi_device_tree "$tree" "$board" "$screen"
	mkdir -p "$RUN/root/parlcd"
	for option in "${rows[@]}"; do
		row=${option%-wide}
		overlays+=("$(pi_row "$row" overlay | uniq),id=$option")
		[ "$row" = "$option" ] || overlays[-1]+=,wide
		pi_row "$row" display family size dots driven | sed "s/^/$option /" \
			>>"$RUN/root/parlcd/rows"
	done
	for option in "${overlays[@]}"; do
		pi_overlay "$option"
	done
	# Several overlays take turns on the pins. Linux 7 would give each a proxy for them.
	[ ${#overlays[@]} -le 1 ] || words+=' initcall_blacklist=gpio_shared_init'
	cat "${@:2}" >"$RUN/script.sh"
	pi_modules "$kernel" "${modules[@]}"
	pi_initramfs "$programs" "${folders[@]}"

	say "booting Linux $kernel on $board for $1"
	(
		cd "$RUN"
		"${qemu[@]}" -no-reboot -icount "shift=$shift,sleep=off" -serial file:console.log \
			-kernel "$stock/Image" -dtb board.dtb -initrd initramfs \
			-append "$words rdinit=/parlcd/init.sh" \
			-trace memory_region_ops_write -D /dev/stdout </dev/null \
			2> >(grep -v 'dtc: .* has been disabled' >&2) | "$TOOLS/decode"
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

# pi_no_warning: from the script's start, the kernel gave no warning that was not expected.
pi_no_warning() {
	local log=$RUN/console.log

	# QEMU runs the CPUs in turn, so one may be late to stop. It may also be late to switch off,
	# which Linux 7 warns of after its last line, "reboot: ...".
	! sed -n '/^script started/,/\] reboot: /p' "$log" | grep -aE '<[0-4]>\[ *[0-9]+\.[0-9]{6}\]' |
		grep -avE -e 'taint(s|ing) kernel' -e '\] reboot: ' -e 'failed to stop secondary' \
			-f <(sed -n 's/^tolerate: //p' "$log")
}

pi_no_breach() {
	! grep -sH '^first_breach .' "$RUN"/*.state | grep .
}

# pi_test TITLE COMMAND...: print the result, and the command's output if it fails.
pi_test() {
	local title="${RUN#"$BUILD/pi/"}: $1" out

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
