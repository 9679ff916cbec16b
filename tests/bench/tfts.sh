# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034 # the host's and the guest's scripts use the variables
#
# The rows of the catalogue that are timed as TFTs. peers.dts has fbtft on two of them.

NARROW=st7789v
SMALL=st7789v-wide
MIDDLE=ili9486-wide
LARGE=ssd1963-wide

# The datasheets' write cycle of the first three, and a strobe for long wires, in ns.
TFT_CYCLE=66
SLOW_STROBE=100
