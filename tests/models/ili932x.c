// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ilitek ILI9320, ILI9325 and ILI9328. RS low is an index, and RS high a value for
 * that register. Each is one strobe on sixteen wires, and two on eight, high byte first.
 */

#include "chip.h"

enum {
	ILI_OSCILLATOR = 0x00,
	ILI_OUTPUT = 0x01,
	ILI_ENTRY = 0x03,
	ILI_DISPLAY = 0x07,
	ILI_POWER = 0x10,
	ILI_X = 0x20,
	ILI_Y = 0x21,
	ILI_PIXELS = 0x22,
	ILI_FIRST_X = 0x50,
	ILI_LAST_X = 0x51,
	ILI_FIRST_Y = 0x52,
	ILI_LAST_Y = 0x53,
	ILI_GATES = 0x60,
	ILI_IMAGE = 0x61,
	ILI_SCROLL = 0x6a,
	ILI_OTP_KEY = 0xa5,
};

#define ILI_OSCILLATOR_ON	BIT(0)
#define ILI_OUTPUT_INTERLACED	BIT(10)
#define ILI_OUTPUT_SS		BIT(8)
#define ILI_ENTRY_TRI		BIT(15)
#define ILI_ENTRY_BGR		BIT(12)
#define ILI_ENTRY_Y_UP		BIT(5)
#define ILI_ENTRY_X_UP		BIT(4)
#define ILI_ENTRY_DOWN_COLUMNS	BIT(3)
#define ILI_DISPLAY_ON		0x0133	/* BASEE, GON, DTE, D1 and D0 */
#define ILI_DISPLAY_8_COLOURS	BIT(3)
#define ILI_POWER_SOURCES	BIT(12)
#define ILI_POWER_SUPPLY	BIT(7)
#define ILI_POWER_AMPLIFIERS	0x0070
#define ILI_POWER_SLEEP		BIT(1)
#define ILI_POWER_STANDBY	BIT(0)
#define ILI_GATES_GS		BIT(15)
#define ILI_GATES_SCAN_MASK	0x3f3f	/* how many lines, and from which */
#define ILI_GATES_ALL		0x2700
#define ILI_IMAGE_SCROLLS	BIT(1)
#define ILI_IMAGE_REV		BIT(0)
#define ILI_X_MASK		0x00ff
#define ILI_Y_MASK		0x01ff
#define ILI_OTP_KEY_VALUE	0xaa55

#define ILI_COLUMNS		240
#define ILI_LINES		320
#define ILI_LEAST_WIDTH		5
#define ILI_LEAST_HEIGHT	2
#define ILI_SYNC_ZEROS		4
/* The shortest that any library allows the supply. */
#define ILI_SUPPLY_NS		(30 * MODEL_MS)

static bool ili_has_supply(const struct chip *c)
{
	const u16 *regs = c->ili932x.regs;
	u16 power = regs[ILI_POWER];

	if (c->config.variant.manual_oscillator && !(regs[ILI_OSCILLATOR] & ILI_OSCILLATOR_ON))
		return false;
	return power & ILI_POWER_SUPPLY && power & ILI_POWER_AMPLIFIERS &&
	       !(power & (ILI_POWER_SLEEP | ILI_POWER_STANDBY));
}

static bool ili_is_switched_on(const struct chip *c)
{
	return (c->ili932x.regs[ILI_DISPLAY] & ILI_DISPLAY_ON) == ILI_DISPLAY_ON;
}

static unsigned int ili_start(const struct chip *c)
{
	const u16 *regs = c->ili932x.regs;

	return regs[ILI_IMAGE] & ILI_IMAGE_SCROLLS ? regs[ILI_SCROLL] & ILI_Y_MASK : 0;
}

static void ili_check_power(struct chip *c, bool had_supply, bool was_on)
{
	bool supply = ili_has_supply(c), on = ili_is_switched_on(c);

	if (supply && !had_supply)
		c->ili932x.supply_at = c->now;
	if (on && !supply && (had_supply || !was_on))
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "the display is on without its supply");
	else if (on && !was_on)
		chip_require(c, MODEL_BREACH_POWER_WAIT, "wait after starting the supply",
			     c->ili932x.supply_at, ILI_SUPPLY_NS);
	if (had_supply && !supply && !on)
		c->upset = false;
}

static void ili_set_register(struct chip *c, u16 value)
{
	bool had_supply = ili_has_supply(c), was_on = ili_is_switched_on(c);
	struct ili932x_state *ili = &c->ili932x;
	unsigned int start = ili_start(c);

	chip_note_command(c, ili->index);
	chip_note_operand(c, value >> 8);
	chip_note_operand(c, value);
	if (ili->index == ILI_OTP_KEY && value == ILI_OTP_KEY_VALUE)
		chip_breach(c, MODEL_BREACH_COMMAND, "%#x programs the chip for good", ili->index);
	if (ili->index >= sizeof(ili->regs) / sizeof(*ili->regs))
		return;

	if (ili->index == ILI_GATES && value != ili->regs[ILI_GATES])
		c->view_checked = false;
	ili->regs[ili->index] = value;
	if (ili->index == ILI_X)
		ili->x = value & ILI_X_MASK;
	if (ili->index == ILI_Y)
		ili->y = value & ILI_Y_MASK;
	ili->window_checked = false;
	ili_check_power(c, had_supply, was_on);
	chip_scroll(c, start != ili_start(c));
	chip_update(c);
}

static void ili_check_window(struct chip *c)
{
	struct ili932x_state *ili = &c->ili932x;
	unsigned int left = ili->regs[ILI_FIRST_X], right = ili->regs[ILI_LAST_X];
	unsigned int top = ili->regs[ILI_FIRST_Y], bottom = ili->regs[ILI_LAST_Y];

	ili->window_checked = true;
	if (right >= ILI_COLUMNS || bottom >= ILI_LINES)
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "the window ends outside RAM");
	else if (left + ILI_LEAST_WIDTH > right + 1 || top + ILI_LEAST_HEIGHT > bottom + 1)
		chip_breach(c, MODEL_BREACH_COMMAND, "the window is less than %u by %u",
			    ILI_LEAST_WIDTH, ILI_LEAST_HEIGHT);
	else if (ili->x < left || ili->x > right || ili->y < top || ili->y > bottom)
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "%u, %u is outside the window", ili->x,
			    ili->y);
}

/* Step one axis of the address between @ends, and say whether it wrapped. */
static bool ili_step(u16 *position, const u16 *ends, bool up)
{
	bool wraps = *position == ends[up];

	*position = wraps ? ends[!up] : *position + (up ? 1 : -1);
	return wraps;
}

static void ili_advance(struct ili932x_state *ili)
{
	u16 entry = ili->regs[ILI_ENTRY];
	const u16 *across = ili->regs + ILI_FIRST_X, *down = ili->regs + ILI_FIRST_Y;

	if (entry & ILI_ENTRY_DOWN_COLUMNS) {
		if (ili_step(&ili->y, down, entry & ILI_ENTRY_Y_UP))
			ili_step(&ili->x, across, entry & ILI_ENTRY_X_UP);
	} else if (ili_step(&ili->x, across, entry & ILI_ENTRY_X_UP)) {
		ili_step(&ili->y, down, entry & ILI_ENTRY_Y_UP);
	}
}

/* SS and BGR act as a pixel is written, and leave the rest of RAM as it was. */
static void ili_pixel(struct chip *c, u16 rgb)
{
	struct ili932x_state *ili = &c->ili932x;
	unsigned int x = ili->regs[ILI_OUTPUT] & ILI_OUTPUT_SS ? ILI_COLUMNS - 1 - ili->x : ili->x;

	if (!ili->window_checked)
		ili_check_window(c);
	/* TRI wants three bytes a pixel: all that matters is that it shows. */
	if (ili->regs[ILI_ENTRY] & ILI_ENTRY_TRI)
		rgb = chip_random(c);
	if (ili->regs[ILI_ENTRY] & ILI_ENTRY_BGR)
		rgb = chip_swap_colours(rgb);
	if (x < ILI_COLUMNS && ili->y < ILI_LINES)
		chip_store_word(c, ili->y * ILI_COLUMNS + x, rgb, c->config.wires == 16 ? 1 : 2);
	ili_advance(ili);
}

static u32 ili_write_word(struct chip *c, bool rs, u16 word)
{
	struct ili932x_state *ili = &c->ili932x;

	if (rs && ili->index == ILI_PIXELS) {
		ili_pixel(c, word);
	} else if (rs) {
		ili_set_register(c, word);
	} else {
		/* Half of a crashed host's word may come before the first zero of a new one. */
		if (word >> 8 && !ili->zeros)
			chip_breach(c, MODEL_BREACH_COMMAND, "undefined index %#x", word);
		ili->index = word;
	}
	return 0;
}

/* Bytes pair up whatever RS does, until four zeros with RS low start them afresh. */
static u32 ili_write(struct chip *c, bool rs, u8 byte)
{
	struct ili932x_state *ili = &c->ili932x;

	ili->zeros = rs || byte ? 0 : ili->zeros + 1;
	if (!chip_join_pixel(c, byte, 2)) {
		ili->first_rs = rs;
		c->mid_pixel = rs && ili->index == ILI_PIXELS;
	} else {
		if (rs != ili->first_rs && !ili->zeros)
			chip_breach(c, MODEL_BREACH_SEQUENCE, "RS changed in the middle of a word");
		ili_write_word(c, rs, c->pixel);
	}
	if (ili->zeros == ILI_SYNC_ZEROS) {
		ili->zeros = 0;
		chip_drop_pixel(c);
	}
	return 0;
}

static void ili_scramble_window(struct chip *c)
{
	struct ili932x_state *ili = &c->ili932x;

	ili->x = ILI_COLUMNS / 2;
	ili->y = ILI_LINES / 2;
	ili->regs[ILI_FIRST_X] = chip_random(c) % (ILI_COLUMNS / 4);
	ili->regs[ILI_LAST_X] = ili->x + chip_random(c) % (ILI_COLUMNS / 2);
	ili->regs[ILI_FIRST_Y] = chip_random(c) % (ILI_LINES / 4);
	ili->regs[ILI_LAST_Y] = ili->y + chip_random(c) % (ILI_LINES / 2);
	ili->window_checked = false;
}

/* As on the other TFTs, corruption spares the supplies and gamma. */
static void ili_scramble(struct chip *c)
{
	static const u8 scrambled[] = { ILI_OUTPUT, ILI_ENTRY, ILI_DISPLAY, ILI_GATES, ILI_IMAGE };
	struct ili932x_state *ili = &c->ili932x;
	unsigned int i;

	for (i = 0; i < sizeof(scrambled); i++)
		ili->regs[scrambled[i]] = chip_random(c);
	ili->regs[ILI_SCROLL] = chip_random(c) % ILI_LINES;
	ili_scramble_window(c);
	ili->index = ILI_PIXELS;
}

static void ili_reset(struct chip *c)
{
	c->ili932x = (struct ili932x_state) {
		.regs = {
			[ILI_ENTRY] = ILI_ENTRY_Y_UP | ILI_ENTRY_X_UP,
			[ILI_LAST_X] = ILI_COLUMNS - 1,
			[ILI_LAST_Y] = ILI_LINES - 1,
		},
	};
}

static void ili_crash(struct chip *c, enum model_crash state)
{
	struct ili932x_state *ili = &c->ili932x;
	u16 *regs = ili->regs;

	ili_scramble_window(c);
	regs[ILI_OSCILLATOR] = ILI_OSCILLATOR_ON;
	regs[ILI_POWER] = ILI_POWER_SOURCES | ILI_POWER_SUPPLY | ILI_POWER_AMPLIFIERS;
	regs[ILI_DISPLAY] = ILI_DISPLAY_ON;
	regs[ILI_GATES] = ILI_GATES_ALL;
	ili->index = ILI_PIXELS;

	if (state == MODEL_CRASH_HALF_COMMAND && c->config.wires == 8) {
		c->pixel = chip_random(c);
		c->pixel_bytes = 1;
		ili->first_rs = true;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		regs[ILI_OUTPUT] = ILI_OUTPUT_INTERLACED;
		regs[ILI_ENTRY] = ILI_ENTRY_TRI | ILI_ENTRY_DOWN_COLUMNS;
		regs[ILI_DISPLAY] |= ILI_DISPLAY_8_COLOURS;
	} else if (state == MODEL_CRASH_SCROLLED) {
		regs[ILI_IMAGE] = ILI_IMAGE_SCROLLS;
		regs[ILI_SCROLL] = 1 + chip_random(c) % (ILI_LINES - 1);
	}
}

static void ili_describe(struct chip *c)
{
	c->status.powered = ili_has_supply(c);
	c->status.on = c->status.powered && ili_is_switched_on(c) &&
		       c->ili932x.regs[ILI_POWER] & ILI_POWER_SOURCES;
}

/* The lowest word of RAM that row @y of the panel shows. */
static unsigned int ili_row_index(const struct chip *c, unsigned int y)
{
	unsigned int line = c->config.row_offset + y, column = c->config.column_offset;

	if (!!(c->ili932x.regs[ILI_GATES] & ILI_GATES_GS) != c->config.upside_down)
		line = ILI_LINES - 1 - line;
	if (c->config.mirrored)
		column = ILI_COLUMNS - c->config.width - column;
	return (line + ili_start(c)) % ILI_LINES * ILI_COLUMNS + column;
}

static void ili_inspect(struct chip *c)
{
	unsigned int y = 0;

	if (ili_start(c) >= ILI_LINES) {
		chip_breach(c, MODEL_BREACH_SCAN, "start line %u is outside RAM", ili_start(c));
		return;
	}
	while (y < c->config.height &&
	       chip_inspect_words(c, ili_row_index(c, y), c->config.width, y))
		y++;
}

static bool ili_render(const struct chip *c, u16 *dots)
{
	const u16 *regs = c->ili932x.regs;
	u16 inversion = c->config.inverted != !!(regs[ILI_IMAGE] & ILI_IMAGE_REV) ? 0xffff : 0;
	bool mirrored = c->config.mirrored, swapped = c->config.bgr;
	unsigned int width = c->config.width, x, y;

	if ((regs[ILI_GATES] & ILI_GATES_SCAN_MASK) != ILI_GATES_ALL ||
	    regs[ILI_OUTPUT] & ILI_OUTPUT_INTERLACED || regs[ILI_DISPLAY] & ILI_DISPLAY_8_COLOURS ||
	    ili_start(c) >= ILI_LINES)
		return false;

	for (y = 0; y < c->config.height; y++) {
		const u16 *row = chip_words(c, ili_row_index(c, y));

		for (x = 0; x < width; x++) {
			u16 rgb = row[mirrored ? width - 1 - x : x];

			*dots++ = (swapped ? chip_swap_colours(rgb) : rgb) ^ inversion;
		}
	}
	return true;
}

/* The set-up and hold times are unverified. */
const struct chip_ops chip_ili932x = {
	.name = "ILI932x",
	.timing = {
		.pulse = 50,
		.recovery = 50,
		.cycle = 100,
		.address_setup = 10,
		.address_hold = 5,
		.data_setup = 10,
		.data_hold = 15,
		.reset_pulse = 1 * MODEL_MS,
		.after_reset = 50 * MODEL_MS,
		.after_power = 50 * MODEL_MS,
	},
	.dots = MODEL_DOTS_RGB565,
	.ram_columns = ILI_COLUMNS,
	.ram_lines = ILI_LINES,
	.keeps_registers = true,
	.scramble = ili_scramble,
	.reset = ili_reset,
	.crash = ili_crash,
	.write = ili_write,
	.write_word = ili_write_word,
	.describe = ili_describe,
	.inspect = ili_inspect,
	.render = ili_render,
};
