// SPDX-License-Identifier: GPL-2.0-only
/*
 * The write buffer between the CPU and the pins. Writes land in order, and a read
 * waits for them. The CPU pays nothing for a write until the buffer is full, so
 * writes bunch up as closely as the pins allow. All of this runs under the lock.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "sim.h"

/* Deep enough for the pins, not the delays, to set the rate. */
#define QUEUE_SIZE	256
#define DATA_LINES	GENMASK(7, 0)
#define LINK_REST_NS	32000

struct posted {
	u64 lands;
	u32 levels, outputs;		/* of every pin, afterwards */
	struct sim_socket *cycle;	/* or a whole cycle on this socket's mapped bus */
	bool rs;
	u16 word;
};

static struct posted queue[QUEUE_SIZE], newest, landed;
static unsigned int head, tail;
static u64 link_used_at, link_awake_at;

static bool is_wide(unsigned int socket)
{
	return sim.sockets[socket].configs[0].wires > BITS_PER_BYTE;
}

static u32 to_lines(u32 pins, unsigned int socket)
{
	/* For each of the first socket's three bytes of pins. */
	static u32 table[3][256];
	unsigned int part, byte, line;

	for (part = 0; part < 3 && !table[2][255]; part++)
		for (byte = 0; byte < 256; byte++)
			for (line = 0; line < SIM_LINES + BITS_PER_BYTE; line++)
				if (byte << 8 * part & BIT(sim_pin(0, line)))
					table[part][byte] |= BIT(line);

	pins >>= socket * SIM_LINES;
	return table[0][pins & 0xff] | table[1][pins >> 8 & 0xff] |
	       (is_wide(socket) ? table[2][pins >> 16 & 0xff] : 0);
}

static void land(const struct posted *write)
{
	u32 changed = (write->levels ^ landed.levels) | (write->outputs ^ landed.outputs);
	struct sim_socket *socket;
	u32 driven, levels;
	unsigned int i;

	if (write->cycle)
		sim_socket_cycle(write->cycle, write->rs, write->word);

	landed = *write;
	for (i = 0; changed && i < SIM_SOCKETS; i++) {
		if (!to_lines(changed, i))
			continue;

		socket = &sim.sockets[i];
		driven = to_lines(write->outputs, i);
		levels = to_lines(write->levels, i) ^ socket->inverted;
		sim_socket_set(socket, (levels & driven) | (socket->rest & ~driven),
			       driven & DATA_LINES);
	}
}

void sim_land(u64 until)
{
	for (; tail != head && queue[tail % QUEUE_SIZE].lands <= until; tail++) {
		sim.now = max(sim.now, queue[tail % QUEUE_SIZE].lands);
		land(&queue[tail % QUEUE_SIZE]);
	}
}

void sim_land_all(void)
{
	if (tail != head || newest.lands > sim.now)
		sim_advance(max(newest.lands, sim.now));
}

/* When an access that is made now can set off. */
static u64 use_link(void)
{
	if (sim.now > link_used_at + LINK_REST_NS)
		link_awake_at = sim.now + sim.costs.wake;
	link_used_at = sim.now;

	return max(sim.now, link_awake_at);
}

void sim_speed_up(void)
{
	sim.costs.store_ps /= 3;
	sim.costs.load /= 3;
	sim.costs.echo /= 3;
}

/* Most stores only repeat the last. They take their time, but need no place in the queue. */
static void post(bool has_effect)
{
	/* How far past newest.lands the last store really lands. */
	static unsigned int late_ps;
	u64 arrives, depth_ns = QUEUE_SIZE * sim.costs.store_ps / PSEC_PER_NSEC;

	if (!sim.latency_ns && !sim.costs.store_ps) {
		land(&newest);
		return;
	}

	if (sim.costs.store_ps && newest.lands > sim.now + depth_ns + sim.costs.echo)
		sim_advance(newest.lands - depth_ns - sim.costs.echo);
	if (head - tail == QUEUE_SIZE && sim.costs.store_ps)
		sim_advance(queue[tail % QUEUE_SIZE].lands);
	else if (head - tail == QUEUE_SIZE)
		land(&queue[tail++ % QUEUE_SIZE]);

	arrives = use_link() + sim.costs.echo - sim.costs.load;
	if (sim.latency_ns)
		arrives += sim_random(sim.latency_ns);

	late_ps += sim.costs.store_ps;
	newest.lands += late_ps / PSEC_PER_NSEC;
	late_ps %= PSEC_PER_NSEC;
	if (arrives > newest.lands) {
		newest.lands = arrives;
		late_ps = 0;
	}
	if (has_effect)
		queue[head++ % QUEUE_SIZE] = newest;
}

void sim_post_levels(u32 mask, u32 levels)
{
	u32 changed = (newest.levels ^ levels) & mask;

	newest.levels ^= changed;
	post(changed);
}

void sim_post_outputs(u32 mask, u32 outputs)
{
	u32 changed = (newest.outputs ^ outputs) & mask;

	newest.outputs ^= changed;
	post(changed);
}

/* Take the module out, and leave the socket's pins as inputs. */
void sim_empty_socket(unsigned int socket)
{
	u32 pins = GENMASK(SIM_LINES - 1, 0) << socket * SIM_LINES;

	if (is_wide(socket))
		pins |= SIM_UPPER_DATA;
	sim.sockets[socket] = (struct sim_socket){};
	sim_post_outputs(pins, 0);
	sim_land_all();
}

void sim_post_cycle(unsigned int socket, bool rs, u16 word)
{
	newest.cycle = &sim.sockets[socket];
	newest.rs = rs;
	newest.word = word;
	post(true);
	newest.cycle = NULL;
}

u32 sim_posted_levels(void)
{
	return newest.levels;
}

u32 sim_posted_outputs(void)
{
	return newest.outputs;
}

/* Reading a data line that is an input samples the chip, which minds when that is done. */
static u32 read_inputs(u32 pins, unsigned int i)
{
	struct sim_socket *socket = &sim.sockets[i];
	u32 lines = to_lines(pins, i);
	unsigned int line;
	u32 levels = 0;

	lines &= sim_socket_sample(socket, lines & DATA_LINES) ^ socket->inverted;
	for (line = 0; lines; line++, lines >>= 1)
		levels |= (lines & 1U) << sim_pin(i, line);

	return levels;
}

/* Returns the levels of @pins, half-way through the load. */
u32 sim_load(u32 pins)
{
	u64 start = use_link();
	unsigned int i;
	u32 levels;

	sim_land_all();
	sim_advance(max(start, sim.now) + sim.costs.load / 2);
	levels = landed.levels & landed.outputs & pins;
	for (i = 0; pins & ~landed.outputs && i < SIM_SOCKETS; i++)
		levels |= read_inputs(pins & ~landed.outputs, i);
	sim_advance(sim.now + sim.costs.load - sim.costs.load / 2);

	return levels;
}

bool sim_is_data_pin(unsigned int pin)
{
	return to_lines(BIT(pin), is_wide(0) ? 0 : pin / SIM_LINES) & SIM_DATA;
}
