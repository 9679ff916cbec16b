# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Steps that the cases share.

serial=0

# paint_picture KIND: fill picture.ppm anew.
paint_picture() {
	serial=$((serial + 1))
	paint picture.ppm "$1" "$WIDTH" "$HEIGHT" $serial
}

# A random picture that the display can show exactly.
new_picture() {
	if [ "$PANEL" = wh1602a ]; then paint_picture cells; else paint_picture noise; fi
}

# The time it took is left in the file "took".
write_picture() {
	draw "$FB" write picture.ppm >took
}

# look: take the next snapshot, and name it in SNAPSHOT.
look() {
	serial=$((serial + 1))
	SNAPSHOT=$PANEL.$serial
	snap "$SNAPSHOT"
}

# expect_picture TITLE: the glass now shows picture.ppm.
expect_picture() {
	look
	send "$SNAPSHOT.drawn.ppm" picture.ppm
	check "$PANEL: $1" shows "$SNAPSHOT" "$SNAPSHOT.drawn.ppm"
}

# expect_text TITLE LINE...: the character module now shows these lines.
expect_text() {
	local title="$1"

	shift
	look
	check "$PANEL: $title" reads "$SNAPSHOT" "$@"
}

# expect_console TITLE: the glass shows what the console holds.
expect_console() {
	draw "$FB" sync
	if [ "$PANEL" = wh1602a ]; then
		expect_text "$1" "$(head -c 16 /dev/vcs)" "$(tail -c 16 /dev/vcs)"
	else
		paint_picture screen
		expect_picture "$1"
	fi
}

# expect_state TITLE KEY OPERATOR VALUE...: about the last snapshot.
expect_state() {
	local title="$1"

	shift
	check "$PANEL: $title" has "$SNAPSHOT" "$@"
}

# expect_frame TITLE: write a new picture, which the glass then shows.
expect_frame() {
	new_picture
	draw "$FB" sync
	look
	write_picture
	expect_picture "$1"
}

# expect_backend NAME: the display's line in the log ends with it.
expect_backend() {
	check "$PANEL: the log says \"$1\"" \
		test "$(dmesg | grep "${FB#/dev/}\b" | tail -n 1 | grep -o "$1\$")" = "$1"
}

# one_pixel write|map X Y
one_pixel() {
	paint picture.ppm flip "$2" "$3"
	draw "$FB" "$1" picture.ppm "$2" "$3" >took
	settle
	expect_picture "$1 of the pixel at $2,$3"
	expect_state "that takes at most $PIXEL_WRITES writes" writes -le "$PIXEL_WRITES"
}

# Long enough for the driver to act unasked.
settle() {
	usleep 500000
}

counter() {
	cat "$DEBUGFS/$1"
}

# for_displays NODE COMMAND...: run it for each display of the node.
for_displays() {
	local node="$1" display

	shift
	for display in $(displays_of "$node"); do
		use "$display"
		"$@"
	done
}

# random_lines COUNT: lines of random letters, as wide as the console.
random_lines() {
	serial=$((serial + 1))
	awk -v count="$1" -v columns=$((WIDTH / 8)) -v seed=$serial 'BEGIN {
		srand(seed)
		for (i = 1; i <= count * columns; i++)
			printf "%c%s", (rand() < 0.5 ? 65 : 97) + int(26 * rand()), i % columns ? "" : "\n"
	}'
}

# A console whose text is white, as "paint screen" has it, rather than grey.
white_console_on() {
	console_on
	[ "$PANEL" != tm0255akfw ] || printf '\033[1;37m' >"$CONSOLE"
}

# print_lines COUNT: each is a newline and a full line, and reaches the glass before the next.
print_lines() {
	local line

	for line in $(random_lines "$1"); do
		printf '\n%s' "$line" >"$CONSOLE"
		draw "$FB" sync
	done
}
