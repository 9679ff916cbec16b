/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The modules that the tests know. The KUnit suites, the emulated Pi, the demo
 * and the benchmark all take them from here, and scripts use list.sh.
 *
 * The rows are written from datasheets and from what other libraries send, never
 * from the driver's tables. This builds in user space and in the kernel.
 */
#ifndef CATALOGUE_H
#define CATALOGUE_H

#include "../models/model.h"

#define CATALOGUE_DISPLAYS	2

/* What the chips with one command set have in common. */
struct catalogue_family {
	const char *name;
	bool no_select, no_reset;
	/* The most writes that one pixel may take, with its address: on eight wires; on sixteen. */
	unsigned int pixel_writes, wide_pixel_writes;
};

/* The lines of a module, besides data, RS and R/W or /RD. */
struct catalogue_wiring {
	bool is_6800;
	unsigned int selects, strobes;
	bool reset;
};

/* The colours of a panel, for the pictures. */
enum catalogue_look {
	LOOK_COLOUR,
	/* A driven dot is dark. */
	LOOK_GREY,
	LOOK_WHITE,
	LOOK_PALE_BLUE,
	LOOK_YELLOW_GREEN,
	/* A driven dot is light. */
	LOOK_BLUE,
	LOOK_YELLOW_OLED,
	LOOK_BLUE_OLED,
};

/**
 * struct catalogue_row - a module that one can buy
 * @name: unique, and fit to be a node's name
 * @overlay: what follows "dtoverlay=" in config.txt
 * @compatible: for a node that is written by hand
 * @properties: what that node needs besides its pins, in the words of the KUnit rig
 * @looks: one for each display
 * @panels: one for each display; the second has no width if there is only one
 */
struct catalogue_row {
	const char *name;
	const char *overlay;
	const char *compatible;
	const char *properties;
	enum catalogue_look looks[CATALOGUE_DISPLAYS];
	struct model_config panels[CATALOGUE_DISPLAYS];
};

/* It ends with a row that has no name. */
extern const struct catalogue_row catalogue[];

/* By its name, or by an overlay's, which stands for that overlay's default. NULL if none. */
const struct catalogue_row *catalogue_find(const char *name);
const struct catalogue_family *catalogue_family(const struct model_config *panel);
/* "mono", "cells", "grey4", "rgb444" or "rgb565". */
const char *catalogue_dots(const struct model_config *panel);
/* For the module whose first display is @panel. Each further display has a select too. */
struct catalogue_wiring catalogue_wiring(const struct model_config *panel);

static inline unsigned int catalogue_displays(const struct catalogue_row *row)
{
	return row->panels[1].width ? 2 : 1;
}

static inline bool catalogue_can_be_wide(const struct catalogue_row *row)
{
	return catalogue_family(&row->panels[0])->wide_pixel_writes;
}

#endif
