# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Result lines for the suites that are shell scripts. Source lib.sh first, and
# end with "finish".

failures=0

# check NAME COMMAND...: one test, whose output is shown only if it fails.
check() {
	local out status

	# Not "if" or "||", under which the command's own "set -e" would be ignored.
	set +e
	out=$(set -e; "${@:2}" 2>&1 </dev/null)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok - $1"
	else
		tail -n 60 <<<"$out" | sed 's/^/# /'
		echo "not ok - $1"
		failures=$((failures + 1))
	fi
}

# silent COMMAND...: it succeeds and prints nothing, not even a warning.
silent() {
	local out

	out=$("$@" 2>&1) || out+=$'\n'"exit status $?"
	[ -z "$out" ] || { echo "$out"; return 1; }
}

# refuses PATTERN COMMAND...: it fails, and says something that matches.
refuses() {
	local out

	if out=$("${@:2}" 2>&1); then die "it succeeded: $out"; fi
	grep -qe "$1" <<<"$out" || die "nothing matches '$1' in: $out"
}

finish() {
	[ $failures = 0 ]
}
