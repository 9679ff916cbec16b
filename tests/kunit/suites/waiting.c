// SPDX-License-Identifier: GPL-2.0-only
/* Who waits for the bus and who does not. The simulator can hold a flush in mid-frame. */

#include <linux/console.h>
#include <linux/kthread.h>
#include <linux/mm.h>

#include "../rig/rig.h"

static const struct rig_setup small = { "", &small_lc7981 };

/* Anything here that waited for the bus would hang until the hold timed out. */
static void writers_never_wait(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	unsigned int round;
	int fd;

	screen_hold_flush(screen);
	for (round = 0; round < 3; round++) {
		screen_poke(screen, &round, sizeof(round), 0);
		msleep(50);
	}
	screen_take_console(screen);
	console_print(test, "text");
	screen_blank(screen, false);
	screen_set(screen, "dither", 0);
	screen_close(screen);

	for (round = 0; round < 1000; round++) {
		fd = file_open(test, "/dev/fb%d", screen->number);
		KUNIT_EXPECT_EQ(test, file_write(screen->rig, fd, "\xff\xff\xff", 4, 4 * round), 4);
		file_close(&fd);
	}

	/* Nor, from now on, does one that has not drawn. */
	fd = file_open(test, "/dev/fb%d", screen->number);
	file_close(&fd);

	KUNIT_EXPECT_TRUE(test, sim.held);
	sim_hold(false);
	screen_open(screen);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
}

static int release_later(void *data)
{
	msleep(300);
	sim_hold(false);

	return 0;
}

static void expect_fsync_to_wait(struct screen *screen, int fd)
{
	KUNIT_ASSERT_NOT_ERR_OR_NULL(screen->test, kthread_run(release_later, NULL, "release"));
	KUNIT_EXPECT_EQ(screen->test, file_sync(fd), 0);
	KUNIT_EXPECT_TRUE(screen->test, screen_matches(screen));
}

static void fsync_waits_on_any_file(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	int plain;

	screen_hold_flush(screen);
	expect_fsync_to_wait(screen, screen->fd);

	/* One that never draws, opened after the drawing and then before it. */
	screen_hold_flush(screen);
	plain = file_open(test, "/dev/fb%d", screen->number);
	expect_fsync_to_wait(screen, plain);

	screen_take_console(screen);
	screen_sync(screen);
	msleep(100);
	sim_hold(true);
	console_print(test, "drawn by the console");
	expect_fsync_to_wait(screen, plain);
	file_close(&plain);
}

/* Each close would take most of a second. */
static void asking_the_mode_ignores_the_frame_rate(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,fps=1" });
	unsigned long start;
	unsigned int round;
	int fd;

	screen_take_console(screen);
	screen_close(screen);
	start = jiffies;
	for (round = 0; round < 20; round++) {
		console_print(test, "x");
		fd = file_open(test, "/dev/fb%d", screen->number);
		KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, fd, FBIOGET_VSCREENINFO, &screen->var,
						 sizeof(screen->var)), 0);
		file_close(&fd);
	}
	KUNIT_EXPECT_LT(test, jiffies - start, 10 * HZ);
}

static void a_frame_survives_sigkill(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	char command[64];

	snprintf(command, sizeof(command), "exec draw-and-die /dev/fb%d %zu 255", screen->number,
		 screen_size(screen));
	screen_close(screen);
	KUNIT_EXPECT_EQ(test, rig_run(command), SIGKILL);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(screen_glass(screen)[52 * 32 - 1]));
	screen_open(screen);
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));
}

static void quieten_console(void *data)
{
	console_loglevel = CONSOLE_LOGLEVEL_MIN;
}

static void flood(unsigned int lines)
{
	unsigned long flags;

	while (lines--) {
		local_irq_save(flags);
		pr_info("line %u\n", lines);
		local_irq_restore(flags);
		cond_resched();
	}
}

static void a_printk_flood_ends(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_t6963c, "parlcd,busy-poll" });
	unsigned long writes = screen->status->writes;

	screen_take_console(screen);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, quieten_console, NULL), 0);
	console_loglevel = CONSOLE_LOGLEVEL_DEFAULT;
	flood(150);

	/* Now the driver has something to say as well, on the panel that is at fault. */
	model_stick_busy(screen->model, true);
	flood(75);
	KUNIT_EXPECT_EQ(test, file_sync(screen->fd), -ETIMEDOUT);
	flood(75);
	model_stick_busy(screen->model, false);
	quieten_console(NULL);

	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_GT(test, screen->status->writes, writes + 8 * 40);
	KUNIT_EXPECT_EQ(test, rig_count_log("does not respond"), 1);
	msleep(200);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	model_forgive(screen->model);
}

static struct kunit_case waiting_cases[] = {
	KUNIT_CASE_SLOW(writers_never_wait),
	KUNIT_CASE(fsync_waits_on_any_file),
	KUNIT_CASE(asking_the_mode_ignores_the_frame_rate),
	KUNIT_CASE(a_frame_survives_sigkill),
	KUNIT_CASE(a_printk_flood_ends),
	{ }
};

static struct kunit_suite waiting_suite = { .name = "waiting", .test_cases = waiting_cases };
kunit_test_suite(waiting_suite);
