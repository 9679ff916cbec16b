// SPDX-License-Identifier: GPL-2.0-only
/* A last picture that stays after the driver has gone. */

#include <linux/jhash.h>

#include "../rig/modules.h"

#define KEPT	"parlcd,keep parlcd,fps=1 backlight=&light0"
#define FED	KEPT " vdd-supply=&vdd vee-supply=&vee"

static const struct rig_setup modules[] = {
	{ "lc7981", &small_lc7981, KEPT, RIG_BCM2835 },
	{ "two displays", &tm0255akfw, KEPT },
	{ "tft", &small_ili9341, KEPT, RIG_GPIO },
	{ "oled", RIG_ROW("ssd1306"), KEPT },
	{ "characters", &wh1602a, KEPT, RIG_BCM2835 },
};

KUNIT_ARRAY_PARAM_DESC(modules, modules, name);

static void shut_down(struct rig *rig)
{
	rig->dev->bus->shutdown(rig->dev);
}

static u32 digest(struct screen *screen)
{
	unsigned int width, height;

	model_glass_size(screen->model, &width, &height);
	return jhash(screen_glass(screen), width * height * sizeof(u16), 0);
}

static void draw(struct screen *screen, u32 value)
{
	screen_fill(screen, value);
	screen_set_pixel(screen, 1, 1, ~value);
}

/* Nothing waits for the last change, and the frame rate would have held it back. */
static void expect_kept(struct kunit *test, void (*end)(struct rig *rig))
{
	struct rig *rig = rig_start(test, test->param_value)->rig;
	struct screen *screen;
	u32 wanted[SIM_CHIPS];

	for_each_screen(screen, rig) {
		draw(screen, U32_MAX);
		SCREEN_EXPECT_PICTURE(screen);
		wanted[screen - rig->screens] = digest(screen);
		draw(screen, 0);
		screen_sync(screen);
		KUNIT_ASSERT_NE(test, digest(screen), wanted[screen - rig->screens]);
	}
	for_each_screen(screen, rig)
		draw(screen, U32_MAX);
	end(rig);

	for_each_screen(screen, rig)
		KUNIT_EXPECT_EQ(test, digest(screen), wanted[screen - rig->screens]);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);
}

static void the_picture_outlasts_a_shutdown(struct kunit *test)
{
	expect_kept(test, shut_down);
}

static void the_picture_outlasts_an_unbind(struct kunit *test)
{
	expect_kept(test, rig_unbind);
}

static void expect_row(struct screen *screen, const char *text)
{
	unsigned int x;

	for (x = 0; text[x]; x++)
		KUNIT_EXPECT_EQ(screen->test, screen_cell(screen, x, 0).unicode, text[x]);
}

/* With its file closed, /dev/lcdN leaves the display during the unbind. */
static void the_text_outlasts_its_device(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a, "parlcd,keep", RIG_BCM2835 });

	screen_print(screen, "Safe to unplug");
	screen_close(screen);
	rig_unbind(screen->rig);
	expect_row(screen, "Safe to unplug");

	rig_bind(screen->rig);
	screen_print(screen, "back");
	screen_expect_text(screen, "back|");
}

static void the_supplies_outlast_a_shutdown_but_not_an_unbind(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981, FED });

	rig_unbind(screen->rig);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VEE] || sim.aux[SIM_VDD]);

	rig_bind(screen->rig);
	screen_scribble(screen);
	shut_down(screen->rig);
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_VEE] && sim.aux[SIM_VDD]);

	/* No real shutdown is followed by an unbind, but even that leaves no supply on. */
	rig_unbind(screen->rig);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VEE] || sim.aux[SIM_VDD]);
}

static void a_chip_that_has_failed_keeps_no_vee(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, FED " parlcd,busy-poll" });

	model_stick_busy(screen->model, true);
	screen_scribble(screen);
	shut_down(screen->rig);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VEE]);
}

static void a_blank_display_stays_blank(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981, FED });

	screen_blank(screen, true);
	shut_down(screen->rig);
	KUNIT_EXPECT_FALSE(test, screen->status->on);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VEE] || sim.aux[SIM_BACKLIGHT0]);
}

static struct kunit_case keep_cases[] = {
	RIG_CASE(the_picture_outlasts_a_shutdown, modules),
	RIG_CASE(the_picture_outlasts_an_unbind, modules),
	KUNIT_CASE(the_text_outlasts_its_device),
	KUNIT_CASE(the_supplies_outlast_a_shutdown_but_not_an_unbind),
	KUNIT_CASE(a_chip_that_has_failed_keeps_no_vee),
	KUNIT_CASE(a_blank_display_stays_blank),
	{ }
};

static struct kunit_suite keep_suite = { .name = "keep", .test_cases = keep_cases };
kunit_test_suite(keep_suite);
