// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a stream of Unicode to the characters of cells. The kernel's own tables
 * are optional, and can only decompose.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "charset.h"
#include "unicode.h"

#define PARLCD_NEGATING_STROKE		0x0338
#define PARLCD_ZERO_WIDTH_JOINER	0x200d

static int parlcd_span_compare(const void *key, const void *element)
{
	const struct parlcd_span *span = element;
	u32 unicode = *(const u32 *)key;

	return unicode < span->first ? -1 : unicode >= span->first + span->count;
}

static const struct parlcd_span *parlcd_span_find(const struct parlcd_span *spans, size_t count,
						  u32 unicode)
{
	if (unicode < spans->first)
		return NULL;

	return bsearch(&unicode, spans, count, sizeof(*spans), parlcd_span_compare);
}

/*
 * The character of cell @index among those that @unicode takes, or 0 after the last.
 * Most take one cell, and stay as they are. A ligature, for example, takes two.
 */
u16 parlcd_fold(u32 unicode, unsigned int index)
{
	const struct parlcd_span *span;
	const u16 *cells;

	span = parlcd_span_find(parlcd_folds, parlcd_folds_count, unicode);
	if (span) {
		cells = parlcd_folded + span->value + (unicode - span->first) * span->cells;
		if (cells[0])
			return index < span->cells ? cells[index] : 0;
	}

	if (index)
		return 0;

	return unicode > U16_MAX ? PARLCD_REPLACEMENT : unicode;
}

/* The character with a combining mark, or without it if no one character is both. */
static u16 parlcd_compose(u16 character, u16 mark)
{
	const struct parlcd_letter *row;

	/* Leaving this mark out would say the opposite. */
	if (mark == PARLCD_NEGATING_STROKE)
		return character == '=' ? UCS("≠") : PARLCD_REPLACEMENT;

	for (row = parlcd_letters; row->letter; row++)
		if (row->simpler == character && row->accent == mark)
			return row->letter;

	return character;
}

/*
 * Whether @unicode belongs to the cell before it, as an accent does, or the rest of an
 * emoji. It may then change that @cell, unless this is NULL. @last starts as
 * PARLCD_PLAIN, and the caller keeps it from one character to the next.
 */
bool parlcd_join(enum parlcd_kind *last, u32 unicode, u16 *cell)
{
	enum parlcd_kind kind, before = *last;
	const struct parlcd_span *span;

	span = parlcd_span_find(parlcd_kinds, parlcd_kinds_count, unicode);
	kind = span ? span->value : PARLCD_PLAIN;
	if (kind == PARLCD_MARK) {
		if (before == PARLCD_EMOJI && unicode == PARLCD_ZERO_WIDTH_JOINER)
			*last = PARLCD_JOINER;
		if (cell)
			*cell = parlcd_compose(*cell, parlcd_fold(unicode, 0));
		return true;
	}

	if (kind == PARLCD_HALF_FLAG && before == PARLCD_HALF_FLAG) {
		*last = PARLCD_PLAIN;
		return true;
	}

	*last = kind;
	return kind == PARLCD_EMOJI && before == PARLCD_JOINER;
}
