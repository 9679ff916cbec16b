/* SPDX-License-Identifier: GPL-2.0-only */
/* For the suites about character displays. */
#ifndef CELLS_H
#define CELLS_H

#include "rig.h"

#define ESC	"\033["
/* Whatever came before: a clear, lit screen with no cursor. */
#define RESET	"\033c"

/* Further arguments are for the model. */
#define MODULE_OF(compatible, width, height, properties, ...) (&(const struct rig_module){ \
	compatible, "display-width-chars=" #width " display-height-chars=" #height " " properties, \
	1, { { MODEL_HD44780, width, height, __VA_ARGS__ } } })
#define CHARACTERS(...)		MODULE_OF("sitronix,st7066u", __VA_ARGS__)
#define A00(width, height)	CHARACTERS(width, height, "", .rom = MODEL_ROM_A00)
#define A02(width, height)	CHARACTERS(width, height, "parlcd,rom=a02", .rom = MODEL_ROM_A02)
#define CYRILLIC(width, height)	CHARACTERS(width, height, "parlcd,rom=cyrillic")

struct screen *screen_start(struct kunit *test, const struct rig_module *module);
void screen_send(struct screen *screen, const void *bytes, size_t len);
void screen_expect_scripts(struct screen *screen, const char * const scripts[][2], size_t count);
void screen_reopen(struct screen *screen);
int screen_try_encoding(struct screen *screen, const char *name);
char *put_utf8(char *end, u16 unicode);
u64 screen_shape(struct screen *screen, unsigned int x, unsigned int y);
u64 blob(unsigned int n);
int screen_cursor(struct screen *screen);

#endif
