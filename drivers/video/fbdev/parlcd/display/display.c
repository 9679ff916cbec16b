// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a display from its settings, and counting who needs it.
 */

#include <linux/device.h>
#include <linux/slab.h>

#include <parlcd/alloc.h>

#include "private.h"

void parlcd_display_get(struct parlcd_display *display)
{
	kref_get(&display->ref);
}

static void parlcd_display_free(struct kref *ref)
{
	kfree(container_of(ref, struct parlcd_display, ref));
}

void parlcd_display_put(struct parlcd_display *display)
{
	kref_put(&display->ref, parlcd_display_free);
}

static void parlcd_display_drop(void *display)
{
	parlcd_display_put(display);
}

static int parlcd_display_init_renderer(struct parlcd_display *display)
{
	bool is_text = display->panel.layout.format == PARLCD_CHARACTERS;
	const struct parlcd_settings *settings = &display->settings;
	struct parlcd_renderer *renderer = &display->renderer;
	struct device *dev = display->dev;
	size_t rows_size;
	int ret;

	renderer->panel = &display->panel;
	renderer->ops = is_text ? &parlcd_text_renderer : &parlcd_graphic_renderer;
	ret = renderer->ops->init(renderer, dev, settings) ?:
	      parlcd_converter_init(&renderer->converter, dev, settings) ?:
	      parlcd_plan_init(&renderer->plan, dev, renderer->panel, !settings->no_scroll);
	if (ret)
		return ret;

	rows_size = BITS_TO_LONGS(renderer->converter.height) * sizeof(long);
	display->request.damage.rows = parlcd_alloc(dev, rows_size);
	display->rows = parlcd_alloc(dev, rows_size);
	if (is_text)
		display->text = parlcd_alloc(dev, sizeof(*display->text));

	return display->request.damage.rows && display->rows && (display->text || !is_text) ?
	       0 : -ENOMEM;
}

/*
 * Make a stopped display, with copies of @settings and @panel. What it points to lasts
 * until the device is unbound, and the display itself until its front ends leave.
 */
struct parlcd_display *parlcd_display_create(struct device *dev,
					     const struct parlcd_settings *settings,
					     const struct parlcd_panel *panel)
{
	struct parlcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int ret;

	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	display->dev = dev;
	display->settings = *settings;
	display->panel = *panel;
	display->request = (struct parlcd_request) {
		.contrast = panel->contrast,
		.brightness = panel->max_brightness,
		.invert = settings->invert,
		.dither = settings->dither,
		.refresh_ms = settings->refresh_ms,
	};
	parlcd_schedule_init(display);

	ret = devm_add_action_or_reset(dev, parlcd_display_drop, display) ?:
	      parlcd_display_init_renderer(display);

	return ret ? ERR_PTR(ret) : display;
}
