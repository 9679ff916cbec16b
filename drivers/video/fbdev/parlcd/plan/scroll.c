// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a vertical scroll. Stock kernels scroll the console by redrawing it,
 * so the only trace of one is rows that turn up at another height.
 */

#include <linux/bitmap.h>
#include <linux/hash.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/plan.h>

/* A row is compared with this many others each way, so that stripes take no longer than noise. */
#define PARLCD_SCROLL_CANDIDATES	8

/*
 * Returns 0 for a row like the one above, whose hash is in @above. Such rows, as in
 * any blank area, would match at every distance.
 */
static u32 parlcd_scroll_hash(const u8 *row, unsigned int pitch, u32 *above)
{
	const u8 *pairs_end = row + round_down(pitch, 2 * sizeof(long)), *end = row + pitch;
	unsigned long sum = 1;
	bool repeats;
	u32 hash;

	/* Every changed row is hashed twice a frame, for which jhash() is too slow. */
	for (; row < pairs_end; row += 2 * sizeof(long))
		sum = (sum ^ sum >> BITS_PER_LONG / 2 ^ parlcd_word(row)) * GOLDEN_RATIO_PRIME +
		      parlcd_word(row + sizeof(long));
	for (; row < end; row++)
		sum = (sum ^ *row) * GOLDEN_RATIO_PRIME;

	hash = hash_long(sum, 32);
	repeats = hash == *above;
	*above = hash;
	return repeats ? 0 : hash;
}

/* Returns how many of @rows have changed. */
static unsigned int parlcd_scroll_hash_rows(const struct parlcd_plan *plan, const u8 *frame,
					    const unsigned long *rows)
{
	const struct parlcd_layout *layout = &plan->panel->layout;
	unsigned int y, row, pane = 0, top = 0, changed = 0;
	u32 wanted_above = 0, shown_above = 0;
	const u8 *wanted, *shown;

	memset(plan->search, 0, layout->height * sizeof(*plan->search));
	for_each_set_bit(y, rows, layout->height) {
		for (; y >= top + plan->pane_height; top += plan->pane_height)
			pane++;
		row = parlcd_ram_row(layout, plan->panel->origin, y - top);
		shown = parlcd_shadow_row(&plan->shadow, pane, row);
		wanted = frame + y * layout->pitch;
		if (!shown || !memcmp(wanted, shown, layout->pitch))
			continue;

		plan->search[y].wanted = parlcd_scroll_hash(wanted, layout->pitch, &wanted_above);
		plan->search[y].shown = parlcd_scroll_hash(shown, layout->pitch, &shown_above);
		if (++changed % PARLCD_SHARE_ROWS == 0)
			parlcd_port_share(&plan->panel->port);
	}

	return changed;
}

/*
 * Go through the rows from the top if @step is 1, or from the bottom if it is -1.
 * Each votes for the distances to the nearest of those passed that show what it wants.
 */
static void parlcd_scroll_vote(struct parlcd_scroll_row *search, int height, int step)
{
	struct parlcd_scroll_row *row, *bucket;
	unsigned int tries, passed;
	int y;

	for (y = 0; y < height; y++) {
		search[y].votes = 0;
		search[y].first = 0;
	}

	for (y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
		row = &search[y];
		passed = row->wanted ? search[reciprocal_scale(row->wanted, height)].first : 0;
		for (tries = PARLCD_SCROLL_CANDIDATES; passed && tries; tries--) {
			if (search[passed - 1].shown == row->wanted)
				search[(y + 1 - (int)passed) * step].votes++;
			passed = search[passed - 1].next;
		}

		if (row->shown) {
			bucket = &search[reciprocal_scale(row->shown, height)];
			row->next = bucket->first;
			bucket->first = y + 1;
		}
	}
}

/*
 * Returns how far up most of the changed @rows have moved, or 0. It is only a
 * guess for the planner to price, so hashes that collide do no harm.
 */
int parlcd_scroll_find(const struct parlcd_plan *plan, const u8 *frame, const unsigned long *rows)
{
	struct parlcd_scroll_row *search = plan->search;
	int step, distance, shift = 0;
	unsigned int most = 0;

	if (parlcd_scroll_hash_rows(plan, frame, rows) < 2)
		return 0;

	for (step = -1; step <= 1; step += 2) {
		parlcd_scroll_vote(search, plan->panel->layout.height, step);
		for (distance = 1; distance < plan->pane_height; distance++) {
			if (search[distance].votes > most) {
				most = search[distance].votes;
				shift = -step * distance;
			}
		}
	}

	return shift;
}
