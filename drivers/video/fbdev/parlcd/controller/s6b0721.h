/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The S6B0721's commands for its RAM pages, start line and contrast, which the
 * SSD1306 family of OLED controllers shares.
 */
#ifndef _PARLCD_S6B0721_H
#define _PARLCD_S6B0721_H

#include <parlcd/controller.h>

/* Each command's value goes in its low bits. */
#define S6B_COLUMN_LOW		0x00
#define S6B_COLUMN_HIGH		0x10
#define S6B_START_LINE		0x40
#define S6B_REFERENCE		0x81	/* the value is the next command byte */
#define S6B_REVERSE_COLUMNS	0xa0
#define S6B_ALL_ON		0xa4
#define S6B_INVERT		0xa6
#define S6B_DISPLAY		0xae
#define S6B_PAGE		0xb0
#define S6B_ROW_ORDER		0xc0
#define  S6B_ROWS_REVERSED	BIT(3)

#define S6B_ROWS		64

/* Where the panel is in RAM. Each such controller's private state begins with this. */
struct s6b_offsets {
	u8 column;
	u8 row;
};

static inline void s6b_command(struct parlcd_panel *panel, u8 command)
{
	parlcd_port_command(&panel->port, command, PARLCD_NO_WAIT);
}

void parlcd_s6b_describe(struct parlcd_panel *panel, struct parlcd_node *node, u32 columns,
			 u32 usual_offset);
void parlcd_s6b_control(struct parlcd_panel *panel);
void parlcd_s6b_write(struct parlcd_panel *panel, const struct parlcd_run *run);
void parlcd_s6b_scroll(struct parlcd_panel *panel);

#endif
