/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What /dev/lcdN and its files in sysfs share.
 */
#ifndef _PARLCD_CHRDEV_H
#define _PARLCD_CHRDEV_H

#include <linux/miscdevice.h>

#include <parlcd/frontend.h>

#include "decode.h"
#include "terminal.h"

/* It outlives the device for as long as a file is open. */
struct parlcd_chrdev {
	struct kref ref;
	struct parlcd_frontend frontend;
	struct parlcd_text text;	/* under the display's lock */
	struct miscdevice misc;
	char name[16];
	int number;
	struct delayed_work flash_end;

	struct mutex lock;	/* the rest */
	struct parlcd_decoder decoder;
	struct parlcd_terminal term;
	bool page_missing;	/* the node's code page is in use, and could not be loaded yet */
	bool flashing;
	bool gone;
};

/* Feed @term the start of a character that the decoder holds, as if no more will come. */
static inline void parlcd_chrdev_feed_held(const struct parlcd_chrdev *lcd,
					   struct parlcd_terminal *term)
{
	u32 characters[PARLCD_DECODE_MAX];
	unsigned int i, count = parlcd_decode_held(&lcd->decoder, characters);

	for (i = 0; i < count; i++)
		parlcd_terminal_feed(term, characters[i]);
}

/* attributes.c */
extern const struct attribute_group *parlcd_chrdev_groups[];

#endif
