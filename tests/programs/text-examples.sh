# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: the examples for a character module, run by a member of video.

example() {
	# shellcheck disable=SC2086 # a command with its arguments
	start $AS_VIDEO "/examples/$1" "$2" "$3"
}

start_udev

date -s '2026-12-31 23:59:57' >/dev/null
example clock.sh '' ''
watch clock 60
stop
check "clock.sh counts each second into the new year" reads_in_turn clock 60 \
	'23:59:57|Thu 31 Dec 2026' '23:59:58|Thu 31 Dec 2026' '23:59:59|Thu 31 Dec 2026' \
	'00:00:00|Fri 01 Jan 2027' '00:00:01|Fri 01 Jan 2027'

export LCD=/dev/parlcd/wh1602a-text
example song-title.sh 'Жизнь, 100% alive' 'Pyotr Ilyich Tchaikovsky'
watch title 120
stop
set --
for row in 'Жизнь, 100% aliv' 'изнь, 100% alive' 'знь, 100% alive' ', 100% alive   Ж' \
	'e   Жизнь, 100%' 'Жизнь, 100% aliv'; do
	set -- "$@" "$row|Pyotr Ilyich Tch"
done
check "song-title.sh scrolls by letters, and comes round again" reads_in_turn title 120 "$@"

example song-title.sh Short ''
sleep 3
expect_text "song-title.sh keeps a short title still" Short ''
stop

for script in clock.sh song-title.sh; do
	check "$script makes no file where there is no display" test \
		"$(LCD=/tmp/none "/examples/$script" title 2>&1 || ls none 2>/dev/null)" = \
		'there is no /tmp/none: run sudo parlcd-check'
done
