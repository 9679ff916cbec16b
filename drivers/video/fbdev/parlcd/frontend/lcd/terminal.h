/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What has been written to /dev/lcdN.
 */
#ifndef _PARLCD_TERMINAL_H
#define _PARLCD_TERMINAL_H

#include <parlcd/text.h>

#include "escape.h"

/* It holds no pointer, so a copy can be fed without changing the original. */
struct parlcd_terminal {
	unsigned int width, height;
	bool light_off;
	/* Asked for, and for the caller to clear: a flash of the light, a start of the chip. */
	bool flash, restart;

	u16 memory[PARLCD_TEXT_CELLS];
	u64 shapes[PARLCD_CGRAM_SLOTS];
	unsigned int x, y;		/* either may be off the panel */
	unsigned int saved_x, saved_y;
	unsigned int shift;
	struct parlcd_cursor cursor;	/* but for its place */
	bool one_line;
	struct parlcd_escape escape;

	/* Of what was fed last. */
	bool printed;			/* it is in the cell before @x */
	unsigned int returned;		/* it was "\r", which went back this far */
};

void parlcd_terminal_init(struct parlcd_terminal *term, unsigned int width, unsigned int height);
void parlcd_terminal_feed(struct parlcd_terminal *term, u16 character);
void parlcd_terminal_render(const struct parlcd_terminal *term, struct parlcd_text *text);

#endif
