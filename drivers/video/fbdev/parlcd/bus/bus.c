// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making a bus from its node, and attaching chips to it.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include <parlcd/node.h>

#include "backend.h"

#define PARLCD_MAX_STROBE_NS	100000

static struct gpio_descs *parlcd_bus_get_selects(struct parlcd_node *node, unsigned int chips)
{
	int count = gpiod_count(node->dev, "cs");
	struct gpio_descs *cs;

	if (chips > 1 && count != chips)
		return ERR_PTR(parlcd_node_refuse(node, "cs-gpios", "%u lines, one a display",
						  chips));
	if (count > (int)chips)
		return ERR_PTR(parlcd_node_refuse(node, "cs-gpios", "one line, or absent"));

	cs = devm_gpiod_get_array_optional(node->dev, "cs", GPIOD_OUT_LOW);
	if (IS_ERR(cs))
		dev_err_probe(node->dev, PTR_ERR(cs), "cannot claim cs-gpios\n");

	return cs;
}

/* Chips that share a bus share a protocol, so any one's @interface will do. */
struct parlcd_bus *parlcd_bus_create(struct parlcd_node *node,
				     const struct parlcd_interface *interface, unsigned int chips)
{
	u32 least_ns = parlcd_node_u32(node, "parlcd,strobe-ns", 0, PARLCD_MAX_STROBE_NS, 0);
	bool polled = parlcd_node_flag(node, "parlcd,busy-poll");
	struct parlcd_bus *bus;
	struct gpio_descs *cs;

	if (polled && !interface->has_status)
		parlcd_node_refuse(node, "parlcd,busy-poll", "absent: this chip is never busy");
	if (node->error)
		return ERR_PTR(node->error);

	/* First, so that no chip listens while the other lines find their levels. */
	cs = parlcd_bus_get_selects(node, chips);
	if (IS_ERR(cs))
		return ERR_CAST(cs);

	if (parlcd_node_flag(node, "reg"))
		bus = parlcd_mmio_create(node);
	else
		bus = parlcd_gpio_create(node, interface);
	if (IS_ERR(bus))
		return bus;

	bus->cs = cs;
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
	port->cs = bus->cs ? bus->cs->desc[index] : NULL;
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
