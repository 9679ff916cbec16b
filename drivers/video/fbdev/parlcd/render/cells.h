/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state of the renderer for a character panel.
 */
#ifndef _PARLCD_CELLS_H
#define _PARLCD_CELLS_H

#include "charset.h"

struct font_desc;
struct parlcd_plan;

struct parlcd_cells {
	enum parlcd_rom rom;
	const struct font_desc *font;			/* the kernel's 8x8 one, or NULL */
	u8 codes[PARLCD_TEXT_CELLS];			/* for the wanted cells */
	u8 shown[PARLCD_TEXT_CELLS];			/* the codes on the panel */
	/* The shapes in each chip's CGRAM; 0 where there is none. */
	u64 slots[PARLCD_MAX_ENABLES][PARLCD_CGRAM_SLOTS];
	struct parlcd_cell wanted[];			/* by the flush in progress */
};

/* recognise.c */
void parlcd_recognise_row(const struct parlcd_cells *cells, const u8 *dots, unsigned int width,
			  struct parlcd_cell *row);

/* cgram.c */
void parlcd_cgram_send(struct parlcd_cells *cells, struct parlcd_plan *plan, bool refresh);

#endif
