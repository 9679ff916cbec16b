// SPDX-License-Identifier: GPL-2.0-only
/* The registers of the BCM2835's and the RP1's GPIO blocks, and of the memory-mapped bus. */

#include <linux/bug.h>
#include <linux/export.h>
#include <linux/ioport.h>

#include "sim.h"

#define GPFSEL0		0x00
#define GPFSEL1		0x04
#define GPSET0		0x1c
#define GPSET1		0x20
#define GPCLR0		0x28
#define GPCLR1		0x2c
#define GPLEV0		0x34
#define GPLEV1		0x38

#define RP1_OUT		0x00
#define RP1_OE		0x04
#define RP1_IN		0x08
#define RP1_SET		0x2000
#define RP1_CLEAR	0x3000
#define RP1_BANK_SIZE	0x4000
#define RP1_BANKS	3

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

enum effect { NONE, SET_LEVELS, CLEAR_LEVELS, SET_OUTPUTS, CLEAR_OUTPUTS, READ_PINS, READ_OTHER };

/* Every bank reaches the same pins. */
static enum effect decode(const void __iomem *address, unsigned int *bank)
{
	unsigned long reg = (unsigned long)address - SIM_RP1_RIO_BASE;

	if (reg < RP1_BANKS * RP1_BANK_SIZE) {
		*bank = reg / RP1_BANK_SIZE;
		switch (reg % RP1_BANK_SIZE) {
		case RP1_OUT | RP1_SET:
			return SET_LEVELS;
		case RP1_OUT | RP1_CLEAR:
			return CLEAR_LEVELS;
		case RP1_OE | RP1_SET:
			return SET_OUTPUTS;
		case RP1_OE | RP1_CLEAR:
			return CLEAR_OUTPUTS;
		case RP1_IN:
			return READ_PINS;
		case RP1_OUT:
			return READ_OTHER;
		}
		return NONE;
	}

	reg = (unsigned long)address - SIM_BCM2835_BASE;
	*bank = reg == GPSET1 || reg == GPCLR1 || reg == GPLEV1 || reg == GPFSEL1;
	switch (reg - *bank * sizeof(u32)) {
	case GPSET0:
		return SET_LEVELS;
	case GPCLR0:
		return CLEAR_LEVELS;
	case GPLEV0:
		return READ_PINS;
	case GPFSEL0:
		return READ_OTHER;
	}
	return NONE;
}

void sim_writel(u32 value, void __iomem *address)
{
	unsigned int bank;
	enum effect effect = decode(address, &bank);

	if (WARN_ON_ONCE(effect < SET_LEVELS || effect > CLEAR_OUTPUTS))
		return;

	/* A store that names no pin takes as long, but is not traffic. */
	if (value) {
		sim_access();
		sim.counts.register_writes++;
		sim.counts.bank_writes[bank]++;
		if (sim.speed_up_after && !--sim.speed_up_after)
			sim_speed_up();
	} else {
		sim_lock();
		sim_interrupt();
	}

	if (effect == SET_LEVELS || effect == CLEAR_LEVELS)
		sim_post_levels(value, effect == SET_LEVELS ? U32_MAX : 0);
	else
		sim_post_outputs(value, effect == SET_OUTPUTS ? U32_MAX : 0);
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_writel);

u32 sim_readl(const void __iomem *address)
{
	unsigned int bank;
	enum effect effect = decode(address, &bank);
	u32 levels;

	WARN_ON_ONCE(effect < READ_PINS);
	sim_lock();
	sim.counts.register_reads++;
	levels = sim_load(effect == READ_PINS ? U32_MAX : 0);
	sim_interrupt();
	sim_unlock();

	return levels;
}
EXPORT_SYMBOL_GPL(sim_readl);

void sim_writew(u16 value, void __iomem *address)
{
	unsigned long offset = (unsigned long)address - SIM_MMIO_BASE;

	sim_access();
	sim_post_cycle(offset / SIM_MMIO_SOCKET, offset & SIM_MMIO_RS, value);
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_writew);

/* What a store of one byte leaves on DB8 to DB15 is anybody's guess. */
void sim_writeb(u8 value, void __iomem *address)
{
	sim_writew(value | 0xa500, address);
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
	sim_lock();
	sim_land_all();
	sim_unlock();
}
EXPORT_SYMBOL_GPL(sim_drain);
