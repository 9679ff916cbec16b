// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7920, showing its graphic layer alone, on four or eight wires.
 *
 * It has two sets of commands. Every operation but a stop leaves the extended
 * one selected.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

/* In both sets. It is sure to change only one of its bits at a time. */
#define ST7920_FUNCTION			0x20
#define  ST7920_FUNCTION_GRAPHIC	BIT(1)
#define  ST7920_FUNCTION_EXTENDED	BIT(2)
#define  ST7920_FUNCTION_8BIT		BIT(4)

/* The basic set. */
#define ST7920_CLEAR_TEXT		0x01
#define ST7920_ENTRY			0x04
#define  ST7920_ENTRY_FORWARD		BIT(1)
#define ST7920_DISPLAY			0x08
#define  ST7920_DISPLAY_ON		BIT(2)
#define ST7920_TEXT_ADDRESS		0x80

/* The extended set. */
#define ST7920_ALLOW_SCROLL		0x03
#define ST7920_SCROLL			0x40
#define ST7920_GRAPHIC_ADDRESS		0x80	/* twice: the row, and then the word */

#define ST7920_STATUS_BUSY		BIT(7)

#define ST7920_TEST_ADDRESS		0x15
#define ST7920_WORD_DOTS		16
#define ST7920_RAM_ROWS			64
/* What the chip scans. A panel twice as high shows the right half below the left. */
#define ST7920_WIDTH			256
#define ST7920_HEIGHT			32
#define ST7920_CYCLE_NS			1800

#define ST7920_WAIT(ns)			((struct parlcd_wait){ ns, ST7920_STATUS_BUSY, 0 })
/* The datasheet's 72 us hold at 540 kHz; this is for the slowest clock, 480 kHz. */
#define ST7920_WAIT_NS			81000
/* A clear is said to take 1.6 ms, but the start-up chart allows it this. */
#define ST7920_CLEAR_NS			10000000
#define ST7920_RESYNC_NS		100000

struct st7920 {
	struct parlcd_wait data_wait, command_wait, slow_wait;
	/* Where the next word would go, counted from the start of RAM; -1 if unknown. */
	int address;
};

static void st7920_command(struct parlcd_panel *panel, u8 command)
{
	const struct st7920 *st = panel->priv;

	parlcd_port_command(&panel->port, command, st->command_wait);
}

/* The graphic bit stays set throughout, so that a change of set shows nothing. */
static u8 st7920_function(const struct parlcd_panel *panel)
{
	return ST7920_FUNCTION | ST7920_FUNCTION_GRAPHIC |
	       (panel->port.wires == BITS_PER_BYTE ? ST7920_FUNCTION_8BIT : 0);
}

static void st7920_choose_set(struct parlcd_panel *panel, bool extended)
{
	struct st7920 *st = panel->priv;

	st7920_command(panel, st7920_function(panel) | (extended ? ST7920_FUNCTION_EXTENDED : 0));
	st->address = -1;
}

static void st7920_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const unsigned int row_words = ST7920_WIDTH / ST7920_WORD_DOTS;
	unsigned int word = (run->pane * panel->layout.pitch + run->column) / 2;
	struct st7920 *st = panel->priv;

	if (st->address != run->row * row_words + word) {
		st7920_command(panel, ST7920_GRAPHIC_ADDRESS | run->row);
		st7920_command(panel, ST7920_GRAPHIC_ADDRESS | word);
	}
	parlcd_port_stream(&panel->port, run->data, run->len, st->data_wait);

	word += run->len / 2;
	st->address = word < row_words ? run->row * row_words + word : -1;
}

static void st7920_scroll(struct parlcd_panel *panel)
{
	struct st7920 *st = panel->priv;

	st7920_command(panel, ST7920_SCROLL | panel->origin);
	st->address = -1;
}

static void st7920_switch(struct parlcd_panel *panel)
{
	st7920_command(panel, ST7920_DISPLAY | (panel->shown ? ST7920_DISPLAY_ON : 0));
}

static void st7920_control(struct parlcd_panel *panel)
{
	st7920_choose_set(panel, false);
	st7920_switch(panel);
	st7920_choose_set(panel, true);
}

/*
 * Reach the basic set from anywhere. Three "8-bit" strobes reach 8-bit mode even
 * if the chip held half a byte. On four wires they are a change of width, so the
 * set must change before them.
 */
static void st7920_resync(struct parlcd_panel *panel)
{
	const struct st7920 *st = panel->priv;
	u32 wait_ns = max_t(u32, ST7920_RESYNC_NS, st->command_wait.ns);
	struct parlcd_port *port = &panel->port;
	bool nibbles = port->wires < BITS_PER_BYTE;
	u8 function = st7920_function(panel);
	unsigned int i;

	/* It would miss the first strobe if a fault had just left it busy. */
	parlcd_port_sleep(port, DIV_ROUND_UP(st->slow_wait.ns, 1000));
	if (nibbles) {
		parlcd_port_strobe(port, function, wait_ns);
		parlcd_port_strobe(port, function << port->wires, wait_ns);
	}
	for (i = 0; i < 3; i++)
		parlcd_port_strobe(port, function | ST7920_FUNCTION_8BIT, wait_ns);
	if (nibbles)
		parlcd_port_strobe(port, function, wait_ns);
	st7920_choose_set(panel, false);
}

static void st7920_stop(struct parlcd_panel *panel)
{
	st7920_resync(panel);
	st7920_switch(panel);
}

static void st7920_check_presence(struct parlcd_panel *panel)
{
	st7920_command(panel, ST7920_TEXT_ADDRESS | ST7920_TEST_ADDRESS);
	/* For a chip that has only just turned up, and to disturb lines that hold their charge. */
	st7920_choose_set(panel, false);
	parlcd_expect_status(panel, U8_MAX, ST7920_TEST_ADDRESS);
}

static void st7920_setup(struct parlcd_panel *panel, bool cold)
{
	const struct st7920 *st = panel->priv;

	if (!cold)
		st7920_resync(panel);
	if (panel->port.polled)
		st7920_check_presence(panel);

	/* The text layer cannot be switched off. */
	parlcd_port_command(&panel->port, ST7920_CLEAR_TEXT, st->slow_wait);
	st7920_command(panel, ST7920_ENTRY | ST7920_ENTRY_FORWARD);
	st7920_switch(panel);

	/* Twice, as only the extended set has the graphic bit. */
	st7920_choose_set(panel, true);
	st7920_choose_set(panel, true);
	st7920_command(panel, ST7920_ALLOW_SCROLL);
	st7920_scroll(panel);
}

static void st7920_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, ST7920_WIDTH, PARLCD_REQUIRED);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, 2 * ST7920_HEIGHT,
				     PARLCD_REQUIRED);
	bool folded = width == ST7920_WIDTH / 2 && height == 2 * ST7920_HEIGHT;
	struct st7920 *st = panel->priv;

	if (height > ST7920_HEIGHT && !folded)
		parlcd_node_refuse(node, "height", "%u to %u, or %u with a width of %u",
				   PARLCD_MIN_SIZE, ST7920_HEIGHT, 2 * ST7920_HEIGHT,
				   ST7920_WIDTH / 2);

	st->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns", ST7920_WAIT(ST7920_WAIT_NS));
	st->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns",
					    ST7920_WAIT(ST7920_WAIT_NS));
	st->slow_wait = parlcd_node_wait(node, "parlcd,slow-wait-ns", ST7920_WAIT(ST7920_CLEAR_NS));

	panel->layout = (struct parlcd_layout) {
		.format = PARLCD_MONO_MSB,
		.order = PARLCD_ROWS,
		.width = width,
		.height = height,
		.pitch = 2 * DIV_ROUND_UP(width, ST7920_WORD_DOTS),
		.unit = 2,
		.panes = folded ? 2 : 1,
		.ram_rows = ST7920_RAM_ROWS,
		.wraps = true,
		.kept_rows = ST7920_RAM_ROWS,
	};
	panel->costs.byte = ST7920_CYCLE_NS + st->data_wait.ns;
	panel->costs.scroll = ST7920_CYCLE_NS + st->command_wait.ns;
	panel->costs.run = 2 * panel->costs.scroll;
}

/* For a supply of 2.7 V, at which it is slowest. */
static const struct parlcd_timing st7920_timing = {
	.setup = 10, .pulse = 320, .hold = 20, .recovery = 160,
	.cycle = ST7920_CYCLE_NS, .access = 260, .release = 100,
};

static const struct parlcd_variant st7920_variants[] = {
	{ .name = "st7920", .timing = &st7920_timing, .reset_ms = 1, .wake_ms = 40 },
	{ }
};

const struct parlcd_controller parlcd_st7920 = {
	.interface = {
		.protocol = PARLCD_6800,
		.command_rs = false,
		.nibbles = true,
		.has_status = true,
	},
	.variants = st7920_variants,
	.priv_size = sizeof(struct st7920),
	.configure = st7920_configure,
	.stop = st7920_stop,
	.setup = st7920_setup,
	.control = st7920_control,
	.write = st7920_write,
	.scroll = st7920_scroll,
};
