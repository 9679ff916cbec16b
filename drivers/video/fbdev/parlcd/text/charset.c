// SPDX-License-Identifier: GPL-2.0-only
/*
 * From Unicode to a ROM's codes, or else to the driver's own shapes.
 */

#include <linux/kernel.h>

#include <parlcd/text.h>

/* Consecutive characters that map to consecutive values. Zeroes end a table. */
struct parlcd_range {
	u16 first, last, value;
};

#define ONE(unicode, value)	{ unicode, unicode, value }

/* Characters that share another's shape. */
static const struct parlcd_range parlcd_lookalikes[] = {
	ONE(u'А', 'A'), ONE(u'В', 'B'), ONE(u'Е', 'E'), ONE(u'І', 'I'), ONE(u'К', 'K'),
	ONE(u'М', 'M'), ONE(u'Н', 'H'), ONE(u'О', 'O'), ONE(u'Р', 'P'), ONE(u'С', 'C'),
	ONE(u'Т', 'T'), ONE(u'Х', 'X'), ONE(u'Ь', 'b'), ONE(u'а', 'a'), ONE(u'е', 'e'),
	ONE(u'і', 'i'), ONE(u'о', 'o'), ONE(u'р', 'p'), ONE(u'с', 'c'), ONE(u'у', 'y'),
	ONE(u'х', 'x'), ONE(u'‘', '\''), ONE(u'’', '\''), ONE(u'“', '"'), ONE(u'”', '"'),
	ONE(u'–', '-'), ONE(u'—', '-'), ONE(u'−', '-'),
	ONE(0x00a0, ' '),	/* no-break space */
	ONE(0x03bc, 0x00b5),	/* mu, micro */
	ONE(0x2126, 0x03a9),	/* ohm, omega */
	{ }
};

static const struct parlcd_range parlcd_rom_a00[] = {
	{ ' ', '[', ' ' }, { ']', '}', ']' },
	{ u'｡', u'ﾟ', 0xa1 },	/* half-width katakana */
	ONE(u'¥', 0x5c), ONE(u'→', 0x7e), ONE(u'←', 0x7f), ONE(u'·', 0xa5), ONE(u'°', 0xdf),
	ONE(u'α', 0xe0), ONE(u'ä', 0xe1), ONE(u'β', 0xe2), ONE(u'ε', 0xe3), ONE(u'µ', 0xe4),
	ONE(u'σ', 0xe5), ONE(u'ρ', 0xe6), ONE(u'√', 0xe8), ONE(u'¢', 0xec), ONE(u'ñ', 0xee),
	ONE(u'ö', 0xef), ONE(u'θ', 0xf2), ONE(u'∞', 0xf3), ONE(u'Ω', 0xf4), ONE(u'ü', 0xf5),
	ONE(u'Σ', 0xf6), ONE(u'π', 0xf7), ONE(u'÷', 0xfd), ONE(u'█', 0xff),
	{ }
};

/* It has no backslash, and what follows 'z' is probably not ASCII. */
static const struct parlcd_range parlcd_rom_cyrillic[] = {
	{ ' ', '[', ' ' }, { ']', 'z', ']' },
	ONE(u'Б', 0xa0), ONE(u'Г', 0xa1), ONE(u'Ё', 0xa2), { u'Ж', u'Й', 0xa3 }, ONE(u'Л', 0xa7),
	ONE(u'П', 0xa8), { u'У', u'Ф', 0xa9 }, { u'Ч', u'Ш', 0xab }, { u'Ъ', u'Ы', 0xad },
	{ u'Э', u'Я', 0xaf }, { u'б', u'г', 0xb2 }, ONE(u'ё', 0xb5), { u'ж', u'н', 0xb6 },
	ONE(u'п', 0xbe), ONE(u'т', 0xbf), { u'ч', u'ш', 0xc0 }, { u'ъ', u'я', 0xc2 },
	ONE(u'Д', 0xe0), ONE(u'Ц', 0xe1), ONE(u'Щ', 0xe2), ONE(u'д', 0xe3), ONE(u'ф', 0xe4),
	ONE(u'ц', 0xe5), ONE(u'щ', 0xe6),
	ONE(u'¢', 0x5c), ONE(u'«', 0xc8), ONE(u'»', 0xc9), ONE(u'№', 0xcc), ONE(u'£', 0xcf),
	ONE(u'↑', 0xd9), ONE(u'↓', 0xda), ONE(u'§', 0xfd),
	{ }
};

static u32 parlcd_range_map(const struct parlcd_range *range, u32 unicode)
{
	for (; range->first; range++)
		if (unicode >= range->first && unicode <= range->last)
			return range->value + unicode - range->first;

	return 0;
}

/* Returns 0 if the ROM lacks the character. */
u8 parlcd_rom_code(enum parlcd_rom rom, u32 unicode)
{
	return parlcd_range_map(rom == PARLCD_ROM_A00 ? parlcd_rom_a00 : parlcd_rom_cyrillic, unicode);
}

/* Returns false if there is no way to show the character. */
bool parlcd_charset_find(enum parlcd_rom rom, u32 unicode, struct parlcd_cell *cell)
{
	const struct parlcd_glyph *glyph;

	unicode = parlcd_range_map(parlcd_lookalikes, unicode) ?: unicode;
	*cell = (struct parlcd_cell){ .code = parlcd_rom_code(rom, unicode) };
	if (cell->code)
		return true;

	for (glyph = parlcd_font; glyph->unicode; glyph++) {
		if (glyph->unicode == unicode) {
			cell->shape = glyph->shape;
			return true;
		}
	}

	return false;
}
