// SPDX-License-Identifier: GPL-2.0-only
/* A new chip or module is a row here, and a new command set is a family as well. */

#ifdef __KERNEL__
#include <linux/string.h>
#else
#include <string.h>
#endif

#include "catalogue.h"

#define KS0108_COLUMNS	64
#define SED1520_COLUMNS	61
#define HD44780_CELLS	80

static const struct catalogue_family families[] = {
	[MODEL_LC7981] = { .name = "lc7981", .is_6800 = true, .pixel_writes = 6 },
	[MODEL_T6963C] = { .name = "t6963c", .pixel_writes = 5 },
	[MODEL_HM17CM4096] = { .name = "hm17cm4096", .dots = DOTS_RGB444, .pixel_writes = 6 },
	[MODEL_S6B0721] = { .name = "s6b0721", .pixel_writes = 4 },
	[MODEL_HD44780] = {
		.name = "hd44780", .dots = DOTS_CELLS, .is_6800 = true,
		.no_select = true, .no_reset = true,
	},
	[MODEL_KS0108] = { .name = "ks0108", .is_6800 = true, .pixel_writes = 3 },
	[MODEL_SED1520] = {
		.name = "sed1520", .is_6800 = true, .no_select = true, .no_reset = true,
		.pixel_writes = 3,
	},
	[MODEL_ST7920] = {
		.name = "st7920", .is_6800 = true, .no_select = true, .pixel_writes = 4,
	},
	[MODEL_SED1335] = { .name = "sed1335", .pixel_writes = 5 },
	[MODEL_ILI9341 ... MODEL_ST7789] = {
		.name = "dcs", .dots = DOTS_RGB565, .pixel_writes = 13,
	},
};

/* A chip of the tft8080 overlay, on the panel that the usual shield has. */
#define TFT(id, ...) { \
	.name = id, .overlay = "tft8080,chip=" id, .compatible = "parlcd," id, \
	.panels = { { __VA_ARGS__ } } }

const struct catalogue_row catalogue[] = {
	{
		.name = "wg240128d", .overlay = "wg240128d", .compatible = "winstar,wg240128d",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_LC7981, .width = 240, .height = 128 } },
	}, {
		.name = "ntm164m21a", .overlay = "ntm164m21a", .compatible = "nanox,ntm164m21a",
		.looks = { LOOK_GREY },
		.panels = { { .chip = MODEL_T6963C, .width = 160, .height = 128,
			      .dual_scan = true } },
	}, {
		.name = "tm0255akfw", .overlay = "tm0255akfw", .compatible = "tianma,tm0255akfw",
		.looks = { LOOK_COLOUR, LOOK_PALE_BLUE },
		.panels = { { .chip = MODEL_HM17CM4096, .width = 128, .height = 160 },
			    { .chip = MODEL_S6B0721, .width = 96, .height = 64 } },
	},

	{
		.name = "wh1602a", .overlay = "wh1602a", .compatible = "winstar,wh1602a",
		.looks = { LOOK_GREY },
		.panels = { { .chip = MODEL_HD44780, .width = 16, .height = 2, .wires = 4 } },
	}, {
		.name = "wh1602a-16x1", .overlay = "wh1602a,height=1,split",
		.compatible = "winstar,wh1602a",
		.properties = "display-height-chars=1 parlcd,split-row",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_HD44780, .width = 16, .height = 1, .wires = 4,
			      .split_row = true } },
	}, {
		.name = "wh1602a-40x4", .overlay = "wh1602a,width=40,height=4,pin_en2=23",
		.compatible = "winstar,wh1602a",
		.properties = "display-width-chars=40 display-height-chars=4",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_HD44780, .width = 40, .height = 4, .wires = 4 } },
	}, {
		.name = "ws0010", .overlay = "wh1602a,ws0010", .compatible = "winstar,ws0010",
		.properties = "display-width-chars=16 display-height-chars=2",
		.looks = { LOOK_YELLOW_OLED },
		.panels = { { .chip = MODEL_HD44780, .width = 16, .height = 2, .wires = 4,
			      .oled = true } },
	},

	{
		.name = "st7565", .overlay = "st7565", .compatible = "sitronix,st7565",
		.properties = "width=128 height=64",
		.looks = { LOOK_WHITE },
		.panels = { { .chip = MODEL_S6B0721, .width = 128, .height = 64 } },
	},

	{
		.name = "ks0108", .overlay = "ks0108", .compatible = "samsung,ks0108",
		.properties = "width=128 height=64",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_KS0108, .width = 128, .height = 64,
			      .cs_active_high = true } },
	}, {
		.name = "ks0108-192", .overlay = "ks0108,pin_cs3=25,cs_low",
		.compatible = "samsung,ks0108", .properties = "width=192 height=64",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_KS0108, .width = 192, .height = 64 } },
	},

	{
		.name = "sed1520", .overlay = "sed1520", .compatible = "epson,sed1520",
		.properties = "width=122 height=32",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_SED1520, .width = 122, .height = 32 } },
	},

	{
		.name = "st7920", .overlay = "st7920", .compatible = "sitronix,st7920",
		.properties = "width=128 height=64",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_ST7920, .width = 128, .height = 64, .wires = 4 } },
	}, {
		.name = "st7920-192", .overlay = "st7920,pin_d0=4,width=192,height=32",
		.compatible = "sitronix,st7920", .properties = "width=192 height=32",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_ST7920, .width = 192, .height = 32, .wires = 8 } },
	},

	{
		.name = "sed1335", .overlay = "sed1335", .compatible = "epson,sed1335",
		.properties = "width=320 height=240",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_SED1335, .width = 320, .height = 240 } },
	}, {
		.name = "sed1335-240", .overlay = "sed1335,width=240,height=128",
		.compatible = "epson,sed1335", .properties = "width=240 height=128",
		.looks = { LOOK_GREY },
		.panels = { { .chip = MODEL_SED1335, .width = 240, .height = 128 } },
	},

	TFT("ili9341", .chip = MODEL_ILI9341, .width = 240, .height = 320,
	    .bgr = true, .mirrored = true),
	TFT("ili9486", .chip = MODEL_ILI9486, .width = 320, .height = 480,
	    .bgr = true, .mirrored = true),
	TFT("st7789v", .chip = MODEL_ST7789, .width = 240, .height = 320, .inverted = true),
	{ }
};

const struct catalogue_row *catalogue_find(const char *name)
{
	size_t len = strlen(name);

	for_each_row(row)
		if (!strcmp(row->name, name))
			return row;

	/* An overlay's first row is its default. */
	for_each_row(row)
		if (strcspn(row->overlay, ",") == len && !strncmp(row->overlay, name, len))
			return row;

	return NULL;
}

const struct catalogue_family *catalogue_family(const struct model_config *panel)
{
	return &families[panel->chip];
}

const char *catalogue_dots_name(enum catalogue_dots dots)
{
	static const char *const names[] = {
		[DOTS_MONO] = "mono", [DOTS_CELLS] = "cells",
		[DOTS_RGB444] = "rgb444", [DOTS_RGB565] = "rgb565",
	};

	return names[dots];
}

static unsigned int chips_for(unsigned int count, unsigned int per_chip)
{
	return (count + per_chip - 1) / per_chip;
}

struct catalogue_wiring catalogue_wiring(const struct model_config *panel)
{
	const struct catalogue_family *family = catalogue_family(panel);
	struct catalogue_wiring wiring = {
		.is_6800 = family->is_6800,
		.selects = !family->no_select,
		.strobes = 1,
		.reset = !family->no_reset,
	};

	if (panel->chip == MODEL_HD44780)
		wiring.strobes = chips_for(panel->width * panel->height, HD44780_CELLS);
	if (panel->chip == MODEL_SED1520)
		wiring.strobes = chips_for(panel->width, SED1520_COLUMNS);
	if (panel->chip == MODEL_KS0108)
		wiring.selects = chips_for(panel->width, KS0108_COLUMNS);

	return wiring;
}
