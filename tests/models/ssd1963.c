// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1963 with a 10 MHz crystal. Its window and scrolling are MIPI's. It
 * knows nothing of the panel until it is told, and its bus is as fast as its clock.
 */

#include "dcs.h"

enum {
	SSD_LCD_MODE = 0xb0,
	SSD_HORIZONTAL = 0xb4,
	SSD_VERTICAL = 0xb6,
	SSD_GPIO_CONFIG = 0xb8,
	SSD_GPIO_VALUE = 0xba,
	SSD_POST_PROCESSOR = 0xbc,
	SSD_PWM = 0xbe,
	SSD_DIMMING = 0xd0,
	SSD_DIMMING_THRESHOLDS = 0xd4,
	SSD_PLL = 0xe0,
	SSD_PLL_RATIO = 0xe2,
	SSD_PIXEL_CLOCK = 0xe6,
	SSD_INTERFACE = 0xf0,
};

#define SSD_MADCTL_FLIP_X	BIT(1)
#define SSD_MADCTL_FLIP_Y	BIT(0)
#define SSD_PLL_ENABLE		BIT(0)
#define SSD_PLL_USE		BIT(1)
#define SSD_PLL_RATIO_VALID	BIT(2)	/* in the third operand */
#define SSD_PLL_DIVIDER_MASK	0x0f
#define SSD_PWM_ENABLE		BIT(0)	/* in the third operand */
#define SSD_DIMMING_ON		BIT(0)
#define SSD_INTERFACE_MASK	0x07
#define SSD_INTERFACE_8_BITS	0
#define SSD_INTERFACE_565	3
#define SSD_INTERFACE_24_BITS	5
#define SSD_COUNT_MASK		0x7ff
#define SSD_RATE_BITS		20

enum { SSD_ACROSS, SSD_DOWN };

#define SSD_COLUMNS		864
#define SSD_LINES		480
#define SSD_CRYSTAL_KHZ		10000
#define SSD_LEAST_VCO_KHZ	250000
#define SSD_MOST_VCO_KHZ	800000
#define SSD_MOST_CLOCK_KHZ	110000
#define SSD_LOCK_NS		(100 * MODEL_US)
#define SSD_LEAST_PHASE_NS	13
#define SSD_FULL_DUTY		256
/* The frame rates that the usual panels take, generously. */
#define SSD_LEAST_FRAME_HZ	30
#define SSD_MOST_FRAME_HZ	100

static unsigned int ssd_operands(u8 command)
{
	switch (command) {
	case SSD_GPIO_VALUE:
	case SSD_DIMMING:
	case SSD_PLL:
	case SSD_INTERFACE:
		return 1;
	case SSD_GPIO_CONFIG:
		return 2;
	case SSD_PLL_RATIO:
	case SSD_PIXEL_CLOCK:
		return 3;
	case SSD_POST_PROCESSOR:
		return 4;
	case SSD_PWM:
		return 6;
	case SSD_LCD_MODE:
	case SSD_VERTICAL:
		return 7;
	case SSD_HORIZONTAL:
		return 8;
	case SSD_DIMMING_THRESHOLDS:
		return 9;
	default:
		return 0;
	}
}

static unsigned int ssd_vco_khz(const struct ssd1963_pll *pll)
{
	return SSD_CRYSTAL_KHZ * (pll->multiplier + 1);
}

static unsigned int ssd_pll_khz(const struct ssd1963_pll *pll)
{
	return ssd_vco_khz(pll) / (pll->divider + 1);
}

static unsigned int ssd_clock_khz(const struct chip *c)
{
	return c->ssd1963.pll.in_use ? ssd_pll_khz(&c->ssd1963.pll) : SSD_CRYSTAL_KHZ;
}

static void ssd_check_pll(struct chip *c)
{
	const struct ssd1963_pll *pll = &c->ssd1963.pll;
	unsigned int vco = ssd_vco_khz(pll);

	if (pll->enabled && (vco < SSD_LEAST_VCO_KHZ || vco > SSD_MOST_VCO_KHZ ||
			     ssd_pll_khz(pll) > SSD_MOST_CLOCK_KHZ))
		chip_breach(c, MODEL_BREACH_COMMAND, "the PLL cannot make %u kHz from %u",
			    ssd_pll_khz(pll), vco);
}

static void ssd_set_ratio(struct chip *c, u8 multiplier, u8 divider)
{
	struct ssd1963_pll *pll = &c->ssd1963.pll;

	if (multiplier == pll->multiplier && divider == pll->divider)
		return;
	pll->multiplier = multiplier;
	pll->divider = divider;
	pll->started_at = c->now;
	ssd_check_pll(c);
}

static void ssd_switch_pll(struct chip *c, bool enabled, bool in_use)
{
	struct ssd1963_pll *pll = &c->ssd1963.pll;

	if (enabled && !pll->enabled)
		pll->started_at = c->now;
	if (in_use && !enabled)
		chip_breach(c, MODEL_BREACH_SEQUENCE, "the clock is a PLL that is off");
	else if (in_use && !pll->in_use)
		chip_require(c, MODEL_BREACH_POWER_WAIT, "wait for the PLL to lock",
			     pll->started_at, SSD_LOCK_NS);
	pll->enabled = enabled;
	pll->in_use = enabled && in_use;
	ssd_check_pll(c);
}

static unsigned int ssd_count(const u8 *operands)
{
	return (operands[0] << 8 | operands[1]) & SSD_COUNT_MASK;
}

static void ssd_set_size(struct chip *c, unsigned int width, unsigned int height)
{
	if (width > SSD_COLUMNS || height > SSD_LINES)
		chip_breach(c, MODEL_BREACH_COMMAND, "%ux%u is more than RAM holds", width, height);
	else if (width != c->dcs.width || height != c->dcs.height)
		dcs_resize(c, width, height);
}

static void ssd_apply(struct chip *c, const u8 *operands)
{
	struct ssd1963_state *ssd = &c->ssd1963;
	unsigned int axis = c->dcs.command == SSD_VERTICAL ? SSD_DOWN : SSD_ACROSS;

	switch (c->dcs.command) {
	case SSD_PLL_RATIO:
		if (operands[2] & SSD_PLL_RATIO_VALID)
			ssd_set_ratio(c, operands[0], operands[1] & SSD_PLL_DIVIDER_MASK);
		break;
	case SSD_PLL:
		ssd_switch_pll(c, operands[0] & SSD_PLL_ENABLE, operands[0] & SSD_PLL_USE);
		break;
	case SSD_PIXEL_CLOCK:
		ssd->pixel_rate = (operands[0] << 16 | operands[1] << 8 | operands[2]) &
				  (BIT(SSD_RATE_BITS) - 1);
		break;
	case SSD_LCD_MODE:
		ssd_set_size(c, ssd_count(operands + 2) + 1, ssd_count(operands + 4) + 1);
		break;
	case SSD_HORIZONTAL:
	case SSD_VERTICAL:
		ssd->totals[axis] = ssd_count(operands) + 1;
		ssd->porches[axis] = ssd_count(operands + 2);
		break;
	case SSD_INTERFACE:
		ssd->interface = operands[0] & SSD_INTERFACE_MASK;
		break;
	case SSD_PWM:
		ssd->duty = operands[1];
		ssd->pwm = operands[2] & SSD_PWM_ENABLE;
		break;
	case SSD_DIMMING:
		ssd->automatic = operands[0] & SSD_DIMMING_ON;
		break;
	}
	chip_update(c);
}

/* As with a TFT maker's registers, faults spare these. */
static void ssd_operand(struct chip *c, u8 byte)
{
	unsigned int operands = ssd_operands(c->dcs.command);

	if (!chip_note_operand(c, byte))
		return;
	if (c->noting->count == operands)
		ssd_apply(c, c->noting->operands);
	else if (c->noting->count > operands)
		chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x has too many operands",
			    c->dcs.command);
}

/* The command, unlike the pin, leaves the PLL running. */
static void ssd_soft_reset(struct chip *c)
{
	c->ssd1963 = (struct ssd1963_state) {
		.pll = c->ssd1963.pll,
		.interface = SSD_INTERFACE_24_BITS,
	};
	c->dcs = (struct dcs_state) { .awake = true };
	dcs_resize(c, SSD_COLUMNS, SSD_LINES);
	chip_forget_registers(c);
	c->upset = false;
}

static u32 ssd_command(struct chip *c, u8 command)
{
	bool sleeps = command == DCS_SLPIN || command == DCS_SLPOUT;
	bool waits = command == DCS_SWRESET || (sleeps && c->dcs.awake != (command == DCS_SLPOUT));

	if (command == DCS_SWRESET)
		ssd_soft_reset(c);
	else if (sleeps)
		c->dcs.awake = command == DCS_SLPOUT;
	else if (command >= DCS_MAKERS && !ssd_operands(command))
		chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	if (command == DCS_SLPIN)
		c->upset = false;
	dcs_command(c, command);
	return waits ? DCS_COMMAND_WAIT_NS : 0;
}

static void ssd_pixel(struct chip *c, u16 word)
{
	if (c->ssd1963.interface == SSD_INTERFACE_565)
		dcs_store(c, word, 1);
	else if (c->ssd1963.interface == SSD_INTERFACE_8_BITS)
		dcs_store_channel(c, word);
	else	/* The other formats put the bits elsewhere: all that matters is that it shows. */
		dcs_store(c, chip_random(c), 1);
}

static u32 ssd_write_word(struct chip *c, bool rs, u16 word)
{
	struct ssd1963_state *ssd = &c->ssd1963;

	/* The pins check this too, but a bus controller's whole cycles do not pass through them. */
	if (!ssd->pll.in_use && !c->stray) {
		chip_require(c, MODEL_BREACH_CYCLE, "cycle before the PLL runs", ssd->written_at,
			     c->timing.cycle);
		ssd->written_at = c->now;
	}
	if (word >> 8 && ssd->interface == SSD_INTERFACE_8_BITS)
		chip_breach(c, MODEL_BREACH_CONTENTION, "the chip grounds D8-D15 in this format");

	if (!rs)
		return ssd_command(c, word);
	if (dcs_takes_pixels(c))
		ssd_pixel(c, word);
	else if (c->dcs.command >= DCS_MAKERS)
		ssd_operand(c, word);
	else
		dcs_operand(c, word);
	return 0;
}

static u32 ssd_write(struct chip *c, bool rs, u8 byte)
{
	return ssd_write_word(c, rs, byte);
}

static void ssd_reset(struct chip *c)
{
	/* In command 0x36, these two turn what is already in RAM. */
	c->config.variant.reverse_columns = (struct model_bit) { DCS_MADCTL, 0, SSD_MADCTL_FLIP_X };
	c->config.variant.reverse_rows = (struct model_bit) { DCS_MADCTL, 0, SSD_MADCTL_FLIP_Y };

	c->ssd1963.pll = (struct ssd1963_pll) { .multiplier = 0x2d, .divider = 3 };
	ssd_soft_reset(c);
}

static void ssd_crash(struct chip *c, enum model_crash state)
{
	struct ssd1963_state *ssd = &c->ssd1963;
	bool wide = c->config.wires == 16;

	ssd->pll = (struct ssd1963_pll) { .multiplier = 29, .divider = 2 };
	ssd->pll.enabled = true;
	ssd->pll.in_use = true;
	ssd->interface = wide ? SSD_INTERFACE_565 : SSD_INTERFACE_8_BITS;
	if (state == MODEL_CRASH_OTHER_MODE)
		ssd->interface = SSD_INTERFACE_24_BITS;
	ssd->pwm = true;
	ssd->duty = chip_random(c);
	dcs_resize(c, c->config.width, c->config.height);
	dcs_crash(c, state);
}

static void ssd_describe(struct chip *c)
{
	const struct ssd1963_state *ssd = &c->ssd1963;
	unsigned int khz = ssd_clock_khz(c), phase = DIV_ROUND_UP(3 * MODEL_MS / 2, khz);

	dcs_describe(c);
	/* Automatic dimming ignores the host's duty. A white picture would get it all. */
	c->status.backlight = !ssd->pwm ? 0 : ssd->automatic ? SSD_FULL_DUTY : ssd->duty;

	/* A cycle takes two clocks, and a phase one and a half. */
	c->timing.cycle = DIV_ROUND_UP(2 * MODEL_MS, khz);
	c->timing.pulse = phase > SSD_LEAST_PHASE_NS ? phase : SSD_LEAST_PHASE_NS;
	c->timing.recovery = c->timing.pulse;
}

static bool ssd_axis_suits(const struct chip *c, unsigned int axis, unsigned int dots,
			   unsigned int porch)
{
	const struct ssd1963_state *ssd = &c->ssd1963;

	return ssd->porches[axis] + dots <= ssd->totals[axis] &&
	       (!porch || porch == ssd->porches[axis]);
}

static bool ssd_suits_panel(const struct chip *c)
{
	const struct ssd1963_state *ssd = &c->ssd1963;
	const struct model_config *panel = &c->config;
	u32 pixel_hz = 1000ULL * ssd_clock_khz(c) * (ssd->pixel_rate + 1) >> SSD_RATE_BITS;
	u32 frame = ssd->totals[SSD_ACROSS] * ssd->totals[SSD_DOWN];

	return c->dcs.width == panel->width && c->dcs.height == panel->height &&
	       ssd_axis_suits(c, SSD_ACROSS, panel->width, panel->porch_x) &&
	       ssd_axis_suits(c, SSD_DOWN, panel->height, panel->porch_y) &&
	       pixel_hz >= SSD_LEAST_FRAME_HZ * frame && pixel_hz <= SSD_MOST_FRAME_HZ * frame;
}

static void ssd_inspect(struct chip *c)
{
	if (c->dcs.width == c->config.width && c->dcs.height == c->config.height)
		dcs_inspect(c);
}

static bool ssd_render(const struct chip *c, u16 *dots)
{
	return ssd_suits_panel(c) && dcs_render(c, dots);
}

/* ssd_describe() sets the strobe's times. The others, but for the waits, are unverified. */
const struct chip_ops chip_ssd1963 = {
	.name = "SSD1963",
	.timing = {
		.address_hold = 2,
		.data_setup = 4,
		.data_hold = 1,
		.reset_pulse = 100 * MODEL_US,
		.after_reset = DCS_COMMAND_WAIT_NS,
		.after_power = DCS_COMMAND_WAIT_NS,
	},
	.dots = MODEL_DOTS_RGB565,
	.ram_columns = SSD_COLUMNS,
	.ram_lines = SSD_LINES,
	.keeps_registers = true,
	.scramble = dcs_scramble,
	.reset = ssd_reset,
	.crash = ssd_crash,
	.write = ssd_write,
	.write_word = ssd_write_word,
	.describe = ssd_describe,
	.inspect = ssd_inspect,
	.render = ssd_render,
};
