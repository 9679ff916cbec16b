// SPDX-License-Identifier: GPL-2.0-only
/* What must hold of every module in the catalogue. A new row needs no edit here. */

#include "../rig/boards.h"
#include "../rig/modules.h"

#define WHITE		0xffffff
#define LINE_ROWS	8
/* For a scroll's own commands, and the addresses of the new rows. */
#define SCROLL_WRITES	24

/* Returns the writes that the frame took. */
static unsigned long expect_frame(struct screen *screen)
{
	unsigned long writes;

	screen_sync(screen);
	screen_scribble(screen);
	writes = screen_sync(screen);
	SCREEN_EXPECT_PICTURE(screen);

	return writes;
}

static void expect_only_changes(struct screen *screen)
{
	const struct catalogue_family *family = catalogue_family(screen->glass);
	struct kunit *test = screen->test;
	unsigned long writes;

	/* By no rows, which writes the same frame again. */
	screen_scroll(screen, 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	/* The second pixel takes the chip's address elsewhere. */
	screen_set_pixel(screen, 17, 11, WHITE);
	screen_set_pixel(screen, 3, 26, WHITE);
	screen_sync(screen);
	screen_set_pixel(screen, 3, 26, 0);
	screen_sync(screen);
	screen_set_pixel(screen, 17, 11, 0);
	writes = screen_sync(screen);
	KUNIT_EXPECT_LE(test, writes, screen->glass->wires == 16 ? family->wide_pixel_writes :
								    family->pixel_writes);
	SCREEN_EXPECT_PICTURE(screen);
}

/* Twice a line's share of @frame_writes, since a panel in two halves has a new line in each. */
static void expect_hardware_scroll(struct screen *screen, unsigned long frame_writes)
{
	unsigned long most = 2 * frame_writes * LINE_ROWS / screen->var.yres + SCROLL_WRITES;
	unsigned long scrolls = screen->status->scrolls;

	screen_scroll(screen, LINE_ROWS);
	KUNIT_EXPECT_LE(screen->test, screen_sync(screen), most);
	KUNIT_EXPECT_GT(screen->test, screen->status->scrolls, scrolls);
	SCREEN_EXPECT_PICTURE(screen);
}

static void expect_pictures(struct screen *screen)
{
	unsigned long frame_writes = expect_frame(screen);

	expect_hardware_scroll(screen, frame_writes);
	expect_only_changes(screen);
}

static void expect_characters(struct screen *screen)
{
	screen_draw_cell(screen, 0, 0, font_glyph('A'), false);
	screen_draw_cell(screen, screen->glass->width - 1, screen->glass->height - 1,
			 font_glyph('Z'), false);
	SCREEN_EXPECT_PICTURE(screen);
}

static void expect_sleep(struct screen *screen)
{
	screen_blank(screen, true);
	screen_sync(screen);
	KUNIT_EXPECT_FALSE(screen->test, screen->status->on);
	KUNIT_EXPECT_FALSE(screen->test, screen->status->powered);
	screen_blank(screen, false);
	SCREEN_EXPECT_PICTURE(screen);
}

static void expect_good_shade(struct screen *screen)
{
	KUNIT_EXPECT_LE_MSG(screen->test, abs((int)screen->status->shade - MODEL_SHADE_BEST), 10,
			    "at %u mV", screen->status->drive_mv);
}

static void expect_contrast(struct screen *screen)
{
	long contrast = screen_get(screen, "contrast");

	KUNIT_EXPECT_EQ(screen->test, screen->status->contrast, contrast);
	screen_set(screen, "contrast", contrast - 1);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(screen->test, screen->status->contrast, contrast - 1);
}

static void it_works_as_bought(struct kunit *test)
{
	const struct rig_module module = rig_small(test->param_value);
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", &module, "", RIG_BCM2835 })->rig;
	struct screen *screen;

	for_each_screen(screen, rig) {
		if (screen->glass->drive_mv)
			expect_good_shade(screen);
		if (screen_is_text(screen))
			expect_characters(screen);
		else
			expect_pictures(screen);
		/* The model of a chip without a contrast register says 0. */
		if (screen->status->contrast)
			expect_contrast(screen);
		expect_sleep(screen);
	}
}

static bool has_own_directions(const struct catalogue_row *row)
{
	const struct model_config *panel = &row->panels[0];

	return panel->mirrored || panel->upside_down || panel->mirrored_chips;
}

static const void *next_with_directions(const void *row, char *description)
{
	do
		row = rig_next_row(row, description);
	while (row && !has_own_directions(row));

	return row;
}

static void mirroring_turns_the_right_picture(struct kunit *test)
{
	const struct rig_module module = rig_small(test->param_value);
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &module, "parlcd,mirror-x parlcd,mirror-y", RIG_BCM2835 });

	expect_hardware_scroll(screen, expect_frame(screen));
}

static const void *next_tft(const void *row, char *description)
{
	do
		row = rig_next_row(row, description);
	while (row && !catalogue_can_be_wide(row));

	return row;
}

static const struct rig_setup backends[] = {
	{ "the mapped bus", .bus = RIG_MMIO },
	{ "a Pi 4's registers", ON_PI4 },
	{ "a Pi 5's registers", ON_PI5 },
	{ "gpiolib", .bus = RIG_GPIO },
	{ "an expander", .bus = RIG_EXPANDER },
};

static bool is_first_of_family(const struct catalogue_row *row)
{
	const struct catalogue_row *first = catalogue;

	while (first->panels[0].chip != row->panels[0].chip)
		first++;

	return first == row;
}

/* A family's first chip takes every backend, and each other chip the one that the seed picks. */
static void a_tft_takes_either_width_on_any_backend(struct kunit *test)
{
	const struct catalogue_row *row = test->param_value;
	struct rig_module module = { .row = row->name, .glass[0] = { .width = 8, .height = 8 } };
	struct rig_setup setup;
	struct screen *screen;
	unsigned int i;

	for (i = 0; i < 2 * ARRAY_SIZE(backends); i++) {
		if (!is_first_of_family(row) &&
		    i / 2 != (rig_seed + test->param_index) % ARRAY_SIZE(backends))
			continue;

		module.glass[0].wires = i % 2 ? 16 : 8;
		setup = backends[i / 2];
		setup.module = &module;
		screen = rig_start(test, &setup);
		expect_frame(screen);
		rig_end(screen->rig);
	}
}

static void sixteen_wires_carry_only_changes(struct kunit *test)
{
	struct rig_module module = rig_small(test->param_value);

	module.glass[0].wires = 16;
	expect_pictures(rig_start(test, &(struct rig_setup){ "", &module }));
}

/* One side at a time, as a whole panel takes seconds. */
static void a_tft_has_its_size_unasked(struct kunit *test)
{
	const struct catalogue_row *row = test->param_value;
	const struct rig_module strips[] = {
		{ .row = row->name, .glass[0] = { .width = 8, .wires = 16 } },
		{ .row = row->name, .glass[0] = { .height = 8, .wires = 16 } },
	};
	struct screen *screen;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(strips); i++) {
		screen = rig_start(test, &(struct rig_setup){ "", &strips[i] });
		expect_frame(screen);
		rig_end(screen->rig);
	}
}

static struct kunit_case rows_cases[] = {
	RIG_EACH_ROW(it_works_as_bought),
	KUNIT_CASE_PARAM(mirroring_turns_the_right_picture, next_with_directions),
	KUNIT_CASE_PARAM(a_tft_takes_either_width_on_any_backend, next_tft),
	KUNIT_CASE_PARAM(sixteen_wires_carry_only_changes, next_tft),
	KUNIT_CASE_PARAM(a_tft_has_its_size_unasked, next_tft),
	{ }
};

static struct kunit_suite rows_suite = { .name = "rows", .test_cases = rows_cases };
kunit_test_suite(rows_suite);
