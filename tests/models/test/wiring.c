// SPDX-License-Identifier: GPL-2.0-only
/* However a panel is wired to an ST7565, one choice of settings shows it upright, and scrolls. */

#include <stdio.h>
#include <stdlib.h>

#include "test.h"

#define COLUMNS		132
#define LINES		64
#define WIDTH		128
/* Of two column directions, two row directions, five offsets and two start lines. */
#define CHOICES		(2 * 2 * 5 * 2)

/* The panel that the settings numbered @choice suit. */
static struct model_config panel(unsigned int choice, unsigned int height)
{
	return (struct model_config) {
		.chip = MODEL_S6B0721, .width = WIDTH, .height = height, .duty = height,
		.untimed = true, .mirrored = choice & 1, .upside_down = choice & 2,
		.start_line = choice & 4 ? 32 : 0, .column_offset = choice / 8,
	};
}

/* Dots that no mirroring or shift leaves alone. */
static bool picture(unsigned int x, unsigned int y)
{
	return (x * x + 3 * x * y + y * y * y) % 7 < 3;
}

static void command(struct model *m, u8 byte)
{
	model_write(m, 0, false, byte);
}

static void draw(struct model *m, const struct model_config *settings)
{
	unsigned int page, column, bit;

	command(m, 0xa0 + settings->mirrored);
	command(m, 0xc0 + 8 * settings->upside_down);
	for (page = 0; page < LINES / 8; page++) {
		command(m, 0xb0 + page);
		command(m, 0x10);
		command(m, 0x00);
		for (column = 0; column < COLUMNS; column++) {
			unsigned int x = column - settings->column_offset;
			u8 byte = 0;

			for (bit = 0; bit < 8; bit++)
				byte |= picture(x, 8 * page + bit) << bit;
			model_write(m, 0, true, byte);
		}
	}
	command(m, 0x2c);
	command(m, 0x2e);
	command(m, 0x2f);
	command(m, 0xaf);
}

static bool shows(struct model *m, const struct model_config *settings, unsigned int scroll)
{
	static u16 dots[WIDTH * LINES];
	unsigned int i;

	command(m, 0x40 + (settings->start_line + scroll) % LINES);
	model_glass(m, dots);
	for (i = 0; i < WIDTH * settings->height; i++)
		if (dots[i] != picture(i % WIDTH, (i / WIDTH + scroll) % LINES))
			return false;
	return true;
}

static bool only_its_settings_suit(unsigned int wiring, unsigned int height)
{
	struct model_config config = panel(wiring, height);
	struct model *m = malloc(model_bytes(&config));
	unsigned int choice;

	for (choice = 0; choice < CHOICES; choice++) {
		struct model_config settings = panel(choice, height);
		bool upright;

		model_init(m, &config, 0);
		draw(m, &settings);
		upright = shows(m, &settings, 0);
		if (choice == wiring ? !upright || !shows(m, &settings, 40) : upright) {
			printf("# wiring %u under settings %u\n", wiring, choice);
			break;
		}
	}
	free(m);
	return choice == CHOICES;
}

static bool every_wiring_holds(unsigned int height)
{
	unsigned int wiring = 0;

	while (wiring < CHOICES && only_its_settings_suit(wiring, height))
		wiring++;
	return wiring == CHOICES;
}

void test_wiring(void)
{
	report(every_wiring_holds(64), "ST7565", "only its own settings suit each wiring");
	report(every_wiring_holds(32), "32-row ST7565", "only its own settings suit each wiring");
}
