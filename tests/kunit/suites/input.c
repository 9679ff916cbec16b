// SPDX-License-Identifier: GPL-2.0-only
/* Wrong nodes, values, modes and offsets. */

#include <linux/mm.h>
#include <linux/uaccess.h>

#include "../rig/modules.h"

#define PIN(n)	"&soc-gpio," #n ",0"
#define FOUR	PIN(3) "," PIN(10) "," PIN(1) "," PIN(8)

#define HD61830	MODULE_OF("hit,hd61830", "width=64 height=64", MODEL_LC7981, 64, 64)

static const struct bad_node {
	const char *properties;
	const struct rig_module *module;
	const char *message;
	bool mapped;
} bad_nodes[] = {
	{ "-enable-gpios", &wg240128d, "enable-gpios must be a line, for E" },
	{ "-wr-gpios", &ntm164m21a, "wr-gpios must be a line, for /WR" },
	{ "-rs-gpios", &wh1602a, "rs-gpios must be a line" },
	{ "-data-gpios", &wh1602a, "data-gpios must be 4 or 8 lines" },
	{ "data-gpios=" FOUR "," PIN(15) "," PIN(6) "," PIN(13), &wg240128d,
	  "data-gpios must be 8 lines" },
	{ "data-gpios=" FOUR, &ntm164m21a, "data-gpios must be 8 lines" },
	{ "rs-gpios=" PIN(3), &wg240128d, "cannot claim data-gpios" },
	{ "cs-gpios=&soc-gpio,0,1", &tm0255akfw, "cs-gpios must be 2 lines" },
	{ "cs-gpios=" FOUR, &wg240128d, "cs-gpios must be one line" },
	{ "parlcd,busy-poll -rd-gpios", &ntm164m21a, "rd-gpios must be a line, for busy polling" },
	{ "parlcd,busy-poll", &tm0255akfw, "parlcd,busy-poll must be absent" },
	{ "reg-names=low,high", &wg240128d, "reg-names must be rs-low and rs-high", true },
	{ "data-gpios=" FOUR, &wh1602a, "data-gpios must be absent", true },
	{ "rotation=45", &wg240128d, "rotation must be 0, 90, 180 or 270" },
	{ "rotation=90,90", &wg240128d, "rotation must be 0, 90, 180 or 270" },
	{ "rotation=180", &wh1602a, "rotation must be 0" },
	{ "sub/rotation=360", &tm0255akfw, "sub-display: rotation must be 0, 90" },
	{ "width=0", &small_lc7981, "width must be 8 to 2048" },
	{ "-height", &small_lc7981, "height must be 8 to 256" },
	{ "width=640 height=128", &ntm164m21a, "height must be 8 to 102" },
	{ "width=640 parlcd,ram-size=1024", &small_t6963c, "height must be 8 to 12" },
	{ "height=41", &small_t6963c, "height must be even" },
	{ "width=133", &small_st7565, "width must be 8 to 132" },
	{ "width=128", &small_st7565, "parlcd,column-offset must be 0 to 4" },
	{ "height=162", &tm0255akfw, "height must be 160" },
	{ "height=129", HD61830, "height must be 8 to 128" },
	{ "parlcd,duty=129", HD61830, "parlcd,duty must be 1 to 128" },
	{ "width=257", &ks0108_192x64, "width must be 8 to 256" },
	{ "height=65", &ks0108_128x64, "height must be 8 to 64" },
	{ "width=192", &ks0108_128x64, "cs-gpios must be 3 lines" },
	{ "width=128", &ks0108_192x64, "cs-gpios must be 2 lines" },
	{ "width=123", &sed1520_122x32, "width must be 8 to 122" },
	{ "height=33", &sed1520_122x32, "height must be 8 to 32" },
	{ "width=61", &sed1520_122x32, "enable-gpios must be" },
	{ "width=257", &st7920_192x32, "width must be 8 to 256" },
	{ "height=64", &st7920_192x32, "height must be 8 to 32, or 64 with a width of 128" },
	{ "height=48", &st7920_128x64, "height must be 8 to 32, or 64 with a width of 128" },
	{ "-width", &small_sed1335, "width must be 8 to 640" },
	{ "width=320 height=240 parlcd,ram-size=8192", &small_sed1335, "height must be 8 to 204" },
	{ "clock-frequency=10", &small_sed1335, "clock-frequency must be 1000000 to 18000000" },
	{ "width=320 height=240", &small_ili9341, "width must be 8 to 240" },
	{ "height=321", &small_ili9341, "height must be 8 to 320" },
	{ "width=240", &small_st7789, "parlcd,column-offset must be 0" },
	{ "height=300", &small_st7789, "parlcd,row-offset must be 0 to 20" },
	{ "data-gpios=" FOUR, &small_ili9341, "data-gpios must be 8 or 16 lines" },
	{ "parlcd,busy-poll", &small_ili9341, "parlcd,busy-poll must be absent" },
	{ "parlcd,init-sequence", &small_ili9341, "parlcd,init-sequence must be 1 to 256 bytes" },
	{ "parlcd,init-sequence=0xc503353e", &small_ili9341, "init-sequence must be commands" },
	{ "parlcd,init-sequence=0xc00126c1", &small_ili9341, "init-sequence must be commands" },
	{ "parlcd,init-sequence=[100117]", RIG_ROW("ili9325"), "on this chip, two" },
	{ "firmware-name", &small_ili9341, "firmware-name must be a file name" },
	{ "width=640", RIG_ROW("ssd1963"), "width must be 800 or 480" },
	{ "width=480 height=480", RIG_ROW("ssd1963"), "height must be 272" },
	{ "panel-timing/hactive=640", RIG_ROW("ssd1963"), "panel-timing: hfront-porch must be" },
	{ "parlcd,column-offset=2", RIG_ROW("ssd1322"), "must be a multiple of 4" },
	{ "parlcd,row-offset=64", &small_st7565, "parlcd,row-offset must be 0 to 63" },
	{ "display-height-chars=0", &wh1602a, "display-height-chars must be 1 to 4" },
	{ "display-height-chars=3 display-width-chars=40", &wh1602a,
	  "display-width-chars must be 1 to 20" },
	{ "parlcd,data-wait-ns=4000000000", &wg240128d,
	  "parlcd,data-wait-ns must be 0 to 10000000" },
	{ "parlcd,strobe-ns=100001", &wg240128d, "parlcd,strobe-ns must be 0 to 100000" },
	{ "parlcd,boost=6", &tm0255akfw, "parlcd,boost must be 2 to 5" },
	{ "sub/parlcd,contrast=64", &tm0255akfw, "parlcd,contrast must be 0 to 63" },
	{ "parlcd,depth=24", &wg240128d, "parlcd,depth must be 32, 16, 8 or 1" },
	{ "parlcd,fps=0", &wg240128d, "parlcd,fps must be 1 to 100" },
	{ "parlcd,font-width=7", &small_t6963c, "parlcd,font-width must be 6 or 8" },
	{ "parlcd,refresh-interval-ms=1", &wh1602a, "must be 0 or 100 to 3600000" },
	{ "parlcd,rom=klingon", &wh1602a, "parlcd,rom must be a00, cyrillic" },
	{ "backlight=9999", &wh1602a, "backlight must be the phandle" },
	{ "width=0 height=0 rotation=1", &small_lc7981, "width must be" },
};

KUNIT_ARRAY_PARAM_DESC(bad_nodes, bad_nodes, properties);

static void a_wrong_node_is_refused(struct kunit *test)
{
	const struct bad_node *c = test->param_value;
	struct rig *rig = rig_plug(test, &(struct rig_setup){
		"", c->module, c->properties, c->mapped ? RIG_MMIO : RIG_GPIO });

	KUNIT_EXPECT_LT(test, rig_attach(rig), 0);
	KUNIT_EXPECT_EQ(test, rig_count_log(c->message), 1);
	/* The driver core adds a line of its own. */
	KUNIT_EXPECT_EQ(test, rig_count_log("lcd-a: ") - rig_count_log("probe with driver"), 1);
	KUNIT_EXPECT_FALSE(test, rig_has_children(rig));
	KUNIT_EXPECT_EQ(test, rig_screen(rig, 0)->status->writes, 0);
}

static struct screen *start_with_picture(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_st7565 });

	screen_scribble(screen);
	screen_sync(screen);

	return screen;
}

static void bad_sysfs_values_change_nothing(struct kunit *test)
{
	static const char * const names[] = {
		"contrast", "invert", "dither", "refresh", "refresh_interval_ms"
	};
	static const char * const values[] = {
		"\n", "-1", "99", "1 1", "yes please", "1.5", "0x1", "4294967297", "3600001",
	};
	struct screen *screen = start_with_picture(test);
	unsigned int name, value;

	for (name = 0; name < ARRAY_SIZE(names); name++)
		for (value = 0; value < ARRAY_SIZE(values); value++)
			KUNIT_EXPECT_EQ_MSG(test, screen_try(screen, names[name], values[value]),
					    -EINVAL, "%s: %s", names[name], values[value]);

	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	KUNIT_EXPECT_EQ(test, screen_get(screen, "contrast"), 18);
	KUNIT_EXPECT_EQ(test, screen_get(screen, "refresh_interval_ms"), 0);
}

static void contrast_exists_only_where_it_works(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });

	KUNIT_EXPECT_EQ(test, screen_get(screen, "contrast"), -ENOENT);
}

static long put_mode(struct screen *screen, struct fb_var_screeninfo *var)
{
	return file_ioctl(screen->rig, screen->fd, FBIOPUT_VSCREENINFO, var, sizeof(*var));
}

static void impossible_modes_are_adjusted_or_refused(struct kunit *test)
{
	struct screen *screen = start_with_picture(test);
	struct fb_var_screeninfo var = screen->var;

	var.bits_per_pixel = 64;
	KUNIT_EXPECT_EQ(test, put_mode(screen, &var), -EINVAL);
	var.bits_per_pixel = 0;
	KUNIT_EXPECT_EQ(test, put_mode(screen, &var), -EINVAL);

	var = (struct fb_var_screeninfo) {
		.xres = 1920, .yres = 1080, .xres_virtual = 9, .yres_virtual = 1080,
		.yoffset = 1080, .bits_per_pixel = 24, .red = { 99, 99 }, .rotate = 1,
	};
	KUNIT_EXPECT_EQ(test, put_mode(screen, &var), 0);
	KUNIT_EXPECT_MEMEQ(test, &var, &screen->var, sizeof(var));

	var.bits_per_pixel = 4;
	var.activate = FB_ACTIVATE_TEST;
	KUNIT_EXPECT_EQ(test, put_mode(screen, &var), 0);
	KUNIT_EXPECT_EQ(test, var.bits_per_pixel, 8);

	var.yoffset = 1;
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->fd, FBIOPAN_DISPLAY, &var,
					 sizeof(var)), -EINVAL);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
}

static long put_white(struct screen *screen, u32 start, u32 len)
{
	u16 __user *levels = screen->rig->scratch + PAGE_SIZE;
	struct fb_cmap_user cmap = { start, len, levels, levels, levels };

	memset(screen->rig->buffer, 0xff, PAGE_SIZE);
	KUNIT_ASSERT_EQ(screen->test, copy_to_user(levels, screen->rig->buffer, PAGE_SIZE), 0);

	return file_ioctl(screen->rig, screen->fd, FBIOPUTCMAP, &cmap, sizeof(cmap));
}

static void bad_colour_maps_change_nothing(struct kunit *test)
{
	struct screen *screen = start_with_picture(test);

	screen_set_depth(screen, 8);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, put_white(screen, 0, 257), -EINVAL);
	KUNIT_EXPECT_EQ(test, put_white(screen, 256, 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, put_white(screen, U32_MAX, 2), -EINVAL);
	KUNIT_EXPECT_LT(test, put_white(screen, 0, U32_MAX), 0);
	screen_set(screen, "invert", 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	KUNIT_EXPECT_EQ(test, put_white(screen, 0, 1), 0);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[0], 1);
}

static void offsets_past_the_end_are_refused(struct kunit *test)
{
	struct screen *screen = start_with_picture(test);
	size_t size = screen->fix.smem_len;
	struct rig *rig = screen->rig;
	u32 white[2] = { 0xffffff, 0xffffff };

	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, white, 8, size), -ENOSPC);
	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, white, 8, size + 1), -EFBIG);
	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, white, 8, 1LL << 32), -EFBIG);
	KUNIT_EXPECT_EQ(test, file_read(rig, screen->fd, white, 8, size), 0);
	KUNIT_EXPECT_EQ(test, file_map(screen->fd, PAGE_ALIGN(size) + 1, 0), -EINVAL);
	KUNIT_EXPECT_EQ(test, file_map(screen->fd, 1, PAGE_ALIGN(size)), -EINVAL);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, white, 8, size - 4), 4);
	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, white, 8, screen_size(screen) - 4), 8);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen_glass(screen)[44 * 36 - 1], 1);
}

static void a_mappings_padding_is_harmless(struct kunit *test)
{
	struct screen *screen = start_with_picture(test);
	size_t size = screen_size(screen), padding = PAGE_ALIGN(size) - size;
	u8 *bytes = screen->rig->buffer;

	KUNIT_ASSERT_GT(test, padding, 0);
	KUNIT_ASSERT_EQ(test, copy_from_user(bytes, screen->mapping + size, padding), 0);
	KUNIT_EXPECT_NULL(test, memchr_inv(bytes, 0, padding));

	memset(bytes, 0xff, padding);
	screen_poke(screen, bytes, padding, size);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
}

static void an_endless_escape_changes_nothing(struct kunit *test)
{
	static const char * const starts[] = { "\033[", "\033[Lx", "\033[LG0" };
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &wh1602a_8_wires });
	char *digits = screen->rig->dots;
	unsigned int i;

	memset(digits, '1', SZ_64K);
	screen_print(screen, "kept");
	screen_sync(screen);
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		screen_print(screen, starts[i]);
		screen_print(screen, digits);
		KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	}

	screen_print(screen, ";!");
	screen_expect_text(screen, "kept!|");
}

static struct kunit_case input_cases[] = {
	RIG_CASE(a_wrong_node_is_refused, bad_nodes),
	KUNIT_CASE(bad_sysfs_values_change_nothing),
	KUNIT_CASE(contrast_exists_only_where_it_works),
	KUNIT_CASE(impossible_modes_are_adjusted_or_refused),
	KUNIT_CASE(bad_colour_maps_change_nothing),
	KUNIT_CASE(offsets_past_the_end_are_refused),
	KUNIT_CASE(a_mappings_padding_is_harmless),
	KUNIT_CASE(an_endless_escape_changes_nothing),
	{ }
};

static struct kunit_suite input_suite = { .name = "input", .test_cases = input_cases };
kunit_test_suite(input_suite);
