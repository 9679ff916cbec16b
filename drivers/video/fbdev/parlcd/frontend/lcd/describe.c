// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties that only a character display has.
 */

#include <parlcd/settings.h>

#include "../frontends.h"
#include "decode.h"

#define PARLCD_ENCODINGS	"utf-8|raw|a one-byte code page"

void parlcd_chrdev_describe(struct parlcd_settings *settings, struct parlcd_node *node)
{
	static const char * const roms[] = {
		[PARLCD_ROM_A00] = "a00",
		[PARLCD_ROM_CYRILLIC] = "cyrillic",
		[PARLCD_ROM_A02] = "a02",
		[PARLCD_ROM_ASCII] = "ascii",
	};
	const char *name = parlcd_node_string(node, "parlcd,encoding", PARLCD_ENCODINGS, "utf-8");

	settings->rom = parlcd_node_choice(node, "parlcd,rom", roms, ARRAY_SIZE(roms));
	settings->wrap = parlcd_node_flag(node, "parlcd,wrap");
	settings->encoding = parlcd_encoding_name(name);
	if (!settings->encoding)
		parlcd_node_refuse(node, "parlcd,encoding",
				   "utf-8, raw or a one-byte code page, such as cp1251 or latin1");
}
