/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From framebuffer pixels to rows in a controller's format.
 */
#ifndef _PARLCD_CONVERT_H
#define _PARLCD_CONVERT_H

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>
#include <parlcd/settings.h>

#define PARLCD_PALETTE_SIZE	256

/**
 * struct parlcd_damage - what may have changed, in the panel's coordinates
 * @rows: a bit for each row of the converter's frame
 * @left: the first column of any of them
 * @right: one past the last; 0 if nothing has changed
 */
struct parlcd_damage {
	unsigned long *rows;
	unsigned int left;
	unsigned int right;
};

/**
 * struct parlcd_source - a framebuffer, and how to read it
 * @pixels: the picture, in rows of parlcd_line_length()
 * @palette: XRGB8888 colours for depth 8
 * @depth: 32, 16, 8 or 1
 */
struct parlcd_source {
	const void *pixels;
	const u32 *palette;
	unsigned int depth;
};

/**
 * struct parlcd_converter - a framebuffer's picture as the panel should show it
 * @format: of @frame; any but characters
 * @width: of the panel, in dots
 * @height: likewise
 * @pitch: bytes in a row of @frame
 * @transpose: the framebuffer's rows are the panel's columns
 * @flip_x: the panel's columns run backwards
 * @flip_y: its rows do
 * @invert: drive the dark dots
 * @dither: dither rather than round
 * @frame: the result
 * @line: one row of it on the way, as XRGB8888
 * @pixels: a count of those converted
 */
struct parlcd_converter {
	enum parlcd_format format;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	bool transpose;
	bool flip_x;
	bool flip_y;
	bool invert;
	bool dither;
	u8 *frame;
	u32 *line;
	u64 pixels;
};

/**
 * struct parlcd_format_info - what there is to know of an &enum parlcd_format
 * @name: for debugfs
 * @dots: how many share a byte; 1 if none do
 * @mono: a dot is only ever driven or not
 * @pack: fill columns @left to @right of row @y of the converter's frame from a @line
 *	of XRGB8888. @left is at the start of a byte.
 */
struct parlcd_format_info {
	const char *name;
	unsigned int dots;
	bool mono;
	void (*pack)(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
		     size_t left, size_t right);
};

extern const struct parlcd_format_info parlcd_formats[];

/**
 * parlcd_line_length() - the bytes in a framebuffer row
 * @width: in pixels
 * @depth: in bits
 *
 * Return: a multiple of four, or sys_imageblit() would overrun the row.
 */
static inline unsigned int parlcd_line_length(unsigned int width, unsigned int depth)
{
	return DIV_ROUND_UP(width * depth, 32) * sizeof(u32);
}

/**
 * parlcd_luma() - the brightness of a colour, by BT.601's weights
 * @xrgb: the colour
 *
 * Return: 0 to 255.
 */
static inline unsigned int parlcd_luma(u32 xrgb)
{
	/* Two products build 77 R + 150 G + 29 B up in the top half. X overflows out of it. */
	const u32 green = 150 << 8, red_blue = 29 << 16 | 77;

	return (xrgb * green + (xrgb & 0xff00ff) * (red_blue - green)) >> 24;
}

static inline unsigned int parlcd_converter_xres(const struct parlcd_converter *conv)
{
	return conv->transpose ? conv->height : conv->width;
}

static inline unsigned int parlcd_converter_yres(const struct parlcd_converter *conv)
{
	return conv->transpose ? conv->width : conv->height;
}

int parlcd_converter_init(struct parlcd_converter *conv, struct device *dev,
			  const struct parlcd_settings *settings);
void parlcd_converter_damage(const struct parlcd_converter *conv, struct parlcd_damage *damage,
			     unsigned int x, unsigned int y, unsigned int width,
			     unsigned int height);
void parlcd_convert(struct parlcd_converter *conv, const struct parlcd_source *source,
		    const struct parlcd_damage *damage);

#endif
