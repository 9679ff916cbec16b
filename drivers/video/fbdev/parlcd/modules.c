// SPDX-License-Identifier: GPL-2.0-only
/*
 * The modules and chips that the driver binds to.
 */

#include <linux/module.h>

#include "modules.h"

#define PARLCD_PRESETS(...)	((const struct parlcd_property []){ __VA_ARGS__, { } })

static const struct parlcd_module parlcd_wg240128d = { { {
	.controller = &parlcd_lc7981,
	.presets = PARLCD_PRESETS({ "width", "240" }, { "height", "128" },
				  { "width-mm", "108" }, { "height-mm", "58" }),
} } };

static const struct parlcd_module parlcd_ntm164m21a = { { {
	.controller = &parlcd_t6963c,
	.presets = PARLCD_PRESETS({ "width", "160" }, { "height", "128" },
				  { "width-mm", "96" }, { "height-mm", "77" },
				  { "parlcd,dual-scan", "1" }),
} } };

static const struct parlcd_module parlcd_tm0255akfw = { { {
	.controller = &parlcd_hm17cm4096,
	.presets = PARLCD_PRESETS({ "width-mm", "31" }, { "height-mm", "38" }),
}, {
	.controller = &parlcd_s6b0721,
	.presets = PARLCD_PRESETS({ "width", "96" }, { "height", "64" },
				  { "width-mm", "23" }, { "height-mm", "15" }),
} } };

static const struct parlcd_module parlcd_wh1602a = { { {
	.controller = &parlcd_hd44780,
	.presets = PARLCD_PRESETS({ "display-width-chars", "16" }, { "display-height-chars", "2" },
				  { "parlcd,rom", "cyrillic" }),
} } };

static const struct parlcd_module parlcd_mt12232 = { { {
	.controller = &parlcd_sed1520,
	.variant = "mt-12232",
	.presets = PARLCD_PRESETS({ "width", "122" }, { "height", "32" },
				  { "parlcd,select-codes", "0100" }),
} } };

/* Any module with this chip of a controller's family. Its node gives the rest. */
#define PARLCD_CHIP(family, chip) \
	(&(const struct parlcd_module){ { { .controller = &(family), .variant = (chip) } } })

/* A module of the ST7565's kind, with the settings that u8g2 sends to it. */
#define PARLCD_ST7565(chip, width, height, reverse_columns, reverse_rows, column_offset,	\
		      row_offset, bias, ratio, contrast)					\
	(&(const struct parlcd_module){ { { &parlcd_s6b0721, (chip), PARLCD_PRESETS(		\
		{ "width", #width }, { "height", #height },					\
		{ "parlcd,reverse-columns", #reverse_columns },					\
		{ "parlcd,reverse-rows", #reverse_rows },					\
		{ "parlcd,column-offset", #column_offset },					\
		{ "parlcd,row-offset", #row_offset },						\
		{ "parlcd,bias", #bias }, { "parlcd,resistor-ratio", #ratio },			\
		{ "parlcd,contrast", #contrast }) } } })

/* Not "hit,hd44780", "ilitek,*" or "sitronix,st7789v": the kernel's own drivers have those. */
const struct of_device_id parlcd_modules[] = {
	{ .compatible = "melt,mt-12232", .data = &parlcd_mt12232 },
	{ .compatible = "nanox,ntm164m21a", .data = &parlcd_ntm164m21a },
	{ .compatible = "tianma,tm0255akfw", .data = &parlcd_tm0255akfw },
	{ .compatible = "toshiba,tlx-1013", .data = &parlcd_ntm164m21a },
	{ .compatible = "winstar,wg240128d", .data = &parlcd_wg240128d },
	{ .compatible = "winstar,wh1602a", .data = &parlcd_wh1602a },

	{ .compatible = "displaytech,64128n",
	  .data = PARLCD_ST7565("s6b0721", 128, 64, 1, 0, 4,  0, 0, 4, 30) },
	{ .compatible = "eastrising,erc12864",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 0, 1, 0,  0, 0, 7,  5) },
	{ .compatible = "eastrising,erc13232",
	  .data = PARLCD_ST7565("s6b0721", 132, 32, 1, 0, 0,  0, 1, 6, 39) },
	{ .compatible = "enh,enh-dg128064",
	  .data = PARLCD_ST7565("s6b0721", 128, 64, 1, 0, 0,  0, 0, 3, 50) },
	{ .compatible = "jlx,jlx12864",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 1, 0, 4,  0, 0, 5, 42) },
	{ .compatible = "newhaven,nhd-c12832",
	  .data = PARLCD_ST7565("st7565r", 128, 32, 1, 0, 4,  0, 0, 3, 10) },
	{ .compatible = "newhaven,nhd-c12864",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 1, 0, 4,  0, 0, 5, 42) },
	{ .compatible = "parlcd,lx12864",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 0, 1, 1, 32, 0, 7,  8) },
	{ .compatible = "parlcd,os12864",
	  .data = PARLCD_ST7565("s6b0721", 128, 64, 1, 0, 4,  0, 1, 6, 12) },
	{ .compatible = "tinsharp,tg12864r",
	  .data = PARLCD_ST7565("s6b0721", 128, 64, 0, 1, 1, 32, 1, 7,  9) },
	{ .compatible = "topway,lm6059",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 0, 1, 1, 32, 1, 7, 24) },
	{ .compatible = "topway,lm6063",
	  .data = PARLCD_ST7565("st7565r", 128, 64, 1, 0, 0,  0, 0, 7, 12) },

	{ .compatible = "epson,sed1335", .data = PARLCD_CHIP(parlcd_sed1335, "sed1335") },
	{ .compatible = "epson,sed1520", .data = PARLCD_CHIP(parlcd_sed1520, "sed1520") },
	{ .compatible = "hit,hd61830", .data = PARLCD_CHIP(parlcd_lc7981, "hd61830") },
	{ .compatible = "parlcd,hx8357b", .data = PARLCD_CHIP(parlcd_dcs, "hx8357b") },
	{ .compatible = "parlcd,hx8357d", .data = PARLCD_CHIP(parlcd_dcs, "hx8357d") },
	{ .compatible = "parlcd,ili9320", .data = PARLCD_CHIP(parlcd_ili932x, "ili9320") },
	{ .compatible = "parlcd,ili9325", .data = PARLCD_CHIP(parlcd_ili932x, "ili9325") },
	{ .compatible = "parlcd,ili9328", .data = PARLCD_CHIP(parlcd_ili932x, "ili9325") },
	{ .compatible = "parlcd,ili9341", .data = PARLCD_CHIP(parlcd_dcs, "ili9341") },
	{ .compatible = "parlcd,ili9342", .data = PARLCD_CHIP(parlcd_dcs, "ili9342") },
	{ .compatible = "parlcd,ili9481", .data = PARLCD_CHIP(parlcd_dcs, "ili9481") },
	{ .compatible = "parlcd,ili9486", .data = PARLCD_CHIP(parlcd_dcs, "ili9486") },
	{ .compatible = "parlcd,ili9488", .data = PARLCD_CHIP(parlcd_dcs, "ili9488") },
	{ .compatible = "parlcd,r61581", .data = PARLCD_CHIP(parlcd_dcs, "r61581") },
	{ .compatible = "parlcd,rm68140", .data = PARLCD_CHIP(parlcd_dcs, "rm68140") },
	{ .compatible = "parlcd,sh1106", .data = PARLCD_CHIP(parlcd_ssd1306, "sh1106") },
	{ .compatible = "parlcd,ssd1306", .data = PARLCD_CHIP(parlcd_ssd1306, "ssd1306") },
	{ .compatible = "parlcd,ssd1309", .data = PARLCD_CHIP(parlcd_ssd1306, "ssd1309") },
	{ .compatible = "parlcd,ssd1322", .data = PARLCD_CHIP(parlcd_ssd1322, "ssd1322") },
	{ .compatible = "parlcd,ssd1963", .data = PARLCD_CHIP(parlcd_ssd1963, "ssd1963") },
	{ .compatible = "parlcd,st7789v", .data = PARLCD_CHIP(parlcd_dcs, "st7789v") },
	{ .compatible = "parlcd,st7796s", .data = PARLCD_CHIP(parlcd_dcs, "st7796s") },
	{ .compatible = "raio,ra8835", .data = PARLCD_CHIP(parlcd_sed1335, "sed1335") },
	{ .compatible = "samsung,ks0108", .data = PARLCD_CHIP(parlcd_ks0108, "ks0108") },
	{ .compatible = "samsung,s6b0721", .data = PARLCD_CHIP(parlcd_s6b0721, "s6b0721") },
	{ .compatible = "sanyo,lc7981", .data = PARLCD_CHIP(parlcd_lc7981, "lc7981") },
	{ .compatible = "sitronix,st7066u", .data = PARLCD_CHIP(parlcd_hd44780, "hd44780") },
	{ .compatible = "sitronix,st7565", .data = PARLCD_CHIP(parlcd_s6b0721, "s6b0721") },
	{ .compatible = "sitronix,st7920", .data = PARLCD_CHIP(parlcd_st7920, "st7920") },
	{ .compatible = "toshiba,t6963c", .data = PARLCD_CHIP(parlcd_t6963c, "t6963c") },
	{ .compatible = "winstar,ws0010", .data = PARLCD_CHIP(parlcd_ws0010, "ws0010") },
	{ }
};
MODULE_DEVICE_TABLE(of, parlcd_modules);
