// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a display from its node, and counting who needs it.
 */

#include <linux/device.h>
#include <linux/slab.h>

#include "private.h"

#define PARLCD_DEFAULT_FPS	30
#define PARLCD_MAX_FPS		100
#define PARLCD_MIN_REFRESH_MS	100
#define PARLCD_MAX_REFRESH_MS	3600000

bool parlcd_valid_refresh_ms(u32 ms)
{
	return !ms || (ms >= PARLCD_MIN_REFRESH_MS && ms <= PARLCD_MAX_REFRESH_MS);
}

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

static void parlcd_display_configure(struct parlcd_display *display, struct parlcd_node *node)
{
	struct parlcd_request *request = &display->request;

	display->fps = parlcd_node_u32(node, "parlcd,fps", 1, PARLCD_MAX_FPS, PARLCD_DEFAULT_FPS);
	request->contrast = display->panel.contrast;
	request->invert = parlcd_node_flag(node, "parlcd,invert");
	request->dither = parlcd_node_flag(node, "parlcd,dither");
	request->refresh_ms = parlcd_node_checked(node, "parlcd,refresh-interval-ms",
						  parlcd_valid_refresh_ms,
						  "0, or " __stringify(PARLCD_MIN_REFRESH_MS)
						  " to " __stringify(PARLCD_MAX_REFRESH_MS), 0);
}

static void parlcd_display_init_renderer(struct parlcd_display *display, struct parlcd_node *node)
{
	bool is_text = display->panel.layout.format == PARLCD_CHARACTERS;
	struct parlcd_renderer *renderer = &display->renderer;
	size_t rows_size;

	renderer->panel = &display->panel;
	renderer->ops = is_text ? &parlcd_text_renderer : &parlcd_graphic_renderer;
	renderer->ops->init(renderer, node);
	parlcd_converter_init(&renderer->converter, node);
	parlcd_plan_init(&renderer->plan, renderer->panel, node);

	rows_size = BITS_TO_LONGS(renderer->converter.height) * sizeof(long);
	display->request.damage.rows = parlcd_node_alloc(node, rows_size);
	display->rows = parlcd_node_alloc(node, rows_size);
	if (is_text)
		display->text = parlcd_node_alloc(node, sizeof(*display->text));
}

/*
 * Make the display that is @index-th on @bus, stopped. What it points to lasts
 * until the device is unbound, and the display itself until its front ends leave.
 */
struct parlcd_display *parlcd_display_create(const struct parlcd_controller *controller,
					     struct parlcd_bus *bus, unsigned int index,
					     struct parlcd_node *node)
{
	struct parlcd_display *display;
	struct parlcd_panel *panel;
	int ret;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	ret = devm_add_action_or_reset(node->dev, parlcd_display_drop, display);
	if (ret)
		return ERR_PTR(ret);

	node->memory += ksize(display);
	display->dev = node->dev;
	parlcd_schedule_init(display);

	panel = &display->panel;
	panel->controller = controller;
	panel->priv = parlcd_node_alloc(node, controller->priv_size);
	if (!panel->priv)
		return ERR_PTR(node->error);

	parlcd_bus_attach(bus, &panel->port, &controller->interface, index);
	controller->configure(panel, node);
	parlcd_display_configure(display, node);
	parlcd_display_init_renderer(display, node);
	parlcd_light_init(&display->light, node);

	return node->error ? ERR_PTR(node->error) : display;
}
