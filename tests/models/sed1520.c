// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson SED1520 and SBN1661: 61 columns of a panel. A0 high is data. It is on the
 * 6800 bus while RES is high, so a low RES counts as a reset.
 */

#include "chip.h"

/* Most carry a value in their low bits. */
enum {
	SE_COLUMN = 0x00,
	SE_ADC = 0xa0,
	SE_STATIC_DRIVE = 0xa4,
	SE_DUTY_16 = 0xa8,
	SE_DUTY_32 = 0xa9,
	SE_DISPLAY = 0xae,
	SE_PAGE = 0xb8,
	SE_START = 0xc0,
	SE_MODIFY_READ = 0xe0,
	SE_RESET = 0xe2,
	SE_END_MODIFY_READ = 0xee,
};

#define SE_STATUS_BUSY		BIT(7)
#define SE_STATUS_FORWARD	BIT(6)
#define SE_STATUS_OFF		BIT(5)

#define SE_SEGMENTS		61
#define SE_COLUMNS		80
#define SE_PAGES		4
#define SE_LINES		(8 * SE_PAGES)

static void se_set_start(struct chip *c, u8 start)
{
	chip_scroll(c, start != c->sed1520.start);
	c->sed1520.start = start;
}

static void se_command(struct chip *c, u8 command)
{
	struct sed1520_state *se = &c->sed1520;

	switch (command) {
	case SE_COLUMN ... SE_COLUMN + SE_COLUMNS - 1:
		if (!se->modify_read)
			se->column = command - SE_COLUMN;
		break;
	case SE_PAGE ... SE_PAGE + SE_PAGES - 1:
		se->page = command - SE_PAGE;
		break;
	case SE_START ... SE_START + SE_LINES - 1:
		se_set_start(c, command - SE_START);
		break;
	case SE_ADC ... SE_ADC + 1:
		se->adc = command - SE_ADC;
		c->view_checked = false;
		break;
	case SE_STATIC_DRIVE ... SE_STATIC_DRIVE + 1:
		se->static_drive = command - SE_STATIC_DRIVE;
		break;
	case SE_DUTY_16:
	case SE_DUTY_32:
		se->half_duty = command == SE_DUTY_16;
		break;
	case SE_DISPLAY ... SE_DISPLAY + 1:
		se->on = command - SE_DISPLAY;
		if (!se->on)
			c->upset = false;
		break;
	case SE_MODIFY_READ:
		se->modify_read = true;
		se->modify_column = se->column;
		break;
	case SE_END_MODIFY_READ:
		if (se->modify_read)
			se->column = se->modify_column;
		se->modify_read = false;
		break;
	case SE_RESET:
		se_set_start(c, 0);
		se->page = SE_PAGES - 1;
		break;
	default:
		chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
	chip_update(c);
}

/* It is never busy for a host that keeps the cycle time. The column stops past the last. */
static u32 se_write(struct chip *c, bool rs, u8 byte)
{
	struct sed1520_state *se = &c->sed1520;

	if (!rs)
		se_command(c, byte);
	else if (se->column < SE_COLUMNS)
		chip_store(c, se->page * SE_COLUMNS + se->column++, byte);
	else
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "page %u has no more columns", se->page);
	return 0;
}

/* A read of RAM gives what the one before fetched, so the first is a dummy. */
static u8 se_read(struct chip *c, bool rs)
{
	struct sed1520_state *se = &c->sed1520;
	u8 byte = se->output;

	if (!rs)
		return (chip_busy_flag(c) ? SE_STATUS_BUSY : 0) |
		       (se->adc ? 0 : SE_STATUS_FORWARD) | (se->on ? 0 : SE_STATUS_OFF);

	if (se->column < SE_COLUMNS) {
		se->output = c->ram[se->page * SE_COLUMNS + se->column];
		se->column += !se->modify_read;
	}
	return byte;
}

static void se_scramble(struct chip *c)
{
	struct sed1520_state *se = &c->sed1520;

	se->page = chip_random(c) % SE_PAGES;
	se->column = chip_random(c) % SE_COLUMNS;
	se->start = chip_random(c) % SE_LINES;
	se->on = chip_random(c) & 1;
	se->adc = chip_random(c) & 1;
	se->static_drive = chip_random(c) & 1;
	se->half_duty = chip_random(c) & 1;
	se->modify_read = chip_random(c) & 1;
}

static void se_reset(struct chip *c)
{
	c->sed1520 = (struct sed1520_state) { .page = SE_PAGES - 1 };
}

static void se_crash(struct chip *c, enum model_crash state)
{
	struct sed1520_state *se = &c->sed1520;

	se->on = true;
	se->page = chip_random(c) % SE_PAGES;
	se->column = chip_random(c) % SE_SEGMENTS;

	if (state == MODEL_CRASH_STREAMING) {
		se->modify_read = true;
		se->modify_column = se->column;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		se->adc = true;
		se->static_drive = true;
		se->half_duty = true;
	} else if (state == MODEL_CRASH_SCROLLED) {
		se->start = 1 + chip_random(c) % (SE_LINES - 1);
	}
}

static void se_describe(struct chip *c)
{
	c->status.on = c->sed1520.on;
}

/* Static drive with the display off is the power-saving mode, which stops the clock. */
static bool se_scans(const struct chip *c)
{
	return c->sed1520.on || !c->sed1520.static_drive;
}

/* A chip that is wired from the right needs ADC, which puts the last columns on its SEG lines. */
static struct chip_pages se_pages(const struct chip *c)
{
	bool from_right = c->config.mirrored_chips & BIT(c->position);

	return (struct chip_pages) {
		.columns = SE_COLUMNS,
		.lines = SE_LINES,
		.start = c->sed1520.start,
		.mirrored = c->sed1520.adc != from_right,
		.column = from_right ? SE_COLUMNS - c->config.width : c->config.column_offset,
	};
}

static void se_inspect(struct chip *c)
{
	chip_inspect_pages(c, se_pages(c));
}

static bool se_render(const struct chip *c, u16 *dots)
{
	const struct sed1520_state *se = &c->sed1520;

	chip_render_pages(c, se_pages(c), dots);
	return !se->static_drive && se->half_duty == (c->config.height <= SE_LINES / 2);
}

/* The times are for 5 V, and are unverified. */
const struct chip_ops chip_sed1520 = {
	.name = "SED1520",
	.timing = {
		.pulse = 100,
		.cycle = 1000,
		.address_setup = 20,
		.address_hold = 10,
		.data_setup = 80,
		.data_hold = 10,
		.access = 90,
		.output_disable = 60,
		.reset_pulse = 1 * MODEL_US,
		.after_reset = 1 * MODEL_US,
		.after_power = 1 * MODEL_US,
	},
	.is_6800 = true,
	.cs_is_address = true,
	.no_cs = true,
	.ram_size = SE_PAGES * SE_COLUMNS,
	.columns = SE_SEGMENTS,
	.scramble = se_scramble,
	.reset = se_reset,
	.crash = se_crash,
	.write = se_write,
	.read = se_read,
	.describe = se_describe,
	.scans = se_scans,
	.inspect = se_inspect,
	.render = se_render,
};
