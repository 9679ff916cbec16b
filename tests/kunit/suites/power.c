// SPDX-License-Identifier: GPL-2.0-only
/* Blanking, suspend, supplies, contrast, and two displays on one bus. */

#include <linux/backlight.h>

#include "../rig/modules.h"
#include "../rig/rig.h"

#define LIT	"backlight=&light0"
#define FED	LIT " vdd-supply=&vdd vee-supply=&vee"

static const struct rig_setup modules[] = {
	{ "lc7981", &small_lc7981, FED, RIG_BCM2835 },
	{ "t6963c", &small_t6963c, FED, RIG_BCM2835 },
	{ "hm17cm4096", &tm0255akfw, FED },
	{ "st7565", &small_st7565, FED, RIG_GPIO },
	{ "hd44780", &wh1602a, FED, RIG_GPIO },
	{ "ks0108", &small_ks0108, FED },
	{ "sed1520", &small_sed1520, FED, RIG_BCM2835 },
	{ "st7920", &small_st7920, FED, RIG_BCM2835 },
	{ "sed1335", &small_sed1335, FED },
	{ "ili9341", &small_ili9341, FED },
	{ "ili9325", RIG_ROW("ili9325", .width = 32, .height = 40), FED },
	{ "ssd1963", RIG_ROW("ssd1963", .width = 32, .height = 40), FED },
	{ "ssd1306", RIG_ROW("ssd1306"), FED },
	{ "ssd1322", RIG_ROW("ssd1322", .width = 32, .height = 40), FED },
};

KUNIT_ARRAY_PARAM_DESC(modules, modules, name);

static void expect_dark(struct screen *screen)
{
	KUNIT_EXPECT_FALSE(screen->test, screen->status->on);
	KUNIT_EXPECT_FALSE(screen->test, screen->status->powered);
	KUNIT_EXPECT_FALSE(screen->test, sim.aux[SIM_BACKLIGHT0]);
	KUNIT_EXPECT_FALSE(screen->test, sim.aux[SIM_VEE]);
}

static void blanking_stops_all_traffic(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value), *each;

	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0] && sim.aux[SIM_VEE]);
	screen_set(screen, "refresh_interval_ms", 100);
	/* A module's displays share its VEE. */
	for_each_screen(each, screen->rig) {
		screen_blank(each, true);
		screen_sync(each);
	}
	expect_dark(screen);

	sim_reset_counts();
	screen_scribble(screen);
	screen_set(screen, "refresh", 1);
	msleep(250);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, sim.counts.accesses, 0);

	screen_set(screen, "refresh_interval_ms", 0);
	screen_blank(screen, false);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0] && sim.aux[SIM_VEE]);
}

/* The simulated VDD gives the model new noise and no registers when it comes back. */
static void resume_restores_the_picture(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	struct device *dev = screen->rig->dev;

	screen_scribble(screen);
	screen_sync(screen);
	screen_scroll(screen, 8);
	screen_sync(screen);

	KUNIT_ASSERT_EQ(test, dev->driver->pm->suspend(dev), 0);
	expect_dark(screen);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VDD] || sim.aux[SIM_VEE]);
	screen_set_pixel(screen, 1, 1, 0xffffff);

	KUNIT_ASSERT_EQ(test, dev->driver->pm->resume(dev), 0);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0] && sim.aux[SIM_VEE]);
}

static void shutdown_switches_everything_off(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	struct device *dev = screen->rig->dev;

	screen_scribble(screen);
	dev->bus->shutdown(dev);
	sim_reset_counts();
	screen_scribble(screen);
	KUNIT_EXPECT_EQ(test, file_sync(screen->fd), -ENODEV);
	expect_dark(screen);
	KUNIT_EXPECT_EQ(test, sim.counts.accesses, 0);
}

static void a_chip_that_does_not_answer_gets_no_vee(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, FED " parlcd,busy-poll" });

	model_stick_busy(screen->model, true);
	screen_scribble(screen);
	KUNIT_EXPECT_EQ(test, file_sync(screen->fd), -ETIMEDOUT);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VEE]);

	model_stick_busy(screen->model, false);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(!file_sync(screen->fd)));
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_VEE]);
}

static void other_backlights_are_left_alone(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_st7565 });
	struct backlight_device *light = backlight_device_get_by_name("light1");

	KUNIT_ASSERT_NOT_NULL(test, light);
	backlight_enable(light);
	put_device(&light->dev);
	KUNIT_ASSERT_TRUE(test, sim.aux[SIM_BACKLIGHT1]);
	screen_blank(screen, false);
	screen_blank(screen, true);
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT1]);
}

/*
 * Later kernels take a use off every backlight when any framebuffer first blanks,
 * though none was added for it, and darken a light that has none left.
 */
static void other_framebuffers_cannot_use_up_the_light(struct kunit *test)
{
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", &small_st7565, LIT })->rig;
	struct backlight_device *light = backlight_device_get_by_name("light0");

	KUNIT_ASSERT_NOT_NULL(test, light);
	light->use_count -= min(light->use_count, FB_MAX);
	KUNIT_EXPECT_GT(test, light->use_count, 0);
	rig_unbind(rig);
	KUNIT_EXPECT_EQ(test, light->use_count, 0);
	put_device(&light->dev);
}

static void a_shared_backlight_serves_either_display(struct kunit *test)
{
	struct rig *rig = rig_start(test, &(struct rig_setup){
		"", &tm0255akfw, LIT " sub/" LIT })->rig;
	struct screen *first, *second;
	unsigned int i;

	for (i = 0; i < 2; i++) {
		first = rig_screen(rig, i);
		second = rig_screen(rig, !i);
		screen_blank(second, false);
		screen_sync(second);
		screen_blank(first, true);
		screen_sync(first);
		KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);
		screen_blank(second, true);
		screen_sync(second);
		KUNIT_EXPECT_FALSE(test, sim.aux[SIM_BACKLIGHT0]);
		screen_blank(first, false);
		screen_sync(first);
		KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);
	}
}

/* The board has regulators called "vdd" and "vee". */
static void other_supplies_are_left_alone(struct kunit *test)
{
	rig_start(test, &(struct rig_setup){ "", &small_st7565 });
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_VDD] || sim.aux[SIM_VEE]);
}

static void each_display_has_its_own_settings(struct kunit *test)
{
	struct rig *rig = rig_plug(test, &(struct rig_setup){
		"", &tm0255akfw, "parlcd,boost=4 sub/parlcd,contrast=30 sub/parlcd,bias=1" });
	struct screen *main = rig_screen(rig, 0), *sub = rig_screen(rig, 1);

	/* On a Pi's supply. From 3.0 V, a boost of 4 would show nothing. */
	rig->socket->configs[0].reference_mv = 3300;
	model_init(main->model, &rig->socket->configs[0], sim.now);
	rig_bind(rig);
	KUNIT_EXPECT_LT(test, main->number, sub->number);
	KUNIT_EXPECT_EQ(test, main->status->contrast, 95);
	KUNIT_EXPECT_EQ(test, main->status->gain, 4);
	KUNIT_EXPECT_EQ(test, main->status->bias, 1);
	KUNIT_EXPECT_EQ(test, sub->status->contrast, 30);
	KUNIT_EXPECT_EQ(test, sub->status->gain, 6);
	KUNIT_EXPECT_EQ(test, sub->status->bias, 1);

	screen_set(main, "contrast", 127);
	screen_set(sub, "contrast", 17);
	KUNIT_EXPECT_EQ(test, screen_try(main, "contrast", "128"), -EINVAL);
	KUNIT_EXPECT_EQ(test, screen_try(sub, "contrast", "64"), -EINVAL);
	screen_set_pixel(main, 3, 3, 0x804020);
	SCREEN_EXPECT_PICTURE(main);
	SCREEN_EXPECT_PICTURE(sub);
	KUNIT_EXPECT_EQ(test, main->status->contrast, 127);
	KUNIT_EXPECT_EQ(test, sub->status->contrast, 17);
	KUNIT_EXPECT_EQ(test, screen_get(sub, "contrast"), 17);
}

/* At a boost of 5 the highest values pass the panel's 16 V, which the model reports. */
static void the_contrast_is_held_under_the_limit(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &tm0255akfw, "parlcd,depth=8 parlcd,contrast=127" });

	KUNIT_EXPECT_EQ(test, screen->status->contrast, 115);
	KUNIT_EXPECT_EQ(test, rig_count_log("contrast is held at 115"), 1);

	screen_set(screen, "contrast", 100);
	screen_sync(screen);
	screen_set(screen, "contrast", 116);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 115);
	KUNIT_EXPECT_EQ(test, screen_get(screen, "contrast"), 115);
	KUNIT_EXPECT_EQ(test, rig_count_log("contrast is held at 115"), 2);
}

static void a_chips_own_pwm_is_a_backlight(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", RIG_ROW("ssd1963", .width = 32, .height = 40) });

	KUNIT_EXPECT_EQ(test, screen->status->backlight, 255);
	screen_set(screen, "backlight/brightness", 70);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 70);

	screen_blank(screen, true);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 0);
	screen_blank(screen, false);
	screen_sync(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 70);

	screen_set(screen, "backlight/bl_power", FB_BLANK_POWERDOWN);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen->status->backlight, 0);
}

static void one_display_never_disturbs_the_other(struct kunit *test)
{
	struct rig *rig = rig_start(test, &(struct rig_setup){
		"", &tm0255akfw, LIT " sub/backlight=&light1" })->rig;
	struct screen *busy, *quiet;
	struct model_status before;
	unsigned int i;

	for (i = 0; i < 2; i++) {
		busy = rig_screen(rig, i);
		quiet = rig_screen(rig, !i);
		screen_set_pixel(quiet, 5, 5, 0xffffff);
		screen_sync(quiet);
		before = *quiet->status;

		screen_set(busy, "refresh", 1);
		screen_sync(busy);
		/* The backlight core counts blanks only after it has seen an unblank. */
		screen_blank(busy, false);
		screen_blank(busy, true);
		screen_sync(busy);
		KUNIT_EXPECT_FALSE(test, sim.aux[SIM_BACKLIGHT0 + i]);
		KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0 + !i]);
		screen_blank(busy, false);
		SCREEN_EXPECT_PICTURE(busy);

		KUNIT_EXPECT_TRUE(test, screen_matches(quiet));
		KUNIT_EXPECT_EQ(test, quiet->status->writes, before.writes);
		KUNIT_EXPECT_EQ(test, quiet->status->resets, 1);
	}
}

/* With one display stopped where it offers the bus, the other gets a whole frame through. */
static void expect_no_starving(struct kunit *test, enum rig_bus bus, unsigned int index)
{
	struct rig *rig = rig_start(test, &(struct rig_setup){ "", &tm0255akfw, .bus = bus })->rig;
	struct screen *held = rig_screen(rig, index), *other = rig_screen(rig, !index);

	screen_hold_flush(held);
	screen_scribble(other);
	SCREEN_EXPECT_PICTURE(other);
	KUNIT_EXPECT_TRUE(test, sim.held);
	KUNIT_EXPECT_LT(test, held->status->writes - held->synced_writes, 700);

	sim_hold(false);
	SCREEN_EXPECT_PICTURE(held);
}

static void the_sub_display_does_not_starve(struct kunit *test)
{
	expect_no_starving(test, RIG_BCM2835, 0);
}

/* Through the registers, the sub display's whole frame fits in one slice. */
static void the_main_display_does_not_starve(struct kunit *test)
{
	expect_no_starving(test, RIG_MMIO, 1);
}

static struct kunit_case power_cases[] = {
	RIG_CASE(blanking_stops_all_traffic, modules),
	RIG_CASE(resume_restores_the_picture, modules),
	RIG_CASE(shutdown_switches_everything_off, modules),
	KUNIT_CASE(a_chip_that_does_not_answer_gets_no_vee),
	KUNIT_CASE(other_backlights_are_left_alone),
	KUNIT_CASE(other_framebuffers_cannot_use_up_the_light),
	KUNIT_CASE(a_shared_backlight_serves_either_display),
	KUNIT_CASE(other_supplies_are_left_alone),
	KUNIT_CASE(each_display_has_its_own_settings),
	KUNIT_CASE(the_contrast_is_held_under_the_limit),
	KUNIT_CASE(a_chips_own_pwm_is_a_backlight),
	KUNIT_CASE(one_display_never_disturbs_the_other),
	KUNIT_CASE(the_sub_display_does_not_starve),
	KUNIT_CASE(the_main_display_does_not_starve),
	{ }
};

static struct kunit_suite power_suite = { .name = "power", .test_cases = power_cases };
kunit_test_suite(power_suite);
