// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight device for a controller with a PWM of its own, and the link from
 * /sys/class/graphics/fbN/backlight to whichever backlight a display has.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include <parlcd/display.h>

#include "frontends.h"

/* Not backlight_get_brightness(), which any framebuffer's blank would make zero. */
static int parlcd_backlight_update(struct backlight_device *light)
{
	parlcd_display_set(bl_get_data(light), brightness,
			   light->props.power ? 0 : light->props.brightness);
	return 0;
}

static const struct backlight_ops parlcd_backlight_ops = {
	.update_status = parlcd_backlight_update,
};

/* The link goes with @home. */
int parlcd_backlight_register(struct parlcd_display *display, struct device *home)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.max_brightness = display->panel.max_brightness,
		.brightness = display->panel.max_brightness,
	};
	struct backlight_device *light = NULL;
	struct device *dev = display->dev;

	if (properties.max_brightness) {
		light = devm_backlight_device_register(dev, dev_name(dev), dev, display,
						       &parlcd_backlight_ops, &properties);
		if (IS_ERR(light))
			return dev_err_probe(dev, PTR_ERR(light), "cannot register a backlight\n");
	}

	light = light ?: display->light.device;
	return light ? sysfs_create_link(&home->kobj, &light->dev.kobj, "backlight") : 0;
}
