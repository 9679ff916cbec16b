// SPDX-License-Identifier: GPL-2.0-only
/* Samsung S6B0721, Sitronix ST7565 and ST7567, and Novatek NT7534. RS high is data. */

#include "chip.h"

/* Most commands carry a value in their low bits. */
enum {
	S6_COLUMN_LOW = 0x00,
	S6_COLUMN_HIGH = 0x10,
	S6_RATIO = 0x20,
	S6_POWER = 0x28,
	S6_START = 0x40,
	S6_VOLUME = 0x81,
	S6_ADC = 0xa0,
	S6_BIAS = 0xa2,
	S6_ALL_ON = 0xa4,
	S6_REVERSE = 0xa6,
	S6_INDICATOR_OFF = 0xac,
	S6_INDICATOR_ON = 0xad,
	S6_DISPLAY = 0xae,
	S6_PAGE = 0xb0,
	S6_SHL = 0xc0,
	S6_MODIFY_READ = 0xe0,
	S6_RESET = 0xe2,
	S6_NOP = 0xe3,
	S6_END_MODIFY_READ = 0xee,
	S6_TEST = 0xf0,
	S6_BOOSTER = 0xf8,
};

#define S6_POWER_CONVERTER	BIT(2)
#define S6_POWER_REGULATOR	BIT(1)
#define S6_POWER_FOLLOWER	BIT(0)
#define S6_POWER_FULL		(S6_POWER_CONVERTER | S6_POWER_REGULATOR | S6_POWER_FOLLOWER)
#define S6_SHL_REVERSE		BIT(3)
#define S6_VOLUME_MASK		0x3f

#define S6_COLUMNS		132
#define S6_PAGES		8
#define S6_LINES		(8 * S6_PAGES)
#define S6_POWER_STEP_NS	(1 * MODEL_MS)

/* The supply comes up one circuit at a time, from the highest bit down. */
static void s6_switch_supply(struct chip *c, u8 power)
{
	struct s6b0721_state *s6 = &c->s6b0721;
	u8 started = power & ~s6->power;

	if (s6->on && s6->power & ~power)
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "supply cut with the display on");
	if (started && power != (S6_POWER_CONVERTER | s6->power >> 1) &&
	    power != S6_POWER_CONVERTER)
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "power control went from %#x to %#x",
			    S6_POWER | s6->power, S6_POWER | power);
	if (started & ~S6_POWER_CONVERTER)
		chip_require(c, MODEL_BREACH_POWER_WAIT, "wait between power steps", s6->power_at,
			     S6_POWER_STEP_NS);
	if (started)
		s6->power_at = c->now;
	if (!power && !s6->on)
		c->upset = false;
	s6->power = power;
}

static void s6_switch_display(struct chip *c, bool on)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	if (on && !s6->on && s6->power != S6_POWER_FULL)
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "display switched on without its supply");
	s6->on = on;
}

/* The reset command does less than the pin: the display and its supply stay as they are. */
static void s6_soft_reset(struct chip *c)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	s6->modify_read = false;
	s6->page = 0;
	s6->column = 0;
	s6->start = 0;
	s6->shl = false;
	s6->ratio = 4;
	s6->volume = 32;
	c->view_checked = false;
}

static void s6_command(struct chip *c, u8 command)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	switch (command) {
	case S6_COLUMN_LOW ... S6_COLUMN_LOW + 15:
		if (!s6->modify_read)
			s6->column = (s6->column & 0xf0) | (command - S6_COLUMN_LOW);
		break;
	case S6_COLUMN_HIGH ... S6_COLUMN_HIGH + 15:
		if (!s6->modify_read)
			s6->column = (command - S6_COLUMN_HIGH) << 4 | (s6->column & 0x0f);
		break;
	case S6_PAGE ... S6_PAGE + 15:
		s6->page = command - S6_PAGE;
		break;
	case S6_START ... S6_START + S6_LINES - 1:
		chip_scroll(c, command - S6_START != s6->start);
		s6->start = command - S6_START;
		break;
	case S6_RATIO ... S6_RATIO + 7:
		s6->ratio = command - S6_RATIO;
		break;
	case S6_POWER ... S6_POWER + 7:
		s6_switch_supply(c, command - S6_POWER);
		break;
	case S6_VOLUME:
	case S6_INDICATOR_ON:
		s6->awaiting = command;
		break;
	case S6_ADC ... S6_ADC + 1:
		s6->adc = command - S6_ADC;
		c->view_checked = false;
		break;
	case S6_SHL ... S6_SHL + 15:
		s6->shl = command & S6_SHL_REVERSE;
		c->view_checked = false;
		break;
	case S6_BIAS ... S6_BIAS + 1:
		s6->bias = command - S6_BIAS;
		break;
	case S6_ALL_ON ... S6_ALL_ON + 1:
		s6->all_on = command - S6_ALL_ON;
		if (s6->all_on && !s6->on)
			c->upset = false;
		break;
	case S6_REVERSE ... S6_REVERSE + 1:
		s6->reverse = command - S6_REVERSE;
		break;
	case S6_DISPLAY ... S6_DISPLAY + 1:
		s6_switch_display(c, command - S6_DISPLAY);
		break;
	case S6_MODIFY_READ:
		s6->modify_read = true;
		s6->modify_column = s6->column;
		break;
	case S6_END_MODIFY_READ:
		if (s6->modify_read)
			s6->column = s6->modify_column;
		s6->modify_read = false;
		break;
	case S6_RESET:
		s6_soft_reset(c);
		break;
	case S6_INDICATOR_OFF:
	case S6_NOP:
		break;
	default:
		if (command == S6_BOOSTER && c->config.variant.sets_booster)
			s6->awaiting = command;
		else
			chip_breach(c, MODEL_BREACH_COMMAND, "%s command %#x",
				    command >= S6_TEST ? "test" : "undefined", command);
	}
}

static void s6_data(struct chip *c, u8 byte)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	if (s6->page < S6_PAGES && s6->column < S6_COLUMNS)
		chip_store(c, s6->page * S6_COLUMNS + s6->column++, byte);
	else
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "page %u, column %u is outside RAM",
			    s6->page, s6->column);
}

static u32 s6_write(struct chip *c, bool rs, u8 byte)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	if (rs) {
		s6_data(c, byte);
		return 0;
	}

	if (s6->awaiting == S6_VOLUME)
		s6->volume = byte & S6_VOLUME_MASK;
	if (s6->awaiting)
		s6->awaiting = 0;
	else
		s6_command(c, byte);
	chip_update(c);
	chip_check_drive(c);
	return 0;
}

static void s6_scramble(struct chip *c)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	s6->page = chip_random(c) % S6_PAGES;
	s6->column = chip_random(c) % S6_COLUMNS;
	s6->start = chip_random(c) % S6_LINES;
	s6->power = chip_random(c) & S6_POWER_FULL;
	s6->ratio = chip_random(c) % 8;
	s6->volume = chip_random(c) & S6_VOLUME_MASK;
	s6->on = chip_random(c) & 1;
	s6->adc = chip_random(c) & 1;
	s6->shl = chip_random(c) & 1;
	s6->reverse = chip_random(c) & 1;
	s6->all_on = chip_random(c) & 1;
	s6->bias = chip_random(c) & 1;
}

static void s6_reset(struct chip *c)
{
	memset(&c->s6b0721, 0, sizeof(c->s6b0721));
	s6_soft_reset(c);
}

static void s6_crash(struct chip *c, enum model_crash state)
{
	struct s6b0721_state *s6 = &c->s6b0721;

	s6->on = true;
	s6->power = S6_POWER_FULL;
	s6->page = chip_random(c) % S6_PAGES;
	s6->column = chip_random(c) % S6_COLUMNS;

	if (state == MODEL_CRASH_STREAMING) {
		s6_command(c, S6_MODIFY_READ);
	} else if (state == MODEL_CRASH_HALF_COMMAND) {
		s6->awaiting = S6_VOLUME;
	} else if (state == MODEL_CRASH_OTHER_MODE) {
		s6->adc = !c->config.mirrored;
		s6->shl = !c->config.upside_down;
		s6->reverse = true;
	} else {
		s6->start = 1 + chip_random(c) % (S6_LINES - 1);
	}
}

static unsigned int s6_duty(const struct chip *c)
{
	return c->config.duty ?: S6_LINES;
}

static void s6_describe(struct chip *c)
{
	const struct s6b0721_state *s6 = &c->s6b0721;
	unsigned int bias = c->config.variant.biases[s6->bias] ?: s6->bias ? 7 : 9;
	bool asleep = !s6->on && s6->all_on;

	c->status.on = s6->on && s6->power == S6_POWER_FULL;
	c->status.powered = s6->power && !asleep;
	c->status.contrast = s6->volume;
	c->status.bias = s6->bias;
	c->status.gain = s6->ratio;
	/* The scan has one more line, for icons. */
	chip_drive(c, MODEL_S6B0721_MV(s6->ratio, s6->volume), bias, s6_duty(c) + 1);
}

/* ADC reverses the SEG lines, and SHL the COM lines that are scanned. */
static struct chip_pages s6_pages(const struct chip *c)
{
	const struct s6b0721_state *s6 = &c->s6b0721;

	return (struct chip_pages) {
		.columns = S6_COLUMNS,
		.lines = S6_LINES,
		.start = s6->start,
		.mirrored = s6->adc != c->config.mirrored,
		.column = c->config.column_offset,
		.top = S6_LINES - c->config.start_line,
		.reversed = s6->shl != c->config.upside_down ? s6_duty(c) : 0,
	};
}

static void s6_inspect(struct chip *c)
{
	chip_inspect_pages(c, s6_pages(c));
}

static bool s6_render(const struct chip *c, u16 *dots)
{
	chip_render_pages(c, s6_pages(c), dots);
	chip_override_dots(c, c->s6b0721.reverse, c->s6b0721.all_on, dots);
	return true;
}

/*
 * The module's datasheet gives no reset or power-up times: these are its relatives'.
 * The limit is the ST7565R's, and is unverified.
 */
const struct chip_ops chip_s6b0721 = {
	.name = "S6B0721",
	.timing = {
		.pulse = 55,
		.cycle = 400,
		.address_setup = 13,
		.address_hold = 17,
		.data_setup = 35,
		.data_hold = 13,
		.reset_pulse = 1 * MODEL_US,
		.after_reset = 1 * MODEL_US,
		.after_power = 1 * MODEL_US,
	},
	.ram_size = S6_PAGES * S6_COLUMNS,
	.limit_mv = 13500,
	.scramble = s6_scramble,
	.reset = s6_reset,
	.crash = s6_crash,
	.write = s6_write,
	.describe = s6_describe,
	.inspect = s6_inspect,
	.render = s6_render,
};
