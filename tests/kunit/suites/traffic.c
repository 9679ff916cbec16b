// SPDX-License-Identifier: GPL-2.0-only
/* The planner and the scheduler: how much is sent, and when. */

#include "../rig/rig.h"

#define WHITE	0xffffff

static const struct budget {
	const char *name;
	const struct rig_module *module;
	unsigned int display, frame, pixel, ram;
} budgets[] = {
	{ "lc7981", &wg240128d, 0, 3845, 6, 3840 },
	{ "t6963c", &ntm164m21a, 0, 2570, 5, 2560 },
	{ "hm17cm4096", &tm0255akfw, 0, 40964, 6, 40960 },
	{ "s6b0721", &tm0255akfw, 1, 792, 4, 768 },
};

KUNIT_ARRAY_PARAM_DESC(budgets, budgets, name);

static void only_changes_are_sent(struct kunit *test)
{
	const struct budget *b = test->param_value;
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", b->module })->rig;
	struct screen *screen = rig_screen(rig, b->display);
	long pixels;

	screen_fill(screen, WHITE);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->frame);
	screen_fill(screen, WHITE);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	pixels = screen_counter(screen, "pixels");
	screen_set_pixel(screen, 17, 43, 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->pixel);
	KUNIT_EXPECT_LE(test, screen_counter(screen, "pixels") - pixels, 8);

	screen_poke(screen, &(u32){ 0 }, 4, 50 * screen->fix.line_length + 80);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->pixel);
	SCREEN_EXPECT_PICTURE(screen);

	KUNIT_EXPECT_EQ(test, screen_counter(screen, "writes"), screen->status->writes);
	KUNIT_EXPECT_LE(test, screen_counter(screen, "memory"), 3 * b->ram + SZ_16K);
}

static void a_character_converts_only_its_cell(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &wg240128d });
	long pixels;

	screen_take_console(screen);
	screen_sync(screen);
	pixels = screen_counter(screen, "pixels");
	console_print(test, "x");
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen_counter(screen, "pixels") - pixels, 64);
}

/* Two dots in one row, @gap unchanged bytes apart. */
static const struct join_case {
	const char *name;
	const struct rig_module *module;
	const char *properties;
	unsigned int dots_per_byte, gap, writes;
} joins[] = {
	{ "lc7981 bridges 2", &small_lc7981, "", 8, 2, 5 + 4 },
	{ "lc7981 addresses past 3", &small_lc7981, "", 8, 3, 2 * 6 },
	{ "t6963c bridges 11", &ntm164m21a, "", 8, 11, 5 + 13 },
	{ "t6963c addresses past 12", &ntm164m21a, "", 8, 12, 2 * 5 },
	{ "slower addresses bridge more", &ntm164m21a, "parlcd,slow-wait-ns=99000", 8, 12, 5 + 14 },
	{ "st7565 bridges 3", &small_st7565, "", 1, 3, 3 + 5 },
	{ "st7565 addresses past 4", &small_st7565, "", 1, 4, 2 * 4 },
};

KUNIT_ARRAY_PARAM_DESC(joins, joins, name);

static void runs_join_when_that_is_quicker(struct kunit *test)
{
	const struct join_case *c = test->param_value;
	const struct rig_setup setup = { "", c->module, c->properties };
	struct screen *screen = rig_start(test, &setup);
	unsigned int last = (c->gap + 1) * c->dots_per_byte;
	u32 row[128] = { WHITE };

	row[last] = WHITE;
	screen_write(screen, row, (last + 1) * sizeof(u32), 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), c->writes);
	SCREEN_EXPECT_PICTURE(screen);
}

#define LC7981_WITH(bytes) (&(const struct rig_module){ \
	"winstar,wg240128d", "", 1, { { MODEL_LC7981, 240, 128, .ram_size = (bytes) } } })

/* Each goes up far enough to wrap or run out of room, and then back down past its start. */
static const struct scroll_case {
	const char *name;
	const struct rig_module *module;
	unsigned int display;
	int rows, steps;
	unsigned int most;	/* writes a step, on average */
} scrolls[] = {
	{ "lc7981, 4 KiB", LC7981_WITH(SZ_4K), 0, 24, 7, 24 * 30 + 9 },
	{ "lc7981, 8 KiB", LC7981_WITH(SZ_8K), 0, 48, 6, 48 * 30 + 9 },
	{ "lc7981, 64 KiB", LC7981_WITH(SZ_64K), 0, 48, 6, 48 * 30 + 9 },
	{ "t6963c, dual scan", &ntm164m21a, 0, 16, 10, 1000 },
	{ "hm17cm4096", &tm0255akfw, 0, 27, 7, 27 * 256 + 20 },
	{ "s6b0721 by pages", &tm0255akfw, 1, 8, 9, 100 },
	{ "s6b0721 by odd rows", &tm0255akfw, 1, 5, 14, 170 },
	{ "st7565 with rows out of sight", &small_st7565, 0, 7, 11, 100 },
};

KUNIT_ARRAY_PARAM_DESC(scrolls, scrolls, name);

static void scrolls_use_the_start_address(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", c->module })->rig;
	struct screen *screen = rig_screen(rig, c->display);
	unsigned long writes = 0;
	int i;

	screen_set_depth(screen, 8);
	screen_scribble(screen);
	screen_sync(screen);
	for (i = 0; i < 2 * c->steps + 1; i++) {
		screen_scroll(screen, i < c->steps ? c->rows : -c->rows);
		writes += screen_sync(screen);
		SCREEN_EXPECT_PICTURE(screen);
	}

	KUNIT_EXPECT_LE(test, writes / i, c->most);
	KUNIT_EXPECT_EQ(test, screen_counter(screen, "scrolls"), i);
	KUNIT_EXPECT_EQ(test, screen->status->darkenings, 0);
}

static void a_node_can_forbid_scrolling(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,no-scroll" });

	screen_scribble(screen);
	screen_sync(screen);
	screen_scroll(screen, 8);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen->status->scrolls, 0);
}

static void a_moving_dot_is_no_scroll(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });
	static const u32 rows[9 * 52] = { WHITE };

	screen_set_pixel(screen, 0, 8, WHITE);
	screen_sync(screen);
	screen_write(screen, rows, sizeof(rows), 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 2 * 6);
}

/* A slow emulator can only make fewer flushes, so this cannot fail by bad luck. */
static void flushes_keep_to_the_frame_rate(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_st7565, "parlcd,fps=5" });
	long flushes = screen_counter(screen, "flushes");
	unsigned long start = jiffies;
	unsigned int i;

	for (i = 0; time_before(jiffies, start + HZ); i++) {
		screen_set_pixel(screen, i % 44, i / 44 % 36, i & 64 ? 0 : WHITE);
		usleep_range(2000, 3000);
	}

	flushes = screen_counter(screen, "flushes") - flushes;
	KUNIT_EXPECT_LE(test, flushes, 1 + (jiffies - start) * 5 / HZ);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
}

static void an_idle_display_does_nothing(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_st7565 });

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
	msleep(200);
	sim_reset_counts();
	msleep(700);
	/* Even a flush with nothing to send would touch the chip select. */
	KUNIT_EXPECT_EQ(test, sim.counts.accesses, 0);
}

static struct kunit_case traffic_cases[] = {
	RIG_CASE(only_changes_are_sent, budgets),
	KUNIT_CASE(a_character_converts_only_its_cell),
	RIG_CASE(runs_join_when_that_is_quicker, joins),
	RIG_CASE(scrolls_use_the_start_address, scrolls),
	KUNIT_CASE(a_node_can_forbid_scrolling),
	KUNIT_CASE(a_moving_dot_is_no_scroll),
	KUNIT_CASE(flushes_keep_to_the_frame_rate),
	KUNIT_CASE(an_idle_display_does_nothing),
	{ }
};

static struct kunit_suite traffic_suite = { .name = "traffic", .test_cases = traffic_cases };
kunit_test_suite(traffic_suite);
