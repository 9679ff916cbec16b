// SPDX-License-Identifier: GPL-2.0-only
/* What the models show and answer when no rule is broken, and how faults leave them. */

#include <stdio.h>

#include "test.h"

#define SEEDS	12

struct example {
	const struct module *module;
	const char *name;
	const char *script;
};

static const struct example examples[] = {
	{ &lc7981, "bit 0 is leftmost", "start draw dot:14,1,1" },
	{ &lc7981, "bit clear", "start 0a =00 0b =00 0c =03 0a =00 0b =00 0e =00 dot:1,0,1" },
	{ &lc7981, "bit set", "start 0a =00 0b =00 0f =07 dot:7,0,1" },
	{ &lc7981, "the pins make a write", "01 rs write idle writes:2 busy_ns:11000" },
	{ &lc7981, "half the duty serves", "start draw keep 03 =3f same" },
	{ &lc7981, "status", "01 ?00 =07 ~10999 ?80 ~1 ?00 stick ?80 unstick ?00 reads:5" },
	{ &lc7981, "RAM read after a dummy", "start draw 0a =1f 0b =00 0d < <40 <00" },
	{ &lc7981, "reset darkens", "start draw reset on:0 darkenings:1 dot:0,0,0" },
	{ &lc7981_4k, "RAM repeats and the scan wraps",
	  "start 0c =00*256 =01 dot:0,0,1 08 =e2 09 =ff dot:0,1,1 scrolls:2" },

	{ &t6963c, "the lower half is at 0x8000", "start draw dot:9,65,1" },
	{ &t6963c, "one home moves both halves",
	  "start b0 =00*20 b2 =00 =05 24 b0 =00*20 b2 draw =14 =00 42 dot:9,64,1 scrolls:1" },
	{ &t6963c, "bit set and clear", "start =00 =00 24 ff fe f7 dot:1,0,1" },
	{ &t6963c, "the pointer goes down or stays",
	  "start =01 =00 24 =00 c2 =ff c4 =01 c4 dot:7,0,1" },
	{ &t6963c, "status by mode", "?23 b0 ~0 ?20 ?28 b2 b1 ?24 b2 stick ?20 unstick ?23" },
	{ &t6963c, "RAM read", "start draw =15 =80 24 c5 <40 b1 <40 <00 b2" },
	{ &t6963c_6dot, "only six bits show", "start =15 =00 24 =df c0 dot:127,0,1" },

	{ &hm17cm4096, "two bytes a pixel", "start draw dot:2,1,123 contrast:95 bias:1" },
	{ &hm17cm4096, "the window wraps to its start",
	  "start f5 05 10 22 30 f0 04 10 21 30 =ff*4 =00*2 =0a =bc =00*2 dot:2,2,abc" },
	{ &hm17cm4096, "the start line wraps at 162", "start draw 41 5a dot:2,2,123" },
	{ &hm17cm4096, "RS needs no set-up or hold", "rs rs ~0 write idle ~0 rs writes:1" },
	{ &hm17cm4096, "the reset command", "start b1 on:0 powered:0 contrast:0" },
	{ &hm17cm4096_offset, "the first two lines are hidden", "start 22 =01 =23 dot:0,0,123" },

	{ &s6b0721, "bit 0 is on top", "start draw dot:18,9,1 contrast:18 gain:6 bias:0" },
	{ &s6b0721, "the start line wraps at 64", "start draw 4a dot:18,63,1" },
	{ &s6b0721, "modify-read holds the column", "start b0 10 00 e0 05 =ff ee =01 dot:0,0,1" },
	{ &s6b0721, "sleep stops the supply", "start ae powered:1 a5 powered:0 a4 af on:1" },
	{ &s6b0721, "a stray write is not counted",
	  "start !f0 !ae on:0 ram_writes:1056 darkenings:0" },
	{ &s6b0721_offset, "the first columns are hidden", "start b0 10 00 =ff*4 =01 dot:0,0,1" },

	{ &hd44780, "Cyrillic", "start =a0 =c7 =e6 cell:0,0,411 cell:1,0,44f cell:2,0,449" },
	{ &hd44780, "symbols", "start =5c =7b =da cell:0,0,a2 cell:1,0,fffd cell:2,0,2193" },
	{ &hd44780, "CGRAM has two sets of codes",
	  "start 48 =00 =e2 =00*6 c1 =09 cell:1,1,0 dot:8,9,1" },
	{ &hd44780, "status has the address", "start a7 ?27 =41 ~0 ?c0 ?40 10 ?27 45 ?05" },
	{ &hd44780, "RAM read", "start draw c1 <41 <42" },
	{ &hd44780, "clearing darkens", "start draw 01 darkenings:1 dot:0,0,0" },
	{ &hd44780_4bit, "nibbles make bytes", "start draw cell:1,1,41 cell:2,1,42 writes:11" },
	{ &hd44780_4bit, "DB0-DB3 read high", "start stop ^3 ^3 ^0 on:1" },
	{ &hd44780_4bit, "status in nibbles", "start c5 ~0 ?c5 ?45 reads:2" },
	{ &hd44780_4bit, "status at the pins",
	  "start c5 drive rw floating read sample:4f idle floating read sample:5f idle" },
	{ &hd44780_a00, "katakana", "start =b1 =df cell:0,0,ff71 cell:1,0,b0" },
	{ &hd44780_a00, "symbols", "start =5c =7e =f4 cell:0,0,a5 cell:1,0,2192 cell:2,0,3a9" },
	{ &hd44780_a00, "rows 2 and 3", "start 94 =41 d4 =42 cell:0,2,41 cell:0,3,42" },
};

/* A register that spoils the picture until it is put right. */
struct setting {
	const struct module *module;
	const char *name;
	const char *wrong, *right;
};

static const struct setting settings[] = {
	{ &lc7981, "mode", "00 =30", "00 =32" },
	{ &lc7981, "master bit", "00 =22", "00 =32" },
	{ &lc7981, "pitch", "01 =06", "01 =07" },
	{ &lc7981, "row length", "02 =1b", "02 =1d" },
	{ &lc7981, "duty", "03 =7e", "03 =7f" },
	{ &t6963c, "mode", "84", "80" },
	{ &t6963c, "text layer", "9c", "98" },
	{ &t6963c, "area", "=13 =00 43", "=14 =00 43" },
	{ &hm17cm4096, "SHIFT", "89", "81" },
	{ &hm17cm4096, "MON", "85", "81" },
	{ &hm17cm4096, "ALLON", "83", "81" },
	{ &hm17cm4096, "REV", "98", "90" },
	{ &hm17cm4096, "SWAP", "92", "90" },
	{ &hm17cm4096, "REF", "91", "90" },
	{ &hm17cm4096, "duty", "c1", "c0" },
	{ &hm17cm4096, "first COM line", "f4 61", "60" },
	{ &hm17cm4096, "gradation", "f4 84", "80" },
	{ &hm17cm4096, "pixel format", "f4 90", "94" },
	{ &hm17cm4096, "format while drawing", "f4 90 draw f4 94", "draw" },
	{ &hm17cm4096, "increment", "a2 draw", "ab 04 22 =00 draw" },
	{ &hm17cm4096, "lower palette", "f1 20", "23" },
	{ &hm17cm4096, "upper palette", "f5 91 f4 50", "51" },
	{ &hm17cm4096, "line inversion", "f5 81", "80" },
	{ &s6b0721, "ADC", "a1", "a0" },
	{ &s6b0721, "SHL", "c8", "c0" },
	{ &s6b0721, "reverse", "a7", "a6" },
	{ &s6b0721, "all-on", "a5", "a4" },
	{ &hd44780, "line mode", "30", "38" },
	{ &hd44780, "shift", "18", "1c" },
	{ &hd44780, "cursor", "0e", "0c" },
	{ &hd44780, "blink", "0d", "0c" },
	{ &hd44780, "direction", "04 draw", "06 c0 =20 draw" },
	{ &hd44780, "entry shift", "07 draw", "06 02" },
};

static void test_setting(const struct setting *s)
{
	char script[128], name[64];

	snprintf(script, sizeof(script), "start draw keep %s differs %s same", s->wrong, s->right);
	snprintf(name, sizeof(name), "a wrong %s shows", s->name);
	report(run_script(s->module, script, 0, 0, 0), s->module->name, name);
}

static void test_seeds(const struct module *module, const char *name, const char *script)
{
	u32 seed = 0;

	while (seed < SEEDS && run_script(module, script, 0, seed, 0))
		seed++;
	report(seed == SEEDS, module->name, name);
}

static void test_faults(const struct module *module)
{
	char script[128], name[64];
	unsigned int state;

	test_seeds(module, "a refresh undoes corruption",
		   "start draw keep corrupt differs refresh draw same darkenings:0");
	for (state = 0; state < MODEL_CRASHES; state++) {
		snprintf(name, sizeof(name), "a restart follows a crash of kind %u", state);
		snprintf(script, sizeof(script),
			 "start draw keep crash:%u on:1 differs stop on:0 start draw same", state);
		test_seeds(module, name, script);
	}
}

void test_behaviour(void)
{
	const struct example *e;
	unsigned int i;

	for (e = examples; e < examples + ARRAY_SIZE(examples); e++)
		report(run_script(e->module, e->script, 0, 0, 0), e->module->name, e->name);
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		test_setting(&settings[i]);

	test_faults(&lc7981);
	test_faults(&t6963c);
	test_faults(&hm17cm4096);
	test_faults(&s6b0721);
	test_faults(&hd44780);
	test_faults(&hd44780_4bit);
}
