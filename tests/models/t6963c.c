// SPDX-License-Identifier: GPL-2.0-only
/* Toshiba T6963C showing graphics alone. C/D high is a command; its operands come first. */

#include "chip.h"

enum {
	T6_CURSOR_POINTER = 0x21,
	T6_OFFSET = 0x22,
	T6_ADDRESS_POINTER = 0x24,
	T6_TEXT_HOME = 0x40,
	T6_TEXT_AREA = 0x41,
	T6_GRAPHIC_HOME = 0x42,
	T6_GRAPHIC_AREA = 0x43,
	T6_MODE = 0x80,
	T6_DISPLAY = 0x90,
	T6_CURSOR_PATTERN = 0xa0,
	T6_AUTO_WRITE = 0xb0,
	T6_AUTO_READ = 0xb1,
	T6_AUTO_RESET = 0xb2,
	T6_DATA = 0xc0,
	T6_BIT = 0xf0,
};

#define T6_MODE_MIX		0x07	/* zero is text OR graphics */
#define T6_MODE_ATTRIBUTES	0x04
#define T6_DISPLAY_GRAPHIC	BIT(3)
#define T6_DISPLAY_TEXT		BIT(2)
#define T6_DISPLAY_CURSOR	BIT(1)
#define T6_DATA_STAY		BIT(2)
#define T6_DATA_DOWN		BIT(1)
#define T6_DATA_READ		BIT(0)
#define T6_BIT_SET		BIT(3)

#define T6_STATUS_COMMAND	BIT(0)
#define T6_STATUS_DATA		BIT(1)
#define T6_STATUS_AUTO_READ	BIT(2)
#define T6_STATUS_AUTO_WRITE	BIT(3)
#define T6_STATUS_RUNNING	BIT(5)

#define T6_LOWER_HALF		0x8000

#define T6_BYTE_NS		(8 * MODEL_US)
#define T6_WORD_NS		(60 * MODEL_US)

/* Each half of a dual-scan panel is a screen with RAM of its own. */
static unsigned int t6_screen_bytes(const struct model *m)
{
	return m->config.ram_size >> m->config.dual_scan;
}

static unsigned int t6_screen_rows(const struct model *m)
{
	return m->config.height >> m->config.dual_scan;
}

static unsigned int t6_row_bytes(const struct model *m)
{
	return (m->config.width + m->config.font_width - 1) / m->config.font_width;
}

/* Where @count bytes from @address are kept; negative unless RAM has them all. */
static int t6_index(const struct model *m, unsigned int address, unsigned int count)
{
	unsigned int size = t6_screen_bytes(m), base = 0;

	if (m->config.dual_scan && address >= T6_LOWER_HALF) {
		address -= T6_LOWER_HALF;
		base = size;
	}
	return address + count <= size ? (int)(base + address) : -1;
}

static unsigned int t6_row_address(const struct model *m, unsigned int y)
{
	unsigned int rows = t6_screen_rows(m);

	return m->t6963c.home + y / rows * T6_LOWER_HALF + y % rows * m->t6963c.area;
}

static int t6_pointer_index(struct model *m)
{
	int index = t6_index(m, m->t6963c.pointer, 1);

	if (index < 0)
		model_breach(m, MODEL_BREACH_OUTSIDE_RAM, "address %#x is outside RAM",
			     m->t6963c.pointer);
	return index;
}

static void t6_store(struct model *m, u8 byte)
{
	int index = t6_pointer_index(m);

	if (index >= 0)
		model_store(m, index, byte);
}

static u8 t6_load(struct model *m)
{
	int index = t6_pointer_index(m);

	return index < 0 ? 0xff : m->ram[index];
}

static void t6_require_operands(struct model *m, u8 command, unsigned int count)
{
	if (m->t6963c.operand_count < count)
		model_breach(m, MODEL_BREACH_SEQUENCE, "command %#x has %u operands, needs %u",
			     command, m->t6963c.operand_count, count);
}

static void t6_set_word(struct model *m, u8 command)
{
	struct t6963c_state *t6 = &m->t6963c;
	u16 word = t6->operands[1] << 8 | t6->operands[0];

	t6_require_operands(m, command, 2);
	if (command == T6_ADDRESS_POINTER) {
		t6->pointer = word;
		t6_pointer_index(m);
	} else if (command == T6_GRAPHIC_HOME) {
		model_scroll(m, word != t6->home);
		t6->home = word;
	} else if (command == T6_GRAPHIC_AREA) {
		t6->area = t6->operands[0];
		m->view_checked = false;
	}
}

static void t6_move_byte(struct model *m, u8 command)
{
	struct t6963c_state *t6 = &m->t6963c;

	if (command & T6_DATA_READ) {
		t6->output = t6_load(m);
	} else {
		t6_require_operands(m, command, 1);
		t6_store(m, t6->operands[1]);
	}
	if (!(command & T6_DATA_STAY))
		t6->pointer += command & T6_DATA_DOWN ? -1 : 1;
}

static u32 t6_command(struct model *m, u8 command)
{
	struct t6963c_state *t6 = &m->t6963c;

	switch (command) {
	case T6_CURSOR_POINTER:
	case T6_OFFSET:
	case T6_ADDRESS_POINTER:
	case T6_TEXT_HOME:
	case T6_TEXT_AREA:
	case T6_GRAPHIC_HOME:
	case T6_GRAPHIC_AREA:
		t6_set_word(m, command);
		return T6_WORD_NS;
	case T6_MODE ... T6_MODE + 15:
		t6->mode = command - T6_MODE;
		break;
	case T6_DISPLAY ... T6_DISPLAY + 15:
		t6->display = command - T6_DISPLAY;
		if (!t6->display)
			m->upset = false;
		model_update(m);
		break;
	case T6_CURSOR_PATTERN ... T6_CURSOR_PATTERN + 7:
		break;
	case T6_AUTO_WRITE:
	case T6_AUTO_READ:
		t6->auto_mode = command;
		break;
	case T6_AUTO_RESET:
		t6->auto_mode = 0;
		break;
	case T6_DATA ... T6_DATA + 5:
		t6_move_byte(m, command);
		break;
	case T6_BIT ... T6_BIT + 15:
		if (command & T6_BIT_SET)
			t6_store(m, t6_load(m) | BIT(command % 8));
		else
			t6_store(m, t6_load(m) & ~BIT(command % 8));
		break;
	default:
		model_breach(m, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
	return T6_BYTE_NS;
}

static u32 t6_write(struct model *m, bool rs, u8 byte)
{
	struct t6963c_state *t6 = &m->t6963c;
	u32 busy_ns = T6_BYTE_NS;

	if (!rs && t6->auto_mode == T6_AUTO_WRITE) {
		t6_store(m, byte);
		t6->pointer++;
	} else if (t6->auto_mode && !(rs && byte == T6_AUTO_RESET)) {
		model_breach(m, MODEL_BREACH_SEQUENCE, "%s %#x in auto mode",
			     rs ? "command" : "operand", byte);
	} else if (rs) {
		busy_ns = t6_command(m, byte);
		t6->operand_count = 0;
	} else {
		t6->operands[0] = t6->operands[1];
		t6->operands[1] = byte;
		t6->operand_count += t6->operand_count < 2;
	}
	return busy_ns;
}

/* The bits that mean nothing in the present mode never say "ready". */
static u8 t6_ready_bits(const struct model *m)
{
	if (model_busy_flag(m))
		return 0;
	if (!m->t6963c.auto_mode)
		return T6_STATUS_COMMAND | T6_STATUS_DATA;
	return m->t6963c.auto_mode == T6_AUTO_WRITE ? T6_STATUS_AUTO_WRITE : T6_STATUS_AUTO_READ;
}

static u8 t6_read(struct model *m, bool rs)
{
	struct t6963c_state *t6 = &m->t6963c;

	if (rs)
		return T6_STATUS_RUNNING | t6_ready_bits(m);

	model_require_idle(m);
	if (t6->auto_mode == T6_AUTO_READ) {
		t6->output = t6_load(m);
		t6->pointer++;
		model_start_busy(m, T6_BYTE_NS);
	}
	return t6->output;
}

static void t6_scramble(struct model *m)
{
	struct t6963c_state *t6 = &m->t6963c;

	t6->mode = model_random(m) & 0x0f;
	t6->display = model_random(m) & 0x0f;
	t6->area = model_random(m);
	t6->home = model_random(m) % t6_screen_bytes(m);
	t6->pointer = model_random(m) % t6_screen_bytes(m);
}

static void t6_reset(struct model *m)
{
	m->t6963c.display = 0;
	m->t6963c.auto_mode = 0;
	m->t6963c.operand_count = 0;
}

static void t6_crash(struct model *m, enum model_crash state)
{
	struct t6963c_state *t6 = &m->t6963c;
	unsigned int spare = t6_screen_bytes(m) - t6_screen_rows(m) * t6_row_bytes(m);

	t6->mode = 0;
	t6->display = T6_DISPLAY_GRAPHIC;
	t6->area = t6_row_bytes(m);
	t6->home = 0;

	if (state == MODEL_CRASH_STREAMING) {
		t6->auto_mode = T6_AUTO_WRITE;
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		t6->operands[1] = model_random(m);
		t6->operand_count = 1;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		t6->mode = T6_MODE_ATTRIBUTES;
		t6->display |= T6_DISPLAY_TEXT | T6_DISPLAY_CURSOR;
	} else if (spare) {
		t6->home = 1 + model_random(m) % spare;
	}
}

static void t6_describe(struct model *m)
{
	m->status.on = m->t6963c.display & (T6_DISPLAY_GRAPHIC | T6_DISPLAY_TEXT);
}

static void t6_inspect(struct model *m)
{
	unsigned int count = t6_row_bytes(m), y;

	for (y = 0; y < m->config.height; y++) {
		int index = t6_index(m, t6_row_address(m, y), count);

		if (index < 0) {
			model_breach(m, MODEL_BREACH_SCAN, "row %u, at %#x, runs outside RAM", y,
				     t6_row_address(m, y));
			return;
		}
		if (!model_inspect(m, index, count, y))
			return;
	}
}

static bool t6_render(const struct model *m, u16 *dots)
{
	const struct t6963c_state *t6 = &m->t6963c;
	unsigned int x, y;

	if (t6->mode & T6_MODE_MIX || t6->display & (T6_DISPLAY_TEXT | T6_DISPLAY_CURSOR))
		return false;

	for (y = 0; y < m->config.height; y++) {
		int index = t6_index(m, t6_row_address(m, y), t6_row_bytes(m));
		unsigned int bits = 0;
		u8 byte = 0;

		if (index < 0)
			return false;
		for (x = 0; x < m->config.width; x++) {
			if (!bits) {
				byte = m->ram[index++];
				bits = m->config.font_width;
			}
			*dots++ = byte >> --bits & 1;
		}
	}
	return true;
}

const struct model_ops model_t6963c = {
	.name = "T6963C",
	.timing = {
		.pulse = 80,
		.address_setup = 100,
		.address_hold = 10,
		.data_setup = 80,
		.data_hold = 40,
		.access = 150,
		.output_disable = 50,
		.reset_pulse = 1 * MODEL_MS,
		.after_power = 1 * MODEL_MS,
	},
	.scramble = t6_scramble,
	.reset = t6_reset,
	.crash = t6_crash,
	.write = t6_write,
	.read = t6_read,
	.describe = t6_describe,
	.inspect = t6_inspect,
	.render = t6_render,
};
