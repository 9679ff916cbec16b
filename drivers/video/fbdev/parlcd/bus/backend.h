/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the ports need of a backend, and the write cycle that backends share.
 */
#ifndef _PARLCD_BACKEND_H
#define _PARLCD_BACKEND_H

#include <linux/minmax.h>
#include <linux/mutex.h>

#include <parlcd/bus.h>

#include "clock.h"

/* Cycles at one level of RS. */
struct parlcd_burst {
	const u8 *data;
	size_t len;
	u32 wait;		/* ticks for which each leaves the chip busy */
	u64 stop_at;		/* end early, after one cycle at least */
};

/*
 * Each call returns only when its changes have reached the pins, since the
 * next phase is timed from then. All give a negative errno on failure.
 */
struct parlcd_backend {
	const char *name;
	/* Rest the strobes and set the data lines' direction, trusting no cache. */
	int (*turn)(struct parlcd_bus *bus, bool reading);
	int (*address)(struct parlcd_bus *bus, bool rs);
	/* Returns the number of cycles made. */
	ssize_t (*write)(struct parlcd_port *port, const struct parlcd_burst *burst);
	/* Returns the data lines during one cycle. */
	int (*read)(struct parlcd_port *port);
};

enum parlcd_direction {
	PARLCD_UNKNOWN = -1,
	PARLCD_WRITING,
	PARLCD_READING,
};

/* Each backend embeds this. */
struct parlcd_bus {
	const struct parlcd_backend *backend;
	struct gpio_desc *cs[PARLCD_MAX_CHIPS];
	struct parlcd_clock clock;
	unsigned int wires;
	bool polled;
	u32 least_ns;

	struct mutex lock;	/* the pins and the rest, held while a chip is selected */
	enum parlcd_direction direction;
	bool rs;
	u64 strobe_end;
	u64 free_at;		/* when the lines may change again */
};

struct parlcd_bus *parlcd_gpio_create(struct parlcd_node *node,
				      const struct parlcd_interface *interface);
struct parlcd_bus *parlcd_mmio_create(struct parlcd_node *node);

/* Note a strobe that began by @start and ended by @end. */
static __always_inline void parlcd_cycle_done(struct parlcd_port *port, u64 start, u64 end,
					      u32 hold, u32 wait)
{
	port->bus->strobe_end = end;
	port->bus->free_at = end + hold;
	port->ready_at = max(start + port->ticks.cycle, end + max(wait, port->ticks.recovery));
}

/*
 * The next byte goes on the lines while the chip is still busy with the last.
 * This is inlined into each backend: the fastest chip's phases are shorter than
 * a pair of indirect calls.
 */
static __always_inline ssize_t
parlcd_write_cycles(struct parlcd_port *port, const struct parlcd_burst *burst,
		    int (*put)(struct parlcd_bus *bus, u8 byte),
		    int (*strobe)(struct parlcd_bus *bus, bool active))
{
	struct parlcd_bus *bus = port->bus;
	size_t done = 0;
	u64 start, end;
	int ret;

	do {
		parlcd_clock_spin(bus->free_at);
		ret = put(bus, burst->data[done]);
		if (ret)
			return ret;

		parlcd_clock_spin(port->ready_at);
		ret = strobe(bus, true);
		start = parlcd_clock_now();

		parlcd_clock_spin(start + port->ticks.pulse);
		ret = strobe(bus, false) ?: ret;
		end = parlcd_clock_now();

		parlcd_cycle_done(port, start, end, port->ticks.hold, burst->wait);
		if (ret)
			return ret;
	} while (++done < burst->len && end < burst->stop_at);

	return done;
}

#endif
