// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a row of XRGB8888 to a controller's format: threshold, dither and inversion.
 */

#include <linux/bitrev.h>

#include <parlcd/convert.h>

#define PARLCD_MID_LUMA		128
#define PARLCD_DITHER_SIZE	8

/* Where a channel's bits go in a pixel of 16. */
struct parlcd_channel {
	unsigned int shift, bits;
};

/* Bayer's matrix, as thresholds. It is fixed to the panel, so a still picture stays still. */
static const u8 parlcd_dither[PARLCD_DITHER_SIZE][PARLCD_DITHER_SIZE] = {
	{   2, 130,  34, 162,  10, 138,  42, 170 },
	{ 194,  66, 226,  98, 202,  74, 234, 106 },
	{  50, 178,  18, 146,  58, 186,  26, 154 },
	{ 242, 114, 210,  82, 250, 122, 218,  90 },
	{  14, 142,  46, 174,   6, 134,  38, 166 },
	{ 206,  78, 238, 110, 198,  70, 230, 102 },
	{  62, 190,  30, 158,  54, 182,  22, 150 },
	{ 254, 126, 222,  94, 246, 118, 214,  86 },
};

/* Pixels @x to @end as bits, the last in bit 0. */
static unsigned int parlcd_dots(const u32 *line, const u8 *limits, size_t x, size_t end)
{
	unsigned int bits = 0;

	if (limits) {
		for (; x < end; x++)
			bits = bits * 2 + (parlcd_luma(line[x]) >= limits[x % PARLCD_DITHER_SIZE]);
	} else {
		for (; x < end; x++)
			bits = bits * 2 + parlcd_luma(line[x]) / PARLCD_MID_LUMA;
	}

	return bits;
}

static void parlcd_pack_mono(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			     size_t x, size_t right)
{
	const u8 *limits = conv->dither ? parlcd_dither[y % PARLCD_DITHER_SIZE] : NULL;
	unsigned int dots = parlcd_formats[conv->format].dots, byte;
	unsigned int invert = conv->invert ? GENMASK(dots - 1, 0) : 0;
	u8 *out = conv->frame + y * conv->pitch + x / dots;
	bool reverse = conv->format == PARLCD_MONO_LSB;
	size_t end;

	for (; x < right; x += dots) {
		end = min(x + dots, right);
		byte = parlcd_dots(line, limits, x, end) << (x + dots - end) ^ invert;
		*out++ = reverse ? bitrev8(byte) : byte;
	}
}

/* Dithering moves the 8-bit @value to the next level up or down, in proportion. */
static __always_inline u32 parlcd_level(u8 value, struct parlcd_channel to, bool dither, u8 limit)
{
	if (dither)
		return (value * ((1U << to.bits) - 1) + limit) / U8_MAX << to.shift;

	return value >> (BITS_PER_BYTE - to.bits) << to.shift;
}

static __always_inline u16 parlcd_colour(u32 xrgb, const struct parlcd_channel *rgb, bool dither,
					 u8 limit)
{
	return parlcd_level(xrgb >> 16 & 0xff, rgb[0], dither, limit) |
	       parlcd_level(xrgb >> 8 & 0xff, rgb[1], dither, limit) |
	       parlcd_level(xrgb & 0xff, rgb[2], dither, limit);
}

/* Inlined for each format, so that the shifts are constants. */
static __always_inline void parlcd_pack_colour(const struct parlcd_converter *conv,
					       const struct parlcd_channel *rgb, const u32 *line,
					       unsigned int y, size_t x, size_t right)
{
	const u8 *limits = parlcd_dither[y % PARLCD_DITHER_SIZE];
	u16 invert = conv->invert ? parlcd_colour(U32_MAX, rgb, false, 0) : 0;
	__be16 *out = (__be16 *)(conv->frame + y * conv->pitch);
	u8 limit;

	if (conv->dither) {
		for (; x < right; x++) {
			limit = limits[x % PARLCD_DITHER_SIZE];
			out[x] = cpu_to_be16(invert ^ parlcd_colour(line[x], rgb, true, limit));
		}
	} else {
		for (; x < right; x++)
			out[x] = cpu_to_be16(invert ^ parlcd_colour(line[x], rgb, false, 0));
	}
}

static void parlcd_pack_rgb444(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			       size_t left, size_t right)
{
	static const struct parlcd_channel rgb[] = { { 8, 4 }, { 4, 4 }, { 0, 4 } };

	parlcd_pack_colour(conv, rgb, line, y, left, right);
}

static void parlcd_pack_bgr444(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			       size_t left, size_t right)
{
	static const struct parlcd_channel rgb[] = { { 0, 4 }, { 4, 4 }, { 8, 4 } };

	parlcd_pack_colour(conv, rgb, line, y, left, right);
}

static void parlcd_pack_rgb565(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			       size_t left, size_t right)
{
	static const struct parlcd_channel rgb[] = { { 11, 5 }, { 5, 6 }, { 0, 5 } };

	parlcd_pack_colour(conv, rgb, line, y, left, right);
}

static void parlcd_pack_rgb888(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			       size_t x, size_t right)
{
	u8 *out = conv->frame + y * conv->pitch + 3 * x;
	u32 invert = conv->invert ? U32_MAX : 0, xrgb;

	for (; x < right; x++) {
		xrgb = line[x] ^ invert;
		*out++ = xrgb >> 16;
		*out++ = xrgb >> 8;
		*out++ = xrgb;
	}
}

static void parlcd_pack_grey4(const struct parlcd_converter *conv, const u32 *line, unsigned int y,
			      size_t x, size_t right)
{
	static const struct parlcd_channel nibbles[] = { { 4, 4 }, { 0, 4 } };
	const u8 *limits = parlcd_dither[y % PARLCD_DITHER_SIZE];
	u8 *out = conv->frame + y * conv->pitch;

	for (; x < right; x++) {
		if (x % 2 == 0)
			out[x / 2] = conv->invert ? U8_MAX : 0;
		out[x / 2] ^= parlcd_level(parlcd_luma(line[x]), nibbles[x % 2], conv->dither,
					   limits[x % PARLCD_DITHER_SIZE]);
	}
}

const struct parlcd_format_info parlcd_formats[] = {
	[PARLCD_MONO_LSB] = { "mono-lsb", .dots = 8, .mono = true, .pack = parlcd_pack_mono },
	[PARLCD_MONO_MSB] = { "mono-msb", .dots = 8, .mono = true, .pack = parlcd_pack_mono },
	[PARLCD_MONO_MSB6] = { "mono-msb6", .dots = 6, .mono = true, .pack = parlcd_pack_mono },
	[PARLCD_GREY4] = { "grey4", .dots = 2, .pack = parlcd_pack_grey4 },
	[PARLCD_RGB444] = { "rgb444", .dots = 1, .pack = parlcd_pack_rgb444 },
	[PARLCD_BGR444] = { "bgr444", .dots = 1, .pack = parlcd_pack_bgr444 },
	[PARLCD_RGB565] = { "rgb565", .dots = 1, .pack = parlcd_pack_rgb565 },
	[PARLCD_RGB888] = { "rgb888", .dots = 1, .pack = parlcd_pack_rgb888 },
	/* Its pixels are converted to mono, and characters are then recognised in them. */
	[PARLCD_CHARACTERS] = { "characters", .mono = true },
};
