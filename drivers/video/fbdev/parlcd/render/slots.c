// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip has eight CGRAM slots. When its cells want more shapes than that, the slots
 * go to those that would lose most without one, and the others get stand-ins.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "charset.h"

/*
 * What a cell loses without a slot. A block loses the dots that its rounding gets
 * wrong: 5 or 8 for a bar that is one step out, and at most 40.
 */
#define PARLCD_LOSS_DETAIL	9	/* a simpler character can be read instead */
#define PARLCD_LOSS_ALL		41
#define PARLCD_LOSS_DEFINED	42	/* a program counts on the shapes that it defines */

#define PARLCD_HALF_THE_DOTS	20

/* The cells that have won a slot so far. */
struct parlcd_winners {
	enum parlcd_rom rom;
	unsigned int count;
	struct parlcd_cell cells[PARLCD_CGRAM_SLOTS];
};

static bool parlcd_is_block(u16 character)
{
	return character >= UCS("▀") && character <= UCS("▟");
}

static bool parlcd_can_show(const struct parlcd_winners *winners, const struct parlcd_cell *cell)
{
	unsigned int i;

	for (i = 0; i < winners->count; i++)
		if (winners->cells[i].shape == cell->shape)
			return true;

	return !cell->shape;
}

/*
 * Find the slot or the ROM's character that differs from @cell in the fewest dots, and
 * return their number. A block becomes only a blank or another block.
 */
static unsigned int parlcd_nearest(const struct parlcd_winners *winners,
				   const struct parlcd_cell *cell, struct parlcd_cell *nearest)
{
	unsigned int i, distance, least = hweight64(cell->shape);
	bool any = !parlcd_is_block(cell->character);
	const struct parlcd_glyph *glyph;
	u8 code;

	*nearest = (struct parlcd_cell){ .code = ' ' };
	for (i = 0; i < winners->count; i++) {
		distance = hweight64(cell->shape ^ winners->cells[i].shape);
		if (distance < least && (any || parlcd_is_block(winners->cells[i].character))) {
			least = distance;
			*nearest = winners->cells[i];
		}
	}

	for (glyph = parlcd_font; glyph->character; glyph++) {
		if (!any && !parlcd_is_block(glyph->character))
			continue;

		distance = hweight64(cell->shape ^ glyph->shape);
		code = distance < least ? parlcd_rom_code(winners->rom, glyph->character) : 0;
		if (code) {
			least = distance;
			*nearest = (struct parlcd_cell){ .code = code };
		}
	}

	return least;
}

/* Find what @cell shows if it wins no slot, and return what it loses by that. */
static unsigned int parlcd_stand_in(const struct parlcd_winners *winners,
				    const struct parlcd_cell *cell, struct parlcd_cell *shown)
{
	u16 character = cell->character;
	unsigned int loss;

	*shown = *cell;
	if (parlcd_can_show(winners, cell))
		return 0;

	if (parlcd_is_block(character)) {
		loss = parlcd_nearest(winners, cell, shown);
		/* With no block to round to, a full bar must not look empty. */
		if (shown->code == ' ' && loss > PARLCD_HALF_THE_DOTS)
			shown->code = '#';
		return loss;
	}

	while (character && (character = parlcd_simpler(character)))
		if (parlcd_charset_find(winners->rom, character, shown) &&
		    parlcd_can_show(winners, shown))
			return PARLCD_LOSS_DETAIL;

	*shown = (struct parlcd_cell){ .code = PARLCD_REPLACEMENT };
	return parlcd_is_chip_code(cell->character) ? PARLCD_LOSS_DEFINED : PARLCD_LOSS_ALL;
}

/* Of those that would lose as much, the first in reading order. NULL if none would lose. */
static const struct parlcd_cell *parlcd_neediest(const struct parlcd_winners *winners,
						 const struct parlcd_cell *cells,
						 unsigned int count)
{
	const struct parlcd_cell *neediest = NULL;
	unsigned int i, loss, most = 0;
	struct parlcd_cell shown;

	for (i = 0; i < count; i++) {
		loss = parlcd_stand_in(winners, &cells[i], &shown);
		if (loss > most) {
			most = loss;
			neediest = &cells[i];
		}
	}

	return neediest;
}

/* Change one chip's @cells so that they have no more shapes than it has slots. */
void parlcd_share_slots(enum parlcd_rom rom, struct parlcd_cell *cells, unsigned int count)
{
	struct parlcd_winners winners = { .rom = rom };
	const struct parlcd_cell *neediest;
	struct parlcd_cell wanted;
	unsigned int i;

	/* One at a time, since each winner may stand in for others. */
	while (winners.count < PARLCD_CGRAM_SLOTS) {
		neediest = parlcd_neediest(&winners, cells, count);
		if (!neediest)
			return;
		winners.cells[winners.count++] = *neediest;
	}

	for (i = 0; i < count; i++) {
		wanted = cells[i];
		/* Dots that were drawn have no meaning to keep, so any likeness will do. */
		if (parlcd_stand_in(&winners, &wanted, &cells[i]) && !wanted.character)
			parlcd_nearest(&winners, &wanted, &cells[i]);
	}
}
