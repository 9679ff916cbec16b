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

/* "Back to the usual characters", which ends "tput sgr0". As a chip's own code it prints. */
#define PARLCD_SHIFT_IN		0x0f
#define PARLCD_DEL		0x7f

/* What ESC [ J and ESC [ K erase, from the cursor. */
enum parlcd_extent {
	PARLCD_TO_END,
	PARLCD_TO_START,
	PARLCD_WHOLE,
};

static void parlcd_terminal_erase_row(struct parlcd_grid *grid, enum parlcd_extent extent)
{
	parlcd_grid_erase(grid, grid->y, extent == PARLCD_TO_END ? grid->x : 0,
			  extent == PARLCD_TO_START ? grid->x + 1 : grid->width);
}

/* Erasing all of it also goes home, as in the kernel's driver. */
static void parlcd_terminal_erase_screen(struct parlcd_grid *grid, enum parlcd_extent extent)
{
	unsigned int y;

	if (extent == PARLCD_WHOLE) {
		parlcd_grid_clear(grid);
		return;
	}

	parlcd_terminal_erase_row(grid, extent);
	for (y = 0; y < grid->height; y++)
		if (extent == PARLCD_TO_END ? y > grid->y : y < grid->y)
			parlcd_grid_erase(grid, y, 0, grid->width);
}

static void parlcd_terminal_reset(struct parlcd_terminal *term, bool cursor)
{
	parlcd_grid_clear(&term->grid);
	parlcd_grid_set_wrap(&term->grid, term->usual_wrap);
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
static void parlcd_terminal_move(struct parlcd_grid *grid, const char *s)
{
	unsigned int x = grid->x, y = grid->y, *axis;

	while (*s != ';') {
		if ((*s != 'x' && *s != 'y') || !isdigit(s[1]))
			return;

		axis = *s++ == 'x' ? &x : &y;
		*axis = parlcd_read_number(&s);
	}

	grid->x = x;
	grid->y = y;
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

/* What follows ESC [ L. The large font, F and f, needs a panel with taller cells. */
static void parlcd_terminal_lcd_command(struct parlcd_terminal *term, const char *s)
{
	struct parlcd_grid *grid = &term->grid;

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
		grid->x -= grid->x > 0;
		break;
	case 'r':
		grid->x += grid->x < grid->width;
		break;
	case 'L':
	case 'R':
		parlcd_grid_shift(grid, *s == 'L');
		break;
	case 'k':
		parlcd_terminal_erase_row(grid, PARLCD_TO_END);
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
		parlcd_terminal_move(grid, s);
		break;
	}
}

/* A terminal's moves stop at the edges. */
static void parlcd_terminal_go(struct parlcd_grid *grid, int x, int y, int bottom)
{
	grid->x = clamp_t(int, x, 0, grid->width - 1);
	grid->y = clamp_t(int, y, 0, bottom);
}

/* What follows ESC [ otherwise. Counts and places start at 1, which is the default. */
static void parlcd_terminal_csi(struct parlcd_grid *grid, const char *s)
{
	/* A row that has yet to scroll into view is the bottom one for a relative move. */
	int last = grid->height - 1, bottom = grid->wrap ? max_t(int, grid->y, last) : last;
	int x = min(grid->x, grid->width - 1), y = min_t(int, grid->y, bottom);
	int first = parlcd_read_number(&s), n = first ?: 1, second;

	s += *s == ';';
	second = parlcd_read_number(&s) ?: 1;

	switch (*s) {
	case 'A':
	case 'B':
		parlcd_terminal_go(grid, x, *s == 'A' ? y - n : y + n, bottom);
		break;
	case 'C':
	case 'D':
		parlcd_terminal_go(grid, *s == 'D' ? x - n : x + n, y, bottom);
		break;
	case 'E':
	case 'F':
		parlcd_terminal_go(grid, 0, *s == 'F' ? y - n : y + n, bottom);
		break;
	case 'G':
		parlcd_terminal_go(grid, n - 1, y, bottom);
		break;
	case 'd':
		parlcd_terminal_go(grid, x, n - 1, last);
		break;
	case 'H':
	case 'f':
		parlcd_terminal_go(grid, second - 1, n - 1, last);
		break;
	case 'J':
		if (first <= PARLCD_WHOLE)
			parlcd_terminal_erase_screen(grid, first);
		break;
	case 'K':
		if (first <= PARLCD_WHOLE)
			parlcd_terminal_erase_row(grid, first);
		break;
	case 'X':
		parlcd_grid_erase(grid, grid->y, grid->x, grid->x + n);
		break;
	}
}

/* @s is all that followed ESC. Whatever is unknown is dropped. */
static void parlcd_terminal_sequence(struct parlcd_terminal *term, const char *s)
{
	struct parlcd_grid *grid = &term->grid;

	if (!strcmp(s, "7") || !strcmp(s, "[s")) {
		grid->saved_x = grid->x;
		grid->saved_y = grid->y;
	} else if (!strcmp(s, "8") || !strcmp(s, "[u")) {
		grid->x = grid->saved_x;
		grid->y = grid->saved_y;
	} else if (!strcmp(s, "c")) {
		parlcd_terminal_reset(term, false);
	} else if (!strcmp(s, "[?7h") || !strcmp(s, "[?7l")) {
		parlcd_grid_set_wrap(grid, !strcmp(s, "[?7h"));
	} else if (!strcmp(s, "[?25h")) {
		term->cursor.underline = true;
	} else if (!strcmp(s, "[?25l")) {
		term->cursor.underline = false;
		term->cursor.blink = false;
	} else if (str_has_prefix(s, "[L")) {
		parlcd_terminal_lcd_command(term, s + 2);
	} else if (s[0] == '[') {
		parlcd_terminal_csi(grid, s + 1);
	}
}

/* A control character; @returned is how far a "\r" just before it went back. */
static void parlcd_terminal_control(struct parlcd_terminal *term, u8 control, unsigned int returned)
{
	struct parlcd_grid *grid = &term->grid;

	switch (control) {
	case '\b':
		grid->x -= grid->x > 0;
		parlcd_grid_erase(grid, grid->y, grid->x, grid->x + 1);
		break;
	case '\t':
		parlcd_grid_print(grid, ' ');
		break;
	case '\n':
		/* "\r\n" ends a line as "\n" does, and so keeps it. */
		parlcd_grid_erase(grid, grid->y, grid->x + returned, grid->width);
		parlcd_grid_new_line(grid);
		break;
	case '\f':
		parlcd_grid_clear(grid);
		break;
	case '\r':
		term->returned = grid->x + returned;
		grid->x = 0;
		break;
	default:
		parlcd_grid_print(grid, PARLCD_CHIP_CODES + control);
	}
}

void parlcd_terminal_feed(struct parlcd_terminal *term, u32 character)
{
	/* Controls and sequences work the same among the chip's own codes. */
	u32 plain = parlcd_is_chip_code(character) ? character - PARLCD_CHIP_CODES : character;
	struct parlcd_grid *grid = &term->grid;
	u16 cell, *last = term->printed ? parlcd_grid_cell(grid, grid->x - 1, grid->y) : NULL;
	unsigned int i, returned = term->returned;
	enum parlcd_token token;

	if (character == PARLCD_SHIFT_IN || parlcd_join(&term->kind, character, last))
		return;

	term->printed = false;
	term->returned = 0;
	token = parlcd_escape_feed(&term->escape, plain);
	if (token == PARLCD_TOKEN_SEQUENCE)
		parlcd_terminal_sequence(term, term->escape.text);
	else if (token == PARLCD_TOKEN_TEXT && (plain < ' ' || plain == PARLCD_DEL))
		parlcd_terminal_control(term, plain, returned);
	else if (token == PARLCD_TOKEN_TEXT)
		for (i = 0; (cell = parlcd_fold(character, i)); i++)
			term->printed = parlcd_grid_print(grid, cell);
}

void parlcd_terminal_render(const struct parlcd_terminal *term, struct parlcd_text *text)
{
	const struct parlcd_grid *grid = &term->grid;
	unsigned int x, y, index, cursor = UINT_MAX;
	u16 *chars = text->chars;

	if (grid->y < grid->height)
		cursor = parlcd_grid_index(grid, min(grid->x, grid->width - 1), grid->y);

	memcpy(text->shapes, term->shapes, sizeof(text->shapes));
	text->cursor = (struct parlcd_cursor){ .dark = term->cursor.dark };
	for (y = 0; y < grid->height; y++) {
		for (x = 0; x < grid->width; x++) {
			index = parlcd_grid_index(grid, x + grid->shift, y);
			*chars++ = term->one_line && y % 2 ? ' ' : grid->memory[index];
			if (index == cursor) {
				text->cursor = term->cursor;
				text->cursor.x = x;
				text->cursor.y = y;
			}
		}
	}
}

/* Unlike the escape sequences, this outlasts a reset. */
void parlcd_terminal_set_wrap(struct parlcd_terminal *term, bool wrap)
{
	term->usual_wrap = wrap;
	parlcd_grid_set_wrap(&term->grid, wrap);
}

void parlcd_terminal_init(struct parlcd_terminal *term, unsigned int width, unsigned int height)
{
	*term = (struct parlcd_terminal){ .grid = { .width = width, .height = height } };
	parlcd_grid_clear(&term->grid);
}
