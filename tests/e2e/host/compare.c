// SPDX-License-Identifier: GPL-2.0-only
/*
 * compare mono|grey4|rgb444|rgb565|cells GLASS.ppm PICTURE.ppm
 *
 * Succeed if every dot of the glass is what the manual says the picture gives.
 */
#include <err.h>
#include <string.h>

#include "picture.h"

static struct rgb in_mono(struct rgb c)
{
	return black_or_white(bright(c));
}

static struct rgb in_grey4(struct rgb c)
{
	return grey4(luminance(c));
}

int main(int argc, char **argv)
{
	struct rgb (*expected)(struct rgb c) = in_mono;
	unsigned int dots, wrong = 0;
	struct picture glass, picture;

	if (argc != 4)
		errx(2, "usage: compare mono|grey4|rgb444|rgb565|cells GLASS.ppm PICTURE.ppm");
	if (!strcmp(argv[1], "grey4"))
		expected = in_grey4;
	if (!strcmp(argv[1], "rgb444"))
		expected = in_rgb444;
	if (!strcmp(argv[1], "rgb565"))
		expected = in_rgb565;
	dots = strcmp(argv[1], "cells") ? CELL_SIZE : CELL_DOTS;
	glass = picture_load(argv[2]);
	picture = picture_load(argv[3]);
	if (glass.width * CELL_SIZE != picture.width * dots || glass.height != picture.height)
		errx(1, "a picture of %ux%u does not fit glass of %ux%u",
		     picture.width, picture.height, glass.width, glass.height);

	for (unsigned int y = 0; y < glass.height; y++) {
		for (unsigned int x = 0; x < glass.width; x++) {
			struct rgb *drawn = pixel(&picture, x / dots * CELL_SIZE + x % dots, y);
			struct rgb want = expected(*drawn);

			if (memcmp(&want, pixel(&glass, x, y), sizeof(want)) && !wrong++)
				warnx("the first wrong dot is at %u,%u", x, y);
		}
	}
	if (wrong)
		errx(1, "%u dots of %s differ from %s", wrong, argv[2], argv[3]);
	return 0;
}
