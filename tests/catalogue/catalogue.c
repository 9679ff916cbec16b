// SPDX-License-Identifier: GPL-2.0-only
/* A new chip or module is a row here, and a new command set is a family as well. */

#ifdef __KERNEL__
#include <linux/string.h>
#else
#include <string.h>
#endif

#include "catalogue.h"

static const struct catalogue_family families[] = {
	[MODEL_LC7981] = { .name = "lc7981", .pixel_writes = 6 },
	[MODEL_T6963C] = { .name = "t6963c", .pixel_writes = 5 },
	[MODEL_HM17CM4096] = { .name = "hm17cm4096", .pixel_writes = 6 },
	[MODEL_S6B0721] = { .name = "s6b0721", .pixel_writes = 4 },
	[MODEL_HD44780] = { .name = "hd44780", .no_select = true, .no_reset = true },
	[MODEL_KS0108] = { .name = "ks0108", .pixel_writes = 3 },
	[MODEL_SED1520] = {
		.name = "sed1520", .no_select = true, .no_reset = true, .pixel_writes = 3,
	},
	[MODEL_ST7920] = { .name = "st7920", .no_select = true, .pixel_writes = 4 },
	[MODEL_SED1335] = { .name = "sed1335", .pixel_writes = 5 },
	/* Two ranges of a command and four operands, and the command to write. */
	[MODEL_DCS] = { .name = "dcs", .pixel_writes = 11 + 2, .wide_pixel_writes = 11 + 1 },
	[MODEL_SSD1963] = {
		.name = "ssd1963", .pixel_writes = 11 + 3, .wide_pixel_writes = 11 + 1,
	},
	/* Two registers with their values, an index and the pixel, all of 16 bits. */
	[MODEL_ILI932X] = { .name = "ili932x", .pixel_writes = 2 * 6, .wide_pixel_writes = 6 },
	[MODEL_SSD1306] = { .name = "ssd1306", .pixel_writes = 4 },
	/* Two ranges of a command and two operands, the command to write, and a column. */
	[MODEL_SSD1322] = { .name = "ssd1322", .pixel_writes = 7 + 2 },
};

/* The commands that u8g2 sends to a module of the ST7565's family, as its panel's wiring. */
#define ADC_A0		false
#define ADC_A1		true
#define SHL_C0		false
#define SHL_C8		true

/* These follow a row's name, overlay and compatible. */
#define ST7565(w, h, adc, shl, offset, line, bias_n, ratio, volume, ...) \
	.looks = { LOOK_WHITE }, \
	.panels = { { .chip = MODEL_S6B0721, .width = (w), .height = (h), .mirrored = (adc), \
		      .upside_down = (shl), .column_offset = (offset), .start_line = (line), \
		      .bias = (bias_n), .drive_mv = MODEL_S6B0721_MV(ratio, volume), \
		      .variant.sets_booster = true, __VA_ARGS__ } }
#define TFT(family, ...) \
	.looks = { LOOK_COLOUR }, .panels = { { .chip = (family), __VA_ARGS__ } }
#define OLED(look, family, ...) \
	.looks = { look }, .panels = { { .chip = (family), __VA_ARGS__ } }

/* A chip that is strapped to scan 33 lines has other biases. */
#define DUTY_33		.duty = 32, .variant.biases = { 6, 5 }

/* A TFT chip's RAM, and a panel that shows all of it. */
#define ALL_240X320	.width = 240, .height = 320, .variant.columns = 240, .variant.lines = 320
#define ALL_320X240	.width = 320, .height = 240, .variant.columns = 320, .variant.lines = 240
#define ALL_320X480	.width = 320, .height = 480, .variant.columns = 320, .variant.lines = 480

/* Most shields need red and blue exchanged, and the columns reversed. */
#define SHIELD		.bgr = true, .mirrored = true
/* SS and GS, in Ilitek's Display Function Control and its copies. */
#define SS_GS		.variant.reverse_columns = { 0xb6, 1, 0x20, false }, \
			.variant.reverse_rows = { 0xb6, 1, 0x40, false }
#define ILITEK		SS_GS, .variant.burns = { 0xd0, 0xd1 }
#define CYCLE_100	.variant.cycle_ns = 100, .variant.pulse_ns = 30, .variant.recovery_ns = 30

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
		/* At its datasheet's supply of 3.0 V. */
		.panels = { { .chip = MODEL_HM17CM4096, .width = 128, .height = 160,
			      .drive_mv = 13100, .bias = 8, .reference_mv = 3000 },
			    { .chip = MODEL_S6B0721, .width = 96, .height = 64,
			      .drive_mv = 9000, .bias = 7, .variant.biases = { 7, 9 } } },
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
		.looks = { LOOK_WHITE },
		.panels = { { .chip = MODEL_S6B0721, .width = 128, .height = 64,
			      .drive_mv = 9100, .bias = 9, .variant.sets_booster = true } },
	}, {
		.name = "st7565-6800", .overlay = "st7565,pin_en=21",
		.compatible = "sitronix,st7565",
		.looks = { LOOK_WHITE },
		.panels = { { .chip = MODEL_S6B0721, .width = 128, .height = 64,
			      .variant.sets_booster = true, .strapped_6800 = true } },
	},
	/* After the directions: column offset, start line, bias, resistor ratio and volume. */
	{ "64128n", "st7565,module=64128n", "displaytech,64128n",
	  ST7565(128, 64, ADC_A1, SHL_C0, 4, 0, 9, 4, 30) },
	{ "erc12864", "st7565,module=erc12864", "eastrising,erc12864",
	  ST7565(128, 64, ADC_A0, SHL_C8, 0, 0, 9, 7, 5) },
	{ "jlx12864", "st7565,module=jlx12864", "jlx,jlx12864",
	  ST7565(128, 64, ADC_A1, SHL_C0, 4, 0, 9, 5, 42) },
	{ "lm6059", "st7565,module=lm6059", "topway,lm6059",
	  ST7565(128, 64, ADC_A0, SHL_C8, 1, 32, 7, 7, 24) },
	{ "lm6063", "st7565,module=lm6063", "topway,lm6063",
	  ST7565(128, 64, ADC_A1, SHL_C0, 0, 0, 9, 7, 12) },
	{ "lx12864", "st7565,module=lx12864", "parlcd,lx12864",
	  ST7565(128, 64, ADC_A0, SHL_C8, 1, 32, 9, 7, 8) },
	{ "nhd-c12864", "st7565,module=nhd-c12864", "newhaven,nhd-c12864",
	  ST7565(128, 64, ADC_A1, SHL_C0, 4, 0, 9, 5, 42) },
	{ "nhd-c12832", "st7565,module=nhd-c12832", "newhaven,nhd-c12832",
	  ST7565(128, 32, ADC_A1, SHL_C0, 4, 0, 6, 3, 10, DUTY_33) },
	{ "tg12864r", "st7565,module=tg12864r", "tinsharp,tg12864r",
	  ST7565(128, 64, ADC_A0, SHL_C8, 1, 32, 7, 7, 9) },
	{ "enh-dg128064", "st7565,module=enh-dg128064", "enh,enh-dg128064",
	  ST7565(128, 64, ADC_A1, SHL_C0, 0, 0, 9, 3, 50) },
	{ "erc13232", "st7565,module=erc13232", "eastrising,erc13232",
	  ST7565(132, 32, ADC_A1, SHL_C0, 0, 0, 5, 6, 39, DUTY_33) },
	{ "os12864", "st7565,module=os12864", "parlcd,os12864",
	  ST7565(128, 64, ADC_A1, SHL_C0, 4, 0, 7, 6, 12) },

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
	}, {
		.name = "jhd19264a", .overlay = "ks0108,width=192,cs_codes=000102",
		.compatible = "samsung,ks0108",
		.properties = "width=192 height=64 parlcd,select-codes=[000102]",
		.looks = { LOOK_BLUE },
		.panels = { { .chip = MODEL_KS0108, .width = 192, .height = 64,
			      .cs_active_high = true, .select_lines = 2,
			      .select_codes = { 0, 1, 2 } } },
	}, {
		.name = "ks0108-256", .overlay = "ks0108,width=256,cs_codes=00010302",
		.compatible = "samsung,ks0108",
		.properties = "width=256 height=64 parlcd,select-codes=[00010302]",
		.looks = { LOOK_GREY },
		.panels = { { .chip = MODEL_KS0108, .width = 256, .height = 64,
			      .cs_active_high = true, .select_lines = 2,
			      .select_codes = { 0, 1, 3, 2 } } },
	},

	{
		.name = "sed1520", .overlay = "sed1520", .compatible = "epson,sed1520",
		.properties = "width=122 height=32",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_SED1520, .width = 122, .height = 32 } },
	}, {
		.name = "vk5121", .overlay = "sed1520,width=120", .compatible = "epson,sed1520",
		.properties = "width=120 height=32",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_SED1520, .width = 120, .height = 32,
			      .chip_columns = 60 } },
	}, {
		.name = "mt-12232", .overlay = "sed1520,mt12232", .compatible = "melt,mt-12232",
		.looks = { LOOK_YELLOW_GREEN },
		.panels = { { .chip = MODEL_SED1520, .width = 122, .height = 32,
			      .e_active_low = true, .cs_active_high = true, .select_lines = 1,
			      .select_codes = { 1, 0 }, .mirrored_chips = 1,
			      .variant = { .pulse_ns = 1000, .recovery_ns = 1000,
					   .data_setup_ns = 400 } } },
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

	{ "ili9341", "tft8080,chip=ili9341", "parlcd,ili9341",
	  TFT(MODEL_DCS, ALL_240X320, SHIELD, ILITEK) },
	{ "ili9342", "tft8080,chip=ili9342", "parlcd,ili9342",
	  TFT(MODEL_DCS, ALL_320X240, SHIELD, ILITEK) },
	{ "ili9481", "tft8080,chip=ili9481", "parlcd,ili9481",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, CYCLE_100, .variant.ignored_modes = 0xd0,
	      .variant.key = { 0xb0 }, .variant.reverse_columns = { 0x36, 0, 0x02, false },
	      .variant.reverse_rows = { 0x36, 0, 0x01, false }) },
	{ "ili9486", "tft8080,chip=ili9486", "parlcd,ili9486",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, ILITEK) },
	{ "ili9488", "tft8080,chip=ili9488", "parlcd,ili9488",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, ILITEK, .variant.cycle_ns = 30) },
	/* On an IPS board. */
	{ "st7789v", "tft8080,chip=st7789v", "parlcd,st7789v",
	  TFT(MODEL_DCS, ALL_240X320, .inverted = true, .variant.always_settles = true,
	      .variant.reverse_columns = { 0xc0, 0, 0x08, true },
	      .variant.reverse_rows = { 0xc0, 0, 0x01, false },
	      .variant.swap_colours = { 0xc0, 0, 0x20, true },
	      .variant.invert = { 0xc0, 0, 0x10, false }, .variant.burns = { 0xfa, 0xfc, 0xfe }) },
	{ "st7796s", "tft8080,chip=st7796s", "parlcd,st7796s",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, SS_GS, .variant.always_settles = true) },
	{ "hx8357b", "tft8080,chip=hx8357b", "parlcd,hx8357b",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, .inverted = true, .variant.cycle_ns = 50) },
	{ "hx8357d", "tft8080,chip=hx8357d", "parlcd,hx8357d",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, .inverted = true,
	      .variant.key = { 0xb9, 0xff, 0x83, 0x57 },
	      .variant.reverse_columns = { 0xcc, 0, 0x08, false },
	      .variant.reverse_rows = { 0xcc, 0, 0x04, false },
	      .variant.invert = { 0xcc, 0, 0x02, true },
	      .variant.swap_colours = { 0xcc, 0, 0x01, false }) },
	{ "rm68140", "tft8080,chip=rm68140", "parlcd,rm68140",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, SS_GS, .variant.cycle_ns = 50,
	      .variant.ignored_modes = 0xd0) },
	/* No source gives its cycle, so it has that of the ILI9481, which it resembles. */
	{ "r61581", "tft8080,chip=r61581", "parlcd,r61581",
	  TFT(MODEL_DCS, ALL_320X480, SHIELD, CYCLE_100, .variant.ignored_modes = 0x08,
	      .variant.key = { 0xb0 }, .variant.reverse_rows = { 0x36, 0, 0x01, false },
	      .variant.swap_colours = { 0xc0, 0, 0x02, false }) },

	{ "ili9325", "tft8080,chip=ili9325", "parlcd,ili9325",
	  TFT(MODEL_ILI932X, .width = 240, .height = 320, SHIELD, .inverted = true,
	      .upside_down = true) },
	{ "ili9328", "tft8080,chip=ili9328", "parlcd,ili9328",
	  TFT(MODEL_ILI932X, .width = 240, .height = 320, SHIELD, .inverted = true,
	      .upside_down = true) },
	{ "ili9320", "tft8080,chip=ili9320", "parlcd,ili9320",
	  TFT(MODEL_ILI932X, .width = 240, .height = 320, SHIELD, .inverted = true,
	      .variant.manual_oscillator = true) },

	{ "ssd1963", "tft8080,chip=ssd1963", "parlcd,ssd1963",
	  TFT(MODEL_SSD1963, .width = 800, .height = 480, .porch_x = 46, .porch_y = 16) },
	{
		.name = "ssd1963-480", .overlay = "tft8080,chip=ssd1963,width=480,height=272",
		.compatible = "parlcd,ssd1963", .properties = "width=480 height=272",
		.looks = { LOOK_COLOUR },
		.panels = { { .chip = MODEL_SSD1963, .width = 480, .height = 272,
			      .porch_x = 8, .porch_y = 4 } },
	},

	{ "ssd1306", "oled8080,chip=ssd1306", "parlcd,ssd1306",
	  OLED(LOOK_BLUE_OLED, MODEL_SSD1306, .width = 128, .height = 64, .mirrored = true,
	       .upside_down = true) },
	{ "ssd1309", "oled8080,chip=ssd1309", "parlcd,ssd1309",
	  OLED(LOOK_YELLOW_OLED, MODEL_SSD1306, .width = 128, .height = 64, .mirrored = true,
	       .upside_down = true, .variant.no_pump = true) },
	{ "sh1106", "oled8080,chip=sh1106", "parlcd,sh1106",
	  OLED(LOOK_BLUE_OLED, MODEL_SSD1306, .width = 128, .height = 64, .mirrored = true,
	       .upside_down = true, .column_offset = 2, .variant.columns = 132,
	       .variant.sino_wealth = true, .variant.pulse_ns = 100, .variant.recovery_ns = 100) },
	{
		.name = "ssd1306-32", .overlay = "oled8080,height=32",
		.compatible = "parlcd,ssd1306", .properties = "height=32",
		.looks = { LOOK_BLUE_OLED },
		.panels = { { .chip = MODEL_SSD1306, .width = 128, .height = 32, .mirrored = true,
			      .upside_down = true, .sequential_rows = true } },
	},

	{ "ssd1322", "oled8080,chip=ssd1322", "parlcd,ssd1322",
	  OLED(LOOK_YELLOW_OLED, MODEL_SSD1322, .width = 256, .height = 64, .mirrored = true,
	       .column_offset = 112) },
	{ }
};

const struct catalogue_row *catalogue_find(const char *name)
{
	const struct catalogue_row *row;
	size_t len = strlen(name);

	for (row = catalogue; row->name; row++)
		if (!strcmp(row->name, name))
			return row;

	/* An overlay's first row is its default. */
	for (row = catalogue; row->name; row++)
		if (strcspn(row->overlay, ",") == len && !strncmp(row->overlay, name, len))
			return row;

	return NULL;
}

const struct catalogue_family *catalogue_family(const struct model_config *panel)
{
	return &families[panel->chip];
}

const char *catalogue_dots(const struct model_config *panel)
{
	static const char *const names[] = {
		[MODEL_DOTS_MONO] = "mono", [MODEL_DOTS_GREY4] = "grey4",
		[MODEL_DOTS_RGB444] = "rgb444", [MODEL_DOTS_RGB565] = "rgb565",
	};

	return panel->chip == MODEL_HD44780 ? "cells" : names[model_dots(panel)];
}

struct catalogue_wiring catalogue_wiring(const struct model_config *panel)
{
	const struct catalogue_family *family = catalogue_family(panel);
	unsigned int chips = model_count_chips(panel);
	struct catalogue_wiring wiring = {
		.is_6800 = model_is_6800(panel),
		.strobes = 1,
		.reset = !family->no_reset,
	};

	/* A code picks a chip, or each chip has a select, or else a strobe, of its own. */
	if (panel->select_lines)
		wiring.selects = panel->select_lines;
	else if (family->no_select)
		wiring.strobes = chips;
	else
		wiring.selects = chips;

	return wiring;
}
