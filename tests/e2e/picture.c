// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "picture.h"

struct picture picture_new(unsigned int width, unsigned int height)
{
	struct picture picture = { width, height, calloc(width * height, sizeof(struct rgb)) };

	if (!picture.pixels)
		err(1, "a picture of %ux%u", width, height);
	return picture;
}

struct picture picture_load(const char *path)
{
	unsigned int width, height, maximum;
	FILE *file = fopen(path, "r");
	struct picture picture;

	if (!file)
		err(1, "%s", path);
	if (fscanf(file, "P6 %u %u %u%*c", &width, &height, &maximum) != 3 || maximum != 255)
		errx(1, "%s: not a binary PPM of 8 bits a channel", path);
	picture = picture_new(width, height);
	if (fread(picture.pixels, sizeof(struct rgb) * width, height, file) != height)
		errx(1, "%s: cut short", path);
	fclose(file);
	return picture;
}

void picture_save(const struct picture *picture, const char *path)
{
	FILE *file = fopen(path, "w");

	if (!file)
		err(1, "%s", path);
	fprintf(file, "P6\n%u %u\n255\n", picture->width, picture->height);
	fwrite(picture->pixels, sizeof(struct rgb) * picture->width, picture->height, file);
	if (fclose(file))
		err(1, "%s", path);
}
