// SPDX-License-Identifier: GPL-2.0-only
/*
 * HM17CM4096 at two bytes a pixel. RS high is a command: a register of the
 * present bank in the high nibble, and its value in the low.
 */

#include "chip.h"

/* The bank in the high nibble. A byte takes two registers, the low nibble first. */
enum {
	HM_X = 0x00,
	HM_Y = 0x02,
	HM_START = 0x04,
	HM_DISPLAY = 0x08,
	HM_SEGMENTS = 0x09,
	HM_INCREMENT = 0x0a,
	HM_POWER = 0x0b,
	HM_DUTY = 0x0c,
	HM_BOOST = 0x0d,
	HM_BIAS = 0x0e,
	HM_PALETTE_FIRST = 0x10,
	HM_PALETTE_LAST = 0x45,
	HM_FIRST_COM = 0x46,
	HM_GRADATION = 0x48,
	HM_FORMAT = 0x49,
	HM_VOLUME = 0x4a,
	HM_DISCHARGE = 0x4e,
	HM_END_X = 0x50,
	HM_END_Y = 0x52,
	HM_INVERSION = 0x58,
	HM_PALETTE_HALF = 0x59,
};

#define HM_SELECT_BANK		0xf	/* the same register in every bank */
#define HM_BANK_TEST		BIT(3)
#define HM_DISPLAY_SHIFT	BIT(3)
#define HM_DISPLAY_MONO		BIT(2)
#define HM_DISPLAY_ALL_ON	BIT(1)
#define HM_DISPLAY_ON		BIT(0)
#define HM_SEGMENTS_REVERSE	BIT(3)
#define HM_SEGMENTS_SWAP	BIT(1)
#define HM_SEGMENTS_REF		BIT(0)
#define HM_INCREMENT_WINDOW	BIT(3)
#define HM_INCREMENT_Y		BIT(1)
#define HM_INCREMENT_X		BIT(0)
#define HM_POWER_AMPLIFIER	BIT(3)
#define HM_POWER_HALT		BIT(2)
#define HM_POWER_BOOSTER	BIT(1)
#define HM_POWER_RESET		BIT(0)
#define HM_POWER_FULL		(HM_POWER_AMPLIFIER | HM_POWER_BOOSTER)
#define HM_GRADATION_MASK	0x0c	/* PWM and C256 */
#define HM_FORMAT_ABS		BIT(2)
#define HM_DISCHARGE_ON		BIT(0)
#define HM_INVERSION_ON		BIT(0)

#define HM_PIXELS		128
#define HM_ROW_BYTES		(2 * HM_PIXELS)
#define HM_ROWS			162
#define HM_PALETTE_BANK_REGS	14
#define HM_BOOST_MAX		5
#define HM_REFERENCE_MV		3300
#define HM_BOOSTER_NS		(50 * MODEL_MS)
#define HM_AMPLIFIER_NS		(100 * MODEL_MS)

/* The settings that must be made before the booster starts, a bit each in @prepared. */
static const u8 hm_analogue[] = { HM_DUTY, HM_BOOST, HM_BIAS, HM_VOLUME, HM_VOLUME + 1 };
#define HM_PREPARED		(BIT(sizeof(hm_analogue)) - 1)

static u8 hm_byte(const u8 *nibbles)
{
	return nibbles[1] << 4 | nibbles[0];
}

static u8 hm_with_nibble(u8 byte, bool high, u8 nibble)
{
	return high ? nibble << 4 | (byte & 0x0f) : (byte & 0xf0) | nibble;
}

static unsigned int hm_boost(u8 value)
{
	return (value & 7) + 1;
}

/* The parts of the supply that run with this value in the power register. */
static u8 hm_supply(u8 power)
{
	return power & HM_POWER_HALT ? 0 : power & HM_POWER_FULL;
}

static bool hm_format_is_known(const struct hm17cm4096_state *hm)
{
	return !(hm->regs[HM_GRADATION] & HM_GRADATION_MASK) &&
	       hm->regs[HM_FORMAT] == HM_FORMAT_ABS;
}

/* The two registers of a palette's entry for @level. */
static unsigned int hm_entry(unsigned int palette, unsigned int level)
{
	return 2 * (8 * palette + level % 8);
}

static bool hm_palettes_rise(const struct hm17cm4096_state *hm)
{
	unsigned int palette, level;
	int value, below;

	for (palette = 0; palette < 3; palette++) {
		for (level = 0, below = -1; level < 16; level++, below = value) {
			value = hm_byte(&hm->palettes[level / 8][hm_entry(palette, level)]) & 0x1f;
			if (value <= below)
				return false;
		}
	}
	return true;
}

static void hm_order(struct chip *c, bool wrong, const char *what)
{
	if (wrong)
		chip_breach(c, MODEL_BREACH_POWER_ORDER, "%s", what);
}

static void hm_switch_supply(struct chip *c, u8 power)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	u8 before = hm_supply(hm->regs[HM_POWER]), after = hm_supply(power);

	if (before & ~after) {
		hm_order(c, hm->regs[HM_DISPLAY] & HM_DISPLAY_ON, "supply cut with the display on");
		hm_order(c, after == HM_POWER_AMPLIFIER, "booster stopped before the amplifier");
	}
	if (after & ~before & HM_POWER_AMPLIFIER) {
		hm_order(c, !(before & HM_POWER_BOOSTER), "amplifier started before the booster");
		chip_require(c, MODEL_BREACH_POWER_WAIT, "wait after starting the booster",
			     hm->booster_at, HM_BOOSTER_NS);
		hm->amplifier_at = c->now;
	}
	if (after & ~before & HM_POWER_BOOSTER) {
		hm_order(c, hm->prepared != HM_PREPARED,
			 "booster started before duty, bias, boost and volume were set");
		hm_order(c, hm->regs[HM_DISCHARGE] & HM_DISCHARGE_ON,
			 "booster started while discharging");
		hm->booster_at = c->now;
	}
}

static void hm_check_display_on(struct chip *c)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;

	hm_order(c, hm_supply(hm->regs[HM_POWER]) != HM_POWER_FULL,
		 "display switched on without its supply");
	chip_require(c, MODEL_BREACH_POWER_WAIT, "wait after starting the amplifier",
		     hm->amplifier_at, HM_AMPLIFIER_NS);
}

static void hm_discharge(struct chip *c)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;

	if (hm_supply(hm->regs[HM_POWER]))
		hm_order(c, !(hm->regs[HM_DISCHARGE] & HM_DISCHARGE_ON),
			 "discharge with the supply running");
	else if (!(hm->regs[HM_DISPLAY] & HM_DISPLAY_ON))
		c->upset = false;
}

static void hm_set_register(struct chip *c, u8 reg, u8 value)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	u8 changed = hm->regs[reg] ^ value;
	unsigned int i;

	switch (reg) {
	case HM_X ... HM_X + 1:
		hm->x = hm_with_nibble(hm->x, reg - HM_X, value);
		break;
	case HM_Y ... HM_Y + 1:
		hm->y = hm_with_nibble(hm->y, reg - HM_Y, value);
		break;
	case HM_START ... HM_START + 1:
		chip_scroll_half(c, changed);
		break;
	case HM_DISPLAY:
		if (changed & value & HM_DISPLAY_ON)
			hm_check_display_on(c);
		c->view_checked = false;
		break;
	case HM_SEGMENTS:
		c->view_checked = false;
		break;
	case HM_POWER:
		if (value & HM_POWER_RESET) {
			chip_reset(c);
			return;
		}
		hm_switch_supply(c, value);
		break;
	case HM_BOOST:
		if (changed && hm_boost(value) > HM_BOOST_MAX)
			chip_breach(c, MODEL_BREACH_BOOST, "boost of %ux is above %ux",
				    hm_boost(value), HM_BOOST_MAX);
		break;
	case HM_DISCHARGE:
		if (value & HM_DISCHARGE_ON)
			hm_discharge(c);
		break;
	}

	for (i = 0; i < sizeof(hm_analogue); i++)
		hm->prepared |= (reg == hm_analogue[i]) << i;
	hm->regs[reg] = value;
	chip_update(c);
}

static void hm_command(struct chip *c, u8 command)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	u8 number = command >> 4, value = command & 0x0f, reg = hm->bank << 4 | number;

	if (number == HM_SELECT_BANK) {
		if (value & HM_BANK_TEST)
			chip_breach(c, MODEL_BREACH_COMMAND, "test command %#x", command);
		hm->bank = value & ~HM_BANK_TEST;
	} else if (reg < HM_PALETTE_FIRST || reg > HM_PALETTE_LAST) {
		hm_set_register(c, reg, value);
	} else if (number < HM_PALETTE_BANK_REGS) {
		u8 *half = hm->palettes[hm->regs[HM_PALETTE_HALF] & 1];

		half[(hm->bank - 1) * HM_PALETTE_BANK_REGS + number] = value;
	}

	/* The supply is too slow to follow the volume between its two halves. */
	hm->mid_volume = !hm->mid_volume && (reg == HM_VOLUME || reg == HM_VOLUME + 1);
	if (!hm->mid_volume)
		chip_check_drive(c);
}

/* Step one axis of the pointer, and say whether it wrapped. */
static bool hm_step(const u8 *regs, u8 *position, u8 start_reg, u8 end_reg, u8 last)
{
	bool window = regs[HM_INCREMENT] & HM_INCREMENT_WINDOW;

	if (*position != (window ? hm_byte(regs + end_reg) : last)) {
		++*position;
		return false;
	}
	*position = window ? hm_byte(regs + start_reg) : 0;
	return true;
}

static void hm_data(struct chip *c, u8 byte)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	u8 increment = hm->regs[HM_INCREMENT];

	/* The other formats put the bits elsewhere: all that matters is that it shows. */
	if (!hm_format_is_known(hm))
		byte = chip_random(c);
	if (hm->y < HM_ROWS)
		chip_store(c, hm->y * HM_ROW_BYTES + hm->x, byte);
	else
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "row %u is outside RAM", hm->y);

	if (increment & HM_INCREMENT_X &&
	    !hm_step(hm->regs, &hm->x, HM_X, HM_END_X, HM_ROW_BYTES - 1))
		return;
	if (increment & HM_INCREMENT_Y)
		hm_step(hm->regs, &hm->y, HM_Y, HM_END_Y, HM_ROWS - 1);
}

static u32 hm_write(struct chip *c, bool rs, u8 byte)
{
	if (rs)
		hm_command(c, byte);
	else
		hm_data(c, byte);
	return 0;
}

static void hm_scramble(struct chip *c)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	unsigned int i;

	for (i = 0; i < sizeof(hm->regs); i++)
		hm->regs[i] = chip_random(c) & 0x0f;
	for (i = 0; i < sizeof(hm->palettes); i++)
		hm->palettes[i % 2][i / 2] = chip_random(c) & 0x0f;
	hm->regs[HM_BOOST] %= HM_BOOST_MAX;
	hm->bank = chip_random(c) % 6;
	hm->x = chip_random(c);
	hm->y = chip_random(c) % HM_ROWS;
}

static void hm_reset(struct chip *c)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	unsigned int palette, level;

	memset(hm, 0, sizeof(*hm));
	for (palette = 0; palette < 3; palette++) {
		for (level = 1; level < 16; level++) {
			u8 *entry = &hm->palettes[level / 8][hm_entry(palette, level)];

			entry[0] = (2 * level + 1) & 0x0f;
			entry[1] = (2 * level + 1) >> 4;
		}
	}
}

static void hm_set_byte(u8 *nibbles, u8 byte)
{
	nibbles[0] = byte & 0x0f;
	nibbles[1] = byte >> 4;
}

static void hm_crash(struct chip *c, enum model_crash state)
{
	struct hm17cm4096_state *hm = &c->hm17cm4096;
	u8 *regs = hm->regs;

	hm->prepared = HM_PREPARED;
	regs[HM_BOOST] = HM_BOOST_MAX - 1;
	regs[HM_POWER] = HM_POWER_FULL;
	regs[HM_DISPLAY] = HM_DISPLAY_ON;
	regs[HM_FORMAT] = HM_FORMAT_ABS;
	regs[HM_INCREMENT] = HM_INCREMENT_WINDOW | HM_INCREMENT_Y | HM_INCREMENT_X;
	hm->x = (chip_random(c) & ~1) | (state == MODEL_CRASH_HALF_COMMAND);
	hm->y = chip_random(c) % HM_ROWS;
	hm_set_byte(regs + HM_END_X, hm->x | 1);
	hm_set_byte(regs + HM_END_Y, hm->y);
	/* The end of the window is the last thing set before the pixels. */
	hm->bank = HM_END_X >> 4;

	if (state == MODEL_CRASH_OTHER_MODE) {
		hm->bank = 1 + chip_random(c) % 4;
		regs[HM_DISPLAY] |= HM_DISPLAY_SHIFT | HM_DISPLAY_MONO;
		regs[HM_SEGMENTS] = HM_SEGMENTS_REVERSE | HM_SEGMENTS_REF;
		regs[HM_GRADATION] = HM_GRADATION_MASK;
		regs[HM_FORMAT] = 0;
	} else if (state == MODEL_CRASH_SCROLLED) {
		hm_set_byte(regs + HM_START, 1 + chip_random(c) % (HM_ROWS - 1));
	}
}

/* The formula and the biases other than 1/8 are unverified. */
static void hm_describe_drive(struct chip *c)
{
	static const u8 biases[] = { 9, 8, 7, 6, 5, 10, 11, 12 };
	unsigned int boosted = c->status.gain * (c->config.reference_mv ?: HM_REFERENCE_MV);

	chip_drive(c, boosted * (127 + c->status.contrast) / 254, biases[c->status.bias],
		   HM_ROWS + 1);
}

static void hm_describe(struct chip *c)
{
	const u8 *regs = c->hm17cm4096.regs;

	c->status.on = regs[HM_DISPLAY] & HM_DISPLAY_ON &&
		       hm_supply(regs[HM_POWER]) == HM_POWER_FULL &&
		       !(regs[HM_DISCHARGE] & HM_DISCHARGE_ON);
	c->status.powered = hm_supply(regs[HM_POWER]);
	c->status.contrast = hm_byte(regs + HM_VOLUME) & 0x7f;
	c->status.bias = regs[HM_BIAS] & 7;
	c->status.gain = hm_boost(regs[HM_BOOST]);
	hm_describe_drive(c);
}

static bool hm_is_mirrored(const struct chip *c)
{
	return !!(c->hm17cm4096.regs[HM_SEGMENTS] & HM_SEGMENTS_REF) != c->config.mirrored;
}

/* The lowest byte of RAM that row @y of the panel shows. */
static unsigned int hm_row_index(const struct chip *c, unsigned int y)
{
	const u8 *regs = c->hm17cm4096.regs;
	unsigned int line = c->config.row_offset + y, pixel = c->config.column_offset;

	if (!!(regs[HM_DISPLAY] & HM_DISPLAY_SHIFT) != c->config.upside_down)
		line = HM_ROWS - 1 - line;
	if (hm_is_mirrored(c))
		pixel = HM_PIXELS - c->config.width - pixel;
	return (hm_byte(regs + HM_START) + line) % HM_ROWS * HM_ROW_BYTES + 2 * pixel;
}

static void hm_inspect(struct chip *c)
{
	unsigned int start = hm_byte(c->hm17cm4096.regs + HM_START), y;

	if (start >= HM_ROWS) {
		chip_breach(c, MODEL_BREACH_SCAN, "start line %u is outside RAM", start);
		return;
	}
	for (y = 0; y < c->config.height; y++)
		if (!chip_inspect(c, hm_row_index(c, y), 2 * c->config.width, y))
			return;
}

static u16 hm_colour(const struct chip *c, const u8 *pixel)
{
	const u8 *regs = c->hm17cm4096.regs;
	u16 rgb = (pixel[0] & 0x0f) << 8 | pixel[1];

	if (regs[HM_DISPLAY] & HM_DISPLAY_ALL_ON)
		return 0xfff;
	if (!!(regs[HM_SEGMENTS] & HM_SEGMENTS_SWAP) != c->config.bgr)
		rgb = (rgb & 0x00f) << 8 | (rgb & 0x0f0) | rgb >> 8;
	return regs[HM_SEGMENTS] & HM_SEGMENTS_REVERSE ? rgb ^ 0xfff : rgb;
}

static bool hm_render(const struct chip *c, u16 *dots)
{
	const struct hm17cm4096_state *hm = &c->hm17cm4096;
	unsigned int width = c->config.width, x, y;
	const u8 *regs = hm->regs;
	bool mirror = hm_is_mirrored(c);

	if (!hm_format_is_known(hm) || !hm_palettes_rise(hm) || regs[HM_DUTY] ||
	    regs[HM_FIRST_COM] || regs[HM_DISPLAY] & HM_DISPLAY_MONO ||
	    regs[HM_INVERSION] & HM_INVERSION_ON || hm_byte(regs + HM_START) >= HM_ROWS)
		return false;

	for (y = 0; y < c->config.height; y++) {
		const u8 *row = c->ram + hm_row_index(c, y);

		for (x = 0; x < width; x++)
			*dots++ = hm_colour(c, row + 2 * (mirror ? width - 1 - x : x));
	}
	return true;
}

const struct chip_ops chip_hm17cm4096 = {
	.name = "HM17CM4096",
	.timing = {
		.pulse = 35,
		.recovery = 35,
		.cycle = 90,
		.data_setup = 30,
		.data_hold = 5,
		.reset_pulse = 10 * MODEL_MS,
		.after_reset = 10 * MODEL_MS,
		.after_power = 10 * MODEL_MS,
	},
	.ram_size = HM_ROWS * HM_ROW_BYTES,
	.dots = MODEL_DOTS_RGB444,
	.limit_mv = 16000,
	.scramble = hm_scramble,
	.reset = hm_reset,
	.crash = hm_crash,
	.write = hm_write,
	.describe = hm_describe,
	.inspect = hm_inspect,
	.render = hm_render,
};
