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

#define PARLCD_BYTE_VALUES	BIT(BITS_PER_BYTE)
/* Counted cycles look at the clock about this often, to see if their slice is over. */
#define PARLCD_LOOK_NS		8000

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
	/*
	 * For each value of a word's low byte, the data pins that are high. On sixteen
	 * wires there follow, for each value of the high byte, the pins that it inverts.
	 */
	u32 pins[];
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

/* The data pins that are high for a word. */
static __always_inline u32 parlcd_registers_high(const struct parlcd_registers *regs, u8 upper,
						 u8 lower, bool wide)
{
	const u32 *flips = regs->pins + PARLCD_BYTE_VALUES;

	return regs->pins[lower] ^ (wide ? flips[upper] : 0);
}

static __always_inline int parlcd_registers_put(struct parlcd_bus *bus, u16 word)
{
	const struct parlcd_registers *regs = to_parlcd_registers(bus);
	u32 high = parlcd_registers_high(regs, word >> BITS_PER_BYTE, word, word > U8_MAX);

	writel_relaxed(high, regs->make[true]);
	writel_relaxed(high ^ regs->data_mask, regs->make[false]);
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

/* How many stores make a strobe, and how many hold the data lines after it. */
struct parlcd_stores {
	int pulse;
	int hold;
};

/*
 * One more store, which starts to change the data lines, completes the gap between
 * two strobes. The strobe's length is rounded up, and the gap gives that back if it can.
 */
static struct parlcd_stores parlcd_registers_stores(const struct parlcd_port *port)
{
	const struct parlcd_pace *pace = &port->bus->pace;
	int pulse = parlcd_pace_stores(pace, port->pulse_ns);
	int recovery = parlcd_pace_stores(pace, max(port->ns->recovery, port->bus->least_ns));
	int hold = max(parlcd_pace_stores(pace, port->ns->hold), 1);

	recovery = max(recovery, parlcd_pace_stores(pace, port->ns->cycle) - pulse);

	return (struct parlcd_stores){ pulse, max(hold, recovery - 1) };
}

/*
 * Cycles in which each phase is a run of stores; see pace.h. One register begins the
 * strobe and the other ends it, and each of the two also moves the data pins that must
 * go its way. The loop works on copies that stay in the CPU's registers.
 */
static __always_inline ssize_t parlcd_registers_run(struct parlcd_port *port,
						    const struct parlcd_burst *burst,
						    const unsigned int step)
{
	struct parlcd_bus *bus = port->bus;
	const struct parlcd_registers *regs = to_parlcd_registers(bus);
	const struct parlcd_pins strobe = regs->strobes[bus->strobes];
	const struct parlcd_stores stores = parlcd_registers_stores(port);
	void __iomem *begin = parlcd_registers_for(regs, strobe, true);
	void __iomem *end = parlcd_registers_for(regs, strobe, false);
	/* These turn the data pins that are high into what each register is given. */
	u32 for_begin = strobe.mask | (strobe.active_low ? regs->data_mask : 0);
	u32 for_end = strobe.active_low ? 0 : regs->data_mask;
	size_t stride = burst->unit * DIV_ROUND_UP(PARLCD_LOOK_NS, 2 * port->pulse_ns);
	const u8 *next = burst->data, *last = next + burst->len;
	const u8 *look = next + min(burst->len, stride);
	u32 high = parlcd_registers_high(regs, next[0], next[step - 1], step > 1);

	parlcd_clock_spin(bus->free_at);
	parlcd_registers_put(bus, parlcd_cycle_word(next, step));
	parlcd_clock_spin(port->ready_at);

	for (;;) {
		parlcd_pace_repeat(high ^ for_begin, begin, stores.pulse);
		next += step;
		if (unlikely(next == look)) {
			if (next == last || parlcd_clock_now() >= burst->stop_at)
				break;
			look += min_t(size_t, last - next, stride);
		}

		parlcd_pace_repeat(strobe.mask, end, stores.hold);
		high = parlcd_registers_high(regs, next[0], next[step - 1], step > 1);
		writel_relaxed(high ^ for_end, end);
	}

	parlcd_registers_set(regs, strobe, false);
	parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.hold);

	return next - burst->data;
}

/* With a constant step, eight wires pay nothing for the other eight. */
static ssize_t parlcd_registers_count(struct parlcd_port *port, const struct parlcd_burst *burst)
{
	return burst->step == sizeof(u16) ? parlcd_registers_run(port, burst, sizeof(u16)) :
					    parlcd_registers_run(port, burst, sizeof(u8));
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
	active = readl(regs->base + regs->block->levels) ^ regs->pins[0];
	parlcd_registers_set(regs, strobe, false);
	parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.release);

	for (bit = 0; bit < port->wires && bit < BITS_PER_BYTE; bit++)
		if (active & (regs->pins[BIT(bit)] ^ regs->pins[0]))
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

/* The length of &parlcd_registers.pins. */
static unsigned int parlcd_registers_values(unsigned int wires)
{
	return wires > BITS_PER_BYTE ? 2 * PARLCD_BYTE_VALUES : BIT(wires);
}

static void parlcd_registers_add_wire(struct parlcd_registers *regs, unsigned int wire,
				      struct parlcd_pins pin)
{
	unsigned int value, values = min(BIT(regs->gpio.bus.wires), PARLCD_BYTE_VALUES);
	u32 *table = regs->pins + wire / BITS_PER_BYTE * PARLCD_BYTE_VALUES;

	regs->data_mask |= pin.mask;
	for (value = 0; value < values; value++) {
		if (pin.active_low)
			regs->pins[value] ^= pin.mask;
		if (value & BIT(wire % BITS_PER_BYTE))
			table[value] ^= pin.mask;
	}
}

static void parlcd_registers_find_all(struct parlcd_registers *regs, struct parlcd_search *search)
{
	const struct parlcd_gpio *gpio = &regs->gpio;
	const char *strobe = gpio->is_6800 ? "enable-gpios" : "wr-gpios";
	struct parlcd_pins first, second, pin;
	unsigned int wire;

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

	for (wire = 0; wire < gpio->bus.wires; wire++) {
		pin = parlcd_registers_find(search, "data-gpios", wire, gpio->data[wire]);
		parlcd_registers_add_wire(regs, wire, pin);
	}
}

/* Returns a bus to use in place of @gpio's if all its lines are in one known bank, or its own. */
struct parlcd_bus *parlcd_registers_adopt(struct device *dev, struct parlcd_gpio *gpio)
{
	unsigned int values = parlcd_registers_values(gpio->bus.wires);
	struct parlcd_search search = { .dev = dev };
	struct parlcd_registers *regs;
	struct parlcd_bus *bus;

	regs = devm_kzalloc(dev, struct_size(regs, pins, values), GFP_KERNEL);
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
