/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From pixels or characters to what a chip's RAM should hold.
 */
#ifndef _PARLCD_RENDER_H
#define _PARLCD_RENDER_H

#include <parlcd/controller.h>
#include <parlcd/convert.h>
#include <parlcd/plan.h>

struct parlcd_cells;
struct parlcd_text;

/**
 * struct parlcd_renderer - the way to one panel
 * @ops: by the panel's format
 * @panel: the panel
 * @converter: the picture as it should be
 * @plan: and as it is
 * @cells: for a character panel; NULL for dots
 */
struct parlcd_renderer {
	const struct parlcd_renderer_ops *ops;
	struct parlcd_panel *panel;
	struct parlcd_converter converter;
	struct parlcd_plan plan;
	struct parlcd_cells *cells;
};

/**
 * struct parlcd_renderer_ops - what depends on the kind of panel
 * @init: size the converter and set up what else is needed
 * @send: send the text, or if that is NULL the converter's frame, which has
 *	changed only in the given rows. At a refresh, RAM may hold anything.
 */
struct parlcd_renderer_ops {
	int (*init)(struct parlcd_renderer *renderer, struct device *dev,
		    const struct parlcd_settings *settings);
	void (*send)(struct parlcd_renderer *renderer, const struct parlcd_text *text,
		     const unsigned long *rows, bool refresh);
};

extern const struct parlcd_renderer_ops parlcd_graphic_renderer;
extern const struct parlcd_renderer_ops parlcd_text_renderer;

#endif
