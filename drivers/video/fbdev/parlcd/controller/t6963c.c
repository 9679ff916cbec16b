// SPDX-License-Identifier: GPL-2.0-only
/*
 * Toshiba T6963C, showing its graphic layer alone.
 *
 * Operands go first, as data, and their command follows.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/sizes.h>

#include <parlcd/controller.h>

#define T6963C_SET_ADDRESS	0x24
#define T6963C_SET_HOME		0x42
#define T6963C_SET_AREA		0x43
#define T6963C_MODE_OR		0x80
#define T6963C_DISPLAY		0x90
#define  T6963C_DISPLAY_GRAPHIC	BIT(3)
#define T6963C_AUTO_WRITE	0xb0
#define T6963C_AUTO_END		0xb2
#define T6963C_WRITE_BYTE	0xc0

#define T6963C_STATUS_READY	GENMASK(1, 0)	/* outside auto mode */
#define T6963C_STATUS_AUTO	BIT(3)		/* within it */

/* On a dual-scan panel the top address bit selects the lower half's RAM. */
#define T6963C_LOWER_PANE	0x8000
#define T6963C_MAX_COLUMNS	80
#define T6963C_PANE_ROWS	128
#define T6963C_CYCLE_NS		200

#define T6963C_WAIT(ns)	((struct parlcd_wait){ ns, T6963C_STATUS_READY, T6963C_STATUS_READY })
/* 32 clocks at the slowest. */
#define T6963C_WAIT_NS		8000
/* The datasheet gives no bound for the commands with two operands. */
#define T6963C_SLOW_WAIT_NS	60000

struct t6963c {
	struct parlcd_wait data_wait, command_wait, slow_wait;
};

static struct parlcd_wait t6963c_in_auto_mode(struct parlcd_wait wait)
{
	return (struct parlcd_wait){ wait.ns, T6963C_STATUS_AUTO, T6963C_STATUS_AUTO };
}

static void t6963c_command(struct parlcd_panel *panel, u8 command)
{
	const struct t6963c *t = panel->priv;

	parlcd_port_command(&panel->port, command, t->command_wait);
}

static void t6963c_set(struct parlcd_panel *panel, u8 command, u16 value)
{
	const u8 operands[] = { value, value >> BITS_PER_BYTE };
	const struct t6963c *t = panel->priv;

	parlcd_port_data(&panel->port, operands, sizeof(operands), t->data_wait);
	parlcd_port_command(&panel->port, command, t->slow_wait);
}

static void t6963c_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct t6963c *t = panel->priv;
	struct parlcd_port *port = &panel->port;

	t6963c_set(panel, T6963C_SET_ADDRESS,
		   run->pane * T6963C_LOWER_PANE + run->row * panel->layout.pitch + run->column);

	if (run->len == 1) {
		parlcd_port_data(port, run->data, 1, t->data_wait);
		t6963c_command(panel, T6963C_WRITE_BYTE);
		return;
	}

	parlcd_port_command(port, T6963C_AUTO_WRITE, t6963c_in_auto_mode(t->command_wait));
	parlcd_port_stream(port, run->data, run->len, t6963c_in_auto_mode(t->data_wait));
	t6963c_command(panel, T6963C_AUTO_END);
}

static void t6963c_scroll(struct parlcd_panel *panel)
{
	t6963c_set(panel, T6963C_SET_HOME, panel->origin * panel->layout.pitch);
}

static void t6963c_control(struct parlcd_panel *panel)
{
	t6963c_command(panel, T6963C_DISPLAY | (panel->shown ? T6963C_DISPLAY_GRAPHIC : 0));
}

/* In auto mode it takes no other command, and its usual status bits are invalid. */
static void t6963c_resync(struct parlcd_panel *panel)
{
	const struct t6963c *t = panel->priv;

	parlcd_port_sleep(&panel->port, DIV_ROUND_UP(t->slow_wait.ns, 1000));
	parlcd_port_strobe(&panel->port, T6963C_AUTO_END, t->command_wait.ns);
	t6963c_control(panel);
}

static void t6963c_setup(struct parlcd_panel *panel, bool cold)
{
	if (!cold)
		t6963c_resync(panel);
	t6963c_command(panel, T6963C_MODE_OR);
	t6963c_set(panel, T6963C_SET_AREA, panel->layout.pitch);
	t6963c_scroll(panel);
}

static void t6963c_configure_layout(struct parlcd_layout *layout, struct parlcd_node *node)
{
	u32 dots = parlcd_node_number(node, "parlcd,font-width", "6|8", 8);
	u32 ram_size = parlcd_node_u32(node, "parlcd,ram-size", SZ_1K, SZ_64K, SZ_8K);
	u32 rows;

	layout->format = dots == 6 ? PARLCD_MONO_MSB6 : PARLCD_MONO_MSB;
	layout->order = PARLCD_LINEAR;
	layout->panes = parlcd_node_flag(node, "parlcd,dual-scan") ? 2 : 1;
	layout->width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, T6963C_MAX_COLUMNS * dots,
					PARLCD_REQUIRED);
	layout->pitch = DIV_ROUND_UP(layout->width, dots);
	/* Whether RAM is mirrored is undocumented, so the scan never wraps. */
	layout->ram_rows = ram_size / layout->panes / layout->pitch;

	rows = min_t(u32, layout->ram_rows, T6963C_PANE_ROWS) * layout->panes;
	layout->height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, rows, PARLCD_REQUIRED);
	if (layout->height % layout->panes)
		parlcd_node_refuse(node, "height", "even on a dual-scan panel");
	layout->kept_rows = parlcd_pane_height(layout);
}

static void t6963c_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	struct t6963c *t = panel->priv;

	t6963c_configure_layout(&panel->layout, node);
	t->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns", T6963C_WAIT(T6963C_WAIT_NS));
	t->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns",
					   T6963C_WAIT(T6963C_WAIT_NS));
	t->slow_wait = parlcd_node_wait(node, "parlcd,slow-wait-ns",
					T6963C_WAIT(T6963C_SLOW_WAIT_NS));

	panel->costs.byte = T6963C_CYCLE_NS + t->data_wait.ns;
	panel->costs.scroll = 2 * panel->costs.byte + T6963C_CYCLE_NS + t->slow_wait.ns;
	panel->costs.run = panel->costs.scroll + 2 * (T6963C_CYCLE_NS + t->command_wait.ns);
}

static const struct parlcd_timing t6963c_timing = {
	.setup = 100, .pulse = 80, .hold = 40, .recovery = 80,
	.cycle = T6963C_CYCLE_NS, .access = 150, .release = 50,
};

static const struct parlcd_variant t6963c_variants[] = {
	{ .name = "t6963c", .timing = &t6963c_timing, .reset_ms = 1, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_t6963c = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = true,
		.has_status = true,
	},
	.variants = t6963c_variants,
	.priv_size = sizeof(struct t6963c),
	.configure = t6963c_configure,
	.stop = t6963c_resync,
	.setup = t6963c_setup,
	.control = t6963c_control,
	.write = t6963c_write,
	.scroll = t6963c_scroll,
};
