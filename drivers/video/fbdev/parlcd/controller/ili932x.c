// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ilitek ILI9320, ILI9325 and ILI9328: TFT controllers with 16-bit registers.
 *
 * The window is always the panel's whole width, and a run only moves the address
 * within it. That is fewer writes, and never less than the chip's least window.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

#define ILI_OSCILLATOR		0x00
#define ILI_OUTPUT		0x01
#define  ILI_OUTPUT_MIRROR_X	BIT(8)
#define ILI_WAVEFORM		0x02
#define ILI_ENTRY		0x03
#define  ILI_ENTRY_COUNT_UP	(BIT(4) | BIT(5))
#define  ILI_ENTRY_BGR		BIT(12)
#define ILI_DISPLAY		0x07
#define ILI_PORCHES		0x08
#define ILI_POWER_1		0x10
#define ILI_POWER_2		0x11
#define ILI_POWER_3		0x12
#define ILI_POWER_4		0x13
#define ILI_X			0x20
#define ILI_Y			0x21
#define ILI_PIXELS		0x22
#define ILI_VCOM		0x29
#define ILI_FRAME_RATE		0x2b
#define ILI_FIRST_X		0x50
#define ILI_LAST_X		0x51
#define ILI_FIRST_Y		0x52
#define ILI_LAST_Y		0x53
#define ILI_GATE_SCAN		0x60
#define ILI_BASE_IMAGE		0x61
#define  ILI_BASE_INVERT	BIT(0)
#define  ILI_BASE_SCROLL	BIT(1)
#define ILI_SCROLL_LINE		0x6a
#define ILI_PANEL_1		0x90
#define ILI_PANEL_3		0x93
#define ILI_PANEL_4		0x95
#define ILI_RAM_TIMING		0xe5

#define ILI_COLUMNS		240
#define ILI_ROWS		320
#define ILI_PIXEL_BYTES		2
#define ILI_RESYNC_BYTES	4

struct ili_variant {
	struct parlcd_list start;	/* follows a stop, and brings the supplies up in steps */
	u16 display_on;
};

struct ili {
	unsigned int column_offset, row_offset;
	bool swap_colours;
	/* Lists step the supplies up from nothing. A refresh sends only the last values. */
	bool cold;
	u16 power[ILI_POWER_4 - ILI_POWER_1 + 1];
};

static void ili_set(struct parlcd_panel *panel, u8 index, u16 value)
{
	parlcd_port_word(&panel->port, true, index);
	parlcd_port_word(&panel->port, false, value);
}

/* What the driver sets itself is left out of a list, as it would make a refresh flicker. */
static void ili_listed(struct parlcd_panel *panel, u8 index, const u8 *value, size_t len)
{
	struct ili *ili = panel->priv;
	u16 word = value[0] << 8 | value[1];

	switch (index) {
	case ILI_ENTRY:
	case ILI_DISPLAY:
	case ILI_X ... ILI_PIXELS:
	case ILI_FIRST_X ... ILI_LAST_Y:
	case ILI_BASE_IMAGE:
	case ILI_SCROLL_LINE:
		break;
	case ILI_POWER_1 ... ILI_POWER_4:
		ili->power[index - ILI_POWER_1] = word;
		if (ili->cold)
			ili_set(panel, index, word);
		break;
	default:
		ili_set(panel, index, word);
	}
}

static void ili_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	const struct ili *ili = panel->priv;

	ili_set(panel, ILI_X, ili->column_offset + run->column / ILI_PIXEL_BYTES);
	ili_set(panel, ILI_Y, run->row);
	parlcd_port_word(&panel->port, true, ILI_PIXELS);
	parlcd_port_stream(&panel->port, run->data, run->len, PARLCD_NO_WAIT);
}

/* Only the whole of RAM can scroll. */
static void ili_scroll(struct parlcd_panel *panel)
{
	const struct ili *ili = panel->priv;

	ili_set(panel, ILI_SCROLL_LINE, (panel->origin + ILI_ROWS - ili->row_offset) % ILI_ROWS);
}

static void ili_control(struct parlcd_panel *panel)
{
	const struct ili_variant *variant = panel->variant->data;

	ili_set(panel, ILI_DISPLAY, panel->shown ? variant->display_on : 0);
}

/* On eight wires, the chip may be half-way through a word. */
static void ili_resync(struct parlcd_panel *panel)
{
	unsigned int i;

	for (i = 0; i < ILI_RESYNC_BYTES; i++)
		parlcd_port_command(&panel->port, 0, PARLCD_NO_WAIT);
}

static void ili_setup(struct parlcd_panel *panel, bool cold)
{
	const struct ili_variant *variant = panel->variant->data;
	struct ili *ili = panel->priv;
	unsigned int i;

	ili->cold = cold;
	ili_resync(panel);
	ili_set(panel, ILI_OUTPUT, ILI_OUTPUT_MIRROR_X);
	parlcd_list_run(panel, &variant->start, cold);
	parlcd_list_run_own(panel, NULL, cold);
	for (i = 0; i < ARRAY_SIZE(ili->power) && !cold; i++)
		ili_set(panel, ILI_POWER_1 + i, ili->power[i]);

	ili_set(panel, ILI_ENTRY, ILI_ENTRY_COUNT_UP | (ili->swap_colours ? 0 : ILI_ENTRY_BGR));
	ili_set(panel, ILI_FIRST_X, ili->column_offset);
	ili_set(panel, ILI_LAST_X, ili->column_offset + panel->layout.width - 1);
	ili_set(panel, ILI_FIRST_Y, 0);
	ili_set(panel, ILI_LAST_Y, ILI_ROWS - 1);
	ili_set(panel, ILI_BASE_IMAGE, ILI_BASE_INVERT | ILI_BASE_SCROLL);
	ili_scroll(panel);
	ili_control(panel);
}

static void ili_stop(struct parlcd_panel *panel)
{
	unsigned int index;

	ili_resync(panel);
	ili_control(panel);
	for (index = ILI_POWER_1; index <= ILI_POWER_4; index++)
		ili_set(panel, index, 0);
}

static void ili_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 width = parlcd_node_u32(node, "width", PARLCD_MIN_SIZE, ILI_COLUMNS, ILI_COLUMNS);
	u32 height = parlcd_node_u32(node, "height", PARLCD_MIN_SIZE, ILI_ROWS, ILI_ROWS);
	u32 word_ns = sizeof(u16) * parlcd_byte_ns(panel);
	struct ili *ili = panel->priv;

	ili->column_offset = parlcd_node_u32(node, "parlcd,column-offset", 0, ILI_COLUMNS - width,
					     0);
	ili->row_offset = parlcd_node_u32(node, "parlcd,row-offset", 0, ILI_ROWS - height, 0);
	ili->swap_colours = parlcd_node_flag(node, "parlcd,bgr");

	panel->layout = parlcd_linear_layout(PARLCD_RGB565, width, height, ILI_PIXEL_BYTES,
					     ILI_ROWS);
	panel->costs = (struct parlcd_costs) {
		.byte = parlcd_byte_ns(panel),
		.run = 5 * word_ns,
		.scroll = 2 * word_ns,
	};
}

/* The values in these rows are those that the MCUFRIEND_kbv library sends. */
static const struct ili_variant ili9325 = {
	.start = PARLCD_LIST(PARLCD_SET(ILI_RAM_TIMING, 0x78, 0xf0),
			     PARLCD_SET(ILI_WAVEFORM, 0x02, 0x00),
			     PARLCD_SET(ILI_PORCHES, 0x02, 0x07),
			     PARLCD_SET(ILI_POWER_2, 0x00, 0x07),
			     PARLCD_WAIT_MS(200),
			     PARLCD_SET(ILI_POWER_1, 0x16, 0x90),
			     PARLCD_SET(ILI_POWER_2, 0x02, 0x27),
			     PARLCD_WAIT_MS(50),
			     PARLCD_SET(ILI_POWER_3, 0x00, 0x0d),
			     PARLCD_WAIT_MS(50),
			     PARLCD_SET(ILI_POWER_4, 0x12, 0x00),
			     PARLCD_SET(ILI_VCOM, 0x00, 0x0a),
			     PARLCD_SET(ILI_FRAME_RATE, 0x00, 0x0d),
			     PARLCD_WAIT_MS(50),
			     PARLCD_SET(ILI_GATE_SCAN, 0xa7, 0x00),
			     PARLCD_SET(ILI_PANEL_1, 0x00, 0x10)),
	.display_on = 0x0133,
};

static const struct ili_variant ili9320 = {
	.start = PARLCD_LIST(PARLCD_SET(ILI_RAM_TIMING, 0x80, 0x00),
			     PARLCD_SET(ILI_OSCILLATOR, 0x00, 0x01),
			     PARLCD_SET(ILI_WAVEFORM, 0x07, 0x00),
			     PARLCD_SET(ILI_PORCHES, 0x02, 0x02),
			     PARLCD_WAIT_MS(50),
			     PARLCD_SET(ILI_POWER_1, 0x17, 0xb0),
			     PARLCD_SET(ILI_POWER_2, 0x00, 0x07),
			     PARLCD_WAIT_MS(10),
			     PARLCD_SET(ILI_POWER_3, 0x01, 0x3a),
			     PARLCD_WAIT_MS(10),
			     PARLCD_SET(ILI_POWER_4, 0x1a, 0x00),
			     PARLCD_SET(ILI_VCOM, 0x00, 0x0c),
			     PARLCD_WAIT_MS(10),
			     PARLCD_SET(ILI_GATE_SCAN, 0x27, 0x00),
			     PARLCD_SET(ILI_PANEL_1, 0x00, 0x10),
			     PARLCD_SET(ILI_PANEL_3, 0x00, 0x03),
			     PARLCD_SET(ILI_PANEL_4, 0x01, 0x10)),
	.display_on = 0x0173,
};

static const struct parlcd_timing ili_timing = {
	.setup = 10, .pulse = 50, .hold = 15, .recovery = 50, .cycle = 100,
};

static const struct parlcd_variant ili_variants[] = {
	{
		.name = "ili9325", .timing = &ili_timing, .reset_ms = 1, .wake_ms = 50,
		.data = &ili9325,
	},
	{
		.name = "ili9320", .timing = &ili_timing, .reset_ms = 1, .wake_ms = 50,
		.data = &ili9320,
	},
	{ }
};

const struct parlcd_controller parlcd_ili932x = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
		.wide = true,
	},
	.variants = ili_variants,
	.priv_size = sizeof(struct ili),
	.list_operands = sizeof(u16),
	.configure = ili_configure,
	.stop = ili_stop,
	.setup = ili_setup,
	.control = ili_control,
	.write = ili_write,
	.scroll = ili_scroll,
	.listed = ili_listed,
};
