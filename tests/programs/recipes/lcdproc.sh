# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: lcdproc's server on a console of the module, and its own client.

hostname pi
ip link set lo up
start_udev
$RECIPE lcdproc
sleep 5

date -s '2026-12-24 12:34:00' >/dev/null
# shellcheck disable=SC2086 # a command with its arguments
start $RECIPE lcdproc-client
watch lcdproc 400
stop
check "lcdproc shows the time, the load and the memory in turn" reads_in_turn lcdproc 400 \
	'## TIME: pi ####|12/24/26 12:34:?' 'CPU ?    ?*%|U   S   N   I==*' 'M *M *%|S  0.000    N/A'
