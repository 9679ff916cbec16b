// SPDX-License-Identifier: GPL-2.0-only
/* The modules that most tests use. */

#include "rig.h"

const struct rig_module wg240128d = {
	"winstar,wg240128d", "", 1, { { MODEL_LC7981, 240, 128 } }
};

const struct rig_module ntm164m21a = {
	"nanox,ntm164m21a", "", 1, { { MODEL_T6963C, 160, 128, .dual_scan = true } }
};

const struct rig_module tm0255akfw = {
	"tianma,tm0255akfw", "", 2, { { MODEL_HM17CM4096, 128, 160 }, { MODEL_S6B0721, 96, 64 } }
};

const struct rig_module wh1602a = {
	"winstar,wh1602a", "", 1, { { MODEL_HD44780, 16, 2, .wires = 4 } }
};

const struct rig_module wh1602a_8_wires = {
	"winstar,wh1602a", "", 1, { { MODEL_HD44780, 16, 2, .wires = 8 } }
};

const struct rig_module small_lc7981 = {
	"sanyo,lc7981", "width=52 height=32", 1, { { MODEL_LC7981, 52, 32, .ram_size = 256 } }
};

const struct rig_module small_t6963c = {
	"toshiba,t6963c", "width=64 height=40 parlcd,dual-scan parlcd,ram-size=1024", 1,
	{ { MODEL_T6963C, 64, 40, .ram_size = 1024, .dual_scan = true } }
};

const struct rig_module small_st7565 = {
	"sitronix,st7565", "width=44 height=36 parlcd,column-offset=5", 1,
	{ { MODEL_S6B0721, 44, 36, .column_offset = 5 } }
};
