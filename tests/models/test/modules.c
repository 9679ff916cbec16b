// SPDX-License-Identifier: GPL-2.0-only
/* The passive LCD modules under test. script.c explains the scripts. */

#include "test.h"

#define LC7981_BLANK	"01 =07 02 =1d 03 =7f 08 =00 09 =00 0a =00 0b =00 0c =00*3840 00 =32"

const struct module lc7981 = {
	.name = "LC7981",
	.config = { .chip = MODEL_LC7981, .width = 240, .height = 128, .allow_reads = true },
	.start = LC7981_BLANK,
	.stop = "00 =12",
	.draw = "0a =1f 0b =00 0c =40",
};

const struct module lc7981_4k = {
	.name = "write-only 4 KiB LC7981",
	.config = { .chip = MODEL_LC7981, .width = 240, .height = 128, .ram_size = 4096 },
	.start = LC7981_BLANK,
};

const struct module lc7981_unmirrored = {
	.name = "unmirrored LC7981",
	.config = {
		.chip = MODEL_LC7981, .width = 240, .height = 128, .ram_size = 4096,
		.unmirrored = true, .allow_reads = true,
	},
	.start = LC7981_BLANK,
};

#define T6963C_BLANK	"b2 80 =00 =00 42 =14 =00 43 " \
			"=00 =00 24 b0 =00*1280 b2 =00 =80 24 b0 =00*1280 b2 98"

const struct module t6963c = {
	.name = "T6963C",
	.config = {
		.chip = MODEL_T6963C, .width = 160, .height = 128, .dual_scan = true,
		.allow_reads = true,
	},
	.start = T6963C_BLANK,
	.stop = "b2 90",
	.draw = "=15 =80 24 =40 c0",
};

const struct module t6963c_6dot = {
	.name = "single-scan 6-dot T6963C",
	.config = { .chip = MODEL_T6963C, .width = 128, .height = 64, .font_width = 6 },
	.start = "80 =00 =00 42 =16 =00 43 =00 =00 24 b0 =00*1408 b2 98",
};

#define HM_ANALOGUE	"f4 af b5 e0 f0 c0 d4 e1 "
#define HM_PALETTES	"f5 90 " \
			"f1 00 10 21 30 42 50 63 70 84 90 a5 b0 c6 d0 " \
			"f2 07 10 20 30 41 50 62 70 83 90 a4 b0 c5 d0 " \
			"f3 06 10 27 30 40 50 61 70 82 90 a3 b0 c4 d0 f4 05 10 26 30 47 50 " \
			"f5 91 " \
			"f1 00 11 21 31 42 51 63 71 84 91 a5 b1 c6 d1 " \
			"f2 07 11 20 31 41 51 62 71 83 91 a4 b1 c5 d1 " \
			"f3 06 11 27 31 40 51 61 71 82 91 a3 b1 c4 d1 f4 05 11 26 31 47 51 "
#define HM_BLANK	"f4 60 80 94 f5 80 0f 1f 21 3a f0 40 50 90 ab 00 10 20 30 =00*41472 81"

const struct module hm17cm4096 = {
	.name = "HM17CM4096",
	.config = { .chip = MODEL_HM17CM4096, .width = 128, .height = 160 },
	.start = HM_ANALOGUE "b2 ba " HM_BLANK,
	.stop = "f0 80 b4 f4 e1",
	.draw = "f0 04 10 21 30 =01 =23",
	.refresh = HM_ANALOGUE "ba " HM_PALETTES HM_BLANK,
};

const struct module hm17cm4096_offset = {
	.name = "offset HM17CM4096",
	.config = { .chip = MODEL_HM17CM4096, .width = 128, .height = 160, .row_offset = 2 },
	.start = HM_ANALOGUE "b2 ba " HM_BLANK,
};

const struct module hm17cm4096_weak = {
	.name = "13.1 V HM17CM4096 with a low reference",
	.config = {
		.chip = MODEL_HM17CM4096, .width = 128, .height = 160, .drive_mv = 13100, .bias = 8,
		.reference_mv = 2970,
	},
	.start = HM_ANALOGUE "b2 ba " HM_BLANK,
	.draw = "f0 04 10 21 30 =01 =23",
};

#define S6_BLANK	"26 81 12 a2 a0 c0 a6 40 " \
			"b0 10 00 =00*132 b1 10 00 =00*132 b2 10 00 =00*132 b3 10 00 =00*132 " \
			"b4 10 00 =00*132 b5 10 00 =00*132 b6 10 00 =00*132 b7 10 00 =00*132 a4 af"

const struct module s6b0721 = {
	.name = "S6B0721",
	.config = { .chip = MODEL_S6B0721, .width = 96, .height = 64 },
	.start = "2c 2e 2f " S6_BLANK,
	.stop = "e3 ee ae a5 28",
	.draw = "b1 11 02 =02",
	.refresh = "e3 ee 2f " S6_BLANK,
};

const struct module s6b0721_offset = {
	.name = "offset S6B0721",
	.config = { .chip = MODEL_S6B0721, .width = 128, .height = 64, .column_offset = 4 },
	.start = "2c 2e 2f " S6_BLANK,
};

const struct module st7565 = {
	.name = "9.1 V ST7565",
	.config = {
		.chip = MODEL_S6B0721, .width = 128, .height = 64, .drive_mv = 9100, .bias = 9,
		.variant.sets_booster = true,
	},
	.start = "2c 2e 2f " S6_BLANK,
	.draw = "b1 11 02 =02",
};

const struct module st7565_6800 = {
	.name = "ST7565 on the 6800 bus",
	.config = { .chip = MODEL_S6B0721, .width = 128, .height = 64, .strapped_6800 = true },
};

const struct module st7565_32_rows = {
	.name = "6.4 V, 32-row ST7565",
	.config = {
		.chip = MODEL_S6B0721, .width = 128, .height = 32, .duty = 32, .drive_mv = 6400,
		.bias = 6, .variant.biases = { 6, 5 },
	},
	.start = "2c 2e 2f " S6_BLANK,
	.draw = "b1 11 02 =02",
};

const struct module hd44780 = {
	.name = "HD44780",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .allow_reads = true },
	.start = "38 01 06 0c",
	.stop = "30 30 30 38 08",
	.draw = "c1 =41 =42",
	.refresh = "30 30 30 38 06 02 =20*80 0c",
};

const struct module hd44780_4bit = {
	.name = "four-wire HD44780",
	.config = {
		.chip = MODEL_HD44780, .width = 16, .height = 2, .wires = 4, .allow_reads = true,
	},
	.start = "^3 ^3 ^3 ^2 28 01 06 0c",
	.stop = "^3 ^3 ^3 ^2 28 08",
	.draw = "c1 =41 =42",
	.refresh = "^3 ^3 ^3 ^2 28 06 02 =20*80 0c",
};

const struct module hd44780_a00 = {
	.name = "20x4 A00 HD44780",
	.config = { .chip = MODEL_HD44780, .width = 20, .height = 4, .rom = MODEL_ROM_A00 },
	.start = "38 01 06 0c",
};

const struct module hd44780_fast = {
	.name = "fast HD44780",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .busy_percent = 50 },
};

const struct module hd44780_untimed = {
	.name = "untimed HD44780",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .untimed = true },
};

const struct module hd44780_a02 = {
	.name = "A02 HD44780",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .rom = MODEL_ROM_A02 },
	.start = "38 01 06 0c",
};

const struct module hd44780_other = {
	.name = "HD44780 with another ROM",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .rom = MODEL_ROM_OTHER },
	.start = "38 01 06 0c",
};

const struct module hd44780_split = {
	.name = "split 16x1 HD44780",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 1, .split_row = true },
	.start = "38 01 06 0c",
	.draw = "c1 =41",
};

const struct module hd44780_40x4 = {
	.name = "40x4 HD44780",
	.config = { .chip = MODEL_HD44780, .width = 40, .height = 4, .allow_reads = true },
	.start = "38 01 06 0c",
	.stop = "30 30 30 38 08",
	.draw = "chips:2 c1 =41 =42 chips:3",
	.refresh = "30 30 30 38 06 02 =20*80 0c",
};

#define WS0010_SYNC	"^0 ^0 ^0 ^0 ^0 "

const struct module ws0010 = {
	.name = "WS0010",
	.config = {
		.chip = MODEL_HD44780, .width = 16, .height = 2, .oled = true, .allow_reads = true,
	},
	.start = "38 17 01 06 0c",
	.stop = WS0010_SYNC "38 38 38 38 08",
	.draw = "c1 =41 =42",
	.refresh = WS0010_SYNC "38 38 38 38 17 06 02 =20*80 0c",
};

const struct module ws0010_4bit = {
	.name = "four-wire WS0010",
	.config = { .chip = MODEL_HD44780, .width = 16, .height = 2, .oled = true, .wires = 4 },
	.start = WS0010_SYNC "^2 28 17 01 06 0c",
	.stop = WS0010_SYNC "^2 28 08",
	.draw = "c1 =41 =42",
	.refresh = WS0010_SYNC "^2 28 17 06 02 =20*80 0c",
};

#define KS0108_BLANK	"c0 40 b8 =00*64 b9 =00*64 ba =00*64 bb =00*64 " \
			"bc =00*64 bd =00*64 be =00*64 bf =00*64 3f"

const struct module ks0108 = {
	.name = "KS0108",
	.config = {
		.chip = MODEL_KS0108, .width = 128, .height = 64, .cs_active_high = true,
		.allow_reads = true,
	},
	.start = KS0108_BLANK,
	.stop = "3e",
	.draw = "chips:2 b9 42 =02 chips:3",
	.nop = 0xb8,
};

const struct module ks0108_192 = {
	.name = "192x64 KS0108",
	.config = { .chip = MODEL_KS0108, .width = 192, .height = 64 },
	.start = KS0108_BLANK,
	.nop = 0xb8,
};

const struct module ks0108_coded = {
	.name = "256x64 KS0108 with coded selects",
	.config = {
		.chip = MODEL_KS0108, .width = 256, .height = 64, .select_lines = 2,
		.select_codes = { 0, 1, 3, 2 },
	},
	.start = KS0108_BLANK,
	.stop = "3e",
	.draw = "chips:8 b9 42 =02 chips:15",
	.nop = 0xb8,
};

#define SED1520_BLANK	"ee a0 a4 a9 c0 " \
			"b8 00 =00*61 b9 00 =00*61 ba 00 =00*61 bb 00 =00*61 af"

const struct module sed1520 = {
	.name = "SED1520",
	.config = { .chip = MODEL_SED1520, .width = 122, .height = 32, .allow_reads = true },
	.start = SED1520_BLANK,
	.stop = "ae",
	.draw = "chips:2 b9 02 =02 chips:3",
};

const struct module sed1520_120 = {
	.name = "120x32 SED1520",
	.config = { .chip = MODEL_SED1520, .width = 120, .height = 32, .chip_columns = 60 },
	.start = SED1520_BLANK,
};

#define MT12232_BLANK	"ee a4 a9 c0 chips:1 a1 chips:2 a0 chips:3 " \
			"b8 00 =00*80 b9 00 =00*80 ba 00 =00*80 bb 00 =00*80 af"

const struct module mt12232 = {
	.name = "MT-12232",
	.config = {
		.chip = MODEL_SED1520, .width = 122, .height = 32, .select_lines = 1,
		.select_codes = { 1, 0 }, .e_active_low = true, .mirrored_chips = 1,
		.variant = { .pulse_ns = 1000, .recovery_ns = 1000, .data_setup_ns = 400 },
	},
	.start = MT12232_BLANK,
	.stop = "ae",
	.draw = "chips:1 b9 15 =02 chips:3",
};

/* The 32 rows that are scanned, each whole. */
#define ST7920_ROWS \
	"03 40 " \
	"80 80 =00*32 81 80 =00*32 82 80 =00*32 83 80 =00*32 84 80 =00*32 85 80 =00*32 " \
	"86 80 =00*32 87 80 =00*32 88 80 =00*32 89 80 =00*32 8a 80 =00*32 8b 80 =00*32 " \
	"8c 80 =00*32 8d 80 =00*32 8e 80 =00*32 8f 80 =00*32 90 80 =00*32 91 80 =00*32 " \
	"92 80 =00*32 93 80 =00*32 94 80 =00*32 95 80 =00*32 96 80 =00*32 97 80 =00*32 " \
	"98 80 =00*32 99 80 =00*32 9a 80 =00*32 9b 80 =00*32 9c 80 =00*32 9d 80 =00*32 " \
	"9e 80 =00*32 9f 80 =00*32 "

const struct module st7920 = {
	.name = "ST7920",
	.config = { .chip = MODEL_ST7920, .width = 128, .height = 64, .allow_reads = true },
	.start = "30 01 06 34 36 " ST7920_ROWS "30 0c 36",
	.stop = "30 30 30 30 08",
	.draw = "81 89 =00 =40",
	.refresh = "30 30 30 30 06 02 =20*64 36 36 " ST7920_ROWS "30 0c 36",
};

const struct module st7920_4bit = {
	.name = "four-wire 192x32 ST7920",
	.config = {
		.chip = MODEL_ST7920, .width = 192, .height = 32, .wires = 4, .allow_reads = true,
	},
	.start = "^3 ^3 ^3 ^2 20 01 06 24 26 " ST7920_ROWS "20 0c 26",
	.stop = "^3 ^3 ^3 ^2 20 08",
	.draw = "81 89 =00 =40",
	.refresh = "^3 ^3 ^3 ^2 20 01 06 26 26 " ST7920_ROWS "20 0c 26",
};

#define SED1335_BLANK	"40 =30 =87 =07 =1d =30 =7f =1e =00 44 =00 =00 =7f =00 =00 =7f =00*4 " \
			"5a =00 5b =0c 4c 46 =00 =00 42 =00*3840 59 =04"

const struct module sed1335 = {
	.name = "SED1335",
	.config = { .chip = MODEL_SED1335, .width = 240, .height = 128, .allow_reads = true },
	.start = SED1335_BLANK,
	.stop = "58 =00 53",
	.draw = "46 =1f =00 42 =40",
	.nop = 0x4c,
};

const struct module sed1335_unmirrored = {
	.name = "unmirrored SED1335",
	.config = {
		.chip = MODEL_SED1335, .width = 240, .height = 128, .ram_size = 4096,
		.unmirrored = true,
	},
	.start = SED1335_BLANK,
};
