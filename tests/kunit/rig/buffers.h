/* SPDX-License-Identifier: GPL-2.0-only */
/* What a double-buffered program does with a display. */
#ifndef RIG_BUFFERS_H
#define RIG_BUFFERS_H

#include "rig.h"

/* screen.c */
void screen_read_mode(struct screen *screen);

/* buffers.c */
void screen_set_buffers(struct screen *screen, unsigned int buffers);
size_t screen_shown(const struct screen *screen);
size_t screen_hidden(const struct screen *screen);
void screen_flip(struct screen *screen);
long screen_wait_vsync(struct screen *screen);
void screen_keep_syncing(struct screen *screen);

#endif
