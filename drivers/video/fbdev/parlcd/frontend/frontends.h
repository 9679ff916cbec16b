/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How the device gives a display its front ends.
 *
 * Creating one shows nothing to user space; registering it does. Both are undone
 * when the device is unbound.
 */
#ifndef _PARLCD_FRONTENDS_H
#define _PARLCD_FRONTENDS_H

struct dentry;
struct device;
struct parlcd_chrdev;
struct parlcd_display;
struct parlcd_fb;
struct parlcd_node;
struct parlcd_settings;

struct parlcd_fb *parlcd_fb_create(struct parlcd_display *display);
struct device *parlcd_fb_register(struct parlcd_fb *fb);

void parlcd_chrdev_describe(struct parlcd_settings *settings, struct parlcd_node *node);
struct parlcd_chrdev *parlcd_chrdev_create(struct parlcd_display *display);
int parlcd_chrdev_register(struct parlcd_chrdev *lcd);

int parlcd_backlight_register(struct parlcd_display *display, struct device *home);
int parlcd_sysfs_register(struct parlcd_display *display, struct device *home);

struct dentry *parlcd_debugfs_module_init(void);
void parlcd_debugfs_module_exit(void);
int parlcd_debugfs_register(struct parlcd_display *display, const char *name, const char *report);

#endif
