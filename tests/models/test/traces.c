// SPDX-License-Identifier: GPL-2.0-only
/*
 * Replay traffic recorded from libraries that drive real modules, and compare the
 * pictures. NAME.trace has a write a line: the level of RS, the byte in hex and,
 * for several chips, their mask. NAME.pbm or NAME.ppm is the picture, in plain form.
 */

#include <stdio.h>
#include <stdlib.h>

#include "test.h"

/* All of these libraries light the panel before they have written RAM. */
#define NOISE	BIT(MODEL_BREACH_NOISE)

#define MONO_OLED \
	.chip = MODEL_SSD1306, .width = 128, .height = 64, .mirrored = true, .upside_down = true

struct trace {
	const char *name;
	struct model_config config;
	u32 breaches;			/* that the library itself commits */
};

static const struct trace traces[] = {
	{
		.name = "lc7981-240x128",
		.config = { .chip = MODEL_LC7981, .width = 240, .height = 128 },
		.breaches = NOISE,
	}, {
		.name = "t6963c-240x128",
		.config = { .chip = MODEL_T6963C, .width = 240, .height = 128 },
		.breaches = NOISE,
	}, {
		/* It sends 0xaf, which is another chip's "display on". */
		.name = "t6963c-160x80",
		.config = { .chip = MODEL_T6963C, .width = 160, .height = 80 },
		.breaches = NOISE | BIT(MODEL_BREACH_COMMAND),
	}, {
		.name = "st7565-128x64",
		.config = {
			.chip = MODEL_S6B0721, .width = 128, .height = 64, .mirrored = true,
			.column_offset = 4, .drive_mv = 8400, .bias = 9,
		},
		.breaches = NOISE,
	}, {
		/* It starts the booster before it sets the duty. */
		.name = "hm17cm4096-101x80",
		.config = {
			.chip = MODEL_HM17CM4096, .width = 101, .height = 80, .mirrored = true,
			.column_offset = 3,
		},
		.breaches = NOISE | BIT(MODEL_BREACH_POWER_ORDER),
	}, {
		.name = "ks0108-128x64",
		.config = { .chip = MODEL_KS0108, .width = 128, .height = 64 },
		.breaches = NOISE,
	}, {
		.name = "sed1520-122x32",
		.config = { .chip = MODEL_SED1520, .width = 122, .height = 32 },
		.breaches = NOISE,
	}, {
		.name = "st7920-128x64",
		.config = { .chip = MODEL_ST7920, .width = 128, .height = 64 },
		.breaches = NOISE,
	}, {
		.name = "ra8835-320x240",
		.config = { .chip = MODEL_SED1335, .width = 320, .height = 240 },
		.breaches = NOISE,
	}, {
		.name = "ssd1306-128x64",
		.config = { MONO_OLED },
		.breaches = NOISE,
	}, {
		.name = "ssd1309-128x64",
		.config = { MONO_OLED, .variant.no_pump = true },
		.breaches = NOISE,
	}, {
		/* It sends the SSD1306's list, three of whose commands this chip lacks. */
		.name = "sh1106-128x64",
		.config = {
			MONO_OLED, .column_offset = 2,
			.variant = { .columns = 132, .sino_wealth = true },
		},
		.breaches = NOISE | BIT(MODEL_BREACH_COMMAND),
	}, {
		.name = "ssd1322-256x64",
		.config = {
			.chip = MODEL_SSD1322, .width = 256, .height = 64, .mirrored = true,
			.column_offset = 112,
		},
		.breaches = NOISE,
	},
};

static FILE *open_file(const char *folder, const char *name, const char *extension)
{
	char path[4096];

	snprintf(path, sizeof(path), "%s/%s.%s", folder, name, extension);
	return fopen(path, "r");
}

/* The next dot of a plain PBM, or of a plain PPM with four bits a channel. */
static int read_dot(FILE *file, bool colour)
{
	int r, g, b;

	if (colour)
		return fscanf(file, "%d %d %d", &r, &g, &b) == 3 ? r << 8 | g << 4 | b : -1;
	return fscanf(file, "%1d", &r) == 1 ? r : -1;
}

static bool shows_picture(struct model *m, const struct trace *t, FILE *file, bool colour)
{
	int lit = model_dots(&t->config) == MODEL_DOTS_GREY4 ? 15 : 1;
	unsigned int width, height, x, y;
	static u16 glass[MAX_DOTS];

	if (fscanf(file, colour ? "P3 %u %u 15" : "P1 %u %u", &width, &height) != 2 ||
	    width != t->config.width || height != t->config.height)
		return false;

	model_glass(m, glass);
	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			if (glass[y * width + x] != lit * read_dot(file, colour)) {
				printf("# the first wrong dot is at %u, %u\n", x, y);
				return false;
			}
		}
	}
	return true;
}

static bool replay(const struct trace *t, FILE *trace, const char *folder)
{
	bool colour = t->config.chip == MODEL_HM17CM4096, ok;
	FILE *picture = open_file(folder, t->name, colour ? "ppm" : "pbm");
	struct model *m = malloc(model_bytes(&t->config));
	struct model_config config = t->config;
	char line[32];

	config.untimed = true;
	model_init(m, &config, 0);
	while (fgets(line, sizeof(line), trace)) {
		unsigned int rs, byte, chips = 1;

		if (sscanf(line, "%u %x %x", &rs, &byte, &chips) < 2)
			break;
		model_select(m, chips);
		model_write(m, 0, rs, byte);
	}

	ok = picture && shows_picture(m, t, picture, colour) &&
	     model_status(m)->breach_kinds == t->breaches;
	printf("# the library's breaches: %lu, first %s\n", model_status(m)->breaches,
	       model_status(m)->first_breach);
	if (picture)
		fclose(picture);
	free(m);
	return ok;
}

void test_traces(const char *folder)
{
	const struct trace *t;

	for (t = traces; t < traces + ARRAY_SIZE(traces); t++) {
		const char *title = "a recorded trace gives its picture";
		FILE *trace;

		if (!folder) {
			printf("ok - %s model: %s # SKIP no TRACES\n", t->name, title);
			continue;
		}
		trace = open_file(folder, t->name, "trace");
		if (!trace)
			printf("# %s has no %s.trace\n", folder, t->name);
		report(trace && replay(t, trace, folder), t->name, title);
		if (trace)
			fclose(trace);
	}
}
