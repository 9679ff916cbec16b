/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver calls in place of the kernel: see shim.h. */
#ifndef SIM_HOOKS_H
#define SIM_HOOKS_H

#include <linux/types.h>

struct device;
struct resource;

u64 sim_cycles(void);
u64 sim_ns(void);
void sim_spin(void);
void sim_yield(void);
void sim_usleep_range(unsigned long min, unsigned long max);
void sim_msleep(unsigned int ms);
void __iomem *sim_ioremap(struct device *dev, resource_size_t start, resource_size_t size);
void __iomem *sim_ioremap_resource(struct device *dev, const struct resource *res);
u8 sim_readb(const void __iomem *address);
u32 sim_readl(const void __iomem *address);
void sim_writeb(u8 value, void __iomem *address);
void sim_writew(u16 value, void __iomem *address);
void sim_writel(u32 value, void __iomem *address);
void sim_drain(void);

#endif
