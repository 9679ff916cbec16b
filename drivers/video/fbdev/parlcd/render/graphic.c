// SPDX-License-Identifier: GPL-2.0-only
/*
 * The renderer for a panel of dots: the converted frame is what RAM should hold.
 */

#include <parlcd/render.h>

static void parlcd_graphic_init(struct parlcd_renderer *renderer, struct parlcd_node *node)
{
	const struct parlcd_layout *layout = &renderer->panel->layout;

	renderer->converter = (struct parlcd_converter) {
		.format = layout->format,
		.width = layout->width,
		.height = layout->height,
		.pitch = layout->pitch,
	};
}

static void parlcd_graphic_send(struct parlcd_renderer *renderer, const struct parlcd_text *text,
				const unsigned long *rows, bool refresh)
{
	parlcd_plan_send(&renderer->plan, renderer->converter.frame, rows);
}

const struct parlcd_renderer_ops parlcd_graphic_renderer = {
	.init = parlcd_graphic_init,
	.send = parlcd_graphic_send,
};
