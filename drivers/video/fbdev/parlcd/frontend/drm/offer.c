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

/* For udev, to tell a module's two cards apart. */
static ssize_t name_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct parlcd_drm_offer *offer = dev_get_platdata(dev);

	return sysfs_emit(buf, "%s\n", offer->display->settings.name);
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

int parlcd_drm_register(struct parlcd_display *display)
{
	const struct parlcd_drm_offer offer = { display };
	struct device *parent = display->dev;
	struct platform_device *pdev;
	int ret;

	if (!display->settings.drm)
		return 0;

	if (!IS_ENABLED(CONFIG_FB_PARLCD_DRM)) {
		dev_warn(parent, "%s gets no DRM card: parlcd-drm.ko was not built for this kernel\n",
			 display->settings.name);
		return 0;
	}

	pdev = platform_device_alloc(PARLCD_DRM_NAME, PLATFORM_DEVID_AUTO);
	if (!pdev)
		return -ENOMEM;

	pdev->dev.parent = parent;
	pdev->dev.groups = parlcd_drm_groups;
	ret = platform_device_add_data(pdev, &offer, sizeof(offer)) ?: platform_device_add(pdev);
	if (ret) {
		platform_device_put(pdev);
		return ret;
	}

	/* udev would do this too, but a small system may have none. */
	if (IS_MODULE(CONFIG_FB_PARLCD_DRM))
		request_module_nowait(PLATFORM_MODULE_PREFIX PARLCD_DRM_NAME);

	return devm_add_action_or_reset(parent, parlcd_drm_unregister, pdev);
}
