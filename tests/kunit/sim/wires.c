// SPDX-License-Identifier: GPL-2.0-only
/* From a socket's lines to the models in it. All of this runs under the lock. */

#include <linux/bits.h>

#include "sim.h"

/* Out of order, since the driver must take any pins. */
unsigned int sim_pin(unsigned int socket, unsigned int line)
{
	return socket * SIM_LINES + (line * 7 + 3) % SIM_LINES;
}

void sim_power_up(struct sim_socket *socket)
{
	unsigned int i;

	for (i = 0; i < socket->count; i++) {
		socket->past_breaches += model_status(socket->chips[i])->breaches;
		socket->configs[i].seed++;
		model_init(socket->chips[i], &socket->configs[i], sim.now);
	}
}

static bool selected(const struct sim_socket *socket, unsigned int chip)
{
	return !socket->unplugged && !(socket->levels & BIT(SIM_CS0 + chip));
}

static void tell(struct sim_socket *socket, unsigned int chip, unsigned long writes_before)
{
	if (model_status(socket->chips[chip])->writes != writes_before)
		socket->watch(socket->watch_data, chip);
}

void sim_socket_set(struct sim_socket *socket, u16 levels, bool host_drives)
{
	struct model_pins pins = {
		.data = levels,
		.host_drives = host_drives,
		.rs = levels & BIT(SIM_RS),
		.e = levels & BIT(SIM_STROBE),
		.wr = levels & BIT(SIM_STROBE),
		.rw = levels & BIT(SIM_READ),
		.rd = levels & BIT(SIM_READ),
		.reset = levels & BIT(SIM_RESET),
	};
	unsigned long writes = 0;
	unsigned int i;

	socket->levels = levels;
	socket->both_selected += socket->count > 1 && selected(socket, 0) && selected(socket, 1);

	for (i = 0; i < socket->count && !socket->unplugged; i++) {
		if (socket->watch)
			writes = model_status(socket->chips[i])->writes;
		pins.cs = !selected(socket, i);
		model_set_pins(socket->chips[i], sim.now, &pins);
		if (socket->watch)
			tell(socket, i, writes);
	}
}

/* The lines' levels, with those of the data lines in @floating taken from the chips. */
u16 sim_socket_sample(struct sim_socket *socket, u16 floating)
{
	unsigned int i;
	int byte;

	for (i = 0; floating && i < socket->count && !socket->unplugged; i++) {
		byte = model_sample(socket->chips[i], sim.now);
		if (byte >= 0)
			return (socket->levels & ~floating) | (byte & floating);
	}

	return socket->levels;
}

void sim_socket_cycle(struct sim_socket *socket, bool rs, u8 byte)
{
	unsigned int i;

	for (i = 0; i < socket->count; i++) {
		if (!selected(socket, i))
			continue;

		model_write(socket->chips[i], sim.now, rs, byte);
		if (socket->watch)
			socket->watch(socket->watch_data, i);
	}

	if (socket->plug_after && !--socket->plug_after)
		socket->unplugged = false;
}

u8 sim_socket_read(struct sim_socket *socket, bool rs)
{
	return selected(socket, 0) ? model_read(socket->chips[0], sim.now, rs) : socket->rest;
}
