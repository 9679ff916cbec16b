// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson SED1520 and its relatives: a chip for each 61 columns, each with its
 * own enable or its own code on the select lines.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/controller.h>

/* Each command's value goes in its low bits. */
#define SED1520_COLUMN		0x00
#define SED1520_REVERSE_COLUMNS	0xa0
#define SED1520_STATIC_DRIVE	0xa4
#define SED1520_DUTY_32		0xa8	/* rather than 1/16 */
#define SED1520_DISPLAY		0xae
#define SED1520_PAGE		0xb8
#define SED1520_START_LINE	0xc0
#define SED1520_END_MODIFY_READ	0xee

#define SED1520_STATUS_RESET	BIT(4)
#define SED1520_STATUS_OFF	BIT(5)
#define SED1520_STATUS_BUSY	BIT(7)

/* The chip has outputs for only the first 61 columns of its RAM. */
#define SED1520_RAM_COLUMNS	80
#define SED1520_COLUMNS		61
/* A module of this width has half on each chip. */
#define SED1520_HALVED_WIDTH	120
#define SED1520_ROWS		32
#define SED1520_MAX_CHIPS	2
/* For a supply of 3 V; 5 V allows half. A command is done within its cycle. */
#define SED1520_CYCLE_NS	2000
#define SED1520_WAIT	((struct parlcd_wait){ 0, SED1520_STATUS_BUSY | SED1520_STATUS_RESET, 0 })

struct sed1520_variant {
	u8 reversed;	/* a bit for each chip whose first output is its rightmost column */
};

struct sed1520 {
	struct parlcd_wait data_wait, command_wait;
	/* For each chip, the command for the RAM page that it is at; 0 if unknown. */
	u8 page[SED1520_MAX_CHIPS];
};

static unsigned long sed1520_reversed(const struct parlcd_panel *panel)
{
	const struct sed1520_variant *variant = panel->variant->data;

	return variant->reversed;
}

static void sed1520_command(struct parlcd_panel *panel, unsigned long chips, u8 command)
{
	const struct sed1520 *sed = panel->priv;

	if (!chips)
		return;

	parlcd_port_target(&panel->port, chips);
	parlcd_port_command(&panel->port, command, sed->command_wait);
}

static void sed1520_tell_all(struct parlcd_panel *panel, u8 command)
{
	sed1520_command(panel, GENMASK(panel->port.chips - 1, 0), command);
}

static void sed1520_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	unsigned int span = panel->layout.span;
	unsigned int index = run->column / span, column = run->column % span;
	struct sed1520 *sed = panel->priv;

	/* A chip that scans backwards shows the last columns of its RAM. */
	if (sed1520_reversed(panel) & BIT(index))
		column += SED1520_RAM_COLUMNS - span;

	parlcd_choose_ram_page(&panel->port, sed->page, index, SED1520_PAGE | run->row,
			       sed->command_wait);
	sed1520_command(panel, BIT(index), SED1520_COLUMN | column);
	parlcd_port_stream(&panel->port, run->data, run->len, sed->data_wait);
}

static void sed1520_scroll(struct parlcd_panel *panel)
{
	sed1520_tell_all(panel, SED1520_START_LINE | panel->origin);
}

static void sed1520_control(struct parlcd_panel *panel)
{
	sed1520_tell_all(panel, SED1520_DISPLAY | panel->shown);
}

static void sed1520_setup(struct parlcd_panel *panel, bool cold)
{
	unsigned long all = GENMASK(panel->port.chips - 1, 0), reversed = sed1520_reversed(panel);
	struct sed1520 *sed = panel->priv;

	/* First, so that a chip that turns up meanwhile misses no register. */
	sed1520_control(panel);
	parlcd_expect_status(panel, SED1520_STATUS_OFF, panel->shown ? 0 : SED1520_STATUS_OFF);

	sed1520_tell_all(panel, SED1520_END_MODIFY_READ);
	sed1520_command(panel, all & ~reversed, SED1520_REVERSE_COLUMNS | false);
	sed1520_command(panel, all & reversed, SED1520_REVERSE_COLUMNS | true);
	sed1520_tell_all(panel, SED1520_DUTY_32 | (panel->layout.height > SED1520_ROWS / 2));
	sed1520_tell_all(panel, SED1520_STATIC_DRIVE | false);
	sed1520_scroll(panel);
	memset(sed->page, 0, sizeof(sed->page));
}

static void sed1520_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE,
				    SED1520_MAX_CHIPS * SED1520_COLUMNS, PARLCD_REQUIRED);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, SED1520_ROWS,
				     PARLCD_REQUIRED);
	struct sed1520 *sed = panel->priv;

	parlcd_port_expect_chips(&panel->port, node, DIV_ROUND_UP(width, SED1520_COLUMNS));
	sed->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns", SED1520_WAIT);
	sed->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns", SED1520_WAIT);

	panel->layout = parlcd_paged_layout(width, height, SED1520_ROWS);
	panel->layout.span = width == SED1520_HALVED_WIDTH ? width / 2 : SED1520_COLUMNS;
	panel->costs = (struct parlcd_costs) {
		.byte = SED1520_CYCLE_NS + sed->data_wait.ns,
		.run = SED1520_CYCLE_NS + sed->command_wait.ns,
		.scroll = SED1520_CYCLE_NS + sed->command_wait.ns,
	};
}

static const struct parlcd_timing sed1520_timing = {
	.setup = 40, .pulse = 450, .hold = 30, .recovery = 450,
	.cycle = SED1520_CYCLE_NS, .access = 180, .release = 120,
};

static const struct parlcd_timing mt12232_timing = {
	.setup = 100, .pulse = 1000, .hold = 30, .recovery = 1000,
	.cycle = SED1520_CYCLE_NS, .access = 180, .release = 120,
};

static const struct parlcd_variant sed1520_variants[] = {
	{
		.name = "sed1520", .timing = &sed1520_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct sed1520_variant){ },
	}, {
		.name = "mt-12232", .timing = &mt12232_timing, .reset_ms = 1, .wake_ms = 10,
		.data = &(const struct sed1520_variant){ .reversed = BIT(0) },
	},
	{ }
};

const struct parlcd_controller parlcd_sed1520 = {
	.interface = {
		.protocol = PARLCD_6800,
		.chips = PARLCD_BY_ENABLE,
		.codes = true,
		.command_rs = false,
		.has_status = true,
	},
	.variants = sed1520_variants,
	.priv_size = sizeof(struct sed1520),
	.configure = sed1520_configure,
	/* Not its power save, which would stop the scan under the panel's supply. */
	.stop = sed1520_control,
	.setup = sed1520_setup,
	.control = sed1520_control,
	.write = sed1520_write,
	.scroll = sed1520_scroll,
};
