// SPDX-License-Identifier: GPL-2.0-only
/* The registers of the BCM2835 GPIO block and of the memory-mapped bus. */

#include <linux/bug.h>
#include <linux/export.h>
#include <linux/ioport.h>

#include "sim.h"

#define GPSET0		0x1c
#define GPSET1		0x20
#define GPCLR0		0x28
#define GPCLR1		0x2c
#define GPLEV0		0x34
#define GPLEV1		0x38

/* The physical address serves as the cookie: nothing dereferences it. */
void __iomem *sim_ioremap(struct device *dev, resource_size_t start, resource_size_t size)
{
	return (void __iomem *)start;
}
EXPORT_SYMBOL_GPL(sim_ioremap);

void __iomem *sim_ioremap_resource(struct device *dev, const struct resource *res)
{
	return sim_ioremap(dev, res->start, resource_size(res));
}
EXPORT_SYMBOL_GPL(sim_ioremap_resource);

/* Both banks reach the same pins. */
void sim_writel(u32 value, void __iomem *address)
{
	unsigned long reg = (unsigned long)address - SIM_BCM2835_BASE;
	bool set = reg == GPSET0 || reg == GPSET1;

	if (WARN_ON_ONCE(!set && reg != GPCLR0 && reg != GPCLR1))
		return;

	sim_access();
	sim.counts.register_writes++;
	sim.counts.second_bank_writes += reg == GPSET1 || reg == GPCLR1;
	sim_post_levels(value, set ? U32_MAX : 0);
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_writel);

u32 sim_readl(const void __iomem *address)
{
	unsigned long reg = (unsigned long)address - SIM_BCM2835_BASE;

	WARN_ON_ONCE(reg != GPLEV0 && reg != GPLEV1);
	sim_drain();

	return sim_posted_levels();
}
EXPORT_SYMBOL_GPL(sim_readl);

void sim_writeb(u8 value, void __iomem *address)
{
	unsigned long offset = (unsigned long)address - SIM_MMIO_BASE;

	sim_access();
	sim_post_cycle(offset / SIM_MMIO_SOCKET, offset & SIM_MMIO_RS, value);
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_writeb);

u8 sim_readb(const void __iomem *address)
{
	unsigned long offset = (unsigned long)address - SIM_MMIO_BASE;
	u8 byte;

	sim_access();
	sim_land_all();
	byte = sim_socket_read(&sim.sockets[offset / SIM_MMIO_SOCKET], offset & SIM_MMIO_RS);
	sim_unlock();

	return byte;
}
EXPORT_SYMBOL_GPL(sim_readb);

void sim_drain(void)
{
	if (!sim.latency_ns)
		return;

	sim_lock();
	sim_land_all();
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_drain);
