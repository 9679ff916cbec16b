// SPDX-License-Identifier: GPL-2.0-only
/* The planner and the scheduler: how much is sent, and when. */

#include "../rig/modules.h"

#define WHITE	0xffffff

/* All the rows of a TFT, with none to spare in RAM, but few of its columns. */
static const struct rig_module narrow_tft = { .row = "ili9341", .glass[0].width = 32 };

/* @addressing is the least that a frame needs once the chip has had one. */
static const struct budget {
	const char *name;
	const struct rig_module *module;
	unsigned int display, frame, pixel, ram, addressing;
	enum rig_bus bus;
} budgets[] = {
	{ "lc7981", &wg240128d, 0, 3845, 6, 3840, 5 },
	{ "t6963c", &ntm164m21a, 0, 2570, 5, 2560, 10 },
	{ "hm17cm4096", &tm0255akfw, 0, 40964, 6, 40960, 4 },
	{ "s6b0721", &tm0255akfw, 1, 792, 4, 768, 24 },
	{ "ks0108 128x64", &ks0108_128x64, 0, 1032, 3, 1024, 8 },
	{ "ks0108 192x64", &ks0108_192x64, 0, 1544, 3, 1536, 8 },
	{ "sed1520", &sed1520_122x32, 0, 500, 3, 488, 8, RIG_BCM2835 },
	{ "st7920 128x64", &st7920_128x64, 0, 1088, 4, 1024, 64 },
	{ "st7920 192x32", &st7920_192x32, 0, 832, 4, 768, 64 },
	{ "sed1335", &sed1335_320x240, 0, 9604, 5, 9600, 4 },
	{ "ili9341", &narrow_tft, 0, 20481, 13, 20480, 1 },
	{ "st7789", &small_st7789, 0, 2521, 13, 2520, 1 },
};

KUNIT_ARRAY_PARAM_DESC(budgets, budgets, name);

static void only_changes_are_sent(struct kunit *test)
{
	const struct budget *b = test->param_value;
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", b->module, "", b->bus })->rig;
	struct screen *screen = rig_screen(rig, b->display);
	long pixels;

	screen_fill(screen, WHITE);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->frame);
	screen_fill(screen, WHITE);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	pixels = screen_counter(screen, "pixels");
	screen_set_pixel(screen, 17, 11, 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->pixel);
	KUNIT_EXPECT_LE(test, screen_counter(screen, "pixels") - pixels, 8);

	screen_poke(screen, &(u32){ 0 }, 4, 26 * screen->fix.line_length + 80);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), b->pixel);
	SCREEN_EXPECT_PICTURE(screen);

	screen_scribble(screen);
	KUNIT_EXPECT_LE(test, screen_sync(screen), (b->ram + b->addressing) * 102 / 100);

	KUNIT_EXPECT_EQ(test, screen_counter(screen, "writes"), screen->status->writes);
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
	{ "sed1335 bridges 4", &small_sed1335, "", 8, 4, 4 + 6 },
	{ "sed1335 addresses past 5", &small_sed1335, "", 8, 5, 2 * 5 },
	{ "st7920 sends whole words", &st7920_192x32, "", 8, 1, 2 + 4 },
	{ "st7920 addresses past 2 words", &st7920_192x32, "", 8, 5, 2 * 4 },
	/* A frame leaves these at the first column, and a TFT at the first row too. */
	{ "ks0108 bridges 1", &ks0108_128x64, "", 1, 1, 1 + 3 },
	{ "ks0108 addresses past 2", &ks0108_128x64, "", 1, 2, 2 * 2 },
	{ "ks0108s share the page", &ks0108_128x64, "", 1, 63, 1 + 2 },
	{ "tft bridges 3 pixels", &small_ili9341, "", 1, 3, 1 + 10 },
	{ "tft addresses past 4", &small_ili9341, "", 1, 4, 1 + 2 + 6 + 2 },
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
	enum rig_bus bus;
} scrolls[] = {
	{ "lc7981, 4 KiB", LC7981_WITH(SZ_4K), 0, 24, 7, 24 * 30 + 9 },
	{ "lc7981, 8 KiB", LC7981_WITH(SZ_8K), 0, 48, 6, 48 * 30 + 9 },
	{ "lc7981, 64 KiB", LC7981_WITH(SZ_64K), 0, 48, 6, 48 * 30 + 9 },
	{ "t6963c, dual scan", &ntm164m21a, 0, 16, 10, 1000 },
	{ "hm17cm4096", &tm0255akfw, 0, 27, 7, 27 * 256 + 20 },
	{ "s6b0721 by pages", &tm0255akfw, 1, 8, 9, 100 },
	{ "s6b0721 by odd rows", &tm0255akfw, 1, 5, 14, 170 },
	{ "st7565 with rows out of sight", &small_st7565, 0, 7, 11, 100 },
	{ "ks0108", &ks0108_192x64, 0, 8, 9, 192 + 5 },
	{ "sed1520", &sed1520_122x32, 0, 8, 5, 122 + 5, RIG_BCM2835 },
	{ "st7920, folded", &st7920_128x64, 0, 8, 9, 8 * 34 + 1 },
	{ "st7920 192x32", &st7920_192x32, 0, 11, 7, 11 * 26 + 1 },
	{ "sed1335", &small_sed1335, 0, 13, 8, 150 },
	{ "ili9341", &small_ili9341, 0, 7, 7, 7 * 64 + 20 },
	{ "st7789 with offsets", &small_st7789, 0, 8, 6, 8 * 70 + 20 },
};

KUNIT_ARRAY_PARAM_DESC(scrolls, scrolls, name);

static void scrolls_use_the_start_address(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", c->module, "", c->bus })->rig;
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

/* Returns the writes for a new line of letters on a console of four columns. */
static unsigned long print_line(struct screen *screen)
{
	char line[] = "\r\n....";
	char *letter;

	for (letter = line + 2; *letter; letter++)
		*letter = 'a' + rig_random(screen->rig, 26);
	console_print(screen->test, line);

	return screen_sync(screen);
}

static void a_console_line_is_a_tenth_of_a_tft(struct kunit *test)
{
	/* Slow, so that no flush of its own comes in the middle of the console's redrawing. */
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &narrow_tft, "parlcd,fps=1" });
	unsigned int line;

	screen_take_console(screen);
	for (line = 0; line < 320 / 8; line++)
		print_line(screen);
	for (line = 0; line < 5; line++)
		KUNIT_EXPECT_LE(test, print_line(screen), 32 * 320 * 2 / 10);
	SCREEN_EXPECT_PICTURE(screen);
}

static const struct rig_setup consoles[] = {
	{ "an st7565 with a start line", RIG_ROW("lm6059") },
	{ "a coded ks0108", RIG_ROW("jhd19264a") },
	{ "a sed1520 with one enable", RIG_ROW("mt-12232"), .bus = RIG_BCM2835 },
	{ "dcs on 16 wires", RIG_ROW("tft8080", .width = 32, .height = 64, .wires = 16) },
	{ "ili932x", RIG_ROW("ili9325", .width = 32) },
	{ "ssd1963", RIG_ROW("ssd1963", .width = 32, .height = 64) },
	{ "ssd1306", RIG_ROW("ssd1306") },
	{ "ssd1322", RIG_ROW("ssd1322") },
};

KUNIT_ARRAY_PARAM_DESC(consoles, consoles, name);

static void a_console_line_scrolls_in_hardware(struct kunit *test)
{
	struct rig_setup setup = *(const struct rig_setup *)test->param_value;
	unsigned long frame, scrolls;
	struct screen *screen;
	unsigned int line;

	/* Slow, as above. */
	setup.properties = "parlcd,fps=1";
	screen = rig_start(test, &setup);
	screen_scribble(screen);
	frame = screen_sync(screen);

	screen_take_console(screen);
	for (line = 0; line < screen->var.yres / 8; line++)
		print_line(screen);
	scrolls = screen->status->scrolls;
	for (line = 0; line < 3; line++)
		KUNIT_EXPECT_LE(test, print_line(screen), frame * 8 / screen->var.yres + 24);
	KUNIT_EXPECT_GE(test, screen->status->scrolls - scrolls, 3);
	SCREEN_EXPECT_PICTURE(screen);
}

/* Each row is like dozens of others, of which only the nearest can be searched. */
static void stripes_scroll_too(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &narrow_tft });
	u32 *pixels = screen->rig->dots;
	unsigned int y;

	for (y = 0; y <= 320; y++)
		memset32(pixels + y * 32, y % 3 * 0x404040, 32);
	screen_write(screen, pixels, screen_size(screen), 0);
	screen_sync(screen);
	screen_write(screen, pixels + 32, screen_size(screen), 0);
	KUNIT_EXPECT_LE(test, screen_sync(screen), 2 * 32 + 14);
	SCREEN_EXPECT_PICTURE(screen);
}

/* RAM that holds the picture and no more, with nothing at any other address. */
#define BARE_RAM	64, 32, .ram_size = 256, .unmirrored = true

static const struct rig_setup unscrolled[] = {
	{ "lc7981", MODULE_OF("sanyo,lc7981", "width=64 height=32", MODEL_LC7981, BARE_RAM),
	  "parlcd,no-scroll" },
	{ "lc7981, polled", MODULE_OF("sanyo,lc7981", "width=64 height=32", MODEL_LC7981, BARE_RAM),
	  "parlcd,no-scroll parlcd,busy-poll" },
	{ "t6963c, polled", MODULE_OF("toshiba,t6963c", "width=64 height=32",
				      MODEL_T6963C, BARE_RAM),
	  "parlcd,no-scroll parlcd,busy-poll" },
	{ "sed1335, polled", MODULE_OF("epson,sed1335", "width=64 height=32",
				       MODEL_SED1335, BARE_RAM),
	  "parlcd,no-scroll parlcd,busy-poll" },
	{ "st7920", &st7920_192x32, "parlcd,no-scroll" },
	{ "ili9341", &small_ili9341, "parlcd,no-scroll" },
};

KUNIT_ARRAY_PARAM_DESC(unscrolled, unscrolled, name);

static void a_node_can_forbid_scrolling(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);

	screen_scribble(screen);
	screen_sync(screen);
	screen_scroll(screen, 8);
	SCREEN_EXPECT_PICTURE(screen);
	screen_set(screen, "refresh", 1);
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
	KUNIT_CASE(a_console_line_is_a_tenth_of_a_tft),
	RIG_CASE(a_console_line_scrolls_in_hardware, consoles),
	KUNIT_CASE(stripes_scroll_too),
	RIG_CASE(a_node_can_forbid_scrolling, unscrolled),
	KUNIT_CASE(a_moving_dot_is_no_scroll),
	KUNIT_CASE(flushes_keep_to_the_frame_rate),
	KUNIT_CASE(an_idle_display_does_nothing),
	{ }
};

static struct kunit_suite traffic_suite = { .name = "traffic", .test_cases = traffic_cases };
kunit_test_suite(traffic_suite);
