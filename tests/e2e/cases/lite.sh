# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For scripts that run parlcd-check, with the files of install/lite.sh.

# With Debian's programs, and none of the harness's busybox.
sudo() {
	PATH=/usr/sbin:/usr/bin:/sbin:/bin /usr/bin/env "$@"
}

# record NAME COMMAND...: send its output and status to the host as NAME.out.
record() {
	local name="$1" status=0

	shift
	"$@" >out 2>&1 || status=$?
	echo "status $status" >>out
	send "$name.out" out
}

# high_lines GPIO...: those that are exported and high.
high_lines() {
	local base pin

	base=$(grep -l 'pinctrl-bcm2' /sys/class/gpio/gpiochip*/label)
	read -r base <"${base%/*}/base"
	for pin; do
		! grep -qs 1 "/sys/class/gpio/gpio$((base + pin))/value" || printf ' %s' "$pin"
	done
}

# measure NAME GPIO...: follow --meter as a person would, noting at each prompt which are high.
measure() {
	local name="$1" line

	shift
	mkfifo keys
	# shellcheck disable=SC2094,SC2024 # a pipe
	sudo parlcd-check --meter "$name" <keys | while read -r line; do
		[ "${line##* }" = '[Enter]' ] || continue
		echo "${line% *}$(high_lines "$@")"
		echo >&3
	done 3>keys
}
