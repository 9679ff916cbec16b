// SPDX-License-Identifier: GPL-2.0-only
/* The rules that need no clock: a good script keeps each, and a bad one breaks it alone. */

#include "test.h"

struct rule {
	const struct module *module;
	const char *name;
	enum model_breach breach;
	const char *good, *bad;
};

static const struct rule rules[] = {
	{ &lc7981, "RS moves in a strobe", MODEL_BREACH_UNSTEADY,
	  "write idle rs", "01 write rs idle" },
	{ &lc7981, "floating data", MODEL_BREACH_DATA_SETUP,
	  "drive write drive idle", "drive write idle" },
	{ &lc7981, "driving against the chip", MODEL_BREACH_CONTENTION,
	  "drive rw read idle", "rw read idle" },
	{ &lc7981, "access in reset", MODEL_BREACH_TOO_SOON,
	  "reset resets:1 reset 01", "reset 01" },
	{ &lc7981_4k, "a read", MODEL_BREACH_READ,
	  "drive rw cs read idle", "drive rw read idle" },
	{ &lc7981, "cursor low byte alone", MODEL_BREACH_SEQUENCE,
	  "0a =00 0b =00 0c =00", "0a =00 0c =00" },
	{ &lc7981, "cursor high byte alone", MODEL_BREACH_SEQUENCE,
	  "0a =00 0b =00", "0b =00" },
	{ &lc7981, "RAM read under the write instruction", MODEL_BREACH_SEQUENCE,
	  "0d <", "0c <" },
	{ &lc7981, "an odd row length", MODEL_BREACH_COMMAND,
	  "02 =1d", "02 =1e" },
	{ &lc7981, "an undefined register", MODEL_BREACH_COMMAND,
	  "04 =00", "05 =00" },
	{ &lc7981, "noise when the display comes on", MODEL_BREACH_NOISE,
	  "start", "start 00 =12 08 =01 09 =00 00 =32" },
	{ &lc7981, "noise at a RAM write", MODEL_BREACH_NOISE,
	  "start 0c =00 08 =01 09 =00 0c =00", "start 08 =01 09 =00 0c =00" },
	{ &lc7981, "noise on the glass, unless half-way through a scroll", MODEL_BREACH_NOISE,
	  "start 08 =01 glass", "start 08 =01 09 =00 glass" },
	{ &lc7981, "noise after a fault and a power-down", MODEL_BREACH_NOISE,
	  "corrupt 00 =32 glass", "corrupt stop 00 =32" },

	{ &t6963c, "/CS moves in a strobe", MODEL_BREACH_UNSTEADY,
	  "cs write rs idle cs writes:0", "cs write cs idle" },
	{ &t6963c, "/RD falls in a write", MODEL_BREACH_UNSTEADY,
	  "write idle", "write ~100 both ~9000 idle" },
{ &t6963c, "/RD and /WR together", MODEL_BREACH_UNSTEADY,
	  "cs both idle", "both idle" },
	{ &t6963c, "a command in auto mode", MODEL_BREACH_SEQUENCE,
	  "b2 b0 b2 b2 80", "b0 80" },
	{ &t6963c, "a missing operand", MODEL_BREACH_SEQUENCE,
	  "=ff =00 =00 40", "=00 40" },
	{ &t6963c, "an undefined command", MODEL_BREACH_COMMAND,
	  "a7", "a8" },
	{ &t6963c, "a pointer between the halves", MODEL_BREACH_OUTSIDE_RAM,
	  "=ff =0f 24 =00 =80 24", "=00 =10 24" },
	{ &t6963c, "writing past the lower half", MODEL_BREACH_OUTSIDE_RAM,
	  "=ff =8f 24 b0 =00", "=ff =8f 24 b0 =00*2" },
	{ &t6963c_6dot, "writing past the end", MODEL_BREACH_OUTSIDE_RAM,
	  "=ff =1f 24 =00 c0", "=ff =1f 24 =00 c0 =00 c0" },
	{ &t6963c_6dot, "scanning past the end", MODEL_BREACH_SCAN,
	  "start b0 =00*6784 b2 =80 =1a 42 glass", "start b0 =00*6784 b2 =81 =1a 42 glass" },
	{ &t6963c, "noise in the lower half", MODEL_BREACH_NOISE,
	  "start =00 c0 =00 =05 24 =00 c0 =01 =00 42 glass",
	  "start =00 =05 24 =00 c0 =01 =00 42 glass" },

	{ &hm17cm4096, "a read", MODEL_BREACH_READ,
	  "drive cs read idle", "drive read idle" },
	{ &hm17cm4096, "the test bit", MODEL_BREACH_COMMAND,
	  "f7", "f8" },
	{ &hm17cm4096, "boost above 5x", MODEL_BREACH_BOOST,
	  "d4 gain:5", "d5" },
	{ &hm17cm4096, "a row outside RAM", MODEL_BREACH_OUTSIDE_RAM,
	  "21 3a =00", "22 3a =00" },
	{ &hm17cm4096, "a start line outside RAM", MODEL_BREACH_SCAN,
	  "start 4f 59 glass 40 5a 4f glass 59 glass", "start 42 5a glass" },
	{ &hm17cm4096, "the booster before its settings", MODEL_BREACH_POWER_ORDER,
	  "c0 d4 e1 f4 a0 b0 f0 b2", "c0 d4 e1 f4 a0 f0 b2" },
	{ &hm17cm4096, "the amplifier with the booster", MODEL_BREACH_POWER_ORDER,
	  "start ba 81", "start 80 b0 ba" },
	{ &hm17cm4096, "the booster stopped first", MODEL_BREACH_POWER_ORDER,
	  "start 80 b2 b0", "start 80 b8" },
	{ &hm17cm4096, "the display without its supply", MODEL_BREACH_POWER_ORDER,
	  "start 80 81", "start 80 b2 81 on:0" },
	{ &hm17cm4096, "the supply cut under the display", MODEL_BREACH_POWER_ORDER,
	  "start powered:1 80 b4 powered:0", "start b4" },
	{ &hm17cm4096, "discharging a live supply", MODEL_BREACH_POWER_ORDER,
	  "start 80 b4 f4 e1", "start 80 f4 e1" },
	{ &hm17cm4096, "starting while discharging", MODEL_BREACH_POWER_ORDER,
	  "start stop e0 f0 b2", "start stop f0 b2" },
	{ &hm17cm4096, "order after a fault and a power-down", MODEL_BREACH_POWER_ORDER,
	  "start !a0 b4 81 ba", "start !a0 stop f0 81" },
	{ &hm17cm4096, "order after a fault and a reset", MODEL_BREACH_POWER_ORDER,
	  "!a0 81", "!a0 reset on:0 reset 81" },
	{ &hm17cm4096, "noise", MODEL_BREACH_NOISE,
	  "c0 d4 e1 f4 a0 b0 f0 b2 ba a3 =00*40960 81",
	  "c0 d4 e1 f4 a0 b0 f0 b2 ba a3 =00*40959 81" },

	{ &s6b0721, "the test command", MODEL_BREACH_COMMAND,
	  "81 f0", "f0" },
	{ &s6b0721, "a column outside RAM", MODEL_BREACH_OUTSIDE_RAM,
	  "=00*132", "=00*133" },
	{ &s6b0721, "a page outside RAM", MODEL_BREACH_OUTSIDE_RAM,
	  "b7 =00", "b8 =00" },
	{ &s6b0721, "a skipped power step", MODEL_BREACH_POWER_ORDER,
	  "2c 2e 2f ~0 2f", "2c 2f" },
	{ &s6b0721, "the display without its supply", MODEL_BREACH_POWER_ORDER,
	  "start ae af", "start ae 2e af on:0" },
	{ &s6b0721, "the supply cut under the display", MODEL_BREACH_POWER_ORDER,
	  "start ae 28", "start 28" },
	{ &s6b0721, "order after a fault and sleep", MODEL_BREACH_POWER_ORDER,
	  "start !28 2f", "start !28 ae a5 2f" },
	{ &s6b0721, "order after a crash", MODEL_BREACH_POWER_ORDER,
	  "crash:1 ae ae 28", "crash:1 ae 28" },
	{ &s6b0721, "noise", MODEL_BREACH_NOISE,
	  "start", "2c 2e 2f af" },

	{ &hd44780, "an address between the lines", MODEL_BREACH_OUTSIDE_RAM,
	  "38 a7 =20*42", "38 a8 =20" },
	{ &hd44780, "noise in DDRAM", MODEL_BREACH_NOISE,
	  "38 =20*16 c0 =20*16 0c", "38 =20*16 c0 =20*15 0c" },
	{ &hd44780, "noise in CGRAM", MODEL_BREACH_NOISE,
	  "start 48 =00*8 80 =01 glass", "start 48 =00*7 80 =01 glass" },
	{ &hd44780_untimed, "RS moves in a strobe", MODEL_BREACH_UNSTEADY,
	  "01 01 data write idle rs", "write rs idle" },
};

void test_rules(void)
{
	const struct rule *r;

	for (r = rules; r < rules + ARRAY_SIZE(rules); r++)
		report(run_script(r->module, r->good, 0, 0, 0) &&
		       run_script(r->module, r->bad, 0, 0, BIT(r->breach)),
		       r->module->name, r->name);
}
