// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backend that drives a GPIO block's registers itself. gpiolib still claims
 * the pins, restores them and grounds them.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/io.h>
#include <linux/overflow.h>

#include "block.h"
#include "registers.h"

/* A byte takes a set and a clear. */
#define PARLCD_PUT_STORES	2
/* Counted cycles between looks at the clock. */
#define PARLCD_COUNTED_CYCLES	64

/* One pin, or several of one polarity. */
struct parlcd_pins {
	u32 mask;
	bool active_low;
};

struct parlcd_registers {
	struct parlcd_gpio gpio;
	const struct parlcd_block *block;
	void __iomem *base;
	void __iomem *make[2];		/* the registers that make a pin low and high */
	struct parlcd_pins strobes[BIT(PARLCD_MAX_ENABLES)];	/* by &parlcd_bus.strobes */
	struct parlcd_pins rs, rd, rw;
	u32 data_mask;
	u32 high[];			/* for each value, the data pins that are high */
};

static struct parlcd_registers *to_parlcd_registers(struct parlcd_bus *bus)
{
	return container_of(bus, struct parlcd_registers, gpio.bus);
}

static __always_inline void __iomem *parlcd_registers_for(const struct parlcd_registers *regs,
							  struct parlcd_pins pins, bool active)
{
	return regs->make[active ^ pins.active_low];
}

static __always_inline int parlcd_registers_set(const struct parlcd_registers *regs,
						struct parlcd_pins pins, bool active)
{
	writel_relaxed(pins.mask, parlcd_registers_for(regs, pins, active));
	/* Drain the write buffers. Not relaxed, so that the clock is read after it. */
	readl(regs->gpio.bus.pace.echo);
	return 0;
}

static __always_inline int parlcd_registers_put(struct parlcd_bus *bus, u8 byte)
{
	const struct parlcd_registers *regs = to_parlcd_registers(bus);

	writel_relaxed(regs->high[byte], regs->make[true]);
	writel_relaxed(regs->high[byte] ^ regs->data_mask, regs->make[false]);
	return 0;
}

static __always_inline int parlcd_registers_strobe(struct parlcd_bus *bus, bool active)
{
	const struct parlcd_registers *regs = to_parlcd_registers(bus);

	return parlcd_registers_set(regs, regs->strobes[bus->strobes], active);
}

static ssize_t parlcd_registers_write(struct parlcd_port *port, const struct parlcd_burst *burst)
{
	return parlcd_write_cycles(port, burst, parlcd_registers_put, parlcd_registers_strobe);
}

/* Each phase is a run of stores; see pace.h. The loop works on copies that stay in registers. */
static ssize_t parlcd_registers_count(struct parlcd_port *port, const struct parlcd_burst *burst)
{
	struct parlcd_bus *bus = port->bus;
	const struct parlcd_registers *regs = to_parlcd_registers(bus);
	const struct parlcd_pins strobe = regs->strobes[bus->strobes];
	void __iomem *begin = parlcd_registers_for(regs, strobe, true);
	void __iomem *end = parlcd_registers_for(regs, strobe, false);
	void __iomem *set = regs->make[true], *clear = regs->make[false];
	const u8 *next = burst->data, *last = next + burst->len, *look = next + 1;
	int pulse = max(parlcd_pace_stores(&bus->pace, port->ns->pulse), 1);
	int hold = max(parlcd_pace_stores(&bus->pace, port->ns->hold), 1);
	int recovery = max(parlcd_pace_stores(&bus->pace, port->ns->recovery),
			   parlcd_pace_stores(&bus->pace, port->ns->cycle) - pulse);
	u32 high, data_mask = regs->data_mask;

	hold = max(hold, recovery - PARLCD_PUT_STORES);
	parlcd_clock_spin(bus->free_at);
	parlcd_registers_put(bus, *next++);
	parlcd_clock_spin(port->ready_at);

	for (;;) {
		parlcd_pace_repeat(strobe.mask, begin, pulse);
		if (unlikely(next == look)) {
			if (next == last || parlcd_clock_now() >= burst->stop_at)
				break;
			look += min_t(size_t, last - next, PARLCD_COUNTED_CYCLES);
		}

		parlcd_pace_repeat(strobe.mask, end, hold);
		high = regs->high[*next++];
		writel_relaxed(high, set);
		writel_relaxed(high ^ data_mask, clear);
	}

	parlcd_registers_set(regs, strobe, false);
	parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.hold);

	return next - burst->data;
}

static int parlcd_registers_read(struct parlcd_port *port)
{
	const struct parlcd_registers *regs = to_parlcd_registers(port->bus);
	struct parlcd_pins strobe = regs->rd.mask ? regs->rd : regs->strobes[port->bus->strobes];
	unsigned int bit, lines = 0;
	u32 active;

	parlcd_clock_spin(port->ready_at);
	parlcd_registers_set(regs, strobe, true);
	parlcd_clock_spin(parlcd_clock_now() + port->ticks.access);
	/* The load must not be made ahead of the clock's last reading. */
	mb();
	active = readl(regs->base + regs->block->levels) ^ regs->high[0];
	parlcd_registers_set(regs, strobe, false);
	parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.release);

	for (bit = 0; bit < port->wires; bit++)
		if (active & (regs->high[BIT(bit)] ^ regs->high[0]))
			lines |= BIT(bit);

	return lines;
}

static int parlcd_registers_address(struct parlcd_bus *bus, bool rs)
{
	const struct parlcd_registers *regs = to_parlcd_registers(bus);

	return parlcd_registers_set(regs, regs->rs, rs);
}

static int parlcd_registers_turn(struct parlcd_bus *bus, bool reading)
{
	const struct parlcd_registers *regs = to_parlcd_registers(bus);

	if (!regs->block->drive)
		return parlcd_gpio_turn(bus, reading);

	if (reading)
		writel_relaxed(regs->data_mask, regs->base + regs->block->release);
	writel_relaxed(regs->rw.mask, parlcd_registers_for(regs, regs->rw, reading));
	if (!reading)
		writel_relaxed(regs->data_mask, regs->base + regs->block->drive);

	return 0;
}

static const struct parlcd_backend parlcd_registers_backend = {
	.rest = parlcd_gpio_rest,
	.turn = parlcd_registers_turn,
	.address = parlcd_registers_address,
	.write = parlcd_registers_write,
	.count = parlcd_registers_count,
	.read = parlcd_registers_read,
	.ground = parlcd_gpio_ground,
};

/* A node's lines, while they are being looked for. */
struct parlcd_search {
	struct device *dev;
	struct parlcd_bank bank;
	bool failed;
};

static struct parlcd_pins parlcd_registers_find(struct parlcd_search *search, const char *property,
						unsigned int index, struct gpio_desc *desc)
{
	struct parlcd_pins pin = {};

	if (desc) {
		pin.mask = parlcd_bank_locate(&search->bank, search->dev, property, index);
		pin.active_low = gpiod_is_active_low(desc);
		search->failed |= !pin.mask;
	}

	return pin;
}

static void parlcd_registers_find_all(struct parlcd_registers *regs, struct parlcd_search *search)
{
	const struct parlcd_gpio *gpio = &regs->gpio;
	const char *strobe = gpio->is_6800 ? "enable-gpios" : "wr-gpios";
	struct parlcd_pins first, second, pin;
	unsigned int bit, byte;

	first = parlcd_registers_find(search, strobe, 0, gpio->write_strobe[0]);
	second = parlcd_registers_find(search, strobe, 1, gpio->write_strobe[1]);
	search->failed |= second.mask && second.active_low != first.active_low;
	regs->strobes[BIT(0)] = first;
	regs->strobes[BIT(1)] = second;
	regs->strobes[BIT(0) | BIT(1)] =
		(struct parlcd_pins){ first.mask | second.mask, first.active_low };

	regs->rs = parlcd_registers_find(search, "rs-gpios", 0, gpio->rs);
	if (gpio->bus.polled) {
		regs->rd = parlcd_registers_find(search, "rd-gpios", 0, gpio->rd);
		regs->rw = parlcd_registers_find(search, "rw-gpios", 0, gpio->rw);
	}

	for (bit = 0; bit < gpio->bus.wires; bit++) {
		pin = parlcd_registers_find(search, "data-gpios", bit, gpio->data[bit]);
		regs->data_mask |= pin.mask;
		for (byte = 0; byte < BIT(gpio->bus.wires); byte++)
			if ((byte >> bit & 1) != pin.active_low)
				regs->high[byte] |= pin.mask;
	}
}

/* Returns a bus to use in place of @gpio's if all its lines are in one known bank, or its own. */
struct parlcd_bus *parlcd_registers_adopt(struct device *dev, struct parlcd_gpio *gpio)
{
	struct parlcd_search search = { .dev = dev };
	struct parlcd_registers *regs;
	struct parlcd_bus *bus;

	regs = devm_kzalloc(dev, struct_size(regs, high, BIT(gpio->bus.wires)), GFP_KERNEL);
	if (!regs)
		return ERR_PTR(-ENOMEM);

	regs->gpio = *gpio;
	parlcd_registers_find_all(regs, &search);
	if (search.failed)
		return &gpio->bus;

	/* The pin controller owns the region, so it cannot be requested. */
	regs->block = search.bank.block;
	regs->base = devm_ioremap(dev, search.bank.address, regs->block->bank_size);
	if (!regs->base)
		return ERR_PTR(-ENOMEM);

	regs->make[false] = regs->base + regs->block->clear;
	regs->make[true] = regs->base + regs->block->set;

	bus = &regs->gpio.bus;
	bus->name = regs->block->name;
	bus->backend = &parlcd_registers_backend;
	bus->pace.set = regs->make[true];
	bus->pace.echo = regs->base + regs->block->echo;

	return bus;
}
