// SPDX-License-Identifier: GPL-2.0-only
/* Unbinding under load, and probes that fail. kmemleak looks for leaks afterwards. */

#include <linux/file.h>
#include <linux/kthread.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../rig/buffers.h"

/* A meddler holds this while it has a file that pins the module. */
static DEFINE_MUTEX(reloading);

/* Each meddler gets errors whenever the display is away, and carries on. */
static int scroll_console(void *data)
{
	while (!kthread_should_stop()) {
		file_put("a line that scrolls\r\n", "/dev/tty1");
		usleep_range(15000, 20000);
	}

	return 0;
}

static int write_sysfs(void *data)
{
	static const char * const names[] = { "invert", "dither", "contrast", "refresh", "blank" };
	unsigned int i;

	for (i = 0; !kthread_should_stop(); i++) {
		file_put(i & 8 ? "0" : "1", "/sys/class/graphics/fb0/%s",
			 names[i % ARRAY_SIZE(names)]);
		usleep_range(10000, 15000);
	}

	return 0;
}

/* sysfs pans as the ioctl does, and needs no user memory. */
static int flip_and_wait(void *data)
{
	struct file *file;
	unsigned int i;

	for (i = 0; !kthread_should_stop(); i++) {
		file_put(i & 1 ? "0,8" : "0,0", "/sys/class/graphics/fb0/pan");
		mutex_lock(&reloading);
		file = filp_open("/dev/fb0", O_RDWR, 0);
		if (!IS_ERR(file)) {
			vfs_ioctl(file, FBIO_WAITFORVSYNC, 0);
			__fput_sync(file);
		}
		mutex_unlock(&reloading);
		usleep_range(10000, 15000);
	}

	return 0;
}

KUNIT_DEFINE_ACTION_WRAPPER(stop_thread, kthread_stop, struct task_struct *);

static void meddle(struct kunit *test, int (*meddler)(void *data))
{
	struct task_struct *task = kthread_run(meddler, NULL, "meddler");

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, task);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, stop_thread, task), 0);
}

static void use_the_remains(struct screen *screen)
{
	struct kunit *test = screen->test;
	struct rig *rig = screen->rig;

	screen_poke(screen, "after", 5, 0);
	screen_poke(screen, "after", 5, screen_size(screen) - 5);
	KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, "x", 1, 0), -ENODEV);
	KUNIT_EXPECT_EQ(test, file_ioctl(rig, screen->fd, FBIOBLANK, NULL, 0), -ENODEV);
	KUNIT_EXPECT_EQ(test, file_sync(screen->fd), -ENODEV);
	KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), -ENODEV);
	if (screen_is_text(screen)) {
		KUNIT_EXPECT_EQ(test, file_write(rig, screen->lcd_fd, "x", 1, 0), -ENODEV);
		KUNIT_EXPECT_EQ(test, file_sync(screen->lcd_fd), -ENODEV);
	}
}

/* An open file pins the module, so rmmod must fail; with none it must succeed. */
static void reload(struct rig *rig, bool while_bound)
{
	struct screen *screen;
	int status;

	KUNIT_EXPECT_NE(rig->test, rig_run("rmmod parlcd 2>&-"), 0);
	for_each_screen(screen, rig)
		screen_close(screen);

	if (while_bound)
		KUNIT_ASSERT_EQ(rig->test, rig_attach(rig), 0);
	mutex_lock(&reloading);
	status = rig_run("rmmod parlcd && insmod /parlcd.ko");
	mutex_unlock(&reloading);
	KUNIT_ASSERT_EQ(rig->test, status, 0);
}

static const struct unbind_case {
	const char *name;
	const struct rig_module *module;
	unsigned int rounds;
} unbinds[] = {
	{ "hd44780", &wh1602a_8_wires, 100 },
	{ "st7565", &small_st7565, 94 },
	{ "tm0255akfw", &tm0255akfw, 6 },
};

KUNIT_ARRAY_PARAM_DESC(unbinds, unbinds, name);

static void unbind_under_load(struct kunit *test)
{
	const struct unbind_case *c = test->param_value;
	struct rig *rig = rig_plug(test, &(struct rig_setup){ "", c->module });
	struct screen *screen;
	unsigned int round;

	meddle(test, scroll_console);
	meddle(test, write_sysfs);
	meddle(test, flip_and_wait);
	for (round = 0; round < c->rounds; round++) {
		KUNIT_ASSERT_EQ(test, rig_attach(rig), 0);
		for_each_screen(screen, rig) {
			screen_open(screen);
			screen_poke(screen, "before", 6, 0);
			screen_write(screen, "before", 6, 64);
			screen_set(screen, "refresh_interval_ms", 100);
			if (screen_is_text(screen))
				screen_print(screen, "before\033[L*");
		}
		screen_take_console(rig_screen(rig, 0));
		if (round % 2)
			screen_set_buffers(rig_screen(rig, 0), 2);
		usleep_range(1, 1 + rig_random(rig, 20000));

		rig_unbind(rig);
		sim_reset_counts();
		for_each_screen(screen, rig) {
			use_the_remains(screen);
			KUNIT_EXPECT_FALSE(test, screen->status->on);
		}
		if (round % 5 == 4)
			usleep_range(40000, 41000);
		KUNIT_ASSERT_EQ(test, sim.counts.accesses, 0);
		rig_expect_at_rest(rig);

		if (round % 25 == 4)
			reload(rig, round % 2 == 0);
	}
}

/* A file that has not drawn leaves fsync()'s work pending. raspberry.h checks how that ends. */
static void no_work_outlives_an_unbind(struct kunit *test)
{
	struct rig *rig = rig_plug(test, &(struct rig_setup){ "", &small_st7565 });
	int fd;

	KUNIT_ASSERT_EQ(test, rig_attach(rig), 0);
	fd = file_open(test, "/dev/fb0");
	file_close(&fd);
	rig_unbind(rig);
	KUNIT_EXPECT_EQ(test, rig_count_log("would outlive"), 0);
}

static void expect_released(struct rig *rig)
{
	struct screen *screen;

	KUNIT_EXPECT_FALSE(rig->test, rig_has_children(rig));
	KUNIT_EXPECT_FALSE(rig->test, sim.aux[SIM_VDD] || sim.aux[SIM_VEE]);
	rig_expect_at_rest(rig);
	for_each_screen(screen, rig)
		KUNIT_EXPECT_FALSE(rig->test, screen->status->on || screen->status->powered);
}

static void expect_working(struct rig *rig)
{
	struct screen *screen;

	rig_bind(rig);
	for_each_screen(screen, rig) {
		screen_scroll(screen, 8);
		SCREEN_EXPECT_PICTURE(screen);
	}
}

#define AIM "for f in /sys/kernel/debug/fail*/; do cd $f && echo %#lx >require-start && " \
	    "echo %#lx >require-end && echo %u >stacktrace-depth || exit; done"

#define EVERYTHING "backlight=&light0 vdd-supply=&vdd vee-supply=&vee"

static const struct rig_setup probes[] = {
	{ "tm0255akfw", &tm0255akfw,
	  EVERYTHING " sub/backlight=&light1 cs-gpios=&expander,0,1,&expander,7,1" },
	{ "wh1602a", &wh1602a, EVERYTHING, RIG_BCM2835 },
};

KUNIT_ARRAY_PARAM_DESC(probes, probes, name);

/* Count only allocations with the driver among their last @depth callers; 0 for all. */
static void aim_at_driver(struct kunit *test, unsigned int depth)
{
	const struct module *driver = driver_find("parlcd", &platform_bus_type)->owner;
	unsigned long text = (unsigned long)driver->mem[MOD_TEXT].base;
	char command[256];

	snprintf(command, sizeof(command), AIM, text, text + driver->mem[MOD_TEXT].size, depth);
	KUNIT_ASSERT_EQ(test, rig_run(command), 0);
}

/* Returns whether probe failed, or -ENOENT if it made fewer than @nth allocations. */
static int probe_without(struct rig *rig, unsigned int nth)
{
	bool failed, reached;

	WRITE_ONCE(current->fail_nth, nth);
	failed = rig_attach(rig);
	reached = !xchg(&current->fail_nth, 0);

	rig_unbind(rig);
	expect_released(rig);

	return reached ? failed : -ENOENT;
}

static void each_allocation_can_fail(struct kunit *test)
{
	struct rig *rig = rig_plug(test, test->param_value);
	unsigned int nth, failures = 0;
	int failed = 0;

	/* Deep enough for gpiolib and fbdev, but not for each file in sysfs and debugfs. */
	aim_at_driver(test, 9);
	pr_info("failing allocations: begin\n");
	for (nth = 1; failed >= 0; nth++) {
		/*
		 * Probe does without some. A chip select that fails spares those
		 * probes a colour frame, and the rest are done again with one.
		 */
		sim.expander_deaf = true;
		failed = probe_without(rig, nth);
		sim.expander_deaf = false;
		if (failed > 0 && rig->module.displays > 1)
			probe_without(rig, nth);
		failures += failed > 0;
	}
	pr_info("failing allocations: end\n");
	aim_at_driver(test, 0);

	kunit_info(test, "%u allocations, %u of them fatal\n", nth - 2, failures);
	KUNIT_EXPECT_GT(test, failures, 40);
	expect_working(rig);
}

static void each_gpio_can_fail(struct kunit *test)
{
	struct rig *rig = rig_plug(test, test->param_value);
	unsigned int nth, lines;

	KUNIT_ASSERT_EQ(test, rig_attach(rig), 0);
	lines = sim.claimed;
	rig_unbind(rig);

	for (nth = 1; nth <= lines; nth++) {
		sim.fail_claim = nth;
		KUNIT_EXPECT_EQ(test, rig_attach(rig), -EIO);
		KUNIT_EXPECT_EQ(test, rig_count_log("cannot claim"), nth);
		expect_released(rig);
	}

	expect_working(rig);
}

static void the_second_display_waits_for_its_backlight(struct kunit *test)
{
	struct rig *rig = rig_plug(test, &probes[0]);
	struct device *light = rig_find_device(test, "light1");

	device_release_driver(light);
	KUNIT_EXPECT_LE(test, device_attach(rig->dev), 0);
	KUNIT_EXPECT_EQ(test, rig_run("grep -q 'no backlight' /sys/kernel/debug/devices_deferred"),
			0);
	expect_released(rig);

	KUNIT_ASSERT_EQ(test, device_attach(light), 1);
	wait_for_device_probe();
	expect_working(rig);
}

static struct kunit_case lifetime_cases[] = {
	KUNIT_CASE_PARAM_ATTR(unbind_under_load, unbinds_gen_params, { KUNIT_SPEED_SLOW }),
	KUNIT_CASE_PARAM_ATTR(each_allocation_can_fail, probes_gen_params, { KUNIT_SPEED_SLOW }),
	KUNIT_CASE(no_work_outlives_an_unbind),
	RIG_CASE(each_gpio_can_fail, probes),
	KUNIT_CASE(the_second_display_waits_for_its_backlight),
	{ }
};

static struct kunit_suite lifetime_suite = { .name = "lifetime", .test_cases = lifetime_cases };
kunit_test_suite(lifetime_suite);
