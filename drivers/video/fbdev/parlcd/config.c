// SPDX-License-Identifier: GPL-2.0-only
/*
 * The first half of a probe: from a node to a configuration or a refusal. It touches
 * no hardware, so it can judge new settings while the display runs on the old.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "config.h"
#include "frontend/frontends.h"
#include "modules.h"

#define PARLCD_DEFAULT_FPS	30
#define PARLCD_MAX_FPS		100
#define PARLCD_DEFAULT_DEPTH	32
#define PARLCD_MAX_MM		1000

/* Returns the row of the compatible being tried, or else of the node's. */
static const struct of_device_id *parlcd_describe_module(struct parlcd_node *node)
{
	const char *tried = parlcd_node_tried(node, "compatible");
	const struct of_device_id *row, *match;

	if (tried && !*tried)
		tried = NULL;
	match = tried ? NULL : of_match_node(parlcd_modules, to_of_node(node->fwnode));
	for (row = parlcd_modules; tried && row->data; row++)
		if (!strcmp(row->compatible, tried))
			match = row;
	if (!match) {
		parlcd_node_refuse(node, "compatible", "a module or chip that the driver knows");
		return NULL;
	}

	parlcd_node_report(node, "compatible %s %s ", match->compatible, tried ? "try" : "node");
	for (row = parlcd_modules; row->data; row++)
		parlcd_node_report(node, "%s%c", row->compatible, row[1].data ? '|' : '\n');

	return match;
}

static void parlcd_describe_dots(struct parlcd_settings *settings, struct parlcd_node *node)
{
	settings->rotation = parlcd_node_number(node, "rotation", "0|90|180|270", 0);
	settings->mirror_x = parlcd_node_flag(node, "parlcd,mirror-x");
	settings->mirror_y = parlcd_node_flag(node, "parlcd,mirror-y");
	settings->drm = parlcd_node_flag(node, "parlcd,drm");
}

static void parlcd_describe_characters(struct parlcd_settings *settings, struct parlcd_node *node)
{
	/* A ROM's characters cannot be turned. */
	parlcd_node_u32(node, "rotation", 0, 0, 0);
	if (parlcd_node_has(node, "parlcd,mirror-x") || parlcd_node_has(node, "parlcd,mirror-y"))
		parlcd_node_refuse(node, "parlcd,mirror-x and parlcd,mirror-y",
				   "absent on a character display");
	if (parlcd_node_has(node, "parlcd,drm"))
		parlcd_node_refuse(node, "parlcd,drm", "left out for a character display");

	parlcd_chrdev_describe(settings, node);
}

static void parlcd_describe_size(struct parlcd_settings *settings, struct parlcd_node *node)
{
	bool known = parlcd_node_has(node, "width-mm") || parlcd_node_has(node, "height-mm");
	/* A card is given both or neither. */
	u32 least = known && settings->drm;

	settings->width_mm = parlcd_node_u32(node, "width-mm", least, PARLCD_MAX_MM, 0);
	settings->height_mm = parlcd_node_u32(node, "height-mm", least, PARLCD_MAX_MM, 0);
	if (settings->rotation % 180)
		swap(settings->width_mm, settings->height_mm);
}

static void parlcd_describe_lists(struct parlcd_display_config *display, struct parlcd_node *node)
{
	const char *name = parlcd_node_string(node, "firmware-name", "a file name", "");
	unsigned int operands = display->panel.controller->list_operands;
	struct parlcd_list *list = &display->panel.sequence;

	if (strscpy(display->firmware, name, sizeof(display->firmware)) < 0)
		parlcd_node_refuse(node, "firmware-name", "shorter than %u", PARLCD_MAX_FILE_NAME);

	list->bytes = display->sequence;
	list->len = parlcd_node_bytes(node, "parlcd,init-sequence", display->sequence,
				      sizeof(display->sequence));
	if (!parlcd_list_valid(list, operands))
		parlcd_node_refuse(node, "parlcd,init-sequence",
				   "commands, each followed by a count and so many bytes%s",
				   operands ? "; on this chip, two" : "");
}

static void parlcd_describe_display(struct parlcd_display_config *display, struct parlcd_node *node)
{
	struct parlcd_settings *settings = &display->settings;
	struct parlcd_panel *panel = &display->panel;

	panel->controller->configure(panel, node);
	panel->layout.unit = panel->layout.unit ?: 1;
	panel->port.unit = panel->layout.unit;
	panel->safe_contrast = panel->safe_contrast ?: panel->max_contrast;
	if (panel->max_contrast)
		panel->contrast = parlcd_node_held(node, "parlcd,contrast", panel->safe_contrast,
						   panel->max_contrast, panel->contrast);
	if (panel->controller->listed)
		parlcd_describe_lists(display, node);

	settings->fps = parlcd_node_u32(node, "parlcd,fps", 1, PARLCD_MAX_FPS, PARLCD_DEFAULT_FPS);
	settings->depth = parlcd_node_number(node, "parlcd,depth", "32|16|8|1",
					     PARLCD_DEFAULT_DEPTH);
	settings->invert = parlcd_node_flag(node, "parlcd,invert");
	settings->dither = parlcd_node_flag(node, "parlcd,dither");
	settings->refresh_ms = parlcd_node_number(node, "parlcd,refresh-interval-ms",
						  PARLCD_REFRESH_MS, 0);
	settings->no_scroll = !panel->controller->scroll ||
			      parlcd_node_flag(node, "parlcd,no-scroll");
	settings->backlight = parlcd_node_fixed(node, "backlight");

	if (panel->layout.format == PARLCD_CHARACTERS)
		parlcd_describe_characters(settings, node);
	else
		parlcd_describe_dots(settings, node);
	parlcd_describe_size(settings, node);
}

static void parlcd_describe_device(struct parlcd_config *config, struct parlcd_node *node,
				   const struct parlcd_module *module)
{
	while (config->count < PARLCD_MAX_DISPLAYS && module->displays[config->count].controller)
		config->count++;

	/* Displays that share a bus share a protocol, so the first one's interface will do. */
	parlcd_wiring_describe(&config->wiring, node, &module->displays[0].controller->interface,
			       config->count);
	config->reset = parlcd_node_lines(node, "reset");
	config->vdd = parlcd_node_fixed(node, "vdd-supply");
	config->vee = parlcd_node_fixed(node, "vee-supply");
	config->keep = parlcd_node_flag(node, "parlcd,keep");
}

static int parlcd_describe_panel(struct parlcd_panel *panel, const struct parlcd_wiring *wiring,
				 const struct parlcd_module_display *row)
{
	const struct parlcd_variant *variant = row->controller->variants;

	while (row->variant && variant->name && strcmp(variant->name, row->variant))
		variant++;
	if (WARN_ON(!variant->name))
		return -ENODEV;

	panel->controller = row->controller;
	panel->variant = variant;
	parlcd_port_describe(&panel->port, wiring, &row->controller->interface, variant->timing);
	panel->priv = kzalloc(row->controller->priv_size, GFP_KERNEL);

	return panel->priv ? 0 : -ENOMEM;
}

/* The device's node describes the first display, and an optional child the second. */
static int parlcd_describe_nodes(struct parlcd_config *config, struct parlcd_reading *reading,
				 struct parlcd_node *nodes)
{
	const struct of_device_id *match = parlcd_describe_module(&nodes[0]);
	const struct parlcd_module *module;
	unsigned int i;
	int ret;

	if (!match)
		return reading->error;

	module = match->data;
	nodes[0].presets = module->displays[0].presets;
	parlcd_describe_device(config, &nodes[0], module);

	for (i = 0; i < config->count; i++) {
		struct parlcd_display_config *display = &config->displays[i];

		ret = parlcd_describe_panel(&display->panel, &config->wiring, &module->displays[i]);
		if (ret)
			return ret;

		if (i)
			parlcd_node_report(&nodes[i], "compatible %s module fixed\n",
					   match->compatible);
		nodes[i].presets = module->displays[i].presets;
		parlcd_describe_display(display, &nodes[i]);
		snprintf(display->settings.name, PARLCD_NAME_SIZE, "%s%s",
			 strchr(match->compatible, ',') + 1, i ? "-sub" : "");

		display->report = kstrdup(nodes[i].report, GFP_KERNEL);
		if (!display->report)
			return -ENOMEM;
	}

	for (i = 0; reading->tried && reading->tried[i].name; i++)
		if (!(reading->used & BIT(i)))
			parlcd_node_refuse(&nodes[0], reading->tried[i].name,
					   "left out: it is no setting of this module");

	return reading->error;
}

void parlcd_config_free(void *data)
{
	struct parlcd_config *config = data;
	unsigned int i;

	for (i = 0; i < config->count; i++) {
		kfree(config->displays[i].panel.priv);
		kfree(config->displays[i].report);
	}
	kfree(config);
}

/* @tried replaces properties of the node, and may be NULL. A refusal is logged. */
struct parlcd_config *parlcd_describe(struct device *dev, const struct parlcd_property *tried)
{
	struct parlcd_config *config = kzalloc(sizeof(*config), GFP_KERNEL);
	char *reports = kcalloc(PARLCD_MAX_DISPLAYS, PARLCD_REPORT_SIZE, GFP_KERNEL);
	struct parlcd_reading reading = { dev, tried };
	struct parlcd_node nodes[PARLCD_MAX_DISPLAYS] = {
		{ &reading, dev_fwnode(dev), .prefix = "", .report = reports, .label = "" },
	};
	int ret = -ENOMEM;

	if (config && reports) {
		parlcd_node_enter(&nodes[1], &nodes[0], PARLCD_SUB_DISPLAY "/");
		/* The second display has a report of its own. */
		nodes[1].report += PARLCD_REPORT_SIZE;
		nodes[1].label = "";
		ret = parlcd_describe_nodes(config, &reading, nodes);
		parlcd_node_leave(&nodes[1]);
	}
	kfree(reports);
	if (ret && config)
		parlcd_config_free(config);

	return ret ? ERR_PTR(ret) : config;
}
