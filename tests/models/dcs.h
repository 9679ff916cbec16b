/* SPDX-License-Identifier: GPL-2.0-only */
/* MIPI's display command set, and what the SSD1963 takes from the model of it. */
#ifndef MODEL_DCS_H
#define MODEL_DCS_H

#include "chip.h"

enum {
	DCS_NOP = 0x00,
	DCS_SWRESET = 0x01,
	DCS_SLPIN = 0x10,
	DCS_SLPOUT = 0x11,
	DCS_PTLON = 0x12,
	DCS_NORON = 0x13,
	DCS_INVOFF = 0x20,
	DCS_INVON = 0x21,
	DCS_GAMSET = 0x26,
	DCS_DISPOFF = 0x28,
	DCS_DISPON = 0x29,
	DCS_CASET = 0x2a,
	DCS_PASET = 0x2b,
	DCS_RAMWR = 0x2c,
	DCS_PTLAR = 0x30,
	DCS_VSCRDEF = 0x33,
	DCS_TEOFF = 0x34,
	DCS_TEON = 0x35,
	DCS_MADCTL = 0x36,
	DCS_VSCRSADD = 0x37,
	DCS_IDMOFF = 0x38,
	DCS_IDMON = 0x39,
	DCS_COLMOD = 0x3a,
	DCS_RAMWRC = 0x3c,
	DCS_TESCAN = 0x44,
	DCS_WRDISBV = 0x51,
	DCS_WRCTRLD = 0x53,
	DCS_WRCABC = 0x55,
	DCS_MAKERS = 0xb0,		/* and all above */
};

#define DCS_MADCTL_MY		BIT(7)
#define DCS_MADCTL_MX		BIT(6)
#define DCS_MADCTL_MV		BIT(5)
#define DCS_MADCTL_ML		BIT(4)
#define DCS_MADCTL_BGR		BIT(3)
#define DCS_COLMOD_MASK		0x07
#define DCS_COLMOD_16_BITS	0x05
#define DCS_COLMOD_18_BITS	0x06

enum { DCS_FIRST, DCS_LAST };
enum { DCS_TOP, DCS_SCROLLED, DCS_BOTTOM };

#define DCS_COMMAND_WAIT_NS	(5 * MODEL_MS)

/* Give RAM a new size, and the window and the scrolling area all of it. */
void dcs_resize(struct chip *c, unsigned int width, unsigned int height);
/* The caller has already acted on a command to reset, sleep or wake, or a maker's. */
void dcs_command(struct chip *c, u8 command);
void dcs_operand(struct chip *c, u8 byte);
void dcs_store(struct chip *c, u16 rgb565, unsigned int strobes);
/* One of a pixel's three bytes: red, green and blue. */
void dcs_store_channel(struct chip *c, u8 byte);

void dcs_scramble(struct chip *c);
void dcs_crash(struct chip *c, enum model_crash state);
void dcs_describe(struct chip *c);
void dcs_inspect(struct chip *c);
bool dcs_render(const struct chip *c, u16 *dots);

static inline bool dcs_takes_pixels(const struct chip *c)
{
	return c->dcs.command == DCS_RAMWR || c->dcs.command == DCS_RAMWRC;
}

#endif
