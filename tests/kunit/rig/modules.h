/* SPDX-License-Identifier: GPL-2.0-only */
/* Modules beyond those in rig.h: the usual sizes, and small ones for speed. */
#ifndef RIG_MODULES_H
#define RIG_MODULES_H

#include "rig.h"

#define MODULE_OF(compatible, properties, ...) \
	(&(const struct rig_module){ compatible, properties, 1, { { __VA_ARGS__ } } })

extern const struct rig_module ks0108_128x64, ks0108_192x64, sed1520_122x32;
extern const struct rig_module st7920_128x64, st7920_192x32, sed1335_320x240;
extern const struct rig_module small_ks0108, small_sed1520, small_st7920, small_sed1335;
extern const struct rig_module small_ili9341, small_st7789;

#endif
