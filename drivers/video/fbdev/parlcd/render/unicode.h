/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tables that scripts/unicode_tables.py makes from Unicode's data.
 */
#ifndef _PARLCD_UNICODE_H
#define _PARLCD_UNICODE_H

#include <linux/types.h>

/**
 * struct parlcd_span - consecutive code points, in a table sorted by @first
 * @first: the lowest
 * @count: how many
 * @cells: in parlcd_folds[], the most cells that any of them becomes
 * @value: in parlcd_kinds[], their &enum parlcd_kind. In parlcd_folds[], where they
 *	start in parlcd_folded[]. Each has @cells places there, padded with zeros, and
 *	one that stays as it is has only zeros.
 */
struct parlcd_span {
	u32 first;
	u8 count;
	u8 cells;
	u16 value;
};

/**
 * struct parlcd_letter - a letter, and the next simpler form of it
 * @letter: 0 ends the table. One with two accents has a row for each.
 * @simpler: what is left without @accent, or without a stroke or a hook
 * @accent: a combining character that the font has; 0 for a stroke or a hook
 */
struct parlcd_letter {
	u16 letter;
	u16 simpler;
	u16 accent;
};

extern const struct parlcd_span parlcd_kinds[];
extern const size_t parlcd_kinds_count;
extern const struct parlcd_span parlcd_folds[];
extern const size_t parlcd_folds_count;
extern const u16 parlcd_folded[];
extern const struct parlcd_letter parlcd_letters[];

#endif
