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
	[MODEL_SSD1963] = { .name = "ssd1963", .pixel_writes = 11 + 3, .wide_pixel_writes = 11 + 1 },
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

#define ST7565(maker, id, w, h, adc, shl, offset, line, bias_n, ratio, volume, ...) { \
	.name = id, .overlay = "st7565,module=" id, .compatible = maker "," id, \
	.looks = { LOOK_WHITE }, \
	.panels = { { .chip = MODEL_S6B0721, .width = (w), .height = (h), .mirrored = (adc), \
		      .upside_down = (shl), .column_offset = (offset), .start_line = (line), \
		      .bias = (bias_n), .drive_mv = MODEL_S6B0721_MV(ratio, volume), \
		      .variant.sets_booster = true, __VA_ARGS__ } } }

/* A chip that is strapped to scan 33 lines has other biases. */
#define DUTY_33		.duty = 32, .variant.biases = { 6, 5 }

/* A chip of an overlay for many, on the panel that it usually has. */
#define CHIP(overlay_name, id, look, family, w, h, ...) { \
	.name = id, .overlay = overlay_name ",chip=" id, .compatible = "parlcd," id, \
	.looks = { look }, \
	.panels = { { .chip = (family), .width = (w), .height = (h), .variant.name = id, \
		      __VA_ARGS__ } } }

#define TFT(id, ...)	CHIP("tft8080", id, LOOK_COLOUR, __VA_ARGS__)
#define OLED(id, ...)	CHIP("oled8080", id, __VA_ARGS__)
#define DCS(id, w, h, ...) \
	TFT(id, MODEL_DCS, w, h, .variant.columns = (w), .variant.lines = (h), __VA_ARGS__)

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
	ST7565("displaytech", "64128n", 128, 64, ADC_A1, SHL_C0, 4, 0, 9, 4, 30),
	ST7565("eastrising", "erc12864", 128, 64, ADC_A0, SHL_C8, 0, 0, 9, 7, 5),
	ST7565("jlx", "jlx12864", 128, 64, ADC_A1, SHL_C0, 4, 0, 9, 5, 42),
	ST7565("topway", "lm6059", 128, 64, ADC_A0, SHL_C8, 1, 32, 7, 7, 24),
	ST7565("topway", "lm6063", 128, 64, ADC_A1, SHL_C0, 0, 0, 9, 7, 12),
	ST7565("parlcd", "lx12864", 128, 64, ADC_A0, SHL_C8, 1, 32, 9, 7, 8),
	ST7565("newhaven", "nhd-c12864", 128, 64, ADC_A1, SHL_C0, 4, 0, 9, 5, 42),
	ST7565("newhaven", "nhd-c12832", 128, 32, ADC_A1, SHL_C0, 4, 0, 6, 3, 10, DUTY_33),
	ST7565("tinsharp", "tg12864r", 128, 64, ADC_A0, SHL_C8, 1, 32, 7, 7, 9),
	ST7565("enh", "enh-dg128064", 128, 64, ADC_A1, SHL_C0, 0, 0, 9, 3, 50),
	ST7565("eastrising", "erc13232", 132, 32, ADC_A1, SHL_C0, 0, 0, 5, 6, 39, DUTY_33),
	ST7565("parlcd", "os12864", 128, 64, ADC_A1, SHL_C0, 4, 0, 7, 6, 12),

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

	DCS("ili9341", 240, 320, SHIELD, ILITEK),
	DCS("ili9342", 320, 240, SHIELD, ILITEK),
	DCS("ili9481", 320, 480, SHIELD, CYCLE_100, .variant.ignored_modes = 0xd0,
	    .variant.key = { 0xb0 }, .variant.reverse_columns = { 0x36, 0, 0x02, false },
	    .variant.reverse_rows = { 0x36, 0, 0x01, false }),
	DCS("ili9486", 320, 480, SHIELD, ILITEK),
	DCS("ili9488", 320, 480, SHIELD, ILITEK, .variant.cycle_ns = 30),
	/* On an IPS board. */
	DCS("st7789v", 240, 320, .inverted = true, .variant.always_settles = true,
	    .variant.reverse_columns = { 0xc0, 0, 0x08, true },
	    .variant.reverse_rows = { 0xc0, 0, 0x01, false },
	    .variant.swap_colours = { 0xc0, 0, 0x20, true },
	    .variant.invert = { 0xc0, 0, 0x10, false }, .variant.burns = { 0xfa, 0xfc, 0xfe }),
	DCS("st7796s", 320, 480, SHIELD, SS_GS, .variant.always_settles = true),
	DCS("hx8357b", 320, 480, SHIELD, .inverted = true, .variant.cycle_ns = 50),
	DCS("hx8357d", 320, 480, SHIELD, .inverted = true,
	    .variant.key = { 0xb9, 0xff, 0x83, 0x57 },
	    .variant.reverse_columns = { 0xcc, 0, 0x08, false },
	    .variant.reverse_rows = { 0xcc, 0, 0x04, false },
	    .variant.invert = { 0xcc, 0, 0x02, true },
	    .variant.swap_colours = { 0xcc, 0, 0x01, false }),
	DCS("rm68140", 320, 480, SHIELD, SS_GS, .variant.cycle_ns = 50,
	    .variant.ignored_modes = 0xd0),
	/* No source gives its cycle, so it has that of the ILI9481, which it resembles. */
	DCS("r61581", 320, 480, SHIELD, CYCLE_100, .variant.ignored_modes = 0x08,
	    .variant.key = { 0xb0 }, .variant.reverse_rows = { 0x36, 0, 0x01, false },
	    .variant.swap_colours = { 0xc0, 0, 0x02, false }),

	TFT("ili9325", MODEL_ILI932X, 240, 320, SHIELD, .inverted = true, .upside_down = true),
	TFT("ili9328", MODEL_ILI932X, 240, 320, SHIELD, .inverted = true, .upside_down = true),
	TFT("ili9320", MODEL_ILI932X, 240, 320, SHIELD, .inverted = true,
	    .variant.manual_oscillator = true),

	TFT("ssd1963", MODEL_SSD1963, 800, 480, .porch_x = 46, .porch_y = 16),
	{
		.name = "ssd1963-480", .overlay = "tft8080,chip=ssd1963,width=480,height=272",
		.compatible = "parlcd,ssd1963", .properties = "width=480 height=272",
		.looks = { LOOK_COLOUR },
		.panels = { { .chip = MODEL_SSD1963, .width = 480, .height = 272,
			      .porch_x = 8, .porch_y = 4 } },
	},

	OLED("ssd1306", LOOK_BLUE_OLED, MODEL_SSD1306, 128, 64, .mirrored = true,
	     .upside_down = true),
	OLED("ssd1309", LOOK_YELLOW_OLED, MODEL_SSD1306, 128, 64, .mirrored = true,
	     .upside_down = true, .variant.no_pump = true),
	OLED("sh1106", LOOK_BLUE_OLED, MODEL_SSD1306, 128, 64, .mirrored = true,
	     .upside_down = true, .column_offset = 2, .variant.columns = 132,
	     .variant.sino_wealth = true, .variant.pulse_ns = 100, .variant.recovery_ns = 100),
	{
		.name = "ssd1306-32", .overlay = "oled8080,height=32",
		.compatible = "parlcd,ssd1306", .properties = "height=32",
		.looks = { LOOK_BLUE_OLED },
		.panels = { { .chip = MODEL_SSD1306, .width = 128, .height = 32, .mirrored = true,
			      .upside_down = true, .sequential_rows = true } },
	},

	OLED("ssd1322", LOOK_YELLOW_OLED, MODEL_SSD1322, 256, 64, .mirrored = true,
	     .column_offset = 112),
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
