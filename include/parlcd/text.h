/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text, as a front end hands it to a character display.
 *
 * A cell's character is 16 bits of Unicode, as no ROM has any beyond; parlcd_join() and
 * parlcd_fold() make those from any text. A shape is 5x8 dots in a u64: a byte a row
 * with the top one highest, and the leftmost dot in bit 4.
 */
#ifndef _PARLCD_TEXT_H
#define _PARLCD_TEXT_H

#include <linux/types.h>

#include <parlcd/controller.h>

/* What one chip holds. A display has one chip, or two. */
#define PARLCD_CHIP_CELLS	80
#define PARLCD_TEXT_CELLS	(PARLCD_MAX_ENABLES * PARLCD_CHIP_CELLS)

#define PARLCD_SHAPE_MASK	0x1f1f1f1f1f1f1f1fULL
/* For whatever cannot be shown. */
#define PARLCD_REPLACEMENT	'?'
/* The private characters from here are the chip's own codes, as they are a font's on a console. */
#define PARLCD_CHIP_CODES	0xf000

/**
 * enum parlcd_rom - a character generator
 * @PARLCD_ROM_A00: the usual one, with katakana
 * @PARLCD_ROM_CYRILLIC: Winstar's CT
 * @PARLCD_ROM_A02: the European one
 * @PARLCD_ROM_ASCII: any other, of which only what all share is used
 */
enum parlcd_rom {
	PARLCD_ROM_A00,
	PARLCD_ROM_CYRILLIC,
	PARLCD_ROM_A02,
	PARLCD_ROM_ASCII,
};

/**
 * enum parlcd_kind - how a code point shares a cell with its neighbours
 * @PARLCD_PLAIN: it begins a cell
 * @PARLCD_MARK: it has no width, like an accent or a skin tone
 * @PARLCD_EMOJI: it begins a cell, unless it follows a @PARLCD_JOINER
 * @PARLCD_JOINER: a zero-width joiner after an emoji
 * @PARLCD_HALF_FLAG: two make a flag
 */
enum parlcd_kind {
	PARLCD_PLAIN,
	PARLCD_MARK,
	PARLCD_EMOJI,
	PARLCD_JOINER,
	PARLCD_HALF_FLAG,
};

/**
 * struct parlcd_text - a screen of text
 * @chars: row by row
 * @shapes: the user's own characters, which the chip's lowest codes stand for
 * @cursor: the cursor
 */
struct parlcd_text {
	u16 chars[PARLCD_TEXT_CELLS];
	u64 shapes[PARLCD_CGRAM_SLOTS];
	struct parlcd_cursor cursor;
};

static inline bool parlcd_is_chip_code(u32 character)
{
	return character >= PARLCD_CHIP_CODES && character <= PARLCD_CHIP_CODES + U8_MAX;
}

bool parlcd_join(enum parlcd_kind *last, u32 unicode, u16 *cell);
u16 parlcd_fold(u32 unicode, unsigned int index);

#endif
