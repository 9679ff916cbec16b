/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the ports need of a backend, and the write cycle that backends share.
 */
#ifndef _PARLCD_BACKEND_H
#define _PARLCD_BACKEND_H

#include <linux/bits.h>
#include <linux/mutex.h>

#include <parlcd/bus.h>

#include "clock.h"
#include "pace.h"

/* Cycles at one level of RS, with no wait between them. */
struct parlcd_burst {
	const u8 *data;
	size_t len;
	unsigned int step;	/* bytes in a cycle: 1, or 2 with the high one first */
	unsigned int unit;	/* an early end leaves a whole number of these bytes sent */
	u64 stop_at;		/* when to end early */
};

/* What the cycle at @data puts on the data lines. */
static __always_inline u16 parlcd_cycle_word(const u8 *data, unsigned int step)
{
	return step == sizeof(u16) ? data[0] << BITS_PER_BYTE | data[1] : data[0];
}

/* Whether to stop, with @done bytes sent. */
static __always_inline bool parlcd_burst_over(const struct parlcd_burst *burst, size_t done,
					      u64 now)
{
	return done >= burst->len || (now >= burst->stop_at && done % burst->unit == 0);
}

/*
 * Each call but turn() returns only when its changes have reached the pins, since
 * the next phase is timed from then. All give a negative errno on failure.
 */
struct parlcd_backend {
	/* Trusting no cache: strobes idle, and R/W, RS and the data lines driven low. */
	int (*rest)(struct parlcd_bus *bus);
	/* Set the data lines' direction. address() follows. */
	int (*turn)(struct parlcd_bus *bus, bool reading);
	int (*address)(struct parlcd_bus *bus, bool rs);
	/* Returns the number of bytes sent. */
	ssize_t (*write)(struct parlcd_port *port, const struct parlcd_burst *burst);
	/* The same, timed by the bus's pace. Optional. */
	ssize_t (*count)(struct parlcd_port *port, const struct parlcd_burst *burst);
	/* Returns the data lines during one cycle. */
	int (*read)(struct parlcd_port *port);
	/* Take every line to 0 V. Optional. */
	void (*ground)(struct parlcd_bus *bus);
};

enum parlcd_direction {
	PARLCD_UNKNOWN = -1,
	PARLCD_WRITING,
	PARLCD_READING,
};

/* Each backend embeds this. */
struct parlcd_bus {
	const char *name;
	const struct parlcd_backend *backend;
	struct gpio_desc *cs[PARLCD_MAX_SELECTS];
	unsigned int selects, enables;	/* how many lines the node gives */
	struct parlcd_clock clock;
	unsigned int wires;
	bool polled;
	u32 least_ns;

	struct mutex lock;	/* the pins and the rest, held while a chip is selected */
	struct parlcd_pace pace;
	enum parlcd_direction direction;
	bool rs;
	unsigned long strobes;	/* the enables that a cycle uses; bit 0 for /WR and /RD */
	u64 strobe_end;
	u64 free_at;		/* when the lines may change again */
};

static __always_inline void parlcd_cycle_done(struct parlcd_port *port, u64 end, u32 hold)
{
	port->bus->strobe_end = end;
	port->bus->free_at = end + hold;
	port->ready_at = end + port->ticks.recovery;
}

/*
 * Cycles timed by the clock, each phase from a read-back. A word goes on the lines
 * while the chip is still busy with the last.
 */
static __always_inline ssize_t
parlcd_write_cycles(struct parlcd_port *port, const struct parlcd_burst *burst,
		    int (*put)(struct parlcd_bus *bus, u16 word),
		    int (*strobe)(struct parlcd_bus *bus, bool active))
{
	struct parlcd_bus *bus = port->bus;
	size_t done = 0;
	int ret;

	do {
		parlcd_clock_spin(bus->free_at);
		ret = put(bus, parlcd_cycle_word(burst->data + done, burst->step));
		if (ret)
			return ret;

		done += burst->step;
		parlcd_clock_spin(port->ready_at);
		ret = strobe(bus, true);
		parlcd_clock_spin(parlcd_clock_now() + port->ticks.pulse);
		ret = strobe(bus, false) ?: ret;
		parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.hold);
	} while (!ret && !parlcd_burst_over(burst, done, bus->strobe_end));

	return ret ?: done;
}

#endif
