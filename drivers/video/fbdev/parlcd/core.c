// SPDX-License-Identifier: GPL-2.0-only
/*
 * parlcd: framebuffers for parallel-bus LCD modules.
 *
 * The platform driver. A device is one module: a bus, a reset line, supplies,
 * and one or two displays.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include <parlcd/display.h>
#include <parlcd/drm.h>

#include "frontend/frontends.h"
#include "modules.h"
#include "power.h"

/* A display, and those of its front ends that are made before they are registered. */
struct parlcd_head {
	struct parlcd_display *display;
	struct parlcd_fb *fb;
	struct parlcd_chrdev *chrdev;
	struct parlcd_drm_offer *drm;
};

struct parlcd {
	struct parlcd_bus *bus;
	struct parlcd_head heads[PARLCD_MAX_DISPLAYS];
	unsigned int count;
	struct parlcd_supplies power;
};

static int parlcd_start(struct parlcd *lcd)
{
	int ret = parlcd_power_on(&lcd->power);
	unsigned int i;

	for (i = 0; i < lcd->count && !ret; i++)
		parlcd_display_start(lcd->heads[i].display);

	return ret;
}

static void parlcd_stop(void *data)
{
	struct parlcd *lcd = data;
	unsigned int i;

	for (i = 0; i < lcd->count; i++)
		parlcd_display_stop(lcd->heads[i].display);
	parlcd_power_off(&lcd->power);
}

static int parlcd_create_head(struct parlcd *lcd, struct parlcd_node *node,
			      const struct of_device_id *match, unsigned int index)
{
	const struct parlcd_module *module = match->data;
	const struct parlcd_controller *controller = module->glass[index].controller;
	struct parlcd_head *head = &lcd->heads[index];
	struct parlcd_display *display;

	node->presets = module->glass[index].presets;
	display = parlcd_display_create(controller, lcd->bus, index, node);
	if (IS_ERR(display))
		return PTR_ERR(display);

	head->display = display;
	display->vee = lcd->power.vee;
	snprintf(display->name, sizeof(display->name), "%s%s", strchr(match->compatible, ',') + 1,
		 index ? "-sub" : "");
	lcd->power.reset_ms = max(lcd->power.reset_ms, controller->reset_ms);
	lcd->power.wake_ms = max(lcd->power.wake_ms, controller->wake_ms);

	head->fb = parlcd_fb_create(display, node);
	if (IS_ERR(head->fb))
		return PTR_ERR(head->fb);

	head->chrdev = parlcd_chrdev_create(display, node);
	if (IS_ERR(head->chrdev))
		return PTR_ERR(head->chrdev);

	head->drm = parlcd_drm_prepare(display, node);
	display->memory = node->memory;
	return node->error;
}

/* The device's node describes the first display, and an optional child the second. */
static int parlcd_create_heads(struct parlcd *lcd, struct parlcd_node *node,
			       const struct of_device_id *match)
{
	struct parlcd_node sub = { .dev = node->dev };
	int ret = parlcd_create_head(lcd, node, match, 0);

	if (ret || lcd->count == 1)
		return ret;

	sub.fwnode = device_get_named_child_node(node->dev, "sub-display");
	ret = parlcd_create_head(lcd, &sub, match, 1);
	fwnode_handle_put(sub.fwnode);

	return ret;
}

static int parlcd_register_head(struct parlcd *lcd, struct parlcd_head *head)
{
	struct parlcd_display *display = head->display;
	struct device *home = parlcd_fb_register(head->fb);
	int ret;

	if (IS_ERR(home))
		return PTR_ERR(home);

	ret = parlcd_debugfs_register(display, dev_name(home)) ?:
	      parlcd_sysfs_register(display, home);
	if (!ret && head->chrdev)
		ret = parlcd_chrdev_register(head->chrdev);
	if (ret)
		return ret;

	dev_info(display->dev, "%s: %s, %ux%u, through %s\n", dev_name(home), display->name,
		 parlcd_display_xres(display), parlcd_display_yres(display),
		 parlcd_bus_name(lcd->bus));
	return parlcd_drm_register(head->drm);
}

static int parlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct of_device_id *match = of_match_node(parlcd_modules, dev->of_node);
	struct parlcd_node node = { .dev = dev, .fwnode = dev_fwnode(dev) };
	const struct parlcd_module *module;
	struct parlcd *lcd;
	unsigned int i;
	int ret;

	if (!match)
		return -ENODEV;

	lcd = parlcd_node_alloc(&node, sizeof(*lcd));
	if (!lcd)
		return -ENOMEM;

	platform_set_drvdata(pdev, lcd);
	module = match->data;
	while (lcd->count < PARLCD_MAX_DISPLAYS && module->glass[lcd->count].controller)
		lcd->count++;

	lcd->bus = parlcd_bus_create(&node, &module->glass[0].controller->interface, lcd->count);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	/* The whole node is checked before anything is powered or registered. */
	ret = parlcd_power_init(&lcd->power, lcd->bus, &node) ?:
	      parlcd_create_heads(lcd, &node, match) ?:
	      devm_add_action_or_reset(dev, parlcd_stop, lcd);
	if (ret)
		return ret;

	ret = parlcd_start(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot switch vdd-supply on\n");

	for (i = 0; i < lcd->count && !ret; i++)
		ret = parlcd_register_head(lcd, &lcd->heads[i]);

	return ret;
}

static void parlcd_shutdown(struct platform_device *pdev)
{
	parlcd_stop(platform_get_drvdata(pdev));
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

	if (ret)
		return ret;

	parlcd_debugfs_module_init();
	ret = platform_driver_register(&parlcd_driver);
	if (ret) {
		parlcd_debugfs_module_exit();
		parlcd_display_module_exit();
	}

	return ret;
}
module_init(parlcd_init);

static void __exit parlcd_exit(void)
{
	platform_driver_unregister(&parlcd_driver);
	parlcd_debugfs_module_exit();
	parlcd_display_module_exit();
}
module_exit(parlcd_exit);

MODULE_DESCRIPTION("Framebuffers for parallel-bus LCD modules");
MODULE_LICENSE("GPL");
