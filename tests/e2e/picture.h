/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures as binary PPM files, for the host's tools and the guest's. Errors exit. */
#ifndef PICTURE_H
#define PICTURE_H

#include "types.h"

/* A character module's cell in the framebuffer, and how much of it the glass has. */
#define CELL_SIZE	8
#define CELL_DOTS	5

struct rgb {
	u8 r, g, b;
};

struct picture {
	unsigned int width, height;
	struct rgb *pixels;
};

struct picture picture_new(unsigned int width, unsigned int height);
struct picture picture_load(const char *path);
void picture_save(const struct picture *picture, const char *path);

static inline struct rgb *pixel(const struct picture *picture, unsigned int x, unsigned int y)
{
	return &picture->pixels[y * picture->width + x];
}

static inline struct rgb black_or_white(bool white)
{
	return white ? (struct rgb){ 255, 255, 255 } : (struct rgb){ 0, 0, 0 };
}

/* The top @bits of @level, 4 or more, stretched to the full range. */
static inline u8 top_bits(u8 level, unsigned int bits)
{
	level &= 0xff00 >> bits;
	return level | level >> bits;
}

static inline struct rgb in_rgb444(struct rgb c)
{
	return (struct rgb){ top_bits(c.r, 4), top_bits(c.g, 4), top_bits(c.b, 4) };
}

static inline struct rgb in_rgb565(struct rgb c)
{
	return (struct rgb){ top_bits(c.r, 5), top_bits(c.g, 6), top_bits(c.b, 5) };
}

static inline u8 luminance(struct rgb c)
{
	return (77 * c.r + 150 * c.g + 29 * c.b) / 256;
}

static inline struct rgb grey4(u8 level)
{
	return in_rgb444((struct rgb){ level, level, level });
}

/* Whether a colour drives a mono dot. */
static inline bool bright(struct rgb c)
{
	return luminance(c) >= 128;
}

#endif
