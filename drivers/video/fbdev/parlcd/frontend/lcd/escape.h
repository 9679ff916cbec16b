/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Telling escape sequences from text.
 */
#ifndef _PARLCD_ESCAPE_H
#define _PARLCD_ESCAPE_H

#include <linux/types.h>

#define PARLCD_ESCAPE_MAX	24

enum parlcd_escape_state {
	PARLCD_IN_TEXT,
	PARLCD_IN_SEQUENCE,
	PARLCD_IN_STRING,	/* such as a window title */
};

/* Zero at first. */
struct parlcd_escape {
	enum parlcd_escape_state state;
	unsigned int len;
	char text[PARLCD_ESCAPE_MAX + 1];	/* what has followed ESC */
};

enum parlcd_token {
	PARLCD_TOKEN_NONE,
	PARLCD_TOKEN_TEXT,	/* the character is not part of a sequence */
	PARLCD_TOKEN_SEQUENCE,	/* it completes the one in @text */
};

enum parlcd_token parlcd_escape_feed(struct parlcd_escape *escape, u32 character);

#endif
