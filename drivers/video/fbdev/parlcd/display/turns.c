// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which front end has the panel, and what its changes mean for the flush.
 */

#include <linux/export.h>
#include <linux/spinlock.h>

#include <parlcd/frontend.h>

#include "private.h"

/* The first to join has the panel. Each keeps the display's memory until it leaves. */
void parlcd_frontend_join(struct parlcd_frontend *frontend, struct parlcd_display *display)
{
	parlcd_display_get(display);
	frontend->display = display;

	mutex_lock(&display->reading);
	spin_lock_irq(&display->lock);
	list_add_tail(&frontend->link, &display->frontends);
	display->last = display->last ?: frontend;
	spin_unlock_irq(&display->lock);
	mutex_unlock(&display->reading);
}
EXPORT_SYMBOL_GPL(parlcd_frontend_join);

/* Once this returns, nothing reads the front end's pixels or text. */
void parlcd_frontend_leave(struct parlcd_frontend *frontend)
{
	struct parlcd_display *display = frontend->display;
	struct parlcd_request *request;
	unsigned long flags;

	mutex_lock(&display->reading);
	request = parlcd_display_begin(display, &flags);
	request->redraw |= parlcd_display_shown(display) == frontend;
	list_del(&frontend->link);
	if (display->holder == frontend)
		display->holder = NULL;
	if (display->last == frontend)
		display->last = list_first_entry_or_null(&display->frontends,
							 struct parlcd_frontend, link);
	parlcd_display_commit(display, flags);
	mutex_unlock(&display->reading);

	parlcd_display_put(display);
}
EXPORT_SYMBOL_GPL(parlcd_frontend_leave);

static void parlcd_frontend_turn(struct parlcd_frontend *frontend, enum parlcd_turn turn)
{
	struct parlcd_display *display = frontend->display;

	if (turn == PARLCD_TAKE)
		display->last = frontend;
	else if (turn == PARLCD_HOLD)
		display->holder = frontend;
	else if (turn == PARLCD_YIELD && display->holder == frontend)
		display->holder = NULL;
}

/*
 * End what parlcd_display_begin() began. The front end has changed within @area,
 * or anywhere if that is NULL. A change that is not on the panel causes no flush.
 */
void parlcd_frontend_commit(struct parlcd_frontend *frontend, const struct parlcd_area *area,
			    enum parlcd_turn turn, unsigned long flags)
	__releases(&frontend->display->lock)
{
	struct parlcd_display *display = frontend->display;
	struct parlcd_frontend *before = parlcd_display_shown(display);
	bool empty = area && !(area->width && area->height);
	struct parlcd_request *request = &display->request;

	parlcd_frontend_turn(frontend, turn);
	if (parlcd_display_shown(display) != before) {
		area = NULL;
	} else if (before != frontend || empty) {
		spin_unlock_irqrestore(&display->lock, flags);
		return;
	}

	/* An unbound display has no bitmap, and any stopped one starts with a whole frame. */
	if (area && display->active)
		parlcd_converter_damage(&display->renderer.converter, &request->damage, area->x,
					area->y, area->width, area->height);
	else
		request->redraw = true;
	parlcd_display_commit(display, flags);
}
EXPORT_SYMBOL_GPL(parlcd_frontend_commit);
