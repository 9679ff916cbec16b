// SPDX-License-Identifier: GPL-2.0-only
/* The picture that a framebuffer should give, worked out from the manual alone. */

#include <linux/uaccess.h>

#include "rig.h"

#define COLOURS		256

struct palette {
	u16 red[COLOURS], green[COLOURS], blue[COLOURS];
};

static void read_palette(struct screen *screen, struct palette *palette)
{
	struct palette __user *user = screen->rig->scratch + PAGE_SIZE;
	struct fb_cmap_user cmap = { 0, COLOURS, user->red, user->green, user->blue };

	KUNIT_ASSERT_EQ(screen->test,
			file_ioctl(screen->rig, screen->fd, FBIOGETCMAP, &cmap, sizeof(cmap)), 0);
	KUNIT_ASSERT_EQ(screen->test, copy_from_user(palette, user, sizeof(*palette)), 0);
}

static unsigned int widen(u32 pixel, const struct fb_bitfield *field)
{
	unsigned int value = (pixel >> field->offset) % BIT(field->length) << (8 - field->length);

	return value | value >> field->length;
}

static void read_pixel(const struct screen *screen, const struct palette *palette, const u8 *row,
		       unsigned int x, unsigned int *rgb)
{
	const struct fb_var_screeninfo *var = &screen->var;
	u32 pixel;

	if (screen->fix.visual == FB_VISUAL_TRUECOLOR) {
		pixel = var->bits_per_pixel == 32 ? ((u32 *)row)[x] : ((u16 *)row)[x];
		rgb[0] = widen(pixel, &var->red);
		rgb[1] = widen(pixel, &var->green);
		rgb[2] = widen(pixel, &var->blue);
	} else if (screen->fix.visual == FB_VISUAL_PSEUDOCOLOR) {
		rgb[0] = palette->red[row[x]] >> 8;
		rgb[1] = palette->green[row[x]] >> 8;
		rgb[2] = palette->blue[row[x]] >> 8;
	} else {
		memset32(rgb, row[x / 8] >> x % 8 & 1 ? 255 : 0, 3);
	}
}

/* Bayer's matrix from its definition: the bits of x ^ y and y, interleaved and reversed. */
static unsigned int threshold(unsigned int x, unsigned int y)
{
	unsigned int bit, rank = 0;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return rank * 4 + 2;
}

/* The top @bits of a level, or what dithering makes of it. */
static unsigned int quantise(const struct screen *screen, unsigned int level, unsigned int bits,
			     bool dither, unsigned int rank)
{
	unsigned int top = BIT(bits) - 1;

	level = dither ? (level * top + rank) / 255 : level >> (8 - bits);
	return screen->invert ? top - level : level;
}

static u16 to_dot(const struct screen *screen, const unsigned int *rgb, unsigned int x,
		  unsigned int y)
{
	unsigned int luminance = (77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2]) / 256;
	enum model_dots dots = model_dots(screen->glass);
	unsigned int rank = screen->dither ? threshold(x, y) : 128;
	unsigned int i, bits, dot = 0;
	bool dither = screen->dither;

	if (dots == MODEL_DOTS_MONO)
		return (luminance >= rank) != screen->invert;
	if (dots == MODEL_DOTS_GREY4)
		return quantise(screen, luminance, 4, dither, rank);

	/* Nothing is dithered if the bus carries all of a pixel's bits. */
	if ((dots == MODEL_DOTS_RGB565 && screen->var.bits_per_pixel == 16) ||
	    (screen->glass->chip == MODEL_SSD1963 && screen->glass->wires != 16))
		dither = false;
	for (i = 0; i < 3; i++) {
		bits = dots == MODEL_DOTS_RGB444 ? 4 : 5 + (i == 1);
		dot = dot << bits |
		      quantise(screen, rgb[screen->bgr ? 2 - i : i], bits, dither, rank);
	}

	return dot;
}

static void expect_dots(struct screen *screen, unsigned int width, unsigned int height, u16 *dots)
{
	unsigned int x, y, to_x, to_y, rgb[3], xres = screen->var.xres, yres = screen->var.yres;
	unsigned int pitch = screen->fix.line_length;
	struct rig *rig = screen->rig;
	struct palette *palette = rig->buffer + rig->buffer_size - sizeof(*palette);

	if (screen->fix.visual == FB_VISUAL_PSEUDOCOLOR)
		read_palette(screen, palette);
	KUNIT_ASSERT_EQ(screen->test, screen->rotation % 180 ? yres : xres, width);
	KUNIT_ASSERT_EQ(screen->test, screen->rotation % 180 ? xres : yres, height);
	KUNIT_ASSERT_EQ(screen->test, file_read(rig, screen->fd, rig->buffer, screen_size(screen),
						screen->var.yoffset * pitch), screen_size(screen));

	for (y = 0; y < yres; y++) {
		for (x = 0; x < xres; x++) {
			const unsigned int turned[][2] = {
				{ x, y }, { yres - 1 - y, x },
				{ xres - 1 - x, yres - 1 - y }, { y, xres - 1 - x },
			};

			to_x = turned[screen->rotation / 90][0];
			to_y = turned[screen->rotation / 90][1];
			to_x = screen->mirror_x ? width - 1 - to_x : to_x;
			to_y = screen->mirror_y ? height - 1 - to_y : to_y;
			read_pixel(screen, palette, rig->buffer + y * pitch, x, rgb);
			dots[to_y * width + to_x] = to_dot(screen, rgb, to_x, to_y);
		}
	}
}

/* The dots that the model shows, valid until the next call on the rig. */
const u16 *screen_glass(struct screen *screen)
{
	sim_lock();
	model_glass(screen->model, screen->rig->buffer);
	sim_unlock();

	return screen->rig->buffer;
}

/* The index of the first dot or cell that is not as the framebuffer has it, or -1. */
static int first_wrong(struct screen *screen)
{
	unsigned int scale = screen_is_text(screen) ? 8 : 1, i;
	unsigned int width = screen->glass->width * scale, height = screen->glass->height * scale;
	u16 *expected = screen->rig->dots;
	const u16 *glass;

	expect_dots(screen, width, height, expected);
	if (!screen->status->on)
		return 0;
	if (screen_is_text(screen))
		return screen_wrong_cell(screen, expected);

	glass = screen_glass(screen);
	for (i = 0; i < width * height; i++)
		if (glass[i] != expected[i])
			return i;

	return -1;
}

bool screen_matches(struct screen *screen)
{
	int wrong = first_wrong(screen);

	if (wrong >= 0)
		kunit_info(screen->test, "the glass is %s, and first wrong at %d,%d at depth %u\n",
			   screen->status->on ? "on" : "off", wrong % screen->glass->width,
			   wrong / screen->glass->width, screen->var.bits_per_pixel);

	return wrong < 0;
}

/* Whether it comes right with no fsync(). */
bool screen_settles(struct screen *screen)
{
	return EVENTUALLY(first_wrong(screen) < 0);
}
