// SPDX-License-Identifier: GPL-2.0-only
/*
 * The modules and controllers that the driver binds to.
 */

#include <linux/module.h>

#include <parlcd/text.h>

#include "modules.h"

#define PARLCD_PRESETS(...)	((const struct parlcd_preset []){ __VA_ARGS__, { } })

static const struct parlcd_module parlcd_wg240128d = { {
	{ &parlcd_lc7981, PARLCD_PRESETS({ "width", 240 }, { "height", 128 }) },
} };

static const struct parlcd_module parlcd_ntm164m21a = { {
	{ &parlcd_t6963c, PARLCD_PRESETS({ "width", 160 }, { "height", 128 },
					 { "parlcd,dual-scan", true }) },
} };

static const struct parlcd_module parlcd_tm0255akfw = { {
	{ &parlcd_hm17cm4096 },
	{ &parlcd_s6b0721, PARLCD_PRESETS({ "width", 96 }, { "height", 64 }) },
} };

static const struct parlcd_module parlcd_wh1602a = { {
	{ &parlcd_hd44780, PARLCD_PRESETS({ "display-width-chars", 16 },
					  { "display-height-chars", 2 },
					  { "parlcd,rom", PARLCD_ROM_CYRILLIC }) },
} };

/* Any module with one of these; its node gives the size. */
#define PARLCD_ANY(controller)	(&(const struct parlcd_module){ { { &(controller) } } })

/* Not "hit,hd44780": the kernel's own driver has that. */
const struct of_device_id parlcd_modules[] = {
	{ .compatible = "nanox,ntm164m21a", .data = &parlcd_ntm164m21a },
	{ .compatible = "tianma,tm0255akfw", .data = &parlcd_tm0255akfw },
	{ .compatible = "toshiba,tlx-1013", .data = &parlcd_ntm164m21a },
	{ .compatible = "winstar,wg240128d", .data = &parlcd_wg240128d },
	{ .compatible = "winstar,wh1602a", .data = &parlcd_wh1602a },

	{ .compatible = "hit,hd61830", .data = PARLCD_ANY(parlcd_lc7981) },
	{ .compatible = "samsung,s6b0721", .data = PARLCD_ANY(parlcd_s6b0721) },
	{ .compatible = "sanyo,lc7981", .data = PARLCD_ANY(parlcd_lc7981) },
	{ .compatible = "sitronix,st7066u", .data = PARLCD_ANY(parlcd_hd44780) },
	{ .compatible = "sitronix,st7565", .data = PARLCD_ANY(parlcd_s6b0721) },
	{ .compatible = "toshiba,t6963c", .data = PARLCD_ANY(parlcd_t6963c) },
	{ }
};
MODULE_DEVICE_TABLE(of, parlcd_modules);
