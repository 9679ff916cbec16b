// SPDX-License-Identifier: GPL-2.0-only
/*
 * parlcd: framebuffers for parallel-bus LCD modules.
 *
 * The platform driver. A device is one module: a bus, a reset line, supplies,
 * and one or two displays. Probing describes it (config.c), and then attaches it.
 */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include <parlcd/display.h>
#include <parlcd/drm.h>

#include "config.h"
#include "firmware.h"
#include "frontend/frontends.h"
#include "modules.h"
#include "power.h"
#include "try.h"

/* A display, and those of its front ends that are made before they are registered. */
struct parlcd_head {
	struct parlcd_display *display;
	struct parlcd_fb *fb;
	struct parlcd_chrdev *chrdev;
};

struct parlcd {
	struct parlcd_config *config;
	struct parlcd_bus *bus;
	struct parlcd_head heads[PARLCD_MAX_DISPLAYS];
	struct parlcd_supplies power;
};

static int parlcd_start(struct parlcd *lcd)
{
	int ret = parlcd_power_on(&lcd->power);
	unsigned int i;

	for (i = 0; i < lcd->config->count && !ret; i++)
		parlcd_display_start(lcd->heads[i].display);

	return ret;
}

static void parlcd_stop(void *data)
{
	struct parlcd *lcd = data;
	unsigned int i;

	for (i = 0; i < lcd->config->count; i++)
		parlcd_display_stop(lcd->heads[i].display, false);
	parlcd_power_off(&lcd->power);
}

/* Stop with the last picture on show, and the backlights and supplies as they are. */
static void parlcd_keep(void *data)
{
	struct parlcd *lcd = data;
	unsigned int i;

	for (i = 0; i < lcd->config->count; i++)
		parlcd_display_stop(lcd->heads[i].display, true);
	parlcd_bus_park(lcd->bus, true);
}

static int parlcd_create_head(struct parlcd *lcd, struct device *dev, unsigned int index)
{
	const struct parlcd_display_config *config = &lcd->config->displays[index];
	struct parlcd_head *head = &lcd->heads[index];
	struct parlcd_display *display;
	struct fwnode_handle *child;
	int ret;

	display = parlcd_display_create(dev, &config->settings, &config->panel);
	if (IS_ERR(display))
		return PTR_ERR(display);

	head->display = display;
	display->vee = lcd->power.vee;
	parlcd_bus_attach(lcd->bus, &display->panel.port, index);

	child = index ? device_get_named_child_node(dev, PARLCD_SUB_DISPLAY) : NULL;
	ret = parlcd_display_find_light(display, child ?: dev_fwnode(dev));
	fwnode_handle_put(child);
	if (!ret && *config->firmware)
		ret = parlcd_firmware_load(display, config->firmware);
	if (ret)
		return ret;

	head->fb = parlcd_fb_create(display);
	if (IS_ERR(head->fb))
		return PTR_ERR(head->fb);

	head->chrdev = parlcd_chrdev_create(display);
	return PTR_ERR_OR_ZERO(head->chrdev);
}

static int parlcd_register_head(struct parlcd *lcd, unsigned int index)
{
	struct parlcd_head *head = &lcd->heads[index];
	struct parlcd_display *display = head->display;
	struct device *home = parlcd_fb_register(head->fb);
	int ret;

	if (IS_ERR(home))
		return PTR_ERR(home);

	ret = parlcd_debugfs_register(display, dev_name(home), lcd->config->displays[index].report);
	ret = ret ?: parlcd_backlight_register(display, home);
	ret = ret ?: parlcd_sysfs_register(display, home);
	if (!ret && head->chrdev)
		ret = parlcd_chrdev_register(head->chrdev);
	if (ret)
		return ret;

	dev_info(display->dev, "%s: %s, %ux%u, through %s\n", dev_name(home),
		 display->settings.name, parlcd_display_xres(display),
		 parlcd_display_yres(display), parlcd_bus_name(lcd->bus));
	return parlcd_drm_register(display);
}

/* Everything is claimed before anything is powered or registered. */
static int parlcd_attach(struct parlcd *lcd, struct device *dev)
{
	const struct parlcd_config *config = lcd->config;
	unsigned int i;
	int ret;

	lcd->bus = parlcd_bus_create(dev, &config->wiring);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	ret = parlcd_power_init(&lcd->power, dev, lcd->bus, config);
	for (i = 0; i < config->count && !ret; i++)
		ret = parlcd_create_head(lcd, dev, i);
	ret = ret ?: devm_add_action_or_reset(dev, parlcd_stop, lcd);
	if (ret)
		return ret;

	ret = parlcd_start(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch vdd-supply on\n");

	for (i = 0; i < config->count && !ret; i++)
		ret = parlcd_register_head(lcd, i);

	/*
	 * Last, so that an unbind keeps the picture before its front end leaves. A supply
	 * cannot be kept then: the pins are freed, which may reset the chip under it.
	 */
	if (ret || !config->keep || config->vdd || config->vee)
		return ret;

	devm_remove_action(dev, parlcd_stop, lcd);
	return devm_add_action_or_reset(dev, parlcd_keep, lcd);
}

static int parlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct parlcd *lcd;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	platform_set_drvdata(pdev, lcd);
	lcd->config = parlcd_try_describe(dev);
	if (IS_ERR(lcd->config))
		return PTR_ERR(lcd->config);

	return devm_add_action_or_reset(dev, parlcd_config_free, lcd->config) ?:
	       parlcd_attach(lcd, dev);
}

static void parlcd_shutdown(struct platform_device *pdev)
{
	struct parlcd *lcd = platform_get_drvdata(pdev);

	if (lcd->config->keep)
		parlcd_keep(lcd);
	else
		parlcd_stop(lcd);
}

static int parlcd_suspend(struct device *dev)
{
	parlcd_stop(dev_get_drvdata(dev));
	return 0;
}

static int parlcd_resume(struct device *dev)
{
	return parlcd_start(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(parlcd_pm_ops, parlcd_suspend, parlcd_resume);

static struct platform_driver parlcd_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = parlcd_modules,
		.pm = pm_sleep_ptr(&parlcd_pm_ops),
	},
	.probe = parlcd_probe,
	.shutdown = parlcd_shutdown,
};

static int __init parlcd_init(void)
{
	int ret = parlcd_display_module_init();
	struct dentry *debugfs;

	if (ret)
		return ret;

	debugfs = parlcd_debugfs_module_init();
	ret = platform_driver_register(&parlcd_driver);
	if (ret)
		goto no_driver;

	ret = parlcd_try_module_init(debugfs, &parlcd_driver.driver);
	if (!ret)
		return 0;

	platform_driver_unregister(&parlcd_driver);
no_driver:
	parlcd_debugfs_module_exit();
	parlcd_display_module_exit();
	return ret;
}
module_init(parlcd_init);

static void __exit parlcd_exit(void)
{
	platform_driver_unregister(&parlcd_driver);
	parlcd_debugfs_module_exit();
	parlcd_try_module_exit();
	parlcd_display_module_exit();
}
module_exit(parlcd_exit);

MODULE_DESCRIPTION("Framebuffers for parallel-bus LCD modules");
MODULE_LICENSE("GPL");
