# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Last in a boot: stop the machine by $ENDING, with the $NODES bound and lit.

lit_until_the_end() {
	draw "$FB" sync
	look
	expect_state "on before $ENDING" on = 1
	check "$PANEL: off after $ENDING" has "end-$PANEL" on = 0
}

load
for node in $(echo "$NODES" | tr , ' '); do
	plug "$node"
	for_displays "$node" lit_until_the_end
done
end_with "$ENDING"
