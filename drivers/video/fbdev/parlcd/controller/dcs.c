// SPDX-License-Identifier: GPL-2.0-only
/*
 * TFT controllers with MIPI's Display Command Set, in RGB565 on eight wires.
 *
 * Each maker's own registers, for voltages and gamma, depend on the panel. They
 * keep their reset values unless the node has others.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <video/mipi_display.h>

#include <parlcd/controller.h>

#define DCS_ADDRESS_BGR		BIT(3)
#define DCS_ADDRESS_MIRROR_X	BIT(6)
#define DCS_GAMMA_2_2		BIT(0)
/* For the video interface, and for this one. */
#define DCS_RGB565		(MIPI_DCS_PIXEL_FMT_16BIT << 4 | MIPI_DCS_PIXEL_FMT_16BIT)
#define DCS_FIRST_MAKERS_COMMAND 0xb0

#define DCS_PIXEL_BYTES		2
#define DCS_MAX_SEQUENCE	256
/* After a reset or a change of sleep: until it takes commands, and until the next of those. */
#define DCS_DEAF_US		5000
#define DCS_SETTLE_US		120000
#define DCS_WAKE_MS		120
#define DCS_CYCLE_NS		66

/* A chip's RAM, and what the usual panel on it needs. */
struct dcs_variant {
	u16 columns, rows;
	u8 address_mode;
	bool inverted;
};

struct dcs {
	unsigned int column_offset, row_offset;
	u8 address_mode;
	/* The window's first column and row; -1 if unknown. It ends where the panel does. */
	int x, y;
	size_t sequence_len;
	u8 sequence[DCS_MAX_SEQUENCE];
};

static void dcs_command(struct parlcd_panel *panel, u8 command)
{
	parlcd_port_command(&panel->port, command, PARLCD_NO_WAIT);
}

static void dcs_set(struct parlcd_panel *panel, u8 command, const void *operands, size_t len)
{
	dcs_command(panel, command);
	parlcd_port_data(&panel->port, operands, len, PARLCD_NO_WAIT);
}

static void dcs_set_byte(struct parlcd_panel *panel, u8 command, u8 value)
{
	dcs_set(panel, command, &value, sizeof(value));
}

static void dcs_set_range(struct parlcd_panel *panel, u8 command, u16 first, u16 end)
{
	const __be16 range[] = { cpu_to_be16(first), cpu_to_be16(end - 1) };

	dcs_set(panel, command, range, sizeof(range));
}

static void dcs_write_at(struct parlcd_panel *panel, int x, int y, const u8 *data, size_t len)
{
	struct dcs *dcs = panel->priv;

	if (dcs->x != x)
		dcs_set_range(panel, MIPI_DCS_SET_COLUMN_ADDRESS, dcs->column_offset + x,
			      dcs->column_offset + panel->layout.width);
	if (dcs->y != y)
		dcs_set_range(panel, MIPI_DCS_SET_PAGE_ADDRESS, dcs->row_offset + y,
			      dcs->row_offset + panel->layout.height);
	dcs->x = x;
	dcs->y = y;
	dcs_command(panel, MIPI_DCS_WRITE_MEMORY_START);
	parlcd_port_stream(&panel->port, data, len, PARLCD_NO_WAIT);
}

static void dcs_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	size_t head = parlcd_run_head(run, &panel->layout);

	dcs_write_at(panel, run->column / DCS_PIXEL_BYTES, run->row, run->data, head);
	if (run->len > head)
		dcs_write_at(panel, 0, run->row + 1, run->data + head, run->len - head);
}

static void dcs_scroll(struct parlcd_panel *panel)
{
	const struct dcs *dcs = panel->priv;
	__be16 row = cpu_to_be16(dcs->row_offset + panel->origin);

	dcs_set(panel, MIPI_DCS_SET_SCROLL_START, &row, sizeof(row));
}

static void dcs_control(struct parlcd_panel *panel)
{
	dcs_command(panel, panel->shown ? MIPI_DCS_SET_DISPLAY_ON : MIPI_DCS_SET_DISPLAY_OFF);
}

static void dcs_setup(struct parlcd_panel *panel, bool cold)
{
	const struct dcs_variant *variant = panel->variant->data;
	struct dcs *dcs = panel->priv;
	/* The rows above the panel, on it and below it. */
	const __be16 area[] = {
		cpu_to_be16(dcs->row_offset), cpu_to_be16(panel->layout.height),
		cpu_to_be16(variant->rows - dcs->row_offset - panel->layout.height),
	};
	const u8 *at;

	if (cold) {
		dcs_command(panel, MIPI_DCS_SOFT_RESET);
		parlcd_port_sleep(&panel->port, DCS_SETTLE_US);
	}
	for (at = dcs->sequence; at < dcs->sequence + dcs->sequence_len; at += 2 + at[1])
		dcs_set(panel, at[0], at + 2, at[1]);
	dcs_command(panel, MIPI_DCS_EXIT_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, cold ? DCS_SETTLE_US : DCS_DEAF_US);

	dcs_set_byte(panel, MIPI_DCS_SET_PIXEL_FORMAT, DCS_RGB565);
	dcs_set_byte(panel, MIPI_DCS_SET_ADDRESS_MODE, dcs->address_mode);
	dcs_set_byte(panel, MIPI_DCS_SET_GAMMA_CURVE, DCS_GAMMA_2_2);
	dcs_command(panel, MIPI_DCS_EXIT_IDLE_MODE);
	dcs_command(panel, variant->inverted ? MIPI_DCS_ENTER_INVERT_MODE :
					      MIPI_DCS_EXIT_INVERT_MODE);
	dcs_set(panel, MIPI_DCS_SET_SCROLL_AREA, area, sizeof(area));
	/* This ends partial mode, and also scrolling, which must resume before the next scan. */
	dcs_command(panel, MIPI_DCS_ENTER_NORMAL_MODE);
	dcs_scroll(panel);
	dcs_control(panel);

	dcs->x = -1;
	dcs->y = -1;
}

/* Any command ends the one before. The panel must discharge before the supply goes. */
static void dcs_stop(struct parlcd_panel *panel)
{
	dcs_control(panel);
	dcs_command(panel, MIPI_DCS_ENTER_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, DCS_SETTLE_US);
}

/* Commands, each followed by the number of its operands and then by those. */
static void dcs_read_sequence(struct dcs *dcs, struct parlcd_node *node, const char *name)
{
	size_t len = parlcd_node_bytes(node, name, dcs->sequence, DCS_MAX_SEQUENCE), at = 0;
	const u8 *bytes = dcs->sequence;

	while (at + 2 <= len && bytes[at] >= DCS_FIRST_MAKERS_COMMAND)
		at += 2 + bytes[at + 1];
	if (at != len)
		parlcd_node_refuse(node, name, "commands from %#x up, each with its operand count",
				   DCS_FIRST_MAKERS_COMMAND);
	dcs->sequence_len = len;
}

static void dcs_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	const struct dcs_variant *variant = panel->variant->data;
	u32 columns = variant->columns, rows = variant->rows;
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, columns, columns);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, rows, rows);
	struct dcs *dcs = panel->priv;

	dcs->column_offset = parlcd_node_u32(node, "parlcd,column-offset", 0, columns - width, 0);
	dcs->row_offset = parlcd_node_u32(node, "parlcd,row-offset", 0, rows - height, 0);
	dcs->address_mode = variant->address_mode ^
			    (parlcd_node_flag(node, "parlcd,bgr") ? DCS_ADDRESS_BGR : 0);
	dcs_read_sequence(dcs, node, "parlcd,init-sequence");

	/* The scroll wraps within the panel's own rows. */
	panel->layout = (struct parlcd_layout) {
		.format = PARLCD_RGB565,
		.order = PARLCD_LINEAR,
		.width = width,
		.height = height,
		.pitch = DCS_PIXEL_BYTES * width,
		.unit = DCS_PIXEL_BYTES,
		.panes = 1,
		.ram_rows = height,
		.wraps = true,
		.kept_rows = height,
	};
	/* A run needs its column and, if it is the first in its row, that too. */
	panel->costs = (struct parlcd_costs) {
		.byte = DCS_CYCLE_NS,
		.run = 6 * DCS_CYCLE_NS,
		.scroll = 3 * DCS_CYCLE_NS,
	};
}

static const struct parlcd_timing dcs_timing = {
	.pulse = 15, .hold = 10, .recovery = 15, .cycle = DCS_CYCLE_NS,
};

static const struct parlcd_variant dcs_variants[] = {
	{
		.name = "ili9341", .timing = &dcs_timing, .reset_ms = 1, .wake_ms = DCS_WAKE_MS,
		.data = &(const struct dcs_variant){
			.columns = 240, .rows = 320,
			.address_mode = DCS_ADDRESS_BGR | DCS_ADDRESS_MIRROR_X,
		},
	}, {
		.name = "ili9486", .timing = &dcs_timing, .reset_ms = 1, .wake_ms = DCS_WAKE_MS,
		.data = &(const struct dcs_variant){
			.columns = 320, .rows = 480,
			.address_mode = DCS_ADDRESS_BGR | DCS_ADDRESS_MIRROR_X,
		},
	}, {
		.name = "st7789v", .timing = &dcs_timing, .reset_ms = 1, .wake_ms = DCS_WAKE_MS,
		.data = &(const struct dcs_variant){
			.columns = 240, .rows = 320,
			.inverted = true,
		},
	},
	{ }
};

const struct parlcd_controller parlcd_dcs = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
	},
	.variants = dcs_variants,
	.priv_size = sizeof(struct dcs),
	.configure = dcs_configure,
	.stop = dcs_stop,
	.setup = dcs_setup,
	.control = dcs_control,
	.write = dcs_write,
	.scroll = dcs_scroll,
};
