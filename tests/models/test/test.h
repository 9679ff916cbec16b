/* SPDX-License-Identifier: GPL-2.0-only */
/* The models' own tests: scripts of bus traffic, and recorded traces. */
#ifndef MODEL_TEST_H
#define MODEL_TEST_H

#include "model.h"

#define BIT(n)		(1U << (n))
#define MAX_DOTS	(320 * 240)
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

/* A module, and the scripts that a careful host would run on it. */
struct module {
	const char *name;
	struct model_config config;
	const char *start;		/* from power or "stop" to a lit, blank panel */
	const char *stop;		/* from any running state */
	const char *draw;		/* something that no mirroring or shift leaves alone */
	const char *refresh;		/* all registers and a blank picture, if @start won't do */
	u8 nop;				/* a harmless command, as is the next (0xa0) */
};

extern const struct module lc7981, lc7981_4k, t6963c, t6963c_6dot, hm17cm4096, hm17cm4096_offset;
extern const struct module s6b0721, s6b0721_offset, hd44780, hd44780_4bit, hd44780_a00;
extern const struct module lc7981_unmirrored, hd44780_fast, hd44780_untimed;
extern const struct module hd44780_a02, hd44780_split, hd44780_40x4, ws0010, ws0010_4bit;
extern const struct module ks0108, ks0108_192, sed1520, st7920, st7920_4bit, sed1335;
extern const struct module sed1335_unmirrored, hd44780_other, hm17cm4096_weak, st7565, st7565_6800;
extern const struct module st7565_32_rows, ks0108_coded, sed1520_120, mt12232;
extern const struct module dcs, dcs_large, dcs_offset, dcs_wide, dcs_slow, dcs_long_wires;
extern const struct module dcs_keyed, ili932x, ili932x_wide, ili932x_manual, ssd1963;
extern const struct module ssd1963_narrow, ssd1306, ssd1306_32_rows, ssd1309, sh1106, ssd1322;

/* Whether @script's checks hold and it commits just the @breaches. It says why not. */
bool run_script(const struct module *module, const char *script, u32 ns, u32 seed, u32 breaches);

void report(bool ok, const char *subject, const char *name);

void test_limits(void);
void test_rules(void);
void test_behaviour(void);
void test_wiring(void);
void test_traces(const char *folder);

#endif
