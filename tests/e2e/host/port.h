/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PORT_H
#define PORT_H

#include "types.h"

#define PIN(n)		(1U << (n))

/* The board's GPIO pins, or an expander's: a bit each. */
struct port {
	u32 levels;
	u32 outputs;
};

#endif
