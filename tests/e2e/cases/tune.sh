# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The answers were rehearsed on the host. Afterwards the host checks that each is
# what a person would have said, seeing this panel and these words.

# answer: for each line of the input at which parlcd-check waits, take a snapshot and act.
answer() {
	local line action waits=0

	while IFS= read -r line; do
		echo "$line" >>tune.out
		case $line in '['*']' | *' ...') ;; *) continue ;; esac
		snap wait$waits
		snap last
		waits=$((waits + 1))
		IFS= read -r action <&4 || break
		[ "$action" = - ] || echo "$action" >&3
	done 3>keys 4</answers
}

load
plug st7565 module=lm6059,name=st7565
use st7565
mkfifo keys
# shellcheck disable=SC2024 # a pipe
{ sudo parlcd-check --tune <keys 2>&1 && echo "status 0"; } | answer
send tune.out tune.out
send answers /answers
send config.txt /boot/firmware/config.txt
send old-config.txt /boot/firmware/config.txt.before-parlcd
check "a person who sees only the panel gives those answers, and no more than 15" person replay
check "it ends with the right card" person right last
check "it gives the line" says tune.out "dtoverlay=st7565,.*row_offset=32" \
	"status 0"
check "the copy is the old config.txt" grep -qx dtoverlay=st7565 old-config.txt
check "the console is back" test "$(cat /sys/class/tty/tty0/active)" = tty1
