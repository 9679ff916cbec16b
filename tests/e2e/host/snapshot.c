// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <limits.h>
#include <stdlib.h>

#include "picture.h"
#include "snapshot.h"

static struct rgb colour(const struct model_config *config, u16 dot)
{
	switch (model_dots(config)) {
	case MODEL_DOTS_GREY4:
		return grey4(dot << 4);
	case MODEL_DOTS_RGB444:
		return in_rgb444((struct rgb){ dot >> 4, dot, dot << 4 });
	case MODEL_DOTS_RGB565:
		return in_rgb565((struct rgb){ dot >> 8, dot >> 3, dot << 3 });
	default:
		return black_or_white(dot);
	}
}

FILE *snapshot_create(const char *name, const char *suffix)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s.%s", name, suffix);
	file = fopen(path, "w");
	if (!file)
		err(1, "%s", path);
	return file;
}

static void save_glass(struct model *model, const struct model_config *config, const char *name)
{
	unsigned int width, height;
	struct picture glass;
	char path[PATH_MAX];
	u16 *dots;

	model_glass_size(model, &width, &height);
	glass = picture_new(width, height);
	dots = calloc(width * height, sizeof(*dots));
	if (!dots)
		err(1, "%s", name);
	model_glass(model, dots);
	for (unsigned int i = 0; i < width * height; i++)
		glass.pixels[i] = colour(config, dots[i]);
	snprintf(path, sizeof(path), "%s.ppm", name);
	picture_save(&glass, path);
	free(glass.pixels);
	free(dots);
}

static void save_text(struct model *model, const struct model_config *config, const char *name)
{
	FILE *file = snapshot_create(name, "txt");
	struct model_cell cell;

	for (unsigned int y = 0; y < config->height; y++) {
		for (unsigned int x = 0; x < config->width; x++) {
			model_cell(model, x, y, &cell);
			fprintf(file, "%lc", cell.unicode ?: L'▒');
		}
		fputc('\n', file);
	}
	fclose(file);
}

void snapshot_glass(struct model *model, const struct model_config *config, const char *name)
{
	save_glass(model, config, name);
	if (config->chip == MODEL_HD44780)
		save_text(model, config, name);
}
