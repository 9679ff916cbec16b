// SPDX-License-Identifier: GPL-2.0-only
/* From a socket's lines to the models in it. All of this runs under the lock. */

#include <linux/bits.h>

#include "sim.h"

/* Out of order, since the driver must take any pins. */
unsigned int sim_pin(unsigned int socket, unsigned int line)
{
	if (line >= SIM_LINES)
		return SIM_LINES + (line * 3 + 1) % BITS_PER_BYTE;

	return socket * SIM_LINES + (line * 7 + 3) % SIM_LINES;
}

static bool connected(const struct sim_socket *socket)
{
	return !socket->unplugged && !socket->off;
}

/* A bit for each of a model's chips that the select lines pick. */
static unsigned int selected(const struct sim_socket *socket, unsigned int model)
{
	unsigned int levels = (socket->levels >> (SIM_CS0 + model) & 1) |
			      (socket->levels >> SIM_CS1 & 1) << 1 |
			      (socket->levels >> SIM_CS2 & 1) << 2;

	return connected(socket) ? model_decode_selects(socket->chips[model], levels) : 0;
}

/* Show the models the levels, as from @when. */
static void present(struct sim_socket *socket, u64 when)
{
	u32 levels = socket->levels;
	struct model_pins pins = {
		.data = (u8)levels | (levels & SIM_UPPER_DATA) >> (SIM_LINES - BITS_PER_BYTE),
		.host_drives = socket->host_drives,
		.rs = levels & BIT(SIM_RS),
		.e = levels & BIT(SIM_STROBE),
		.e2 = levels & BIT(SIM_STROBE2),
		.wr = levels & BIT(SIM_STROBE),
		.rw = levels & BIT(SIM_READ),
		.rd = levels & BIT(SIM_READ),
		.cs2 = levels & BIT(SIM_CS1),
		.cs3 = levels & BIT(SIM_CS2),
		.reset = levels & BIT(SIM_RESET),
	};
	const struct model_status *status;
	unsigned long writes, breaches;
	unsigned int i;

	for (i = 0; i < socket->count && connected(socket); i++) {
		status = model_status(socket->chips[i]);
		writes = status->writes;
		breaches = status->breaches;

		pins.cs = levels & BIT(SIM_CS0 + i);
		model_set_pins(socket->chips[i], when, &pins);

		socket->breaches[pins.rs] += status->breaches - breaches;
		if (socket->watch && status->writes != writes)
			socket->watch(socket->watch_data, i);
	}
}

void sim_power_up(struct sim_socket *socket)
{
	unsigned int i;

	for (i = 0; i < socket->count; i++) {
		socket->past_breaches += model_status(socket->chips[i])->breaches;
		socket->configs[i].seed++;
		model_init(socket->chips[i], &socket->configs[i], sim.now);
	}

	if (socket->off) {
		socket->off = false;
		present(socket, sim.now);
	}
}

/*
 * A model reports a short strobe but obeys it, which a chip might not. So with
 * least_pulse_ns, the models see a strobe begin only once it has proved long enough.
 */
void sim_socket_set(struct sim_socket *socket, u32 levels, bool host_drives)
{
	bool edge = (levels ^ socket->levels) & BIT(SIM_STROBE);
	bool active = (levels ^ socket->rest) & BIT(SIM_STROBE);

	if (socket->withheld && edge && sim.now - socket->strobe_at < socket->least_pulse_ns)
		socket->missed[levels >> SIM_RS & 1]++;
	else if (socket->withheld)
		present(socket, socket->strobe_at);

	socket->levels = levels;
	socket->host_drives = host_drives;
	socket->both_selected += socket->count > 1 && selected(socket, 0) && selected(socket, 1);
	socket->withheld = socket->least_pulse_ns && edge && active;
	socket->strobe_at = sim.now;
	if (!socket->withheld)
		present(socket, sim.now);
}

/* The lines' levels, with those of the data lines in @floating taken from the chips. */
u32 sim_socket_sample(struct sim_socket *socket, u32 floating)
{
	unsigned int i;
	int byte;

	for (i = 0; floating && i < socket->count && connected(socket); i++) {
		byte = model_sample(socket->chips[i], sim.now);
		if (byte >= 0)
			return (socket->levels & ~floating) | (byte & floating);
	}

	return socket->levels;
}

/* Returns whether a cycle on the mapped bus reaches the model at all. */
static bool address(struct sim_socket *socket, unsigned int model)
{
	unsigned int chips = selected(socket, model);

	if (chips)
		model_select(socket->chips[model], chips);

	return chips;
}

void sim_socket_cycle(struct sim_socket *socket, bool rs, u16 word)
{
	unsigned int i;

	for (i = 0; i < socket->count; i++) {
		if (!address(socket, i))
			continue;

		model_write(socket->chips[i], sim.now, rs, word);
		if (socket->watch)
			socket->watch(socket->watch_data, i);
	}

	if (socket->plug_after && !--socket->plug_after)
		socket->unplugged = false;
}

u8 sim_socket_read(struct sim_socket *socket, bool rs)
{
	return address(socket, 0) ? model_read(socket->chips[0], sim.now, rs) : socket->rest;
}
