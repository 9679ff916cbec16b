// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1322: an OLED with 16 greys. D/C high is an operand or data. A column
 * is four dots, which cross in two bytes.
 */

#include "chip.h"

enum {
	GREY_USE_TABLE = 0x00,
	GREY_COLUMNS = 0x15,
	GREY_WRITE = 0x5c,
	GREY_ROWS = 0x75,
	GREY_REMAP = 0xa0,
	GREY_START = 0xa1,
	GREY_OFFSET = 0xa2,
	GREY_ALL_OFF = 0xa4,
	GREY_ALL_ON = 0xa5,
	GREY_NORMAL = 0xa6,
	GREY_INVERTED = 0xa7,
	GREY_PARTIAL = 0xa8,
	GREY_END_PARTIAL = 0xa9,
	GREY_FUNCTION = 0xab,
	GREY_DISPLAY = 0xae,
	GREY_PHASES = 0xb1,
	GREY_CLOCK = 0xb3,
	GREY_ENHANCE_A = 0xb4,
	GREY_GPIO = 0xb5,
	GREY_SECOND_PRECHARGE = 0xb6,
	GREY_TABLE = 0xb8,
	GREY_LINEAR_TABLE = 0xb9,
	GREY_PRECHARGE = 0xbb,
	GREY_VCOMH = 0xbe,
	GREY_CONTRAST = 0xc1,
	GREY_MASTER_CURRENT = 0xc7,
	GREY_MULTIPLEX = 0xca,
	GREY_ENHANCE_B = 0xd1,
	GREY_LOCK = 0xfd,
};

enum { GREY_FIRST, GREY_LAST };

#define GREY_REMAP_DOWN_COLUMNS	BIT(0)
#define GREY_REMAP_COLUMNS	BIT(1)
#define GREY_REMAP_NIBBLES	BIT(2)
#define GREY_REMAP_SCAN		BIT(4)
#define GREY_REMAP_SPLIT	BIT(5)
#define GREY_REMAP_DUAL_COM	BIT(4)	/* in the second operand */
#define GREY_FUNCTION_REGULATOR	BIT(0)
#define GREY_LOCK_ON		BIT(2)

#define GREY_RAM_COLUMNS	120
#define GREY_COLUMN_DOTS	4
#define GREY_RAM_DOTS		(GREY_RAM_COLUMNS * GREY_COLUMN_DOTS)
#define GREY_LINES		128
#define GREY_BRIGHTEST		15

static unsigned int grey_operands(u8 command)
{
	switch (command) {
	case GREY_START:
	case GREY_OFFSET:
	case GREY_FUNCTION:
	case GREY_PHASES:
	case GREY_CLOCK:
	case GREY_GPIO:
	case GREY_SECOND_PRECHARGE:
	case GREY_PRECHARGE:
	case GREY_VCOMH:
	case GREY_CONTRAST:
	case GREY_MASTER_CURRENT:
	case GREY_MULTIPLEX:
	case GREY_LOCK:
		return 1;
	case GREY_COLUMNS:
	case GREY_ROWS:
	case GREY_REMAP:
	case GREY_PARTIAL:
	case GREY_ENHANCE_A:
	case GREY_ENHANCE_B:
		return 2;
	case GREY_TABLE:
		return GREY_BRIGHTEST;
	default:
		return 0;
	}
}

static void grey_command(struct chip *c, u8 command)
{
	struct ssd1322_state *grey = &c->ssd1322;

	switch (command) {
	case GREY_ALL_OFF ... GREY_INVERTED:
		grey->mode = command;
		break;
	case GREY_PARTIAL:
	case GREY_END_PARTIAL:
		grey->partial = command == GREY_PARTIAL;
		break;
	case GREY_DISPLAY ... GREY_DISPLAY + 1:
		grey->on = command - GREY_DISPLAY;
		c->upset &= grey->on;
		break;
	case GREY_USE_TABLE:
	case GREY_LINEAR_TABLE:
		grey->greys_rise = command == GREY_LINEAR_TABLE || grey->new_greys_rise;
		break;
	case GREY_WRITE:
		break;
	default:
		if (!grey_operands(command))
			chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
}

/* Each operand acts as it comes. A window's first also sets the address. */
static void grey_operand(struct chip *c, unsigned int index, u8 byte)
{
	struct ssd1322_state *grey = &c->ssd1322;
	u8 line = byte % GREY_LINES;

	switch (grey->command) {
	case GREY_COLUMNS:
		grey->columns[index] = byte;
		grey->column = grey->columns[GREY_FIRST];
		break;
	case GREY_ROWS:
		grey->rows[index] = byte;
		grey->row = grey->rows[GREY_FIRST];
		break;
	case GREY_REMAP:
		grey->remap[index] = byte;
		c->view_checked = false;
		break;
	case GREY_START:
		chip_scroll(c, line != grey->start);
		grey->start = line;
		break;
	case GREY_OFFSET:
		grey->offset = line;
		break;
	case GREY_MULTIPLEX:
		grey->multiplex = line;
		break;
	case GREY_FUNCTION:
		grey->regulator = byte & GREY_FUNCTION_REGULATOR;
		break;
	case GREY_CONTRAST:
		grey->contrast = byte;
		break;
	case GREY_TABLE:
		grey->new_greys_rise = !index || (grey->new_greys_rise && byte > grey->last_grey);
		grey->last_grey = byte;
		break;
	case GREY_LOCK:
		grey->locked = byte & GREY_LOCK_ON;
		break;
	}
}

static u16 grey_reverse_dots(u16 dots)
{
	return dots << 12 | (dots & 0x00f0) << 4 | (dots & 0x0f00) >> 4 | dots >> 12;
}

/* Step one axis of the address between @ends, and say whether it wrapped. */
static bool grey_step(u8 *position, const u8 *ends)
{
	bool wraps = *position >= ends[GREY_LAST];

	*position = wraps ? ends[GREY_FIRST] : *position + 1;
	return wraps;
}

/* RAM keeps a column's lowest SEG line in its top nibble. The remaps act as it is written. */
static void grey_store(struct chip *c, u16 dots)
{
	struct ssd1322_state *grey = &c->ssd1322;
	bool remap = grey->remap[0] & GREY_REMAP_COLUMNS;
	unsigned int column = remap ? GREY_RAM_COLUMNS - 1 - grey->column : grey->column;

	if (remap == !!(grey->remap[0] & GREY_REMAP_NIBBLES))
		dots = grey_reverse_dots(dots);
	if (grey->column < GREY_RAM_COLUMNS && grey->row < GREY_LINES)
		chip_store_word(c, grey->row * GREY_RAM_COLUMNS + column, dots, 2);
	else
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "column %u, row %u is outside RAM",
			    grey->column, grey->row);

	if (grey->remap[0] & GREY_REMAP_DOWN_COLUMNS) {
		if (grey_step(&grey->row, grey->rows))
			grey_step(&grey->column, grey->columns);
	} else if (grey_step(&grey->column, grey->columns)) {
		grey_step(&grey->row, grey->rows);
	}
}

static u32 grey_write(struct chip *c, bool rs, u8 byte)
{
	struct ssd1322_state *grey = &c->ssd1322;

	if (!rs) {
		grey->command = byte;
		grey->count = 0;
		chip_drop_pixel(c);
	}
	if (grey->locked && grey->command != GREY_LOCK)
		return 0;

	if (!rs) {
		chip_note_command(c, byte);
		grey_command(c, byte);
	} else if (grey->command == GREY_WRITE) {
		if (chip_join_pixel(c, byte, 2))
			grey_store(c, c->pixel);
		return 0;
	} else if (grey->count < grey_operands(grey->command)) {
		chip_note_operand(c, byte);
		grey_operand(c, grey->count++, byte);
	} else {
		chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x has too many operands",
			    grey->command);
	}
	chip_update(c);
	return 0;
}

static void grey_scramble_window(struct chip *c)
{
	struct ssd1322_state *grey = &c->ssd1322;

	grey->column = GREY_RAM_COLUMNS / 2;
	grey->row = GREY_LINES / 2;
	grey->columns[GREY_FIRST] = chip_random(c) % grey->column;
	grey->columns[GREY_LAST] = grey->column + chip_random(c) % grey->column;
	grey->rows[GREY_FIRST] = chip_random(c) % grey->row;
	grey->rows[GREY_LAST] = grey->row + chip_random(c) % grey->row;
}

static void grey_scramble(struct chip *c)
{
	struct ssd1322_state *grey = &c->ssd1322;

	grey_scramble_window(c);
	grey->remap[0] = chip_random(c);
	grey->remap[1] = chip_random(c);
	grey->start = chip_random(c) % GREY_LINES;
	grey->offset = chip_random(c) % GREY_LINES;
	grey->multiplex = chip_random(c) % GREY_LINES;
	grey->contrast = chip_random(c);
	grey->mode = GREY_ALL_OFF + chip_random(c) % 4;
	grey->on = chip_random(c) & 1;
	grey->locked = chip_random(c) & 1;
	grey->regulator = chip_random(c) & 1;
	grey->partial = chip_random(c) & 1;
	grey->greys_rise = chip_random(c) & 1;
}

static void grey_reset(struct chip *c)
{
	c->ssd1322 = (struct ssd1322_state) {
		.columns[GREY_LAST] = GREY_RAM_COLUMNS - 1,
		.rows[GREY_LAST] = GREY_LINES - 1,
		.multiplex = GREY_LINES - 1,
		.contrast = 0x7f,
		.mode = GREY_NORMAL,
		.regulator = true,
		.greys_rise = true,
		.new_greys_rise = true,
	};
}

static void grey_crash(struct chip *c, enum model_crash state)
{
	struct ssd1322_state *grey = &c->ssd1322;

	grey_scramble_window(c);
	grey->on = true;
	grey->command = GREY_WRITE;

	if (state == MODEL_CRASH_STREAMING) {
		c->pixel_bytes = 1;
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		grey->command = GREY_COLUMNS;
		grey->count = 1;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		grey->remap[0] = GREY_REMAP_DOWN_COLUMNS | GREY_REMAP_SPLIT;
		grey->mode = GREY_INVERTED;
		grey->partial = true;
		grey->greys_rise = false;
	} else {
		grey->start = 1 + chip_random(c) % (GREY_LINES - 1);
	}
}

static void grey_describe(struct chip *c)
{
	c->status.on = c->ssd1322.on && c->ssd1322.regulator;
	c->status.powered = c->status.on;
	c->status.contrast = c->ssd1322.contrast;
}

/* The word of RAM where the line that row @y of the panel shows begins. */
static unsigned int grey_row_index(const struct chip *c, unsigned int y)
{
	if (!!(c->ssd1322.remap[0] & GREY_REMAP_SCAN) != c->config.upside_down)
		y = c->config.height - 1 - y;
	return (c->ssd1322.start + y) % GREY_LINES * GREY_RAM_COLUMNS;
}

static unsigned int grey_lowest_segment(const struct chip *c)
{
	unsigned int offset = c->config.column_offset;

	return c->config.mirrored ? GREY_RAM_DOTS - c->config.width - offset : offset;
}

static void grey_inspect(struct chip *c)
{
	unsigned int first = grey_lowest_segment(c) / GREY_COLUMN_DOTS, y = 0;
	unsigned int end = DIV_ROUND_UP(grey_lowest_segment(c) + c->config.width, GREY_COLUMN_DOTS);

	while (y < c->config.height &&
	       chip_inspect_words(c, grey_row_index(c, y) + first, end - first, y))
		y++;
}

/* The usual panel has two COM lines for each row, and no others. */
static bool grey_suits_panel(const struct chip *c)
{
	const struct ssd1322_state *grey = &c->ssd1322;

	return grey->multiplex + 1U == c->config.height && !grey->offset && !grey->partial &&
	       grey->remap[1] & GREY_REMAP_DUAL_COM && !(grey->remap[0] & GREY_REMAP_SPLIT) &&
	       grey->greys_rise;
}

static bool grey_render(const struct chip *c, u16 *dots)
{
	unsigned int width = c->config.width, lowest = grey_lowest_segment(c), x, y;
	u8 mode = c->ssd1322.mode;
	u16 shown = mode == GREY_NORMAL || mode == GREY_INVERTED ? GREY_BRIGHTEST : 0;
	u16 inversion = mode == GREY_ALL_ON || mode == GREY_INVERTED ? GREY_BRIGHTEST : 0;

	for (y = 0; y < c->config.height; y++) {
		const u16 *row = chip_words(c, grey_row_index(c, y));

		for (x = 0; x < width; x++) {
			unsigned int segment = lowest + (c->config.mirrored ? width - 1 - x : x);
			unsigned int shift = 12 - 4 * (segment % GREY_COLUMN_DOTS);

			*dots++ = (row[segment / GREY_COLUMN_DOTS] >> shift & shown) ^ inversion;
		}
	}
	return grey_suits_panel(c);
}

/* The address and hold times are unverified. */
const struct chip_ops chip_ssd1322 = {
	.name = "SSD1322",
	.timing = {
		.pulse = 60,
		.recovery = 60,
		.cycle = 300,
		.address_setup = 10,
		.data_setup = 40,
		.data_hold = 7,
		.reset_pulse = 100 * MODEL_US,
		.after_reset = 2 * MODEL_US,
		.after_power = 2 * MODEL_US,
	},
	.dots = MODEL_DOTS_GREY4,
	.ram_columns = GREY_RAM_DOTS,
	.ram_lines = GREY_LINES,
	.keeps_registers = true,
	.scramble = grey_scramble,
	.reset = grey_reset,
	.crash = grey_crash,
	.write = grey_write,
	.describe = grey_describe,
	.inspect = grey_inspect,
	.render = grey_render,
};
