/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Included ahead of the fbdev front end. Raspberry Pi's fb_deferred_io_cleanup() leaves
 * the work alone unless a page is dirty, where this kernel's always flushes it. The two
 * do the same only if the work has already ended, so insist on that.
 */
#include <linux/fb.h>

static inline void raspberry_deferred_io_cleanup(struct fb_info *info)
{
	WARN(work_busy(&info->deferred_work.work),
	     "on Raspberry Pi's kernel, this work would outlive its framebuffer\n");
	fb_deferred_io_cleanup(info);
}

#define fb_deferred_io_cleanup	raspberry_deferred_io_cleanup
