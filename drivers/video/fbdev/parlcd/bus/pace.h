/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Timing the pins more finely than the clock can, and without reading them back.
 *
 * A GPIO block is the slowest stage on a store's way. It takes stores in order, and
 * no faster for their having bunched up in a buffer. So repeating a store makes
 * a phase of known least length, which an interrupt or a sleeping link only stretches.
 *
 * The count rests on a store's measured cost, which falls when the board's clocks rise.
 * So data sent this way may have gone too fast, until parlcd_pace_check() has passed.
 */
#ifndef _PARLCD_PACE_H
#define _PARLCD_PACE_H

#include <linux/io.h>
#include <linux/math.h>
#include <linux/time64.h>

#include "clock.h"

/* A FIQ or another bus master can slow one check down enough to pass it wrongly. */
#define PARLCD_PACE_CHECKS	2

struct parlcd_pace {
	void __iomem *set;	/* a register in which zero changes nothing */
	void __iomem *echo;	/* one of the same block, to read */
	u32 echo_ticks;		/* the shortest reading of a store and a read-back */

	/* The board has never been seen to beat these. */
	u32 store_ps;		/* from one store to the next; 0 if there is no counting */
	u32 lead;		/* ticks for a store's way to the pins and a load's way back */
};

static __always_inline void parlcd_pace_repeat(u32 value, void __iomem *reg, u32 stores)
{
	do {
		writel_relaxed(value, reg);
	} while (--stores);
}

/* How many stores take @ns at least. */
static inline int parlcd_pace_stores(const struct parlcd_pace *pace, u32 ns)
{
	return DIV_ROUND_UP(ns * (u32)PSEC_PER_NSEC, pace->store_ps);
}

void parlcd_pace_init(struct parlcd_pace *pace, const struct parlcd_clock *clock);
bool parlcd_pace_check(struct parlcd_pace *pace, const struct parlcd_clock *clock);

#endif
