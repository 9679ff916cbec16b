# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: the examples for a graphic display, run by a member of video.

# shellcheck disable=SC2086 # AS_VIDEO is a command with its arguments
status_page() {
	draw "$FB" depth "$2"
	start $AS_VIDEO /examples/status.py "/dev/parlcd/$1"
	sleep 20
	/usr/bin/python3 -c "
import status
status.page($WIDTH, $HEIGHT, [('pi', 'yellow'), ('192.0.2.100', 'white'), ('Load 0.25', 'cyan'),
                              ('Free 700 MiB', 'cyan')]).save('picture.ppm')"
	expect_picture "status.py shows its readings at depth $2${3-}"
	check "$PANEL: which are not blank" many_colours "$SNAPSHOT.ppm" 2
	stop
}

# Its bar ends in the last column.
animation() {
	local y

	$AS_VIDEO /examples/animation "/dev/parlcd/$1"
	settle
	paint_picture blank
	for y in $(seq 0 $((HEIGHT - 1))); do
		paint picture.ppm flip $((WIDTH - 1)) "$y"
	done
	expect_picture "animation.c runs to its last frame"
	check "$PANEL: and leaves one buffer" test "$(cat "$SYSFS/virtual_size")" = "$WIDTH,$HEIGHT"
}

# Readings that stand still. The address is one for documentation, on a device with no wire.
hostname pi
echo '0.25 0.50 0.75 1/80 400' >loadavg
printf 'MemTotal: 921600 kB\nMemFree: 512000 kB\nMemAvailable: 716800 kB\n' >meminfo
mount --bind loadavg /proc/loadavg
mount --bind meminfo /proc/meminfo
modprobe dummy
ip link add name wire type dummy
ip address add 192.0.2.100/24 dev wire
ip link set wire up
# Compile Python's library once, as its package would have.
export PYTHONPATH=/examples
/usr/bin/python3 -c 'import status'

load
start_udevd
plug tft8080
/bin/udevadm settle
use "$PANEL"
status_page tft8080 16
status_page tft8080 32
unplug tft8080

plug sed1520
/bin/udevadm settle
use sed1520
animation sed1520
draw "$FB" buffers 2
draw "$FB" flip
status_page sed1520 32 ', in the second buffer'
