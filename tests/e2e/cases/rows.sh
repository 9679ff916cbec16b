# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Modules of the catalogue, each through the line that its owner would put in config.txt.

shows_a_frame() {
	check "$ROW: its framebuffer has the size of the panel" test "${WIDTH}x$HEIGHT" = "$SIZE"
	expect_frame "a random frame on the $ROW"
}

load
each_row shows_a_frame
