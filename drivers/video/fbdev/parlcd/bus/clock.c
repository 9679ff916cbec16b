// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the clock's rate and resolution.
 */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "clock.h"

#define PARLCD_CLOCK_SAMPLES	16

/* The least advance seen. A slow reader only overestimates it, which is safe. */
static u32 parlcd_clock_measure_step(void)
{
	u64 step = U32_MAX;
	int i;

	for (i = 0; i < PARLCD_CLOCK_SAMPLES; i++) {
		u64 before = parlcd_clock_now();
		u64 after;

		while ((after = parlcd_clock_now()) == before)
			cpu_relax();
		step = min(step, after - before);
	}

	return step;
}

void parlcd_clock_init(struct parlcd_clock *clock)
{
	/* On arm64 a delay loop is one tick of the counter. */
	clock->hz = IS_ENABLED(CONFIG_ARM64) ? (loops_per_jiffy + 1) * HZ : NSEC_PER_SEC;
	clock->ticks_per_ns = DIV_ROUND_UP_ULL((u64)clock->hz << PARLCD_CLOCK_SHIFT, NSEC_PER_SEC);
	clock->step = parlcd_clock_measure_step();
}

u64 parlcd_clock_ns(const struct parlcd_clock *clock, u64 ticks)
{
	return mul_u64_u32_div(ticks, NSEC_PER_SEC, clock->hz);
}
