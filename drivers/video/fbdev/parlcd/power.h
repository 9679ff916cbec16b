/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A module's logic supply and reset line, which its displays share.
 */
#ifndef _PARLCD_POWER_H
#define _PARLCD_POWER_H

#include "config.h"

struct regulator;

struct parlcd_supplies {
	struct parlcd_bus *bus;
	struct gpio_desc *reset;
	unsigned int reset_ms, wake_ms;
	struct regulator *vdd;
	struct regulator *vee;		/* for the displays to switch, as their chips scan */
	bool on;
};

int parlcd_power_init(struct parlcd_supplies *power, struct device *dev, struct parlcd_bus *bus,
		      const struct parlcd_config *config);
int parlcd_power_on(struct parlcd_supplies *power);
void parlcd_power_off(struct parlcd_supplies *power);

#endif
