/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip of a backpack, on an I2C bus that the guest makes from two GPIO pins. */
#ifndef EXPANDER_H
#define EXPANDER_H

#include "port.h"

enum expander_chip {
	EXPANDER_NONE,
	EXPANDER_PCF8574,
	EXPANDER_MCP23008,
};

struct expander {
	enum expander_chip chip;
	u32 sda, scl;
	struct port pins;

	/* The bus as it was last seen, and the transfer so far. */
	bool sda_low, scl_low, addressed;
	unsigned int bits, bytes;
	u8 byte, reg;
};

/* Power one up, with SDA on GPIO @sda and SCL on the next. */
struct expander expander_new(enum expander_chip chip, unsigned int sda);
/* The board's pins may have changed. */
void expander_listen(struct expander *expander, const struct port *board);

#endif
