#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [SUITE...]: run the suites, two at a time, and total their results.
#
# A suite prints "ok - NAME", "not ok - NAME" or "ok - NAME # SKIP WHY" for
# each test, and exits non-zero if it failed or could not finish.

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/scripts/lib.sh"

# One lane runs kunit while the other starts on the rest. e2e is last because it
# alone can keep every core busy to the end.
ALL=(kunit lint models text check overlays install matrix e2e)
LANES=2
LOGS=$TOP/out/logs

script_of() {
	if [ "$1" = lint ]; then echo "$TOP/tests/lint.sh"; else echo "$TOP/tests/$1/run.sh"; fi
}

# results SUITE: its output, plus a failure if it died or tested nothing.
results() {
	local status=0

	"$(script_of "$1")" </dev/null 2>&1 | tee "$LOGS/$1.log" || status=$?
	if [ $status != 0 ] && ! grep -aq '^not ok - ' "$LOGS/$1.log"; then
		printf '\nnot ok - the suite ended with status %d\n' $status | tee -a "$LOGS/$1.log"
	elif ! grep -aq '^\(not \)\?ok - ' "$LOGS/$1.log"; then
		printf '\nnot ok - the suite ran no test\n' | tee -a "$LOGS/$1.log"
	fi
}

run_suite() {
	local start=$SECONDS

	results "$1" | sed -u "/^$/d; s/^/[$1] /"
	say "$1 took $((SECONDS - start)) s"
}

count() {
	(cd "$LOGS" && cat "${suites[@]/%/.log}") | grep -ac "$1" || true
}

suites=("${@:-${ALL[@]}}")
mkdir -p "$LOGS"
for suite in "${suites[@]}"; do
	[ -x "$(script_of "$suite")" ] || die "no suite $suite; there are: ${ALL[*]} programs boards"
done

# xargs keeps the suites in the foreground, where Ctrl-C and sudo's prompt reach them.
export LOGS
export -f script_of results run_suite say
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "${suites[@]}" | xargs -n 1 -P $LANES bash -o pipefail -c 'run_suite "$0"'

failed=$(count '^not ok - ')
skipped=$(count '^ok - .* # SKIP')
summary="$(($(count '^ok - ') - skipped)) passed, $failed failed"
[ "$skipped" = 0 ] || summary+=", $skipped skipped"
(cd "$LOGS" && grep -aH '^not ok - ' "${suites[@]/%/.log}" | sed 's|^|out/logs/|') || true
echo "$summary"
[ "$failed" = 0 ]
