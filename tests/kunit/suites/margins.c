// SPDX-License-Identifier: GPL-2.0-only
/* What the bus leaves to spare for jumper wires, and what that costs. */

#include "../rig/boards.h"
#include "../rig/modules.h"

/* No store takes time, so the driver cannot count them, and the timer shows 4 ns. */
#define CLOCKED		.bus = RIG_BCM2835, .timer_khz = 250000
#define STROBE(ns)	"parlcd,strobe-ns=" #ns

#define TFT		RIG_ROW("ili9341", .width = 32, .height = 40)
#define WIDE_TFT	RIG_ROW("ili9341", .width = 32, .height = 40, .wires = 16)
/* Its datasheet allows phases of 15 ns, with no slack. */
#define FAST_TFT	RIG_ROW("ili9488", .width = 32, .height = 40)

/* Returns the mean time of a write, in a frame for which the model starts its records afresh. */
static unsigned int send_a_frame(struct screen *screen)
{
	unsigned long writes;
	u64 start;

	KUNIT_EXPECT_EQ_MSG(screen->test, screen->status->breaches, 0, "%s",
			    screen->status->first_breach);
	model_forgive(screen->model);
	sim_reset_counts();
	start = sim.now;
	screen_scribble(screen);
	writes = screen_sync(screen);
	KUNIT_ASSERT_GT(screen->test, writes, 0);
	SCREEN_EXPECT_PICTURE(screen);

	return (sim.now - start) / writes;
}

static const struct phase_case {
	const char *name;
	struct rig_setup setup;
	unsigned int pulse_ns, recovery_ns;	/* the least allowed */
	unsigned int cycle_ns;			/* the most allowed on average; 0 for any */
} phases[] = {
	/*
	 * A cycle is a whole number of stores, and the gap may be one of them short of half.
	 * The Zero's coarse clock can prove only two thirds of a store's time.
	 */
	{ "a TFT, Zero", { "", TFT, ON_ZERO }, 33, 30, 155 },
	{ "a TFT, Pi 3", { "", TFT, ON_PI3 }, 33, 30, 90 },
	{ "a TFT, Pi 4", { "", TFT, ON_PI4 }, 33, 30, 85 },
	{ "a TFT, Pi 5", { "", TFT, ON_PI5 }, 33, 30, 125 },
	{ "a TFT on 16 wires, Pi 3", { "", WIDE_TFT, ON_PI3 }, 33, 30, 100 },
	{ "a TFT, clocked", { "", TFT, CLOCKED }, 33, 33 },
	{ "a TFT, gpiolib", { "", TFT, .bus = RIG_GPIO, .timer_khz = 250000 }, 33, 33 },

	{ "t6963c, Pi 3", { "", &small_t6963c, ON_PI3 }, 100, 100 },
	{ "lc7981, clocked", { "", &small_lc7981, CLOCKED }, 500, 500 },
	{ "sed1520, Pi 5", { "", &small_sed1520, ON_PI5 }, 1000, 950, 2400 },
	{ "st7920, Pi 5", { "", &small_st7920, ON_PI5 }, 980, 780 },

	{ "a faster TFT, Pi 3", { "", FAST_TFT, ON_PI3 }, 30, 30, 85 },
	{ "a faster TFT, clocked", { "", FAST_TFT, CLOCKED }, 30, 30 },
	{ "a faster TFT, let loose", { "", FAST_TFT, STROBE(2), ON_PI4 }, 15, 15, 55 },
	{ "a TFT that cannot be let loose", { "", TFT, STROBE(2), ON_PI4 }, 33, 29 },

	{ "a slower bus, Zero", { "", TFT, STROBE(100), ON_ZERO }, 100, 100, 335 },
	{ "a slower bus, Pi 5", { "", TFT, STROBE(200), ON_PI5 }, 200, 200, 490 },
};

KUNIT_ARRAY_PARAM_DESC(phases, phases, name);

static void phases_share_the_slack(struct kunit *test)
{
	const struct phase_case *c = test->param_value;
	struct screen *screen = rig_start(test, &c->setup);
	unsigned int cycle_ns = send_a_frame(screen);

	KUNIT_EXPECT_GE(test, screen->status->shortest_pulse_ns, c->pulse_ns);
	KUNIT_EXPECT_GE(test, screen->status->shortest_recovery_ns, c->recovery_ns);
	KUNIT_EXPECT_LE(test, cycle_ns, c->cycle_ns ?: UINT_MAX);
}

static void a_strobe_of_1_puts_every_phase_on_the_clock(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", TFT, STROBE(1), ON_PI4 });

	sim_speed_up();
	send_a_frame(screen);
	KUNIT_EXPECT_GE(test, sim.counts.register_reads, 2 * 2 * 32 * 40);
	KUNIT_EXPECT_GE(test, screen->status->shortest_pulse_ns, 33);
}

/* Each frame takes several slices. Pixels of three bytes come from the SSD1963. */
static const struct rig_setup slow[] = {
	{ "counted", RIG_ROW("ili9341", .width = 9, .height = 9), STROBE(9100), ON_PI5 },
	{ "clocked", TFT, STROBE(1700), RIG_BCM2835 },
	{ "gpiolib", TFT, STROBE(1700), RIG_GPIO, .timer_khz = 19200 },
	{ "mapped", TFT, STROBE(3460), RIG_MMIO, .timer_khz = 19200 },
	{ "three bytes, counted", RIG_ROW("ssd1963", .width = 16, .height = 16), STROBE(1900),
	  ON_PI5 },
	{ "three bytes, clocked", RIG_ROW("ssd1963", .width = 32, .height = 40), STROBE(1700),
	  RIG_BCM2835 },
};

KUNIT_ARRAY_PARAM_DESC(slow, slow, name);

/* The rig fails the test if a model was deselected in the middle of a pixel. */
static void a_slice_ends_soon_but_not_within_a_pixel(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	u64 start = sim.now;

	send_a_frame(screen);
	KUNIT_EXPECT_GT(test, sim.now - start, 2 * NSEC_PER_MSEC);
	KUNIT_EXPECT_LT(test, sim.counts.longest_hog_ns, NSEC_PER_MSEC);
}

static struct kunit_case margins_cases[] = {
	RIG_CASE(phases_share_the_slack, phases),
	KUNIT_CASE(a_strobe_of_1_puts_every_phase_on_the_clock),
	RIG_CASE(a_slice_ends_soon_but_not_within_a_pixel, slow),
	{ }
};

static struct kunit_suite margins_suite = { .name = "margins", .test_cases = margins_cases };
kunit_test_suite(margins_suite);
