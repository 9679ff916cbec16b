// SPDX-License-Identifier: GPL-2.0-only
/* The graphic OLED modules under test. script.c explains the scripts. */

#include "test.h"

/* Enough columns for the SH1106. The others wrap within a page. */
#define MONO_PAGES	"b0 10 00 =00*132 b1 10 00 =00*132 b2 10 00 =00*132 b3 10 00 =00*132 " \
			"b4 10 00 =00*132 b5 10 00 =00*132 b6 10 00 =00*132 b7 10 00 =00*132 "
#define MONO_SCRIPTS(own) \
	.start = "e3 a8 3f d3 00 40 a1 c8 da 12 81 cf a4 a6 " own MONO_PAGES "af", \
	.stop = "e3 ae", .draw = "b1 11 02 =02", .nop = 0xa6
#define MONO_PANEL	.chip = MODEL_SSD1306, .width = 128, .mirrored = true, .upside_down = true

const struct module ssd1306 = {
	.name = "SSD1306",
	.config = { MONO_PANEL, .height = 64 },
	MONO_SCRIPTS("2e 20 02 8d 14 "),
};

const struct module ssd1306_32_rows = {
	.name = "128x32 SSD1306",
	.config = { MONO_PANEL, .height = 32, .sequential_rows = true },
	MONO_SCRIPTS("8d 14 a8 1f da 02 "),
};

const struct module ssd1309 = {
	.name = "SSD1309",
	.config = { MONO_PANEL, .height = 64, .variant.no_pump = true },
	MONO_SCRIPTS("2e 20 02 "),
};

const struct module sh1106 = {
	.name = "SH1106",
	.config = {
		MONO_PANEL, .height = 64, .column_offset = 2,
		.variant = { .columns = 132, .sino_wealth = true },
	},
	MONO_SCRIPTS("ad 8b "),
};

#define GREY_BLANK	"fd =12 ca =3f a2 =00 a1 =00 a0 =06 =11 ab =01 c1 =9f b9 a6 a9 " \
			"15 =1c =5b 75 =00 =47 5c =00*9216 af"

const struct module ssd1322 = {
	.name = "SSD1322",
	.config = {
		.chip = MODEL_SSD1322, .width = 256, .height = 64, .mirrored = true,
		.column_offset = 112,
	},
	.start = GREY_BLANK,
	.stop = "ae",
	.draw = "15 =1d =1d 75 =01 =01 5c =09 =00",
	.nop = 0xa6,
};
