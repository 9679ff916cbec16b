// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TFT controllers with MIPI's command set, on eight or sixteen wires. D/C
 * high is an operand or a pixel. The makers' own registers, for supplies and
 * gamma, are kept, and have no effect but for the bits that the variant names.
 */

#include "dcs.h"

#define DCS_SETTLE_NS		(120 * MODEL_MS)

static void dcs_take_bit(const struct model_bit *bit, u8 command, unsigned int operand, u8 byte,
			 bool *acts)
{
	if (bit->mask && bit->command == command && bit->operand == operand)
		*acts = !!(byte & bit->mask) != bit->set_at_reset;
}

static void dcs_take_bits(struct chip *c, u8 command, unsigned int operand, u8 byte)
{
	const struct model_variant *variant = &c->config.variant;
	struct dcs_state *dcs = &c->dcs;
	bool columns = dcs->reverse_columns, rows = dcs->reverse_rows;

	dcs_take_bit(&variant->reverse_columns, command, operand, byte, &dcs->reverse_columns);
	dcs_take_bit(&variant->reverse_rows, command, operand, byte, &dcs->reverse_rows);
	dcs_take_bit(&variant->swap_colours, command, operand, byte, &dcs->swap_colours);
	dcs_take_bit(&variant->invert, command, operand, byte, &dcs->invert);
	if (columns != dcs->reverse_columns || rows != dcs->reverse_rows)
		c->view_checked = false;
}

static void dcs_set_address_mode(struct chip *c, u8 mode)
{
	c->dcs.address_mode = mode & ~c->config.variant.ignored_modes;
	dcs_take_bits(c, DCS_MADCTL, 0, mode);
	c->view_checked = false;
}

void dcs_resize(struct chip *c, unsigned int width, unsigned int height)
{
	struct dcs_state *dcs = &c->dcs;
	bool exchanged = dcs->address_mode & DCS_MADCTL_MV;

	dcs->width = width;
	dcs->height = height;
	dcs->columns[DCS_FIRST] = 0;
	dcs->columns[DCS_LAST] = (exchanged ? height : width) - 1;
	dcs->pages[DCS_FIRST] = 0;
	dcs->pages[DCS_LAST] = (exchanged ? width : height) - 1;
	dcs->areas[DCS_TOP] = 0;
	dcs->areas[DCS_SCROLLED] = height;
	dcs->areas[DCS_BOTTOM] = 0;
	c->view_checked = false;
}

/* The command, unlike the pin, keeps the address mode and the pixel format. */
static void dcs_soft_reset(struct chip *c)
{
	const struct model_variant *variant = &c->config.variant;
	struct dcs_state *dcs = &c->dcs;
	u8 mode = dcs->address_mode;

	*dcs = (struct dcs_state) {
		.format = dcs->format,
		.unlocked = !variant->key[0],
		.settling_at = dcs->awake || variant->always_settles ? c->now : dcs->settling_at,
	};
	dcs_set_address_mode(c, mode);
	dcs_resize(c, variant->columns, variant->lines);
	chip_forget_registers(c);
}

static u32 dcs_set_awake(struct chip *c, bool awake)
{
	struct dcs_state *dcs = &c->dcs;

	if (awake == dcs->awake)
		return 0;
	chip_require(c, MODEL_BREACH_POWER_WAIT, "wait to enter or leave sleep", dcs->settling_at,
		     DCS_SETTLE_NS);
	chip_require(c, MODEL_BREACH_POWER_WAIT, "wait to leave sleep after reset", c->released_at,
		     DCS_SETTLE_NS);
	dcs->awake = awake;
	dcs->settling_at = c->now;
	c->upset &= awake;
	return DCS_COMMAND_WAIT_NS;
}

static unsigned int dcs_operands(u8 command)
{
	switch (command) {
	case DCS_GAMSET:
	case DCS_TEON:
	case DCS_MADCTL:
	case DCS_COLMOD:
	case DCS_WRDISBV:
	case DCS_WRCTRLD:
	case DCS_WRCABC:
		return 1;
	case DCS_VSCRSADD:
	case DCS_TESCAN:
		return 2;
	case DCS_CASET:
	case DCS_PASET:
	case DCS_PTLAR:
		return 4;
	case DCS_VSCRDEF:
		return 6;
	default:
		return 0;
	}
}

static void dcs_begin_pixels(struct chip *c)
{
	struct dcs_state *dcs = &c->dcs;

	if (dcs->columns[DCS_FIRST] > dcs->columns[DCS_LAST] ||
	    dcs->pages[DCS_FIRST] > dcs->pages[DCS_LAST])
		chip_breach(c, MODEL_BREACH_COMMAND, "the window ends before it starts");
	dcs->column = dcs->columns[DCS_FIRST];
	dcs->page = dcs->pages[DCS_FIRST];
}

void dcs_command(struct chip *c, u8 command)
{
	struct dcs_state *dcs = &c->dcs;

	switch (command) {
	case DCS_RAMWR:
		dcs_begin_pixels(c);
		break;
	case DCS_PTLON:
	case DCS_NORON:
		chip_scroll(c, dcs->scrolling && dcs->start != dcs->areas[DCS_TOP]);
		dcs->partial = command == DCS_PTLON;
		dcs->scrolling = false;
		break;
	case DCS_INVOFF:
	case DCS_INVON:
		dcs->inverted = command == DCS_INVON;
		break;
	case DCS_DISPOFF:
	case DCS_DISPON:
		dcs->on = command == DCS_DISPON;
		break;
	case DCS_IDMOFF:
	case DCS_IDMON:
		dcs->idle = command == DCS_IDMON;
		break;
	case DCS_NOP:
	case DCS_SWRESET:
	case DCS_SLPIN:
	case DCS_SLPOUT:
	case DCS_TEOFF:
	case DCS_RAMWRC:
		break;
	default:
		if (command < DCS_MAKERS && !dcs_operands(command))
			chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
	dcs->command = command;
	dcs->count = 0;
	chip_drop_pixel(c);
	chip_note_command(c, command);
	chip_update(c);
}

static void dcs_take_words(const struct dcs_state *dcs, u16 *words)
{
	unsigned int i;

	for (i = 0; i < dcs->count; i += 2)
		words[i / 2] = dcs->operands[i] << 8 | dcs->operands[i + 1];
}

/* A command has no effect until it has all its operands. */
static void dcs_apply(struct chip *c)
{
	struct dcs_state *dcs = &c->dcs;
	u16 shown = dcs->scrolling ? dcs->start : dcs->areas[DCS_TOP];

	switch (dcs->command) {
	case DCS_CASET:
		dcs_take_words(dcs, dcs->columns);
		break;
	case DCS_PASET:
		dcs_take_words(dcs, dcs->pages);
		break;
	case DCS_VSCRDEF:
		dcs_take_words(dcs, dcs->areas);
		c->view_checked = false;
		break;
	case DCS_VSCRSADD:
		dcs_take_words(dcs, &dcs->start);
		dcs->scrolling = true;
		chip_scroll(c, dcs->start != shown);
		break;
	case DCS_MADCTL:
		dcs_set_address_mode(c, dcs->operands[0]);
		break;
	case DCS_COLMOD:
		dcs->format = dcs->operands[0] & DCS_COLMOD_MASK;
		break;
	}
}

/* MV exchanges the two counters. MX and MY then reverse RAM's own columns and lines. */
void dcs_store(struct chip *c, u16 rgb565, unsigned int strobes)
{
	struct dcs_state *dcs = &c->dcs;
	bool exchanged = dcs->address_mode & DCS_MADCTL_MV;
	unsigned int x = exchanged ? dcs->page : dcs->column, columns = dcs->width;
	unsigned int y = exchanged ? dcs->column : dcs->page, lines = dcs->height;

	if (x < columns && y < lines) {
		if (dcs->address_mode & DCS_MADCTL_MX)
			x = columns - 1 - x;
		if (dcs->address_mode & DCS_MADCTL_MY)
			y = lines - 1 - y;
		chip_store_word(c, y * c->config.variant.columns + x, rgb565, strobes);
	} else {
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "column %u, page %u is outside RAM",
			    dcs->column, dcs->page);
	}

	if (dcs->column++ < dcs->columns[DCS_LAST])
		return;
	dcs->column = dcs->columns[DCS_FIRST];
	if (dcs->page++ >= dcs->pages[DCS_LAST])
		dcs->page = dcs->pages[DCS_FIRST];
}

void dcs_store_channel(struct chip *c, u8 byte)
{
	if (chip_join_pixel(c, byte, 3))
		dcs_store(c, (c->pixel >> 8 & 0xf800) | (c->pixel >> 5 & 0x07e0) | byte >> 3, 3);
}

void dcs_operand(struct chip *c, u8 byte)
{
	struct dcs_state *dcs = &c->dcs;

	if (dcs->count >= dcs_operands(dcs->command)) {
		chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x has too many operands",
			    dcs->command);
		return;
	}
	chip_note_operand(c, byte);
	dcs->operands[dcs->count++] = byte;
	if (dcs->count == dcs_operands(dcs->command))
		dcs_apply(c);
}

/* Faults spare the makers' registers, as only a note of the host's own writes is acted on. */
static void dcs_makers_operand(struct chip *c, u8 byte)
{
	const u8 *key = c->config.variant.key;
	struct dcs_state *dcs = &c->dcs;

	if ((!dcs->unlocked && dcs->command != key[0]) || !chip_note_operand(c, byte))
		return;
	if (dcs->command == key[0])
		dcs->unlocked = !memcmp(c->noting->operands, key + 1,
					sizeof(c->config.variant.key) - 1);
	dcs_take_bits(c, dcs->command, c->noting->count - 1, byte);
}

static u32 dcs_write_command(struct chip *c, u8 command)
{
	const struct model_variant *variant = &c->config.variant;
	u32 busy_ns = 0;

	if (command == DCS_SWRESET) {
		dcs_soft_reset(c);
		c->upset = false;
		busy_ns = DCS_COMMAND_WAIT_NS;
	} else if (command == DCS_SLPIN || command == DCS_SLPOUT) {
		busy_ns = dcs_set_awake(c, command == DCS_SLPOUT);
	} else if (command && memchr(variant->burns, command, sizeof(variant->burns))) {
		chip_breach(c, MODEL_BREACH_COMMAND, "%#x programs the chip for good", command);
	}
	dcs_command(c, command);
	return busy_ns;
}

/* Any format but RGB565 is taken as a byte a channel. */
static u32 dcs_write(struct chip *c, bool rs, u8 byte)
{
	if (!rs)
		return dcs_write_command(c, byte);

	if (c->dcs.command >= DCS_MAKERS)
		dcs_makers_operand(c, byte);
	else if (!dcs_takes_pixels(c))
		dcs_operand(c, byte);
	else if (c->dcs.format != DCS_COLMOD_16_BITS)
		dcs_store_channel(c, byte);
	else if (chip_join_pixel(c, byte, 2))
		dcs_store(c, c->pixel, 2);
	return 0;
}

/* Only pixels use the upper eight wires. Three words carry two pixels of a byte a channel. */
static u32 dcs_write_word(struct chip *c, bool rs, u16 word)
{
	if (!rs || !dcs_takes_pixels(c))
		return dcs_write(c, rs, word);

	if (c->dcs.format == DCS_COLMOD_16_BITS) {
		dcs_store(c, word, 1);
	} else {
		dcs_store_channel(c, word >> 8);
		dcs_store_channel(c, word);
	}
	return 0;
}

/* A window that lies in RAM however the counters are exchanged. */
static void dcs_scramble_window(struct chip *c)
{
	struct dcs_state *dcs = &c->dcs;
	unsigned int half = (dcs->width < dcs->height ? dcs->width : dcs->height) / 2;

	dcs->columns[DCS_FIRST] = chip_random(c) % half;
	dcs->columns[DCS_LAST] = half + chip_random(c) % half;
	dcs->pages[DCS_FIRST] = chip_random(c) % half;
	dcs->pages[DCS_LAST] = half + chip_random(c) % half;
	dcs->column = half;
	dcs->page = half;
}

static void dcs_scramble_scroll(struct chip *c)
{
	struct dcs_state *dcs = &c->dcs;
	unsigned int lines = dcs->height;

	dcs->areas[DCS_TOP] = chip_random(c) % (lines / 4);
	dcs->areas[DCS_BOTTOM] = chip_random(c) % (lines / 4);
	dcs->areas[DCS_SCROLLED] = lines - dcs->areas[DCS_TOP] - dcs->areas[DCS_BOTTOM];
	dcs->start = lines / 4 + chip_random(c) % (lines / 2);
	dcs->scrolling = true;
}

void dcs_scramble(struct chip *c)
{
	struct dcs_state *dcs = &c->dcs;

	/* At power-up RAM has no size yet, and a reset follows. */
	if (!dcs->width)
		return;
	dcs_scramble_window(c);
	dcs_scramble_scroll(c);
	dcs_set_address_mode(c, chip_random(c));
	dcs->format = chip_random(c) & DCS_COLMOD_MASK;
	dcs->count = 0;
	dcs->awake = chip_random(c) & 1;
	dcs->on = chip_random(c) & 1;
	dcs->inverted = chip_random(c) & 1;
	dcs->idle = chip_random(c) & 1;
	dcs->partial = chip_random(c) & 1;
}

static void dcs_reset(struct chip *c)
{
	c->dcs = (struct dcs_state) { .format = DCS_COLMOD_18_BITS };
	dcs_soft_reset(c);
	c->dcs.settling_at = 0;
}

void dcs_crash(struct chip *c, enum model_crash state)
{
	struct dcs_state *dcs = &c->dcs;

	dcs_scramble_window(c);
	dcs->awake = true;
	dcs->on = true;
	dcs->format = DCS_COLMOD_16_BITS;
	dcs->command = state == MODEL_CRASH_HALF_COMMAND ? DCS_CASET : DCS_RAMWR;
	dcs->count = 1;
	c->pixel_bytes = dcs_takes_pixels(c) && c->config.wires == 8;

	if (state == MODEL_CRASH_OTHER_MODE) {
		dcs->format = DCS_COLMOD_18_BITS;
		dcs_set_address_mode(c, DCS_MADCTL_MV | DCS_MADCTL_MY | DCS_MADCTL_ML);
		dcs->inverted = !c->config.inverted;
		dcs->idle = true;
		dcs->partial = true;
	} else if (state == MODEL_CRASH_SCROLLED) {
		dcs_scramble_scroll(c);
	}
}

void dcs_describe(struct chip *c)
{
	c->status.powered = c->dcs.awake;
	c->status.on = c->dcs.awake && c->dcs.on;
}

static bool dcs_scroll_is_valid(const struct chip *c)
{
	const struct dcs_state *dcs = &c->dcs;
	unsigned int top = dcs->areas[DCS_TOP], end = top + dcs->areas[DCS_SCROLLED];

	return !dcs->scrolling || (end + dcs->areas[DCS_BOTTOM] == dcs->height &&
				   dcs->start >= top && dcs->start < end);
}

static bool dcs_is_mirrored(const struct chip *c)
{
	return c->config.mirrored != c->dcs.reverse_columns;
}

/* The lowest word of RAM that row @y of the panel shows. With ML, areas count from the bottom. */
static unsigned int dcs_row_index(const struct chip *c, unsigned int y)
{
	const struct dcs_state *dcs = &c->dcs;
	unsigned int top = dcs->areas[DCS_TOP], size = dcs->areas[DCS_SCROLLED];
	unsigned int line = c->config.row_offset + y, column = c->config.column_offset;
	bool upwards = dcs->address_mode & DCS_MADCTL_ML;
	unsigned int last = dcs->height - 1;

	if (upwards ^ dcs->reverse_rows ^ c->config.upside_down)
		line = last - line;
	if (dcs->scrolling && line - top < size)
		line = top + (line - top + dcs->start - top) % size;
	if (upwards)
		line = last - line;
	if (dcs_is_mirrored(c))
		column = dcs->width - c->config.width - column;
	return line * c->config.variant.columns + column;
}

void dcs_inspect(struct chip *c)
{
	unsigned int y;

	if (!dcs_scroll_is_valid(c)) {
		chip_breach(c, MODEL_BREACH_SCAN, "start line %u does not suit the scrolling area",
			    c->dcs.start);
		return;
	}
	for (y = 0; y < c->config.height; y++)
		if (!chip_inspect_words(c, dcs_row_index(c, y), c->config.width, y))
			return;
}

/* Idle mode shows only the top bit of each channel. */
static u16 dcs_idle_colour(u16 rgb)
{
	return (rgb & 0x8000 ? 0xf800 : 0) | (rgb & 0x0400 ? 0x07e0 : 0) |
	       (rgb & 0x0010 ? 0x001f : 0);
}

bool dcs_render(const struct chip *c, u16 *dots)
{
	const struct dcs_state *dcs = &c->dcs;
	bool swapped = c->config.bgr ^ dcs->swap_colours ^ !!(dcs->address_mode & DCS_MADCTL_BGR);
	u16 inversion = c->config.inverted ^ dcs->inverted ^ dcs->invert ? 0xffff : 0;
	bool mirrored = dcs_is_mirrored(c), idle = dcs->idle;
	unsigned int width = c->config.width, x, y;

	if (dcs->partial || !dcs_scroll_is_valid(c))
		return false;

	for (y = 0; y < c->config.height; y++) {
		const u16 *row = chip_words(c, dcs_row_index(c, y));

		for (x = 0; x < width; x++) {
			u16 rgb = row[mirrored ? width - 1 - x : x];

			if (swapped)
				rgb = chip_swap_colours(rgb);
			*dots++ = (idle ? dcs_idle_colour(rgb) : rgb) ^ inversion;
		}
	}
	return true;
}

/* The size and the bus times are the ST7789's. A variant gives its own where they differ. */
const struct chip_ops chip_dcs = {
	.name = "DCS",
	.timing = {
		.pulse = 15,
		.recovery = 15,
		.cycle = 66,
		.address_hold = 10,
		.data_setup = 10,
		.data_hold = 10,
		.reset_pulse = 10 * MODEL_US,
		.after_reset = DCS_COMMAND_WAIT_NS,
		.after_power = DCS_COMMAND_WAIT_NS,
	},
	.dots = MODEL_DOTS_RGB565,
	.ram_columns = 240,
	.ram_lines = 320,
	.keeps_registers = true,
	.scramble = dcs_scramble,
	.reset = dcs_reset,
	.crash = dcs_crash,
	.write = dcs_write,
	.write_word = dcs_write_word,
	.describe = dcs_describe,
	.inspect = dcs_inspect,
	.render = dcs_render,
};
