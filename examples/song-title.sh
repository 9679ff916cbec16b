#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A song's title above its artist on a character module, until Ctrl-C. A title that is too
# long for the row scrolls.
#
#   ./song-title.sh 'Clair de lune, from Suite bergamasque' 'Claude Debussy'
#   LCD=/dev/parlcd/wh1602a-text ./song-title.sh "$(mpc current)"

set -e
# So that bash counts letters and not bytes, even in a service that has no locale.
LC_ALL=C.UTF-8
title=${1:?give a title, and then an artist if you like}
artist=$2
lcd=${LCD:-/dev/lcd0}
[ -c "$lcd" ] || { echo "there is no $lcd: run sudo parlcd-check" >&2; exit 1; }
columns=$(cat "/sys/class/misc/$(basename "$(realpath "$lcd")")/columns")

[ ${#title} -le "$columns" ] || title+='   '
while true; do
	# \f clears the screen, and \e[2H goes to row 2. At a \n, bash would split the write.
	printf '\f%s\e[2H%s' "${title:0:columns}" "${artist:0:columns}" >"$lcd"
	sleep 0.4
	# Move the first letter to the end.
	[ ${#title} -le "$columns" ] || title=${title:1}${title:0:1}
done
