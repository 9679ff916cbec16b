/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller: one command set, which knows no pin and no framebuffer.
 */
#ifndef _PARLCD_CONTROLLER_H
#define _PARLCD_CONTROLLER_H

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include <parlcd/bus.h>
#include <parlcd/list.h>
#include <parlcd/node.h>

/* fbdev's drawing helpers need 8x8 pixels. */
#define PARLCD_MIN_SIZE		8

#define PARLCD_PAGE_ROWS	8
#define PARLCD_CELL_SIZE	8
#define PARLCD_CGRAM_SLOTS	8

/**
 * enum parlcd_format - what the bytes of a row hold
 * @PARLCD_MONO_LSB: eight dots, the leftmost in bit 0
 * @PARLCD_MONO_MSB: eight dots, the leftmost in bit 7
 * @PARLCD_MONO_MSB6: six dots, the leftmost in bit 5
 * @PARLCD_GREY4: two dots of 16 greys, the left one in the high nibble
 * @PARLCD_RGB444: half a pixel: 0000RRRR, then GGGGBBBB
 * @PARLCD_BGR444: the same with red and blue exchanged
 * @PARLCD_RGB565: half a pixel: RRRRRGGG, then GGGBBBBB
 * @PARLCD_RGB888: a third of a pixel: red, then green, then blue
 * @PARLCD_CHARACTERS: a character code; the first few select CGRAM slots
 */
enum parlcd_format {
	PARLCD_MONO_LSB,
	PARLCD_MONO_MSB,
	PARLCD_MONO_MSB6,
	PARLCD_GREY4,
	PARLCD_RGB444,
	PARLCD_BGR444,
	PARLCD_RGB565,
	PARLCD_RGB888,
	PARLCD_CHARACTERS,
};

/**
 * enum parlcd_order - how the address pointer moves through RAM
 * @PARLCD_LINEAR: along a row, and on into the next
 * @PARLCD_ROWS: along one row only
 * @PARLCD_PAGES: along eight rows of @PARLCD_MONO_LSB at once, a column to a
 *	byte, the top row in bit 0
 */
enum parlcd_order {
	PARLCD_LINEAR,
	PARLCD_ROWS,
	PARLCD_PAGES,
};

/**
 * struct parlcd_layout - how RAM makes the picture
 * @format: of the bytes
 * @order: of the addresses
 * @width: of the panel, in dots or characters
 * @height: likewise
 * @pitch: bytes in a row
 * @unit: bytes that are addressed and written together, such as a pixel's; 1 if left 0
 * @span: no run crosses a multiple of this many columns; 0 for no such limit
 * @panes: equal bands of the panel, each scanned from its own RAM at one origin
 * @ram_rows: rows that a pane can address
 * @wraps: the scan goes on from the last of those to the first
 * @kept_rows: how many consecutive rows are sure not to overwrite each other;
 *	at least a pane's height, and a divisor of @ram_rows if that @wraps
 */
struct parlcd_layout {
	enum parlcd_format format;
	enum parlcd_order order;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	unsigned int unit;
	unsigned int span;
	unsigned int panes;
	unsigned int ram_rows;
	bool wraps;
	unsigned int kept_rows;
};

static inline unsigned int parlcd_pane_height(const struct parlcd_layout *layout)
{
	return layout->height / layout->panes;
}

/* The RAM row that row @y of a pane shows at @origin. */
static inline unsigned int parlcd_ram_row(const struct parlcd_layout *layout, unsigned int origin,
					  unsigned int y)
{
	return origin + y < layout->ram_rows ? origin + y : origin + y - layout->ram_rows;
}

/* Pages of RAM, all of which the scan goes round. */
static inline struct parlcd_layout parlcd_paged_layout(unsigned int width, unsigned int height,
						       unsigned int ram_rows)
{
	return (struct parlcd_layout) {
		.format = PARLCD_MONO_LSB,
		.order = PARLCD_PAGES,
		.width = width,
		.height = height,
		.pitch = DIV_ROUND_UP(width, BITS_PER_BYTE),
		.panes = 1,
		.ram_rows = ram_rows,
		.wraps = true,
		.kept_rows = ram_rows,
	};
}

/* Rows of pixels of @unit bytes each, all of which the scan goes round. */
static inline struct parlcd_layout parlcd_linear_layout(enum parlcd_format format,
							unsigned int width, unsigned int height,
							unsigned int unit, unsigned int ram_rows)
{
	return (struct parlcd_layout) {
		.format = format,
		.order = PARLCD_LINEAR,
		.width = width,
		.height = height,
		.pitch = unit * width,
		.unit = unit,
		.panes = 1,
		.ram_rows = ram_rows,
		.wraps = true,
		.kept_rows = ram_rows,
	};
}

/**
 * struct parlcd_costs - bus time in nanoseconds, for the planner
 * @byte: of each byte of a run
 * @run: of addressing and ending a run
 * @scroll: of moving the origin
 */
struct parlcd_costs {
	u32 byte;
	u32 run;
	u32 scroll;
};

/**
 * struct parlcd_run - bytes for consecutive addresses
 * @pane: which band's RAM
 * @row: the RAM row, or page, of the first byte
 * @column: its place in that row
 * @data: the bytes
 * @len: their number
 */
struct parlcd_run {
	unsigned int pane;
	unsigned int row;
	unsigned int column;
	const u8 *data;
	size_t len;
};

/**
 * struct parlcd_cursor - what a character controller adds to its cells
 * @x: the cursor's column
 * @y: its row
 * @underline: show it as a line
 * @blink: show it as a blinking block
 * @dark: show nothing at all, not even the cells
 */
struct parlcd_cursor {
	u8 x;
	u8 y;
	bool underline;
	bool blink;
	bool dark;
};

/**
 * struct parlcd_panel - the dots of one display, and the chips behind them
 * @controller: the command set
 * @variant: which of its chips this is
 * @port: claimed by whoever calls an operation, except for configure()
 * @layout: set by configure()
 * @costs: set by configure()
 * @max_contrast: set by configure(); 0 if only a voltage sets the contrast
 * @safe_contrast: set by configure() if the highest values could harm the panel
 * @contrast: the wanted value; configure() sets the default
 * @max_brightness: set by configure() if the chip dims a backlight
 * @brightness: the wanted value
 * @firmware: the node's start-up list from a file
 * @sequence: and the one in the node itself
 * @origin: the RAM row wanted at the top of each pane
 * @shown: whether the display is wanted on
 * @cursor: the wanted cursor
 * @priv: the controller's own state, zeroed
 */
struct parlcd_panel {
	const struct parlcd_controller *controller;
	const struct parlcd_variant *variant;
	struct parlcd_port port;
	struct parlcd_layout layout;
	struct parlcd_costs costs;
	unsigned int max_contrast;
	unsigned int safe_contrast;
	unsigned int contrast;
	unsigned int max_brightness;
	unsigned int brightness;
	struct parlcd_list firmware;
	struct parlcd_list sequence;
	unsigned int origin;
	bool shown;
	struct parlcd_cursor cursor;
	void *priv;
};

/**
 * struct parlcd_variant - one chip that speaks a command set
 * @name: for the table of modules; NULL ends a list
 * @timing: of its bus
 * @reset_ms: the length of a reset pulse
 * @wake_ms: the wait after power or reset
 * @data: whatever else differs between the chips; for the controller alone to read
 */
struct parlcd_variant {
	const char *name;
	const struct parlcd_timing *timing;
	unsigned int reset_ms;
	unsigned int wake_ms;
	const void *data;
};

/**
 * struct parlcd_controller - a command set
 * @interface: its bus
 * @variants: its chips
 * @priv_size: of &parlcd_panel.priv
 * @list_operands: how many each command of a list must have; 0 for any number
 * @configure: read the node and describe the panel, with no traffic
 * @stop: from any state, switch the display off and then its supply; the panel's
 *	shown is false by then
 * @setup: from any state, write every register. When cold it follows @stop and
 *	brings the supply up; otherwise it must not disturb a good picture.
 * @control: apply the panel's contrast, brightness, shown and cursor
 * @write: write a run to RAM
 * @scroll: apply the panel's origin; optional
 * @define: set the rows of a CGRAM slot, counting on through the panes; character
 *	controllers only
 * @listed: send one command of a start-up list, or leave it out; only if it takes lists
 */
struct parlcd_controller {
	struct parlcd_interface interface;
	const struct parlcd_variant *variants;
	size_t priv_size;
	unsigned int list_operands;

	void (*configure)(struct parlcd_panel *panel, struct parlcd_node *node);
	void (*stop)(struct parlcd_panel *panel);
	void (*setup)(struct parlcd_panel *panel, bool cold);
	void (*control)(struct parlcd_panel *panel);
	void (*write)(struct parlcd_panel *panel, const struct parlcd_run *run);
	void (*scroll)(struct parlcd_panel *panel);
	void (*define)(struct parlcd_panel *panel, unsigned int slot, const u8 *rows);
	void (*listed)(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len);
};

extern const struct parlcd_controller parlcd_dcs;
extern const struct parlcd_controller parlcd_hd44780;
extern const struct parlcd_controller parlcd_hm17cm4096;
extern const struct parlcd_controller parlcd_ili932x;
extern const struct parlcd_controller parlcd_ks0108;
extern const struct parlcd_controller parlcd_lc7981;
extern const struct parlcd_controller parlcd_s6b0721;
extern const struct parlcd_controller parlcd_sed1335;
extern const struct parlcd_controller parlcd_sed1520;
extern const struct parlcd_controller parlcd_ssd1306;
extern const struct parlcd_controller parlcd_ssd1322;
extern const struct parlcd_controller parlcd_ssd1963;
extern const struct parlcd_controller parlcd_st7920;
extern const struct parlcd_controller parlcd_t6963c;
extern const struct parlcd_controller parlcd_ws0010;

/*
 * Write @run on a chip whose window starts where its address does. Each further row
 * would return to that column, so the rest gets a second window from the left edge.
 */
static inline void parlcd_write_windows(struct parlcd_panel *panel, const struct parlcd_run *run,
					void (*write)(struct parlcd_panel *panel,
						      const struct parlcd_run *window))
{
	struct parlcd_run head = *run, rest = { .pane = run->pane, .row = run->row + 1 };

	if (run->column)
		head.len = min_t(size_t, run->len, panel->layout.pitch - run->column);
	rest.data = run->data + head.len;
	rest.len = run->len - head.len;

	write(panel, &head);
	if (rest.len)
		write(panel, &rest);
}

/*
 * Send chip @index the @command for a RAM page, unless @pages, which has the last one
 * for each chip, says that it is there. The other chips are likely to need the same
 * RAM page, so they are told too if that is free.
 */
static inline void parlcd_choose_ram_page(struct parlcd_port *port, u8 *pages, unsigned int index,
					  u8 command, struct parlcd_wait wait)
{
	unsigned long chips;

	if (pages[index] == command)
		return;

	chips = parlcd_port_group(port, index);
	parlcd_port_target(port, chips);
	parlcd_port_command(port, command, wait);
	for_each_set_bit(index, &chips, port->chips)
		pages[index] = command;
}

/* What a byte of RAM data costs on a chip that is never busy. */
static inline u32 parlcd_byte_ns(const struct parlcd_panel *panel)
{
	return panel->variant->timing->cycle / (panel->port.wires > BITS_PER_BYTE ? 2 : 1);
}

/**
 * parlcd_node_wait() - read a wait that the node may override
 * @node: the display's node
 * @name: the property
 * @usual: the default time, and the status bits that end the wait
 *
 * Return: @usual with the node's time.
 */
static inline struct parlcd_wait parlcd_node_wait(struct parlcd_node *node, const char *name,
						  struct parlcd_wait usual)
{
	usual.ns = parlcd_node_u32(node, name, 0, PARLCD_MAX_WAIT_NS, usual.ns);
	return usual;
}

/**
 * parlcd_expect_status() - check that all of a display's chips are there
 * @panel: the display
 * @mask: status bits that the last commands have decided
 * @value: what they must be
 *
 * Undriven lines can read as "ready", so the busy flag proves nothing. Without
 * busy polling nothing may be read, and this does nothing.
 */
static inline void parlcd_expect_status(struct parlcd_panel *panel, u8 mask, u8 value)
{
	struct parlcd_port *port = &panel->port;
	unsigned int i;

	for (i = 0; port->polled && i < port->chips; i++) {
		parlcd_port_target(port, BIT(i));
		if ((parlcd_port_read_status(port) & mask) != value)
			parlcd_port_fail(port, -ENXIO);
	}
}

#endif
