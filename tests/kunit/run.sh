#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the KUnit suites on the KASAN and lockdep kernel. From the environment:
#
#   SEED        of every random choice (1)
#   OPERATIONS  random operations in the property suite, and 40 for each step of the storm (10000)
#   FILTER      which tests, as a glob on suite.test (*)
#   BENCH       1 to take the measurements of "make bench" too (0)

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"
# shellcheck source=tests/scripts/debian.sh
. "$TOP/tests/scripts/debian.sh"
# shellcheck source=tests/check.sh
. "$TOP/tests/check.sh"

: "${SEED:=1}" "${OPERATIONS:=10000}" "${BENCH:=0}" "${FILTER:=*}"
here=$TOP/tests/kunit
qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -smp 2 -m 1024 -nodefaults -display none)

build() {
	copy_sources . Kbuild drivers include tests/kunit tests/models tests/catalogue
	mv Kbuild Kbuild.driver
	cp -p "$here/Kbuild" Kbuild
	quiet make -C "$kernel/build" M="$PWD" ARCH=arm64 KCFLAGS=-Werror -j"$JOBS" modules

	quiet timeout 60 "${qemu[@]}" -M dumpdtb=virt.dtb
	dtc -q -I dtb -O dts virt.dtb | cat - "$here/board.dtsi" | dtc -q -@ -o bare.dtb
	dtc -q -@ -o backpack.dtbo "$TOP/dts/wh1602a-i2c-overlay.dts"
	fdtoverlay -i bare.dtb -o board.dtb backpack.dtbo

	mkdir -p root/bin root/dev
	cp "$(debian_busybox arm64)" root/bin
	"${CROSS_COMPILE}gcc" -O2 -Wall -static -o root/bin/draw-and-die "$here/guest/draw-and-die.c"
	"${CROSS_COMPILE}gcc" -O2 -Wall -static -I"$TOP/tests/e2e" -o root/bin/storm \
		"$TOP/tests/e2e/guest/storm.c"
	install "$here/guest/init.sh" root/init
	cp parlcd.ko parlcd-drm.ko parlcd_test.ko root
	(cd root && find . | cpio --quiet -o -H newc -R 0:0) >initramfs
}

# fbcon=map:9 keeps the console off every display until a test puts it there.
# The backlights wait for the simulator, however long a busy host takes to load it.
boot() {
	timeout --foreground $((1200 + OPERATIONS / 20)) "${qemu[@]}" -no-reboot -serial stdio \
		-kernel "$kernel/Image" -dtb board.dtb -initrd initramfs \
		-append "console=tty0 console=ttyAMA0 loglevel=1 panic=-1 oops=panic fbcon=map:9 \
			fw_devlink=off log_buf_len=4M printk.time=1 rcupdate.rcu_expedited=1 \
			deferred_probe_timeout=-1 page_poison=1 kunit.enable=1 kunit.filter_glob=$FILTER \
			seed=$SEED operations=$OPERATIONS bench=$BENCH" </dev/null || echo "qemu: status $?"
}

need make qemu-system-arm device-tree-compiler cpio
need_compiler arm64
kernel=$("$TOP/tests/scripts/kernel.sh" checked)
mkdir -p "$BUILD/kunit"
cd "$BUILD/kunit"
build
say "running the KUnit suites; the log is $PWD/console.log"
boot | tee console.log | awk -f "$here/results.awk" || failures=1

check "the driver unloads" grep -q 'driver unloaded' console.log
check "kmemleak finds no leak" awk '/^unreferenced/ { bad = 1 } bad { print }
	/leak scan done/ { done = 1 } END { exit bad || !done }' console.log
finish
