// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson SED1335 and RAiO RA8835, showing the first block as graphics.
 *
 * Operands follow their command, as data. The next command may cut them short,
 * and the rest then keep their values.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/sizes.h>
#include <linux/time64.h>
#include <linux/units.h>

#include <parlcd/controller.h>

#define SED1335_SYSTEM			0x40
#define  SED1335_SYSTEM_FIXED		BIT(4)
#define  SED1335_SYSTEM_NO_TOP_OFFSET	BIT(5)
#define  SED1335_SYSTEM_MODE		(SED1335_SYSTEM_FIXED | SED1335_SYSTEM_NO_TOP_OFFSET)
#define  SED1335_SYSTEM_TWO_FRAME_AC	BIT(7)	/* in the second operand */
#define SED1335_WRITE_RAM		0x42
#define SED1335_BLOCKS			0x44
#define SED1335_SET_CURSOR		0x46
#define SED1335_GET_CURSOR		0x47
#define SED1335_CURSOR_RIGHT		0x4c
#define SED1335_DISPLAY			0x58	/* plus one for on */
#define  SED1335_DISPLAY_BLOCK1		BIT(2)
#define SED1335_SHIFT_DOTS		0x5a
#define SED1335_OVERLAY			0x5b
#define  SED1335_OVERLAY_GRAPHIC	GENMASK(3, 2)

/* It is fetching a line. It would take a write, but show a streak for it. */
#define SED1335_STATUS_SCANNING		BIT(6)

#define SED1335_MAX_WIDTH		640
#define SED1335_MAX_HEIGHT		256
#define SED1335_MIN_HZ			(1 * HZ_PER_MHZ)
#define SED1335_MAX_HZ			(18 * HZ_PER_MHZ)
#define SED1335_USUAL_HZ		(10 * HZ_PER_MHZ)
#define SED1335_FRAME_HZ		70
/* A line lasts for a number of bytes, of which some must be idle. */
#define SED1335_BYTE_CLOCKS		9
#define SED1335_IDLE_BYTES		4
#define SED1335_MAX_LINE		256
/* From the end of a write to the next. */
#define SED1335_WRITE_CLOCKS		4
#define SED1335_WRITE_NS		100
#define SED1335_PULSE_NS		220
#define SED1335_CYCLE_NS		1000
#define SED1335_OSCILLATOR_US		3000
#define SED1335_TEST_ADDRESS		0x015a

struct sed1335 {
	struct parlcd_wait wait, ram_wait;
	unsigned int line;
};

static void sed1335_set(struct parlcd_panel *panel, u8 command, const void *operands, size_t len)
{
	const struct sed1335 *sed = panel->priv;

	parlcd_port_command(&panel->port, command, sed->wait);
	parlcd_port_data(&panel->port, operands, len, sed->wait);
}

static void sed1335_set_byte(struct parlcd_panel *panel, u8 command, u8 value)
{
	sed1335_set(panel, command, &value, sizeof(value));
}

static void sed1335_set_address(struct parlcd_panel *panel, u8 command, u16 address)
{
	__le16 operands = cpu_to_le16(address);

	sed1335_set(panel, command, &operands, sizeof(operands));
}

static void sed1335_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct sed1335 *sed = panel->priv;

	sed1335_set_address(panel, SED1335_SET_CURSOR,
			    run->row * panel->layout.pitch + run->column);
	parlcd_port_command(&panel->port, SED1335_WRITE_RAM, sed->ram_wait);
	parlcd_port_stream(&panel->port, run->data, run->len, sed->ram_wait);
}

static void sed1335_scroll(struct parlcd_panel *panel)
{
	sed1335_set_address(panel, SED1335_BLOCKS, panel->origin * panel->layout.pitch);
}

static void sed1335_control(struct parlcd_panel *panel)
{
	sed1335_set_byte(panel, SED1335_DISPLAY | panel->shown, SED1335_DISPLAY_BLOCK1);
}

/* It takes no other command after a reset or in its sleep. */
static void sed1335_wake(struct parlcd_panel *panel)
{
	static const u8 mode = SED1335_SYSTEM_MODE;
	const struct sed1335 *sed = panel->priv;

	/* With no polling, as the flag stands still until it scans. */
	parlcd_port_strobe(&panel->port, SED1335_SYSTEM, sed->wait.ns);
	parlcd_port_data(&panel->port, &mode, sizeof(mode), sed->wait);
	parlcd_port_sleep(&panel->port, SED1335_OSCILLATOR_US);
}

static void sed1335_scan(struct parlcd_panel *panel)
{
	const struct parlcd_layout *layout = &panel->layout;
	const struct sed1335 *sed = panel->priv;
	const u8 system[] = {
		SED1335_SYSTEM_MODE,
		SED1335_SYSTEM_TWO_FRAME_AC | (BITS_PER_BYTE - 1),	/* dots in a byte */
		PARLCD_CELL_SIZE - 1,					/* rows in a character */
		layout->pitch - 1,					/* bytes shown in a line */
		sed->line - 1,						/* and with the idle ones */
		layout->height - 1,
		layout->pitch, 0,					/* from row to row in RAM */
	};

	sed1335_set(panel, SED1335_SYSTEM, system, sizeof(system));
	sed1335_control(panel);
}

/* Not its sleep, which would stop the scan under the panel's supply. */
static void sed1335_stop(struct parlcd_panel *panel)
{
	sed1335_wake(panel);
	sed1335_scan(panel);
}

/* Undriven lines can read as "ready", so look for the cursor too. */
static void sed1335_check_presence(struct parlcd_panel *panel)
{
	const struct sed1335 *sed = panel->priv;
	struct parlcd_port *port = &panel->port;
	u16 address;

	sed1335_set_address(panel, SED1335_SET_CURSOR, SED1335_TEST_ADDRESS);
	parlcd_port_command(port, SED1335_GET_CURSOR, sed->wait);
	address = parlcd_port_read_data(port, sed->wait);
	address |= parlcd_port_read_data(port, sed->wait) << BITS_PER_BYTE;
	if (address != SED1335_TEST_ADDRESS)
		parlcd_port_fail(port, -ENXIO);
}

static void sed1335_setup(struct parlcd_panel *panel, bool cold)
{
	u16 start = panel->origin * panel->layout.pitch;
	u8 last = panel->layout.height - 1;
	/* Each layer's first block fills the panel. The second layer is not shown. */
	const u8 blocks[] = { start, start >> BITS_PER_BYTE, last, 0, 0, last };

	if (!cold)
		sed1335_wake(panel);
	/* First, so that a chip that turns up meanwhile misses no register. */
	if (panel->port.polled)
		sed1335_check_presence(panel);

	sed1335_scan(panel);
	sed1335_set(panel, SED1335_BLOCKS, blocks, sizeof(blocks));
	sed1335_set_byte(panel, SED1335_SHIFT_DOTS, 0);
	sed1335_set_byte(panel, SED1335_OVERLAY, SED1335_OVERLAY_GRAPHIC);
	sed1335_set(panel, SED1335_CURSOR_RIGHT, NULL, 0);
}

static void sed1335_configure_clock(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 hz = parlcd_node_u32(node, "clock-frequency", SED1335_MIN_HZ, SED1335_MAX_HZ,
				 SED1335_USUAL_HZ);
	u32 ns = SED1335_WRITE_CLOCKS * DIV_ROUND_UP((u32)NSEC_PER_SEC, hz) + SED1335_WRITE_NS;
	u32 line = hz / (SED1335_FRAME_HZ * SED1335_BYTE_CLOCKS * panel->layout.height);
	struct sed1335 *sed = panel->priv;
	u32 byte_ns;

	sed->line = clamp_t(u32, line, panel->layout.pitch + SED1335_IDLE_BYTES, SED1335_MAX_LINE);
	sed->wait = parlcd_node_wait(node, "parlcd,data-wait-ns", (struct parlcd_wait){ ns });
	byte_ns = max_t(u32, SED1335_PULSE_NS + sed->wait.ns, SED1335_CYCLE_NS);

	/* Polling drops the timed wait, so the cycle alone must be long enough. */
	sed->ram_wait = sed->wait;
	if (byte_ns == SED1335_CYCLE_NS)
		sed->ram_wait.mask = SED1335_STATUS_SCANNING;

	panel->costs = (struct parlcd_costs) {
		.byte = byte_ns,
		.run = 4 * byte_ns,
		.scroll = 3 * byte_ns,
	};
}

static void sed1335_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 ram_size = parlcd_node_u32(node, "parlcd,ram-size", SZ_1K, SZ_64K, SZ_32K);
	struct parlcd_layout *layout = &panel->layout;

	layout->format = PARLCD_MONO_MSB;
	layout->order = PARLCD_LINEAR;
	layout->panes = 1;
	layout->width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, SED1335_MAX_WIDTH,
					PARLCD_REQUIRED);
	layout->pitch = DIV_ROUND_UP(layout->width, BITS_PER_BYTE);
	/* Modules do not say whether their RAM is mirrored, so the scan never wraps. */
	layout->ram_rows = ram_size / layout->pitch;
	layout->height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE,
					 min_t(u32, layout->ram_rows, SED1335_MAX_HEIGHT),
					 PARLCD_REQUIRED);
	layout->kept_rows = layout->height;

	sed1335_configure_clock(panel, node);
}

/* The cycle suits a crystal of 6 MHz or more, whatever the node says. */
static const struct parlcd_timing sed1335_timing = {
	.setup = 30, .pulse = SED1335_PULSE_NS, .hold = 20, .recovery = 220,
	.cycle = SED1335_CYCLE_NS, .access = 130, .release = 100,
};

static const struct parlcd_variant sed1335_variants[] = {
	{ .name = "sed1335", .timing = &sed1335_timing, .reset_ms = 1, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_sed1335 = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = true,
		.reads_swapped = true,
		.has_status = true,
	},
	.variants = sed1335_variants,
	.priv_size = sizeof(struct sed1335),
	.configure = sed1335_configure,
	.stop = sed1335_stop,
	.setup = sed1335_setup,
	.control = sed1335_control,
	.write = sed1335_write,
	.scroll = sed1335_scroll,
};
