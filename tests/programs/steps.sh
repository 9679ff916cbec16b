# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # the scripts use the variables
#
# In the guest: steps that the scripts share.

# wait_until COMMAND...: for up to a minute of the guest's time.
wait_until() {
	for _ in $(seq 300); do
		! "$@" || return 0
		usleep 200000
	done
	echo "gave up waiting for: $*"
	return 1
}

# expect_link NAME DEVICE
expect_link() {
	check "udev: /dev/parlcd/$1 is $2, for the group video" \
		test "$(readlink -f "/dev/parlcd/$1") $(stat -c %G:%a "$2")" = "$2 video:660"
}

# expect_photograph NUMBER TITLE
expect_photograph() {
	settle
	cp "/pictures/$1.ppm" picture.ppm
	expect_picture "$2"
}

# film PLAYER ARGUMENT...: watch the panel while it runs.
film() {
	local player="$1" shot=0

	shift
	"/usr/bin/$player" "$@" &
	while kill -0 $! 2>/dev/null; do
		snap "$player.$shot"
		shot=$((shot + 1))
		usleep 100000
	done
	wait $!
	check "$PANEL: $player shows every frame of a clip, in order" shows_clip "$player" $shot
}

# expect_return TITLE: a program has ended, and the console is back unasked.
expect_return() {
	settle
	paint_picture screen
	expect_picture "$1"
	check "$PANEL: with its text" many_colours "$SNAPSHOT.ppm" 2
}

# watch NAME COUNT: take that many snapshots, ten a second, for reads_in_turn.
watch() {
	local shot

	for shot in $(seq 0 $(($2 - 1))); do
		snap "$1.$shot"
		usleep 100000
	done
}

# start_udevd: as at boot, where it loads a driver for each device.
start_udevd() {
	mkdir -p /run /var/log /var/lib/xkb
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
	/bin/udevadm trigger --action=add
	/bin/udevadm settle
}

# Power the module, and let udev find it.
start_udev() {
	attach "$MODULE"
	start_udevd
	use "$PANEL"
	# The console's usual grey is not white on the colour display.
	printf '\033]P7ffffff\033[2J\033[H' >/dev/tty1
}

# The environment of a user's commands: Debian's programs come before busybox's.
AS_USER='env PATH=/usr/sbin:/usr/bin:/sbin:/bin:/parlcd/bin HOME=/tmp'
AS_VIDEO="$AS_USER /usr/bin/setpriv --reuid=nobody --regid=nogroup --groups=video"

# start COMMAND...: in the background, until "stop".
start() {
	setsid "$@" </dev/null &
	started=$!
}

# stop: the command and its children.
stop() {
	kill -TERM "-$started"
	sleep 2
	kill -KILL "-$started" 2>/dev/null || true
	wait "$started" || true
}

# RECIPE, followed by a name, runs that block of recipes.rst in /recipes. The packages are
# installed already, the user is root, and there is no systemd.
cat >recipe <<'END'
sudo() { env "$@"; }
cd /recipes
eval "$(sed '/^sudo \(apt\|systemctl\) /d' "$1")"
END
RECIPE="$AS_USER /bin/dash -e $PWD/recipe"

# change_recipe NAME FROM TO: as the page says to, for another depth.
change_recipe() {
	grep -q "$2" "/recipes/$1"
	sed -i "s/$2/$3/" "/recipes/$1"
}

# use_photograph NUMBER: make it the recipes' photo.png.
use_photograph() {
	cp "/pictures/$1.png" /recipes/photo.png
}
