// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controls in /sys/class/graphics/fbN/.
 *
 * That device and its data are another front end's, so each display has its own
 * copy of the attributes, which points back to it.
 */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include <parlcd/display.h>

#include "frontends.h"

static struct parlcd_display *to_parlcd_display(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

#define PARLCD_SHOW(name, member)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{											\
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_parlcd_display(attr)->request.member)); \
}

PARLCD_SHOW(contrast, contrast)
PARLCD_SHOW(invert, invert)
PARLCD_SHOW(dither, dither)
PARLCD_SHOW(refresh_interval_ms, refresh_ms)

/* kstrtobool() would take "10" and "nonsense". */
static int parlcd_parse(const char *buf, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value > max ? -EINVAL : 0;
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct parlcd_display *display = to_parlcd_display(attr);
	unsigned int value;

	if (parlcd_parse(buf, display->panel.max_contrast, &value))
		return -EINVAL;

	if (value > display->panel.safe_contrast) {
		value = display->panel.safe_contrast;
		dev_warn_ratelimited(display->dev,
				     "contrast is held at %u: more could harm the panel\n", value);
	}

	parlcd_display_set(display, contrast, value);
	return count;
}

/* @flag is a member of the request, and changes how the whole picture converts. */
static ssize_t parlcd_store_flag(struct parlcd_display *display, bool *flag, const char *buf,
				 size_t count)
{
	unsigned long flags;
	unsigned int value;

	if (parlcd_parse(buf, 1, &value))
		return -EINVAL;

	parlcd_display_begin(display, &flags)->redraw = true;
	*flag = value;
	parlcd_display_commit(display, flags);

	return count;
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct parlcd_display *display = to_parlcd_display(attr);

	return parlcd_store_flag(display, &display->request.invert, buf, count);
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct parlcd_display *display = to_parlcd_display(attr);

	return parlcd_store_flag(display, &display->request.dither, buf, count);
}

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	unsigned int value;

	if (parlcd_parse(buf, 1, &value) || !value)
		return -EINVAL;

	parlcd_display_set(to_parlcd_display(attr), refresh, true);
	return count;
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	unsigned int value;

	if (parlcd_parse(buf, UINT_MAX, &value) || !parlcd_accepts(PARLCD_REFRESH_MS, value))
		return -EINVAL;

	parlcd_display_set(to_parlcd_display(attr), refresh_ms, value);
	return count;
}

static const struct device_attribute parlcd_controls[] = {
	__ATTR_RW(contrast),
	__ATTR_RW(invert),
	__ATTR_RW(dither),
	__ATTR_WO(refresh),
	__ATTR_RW(refresh_interval_ms),
};

struct parlcd_sysfs {
	struct device *home;
	struct attribute_group group;
	struct attribute *list[ARRAY_SIZE(parlcd_controls) + 1];
	struct dev_ext_attribute controls[ARRAY_SIZE(parlcd_controls)];
};

/* This waits for whoever is in one of the files. */
static void parlcd_sysfs_remove(void *data)
{
	struct parlcd_sysfs *sysfs = data;

	device_remove_group(sysfs->home, &sysfs->group);
}

int parlcd_sysfs_register(struct parlcd_display *display, struct device *home)
{
	struct parlcd_sysfs *sysfs;
	unsigned int i, count = 0;
	int ret;

	sysfs = devm_kzalloc(display->dev, sizeof(*sysfs), GFP_KERNEL);
	if (!sysfs)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(parlcd_controls); i++) {
		if (parlcd_controls[i].store == contrast_store && !display->panel.max_contrast)
			continue;

		sysfs->controls[i] = (struct dev_ext_attribute){ parlcd_controls[i], display };
		sysfs_attr_init(&sysfs->controls[i].attr.attr);
		sysfs->list[count++] = &sysfs->controls[i].attr.attr;
	}

	sysfs->home = home;
	sysfs->group.attrs = sysfs->list;
	ret = device_add_group(home, &sysfs->group) ?:
	      devm_add_action_or_reset(display->dev, parlcd_sysfs_remove, sysfs);
	if (ret)
		return ret;

	/*
	 * fbdev announces its device before a driver can add a file, so udev's rules
	 * may have missed these. Announce it again, as a coldplug would.
	 */
	kobject_uevent(&home->kobj, KOBJ_ADD);
	return 0;
}
