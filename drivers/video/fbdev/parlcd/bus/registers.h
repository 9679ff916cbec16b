/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _PARLCD_REGISTERS_H
#define _PARLCD_REGISTERS_H

#include "gpio.h"

struct parlcd_bus *parlcd_registers_adopt(struct device *dev, struct parlcd_gpio *gpio);

#endif
