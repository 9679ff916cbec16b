// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0108 and its relatives: a chip for each 64 columns, each with its
 * own select line or its own code on shared lines.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/controller.h>

/* Each command's value goes in its low bits. */
#define KS0108_DISPLAY		0x3e
#define KS0108_COLUMN		0x40
#define KS0108_PAGE		0xb8
#define KS0108_START_LINE	0xc0

#define KS0108_STATUS_RESET	BIT(4)
#define KS0108_STATUS_OFF	BIT(5)
#define KS0108_STATUS_BUSY	BIT(7)

#define KS0108_COLUMNS		64
#define KS0108_ROWS		64
#define KS0108_MAX_CHIPS	4
#define KS0108_CYCLE_NS		1000
/* Three clocks at the 250 kHz that 1/64 duty needs. */
#define KS0108_WAIT	((struct parlcd_wait){ 12000, KS0108_STATUS_BUSY | KS0108_STATUS_RESET, 0 })

struct ks0108 {
	struct parlcd_wait data_wait, command_wait;
	/* For each chip, the commands that would change nothing now; 0 if unknown. */
	u8 page[KS0108_MAX_CHIPS], column[KS0108_MAX_CHIPS];
};

static void ks0108_command(struct parlcd_panel *panel, unsigned int chips, u8 command)
{
	const struct ks0108 *ks = panel->priv;

	parlcd_port_target(&panel->port, chips);
	parlcd_port_command(&panel->port, command, ks->command_wait);
}

static void ks0108_tell_all(struct parlcd_panel *panel, u8 command)
{
	ks0108_command(panel, GENMASK(panel->port.chips - 1, 0), command);
}

static void ks0108_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	unsigned int index = run->column / KS0108_COLUMNS;
	u8 column = KS0108_COLUMN | run->column % KS0108_COLUMNS;
	struct ks0108 *ks = panel->priv;

	parlcd_choose_ram_page(&panel->port, ks->page, index, KS0108_PAGE | run->row,
			       ks->command_wait);
	if (ks->column[index] != column)
		ks0108_command(panel, BIT(index), column);

	parlcd_port_target(&panel->port, BIT(index));
	parlcd_port_stream(&panel->port, run->data, run->len, ks->data_wait);
	/* The column wraps, so whole pages need it only once. */
	ks->column[index] = KS0108_COLUMN | (run->column + run->len) % KS0108_COLUMNS;
}

static void ks0108_scroll(struct parlcd_panel *panel)
{
	ks0108_tell_all(panel, KS0108_START_LINE | panel->origin);
}

static void ks0108_control(struct parlcd_panel *panel)
{
	ks0108_tell_all(panel, KS0108_DISPLAY | panel->shown);
}

static void ks0108_setup(struct parlcd_panel *panel, bool cold)
{
	struct ks0108 *ks = panel->priv;

	ks0108_control(panel);
	parlcd_expect_status(panel, KS0108_STATUS_OFF, panel->shown ? 0 : KS0108_STATUS_OFF);
	ks0108_scroll(panel);

	memset(ks->page, 0, sizeof(ks->page));
	memset(ks->column, 0, sizeof(ks->column));
}

static void ks0108_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE,
				    KS0108_MAX_CHIPS * KS0108_COLUMNS, PARLCD_REQUIRED);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, KS0108_ROWS, PARLCD_REQUIRED);
	struct ks0108 *ks = panel->priv;

	parlcd_port_expect_chips(&panel->port, node, DIV_ROUND_UP(width, KS0108_COLUMNS));
	ks->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns", KS0108_WAIT);
	ks->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns", KS0108_WAIT);

	panel->layout = parlcd_paged_layout(width, height, KS0108_ROWS);
	panel->layout.span = KS0108_COLUMNS;
	panel->costs = (struct parlcd_costs) {
		.byte = KS0108_CYCLE_NS + ks->data_wait.ns,
		.run = KS0108_CYCLE_NS + ks->command_wait.ns,
		.scroll = KS0108_CYCLE_NS + ks->command_wait.ns,
	};
}

static const struct parlcd_timing ks0108_timing = {
	.setup = 140, .pulse = 450, .hold = 20, .recovery = 450,
	.cycle = KS0108_CYCLE_NS, .access = 320, .release = 100,
};

static const struct parlcd_variant ks0108_variants[] = {
	{ .name = "ks0108", .timing = &ks0108_timing, .reset_ms = 5, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_ks0108 = {
	.interface = {
		.protocol = PARLCD_6800,
		.chips = PARLCD_BY_SELECT,
		.codes = true,
		.command_rs = false,
		.has_status = true,
	},
	.variants = ks0108_variants,
	.priv_size = sizeof(struct ks0108),
	.configure = ks0108_configure,
	/* The chip has no supply of its own, and no command of more than one byte. */
	.stop = ks0108_control,
	.setup = ks0108_setup,
	.control = ks0108_control,
	.write = ks0108_write,
	.scroll = ks0108_scroll,
};
