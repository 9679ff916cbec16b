// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer's depths, buffers and colour map.
 */

#include <linux/string.h>

#include "fbdev.h"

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

/*
 * Only the depth and the number of buffers can change, and they are rounded up as
 * fbdev asks. A program that wants one buffer of a larger screen gets one buffer.
 */
int parlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct parlcd_mode *mode = parlcd_fb_find_mode(var->bits_per_pixel);
	const struct parlcd_fb *fb = info->par;
	const struct parlcd_display *display = fb->frontend.display;
	u32 xres = parlcd_display_xres(display), yres = parlcd_display_yres(display);
	u32 buffers = var->yres_virtual > max(var->yres, yres) ? PARLCD_MAX_BUFFERS : 1;

	if (!mode || !var->bits_per_pixel)
		return -EINVAL;

	*var = (struct fb_var_screeninfo) {
		.xres = xres,
		.yres = yres,
		.xres_virtual = xres,
		.yres_virtual = buffers * yres,
		.yoffset = min(var->yoffset, (buffers - 1) * yres),
		.bits_per_pixel = mode->depth,
		.red = mode->red,
		.green = mode->green,
		.blue = mode->blue,
		.activate = var->activate,
		.width = display->settings.width_mm,
		.height = display->settings.height_mm,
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

int parlcd_fb_set_par(struct fb_info *info)
{
	u32 depth = info->var.bits_per_pixel;
	struct parlcd_fb *fb = info->par;

	/* The old pixels would be noise at the new depth. */
	if (depth != fb->frontend.source.depth)
		memset(info->screen_buffer, 0, info->fix.smem_len);

	info->fix.visual = parlcd_fb_find_mode(depth)->visual;
	info->fix.line_length = parlcd_line_length(info->var.xres, depth);
	/* Where read() ends, so that cat gives the picture and no more. */
	WRITE_ONCE(info->screen_size, info->fix.line_length * info->var.yres_virtual);
	parlcd_fb_show(fb, info->var.yoffset, PARLCD_STAY);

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

int parlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info)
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
		parlcd_frontend_draw(&fb->frontend, NULL, PARLCD_STAY);

	return 0;
}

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

int parlcd_fb_init_mode(struct parlcd_fb *fb, u32 depth)
{
	struct fb_info *info = fb->info;

	info->pseudo_palette = fb->pseudo_palette;
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;
	info->var.bits_per_pixel = depth;
	parlcd_fb_check_var(&info->var, info);
	parlcd_fb_set_par(info);

	return parlcd_fb_init_colours(info);
}
