// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 family with its 5x8 font. RS high is data. */

#include "chip.h"

/* A command is its highest set bit; the bits below are its flags. */
#define HD_DDRAM_ADDRESS	BIT(7)
#define HD_CGRAM_ADDRESS	BIT(6)
#define HD_FUNCTION		BIT(5)
#define HD_FUNCTION_8_BITS	BIT(4)
#define HD_FUNCTION_2_LINES	BIT(3)
#define HD_FUNCTION_TALL	BIT(2)
#define HD_SHIFT		BIT(4)
#define HD_SHIFT_DISPLAY	BIT(3)
#define HD_SHIFT_RIGHT		BIT(2)
#define HD_DISPLAY		BIT(3)
#define HD_DISPLAY_ON		BIT(2)
#define HD_DISPLAY_CURSOR	BIT(1)
#define HD_DISPLAY_BLINK	BIT(0)
#define HD_ENTRY		BIT(2)
#define HD_ENTRY_INCREMENT	BIT(1)
#define HD_ENTRY_SHIFT		BIT(0)
#define HD_HOME			BIT(1)
#define HD_CLEAR		BIT(0)

#define HD_STATUS_BUSY		BIT(7)

/* CGRAM is kept after DDRAM. */
#define HD_DDRAM_BYTES		80
#define HD_CGRAM_BYTES		64
#define HD_LINE_BYTES		(HD_DDRAM_BYTES / 2)
#define HD_SECOND_LINE		0x40
#define HD_CGRAM_CODES		16
#define HD_ALL_DOTS		0x1f

#define HD_COMMAND_NS		(56 * MODEL_US)
#define HD_DATA_NS		(62 * MODEL_US)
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

static unsigned int hd_step(unsigned int value, bool up, unsigned int count)
{
	return (value + (up ? 1 : count - 1)) % count;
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

static void hd_set_shift(struct model *m, unsigned int shift)
{
	model_scroll(m, shift != m->hd44780.shift);
	m->hd44780.shift = shift;
}

static void hd_shift(struct model *m, bool left)
{
	hd_set_shift(m, hd_step(m->hd44780.shift, left, HD_DDRAM_BYTES));
}

static void hd_set_address(struct hd44780_state *hd, bool in_cgram, u8 address)
{
	hd->in_cgram = in_cgram;
	hd->address = address;
}

static void hd_clear(struct model *m)
{
	memset(m->ram, ' ', HD_DDRAM_BYTES);
	memset(m->written, 0xff, HD_DDRAM_BYTES / 8);
	m->hd44780.entry |= HD_ENTRY_INCREMENT;
	m->status.darkenings += m->status.on;
}

static u32 hd_command(struct model *m, u8 command)
{
	struct hd44780_state *hd = &m->hd44780;

	if (command & HD_DDRAM_ADDRESS) {
		hd_set_address(hd, false, command - HD_DDRAM_ADDRESS);
	} else if (command & HD_CGRAM_ADDRESS) {
		hd_set_address(hd, true, command - HD_CGRAM_ADDRESS);
	} else if (command & HD_FUNCTION) {
		hd->function = command;
		m->view_checked = false;
	} else if (command & HD_SHIFT) {
		if (command & HD_SHIFT_DISPLAY)
			hd_shift(m, !(command & HD_SHIFT_RIGHT));
		else
			hd_move(hd, command & HD_SHIFT_RIGHT);
	} else if (command & HD_DISPLAY) {
		hd->display = command;
		if (!(command & HD_DISPLAY_ON))
			m->upset = false;
		model_update(m);
	} else if (command & HD_ENTRY) {
		hd->entry = command;
	} else if (command & (HD_HOME | HD_CLEAR)) {
		if (command == HD_CLEAR)
			hd_clear(m);
		hd_set_address(hd, false, 0);
		hd_set_shift(m, 0);
		return HD_HOME_NS;
	}
	return HD_COMMAND_NS;
}

static int hd_next_index(struct model *m)
{
	struct hd44780_state *hd = &m->hd44780;
	int index = hd_index(hd);

	if (index < 0)
		model_breach(m, MODEL_BREACH_OUTSIDE_RAM, "address %#x is outside DDRAM",
			     hd->address);
	hd_move(hd, hd->entry & HD_ENTRY_INCREMENT);
	return index;
}

static u32 hd_data(struct model *m, u8 byte)
{
	struct hd44780_state *hd = &m->hd44780;
	int index = hd_next_index(m);

	if (index >= 0)
		model_store(m, index, byte);
	if (!hd->in_cgram && byte < HD_CGRAM_CODES)
		m->view_checked = false;
	if (!hd->in_cgram && hd->entry & HD_ENTRY_SHIFT)
		hd_shift(m, hd->entry & HD_ENTRY_INCREMENT);
	return HD_DATA_NS;
}

static u32 hd_write(struct model *m, bool rs, u8 byte)
{
	struct hd44780_state *hd = &m->hd44780;

	if (m->mid_byte) {
		m->mid_byte = false;
		byte = (hd->latch & 0xf0) | byte >> 4;
	} else if (!(hd->function & HD_FUNCTION_8_BITS)) {
		m->mid_byte = true;
		hd->latch = byte;
		return 0;
	}
	return rs ? hd_data(m, byte) : hd_command(m, byte);
}

static u8 hd_read(struct model *m, bool rs)
{
	struct hd44780_state *hd = &m->hd44780;
	bool second = m->mid_byte;

	if (!second && rs) {
		int index = hd_next_index(m);

		model_require_idle(m);
		hd->latch = index < 0 ? 0xff : m->ram[index];
	} else if (!second) {
		hd->latch = (model_busy_flag(m) ? HD_STATUS_BUSY : 0) | hd->address;
	}

	m->mid_byte = !second && !(hd->function & HD_FUNCTION_8_BITS);
	if (rs && !m->mid_byte)
		model_start_busy(m, HD_DATA_NS);
	return second ? hd->latch << 4 : hd->latch;
}

static void hd_scramble(struct model *m)
{
	struct hd44780_state *hd = &m->hd44780;

	hd->function = model_random(m) % HD_FUNCTION;
	hd->display = model_random(m) % HD_DISPLAY;
	hd->entry = model_random(m) % HD_ENTRY;
	hd->shift = model_random(m) % HD_DDRAM_BYTES;
	hd->in_cgram = model_random(m) & 1;
	hd->address = model_random(m) % HD_LINE_BYTES;
}

/* A slow supply defeats the chip's own reset, so its clearing of DDRAM is not counted on. */
static void hd_reset(struct model *m)
{
	m->hd44780 = (struct hd44780_state) {
		.function = HD_FUNCTION_8_BITS,
		.entry = HD_ENTRY_INCREMENT,
	};
	m->mid_byte = false;
}

static void hd_crash(struct model *m, enum model_crash state)
{
	struct hd44780_state *hd = &m->hd44780;

	hd->function = HD_FUNCTION_2_LINES | (m->unwired ? 0 : HD_FUNCTION_8_BITS);
	hd->display = HD_DISPLAY_ON;

	if (state == MODEL_CRASH_STREAMING) {
		hd_set_address(hd, true, model_random(m) % HD_CGRAM_BYTES);
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		hd->function &= ~HD_FUNCTION_8_BITS;
		m->mid_byte = true;
		/* Zero is the worst case: the host's first nibble completes a slow command. */
		hd->latch = model_random(m) & 1 ? model_random(m) : 0;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		hd->function ^= HD_FUNCTION_8_BITS | HD_FUNCTION_2_LINES;
		hd->display |= HD_DISPLAY_CURSOR | HD_DISPLAY_BLINK;
		hd->entry = HD_ENTRY_SHIFT;
	} else {
		hd->shift = 1 + model_random(m) % (HD_LINE_BYTES - 1);
	}
}

static void hd_describe(struct model *m)
{
	m->status.on = m->hd44780.display & HD_DISPLAY_ON;
}

/* Rows 2 and 3 of the glass carry on from rows 0 and 1. */
static unsigned int hd_cell_index(const struct model *m, unsigned int x, unsigned int y)
{
	unsigned int column = y / 2 * m->config.width + x + m->hd44780.shift;

	if (!hd_two_lines(&m->hd44780))
		return column % HD_DDRAM_BYTES;
	return y % 2 * HD_LINE_BYTES + column % HD_LINE_BYTES;
}

static unsigned int hd_shape_at(u8 code)
{
	return HD_DDRAM_BYTES + code % 8 * 8;
}

static void hd_inspect(struct model *m)
{
	unsigned int x, y;

	for (y = 0; y < m->config.height; y++) {
		for (x = 0; x < m->config.width; x++) {
			unsigned int index = hd_cell_index(m, x, y);
			u8 code = m->ram[index];

			if (!model_inspect(m, index, 1, y) ||
			    (code < HD_CGRAM_CODES && !model_inspect(m, hd_shape_at(code), 8, y)))
				return;
		}
	}
}

static bool hd_suits_glass(const struct model *m)
{
	return hd_two_lines(&m->hd44780) ||
	       (m->config.height == 1 && !(m->hd44780.function & HD_FUNCTION_TALL));
}

static void hd_cell(const struct model *m, unsigned int x, unsigned int y, struct model_cell *cell)
{
	const struct hd44780_state *hd = &m->hd44780;
	int index = hd_cell_index(m, x, y);
	unsigned int row;
	const u8 *shape;

	*cell = (struct model_cell) { .code = m->ram[index] };
	if (!m->status.on)
		return;

	if (!hd_suits_glass(m))
		cell->unicode = MODEL_UNKNOWN;
	else if (cell->code >= HD_CGRAM_CODES)
		cell->unicode = model_rom_unicode(m->config.rom, cell->code);
	shape = cell->unicode ? model_rom_shape(cell->unicode) : m->ram + hd_shape_at(cell->code);
	for (row = 0; row < 8; row++)
		cell->rows[row] = shape[row] & HD_ALL_DOTS;
	cell->cursor = index == hd_index(hd) && hd->display & HD_DISPLAY_CURSOR;
	cell->blink = index == hd_index(hd) && hd->display & HD_DISPLAY_BLINK;
}

void model_cell(struct model *m, unsigned int x, unsigned int y, struct model_cell *cell)
{
	model_check_view(m);
	hd_cell(m, x, y, cell);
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

static bool hd_render(const struct model *m, u16 *dots)
{
	unsigned int stride = 5 * m->config.width, x, y;
	struct model_cell cell;

	for (y = 0; y < m->config.height; y++) {
		for (x = 0; x < m->config.width; x++) {
			hd_cell(m, x, y, &cell);
			hd_draw(&cell, dots + 8 * y * stride + 5 * x, stride);
		}
	}
	return hd_suits_glass(m);
}

const struct model_ops model_hd44780 = {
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
	.no_cs_or_reset = true,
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
