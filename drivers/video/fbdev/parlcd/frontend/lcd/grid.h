/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The characters of /dev/lcdN, and the place where the next one goes.
 */
#ifndef _PARLCD_GRID_H
#define _PARLCD_GRID_H

#include <parlcd/text.h>

/*
 * The place may be off the panel. With @wrap it moves on past the right edge and the
 * bottom, and only a visible character makes the text wrap and scroll to bring it back.
 */
struct parlcd_grid {
	unsigned int width, height;
	u16 memory[PARLCD_TEXT_CELLS];
	unsigned int x, y;
	unsigned int saved_x, saved_y;
	unsigned int shift;	/* of the panel along the memory */
	bool wrap;
};

unsigned int parlcd_grid_index(const struct parlcd_grid *grid, unsigned int x, unsigned int y);
u16 *parlcd_grid_cell(struct parlcd_grid *grid, unsigned int x, unsigned int y);
void parlcd_grid_erase(struct parlcd_grid *grid, unsigned int y, unsigned int x, unsigned int end);
void parlcd_grid_clear(struct parlcd_grid *grid);
void parlcd_grid_shift(struct parlcd_grid *grid, bool left);
bool parlcd_grid_print(struct parlcd_grid *grid, u16 character);
void parlcd_grid_new_line(struct parlcd_grid *grid);
void parlcd_grid_set_wrap(struct parlcd_grid *grid, bool wrap);

#endif
