// SPDX-License-Identifier: GPL-2.0-only
/*
 * The renderer for a panel of dots: the converted frame is what RAM should hold.
 */

#include <parlcd/render.h>

static int parlcd_graphic_init(struct parlcd_renderer *renderer, struct device *dev,
			       const struct parlcd_settings *settings)
{
	const struct parlcd_layout *layout = &renderer->panel->layout;

	renderer->converter = (struct parlcd_converter) {
		.format = layout->format,
		.width = layout->width,
		.height = layout->height,
		.pitch = layout->pitch,
	};

	return 0;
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
