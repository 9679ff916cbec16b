/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated board: two sockets for modules, reached through four kinds of
 * GPIO controller, a memory-mapped bus or an I2C backpack.
 *
 * Time advances only while the driver waits, or pays the costs that a test has
 * given to the registers. So a missing wait is a breach in a model however
 * slowly the emulator runs.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../../models/model.h"
#include "hooks.h"

#define SIM_SOCKETS		2
#define SIM_CHIPS		2

/* As in board.dtsi, and one above the other for each socket. */
#define SIM_BCM2835_BASE	0x0b000000
#define SIM_MMIO_BASE		0x0b100000
#define SIM_MMIO_SOCKET		0x100
#define SIM_MMIO_RS		0x10
#define SIM_RP1_RIO_BASE	0x0b210000

/* The first pin of the RP1's third bank. */
#define SIM_RP1_BANK2		34

/* A socket's lines, after DB0 to DB7. */
enum sim_line {
	SIM_RS = 8,
	SIM_STROBE,		/* E or /WR */
	SIM_READ,		/* R/W or /RD */
	SIM_CS0,
	SIM_CS1,
	SIM_RESET,
	SIM_CS2,
	SIM_STROBE2,		/* the second E */
	SIM_LINES
};

/* DB8 to DB15 are the next eight lines of the first socket. They take the second's pins. */
#define SIM_UPPER_DATA		GENMASK(SIM_LINES + 7, SIM_LINES)
#define SIM_DATA		(SIM_UPPER_DATA | GENMASK(7, 0))

/* The pins of the controller that holds everything but the bus. */
enum sim_aux {
	SIM_BACKLIGHT0,
	SIM_BACKLIGHT1,
	SIM_VDD,
	SIM_VEE,
	SIM_AUX_PINS
};

struct sim_socket {
	struct model *chips[SIM_CHIPS];
	struct model_config configs[SIM_CHIPS];
	unsigned int count;
	u32 rest;			/* the levels of the lines that nothing drives */
	u32 inverted;			/* the lines with an inverter in them */
	bool unplugged;
	unsigned int plug_after;	/* cycles on the mapped bus until that ends */
	/* Called, under the simulator's lock, after each byte that a chip takes. */
	void (*watch)(void *data, unsigned int chip);
	void *watch_data;

	unsigned int least_pulse_ns;	/* the chips miss a shorter strobe */

	u32 levels;			/* at the module */
	bool host_drives;
	bool off;			/* VDD has been switched off */
	bool withheld;			/* a strobe has begun, and may prove too short */
	u64 strobe_at;
	unsigned long missed[2];	/* strobes, by the level of RS */
	unsigned long breaches[2];	/* likewise */
	unsigned long both_selected;
	unsigned long past_breaches;	/* which the models forgot when they lost power */
};

/* What the GPIO registers cost; all but the first in nanoseconds. */
struct sim_costs {
	unsigned int store_ps;		/* the least from one store to the next, at the pins */
	unsigned int load;
	unsigned int echo;		/* a store and then a load */
	unsigned int wake;		/* of a link that has been at rest */
};

struct sim_counts {
	unsigned long accesses;		/* of any kind, by the driver */
	unsigned long register_writes;
	unsigned long register_reads;
	unsigned long bank_writes[3];
	unsigned long turns;		/* changes of a pin's direction through gpiolib */
	unsigned long transfers;	/* on the I2C bus */
	unsigned long idle_sets;	/* of a data line to the level that it had */
	unsigned long atomic;		/* accesses while unable to be preempted */
	unsigned long allocations;	/* by a task between two of its accesses */
	unsigned long split_nibbles;	/* the backpack's data changed twice for one strobe */
	u64 longest_hog_ns;		/* spinning with no offer to yield */
};

struct sim {
	struct sim_socket sockets[SIM_SOCKETS];
	struct sim_counts counts;
	u64 now;
	unsigned int latency_ns;	/* the longest that a write sits in the buffer */
	struct sim_costs costs;
	unsigned long speed_up_after;	/* counts stores down to a threefold fall in the costs */
	unsigned int interrupt_odds;	/* one access in so many is interrupted */
	int claimed;			/* GPIOs of the sockets */
	unsigned int fail_claim;	/* counts down to the claim that fails */
	unsigned int fail_after;	/* transfers to an expander that go well before... */
	unsigned int fail_transfers;	/* ...these fail */
	int fail_errno;			/* what any failure returns, if not 0; negative */
	bool expander_deaf;		/* the sleeping controller fails all but claims */
	bool held;			/* a flush is waiting in sim_hold() */
	unsigned int pause_ms;		/* the next yield clears this, and really sleeps */
	bool aux[SIM_AUX_PINS];
	unsigned long supply_faults;	/* VEE was on without VDD */
};

extern struct sim sim;

/* time.c */
void sim_lock(void);
void sim_unlock(void);
void sim_access(void);
void sim_interrupt(void);
u32 sim_random(u32 below);
void sim_advance(u64 until);
void sim_set_timer(unsigned int khz);
void sim_restart_timer(void);
void sim_reset_counts(void);
void sim_hold(bool hold);

/* wires.c */
unsigned int sim_pin(unsigned int socket, unsigned int line);
void sim_power_up(struct sim_socket *socket);
void sim_socket_set(struct sim_socket *socket, u32 levels, bool host_drives);
u32 sim_socket_sample(struct sim_socket *socket, u32 floating);
void sim_socket_cycle(struct sim_socket *socket, bool rs, u16 word);
u8 sim_socket_read(struct sim_socket *socket, bool rs);

/* buffer.c */
void sim_post_levels(u32 mask, u32 levels);
void sim_post_outputs(u32 mask, u32 outputs);
void sim_post_cycle(unsigned int socket, bool rs, u16 word);
void sim_empty_socket(unsigned int socket);
void sim_land(u64 until);
void sim_land_all(void);
u32 sim_posted_levels(void);
u32 sim_posted_outputs(void);
u32 sim_load(u32 pins);
void sim_speed_up(void);
bool sim_is_data_pin(unsigned int pin);

/* gpio.c, backpack.c */
int sim_transfer_error(int usual);
int sim_gpio_init(void);
int sim_backpack_init(void);
void sim_backpack_plug(bool plugged);
bool sim_backpack_lit(void);

#endif
