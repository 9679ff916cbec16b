// SPDX-License-Identifier: GPL-2.0-only
/* A model of a panel, as a shared library that panel.py can send bytes to and look at. */

#include <stdlib.h>
#include <string.h>

#include "catalogue.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))

static struct model_config config;
static struct model *model;

/* Take a display of the catalogue, to be changed by panel_set() and then powered. */
bool panel_choose(const char *name, unsigned int display)
{
	const struct catalogue_row *row = catalogue_find(name);

	if (row)
		config = row->panels[display];
	return row;
}

/* Set a field of its configuration unless @value is negative, and return the field. */
int panel_set(const char *name, int value)
{
	const struct {
		const char *name;
		unsigned int *number;
		bool *flag;
	} fields[] = {
		{ "width", &config.width }, { "height", &config.height },
		{ "column_offset", &config.column_offset }, { "row_offset", &config.row_offset },
		{ "start_line", &config.start_line }, { "duty", &config.duty },
		{ "drive_mv", &config.drive_mv }, { "bias", &config.bias },
		{ "reference_mv", &config.reference_mv }, { "rom", &config.rom },
		{ "mirrored", .flag = &config.mirrored }, { "bgr", .flag = &config.bgr },
		{ "upside_down", .flag = &config.upside_down },
		{ "inverted", .flag = &config.inverted },
		{ "split_row", .flag = &config.split_row },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(fields); i++) {
		if (strcmp(fields[i].name, name))
			continue;
		if (value >= 0 && fields[i].number)
			*fields[i].number = value;
		else if (value >= 0)
			*fields[i].flag = value;
		return fields[i].number ? (int)*fields[i].number : *fields[i].flag;
	}
	abort();
}

void panel_power(void)
{
	config.untimed = true;
	config.wires = 8;
	model = realloc(model, model_bytes(&config));
	model_init(model, &config, 0);
}

void panel_write(bool rs, const u8 *bytes, size_t count)
{
	while (count--)
		model_write(model, 0, rs, *bytes++);
}

void panel_dots(u16 *dots)
{
	model_glass(model, dots);
}

u32 panel_character(unsigned int x, unsigned int y)
{
	struct model_cell cell;

	model_cell(model, x, y, &cell);
	return cell.unicode;
}

unsigned int panel_shade(void)
{
	return model_status(model)->shade;
}

unsigned int panel_millivolts(void)
{
	return model_status(model)->drive_mv;
}

bool panel_is_harmed(void)
{
	return model_status(model)->breach_kinds &
	       (1U << MODEL_BREACH_VOLTAGE | 1U << MODEL_BREACH_BOOST);
}
