// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing, by write(), a mapping or the console, and noting the damage.
 * The console may draw in any context.
 */

#include <linux/fs.h>
#include <linux/minmax.h>

#include "fbdev.h"

#define PARLCD_CONSOLE_BLACK	0
#define PARLCD_CONSOLE_WHITE	15

/* Only the rows on show count: drawing on a hidden buffer does not even take the panel. */
static void parlcd_fb_damage(struct parlcd_fb *fb, u32 x, u32 y, u32 width, u32 height,
			     enum parlcd_turn turn)
{
	struct parlcd_display *display = fb->frontend.display;
	struct parlcd_area area = { .x = x, .width = width };
	unsigned long flags;
	u32 bottom;

	parlcd_display_begin(display, &flags);
	bottom = fb->top + parlcd_display_yres(display);
	area.y = clamp(y, fb->top, bottom) - fb->top;
	area.height = clamp(y + height, fb->top, bottom) - fb->top - area.y;
	parlcd_frontend_commit(&fb->frontend, &area, area.height ? turn : PARLCD_STAY, flags);
}

/* A change of depth may race with this. It redraws everything anyway. */
void parlcd_fb_damage_bytes(struct parlcd_fb *fb, u32 start, u32 len)
{
	const struct fb_info *info = fb->info;
	u32 depth = READ_ONCE(info->var.bits_per_pixel), xres = info->var.xres;
	u32 pitch = parlcd_line_length(xres, depth), end = start + len;
	u32 top = start / pitch, bottom = DIV_ROUND_UP(end, pitch), left = 0, right = xres;

	if (bottom == top + 1) {
		left = start % pitch * BITS_PER_BYTE / depth;
		right = min(right, DIV_ROUND_UP((end - top * pitch) * BITS_PER_BYTE, depth));
	}

	if (len && left < right)
		parlcd_fb_damage(fb, left, top, right - left, bottom - top, PARLCD_TAKE);
}

/* Not fb_sys_write(), which ends where read() does: programs clear smem_len bytes. */
ssize_t parlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos)
{
	u32 size = info->fix.smem_len;
	loff_t start = *ppos;
	ssize_t written;

	if (start > size)
		return -EFBIG;
	if (start == size && count)
		return -ENOSPC;

	parlcd_fsync_adopt_writer(info);
	written = simple_write_to_buffer(info->screen_buffer, size, ppos, buf, count);

	/* After a fault, the rest of the range has been zeroed. */
	parlcd_fb_damage_bytes(info->par, start, min_t(size_t, count, size - start));
	return written;
}

/* The sys_*() helpers do not clip, and a font can be larger than these screens. */
static bool parlcd_fb_holds(const struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	return width && x < info->var.xres && width <= info->var.xres - x &&
	       height && y < info->var.yres_virtual && height <= info->var.yres_virtual - y;
}

/* Only the console uses the operations below. Returns whether to draw its pixels. */
static bool parlcd_fb_console_begin(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	struct parlcd_fb *fb = info->par;

	if (IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE) && fb->console &&
	    !parlcd_console_draw(fb->console))
		return false;

	return parlcd_fb_holds(info, x, y, width, height);
}

/* A character panel shows the console's text instead. */
static void parlcd_fb_console_end(struct parlcd_fb *fb, u32 x, u32 y, u32 width, u32 height)
{
	parlcd_fb_damage(fb, x, y, width, height, fb->console ? PARLCD_STAY : PARLCD_TAKE);
}

void parlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!parlcd_fb_console_begin(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	parlcd_fb_console_end(info->par, rect->dx, rect->dy, rect->width, rect->height);
}

void parlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!parlcd_fb_console_begin(info, area->dx, area->dy, area->width, area->height) ||
	    !parlcd_fb_holds(info, area->sx, area->sy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	parlcd_fb_console_end(info->par, area->dx, area->dy, area->width, area->height);
}

/*
 * Blue on black is all below the threshold of a mono panel, and yellow on grey all
 * above it. Drawing the brighter colour white and the other black keeps any text
 * readable, and reverse video reversed.
 */
static void parlcd_fb_raise_contrast(const struct parlcd_fb *fb, struct fb_image *glyphs)
{
	u32 fg = parlcd_luma(fb->palette[glyphs->fg_color % PARLCD_PALETTE_SIZE]);
	u32 bg = parlcd_luma(fb->palette[glyphs->bg_color % PARLCD_PALETTE_SIZE]);

	if (fg == bg)
		return;

	glyphs->fg_color = fg > bg ? PARLCD_CONSOLE_WHITE : PARLCD_CONSOLE_BLACK;
	glyphs->bg_color = fg > bg ? PARLCD_CONSOLE_BLACK : PARLCD_CONSOLE_WHITE;
}

void parlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct parlcd_fb *fb = info->par;
	struct fb_image shown = *image;

	if (!parlcd_fb_console_begin(info, image->dx, image->dy, image->width, image->height))
		return;

	if (image->depth == 1 && info->var.bits_per_pixel > 1 &&
	    parlcd_formats[fb->frontend.display->panel.layout.format].mono)
		parlcd_fb_raise_contrast(fb, &shown);

	sys_imageblit(info, &shown);
	parlcd_fb_console_end(fb, image->dx, image->dy, image->width, image->height);
}

/* A character controller has a cursor. For dots, failing makes fbcon draw one as an image. */
int parlcd_fb_cursor(struct fb_info *info, struct fb_cursor *cursor)
{
	const struct parlcd_fb *fb = info->par;

	return fb->console ? 0 : -ENXIO;
}
