/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of each family of chips. */
#ifndef MODEL_STATE_H
#define MODEL_STATE_H

#include "model.h"

struct lc7981_state {
	u8 instruction;
	u8 mode, pitch, columns, duty;	/* as written */
	u16 start, cursor;
	bool cursor_half_set;
	u8 output;
};

struct t6963c_state {
	u8 operands[2];			/* the newest is last */
	u8 operand_count;
	u8 auto_mode;			/* the command that began it, or zero */
	u8 mode, display, area;
	u16 home, pointer;
	u8 output;
};

struct hm17cm4096_state {
	u8 bank;
	u8 regs[8 * 16];		/* a nibble each, by bank and register */
	u8 palettes[2][48];		/* nibbles, by half */
	u8 x, y;
	u8 prepared;			/* the analogue settings made since reset */
	bool mid_volume;		/* one of the volume's two registers has been written */
	u64 booster_at, amplifier_at;
};

struct s6b0721_state {
	u8 awaiting;			/* the command whose operand is next, or zero */
	u8 page, column, start;
	u8 power, ratio, volume;
	bool on, adc, shl, reverse, all_on, bias;
	bool modify_read;
	u8 modify_column;
	u64 power_at;
};

struct hd44780_state {
	u8 function, entry, display;	/* the flags of those commands */
	u8 address, shift;
	bool in_cgram;
	/* The WS0010's own. */
	bool graphic, unpowered;
	u8 zeros;			/* command nibbles in a row */
	bool synchronised;		/* by those, since the last function set */
};

struct ks0108_state {
	u8 page, column, start;
	bool on;
	u8 output;
};

struct sed1520_state {
	u8 page, column, start;
	bool on, adc, static_drive, half_duty;
	bool modify_read;
	u8 modify_column;
	u8 output;
};

struct st7920_state {
	bool eight_bits, extended, graphics, scroll_select, standby;
	u8 entry, display;		/* the flags of those commands */
	u8 shift, scroll;
	u8 reversed;			/* a bit for each line of text */
	u8 target;			/* the RAM that was addressed last */
	u8 word, row;
	bool row_set;			/* and the word is next */
	bool mid_word;
	u8 first_byte, output;
};

struct sed1335_state {
	u8 command, count;		/* and how many operands it has had */
	u8 system[8], scroll[10];	/* as written */
	u8 attributes, overlay, dot_scroll, direction;
	u16 cursor;
	bool configured, asleep, on;
	bool scrolled;			/* by this command */
};

struct dcs_state {
	u8 command, count;		/* and how many operands it has had */
	u8 operands[6];
	u8 address_mode, format;
	u16 width, height;		/* of the RAM in use */
	u16 columns[2], pages[2];	/* the window: first and last */
	u16 column, page;
	u16 areas[3], start;		/* top fixed, scrolling and bottom fixed */
	bool awake, on, inverted, idle, partial, scrolling;
	bool unlocked;			/* by the variant's key */
	/* Which of the variant's bits act. */
	bool reverse_columns, reverse_rows, swap_colours, invert;
	u64 settling_at;		/* when sleep began or ended */
};

struct ssd1963_pll {
	u8 multiplier, divider;		/* as written */
	bool enabled, in_use;
	u64 started_at;
};

struct ssd1963_state {
	struct ssd1963_pll pll;
	u32 pixel_rate;			/* as written */
	u16 totals[2], porches[2];	/* across, and down */
	u8 interface, duty;
	bool pwm, automatic;
	u64 written_at;
};

struct ili932x_state {
	u16 regs[0x70];			/* those with an effect */
	u8 index;
	u16 x, y;
	bool window_checked;		/* since a register was last written */
	u8 zeros;			/* bytes in a row with RS low */
	bool first_rs;			/* of the word that is crossing in bytes */
	u64 supply_at;
};

struct ssd1306_state {
	u8 command, awaited;		/* and how many more operands it takes */
	u8 page, column, start;
	u8 mode, columns[2], pages[2];	/* the window, first and last, is not for page mode */
	u8 multiplex, offset, com_pins, contrast;
	bool on, pump, remap, scan_reversed, inverted, all_on, marquee;
};

struct ssd1322_state {
	u8 command, count;		/* and how many operands it has had */
	u8 columns[2], rows[2];		/* the window: first and last */
	u8 column, row;
	u8 remap[2], start, offset, multiplex, contrast;
	u8 mode;			/* the command that set it */
	u8 last_grey;
	bool on, locked, regulator, partial;
	bool greys_rise, new_greys_rise;	/* the table in use, and the one last written */
};

#endif
