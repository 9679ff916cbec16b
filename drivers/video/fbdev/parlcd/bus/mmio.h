/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _PARLCD_MMIO_H
#define _PARLCD_MMIO_H

#include "backend.h"

struct parlcd_bus *parlcd_mmio_create(struct device *dev, unsigned int wires);

#endif
