// SPDX-License-Identifier: GPL-2.0-only
/*
 * /sys/kernel/debug/parlcd/try, for finding a module's settings without a reboot.
 *
 * The line "DEVICE PROPERTY=VALUE ..." is checked first, and the device is then
 * probed again with those properties in place of its node's.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "config.h"
#include "modules.h"
#include "try.h"

#define PARLCD_MAX_LINE		2048
#define PARLCD_SPACES		" \t\r\n"

/* The line that is in force for one device. */
struct parlcd_trial {
	struct list_head link;
	struct device *dev;
	struct parlcd_property properties[PARLCD_MAX_TRIED + 1];
	char line[];		/* cut into the names and values above */
};

static struct device_driver *parlcd_try_driver;
/* One writer at a time. It is held across a probe, which takes the lock below. */
static DEFINE_MUTEX(parlcd_try_lock);
static DEFINE_MUTEX(parlcd_trials_lock);
static LIST_HEAD(parlcd_trials);

static struct parlcd_trial *parlcd_trial_of(const struct device *dev)
{
	struct parlcd_trial *trial;

	list_for_each_entry(trial, &parlcd_trials, link)
		if (trial->dev == dev)
			return trial;

	return NULL;
}

/* Put @trial, which may be NULL, in force for @dev. Returns the one that was. */
static struct parlcd_trial *parlcd_trial_swap(const struct device *dev, struct parlcd_trial *trial)
{
	struct parlcd_trial *old;

	mutex_lock(&parlcd_trials_lock);
	old = parlcd_trial_of(dev);
	if (old)
		list_del(&old->link);
	if (trial)
		list_add_tail(&trial->link, &parlcd_trials);
	mutex_unlock(&parlcd_trials_lock);

	return old;
}

/* For probe: the node, under whatever is being tried on it. */
struct parlcd_config *parlcd_try_describe(struct device *dev)
{
	struct parlcd_config *config;
	struct parlcd_trial *trial;

	mutex_lock(&parlcd_trials_lock);
	trial = parlcd_trial_of(dev);
	config = parlcd_describe(dev, trial ? trial->properties : NULL);
	mutex_unlock(&parlcd_trials_lock);

	return config;
}

/* Cut @words into properties, and see whether a probe would take them. */
static int parlcd_trial_check(struct parlcd_trial *trial, char *words)
{
	struct parlcd_config *config;
	unsigned int count = 0;
	char *name, *value;

	while ((value = strsep(&words, PARLCD_SPACES))) {
		if (!*value)
			continue;

		name = strsep(&value, "=");
		if (!value || count == PARLCD_MAX_TRIED) {
			dev_err(trial->dev, "cannot try %s: give up to %d words as PROPERTY=VALUE\n",
				name, PARLCD_MAX_TRIED);
			return -EINVAL;
		}
		trial->properties[count++] = (struct parlcd_property){ name, value };
	}

	config = parlcd_describe(trial->dev, trial->properties);
	if (IS_ERR(config))
		return PTR_ERR(config);

	parlcd_config_free(config);
	return 0;
}

/* Bind @dev anew under @trial, or else as it was. Returns the trial that is not in force. */
static struct parlcd_trial *parlcd_trial_run(struct device *dev, struct parlcd_trial *trial,
					     int *result)
{
	struct parlcd_trial *old;

	device_release_driver(dev);
	old = parlcd_trial_swap(dev, trial);
	*result = device_driver_attach(parlcd_try_driver, dev);
	if (!*result)
		return old;

	trial = parlcd_trial_swap(dev, old);
	if (device_driver_attach(parlcd_try_driver, dev))
		dev_err(dev, "cannot bind with its former settings either\n");

	return trial;
}

/* This frees @trial unless it is put in force. */
static int parlcd_try(struct parlcd_trial *trial)
{
	char *words = skip_spaces(trial->line), *name = strsep(&words, PARLCD_SPACES);
	struct device *dev = bus_find_device_by_name(&platform_bus_type, NULL, name);
	int ret = -ENODEV;

	trial->dev = dev;
	if (dev && of_match_node(parlcd_modules, dev->of_node))
		ret = parlcd_trial_check(trial, words);
	else
		pr_err("%s try: no module has the name \"%s\"\n", KBUILD_MODNAME, name);

	if (!ret) {
		mutex_lock(&parlcd_try_lock);
		trial = parlcd_trial_run(dev, trial, &ret);
		mutex_unlock(&parlcd_try_lock);
	}
	put_device(dev);
	kfree(trial);

	return ret;
}

static ssize_t parlcd_try_write(struct file *file, const char __user *buf, size_t count,
				loff_t *ppos)
{
	struct parlcd_trial *trial;

	if (count > PARLCD_MAX_LINE)
		return -E2BIG;

	trial = kzalloc(struct_size(trial, line, count + 1), GFP_KERNEL);
	if (!trial)
		return -ENOMEM;

	if (copy_from_user(trial->line, buf, count)) {
		kfree(trial);
		return -EFAULT;
	}

	return parlcd_try(trial) ?: count;
}

static int parlcd_try_show(struct seq_file *file, void *unused)
{
	const struct parlcd_property *property;
	const struct parlcd_trial *trial;

	mutex_lock(&parlcd_trials_lock);
	list_for_each_entry(trial, &parlcd_trials, link) {
		if (!trial->properties->name)
			continue;

		seq_puts(file, skip_spaces(trial->line));
		for (property = trial->properties; property->name; property++)
			seq_printf(file, " %s=%s", property->name, property->value);
		seq_putc(file, '\n');
	}
	mutex_unlock(&parlcd_trials_lock);

	return 0;
}

static int parlcd_try_open(struct inode *inode, struct file *file)
{
	return single_open(file, parlcd_try_show, NULL);
}

static const struct file_operations parlcd_try_fops = {
	.owner = THIS_MODULE,
	.open = parlcd_try_open,
	.read = seq_read,
	.write = parlcd_try_write,
	.llseek = seq_lseek,
	.release = single_release,
};

/* A trial ends with its device, as when an overlay is removed. */
static int parlcd_try_notify(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_REMOVED_DEVICE)
		kfree(parlcd_trial_swap(dev, NULL));

	return NOTIFY_DONE;
}

static struct notifier_block parlcd_try_notifier = { .notifier_call = parlcd_try_notify };

/* @driver is registered already. The file goes with @dir. */
int __init parlcd_try_module_init(struct dentry *dir, struct device_driver *driver)
{
	int ret = bus_register_notifier(&platform_bus_type, &parlcd_try_notifier);

	parlcd_try_driver = driver;
	if (!ret)
		debugfs_create_file("try", 0600, dir, NULL, &parlcd_try_fops);

	return ret;
}

void parlcd_try_module_exit(void)
{
	struct parlcd_trial *trial, *next;

	bus_unregister_notifier(&platform_bus_type, &parlcd_try_notifier);
	list_for_each_entry_safe(trial, next, &parlcd_trials, link)
		kfree(trial);
}
