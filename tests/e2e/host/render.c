// SPDX-License-Identifier: GPL-2.0-only
/* render DISPLAY GLASS.ppm OUT.ppm: enlarge a snapshot to look like the module. */
#include <err.h>
#include <string.h>

#include "picture.h"

#define BEZEL	8
#define BORDER	20	/* the bezel, and the glass around the dots */

static const struct rgb bezel = { 24, 24, 28 };

/* The colours follow the datasheets' words: blue negative, grey positive and so on. */
static const struct look {
	const char *display;
	unsigned int pitch;		/* pixels a dot, the last being the gap */
	struct rgb gap, idle, driven;
	bool colour, cells;
} looks[] = {
	{ "wg240128d", 4, { 22, 44, 170 }, { 26, 52, 190 }, { 232, 240, 255 } },
	{ "ntm164m21a", 4, { 186, 196, 176 }, { 176, 187, 168 }, { 26, 34, 66 } },
	{ "tm0255akfw", 4, { 0, 0, 0 }, .colour = true },
	{ "tm0255akfw-sub", 4, { 168, 204, 244 }, { 158, 195, 238 }, { 8, 14, 36 } },
	{ "wh1602a", 6, { 178, 190, 166 }, { 164, 177, 154 }, { 24, 30, 58 }, .cells = true },
};

static struct rgb mix(struct rgb a, struct rgb b)
{
	return (struct rgb){ (a.r + b.r) / 2, (a.g + b.g) / 2, (a.b + b.b) / 2 };
}

static void fill(struct picture *out, unsigned int left, unsigned int top,
		 unsigned int width, unsigned int height, struct rgb colour)
{
	for (unsigned int y = top; y < top + height; y++)
		for (unsigned int x = left; x < left + width; x++)
			*pixel(out, x, y) = colour;
}

/* Where a dot starts. Characters are one dot apart. */
static unsigned int place(const struct look *look, unsigned int dot, unsigned int cell)
{
	return BORDER + (look->cells ? dot + dot / cell : dot) * look->pitch;
}

static struct picture render(const struct look *look, const struct picture *glass)
{
	unsigned int pitch = look->pitch;
	unsigned int right = place(look, glass->width - 1, CELL_DOTS) + pitch;
	unsigned int bottom = place(look, glass->height - 1, CELL_SIZE) + pitch;
	struct picture out = picture_new(right + BORDER, bottom + BORDER);

	fill(&out, 0, 0, out.width, out.height, bezel);
	fill(&out, BEZEL, BEZEL, out.width - 2 * BEZEL, out.height - 2 * BEZEL, look->gap);
	for (unsigned int y = 0; y < glass->height; y++) {
		for (unsigned int x = 0; x < glass->width; x++) {
			unsigned int left = place(look, x, CELL_DOTS);
			unsigned int top = place(look, y, CELL_SIZE);
			struct rgb dot = *pixel(glass, x, y);

			if (!look->colour)
				dot = bright(dot) ? look->driven : look->idle;
			/* A real gap is much less than a pixel wide, so it only dims one. */
			fill(&out, left, top, pitch, pitch, mix(dot, mix(dot, look->gap)));
			fill(&out, left, top, pitch - 1, pitch - 1, dot);
		}
	}
	return out;
}

int main(int argc, char **argv)
{
	struct picture glass, out;

	if (argc != 4)
		errx(2, "usage: render DISPLAY GLASS.ppm OUT.ppm");
	glass = picture_load(argv[2]);
	for (const struct look *look = looks; look < looks + ARRAY_SIZE(looks); look++) {
		if (!strcmp(look->display, argv[1])) {
			out = render(look, &glass);
			picture_save(&out, argv[3]);
			return 0;
		}
	}
	errx(2, "no display %s", argv[1]);
}
