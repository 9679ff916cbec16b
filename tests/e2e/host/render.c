// SPDX-License-Identifier: GPL-2.0-only
/*
 * render ROW[-sub] PANEL.ppm OUT.ppm [PITCH]
 *
 * Enlarge a snapshot to look like that module of the catalogue, at PITCH pixels a dot.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "catalogue.h"
#include "picture.h"

#define BEZEL	6
#define BORDER	14	/* the bezel, and the glass around the dots */
/* At a smaller pitch, a gap would take most of each dot. */
#define GAP_PITCH	3
#define MAX_PITCH	16

static const struct rgb bezel = { 24, 24, 28 };

static const struct look {
	struct rgb gap, idle, driven;
	/* These follow from the panel. */
	unsigned int pitch;		/* pixels a dot, the last being the gap */
	bool colour, cells;
} looks[] = {
	[LOOK_COLOUR] = { { 0, 0, 0 }, .colour = true },
	[LOOK_GREY] = { { 186, 196, 176 }, { 176, 187, 168 }, { 26, 34, 66 } },
	[LOOK_WHITE] = { { 226, 230, 232 }, { 216, 221, 224 }, { 20, 24, 40 } },
	[LOOK_PALE_BLUE] = { { 168, 204, 244 }, { 158, 195, 238 }, { 8, 14, 36 } },
	[LOOK_YELLOW_GREEN] = { { 170, 200, 40 }, { 160, 190, 38 }, { 20, 40, 20 } },
	[LOOK_BLUE] = { { 22, 44, 170 }, { 30, 56, 194 }, { 232, 240, 255 } },
	[LOOK_YELLOW_OLED] = { { 8, 8, 8 }, { 24, 22, 14 }, { 255, 214, 40 } },
	[LOOK_BLUE_OLED] = { { 8, 8, 8 }, { 12, 18, 24 }, { 90, 214, 255 } },
};

/* The colour that lies @level 255ths of the way from @a to @b. */
static struct rgb mix(struct rgb a, struct rgb b, int level)
{
	return (struct rgb){ a.r + (b.r - a.r) * level / 255, a.g + (b.g - a.g) * level / 255,
			     a.b + (b.b - a.b) * level / 255 };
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
	unsigned int pitch = look->pitch, solid = pitch - (pitch >= GAP_PITCH);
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
				dot = mix(look->idle, look->driven, dot.g);
			/* A real gap is much less than a pixel wide, so it only dims one. */
			fill(&out, left, top, pitch, pitch, mix(dot, look->gap, 64));
			fill(&out, left, top, solid, solid, dot);
		}
	}
	return out;
}

/* Large enough to see the dots, and small enough for a screen. */
static unsigned int usual_pitch(const struct look *look, const struct picture *panel)
{
	if (look->cells)
		return panel->width > 20 * CELL_DOTS ? 5 : 6;
	if (panel->width * panel->height < 240 * 320)
		return 4;
	return look->colour ? 2 : 3;
}

static struct look find_look(char *name)
{
	char *sub = strstr(name, "-sub");
	const struct catalogue_row *row;
	struct look look;

	if (sub)
		*sub = '\0';
	row = catalogue_find(name);
	if (!row)
		errx(2, "no module %s", name);
	look = looks[row->looks[!!sub]];
	look.cells = row->panels[0].chip == MODEL_HD44780;
	return look;
}

int main(int argc, char **argv)
{
	struct picture panel, out;
	struct look look;

	if (argc != 4 && argc != 5)
		errx(2, "usage: render ROW[-sub] PANEL.ppm OUT.ppm [PITCH]");
	look = find_look(argv[1]);
	panel = picture_load(argv[2]);
	look.pitch = argc == 5 ? atoi(argv[4]) : usual_pitch(&look, &panel);
	if (!look.pitch || look.pitch > MAX_PITCH)
		errx(2, "PITCH must be from 1 to %d", MAX_PITCH);
	out = render(&look, &panel);
	picture_save(&out, argv[3]);
	return 0;
}
