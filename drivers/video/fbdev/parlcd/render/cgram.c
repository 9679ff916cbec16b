// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting a screen's shapes in each chip's eight CGRAM slots, and sending slots
 * and cells in an order that never shows a cell with another's shape.
 */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/plan.h>

#include "cells.h"

#define PARLCD_ALL_SLOTS	GENMASK(PARLCD_CGRAM_SLOTS - 1, 0)

/* One chip's share of the cells. Sets of slots are masks. */
struct parlcd_cgram {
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

/* The cells have no more shapes than there are slots. */
static void parlcd_cgram_assign(struct parlcd_cgram *cgram)
{
	const struct parlcd_cell *wanted = cgram->wanted;
	unsigned long free, unseen;
	unsigned int i, slot;

	for (i = 0; i < cgram->count; i++)
		if (wanted[i].shape)
			cgram->used |= parlcd_slots_holding(cgram, wanted[i].shape);

	for (i = 0; i < cgram->count; i++) {
		if (!wanted[i].shape || parlcd_slots_holding(cgram, wanted[i].shape))
			continue;

		/* An empty slot, one out of sight, or the cell's own disturbs least. */
		free = PARLCD_ALL_SLOTS & ~cgram->used;
		unseen = free & ~cgram->on_show;
		slot = __ffs(unseen & parlcd_slots_holding(cgram, 0) ?: unseen ?:
			     free & parlcd_slot_mask(cgram->shown[i]) ?: free);

		cgram->slots[slot] = wanted[i].shape;
		cgram->used |= BIT(slot);
		cgram->fresh |= BIT(slot);
	}
}

static u8 parlcd_cgram_code(const struct parlcd_cgram *cgram, const struct parlcd_cell *cell)
{
	return cell->shape ? __ffs(parlcd_slots_holding(cgram, cell->shape)) : cell->code ?: ' ';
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
			.count = count,
			.wanted = cells->wanted + pane * count,
			.codes = cells->codes + pane * count,
			.shown = cells->shown + pane * count,
			.slots = cells->slots[pane],
		};

		parlcd_share_slots(cells->rom, cells->wanted + pane * count, count);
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
