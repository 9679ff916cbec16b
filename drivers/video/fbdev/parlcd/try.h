/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Settings that are tried in place of a node's, through debugfs.
 */
#ifndef _PARLCD_TRY_H
#define _PARLCD_TRY_H

struct dentry;
struct device;
struct device_driver;

struct parlcd_config *parlcd_try_describe(struct device *dev);
int parlcd_try_module_init(struct dentry *dir, struct device_driver *driver);
void parlcd_try_module_exit(void);

#endif
