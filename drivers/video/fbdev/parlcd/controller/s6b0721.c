// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung S6B0721 and its relatives, such as the Sitronix ST7565.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "s6b0721.h"

#define S6B_RESISTOR_RATIO	0x20
#define  S6B_RATIO_MAX		7
#define  S6B_RATIO_DEFAULT	6
#define S6B_POWER		0x28
#define  S6B_POWER_FOLLOWER	BIT(0)
#define  S6B_POWER_REGULATOR	BIT(1)
#define  S6B_POWER_CONVERTER	BIT(2)
#define S6B_BIAS		0xa2
#define S6B_END_MODIFY_READ	0xee
#define S6B_BOOSTER		0xf8	/* the value is the next command byte */
#define  S6B_BOOSTER_4X		0

#define S6B_REFERENCE_MAX	63
#define S6B_REFERENCE_DEFAULT	18
#define S6B_COLUMNS		132
#define S6B_USUAL_WIDTH		128
#define S6B_POWER_STEP_US	50000
#define S6B_CYCLE_NS		400

struct s6b_variant {
	bool has_booster;	/* on the others, that command is a forbidden test mode */
};

struct s6b {
	struct s6b_offsets offsets;
	u8 bias, ratio;
	bool reverse_columns, reverse_rows;
};

static void s6b_write_at(struct parlcd_panel *panel, u8 page, u8 column, const u8 *data, size_t len)
{
	s6b_command(panel, S6B_PAGE | page);
	s6b_command(panel, S6B_COLUMN_HIGH | column >> 4);
	s6b_command(panel, S6B_COLUMN_LOW | (column & GENMASK(3, 0)));
	parlcd_port_stream(&panel->port, data, len, PARLCD_NO_WAIT);
}

void parlcd_s6b_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct s6b_offsets *offsets = panel->priv;

	s6b_write_at(panel, run->row, offsets->column + run->column, run->data, run->len);
}

void parlcd_s6b_scroll(struct parlcd_panel *panel)
{
	const struct s6b_offsets *offsets = panel->priv;

	s6b_command(panel, S6B_START_LINE | (panel->origin + offsets->row) % S6B_ROWS);
}

void parlcd_s6b_control(struct parlcd_panel *panel)
{
	s6b_command(panel, S6B_REFERENCE);
	s6b_command(panel, panel->contrast);
	s6b_command(panel, S6B_DISPLAY | panel->shown);
}

/* Harmless as a command, and the lowest voltage if the chip is awaiting a value. */
static void s6b_resync(struct parlcd_panel *panel)
{
	s6b_command(panel, S6B_COLUMN_LOW);
}

static void s6b_start(struct parlcd_panel *panel)
{
	static const u8 steps[] = { S6B_POWER_CONVERTER, S6B_POWER_REGULATOR, S6B_POWER_FOLLOWER };
	static const u8 blank[S6B_COLUMNS];
	unsigned int i;
	u8 power = 0;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		power |= steps[i];
		s6b_command(panel, S6B_POWER | power);
		parlcd_port_sleep(&panel->port, S6B_POWER_STEP_US);
	}

	/* Every column, so that a wrong offset shows a margin rather than noise. */
	for (i = 0; i < S6B_ROWS / PARLCD_PAGE_ROWS; i++)
		s6b_write_at(panel, i, 0, blank, sizeof(blank));
}

static void s6b_setup(struct parlcd_panel *panel, bool cold)
{
	const struct s6b_variant *variant = panel->variant->data;
	const struct s6b *s6b = panel->priv;

	s6b_resync(panel);
	s6b_command(panel, S6B_END_MODIFY_READ);
	s6b_command(panel, S6B_ALL_ON | false);
	s6b_command(panel, S6B_INVERT | false);
	s6b_command(panel, S6B_REVERSE_COLUMNS | s6b->reverse_columns);
	s6b_command(panel, S6B_ROW_ORDER | (s6b->reverse_rows ? S6B_ROWS_REVERSED : 0));
	s6b_command(panel, S6B_BIAS | s6b->bias);
	s6b_command(panel, S6B_RESISTOR_RATIO | s6b->ratio);
	if (variant->has_booster) {
		s6b_command(panel, S6B_BOOSTER);
		s6b_command(panel, S6B_BOOSTER_4X);
	}
	parlcd_s6b_scroll(panel);
	parlcd_s6b_control(panel);

	if (cold)
		s6b_start(panel);
	else
		s6b_command(panel, S6B_POWER | S6B_POWER_CONVERTER | S6B_POWER_REGULATOR |
				  S6B_POWER_FOLLOWER);
}

static void s6b_stop(struct parlcd_panel *panel)
{
	s6b_resync(panel);
	/* These two together mean sleep. */
	s6b_command(panel, S6B_DISPLAY | false);
	s6b_command(panel, S6B_ALL_ON | true);
	/* Waking then leaves the supply off, to come up in steps. */
	s6b_command(panel, S6B_POWER);
}

/* The size, place and costs of a panel on a chip whose RAM has so many @columns. */
void parlcd_s6b_describe(struct parlcd_panel *panel, struct parlcd_node *node, u32 columns,
			 u32 usual_offset)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, columns, S6B_USUAL_WIDTH);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, S6B_ROWS, S6B_ROWS);
	struct s6b_offsets *offsets = panel->priv;
	u32 cycle = panel->variant->timing->cycle;

	offsets->column = parlcd_node_u32(node, "parlcd,column-offset", 0, columns - width,
					  min(usual_offset, columns - width));
	offsets->row = parlcd_node_u32(node, "parlcd,row-offset", 0, S6B_ROWS - 1, 0);

	panel->layout = parlcd_paged_layout(width, height, S6B_ROWS);
	panel->costs = (struct parlcd_costs){ .byte = cycle, .run = 3 * cycle, .scroll = cycle };
}

static void s6b_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	struct s6b *s6b = panel->priv;

	parlcd_s6b_describe(panel, node, S6B_COLUMNS, 0);
	s6b->reverse_columns = parlcd_node_flag(node, "parlcd,reverse-columns");
	s6b->reverse_rows = parlcd_node_flag(node, "parlcd,reverse-rows");
	s6b->bias = parlcd_node_u32(node, "parlcd,bias", 0, 1, 0);
	s6b->ratio = parlcd_node_u32(node, "parlcd,resistor-ratio", 0, S6B_RATIO_MAX,
				     S6B_RATIO_DEFAULT);
	panel->max_contrast = S6B_REFERENCE_MAX;
	panel->contrast = S6B_REFERENCE_DEFAULT;
}

/* It needs a pulse of only 55 ns, but its relatives want more of the cycle. */
static const struct parlcd_timing s6b_timing = {
	.setup = 13, .pulse = 220, .hold = 17, .recovery = 180,
	.cycle = S6B_CYCLE_NS,
};

static const struct parlcd_variant s6b_variants[] = {
	{
		.name = "s6b0721", .timing = &s6b_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct s6b_variant){ .has_booster = false },
	}, {
		.name = "st7565r", .timing = &s6b_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct s6b_variant){ .has_booster = true },
	},
	{ }
};

const struct parlcd_controller parlcd_s6b0721 = {
	.interface = {
		.protocol = PARLCD_8080,
		.either_protocol = true,
		.command_rs = false,
	},
	.variants = s6b_variants,
	.priv_size = sizeof(struct s6b),
	.configure = s6b_configure,
	.stop = s6b_stop,
	.setup = s6b_setup,
	.control = parlcd_s6b_control,
	.write = parlcd_s6b_write,
	.scroll = parlcd_s6b_scroll,
};
