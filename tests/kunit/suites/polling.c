// SPDX-License-Identifier: GPL-2.0-only
/* Busy polling: it follows a slow chip, gains from a quick one, and gives way to waiting. */

#include "../rig/boards.h"
#include "../rig/modules.h"

#define POLLED		"parlcd,busy-poll"
/* For the one command that goes to a T6963C before it can be polled. */
#define SLOW_START	POLLED " parlcd,command-wait-ns=24000"
#define BUFFERED	.timer_khz = 19200, .latency_ns = 900

/* Above 100 percent, a chip is slower than the default waits: only polling copes. */
static const struct rig_setup slow[] = {
	{ "lc7981, registers", &small_lc7981, POLLED, RIG_BCM2835, BUFFERED, .busy_percent = 120 },
	{ "t6963c, registers", &small_t6963c, SLOW_START, RIG_BCM2835, BUFFERED,
	  .busy_percent = 120 },
	{ "lc7981, Pi 5", &small_lc7981, POLLED, ON_PI5, .busy_percent = 104 },
	{ "t6963c, Pi 5", &small_t6963c, SLOW_START, ON_PI5, .busy_percent = 110,
	  .inverted = 0x0ea5 },
	{ "hd44780, Pi 5", &wh1602a, POLLED, ON_PI5, .busy_percent = 150 },
	{ "t6963c, Zero", &small_t6963c, SLOW_START, ON_ZERO, .busy_percent = 130 },
	{ "ks0108, Pi 5", &small_ks0108, POLLED, ON_PI5, .busy_percent = 150 },
	{ "ks0108, codes", RIG_ROW("jhd19264a", .height = 16), POLLED, RIG_BCM2835, BUFFERED,
	  .busy_percent = 150 },
	{ "hd44780 on 4 wires", &wh1602a, POLLED, RIG_GPIO, BUFFERED, .busy_percent = 150 },
	{ "hd44780 on 8 wires", &wh1602a_8_wires, POLLED, RIG_EXPANDER, .busy_percent = 150 },
	{ "lc7981, mapped", &small_lc7981, POLLED, .busy_percent = 300 },
	{ "t6963c, mapped", &small_t6963c, SLOW_START, .busy_percent = 300 },
	{ "lc7981, inverters", &small_lc7981, POLLED, RIG_GPIO, .busy_percent = 150,
	  .inverted = 0x0780 },
};

KUNIT_ARRAY_PARAM_DESC(slow, slow, name);

static void it_follows_a_slow_chip(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
	screen_set(screen, "refresh", 1);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_GT(test, screen->status->reads, screen->status->ram_writes);
}

static u64 time_a_frame(struct screen *screen)
{
	u64 start = sim.now;

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);

	return sim.now - start;
}

static void it_gains_from_a_quick_chip(struct kunit *test)
{
	const struct rig_setup setup = { "", &small_lc7981, POLLED, ON_PI4, .busy_percent = 25 };

	/* 52 dots take 8 bytes, each of which would be given 11 us. */
	KUNIT_EXPECT_LT(test, time_a_frame(rig_start(test, &setup)), 8 * 32 * 11000 * 2 / 3);
}

static const struct rig_setup punctual[] = {
	{ "lc7981, Pi 3", &small_lc7981, POLLED, ON_PI3 },
	{ "lc7981, Pi 5", &small_lc7981, POLLED, ON_PI5, .busy_percent = 70 },
	{ "t6963c, Zero", &small_t6963c, POLLED, ON_ZERO, .busy_percent = 70 },
	{ "t6963c, Pi 5", &small_t6963c, POLLED, ON_PI5 },
};

KUNIT_ARRAY_PARAM_DESC(punctual, punctual, name);

static void it_stops_where_it_would_lose(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	struct model_status before = *screen->status;

	time_a_frame(screen);
	KUNIT_EXPECT_LT(test, screen->status->reads - before.reads,
			(screen->status->ram_writes - before.ram_writes) / 2);
}

static void an_rp1_is_turned_without_gpiolib(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, POLLED, ON_PI5, .busy_percent = 150 });

	sim_reset_counts();
	time_a_frame(screen);
	KUNIT_EXPECT_EQ(test, sim.counts.turns, 0);
}

static struct kunit_case polling_cases[] = {
	RIG_CASE(it_follows_a_slow_chip, slow),
	KUNIT_CASE(it_gains_from_a_quick_chip),
	RIG_CASE(it_stops_where_it_would_lose, punctual),
	KUNIT_CASE(an_rp1_is_turned_without_gpiolib),
	{ }
};

static struct kunit_suite polling_suite = { .name = "polling", .test_cases = polling_cases };
kunit_test_suite(polling_suite);
