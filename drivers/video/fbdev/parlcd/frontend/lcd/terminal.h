/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What has been written to /dev/lcdN.
 */
#ifndef _PARLCD_TERMINAL_H
#define _PARLCD_TERMINAL_H

#include <parlcd/text.h>

#include "escape.h"
#include "grid.h"

/* It holds no pointer, so a copy can be fed without changing the original. */
struct parlcd_terminal {
	struct parlcd_grid grid;
	bool light_off;
	/* Asked for, and for the caller to clear: a flash of the light, a start of the chip. */
	bool flash, restart;

	u64 shapes[PARLCD_CGRAM_SLOTS];
	struct parlcd_cursor cursor;	/* but for its place */
	bool one_line;
	bool usual_wrap;		/* which a reset brings back */
	struct parlcd_escape escape;

	/* Of what was fed last. */
	enum parlcd_kind kind;
	bool printed;			/* it is in the cell before the grid's place */
	unsigned int returned;		/* it was "\r", which went back this far */
};

void parlcd_terminal_init(struct parlcd_terminal *term, unsigned int width, unsigned int height);
void parlcd_terminal_set_wrap(struct parlcd_terminal *term, bool wrap);
void parlcd_terminal_feed(struct parlcd_terminal *term, u32 character);
void parlcd_terminal_render(const struct parlcd_terminal *term, struct parlcd_text *text);

#endif
