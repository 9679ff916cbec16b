// SPDX-License-Identifier: GPL-2.0-only
/*
 * A port's traffic: bytes as cycles, and waiting until a chip is ready for more.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/log2.h>
#include <linux/minmax.h>

#include "slice.h"

/* Shorter waits spin: waking from a sleep would add too much to them. */
#define PARLCD_SLEEP_NS		(200 * NSEC_PER_USEC)
#define PARLCD_BUSY_TIMEOUT_NS	(2 * PARLCD_MAX_WAIT_NS)

#define PARLCD_NIBBLE_BITS	4
#define PARLCD_NIBBLE		GENMASK(PARLCD_NIBBLE_BITS - 1, 0)

enum parlcd_write_flags {
	PARLCD_COMMAND = BIT(0),
	PARLCD_ONE_CYCLE = BIT(1),	/* even on four wires */
	PARLCD_STREAM = BIT(2),		/* RAM data, which may be timed by the pace */
	PARLCD_TRIAL = BIT(3),		/* wait as for a stream's next byte, and then poll */
	PARLCD_WORD = BIT(4),		/* two bytes that belong together */
};

/* Read from the first of @chips: two must never drive the data lines together. */
static u8 parlcd_port_read(struct parlcd_port *port, unsigned long chips, bool rs)
{
	unsigned int bits, byte = 0;
	int lines;

	parlcd_port_address(port, chips & -chips, rs, PARLCD_READING);
	for (bits = 0; bits < BITS_PER_BYTE && !port->error; bits += port->wires) {
		lines = port->bus->backend->read(port);
		parlcd_port_fail(port, lines);
		byte = byte << port->wires | lines;
	}
	port->traffic.reads++;

	return port->error ? 0 : byte;
}

/* The targeted chips are busy from the last strobe, and should be ready @ticks after it. */
static void parlcd_port_note_busy(struct parlcd_port *port, struct parlcd_wait wait, u32 ticks)
{
	port->pending = wait;
	port->busy = wait.mask ? port->target : 0;
	port->due_at = port->bus->strobe_end + ticks;
}

/* Wait for the busy flag of each chip that has yet to show it clear. */
static void parlcd_port_poll(struct parlcd_port *port)
{
	u64 start, asked;
	u8 status;

	if (!port->busy)
		return;

	start = parlcd_clock_now();
	while (port->busy && !port->error) {
		/* Taken before the read, so that being preempted is no timeout. */
		asked = max(parlcd_clock_now(), port->ready_at);
		status = parlcd_port_read(port, port->busy, port->status_rs);
		if ((status & port->pending.mask) == port->pending.ready) {
			port->busy &= port->busy - 1;
			continue;
		}

		port->overruns |= asked >= port->due_at;
		if (asked - start > parlcd_port_ticks(port, PARLCD_BUSY_TIMEOUT_NS))
			parlcd_port_fail(port, -ETIMEDOUT);
		else if (asked - start > parlcd_port_ticks(port, PARLCD_SLEEP_NS))
			parlcd_port_sleep(port, PARLCD_SLEEP_NS / NSEC_PER_USEC);
	}
	port->busy = 0;
}

/* Only for a polled port, like parlcd_port_read_data(). Waits for ready first. */
u8 parlcd_port_read_status(struct parlcd_port *port)
{
	parlcd_port_poll(port);
	return parlcd_port_read(port, port->target, port->status_rs);
}

u8 parlcd_port_read_data(struct parlcd_port *port, struct parlcd_wait wait)
{
	u8 byte;

	parlcd_port_poll(port);
	byte = parlcd_port_read(port, port->target, !port->status_rs);
	parlcd_port_note_busy(port, wait, parlcd_port_ticks(port, wait.ns));

	return byte;
}

/* Send some of @burst, one cycle at least, with no waits. Returns how many bytes went. */
static ssize_t parlcd_port_burst(struct parlcd_port *port, struct parlcd_burst burst,
				 unsigned int flags)
{
	bool halves = port->wires < BITS_PER_BYTE && !(flags & PARLCD_ONE_CYCLE);
	const u8 nibbles[] = { *burst.data >> PARLCD_NIBBLE_BITS, *burst.data & PARLCD_NIBBLE };
	const struct parlcd_backend *backend = port->bus->backend;
	ssize_t sent;

	burst.stop_at = parlcd_port_slice_end(port);
	if (halves) {
		burst.data = nibbles;
		burst.len = sizeof(nibbles);
		burst.unit = sizeof(nibbles);
	}

	if (flags & PARLCD_STREAM && port->bus->pace.store_ps) {
		port->checks_owed = PARLCD_PACE_CHECKS;
		sent = backend->count(port, &burst);
	} else {
		sent = backend->write(port, &burst);
	}

	return halves && sent > 0 ? 1 : sent;
}

static void parlcd_port_write(struct parlcd_port *port, const u8 *data, size_t len,
			      struct parlcd_wait wait, unsigned int flags)
{
	bool rs = flags & PARLCD_COMMAND ? port->command_rs : !port->command_rs;
	bool polls = port->polled && wait.mask;
	struct parlcd_burst burst = { .step = 1, .unit = 1 };
	struct parlcd_bus *bus = port->bus;
	ssize_t sent;
	u32 ticks;

	if (flags & (PARLCD_STREAM | PARLCD_WORD)) {
		burst.step = DIV_ROUND_UP(port->wires, BITS_PER_BYTE);
		burst.unit = flags & PARLCD_WORD ? sizeof(u16) : max(port->unit, burst.step);
	}
	if (WARN_ON_ONCE(len & (burst.step - 1)))
		parlcd_port_fail(port, -EINVAL);

	while (len) {
		/* Some chips drop the first part of a pixel when they are deselected. */
		if (len % burst.unit == 0)
			parlcd_port_share(port);
		parlcd_port_poll(port);
		parlcd_port_address(port, port->target, rs, PARLCD_WRITING);
		if (port->error)
			return;

		burst.data = data;
		burst.len = polls || wait.ns ? burst.step : len;
		sent = parlcd_port_burst(port, burst, flags);
		if (sent < 0) {
			parlcd_port_fail(port, sent);
			return;
		}

		data += sent;
		len -= sent;
		port->traffic.writes += sent >> (burst.step - 1);
		port->traffic.wait_ns += wait.ns;

		/*
		 * The wait began at the pins, before the read-back told us, and lasts until
		 * the next strobe gets there. The pace knows the least of those two delays.
		 */
		ticks = parlcd_port_ticks(port, wait.ns);
		if (flags & PARLCD_STREAM && port->checks_owed && (len || flags & PARLCD_TRIAL))
			ticks -= min(ticks, bus->pace.lead);

		if (polls)
			parlcd_port_note_busy(port, wait, ticks);
		if (polls && !(flags & PARLCD_TRIAL))
			continue;

		port->ready_at = max(port->ready_at, bus->strobe_end + ticks);
		if (wait.ns >= PARLCD_SLEEP_NS)
			parlcd_port_sleep(port, wait.ns / NSEC_PER_USEC);
	}
}

void parlcd_port_command(struct parlcd_port *port, u8 command, struct parlcd_wait wait)
{
	unsigned long chips = port->target, left;

	/* Chips that are selected by a code must be told in turn. */
	for (left = chips; left; left &= ~port->target) {
		port->target = left & parlcd_port_group(port, __ffs(left));
		parlcd_port_write(port, &command, 1, wait, PARLCD_COMMAND);
	}
	port->target = chips;
}

/* @wait follows each byte. */
void parlcd_port_data(struct parlcd_port *port, const u8 *data, size_t len,
		      struct parlcd_wait wait)
{
	parlcd_port_write(port, data, len, wait, 0);
}

/* A 16-bit command or operand: one cycle on sixteen wires, or else the high byte first. */
void parlcd_port_word(struct parlcd_port *port, bool command, u16 word)
{
	const u8 bytes[] = { word >> BITS_PER_BYTE, word };

	parlcd_port_write(port, bytes, sizeof(bytes), PARLCD_NO_WAIT,
			  PARLCD_WORD | (command ? PARLCD_COMMAND : 0));
}

/*
 * A command to a chip whose state is unknown: one cycle with as many of its high
 * bits as there are wires, and no polling before or after.
 */
void parlcd_port_strobe(struct parlcd_port *port, u8 command, u32 wait_ns)
{
	u8 lines = port->wires < BITS_PER_BYTE ? command >> PARLCD_NIBBLE_BITS : command;

	port->busy = 0;
	parlcd_port_write(port, &lines, 1, (struct parlcd_wait){ wait_ns },
			  PARLCD_COMMAND | PARLCD_ONE_CYCLE);
}

/* Stream one byte, and ask the chip for its status just when the next would have come. */
static void parlcd_port_try_waiting(struct parlcd_port *port, const u8 *byte,
				    struct parlcd_wait wait)
{
	bool on_time;

	parlcd_port_write(port, byte, 1, wait, PARLCD_STREAM | PARLCD_TRIAL);
	parlcd_port_address(port, port->target, port->status_rs, PARLCD_READING);
	on_time = port->ready_at <= port->due_at;
	parlcd_port_poll(port);
	if (on_time && !port->overruns)
		port->punctual |= port->target;
}

/*
 * Polling is slower than waiting when a chip needs nearly all of its wait, or the
 * board's reads are dear. So poll only while that gains, or until the chip has
 * shown that it keeps to the wait. Returns how many bytes have been sent.
 */
static size_t parlcd_port_stream_polled(struct parlcd_port *port, const u8 *data, size_t len,
					struct parlcd_wait wait)
{
	bool may_try = is_power_of_2(port->target);
	size_t sent = 0;
	u64 due;

	parlcd_port_poll(port);
	due = parlcd_clock_now();
	while (sent < len && port->target & ~port->punctual && !port->error) {
		if (sent % port->unit == 0)
			parlcd_port_share(port);

		if (sent && may_try && !port->overruns && parlcd_clock_now() > due) {
			parlcd_port_try_waiting(port, data + sent++, wait);
			may_try = false;
		} else {
			parlcd_port_write(port, data + sent++, 1, wait, PARLCD_STREAM);
			parlcd_port_poll(port);
			due += parlcd_port_ticks(port, wait.ns);
		}
	}

	return sent;
}

/*
 * Whole units of data for display RAM. These may be timed by counting stores, which
 * can fail in a way that only a refresh mends, so a command's operands must go by
 * parlcd_port_data(). @wait follows each cycle.
 */
void parlcd_port_stream(struct parlcd_port *port, const u8 *data, size_t len,
			struct parlcd_wait wait)
{
	size_t sent = 0;

	parlcd_port_update_pace(port);
	if (port->polled && wait.mask)
		sent = parlcd_port_stream_polled(port, data, len, wait);
	parlcd_port_write(port, data + sent, len - sent, (struct parlcd_wait){ wait.ns },
			  PARLCD_STREAM);

	/* After a missed nibble, the chip would take any command for another. */
	if (port->wires < BITS_PER_BYTE)
		parlcd_port_prove(port, PARLCD_PACE_CHECKS);
}
