// SPDX-License-Identifier: GPL-2.0-only
/* From pixels to dots: sizes, rotation, depths, thresholds and the console's colours. */

#include "../rig/modules.h"

#define WHITE	0xffffff

static const struct rig_setup sizes[] = {
	{ "lc7981 160x80", MODULE_OF("sanyo,lc7981", "width=160 height=80",
				     MODEL_LC7981, 160, 80) },
	{ "hd61830 100x33", MODULE_OF("hit,hd61830", "width=100 height=33",
				      MODEL_LC7981, 100, 33) },
	{ "wg240128d at 1/64 duty", &wg240128d, "parlcd,duty=64" },
	{ "tlx-1013", MODULE_OF("toshiba,tlx-1013", "",
				MODEL_T6963C, 160, 128, .dual_scan = true) },
	{ "t6963c 240x128", MODULE_OF("toshiba,t6963c", "width=240 height=128",
				      MODEL_T6963C, 240, 128) },
	{ "t6963c 240x64", MODULE_OF("toshiba,t6963c", "width=240 height=64",
				     MODEL_T6963C, 240, 64) },
	{ "t6963c 128x64, 6 dots a byte",
	  MODULE_OF("toshiba,t6963c", "width=128 height=64 parlcd,font-width=6",
		    MODEL_T6963C, 128, 64, .font_width = 6) },
	{ "st7565 128x64 at column 4",
	  MODULE_OF("sitronix,st7565", "width=128 height=64 parlcd,column-offset=4",
		    MODEL_S6B0721, 128, 64, .column_offset = 4) },
	{ "st7565 128x64 at column 4, mirrored",
	  MODULE_OF("sitronix,st7565", "width=128 height=64 parlcd,column-offset=4",
		    MODEL_S6B0721, 128, 64, .column_offset = 4),
	  "parlcd,mirror-x parlcd,mirror-y" },
	{ "s6b0721 132x64", MODULE_OF("samsung,s6b0721", "width=132 height=64",
				      MODEL_S6B0721, 132, 64) },
	{ "tm0255akfw with offsets",
	  &(const struct rig_module){ "tianma,tm0255akfw", "", 2, {
		{ MODEL_HM17CM4096, 128, 160, .row_offset = 2 },
		{ MODEL_S6B0721, 96, 64, .column_offset = 18 } } },
	  "parlcd,row-offset=2 parlcd,bgr sub/parlcd,column-offset=18 sub/rotation=90" },
	{ "hd61830 16x160 as two halves",
	  MODULE_OF("hit,hd61830", "width=16 height=160 parlcd,duty=80", MODEL_LC7981, 16, 160) },
	{ "ks0108 64x64", MODULE_OF("samsung,ks0108", "width=64 height=64", MODEL_KS0108, 64, 64) },
	{ "ks0108 128x64, selects high", &ks0108_128x64, "rotation=90", RIG_BCM2835 },
	{ "ks0108 192x64, selects low", &ks0108_192x64, .bus = RIG_GPIO },
	{ "sed1520 122x32", &sed1520_122x32, .bus = RIG_GPIO },
	{ "sed1520 61x16", MODULE_OF("epson,sed1520", "width=61 height=16",
				     MODEL_SED1520, 61, 16) },
	{ "st7920 128x64 on 4 wires", MODULE_OF("sitronix,st7920", "width=128 height=64",
						MODEL_ST7920, 128, 64, .wires = 4),
	  .bus = RIG_BCM2835 },
	{ "st7920 256x32", MODULE_OF("sitronix,st7920", "width=256 height=32",
				     MODEL_ST7920, 256, 32) },
	{ "sed1335 240x128 with 8 KiB and 6 MHz",
	  MODULE_OF("epson,sed1335", "width=240 height=128 parlcd,ram-size=8192",
		    MODEL_SED1335, 240, 128, .ram_size = SZ_8K, .unmirrored = true),
	  "clock-frequency=6000000" },
	{ "st7789 9x320", RIG_ROW("st7789v", .width = 9), "rotation=270" },
	{ "st7789 with offsets", &small_st7789, "parlcd,bgr parlcd,dither parlcd,invert" },
};

KUNIT_ARRAY_PARAM_DESC(sizes, sizes, name);

static void any_size_works(struct kunit *test)
{
	struct rig *rig = rig_start(test, test->param_value)->rig;
	struct screen *screen;

	for_each_screen(screen, rig) {
		KUNIT_EXPECT_EQ(test, screen->var.bits_per_pixel, 32);
		KUNIT_EXPECT_EQ(test, screen->fix.line_length, 4 * screen->var.xres);
		screen_scribble(screen);
		SCREEN_EXPECT_PICTURE(screen);
		screen_scroll(screen, 8);
		screen_set_pixel(screen, screen->var.xres - 1, screen->var.yres - 1, WHITE);
		SCREEN_EXPECT_PICTURE(screen);
	}
}

static unsigned int count_dots(struct screen *screen)
{
	unsigned int i, count = 0;
	const u16 *glass;

	screen_sync(screen);
	glass = screen_glass(screen);
	for (i = 0; i < screen->glass->width * screen->glass->height; i++)
		count += !!glass[i];

	return count;
}

/* Where pixel 2,1 lands on glass of 52x32. */
static const struct turn_case {
	const char *name;
	unsigned int xres, x, y;
} turns[] = {
	{ "rotation=0", 52, 2, 1 },
	{ "rotation=90", 32, 50, 2 },
	{ "rotation=180", 52, 49, 30 },
	{ "rotation=270", 32, 1, 29 },
	{ "parlcd,mirror-x", 52, 49, 1 },
	{ "parlcd,mirror-y", 52, 2, 30 },
	{ "rotation=90 parlcd,mirror-x", 32, 1, 2 },
};

KUNIT_ARRAY_PARAM_DESC(turns, turns, name);

static void a_pixel_lands_in_its_place(struct kunit *test)
{
	const struct turn_case *c = test->param_value;
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981, c->name });

	KUNIT_EXPECT_EQ(test, screen->var.xres, c->xres);
	screen_set_pixel(screen, 2, 1, WHITE);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 1);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[c->y * 52 + c->x], 1);
}

static const struct depth_case {
	const char *name;
	unsigned int depth, line_length;
	u8 bytes[8];
	u16 dots[2], tft_dots[2], greys[2];
} depths[] = {
	{ "32", 32, 512, { 0x3f, 0x80, 0xf1, 0xff, 0x10, 0x2f, 0x00, 0x00 },
	  { 0xf83, 0x021 }, { 0xf407, 0x0162 }, { 9, 1 } },
	{ "16", 16, 256, { 0x00, 0xf8, 0xef, 0x07 },
	  { 0xf00, 0x0f7 }, { 0xf800, 0x07ef }, { 4, 10 } },
	{ "8", 8, 128, { 0xff, 0x47 }, { 0xfff, 0x444 }, { 0xffff, 0x4228 }, { 15, 4 } },
	{ "1", 1, 16, { 0x02 }, { 0x000, 0xfff }, { 0x0000, 0xffff }, { 0, 15 } },
};

KUNIT_ARRAY_PARAM_DESC(depths, depths, name);

static void each_depth_has_its_format(struct kunit *test)
{
	const struct depth_case *c = test->param_value;
	struct screen *screen;
	char property[24];

	snprintf(property, sizeof(property), "parlcd,depth=%u", c->depth);
	screen = rig_start(test, &(struct rig_setup){ "", &tm0255akfw, property });
	KUNIT_EXPECT_EQ(test, screen->fix.line_length, c->line_length);
	screen_write(screen, c->bytes, sizeof(c->bytes), 0);
	screen_sync(screen);
	KUNIT_EXPECT_MEMEQ(test, screen_glass(screen), c->dots, sizeof(c->dots));
}

static void a_tft_shows_each_depth_in_rgb565(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_ili9341 });
	const struct depth_case *c = test->param_value;

	screen_set_depth(screen, c->depth);
	screen_write(screen, c->bytes, sizeof(c->bytes), 0);
	screen_sync(screen);
	KUNIT_EXPECT_MEMEQ(test, screen_glass(screen), c->tft_dots, sizeof(c->tft_dots));
}

static void an_oled_shows_each_depth_in_greys(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", RIG_ROW("ssd1322") });
	const struct depth_case *c = test->param_value;

	screen_set_depth(screen, c->depth);
	screen_write(screen, c->bytes, sizeof(c->bytes), 0);
	screen_sync(screen);
	KUNIT_EXPECT_MEMEQ(test, screen_glass(screen), c->greys, sizeof(c->greys));
}

static void an_oled_has_sixteen_greys(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", RIG_ROW("ssd1322") });
	const u16 *glass;
	unsigned int x;

	for (x = 0; x < 256; x++)
		screen_set_pixel(screen, x, 0, x * 0x010101);
	screen_sync(screen);
	glass = screen_glass(screen);
	for (x = 0; x < 256; x++)
		KUNIT_ASSERT_EQ(test, glass[x], x / 16);

	/* As on the HM17CM4096, 8 of 255 lights 30 dots in 64. */
	screen_set(screen, "dither", 1);
	screen_fill(screen, 0x080808);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 256 * 64 * 30 / 64);
}

/* A panel that is the opposite of the usual in every way still shows red at the top left. */
static void a_node_can_describe_another_tft_panel(struct kunit *test)
{
	const struct catalogue_row *row = catalogue_find("tft8080");
	struct rig_module module = { row->compatible, "height=8", 1, { row->panels[0] } };
	struct screen *screen;

	module.glass[0].height = 8;
	module.glass[0].bgr ^= true;
	module.glass[0].mirrored ^= true;
	module.glass[0].inverted ^= true;
	screen = rig_start(test, &(struct rig_setup){
		"", &module, "parlcd,bgr parlcd,mirror-x parlcd,invert" });

	screen_set_pixel(screen, 0, 0, 0xff0000);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 1);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[0], 0xf800);
}

static void a_tft_dithers_only_what_it_lacks(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_ili9341, "parlcd,dither" });

	/* 4 of 255 lies 124/255 of the way to the first of 31 levels: 31 dots in 64. */
	screen_fill(screen, 0x000004);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 32 * 40 * 31 / 64);

	screen_set_depth(screen, 16);
	screen_fill(screen, 0x18181818);
	screen_sync(screen);
	KUNIT_EXPECT_NULL(test, memchr_inv(screen_glass(screen), 0x18, 32 * 40 * sizeof(u16)));
}

static int put_brightness(struct screen *screen, const char *text)
{
	return file_put(text, "/sys/class/graphics/fb%d/backlight/brightness", screen->number);
}

static void an_ssd1963_dims_its_own_backlight(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", RIG_ROW("ssd1963", .width = 8, .height = 8) });

	KUNIT_EXPECT_EQ(test, screen->status->backlight, 255);
	KUNIT_ASSERT_EQ(test, put_brightness(screen, "40"), 0);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 40);
	screen_blank(screen, true);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 0);
	screen_blank(screen, false);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 40);
}

static void the_threshold_is_mid_luminance(struct kunit *test)
{
	static const u32 colours[] = { 0x7f7f7f, 0x808080, 0xff0000, 0x00ff00, 0xff, 0xff000000 };
	static const u16 plain[] = { 0, 1, 0, 1, 0, 0 }, inverted[] = { 1, 0, 1, 0, 1, 1 };
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_t6963c });

	screen_write(screen, colours, sizeof(colours), 0);
	screen_sync(screen);
	KUNIT_EXPECT_MEMEQ(test, screen_glass(screen), plain, sizeof(plain));
	screen_set(screen, "invert", 1);
	screen_sync(screen);
	KUNIT_EXPECT_MEMEQ(test, screen_glass(screen), inverted, sizeof(inverted));
	KUNIT_EXPECT_EQ(test, screen_get(screen, "invert"), 1);
}

static void dither_keeps_the_mean_and_stays_still(struct kunit *test)
{
	struct screen *colour = rig_start(test, &(struct rig_setup){
		"", &tm0255akfw, "parlcd,dither sub/parlcd,dither" });
	struct screen *mono = rig_screen(colour->rig, 1);
	unsigned int quarter;

	for (quarter = 0; quarter <= 4; quarter++) {
		screen_fill(mono, min(64 * quarter, 255) * 0x010101);
		KUNIT_EXPECT_EQ(test, count_dots(mono), 96 * 64 * quarter / 4);
	}

	/* 8 of 255 lies 8/17 of the way to the first of 15 levels: 30 dots in 64. */
	screen_fill(colour, 0x000008);
	KUNIT_EXPECT_EQ(test, count_dots(colour), 128 * 160 * 30 / 64);
	screen_fill(colour, 0x000008);
	KUNIT_EXPECT_EQ(test, screen_sync(colour), 0);
}

/* The console's first character cell, with the top row in the highest byte. */
static u64 first_cell(struct screen *screen)
{
	const u16 *glass;
	unsigned int i;
	u64 cell = 0;

	screen_sync(screen);
	glass = screen_glass(screen);
	for (i = 0; i < 64; i++)
		cell = cell << 1 | !!glass[i / 8 * screen->glass->width + i % 8];

	return cell;
}

static void expect_letter(struct screen *screen, unsigned int colour, bool reverse)
{
	char text[32];

	snprintf(text, sizeof(text), "\033[H\033[0;%u%smR", colour, reverse ? ";7" : "");
	console_print(screen->test, text);
	KUNIT_EXPECT_EQ_MSG(screen->test, first_cell(screen),
			    reverse ? ~font_glyph('R') : font_glyph('R'), "colour %u at depth %u",
			    colour, screen->var.bits_per_pixel);
}

static void every_console_colour_is_readable(struct kunit *test)
{
	const struct depth_case *c = test->param_value;
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });
	unsigned int colour;

	/* The depth changes under a live console, at a width that needs padding. */
	screen_take_console(screen);
	screen_set_depth(screen, c->depth);
	for (colour = 1; colour < 8; colour++) {
		expect_letter(screen, 30 + colour, false);
		expect_letter(screen, 30 + colour, true);
	}
	/* At depth 1 the console itself draws bright colours bold. */
	for (colour = 0; colour < 8 && c->depth > 1; colour++)
		expect_letter(screen, 90 + colour, false);

	screen_set(screen, "dither", 1);
	expect_letter(screen, 34, false);
}

static void the_colour_console_keeps_its_colours(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &tm0255akfw });

	screen_take_console(screen);
	console_print(test, "\033[31;44m_");
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[0], 0x00a);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[7 * 128], 0xa00);
}

static void a_mapping_survives_a_change_of_depth(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });

	screen_fill(screen, WHITE);
	screen_poke(screen, "\xff", 1, 0);
	screen_set_depth(screen, 1);
	KUNIT_EXPECT_EQ(test, screen->fix.line_length, 8);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 0);

	screen_poke(screen, "\x05", 1, 8);
	KUNIT_EXPECT_EQ(test, count_dots(screen), 2);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[52 + 2], 1);
}

static int note_framebuffer(struct device *dev, void *data)
{
	*(struct fb_info **)data = dev_get_drvdata(dev);
	return str_has_prefix(dev_name(dev), "fb");
}

/* As a console built with legacy acceleration would, or one whose font is too large. */
static void the_kernels_drawing_is_shown_or_refused(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });
	static const char solid[8] = "\xff\xff\xff\xff\xff\xff\xff\xff";
	struct fb_info *info;

	device_for_each_child(screen->rig->dev, &info, note_framebuffer);
	screen_scribble(screen);
	screen_sync(screen);
	info->fbops->fb_copyarea(info, &(struct fb_copyarea){ 20, 9, 30, 17, 1, 2 });
	KUNIT_EXPECT_GT(test, screen_sync(screen), 0);
	SCREEN_EXPECT_PICTURE(screen);

	info->fbops->fb_copyarea(info, &(struct fb_copyarea){ 0, 0, 8, 8, 0, 25 });
	info->fbops->fb_copyarea(info, &(struct fb_copyarea){ 45, 0, 8, 8, 0, 0 });
	info->fbops->fb_fillrect(info, &(struct fb_fillrect){ 0, 1, 52, U32_MAX, 15 });
	info->fbops->fb_imageblit(info, &(struct fb_image){ 48, 24, 8, 8, 15, 0, 1, solid });
	screen_set(screen, "invert", 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
}

static struct kunit_case picture_cases[] = {
	RIG_CASE(any_size_works, sizes),
	RIG_CASE(a_pixel_lands_in_its_place, turns),
	RIG_CASE(each_depth_has_its_format, depths),
	RIG_CASE(a_tft_shows_each_depth_in_rgb565, depths),
	RIG_CASE(an_oled_shows_each_depth_in_greys, depths),
	KUNIT_CASE(an_oled_has_sixteen_greys),
	KUNIT_CASE(a_node_can_describe_another_tft_panel),
	KUNIT_CASE(a_tft_dithers_only_what_it_lacks),
	KUNIT_CASE(an_ssd1963_dims_its_own_backlight),
	KUNIT_CASE(the_threshold_is_mid_luminance),
	KUNIT_CASE(dither_keeps_the_mean_and_stays_still),
	RIG_CASE(every_console_colour_is_readable, depths),
	KUNIT_CASE(the_colour_console_keeps_its_colours),
	KUNIT_CASE(a_mapping_survives_a_change_of_depth),
	KUNIT_CASE(the_kernels_drawing_is_shown_or_refused),
	{ }
};

static struct kunit_suite picture_suite = { .name = "picture", .test_cases = picture_cases };
kunit_test_suite(picture_suite);
