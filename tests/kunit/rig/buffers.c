// SPDX-License-Identifier: GPL-2.0-only
/* What a double-buffered program does with a display. */

#include <linux/kthread.h>

#include "buffers.h"

void screen_set_buffers(struct screen *screen, unsigned int buffers)
{
	bool invert = screen->invert, dither = screen->dither;

	screen->var.yres_virtual = buffers * screen->var.yres;
	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOPUT_VSCREENINFO,
						 &screen->var, sizeof(screen->var)), 0);
	screen_open(screen);
	screen->invert = invert;
	screen->dither = dither;
	KUNIT_ASSERT_EQ(screen->test, screen->var.yres_virtual, buffers * screen->var.yres);
}

/* The offsets of the two buffers, in bytes. */
size_t screen_shown(const struct screen *screen)
{
	return screen->var.yoffset * screen->fix.line_length;
}

size_t screen_hidden(const struct screen *screen)
{
	return screen_size(screen) - screen_shown(screen);
}

void screen_flip(struct screen *screen)
{
	screen->var.yoffset = screen->var.yres - screen->var.yoffset;
	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOPAN_DISPLAY,
						 &screen->var, sizeof(screen->var)), 0);
}

long screen_wait_vsync(struct screen *screen)
{
	u32 crtc = 0;

	return file_ioctl(screen->rig, screen->fd, FBIO_WAITFORVSYNC, &crtc, sizeof(crtc));
}

/* Writing to "refresh" gives each flush something to send. */
static int keep_syncing(void *data)
{
	struct screen *screen = data;

	while (!kthread_should_stop()) {
		screen_try(screen, "refresh", "1");
		file_sync(screen->fd);
		usleep_range(1000, 2000);
	}

	return 0;
}

KUNIT_DEFINE_ACTION_WRAPPER(stop_syncing, kthread_stop, struct task_struct *);

/* Another program calls fsync() over and over, until the test ends. */
void screen_keep_syncing(struct screen *screen)
{
	struct task_struct *task = kthread_run(keep_syncing, screen, "syncer");

	KUNIT_ASSERT_NOT_ERR_OR_NULL(screen->test, task);
	KUNIT_ASSERT_EQ(screen->test, kunit_add_action_or_reset(screen->test, stop_syncing, task),
			0);
}
