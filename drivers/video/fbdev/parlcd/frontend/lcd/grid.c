// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting characters in rows, either as the kernel's /dev/lcd does or with wrapping
 * and scrolling.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "grid.h"

/* Like a chip's, the memory is two rings, or one long one, behind the panel. */
static unsigned int parlcd_grid_ring(const struct parlcd_grid *grid)
{
	return grid->height > 1 ? PARLCD_CHIP_CELLS / 2 : PARLCD_CHIP_CELLS;
}

/* The third and fourth rows continue the first and second, if they fit. */
unsigned int parlcd_grid_index(const struct parlcd_grid *grid, unsigned int x, unsigned int y)
{
	unsigned int ring = parlcd_grid_ring(grid);

	if (2 * grid->width > ring)
		return y * ring + x % ring;

	return y % 2 * ring + (y / 2 * grid->width + x) % ring;
}

u16 *parlcd_grid_cell(struct parlcd_grid *grid, unsigned int x, unsigned int y)
{
	return &grid->memory[parlcd_grid_index(grid, x, y)];
}

/* Blank the columns of a row from @x up to @end, as far as they are on the panel. */
void parlcd_grid_erase(struct parlcd_grid *grid, unsigned int y, unsigned int x, unsigned int end)
{
	for (; y < grid->height && x < min(end, grid->width); x++)
		*parlcd_grid_cell(grid, x, y) = ' ';
}

void parlcd_grid_clear(struct parlcd_grid *grid)
{
	memset16(grid->memory, ' ', ARRAY_SIZE(grid->memory));
	grid->x = 0;
	grid->y = 0;
	grid->shift = 0;
}

void parlcd_grid_shift(struct parlcd_grid *grid, bool left)
{
	unsigned int ring = parlcd_grid_ring(grid);

	grid->shift = (grid->shift + (left ? 1 : ring - 1)) % ring;
}

/* Scroll until the place is on the last row. */
static void parlcd_grid_scroll(struct parlcd_grid *grid)
{
	unsigned int x, y, from = grid->y - (grid->height - 1);

	for (y = 0; y < grid->height; y++, from++)
		for (x = 0; x < grid->width; x++)
			*parlcd_grid_cell(grid, x, y) =
				from < grid->height ? *parlcd_grid_cell(grid, x, from) : ' ';

	grid->y = grid->height - 1;
	/* A place that was saved below the panel must not scroll it again at each return. */
	grid->saved_y = min(grid->saved_y, grid->y);
}

/* Returns whether the character is now in the cell before the place. */
bool parlcd_grid_print(struct parlcd_grid *grid, u16 character)
{
	if (grid->wrap) {
		unsigned int x = grid->x % grid->width, y = grid->y + grid->x / grid->width;

		/* A space erases its cell, but takes no new row: the line may end here. */
		if (character == ' ' || character == PARLCD_CHIP_CODES + ' ') {
			parlcd_grid_erase(grid, y, x, x + 1);
			grid->x++;
			return false;
		}

		grid->x = x;
		grid->y = y;
		if (y >= grid->height)
			parlcd_grid_scroll(grid);
	}

	/* Without wrapping, what passes the end of a row is dropped. */
	if (grid->x >= grid->width)
		return false;

	if (grid->y < grid->height)
		*parlcd_grid_cell(grid, grid->x, grid->y) = character;
	grid->x++;

	return grid->y < grid->height;
}

void parlcd_grid_new_line(struct parlcd_grid *grid)
{
	grid->x = 0;
	/* A screenful of empty lines will scroll everything off, so more need no counting. */
	grid->y = grid->wrap ? min(grid->y + 1, 2 * grid->height - 1) :
			       (grid->y + 1) % grid->height;
}

void parlcd_grid_set_wrap(struct parlcd_grid *grid, bool wrap)
{
	/* Without wrapping, the row after the last is the first. */
	if (grid->wrap && !wrap)
		grid->y %= grid->height;
	grid->wrap = wrap;
}
