// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where an escape sequence ends: by ECMA-48, apart from the ESC [ L of the
 * kernel's /dev/lcd and the palette sequences of its console.
 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "escape.h"

#define PARLCD_BEL		0x07
#define PARLCD_ESC		0x1b
/* Of a sequence that begins with ESC alone, and of one that begins with ESC [. */
#define PARLCD_FIRST_FINAL	'0'
#define PARLCD_FIRST_CSI_FINAL	'@'

/* The state after @c, which has escape->len characters of its sequence before it. */
static enum parlcd_escape_state parlcd_escape_next(const struct parlcd_escape *escape, char c)
{
	const char *s = escape->text;
	bool ends;

	if (strchr("PX^_", s[0]) || (s[0] == ']' && isdigit(s[1])))
		return PARLCD_IN_STRING;

	if (s[0] == ']')
		ends = escape->len == (s[1] == 'P' ? strlen("Pnrrggbb") : 1);
	else if (s[0] != '[')
		ends = c >= PARLCD_FIRST_FINAL;
	else if (s[1] != 'L')
		ends = escape->len && c >= PARLCD_FIRST_CSI_FINAL;
	else
		ends = s[2] && (!strchr("Gxy", s[2]) || c == ';');

	return ends ? PARLCD_IN_TEXT : PARLCD_IN_SEQUENCE;
}

/* A sequence that is too long is dropped whole. */
static enum parlcd_token parlcd_escape_add(struct parlcd_escape *escape, char c)
{
	bool fits = escape->len < PARLCD_ESCAPE_MAX;

	if (fits)
		escape->text[escape->len] = c;
	escape->state = parlcd_escape_next(escape, c);
	escape->len += fits;

	return fits && escape->state == PARLCD_IN_TEXT ? PARLCD_TOKEN_SEQUENCE : PARLCD_TOKEN_NONE;
}

/*
 * A character that cannot continue a sequence ends it, and then counts itself.
 * So a writer that died in the middle of one cannot silence the next "\f".
 */
enum parlcd_token parlcd_escape_feed(struct parlcd_escape *escape, u32 character)
{
	enum parlcd_escape_state state = escape->state;

	if (character == PARLCD_ESC) {
		*escape = (struct parlcd_escape){ .state = PARLCD_IN_SEQUENCE };
		return PARLCD_TOKEN_NONE;
	}

	if (state == PARLCD_IN_SEQUENCE && character >= ' ' && character <= '~')
		return parlcd_escape_add(escape, character);
	if (state == PARLCD_IN_STRING && character >= ' ')
		return PARLCD_TOKEN_NONE;

	escape->state = PARLCD_IN_TEXT;
	return state == PARLCD_IN_STRING && character == PARLCD_BEL ? PARLCD_TOKEN_NONE :
								      PARLCD_TOKEN_TEXT;
}
