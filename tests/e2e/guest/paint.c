// SPDX-License-Identifier: GPL-2.0-only
/*
 * Make the pictures that tests draw and expect, without any framebuffer.
 *
 *   paint PICTURE blank WIDTH HEIGHT
 *   paint PICTURE noise WIDTH HEIGHT SEED	any of 2^24 colours
 *   paint PICTURE primaries WIDTH HEIGHT SEED	eight colours, exact at depths 16 and 8
 *   paint PICTURE dots WIDTH HEIGHT SEED	black and white
 *   paint PICTURE cells WIDTH HEIGHT SEED	noise, in as many shapes as CGRAM has slots
 *   paint PICTURE flip X Y			turn a bright pixel black, or a dark one white
 *   paint PICTURE screen WIDTH HEIGHT		the foreground console's text, white on black
 */
#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "picture.h"

#define CGRAM_SLOTS	8
#define GLYPHS		256
#define GLYPH_PITCH	32	/* rows a glyph, as KD_FONT_OP_GET pads them */

static struct rgb any_colour(void)
{
	long bits = random();

	return (struct rgb){ bits, bits >> 8, bits >> 16 };
}

static struct rgb primary(void)
{
	long bits = random();

	return (struct rgb){ bits & 1 ? 255 : 0, bits & 2 ? 255 : 0, bits & 4 ? 255 : 0 };
}

static struct rgb dot(void)
{
	return black_or_white(random() & 1);
}

static void fill(struct picture *picture, struct rgb (*colour)(void))
{
	for (unsigned int i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] = colour();
}

static void fill_cells(struct picture *picture)
{
	struct picture shapes = picture_new(CGRAM_SLOTS * CELL_SIZE, CELL_SIZE);

	fill(&shapes, any_colour);
	for (unsigned int y = 0; y < picture->height; y++) {
		/* Each row of cells starts one shape further on. */
		unsigned int shift = y / CELL_SIZE * CELL_SIZE;

		for (unsigned int x = 0; x < picture->width; x++)
			*pixel(picture, x, y) = *pixel(&shapes, (x + shift) % shapes.width,
						       y % CELL_SIZE);
	}
}

/* The text and the font both come from the terminal layer, not from the driver. */
static void fill_screen(struct picture *picture)
{
	static u8 glyphs[GLYPHS][GLYPH_PITCH];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = 8, .height = GLYPH_PITCH,
		.charcount = GLYPHS, .data = *glyphs,
	};
	int tty = open("/dev/tty0", O_RDONLY), screen = open("/dev/vcs", O_RDONLY);
	unsigned int columns, rows;
	u8 *text;

	if (ioctl(tty, KDFONTOP, &font))
		err(1, "reading the console's font");
	columns = picture->width / font.width;
	rows = picture->height / font.height;
	text = malloc(columns * rows + 1);
	if (!text || read(screen, text, columns * rows + 1) != columns * rows)
		errx(1, "the console is not %ux%u", columns, rows);
	for (unsigned int y = 0; y < rows * font.height; y++) {
		for (unsigned int x = 0; x < columns * font.width; x++) {
			u8 code = text[y / font.height * columns + x / font.width];
			u8 row = glyphs[code][y % font.height];

			*pixel(picture, x, y) = black_or_white(row & 0x80 >> x % font.width);
		}
	}
}

int main(int argc, char **argv)
{
	struct picture picture;
	const char *what;
	unsigned int x, y;

	if (argc < 5)
		errx(2, "usage: paint PICTURE WHAT X Y [SEED]");
	what = argv[2];
	x = atoi(argv[3]);
	y = atoi(argv[4]);
	if (argc > 5)
		srandom(atoi(argv[5]));
	picture = strcmp(what, "flip") ? picture_new(x, y) : picture_load(argv[1]);

	if (!strcmp(what, "noise"))
		fill(&picture, any_colour);
	else if (!strcmp(what, "primaries"))
		fill(&picture, primary);
	else if (!strcmp(what, "dots"))
		fill(&picture, dot);
	else if (!strcmp(what, "cells"))
		fill_cells(&picture);
	else if (!strcmp(what, "screen"))
		fill_screen(&picture);
	else if (!strcmp(what, "flip") && x < picture.width && y < picture.height)
		*pixel(&picture, x, y) = black_or_white(!bright(*pixel(&picture, x, y)));
	else if (strcmp(what, "blank"))
		errx(2, "cannot paint %s %u %u", what, x, y);
	picture_save(&picture, argv[1]);
	return 0;
}
