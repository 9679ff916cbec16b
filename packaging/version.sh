#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# version.sh PATH...: print the version in dkms.conf, and after it the time of
# the last change, so that every update has a higher version than the last.
#
# That is the last commit's time. In a tarball, or a checkout with changes, it
# is that of the newest file under the PATHs: "git archive" makes the two agree.

set -eu

last_commit() {
	# Without the option git may rewrite its index, as root.
	[ -e .git ] && changes=$(git --no-optional-locks status --porcelain -- "$@") &&
		git log -1 --format=%ct && [ -z "$changes" ]
}

newest_file() {
	find "$@" -type f ! -name '.*' ! -name '*.o' ! -name '*.dtbo' ! -name '*.pyc' \
		-printf '%Ts\n'
}

time=$({ last_commit "$@" 2>/dev/null || newest_file "$@"; } | sort -n | tail -n 1)
base=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' packaging/dkms.conf)
date -u -d "@$time" "+$base+%Y%m%d.%H%M%S"
