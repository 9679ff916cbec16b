// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1322: an OLED controller with 16 greys. A RAM column is four dots, in two bytes.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

#define SSD1322_COLUMNS_WINDOW	0x15
#define SSD1322_WRITE_RAM	0x5c
#define SSD1322_ROWS_WINDOW	0x75
#define SSD1322_REMAP		0xa0
#define SSD1322_START_LINE	0xa1
#define SSD1322_COM_OFFSET	0xa2
#define SSD1322_NORMAL		0xa6
#define SSD1322_END_PARTIAL	0xa9
#define SSD1322_REGULATOR	0xab
#define SSD1322_DISPLAY		0xae	/* the low bit switches it on */
#define SSD1322_PHASES		0xb1
#define SSD1322_CLOCK		0xb3
#define SSD1322_ENHANCE_A	0xb4
#define SSD1322_PRECHARGE_TIME	0xb6
#define SSD1322_LINEAR_GREYS	0xb9
#define SSD1322_PRECHARGE_LEVEL	0xbb
#define SSD1322_VCOMH		0xbe
#define SSD1322_CONTRAST	0xc1
#define  SSD1322_CONTRAST_USUAL	0x9f
#define SSD1322_MASTER_CURRENT	0xc7
#define SSD1322_MULTIPLEX	0xca
#define  SSD1322_LEAST_ROWS	16
#define SSD1322_ENHANCE_B	0xd1
#define SSD1322_LOCK		0xfd
#define  SSD1322_UNLOCKED	0x12

#define SSD1322_DOTS		480
#define SSD1322_ROWS		128
#define SSD1322_COLUMN_DOTS	4
#define SSD1322_COLUMN_BYTES	2
#define SSD1322_USUAL_WIDTH	256
#define SSD1322_USUAL_HEIGHT	64
#define SSD1322_USUAL_OFFSET	112
#define SSD1322_CYCLE_NS	300

struct ssd1322 {
	u8 first_column;
};

/* The values that u8g2 sends to the usual 256x64 module. */
static const struct parlcd_list ssd1322_drive =
	PARLCD_LIST(PARLCD_SET(SSD1322_CLOCK, 0x91),
		    PARLCD_SET(SSD1322_COM_OFFSET, 0x00),
		    PARLCD_SET(SSD1322_REMAP, 0x06, 0x11),
		    PARLCD_SET(SSD1322_REGULATOR, 0x01),
		    PARLCD_SET(SSD1322_ENHANCE_A, 0xa0, 0xfd),
		    PARLCD_SET(SSD1322_MASTER_CURRENT, 0x0f),
		    PARLCD_DO(SSD1322_LINEAR_GREYS),
		    PARLCD_SET(SSD1322_PHASES, 0xe2),
		    PARLCD_SET(SSD1322_ENHANCE_B, 0xa2, 0x20),
		    PARLCD_SET(SSD1322_PRECHARGE_LEVEL, 0x1f),
		    PARLCD_SET(SSD1322_PRECHARGE_TIME, 0x08),
		    PARLCD_SET(SSD1322_VCOMH, 0x07),
		    PARLCD_DO(SSD1322_NORMAL),
		    PARLCD_DO(SSD1322_END_PARTIAL));

static void ssd1322_send(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len)
{
	parlcd_port_command(&panel->port, command, PARLCD_NO_WAIT);
	parlcd_port_data(&panel->port, operands, len, PARLCD_NO_WAIT);
}

static void ssd1322_set(struct parlcd_panel *panel, u8 command, u8 value)
{
	ssd1322_send(panel, command, &value, sizeof(value));
}

/* The driver shows the panel itself, once its RAM is filled. */
static void ssd1322_listed(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len)
{
	if ((command & ~BIT(0)) != SSD1322_DISPLAY)
		ssd1322_send(panel, command, operands, len);
}

static void ssd1322_write_window(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct ssd1322 *ssd = panel->priv;
	u8 last_column = ssd->first_column + panel->layout.pitch / SSD1322_COLUMN_BYTES - 1;
	u8 column = ssd->first_column + run->column / SSD1322_COLUMN_BYTES;
	const u8 columns[] = { column, last_column };
	const u8 rows[] = { run->row, SSD1322_ROWS - 1 };

	/* Only setting the window moves the address, so both are always sent. */
	ssd1322_send(panel, SSD1322_COLUMNS_WINDOW, columns, sizeof(columns));
	ssd1322_send(panel, SSD1322_ROWS_WINDOW, rows, sizeof(rows));
	parlcd_port_command(&panel->port, SSD1322_WRITE_RAM, PARLCD_NO_WAIT);
	parlcd_port_stream(&panel->port, run->data, run->len, PARLCD_NO_WAIT);
}

static void ssd1322_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	parlcd_write_windows(panel, run, ssd1322_write_window);
}

static void ssd1322_scroll(struct parlcd_panel *panel)
{
	ssd1322_set(panel, SSD1322_START_LINE, panel->origin);
}

static void ssd1322_control(struct parlcd_panel *panel)
{
	ssd1322_set(panel, SSD1322_CONTRAST, panel->contrast);
	parlcd_port_command(&panel->port, SSD1322_DISPLAY | panel->shown, PARLCD_NO_WAIT);
}

static void ssd1322_setup(struct parlcd_panel *panel, bool cold)
{
	ssd1322_set(panel, SSD1322_LOCK, SSD1322_UNLOCKED);
	ssd1322_set(panel, SSD1322_MULTIPLEX,
		    max_t(u8, panel->layout.height, SSD1322_LEAST_ROWS) - 1);
	parlcd_list_run(panel, &ssd1322_drive, cold);
	parlcd_list_run_own(panel, NULL, cold);
	ssd1322_scroll(panel);
	ssd1322_control(panel);
}

/* Any command ends the one before. */
static void ssd1322_stop(struct parlcd_panel *panel)
{
	ssd1322_set(panel, SSD1322_LOCK, SSD1322_UNLOCKED);
	ssd1322_control(panel);
}

static void ssd1322_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, SSD1322_DOTS,
				    SSD1322_USUAL_WIDTH);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, SSD1322_ROWS,
				     SSD1322_USUAL_HEIGHT);
	u32 columns = DIV_ROUND_UP(width, SSD1322_COLUMN_DOTS);
	u32 spare = SSD1322_DOTS - columns * SSD1322_COLUMN_DOTS;
	u32 offset = parlcd_node_u32(node, "parlcd,column-offset", 0, spare,
				     min_t(u32, spare, SSD1322_USUAL_OFFSET));
	struct ssd1322 *ssd = panel->priv;

	if (offset % SSD1322_COLUMN_DOTS)
		parlcd_node_refuse(node, "parlcd,column-offset", "a multiple of %u",
				   SSD1322_COLUMN_DOTS);
	ssd->first_column = offset / SSD1322_COLUMN_DOTS;
	panel->max_contrast = U8_MAX;
	panel->contrast = SSD1322_CONTRAST_USUAL;

	panel->layout = parlcd_linear_layout(PARLCD_GREY4, width, height, SSD1322_COLUMN_BYTES,
					     SSD1322_ROWS);
	panel->layout.pitch = columns * SSD1322_COLUMN_BYTES;
	panel->costs = (struct parlcd_costs) {
		.byte = SSD1322_CYCLE_NS,
		.run = 7 * SSD1322_CYCLE_NS,
		.scroll = 2 * SSD1322_CYCLE_NS,
	};
}

static const struct parlcd_timing ssd1322_timing = {
	.setup = 20, .pulse = 60, .hold = 20, .recovery = 60, .cycle = SSD1322_CYCLE_NS,
};

static const struct parlcd_variant ssd1322_variants[] = {
	{ .name = "ssd1322", .timing = &ssd1322_timing, .reset_ms = 1, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_ssd1322 = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
	},
	.variants = ssd1322_variants,
	.priv_size = sizeof(struct ssd1322),
	.configure = ssd1322_configure,
	.stop = ssd1322_stop,
	.setup = ssd1322_setup,
	.control = ssd1322_control,
	.write = ssd1322_write,
	.scroll = ssd1322_scroll,
	.listed = ssd1322_listed,
};
