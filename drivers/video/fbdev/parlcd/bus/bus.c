// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a bus from its node, and attaching chips to it.
 */

#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/string.h>

#include <parlcd/node.h>

#include "backend.h"

#define PARLCD_MAX_STROBE_NS	100000

static void parlcd_bus_claim_selects(struct parlcd_node *node, unsigned int chips,
				     struct gpio_desc **cs)
{
	int count = gpiod_count(node->dev, "cs");
	unsigned int i;

	if (chips > 1 && count != chips)
		parlcd_node_refuse(node, "cs-gpios", "%u lines, one a display", chips);
	else if (count > (int)chips)
		parlcd_node_refuse(node, "cs-gpios", "one line, or absent");

	for (i = 0; i < chips; i++)
		cs[i] = parlcd_line_claim(node, "cs", i, chips > 1 ? "each display" : NULL);
}

/* Chips that share a bus share a protocol, so any one's @interface will do. */
struct parlcd_bus *parlcd_bus_create(struct parlcd_node *node,
				     const struct parlcd_interface *interface, unsigned int chips)
{
	u32 least_ns = parlcd_node_u32(node, "parlcd,strobe-ns", 0, PARLCD_MAX_STROBE_NS, 0);
	bool polled = parlcd_node_flag(node, "parlcd,busy-poll");
	struct gpio_desc *cs[PARLCD_MAX_CHIPS] = {};
	struct parlcd_bus *bus;

	if (polled && !interface->has_status)
		parlcd_node_refuse(node, "parlcd,busy-poll", "absent: this chip is never busy");

	/* First, so that no chip listens while the other lines find their levels. */
	parlcd_bus_claim_selects(node, chips, cs);
	if (parlcd_node_flag(node, "reg"))
		bus = parlcd_mmio_create(node);
	else
		bus = parlcd_gpio_create(node, interface);
	if (IS_ERR(bus))
		return bus;

	memcpy(bus->cs, cs, sizeof(cs));
	bus->polled = polled;
	bus->least_ns = least_ns;
	bus->direction = PARLCD_UNKNOWN;
	mutex_init(&bus->lock);
	parlcd_clock_init(&bus->clock);

	return bus;
}

const char *parlcd_bus_name(const struct parlcd_bus *bus)
{
	return bus->backend->name;
}

static u32 parlcd_bus_phase(const struct parlcd_bus *bus, u32 ns)
{
	return parlcd_clock_ticks(&bus->clock, max(ns, bus->least_ns));
}

/* @index is the chip's place in cs-gpios. */
void parlcd_bus_attach(struct parlcd_bus *bus, struct parlcd_port *port,
		       const struct parlcd_interface *interface, unsigned int index)
{
	const struct parlcd_timing *ns = &interface->ns;

	port->bus = bus;
	port->cs = bus->cs[index];
	port->wires = bus->wires;
	port->polled = bus->polled;
	port->command_rs = interface->command_rs;
	port->ticks = (struct parlcd_timing) {
		.setup = parlcd_bus_phase(bus, ns->setup),
		.pulse = parlcd_bus_phase(bus, ns->pulse),
		.hold = parlcd_bus_phase(bus, ns->hold),
		.recovery = parlcd_bus_phase(bus, ns->recovery),
		.cycle = parlcd_bus_phase(bus, ns->cycle),
		.access = parlcd_bus_phase(bus, max(ns->access, ns->pulse)),
		.release = parlcd_bus_phase(bus, max(ns->release, ns->hold)),
	};
}
