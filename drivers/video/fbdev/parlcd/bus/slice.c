// SPDX-License-Identifier: GPL-2.0-only
/*
 * A port's hold on the bus: selecting its chips, and offering the bus and the CPU
 * to others between slices of its traffic.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "slice.h"

#define PARLCD_SLICE_NS		(850 * NSEC_PER_USEC)

void parlcd_port_fail(struct parlcd_port *port, int error)
{
	if (!port->error && error < 0)
		port->error = error;
}

static void parlcd_port_start_setup(struct parlcd_port *port)
{
	port->ready_at = max(port->ready_at, parlcd_clock_now() + port->ticks.setup);
}

/* The port's select lines that are active while @chips are aimed at. */
static unsigned long parlcd_port_selects(const struct parlcd_port *port, unsigned long chips)
{
	if (port->kind == PARLCD_BY_CODE && chips)
		return port->codes[__ffs(chips)];

	return port->kind == PARLCD_BY_ENABLE ? !!chips : chips;
}

/* Make the next cycles reach these @chips and no others. */
static void parlcd_port_aim(struct parlcd_port *port, unsigned long chips)
{
	unsigned long active, changed;
	unsigned int line;

	if (chips == port->aimed)
		return;

	active = parlcd_port_selects(port, chips);
	changed = active ^ parlcd_port_selects(port, port->aimed);
	parlcd_clock_spin(port->bus->free_at);
	for_each_set_bit(line, &changed, PARLCD_MAX_SELECTS)
		parlcd_port_fail(port, parlcd_line_set(port->cs[line], active & BIT(line)));
	if (port->kind == PARLCD_BY_ENABLE)
		port->bus->strobes = chips;
	port->aimed = chips;
	parlcd_port_start_setup(port);
}

/* Set everything that must be steady before a strobe. */
void parlcd_port_address(struct parlcd_port *port, unsigned long chips, bool rs,
			 enum parlcd_direction direction)
{
	struct parlcd_bus *bus = port->bus;
	const struct parlcd_backend *backend = bus->backend;

	if (port->error)
		return;

	if (bus->direction == PARLCD_UNKNOWN) {
		parlcd_clock_spin(bus->free_at);
		parlcd_port_fail(port, backend->rest(bus));
		bus->direction = PARLCD_WRITING;
		bus->rs = false;
		parlcd_port_start_setup(port);
	}

	parlcd_port_aim(port, chips);
	if (bus->rs == rs && bus->direction == direction)
		return;

	parlcd_clock_spin(bus->free_at);
	if (bus->direction != direction)
		parlcd_port_fail(port, backend->turn(bus, direction == PARLCD_READING));
	parlcd_port_fail(port, backend->address(bus, rs));
	bus->direction = direction;
	bus->rs = rs;
	parlcd_port_start_setup(port);
}

/* Check the pace once in a claim, so that a rise in speed since the last costs nothing. */
void parlcd_port_update_pace(struct parlcd_port *port)
{
	if (!port->paced)
		parlcd_pace_check(&port->bus->pace, &port->bus->clock);
	port->paced = true;
}

/*
 * Check that the board has not sped up since RAM data was last sent by its pace.
 * A chip that was strobed too fast may have missed bytes, which leaves the rest at
 * the wrong addresses. Only a refresh is sure to mend that.
 */
void parlcd_port_prove(struct parlcd_port *port, unsigned int checks)
{
	for (; checks && port->checks_owed; checks--) {
		port->checks_owed--;
		if (!parlcd_pace_check(&port->bus->pace, &port->bus->clock) && !port->error) {
			port->error = -EAGAIN;
			port->overtaken = true;
		}
	}
}

static void parlcd_port_take(struct parlcd_port *port)
{
	u64 now;

	mutex_lock(&port->bus->lock);
	now = parlcd_clock_now();
	/* Hibernation restarts the counter, and outlasts any wait. */
	if (now < port->slice_start)
		port->ready_at = 0;
	port->slice_start = now;
}

static void parlcd_port_give_up(struct parlcd_port *port, unsigned int checks)
{
	struct parlcd_bus *bus = port->bus;
	u64 slice_ns;

	parlcd_port_prove(port, checks);
	parlcd_port_aim(port, 0);
	bus->free_at = 0;
	if (port->error)
		bus->direction = PARLCD_UNKNOWN;

	slice_ns = parlcd_clock_ns(&bus->clock, parlcd_clock_now() - port->slice_start);
	port->traffic.bus_ns += slice_ns;
	port->traffic.longest_slice_ns = max(port->traffic.longest_slice_ns, slice_ns);
	mutex_unlock(&bus->lock);
}

/* @afresh: the pins may have lost their levels, as in a suspend. */
void parlcd_port_claim(struct parlcd_port *port, bool afresh)
{
	port->error = 0;
	port->overtaken = false;
	port->target = GENMASK(port->chips - 1, 0);
	port->paced = false;
	port->punctual = 0;
	parlcd_port_take(port);
	if (afresh)
		port->bus->direction = PARLCD_UNKNOWN;
}

/* Returns the first error since the claim. After one, the chips' state is unknown. */
int parlcd_port_release(struct parlcd_port *port)
{
	parlcd_port_give_up(port, PARLCD_PACE_CHECKS);
	return port->error;
}

/*
 * Send what follows to these @chips, bit 0 being the leftmost. A claim targets them
 * all. A command reaches each of them, and a read comes from the first. Data may
 * go only to chips of one parlcd_port_group().
 */
void parlcd_port_target(struct parlcd_port *port, unsigned long chips)
{
	port->target = chips & GENMASK(port->chips - 1, 0);
	if (WARN_ON_ONCE(!port->target))
		parlcd_port_fail(port, -EINVAL);
}

/* The chips that a single write to @chip can reach as well, and @chip itself. */
unsigned long parlcd_port_group(const struct parlcd_port *port, unsigned int chip)
{
	return port->kind == PARLCD_BY_CODE ? BIT(chip) : GENMASK(port->chips - 1, 0);
}

/* The other displays have the bus meanwhile. */
void parlcd_port_sleep(struct parlcd_port *port, unsigned int us)
{
	if (port->error)
		return;

	parlcd_port_give_up(port, PARLCD_PACE_CHECKS);
	usleep_range(us, us + us / 32);
	parlcd_port_take(port);
}

u64 parlcd_port_slice_end(const struct parlcd_port *port)
{
	return port->slice_start + parlcd_port_ticks(port, PARLCD_SLICE_NS);
}

/*
 * Offer the bus and the CPU if the slice is over, which deselects the chips. Writes
 * do this by themselves. The kernel hands a mutex over to a waiter that has once
 * lost the race for it, so no display starves.
 */
void parlcd_port_share(struct parlcd_port *port)
{
	if (parlcd_clock_now() < parlcd_port_slice_end(port))
		return;

	/* One check fits within a chip's wait, and the next slice brings another. */
	parlcd_port_give_up(port, 1);
	cond_resched();
	parlcd_port_take(port);
}
