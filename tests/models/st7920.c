// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7920: a layer of text over a layer of graphics, both 256 dots
 * wide. RS high is data. Its basic commands are the HD44780's, but an address
 * counts words of two bytes.
 */

#include "hd44780.h"

#define ST_FUNCTION_EXTENDED	BIT(2)
#define ST_FUNCTION_GRAPHICS	BIT(1)

/* The extended commands, each its highest set bit. */
#define ST_GDRAM_ADDRESS	BIT(7)
#define ST_SCROLL_ADDRESS	BIT(6)
#define ST_UNDEFINED		(BIT(4) | BIT(3))
#define ST_REVERSE		BIT(2)
#define ST_SCROLL_SELECT	BIT(1)
#define ST_SCROLL_SELECT_ON	BIT(0)
#define ST_STANDBY		BIT(0)

#define ST_ROWS			64
#define ST_SCANNED_ROWS		32
#define ST_ROW_WORDS		16
#define ST_ROW_BYTES		(2 * ST_ROW_WORDS)
#define ST_LINE_ROWS		16
#define ST_LINES		(ST_ROWS / ST_LINE_ROWS)

/* DDRAM and CGRAM are of one size, and GDRAM is kept after them. */
enum { ST_DDRAM, ST_CGRAM, ST_GDRAM };
#define ST_TEXT_WORDS		(ST_LINES * ST_ROW_WORDS)
#define ST_TEXT_BYTES		(2 * ST_TEXT_WORDS)
#define ST_GDRAM_START		(ST_GDRAM * ST_TEXT_BYTES)

/* At the slowest clock, 480 kHz. */
#define ST_BYTE_NS		(81 * MODEL_US)
#define ST_CLEAR_NS		(1800 * MODEL_US)

static void st_address(struct st7920_state *st, u8 target, u8 word)
{
	st->target = target;
	st->word = word % (target == ST_GDRAM ? ST_ROW_WORDS : ST_TEXT_WORDS);
	st->mid_word = false;
}

/* In GDRAM the address stays within its row. */
static void st_move(struct st7920_state *st, bool up)
{
	st_address(st, st->target, hd_step(st->word, up, ST_TEXT_WORDS));
}

static void st_set_shift(struct chip *c, unsigned int shift)
{
	chip_scroll(c, shift != c->st7920.shift);
	c->st7920.shift = shift;
}

/* One command changes one of these. The basic set has no graphics bit. */
static void st_function(struct chip *c, u8 command)
{
	bool eight_bits = command & HD_FUNCTION_8_BITS, extended = command & ST_FUNCTION_EXTENDED;
	bool graphics = command & ST_FUNCTION_GRAPHICS;
	struct st7920_state *st = &c->st7920;

	if (eight_bits != st->eight_bits) {
		st->eight_bits = eight_bits;
	} else if (extended != st->extended) {
		st->extended = extended;
	} else if (extended && graphics != st->graphics) {
		st->graphics = graphics;
		c->status.darkenings += c->status.on && !graphics;
		c->view_checked = false;
	}
}

static u32 st_basic(struct chip *c, u8 command)
{
	struct st7920_state *st = &c->st7920;

	if (command & HD_DDRAM_ADDRESS) {
		st_address(st, ST_DDRAM, command);
	} else if (command & HD_CGRAM_ADDRESS) {
		st_address(st, ST_CGRAM, command);
	} else if (command & HD_SHIFT) {
		if (command & HD_SHIFT_DISPLAY)
			st_set_shift(c, hd_step(st->shift, !(command & HD_SHIFT_RIGHT),
						ST_ROW_WORDS));
		else
			st_move(st, command & HD_SHIFT_RIGHT);
	} else if (command & HD_DISPLAY) {
		st->display = command;
		if (!(command & HD_DISPLAY_ON))
			c->upset = false;
	} else if (command & HD_ENTRY) {
		st->entry = command;
	} else if (command) {
		st_address(st, ST_DDRAM, 0);
		st_set_shift(c, 0);
	}
	if (command != HD_CLEAR)
		return ST_BYTE_NS;

	chip_fill(c, ST_TEXT_BYTES, ' ');
	st->entry |= HD_ENTRY_INCREMENT;
	return ST_CLEAR_NS;
}

static void st_extended(struct chip *c, u8 command, bool row_set)
{
	struct st7920_state *st = &c->st7920;

	if (command & ST_GDRAM_ADDRESS) {
		if (!row_set)
			st->row = command - ST_GDRAM_ADDRESS;
		st_address(st, ST_GDRAM, row_set ? command : st->word);
		st->row_set = !row_set;
	} else if (command & ST_SCROLL_ADDRESS) {
		if (!st->scroll_select)
			return;
		chip_scroll(c, command % ST_ROWS != st->scroll);
		st->scroll = command % ST_ROWS;
	} else if (command & ST_UNDEFINED) {
		/* No breach: the first nibble of a resynchronisation can complete one. */
	} else if (command & ST_REVERSE) {
		/* It toggles, so only a reset could undo a fault here. Faults spare it. */
		if (!c->upset)
			st->reversed ^= BIT(command % ST_LINES);
	} else if (command & ST_SCROLL_SELECT) {
		st->scroll_select = command & ST_SCROLL_SELECT_ON;
	} else {
		st->standby = command == ST_STANDBY;
	}
}

static u32 st_command(struct chip *c, u8 command)
{
	struct st7920_state *st = &c->st7920;
	bool row_set = st->row_set;
	u32 busy_ns = ST_BYTE_NS;

	st->row_set = false;
	st->standby = false;
	if (command >= HD_FUNCTION && command < HD_CGRAM_ADDRESS)
		st_function(c, command);
	else if (st->extended)
		st_extended(c, command, row_set);
	else
		busy_ns = st_basic(c, command);
	chip_update(c);
	return busy_ns;
}

/* The byte that the address is at, which then moves on; negative outside RAM. */
static int st_next_index(struct chip *c)
{
	struct st7920_state *st = &c->st7920;
	int index = st->target * ST_TEXT_BYTES + 2 * st->word + st->mid_word;

	if (st->row_set)
		chip_breach(c, MODEL_BREACH_SEQUENCE, "a GDRAM row was set without its word");
	st->row_set = false;

	if (st->mid_word)
		st_move(st, st->entry & HD_ENTRY_INCREMENT);
	else
		st->mid_word = true;

	if (st->target != ST_GDRAM)
		return index;
	if (st->row < ST_ROWS)
		return index + st->row * ST_ROW_BYTES;
	chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "row %u is outside GDRAM", st->row);
	return -1;
}

/* Half a word of graphics is lost. */
static void st_data(struct chip *c, u8 byte)
{
	struct st7920_state *st = &c->st7920;
	int index = st_next_index(c);

	if (index < 0)
		return;
	if (st->target == ST_GDRAM && st->mid_word) {
		st->first_byte = byte;
		return;
	}
	if (st->target == ST_GDRAM)
		chip_store(c, index - 1, st->first_byte);
	chip_store(c, index, byte);
	if (st->target == ST_DDRAM && !st->mid_word && st->entry & HD_ENTRY_SHIFT)
		st_set_shift(c, hd_step(st->shift, st->entry & HD_ENTRY_INCREMENT, ST_ROW_WORDS));
}

static u32 st_write(struct chip *c, bool rs, u8 byte)
{
	if (!chip_join_nibbles(c, c->st7920.eight_bits, &byte))
		return 0;
	if (!rs)
		return st_command(c, byte);
	st_data(c, byte);
	return ST_BYTE_NS;
}

/* A read of RAM gives what the one before fetched, so the first is a dummy. */
static u8 st_read(struct chip *c, bool rs)
{
	struct st7920_state *st = &c->st7920;
	u8 byte;

	if (!c->mid_byte && rs) {
		int index = st_next_index(c);

		chip_require_idle(c);
		c->latch = st->output;
		st->output = index < 0 ? 0xff : c->ram[index];
	} else if (!c->mid_byte) {
		c->latch = (chip_busy_flag(c) ? HD_STATUS_BUSY : 0) | st->word;
	}

	byte = chip_split_latch(c, st->eight_bits);
	if (rs && !c->mid_byte)
		chip_start_busy(c, ST_BYTE_NS);
	return byte;
}

static void st_scramble(struct chip *c)
{
	struct st7920_state *st = &c->st7920;

	st->eight_bits = chip_random(c) & 1;
	st->extended = chip_random(c) & 1;
	st->graphics = chip_random(c) & 1;
	st->scroll_select = chip_random(c) & 1;
	st->entry = chip_random(c) % HD_ENTRY;
	st->display = chip_random(c) % HD_DISPLAY;
	st->shift = chip_random(c) % ST_ROW_WORDS;
	st->scroll = chip_random(c) % ST_ROWS;
	st->row = chip_random(c) % ST_ROWS;
	st_address(st, chip_random(c) % (ST_GDRAM + 1), chip_random(c));
}

/* As on the HD44780, the chip's own clearing of DDRAM is not counted on. */
static void st_reset(struct chip *c)
{
	c->st7920 = (struct st7920_state) { .eight_bits = true, .entry = HD_ENTRY_INCREMENT };
	c->mid_byte = false;
}

static void st_crash(struct chip *c, enum model_crash state)
{
	struct st7920_state *st = &c->st7920;

	st->eight_bits = c->config.wires == 8;
	st->extended = true;
	st->graphics = true;
	st->display = HD_DISPLAY_ON;
	st->row = chip_random(c) % ST_ROWS;
	st_address(st, ST_GDRAM, chip_random(c));

	if (state == MODEL_CRASH_STREAMING) {
		st->mid_word = true;
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		st->row_set = true;
		if (c->config.wires == 4)
			hd_crash_mid_byte(c);
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		st->eight_bits = !st->eight_bits;
		st->extended = false;
		st->graphics = false;
		st->display |= HD_DISPLAY_CURSOR | HD_DISPLAY_BLINK;
		st->entry = HD_ENTRY_SHIFT;
	} else {
		st->scroll = 1 + chip_random(c) % (ST_ROWS - 1);
		st->shift = 1 + chip_random(c) % (ST_ROW_WORDS - 1);
	}
}

static void st_describe(struct chip *c)
{
	c->status.on = c->st7920.display & HD_DISPLAY_ON && !c->st7920.standby;
}

/*
 * Where the eight dots from @x, @y are in the layers, as row and byte. Glass of
 * more than 32 rows is folded: its lower half carries on from the upper.
 * Whether a display shift moves the graphics too is unverified; here it does.
 */
static unsigned int st_row(const struct chip *c, unsigned int y)
{
	return (y % ST_SCANNED_ROWS + c->st7920.scroll) % ST_ROWS;
}

static unsigned int st_column(const struct chip *c, unsigned int x, unsigned int y)
{
	return ((y / ST_SCANNED_ROWS * c->config.width + x) / 8 + 2 * c->st7920.shift) %
	       ST_ROW_BYTES;
}

static unsigned int st_text_index(unsigned int row, unsigned int column)
{
	return row / ST_LINE_ROWS * ST_ROW_BYTES + column;
}

static unsigned int st_graphics_index(unsigned int row, unsigned int column)
{
	return ST_GDRAM_START + row * ST_ROW_BYTES + column;
}

static void st_inspect(struct chip *c)
{
	unsigned int x, y;

	for (y = 0; y < c->config.height; y++) {
		for (x = 0; x < c->config.width; x += 8) {
			unsigned int row = st_row(c, y), column = st_column(c, x, y);

			if (!chip_inspect(c, st_text_index(row, column), 1, y) ||
			    (c->st7920.graphics &&
			     !chip_inspect(c, st_graphics_index(row, column), 1, y)))
				return;
		}
	}
}

static u8 st_dots(const struct chip *c, unsigned int row, unsigned int column)
{
	u8 dots = model_rom_text(c->ram[st_text_index(row, column)], row % ST_LINE_ROWS / 2);

	if (c->st7920.graphics)
		dots ^= c->ram[st_graphics_index(row, column)];
	return c->st7920.reversed & BIT(row / ST_LINE_ROWS) ? ~dots : dots;
}

static bool st_render(const struct chip *c, u16 *dots)
{
	unsigned int x, y;
	u8 byte = 0;

	for (y = 0; y < c->config.height; y++) {
		for (x = 0; x < c->config.width; x++) {
			byte = x % 8 ? byte << 1 : st_dots(c, st_row(c, y), st_column(c, x, y));
			*dots++ = byte >> 7;
		}
	}
	return !(c->st7920.display & (HD_DISPLAY_CURSOR | HD_DISPLAY_BLINK));
}

/* The times are for 2.7 V, since a Pi can drive it directly only at 3.3 V. */
const struct chip_ops chip_st7920 = {
	.name = "ST7920",
	.timing = {
		.pulse = 160,
		.cycle = 1800,
		.address_setup = 10,
		.address_hold = 20,
		.data_setup = 40,
		.data_hold = 20,
		.access = 260,
		.output_disable = 20,
		.reset_pulse = 10 * MODEL_US,
		.after_power = 40 * MODEL_MS,
	},
	.is_6800 = true,
	.no_cs = true,
	.ram_size = ST_GDRAM_START + ST_ROWS * ST_ROW_BYTES,
	.scramble = st_scramble,
	.reset = st_reset,
	.crash = st_crash,
	.write = st_write,
	.read = st_read,
	.describe = st_describe,
	.inspect = st_inspect,
	.render = st_render,
};
