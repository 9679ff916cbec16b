// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a node says of the bus, checked against what its chips need. This claims nothing.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include <parlcd/bus.h>
#include <parlcd/node.h>

#define PARLCD_MAX_STROBE_NS	100000

static void parlcd_wiring_selects(struct parlcd_wiring *wiring, struct parlcd_node *node,
				  const struct parlcd_interface *interface, unsigned int displays)
{
	unsigned int count = parlcd_node_lines(node, "cs");

	if (displays > 1 && count != displays)
		parlcd_node_refuse(node, "cs-gpios", "%u lines, one a display", displays);
	else if (interface->chips == PARLCD_BY_SELECT && count > PARLCD_MAX_SELECTS)
		parlcd_node_refuse(node, "cs-gpios", "%u lines at most", PARLCD_MAX_SELECTS);
	else if (interface->chips != PARLCD_BY_SELECT && count > displays)
		parlcd_node_refuse(node, "cs-gpios", "one line, or absent");

	wiring->selects = count;
}

static void parlcd_wiring_gpios(struct parlcd_wiring *wiring, struct parlcd_node *node,
				const struct parlcd_interface *interface)
{
	bool is_6800 = wiring->protocol == PARLCD_6800;
	bool two_enables = interface->chips == PARLCD_BY_ENABLE;

	wiring->wires = parlcd_node_lines(node, "data");
	wiring->strobes = parlcd_node_lines(node, is_6800 ? "enable" : "wr");
	wiring->readable = parlcd_node_lines(node, is_6800 ? "rw" : "rd");
	wiring->gpiolib = parlcd_node_flag(node, "parlcd,use-gpiolib");

	if (!is_6800)
		wiring->strobes = min(wiring->strobes, 1U);
	if (wiring->strobes > (two_enables ? PARLCD_MAX_ENABLES : 1))
		parlcd_node_refuse(node, "enable-gpios", "one line%s", two_enables ? ", or two" : "");
	if (wiring->wires != 8 && !(wiring->wires == 4 && interface->nibbles))
		parlcd_node_refuse(node, "data-gpios", "%s lines",
				   interface->nibbles ? "4 or 8" : "8");
	if (!wiring->strobes)
		parlcd_node_refuse(node, is_6800 ? "enable-gpios" : "wr-gpios", "a line, for %s",
				   is_6800 ? "E" : "/WR");
	if (wiring->polled && !wiring->readable)
		parlcd_node_refuse(node, is_6800 ? "rw-gpios" : "rd-gpios",
				   "a line, for busy polling");
	if (!parlcd_node_lines(node, "rs"))
		parlcd_node_refuse(node, "rs-gpios", "a line, for RS or C/D");
}

static void parlcd_wiring_mapped(struct parlcd_wiring *wiring, struct parlcd_node *node)
{
	wiring->wires = BITS_PER_BYTE;
	if (parlcd_node_lines(node, "data"))
		parlcd_node_refuse(node, "data-gpios", "absent when there is a reg");
	if (!parlcd_node_lists(node, "reg-names", "rs-low") ||
	    !parlcd_node_lists(node, "reg-names", "rs-high"))
		parlcd_node_refuse(node, "reg-names", "rs-low and rs-high, each with a reg");
}

void parlcd_wiring_describe(struct parlcd_wiring *wiring, struct parlcd_node *node,
			    const struct parlcd_interface *interface, unsigned int displays)
{
	wiring->protocol = interface->protocol;
	wiring->strobe_ns = parlcd_node_u32(node, "parlcd,strobe-ns", 0, PARLCD_MAX_STROBE_NS, 0);
	wiring->polled = parlcd_node_flag(node, "parlcd,busy-poll");
	wiring->mapped = parlcd_node_fixed(node, "reg");

	if (wiring->polled && !interface->has_status)
		parlcd_node_refuse(node, "parlcd,busy-poll", "absent: this chip is never busy");
	parlcd_wiring_selects(wiring, node, interface, displays);

	if (wiring->mapped)
		parlcd_wiring_mapped(wiring, node);
	else
		parlcd_wiring_gpios(wiring, node, interface);
}

/* Fill in what a controller's configure() needs to know of its port. */
void parlcd_port_describe(struct parlcd_port *port, const struct parlcd_wiring *wiring,
			  const struct parlcd_interface *interface, const struct parlcd_timing *ns)
{
	port->kind = interface->chips;
	port->chips = 1;
	if (port->kind != PARLCD_ONE_CHIP)
		port->chips = max(port->kind == PARLCD_BY_SELECT ? wiring->selects :
								   wiring->strobes, 1U);
	port->wires = wiring->wires;
	port->polled = wiring->polled;
	port->command_rs = interface->command_rs;
	port->status_rs = interface->command_rs ^ interface->reads_swapped;
	port->ns = ns;
}

/* For configure(): refuse a node that has lines for another number of chips. */
void parlcd_port_expect_chips(const struct parlcd_port *port, struct parlcd_node *node,
			      unsigned int count)
{
	if (port->chips != count)
		parlcd_node_refuse(node,
				   port->kind == PARLCD_BY_ENABLE ? "enable-gpios" : "cs-gpios",
				   "%u line%s at this size, one a chip", count,
				   count == 1 ? "" : "s");
}
