// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a character to a ROM's code, or else to a shape.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "charset.h"
#include "unicode.h"

#define PARLCD_ROWS_FROM(row)	GENMASK_ULL(63 - BITS_PER_BYTE * (row), 0)
#define PARLCD_BOTTOM_ROW	PARLCD_ROWS_FROM(PARLCD_CELL_SIZE - 1)
#define PARLCD_ACCENT_ROWS	2

static u8 parlcd_shape_row(u64 shape, unsigned int row)
{
	return (shape >> BITS_PER_BYTE * (PARLCD_CELL_SIZE - 1 - row)) & U8_MAX;
}

/*
 * Clear the top two rows. A tall letter sinks into the cursor's row, and gives
 * up a row that it has twice, or else its second.
 */
static u64 parlcd_make_headroom(u64 shape)
{
	unsigned int row, spare = 1;

	if (parlcd_shape_row(shape, 0)) {
		for (row = PARLCD_CELL_SIZE - 2; row > 0; row--)
			if (parlcd_shape_row(shape, row) == parlcd_shape_row(shape, row - 1))
				spare = row;

		shape = (shape & ~PARLCD_ROWS_FROM(spare)) >> BITS_PER_BYTE |
			(shape & PARLCD_ROWS_FROM(spare + 1));
	}

	return parlcd_shape_row(shape, 1) ? shape >> BITS_PER_BYTE : shape;
}

/* Returns 0 if the character is not a letter with accents. */
static u64 parlcd_accented_shape(u16 character)
{
	const struct parlcd_letter *row;
	u64 accents = 0, shape;

	while ((row = parlcd_letter_find(character)) && row->accent) {
		accents |= parlcd_font_shape(row->accent);
		character = row->simpler;
	}
	if (!accents)
		return 0;

	character = parlcd_lookalike(character);
	if (!(accents & ~PARLCD_ROWS_FROM(PARLCD_ACCENT_ROWS)))
		return parlcd_font_shape(character) | accents;

	if (character == 'i' || character == 'j')
		character = character == 'i' ? UCS("ı") : UCS("ȷ");

	/* A tall letter now reaches the bottom row, and leaves no room for an accent below. */
	shape = parlcd_make_headroom(parlcd_font_shape(character));
	return shape | (shape & PARLCD_BOTTOM_ROW ? accents & ~PARLCD_BOTTOM_ROW : accents);
}

/* Returns false if there is no way to show the character, or a simpler form of it. */
bool parlcd_charset_find(enum parlcd_rom rom, u16 character, struct parlcd_cell *cell)
{
	for (*cell = (struct parlcd_cell){}; character; character = parlcd_simpler(character)) {
		cell->code = parlcd_rom_code(rom, character);
		if (cell->code)
			return true;

		character = parlcd_lookalike(character);
		cell->code = parlcd_rom_code(rom, character);
		if (cell->code)
			return true;

		cell->shape = parlcd_font_shape(character) ?: parlcd_accented_shape(character);
		if (cell->shape) {
			cell->character = character;
			return true;
		}
	}

	return false;
}

/* What the cell at @index of @text should show. */
struct parlcd_cell parlcd_text_cell(enum parlcd_rom rom, const struct parlcd_text *text,
				    unsigned int index)
{
	struct parlcd_cell cell = { .character = text->chars[index] };
	u8 code = cell.character & U8_MAX;

	/* The chip has its CGRAM characters twice over. */
	if (parlcd_is_chip_code(cell.character) && code < 2 * PARLCD_CGRAM_SLOTS)
		cell.shape = text->shapes[code % PARLCD_CGRAM_SLOTS];
	else if (parlcd_is_chip_code(cell.character))
		cell.code = code;
	else if (!parlcd_charset_find(rom, cell.character, &cell))
		cell.code = PARLCD_REPLACEMENT;

	return cell;
}
