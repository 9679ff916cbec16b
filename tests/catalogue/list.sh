#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# list.sh [-d] FIELD...: print a line for each module of the catalogue, or with -d for
# each display. The fields have a space between them, and none within:
#
#   name        of the row
#   overlay     what follows "dtoverlay=" in config.txt
#   compatible  what that gives the node
#   display     the framebuffer's name
#   family      the command set
#   size        WIDTHxHEIGHT, in dots or characters
#   wires       data lines
#   wide        whether it can have sixteen instead: yes or no
#   dots        mono, cells, grey4, rgb444 or rgb565
#   driven      how a driven dot looks: light or dark

# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

here=$TOP/tests/catalogue

build() {
	need gcc libc6-dev
	gcc -Wall -Werror -o list "$here"/*.c "$TOP"/tests/models/*.c
}

sum=$(cat "$here"/*.[ch] "$TOP"/tests/models/*.[ch] | cksum | cut -d' ' -f1)
built=$(cached "catalogue/$sum" build)
exec "$built/list" "$@"
