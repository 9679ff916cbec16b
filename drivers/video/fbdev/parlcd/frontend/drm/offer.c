// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part of the DRM front end that is in parlcd.ko: the child device that
 * parlcd-drm.ko binds to. It is a platform device because not every Raspberry
 * Pi kernel has the auxiliary bus.
 */

#include <linux/kmod.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/sysfs.h>

#include <parlcd/display.h>
#include <parlcd/drm.h>
#include <parlcd/node.h>

#define PARLCD_MAX_MM	1000

/* Returns NULL if the node asks for no card, or has failed. */
struct parlcd_drm_offer *parlcd_drm_prepare(struct parlcd_display *display,
					    struct parlcd_node *node)
{
	struct parlcd_drm_offer *offer;

	if (!parlcd_node_flag(node, "parlcd,drm"))
		return NULL;

	if (display->panel.layout.format == PARLCD_CHARACTERS)
		parlcd_node_refuse(node, "parlcd,drm", "left out for a character display");

	offer = parlcd_node_alloc(node, sizeof(*offer));
	if (!offer)
		return NULL;

	offer->display = display;
	if (parlcd_node_flag(node, "width-mm") || parlcd_node_flag(node, "height-mm")) {
		offer->width_mm = parlcd_node_u32(node, "width-mm", 1, PARLCD_MAX_MM,
						  PARLCD_REQUIRED);
		offer->height_mm = parlcd_node_u32(node, "height-mm", 1, PARLCD_MAX_MM,
						   PARLCD_REQUIRED);
	}
	if (display->renderer.converter.transpose)
		swap(offer->width_mm, offer->height_mm);

	return offer;
}

/* For udev, to tell a module's two cards apart. */
static ssize_t name_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct parlcd_drm_offer *offer = dev_get_platdata(dev);

	return sysfs_emit(buf, "%s\n", offer->display->name);
}
static DEVICE_ATTR_RO(name);

static struct attribute *parlcd_drm_attrs[] = {
	&dev_attr_name.attr,
	NULL
};
ATTRIBUTE_GROUPS(parlcd_drm);

static void parlcd_drm_unregister(void *pdev)
{
	platform_device_unregister(pdev);
}

int parlcd_drm_register(struct parlcd_drm_offer *offer)
{
	struct platform_device *pdev;
	struct device *parent;
	int ret;

	if (!offer)
		return 0;

	parent = offer->display->dev;
	if (!IS_ENABLED(CONFIG_FB_PARLCD_DRM)) {
		dev_warn(parent, "%s gets no DRM card: parlcd-drm.ko was not built for this kernel\n",
			 offer->display->name);
		return 0;
	}

	pdev = platform_device_alloc(PARLCD_DRM_NAME, PLATFORM_DEVID_AUTO);
	if (!pdev)
		return -ENOMEM;

	pdev->dev.parent = parent;
	pdev->dev.groups = parlcd_drm_groups;
	ret = platform_device_add_data(pdev, offer, sizeof(*offer)) ?: platform_device_add(pdev);
	if (ret) {
		platform_device_put(pdev);
		return ret;
	}

	/* udev would do this too, but a small system may have none. */
	if (IS_MODULE(CONFIG_FB_PARLCD_DRM))
		request_module_nowait(PLATFORM_MODULE_PREFIX PARLCD_DRM_NAME);

	return devm_add_action_or_reset(parent, parlcd_drm_unregister, pdev);
}
