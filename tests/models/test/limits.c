// SPDX-License-Identifier: GPL-2.0-only
/* Every time limit, from both sides: it is enough, and a nanosecond less is not. */

#include "test.h"

#define US	1000
#define MS	1000000

struct limit {
	const struct module *module;
	const char *name;
	const char *script;
	enum model_breach breach;
	u32 ns;
};

/* The rules that several chips share. */
#define PULSE		"strobe width", "write @ idle", MODEL_BREACH_PULSE
#define RECOVERY	"strobe recovery", "write idle @ write idle", MODEL_BREACH_RECOVERY
#define ADDRESS_SETUP	"RS set-up", "rs rs @ write idle", MODEL_BREACH_ADDRESS_SETUP
#define ADDRESS_HOLD	"RS hold", "write idle @ rs", MODEL_BREACH_ADDRESS_HOLD
#define DATA_SETUP	"data set-up", "write data @ idle", MODEL_BREACH_DATA_SETUP
#define DATA_HOLD	"data hold", "write idle @ data", MODEL_BREACH_DATA_HOLD
#define DISABLE		"output disable", "drive rw read idle @ drive", MODEL_BREACH_CONTENTION
#define RESET_PULSE	"reset pulse", "reset @ reset", MODEL_BREACH_RESET_PULSE
#define AFTER_RESET	"wait after reset", "reset reset @ nop", MODEL_BREACH_TOO_SOON
#define AFTER_POWER	"wait after power", "@ nop", MODEL_BREACH_TOO_SOON

static const struct limit limits[] = {
	{ &lc7981, PULSE, 450 },
	{ &lc7981, RECOVERY, 450 },
	{ &lc7981, ADDRESS_SETUP, 140 },
	{ &lc7981, ADDRESS_HOLD, 10 },
	{ &lc7981, DATA_SETUP, 220 },
	{ &lc7981, DATA_HOLD, 20 },
	{ &lc7981, DISABLE, 10 },
	{ &lc7981, RESET_PULSE, 1 * MS },
	{ &lc7981, AFTER_RESET, 60 * MS },
	{ &lc7981, AFTER_POWER, 60 * MS },
	{ &lc7981, "/CS set-up", "cs cs @ write idle", MODEL_BREACH_ADDRESS_SETUP, 140 },
	{ &lc7981, "R/W set-up", "rw rw @ write idle", MODEL_BREACH_ADDRESS_SETUP, 140 },
	{ &lc7981, "access time", "drive rw read @ sample:00", MODEL_BREACH_ACCESS_TIME, 140 },
	{ &lc7981, "busy after a register", "01 ~0 =07 @ 01", MODEL_BREACH_BUSY, 11 * US },
	{ &lc7981, "busy after a RAM byte", "0c =00 @ =00", MODEL_BREACH_BUSY, 11 * US },
	{ &lc7981, "busy after a bit", "0f =00 @ =00", MODEL_BREACH_BUSY, 66 * US },
	{ &lc7981, "busy after a read", "0d < @ <", MODEL_BREACH_BUSY, 11 * US },

	{ &t6963c, PULSE, 80 },
	{ &t6963c, ADDRESS_SETUP, 100 },
	{ &t6963c, ADDRESS_HOLD, 10 },
	{ &t6963c, DATA_SETUP, 80 },
	{ &t6963c, DATA_HOLD, 40 },
	{ &t6963c, DISABLE, 50 },
	{ &t6963c, RESET_PULSE, 1 * MS },
	{ &t6963c, AFTER_POWER, 1 * MS },
	{ &t6963c, "data released", "write idle @ drive", MODEL_BREACH_DATA_HOLD, 40 },
	{ &t6963c, "access time", "drive read @ sample:23", MODEL_BREACH_ACCESS_TIME, 150 },
	{ &t6963c, "busy from edge to edge", "write idle @ write idle", MODEL_BREACH_BUSY, 8 * US },
	{ &t6963c, "busy after an operand", "=00 @ =00", MODEL_BREACH_BUSY, 8 * US },
	{ &t6963c, "busy after a RAM byte", "b0 =00 @ b2", MODEL_BREACH_BUSY, 8 * US },
	{ &t6963c, "busy after a pointer", "=00 =00 24 @ b0", MODEL_BREACH_BUSY, 60 * US },
	{ &t6963c, "busy after a home", "=00 =00 42 @ b0", MODEL_BREACH_BUSY, 60 * US },

	{ &hm17cm4096, PULSE, 35 },
	{ &hm17cm4096, RECOVERY, 35 },
	{ &hm17cm4096, DATA_SETUP, 30 },
	{ &hm17cm4096, DATA_HOLD, 5 },
	{ &hm17cm4096, RESET_PULSE, 10 * MS },
	{ &hm17cm4096, AFTER_RESET, 10 * MS },
	{ &hm17cm4096, AFTER_POWER, 10 * MS },
	{ &hm17cm4096, "cycle", "write ~40 idle @ write", MODEL_BREACH_CYCLE, 90 - 40 },
	{ &hm17cm4096, "booster wait", "start 80 b0 b2 @ ba", MODEL_BREACH_POWER_WAIT, 50 * MS },
	{ &hm17cm4096, "amplifier wait", "start 80 b2 ba @ 81", MODEL_BREACH_POWER_WAIT, 100 * MS },

	{ &s6b0721, PULSE, 55 },
	{ &s6b0721, ADDRESS_SETUP, 13 },
	{ &s6b0721, ADDRESS_HOLD, 17 },
	{ &s6b0721, DATA_SETUP, 35 },
	{ &s6b0721, DATA_HOLD, 13 },
	{ &s6b0721, RESET_PULSE, 1 * US },
	{ &s6b0721, AFTER_RESET, 1 * US },
	{ &s6b0721, "cycle", "write ~100 idle @ write", MODEL_BREACH_CYCLE, 400 - 100 },
	{ &s6b0721, "converter wait", "2c @ 2e", MODEL_BREACH_POWER_WAIT, 1 * MS },
	{ &s6b0721, "regulator wait", "2c 2e @ 2f", MODEL_BREACH_POWER_WAIT, 1 * MS },

	{ &hd44780, PULSE, 140 },
	{ &hd44780, ADDRESS_HOLD, 10 },
	{ &hd44780, DATA_SETUP, 40 },
	{ &hd44780, DATA_HOLD, 10 },
	{ &hd44780, DISABLE, 10 },
	{ &hd44780, AFTER_POWER, 40 * MS },
	{ &hd44780, "access time", "drive rw read @ sample:00", MODEL_BREACH_ACCESS_TIME, 100 },
	{ &hd44780, "busy after a command", "38 @ 38", MODEL_BREACH_BUSY, 56 * US },
	{ &hd44780, "busy after data", "=20 @ =20", MODEL_BREACH_BUSY, 62 * US },
	{ &hd44780, "busy after clear", "01 @ 38", MODEL_BREACH_BUSY, 2200 * US },
	{ &hd44780, "busy after home", "02 @ 38", MODEL_BREACH_BUSY, 2200 * US },
	{ &hd44780_fast, "busy for half as long", "38 @ 38", MODEL_BREACH_BUSY, 28 * US },
	{ &hd44780_4bit, "busy after two nibbles", "^2 ^8 ~0 ^0 @ ^8", MODEL_BREACH_BUSY, 56 * US },
	{ &hd44780_4bit, "cycle", "^2 write ~200 idle @ write", MODEL_BREACH_CYCLE, 1200 - 200 },
	{ &hd44780_40x4, "busy, each by itself", "chips:1 38 ~0 chips:2 38 @ 38",
	  MODEL_BREACH_BUSY, 56 * US },
	{ &hd44780_40x4, "width of the second strobe", "en2 @ en2", MODEL_BREACH_PULSE, 140 },

	{ &ws0010, PULSE, 250 },
	{ &ws0010, ADDRESS_SETUP, 20 },
	{ &ws0010, DATA_SETUP, 40 },
	{ &ws0010, DATA_HOLD, 20 },
	{ &ws0010, DISABLE, 10 },
	{ &ws0010, AFTER_POWER, 500 * MS },
	{ &ws0010, "access time", "drive rw read @ sample:00", MODEL_BREACH_ACCESS_TIME, 180 },
	{ &ws0010, "busy after clear", "01 @ 38", MODEL_BREACH_BUSY, 6200 * US },
	{ &ws0010, "busy after the mode", "17 @ 38", MODEL_BREACH_BUSY, 56 * US },
	{ &ws0010_4bit, "cycle", "^2 write ~250 idle @ write", MODEL_BREACH_CYCLE, 500 - 250 },

	{ &ks0108, PULSE, 450 },
	{ &ks0108, ADDRESS_SETUP, 140 },
	{ &ks0108, ADDRESS_HOLD, 10 },
	{ &ks0108, DATA_SETUP, 200 },
	{ &ks0108, DATA_HOLD, 10 },
	{ &ks0108, DISABLE, 20 },
	{ &ks0108, RESET_PULSE, 1 * US },
	{ &ks0108, AFTER_RESET, 12 * US },
	{ &ks0108, AFTER_POWER, 12 * US },
	{ &ks0108, "strobe recovery", "drive rw read idle @ read", MODEL_BREACH_RECOVERY, 450 },
	{ &ks0108, "cycle", "drive rw read ~450 idle @ read", MODEL_BREACH_CYCLE, 1000 - 450 },
	{ &ks0108, "second select's set-up", "cs2 @ write idle", MODEL_BREACH_ADDRESS_SETUP, 140 },
	{ &ks0108_192, "third select's set-up", "cs3 @ write", MODEL_BREACH_ADDRESS_SETUP, 140 },
	{ &ks0108, "access time", "drive rw read @ sample:20", MODEL_BREACH_ACCESS_TIME, 320 },
	{ &ks0108, "busy after a command", "b8 @ b8", MODEL_BREACH_BUSY, 12 * US },
	{ &ks0108, "busy after data", "=00 @ =00", MODEL_BREACH_BUSY, 12 * US },

	{ &sed1520, PULSE, 100 },
	{ &sed1520, ADDRESS_SETUP, 20 },
	{ &sed1520, ADDRESS_HOLD, 10 },
	{ &sed1520, DATA_SETUP, 80 },
	{ &sed1520, DATA_HOLD, 10 },
	{ &sed1520, DISABLE, 60 },
	{ &sed1520, RESET_PULSE, 1 * US },
	{ &sed1520, AFTER_RESET, 1 * US },
	{ &sed1520, "cycle", "en2 ~100 en2 @ en2", MODEL_BREACH_CYCLE, 1000 - 100 },
	{ &sed1520, "access time", "drive rw read @ sample:60", MODEL_BREACH_ACCESS_TIME, 90 },
	{ &mt12232, PULSE, 1000 },
	{ &mt12232, RECOVERY, 1000 },
	{ &mt12232, DATA_SETUP, 400 },
	{ &mt12232, "select's set-up", "cs @ write idle", MODEL_BREACH_ADDRESS_SETUP, 20 },

	{ &st7920, PULSE, 160 },
	{ &st7920, ADDRESS_SETUP, 10 },
	{ &st7920, ADDRESS_HOLD, 20 },
	{ &st7920, DATA_SETUP, 40 },
	{ &st7920, DATA_HOLD, 20 },
	{ &st7920, DISABLE, 20 },
	{ &st7920, RESET_PULSE, 10 * US },
	{ &st7920, AFTER_POWER, 40 * MS },
	{ &st7920, "access time", "drive rw read @ sample:00", MODEL_BREACH_ACCESS_TIME, 260 },
	{ &st7920, "busy after a command", "30 @ 30", MODEL_BREACH_BUSY, 81 * US },
	{ &st7920, "busy after half a word", "=20 @ =20", MODEL_BREACH_BUSY, 81 * US },
	{ &st7920, "busy after clear", "01 @ 30", MODEL_BREACH_BUSY, 1800 * US },
	{ &st7920_4bit, "cycle", "^2 write ~200 idle @ write", MODEL_BREACH_CYCLE, 1800 - 200 },

	{ &sed1335, PULSE, 120 },
	{ &sed1335, ADDRESS_HOLD, 10 },
	{ &sed1335, DATA_SETUP, 120 },
	{ &sed1335, DATA_HOLD, 5 },
	{ &sed1335, RESET_PULSE, 200 * US },
	{ &sed1335, AFTER_RESET, 3 * MS },
	{ &sed1335, AFTER_POWER, 3 * MS },
	{ &sed1335, "cycle", "write ~120 idle @ write", MODEL_BREACH_CYCLE, 550 - 120 },
	{ &sed1335, "access time", "rs drive read @ sample:00", MODEL_BREACH_ACCESS_TIME, 50 },
	{ &sed1335, "output disable", "rs drive read idle @ drive", MODEL_BREACH_CONTENTION, 50 },

	{ &dcs, PULSE, 15 },
	{ &dcs, ADDRESS_HOLD, 10 },
	{ &dcs, DATA_SETUP, 10 },
	{ &dcs, DATA_HOLD, 10 },
	{ &dcs, RECOVERY, 15 },
	{ &dcs, RESET_PULSE, 10 * US },
	{ &dcs, AFTER_RESET, 5 * MS },
	{ &dcs, AFTER_POWER, 5 * MS },
	{ &dcs, "cycle", "write ~20 idle @ write", MODEL_BREACH_CYCLE, 66 - 20 },
	{ &dcs, "busy after the reset command", "01 @ 11", MODEL_BREACH_BUSY, 5 * MS },
	{ &dcs, "busy after waking", "11 @ 00", MODEL_BREACH_BUSY, 5 * MS },
	{ &dcs, "waking after a reset", "reset reset @ 11", MODEL_BREACH_POWER_WAIT, 120 * MS },
	{ &dcs, "waking after sleep", "11 10 @ 11", MODEL_BREACH_POWER_WAIT, 120 * MS },
	{ &dcs, "sleep after waking", "11 @ 10", MODEL_BREACH_POWER_WAIT, 120 * MS },
	{ &dcs_large, "waking after a reset when awake", "11 01 @ 11", MODEL_BREACH_POWER_WAIT,
	  120 * MS },
	{ &dcs_offset, "waking after the reset command", "01 @ 11", MODEL_BREACH_POWER_WAIT,
	  120 * MS },
	{ &dcs_wide, "set-up of D15", "write data15 @ idle", MODEL_BREACH_DATA_SETUP, 10 },
	{ &dcs_slow, PULSE, 30 },
	{ &dcs_slow, RECOVERY, 35 },
	{ &dcs_slow, DATA_SETUP, 15 },
	{ &dcs_slow, "cycle", "write ~40 idle @ write", MODEL_BREACH_CYCLE, 100 - 40 },
	{ &dcs_long_wires, PULSE, 30 },
	{ &dcs_long_wires, RECOVERY, 30 },

	{ &ili932x_wide, PULSE, 50 },
	{ &ili932x_wide, RECOVERY, 50 },
	{ &ili932x_wide, ADDRESS_SETUP, 10 },
	{ &ili932x_wide, ADDRESS_HOLD, 5 },
	{ &ili932x_wide, DATA_SETUP, 10 },
	{ &ili932x_wide, DATA_HOLD, 15 },
	{ &ili932x_wide, RESET_PULSE, 1 * MS },
	{ &ili932x_wide, AFTER_RESET, 50 * MS },
	{ &ili932x_wide, AFTER_POWER, 50 * MS },
	{ &ili932x_wide, "supply wait", "start stop R10=1690 ~0 07 @ =0133",
	  MODEL_BREACH_POWER_WAIT, 30 * MS },

	{ &ssd1963, PULSE, 150 },
	{ &ssd1963, RECOVERY, 150 },
	{ &ssd1963, ADDRESS_HOLD, 2 },
	{ &ssd1963, DATA_SETUP, 4 },
	{ &ssd1963, DATA_HOLD, 1 },
	{ &ssd1963, RESET_PULSE, 100 * US },
	{ &ssd1963, AFTER_RESET, 5 * MS },
	{ &ssd1963, "whole cycles before the PLL runs", "nop @ nop", MODEL_BREACH_CYCLE, 200 },
	{ &ssd1963, "strobe width on the PLL", "start write @ idle", MODEL_BREACH_PULSE, 15 },
	{ &ssd1963, "strobe width after the reset command", "start 01 write @ idle",
	  MODEL_BREACH_PULSE, 15 },
	{ &ssd1963, "strobe width after a reset", "start reset on:0 reset write @ idle",
	  MODEL_BREACH_PULSE, 150 },
	{ &ssd1963, "strobe width off the PLL", "start e0 =01 write @ idle", MODEL_BREACH_PULSE,
	  150 },
	{ &ssd1963, "PLL lock", "e2 =1d =02 =54 e0 =01 ~200 e0 @ =03", MODEL_BREACH_POWER_WAIT,
	  100 * US - 200 },
	{ &ssd1963, "busy after the reset command", "01 @ 00", MODEL_BREACH_BUSY, 5 * MS },
	{ &ssd1963, "busy after sleep", "10 @ 00", MODEL_BREACH_BUSY, 5 * MS },

	{ &ssd1306, PULSE, 60 },
	{ &ssd1306, RECOVERY, 60 },
	{ &ssd1306, ADDRESS_SETUP, 10 },
	{ &ssd1306, DATA_SETUP, 40 },
	{ &ssd1306, DATA_HOLD, 7 },
	{ &ssd1306, RESET_PULSE, 10 * US },
	{ &ssd1306, AFTER_RESET, 2 * US },
	{ &ssd1306, "cycle", "write ~100 idle @ write", MODEL_BREACH_CYCLE, 300 - 100 },

	{ &ssd1322, PULSE, 60 },
	{ &ssd1322, RECOVERY, 60 },
	{ &ssd1322, ADDRESS_SETUP, 10 },
	{ &ssd1322, DATA_SETUP, 40 },
	{ &ssd1322, DATA_HOLD, 7 },
	{ &ssd1322, RESET_PULSE, 100 * US },
	{ &ssd1322, AFTER_RESET, 2 * US },
	{ &ssd1322, "cycle", "write ~100 idle @ write", MODEL_BREACH_CYCLE, 300 - 100 },
};

void test_limits(void)
{
	const struct limit *l;

	for (l = limits; l < limits + ARRAY_SIZE(limits); l++)
		report(run_script(l->module, l->script, l->ns, 0, 0) &&
		       run_script(l->module, l->script, l->ns - 1, 0, BIT(l->breach)),
		       l->module->name, l->name);
}
