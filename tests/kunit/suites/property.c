// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random mixes of everything, for every controller, rotation and depth. Each must
 * end with the glass as expect.c works it out, and with no breach.
 */

#include "../rig/modules.h"
#include "../rig/buffers.h"

/*
 * The shares of the operations. Large frames get fewer. A mix with no module takes one of
 * the @family's rows in the catalogue, which the seed chooses.
 */
static const struct mix {
	const char *name;
	const struct rig_module *module;
	const char *properties;
	unsigned int percent;
	enum rig_bus bus;
	enum model_chip family;
	unsigned int wires;
} mixes[] = {
	{ "lc7981, 0", &small_lc7981, "", 3, RIG_BCM2835 },
	{ "lc7981, 90", &small_lc7981, "rotation=90", 3 },
	{ "lc7981, 180", &small_lc7981, "rotation=180 parlcd,mirror-x", 3 },
	{ "lc7981, 270", &small_lc7981, "rotation=270", 3 },
	{ "t6963c, 0", &small_t6963c, "", 3 },
	{ "t6963c, 90", &small_t6963c, "rotation=90 parlcd,mirror-y", 3 },
	{ "t6963c, 180", &small_t6963c, "rotation=180", 3, RIG_BCM2835 },
	{ "t6963c, 270, 6 dots", &(const struct rig_module){
		"toshiba,t6963c", "width=50 height=32 parlcd,font-width=6 parlcd,ram-size=1024", 1,
		{ { MODEL_T6963C, 50, 32, .ram_size = 1024, .font_width = 6 } } },
	  "rotation=270", 3 },
	{ "s6b0721, 0", &small_st7565, "", 3 },
	{ "s6b0721, 90", &small_st7565, "rotation=90", 3, RIG_BCM2835 },
	{ "s6b0721, 180", &small_st7565, "rotation=180", 3 },
	{ "s6b0721, 270", &small_st7565, "rotation=270 parlcd,mirror-x", 3 },
	{ "any s6b0721", NULL, "", 2, RIG_BCM2835, MODEL_S6B0721 },
	{ "hm17cm4096, 0", &tm0255akfw, "", 1 },
	{ "hm17cm4096, 90", &tm0255akfw, "rotation=90", 1 },
	{ "hm17cm4096, 180", &tm0255akfw, "rotation=180", 1 },
	{ "hm17cm4096, 270", &tm0255akfw, "rotation=270", 1 },
	{ "ks0108, 0", &small_ks0108, "", 3 },
	{ "ks0108, 90", &small_ks0108, "rotation=90", 2, RIG_BCM2835 },
	{ "ks0108, coded", RIG_ROW("ks0108-256", .height = 32), "", 1 },
	{ "sed1520, 0", &small_sed1520, "", 3, RIG_BCM2835 },
	{ "sed1520, 180", &small_sed1520, "rotation=180", 2, RIG_BCM2835 },
	{ "sed1520, one enable", RIG_ROW("mt-12232"), "", 2, RIG_BCM2835 },
	{ "st7920, folded", &st7920_128x64, "", 1 },
	{ "st7920, 270, 4 wires", &small_st7920, "rotation=270", 2, RIG_BCM2835 },
	{ "sed1335, 0", &small_sed1335, "", 3 },
	{ "sed1335, 90", &small_sed1335, "rotation=90", 2 },
	{ "any dcs, 0", NULL, "", 2, RIG_MMIO, MODEL_DCS },
	{ "any dcs, 90, 16 wires", NULL, "rotation=90", 2, RIG_BCM2835, MODEL_DCS, 16 },
	{ "dcs with offsets, 180", &small_st7789, "rotation=180", 2 },
	{ "any ili932x, 0", NULL, "", 2, RIG_MMIO, MODEL_ILI932X },
	{ "any ili932x, 270, 16 wires", NULL, "rotation=270", 2, RIG_BCM2835, MODEL_ILI932X, 16 },
	{ "any ssd1963, 90", NULL, "rotation=90", 2, RIG_BCM2835, MODEL_SSD1963 },
	{ "any ssd1963, 0, 16 wires", NULL, "", 2, RIG_MMIO, MODEL_SSD1963, 16 },
	{ "any ssd1306, 0", NULL, "", 2, RIG_MMIO, MODEL_SSD1306 },
	{ "any ssd1306, 90", NULL, "rotation=90", 2, RIG_BCM2835, MODEL_SSD1306 },
	{ "ssd1322, 0", RIG_ROW("ssd1322", .width = 48), "", 2 },
	{ "ssd1322, 270", RIG_ROW("ssd1322", .width = 48), "rotation=270", 2, RIG_BCM2835 },
	{ "hd44780, 4 wires", &wh1602a, "", 6, RIG_BCM2835 },
	{ "hd44780, 8 wires", &wh1602a_8_wires, "", 5 },
};

KUNIT_ARRAY_PARAM_DESC(mixes, mixes, name);

static const unsigned int depths[] = { 32, 16, 8, 1 };

/* Whole cells on a character display: part of a glyph might pass for one with a cursor. */
static void draw(struct screen *screen, bool mapped)
{
	struct rig *rig = screen->rig;
	size_t size = screen->fix.line_length * screen->var.yres_virtual;
	size_t offset = rig_random(rig, size);
	size_t len = 1 + rig_random(rig, min(size - offset, 1UL << rig_random(rig, 13)));
	u64 dots = (1 + rig_random(rig, 12)) * 0x9e3779b97f4a7c15ULL;

	if (screen_is_text(screen)) {
		screen_draw_cell(screen, rig_random(rig, 16), rig_random(rig, 2),
				 rig_random(rig, 2) ? dots : font_glyph('A' + rig_random(rig, 26)),
				 mapped);
		return;
	}

	prandom_bytes_state(&rig->random, rig->buffer, len);
	if (mapped)
		screen_poke(screen, rig->buffer, len, offset);
	else
		screen_write(screen, rig->buffer, len, offset);
}

static void type(struct screen *screen)
{
	static const char * const pieces[] = {
		"word", "A longer line of text", "\r\n", "\r\n", "\b", "\033[H", "\033[K", "\033M",
		/* The rest would give a character display reversed cells. */
		"\033[7m", "\033[0m", "\033[32m", "\033[44m", "\033[2J", "\033[L",
	};

	console_print(screen->test, pieces[rig_random(screen->rig, screen_is_text(screen) ?
						      8 : ARRAY_SIZE(pieces))]);
}

static void scroll(struct screen *screen)
{
	int rows = screen_is_text(screen) ? 8 : 1 + rig_random(screen->rig, 12);

	screen_scroll(screen, rig_random(screen->rig, 4) ? rows : -rows);
}

static void flip(struct screen *screen)
{
	if (screen->var.yres_virtual > screen->var.yres)
		screen_flip(screen);
}

/* On character glass the console is another front end, so draw something that changes nothing. */
static void take_the_glass(struct screen *screen)
{
	u8 byte;

	KUNIT_ASSERT_EQ(screen->test,
			file_read(screen->rig, screen->fd, &byte, 1, screen_shown(screen)), 1);
	screen_write(screen, &byte, 1, screen_shown(screen));
}

static void check(struct screen *screen)
{
	/* An unblanked console returns to the first buffer. */
	screen_blank(screen, false);
	screen_read_mode(screen);
	if (screen_is_text(screen))
		take_the_glass(screen);
	if (rig_random(screen->rig, 8))
		screen_sync(screen);
	else
		KUNIT_ASSERT_EQ(screen->test, screen_wait_vsync(screen), 0);
	KUNIT_ASSERT_TRUE(screen->test, screen_matches(screen));
}

static void operate(struct screen *screen)
{
	struct rig *rig = screen->rig;
	unsigned int roll = rig_random(rig, 100);

	if (roll < 30)
		draw(screen, false);
	else if (roll < 55)
		draw(screen, true);
	else if (roll < 75)
		type(screen);
	else if (roll < 87)
		scroll(screen);
	else if (roll < 92)
		flip(screen);
	else if (roll < 96)
		screen_blank(screen, roll % 2);
	else if (roll < 97)
		screen_set_depth(screen, depths[rig_random(rig, ARRAY_SIZE(depths))]);
	else if (roll < 98 || screen_is_text(screen))
		screen_set(screen, "refresh", 1);
	else
		screen_set(screen, roll % 2 ? "invert" : "dither", rig_random(rig, 2));
}

static struct rig_module choose_module(const struct mix *mix, unsigned int choice)
{
	const struct catalogue_row *row;
	struct rig_module module = { };
	unsigned int count = 0;

	if (mix->module)
		return *mix->module;

	for (row = catalogue; row->name; row++)
		count += row->panels[0].chip == mix->family;
	choice %= count;
	for (row = catalogue; row->name; row++)
		if (row->panels[0].chip == mix->family && !choice--)
			module = rig_small(row);
	module.glass[0].wires = mix->wires;

	return module;
}

static void the_glass_ends_up_right(struct kunit *test)
{
	const struct mix *mix = test->param_value;
	const struct rig_module module = choose_module(mix, rig_seed + test->param_index);
	struct screen *screen = rig_start(test, &(struct rig_setup){
		mix->name, &module, mix->properties, mix->bus });
	unsigned int each = DIV_ROUND_UP(rig_operations * mix->percent, 100 * ARRAY_SIZE(depths));
	unsigned int depth, i, roll;

	screen_take_console(screen);
	for (depth = 0; depth < ARRAY_SIZE(depths); depth++) {
		screen_set_buffers(screen, 1 + (depth + test->param_index) % 2);
		screen_set_depth(screen, depths[depth]);
		for (i = 0; i < each; i++) {
			operate(screen);

			/* The flush also runs by itself, in the middle of these. */
			roll = rig_random(screen->rig, 16);
			if (roll < 2)
				check(screen);
			else if (roll < 4)
				screen_sync(screen);
		}
		check(screen);
	}
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE_PARAM_ATTR(the_glass_ends_up_right, mixes_gen_params, { KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite property_suite = { .name = "property", .test_cases = property_cases };
kunit_test_suite(property_suite);
