// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hitachi HD44780 and its relatives, on four or eight wires, and the Winstar
 * WS0010 in its text mode. A wide module with four rows is two chips, one a pane.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/controller.h>
#include <parlcd/text.h>

#define HD44780_HOME		0x02
#define HD44780_ENTRY		0x04
#define  HD44780_ENTRY_FORWARD	BIT(1)
#define HD44780_DISPLAY		0x08
#define  HD44780_DISPLAY_BLINK	BIT(0)
#define  HD44780_DISPLAY_CURSOR	BIT(1)
#define  HD44780_DISPLAY_ON	BIT(2)
#define HD44780_FUNCTION	0x20
#define  HD44780_FUNCTION_LINES	BIT(3)
#define  HD44780_FUNCTION_8BIT	BIT(4)
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

#define WS0010_SYNC		0x00
#define WS0010_MODE		0x13	/* text, unless bit 3 asks for graphics */
#define  WS0010_MODE_POWER	BIT(2)
#define  WS0010_FUNCTION_RUSSIAN BIT(1)

#define HD44780_STATUS_BUSY	BIT(7)

#define HD44780_SECOND_LINE	0x40
#define HD44780_TEST_ADDRESS	0x45	/* valid with one line or two */
#define HD44780_LINE_CELLS	40
#define HD44780_MAX_ROWS	4
#define HD44780_ALL_CHIPS	ULONG_MAX
#define HD44780_CYCLE_NS	1200

/* The datasheet's times hold at 270 kHz; these are for the slowest clock, 190 kHz. */
#define HD44780_WAIT(ns)	((struct parlcd_wait){ ns, HD44780_STATUS_BUSY, 0 })
#define HD44780_COMMAND_NS	56000
#define HD44780_DATA_NS		62000
#define HD44780_HOME_NS		2200000
#define HD44780_FIRST_RESYNC_NS	5000000
#define HD44780_RESYNC_NS	100000
#define HD44780_SYNC_STROBES	3

#define WS0010_HOME_NS		6200000
#define WS0010_SYNC_STROBES	5

/* The commands that would change nothing in a chip now; 0 if unknown. */
struct hd44780_registers {
	u8 address, display;
};

struct hd44780 {
	struct parlcd_wait data_wait, command_wait, slow_wait;
	u8 function;
	struct hd44780_registers chips[PARLCD_MAX_ENABLES];
};

static void hd44780_command(struct parlcd_panel *panel, u8 command)
{
	const struct hd44780 *hd = panel->priv;

	parlcd_port_command(&panel->port, command, hd->command_wait);
}

static void hd44780_update(struct parlcd_panel *panel, u8 *state, u8 command)
{
	if (*state != command)
		hd44780_command(panel, command);
	*state = command;
}

static struct hd44780_registers *hd44780_target(struct parlcd_panel *panel, unsigned int pane)
{
	struct hd44780 *hd = panel->priv;

	parlcd_port_target(&panel->port, BIT(pane));
	return &hd->chips[pane];
}

/*
 * The third and fourth rows continue the first and second. The right half of a
 * split row is the second line.
 */
static void hd44780_move(struct parlcd_panel *panel, struct hd44780_registers *registers,
			 unsigned int x, unsigned int y)
{
	const struct parlcd_layout *layout = &panel->layout;
	u8 address = layout->span ? x / layout->span * HD44780_SECOND_LINE + x % layout->span :
				    y % 2 * HD44780_SECOND_LINE + y / 2 * layout->width + x;

	hd44780_update(panel, &registers->address, HD44780_DDRAM | address);
}

static void hd44780_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	struct hd44780_registers *registers = hd44780_target(panel, run->pane);
	const struct hd44780 *hd = panel->priv;

	hd44780_move(panel, registers, run->column, run->row);
	parlcd_port_stream(&panel->port, run->data, run->len, hd->data_wait);
	registers->address += run->len;
}

static void hd44780_define(struct parlcd_panel *panel, unsigned int slot, const u8 *rows)
{
	const struct hd44780 *hd = panel->priv;

	hd44780_target(panel, slot / PARLCD_CGRAM_SLOTS)->address = 0;
	hd44780_command(panel, HD44780_CGRAM | slot % PARLCD_CGRAM_SLOTS * PARLCD_CELL_SIZE);
	parlcd_port_stream(&panel->port, rows, PARLCD_CELL_SIZE, hd->data_wait);
}

/* Only the chip under the cursor may show one. */
static void hd44780_control(struct parlcd_panel *panel)
{
	unsigned int pane, height = parlcd_pane_height(&panel->layout);
	const struct parlcd_cursor *cursor = &panel->cursor;
	u8 display = HD44780_DISPLAY | (panel->shown && !cursor->dark ? HD44780_DISPLAY_ON : 0);
	u8 look = (cursor->underline ? HD44780_DISPLAY_CURSOR : 0) |
		  (cursor->blink ? HD44780_DISPLAY_BLINK : 0);

	for (pane = 0; pane < panel->layout.panes; pane++) {
		struct hd44780_registers *registers = hd44780_target(panel, pane);
		bool here = look && cursor->y / height == pane;

		if (here)
			hd44780_move(panel, registers, cursor->x, cursor->y % height);
		hd44780_update(panel, &registers->display, display | (here ? look : 0));
	}
}

static u32 hd44780_first_resync_ns(const struct hd44780 *hd)
{
	return max_t(u32, HD44780_FIRST_RESYNC_NS, hd->slow_wait.ns);
}

/* Lone strobes. With @slow, the first may complete a slow command in a chip that held half. */
static void hd44780_strobe(struct parlcd_panel *panel, u8 command, unsigned int count, bool slow)
{
	const struct hd44780 *hd = panel->priv;
	u32 short_ns = max_t(u32, HD44780_RESYNC_NS, hd->command_wait.ns);

	for (; count; count--, slow = false)
		parlcd_port_strobe(&panel->port, command,
				   slow ? hd44780_first_resync_ns(hd) : short_ns);
}

/* Three "8-bit" strobes reach 8-bit mode from anywhere. */
static void hd44780_sync(struct parlcd_panel *panel)
{
	const struct hd44780 *hd = panel->priv;

	hd44780_strobe(panel, hd->function | HD44780_FUNCTION_8BIT, HD44780_SYNC_STROBES, true);
	if (panel->port.wires < BITS_PER_BYTE)
		hd44780_strobe(panel, hd->function, 1, false);
}

/* Bring the chips into step from any state, and apply the display's switches. */
static void hd44780_resync(struct parlcd_panel *panel, void (*sync)(struct parlcd_panel *panel))
{
	struct hd44780 *hd = panel->priv;

	/* A chip would miss the first strobe if a fault had just left it busy. */
	parlcd_port_sleep(&panel->port, DIV_ROUND_UP(hd44780_first_resync_ns(hd), 1000));
	parlcd_port_target(&panel->port, HD44780_ALL_CHIPS);
	sync(panel);
	/* Strobes that were taken as nibbles did not carry the number of lines. */
	hd44780_command(panel, hd->function);

	memset(hd->chips, 0, sizeof(hd->chips));
	hd44780_control(panel);
	parlcd_port_target(&panel->port, HD44780_ALL_CHIPS);
}

static void hd44780_stop(struct parlcd_panel *panel)
{
	hd44780_resync(panel, hd44780_sync);
}

/* Undriven lines can read as "ready", so look for the address counter too. */
static void hd44780_check_presence(struct parlcd_panel *panel, unsigned int pane)
{
	const struct hd44780 *hd = panel->priv;

	hd44780_target(panel, pane);
	hd44780_command(panel, HD44780_DDRAM | HD44780_TEST_ADDRESS);
	/* For a chip that has only just turned up, and to disturb lines that hold their charge. */
	hd44780_command(panel, hd->function);
	if (parlcd_port_read_status(&panel->port) != HD44780_TEST_ADDRESS)
		parlcd_port_fail(&panel->port, -ENXIO);
}

/* For chips that are in step. */
static void hd44780_start(struct parlcd_panel *panel)
{
	struct hd44780 *hd = panel->priv;
	unsigned int pane;

	for (pane = 0; pane < panel->layout.panes; pane++) {
		if (panel->port.polled)
			hd44780_check_presence(panel, pane);
		hd->chips[pane].address = HD44780_DDRAM;
	}

	parlcd_port_target(&panel->port, HD44780_ALL_CHIPS);
	hd44780_command(panel, HD44780_ENTRY | HD44780_ENTRY_FORWARD);
	/* This undoes a display shift. A clear would too, but it would be seen. */
	parlcd_port_command(&panel->port, HD44780_HOME, hd->slow_wait);
}

static void hd44780_setup(struct parlcd_panel *panel, bool cold)
{
	if (!cold)
		hd44780_resync(panel, hd44780_sync);
	hd44780_start(panel);
}

static void hd44780_read_layout(struct parlcd_panel *panel, struct parlcd_node *node)
{
	u32 height = parlcd_node_u32(node, "display-height-chars", 1, HD44780_MAX_ROWS,
				     PARLCD_REQUIRED);
	/* Three rows cannot be shared between two chips. */
	u32 width = parlcd_node_u32(node, "display-width-chars", 1,
				    HD44780_LINE_CELLS / (height == 3 ? 2 : 1), PARLCD_REQUIRED);
	unsigned int chips = DIV_ROUND_UP(width * height, PARLCD_CHIP_CELLS);
	bool split = parlcd_node_flag(node, "parlcd,split-row");

	if (split && (height > 1 || width % 2))
		parlcd_node_refuse(node, "parlcd,split-row",
				   "absent unless the display is one row of even width");
	parlcd_port_expect_chips(&panel->port, node, chips);

	panel->layout = (struct parlcd_layout) {
		.format = PARLCD_CHARACTERS,
		.order = PARLCD_ROWS,
		.width = width,
		.height = height,
		.pitch = width,
		.span = split ? width / 2 : 0,
		.panes = chips,
		.ram_rows = height / chips,
		.kept_rows = height / chips,
	};
}

static void hd44780_read_node(struct parlcd_panel *panel, struct parlcd_node *node, u32 home_ns)
{
	struct hd44780 *hd = panel->priv;

	hd44780_read_layout(panel, node);
	hd->function = HD44780_FUNCTION;
	if (panel->layout.height > 1 || panel->layout.span)
		hd->function |= HD44780_FUNCTION_LINES;
	if (panel->port.wires == BITS_PER_BYTE)
		hd->function |= HD44780_FUNCTION_8BIT;

	hd->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns",
					 HD44780_WAIT(HD44780_DATA_NS));
	hd->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns",
					    HD44780_WAIT(HD44780_COMMAND_NS));
	hd->slow_wait = parlcd_node_wait(node, "parlcd,slow-wait-ns", HD44780_WAIT(home_ns));

	panel->costs = (struct parlcd_costs) {
		.byte = HD44780_CYCLE_NS + hd->data_wait.ns,
		.run = HD44780_CYCLE_NS + hd->command_wait.ns,
	};
}

static void hd44780_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	hd44780_read_node(panel, node, HD44780_HOME_NS);
}

/* The WH1602A's cycle, with phases long enough for the original chip. */
static const struct parlcd_timing hd44780_timing = {
	.setup = 60, .pulse = 450, .hold = 20, .recovery = 450,
	.cycle = HD44780_CYCLE_NS, .access = 360, .release = 100,
};

static const struct parlcd_variant hd44780_variants[] = {
	{ .name = "hd44780", .timing = &hd44780_timing, .wake_ms = 40 },
	{ }
};

#define HD44780_INTERFACE {							\
	.protocol = PARLCD_6800,						\
	.chips = PARLCD_BY_ENABLE,						\
	.command_rs = false,							\
	.nibbles = true,							\
	.has_status = true,							\
}

const struct parlcd_controller parlcd_hd44780 = {
	.interface = HD44780_INTERFACE,
	.variants = hd44780_variants,
	.priv_size = sizeof(struct hd44780),
	.configure = hd44780_configure,
	.stop = hd44780_stop,
	.setup = hd44780_setup,
	.control = hd44780_control,
	.write = hd44780_write,
	.define = hd44780_define,
};

/* Five zeros put it in step, and the strobe after them may complete a "home". */
static void ws0010_sync(struct parlcd_panel *panel)
{
	const struct hd44780 *hd = panel->priv;

	hd44780_strobe(panel, WS0010_SYNC, WS0010_SYNC_STROBES, true);
	hd44780_strobe(panel, hd->function,
		       panel->port.wires < BITS_PER_BYTE ? 1 : HD44780_SYNC_STROBES, true);
}

static void ws0010_stop(struct parlcd_panel *panel)
{
	hd44780_resync(panel, ws0010_sync);
	hd44780_command(panel, WS0010_MODE);
}

/* With no reset pin, it keeps whatever mode it was left in. */
static void ws0010_setup(struct parlcd_panel *panel, bool cold)
{
	if (!cold)
		hd44780_resync(panel, ws0010_sync);
	hd44780_command(panel, WS0010_MODE | WS0010_MODE_POWER);
	hd44780_start(panel);
}

/* Of its four fonts, two are laid out as ROMs that we know. */
static void ws0010_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	static const char * const roms[] = {
		[PARLCD_ROM_A00] = "a00",
		[PARLCD_ROM_CYRILLIC] = "cyrillic",
		[PARLCD_ROM_ASCII] = "ascii",
	};
	struct hd44780 *hd = panel->priv;

	hd44780_read_node(panel, node, WS0010_HOME_NS);
	if (parlcd_node_choice(node, "parlcd,rom", roms, ARRAY_SIZE(roms)) == PARLCD_ROM_CYRILLIC)
		hd->function |= WS0010_FUNCTION_RUSSIAN;
}

static const struct parlcd_variant ws0010_variants[] = {
	{ .name = "ws0010", .timing = &hd44780_timing, .wake_ms = 500 },
	{ }
};

const struct parlcd_controller parlcd_ws0010 = {
	.interface = HD44780_INTERFACE,
	.variants = ws0010_variants,
	.priv_size = sizeof(struct hd44780),
	.configure = ws0010_configure,
	.stop = ws0010_stop,
	.setup = ws0010_setup,
	.control = hd44780_control,
	.write = hd44780_write,
	.define = hd44780_define,
};
