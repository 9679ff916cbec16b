// SPDX-License-Identifier: GPL-2.0-only
/*
 * Epson SED1335 and RAiO RA8835 with a single panel and two layers. A0 high is
 * a command, whose operands follow and may be cut short.
 */

#include "chip.h"

enum {
	SD_SYSTEM_SET = 0x40,
	SD_MWRITE = 0x42,
	SD_MREAD = 0x43,
	SD_SCROLL = 0x44,
	SD_CSRW = 0x46,
	SD_CSRR = 0x47,
	SD_CSRDIR = 0x4c,
	SD_SLEEP_IN = 0x53,
	SD_DISP_OFF = 0x58,
	SD_DISP_ON = 0x59,
	SD_HDOT_SCR = 0x5a,
	SD_OVLAY = 0x5b,
	SD_CGRAM_ADR = 0x5c,
	SD_CSRFORM = 0x5d,
};

/* The operands of SYSTEM SET and SCROLL. A count is written less one. */
enum { SD_MODE, SD_FX, SD_FY, SD_CR, SD_TCR, SD_LF, SD_AP, SD_SYSTEM_BYTES = 8 };
enum { SD_SAD1 = 0, SD_SL1 = 2, SD_SAD2 = 3, SD_SL2 = 5, SD_SAD3 = 6, SD_SCROLL_BYTES = 10 };
enum { SD_RIGHT, SD_LEFT, SD_UP, SD_DOWN };
enum { SD_OR, SD_XOR, SD_AND, SD_PRIORITY_OR };
enum { SD_HIDDEN, SD_STEADY };		/* a block's attribute; the others flash */

#define SD_MODE_NO_OFFSET	BIT(5)
#define SD_MODE_FIXED		BIT(4)
#define SD_MODE_DUAL_PANEL	BIT(3)
#define SD_MODE_PICTURE		(SD_MODE_NO_OFFSET | SD_MODE_FIXED)
#define SD_FX_MASK		0x07
#define SD_FX_TWO_FRAMES	BIT(7)
#define SD_FY_MASK		0x0f
#define SD_LINE_OVERHEAD	4	/* the least by which TC/R exceeds C/R */
#define SD_OVLAY_MIX		0x03
#define SD_OVLAY_GRAPHIC_1	BIT(2)
#define SD_OVLAY_GRAPHIC_3	BIT(3)
#define SD_OVLAY_THREE_LAYERS	BIT(4)
#define SD_ATTRIBUTE_CURSOR	0x03
#define SD_ATTRIBUTE(block, value)	((value) << 2 * (block))
#define SD_DOT_SCROLL_MASK	0x07
#define SD_STATUS_SCANNING	BIT(6)

/* The usual crystal is 10 MHz, and a byte of the scan takes nine of its periods. */
#define SD_CLOCK_NS		100
#define SD_SCAN_BYTE_NS		(9 * SD_CLOCK_NS)

/* What one layer shows on one row of the panel. */
struct sd_line {
	u16 address;
	u8 attribute;
	bool text;
	u8 text_row;
};

static u16 sd_word(const u8 *bytes)
{
	return bytes[1] << 8 | bytes[0];
}

static unsigned int sd_row_bytes(const struct chip *c)
{
	return DIV_ROUND_UP(c->config.width, 8);
}

static bool sd_scans(const struct chip *c)
{
	return c->sed1335.configured && !c->sed1335.asleep;
}

static u16 sd_next_address(struct sed1335_state *sd)
{
	u16 address = sd->cursor, pitch = sd_word(sd->system + SD_AP);
	u16 step = sd->direction == SD_UP || sd->direction == SD_DOWN ? pitch : 1;

	sd->cursor += sd->direction == SD_RIGHT || sd->direction == SD_DOWN ? step : -step;
	return address;
}

static void sd_command(struct chip *c, u8 command)
{
	struct sed1335_state *sd = &c->sed1335;

	sd->command = command;
	sd->count = 0;
	sd->scrolled = false;

	switch (command) {
	case SD_CSRDIR + SD_RIGHT ... SD_CSRDIR + SD_DOWN:
		sd->direction = command - SD_CSRDIR;
		break;
	case SD_SLEEP_IN:
	case SD_DISP_OFF:
		sd->asleep |= command == SD_SLEEP_IN;
		sd->on = false;
		/* A fault may have stopped the scan, and then it is not yet over. */
		if (command == SD_SLEEP_IN || sd_scans(c))
			c->upset = false;
		chip_update(c);
		break;
	case SD_DISP_ON:
	case SD_MWRITE:
	case SD_MREAD:
		if (!sd_scans(c)) {
			chip_breach(c, MODEL_BREACH_POWER_ORDER, "command %#x before SYSTEM SET",
				    command);
		} else if (command == SD_DISP_ON) {
			sd->on = true;
			chip_update(c);
		}
		break;
	case SD_SYSTEM_SET:
	case SD_SCROLL:
	case SD_CSRW:
	case SD_CSRR:
	case SD_HDOT_SCR ... SD_CSRFORM:
		break;
	default:
		chip_breach(c, MODEL_BREACH_COMMAND, "undefined command %#x", command);
	}
}

static unsigned int sd_operands(u8 command)
{
	switch (command) {
	case SD_SYSTEM_SET:
		return SD_SYSTEM_BYTES;
	case SD_SCROLL:
		return SD_SCROLL_BYTES;
	case SD_CSRW:
	case SD_CGRAM_ADR:
	case SD_CSRFORM:
		return 2;
	case SD_DISP_OFF ... SD_OVLAY:
		return 1;
	default:
		return 0;
	}
}

static void sd_set(struct chip *c, u8 *reg, u8 byte)
{
	c->view_checked &= *reg == byte;
	*reg = byte;
}

static void sd_operand(struct chip *c, unsigned int n, u8 byte)
{
	struct sed1335_state *sd = &c->sed1335;

	switch (sd->command) {
	case SD_SYSTEM_SET:
		/* Its first operand ends sleep. */
		sd_set(c, &sd->system[n], byte);
		sd->asleep = false;
		sd->configured |= n == SD_SYSTEM_BYTES - 1;
		break;
	case SD_SCROLL:
		chip_scroll(c, sd->scroll[n] != byte && !sd->scrolled);
		sd->scrolled |= sd->scroll[n] != byte;
		sd_set(c, &sd->scroll[n], byte);
		break;
	case SD_CSRW:
		sd->cursor = n ? byte << 8 | (sd->cursor & 0xff) : (sd->cursor & 0xff00) | byte;
		break;
	case SD_DISP_OFF:
	case SD_DISP_ON:
		sd_set(c, &sd->attributes, byte);
		chip_update(c);
		chip_check_view(c);
		break;
	case SD_HDOT_SCR:
		sd->dot_scroll = byte & SD_DOT_SCROLL_MASK;
		break;
	case SD_OVLAY:
		sd_set(c, &sd->overlay, byte);
		break;
	}
}

static u32 sd_write(struct chip *c, bool rs, u8 byte)
{
	struct sed1335_state *sd = &c->sed1335;

	if (rs) {
		sd_command(c, byte);
	} else if (sd->command == SD_MWRITE) {
		if (sd_scans(c))
			chip_store_at(c, sd_next_address(sd), byte);
	} else if (sd->count < sd_operands(sd->command)) {
		sd_operand(c, sd->count++, byte);
	} else {
		chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x has too many operands",
			    sd->command);
	}
	return 0;
}

/* The flag is no handshake: it tells when the scan has RAM, so that a host can avoid flicker. */
static bool sd_is_fetching(const struct chip *c)
{
	const u8 *system = c->sed1335.system;

	return sd_scans(c) &&
	       (u32)c->now / SD_SCAN_BYTE_NS % (system[SD_TCR] + 1) <= system[SD_CR];
}

/* For a read, A0 high is data. */
static u8 sd_read(struct chip *c, bool rs)
{
	struct sed1335_state *sd = &c->sed1335;

	if (!rs)
		return c->stuck || sd_is_fetching(c) ? SD_STATUS_SCANNING : 0;
	if (sd->command == SD_MREAD)
		return chip_load_at(c, sd_next_address(sd));
	if (sd->command == SD_CSRR && sd->count < 2)
		return sd->cursor >> 8 * sd->count++;
	chip_breach(c, MODEL_BREACH_SEQUENCE, "command %#x has nothing to read", sd->command);
	return 0xff;
}

static void sd_scramble(struct chip *c)
{
	struct sed1335_state *sd = &c->sed1335;
	unsigned int i;

	for (i = 0; i < SD_SYSTEM_BYTES; i++)
		sd->system[i] = chip_random(c);
	for (i = 0; i < SD_SCROLL_BYTES; i++)
		sd->scroll[i] = chip_random(c);
	sd->attributes = chip_random(c);
	sd->overlay = chip_random(c);
	sd->dot_scroll = chip_random(c) & SD_DOT_SCROLL_MASK;
	sd->direction = chip_random(c) % (SD_DOWN + 1);
	sd->cursor = chip_random(c) % c->config.ram_size;
	sd->asleep = chip_random(c) & 1;
	sd->on = !sd->asleep && chip_random(c) & 1;
}

static void sd_reset(struct chip *c)
{
	struct sed1335_state *sd = &c->sed1335;

	sd->command = 0;
	sd->direction = SD_RIGHT;
	sd->configured = false;
	sd->asleep = false;
	sd->on = false;
}

static void sd_crash(struct chip *c, enum model_crash state)
{
	unsigned int bytes = sd_row_bytes(c), last = c->config.height - 1;
	u16 start = state == MODEL_CRASH_SCROLLED ? chip_random_start(c, bytes) : 0;
	const u8 system[SD_SYSTEM_BYTES] = {
		SD_MODE_PICTURE, SD_FX_TWO_FRAMES | (8 - 1), 8 - 1,
		bytes - 1, bytes - 1 + SD_LINE_OVERHEAD, last, bytes,
	};
	const u8 scroll[SD_SCROLL_BYTES] = { start, start >> 8, last, 0, 0, last };
	struct sed1335_state *sd = &c->sed1335;

	memcpy(sd->system, system, sizeof(system));
	memcpy(sd->scroll, scroll, sizeof(scroll));
	sd->configured = true;
	sd->on = true;
	sd->attributes = SD_ATTRIBUTE(1, SD_STEADY);
	sd->overlay = SD_OVLAY_GRAPHIC_1;
	sd->dot_scroll = 0;
	sd->command = state == MODEL_CRASH_HALF_COMMAND ? SD_SCROLL : SD_MWRITE;
	sd->count = 1;

	if (state == MODEL_CRASH_OTHER_MODE) {
		sd->attributes |= SD_ATTRIBUTE(2, SD_STEADY) | SD_ATTRIBUTE_CURSOR;
		sd->overlay = SD_XOR;
		sd->direction = SD_DOWN;
		sd->dot_scroll = 1;
	}
}

static void sd_describe(struct chip *c)
{
	c->status.on = c->sed1335.on && c->sed1335.attributes & ~SD_ATTRIBUTE_CURSOR;
}

/* The first layer is block 1 and then block 3. The second is block 2, always graphics. */
static struct sd_line sd_line(const struct chip *c, bool second, unsigned int y)
{
	const struct sed1335_state *sd = &c->sed1335;
	unsigned int height = (sd->system[SD_FY] & SD_FY_MASK) + 1, block = 1, start = SD_SAD1;
	struct sd_line line = { .text = !(sd->overlay & SD_OVLAY_GRAPHIC_1) };

	if (second) {
		if (y > sd->scroll[SD_SL2])
			return line;
		block = 2;
		start = SD_SAD2;
		line.text = false;
	} else if (y > sd->scroll[SD_SL1]) {
		y -= sd->scroll[SD_SL1] + 1;
		block = 3;
		start = SD_SAD3;
		line.text = !(sd->overlay & SD_OVLAY_GRAPHIC_3);
	}
	line.attribute = sd->attributes >> 2 * block & 3;
	line.text_row = y % height;
	line.address = sd_word(sd->scroll + start) +
		       (line.text ? y / height : y) * sd_word(sd->system + SD_AP);
	return line;
}

/* What shows between two operands of a command is too brief to see. */
static bool sd_is_changing(const struct sed1335_state *sd)
{
	if (sd->command == SD_SCROLL)
		return sd->count == SD_SAD1 + 1 || sd->count == SD_SAD2 + 1 ||
		       sd->count == SD_SAD3 + 1;
	return sd->command == SD_DISP_ON && !sd->count;
}

static void sd_inspect(struct chip *c)
{
	unsigned int i, x;

	if (sd_is_changing(&c->sed1335)) {
		c->view_checked = false;
		return;
	}
	for (i = 0; i < 2 * c->config.height; i++) {
		struct sd_line line = sd_line(c, i % 2, i / 2);

		for (x = 0; line.attribute != SD_HIDDEN && x < sd_row_bytes(c); x++)
			if (!chip_inspect_at(c, line.address + x, i / 2))
				return;
	}
}

static bool sd_suits_glass(const struct chip *c)
{
	const struct sed1335_state *sd = &c->sed1335;
	const u8 *system = sd->system;

	return (system[SD_MODE] & (SD_MODE_PICTURE | SD_MODE_DUAL_PANEL)) == SD_MODE_PICTURE &&
	       (system[SD_FX] & SD_FX_MASK) == 8 - 1 && system[SD_CR] + 1U == sd_row_bytes(c) &&
	       system[SD_TCR] >= system[SD_CR] + SD_LINE_OVERHEAD &&
	       system[SD_LF] + 1U == c->config.height && !sd->dot_scroll &&
	       !(sd->attributes & SD_ATTRIBUTE_CURSOR) && !(sd->overlay & SD_OVLAY_THREE_LAYERS);
}

static u8 sd_dots(const struct chip *c, const struct sd_line *line, unsigned int column)
{
	u8 byte;

	if (line->attribute == SD_HIDDEN)
		return 0;
	byte = chip_load_at(c, line->address + column);
	return line->text ? model_rom_text(byte, line->text_row) : byte;
}

static u8 sd_mix(const struct chip *c, u8 first, u8 second)
{
	u8 mix = c->sed1335.overlay & SD_OVLAY_MIX;

	return mix == SD_XOR ? first ^ second : mix == SD_AND ? first & second : first | second;
}

static bool sd_render(const struct chip *c, u16 *dots)
{
	unsigned int x, y;
	u8 byte = 0;

	for (y = 0; y < c->config.height; y++) {
		struct sd_line first = sd_line(c, false, y), second = sd_line(c, true, y);

		if (first.attribute > SD_STEADY || second.attribute > SD_STEADY)
			return false;
		for (x = 0; x < c->config.width; x++) {
			byte = x % 8 ? byte << 1 :
			       sd_mix(c, sd_dots(c, &first, x / 8), sd_dots(c, &second, x / 8));
			*dots++ = byte >> 7;
		}
	}
	return sd_suits_glass(c);
}

/* The times are for 5 V, and are unverified. */
const struct chip_ops chip_sed1335 = {
	.name = "SED1335",
	.timing = {
		.pulse = 120,
		.cycle = 4 * SD_CLOCK_NS + 120 + 30,
		.address_hold = 10,
		.data_setup = 120,
		.data_hold = 5,
		.access = 50,
		.output_disable = 50,
		.reset_pulse = 200 * MODEL_US,
		.after_reset = 3 * MODEL_MS,
		.after_power = 3 * MODEL_MS,
	},
	.cs_is_address = true,
	.outside_ram = true,
	.ram_size = 32768,
	.scramble = sd_scramble,
	.reset = sd_reset,
	.crash = sd_crash,
	.write = sd_write,
	.read = sd_read,
	.describe = sd_describe,
	.scans = sd_scans,
	.inspect = sd_inspect,
	.render = sd_render,
};
