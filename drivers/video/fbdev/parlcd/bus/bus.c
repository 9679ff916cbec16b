// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a bus from its wiring, and attaching displays to it.
 */

#include <linux/bits.h>
#include <linux/err.h>
#include <linux/string.h>

#include "gpio.h"
#include "mmio.h"
#include "registers.h"

static struct parlcd_bus *parlcd_bus_choose(struct device *dev, const struct parlcd_wiring *wiring)
{
	struct parlcd_bus *bus;

	if (wiring->mapped)
		return parlcd_mmio_create(dev, wiring->wires);

	bus = parlcd_gpio_create(dev, wiring);
	if (IS_ERR(bus) || wiring->gpiolib)
		return bus;

	return parlcd_registers_adopt(dev, to_parlcd_gpio(bus));
}

struct parlcd_bus *parlcd_bus_create(struct device *dev, const struct parlcd_wiring *wiring)
{
	struct gpio_desc *cs[PARLCD_MAX_SELECTS] = {};
	struct parlcd_bus *bus;
	int ret;

	/* First, so that no chip listens while the other lines find their levels. */
	ret = parlcd_lines_claim(dev, "cs", cs, wiring->selects,
				 wiring->selects > 1 || wiring->code_count);
	if (ret)
		return ERR_PTR(ret);

	bus = parlcd_bus_choose(dev, wiring);
	if (IS_ERR(bus))
		return bus;

	memcpy(bus->cs, cs, sizeof(cs));
	bus->selects = wiring->selects;
	bus->strobes = BIT(0);
	bus->polled = wiring->polled;
	bus->least_ns = wiring->least_ns;
	bus->direction = PARLCD_UNKNOWN;
	mutex_init(&bus->lock);
	parlcd_clock_init(&bus->clock);
	if (bus->backend->count && !wiring->clocked)
		parlcd_pace_init(&bus->pace, &bus->clock);

	return bus;
}

const char *parlcd_bus_name(const struct parlcd_bus *bus)
{
	return bus->name;
}

static u32 parlcd_bus_phase(const struct parlcd_bus *bus, u32 ns)
{
	return parlcd_clock_ticks(&bus->clock, max(ns, bus->least_ns));
}

/*
 * Work out a port's phases. A cycle is often much longer than its least strobe and
 * gap together. Each of the two gets half of that slack, as slow edges shorten either.
 *
 * A controller calls this only if its chip's speed depends on the chip's state.
 */
void parlcd_port_set_timing(struct parlcd_port *port, const struct parlcd_timing *ns)
{
	const struct parlcd_bus *bus = port->bus;
	u32 pulse = max(ns->pulse, bus->least_ns), recovery = max(ns->recovery, bus->least_ns);
	u32 slack = ns->cycle - min(ns->cycle, pulse + recovery);

	pulse += slack / 2;
	recovery += slack - slack / 2;

	port->ns = ns;
	port->pulse_ns = pulse;
	port->ticks = (struct parlcd_timing) {
		.setup = parlcd_bus_phase(bus, ns->setup),
		.pulse = parlcd_bus_phase(bus, pulse),
		.hold = parlcd_bus_phase(bus, ns->hold),
		.recovery = parlcd_bus_phase(bus, recovery),
		.cycle = parlcd_bus_phase(bus, ns->cycle),
		.access = parlcd_bus_phase(bus, max(ns->access, pulse)),
		.release = parlcd_bus_phase(bus, max(ns->release, ns->hold)),
	};
}

/* @port has been described. @index is the display's place in cs-gpios. */
void parlcd_bus_attach(struct parlcd_bus *bus, struct parlcd_port *port, unsigned int index)
{
	port->bus = bus;
	port->cs = &bus->cs[index];
	parlcd_port_set_timing(port, port->ns);
}

/*
 * Leave the lines at levels that are safe for good, as a freed pin may stay driven.
 * A @powered module is left deselected, with nothing but its idle strobes high.
 * Otherwise every line goes low, or it would feed the module through its inputs.
 *
 * Low is active for some lines, so call this just after the supply has really
 * gone off, and again with @powered just before it comes back.
 */
void parlcd_bus_park(struct parlcd_bus *bus, bool powered)
{
	unsigned int i;

	mutex_lock(&bus->lock);
	for (i = 0; i < bus->selects; i++)
		parlcd_line_set(bus->cs[i], false);
	bus->direction = PARLCD_UNKNOWN;
	bus->backend->rest(bus);

	if (!powered) {
		for (i = 0; i < bus->selects; i++)
			parlcd_line_ground(bus->cs[i]);
		if (bus->backend->ground)
			bus->backend->ground(bus);
	}
	mutex_unlock(&bus->lock);
}
