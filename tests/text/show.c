// SPDX-License-Identifier: GPL-2.0-only
/*
 * show ROM COLUMNS ROWS: the driver's way from the bytes on standard input to one chip's
 * cells. At each form feed, and at the end, it prints a line with a word for each cell:
 * a ROM code as two hex digits, or a shape as sixteen.
 */

#include <stdio.h>

#include "frontend/lcd/decode.h"
#include "frontend/lcd/terminal.h"
#include "render/charset.h"

static void show(const struct parlcd_terminal *term, enum parlcd_rom rom)
{
	unsigned int i, count = term->grid.width * term->grid.height;
	struct parlcd_cell cells[PARLCD_TEXT_CELLS];
	struct parlcd_text text;

	parlcd_terminal_render(term, &text);
	for (i = 0; i < count; i++)
		cells[i] = parlcd_text_cell(rom, &text, i);
	parlcd_share_slots(rom, cells, count);

	for (i = 0; i < count; i++)
		printf("%0*llx%c", cells[i].shape ? 16 : 2, cells[i].shape ?: cells[i].code ?: ' ',
		       i + 1 < count ? ' ' : '\n');
}

int main(int argc, char **argv)
{
	struct parlcd_decoder decoder = { .encoding.form = PARLCD_UTF8 };
	u32 characters[PARLCD_DECODE_MAX];
	struct parlcd_stream stream = {};
	struct parlcd_terminal term;
	unsigned int i, count;
	int byte;

	if (argc != 4)
		return 2;

	parlcd_terminal_init(&term, atoi(argv[2]), atoi(argv[3]));
	parlcd_terminal_set_wrap(&term, true);
	while ((byte = getchar()) != EOF) {
		count = parlcd_decode(&decoder, &stream, byte, characters);
		for (i = 0; i < count; i++) {
			if (characters[i] == '\f')
				show(&term, atoi(argv[1]));
			parlcd_terminal_feed(&term, characters[i]);
		}
	}
	show(&term, atoi(argv[1]));

	return 0;
}
