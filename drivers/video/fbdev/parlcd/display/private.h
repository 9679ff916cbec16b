/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the display's own files share.
 */
#ifndef _PARLCD_DISPLAY_PRIVATE_H
#define _PARLCD_DISPLAY_PRIVATE_H

#include <parlcd/display.h>

/* One flush's own copy of what it is to do. */
struct parlcd_job {
	struct parlcd_request request;
	struct parlcd_source source;
	const struct parlcd_text *text;		/* instead of the source */
	u64 start_ns;
};

/* Who has the panel; NULL once the last front end has left. Under the display's lock. */
static inline struct parlcd_frontend *parlcd_display_shown(const struct parlcd_display *display)
{
	return display->holder ?: display->last;
}

/* schedule.c */
void parlcd_schedule_init(struct parlcd_display *display);

/* flush.c */
void parlcd_flush_read(struct parlcd_display *display, struct parlcd_job *job);
int parlcd_flush_send(struct parlcd_display *display, struct parlcd_job *job);

/* light.c */
void parlcd_light_set(struct parlcd_light *light, bool on);

#endif
