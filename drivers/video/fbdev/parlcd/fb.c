// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer: its lifetime, modes, colours and blanking.
 */

#include <linux/debugfs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "fb.h"

#define PARLCD_MAX_DEPTH	32

struct parlcd_mode {
	u32 depth;
	u32 visual;
	struct fb_bitfield red, green, blue;
};

/* By rising depth. */
static const struct parlcd_mode parlcd_modes[] = {
	{  1, FB_VISUAL_MONO10,      {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, FB_VISUAL_PSEUDOCOLOR, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, FB_VISUAL_TRUECOLOR,   { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, FB_VISUAL_TRUECOLOR,   { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

static const struct parlcd_mode *parlcd_fb_find_mode(u32 depth)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parlcd_modes); i++)
		if (parlcd_modes[i].depth >= depth)
			return &parlcd_modes[i];

	return NULL;
}

/* Only the depth can change, and it is rounded up as fbdev asks. */
static int parlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct parlcd_mode *mode = parlcd_fb_find_mode(var->bits_per_pixel);
	const struct parlcd_fb *fb = info->par;
	u32 xres = parlcd_converter_xres(&fb->display.converter);
	u32 yres = parlcd_converter_yres(&fb->display.converter);

	if (!mode || !var->bits_per_pixel)
		return -EINVAL;

	*var = (struct fb_var_screeninfo) {
		.xres = xres,
		.yres = yres,
		.xres_virtual = xres,
		.yres_virtual = yres,
		.bits_per_pixel = mode->depth,
		.red = mode->red,
		.green = mode->green,
		.blue = mode->blue,
		.activate = var->activate,
		/* There is no video timing. Xorg rejects a mode if it sees these change. */
		.pixclock = var->pixclock,
		.left_margin = var->left_margin,
		.right_margin = var->right_margin,
		.upper_margin = var->upper_margin,
		.lower_margin = var->lower_margin,
		.hsync_len = var->hsync_len,
		.vsync_len = var->vsync_len,
		.sync = var->sync,
	};

	return 0;
}

static int parlcd_fb_set_par(struct fb_info *info)
{
	u32 depth = info->var.bits_per_pixel;
	struct parlcd_fb *fb = info->par;
	struct parlcd_request *request;
	unsigned long flags;

	info->fix.visual = parlcd_fb_find_mode(depth)->visual;
	info->fix.line_length = parlcd_line_length(info->var.xres, depth);
	info->screen_size = info->fix.line_length * info->var.yres;
	if (depth == fb->display.request.source.depth)
		return 0;

	/* The old pixels would be noise at the new depth. */
	memset(info->screen_buffer, 0, info->fix.smem_len);
	request = parlcd_display_begin(&fb->display, &flags);
	request->source.depth = depth;
	request->redraw = true;
	parlcd_display_commit(&fb->display, flags);

	return 0;
}

static u32 parlcd_fb_channel(u16 value, const struct fb_bitfield *field)
{
	return (u32)value >> (BITS_PER_TYPE(value) - field->length) << field->offset;
}

static u32 parlcd_fb_colour(const struct fb_cmap *cmap, unsigned int i, u32 depth)
{
	const struct parlcd_mode *mode = parlcd_fb_find_mode(depth);

	return parlcd_fb_channel(cmap->red[i], &mode->red) |
	       parlcd_fb_channel(cmap->green[i], &mode->green) |
	       parlcd_fb_channel(cmap->blue[i], &mode->blue);
}

static int parlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info)
{
	u32 depth = info->var.bits_per_pixel, i, index, xrgb;
	struct parlcd_fb *fb = info->par;
	bool changed = false;

	if (cmap->start >= PARLCD_PALETTE_SIZE || cmap->len > PARLCD_PALETTE_SIZE - cmap->start)
		return -EINVAL;

	for (i = 0; i < cmap->len; i++) {
		index = cmap->start + i;
		xrgb = parlcd_fb_colour(cmap, i, PARLCD_MAX_DEPTH);
		changed |= xrgb != fb->palette[index];
		fb->palette[index] = xrgb;
		if (index < PARLCD_CONSOLE_COLOURS)
			fb->pseudo_palette[index] = parlcd_fb_colour(cmap, i, depth);
	}

	if (changed && info->fix.visual == FB_VISUAL_PSEUDOCOLOR)
		parlcd_display_set(&fb->display, redraw, true);

	return 0;
}

/* An oops unblanks from any context, so this too is only a request. */
static int parlcd_fb_blank(int blank, struct fb_info *info)
{
	struct parlcd_fb *fb = info->par;

	parlcd_display_set(&fb->display, blank, blank != FB_BLANK_UNBLANK);
	return 0;
}

/* There is nowhere to pan to, but programs that stay at the origin expect success. */
static int parlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

static int parlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	unsigned long pages = PFN_UP(info->fix.smem_len);

	if (vma->vm_pgoff >= pages || vma_pages(vma) > pages - vma->vm_pgoff)
		return -EINVAL;

	parlcd_fsync_adopt(info->par, vma->vm_file);
	return fb_deferred_io_mmap(info, vma);
}

static void parlcd_fb_free(struct kref *ref)
{
	struct fb_info *info = container_of(ref, struct parlcd_fb, ref)->info;

	if (info->fbdefio)
		fb_deferred_io_cleanup(info);
	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

void parlcd_fb_put(struct parlcd_fb *fb)
{
	kref_put(&fb->ref, parlcd_fb_free);
}

static void parlcd_fb_destroy(struct fb_info *info)
{
	parlcd_fb_put(info->par);
}

static const struct fb_ops parlcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = parlcd_fsync_open,
	.fb_release = parlcd_fsync_release,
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
	.fb_mmap = parlcd_fb_mmap,
	.fb_destroy = parlcd_fb_destroy,
};

/* A grey ramp, so that depth 8 shows a grey image with no set-up. */
static int parlcd_fb_init_colours(struct fb_info *info)
{
	struct fb_cmap *cmap = &info->cmap;
	unsigned int i;
	int ret;

	ret = fb_alloc_cmap(cmap, PARLCD_PALETTE_SIZE, 0);
	if (ret)
		return ret;

	for (i = 0; i < cmap->len; i++) {
		cmap->red[i] = i * (U16_MAX / U8_MAX);
		cmap->green[i] = cmap->red[i];
		cmap->blue[i] = cmap->red[i];
	}

	return parlcd_fb_setcmap(cmap, info);
}

static int parlcd_fb_init_info(struct parlcd_fb *fb)
{
	struct parlcd_source *source = &fb->display.request.source;
	struct fb_info *info = fb->info;
	int ret;

	info->fbops = &parlcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->pseudo_palette = fb->pseudo_palette;
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->var.bits_per_pixel = source->depth;
	parlcd_fb_check_var(&info->var, info);
	parlcd_fb_set_par(info);
	if (fb->display.cells)
		parlcd_limit_font(info, PARLCD_CELL_SIZE);

	/* Room for the deepest mode, so that a change of depth never moves a mapping. */
	info->fix.smem_len = parlcd_line_length(info->var.xres, PARLCD_MAX_DEPTH) * info->var.yres;
	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	if (!info->screen_buffer)
		return -ENOMEM;

	source->pixels = info->screen_buffer;
	source->palette = fb->palette;
	ret = parlcd_fb_init_colours(info);
	if (ret)
		return ret;

	fb->defio.delay = DIV_ROUND_UP(fb->display.period, 2);
	fb->defio.deferred_io = parlcd_fb_dirty_pages;
	info->fbdefio = &fb->defio;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	parlcd_fsync_init(fb);
	return 0;
}

static void parlcd_fb_drop(void *fb)
{
	parlcd_fb_put(fb);
}

/* Make a display and its framebuffer, which nothing else can see yet. */
struct parlcd_fb *parlcd_fb_create(const struct parlcd_controller *controller,
				   struct parlcd_node *node)
{
	struct parlcd_fb *fb;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), node->dev);
	if (!info)
		return ERR_PTR(-ENOMEM);

	fb = info->par;
	fb->info = info;
	kref_init(&fb->ref);
	ret = devm_add_action_or_reset(node->dev, parlcd_fb_drop, fb);
	if (ret)
		return ERR_PTR(ret);

	parlcd_display_init(&fb->display, controller, node);
	ret = node->error ?: parlcd_fb_init_info(fb);
	if (ret)
		return ERR_PTR(ret);

	fb->display.memory = node->memory + ksize(info) + 3 * ksize(info->cmap.red);
	return fb;
}

static void parlcd_fb_unregister(void *data)
{
	struct parlcd_fb *fb = data;

	debugfs_remove(fb->debugfs);
	/* This also removes the sysfs files, and waits for whoever is in one. */
	unregister_framebuffer(fb->info);
}

int parlcd_fb_register(struct parlcd_fb *fb)
{
	struct device *dev = fb->display.dev;
	struct fb_info *info = fb->info;
	int ret;

	strscpy(info->fix.id, fb->display.name, sizeof(info->fix.id));
	ret = register_framebuffer(info);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register a framebuffer\n");

	/* For fbdev, until its last file closes. */
	kref_get(&fb->ref);
	parlcd_debugfs_add(fb);
	ret = devm_add_action_or_reset(dev, parlcd_fb_unregister, fb);
	if (ret)
		return ret;

	/* fbdev carries on without its device if that cannot be made. */
	ret = info->dev ? device_add_group(info->dev, &parlcd_sysfs_group) : -ENOMEM;
	if (ret)
		return ret;

	return fb->display.cells ? parlcd_chrdev_register(fb) : 0;
}
