/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Character displays: their ROMs, their CGRAM, and the text of /dev/lcdN.
 *
 * A shape is the 5x8 dots of a character in a u64: a byte a row with the top one
 * highest, and the leftmost dot in bit 4.
 */
#ifndef _PARLCD_TEXT_H
#define _PARLCD_TEXT_H

#include <linux/types.h>

#include <parlcd/controller.h>

#define PARLCD_SHAPE_MASK	0x1f1f1f1f1f1f1f1fULL
#define PARLCD_ESCAPE_MAX	24
/* For whatever cannot be decoded or shown. */
#define PARLCD_REPLACEMENT	'?'

/* A character's code point, from a string: sparse cannot read wide character constants. */
#define UCS(character)		(L"" character[0])

struct font_desc;
struct parlcd_plan;

/**
 * enum parlcd_rom - a character generator
 * @PARLCD_ROM_A00: the usual one, with katakana
 * @PARLCD_ROM_CYRILLIC: Winstar's CT
 */
enum parlcd_rom {
	PARLCD_ROM_A00,
	PARLCD_ROM_CYRILLIC,
};

/**
 * struct parlcd_glyph - a character that the driver can draw
 * @unicode: which
 * @shape: how
 */
struct parlcd_glyph {
	u16 unicode;
	u64 shape;
};

/**
 * struct parlcd_cell - what one position should show
 * @code: a character of the ROM, or 0 for @shape
 * @shape: dots for CGRAM
 */
struct parlcd_cell {
	u8 code;
	u64 shape;
};

/**
 * struct parlcd_page - a screen of text
 * @chars: Unicode, row by row; those below %PARLCD_CGRAM_SLOTS index @shapes
 * @shapes: the user's own characters
 * @cursor: the cursor
 */
struct parlcd_page {
	u16 chars[PARLCD_MAX_CELLS];
	u64 shapes[PARLCD_CGRAM_SLOTS];
	struct parlcd_cursor cursor;
};

/**
 * struct parlcd_cells - the text renderer's state
 * @rom: the chip's
 * @font: the kernel's 8x8 console font, or NULL
 * @wanted: the cells of the flush in progress
 * @codes: and their codes
 * @shown: the codes on the glass
 * @slots: the shapes in CGRAM; 0 where there is none
 */
struct parlcd_cells {
	enum parlcd_rom rom;
	const struct font_desc *font;
	struct parlcd_cell wanted[PARLCD_MAX_CELLS];
	u8 codes[PARLCD_MAX_CELLS];
	u8 shown[PARLCD_MAX_CELLS];
	u64 slots[PARLCD_CGRAM_SLOTS];
};

/**
 * struct parlcd_utf8 - a character on its way in
 * @partial: its bits so far
 * @least: the lowest value that its length is right for
 * @missing: the bytes yet to come
 */
struct parlcd_utf8 {
	u32 partial;
	u32 least;
	unsigned int missing;
};

/**
 * struct parlcd_terminal - what has been written to /dev/lcdN
 * @width: in characters
 * @height: likewise
 * @light_off: the backlight was switched off
 * @flash: a flash of the backlight was asked for; the caller clears this
 * @restart: so was a fresh start of the chip; likewise
 */
struct parlcd_terminal {
	unsigned int width;
	unsigned int height;
	bool light_off;
	bool flash;
	bool restart;

	/* private: */
	u16 memory[PARLCD_MAX_CELLS];
	u64 shapes[PARLCD_CGRAM_SLOTS];
	unsigned int x, y, shift;
	struct parlcd_cursor cursor;
	bool one_line;
	struct parlcd_utf8 utf8;
	bool escaping;
	unsigned int escape_len;
	char escape[PARLCD_ESCAPE_MAX + 1];
};

extern const struct parlcd_glyph parlcd_font[];

u8 parlcd_rom_code(enum parlcd_rom rom, u32 unicode);
bool parlcd_charset_find(enum parlcd_rom rom, u32 unicode, struct parlcd_cell *cell);

void parlcd_console_read_row(const struct parlcd_cells *cells, const u8 *dots, unsigned int width,
			     struct parlcd_cell *row);
void parlcd_cgram_send(struct parlcd_cells *cells, struct parlcd_plan *plan, bool refresh);

bool parlcd_utf8_interrupt(struct parlcd_utf8 *utf8, u8 byte);
int parlcd_utf8_decode(struct parlcd_utf8 *utf8, u8 byte);

void parlcd_terminal_init(struct parlcd_terminal *term, unsigned int width, unsigned int height);
void parlcd_terminal_feed(struct parlcd_terminal *term, u8 byte);
void parlcd_terminal_render(const struct parlcd_terminal *term, struct parlcd_page *page);

#endif
