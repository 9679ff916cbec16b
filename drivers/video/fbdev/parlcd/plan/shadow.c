// SPDX-License-Identifier: GPL-2.0-only
/*
 * What controller RAM is known to hold.
 */

#include <linux/string.h>

#include <parlcd/alloc.h>
#include <parlcd/plan.h>

static unsigned int parlcd_shadow_place(const struct parlcd_shadow *shadow, unsigned int pane,
					unsigned int row)
{
	return pane * shadow->layout->kept_rows + row % shadow->layout->kept_rows;
}

/* Returns NULL if the row's contents are unknown. */
const u8 *parlcd_shadow_row(const struct parlcd_shadow *shadow, unsigned int pane, unsigned int row)
{
	unsigned int place = parlcd_shadow_place(shadow, pane, row);

	if (shadow->tags[place] != row + 1)
		return NULL;

	return shadow->bytes + place * shadow->layout->pitch;
}

void parlcd_shadow_keep(struct parlcd_shadow *shadow, unsigned int pane, unsigned int row,
			const u8 *bytes)
{
	unsigned int place = parlcd_shadow_place(shadow, pane, row);

	memcpy(shadow->bytes + place * shadow->layout->pitch, bytes, shadow->layout->pitch);
	shadow->tags[place] = row + 1;
}

void parlcd_shadow_forget(struct parlcd_shadow *shadow)
{
	memset32(shadow->tags, 0, shadow->layout->panes * shadow->layout->kept_rows);
}

int parlcd_shadow_init(struct parlcd_shadow *shadow, struct device *dev,
		       const struct parlcd_layout *layout)
{
	unsigned int places = layout->panes * layout->kept_rows;

	shadow->layout = layout;
	shadow->bytes = parlcd_alloc(dev, places * layout->pitch);
	shadow->tags = parlcd_alloc(dev, places * sizeof(*shadow->tags));

	return shadow->bytes && shadow->tags ? 0 : -ENOMEM;
}
