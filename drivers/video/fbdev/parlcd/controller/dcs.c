// SPDX-License-Identifier: GPL-2.0-only
/*
 * TFT controllers with MIPI's Display Command Set, in RGB565. dcs-chips.c has their rows.
 */

#include <linux/kernel.h>
#include <linux/time64.h>

#include "dcs.h"

#define DCS_GAMMA_2_2		BIT(0)
/* For the video interface, and for this one. */
#define DCS_RGB565		(MIPI_DCS_PIXEL_FMT_16BIT << 4 | MIPI_DCS_PIXEL_FMT_16BIT)
#define DCS_PIXEL_BYTES		2
#define DCS_SETTLE_US		(DCS_SETTLE_MS * USEC_PER_MSEC)

static void dcs_set_range(struct parlcd_panel *panel, u8 command, u16 first, u16 end)
{
	const __be16 range[] = { cpu_to_be16(first), cpu_to_be16(end - 1) };

	dcs_set(panel, command, range, sizeof(range));
}

static void dcs_write_window(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	int x = run->column / panel->layout.unit, y = run->row;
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
	parlcd_port_stream(&panel->port, run->data, run->len, PARLCD_NO_WAIT);
}

void parlcd_dcs_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	parlcd_write_windows(panel, run, dcs_write_window);
}

void parlcd_dcs_scroll(struct parlcd_panel *panel)
{
	const struct dcs *dcs = panel->priv;
	__be16 row = cpu_to_be16(dcs->row_offset + panel->origin);

	dcs_set(panel, MIPI_DCS_SET_SCROLL_START, &row, sizeof(row));
}

void parlcd_dcs_control(struct parlcd_panel *panel)
{
	dcs_command(panel, panel->shown ? MIPI_DCS_SET_DISPLAY_ON : MIPI_DCS_SET_DISPLAY_OFF);
}

/*
 * A maker's list is a whole start-up. What it says of the panel is sent or noted. What
 * the driver sets itself is left out, as it would make a refresh flicker.
 */
void parlcd_dcs_listed(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len)
{
	struct dcs *dcs = panel->priv;

	switch (command) {
	case MIPI_DCS_ENTER_INVERT_MODE:
	case MIPI_DCS_EXIT_INVERT_MODE:
		dcs->inverted = command == MIPI_DCS_ENTER_INVERT_MODE;
		break;
	case MIPI_DCS_SET_ADDRESS_MODE:
		if (len)
			dcs->address_mode ^= (dcs->address_mode ^ *operands) & DCS_ADDRESS_BGR;
		break;
	case MIPI_DCS_EXIT_SLEEP_MODE:
		dcs_command(panel, command);
		parlcd_port_sleep(&panel->port, DCS_DEAF_US);
		break;
	case MIPI_DCS_SOFT_RESET:
	case MIPI_DCS_ENTER_SLEEP_MODE:
	case MIPI_DCS_ENTER_PARTIAL_MODE:
	case MIPI_DCS_ENTER_NORMAL_MODE:
	case MIPI_DCS_SET_DISPLAY_OFF ... MIPI_DCS_WRITE_MEMORY_START:
	case MIPI_DCS_SET_SCROLL_AREA:
	case MIPI_DCS_SET_SCROLL_START ... MIPI_DCS_WRITE_MEMORY_CONTINUE:
		break;
	default:
		dcs_set(panel, command, operands, len);
	}
}

/* The standard registers that follow the lists, on a chip with so many @ram_rows. */
void parlcd_dcs_set_modes(struct parlcd_panel *panel, unsigned int ram_rows)
{
	struct dcs *dcs = panel->priv;
	/* The rows above the panel, on it and below it. */
	const __be16 area[] = {
		cpu_to_be16(dcs->row_offset), cpu_to_be16(panel->layout.height),
		cpu_to_be16(ram_rows - dcs->row_offset - panel->layout.height),
	};

	dcs_set_byte(panel, MIPI_DCS_SET_ADDRESS_MODE,
		     dcs->address_mode ^ (dcs->swap_colours ? DCS_ADDRESS_BGR : 0));
	dcs_command(panel, MIPI_DCS_EXIT_IDLE_MODE);
	dcs_command(panel, dcs->inverted ? MIPI_DCS_ENTER_INVERT_MODE : MIPI_DCS_EXIT_INVERT_MODE);
	dcs_set(panel, MIPI_DCS_SET_SCROLL_AREA, area, sizeof(area));
	/* This ends partial mode, and also scrolling, which must resume before the next scan. */
	dcs_command(panel, MIPI_DCS_ENTER_NORMAL_MODE);
	parlcd_dcs_scroll(panel);

	dcs->x = -1;
	dcs->y = -1;
}

static void dcs_setup(struct parlcd_panel *panel, bool cold)
{
	const struct dcs_variant *variant = panel->variant->data;
	const struct dcs *dcs = panel->priv;

	if (cold) {
		dcs_command(panel, MIPI_DCS_SOFT_RESET);
		parlcd_port_sleep(&panel->port, DCS_SETTLE_US);
	}

	/* First, as choosing a curve would undo a list's gamma tables. */
	dcs_set_byte(panel, MIPI_DCS_SET_GAMMA_CURVE, DCS_GAMMA_2_2);
	parlcd_list_run(panel, &variant->needs, cold);
	parlcd_list_run_own(panel, &variant->power, cold);
	if (!!(dcs->address_mode & DCS_ADDRESS_BGR) == dcs->swap_colours)
		parlcd_list_run(panel, &variant->rgb, cold);

	dcs_command(panel, MIPI_DCS_EXIT_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, cold ? DCS_SETTLE_US : DCS_DEAF_US);
	dcs_set_byte(panel, MIPI_DCS_SET_PIXEL_FORMAT, DCS_RGB565);
	parlcd_dcs_set_modes(panel, variant->rows);
	parlcd_dcs_control(panel);
}

/* Any command ends the one before. The panel must discharge before the supply goes. */
static void dcs_stop(struct parlcd_panel *panel)
{
	parlcd_dcs_control(panel);
	dcs_command(panel, MIPI_DCS_ENTER_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, DCS_SETTLE_US);
}

/* The layout and costs of a panel whose pixels take @unit bytes. */
void parlcd_dcs_describe(struct parlcd_panel *panel, enum parlcd_format format, unsigned int unit,
			 u32 width, u32 height)
{
	u32 cycle = panel->variant->timing->cycle;

	/* The scroll wraps within the panel's own rows. */
	panel->layout = parlcd_linear_layout(format, width, height, unit, height);
	/* A run needs its column and, if it is the first in its row, that too. */
	panel->costs = (struct parlcd_costs) {
		.byte = parlcd_byte_ns(panel),
		.run = 6 * cycle,
		.scroll = 3 * cycle,
	};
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
	dcs->swap_colours = parlcd_node_flag(node, "parlcd,bgr");
	dcs->address_mode = variant->address_mode;
	dcs->inverted = variant->inverted;
	parlcd_dcs_describe(panel, PARLCD_RGB565, DCS_PIXEL_BYTES, width, height);
}

const struct parlcd_controller parlcd_dcs = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
		.wide = true,
	},
	.variants = parlcd_dcs_variants,
	.priv_size = sizeof(struct dcs),
	.configure = dcs_configure,
	.stop = dcs_stop,
	.setup = dcs_setup,
	.control = parlcd_dcs_control,
	.write = parlcd_dcs_write,
	.scroll = parlcd_dcs_scroll,
	.listed = parlcd_dcs_listed,
};
