/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Front ends: the ways in which programs reach a display. They are peers that
 * take turns on the panel, and none knows another.
 */
#ifndef _PARLCD_FRONTEND_H
#define _PARLCD_FRONTEND_H

#include <parlcd/display.h>

/**
 * struct parlcd_area - a rectangle of a front end's pixels
 * @x: its first column
 * @y: its first row
 * @width: 0 if it is empty
 * @height: likewise
 */
struct parlcd_area {
	unsigned int x;
	unsigned int y;
	unsigned int width;
	unsigned int height;
};

/**
 * enum parlcd_turn - what a change means for who has the panel
 * @PARLCD_STAY: nothing
 * @PARLCD_TAKE: this front end has it, until another takes or holds it
 * @PARLCD_HOLD: it has it, whatever the others draw
 * @PARLCD_YIELD: it holds it no longer, and the last to take it has it back
 */
enum parlcd_turn {
	PARLCD_STAY,
	PARLCD_TAKE,
	PARLCD_HOLD,
	PARLCD_YIELD,
};

void parlcd_frontend_join(struct parlcd_frontend *frontend, struct parlcd_display *display);
void parlcd_frontend_leave(struct parlcd_frontend *frontend);
void parlcd_frontend_commit(struct parlcd_frontend *frontend, const struct parlcd_area *area,
			    enum parlcd_turn turn, unsigned long flags)
	__releases(&frontend->display->lock);

/* Begin and commit at once, from any context, when only pixels have changed. */
static inline void parlcd_frontend_draw(struct parlcd_frontend *frontend,
					const struct parlcd_area *area, enum parlcd_turn turn)
{
	unsigned long flags;

	parlcd_display_begin(frontend->display, &flags);
	parlcd_frontend_commit(frontend, area, turn, flags);
}

#endif
