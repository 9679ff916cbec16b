// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the buffer on show, and waiting for it to reach the panel.
 */

#include <linux/printk.h>

#include "fbdev.h"

/*
 * Show the present mode from row @top. When this returns the flush has finished
 * reading what was on show before, so the caller may draw there at once.
 */
void parlcd_fb_show(struct parlcd_fb *fb, u32 top, enum parlcd_turn turn)
{
	struct parlcd_display *display = fb->frontend.display;
	struct parlcd_source *source = &fb->frontend.source;
	const struct fb_info *info = fb->info;
	unsigned long flags;

	if (top == fb->top && info->var.bits_per_pixel == source->depth)
		return;

	parlcd_display_begin(display, &flags);
	fb->top = top;
	source->pixels = info->screen_buffer + top * info->fix.line_length;
	source->palette = fb->palette;
	source->depth = info->var.bits_per_pixel;
	parlcd_frontend_commit(&fb->frontend, NULL, turn, flags);

	/* An oops brings the console back from any context. */
	if (!oops_in_progress) {
		mutex_lock(&display->reading);
		mutex_unlock(&display->reading);
	}
}

/* fbdev has checked the offset. */
int parlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	parlcd_fb_show(info->par, var->yoffset, PARLCD_TAKE);
	return 0;
}

/* fbdev calls this one without its lock. The argument is ignored: many programs pass none. */
int parlcd_fb_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct parlcd_fb *fb = info->par;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	return parlcd_display_wait_frame(fb->frontend.display);
}

/* The wait can last a second, and the console and every open() need fbdev's lock. */
int parlcd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = parlcd_fb_compat_ioctl(info, cmd, arg);
	lock_fb_info(info);

	return ret;
}
