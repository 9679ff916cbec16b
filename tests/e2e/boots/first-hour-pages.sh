#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# first-hour-pages.sh [KERNEL]: first-hour.sh by the pages that the README leads to first.
#
# Long: a boot for each page.

status=0
for page in wh1602a wg240128d tft8080; do
	PAGE=$page "$(dirname "$0")/first-hour.sh" "$@" || status=1
done
exit $status
