// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device: making it, registering it, and its end.
 */

#include <linux/module.h>
#include <linux/slab.h>

#include "../frontends.h"
#include "fbdev.h"

/* No file is open by now, and so there is no mapping. Both works must end before the display. */
static void parlcd_fb_destroy(struct fb_info *info)
{
	struct parlcd_fb *fb = info->par;

	parlcd_fsync_exit(fb);
	cancel_delayed_work_sync(&fb->sweep);
	parlcd_fb_unconfine_blank(fb);
	parlcd_frontend_leave(&fb->frontend);
	parlcd_fb_free_memory(fb);
	fb_dealloc_cmap(&info->cmap);
	fb_destroy_modelist(&info->modelist);
	framebuffer_release(info);
}

static const struct fb_ops parlcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_read = fb_sys_read,
	.fb_write = parlcd_fb_write,
	.fb_check_var = parlcd_fb_check_var,
	.fb_set_par = parlcd_fb_set_par,
	.fb_setcmap = parlcd_fb_setcmap,
	.fb_blank = parlcd_fb_blank,
	.fb_pan_display = parlcd_fb_pan_display,
	.fb_fillrect = parlcd_fb_fillrect,
	.fb_copyarea = parlcd_fb_copyarea,
	.fb_imageblit = parlcd_fb_imageblit,
	.fb_cursor = parlcd_fb_cursor,
	.fb_ioctl = parlcd_fb_ioctl,
	.fb_compat_ioctl = parlcd_fb_compat_ioctl,
	.fb_mmap = parlcd_fb_mmap,
	.fb_destroy = parlcd_fb_destroy,
};

static void parlcd_fb_discard(void *info)
{
	parlcd_fb_destroy(info);
}

struct parlcd_fb *parlcd_fb_create(struct parlcd_display *display)
{
	struct parlcd_fb *fb;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), display->dev);
	if (!info)
		return ERR_PTR(-ENOMEM);

	fb = info->par;
	fb->info = info;
	info->fbops = &parlcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	strscpy(info->fix.id, display->settings.name, sizeof(info->fix.id));
	INIT_LIST_HEAD(&info->modelist);

	parlcd_frontend_join(&fb->frontend, display);
	parlcd_fb_confine_blank(fb);
	ret = parlcd_fb_init_memory(fb);
	ret = devm_add_action_or_reset(display->dev, parlcd_fb_discard, info) ?: ret;
	ret = ret ?: parlcd_fb_init_mode(fb, display->settings.depth);
	ret = ret ?: parlcd_fsync_init(fb);
	if (!ret && IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE) &&
	    display->panel.layout.format == PARLCD_CHARACTERS)
		ret = parlcd_console_create(fb);

	return ret ? ERR_PTR(ret) : fb;
}

static void parlcd_fb_unregister(void *info)
{
	unregister_framebuffer(info);
}

/* Returns the class device, fbN. */
struct device *parlcd_fb_register(struct parlcd_fb *fb)
{
	struct device *dev = fb->frontend.display->dev;
	struct fb_info *info = fb->info;
	int ret;

	ret = register_framebuffer(info);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot register a framebuffer\n"));

	/* From here on fbdev destroys it. */
	devm_remove_action(dev, parlcd_fb_discard, info);
	ret = devm_add_action_or_reset(dev, parlcd_fb_unregister, info);
	if (ret)
		return ERR_PTR(ret);

	/* fbdev carries on without its device if that cannot be made. */
	return info->dev ?: ERR_PTR(-ENOMEM);
}
