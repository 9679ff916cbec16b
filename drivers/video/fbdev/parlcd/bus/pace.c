// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measuring what a store costs.
 *
 * The measured costs only ever fall. Once the board has been seen at its full speed,
 * no phase can be too short again, at the price of longer ones when the board idles.
 */

#include <linux/irqflags.h>
#include <linux/minmax.h>

#include "pace.h"

/* A check times a run of stores this long: a few steps of the coarsest clock. */
#define PARLCD_PACE_SHORT_NS	6000
/* New costs must also hold over this long, of which a delay in buffers is a tiny part. */
#define PARLCD_PACE_LONG_NS	96000
/* How many short and long samples in a row must confirm new costs. */
#define PARLCD_PACE_SHORT_RUN	16
#define PARLCD_PACE_LONG_RUN	3

/* The search for a store's cost starts at the first, and gives up below the second. */
#define PARLCD_PACE_MAX_PS	250000
#define PARLCD_PACE_MIN_PS	1000
/* The costs in use stay below the measurements by one part in this many. */
#define PARLCD_PACE_STORE_SLACK	64
#define PARLCD_PACE_LEAD_SLACK	8

/* Ticks until @stores have landed. An interrupt would make them seem slower. */
static u32 parlcd_pace_time(const struct parlcd_pace *pace, u32 stores)
{
	unsigned long flags;
	u64 start, end;

	local_irq_save(flags);
	/* Wake the link, and empty the buffers. */
	readl(pace->echo);
	start = parlcd_clock_now();
	parlcd_pace_repeat(0, pace->set, stores);
	readl(pace->echo);
	end = parlcd_clock_now();
	local_irq_restore(flags);

	return end - start;
}

/* Time the stores that should take @ns. If the board beats a cost, lower it and return false. */
static bool parlcd_pace_sample(struct parlcd_pace *pace, const struct parlcd_clock *clock, u32 ns)
{
	u32 stores = ns * (u32)PSEC_PER_NSEC / pace->store_ps;
	u32 round_trip, needed, took;

	pace->echo_ticks = min(pace->echo_ticks, parlcd_pace_time(pace, 1));
	round_trip = max(pace->echo_ticks, clock->step) - clock->step;
	if (round_trip < pace->lead) {
		pace->lead = round_trip - round_trip / PARLCD_PACE_LEAD_SLACK;
		return false;
	}

	needed = pace->echo_ticks + clock->step + parlcd_clock_ticks(clock, ns);
	took = parlcd_pace_time(pace, 1 + stores);
	if (took >= needed)
		return true;

	if (took + clock->step <= needed / 2)
		pace->store_ps /= 2;
	else
		pace->store_ps -= pace->store_ps / PARLCD_PACE_STORE_SLACK;
	if (pace->store_ps < PARLCD_PACE_MIN_PS)
		pace->store_ps = 0;

	return false;
}

static void parlcd_pace_lower(struct parlcd_pace *pace, const struct parlcd_clock *clock, u32 ns,
			      unsigned int run)
{
	unsigned int passed = 0;

	while (passed < run && pace->store_ps)
		passed = parlcd_pace_sample(pace, clock, ns) ? passed + 1 : 0;
}

static void parlcd_pace_settle(struct parlcd_pace *pace, const struct parlcd_clock *clock)
{
	parlcd_pace_lower(pace, clock, PARLCD_PACE_SHORT_NS, PARLCD_PACE_SHORT_RUN);
	parlcd_pace_lower(pace, clock, PARLCD_PACE_LONG_NS, PARLCD_PACE_LONG_RUN);
	pace->store_ps -= pace->store_ps / PARLCD_PACE_STORE_SLACK;
}

/* Returns whether the costs still hold, having found new ones if they do not. */
bool parlcd_pace_check(struct parlcd_pace *pace, const struct parlcd_clock *clock)
{
	if (!pace->store_ps || parlcd_pace_sample(pace, clock, PARLCD_PACE_SHORT_NS))
		return true;

	parlcd_pace_settle(pace, clock);
	return false;
}

/* The backend has filled in @pace->set and @pace->echo. */
void parlcd_pace_init(struct parlcd_pace *pace, const struct parlcd_clock *clock)
{
	pace->echo_ticks = U32_MAX;
	pace->store_ps = PARLCD_PACE_MAX_PS;
	pace->lead = U32_MAX;
	parlcd_pace_settle(pace, clock);
}
