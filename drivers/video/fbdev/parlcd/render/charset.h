/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The ways to show a character: a ROM's code, a shape, or a simpler character.
 */
#ifndef _PARLCD_CHARSET_H
#define _PARLCD_CHARSET_H

#include <parlcd/text.h>

/* A character's code point, from a string: sparse cannot read wide character constants. */
#define UCS(character)		(L"" character[0])

struct parlcd_letter;

/* Padding would be over a third of the font. */
struct parlcd_glyph {
	u16 character;
	u64 shape;
} __packed;

/* What one position should show: a code of the ROM, or else a shape. */
struct parlcd_cell {
	u64 shape;
	u16 character;		/* that the shape is of; 0 if it was drawn */
	u8 code;
};

/* font.c */
extern const struct parlcd_glyph parlcd_font[];
u64 parlcd_font_shape(u16 character);

/* likeness.c */
u16 parlcd_lookalike(u16 character);
const struct parlcd_letter *parlcd_letter_find(u16 character);
u16 parlcd_simpler(u16 character);

/* rom.c */
u8 parlcd_rom_code(enum parlcd_rom rom, u16 character);

/* charset.c */
bool parlcd_charset_find(enum parlcd_rom rom, u16 character, struct parlcd_cell *cell);
struct parlcd_cell parlcd_text_cell(enum parlcd_rom rom, const struct parlcd_text *text,
				    unsigned int index);

/* slots.c */
void parlcd_share_slots(enum parlcd_rom rom, struct parlcd_cell *cells, unsigned int count);

#endif
