// SPDX-License-Identifier: GPL-2.0-only
/*
 * Depth and rotation, once for all controllers.
 *
 * A damaged row of the panel is gathered from the framebuffer as XRGB8888, and
 * then packed in the controller's format.
 */

#include <linux/bitfield.h>
#include <linux/sched.h>

#include <parlcd/alloc.h>
#include <parlcd/convert.h>

#define PARLCD_WHITE		0xffffff
#define PARLCD_RGB565_RED	GENMASK(15, 11)
#define PARLCD_RGB565_GREEN	GENMASK(10, 5)
#define PARLCD_RGB565_BLUE	GENMASK(4, 0)
/* Well under a millisecond's work. */
#define PARLCD_YIELD_PIXELS	4096

/* The caller has set the format and the size. */
int parlcd_converter_init(struct parlcd_converter *conv, struct device *dev,
			  const struct parlcd_settings *settings)
{
	/* The panel is mounted turned anticlockwise, so the picture turns clockwise. */
	u32 rotation = settings->rotation;

	conv->transpose = rotation == 90 || rotation == 270;
	conv->flip_x = (rotation == 90 || rotation == 180) != settings->mirror_x;
	conv->flip_y = (rotation == 180 || rotation == 270) != settings->mirror_y;
	conv->frame = parlcd_alloc(dev, conv->pitch * conv->height);
	conv->line = parlcd_alloc(dev, conv->width * sizeof(*conv->line));

	return conv->frame && conv->line ? 0 : -ENOMEM;
}

/* Add a rectangle that lies within the framebuffer. */
void parlcd_converter_damage(const struct parlcd_converter *conv, struct parlcd_damage *damage,
			     unsigned int x, unsigned int y, unsigned int width,
			     unsigned int height)
{
	if (conv->transpose) {
		swap(x, y);
		swap(width, height);
	}
	if (conv->flip_x)
		x = conv->width - x - width;
	if (conv->flip_y)
		y = conv->height - y - height;

	bitmap_set(damage->rows, y, height);
	damage->left = damage->right ? min(damage->left, x) : x;
	damage->right = max(damage->right, x + width);
}

static u32 parlcd_from_rgb565(u16 pixel)
{
	u32 red = FIELD_GET(PARLCD_RGB565_RED, pixel);
	u32 green = FIELD_GET(PARLCD_RGB565_GREEN, pixel);
	u32 blue = FIELD_GET(PARLCD_RGB565_BLUE, pixel);

	/* Repeating the top bits lets white reach the maximum. */
	return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
}

/*
 * Returns a row of the panel, of which only columns @left to @right are valid.
 * They are the framebuffer's pixel @at and every @step after it.
 */
static const u32 *parlcd_gather(const struct parlcd_converter *conv,
				const struct parlcd_source *source, long at, long step,
				unsigned int left, unsigned int right)
{
	u32 *out = conv->line + left, *end = conv->line + right;
	const u32 *words = source->pixels;
	const u16 *halves = source->pixels;
	const u8 *bytes = source->pixels;

	switch (source->depth) {
	case 32:
		if (step == 1)
			return words + at - left;
		for (; out < end; at += step)
			*out++ = words[at];
		break;
	case 16:
		for (; out < end; at += step)
			*out++ = parlcd_from_rgb565(halves[at]);
		break;
	case 8:
		for (; out < end; at += step)
			*out++ = source->palette[bytes[at]];
		break;
	case 1:
		for (; out < end; at += step)
			*out++ = test_bit_le(at, bytes) ? PARLCD_WHITE : 0;
		break;
	}

	return conv->line;
}

/* The panel has every colour of such a framebuffer, so there is nothing to round or dither. */
static void parlcd_copy_rgb565(const struct parlcd_converter *conv, const u16 *pixel, long step,
			       unsigned int y, unsigned int left, unsigned int right)
{
	__be16 *out = (__be16 *)(conv->frame + y * conv->pitch) + left, *end = out + right - left;
	u16 invert = conv->invert ? U16_MAX : 0;

	for (; out < end; pixel += step)
		*out++ = cpu_to_be16(*pixel ^ invert);
}

void parlcd_convert(struct parlcd_converter *conv, const struct parlcd_source *source,
		    const struct parlcd_damage *damage)
{
	const struct parlcd_format_info *format = &parlcd_formats[conv->format];
	unsigned int dots = format->dots;
	unsigned int left = rounddown(damage->left, dots);
	unsigned int right = min(roundup(damage->right, dots), conv->width);
	long stride = parlcd_line_length(parlcd_converter_xres(conv), source->depth) *
		      BITS_PER_BYTE / source->depth;
	long across = conv->transpose ? stride : 1, down = conv->transpose ? 1 : stride;
	long first = (conv->flip_x ? conv->width - 1 - left : left) * across, at;
	long step = conv->flip_x ? -across : across;
	unsigned int y, since_yield = 0;

	for_each_set_bit(y, damage->rows, conv->height) {
		at = first + (conv->flip_y ? conv->height - 1 - y : y) * down;
		if (conv->format == PARLCD_RGB565 && source->depth == 16)
			parlcd_copy_rgb565(conv, (const u16 *)source->pixels + at, step, y, left,
					   right);
		else
			format->pack(conv, parlcd_gather(conv, source, at, step, left, right), y,
				     left, right);

		conv->pixels += right - left;
		since_yield += right - left;
		if (since_yield >= PARLCD_YIELD_PIXELS) {
			since_yield = 0;
			cond_resched();
		}
	}
}
