// SPDX-License-Identifier: GPL-2.0-only
/*
 * The counters and the settings in /sys/kernel/debug/parlcd/fbN/.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include <parlcd/display.h>

#include "frontends.h"

static struct dentry *parlcd_debugfs_root;

static int parlcd_string_show(struct seq_file *file, void *unused)
{
	seq_puts(file, file->private);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(parlcd_string);

static int parlcd_format_show(struct seq_file *file, void *unused)
{
	const struct parlcd_layout *layout = file->private;

	seq_printf(file, "%s\n", layout->order == PARLCD_PAGES ? "mono-pages" :
							       parlcd_formats[layout->format].name);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(parlcd_format);

static void parlcd_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int parlcd_debugfs_register(struct parlcd_display *display, const char *name, const char *report)
{
	struct dentry *dir = debugfs_create_dir(name, parlcd_debugfs_root);
	struct parlcd_traffic *traffic = &display->panel.port.traffic;

	debugfs_create_u64("writes", 0444, dir, &traffic->writes);
	debugfs_create_u64("reads", 0444, dir, &traffic->reads);
	debugfs_create_u64("wait_ns", 0444, dir, &traffic->wait_ns);
	debugfs_create_u64("bus_ns", 0444, dir, &traffic->bus_ns);
	debugfs_create_u64("longest_slice_ns", 0444, dir, &traffic->longest_slice_ns);
	debugfs_create_u64("flushes", 0444, dir, &display->flushes);
	debugfs_create_u64("flush_ns", 0444, dir, &display->flush_ns);
	debugfs_create_u64("errors", 0444, dir, &display->errors);
	debugfs_create_u64("scrolls", 0444, dir, &display->renderer.plan.scrolls);
	debugfs_create_u64("pixels", 0444, dir, &display->renderer.converter.pixels);
	debugfs_create_file("properties", 0444, dir, (void *)report, &parlcd_string_fops);
	debugfs_create_file("format", 0444, dir, &display->panel.layout, &parlcd_format_fops);

	return devm_add_action_or_reset(display->dev, parlcd_debugfs_remove, dir);
}

struct dentry * __init parlcd_debugfs_module_init(void)
{
	parlcd_debugfs_root = debugfs_create_dir(KBUILD_MODNAME, NULL);
	return parlcd_debugfs_root;
}

void parlcd_debugfs_module_exit(void)
{
	debugfs_remove(parlcd_debugfs_root);
}
