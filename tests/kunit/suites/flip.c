// SPDX-License-Identifier: GPL-2.0-only
/* Two buffers, FBIOPAN_DISPLAY and FBIO_WAITFORVSYNC. */

#include <linux/file.h>
#include <linux/kthread.h>
#include <linux/mm.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>

#include "../rig/buffers.h"

#define PIXEL_WRITES	6

static const unsigned int depths[] = { 32, 16, 8, 1 };
static const struct rig_setup small = { "", &small_lc7981 };

static const struct rig_setup turns[] = {
	{ "0", &small_lc7981 },
	{ "90", &small_st7565, "rotation=90" },
	{ "180", &small_t6963c, "rotation=180" },
	{ "270", &small_lc7981, "rotation=270" },
};

KUNIT_ARRAY_PARAM_DESC(turns, turns, name);

static void only_the_buffer_on_show_is_sent(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	struct rig *rig = screen->rig;
	u8 *frame = kunit_kmalloc(test, screen_size(screen), GFP_KERNEL);
	unsigned int i, buffer;
	size_t size;

	screen_set_buffers(screen, 2);
	for (i = 0; i < ARRAY_SIZE(depths); i++) {
		screen_set_depth(screen, depths[i]);
		screen_sync(screen);
		size = screen_size(screen);

		for (buffer = 0; buffer < 2; buffer++) {
			prandom_bytes_state(&rig->random, frame, size);
			memset(frame, 0, 4);
			screen_write(screen, frame, size / 2, screen_hidden(screen));
			screen_poke(screen, frame + size / 2, size - size / 2,
				    screen_hidden(screen) + size / 2);
			KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
			screen_flip(screen);
			KUNIT_EXPECT_GT(test, screen_sync(screen), 100);
			KUNIT_ASSERT_TRUE(test, screen_matches(screen));
		}

		screen_write(screen, frame, size, screen_hidden(screen));
		screen_flip(screen);
		KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

		/* A flip that changes one pixel, and then one on the buffer on show. */
		screen_poke(screen, depths[i] == 1 ? "\x01" : "\xff\xff\xff\xff",
			    DIV_ROUND_UP(depths[i], 8), screen_hidden(screen));
		screen_flip(screen);
		KUNIT_EXPECT_LE(test, screen_sync(screen), PIXEL_WRITES);
		KUNIT_ASSERT_TRUE(test, screen_matches(screen));
		screen_write(screen, frame, 4, screen_shown(screen));
		KUNIT_EXPECT_GT(test, screen_sync(screen), 0);
		KUNIT_ASSERT_TRUE(test, screen_matches(screen));
	}
}

static void any_row_can_be_the_top(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	struct fb_var_screeninfo var;
	struct rig *rig = screen->rig;

	screen_set_buffers(screen, 2);
	prandom_bytes_state(&rig->random, rig->buffer, 2 * screen_size(screen));
	screen_write(screen, rig->buffer, 2 * screen_size(screen), 0);

	screen->var.yoffset = 5;
	var = screen->var;
	KUNIT_ASSERT_EQ(test, file_ioctl(rig, screen->fd, FBIOPAN_DISPLAY, &var, sizeof(var)), 0);
	SCREEN_EXPECT_PICTURE(screen);
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);

	var.yoffset = var.yres + 1;
	KUNIT_EXPECT_EQ(test, file_ioctl(rig, screen->fd, FBIOPAN_DISPLAY, &var, sizeof(var)),
			-EINVAL);

	screen_set_buffers(screen, 1);
	KUNIT_EXPECT_EQ(test, screen->var.yoffset, 0);
	SCREEN_EXPECT_PICTURE(screen);
}

/*
 * Both buffers are black. The flush dozes part of the way through reading one, which
 * is spoilt the moment that the pan returns. So any byte on the bus comes from a mix.
 */
static void the_old_buffer_is_free_at_once(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &wg240128d });
	size_t last = screen_size(screen) - sizeof(u32);

	screen_set_buffers(screen, 2);
	screen_sync(screen);
	WRITE_ONCE(sim.pause_ms, 500);
	screen_fill(screen, 0);
	KUNIT_ASSERT_TRUE(test, EVENTUALLY(!READ_ONCE(sim.pause_ms)));

	screen_flip(screen);
	screen_poke(screen, "\xff\xff\xff", sizeof(u32), screen_hidden(screen) + last);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
}

static void read_ends_with_the_mode_and_write_with_the_memory(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	size_t room = 2 * screen->var.xres * screen->var.yres * sizeof(u32);
	struct rig *rig = screen->rig;
	unsigned int i, buffers;

	for (buffers = 1; buffers <= 2; buffers++) {
		screen_set_buffers(screen, buffers);
		for (i = 0; i < ARRAY_SIZE(depths); i++) {
			screen_set_depth(screen, depths[i]);
			KUNIT_EXPECT_EQ(test, screen->fix.smem_len, room);
			KUNIT_EXPECT_EQ(test, file_read(rig, screen->fd, rig->buffer, 2 * room, 0),
					buffers * screen_size(screen));

			prandom_bytes_state(&rig->random, rig->buffer, room);
			KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, rig->buffer, room, 0),
					room);
			KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, "ab", 2, room - 1), 1);
			KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, "a", 1, room), -ENOSPC);
			KUNIT_EXPECT_EQ(test, file_write(rig, screen->fd, "a", 1, 1LL << 32),
					-EFBIG);
			SCREEN_EXPECT_PICTURE(screen);
		}
	}
}

/* As SDL 1.2 does: it maps smem_len, and only then asks for the mode that it wants. */
static void one_mapping_serves_every_mode(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,depth=1" });
	size_t len = screen->fix.smem_len;
	struct rig *rig = screen->rig;
	u8 __user *all = (u8 __user *)file_map(screen->fd, len, 0);

	KUNIT_ASSERT_FALSE(test, IS_ERR_VALUE((__force unsigned long)all));
	KUNIT_EXPECT_EQ(test, (long)file_map(screen->fd, PAGE_ALIGN(len) + 1, 0), -EINVAL);
	KUNIT_EXPECT_EQ(test, put_user(0xff, all + len - 1), 0);
	screen->var.yres_virtual = 2 * screen->var.yres;
	screen_set_depth(screen, 32);
	screen_flip(screen);
	screen_sync(screen);

	KUNIT_EXPECT_LE(test, 2 * screen_size(screen), len);
	prandom_bytes_state(&rig->random, rig->buffer, screen_size(screen));
	KUNIT_EXPECT_EQ(test, copy_to_user(all + screen_size(screen), rig->buffer,
					   min(len, screen_size(screen))), 0);
	KUNIT_EXPECT_GT(test, screen_sync(screen), 100);
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));
	vm_munmap((__force unsigned long)all, len);
}

static void vsync_waits_for_the_panel(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);

	screen_poke(screen, "\xff\xff\xff", 4, 0);
	KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), 0);
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));

	screen_scribble(screen);
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->fd, FBIO_WAITFORVSYNC, NULL, 0), 0);
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->fd, FBIOGET_VBLANK, NULL, 0),
			-ENOTTY);
}

/* A lower bound only: the emulator may be as slow as it likes. */
static void vsync_paces_an_idle_loop(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,fps=20" });
	unsigned int blank, i;
	unsigned long start;

	for (blank = 0; blank < 2; blank++) {
		screen_blank(screen, blank);
		screen_sync(screen);
		start = jiffies;
		for (i = 0; i < 10; i++)
			KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), 0);
		KUNIT_EXPECT_GE(test, jiffies - start, 8 * HZ / 20);
		KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	}
}

/* It must neither hurry along with the other's flushes, nor wait for them to end. */
static void vsync_keeps_its_pace_beside_fsync(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,fps=10" });
	unsigned long start = jiffies;
	unsigned int i;

	screen_keep_syncing(screen);
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), 0);
	KUNIT_EXPECT_GE(test, jiffies - start, 6 * HZ / 10);
}

static void vsync_reports_a_fault(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_t6963c, "parlcd,busy-poll" });

	model_stick_busy(screen->model, true);
	screen_scribble(screen);
	KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), -ETIMEDOUT);
	model_stick_busy(screen->model, false);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(!screen_wait_vsync(screen)));
	KUNIT_EXPECT_TRUE(test, screen_matches(screen));
	model_forgive(screen->model);
}

struct waiter {
	struct file *file;
	struct task_struct *task;
	bool started, done;
	long result;
};

static int wait_for_vsync(void *data)
{
	struct waiter *waiter = data;

	allow_signal(SIGINT);
	WRITE_ONCE(waiter->started, true);
	waiter->result = vfs_ioctl(waiter->file, FBIO_WAITFORVSYNC, 0);
	__fput_sync(waiter->file);
	/* Pairs with the acquire in expect_result(). */
	smp_store_release(&waiter->done, true);

	return 0;
}

static struct waiter *new_waiter(struct screen *screen)
{
	struct waiter *waiter = kunit_kzalloc(screen->test, sizeof(*waiter), GFP_KERNEL);

	waiter->file = fget(screen->fd);
	waiter->task = kthread_run(wait_for_vsync, waiter, "waiter");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(screen->test, waiter->task);
	KUNIT_ASSERT_TRUE(screen->test, EVENTUALLY(READ_ONCE(waiter->started)));
	msleep(100);
	KUNIT_ASSERT_FALSE(screen->test, READ_ONCE(waiter->done));

	return waiter;
}

/* Start a thread whose wait is stuck behind a flush. */
static struct waiter *start_waiter(struct screen *screen)
{
	screen_hold_flush(screen);
	return new_waiter(screen);
}

static void expect_result(struct kunit *test, struct waiter *waiter, long result)
{
	/* Pairs with the release in wait_for_vsync(). */
	KUNIT_ASSERT_TRUE(test, EVENTUALLY(smp_load_acquire(&waiter->done)));
	KUNIT_EXPECT_EQ(test, waiter->result, result);
}

static void vsync_blocks_nobody_and_can_be_interrupted(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	struct waiter *waiter = start_waiter(screen);

	screen_set_buffers(screen, 2);
	screen_flip(screen);
	send_sig(SIGINT, waiter->task, 1);
	expect_result(test, waiter, -ERESTARTSYS);
	KUNIT_EXPECT_TRUE(test, sim.held);
}

/* Or a program with a fast timer would start its wait again for ever. */
static void a_signal_does_not_cost_vsync_its_frame(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_lc7981, "parlcd,fps=1" });
	struct waiter *waiter;

	/* The next frame is now a second away, so the waiter is in time for it. */
	KUNIT_ASSERT_EQ(test, screen_wait_vsync(screen), 0);
	waiter = new_waiter(screen);
	screen_hold_flush(screen);

	send_sig(SIGINT, waiter->task, 1);
	msleep(100);
	sim_hold(false);
	expect_result(test, waiter, 0);
}

static int release_later(void *data)
{
	struct waiter *waiter = data;

	EVENTUALLY(READ_ONCE(waiter->done));
	sim_hold(false);

	return 0;
}

static void vsync_ends_at_unbind(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	struct waiter *waiter = start_waiter(screen);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, kthread_run(release_later, waiter, "release"));
	rig_unbind(screen->rig);
	expect_result(test, waiter, -ENODEV);
	KUNIT_EXPECT_EQ(test, screen_wait_vsync(screen), -ENODEV);
}

static struct kunit_case flip_cases[] = {
	RIG_CASE(only_the_buffer_on_show_is_sent, turns),
	KUNIT_CASE(any_row_can_be_the_top),
	KUNIT_CASE_SLOW(the_old_buffer_is_free_at_once),
	KUNIT_CASE(read_ends_with_the_mode_and_write_with_the_memory),
	KUNIT_CASE(one_mapping_serves_every_mode),
	KUNIT_CASE(vsync_waits_for_the_panel),
	KUNIT_CASE_SLOW(vsync_paces_an_idle_loop),
	KUNIT_CASE_SLOW(vsync_keeps_its_pace_beside_fsync),
	KUNIT_CASE(vsync_reports_a_fault),
	KUNIT_CASE(vsync_blocks_nobody_and_can_be_interrupted),
	KUNIT_CASE(a_signal_does_not_cost_vsync_its_frame),
	KUNIT_CASE(vsync_ends_at_unbind),
	{ }
};

static struct kunit_suite flip_suite = { .name = "flip", .test_cases = flip_cases };
kunit_test_suite(flip_suite);
