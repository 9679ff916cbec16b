/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A module as its node describes it: plain data, with nothing claimed.
 */
#ifndef _PARLCD_CONFIG_H
#define _PARLCD_CONFIG_H

#include <parlcd/controller.h>
#include <parlcd/settings.h>

/* The node of a module's second display. */
#define PARLCD_SUB_DISPLAY	"sub-display"

#define PARLCD_MAX_SEQUENCE	256
#define PARLCD_MAX_FILE_NAME	128

struct parlcd_display_config {
	struct parlcd_settings settings;
	struct parlcd_panel panel;
	u8 sequence[PARLCD_MAX_SEQUENCE];	/* the bytes of the panel's own */
	char firmware[PARLCD_MAX_FILE_NAME];	/* empty if the node names none */
	char *report;				/* the properties that were read */
};

struct parlcd_config {
	struct parlcd_wiring wiring;
	bool reset, vdd, vee;		/* whether the node has these */
	bool keep;			/* leave the last picture on show */
	unsigned int count;		/* of displays */
	struct parlcd_display_config displays[PARLCD_MAX_DISPLAYS];
};

struct parlcd_config *parlcd_describe(struct device *dev, const struct parlcd_property *tried);
void parlcd_config_free(void *config);

#endif
