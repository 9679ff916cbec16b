// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with MIPI's Display Command Set, a row each.
 *
 * The values are those that the MCUFRIEND_kbv and TFT_eSPI libraries send to Arduino
 * shields. A register that no row names keeps its reset value.
 */

#include "dcs.h"

/* The ILI9341's, which the ILI9486, ILI9488, RM68140 and ST7796S share. */
#define ILI_DISPLAY_FUNCTION	0xb6
#define ILI_ENTRY_MODE		0xb7
#define ILI_POWER_1		0xc0
#define ILI_POWER_2		0xc1
#define ILI_POWER_3		0xc2
#define ILI_VCOM_1		0xc5
#define ILI_VCOM_2		0xc7
#define ILI_ADJUST_3		0xf7

/* The ILI9481's, which the R61581 shares. */
#define ILI9481_PROTECT		0xb0
#define ILI9481_PANEL_DRIVE	0xc0
#define ILI9481_FRAME_RATE	0xc5
#define ILI9481_GAMMA		0xc8
#define ILI9481_POWER		0xd0
#define ILI9481_VCOM		0xd1
#define ILI9481_NORMAL_POWER	0xd2

#define HX8357_CYCLE		0xb4
#define HX8357_VCOM		0xb6
#define HX8357_UNLOCK		0xb9
#define HX8357_SOURCE_TIMING	0xc0

#define ST7789_GATE		0xb7
#define ST7789_VCOM		0xbb
#define ST7789_ENABLE_VRH_VDV	0xc2
#define ST7789_VRH		0xc3
#define ST7789_VDV		0xc4

#define ST7796_OUTPUT_TIMING	0xe8
#define ST7796_UNLOCK		0xf0

/* The usual shield's panel has its colours, and its columns, in reverse. */
#define DCS_SHIELD		(DCS_ADDRESS_BGR | DCS_ADDRESS_MIRROR_X)

/* The least write cycle, and the least times for which /WR is low and high in it. */
#define DCS_BUS(cycle_ns, low_ns, high_ns)					\
	.timing = &(const struct parlcd_timing) {				\
		.pulse = (low_ns), .hold = 10, .recovery = (high_ns),		\
		.cycle = (cycle_ns),						\
	},									\
	.reset_ms = 1, .wake_ms = DCS_SETTLE_MS

#define ILI9341_POWER_LIST							\
	PARLCD_LIST(PARLCD_SET(ILI_POWER_1, 0x21),				\
		    PARLCD_SET(ILI_POWER_2, 0x11),				\
		    PARLCD_SET(ILI_VCOM_1, 0x3f, 0x3c),				\
		    PARLCD_SET(ILI_VCOM_2, 0xb5))

#define ILI9481_NEEDS_LIST							\
	PARLCD_LIST(PARLCD_SET(ILI9481_PROTECT, 0x00),				\
		    PARLCD_SET(ILI9481_PANEL_DRIVE, 0x12, 0x3b, 0x00, 0x02, 0x11))

#define ILI9481_POWER_SETTINGS							\
	PARLCD_BYTES(PARLCD_SET(ILI9481_POWER, 0x07, 0x42, 0x18),		\
		     PARLCD_SET(ILI9481_VCOM, 0x00, 0x07, 0x10),		\
		     PARLCD_SET(ILI9481_NORMAL_POWER, 0x01, 0x02),		\
		     PARLCD_SET(ILI9481_FRAME_RATE, 0x03))

const struct parlcd_variant parlcd_dcs_variants[] = {
	{
		.name = "hx8357b", DCS_BUS(50, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD, .inverted = true,
		},
	}, {
		/* Its cycle is not known, so it has the usual one. */
		.name = "hx8357d", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD, .inverted = true,
			.needs = PARLCD_LIST(PARLCD_SET(HX8357_UNLOCK, 0xff, 0x83, 0x57),
					     PARLCD_WAIT_MS(150), PARLCD_WAIT_MS(150)),
			.power = PARLCD_LIST(PARLCD_SET(HX8357_VCOM, 0x25),
					     PARLCD_SET(HX8357_SOURCE_TIMING,
							0x50, 0x50, 0x01, 0x3c, 0x1e, 0x08),
					     PARLCD_SET(HX8357_CYCLE,
							0x02, 0x40, 0x00, 0x2a, 0x2a, 0x0d, 0x78)),
		},
	}, {
		.name = "ili9341", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 240, .rows = 320, .address_mode = DCS_SHIELD,
			.power = ILI9341_POWER_LIST,
		},
	}, {
		.name = "ili9342", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 240, .address_mode = DCS_SHIELD,
			.power = ILI9341_POWER_LIST,
		},
	}, {
		.name = "ili9481", DCS_BUS(100, 30, 30),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480,
			.address_mode = DCS_ADDRESS_BGR | DCS_ADDRESS_FLIP_X,
			.needs = ILI9481_NEEDS_LIST,
			.power = PARLCD_LIST(ILI9481_POWER_SETTINGS,
					     PARLCD_SET(ILI9481_GAMMA,
							0x00, 0x32, 0x36, 0x45, 0x06, 0x16,
							0x37, 0x75, 0x77, 0x54, 0x0c, 0x00)),
		},
	}, {
		.name = "ili9486", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD,
			.power = PARLCD_LIST(PARLCD_SET(ILI_POWER_1, 0x0d, 0x0d),
					     PARLCD_SET(ILI_POWER_2, 0x43, 0x00),
					     PARLCD_SET(ILI_POWER_3, 0x00),
					     PARLCD_SET(ILI_VCOM_1, 0x00, 0x48, 0x00, 0x48)),
		},
	}, {
		.name = "ili9488", DCS_BUS(30, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD,
			.power = PARLCD_LIST(PARLCD_SET(ILI_POWER_1, 0x10, 0x10),
					     PARLCD_SET(ILI_POWER_2, 0x41),
					     PARLCD_SET(ILI_VCOM_1, 0x00, 0x22, 0x80, 0x40),
					     PARLCD_SET(ILI_ENTRY_MODE, 0xc6),
					     PARLCD_SET(ILI_ADJUST_3, 0xa9, 0x51, 0x2c, 0x82)),
		},
	}, {
		/* Its cycle is not known, so it has that of the ILI9481, which it resembles. */
		.name = "r61581", DCS_BUS(100, 30, 30),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD,
			.needs = ILI9481_NEEDS_LIST,
			.power = PARLCD_LIST(ILI9481_POWER_SETTINGS),
			.rgb = PARLCD_LIST(PARLCD_SET(ILI9481_PANEL_DRIVE,
						      0x10, 0x3b, 0x00, 0x02, 0x11)),
		},
	}, {
		.name = "rm68140", DCS_BUS(50, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_ADDRESS_BGR,
			.needs = PARLCD_LIST(PARLCD_SET(ILI_DISPLAY_FUNCTION, 0x00, 0x22, 0x3b)),
		},
	}, {
		/* Inverted, as the IPS boards are. A shield is not. */
		.name = "st7789v", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 240, .rows = 320, .inverted = true,
			.power = PARLCD_LIST(PARLCD_SET(ST7789_GATE, 0x35),
					     PARLCD_SET(ST7789_VCOM, 0x2b),
					     PARLCD_SET(ST7789_ENABLE_VRH_VDV, 0x01, 0xff),
					     PARLCD_SET(ST7789_VRH, 0x11),
					     PARLCD_SET(ST7789_VDV, 0x20)),
		},
	}, {
		.name = "st7796s", DCS_BUS(66, 15, 15),
		.data = &(const struct dcs_variant) {
			.columns = 320, .rows = 480, .address_mode = DCS_SHIELD,
			.needs = PARLCD_LIST(PARLCD_SET(ST7796_UNLOCK, 0xc3),
					     PARLCD_SET(ST7796_UNLOCK, 0x96)),
			.power = PARLCD_LIST(PARLCD_SET(ILI_ENTRY_MODE, 0xc6),
					     PARLCD_SET(ST7796_OUTPUT_TIMING, 0x40, 0x8a, 0x00,
							0x00, 0x29, 0x19, 0xa5, 0x33)),
		},
	},
	{ }
};
