// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blanking, of this panel alone.
 *
 * fbdev announces a blank to every backlight in the system, and one that belongs
 * to another screen may then go dark. The display switches its own.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/notifier.h>

#include "fbdev.h"

/* An oops unblanks from any context, so this too is only a request. */
int parlcd_fb_blank(int blank, struct fb_info *info)
{
	struct parlcd_fb *fb = info->par;

	parlcd_display_set(fb->frontend.display, blank, blank != FB_BLANK_UNBLANK);
	return 0;
}

#ifdef FB_EVENT_BLANK

/* This kernel announces it down a notifier chain. Be first in it, and end it. */
static int parlcd_fb_intercept(struct notifier_block *block, unsigned long action, void *data)
{
	const struct parlcd_fb *fb = container_of(block, struct parlcd_fb, notifier);
	const struct fb_event *event = data;

	return action == FB_EVENT_BLANK && event->info == fb->info ? NOTIFY_STOP : NOTIFY_DONE;
}

void parlcd_fb_confine_blank(struct parlcd_fb *fb)
{
	fb->notifier.notifier_call = parlcd_fb_intercept;
	fb->notifier.priority = INT_MAX;
	fb_register_client(&fb->notifier);
}

void parlcd_fb_unconfine_blank(struct parlcd_fb *fb)
{
	fb_unregister_client(&fb->notifier);
}

#else

/* This kernel tells only the framebuffer's own backlight, if it has one. Give it a deaf one. */
void parlcd_fb_confine_blank(struct parlcd_fb *fb)
{
#if IS_ENABLED(CONFIG_FB_BACKLIGHT)
	static struct backlight_device deaf = { .ops_lock = __MUTEX_INITIALIZER(deaf.ops_lock) };

	fb->info->bl_dev = &deaf;
#endif
}

void parlcd_fb_unconfine_blank(struct parlcd_fb *fb)
{
}

#endif
