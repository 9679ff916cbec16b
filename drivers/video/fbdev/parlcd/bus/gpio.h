/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus of GPIOs, as gpiolib drives it. The register backend builds on this.
 */
#ifndef _PARLCD_GPIO_H
#define _PARLCD_GPIO_H

#include <linux/container_of.h>

#include "backend.h"

struct parlcd_gpio {
	struct parlcd_bus bus;
	struct gpio_desc *data[PARLCD_MAX_WIRES];
	struct gpio_desc *rs;
	struct gpio_desc *write_strobe[PARLCD_MAX_ENABLES];	/* each E, or /WR */
	struct gpio_desc *rd;			/* /RD or NULL */
	struct gpio_desc *rw;			/* R/W or NULL */
	bool is_6800;
	bool sleeps;				/* a write goes through an expander */
	u16 lines;				/* what gpiolib last put on the data lines */
};

static inline struct parlcd_gpio *to_parlcd_gpio(struct parlcd_bus *bus)
{
	return container_of(bus, struct parlcd_gpio, bus);
}

struct parlcd_bus *parlcd_gpio_create(struct device *dev, const struct parlcd_wiring *wiring);
int parlcd_gpio_rest(struct parlcd_bus *bus);
int parlcd_gpio_turn(struct parlcd_bus *bus, bool reading);
void parlcd_gpio_ground(struct parlcd_bus *bus);

#endif
