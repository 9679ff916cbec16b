/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The planner: the quickest way from what controller RAM holds to a new frame.
 */
#ifndef _PARLCD_PLAN_H
#define _PARLCD_PLAN_H

#include <linux/string.h>

#include <parlcd/controller.h>

/* Rows to look at between offers of the bus. Each offer reads the clock, which may be slow. */
#define PARLCD_SHARE_ROWS	8

/**
 * struct parlcd_shadow - a copy of a panel's RAM
 * @layout: the panel's
 * @bytes: the layout's kept rows for each pane. A RAM row has one place here,
 *	which it shares with the rows that may overwrite it.
 * @tags: which RAM row each place holds, plus one; 0 if that is unknown
 */
struct parlcd_shadow {
	const struct parlcd_layout *layout;
	u8 *bytes;
	u32 *tags;
};

/**
 * struct parlcd_plan - one panel's planner
 * @panel: the panel
 * @pane_height: its layout's, as some CPUs are slow to divide
 * @shadow: what it holds
 * @pages: for paged RAM, a page as wanted and as held
 * @search: room for parlcd_scroll_find(); NULL if the panel is not to scroll
 * @scrolls: a count of the origin's moves
 */
struct parlcd_plan {
	struct parlcd_panel *panel;
	unsigned int pane_height;
	struct parlcd_shadow shadow;
	u8 *pages;
	struct parlcd_scroll_row *search;
	u64 scrolls;
};

/**
 * struct parlcd_scroll_row - a row's part in the search for a scroll
 * @wanted: the hash of what it should show; 0 if that tells nothing
 * @shown: likewise for what it shows
 * @votes: for a scroll by this row's number
 * @first: the rows also serve as a hash table's buckets: the latest row whose
 *	@shown fell in this one, plus one; 0 if none has
 * @next: the row before this one in its bucket, likewise
 */
struct parlcd_scroll_row {
	u32 wanted;
	u32 shown;
	u32 votes;
	u16 first;
	u16 next;
};

/* A machine word from any address. */
static inline unsigned long parlcd_word(const u8 *bytes)
{
	unsigned long word;

	memcpy(&word, bytes, sizeof(word));
	return word;
}

int parlcd_shadow_init(struct parlcd_shadow *shadow, struct device *dev,
		       const struct parlcd_layout *layout);
const u8 *parlcd_shadow_row(const struct parlcd_shadow *shadow, unsigned int pane,
			    unsigned int row);
void parlcd_shadow_keep(struct parlcd_shadow *shadow, unsigned int pane, unsigned int row,
			const u8 *bytes);
void parlcd_shadow_forget(struct parlcd_shadow *shadow);

int parlcd_plan_init(struct parlcd_plan *plan, struct device *dev, struct parlcd_panel *panel,
		     bool scrolls);
void parlcd_plan_send(struct parlcd_plan *plan, const u8 *frame, const unsigned long *rows);

int parlcd_scroll_find(const struct parlcd_plan *plan, const u8 *frame, const unsigned long *rows);

#endif
