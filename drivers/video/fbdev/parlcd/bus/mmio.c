// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backend for a memory-mapped parallel bus. The SoC's bus controller shapes
 * each cycle; this spaces them.
 */

#include <linux/align.h>
#include <linux/bits.h>
#include <linux/io.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>

#include "mmio.h"

struct parlcd_mmio {
	struct parlcd_bus bus;
	void __iomem *address[2];	/* by the level of RS */
};

static void __iomem *parlcd_mmio_address(struct parlcd_bus *bus)
{
	return container_of(bus, struct parlcd_mmio, bus)->address[bus->rs];
}

static int parlcd_mmio_rest(struct parlcd_bus *bus)
{
	return 0;
}

/* Direction and RS are part of each cycle. */
static int parlcd_mmio_prepare(struct parlcd_bus *bus, bool level)
{
	return 0;
}

/* The strobe's length is unknown, so a whole cycle is left after it. */
static void parlcd_mmio_done(struct parlcd_port *port, u32 hold)
{
	u64 end = parlcd_clock_now();

	parlcd_cycle_done(port, end, hold);
	port->ready_at = max(port->ready_at, end + port->ticks.cycle);
}

static ssize_t parlcd_mmio_write(struct parlcd_port *port, const struct parlcd_burst *burst)
{
	void __iomem *address = parlcd_mmio_address(port->bus);
	size_t done = 0;
	u16 word;

	do {
		word = parlcd_cycle_word(burst->data + done, burst->step);
		done += burst->step;

		parlcd_clock_spin(port->ready_at);
		if (port->wires > BITS_PER_BYTE)
			writew_relaxed(word, address);
		else
			writeb_relaxed(word, address);
		/* Complete the store before timing from it; a read back would reach the chip. */
		mb();
		parlcd_mmio_done(port, port->ticks.hold);
	} while (!parlcd_burst_over(burst, done, port->bus->strobe_end));

	return done;
}

static int parlcd_mmio_read(struct parlcd_port *port)
{
	u8 byte;

	parlcd_clock_spin(port->ready_at);
	byte = readb(parlcd_mmio_address(port->bus));
	parlcd_mmio_done(port, port->ticks.release);

	return byte;
}

static const struct parlcd_backend parlcd_mmio_backend = {
	.rest = parlcd_mmio_rest,
	.turn = parlcd_mmio_prepare,
	.address = parlcd_mmio_prepare,
	.write = parlcd_mmio_write,
	.read = parlcd_mmio_read,
};

struct parlcd_bus *parlcd_mmio_create(struct device *dev, unsigned int wires)
{
	static const char * const names[] = { "rs-low", "rs-high" };
	struct platform_device *pdev = to_platform_device(dev);
	struct parlcd_mmio *mmio;
	struct resource *res;
	unsigned int rs;

	mmio = devm_kzalloc(dev, sizeof(*mmio), GFP_KERNEL);
	if (!mmio)
		return ERR_PTR(-ENOMEM);

	for (rs = 0; rs < ARRAY_SIZE(names); rs++) {
		res = platform_get_resource_byname(pdev, IORESOURCE_MEM, names[rs]);
		if (!res)
			return ERR_PTR(dev_err_probe(dev, -EINVAL, "no reg is named %s\n",
						     names[rs]));
		if (!IS_ALIGNED(res->start, wires / BITS_PER_BYTE))
			return ERR_PTR(dev_err_probe(dev, -EINVAL,
						     "%s must be at an even address\n", names[rs]));

		mmio->address[rs] = devm_ioremap_resource(dev, res);
		if (IS_ERR(mmio->address[rs]))
			return ERR_CAST(mmio->address[rs]);
	}

	mmio->bus.name = "memory-mapped bus";
	mmio->bus.wires = wires;
	mmio->bus.backend = &parlcd_mmio_backend;

	return &mmio->bus;
}
