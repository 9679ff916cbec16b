/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller chip of a module, and what all chips share. Tests include only model.h. */
#ifndef MODEL_CHIP_H
#define MODEL_CHIP_H

#include "model.h"
#include "state.h"

#ifdef __KERNEL__
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#else
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define BIT(n)		(1UL << (n))
#define DIV_ROUND_UP	__KERNEL_DIV_ROUND_UP
#define __printf(...)	/* the kernel build checks the formats */
#endif

#define MODEL_US	1000U
#define MODEL_MS	1000000U
/* Longer than any rule asks for. */
#define MODEL_AGES	(1000 * MODEL_MS)

struct chip;

/* The least time that the host must allow for each phase, in nanoseconds. */
struct chip_timing {
	u32 pulse, recovery, cycle;
	u32 address_setup;		/* before the strobe's leading edge */
	u32 data_setup;			/* before its trailing edge */
	u32 address_hold, data_hold;
	u32 access, output_disable;
	u32 reset_pulse, after_reset, after_power;
};

struct chip_ops {
	const char *name;
	struct chip_timing timing;
	enum model_dots dots;
	bool is_6800;
	bool cs_is_address;		/* /CS has the set-up and hold times of RS */
	bool no_cs, no_reset;		/* without /CS or a code, each chip has its own E */
	bool no_pull_ups;		/* so data lines that are not wired read low */
	bool outside_ram;		/* the module may have other than @ram_size */
	unsigned int ram_size;
	unsigned int ram_columns, ram_lines;	/* or in dots, which a variant may change */
	unsigned int columns;		/* of the panel, if a wider one takes more chips */
	unsigned int limit_mv;		/* of the drive voltage */
	bool keeps_registers;		/* for model_register() */

	/* Give every register a random value, and then those a reset defines theirs. */
	void (*scramble)(struct chip *c);
	void (*reset)(struct chip *c);
	/* Set a freshly reset chip running, and leave it in @state. */
	void (*crash)(struct chip *c, enum model_crash state);

	/* One strobe each. A write returns how long the slowest chip is then busy. */
	u32 (*write)(struct chip *c, bool rs, u8 byte);
	u32 (*write_word)(struct chip *c, bool rs, u16 word);	/* on sixteen wires */
	u8 (*read)(struct chip *c, bool rs);

	/* Derive @c->status.on and the supply's fields from the registers. */
	void (*describe)(struct chip *c);
	/* Whether it drives the panel with AC. Without this, it does unless held in reset. */
	bool (*scans)(const struct chip *c);
	/* Pass the RAM on show to chip_inspect(), until that objects. */
	void (*inspect)(struct chip *c);
	/* Rows are @c->stride apart. Return false if the registers do not suit the panel. */
	bool (*render)(const struct chip *c, u16 *dots);
};

extern const struct chip_ops chip_lc7981, chip_t6963c, chip_hm17cm4096;
extern const struct chip_ops chip_s6b0721, chip_hd44780, chip_ws0010;
extern const struct chip_ops chip_ks0108, chip_sed1520, chip_st7920, chip_sed1335;
extern const struct chip_ops chip_dcs, chip_ili932x, chip_ssd1963, chip_ssd1306, chip_ssd1322;

enum chip_strobe {
	CHIP_IDLE = 0,
	CHIP_WRITING = 1,
	CHIP_READING = 2,
};

/* The pins as the chip understands them, whatever the bus style. */
struct chip_lines {
	u16 data;
	u8 strobe;			/* enum chip_strobe, or both at once */
	bool driven, rs, rw, selected, in_reset;
};

struct chip {
	const struct chip_ops *ops;
	struct model_config config;	/* with the size of its own part of the panel */
	struct chip_timing timing;	/* the family's, with what the module changes */
	bool is_6800, no_cs;
	struct chip *next;
	unsigned int position;		/* among the module's chips */
	unsigned int stride;		/* dots across the whole panel */
	struct model_status status;
	struct model_status *module;	/* takes the breaches; a lone chip's own status */
	u32 random;

	/* The clock starts at MODEL_AGES, so that a time of zero is long ago. */
	u64 now;
	u64 powered_at, reset_at, released_at;
	u64 busy_at;
	u32 busy_ns;
	bool stuck;
	bool vee;
	struct {
		unsigned int mv, bias, shade;
	} drive;			/* the last that chip_drive() worked out */

	struct chip_lines lines;
	u64 address_at, data_at, began_at, ended_at;
	u8 last_strobe;
	u16 wired, pulled_up;		/* data lines */
	u8 output;
	bool mid_byte;			/* one nibble of two has crossed */
	u8 latch;			/* the byte that is crossing in nibbles */

	/* A pixel, or another word, that crosses in several bytes. */
	u32 pixel;
	u8 pixel_bytes;			/* so far */
	bool mid_pixel;			/* they are a pixel's, and not a crashed host's */

	bool stray;			/* the write in hand is not the host's */
	bool upset;			/* by a fault that the host cannot know of */
	bool view_checked;		/* the same RAM is on show as at the last look */
	bool mid_scroll;		/* half of a start address has been written */

	union {
		struct lc7981_state lc7981;
		struct t6963c_state t6963c;
		struct hm17cm4096_state hm17cm4096;
		struct s6b0721_state s6b0721;
		struct hd44780_state hd44780;
		struct ks0108_state ks0108;
		struct sed1520_state sed1520;
		struct st7920_state st7920;
		struct sed1335_state sed1335;
		struct ili932x_state ili932x;
		struct ssd1306_state ssd1306;
		struct ssd1322_state ssd1322;
		struct {
			struct dcs_state dcs;
			struct ssd1963_state ssd1963;	/* on top of @dcs */
		};
	};

	u8 *ram;
	u8 *written;			/* a bit a byte: it is no longer noise */
	struct model_register *registers;	/* one for each command */
	struct model_register *noting;		/* the one that takes operands, if any */
};

#define CHIP_COMMANDS	256

/* RAM in pages, a byte being eight dots of a column with bit 0 on top. */
struct chip_pages {
	unsigned int columns, lines;
	unsigned int start;		/* the line that is scanned first */
	bool mirrored;
	unsigned int column;		/* of the leftmost dot, unless mirrored */
	unsigned int top;		/* the top row's place in the scan */
	unsigned int reversed;		/* the lines of the scan if it runs backwards, or zero */
};

/* For the module to call, once it has set the time with chip_tick(). */
void chip_power_up(struct chip *c, u32 seed);
bool chip_set_pins(struct chip *c, const struct model_pins *pins);
int chip_sample(struct chip *c);
bool chip_is_selected(const struct chip *c, unsigned int levels);
void chip_deselect(struct chip *c);
void chip_write(struct chip *c, bool rs, u16 data);
u8 chip_read(struct chip *c, bool rs);
void chip_glass(struct chip *c, u16 *dots, unsigned int width, unsigned int height);
void chip_crash(struct chip *c, enum model_crash state, u32 seed);
void chip_corrupt(struct chip *c, u32 seed);
void chip_stray_write(struct chip *c, bool rs, u8 byte);

u32 chip_random(struct chip *c);
__printf(3, 4) void chip_breach(struct chip *c, enum model_breach kind, const char *fmt, ...);
void chip_reset(struct chip *c);
void chip_check_vee(struct chip *c);

/* For the chips to call after a command. */
void chip_update(struct chip *c);
void chip_scroll(struct chip *c, bool changed);
void chip_scroll_half(struct chip *c, bool changed);

/* The drive voltage is now @mv, with a bias of 1/@bias over @lines lines. */
void chip_drive(struct chip *c, unsigned int mv, unsigned int bias, unsigned int lines);
void chip_check_drive(struct chip *c);

/* For a chip that keeps its registers. Operands of a stray command are not noted. */
void chip_forget_registers(struct chip *c);
void chip_note_command(struct chip *c, u8 command);
bool chip_note_operand(struct chip *c, u8 operand);

/* For a chip with a four-bit mode: whether @byte is whole, and what a read gives of it. */
bool chip_join_nibbles(struct chip *c, bool eight_bits, u8 *byte);
u8 chip_split_latch(struct chip *c, bool eight_bits);

void chip_store(struct chip *c, unsigned int index, u8 byte);
void chip_fill(struct chip *c, unsigned int count, u8 byte);
bool chip_inspect(struct chip *c, unsigned int index, unsigned int count, unsigned int row);
void chip_check_view(struct chip *c);

void chip_inspect_pages(struct chip *c, struct chip_pages pages);
void chip_render_pages(const struct chip *c, struct chip_pages pages, u16 *dots);
/* Apply a mono chip's commands to invert every dot, and to drive every dot. */
void chip_override_dots(const struct chip *c, bool inverted, bool all_on, u16 *dots);

/* For RAM outside the chip, behind 16 address lines. */
void chip_store_at(struct chip *c, u16 address, u8 byte);
bool chip_inspect_at(struct chip *c, u16 address, unsigned int row);
u16 chip_random_start(struct chip *c, unsigned int stride);

/* Smaller RAM repeats through the addresses, unless the module decodes them all. */
static inline int chip_index(const struct chip *c, u16 address)
{
	if (address < c->config.ram_size)
		return address;
	return c->config.unmirrored ? -1 : (int)(address % c->config.ram_size);
}

static inline u8 chip_load_at(const struct chip *c, u16 address)
{
	int index = chip_index(c, address);

	return index < 0 ? 0xff : c->ram[index];
}

/* Whether @byte is the last of a pixel's @count, which are then the low bytes of @c->pixel. */
static inline bool chip_join_pixel(struct chip *c, u8 byte, unsigned int count)
{
	c->pixel = c->pixel << 8 | byte;
	c->mid_pixel = ++c->pixel_bytes < count;
	if (!c->mid_pixel)
		c->pixel_bytes = 0;
	return !c->mid_pixel;
}

static inline void chip_drop_pixel(struct chip *c)
{
	c->pixel_bytes = 0;
	c->mid_pixel = false;
}

/* For RAM of 16-bit words, one of which took @strobes writes. */
static inline void chip_store_word(struct chip *c, unsigned int index, u16 word,
				   unsigned int strobes)
{
	if (!c->view_checked)
		chip_check_view(c);
	((u16 *)c->ram)[index] = word;
	c->written[index / 4] |= 3 << 2 * (index % 4);
	c->status.ram_writes += strobes;
}

static inline const u16 *chip_words(const struct chip *c, unsigned int index)
{
	return (const u16 *)c->ram + index;
}

static inline bool chip_inspect_words(struct chip *c, unsigned int index, unsigned int count,
				      unsigned int row)
{
	return chip_inspect(c, 2 * index, 2 * count, row);
}

static inline u16 chip_swap_colours(u16 rgb565)
{
	return rgb565 << 11 | (rgb565 & 0x07e0) | rgb565 >> 11;
}

/* What the WS0010 and the module take from the HD44780. */
u32 hd44780_execute(struct chip *c, bool rs, u8 byte);
void hd44780_cell(const struct chip *c, unsigned int x, unsigned int y, struct model_cell *cell);

u32 model_rom_unicode(enum model_rom rom, u8 code);
const u8 *model_rom_shape(u32 unicode);
u8 model_rom_text(u8 code, unsigned int row);

/* Neighbouring inputs give unrelated outputs, so any seed will do. */
static inline u32 chip_hash(u32 x)
{
	x = (x ^ x >> 16) * 0x9e3779b1;
	x = (x ^ x >> 15) * 0x9e3779b1;
	return x ^ x >> 16;
}

static inline unsigned int chip_dot_bits(enum model_dots dots)
{
	static const u8 bits[] = {
		[MODEL_DOTS_MONO] = 1, [MODEL_DOTS_GREY4] = 4,
		[MODEL_DOTS_RGB444] = 12, [MODEL_DOTS_RGB565] = 16,
	};

	return bits[dots];
}

/* Without a clock, every event comes ages after the one before. */
static inline void chip_tick(struct chip *c, u64 now)
{
	c->now = (c->config.untimed ? c->now : now) + MODEL_AGES;
}

/* Report a breach unless @ns have passed @since. */
static inline void chip_require(struct chip *c, enum model_breach kind, const char *what,
				u64 since, u32 ns)
{
	if (c->now - since < ns)
		chip_breach(c, kind, "%s: %llu ns, needs %u", what, c->now - since, ns);
}

/* @ns is the slowest chip's time. */
static inline void chip_start_busy(struct chip *c, u32 ns)
{
	c->busy_at = c->now;
	c->busy_ns = ns / 100 * c->config.busy_percent;
}

/* One strobe, with these levels on the host's data lines. */
static inline u32 chip_take(struct chip *c, bool rs, u16 data)
{
	data = (data & c->wired) | c->pulled_up;
	return c->config.wires == 16 ? c->ops->write_word(c, rs, data) : c->ops->write(c, rs, data);
}

static inline bool chip_busy_flag(const struct chip *c)
{
	return c->stuck || c->now - c->busy_at < c->busy_ns;
}

static inline void chip_require_idle(struct chip *c)
{
	chip_require(c, MODEL_BREACH_BUSY, "access while busy", c->busy_at, c->busy_ns);
}

#endif
