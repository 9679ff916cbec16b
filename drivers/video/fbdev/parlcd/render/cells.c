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

static void parlcd_cells_send(struct parlcd_renderer *renderer, const struct parlcd_text *text,
			      const unsigned long *rows, bool refresh)
{
	const u8 *dots = renderer->converter.frame;
	struct parlcd_cells *cells = renderer->cells;
	struct parlcd_panel *panel = renderer->panel;
	unsigned int i, y, width = panel->layout.width;

	if (text) {
		for (i = 0; i < width * panel->layout.height; i++)
			cells->wanted[i] = parlcd_text_cell(cells->rom, text, i);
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
