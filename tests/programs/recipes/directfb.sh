# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In the guest: DirectFB's viewer, with fbset's list of modes installed.

# show FORMAT NUMBER
show() {
	use_photograph "$2"
	# shellcheck disable=SC2086 # a command with its arguments
	start $RECIPE directfb
	sleep 15
	expect_photograph "$2" "DirectFB shows a photograph as $1"
	stop
}

start_udev
show RGB16 3
change_recipe directfb RGB16 RGB32
show RGB32 6
