// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1306 and SSD1309, and Sino Wealth SH1106: mono OLEDs. D/C high is
 * data, and a command's operands go with D/C low.
 */

#include "chip.h"

/* Many carry a value in their low bits. */
enum {
	OLED_COLUMN_LOW = 0x00,
	OLED_COLUMN_HIGH = 0x10,
	OLED_START = 0x40,
	OLED_CONTRAST = 0x81,
	OLED_REMAP = 0xa0,
	OLED_ALL_ON = 0xa4,
	OLED_INVERT = 0xa6,
	OLED_MULTIPLEX = 0xa8,
	OLED_DISPLAY = 0xae,
	OLED_PAGE = 0xb0,
	OLED_SCAN = 0xc0,
	OLED_OFFSET = 0xd3,
	OLED_CLOCK = 0xd5,
	OLED_PRECHARGE = 0xd9,
	OLED_COM_PINS = 0xda,
	OLED_VCOMH = 0xdb,
	OLED_NOP = 0xe3,
	/* Solomon's own. */
	SSD_MODE = 0x20,
	SSD_COLUMNS = 0x21,
	SSD_PAGES = 0x22,
	SSD_MARQUEE_ACROSS = 0x26,
	SSD_MARQUEE_DIAGONAL = 0x29,
	SSD_MARQUEE = 0x2e,
	SSD_PUMP = 0x8d,
	SSD_MARQUEE_AREA = 0xa3,
	SSD_LOCK = 0xfd,
	/* Sino Wealth's own. */
	SH_PUMP_VOLTAGE = 0x30,
	SH_PUMP = 0xad,
};

enum { OLED_HORIZONTAL, OLED_VERTICAL, OLED_PAGED };
enum { OLED_FIRST, OLED_LAST };

#define OLED_SCAN_REVERSE	BIT(3)
#define OLED_COM_PINS_MASK	0x30
#define OLED_COM_PINS_ALTERNATE	BIT(4)
#define SSD_MODE_MASK		0x03
#define SSD_PUMP_ON		BIT(2)
#define SH_PUMP_ON		BIT(0)

#define OLED_PAGES		8
#define OLED_LINES		(8 * OLED_PAGES)
#define OLED_UNDEFINED		(-1)

static int oled_solomon_operands(const struct chip *c, u8 command)
{
	switch (command) {
	case SSD_MARQUEE ... SSD_MARQUEE + 1:
		return 0;
	case SSD_PUMP:
		return c->config.variant.no_pump ? OLED_UNDEFINED : 1;
	case SSD_MODE:
	case SSD_LOCK:
		return 1;
	case SSD_COLUMNS:
	case SSD_PAGES:
	case SSD_MARQUEE_AREA:
		return 2;
	case SSD_MARQUEE_DIAGONAL ... SSD_MARQUEE_DIAGONAL + 1:
		return 5;
	case SSD_MARQUEE_ACROSS ... SSD_MARQUEE_ACROSS + 1:
		return 6;
	default:
		return OLED_UNDEFINED;
	}
}

/* For the commands that oled_command() does not act on at once. */
static int oled_operands(const struct chip *c, u8 command)
{
	switch (command) {
	case OLED_NOP:
		return 0;
	case OLED_CONTRAST:
	case OLED_MULTIPLEX:
	case OLED_OFFSET:
	case OLED_CLOCK:
	case OLED_PRECHARGE:
	case OLED_COM_PINS:
	case OLED_VCOMH:
		return 1;
	}
	if (!c->config.variant.sino_wealth)
		return oled_solomon_operands(c, command);
	if (command >= SH_PUMP_VOLTAGE && command <= SH_PUMP_VOLTAGE + 3)
		return 0;
	return command == SH_PUMP ? 1 : OLED_UNDEFINED;
}

static bool oled_has_supply(const struct chip *c)
{
	return c->ssd1306.pump || c->config.variant.no_pump;
}

static void oled_switch_display(struct chip *c, bool on)
{
	if (on && !c->ssd1306.on && !oled_has_supply(c))
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "display switched on without its supply");
	c->ssd1306.on = on;
	c->upset &= on;
}

static void oled_switch_pump(struct chip *c, bool on)
{
	if (c->ssd1306.on && c->ssd1306.pump && !on)
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "supply cut with the display on");
	c->ssd1306.pump = on;
}

static void oled_other_command(struct chip *c, u8 command)
{
	struct ssd1306_state *oled = &c->ssd1306;
	int operands = oled_operands(c, command);

	if (operands == OLED_UNDEFINED) {
		chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
		return;
	}
	if (command == SSD_MARQUEE || command == SSD_MARQUEE + 1)
		oled->marquee = command - SSD_MARQUEE;
	oled->command = command;
	oled->awaited = operands;
}

static void oled_command(struct chip *c, u8 command)
{
	struct ssd1306_state *oled = &c->ssd1306;

	chip_note_command(c, command);
	switch (command) {
	case OLED_COLUMN_LOW ... OLED_COLUMN_LOW + 15:
		oled->column = (oled->column & 0xf0) | (command - OLED_COLUMN_LOW);
		break;
	case OLED_COLUMN_HIGH ... OLED_COLUMN_HIGH + 15:
		oled->column = (command - OLED_COLUMN_HIGH) << 4 | (oled->column & 0x0f);
		break;
	case OLED_PAGE ... OLED_PAGE + OLED_PAGES - 1:
		oled->page = command - OLED_PAGE;
		break;
	case OLED_START ... OLED_START + OLED_LINES - 1:
		chip_scroll(c, command - OLED_START != oled->start);
		oled->start = command - OLED_START;
		break;
	case OLED_REMAP ... OLED_REMAP + 1:
		oled->remap = command - OLED_REMAP;
		c->view_checked = false;
		break;
	case OLED_SCAN ... OLED_SCAN + 15:
		oled->scan_reversed = command & OLED_SCAN_REVERSE;
		c->view_checked = false;
		break;
	case OLED_ALL_ON ... OLED_ALL_ON + 1:
		oled->all_on = command - OLED_ALL_ON;
		break;
	case OLED_INVERT ... OLED_INVERT + 1:
		oled->inverted = command - OLED_INVERT;
		break;
	case OLED_DISPLAY ... OLED_DISPLAY + 1:
		oled_switch_display(c, command - OLED_DISPLAY);
		break;
	default:
		oled_other_command(c, command);
	}
}

static void oled_operand(struct chip *c, u8 byte)
{
	struct ssd1306_state *oled = &c->ssd1306;
	unsigned int end = --oled->awaited ? OLED_FIRST : OLED_LAST;

	chip_note_operand(c, byte);
	switch (oled->command) {
	case OLED_CONTRAST:
		oled->contrast = byte;
		break;
	case OLED_MULTIPLEX:
		oled->multiplex = byte % OLED_LINES;
		c->view_checked = false;
		break;
	case OLED_OFFSET:
		chip_scroll(c, byte % OLED_LINES != oled->offset);
		oled->offset = byte % OLED_LINES;
		break;
	case OLED_COM_PINS:
		oled->com_pins = byte & OLED_COM_PINS_MASK;
		break;
	case SSD_MODE:
		oled->mode = byte & SSD_MODE_MASK;
		break;
	case SSD_COLUMNS:
		oled->columns[end] = byte % c->config.variant.columns;
		oled->column = oled->columns[OLED_FIRST];
		break;
	case SSD_PAGES:
		oled->pages[end] = byte % OLED_PAGES;
		oled->page = oled->pages[OLED_FIRST];
		break;
	case SSD_PUMP:
		oled_switch_pump(c, byte & SSD_PUMP_ON);
		break;
	case SH_PUMP:
		oled_switch_pump(c, byte & SH_PUMP_ON);
		break;
	}
}

/* Step one axis of the address between @ends, and say whether it wrapped. */
static bool oled_step(u8 *position, const u8 *ends, unsigned int size)
{
	bool wraps = *position == ends[OLED_LAST];

	*position = wraps ? ends[OLED_FIRST] : (*position + 1U) % size;
	return wraps;
}

/* In page mode, Solomon's column wraps, and Sino Wealth's runs off the end. */
static void oled_advance(struct chip *c)
{
	unsigned int columns = c->config.variant.columns;
	struct ssd1306_state *oled = &c->ssd1306;

	if (oled->mode == OLED_HORIZONTAL) {
		if (oled_step(&oled->column, oled->columns, columns))
			oled_step(&oled->page, oled->pages, OLED_PAGES);
	} else if (oled->mode == OLED_VERTICAL) {
		if (oled_step(&oled->page, oled->pages, OLED_PAGES))
			oled_step(&oled->column, oled->columns, columns);
	} else if (++oled->column == columns && !c->config.variant.sino_wealth) {
		oled->column = 0;
	}
}

/* Solomon's remap acts as a byte is written, and Sino Wealth's as RAM is shown. */
static void oled_data(struct chip *c, u8 byte)
{
	unsigned int columns = c->config.variant.columns;
	struct ssd1306_state *oled = &c->ssd1306;
	bool remap = oled->remap && !c->config.variant.sino_wealth;

	if (oled->awaited)
		chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x lacks an operand",
			    oled->command);
	if (oled->column >= columns) {
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "column %u is outside RAM", oled->column);
		return;
	}
	chip_store(c, oled->page * columns + (remap ? columns - 1 - oled->column : oled->column),
		   byte);
	oled_advance(c);
}

static u32 oled_write(struct chip *c, bool rs, u8 byte)
{
	if (rs) {
		oled_data(c, byte);
		return 0;
	}

	if (c->ssd1306.awaited)
		oled_operand(c, byte);
	else
		oled_command(c, byte);
	chip_update(c);
	return 0;
}

static void oled_scramble_address(struct chip *c)
{
	c->ssd1306.page = chip_random(c) % OLED_PAGES;
	c->ssd1306.column = chip_random(c) % c->config.variant.columns;
}

/* What only Solomon's chips have. */
static void oled_scramble_modes(struct chip *c)
{
	struct ssd1306_state *oled = &c->ssd1306;

	if (c->config.variant.sino_wealth)
		return;
	oled->mode = chip_random(c) % OLED_PAGED;
	oled->columns[OLED_LAST] = chip_random(c) % c->config.variant.columns;
	oled->pages[OLED_LAST] = chip_random(c) % OLED_PAGES;
	oled->marquee = chip_random(c) & 1;
}

static void oled_scramble(struct chip *c)
{
	struct ssd1306_state *oled = &c->ssd1306;

	oled_scramble_address(c);
	oled_scramble_modes(c);
	oled->start = chip_random(c) % OLED_LINES;
	oled->multiplex = chip_random(c) % OLED_LINES;
	oled->offset = chip_random(c) % OLED_LINES;
	oled->com_pins = chip_random(c) & OLED_COM_PINS_MASK;
	oled->contrast = chip_random(c);
	oled->on = chip_random(c) & 1;
	oled->pump = chip_random(c) & 1;
	oled->remap = chip_random(c) & 1;
	oled->scan_reversed = chip_random(c) & 1;
	oled->inverted = chip_random(c) & 1;
	oled->all_on = chip_random(c) & 1;
}

static void oled_reset(struct chip *c)
{
	c->ssd1306 = (struct ssd1306_state) {
		.mode = OLED_PAGED,
		.columns[OLED_LAST] = c->config.variant.columns - 1,
		.pages[OLED_LAST] = OLED_PAGES - 1,
		.multiplex = OLED_LINES - 1,
		.com_pins = OLED_COM_PINS_ALTERNATE,
		.contrast = 0x7f,
		.pump = c->config.variant.sino_wealth,
	};
}

static void oled_crash(struct chip *c, enum model_crash state)
{
	struct ssd1306_state *oled = &c->ssd1306;

	oled->on = true;
	oled->pump = true;
	oled_scramble_address(c);

	if (state == MODEL_CRASH_HALF_COMMAND) {
		oled_other_command(c, OLED_CONTRAST);
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		oled_scramble_modes(c);
		oled->inverted = true;
		oled->multiplex = OLED_LINES / 4;
	} else if (state == MODEL_CRASH_SCROLLED) {
		oled->start = 1 + chip_random(c) % (OLED_LINES - 1);
		oled->offset = chip_random(c) % OLED_LINES;
	}
}

/* Only the SSD1306's pump needs a command of its own to stop. */
static void oled_describe(struct chip *c)
{
	const struct model_variant *variant = &c->config.variant;

	c->status.on = c->ssd1306.on && oled_has_supply(c);
	c->status.powered = variant->no_pump || variant->sino_wealth ? c->status.on :
								       c->ssd1306.pump;
	c->status.contrast = c->ssd1306.contrast;
}

static struct chip_pages oled_pages(const struct chip *c)
{
	const struct ssd1306_state *oled = &c->ssd1306;

	return (struct chip_pages) {
		.columns = c->config.variant.columns,
		.lines = OLED_LINES,
		.start = oled->start + oled->offset,
		.mirrored = c->config.mirrored != (oled->remap && c->config.variant.sino_wealth),
		.column = c->config.column_offset,
		.reversed = oled->scan_reversed != c->config.upside_down ? c->config.height : 0,
	};
}

static void oled_inspect(struct chip *c)
{
	chip_inspect_pages(c, oled_pages(c));
}

/* With fewer lines than RAM has, an offset moves the scan off the panel's COM pins. */
static bool oled_render(const struct chip *c, u16 *dots)
{
	const struct ssd1306_state *oled = &c->ssd1306;

	chip_render_pages(c, oled_pages(c), dots);
	chip_override_dots(c, oled->inverted, oled->all_on, dots);
	return !oled->marquee && oled->multiplex + 1U == c->config.height &&
	       (!oled->offset || c->config.height == OLED_LINES) &&
	       oled->com_pins == (c->config.sequential_rows ? 0 : OLED_COM_PINS_ALTERNATE);
}

/* The address and hold times are unverified. The reset pulse is the SH1106's, the longest. */
const struct chip_ops chip_ssd1306 = {
	.name = "SSD1306",
	.timing = {
		.pulse = 60,
		.recovery = 60,
		.cycle = 300,
		.address_setup = 10,
		.data_setup = 40,
		.data_hold = 7,
		.reset_pulse = 10 * MODEL_US,
		.after_reset = 2 * MODEL_US,
		.after_power = 2 * MODEL_US,
	},
	.ram_columns = 128,
	.ram_lines = OLED_LINES,
	.keeps_registers = true,
	.scramble = oled_scramble,
	.reset = oled_reset,
	.crash = oled_crash,
	.write = oled_write,
	.describe = oled_describe,
	.inspect = oled_inspect,
	.render = oled_render,
};
