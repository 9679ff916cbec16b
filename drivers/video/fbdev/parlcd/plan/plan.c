// SPDX-License-Identifier: GPL-2.0-only
/*
 * Comparing a frame with the shadow of controller RAM, and sending the runs of
 * bytes that differ. The same walk, without the sending, prices a scroll.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/alloc.h>
#include <parlcd/plan.h>

struct parlcd_walk {
	struct parlcd_plan *plan;
	const u8 *frame;
	const unsigned long *rows;	/* those that may differ; NULL for all */
	unsigned int origin;
	size_t bridge;			/* unchanged bytes that cost no more than an address */
	bool send;
	unsigned int lines;		/* looked at so far */
	struct parlcd_run run;		/* may still grow; none if it is empty */
	u64 cost;
	u64 limit;			/* at this cost the rest is of no interest */
};

static void parlcd_walk_end_run(struct parlcd_walk *walk)
{
	struct parlcd_panel *panel = walk->plan->panel;

	if (walk->send && walk->run.len)
		panel->controller->write(panel, &walk->run);
	walk->run.len = 0;
}

/* The first changed byte from @at on, or @len. */
static size_t parlcd_first_change(const u8 *data, const u8 *held, size_t len, size_t at)
{
	while (at + sizeof(long) <= len && parlcd_word(data + at) == parlcd_word(held + at))
		at += sizeof(long);
	while (at < len && data[at] == held[at])
		at++;

	return at;
}

/*
 * The last changed byte that can be reached from @at with no gap longer than
 * @bridge. Looking from the far end crosses busy data in strides.
 */
static size_t parlcd_last_change(const u8 *data, const u8 *held, size_t len, size_t at,
				 size_t bridge)
{
	size_t probe;

	for (;; at = probe) {
		probe = min(at + bridge + 1, len - 1);
		while (data[probe] == held[probe])
			probe--;
		if (probe == at)
			return at;
	}
}

/*
 * Take in those of @line's bytes from @start to @len that differ from @held, where
 * NULL means all. The open run grows over unchanged bytes while that is quicker
 * than a new address.
 */
static void parlcd_walk_span(struct parlcd_walk *walk, const struct parlcd_run *line,
			     const u8 *held, size_t start, size_t len)
{
	const struct parlcd_panel *panel = walk->plan->panel;
	size_t unit = panel->layout.unit, end, growth;
	struct parlcd_run *run = &walk->run;
	const u8 *data = line->data;

	for (; start < len; start = end) {
		end = len;
		if (held) {
			start = parlcd_first_change(data, held, len, start);
			if (start == len)
				return;
			end = parlcd_last_change(data, held, len, start, walk->bridge) + 1;
			start = rounddown(start, unit);
			end = roundup(end, unit);
		}

		if (run->len && data + start - (run->data + run->len) > walk->bridge)
			parlcd_walk_end_run(walk);
		if (!run->len) {
			*run = (struct parlcd_run){ line->pane, line->row, start, data + start };
			walk->cost += panel->costs.run;
		}
		growth = data + end - (run->data + run->len);
		run->len += growth;
		walk->cost += (u64)growth * panel->costs.byte;
	}
}

static void parlcd_walk_line(struct parlcd_walk *walk, const struct parlcd_run *line,
			     const u8 *held)
{
	size_t span = walk->plan->panel->layout.span ?: line->len, start;

	for (start = 0; start < line->len; start += span) {
		if (start)
			parlcd_walk_end_run(walk);
		parlcd_walk_span(walk, line, held, start, min(start + span, line->len));
	}
	if (++walk->lines % PARLCD_SHARE_ROWS == 0)
		parlcd_port_share(&walk->plan->panel->port);
}

static bool parlcd_walk_visits(const struct parlcd_walk *walk, unsigned int y)
{
	return (!walk->rows || test_bit(y, walk->rows)) && walk->cost < walk->limit;
}

static void parlcd_walk_row(struct parlcd_walk *walk, unsigned int pane, unsigned int y)
{
	const struct parlcd_layout *layout = &walk->plan->panel->layout;
	struct parlcd_shadow *shadow = &walk->plan->shadow;
	unsigned int frame_y = pane * walk->plan->pane_height + y;
	struct parlcd_run line = {
		.pane = pane,
		.row = parlcd_ram_row(layout, walk->origin, y),
		.data = walk->frame + frame_y * layout->pitch,
		.len = layout->pitch,
	};

	if (layout->order != PARLCD_LINEAR || y == 0 || line.row == 0)
		parlcd_walk_end_run(walk);
	if (!parlcd_walk_visits(walk, frame_y))
		return;

	parlcd_walk_line(walk, &line, parlcd_shadow_row(shadow, pane, line.row));
	if (walk->send)
		parlcd_shadow_keep(shadow, pane, line.row, line.data);
}

/* In the order of the addresses: panes that are not linear may lie side by side. */
static void parlcd_walk_rows(struct parlcd_walk *walk)
{
	const struct parlcd_layout *layout = &walk->plan->panel->layout;
	unsigned int pane, y, height = walk->plan->pane_height;

	if (layout->order == PARLCD_LINEAR) {
		for (pane = 0; pane < layout->panes; pane++)
			for (y = 0; y < height; y++)
				parlcd_walk_row(walk, pane, y);
	} else {
		for (y = 0; y < height; y++)
			for (pane = 0; pane < layout->panes; pane++)
				parlcd_walk_row(walk, pane, y);
	}
	parlcd_walk_end_run(walk);
}

static unsigned int parlcd_page_size(const struct parlcd_layout *layout)
{
	return layout->pitch * BITS_PER_BYTE;
}

/* Add one row of dots to a page, as bit @bit of each column. */
static void parlcd_page_add(u8 *page, unsigned int pitch, unsigned int bit, const u8 *row)
{
	/* Copies of a nibble, 7 bits apart, put each of its bits at the foot of a byte. */
	const u32 copies = BIT(21) | BIT(14) | BIT(7) | BIT(0), feet = 0x01010101;
	__le32 *columns = (__le32 *)page;

	for (; pitch; pitch--, row++) {
		*columns++ |= cpu_to_le32((*row % 16 * copies & feet) << bit);
		*columns++ |= cpu_to_le32((*row / 16 * copies & feet) << bit);
	}
}

/* The row of the panel that shows a RAM row. It may be below the last. */
static unsigned int parlcd_walk_y(const struct parlcd_walk *walk, unsigned int row)
{
	const struct parlcd_layout *layout = &walk->plan->panel->layout;

	return parlcd_ram_row(layout, layout->ram_rows - walk->origin, row);
}

static void parlcd_walk_page(struct parlcd_walk *walk, unsigned int page)
{
	struct parlcd_plan *plan = walk->plan;
	const struct parlcd_layout *layout = &plan->panel->layout;
	u8 *wanted = plan->pages, *held = plan->pages + parlcd_page_size(layout);
	unsigned int bit, row, y;
	const u8 *old, *new;
	bool known = true;

	memset(plan->pages, 0, 2 * parlcd_page_size(layout));
	for (bit = 0; bit < PARLCD_PAGE_ROWS; bit++) {
		row = page * PARLCD_PAGE_ROWS + bit;
		y = parlcd_walk_y(walk, row);
		old = parlcd_shadow_row(&plan->shadow, 0, row);
		if (old)
			parlcd_page_add(held, layout->pitch, bit, old);
		else
			known = false;

		/* A row out of sight keeps its dots, or gets any if they are unknown. */
		new = y < layout->height ? walk->frame + y * layout->pitch : old ?: walk->frame;
		parlcd_page_add(wanted, layout->pitch, bit, new);
		if (walk->send && new != old)
			parlcd_shadow_keep(&plan->shadow, 0, row, new);
	}

	parlcd_walk_line(walk, &(struct parlcd_run){ 0, page, 0, wanted, layout->width },
			 known ? held : NULL);
	parlcd_walk_end_run(walk);
}

static void parlcd_walk_pages(struct parlcd_walk *walk)
{
	const struct parlcd_layout *layout = &walk->plan->panel->layout;
	unsigned int row, y;

	for (row = 0; row < layout->ram_rows; row++) {
		y = parlcd_walk_y(walk, row);
		if (y < layout->height && parlcd_walk_visits(walk, y)) {
			parlcd_walk_page(walk, row / PARLCD_PAGE_ROWS);
			row |= PARLCD_PAGE_ROWS - 1;
		}
	}
}

/* Returns the cost of bringing RAM to @frame with its top at @origin, or at least @limit. */
static u64 parlcd_plan_walk(struct parlcd_plan *plan, const u8 *frame, const unsigned long *rows,
			    unsigned int origin, u64 limit, bool send)
{
	struct parlcd_walk walk = {
		.plan = plan,
		.frame = frame,
		.rows = origin == plan->panel->origin ? rows : NULL,
		.origin = origin,
		.bridge = plan->panel->costs.run / plan->panel->costs.byte,
		.send = send,
		.limit = limit,
	};

	if (plan->panel->layout.order == PARLCD_PAGES)
		parlcd_walk_pages(&walk);
	else
		parlcd_walk_rows(&walk);

	return walk.cost;
}

static unsigned int parlcd_plan_choose_origin(struct parlcd_plan *plan, const u8 *frame,
					      const unsigned long *rows)
{
	const struct parlcd_panel *panel = plan->panel;
	const struct parlcd_layout *layout = &panel->layout;
	int last = layout->ram_rows - plan->pane_height;
	int shift = plan->search ? parlcd_scroll_find(plan, frame, rows) : 0;
	int moved = panel->origin + shift;
	unsigned int origin = (moved + layout->ram_rows) % layout->ram_rows;
	u64 cost;

	if (!shift)
		return panel->origin;

	cost = parlcd_plan_walk(plan, frame, rows, origin, U64_MAX, false) + panel->costs.scroll;
	if (parlcd_plan_walk(plan, frame, rows, panel->origin, cost + 1, false) <= cost)
		return panel->origin;

	if (layout->wraps || (moved >= 0 && moved <= last))
		return origin;

	/* Out of room: pay for one whole frame at the far end, to make room for more. */
	return shift > 0 ? 0 : last;
}

/* Show @frame, which differs from the last one only in @rows, or NULL for any. */
void parlcd_plan_send(struct parlcd_plan *plan, const u8 *frame, const unsigned long *rows)
{
	unsigned int origin = parlcd_plan_choose_origin(plan, frame, rows);
	struct parlcd_panel *panel = plan->panel;

	/* Where RAM has spare rows, they are written before they scroll into view. */
	parlcd_plan_walk(plan, frame, rows, origin, U64_MAX, true);
	if (origin != panel->origin) {
		panel->origin = origin;
		panel->controller->scroll(panel);
		plan->scrolls++;
	}
}

int parlcd_plan_init(struct parlcd_plan *plan, struct device *dev, struct parlcd_panel *panel,
		     bool scrolls)
{
	const struct parlcd_layout *layout = &panel->layout;

	plan->panel = panel;
	plan->pane_height = parlcd_pane_height(layout);
	if (layout->order == PARLCD_PAGES) {
		plan->pages = parlcd_alloc(dev, 2 * parlcd_page_size(layout));
		if (!plan->pages)
			return -ENOMEM;
	}
	if (scrolls && layout->height <= U16_MAX) {
		plan->search = parlcd_alloc(dev, layout->height * sizeof(*plan->search));
		if (!plan->search)
			return -ENOMEM;
	}

	return parlcd_shadow_init(&plan->shadow, dev, layout);
}
