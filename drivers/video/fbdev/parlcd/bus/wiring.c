// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a node says of the bus, checked against what its chips need. This claims nothing.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include <parlcd/bus.h>
#include <parlcd/node.h>

/* Jumper wires would swallow a shorter strobe, however fast the chip is. */
#define PARLCD_USUAL_STROBE_NS	30
#define PARLCD_MAX_STROBE_NS	100000
/* This parlcd,strobe-ns is no length, but asks for every phase to be timed by the clock. */
#define PARLCD_STROBE_BY_CLOCK	1

static void parlcd_wiring_codes(struct parlcd_wiring *wiring, struct parlcd_node *node)
{
	static const char name[] = "parlcd,select-codes";
	unsigned int i;

	wiring->code_count = parlcd_node_bytes(node, name, wiring->codes, PARLCD_MAX_CHIPS);
	if (wiring->code_count && !wiring->selects)
		parlcd_node_refuse(node, "cs-gpios", "a line or more, for %s", name);

	for (i = 0; i < wiring->code_count; i++)
		if (fls(wiring->codes[i]) > wiring->selects ||
		    memchr(wiring->codes, wiring->codes[i], i))
			parlcd_node_refuse(node, name, "different numbers that fit on cs-gpios");
}

static void parlcd_wiring_selects(struct parlcd_wiring *wiring, struct parlcd_node *node,
				  const struct parlcd_interface *interface, unsigned int displays)
{
	unsigned int count = parlcd_node_lines(node, "cs");
	bool several;

	wiring->selects = count;
	if (interface->codes)
		parlcd_wiring_codes(wiring, node);
	several = interface->chips == PARLCD_BY_SELECT || wiring->code_count;

	if (displays > 1 && count != displays)
		parlcd_node_refuse(node, "cs-gpios", "%u lines, one a display", displays);
	else if (several && count > PARLCD_MAX_SELECTS)
		parlcd_node_refuse(node, "cs-gpios", "%u lines at most", PARLCD_MAX_SELECTS);
	else if (!several && count > displays)
		parlcd_node_refuse(node, "cs-gpios", "one line, or absent");
}

static enum parlcd_protocol parlcd_wiring_protocol(struct parlcd_node *node,
						   const struct parlcd_interface *interface)
{
	if (interface->either_protocol && parlcd_node_lines(node, "enable") &&
	    !parlcd_node_lines(node, "wr"))
		return PARLCD_6800;

	return interface->protocol;
}

static void parlcd_wiring_gpios(struct parlcd_wiring *wiring, struct parlcd_node *node,
				const struct parlcd_interface *interface)
{
	bool is_6800 = wiring->protocol == PARLCD_6800;
	bool two_enables = interface->chips == PARLCD_BY_ENABLE && !wiring->code_count;

	wiring->wires = parlcd_node_lines(node, "data");
	wiring->strobes = parlcd_node_lines(node, is_6800 ? "enable" : "wr");
	wiring->readable = parlcd_node_lines(node, is_6800 ? "rw" : "rd");
	wiring->gpiolib = parlcd_node_flag(node, "parlcd,use-gpiolib");

	if (!is_6800)
		wiring->strobes = min(wiring->strobes, 1U);
	if (wiring->strobes > (two_enables ? PARLCD_MAX_ENABLES : 1))
		parlcd_node_refuse(node, "enable-gpios", "one line%s",
				   two_enables ? ", or two" : "");
	if (wiring->wires != 8 && !(wiring->wires == 4 && interface->nibbles) &&
	    !(wiring->wires == 16 && interface->wide))
		parlcd_node_refuse(node, "data-gpios", "%s8%s lines",
				   interface->nibbles ? "4 or " : "",
				   interface->wide ? " or 16" : "");
	if (!wiring->strobes)
		parlcd_node_refuse(node, is_6800 ? "enable-gpios" : "wr-gpios", "a line, for %s",
				   is_6800 ? "E" : "/WR");
	if (wiring->polled && !wiring->readable)
		parlcd_node_refuse(node, is_6800 ? "rw-gpios" : "rd-gpios",
				   "a line, for busy polling");
	if (!parlcd_node_lines(node, "rs"))
		parlcd_node_refuse(node, "rs-gpios", "a line, for RS or C/D");
}

static void parlcd_wiring_mapped(struct parlcd_wiring *wiring, struct parlcd_node *node,
				 const struct parlcd_interface *interface)
{
	wiring->wires = BITS_PER_BYTE *
			parlcd_node_number(node, "reg-io-width", interface->wide ? "1|2" : "1", 1);
	if (parlcd_node_lines(node, "data"))
		parlcd_node_refuse(node, "data-gpios", "absent when there is a reg");
	if (!parlcd_node_lists(node, "reg-names", "rs-low") ||
	    !parlcd_node_lists(node, "reg-names", "rs-high"))
		parlcd_node_refuse(node, "reg-names", "rs-low and rs-high, each with a reg");
}

void parlcd_wiring_describe(struct parlcd_wiring *wiring, struct parlcd_node *node,
			    const struct parlcd_interface *interface, unsigned int displays)
{
	u32 strobe_ns = parlcd_node_u32(node, "parlcd,strobe-ns", 0, PARLCD_MAX_STROBE_NS, 0);

	wiring->clocked = strobe_ns == PARLCD_STROBE_BY_CLOCK;
	wiring->least_ns = strobe_ns && !wiring->clocked ? strobe_ns : PARLCD_USUAL_STROBE_NS;
	wiring->protocol = parlcd_wiring_protocol(node, interface);
	wiring->polled = parlcd_node_flag(node, "parlcd,busy-poll");
	wiring->mapped = parlcd_node_fixed(node, "reg");

	if (wiring->polled && !interface->has_status)
		parlcd_node_refuse(node, "parlcd,busy-poll", "absent: this chip is never busy");
	parlcd_wiring_selects(wiring, node, interface, displays);

	if (wiring->mapped)
		parlcd_wiring_mapped(wiring, node, interface);
	else
		parlcd_wiring_gpios(wiring, node, interface);
}

/* Fill in what a controller's configure() needs to know of its port. */
void parlcd_port_describe(struct parlcd_port *port, const struct parlcd_wiring *wiring,
			  const struct parlcd_interface *interface, const struct parlcd_timing *ns)
{
	const unsigned int chips[] = {
		[PARLCD_BY_SELECT] = wiring->selects,
		[PARLCD_BY_ENABLE] = wiring->strobes,
		[PARLCD_BY_CODE] = wiring->code_count,
	};

	port->kind = wiring->code_count ? PARLCD_BY_CODE : interface->chips;
	port->chips = max(chips[port->kind], 1U);
	memcpy(port->codes, wiring->codes, sizeof(port->codes));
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
	const char *plural = count == 1 ? "" : "s";

	if (port->chips == count)
		return;

	if (port->kind == PARLCD_BY_CODE)
		parlcd_node_refuse(node, "parlcd,select-codes",
				   "%u byte%s at this size, one a chip", count, plural);
	else if (count > PARLCD_MAX_SELECTS)
		parlcd_node_refuse(node, "parlcd,select-codes", "given at this size");
	else
		parlcd_node_refuse(node,
				   port->kind == PARLCD_BY_ENABLE ? "enable-gpios" : "cs-gpios",
				   "%u line%s at this size, one a chip", count, plural);
}
