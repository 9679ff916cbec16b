// SPDX-License-Identifier: GPL-2.0-only
/*
 * The language of /dev/lcdN: the controls and escape sequences of the kernel's
 * /dev/lcd, and a terminal's for moving and erasing.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "terminal.h"

#define PARLCD_DEL		0x7f

/* What ESC [ J and ESC [ K erase, from the cursor. */
enum parlcd_extent {
	PARLCD_TO_END,
	PARLCD_TO_START,
	PARLCD_WHOLE,
};

/* Like a chip's, the memory is two rings, or one long one, behind the panel. */
static unsigned int parlcd_terminal_ring(const struct parlcd_terminal *term)
{
	return term->height > 1 ? PARLCD_CHIP_CELLS / 2 : PARLCD_CHIP_CELLS;
}

/* The third and fourth rows continue the first and second, if they fit. */
static unsigned int parlcd_terminal_index(const struct parlcd_terminal *term, unsigned int x,
					  unsigned int y)
{
	unsigned int ring = parlcd_terminal_ring(term);

	if (2 * term->width > ring)
		return y * ring + x % ring;

	return y % 2 * ring + (y / 2 * term->width + x) % ring;
}

static u16 *parlcd_terminal_cell(struct parlcd_terminal *term, unsigned int x, unsigned int y)
{
	return &term->memory[parlcd_terminal_index(term, x, y)];
}

/* Text does not wrap: what passes the end of a row is dropped. */
static void parlcd_terminal_print(struct parlcd_terminal *term, u16 character)
{
	if (term->x >= term->width)
		return;

	term->printed = term->y < term->height;
	if (term->printed)
		*parlcd_terminal_cell(term, term->x, term->y) = character;
	term->x++;
}

/* Blank the columns of a row from @x up to @end, as far as they are on the panel. */
static void parlcd_terminal_erase(struct parlcd_terminal *term, unsigned int y, unsigned int x,
				  unsigned int end)
{
	for (; y < term->height && x < min(end, term->width); x++)
		*parlcd_terminal_cell(term, x, y) = ' ';
}

static void parlcd_terminal_erase_row(struct parlcd_terminal *term, enum parlcd_extent extent)
{
	parlcd_terminal_erase(term, term->y, extent == PARLCD_TO_END ? term->x : 0,
			      extent == PARLCD_TO_START ? term->x + 1 : term->width);
}

static void parlcd_terminal_clear(struct parlcd_terminal *term)
{
	memset16(term->memory, ' ', ARRAY_SIZE(term->memory));
	term->x = 0;
	term->y = 0;
	term->shift = 0;
}

/* Erasing all of it also goes home, as in the kernel's driver. */
static void parlcd_terminal_erase_screen(struct parlcd_terminal *term, enum parlcd_extent extent)
{
	unsigned int y;

	if (extent == PARLCD_WHOLE) {
		parlcd_terminal_clear(term);
		return;
	}

	parlcd_terminal_erase_row(term, extent);
	for (y = 0; y < term->height; y++)
		if (extent == PARLCD_TO_END ? y > term->y : y < term->y)
			parlcd_terminal_erase(term, y, 0, term->width);
}

static void parlcd_terminal_reset(struct parlcd_terminal *term, bool cursor)
{
	parlcd_terminal_clear(term);
	term->cursor = (struct parlcd_cursor){ .underline = cursor, .blink = cursor };
	term->one_line = false;
}

/* Returns 0 if there is no digit. */
static int parlcd_read_number(const char **s)
{
	int number = 0;

	for (; isdigit(**s); (*s)++)
		number = min_t(int, number * 10 + **s - '0', U16_MAX);

	return number;
}

/* "x12y3;": any number of coordinates, of which none counts unless all are right. */
static void parlcd_terminal_move(struct parlcd_terminal *term, const char *s)
{
	unsigned int x = term->x, y = term->y, *axis;

	while (*s != ';') {
		if ((*s != 'x' && *s != 'y') || !isdigit(s[1]))
			return;

		axis = *s++ == 'x' ? &x : &y;
		*axis = parlcd_read_number(&s);
	}

	term->x = x;
	term->y = y;
}

/* "3" and two hex digits a row, from the top; rows that are left out stay. */
static void parlcd_terminal_define(struct parlcd_terminal *term, const char *s)
{
	unsigned int slot = *s++ - '0', shift = BITS_PER_TYPE(u64);
	u8 row;

	for (; slot < PARLCD_CGRAM_SLOTS && shift; s += 2) {
		if (kstrtou8((char []){ s[0], s[1], '\0' }, 16, &row))
			return;

		shift -= BITS_PER_BYTE;
		term->shapes[slot] &= ~((u64)U8_MAX << shift);
		term->shapes[slot] |= (u64)row << shift & PARLCD_SHAPE_MASK;
	}
}

/* What follows ESC [ L. The large font, F and f, needs panel with taller cells. */
static void parlcd_terminal_lcd_command(struct parlcd_terminal *term, const char *s)
{
	unsigned int ring = parlcd_terminal_ring(term);

	switch (*s) {
	case 'D':
	case 'd':
		term->cursor.dark = *s == 'd';
		break;
	case 'C':
	case 'c':
		term->cursor.underline = *s == 'C';
		break;
	case 'B':
	case 'b':
		term->cursor.blink = *s == 'B';
		break;
	case 'N':
	case 'n':
		term->one_line = *s == 'n';
		break;
	case '+':
	case '-':
		term->light_off = *s == '-';
		break;
	case '*':
		term->flash = true;
		break;
	case 'l':
		term->x -= term->x > 0;
		break;
	case 'r':
		term->x += term->x < term->width;
		break;
	case 'L':
		term->shift = (term->shift + 1) % ring;
		break;
	case 'R':
		term->shift = (term->shift + ring - 1) % ring;
		break;
	case 'k':
		parlcd_terminal_erase_row(term, PARLCD_TO_END);
		break;
	case 'I':
		parlcd_terminal_reset(term, true);
		term->restart = true;
		break;
	case 'G':
		parlcd_terminal_define(term, s + 1);
		break;
	case 'x':
	case 'y':
		parlcd_terminal_move(term, s);
		break;
	}
}

/* A terminal's moves stop at the edges. */
static void parlcd_terminal_go(struct parlcd_terminal *term, int x, int y)
{
	term->x = clamp_t(int, x, 0, term->width - 1);
	term->y = clamp_t(int, y, 0, term->height - 1);
}

/* What follows ESC [ otherwise. Counts and places start at 1, which is the default. */
static void parlcd_terminal_csi(struct parlcd_terminal *term, const char *s)
{
	int x = min(term->x, term->width - 1), y = min(term->y, term->height - 1);
	int first = parlcd_read_number(&s), n = first ?: 1, second;

	s += *s == ';';
	second = parlcd_read_number(&s) ?: 1;

	switch (*s) {
	case 'A':
	case 'B':
		parlcd_terminal_go(term, x, *s == 'A' ? y - n : y + n);
		break;
	case 'C':
	case 'D':
		parlcd_terminal_go(term, *s == 'D' ? x - n : x + n, y);
		break;
	case 'E':
	case 'F':
		parlcd_terminal_go(term, 0, *s == 'F' ? y - n : y + n);
		break;
	case 'G':
		parlcd_terminal_go(term, n - 1, y);
		break;
	case 'd':
		parlcd_terminal_go(term, x, n - 1);
		break;
	case 'H':
	case 'f':
		parlcd_terminal_go(term, second - 1, n - 1);
		break;
	case 'J':
		if (first <= PARLCD_WHOLE)
			parlcd_terminal_erase_screen(term, first);
		break;
	case 'K':
		if (first <= PARLCD_WHOLE)
			parlcd_terminal_erase_row(term, first);
		break;
	case 'X':
		parlcd_terminal_erase(term, term->y, term->x, term->x + n);
		break;
	}
}

/* @s is all that followed ESC. Whatever is unknown is dropped. */
static void parlcd_terminal_sequence(struct parlcd_terminal *term, const char *s)
{
	if (!strcmp(s, "7") || !strcmp(s, "[s")) {
		term->saved_x = term->x;
		term->saved_y = term->y;
	} else if (!strcmp(s, "8") || !strcmp(s, "[u")) {
		term->x = term->saved_x;
		term->y = term->saved_y;
	} else if (!strcmp(s, "c")) {
		parlcd_terminal_reset(term, false);
	} else if (!strcmp(s, "[?25h")) {
		term->cursor.underline = true;
	} else if (!strcmp(s, "[?25l")) {
		term->cursor.underline = false;
		term->cursor.blink = false;
	} else if (str_has_prefix(s, "[L")) {
		parlcd_terminal_lcd_command(term, s + 2);
	} else if (s[0] == '[') {
		parlcd_terminal_csi(term, s + 1);
	}
}

/* A control character; @returned is how far a "\r" just before it went back. */
static void parlcd_terminal_control(struct parlcd_terminal *term, u8 control, unsigned int returned)
{
	switch (control) {
	case '\b':
		term->x -= term->x > 0;
		parlcd_terminal_erase(term, term->y, term->x, term->x + 1);
		break;
	case '\t':
		parlcd_terminal_print(term, ' ');
		break;
	case '\n':
		/* "\r\n" ends a line as "\n" does, and so keeps it. */
		parlcd_terminal_erase(term, term->y, term->x + returned, term->width);
		term->x = 0;
		term->y = (term->y + 1) % term->height;
		break;
	case '\f':
		parlcd_terminal_clear(term);
		break;
	case '\r':
		term->returned = term->x + returned;
		term->x = 0;
		break;
	default:
		parlcd_terminal_print(term, PARLCD_CHIP_CODES + control);
	}
}

static void parlcd_terminal_combine(struct parlcd_terminal *term, u16 mark)
{
	u16 *cell = parlcd_terminal_cell(term, term->x - 1, term->y);

	*cell = parlcd_compose(*cell, mark);
}

void parlcd_terminal_feed(struct parlcd_terminal *term, u16 character)
{
	/* Controls and sequences work the same among the chip's own codes. */
	u16 plain = parlcd_is_chip_code(character) ? character - PARLCD_CHIP_CODES : character;
	unsigned int returned = term->returned;
	enum parlcd_token token;

	if (parlcd_is_invisible(character))
		return;

	if (parlcd_is_combining(character)) {
		if (term->printed)
			parlcd_terminal_combine(term, character);
		return;
	}

	term->printed = false;
	term->returned = 0;
	token = parlcd_escape_feed(&term->escape, plain);
	if (token == PARLCD_TOKEN_SEQUENCE)
		parlcd_terminal_sequence(term, term->escape.text);
	else if (token == PARLCD_TOKEN_TEXT && (plain < ' ' || plain == PARLCD_DEL))
		parlcd_terminal_control(term, plain, returned);
	else if (token == PARLCD_TOKEN_TEXT)
		parlcd_terminal_print(term, character);
}

void parlcd_terminal_render(const struct parlcd_terminal *term, struct parlcd_text *text)
{
	unsigned int x, y, index, cursor = UINT_MAX;
	u16 *chars = text->chars;

	if (term->y < term->height)
		cursor = parlcd_terminal_index(term, min(term->x, term->width - 1), term->y);

	memcpy(text->shapes, term->shapes, sizeof(text->shapes));
	text->cursor = (struct parlcd_cursor){ .dark = term->cursor.dark };
	for (y = 0; y < term->height; y++) {
		for (x = 0; x < term->width; x++) {
			index = parlcd_terminal_index(term, x + term->shift, y);
			*chars++ = term->one_line && y % 2 ? ' ' : term->memory[index];
			if (index == cursor) {
				text->cursor = term->cursor;
				text->cursor.x = x;
				text->cursor.y = y;
			}
		}
	}
}

void parlcd_terminal_init(struct parlcd_terminal *term, unsigned int width, unsigned int height)
{
	*term = (struct parlcd_terminal){ .width = width, .height = height };
	parlcd_terminal_clear(term);
}
