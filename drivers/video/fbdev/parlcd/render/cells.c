// SPDX-License-Identifier: GPL-2.0-only
/*
 * The renderer for a character panel: cells from pixels or from text.
 */

#include <linux/font.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include <parlcd/alloc.h>
#include <parlcd/render.h>

#include "cells.h"

static int parlcd_cells_init(struct parlcd_renderer *renderer, struct device *dev,
			     const struct parlcd_settings *settings)
{
	const struct parlcd_layout *layout = &renderer->panel->layout;
	struct parlcd_cells *cells;

	renderer->converter = (struct parlcd_converter) {
		.format = PARLCD_MONO_MSB,
		.width = layout->width * PARLCD_CELL_SIZE,
		.height = layout->height * PARLCD_CELL_SIZE,
		.pitch = layout->width,
	};

	cells = parlcd_alloc(dev, struct_size(cells, wanted, layout->width * layout->height));
	if (!cells)
		return -ENOMEM;

	cells->rom = settings->rom;
	cells->font = find_font("VGA8x8");
	memset(cells->shown, ' ', sizeof(cells->shown));
	renderer->cells = cells;

	return 0;
}

static struct parlcd_cell parlcd_cells_find(enum parlcd_rom rom, const struct parlcd_text *text,
					    u16 character)
{
	struct parlcd_cell cell = {};
	u8 code = character & U8_MAX;

	/* The chip has its CGRAM characters twice over. */
	if (parlcd_is_chip_code(character) && code < 2 * PARLCD_CGRAM_SLOTS)
		cell.shape = text->shapes[code % PARLCD_CGRAM_SLOTS];
	else if (parlcd_is_chip_code(character))
		cell.code = code;
	else if (!parlcd_charset_find(rom, character, &cell))
		cell.code = PARLCD_REPLACEMENT;

	return cell;
}

static void parlcd_cells_send(struct parlcd_renderer *renderer, const struct parlcd_text *text,
			      const unsigned long *rows, bool refresh)
{
	const u8 *dots = renderer->converter.frame;
	struct parlcd_cells *cells = renderer->cells;
	struct parlcd_panel *panel = renderer->panel;
	unsigned int i, y, width = panel->layout.width;

	if (text) {
		for (i = 0; i < width * panel->layout.height; i++)
			cells->wanted[i] = parlcd_cells_find(cells->rom, text, text->chars[i]);
		panel->cursor = text->cursor;
	} else {
		for (y = 0; y < panel->layout.height; y++)
			parlcd_recognise_row(cells, dots + y * PARLCD_CELL_SIZE * width, width,
					     cells->wanted + y * width);
		panel->cursor = (struct parlcd_cursor){};
	}

	parlcd_cgram_send(cells, &renderer->plan, refresh);
	panel->controller->control(panel);
}

const struct parlcd_renderer_ops parlcd_text_renderer = {
	.init = parlcd_cells_init,
	.send = parlcd_cells_send,
};
