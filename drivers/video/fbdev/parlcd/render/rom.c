// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the character generators hold. A code is left out where the sources
 * disagree or are silent; its character then gets a shape in CGRAM.
 */

#include "charset.h"

/* A character, or all up to @last, at consecutive codes. Zeroes end a table. */
struct parlcd_range {
	u16 first;
	u8 code;
	u16 last;
};

static const struct parlcd_range parlcd_rom_a00[] = {
	{ ' ', ' ', '[' }, { ']', ']', '}' },
	{ UCS("｡"), 0xa1, UCS("ﾟ") },	/* half-width katakana */
	{ UCS("¥"), 0x5c }, { UCS("→"), 0x7e }, { UCS("←"), 0x7f }, { UCS("·"), 0xa5 },
	{ UCS("°"), 0xdf }, { UCS("α"), 0xe0 }, { UCS("ä"), 0xe1 }, { UCS("β"), 0xe2 },
	{ UCS("ε"), 0xe3 }, { UCS("µ"), 0xe4 }, { UCS("σ"), 0xe5 }, { UCS("ρ"), 0xe6 },
	{ UCS("√"), 0xe8 }, { UCS("¢"), 0xec }, { UCS("ñ"), 0xee }, { UCS("ö"), 0xef },
	{ UCS("θ"), 0xf2 }, { UCS("∞"), 0xf3 }, { UCS("Ω"), 0xf4 }, { UCS("ü"), 0xf5 },
	{ UCS("Σ"), 0xf6 }, { UCS("π"), 0xf7 }, { UCS("÷"), 0xfd }, { UCS("█"), 0xff },
	{ UCS("千"), 0xfa }, { UCS("万"), 0xfb }, { UCS("円"), 0xfc },
	{ }
};

/* It has no backslash, and what follows 'z' is probably not ASCII. */
static const struct parlcd_range parlcd_rom_cyrillic[] = {
	{ ' ', ' ', '[' }, { ']', ']', 'z' }, { UCS("Б"), 0xa0 }, { UCS("Г"), 0xa1 },
	{ UCS("Ё"), 0xa2 }, { UCS("Ж"), 0xa3, UCS("Й") }, { UCS("Л"), 0xa7 },
	{ UCS("П"), 0xa8 }, { UCS("У"), 0xa9, UCS("Ф") }, { UCS("Ч"), 0xab, UCS("Ш") },
	{ UCS("Ъ"), 0xad, UCS("Ы") }, { UCS("Э"), 0xaf, UCS("Я") },
	{ UCS("б"), 0xb2, UCS("г") }, { UCS("ё"), 0xb5 }, { UCS("ж"), 0xb6, UCS("н") },
	{ UCS("п"), 0xbe }, { UCS("т"), 0xbf }, { UCS("ч"), 0xc0, UCS("ш") },
	{ UCS("ъ"), 0xc2, UCS("я") }, { UCS("Д"), 0xe0 }, { UCS("Ц"), 0xe1 },
	{ UCS("Щ"), 0xe2 }, { UCS("д"), 0xe3 }, { UCS("ф"), 0xe4 }, { UCS("ц"), 0xe5 },
	{ UCS("щ"), 0xe6 }, { UCS("¢"), 0x5c }, { UCS("«"), 0xc8 }, { UCS("»"), 0xc9 },
	{ UCS("№"), 0xcc }, { UCS("£"), 0xcf }, { UCS("↑"), 0xd9 }, { UCS("↓"), 0xda },
	{ UCS("§"), 0xfd },
	/* A console font has one glyph for these and the Russian ones, and gives back these. */
	{ UCS("Ë"), 0xa2 }, { UCS("ë"), 0xb5 },
	{ }
};

static const struct parlcd_range parlcd_rom_a02[] = {
	{ ' ', ' ', '~' }, { UCS("▶"), 0x10 }, { UCS("◀"), 0x11 },
	{ UCS("“"), 0x12, UCS("”") }, { UCS("●"), 0x16 },
	{ UCS("↑"), 0x18 }, { UCS("↓"), 0x19 }, { UCS("→"), 0x1a },
	{ UCS("←"), 0x1b }, { UCS("≤"), 0x1c, UCS("≥") }, { UCS("▲"), 0x1e },
	{ UCS("▼"), 0x1f }, { UCS("⌂"), 0x7f }, { UCS("Б"), 0x80 }, { UCS("Д"), 0x81 },
	{ UCS("Ж"), 0x82, UCS("Й") }, { UCS("Л"), 0x86 }, { UCS("П"), 0x87 },
	{ UCS("У"), 0x88 }, { UCS("Ц"), 0x89, UCS("Ы") }, { UCS("Э"), 0x8f },
	{ UCS("α"), 0x90 }, { UCS("♪"), 0x91 }, { UCS("Г"), 0x92 }, { UCS("π"), 0x93 },
	{ UCS("Σ"), 0x94 }, { UCS("σ"), 0x95 }, { UCS("τ"), 0x97 }, { UCS("Ω"), 0x9a },
	{ UCS("δ"), 0x9b }, { UCS("∞"), 0x9c }, { UCS("♥"), 0x9d }, { UCS("ε"), 0x9e },
	{ UCS("∩"), 0x9f }, { UCS("¡"), 0xa1, UCS("§") }, { UCS("ƒ"), 0xa8 },
	{ UCS("©"), 0xa9, UCS("«") }, { UCS("Ю"), 0xac, UCS("Я") }, { UCS("®"), 0xae },
	{ UCS("°"), 0xb0, UCS("³") }, { UCS("µ"), 0xb5, UCS("·") }, { UCS("ω"), 0xb8 },
	{ UCS("¹"), 0xb9, UCS("×") }, { UCS("Ф"), 0xd8 }, { UCS("Ù"), 0xd9, UCS("ÿ") },
	{ UCS("Ё"), 0xcb }, { UCS("Ї"), 0xcf }, { UCS("ё"), 0xeb }, { UCS("ї"), 0xef },
	{ }
};

/* What every ROM has in the same place. */
static const struct parlcd_range parlcd_rom_ascii[] = {
	{ ' ', ' ', '[' }, { ']', ']', 'z' },
	{ }
};

/* Returns 0 if the ROM lacks the character. */
u8 parlcd_rom_code(enum parlcd_rom rom, u16 character)
{
	static const struct parlcd_range * const roms[] = {
		[PARLCD_ROM_A00] = parlcd_rom_a00,
		[PARLCD_ROM_CYRILLIC] = parlcd_rom_cyrillic,
		[PARLCD_ROM_A02] = parlcd_rom_a02,
		[PARLCD_ROM_ASCII] = parlcd_rom_ascii,
	};
	const struct parlcd_range *range;

	for (range = roms[rom]; range->first; range++)
		if (character >= range->first && character <= (range->last ?: range->first))
			return range->code + character - range->first;

	return 0;
}
