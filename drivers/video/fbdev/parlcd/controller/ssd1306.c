// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1306 and SSD1309, and Sino Wealth SH1106: mono OLED controllers whose RAM
 * works as the S6B0721's does. A command's operands are sent as commands too.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "s6b0721.h"

#define SSD1306_ADDRESSING	0x20
#define  SSD1306_BY_RAM_PAGE	2
#define SSD1306_STOP_SCROLLING	0x2e
#define SSD1306_PUMP		0x8d
#define  SSD1306_PUMP_OFF	0x10
#define  SSD1306_PUMP_ON	0x14
#define SSD1306_MULTIPLEX	0xa8
#define  SSD1306_LEAST_ROWS	16
#define SH1106_PUMP		0xad
#define  SH1106_PUMP_OFF	0x8a
#define  SH1106_PUMP_ON		0x8b
#define SSD1306_COM_OFFSET	0xd3
#define SSD1306_CLOCK		0xd5
#define SSD1306_PRECHARGE	0xd9
#define SSD1306_COM_PINS	0xda
#define  SSD1306_SEQUENTIAL	0x02
#define  SSD1306_ALTERNATING	0x12
#define SSD1306_VCOMH		0xdb

#define SSD1306_MAX_CONTRAST	255
/* The most that any command takes. */
#define SSD1306_MAX_OPERANDS	7

struct ssd1306_variant {
	u8 columns, column_offset;
	u8 contrast;
	struct parlcd_list drive;	/* comes before the node's lists, which may change it */
	struct parlcd_list modes;	/* comes after them */
	struct parlcd_list stop;
};

static void ssd1306_listed(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len)
{
	/* The driver shows the panel itself, once its RAM is filled. */
	if ((command & ~BIT(0)) == S6B_DISPLAY)
		return;

	s6b_command(panel, command);
	while (len--)
		s6b_command(panel, *operands++);
}

static void ssd1306_set(struct parlcd_panel *panel, u8 command, u8 value)
{
	ssd1306_listed(panel, command, &value, sizeof(value));
}

/* Harmless as commands, and they end any command that is awaiting operands. */
static void ssd1306_resync(struct parlcd_panel *panel)
{
	unsigned int i;

	for (i = 0; i < SSD1306_MAX_OPERANDS; i++)
		s6b_command(panel, S6B_COLUMN_LOW);
}

static void ssd1306_setup(struct parlcd_panel *panel, bool cold)
{
	const struct ssd1306_variant *variant = panel->variant->data;
	const struct parlcd_layout *layout = &panel->layout;

	ssd1306_resync(panel);
	ssd1306_set(panel, SSD1306_MULTIPLEX, max_t(u8, layout->height, SSD1306_LEAST_ROWS) - 1);
	ssd1306_set(panel, SSD1306_COM_OFFSET, 0);
	/* Long, thin panels such as 128x32 take their rows from one side of the chip. */
	ssd1306_set(panel, SSD1306_COM_PINS,
		    layout->width >= 4 * layout->height ? SSD1306_SEQUENTIAL : SSD1306_ALTERNATING);
	s6b_command(panel, S6B_REVERSE_COLUMNS | true);
	s6b_command(panel, S6B_ROW_ORDER | S6B_ROWS_REVERSED);
	s6b_command(panel, S6B_INVERT | false);
	parlcd_list_run(panel, &variant->drive, cold);
	parlcd_list_run_own(panel, NULL, cold);

	parlcd_list_run(panel, &variant->modes, cold);
	s6b_command(panel, S6B_ALL_ON | false);
	parlcd_s6b_scroll(panel);
	parlcd_s6b_control(panel);
}

static void ssd1306_stop(struct parlcd_panel *panel)
{
	const struct ssd1306_variant *variant = panel->variant->data;

	ssd1306_resync(panel);
	s6b_command(panel, S6B_DISPLAY | false);
	parlcd_list_run(panel, &variant->stop, true);
}

static void ssd1306_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	const struct ssd1306_variant *variant = panel->variant->data;

	parlcd_s6b_describe(panel, node, variant->columns, variant->column_offset);
	panel->max_contrast = SSD1306_MAX_CONTRAST;
	panel->contrast = variant->contrast;
}

#define SSD1306_MODES	PARLCD_LIST(PARLCD_DO(SSD1306_STOP_SCROLLING), \
				    PARLCD_SET(SSD1306_ADDRESSING, SSD1306_BY_RAM_PAGE))

static const struct parlcd_timing ssd1306_timing = {
	.setup = 20, .pulse = 60, .hold = 20, .recovery = 60, .cycle = 300,
};

static const struct parlcd_timing sh1106_timing = {
	.setup = 20, .pulse = 100, .hold = 20, .recovery = 100, .cycle = 300,
};

/* The values are those that u8g2 sends, and for the SH1106 those of Winstar's modules. */
static const struct parlcd_variant ssd1306_variants[] = {
	{
		.name = "ssd1306", .timing = &ssd1306_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct ssd1306_variant) {
			.columns = 128, .contrast = 0xcf,
			.drive = PARLCD_LIST(PARLCD_SET(SSD1306_CLOCK, 0x80),
					     PARLCD_SET(SSD1306_PRECHARGE, 0xf1),
					     PARLCD_SET(SSD1306_VCOMH, 0x40),
					     PARLCD_SET(SSD1306_PUMP, SSD1306_PUMP_ON)),
			.modes = SSD1306_MODES,
			.stop = PARLCD_LIST(PARLCD_SET(SSD1306_PUMP, SSD1306_PUMP_OFF)),
		},
	}, {
		/* It has no pump. Some of its modules show RAM from column 2. */
		.name = "ssd1309", .timing = &ssd1306_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct ssd1306_variant) {
			.columns = 132, .contrast = 0x6f,
			.drive = PARLCD_LIST(PARLCD_SET(SSD1306_CLOCK, 0xa0),
					     PARLCD_SET(SSD1306_PRECHARGE, 0xd3),
					     PARLCD_SET(SSD1306_VCOMH, 0x20)),
			.modes = SSD1306_MODES,
		},
	}, {
		.name = "sh1106", .timing = &sh1106_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct ssd1306_variant) {
			.columns = 132, .column_offset = 2, .contrast = 0x80,
			.drive = PARLCD_LIST(PARLCD_SET(SSD1306_CLOCK, 0x50),
					     PARLCD_SET(SSD1306_PRECHARGE, 0x22),
					     PARLCD_SET(SSD1306_VCOMH, 0x35),
					     PARLCD_SET(SH1106_PUMP, SH1106_PUMP_ON)),
			.stop = PARLCD_LIST(PARLCD_SET(SH1106_PUMP, SH1106_PUMP_OFF)),
		},
	},
	{ }
};

const struct parlcd_controller parlcd_ssd1306 = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
	},
	.variants = ssd1306_variants,
	.priv_size = sizeof(struct s6b_offsets),
	.configure = ssd1306_configure,
	.stop = ssd1306_stop,
	.setup = ssd1306_setup,
	.control = parlcd_s6b_control,
	.write = parlcd_s6b_write,
	.scroll = parlcd_s6b_scroll,
	.listed = ssd1306_listed,
};
