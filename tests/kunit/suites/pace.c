// SPDX-License-Identifier: GPL-2.0-only
/* Phases that are timed by counting stores: never short, or else mended. */

#include "../rig/boards.h"
#include "../rig/modules.h"

/* Stores held up at random, and an interrupt every few bytes. */
#define ROUGH	.latency_ns = 900, .interrupt_odds = 200
#define WIDE_TFT RIG_ROW("ili9341", .width = 32, .height = 40, .wires = 16)

static const char * const rows[] = { "abcdefghijklmnop", "QRSTUVWXYZ012345" };
static bool swapped;

/* Change the whole panel. */
static void draw(struct screen *screen)
{
	char text[40];

	swapped = !swapped;
	snprintf(text, sizeof(text), "\033[H%s\n%s", rows[swapped], rows[!swapped]);
	if (screen_is_text(screen))
		screen_print(screen, text);
	else
		screen_scribble(screen);
}

static void expect_drawn(struct screen *screen)
{
	char text[40];

	snprintf(text, sizeof(text), "%s|%s", rows[swapped], rows[!swapped]);
	if (screen_is_text(screen))
		screen_expect_text(screen, text);
	else
		SCREEN_EXPECT_PICTURE(screen);
}

static const struct rig_setup boards[] = {
	{ "tm0255akfw, Pi 5", &tm0255akfw, "parlcd,depth=8", ON_PI5 },
	{ "st7789, Zero", &small_st7789, ON_ZERO, ROUGH },
	{ "st7789, Pi 3", &small_st7789, ON_PI3, ROUGH },
	{ "st7789, Pi 5", &small_st7789, ON_PI5, ROUGH },
	{ "ili9341 on 16 wires, Pi 4, inverters", WIDE_TFT, ON_PI4, ROUGH, .inverted = 0xa502c3 },
	{ "ili9341 on 16 wires, Pi 5", WIDE_TFT, ON_PI5, ROUGH },
	{ "mt-12232, Pi 5", RIG_ROW("mt-12232"), ON_PI5, ROUGH },
	{ "sed1335, Pi 4", &small_sed1335, ON_PI4, ROUGH },
	{ "ks0108, Pi 5", &small_ks0108, ON_PI5, ROUGH },
	{ "sed1520, Pi 5", &small_sed1520, ON_PI5, ROUGH },
	{ "st7565, Pi 3", &small_st7565, ON_PI3, ROUGH },
	{ "lc7981, Zero", &small_lc7981, ON_ZERO, ROUGH },
	{ "lc7981, Pi 3", &small_lc7981, ON_PI3 },
	{ "lc7981, Pi 5", &small_lc7981, ON_PI5 },
	{ "t6963c, Zero", &small_t6963c, ON_ZERO },
	{ "t6963c, Pi 4", &small_t6963c, ON_PI4, ROUGH },
	{ "t6963c, Pi 5", &small_t6963c, ON_PI5, ROUGH },
	{ "t6963c, Pi 5, inverters", &small_t6963c, ON_PI5, .inverted = 0x0ea5 },
	{ "hd44780, Zero", &wh1602a, ON_ZERO, ROUGH },
	{ "hd44780, Pi 5", &wh1602a, ON_PI5, ROUGH },
};

KUNIT_ARRAY_PARAM_DESC(boards, boards, name);

/* The rig fails any test in which a model saw a short phase. */
static void no_phase_is_short(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	unsigned long bytes, cycles;

	sim_reset_counts();
	draw(screen);
	bytes = screen_sync(screen);
	expect_drawn(screen);

	/* By the clock, a cycle would take four stores and two read-backs. */
	cycles = screen->glass->wires == 4 ? 2 * bytes : bytes;
	KUNIT_EXPECT_TRUE(test, sim.counts.register_writes > 5 * cycles ||
			  sim.counts.register_reads < cycles / 2);
}

static const struct speed_up_case {
	const char *name;
	struct rig_setup setup;
	unsigned int pulse_ns;		/* what the driver gives the chip */
	bool command_rs;
} speed_ups[] = {
	{ "tm0255akfw, Pi 4", { "", &tm0255akfw, "parlcd,depth=8", ON_PI4 }, 35, true },
	{ "st7789, Pi 5", { "", &small_st7789, ON_PI5, ROUGH }, 33 },
	{ "st7565, Zero", { "", &small_st7565, ON_ZERO, ROUGH }, 220 },
	{ "st7565, Pi 3", { "", &small_st7565, ON_PI3, .interrupt_odds = 20 }, 220 },
	{ "lc7981, Zero", { "", &small_lc7981, ON_ZERO }, 450, true },
	{ "t6963c, Pi 5", { "", &small_t6963c, ON_PI5, .interrupt_odds = 20 }, 80, true },
	{ "hd44780, Pi 5", { "", &wh1602a, ON_PI5 }, 450 },
};

KUNIT_ARRAY_PARAM_DESC(speed_ups, speed_ups, name);

/* The chip misses every short strobe. One fsync() must still leave the picture right. */
static void a_speed_up_in_mid_frame_is_mended(struct kunit *test)
{
	const struct speed_up_case *c = test->param_value;
	struct rig *rig = rig_plug(test, &c->setup);
	struct sim_socket *socket = rig->socket;
	struct screen *screen = rig_screen(rig, 0);
	unsigned long stores = 0, missed = 0;
	unsigned int round;

	socket->least_pulse_ns = c->pulse_ns;
	/* Near the start, then in the frame's last few bytes. */
	for (round = 0; round < (rig->module.displays > 1 ? 1 : 2); round++) {
		sim.costs = c->setup.costs;
		rig_bind(rig);
		if (round) {
			sim_reset_counts();
			draw(screen);
			screen_sync(screen);
			stores = sim.counts.register_writes * 9 / 10;
		}

		sim.speed_up_after = round ? stores : 150;
		draw(screen);
		expect_drawn(screen);

		KUNIT_EXPECT_EQ(test, sim.speed_up_after, 0);
		KUNIT_EXPECT_GT(test, socket->missed[!c->command_rs], missed);
		missed = socket->missed[!c->command_rs];
		KUNIT_EXPECT_EQ(test, screen_counter(screen, "errors"), 0);
		model_forgive(screen->model);
		rig_unbind(rig);
	}

	KUNIT_EXPECT_EQ(test, socket->missed[c->command_rs], 0);
	KUNIT_EXPECT_EQ(test, socket->breaches[c->command_rs], 0);
}

/* Nor does the driver forget that speed when the board slows down again. */
static void a_speed_up_between_frames_costs_nothing(struct kunit *test)
{
	const struct rig_setup setup = { "", &small_st7565, "parlcd,fps=1", ON_PI3 };
	struct screen *screen = rig_start(test, &setup);
	unsigned int round;

	for (round = 0; round < 2; round++) {
		if (round)
			sim.speed_up_after = 150;
		else
			sim_speed_up();
		draw(screen);
		/* Five pages, each with three bytes of address. */
		KUNIT_EXPECT_LE(test, screen_sync(screen), 5 * (44 + 3));
		expect_drawn(screen);
		sim.costs = setup.costs;
	}
}

static struct kunit_case pace_cases[] = {
	RIG_CASE(no_phase_is_short, boards),
	RIG_CASE(a_speed_up_in_mid_frame_is_mended, speed_ups),
	KUNIT_CASE(a_speed_up_between_frames_costs_nothing),
	{ }
};

static struct kunit_suite pace_suite = { .name = "pace", .test_cases = pace_cases };
kunit_test_suite(pace_suite);
