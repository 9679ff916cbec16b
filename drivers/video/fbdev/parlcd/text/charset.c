// SPDX-License-Identifier: GPL-2.0-only
/*
 * From Unicode to a ROM's codes, or else to the driver's own shapes.
 */

#include <linux/kernel.h>

#include <parlcd/text.h>

/* A character, or all up to @last, mapped to consecutive values. Zeroes end a table. */
struct parlcd_range {
	u16 first, value, last;
};

/* Characters that share another's shape. */
static const struct parlcd_range parlcd_lookalikes[] = {
	{ u'А', 'A' }, { u'В', 'B' }, { u'Е', 'E' }, { u'І', 'I' }, { u'К', 'K' },
	{ u'М', 'M' }, { u'Н', 'H' }, { u'О', 'O' }, { u'Р', 'P' }, { u'С', 'C' },
	{ u'Т', 'T' }, { u'Х', 'X' }, { u'Ь', 'b' }, { u'а', 'a' }, { u'е', 'e' },
	{ u'і', 'i' }, { u'о', 'o' }, { u'р', 'p' }, { u'с', 'c' }, { u'у', 'y' },
	{ u'х', 'x' }, { u'‘', '\'' }, { u'’', '\'' }, { u'“', '"' }, { u'”', '"' },
	{ u'–', '-' }, { u'—', '-' }, { u'−', '-' },
	{ 0x00a0, ' ' },	/* no-break space */
	{ 0x03bc, 0x00b5 },	/* mu, micro */
	{ 0x2126, 0x03a9 },	/* ohm, omega */
	{ }
};

static const struct parlcd_range parlcd_rom_a00[] = {
	{ ' ', ' ', '[' }, { ']', ']', '}' },
	{ u'｡', 0xa1, u'ﾟ' },	/* half-width katakana */
	{ u'¥', 0x5c }, { u'→', 0x7e }, { u'←', 0x7f }, { u'·', 0xa5 }, { u'°', 0xdf },
	{ u'α', 0xe0 }, { u'ä', 0xe1 }, { u'β', 0xe2 }, { u'ε', 0xe3 }, { u'µ', 0xe4 },
	{ u'σ', 0xe5 }, { u'ρ', 0xe6 }, { u'√', 0xe8 }, { u'¢', 0xec }, { u'ñ', 0xee },
	{ u'ö', 0xef }, { u'θ', 0xf2 }, { u'∞', 0xf3 }, { u'Ω', 0xf4 }, { u'ü', 0xf5 },
	{ u'Σ', 0xf6 }, { u'π', 0xf7 }, { u'÷', 0xfd }, { u'█', 0xff },
	{ }
};

/* It has no backslash, and what follows 'z' is probably not ASCII. */
static const struct parlcd_range parlcd_rom_cyrillic[] = {
	{ ' ', ' ', '[' }, { ']', ']', 'z' }, { u'Б', 0xa0 }, { u'Г', 0xa1 }, { u'Ё', 0xa2 },
	{ u'Ж', 0xa3, u'Й' }, { u'Л', 0xa7 }, { u'П', 0xa8 }, { u'У', 0xa9, u'Ф' },
	{ u'Ч', 0xab, u'Ш' }, { u'Ъ', 0xad, u'Ы' }, { u'Э', 0xaf, u'Я' },
	{ u'б', 0xb2, u'г' }, { u'ё', 0xb5 }, { u'ж', 0xb6, u'н' }, { u'п', 0xbe },
	{ u'т', 0xbf }, { u'ч', 0xc0, u'ш' }, { u'ъ', 0xc2, u'я' }, { u'Д', 0xe0 },
	{ u'Ц', 0xe1 }, { u'Щ', 0xe2 }, { u'д', 0xe3 }, { u'ф', 0xe4 }, { u'ц', 0xe5 },
	{ u'щ', 0xe6 }, { u'¢', 0x5c }, { u'«', 0xc8 }, { u'»', 0xc9 }, { u'№', 0xcc },
	{ u'£', 0xcf }, { u'↑', 0xd9 }, { u'↓', 0xda }, { u'§', 0xfd },
	{ }
};

static u32 parlcd_range_map(const struct parlcd_range *range, u32 unicode)
{
	for (; range->first; range++)
		if (unicode >= range->first && unicode <= (range->last ?: range->first))
			return range->value + unicode - range->first;

	return 0;
}

/* Returns 0 if the ROM lacks the character. */
u8 parlcd_rom_code(enum parlcd_rom rom, u32 unicode)
{
	return parlcd_range_map(rom == PARLCD_ROM_A00 ? parlcd_rom_a00 : parlcd_rom_cyrillic,
				unicode);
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
