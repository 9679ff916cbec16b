// SPDX-License-Identifier: GPL-2.0-only
/* Samsung KS0108 and Hitachi HD61202: 64 columns of a panel. RS high is data. */

#include "chip.h"

/* Each carries a value in its low bits. */
enum {
	KS_DISPLAY = 0x3e,
	KS_COLUMN = 0x40,
	KS_PAGE = 0xb8,
	KS_START = 0xc0,
};

#define KS_STATUS_BUSY		BIT(7)
#define KS_STATUS_OFF		BIT(5)
#define KS_STATUS_RESET		BIT(4)

#define KS_COLUMNS		64
#define KS_PAGES		8
#define KS_LINES		(8 * KS_PAGES)
/* Three periods of the slowest clock. */
#define KS_BUSY_NS		(12 * MODEL_US)

/* The column wraps, and the page stays. */
static unsigned int ks_next_index(struct ks0108_state *ks)
{
	unsigned int index = ks->page * KS_COLUMNS + ks->column;

	ks->column = (ks->column + 1) % KS_COLUMNS;
	return index;
}

static void ks_command(struct chip *c, u8 command)
{
	struct ks0108_state *ks = &c->ks0108;

	switch (command) {
	case KS_DISPLAY ... KS_DISPLAY + 1:
		ks->on = command - KS_DISPLAY;
		if (!ks->on)
			c->upset = false;
		chip_update(c);
		break;
	case KS_COLUMN ... KS_COLUMN + KS_COLUMNS - 1:
		ks->column = command - KS_COLUMN;
		break;
	case KS_PAGE ... KS_PAGE + KS_PAGES - 1:
		ks->page = command - KS_PAGE;
		break;
	case KS_START ... KS_START + KS_LINES - 1:
		chip_scroll(c, command - KS_START != ks->start);
		ks->start = command - KS_START;
		break;
	default:
		chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
}

static u32 ks_write(struct chip *c, bool rs, u8 byte)
{
	if (rs)
		chip_store(c, ks_next_index(&c->ks0108), byte);
	else
		ks_command(c, byte);
	return KS_BUSY_NS;
}

/* A read of RAM gives what the one before fetched, so the first is a dummy. */
static u8 ks_read(struct chip *c, bool rs)
{
	struct ks0108_state *ks = &c->ks0108;
	u8 byte = ks->output;

	if (!rs)
		return (chip_busy_flag(c) ? KS_STATUS_BUSY : 0) | (ks->on ? 0 : KS_STATUS_OFF) |
		       (c->lines.in_reset ? KS_STATUS_RESET : 0);

	chip_require_idle(c);
	ks->output = c->ram[ks_next_index(ks)];
	chip_start_busy(c, KS_BUSY_NS);
	return byte;
}

static void ks_scramble(struct chip *c)
{
	struct ks0108_state *ks = &c->ks0108;

	ks->page = chip_random(c) % KS_PAGES;
	ks->column = chip_random(c) % KS_COLUMNS;
	ks->start = chip_random(c) % KS_LINES;
	ks->on = chip_random(c) & 1;
	ks->output = chip_random(c);
}

static void ks_reset(struct chip *c)
{
	c->ks0108.on = false;
	c->ks0108.start = 0;
}

/* It has no modes and no operands: only the address and the start line can be astray. */
static void ks_crash(struct chip *c, enum model_crash state)
{
	c->ks0108.on = true;
	if (state == MODEL_CRASH_SCROLLED)
		c->ks0108.start = 1 + chip_random(c) % (KS_LINES - 1);
}

static void ks_describe(struct chip *c)
{
	c->status.on = c->ks0108.on;
}

static struct chip_pages ks_pages(const struct chip *c)
{
	return (struct chip_pages) {
		.columns = KS_COLUMNS,
		.lines = KS_LINES,
		.start = c->ks0108.start,
		.column = c->config.column_offset,
	};
}

static void ks_inspect(struct chip *c)
{
	chip_inspect_pages(c, ks_pages(c));
}

static bool ks_render(const struct chip *c, u16 *dots)
{
	chip_render_pages(c, ks_pages(c), dots);
	return true;
}

/* The cycle, hold and reset times are unverified. */
const struct chip_ops chip_ks0108 = {
	.name = "KS0108",
	.timing = {
		.pulse = 450,
		.recovery = 450,
		.cycle = 1000,
		.address_setup = 140,
		.address_hold = 10,
		.data_setup = 200,
		.data_hold = 10,
		.access = 320,
		.output_disable = 20,
		.reset_pulse = 1 * MODEL_US,
		.after_reset = KS_BUSY_NS,
		.after_power = KS_BUSY_NS,
	},
	.is_6800 = true,
	.cs_is_address = true,
	.ram_size = KS_PAGES * KS_COLUMNS,
	.columns = KS_COLUMNS,
	.scramble = ks_scramble,
	.reset = ks_reset,
	.crash = ks_crash,
	.write = ks_write,
	.read = ks_read,
	.describe = ks_describe,
	.inspect = ks_inspect,
	.render = ks_render,
};
