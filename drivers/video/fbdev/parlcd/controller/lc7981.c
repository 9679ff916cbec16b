// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sanyo LC7981 and Hitachi HD61830, in graphic mode.
 *
 * A command byte selects a register, and data bytes go to that register.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

#define LC7981_MODE		0x00
#define  LC7981_MODE_GRAPHIC	BIT(1)
#define  LC7981_MODE_MASTER	BIT(4)
#define  LC7981_MODE_ON		BIT(5)
#define LC7981_DOTS_PER_BYTE	0x01	/* this and the next two hold one less */
#define LC7981_BYTES_PER_ROW	0x02
#define LC7981_DUTY		0x03
#define LC7981_START_LOW	0x08	/* each low byte's high one is next */
#define LC7981_CURSOR_LOW	0x0a
#define LC7981_WRITE_RAM	0x0c
#define LC7981_READ_RAM		0x0d

#define LC7981_STATUS_BUSY	BIT(7)

#define LC7981_MAX_WIDTH	2048
#define LC7981_MAX_HEIGHT	256
#define LC7981_ADDRESS_BITS	16
#define LC7981_CYCLE_NS		1000
/* 6 us on the HD61830; the LC7981's follows a clock that modules do not state. */
#define LC7981_WAIT		((struct parlcd_wait){ 11000, LC7981_STATUS_BUSY, 0 })

struct lc7981_variant {
	unsigned int max_duty;
};

struct lc7981 {
	struct parlcd_wait data_wait, register_wait;
	unsigned int duty;
	bool scrolls;
};

static void lc7981_set(struct parlcd_panel *panel, u8 reg, u8 value)
{
	const struct lc7981 *lc = panel->priv;

	parlcd_port_command(&panel->port, reg, PARLCD_NO_WAIT);
	parlcd_port_data(&panel->port, &value, 1, lc->register_wait);
}

/* Always both bytes: writing the low one can carry into the high one. */
static void lc7981_set_address(struct parlcd_panel *panel, u8 low_reg, u16 address)
{
	lc7981_set(panel, low_reg, address);
	lc7981_set(panel, low_reg + 1, address >> BITS_PER_BYTE);
}

static void lc7981_open_ram(struct parlcd_panel *panel, u8 reg, u16 address)
{
	lc7981_set_address(panel, LC7981_CURSOR_LOW, address);
	parlcd_port_command(&panel->port, reg, PARLCD_NO_WAIT);
}

static void lc7981_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct lc7981 *lc = panel->priv;

	lc7981_open_ram(panel, LC7981_WRITE_RAM, run->row * panel->layout.pitch + run->column);
	parlcd_port_stream(&panel->port, run->data, run->len, lc->data_wait);
}

static void lc7981_scroll(struct parlcd_panel *panel)
{
	lc7981_set_address(panel, LC7981_START_LOW, panel->origin * panel->layout.pitch);
}

static void lc7981_control(struct parlcd_panel *panel)
{
	lc7981_set(panel, LC7981_MODE,
		   LC7981_MODE_GRAPHIC | LC7981_MODE_MASTER | (panel->shown ? LC7981_MODE_ON : 0));
}

/* Undriven lines can read as "ready", so look for RAM. */
static void lc7981_check_presence(struct parlcd_panel *panel, u16 address)
{
	static const u8 pattern = 0x5a;
	const struct lc7981 *lc = panel->priv;

	lc7981_open_ram(panel, LC7981_WRITE_RAM, address);
	parlcd_port_data(&panel->port, &pattern, 1, lc->data_wait);
	lc7981_open_ram(panel, LC7981_READ_RAM, address);
	/* The first read only fetches. */
	parlcd_port_read_data(&panel->port, lc->data_wait);
	if (parlcd_port_read_data(&panel->port, lc->data_wait) != pattern)
		parlcd_port_fail(&panel->port, -ENXIO);
}

static void lc7981_setup(struct parlcd_panel *panel, bool cold)
{
	u16 start = panel->origin * panel->layout.pitch;
	const struct lc7981 *lc = panel->priv;

	/*
	 * First, so that a chip that turns up meanwhile misses no register. A lit
	 * picture has no byte to spare, and only scrolling implies RAM beside it.
	 */
	if (panel->port.polled && (cold || lc->scrolls))
		lc7981_check_presence(panel, cold ? start : start - 1);

	lc7981_set(panel, LC7981_DOTS_PER_BYTE, BITS_PER_BYTE - 1);
	lc7981_set(panel, LC7981_BYTES_PER_ROW, panel->layout.pitch - 1);
	lc7981_set(panel, LC7981_DUTY, lc->duty - 1);
	lc7981_scroll(panel);
	lc7981_control(panel);
}

static void lc7981_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, LC7981_MAX_WIDTH,
				    PARLCD_REQUIRED);
	const struct lc7981_variant *variant = panel->variant->data;
	struct lc7981 *lc = panel->priv;
	u32 height, register_ns;

	/* A panel that is driven as two halves has a duty of its own. */
	height = parlcd_node_has(node, "parlcd,duty") ? LC7981_MAX_HEIGHT : variant->max_duty;
	height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, height, PARLCD_REQUIRED);
	lc->duty = parlcd_node_u32(node, "parlcd,duty", 1, variant->max_duty, height);
	lc->scrolls = !parlcd_node_flag(node, "parlcd,no-scroll");
	lc->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns", LC7981_WAIT);
	lc->register_wait = parlcd_node_wait(node, "parlcd,command-wait-ns", LC7981_WAIT);

	/*
	 * The RAM's size is unknown, but the scan counts through 16 bits as the
	 * cursor does. Letting both wrap suits any mirrored RAM that holds a frame.
	 */
	panel->layout = (struct parlcd_layout) {
		.format = PARLCD_MONO_LSB,
		.order = PARLCD_LINEAR,
		.width = width,
		.height = height,
		.pitch = round_up(DIV_ROUND_UP(width, BITS_PER_BYTE), 2),
		.panes = 1,
		.ram_rows = height << LC7981_ADDRESS_BITS,
		.wraps = true,
		.kept_rows = height,
	};

	register_ns = 2 * LC7981_CYCLE_NS + lc->register_wait.ns;
	panel->costs = (struct parlcd_costs) {
		.byte = LC7981_CYCLE_NS + lc->data_wait.ns,
		.run = 2 * register_ns + LC7981_CYCLE_NS,
		.scroll = 2 * register_ns,
	};
}

static const struct parlcd_timing lc7981_timing = {
	.setup = 140, .pulse = 450, .hold = 20, .recovery = 450,
	.cycle = LC7981_CYCLE_NS, .access = 225, .release = 100,
};

static const struct parlcd_variant lc7981_variants[] = {
	{
		.name = "lc7981", .timing = &lc7981_timing, .reset_ms = 1, .wake_ms = 60,
		.data = &(const struct lc7981_variant){ .max_duty = 256 },
	}, {
		.name = "hd61830", .timing = &lc7981_timing, .reset_ms = 1, .wake_ms = 60,
		.data = &(const struct lc7981_variant){ .max_duty = 128 },
	},
	{ }
};

const struct parlcd_controller parlcd_lc7981 = {
	.interface = {
		.protocol = PARLCD_6800,
		.command_rs = true,
		.has_status = true,
	},
	.variants = lc7981_variants,
	.priv_size = sizeof(struct lc7981),
	.configure = lc7981_configure,
	/* It has no supply of its own to stop, and any command ends the one before. */
	.stop = lc7981_control,
	.setup = lc7981_setup,
	.control = lc7981_control,
	.write = lc7981_write,
	.scroll = lc7981_scroll,
};
