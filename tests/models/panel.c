// SPDX-License-Identifier: GPL-2.0-only
/* What lies beyond RAM: which line each dot is on, and what a drive voltage lets be seen. */

#include "chip.h"

/* The line of RAM that row @y of the panel shows. Every chip's lines are a power of two. */
static unsigned int panel_line(struct chip_pages pages, unsigned int y)
{
	unsigned int place = pages.top + y;

	return (pages.start + (pages.reversed ? pages.reversed - 1 - place : place)) % pages.lines;
}

/* The lowest byte of RAM that row @y of the panel shows. */
static unsigned int panel_index(const struct chip *c, struct chip_pages pages, unsigned int y)
{
	unsigned int column = pages.column;

	if (pages.mirrored)
		column = pages.columns - c->config.width - column;
	return panel_line(pages, y) / 8 * pages.columns + column;
}

void chip_inspect_pages(struct chip *c, struct chip_pages pages)
{
	unsigned int y = 0;

	while (y < c->config.height &&
	       chip_inspect(c, panel_index(c, pages, y), c->config.width, y))
		y++;
}

void chip_render_pages(const struct chip *c, struct chip_pages pages, u16 *dots)
{
	unsigned int width = c->config.width, x, y;

	for (y = 0; y < c->config.height; y++, dots += c->stride) {
		const u8 *row = c->ram + panel_index(c, pages, y);
		unsigned int bit = panel_line(pages, y) % 8;

		for (x = 0; x < width; x++)
			dots[x] = row[pages.mirrored ? width - 1 - x : x] >> bit & 1;
	}
}

void chip_override_dots(const struct chip *c, bool inverted, bool all_on, u16 *dots)
{
	unsigned int i;

	if (!inverted && !all_on)
		return;
	for (i = 0; i < c->config.width * c->config.height; i++)
		dots[i] = all_on || !dots[i];
}

static unsigned int panel_square_root(unsigned int square)
{
	unsigned int root = 0, bit;

	for (bit = BIT(15); bit; bit >>= 1)
		if ((root | bit) * (root | bit) <= square)
			root |= bit;
	return root;
}

/*
 * A measure of the RMS voltage on a dot, which is what the crystal answers to. In
 * steps of @mv / @bias, a dot gets one while any other line is scanned, and while
 * its own is it gets @bias if it is driven, and two fewer if not.
 */
static unsigned int panel_rms(unsigned int mv, unsigned int bias, unsigned int lines, bool driven)
{
	unsigned int steps = driven ? bias : bias - 2;

	return mv * panel_square_root(10000 * (steps * steps + lines - 1)) / (100 * bias);
}

/*
 * At its best voltage, a panel's driven dots are just fully dark and the others
 * just fail to show. So it is blank once driven dots get no more than the others
 * should, and all dark once the others get what driven dots should.
 */
static unsigned int panel_shade(const struct model_config *panel, unsigned int mv,
				unsigned int bias, unsigned int lines)
{
	unsigned int best_mv = panel->drive_mv, best_bias = panel->bias ?: bias;
	int above_blank, below_dark;

	above_blank = panel_rms(mv, bias, lines, true) -
		      panel_rms(best_mv, best_bias, lines, false);
	below_dark = panel_rms(best_mv, best_bias, lines, true) - panel_rms(mv, bias, lines, false);
	if (above_blank <= 0)
		return MODEL_SHADE_BLANK;
	if (below_dark <= 0)
		return MODEL_SHADE_DARK;
	return MODEL_SHADE_DARK * above_blank / (above_blank + below_dark) ?: 1;
}

/* This runs after every command, and few of those change the drive. */
void chip_drive(struct chip *c, unsigned int mv, unsigned int bias, unsigned int lines)
{
	c->status.drive_mv = mv;
	if (!c->config.drive_mv)
		return;
	if (mv != c->drive.mv || bias != c->drive.bias) {
		c->drive.mv = mv;
		c->drive.bias = bias;
		c->drive.shade = panel_shade(&c->config, mv, bias, lines);
	}
	c->status.shade = c->drive.shade;
}

void chip_check_drive(struct chip *c)
{
	if (c->status.powered && c->status.drive_mv > c->config.variant.limit_mv)
		chip_breach(c, MODEL_BREACH_VOLTAGE, "a drive of %u mV is above %u",
			    c->status.drive_mv, c->config.variant.limit_mv);
}

void chip_glass(struct chip *c, u16 *dots, unsigned int width, unsigned int height)
{
	bool lit = c->status.on && c->status.shade != MODEL_SHADE_BLANK;
	bool snow = lit && c->status.shade != MODEL_SHADE_DARK;
	u16 bits = lit ? BIT(chip_dot_bits(c->ops->dots)) - 1 : 0;
	unsigned int x, y;

	if (!c->mid_scroll)
		chip_check_view(c);
	if (snow && c->ops->render(c, dots))
		return;
	/* Snow differs from every picture, even a blank or symmetrical one. */
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			dots[y * c->stride + x] = snow ? chip_hash(y * width + x) & bits : bits;
}
