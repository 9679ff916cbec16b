// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fitting a screen's shapes into each chip's eight CGRAM slots, and sending slots
 * and cells in an order that never shows a cell with another's shape.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/plan.h>

#include "cells.h"

#define PARLCD_ALL_SLOTS	GENMASK(PARLCD_CGRAM_SLOTS - 1, 0)
/* From the arrows on, a character's look matters more than its identity. */
#define PARLCD_FIRST_PICTURE	UCS("←")

/* One chip's share of the cells. Sets of slots are masks. */
struct parlcd_cgram {
	enum parlcd_rom rom;
	unsigned int count;		/* of cells */
	const struct parlcd_cell *wanted;
	u8 *codes, *shown;
	u64 *slots;
	unsigned long on_show;		/* in the old screen */
	unsigned long used;		/* in the new one */
	unsigned long fresh;		/* used, and to get a new shape */
};

static unsigned long parlcd_slot_mask(u8 code)
{
	return code < PARLCD_CGRAM_SLOTS ? BIT(code) : 0;
}

static unsigned long parlcd_slots_holding(const struct parlcd_cgram *cgram, u64 shape)
{
	unsigned long slots = 0;
	unsigned int slot;

	for (slot = 0; slot < PARLCD_CGRAM_SLOTS; slot++)
		if (cgram->slots[slot] == shape)
			slots |= BIT(slot);

	return slots;
}

/* The code of a simpler form of @character, in the ROM or a slot in use; negative if none. */
static int parlcd_cgram_stand_in(const struct parlcd_cgram *cgram, u16 character)
{
	struct parlcd_cell cell;
	unsigned long slots;

	while ((character = parlcd_base_letter(character)) &&
	       parlcd_charset_find(cgram->rom, character, &cell)) {
		if (cell.code)
			return cell.code;

		slots = parlcd_slots_holding(cgram, cell.shape) & cgram->used;
		if (slots)
			return __ffs(slots);
	}

	return -ENOENT;
}

/*
 * Add to the @chosen @firsts the first cell of each further shape, while there
 * is room. Take either those that the ROM has a stand-in for, or the others.
 */
static unsigned int parlcd_cgram_choose(const struct parlcd_cgram *cgram, bool dispensable,
					u8 *firsts, unsigned int chosen)
{
	const struct parlcd_cell *wanted = cgram->wanted;
	unsigned int i, j;

	for (i = 0; i < cgram->count && chosen < PARLCD_CGRAM_SLOTS; i++) {
		for (j = 0; j < chosen && wanted[firsts[j]].shape != wanted[i].shape; j++)
			;
		if (wanted[i].shape && j == chosen &&
		    (parlcd_cgram_stand_in(cgram, wanted[i].character) >= 0) == dispensable)
			firsts[chosen++] = i;
	}

	return chosen;
}

static void parlcd_cgram_assign(struct parlcd_cgram *cgram)
{
	unsigned int i, slot, chosen;
	u8 firsts[PARLCD_CGRAM_SLOTS];
	unsigned long free, unseen;

	chosen = parlcd_cgram_choose(cgram, false, firsts, 0);
	chosen = parlcd_cgram_choose(cgram, true, firsts, chosen);
	for (i = 0; i < chosen; i++)
		cgram->used |= parlcd_slots_holding(cgram, cgram->wanted[firsts[i]].shape);

	for (i = 0; i < chosen; i++) {
		if (parlcd_slots_holding(cgram, cgram->wanted[firsts[i]].shape))
			continue;

		/* An empty slot, one out of sight, or the cell's own disturbs least. */
		free = PARLCD_ALL_SLOTS & ~cgram->used;
		unseen = free & ~cgram->on_show;
		slot = __ffs(unseen & parlcd_slots_holding(cgram, 0) ?: unseen ?:
			     free & parlcd_slot_mask(cgram->shown[firsts[i]]) ?: free);

		cgram->slots[slot] = cgram->wanted[firsts[i]].shape;
		cgram->used |= BIT(slot);
		cgram->fresh |= BIT(slot);
	}
}

/* The slot or the ROM's character that differs from @shape in the fewest dots. */
static u8 parlcd_cgram_nearest(const struct parlcd_cgram *cgram, u64 shape)
{
	unsigned int slot, distance, least = hweight64(shape);
	const struct parlcd_glyph *glyph;
	u8 nearest = ' ', code;

	for_each_set_bit(slot, &cgram->used, PARLCD_CGRAM_SLOTS) {
		distance = hweight64(shape ^ cgram->slots[slot]);
		if (distance < least) {
			least = distance;
			nearest = slot;
		}
	}

	for (glyph = parlcd_font; least && glyph->character; glyph++) {
		distance = hweight64(shape ^ glyph->shape);
		code = distance < least ? parlcd_rom_code(cgram->rom, glyph->character) : 0;
		if (code) {
			least = distance;
			nearest = code;
		}
	}

	return nearest;
}

/* A picture without a slot may be shown roughly, but a letter never as a different one. */
static u8 parlcd_cgram_code(const struct parlcd_cgram *cgram, const struct parlcd_cell *cell)
{
	unsigned long slots;
	int code;

	if (!cell->shape)
		return cell->code ?: ' ';

	slots = parlcd_slots_holding(cgram, cell->shape) & cgram->used;
	if (slots)
		return __ffs(slots);
	if (!cell->character || cell->character >= PARLCD_FIRST_PICTURE)
		return parlcd_cgram_nearest(cgram, cell->shape);

	code = parlcd_cgram_stand_in(cgram, cell->character);
	return code < 0 ? PARLCD_REPLACEMENT : code;
}

/* Give each cell its code. With @refresh, the chip's CGRAM may hold anything. */
static void parlcd_cgram_fit(struct parlcd_cgram *cgram, bool refresh)
{
	unsigned int i;

	for (i = 0; i < cgram->count; i++)
		cgram->on_show |= parlcd_slot_mask(cgram->shown[i]);

	parlcd_cgram_assign(cgram);
	for (i = 0; i < cgram->count; i++)
		cgram->codes[i] = parlcd_cgram_code(cgram, &cgram->wanted[i]);

	for (i = 0; refresh && i < PARLCD_CGRAM_SLOTS; i++)
		if (!(cgram->used & BIT(i)))
			cgram->slots[i] = 0;
}

/* Change the cells so that the @late slots are shown by none but their new ones. */
static void parlcd_cgram_vacate(struct parlcd_cgram *cgram, unsigned long late)
{
	unsigned int i;

	for (i = 0; i < cgram->count; i++) {
		if (!(late & parlcd_slot_mask(cgram->codes[i])))
			cgram->shown[i] = cgram->codes[i];
		else if (late & parlcd_slot_mask(cgram->shown[i]) &&
			 cgram->shown[i] != cgram->codes[i])
			cgram->shown[i] = ' ';
	}
}

static void parlcd_cgram_define(struct parlcd_panel *panel, const struct parlcd_cells *cells,
				unsigned int pane, unsigned long slots)
{
	unsigned int slot;
	__be64 rows;

	for_each_set_bit(slot, &slots, PARLCD_CGRAM_SLOTS) {
		rows = cpu_to_be64(cells->slots[pane][slot]);
		panel->controller->define(panel, pane * PARLCD_CGRAM_SLOTS + slot,
					  (const u8 *)&rows);
	}
}

/* Send cells->wanted. With @refresh, the chips' CGRAM may hold anything. */
void parlcd_cgram_send(struct parlcd_cells *cells, struct parlcd_plan *plan, bool refresh)
{
	const struct parlcd_layout *layout = &plan->panel->layout;
	unsigned int pane, count = layout->width * parlcd_pane_height(layout);
	unsigned long late[PARLCD_MAX_ENABLES], any_late = 0;

	for (pane = 0; pane < layout->panes; pane++) {
		struct parlcd_cgram cgram = {
			.rom = cells->rom,
			.count = count,
			.wanted = cells->wanted + pane * count,
			.codes = cells->codes + pane * count,
			.shown = cells->shown + pane * count,
			.slots = cells->slots[pane],
		};

		parlcd_cgram_fit(&cgram, refresh);
		late[pane] = cgram.fresh & cgram.on_show;
		any_late |= late[pane];
		parlcd_cgram_define(plan->panel, cells, pane,
				    (refresh ? cgram.used : cgram.fresh) & ~late[pane]);
		parlcd_cgram_vacate(&cgram, late[pane]);
	}

	/* A slot on show is redefined only once its old cells have left it. */
	if (any_late) {
		parlcd_plan_send(plan, cells->shown, NULL);
		for (pane = 0; pane < layout->panes; pane++)
			parlcd_cgram_define(plan->panel, cells, pane, late[pane]);
		memcpy(cells->shown, cells->codes, layout->panes * count);
	}

	parlcd_plan_send(plan, cells->shown, NULL);
}
