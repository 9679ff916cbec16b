// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TFT modules under test. Their variants are made up to use each kind of fact,
 * and small panels keep the scripts quick. script.c explains those.
 */

#include "test.h"

#define DCS_AT		"2a =00 =02 =00 =02 2b =00 =01 =00 =01 2c "
#define DCS_SCRIPTS(madctl, inversion, writes, pixel) \
	.start = "11 3a =55 36 =" madctl " 13 38 " inversion " " \
		 "2a =00 =00 =00 =1f 2b =00 =00 =00 =17 2c =00*" writes " 29", \
	.stop = "28 10", .draw = DCS_AT pixel, .nop = 0x38
#define SMALL_DCS	.chip = MODEL_DCS, .width = 32, .height = 16

const struct module dcs = {
	.name = "DCS",
	.config = {
		SMALL_DCS, .bgr = true, .mirrored = true,
		.variant = {
			.reverse_columns = { 0xb6, 1, 0x20 }, .reverse_rows = { 0xb6, 1, 0x40 },
			.burns = { 0xd0, 0xd1 },
		},
	},
	DCS_SCRIPTS("48", "20", "1536", "=12 =34"),
};

const struct module dcs_large = {
	.name = "320x480 DCS",
	.config = {
		.chip = MODEL_DCS, .width = 320, .height = 480,
		.variant = { .columns = 320, .lines = 480 },
	},
	.start = "11 3a =55 2c =00*307200 29",
	.nop = 0x38,
};

const struct module dcs_offset = {
	.name = "offset, inverted DCS",
	.config = {
		.chip = MODEL_DCS, .width = 16, .height = 16, .inverted = true,
		.column_offset = 1, .row_offset = 1,
		.variant = { .always_settles = true, .burns = { 0xfa, 0xfc, 0xfe } },
	},
	DCS_SCRIPTS("00", "21", "1536", "=12 =34"),
};

const struct module dcs_wide = {
	.name = "sixteen-wire DCS",
	.config = { SMALL_DCS, .wires = 16 },
	DCS_SCRIPTS("00", "20", "768", "=1234"),
};

const struct module dcs_slow = {
	.name = "slow DCS that turns its scan",
	.config = {
		SMALL_DCS, .mirrored = true,
		.variant = {
			.columns = 32, .lines = 24, .cycle_ns = 100, .pulse_ns = 30,
			.recovery_ns = 35, .data_setup_ns = 15, .ignored_modes = 0xd0,
			.reverse_columns = { 0x36, 0, 0x02 }, .reverse_rows = { 0x36, 0, 0x01 },
		},
	},
	DCS_SCRIPTS("02", "20", "1536", "=12 =34"),
};

const struct module dcs_long_wires = {
	.name = "DCS on long wires",
	.config = { SMALL_DCS, .least_phase_ns = 30 },
	.nop = 0x38,
};

const struct module dcs_keyed = {
	.name = "DCS with a key",
	.config = {
		SMALL_DCS,
		.variant = {
			.key = { 0xb9, 0xff, 0x83, 0x57 },
			.swap_colours = { 0xcc, 0, 0x01 }, .invert = { 0xcc, 0, 0x02, true },
		},
	},
	DCS_SCRIPTS("00", "20", "1536", "=12 =34"),
};

#define ILI_SYNC	"R00 R00 "
#define ILI_SCRIPTS(writes) \
	.start = ILI_SYNC "R10=1690 R01=0100 R03=1030 R60=a700 R61=0001 R6a=0 " \
		 "R50=0 R51=1f R52=0 R53=17 R20=0 R21=0 R22 =00*" writes " R07=0133", \
	.stop = ILI_SYNC "R07=0 R10=1", .draw = "R20=2 R21=1 R22=1234", .nop = 0x08
#define SMALL_ILI	.chip = MODEL_ILI932X, .width = 32, .height = 16, .bgr = true, \
			.mirrored = true, .upside_down = true, .inverted = true

const struct module ili932x = {
	.name = "ILI932x",
	.config = { SMALL_ILI },
	ILI_SCRIPTS("1536"),
};

const struct module ili932x_wide = {
	.name = "sixteen-wire ILI932x",
	.config = { SMALL_ILI, .wires = 16 },
	ILI_SCRIPTS("768"),
};

const struct module ili932x_manual = {
	.name = "ILI932x with a manual oscillator",
	.config = { SMALL_ILI, .variant.manual_oscillator = true },
};

/* A 100 MHz clock, and frames of 50 by 20 at 60 Hz. */
#define SSD1963_SCRIPTS(format, writes, pixel) \
	.start = "e2 =1d =02 =54 e0 =01 e0 =03 e6 =00 =02 =74 b0 =20 =00 =00 =1f =00 =0f =00 " \
		 "b4 =00 =31 =00 =08 =03 =00*3 b6 =00 =13 =00 =04 =01 =00*2 f0 =" format " " \
		 "11 36 =00 13 38 20 2a =00*3 =1f 2b =00*3 =0f 2c =00*" writes " 29", \
	.stop = "28 10", .draw = DCS_AT pixel, .nop = 0x38

const struct module ssd1963 = {
	.name = "SSD1963",
	.config = {
		.chip = MODEL_SSD1963, .width = 32, .height = 16, .wires = 16, .porch_x = 8,
		.porch_y = 4,
	},
	SSD1963_SCRIPTS("03", "512", "=1234"),
};

const struct module ssd1963_narrow = {
	.name = "eight-wire SSD1963",
	.config = { .chip = MODEL_SSD1963, .width = 32, .height = 16 },
	SSD1963_SCRIPTS("00", "1536", "=10 =44 =a0"),
};
