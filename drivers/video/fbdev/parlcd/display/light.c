// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's backlight, which other displays may share.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/of.h>

#include "private.h"

/*
 * The backlight core darkens a light when its use count falls to zero, and any
 * framebuffer's blank takes one off it. On kernels that keep the blanking state
 * in the framebuffer, that happens even to a count which it never added to. So
 * it takes one use more than there can be framebuffers to keep them off our light.
 */
#define PARLCD_LIGHT_USES	(FB_MAX + 1)

static LIST_HEAD(parlcd_lights);
static DEFINE_MUTEX(parlcd_lights_lock);

static void parlcd_light_count(struct backlight_device *device, int uses)
{
	mutex_lock(&device->ops_lock);
	device->use_count = max(device->use_count + uses, 0);
	mutex_unlock(&device->ops_lock);
}

/* A shared light is on while any of its displays wants it. */
static bool parlcd_light_wanted(const struct backlight_device *device)
{
	const struct parlcd_light *light;

	list_for_each_entry(light, &parlcd_lights, link)
		if (light->device == device && light->on)
			return true;

	return false;
}

void parlcd_light_set(struct parlcd_light *light, bool on)
{
	struct backlight_device *device = light->device;

	if (!device || (light->applied && on == light->on))
		return;

	mutex_lock(&parlcd_lights_lock);
	light->on = on;
	light->applied = !(parlcd_light_wanted(device) ? backlight_enable(device) :
							 backlight_disable(device));
	mutex_unlock(&parlcd_lights_lock);
}

static void parlcd_light_put(void *data)
{
	struct parlcd_light *light = data;

	mutex_lock(&parlcd_lights_lock);
	list_del(&light->link);
	mutex_unlock(&parlcd_lights_lock);

	parlcd_light_count(light->device, -PARLCD_LIGHT_USES);
	put_device(&light->device->dev);
}

/* devm_of_find_backlight() would not look in a second display's node. */
int parlcd_display_find_light(struct parlcd_display *display, struct fwnode_handle *node)
{
	struct parlcd_light *light = &display->light;
	struct device *dev = display->dev;
	struct device_node *np;

	if (!display->settings.backlight)
		return 0;

	/* Two lights that an overlay puts on one pin merge, under the first display's phandle. */
	np = of_parse_phandle(to_of_node(node), "backlight", 0) ?:
	     of_parse_phandle(dev->of_node, "backlight", 0);
	if (!np)
		return dev_err_probe(dev, -EINVAL,
				     "backlight must be the phandle of a backlight\n");

	light->device = of_find_backlight_by_node(np);
	of_node_put(np);
	if (!light->device)
		return dev_err_probe(dev, -EPROBE_DEFER, "no backlight yet\n");

	parlcd_light_count(light->device, PARLCD_LIGHT_USES);
	mutex_lock(&parlcd_lights_lock);
	list_add(&light->link, &parlcd_lights);
	mutex_unlock(&parlcd_lights_lock);

	return devm_add_action_or_reset(dev, parlcd_light_put, light);
}
