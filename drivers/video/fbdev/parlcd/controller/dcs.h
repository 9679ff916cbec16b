/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * MIPI's Display Command Set: what its chips' rows hold, and the commands that
 * the SSD1963 shares with them.
 */
#ifndef _PARLCD_DCS_H
#define _PARLCD_DCS_H

#include <linux/bits.h>
#include <video/mipi_display.h>

#include <parlcd/controller.h>

/* Bits of the address mode. */
#define DCS_ADDRESS_FLIP_X	BIT(1)	/* the scan, on chips that ignore the next but one */
#define DCS_ADDRESS_BGR		BIT(3)
#define DCS_ADDRESS_MIRROR_X	BIT(6)

/* After a reset or a change of sleep: until it takes commands, and until the next of those. */
#define DCS_DEAF_US		5000
#define DCS_SETTLE_MS		120

/* A chip's RAM, and what the usual panel on it needs. */
struct dcs_variant {
	u16 columns, rows;
	u8 address_mode;
	bool inverted;
	struct parlcd_list needs;	/* always sent: it unlocks the chip, or sets its scan */
	struct parlcd_list power;	/* sent unless the node has a list of its own */
	struct parlcd_list rgb;		/* for an RGB panel, if the chip ignores the BGR bit */
};

/* The controller's private state begins with this. */
struct dcs {
	unsigned int column_offset, row_offset;
	bool swap_colours;		/* the node's wish, on top of the next two */
	/* The row's, unless a list has asked for others. */
	u8 address_mode;
	bool inverted;
	/* The window's first column and row; -1 if unknown. It ends where the panel does. */
	int x, y;
};

extern const struct parlcd_variant parlcd_dcs_variants[];

static inline void dcs_command(struct parlcd_panel *panel, u8 command)
{
	parlcd_port_command(&panel->port, command, PARLCD_NO_WAIT);
}

static inline void dcs_set(struct parlcd_panel *panel, u8 command, const void *operands, size_t len)
{
	dcs_command(panel, command);
	parlcd_port_data(&panel->port, operands, len, PARLCD_NO_WAIT);
}

static inline void dcs_set_byte(struct parlcd_panel *panel, u8 command, u8 value)
{
	dcs_set(panel, command, &value, sizeof(value));
}

void parlcd_dcs_describe(struct parlcd_panel *panel, enum parlcd_format format, unsigned int unit,
			 u32 width, u32 height);
void parlcd_dcs_listed(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len);
void parlcd_dcs_set_modes(struct parlcd_panel *panel, unsigned int ram_rows);
void parlcd_dcs_control(struct parlcd_panel *panel);
void parlcd_dcs_write(struct parlcd_panel *panel, const struct parlcd_run *run);
void parlcd_dcs_scroll(struct parlcd_panel *panel);

#endif
