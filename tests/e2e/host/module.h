/* SPDX-License-Identifier: GPL-2.0-only */
/* The modules that a guest can attach, and how each is wired. */
#ifndef MODULE_H
#define MODULE_H

#include "expander.h"
#include "model.h"

#define DATA_LINES	16
#define MODULE_NAME_MAX	32
#define MODULE_DISPLAYS	2
#define MODULE_SELECTS	3

/* A pin is a bit of the board's port or the expander's, or zero if the line is not wired. */
struct module_display {
	char name[MODULE_NAME_MAX];	/* of its framebuffer */
	struct model_config config;
	bool strobe_is_e;
	u32 cs[MODULE_SELECTS], e2, reset;
	unsigned int address;		/* on the mapped bus */
	u32 mapped_cs;

	/* These follow from how it is attached. */
	bool mapped;
	u32 data[DATA_LINES], rs, rw, strobe, vee, inverters;
	u16 data_high;			/* the lines that rest high if not wired */
	bool miswired;
	struct expander expander;
	u32 backlight;			/* on a backpack */
};

/*
 * Fill in @displays, and return how many there are. @options is a list with
 * commas, which module.c describes. A bad name or option exits.
 */
unsigned int module_describe(const char *name, bool mapped, char *options,
			     struct module_display displays[MODULE_DISPLAYS]);

#endif
