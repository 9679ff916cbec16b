/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a compatible stands for.
 */
#ifndef _PARLCD_MODULES_H
#define _PARLCD_MODULES_H

#include <linux/mod_devicetable.h>

#include <parlcd/controller.h>

struct parlcd_module_display {
	const struct parlcd_controller *controller;
	const char *variant;			/* the name of its chip; NULL for the first */
	const struct parlcd_property *presets;	/* used where the node is silent */
};

/* Its displays in the order of their chip selects; any after the last are zero. */
struct parlcd_module {
	struct parlcd_module_display displays[PARLCD_MAX_DISPLAYS];
};

extern const struct of_device_id parlcd_modules[];

#endif
