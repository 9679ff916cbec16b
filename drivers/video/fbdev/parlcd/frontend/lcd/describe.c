// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties that only a character display has.
 */

#include <linux/string.h>

#include <parlcd/settings.h>

#include "../frontends.h"
#include "decode.h"

#define PARLCD_ENCODINGS	"utf-8|raw|a one-byte code page that the kernel has"

void parlcd_chrdev_describe(struct parlcd_settings *settings, struct parlcd_node *node)
{
	static const char * const roms[] = {
		[PARLCD_ROM_A00] = "a00",
		[PARLCD_ROM_CYRILLIC] = "cyrillic",
		[PARLCD_ROM_A02] = "a02",
	};
	const char *name = parlcd_node_string(node, "parlcd,encoding", PARLCD_ENCODINGS, "utf-8");
	struct parlcd_encoding encoding;

	settings->rom = parlcd_node_choice(node, "parlcd,rom", roms, ARRAY_SIZE(roms));
	strscpy(settings->encoding, name, sizeof(settings->encoding));
	if (parlcd_encoding_find(&encoding, name))
		parlcd_node_refuse(node, "parlcd,encoding",
				   "utf-8, raw or a one-byte code page that the kernel has");
}
