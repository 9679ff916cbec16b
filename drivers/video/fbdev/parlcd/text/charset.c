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
	{ L'А', 'A' }, { L'В', 'B' }, { L'Е', 'E' }, { L'І', 'I' }, { L'К', 'K' },
	{ L'М', 'M' }, { L'Н', 'H' }, { L'О', 'O' }, { L'Р', 'P' }, { L'С', 'C' },
	{ L'Т', 'T' }, { L'Х', 'X' }, { L'Ь', 'b' }, { L'а', 'a' }, { L'е', 'e' },
	{ L'і', 'i' }, { L'о', 'o' }, { L'р', 'p' }, { L'с', 'c' }, { L'у', 'y' },
	{ L'х', 'x' }, { L'‘', '\'' }, { L'’', '\'' }, { L'“', '"' }, { L'”', '"' },
	{ L'–', '-' }, { L'—', '-' }, { L'−', '-' },
	{ 0x00a0, ' ' },	/* no-break space */
	{ 0x03bc, 0x00b5 },	/* mu, micro */
	{ 0x2126, 0x03a9 },	/* ohm, omega */
	{ }
};

static const struct parlcd_range parlcd_rom_a00[] = {
	{ ' ', ' ', '[' }, { ']', ']', '}' },
	{ L'｡', 0xa1, L'ﾟ' },	/* half-width katakana */
	{ L'¥', 0x5c }, { L'→', 0x7e }, { L'←', 0x7f }, { L'·', 0xa5 }, { L'°', 0xdf },
	{ L'α', 0xe0 }, { L'ä', 0xe1 }, { L'β', 0xe2 }, { L'ε', 0xe3 }, { L'µ', 0xe4 },
	{ L'σ', 0xe5 }, { L'ρ', 0xe6 }, { L'√', 0xe8 }, { L'¢', 0xec }, { L'ñ', 0xee },
	{ L'ö', 0xef }, { L'θ', 0xf2 }, { L'∞', 0xf3 }, { L'Ω', 0xf4 }, { L'ü', 0xf5 },
	{ L'Σ', 0xf6 }, { L'π', 0xf7 }, { L'÷', 0xfd }, { L'█', 0xff },
	{ }
};

/* It has no backslash, and what follows 'z' is probably not ASCII. */
static const struct parlcd_range parlcd_rom_cyrillic[] = {
	{ ' ', ' ', '[' }, { ']', ']', 'z' }, { L'Б', 0xa0 }, { L'Г', 0xa1 }, { L'Ё', 0xa2 },
	{ L'Ж', 0xa3, L'Й' }, { L'Л', 0xa7 }, { L'П', 0xa8 }, { L'У', 0xa9, L'Ф' },
	{ L'Ч', 0xab, L'Ш' }, { L'Ъ', 0xad, L'Ы' }, { L'Э', 0xaf, L'Я' },
	{ L'б', 0xb2, L'г' }, { L'ё', 0xb5 }, { L'ж', 0xb6, L'н' }, { L'п', 0xbe },
	{ L'т', 0xbf }, { L'ч', 0xc0, L'ш' }, { L'ъ', 0xc2, L'я' }, { L'Д', 0xe0 },
	{ L'Ц', 0xe1 }, { L'Щ', 0xe2 }, { L'д', 0xe3 }, { L'ф', 0xe4 }, { L'ц', 0xe5 },
	{ L'щ', 0xe6 }, { L'¢', 0x5c }, { L'«', 0xc8 }, { L'»', 0xc9 }, { L'№', 0xcc },
	{ L'£', 0xcf }, { L'↑', 0xd9 }, { L'↓', 0xda }, { L'§', 0xfd },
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
