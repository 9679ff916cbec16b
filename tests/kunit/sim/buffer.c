// SPDX-License-Identifier: GPL-2.0-only
/*
 * The write buffer between the CPU and the pins. Writes land in order, each after
 * a random delay, and a read waits for them. All of this runs under the lock.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "sim.h"

#define QUEUE_SIZE	64
#define DATA_LINES	GENMASK(7, 0)

struct posted {
	u64 lands;
	u32 levels, outputs;		/* of every pin, afterwards */
	struct sim_socket *cycle;	/* or a whole cycle on this socket's mapped bus */
	bool rs;
	u8 byte;
};

static struct posted queue[QUEUE_SIZE], newest, landed;
static unsigned int head, tail;
static u32 dice;

static u16 to_lines(u32 pins, unsigned int socket)
{
	static u16 table[2][256];
	unsigned int half, byte, line;

	for (half = 0; half < 2 && !table[1][255]; half++)
		for (byte = 0; byte < 256; byte++)
			for (line = 0; line < SIM_LINES; line++)
				if (byte << 8 * half & BIT(sim_pin(0, line)))
					table[half][byte] |= BIT(line);

	pins >>= socket * SIM_LINES;
	return table[0][pins & 0xff] | table[1][pins >> 8 & 0xff];
}

static void land(const struct posted *write)
{
	u32 changed = (write->levels ^ landed.levels) | (write->outputs ^ landed.outputs);
	struct sim_socket *socket;
	u16 driven, levels;
	unsigned int i;

	if (write->cycle)
		sim_socket_cycle(write->cycle, write->rs, write->byte);

	landed = *write;
	for (i = 0; i < SIM_SOCKETS; i++) {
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
	if (tail != head)
		sim_advance(newest.lands);
}

static void post(void)
{
	if (!sim.latency_ns) {
		land(&newest);
		return;
	}

	if (head - tail == QUEUE_SIZE)
		sim_land_all();
	dice = dice * 1664525 + 1013904223;
	newest.lands = max(newest.lands, sim.now + (dice >> 16) % sim.latency_ns);
	queue[head++ % QUEUE_SIZE] = newest;
}

void sim_post_levels(u32 mask, u32 levels)
{
	newest.levels = (newest.levels & ~mask) | (levels & mask);
	post();
}

void sim_post_outputs(u32 mask, u32 outputs)
{
	newest.outputs = (newest.outputs & ~mask) | (outputs & mask);
	post();
}

void sim_post_cycle(unsigned int socket, bool rs, u8 byte)
{
	newest.cycle = &sim.sockets[socket];
	newest.rs = rs;
	newest.byte = byte;
	post();
	newest.cycle = NULL;
}

u32 sim_posted_levels(void)
{
	return newest.levels;
}

/* Reading a data line that is an input samples the chip, which minds when that is done. */
bool sim_read_pin(unsigned int pin)
{
	struct sim_socket *socket = &sim.sockets[pin / SIM_LINES];
	u16 line = to_lines(BIT(pin), pin / SIM_LINES);

	sim_land_all();
	if (landed.outputs & BIT(pin))
		return landed.levels & BIT(pin);

	return (sim_socket_sample(socket, line & DATA_LINES) ^ socket->inverted) & line;
}

bool sim_is_data_pin(unsigned int pin)
{
	return to_lines(BIT(pin), pin / SIM_LINES) & DATA_LINES;
}
