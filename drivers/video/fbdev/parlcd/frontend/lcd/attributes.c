// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files in /sys/class/misc/lcdN/.
 */

#include <linux/device.h>
#include <linux/kernel.h>

#include "chrdev.h"

static struct parlcd_chrdev *to_parlcd_chrdev(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct parlcd_chrdev, misc);
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_parlcd_chrdev(dev)->term.grid.width);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_parlcd_chrdev(dev)->term.grid.height);
}
static DEVICE_ATTR_RO(rows);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_chrdev *lcd = to_parlcd_chrdev(dev);
	ssize_t ret;

	mutex_lock(&lcd->lock);
	ret = sysfs_emit(buf, "%s\n", lcd->decoder.encoding.name);
	mutex_unlock(&lcd->lock);

	return ret;
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct parlcd_chrdev *lcd = to_parlcd_chrdev(dev);
	const char *name = parlcd_encoding_name(buf);
	struct parlcd_decoder decoder = {};

	if (!name || parlcd_encoding_load(&decoder.encoding, name))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	/* What is on the panel stays as it is. */
	parlcd_chrdev_feed_held(lcd, &lcd->term);
	lcd->decoder = decoder;
	WRITE_ONCE(lcd->page_missing, false);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t wrap_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_chrdev *lcd = to_parlcd_chrdev(dev);
	ssize_t ret;

	mutex_lock(&lcd->lock);
	ret = sysfs_emit(buf, "%d\n", lcd->term.grid.wrap);
	mutex_unlock(&lcd->lock);

	return ret;
}

static ssize_t wrap_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct parlcd_chrdev *lcd = to_parlcd_chrdev(dev);
	bool wrap;

	if (kstrtobool(buf, &wrap))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	parlcd_terminal_set_wrap(&lcd->term, wrap);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(wrap);

static struct attribute *parlcd_chrdev_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_encoding.attr,
	&dev_attr_wrap.attr,
	NULL
};

static const struct attribute_group parlcd_chrdev_group = { .attrs = parlcd_chrdev_attrs };

const struct attribute_group *parlcd_chrdev_groups[] = { &parlcd_chrdev_group, NULL };
