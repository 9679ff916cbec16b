// SPDX-License-Identifier: GPL-2.0-only
/* Drawing on character displays, and reading them. Dots are a byte a row, top row highest. */

#include <linux/font.h>
#include <linux/unaligned.h>

#include "cells.h"

#define SLOTS		8
#define CHIP_CELLS	80

struct screen *screen_start(struct kunit *test, const struct rig_module *module)
{
	return rig_start(test, &(struct rig_setup){ "", module });
}

void screen_send(struct screen *screen, const void *bytes, size_t len)
{
	KUNIT_ASSERT_EQ(screen->test, file_write(screen->rig, screen->lcd_fd, bytes, len, 0), len);
}

void screen_print(struct screen *screen, const char *text)
{
	screen_send(screen, text, strlen(text));
}

/* These two are for the first character display. */
void screen_reopen(struct screen *screen)
{
	file_close(&screen->lcd_fd);
	screen->lcd_fd = file_open(screen->test, "/dev/lcd0");
}

int screen_try_encoding(struct screen *screen, const char *name)
{
	return file_put(name, "/sys/class/misc/lcd0/encoding");
}

u64 font_glyph(unsigned int index)
{
	return get_unaligned_be64(find_font("VGA8x8")->data + index * 8);
}

/* Far from any glyph and from each other. */
u64 blob(unsigned int n)
{
	return (n + 1) * 0x9e3779b97f4a7c15ULL | 0x8000000000000008ULL;
}

/* An 8x8 cell in white on black, at any depth. */
void screen_draw_cell(struct screen *screen, unsigned int x, unsigned int y, u64 dots, bool mapped)
{
	unsigned int depth = screen->var.bits_per_pixel, row, bit;
	size_t offset;
	u8 bytes[32];

	for (row = 0; row < 8; row++) {
		memset(bytes, 0, sizeof(bytes));
		for (bit = 0; bit < 8 * depth; bit++)
			bytes[bit / 8] |= (dots >> (63 - 8 * row - bit / depth) & 1) << bit % 8;

		offset = (8 * y + row) * screen->fix.line_length + x * depth;
		if (mapped)
			screen_poke(screen, bytes, depth, offset);
		else
			screen_write(screen, bytes, depth, offset);
	}
}

struct model_cell screen_cell(struct screen *screen, unsigned int x, unsigned int y)
{
	struct model_cell cell = {};

	sim_lock();
	model_cell(screen->model, x, y, &cell);
	sim_unlock();

	return cell;
}

u64 cell_shape(const struct model_cell *cell)
{
	return get_unaligned_be64(cell->rows);
}

u64 screen_shape(struct screen *screen, unsigned int x, unsigned int y)
{
	struct model_cell cell = screen_cell(screen, x, y);

	return cell_shape(&cell);
}

/* Which cell has a cursor of either kind, in reading order; -1 if none, and -2 if several. */
int screen_cursor(struct screen *screen)
{
	unsigned int i, width = screen->glass->width;
	struct model_cell cell;
	int found = -1;

	screen_sync(screen);
	for (i = 0; i < width * screen->glass->height; i++) {
		cell = screen_cell(screen, i % width, i / width);
		if (cell.cursor || cell.blink)
			found = found == -1 ? i : -2;
	}

	return found;
}

/* Returns the new end, which it terminates. */
char *put_utf8(char *end, u16 unicode)
{
	if (unicode >= 0x800)
		*end++ = 0xe0 | unicode >> 12;
	if (unicode >= 0x80)
		*end++ = (unicode >= 0x800 ? 0x80 : 0xc0) | (unicode >> 6 & 0x3f);
	*end++ = unicode >= 0x80 ? 0x80 | (unicode & 0x3f) : unicode;
	*end = '\0';

	return end;
}

/* @text has '|' between rows, no spaces at their ends, and '#' for a CGRAM character. */
void screen_expect_text(struct screen *screen, const char *text)
{
	char *shown = screen->rig->buffer, *end = shown;
	unsigned int x, y;

	screen_sync(screen);
	KUNIT_EXPECT_TRUE(screen->test, screen->status->on);
	for (y = 0; y < screen->glass->height; y++) {
		for (x = 0; x < screen->glass->width; x++)
			end = put_utf8(end, screen_cell(screen, x, y).unicode ?: '#');
		while (end > shown && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	end[-1] = '\0';

	KUNIT_EXPECT_STREQ(screen->test, shown, text);
}

/* Pairs of what is written and what is shown: each in one write, and then a byte at a time. */
void screen_expect_scripts(struct screen *screen, const char * const scripts[][2], size_t count)
{
	const char *byte;
	size_t i;

	for (i = 0; i < count; i++) {
		screen_print(screen, RESET);
		screen_print(screen, scripts[i][0]);
		screen_expect_text(screen, scripts[i][1]);

		screen_print(screen, RESET);
		for (byte = scripts[i][0]; *byte; byte++)
			screen_send(screen, byte, 1);
		screen_expect_text(screen, scripts[i][1]);
	}
}

static u64 read_dots(const u16 *dots, unsigned int pitch)
{
	unsigned int i;
	u64 cell = 0;

	for (i = 0; i < 64; i++)
		cell = cell << 1 | dots[i / 8 * pitch + i % 8];

	return cell;
}

/* Only what both ROMs have; the tests draw no other glyphs without checking them themselves. */
static char recognise(u64 dots)
{
	const u8 *font = find_font("VGA8x8")->data;
	char c;

	for (c = ' '; c <= 'z'; c++)
		if (get_unaligned_be64(font + c * 8) == dots)
			return c;

	return 0;
}

/* Glyphs come from the ROM, and each chip's first eight other shapes from CGRAM. -1 if all do. */
int screen_wrong_cell(struct screen *screen, const u16 *dots)
{
	unsigned int width = screen->glass->width, count = width * screen->glass->height;
	unsigned int i, slot, used = 0;
	u64 cell, shape, shapes[SLOTS + 1];
	struct model_cell shown;
	bool right;

	for (i = 0; i < count; i++) {
		if (count > CHIP_CELLS && i == count / 2)
			used = 0;

		cell = read_dots(dots + i / width * 64 * width + i % width * 8, 8 * width);
		shown = screen_cell(screen, i % width, i / width);
		shape = cell >> 3 & 0x1f1f1f1f1f1f1f1fULL;
		if (recognise(cell)) {
			right = shown.unicode == recognise(cell);
		} else {
			shapes[used] = shape;
			for (slot = 0; shapes[slot] != shape; slot++)
				;
			used += slot == used && used < SLOTS;
			right = slot == SLOTS || cell_shape(&shown) == shape;
		}

		if (!right)
			return i;
	}

	return -1;
}
