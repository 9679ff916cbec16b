// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 family with its 5x8 font. RS high is data. */

#include "hd44780.h"

#define HD_LINE_BYTES		(HD_DDRAM_BYTES / 2)
#define HD_SECOND_LINE		0x40
#define HD_CGRAM_CODES		16
#define HD_ALL_DOTS		0x1f

#define HD_HOME_NS		(2200 * MODEL_US)

static bool hd_two_lines(const struct hd44780_state *hd)
{
	return hd->function & HD_FUNCTION_2_LINES;
}

/* Where the address counter points; negative in the gaps after the lines. */
static int hd_index(const struct hd44780_state *hd)
{
	int column = hd->address % HD_SECOND_LINE;

	if (hd->in_cgram)
		return HD_DDRAM_BYTES + hd->address;
	if (!hd_two_lines(hd))
		return hd->address < HD_DDRAM_BYTES ? hd->address : -1;
	return column < HD_LINE_BYTES ? hd->address / HD_SECOND_LINE * HD_LINE_BYTES + column : -1;
}

static void hd_move(struct hd44780_state *hd, bool up)
{
	int index = hd_index(hd);

	if (hd->in_cgram) {
		hd->address = hd_step(hd->address, up, HD_CGRAM_BYTES);
	} else if (index < 0) {
		hd->address = hd_step(hd->address, up, HD_DDRAM_ADDRESS);
	} else {
		hd->address = hd_step(index, up, HD_DDRAM_BYTES);
		if (hd_two_lines(hd) && hd->address >= HD_LINE_BYTES)
			hd->address += HD_SECOND_LINE - HD_LINE_BYTES;
	}
}

static void hd_set_shift(struct chip *c, unsigned int shift)
{
	chip_scroll(c, shift != c->hd44780.shift);
	c->hd44780.shift = shift;
}

static void hd_shift(struct chip *c, bool left)
{
	hd_set_shift(c, hd_step(c->hd44780.shift, left, HD_DDRAM_BYTES));
}

static void hd_set_address(struct hd44780_state *hd, bool in_cgram, u8 address)
{
	hd->in_cgram = in_cgram;
	hd->address = address;
}

static void hd_clear(struct chip *c)
{
	chip_fill(c, HD_DDRAM_BYTES, ' ');
	c->hd44780.entry |= HD_ENTRY_INCREMENT;
	c->status.darkenings += c->status.on;
}

static u32 hd_command(struct chip *c, u8 command)
{
	struct hd44780_state *hd = &c->hd44780;

	if (command & HD_DDRAM_ADDRESS) {
		hd_set_address(hd, false, command - HD_DDRAM_ADDRESS);
	} else if (command & HD_CGRAM_ADDRESS) {
		hd_set_address(hd, true, command - HD_CGRAM_ADDRESS);
	} else if (command & HD_FUNCTION) {
		hd->function = command;
		c->view_checked = false;
	} else if (command & HD_SHIFT) {
		if (command & HD_SHIFT_DISPLAY)
			hd_shift(c, !(command & HD_SHIFT_RIGHT));
		else
			hd_move(hd, command & HD_SHIFT_RIGHT);
	} else if (command & HD_DISPLAY) {
		hd->display = command;
		if (!(command & HD_DISPLAY_ON))
			c->upset = false;
		chip_update(c);
	} else if (command & HD_ENTRY) {
		hd->entry = command;
	} else if (command & (HD_HOME | HD_CLEAR)) {
		if (command == HD_CLEAR)
			hd_clear(c);
		hd_set_address(hd, false, 0);
		hd_set_shift(c, 0);
		return HD_HOME_NS;
	}
	return HD_COMMAND_NS;
}

static int hd_next_index(struct chip *c)
{
	struct hd44780_state *hd = &c->hd44780;
	int index = hd_index(hd);

	if (index < 0)
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "address %#x is outside DDRAM",
			    hd->address);
	hd_move(hd, hd->entry & HD_ENTRY_INCREMENT);
	return index;
}

static u32 hd_data(struct chip *c, u8 byte)
{
	struct hd44780_state *hd = &c->hd44780;
	int index = hd_next_index(c);

	if (index >= 0)
		chip_store(c, index, byte);
	if (!hd->in_cgram && byte < HD_CGRAM_CODES)
		c->view_checked = false;
	if (!hd->in_cgram && hd->entry & HD_ENTRY_SHIFT)
		hd_shift(c, hd->entry & HD_ENTRY_INCREMENT);
	return HD_DATA_NS;
}

u32 hd44780_execute(struct chip *c, bool rs, u8 byte)
{
	return rs ? hd_data(c, byte) : hd_command(c, byte);
}

static u32 hd_write(struct chip *c, bool rs, u8 byte)
{
	if (!chip_join_nibbles(c, c->hd44780.function & HD_FUNCTION_8_BITS, &byte))
		return 0;
	return hd44780_execute(c, rs, byte);
}

static u8 hd_read(struct chip *c, bool rs)
{
	struct hd44780_state *hd = &c->hd44780;
	u8 byte;

	if (!c->mid_byte && rs) {
		int index = hd_next_index(c);

		chip_require_idle(c);
		c->latch = index < 0 ? 0xff : c->ram[index];
	} else if (!c->mid_byte) {
		c->latch = (chip_busy_flag(c) ? HD_STATUS_BUSY : 0) | hd->address;
	}

	byte = chip_split_latch(c, hd->function & HD_FUNCTION_8_BITS);
	if (rs && !c->mid_byte)
		chip_start_busy(c, HD_DATA_NS);
	return byte;
}

static void hd_scramble(struct chip *c)
{
	struct hd44780_state *hd = &c->hd44780;

	hd->function = chip_random(c) % HD_FUNCTION;
	hd->display = chip_random(c) % HD_DISPLAY;
	hd->entry = chip_random(c) % HD_ENTRY;
	hd->shift = chip_random(c) % HD_DDRAM_BYTES;
	hd->in_cgram = chip_random(c) & 1;
	hd->address = chip_random(c) % HD_LINE_BYTES;
}

/* A slow supply defeats the chip's own reset, so its clearing of DDRAM is not counted on. */
static void hd_reset(struct chip *c)
{
	c->hd44780 = (struct hd44780_state) {
		.function = HD_FUNCTION_8_BITS,
		.entry = HD_ENTRY_INCREMENT,
	};
	c->mid_byte = false;
}

static void hd_crash(struct chip *c, enum model_crash state)
{
	struct hd44780_state *hd = &c->hd44780;

	hd->function = HD_FUNCTION_2_LINES | (c->config.wires == 4 ? 0 : HD_FUNCTION_8_BITS);
	hd->display = HD_DISPLAY_ON;

	if (state == MODEL_CRASH_STREAMING) {
		hd_set_address(hd, true, chip_random(c) % HD_CGRAM_BYTES);
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		hd->function &= ~HD_FUNCTION_8_BITS;
		hd_crash_mid_byte(c);
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		hd->function ^= HD_FUNCTION_8_BITS | HD_FUNCTION_2_LINES;
		hd->display |= HD_DISPLAY_CURSOR | HD_DISPLAY_BLINK;
		hd->entry = HD_ENTRY_SHIFT;
	} else {
		hd->shift = 1 + chip_random(c) % (HD_LINE_BYTES - 1);
	}
}

static void hd_describe(struct chip *c)
{
	c->status.on = c->hd44780.display & HD_DISPLAY_ON;
}

/* Rows 2 and 3 of the panel carry on from rows 0 and 1. */
static unsigned int hd_cell_index(const struct chip *c, unsigned int x, unsigned int y)
{
	unsigned int half = c->config.width / 2, column;

	if (c->config.split_row && x >= half) {
		x -= half;
		y = 1;
	}
	column = y / 2 * c->config.width + x + c->hd44780.shift;
	if (!hd_two_lines(&c->hd44780))
		return column % HD_DDRAM_BYTES;
	return y % 2 * HD_LINE_BYTES + column % HD_LINE_BYTES;
}

static unsigned int hd_shape_at(u8 code)
{
	return HD_DDRAM_BYTES + code % 8 * 8;
}

static void hd_inspect(struct chip *c)
{
	unsigned int x, y;

	for (y = 0; y < c->config.height; y++) {
		for (x = 0; x < c->config.width; x++) {
			unsigned int index = hd_cell_index(c, x, y);
			u8 code = c->ram[index];

			if (!chip_inspect(c, index, 1, y) ||
			    (code < HD_CGRAM_CODES && !chip_inspect(c, hd_shape_at(code), 8, y)))
				return;
		}
	}
}

static bool hd_suits_glass(const struct chip *c)
{
	const struct hd44780_state *hd = &c->hd44780;
	bool one_line = c->config.height == 1 && !c->config.split_row;

	return !hd->graphic &&
	       (hd_two_lines(hd) || (one_line && !(hd->function & HD_FUNCTION_TALL)));
}

void hd44780_cell(const struct chip *c, unsigned int x, unsigned int y, struct model_cell *cell)
{
	const struct hd44780_state *hd = &c->hd44780;
	int index = hd_cell_index(c, x, y);
	unsigned int row;
	const u8 *shape;

	*cell = (struct model_cell) { .code = c->ram[index] };
	if (!c->status.on)
		return;

	if (!hd_suits_glass(c))
		cell->unicode = MODEL_UNKNOWN;
	else if (cell->code >= HD_CGRAM_CODES)
		cell->unicode = model_rom_unicode(c->config.rom, cell->code);
	shape = cell->unicode ? model_rom_shape(cell->unicode) : c->ram + hd_shape_at(cell->code);
	for (row = 0; row < 8; row++)
		cell->rows[row] = shape[row] & HD_ALL_DOTS;
	cell->cursor = index == hd_index(hd) && hd->display & HD_DISPLAY_CURSOR;
	cell->blink = index == hd_index(hd) && hd->display & HD_DISPLAY_BLINK;
}

/* A blinking cursor is caught in its solid phase. */
static void hd_draw(const struct model_cell *cell, u16 *dots, unsigned int stride)
{
	unsigned int x, y;

	for (y = 0; y < 8; y++)
		for (x = 0; x < 5; x++)
			dots[y * stride + x] = cell->rows[y] & BIT(4 - x) || cell->blink ||
					       (cell->cursor && y == 7);
}

static bool hd_render(const struct chip *c, u16 *dots)
{
	struct model_cell cell;
	unsigned int x, y;

	for (y = 0; y < c->config.height; y++) {
		for (x = 0; x < c->config.width; x++) {
			hd44780_cell(c, x, y, &cell);
			hd_draw(&cell, dots + 8 * y * c->stride + 5 * x, c->stride);
		}
	}
	return hd_suits_glass(c);
}

const struct chip_ops chip_hd44780 = {
	.name = "HD44780",
	.timing = {
		.pulse = 140,
		.cycle = 1200,
		.address_hold = 10,
		.data_setup = 40,
		.data_hold = 10,
		.access = 100,
		.output_disable = 10,
		.after_power = 40 * MODEL_MS,
	},
	.is_6800 = true,
	.no_cs = true,
	.no_reset = true,
	.ram_size = HD_DDRAM_BYTES + HD_CGRAM_BYTES,
	.scramble = hd_scramble,
	.reset = hd_reset,
	.crash = hd_crash,
	.write = hd_write,
	.read = hd_read,
	.describe = hd_describe,
	.inspect = hd_inspect,
	.render = hd_render,
};
