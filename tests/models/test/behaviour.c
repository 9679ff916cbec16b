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
	{ &hm17cm4096, "half a volume is not yet a voltage", "start f4 af b6 b7 a0 contrast:112" },
	{ &hm17cm4096_weak, "4x may not reach the panel's voltage",
	  "start draw d3 f4 af b7 drive_mv:11880 shade:0 all:0" },
	{ &hm17cm4096_weak, "5x does", "start draw drive_mv:12979 dot:2,1,123 f4 b7 a3 all:fff" },

	{ &s6b0721, "bit 0 is on top", "start draw dot:18,9,1 contrast:18 gain:6 bias:0" },
	{ &s6b0721, "the start line wraps at 64", "start draw 4a dot:18,63,1" },
	{ &s6b0721, "modify-read holds the column", "start b0 10 00 e0 05 =ff ee =01 dot:0,0,1" },
	{ &s6b0721, "sleep stops the supply", "start ae powered:1 a5 powered:0 a4 af on:1" },
	{ &s6b0721, "a stray write is not counted",
	  "start !f0 !ae on:0 ram_writes:1056 darkenings:0" },
	{ &s6b0721_offset, "the first columns are hidden", "start b0 10 00 =ff*4 =01 dot:0,0,1" },
	{ &st7565, "its own voltage looks best", "start draw drive_mv:9100 shade:50 dot:18,9,1" },
	{ &st7565, "it is blank from 12% below",
	  "start draw 81 05 dot:18,9,1 81 04 drive_mv:8011 shade:0 on:1 all:0" },
	{ &st7565, "it is all dark from 13% above",
	  "start draw 81 21 dot:18,9,1 81 22 drive_mv:10344 shade:100 all:1" },
	{ &st7565, "a bias of 1/7 needs less", "start draw a3 all:1 81 04 dot:18,9,1" },
	{ &st7565, "a stray write changes the shade", "start draw !a3 all:1" },
	{ &st7565, "the ratio after a reset is 4", "gain:4 27 e2 gain:4" },
	{ &st7565_32_rows, "9 V is too much", "start draw all:1 23 81 0a dot:18,9,1" },
	{ &st7565_32_rows, "SHL reverses the lines scanned", "start draw 23 81 0a c8 dot:18,22,1" },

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
	{ &hd44780_a00, "kanji", "start =fa =fb =fc cell:0,0,5343 cell:1,0,4e07 cell:2,0,5186" },
	{ &hd44780_other, "only shared codes are known",
	  "start =7a =5c =7b =df cell:0,0,7a cell:1,0,fffd cell:2,0,fffd cell:3,0,fffd" },
	{ &hd44780_a00, "rows 2 and 3", "start 94 =41 d4 =42 cell:0,2,41 cell:0,3,42" },
	{ &hd44780_a02, "symbols", "start =5c =7e =18 cell:0,0,5c cell:1,0,7e cell:2,0,2191" },
	{ &hd44780_a02, "letters", "start =80 =ad =ff cell:0,0,411 cell:1,0,42f cell:2,0,ff" },
	{ &hd44780_split, "column 8 is at 0x40", "start 87 =41*2 c0 =42 cell:7,0,41 cell:8,0,42" },
	{ &hd44780_40x4, "the lower chip has rows 2 and 3", "start draw cell:1,3,41 cell:1,1,20" },
	{ &hd44780_40x4, "each chip has its CGRAM",
	  "start 40 =00*8 chips:2 40 =01 chips:3 80 =00 dot:4,16,1" },
	{ &hd44780_40x4, "each chip has its E",
	  "start rs en2 en2 cell:0,2,411 cell:0,0,20 write idle cell:0,0,411" },
	{ &hd44780_40x4, "a strobe to both counts once",
	  "38 writes:1 busy_ns:56000 01 0c =20 ram_writes:1 08 darkenings:1" },
	{ &hd44780_40x4, "it is on while either chip is",
	  "start chips:1 08 on:1 chips:2 !08 on:0" },
	{ &ws0010, "four font tables",
	  "start =b1 cell:0,0,ff71 39 cell:0,0,b1 3a cell:0,0,42f 3b =80 cell:1,0,c7" },
	{ &ws0010, "the mode command has the supply", "start 13 on:0 powered:0 17 on:1 powered:1" },
	{ &ws0010, "the mode outlasts a restart", "crash:2 stop 38 01 06 0c =41 cell:0,0,fffd" },
	{ &ws0010_4bit, "3, 3, 3, 2 does not resynchronise",
	  "start draw keep ^8 ^3 ^3 ^3 ^2 28 06 0c c1 =41 =42 forgive differs refresh draw same" },
	{ &ws0010_4bit, "four zeros do not resynchronise",
	  "start draw keep ^0 ^0 ^0 ^0 ^2 28 draw differs refresh draw same" },

	{ &ks0108, "the second chip is to the right", "start draw dot:66,9,1" },
	{ &ks0108, "the column wraps within its page", "start chips:1 b8 7f =00 =01 dot:0,0,1" },
	{ &ks0108, "the start line wraps at 64", "start draw ca dot:66,63,1 scrolls:1" },
	{ &ks0108, "each chip has its start line", "start draw chips:1 c8 dot:66,9,1" },
	{ &ks0108, "status", "chips:1 ?20 start ~0 ?80 ?00 stick ?80 chips:2 ?a0" },
	{ &ks0108, "RAM read after a dummy", "start draw chips:2 42 < <02 <00" },
	{ &ks0108, "a high select takes a write", "write idle writes:1 cs write idle writes:1" },
	{ &ks0108, "reset darkens", "start reset on:0 resets:1 darkenings:1" },
	{ &ks0108_192, "the third chip is on the right", "start chips:4 b8 7f =01 dot:191,0,1" },
	{ &ks0108_192, "a low select takes a write",
	  "cs write idle writes:0 cs3 write idle writes:1" },
	{ &ks0108_192, "each line is one chip's", "selects:7,0 selects:5,2 selects:0,7" },
	{ &ks0108_coded, "a code picks one chip",
	  "selects:0,1 selects:1,2 selects:3,4 selects:2,8" },
	{ &ks0108_coded, "the pins carry the code",
	  "start b8 40 rs write idle keep start chips:8 b8 40 =b8 same" },
	{ &ks0108_coded, "the fourth chip is on the right", "start draw dot:194,9,1" },

	{ &sed1520, "the second chip starts at 61", "start draw dot:63,9,1" },
	{ &sed1520, "the start line wraps at 32", "start draw ca dot:63,31,1" },
	{ &sed1520, "the reset command", "start c1 b8 e2 chips:1 00 =80 dot:0,31,1" },
	{ &sed1520, "modify-read holds the column",
	  "start chips:1 b8 00 e0 05 < =ff ee =01 dot:0,0,1" },
	{ &sed1520, "status", "chips:1 ?60 a1 ?20 start ?40 stick ?c0" },
	{ &sed1520, "RAM read after a dummy", "start draw chips:2 02 < <02 <00" },
	{ &sed1520_120, "the second chip starts at 60", "start chips:2 b8 00 =01 dot:60,0,1" },
	{ &mt12232, "the left chip starts at column 0x13", "start chips:1 b8 13 =01 dot:0,0,1" },
	{ &mt12232, "the left chip needs ADC", "start chips:1 a0 b8 00 =01 dot:60,0,1" },
	{ &mt12232, "a low select is the right chip",
	  "start b8 00 rs write idle keep start chips:2 b8 00 =a0 same selects:1,1" },

	{ &st7920, "the lower half is words 8-15", "start draw dot:25,33,1" },
	{ &st7920, "the word wraps within its row", "start 82 8f =00*2 =80 =00 dot:0,2,1" },
	{ &st7920, "half a word is lost", "start 80 80 =ff 80 81 =80 =00 dot:16,0,1" },
	{ &st7920, "one scroll moves both halves", "start a0 80 =00*32 draw 41 dot:25,32,1" },
	{ &st7920, "a scroll needs its select", "start draw 02 41 dot:25,33,1 scrolls:0" },
	{ &st7920, "graphics outlast the extended set", "start draw 30 30 dot:25,33,1" },
	{ &st7920, "one function bit at a time", "start draw 34 30 36 dot:0,0,0 36 dot:25,33,1" },
	{ &st7920, "standby lasts until a command", "start 01 on:0 36 on:1" },
	{ &st7920, "status has the address", "start 30 85 ~0 ?85 ?05 stick ?85" },
	{ &st7920, "RAM read after a dummy", "start draw 81 89 < <00 <40" },
	{ &st7920_4bit, "192 dots are not folded", "start draw dot:153,1,1" },
	{ &st7920_4bit, "status in nibbles", "start 20 85 ~0 ?85 ?05 reads:2" },

	{ &sed1335, "bit 7 is leftmost", "start draw dot:9,1,1" },
	{ &sed1335, "the start address scrolls",
	  "start 42 =00*30 draw 44 =1e =00 dot:9,0,1 scrolls:1" },
	{ &sed1335, "block 3 follows block 1",
	  "start draw 44 =3c =00 =7d =00*3 =00 =00 59 =44 dot:9,127,1" },
	{ &sed1335, "graphics under blank text",
	  "start 42 =20*480 draw 44 =00 =0f =7f =00 =00 =7f 5b =00 59 =14 dot:9,1,1" },
	{ &sed1335, "layers mix", "start draw 59 =14 dot:9,1,1 5b =0d dot:0,0,0 5b =0e dot:9,1,1" },
	{ &sed1335, "the cursor goes down a row", "start 4f 46 =00 =00 42 =00 =80 dot:0,1,1" },
	{ &sed1335, "RAM and cursor read", "start draw 46 =1f =00 43 <40 <00 47 <21 <00" },
	{ &sed1335, "RAM repeats", "start 46 =00 =80 42 =80 dot:0,0,1" },
	{ &sed1335, "status", "?00 stick ?40" },

	{ &dcs, "two bytes a pixel", "start draw dot:2,1,1234 powered:1" },
	{ &dcs, "three bytes a pixel", "start draw 3a =66 2c =08 =04 =f8 dot:2,1,83f" },
	{ &dcs, "the window wraps to its start",
	  "start 2a =00*3 =01 2b =00 =02 =00 =03 2c =ff*8 =00*2 =ab =cd =00*4 dot:1,2,abcd" },
	{ &dcs, "a command drops half a pixel",
	  "start 2c =00*2 =ff 00 3c =12 =34 dot:1,0,1234" },
	{ &dcs, "half a window has no effect", "start draw 2a =00*2 2c =ab =cd dot:2,1,abcd" },
	{ &dcs, "the scroll wraps in its area",
	  "start draw 33 =00*3 =10 =01 =30 37 =00 =02 dot:2,15,1234 scrolls:1 13 dot:2,1,1234" },
	{ &dcs, "a fixed area stays",
	  "start draw 33 =00 =02 =00 =0e =01 =30 37 =00 =05 dot:2,1,1234" },
	{ &dcs, "the reset command", "start 01 on:0 powered:0 11 29 draw dot:2,1,1234" },
	{ &dcs, "SS does what MX does",
	  "36 =08 b6 =0a =a2 11 3a =55 2a =00*3 =1f 2c =00*1024 29 draw dot:2,1,1234" },
	{ &dcs_large, "MY reverses the lines", "start 36 =80 2c =12 =34 dot:0,479,1234" },
	{ &dcs_large, "MV exchanges the counters", "start 36 =60 2c =00*2 =12 =34 dot:319,1,1234" },
	{ &dcs_large, "ML scrolls the other way",
	  "start 2c =12 =34 36 =10 37 =00 =01 dot:0,1,1234" },
	{ &dcs_offset, "the first column and line are hidden", "start draw dot:1,0,1234" },
	{ &dcs, "it keeps a maker's operands",
	  "c5 =3f =3c 00 operand:c5,0,3f operand:c5,1,3c !c5 =00 operand:c5,0,3f" },
	{ &dcs, "it keeps the order of commands",
	  "e0 =0f 26 =01 after:26,e0 e0 =0f after:e0,26 01 26 =01 after:26,e0" },
	{ &dcs, "it keeps the shortest phases",
	  "write ~40 idle ~70 write ~50 idle pulse:40 recovery:70 forgive pulse:4294967295" },
	{ &dcs, "the upper wires are not its own", "write data15 ~0 idle writes:1" },
	{ &dcs_wide, "a word a pixel", "start draw dot:2,1,1234 ram_writes:769" },
	{ &dcs_wide, "commands use the lower wires", "start R1236=ff00 draw dot:2,1,1234" },
	{ &dcs_wide, "the pins carry a word", "start 2c rs data15 write idle dot:0,0,8038" },
	{ &dcs_slow, "its own bits turn what RAM holds",
	  "start draw 36 =00 dot:29,1,1234" },
	{ &dcs_slow, "its rows turn too",
	  "start 2b =00 =17 =00 =17 2c =12 =34 36 =03 dot:0,0,1234" },
	{ &dcs_slow, "it ignores MX and MY", "start 36 =c2 draw dot:2,1,1234" },
	{ &dcs_keyed, "the makers' registers need the key",
	  "start draw b9 =ff =83 =56 cc =03 dot:2,1,1234 b9 =ff =83 =57 cc =03 dot:2,1,a222" },
	{ &dcs_keyed, "a bit may be set at reset",
	  "start b9 =ff =83 =57 cc =00 all:ffff 21 all:0" },

	{ &ili932x, "two bytes a pixel",
	  "start draw dot:2,1,1234 operand:10,0,16 operand:10,1,90" },
	{ &ili932x, "the window wraps to its start",
	  "start R51=4 R52=2 R53=3 R20=4 R21=3 R22=0 =ab =cd dot:0,2,abcd" },
	{ &ili932x, "the address can go down columns",
	  "start R03=1038 R20=1 R21=1 R22=0 =ab =cd dot:1,2,abcd" },
	{ &ili932x, "the address can count down",
	  "start R03=1000 R20=0 R21=1 R22=0 =ab =cd dot:31,0,abcd" },
	{ &ili932x, "SS and BGR leave RAM as it is", "start draw R01=0 R03=0030 dot:2,1,1234" },
	{ &ili932x, "a scroll needs its bit",
	  "start draw R6a=1 dot:2,1,1234 scrolls:0 R61=3 dot:2,0,1234 scrolls:1" },
	{ &ili932x, "the scroll wraps at 320",
	  "start R52=13e R53=13f R20=0 R21=13f R22=abcd =00*62 R61=3 R6a=13f dot:0,0,abcd" },
	{ &ili932x, "four zeros pair the bytes afresh", "start 08 00 00 00 00 draw dot:2,1,1234" },
	{ &ili932x_wide, "a word a pixel", "start draw dot:2,1,1234 ram_writes:769" },
	{ &ili932x_manual, "the supply needs the oscillator",
	  "R10=17b0 powered:0 R00=1 powered:1" },

	{ &ssd1963, "a word a pixel", "start draw dot:2,1,1234" },
	{ &ssd1963, "it turns what RAM holds",
	  "start draw 36 =02 dot:29,1,1234 36 =01 dot:2,14,1234" },
	{ &ssd1963, "the scroll wraps at the panel's height",
	  "start draw 33 =00*3 =10 =00*2 37 =00 =02 dot:2,15,1234 scrolls:1" },
	{ &ssd1963, "the PWM's duty",
	  "backlight:0 be =06 =80 =01 =00*3 backlight:128 be =06 =80 =00*4 backlight:0" },
	{ &ssd1963, "automatic dimming ignores the duty",
	  "be =06 =80 =01 =00*3 d0 =0d backlight:256" },
	{ &ssd1963, "sleep darkens", "start 10 on:0 powered:0 11 on:1" },
	{ &ssd1963_narrow, "three bytes a pixel", "start draw dot:2,1,1234 ram_writes:1539" },

	{ &ssd1306, "bit 0 is on top", "start draw dot:18,9,1 contrast:207 operand:8d,0,14" },
	{ &ssd1306, "the start line wraps at 64", "start draw 4a dot:18,63,1 scrolls:1" },
	{ &ssd1306, "the offset scrolls too", "start draw d3 02 dot:18,7,1" },
	{ &ssd1306, "the remap leaves RAM as it is",
	  "start draw a0 dot:18,9,1 start a0 draw dot:109,9,1" },
	{ &ssd1306, "a page wraps within itself", "start b1 17 0f =00 =01 dot:0,8,1" },
	{ &ssd1306, "a window fills across", "start 20 00 21 04 05 22 01 02 =00*2 =01 dot:4,16,1" },
	{ &ssd1306, "a window fills down", "start 20 01 21 04 05 22 01 02 =00*2 =01 dot:5,8,1" },
	{ &ssd1306_32_rows, "it scrolls over all of RAM",
	  "start draw dot:18,9,1 4a all:0 7f dot:18,10,1" },
	{ &ssd1309, "sleep stops the supply", "start powered:1 ae powered:0" },
	{ &sh1106, "the first two columns are hidden", "start draw dot:16,9,1 a0 dot:111,9,1" },

	{ &ssd1322, "the left dot is in the high nibble", "start draw dot:5,1,9 contrast:159" },
	{ &ssd1322, "without the nibble remap it is not", "start a0 =02 =11 draw dot:6,1,9" },
	{ &ssd1322, "it can be turned round", "start a0 =14 =11 draw dot:250,62,9" },
	{ &ssd1322, "the window wraps to its start",
	  "start 15 =1c =1d 75 =02 =03 5c =00*8 =30 =00 dot:0,2,3" },
	{ &ssd1322, "the address can go down columns",
	  "start a0 =07 =11 15 =1c =1d 75 =02 =03 5c =00*2 =30 =00 dot:0,3,3" },
	{ &ssd1322, "the start line wraps at 128",
	  "start draw 15 =1c =5b 75 =7f =7f 5c =00*128 a1 =7f dot:5,2,9 scrolls:1" },
	{ &ssd1322, "the lock", "start draw fd =16 ae on:1 fd =12 ae on:0" },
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
	{ &hd44780_split, "line mode", "30", "38" },
	{ &ws0010, "mode", "1f", "17" },
	{ &sed1520, "static drive", "a5", "a4" },
	{ &sed1520, "duty", "a8", "a9" },
	{ &sed1520, "ADC", "b8 3d =00*19 b9 3d =00*19 ba 3d =00*19 bb 3d =00*19 a1", "a0" },
	{ &st7920, "text layer", "30 80 =41", "01" },
	{ &st7920, "graphics bit", "34", "36" },
	{ &st7920, "cursor", "30 0e", "0c" },
	{ &st7920, "shift", "30 18", "02" },
	{ &st7920, "reversal", "04", "04" },
	{ &sed1335, "panel mode", "40 =38", "40 =30" },
	{ &sed1335, "character width", "40 =30 =85", "40 =30 =87" },
	{ &sed1335, "row length", "40 =30 =87 =07 =1c", "40 =30 =87 =07 =1d" },
	{ &sed1335, "line time", "40 =30 =87 =07 =1d =20", "40 =30 =87 =07 =1d =21" },
	{ &sed1335, "height", "40 =30 =87 =07 =1d =30 =7e", "refresh draw" },
	{ &sed1335, "pitch", "40 =30 =87 =07 =1d =30 =7f =1d", "refresh draw" },
	{ &sed1335, "text mode", "5b =08", "5b =0c" },
	{ &sed1335, "dot scroll", "5a =01", "5a =00" },
	{ &sed1335, "cursor", "59 =05", "59 =04" },
	{ &sed1335, "flashing", "59 =08", "59 =04" },
	{ &dcs, "colour order", "36 =40", "36 =48" },
	{ &dcs, "inversion", "21", "20" },
	{ &dcs, "idle mode", "39", "38" },
	{ &dcs, "partial mode", "12", "13" },
	{ &dcs, "pixel format", "3a =66 2c =12 =34 =00", "3a =55 draw" },
	{ &dcs_offset, "inversion", "20", "21" },
	{ &ili932x, "inversion", "R61=0", "R61=1" },
	{ &ili932x, "colour order", "R03=0030 draw", "R03=1030 draw" },
	{ &ili932x, "pixel format", "R03=9030 draw", "R03=1030 draw" },
	{ &ili932x, "number of lines", "R60=a600", "R60=a700" },
	{ &ili932x, "gate order", "R01=0500", "R01=0100" },
	{ &ili932x, "colour depth", "R07=013b", "R07=0133" },
	{ &ssd1963, "pixel format", "f0 =02 draw", "f0 =03 draw" },
	{ &ssd1963, "size", "b0 =20 =00*2 =1f =00 =0e =00", "b0 =20 =00*2 =1f =00 =0f =00" },
	{ &ssd1963, "line length", "b4 =00 =26 =00 =08 =00*4", "b4 =00 =27 =00 =08 =00*4" },
	{ &ssd1963, "first pixel", "b4 =00 =31 =00 =09 =00*4", "b4 =00 =31 =00 =08 =00*4" },
	{ &ssd1963, "frame length", "b6 =00 =12 =00 =04 =00*3", "b6 =00 =13 =00 =04 =00*3" },
	{ &ssd1963, "first line", "b6 =00 =13 =00 =03 =00*3", "b6 =00 =13 =00 =04 =00*3" },
	{ &ssd1963, "slow pixel clock", "e6 =00 =01 =39", "e6 =00 =01 =3a" },
	{ &ssd1963, "fast pixel clock", "e6 =00 =04 =18", "e6 =00 =04 =17" },
	{ &ssd1963, "clock source", "e0 =01", "e0 =03" },
	{ &ssd1306, "scan direction", "c0", "c8" },
	{ &ssd1306, "multiplex ratio", "a8 1f", "a8 3f" },
	{ &ssd1306, "COM order", "da 02", "da 12" },
	{ &ssd1306, "inversion", "a7", "a6" },
	{ &ssd1306, "all-on", "a5", "a4" },
	{ &ssd1306, "marquee", "26 00 00 00 07 00 ff 2f", "2e" },
	{ &ssd1306_32_rows, "offset", "d3 01", "d3 00" },
	{ &ssd1306_32_rows, "COM order", "da 12", "da 02" },
	{ &ssd1322, "multiplex ratio", "ca =7f", "ca =3f" },
	{ &ssd1322, "offset", "a2 =01", "a2 =00" },
	{ &ssd1322, "COM split", "a0 =26", "a0 =06" },
	{ &ssd1322, "dual COM mode", "a0 =06 =01", "a0 =06 =11" },
	{ &ssd1322, "all-off", "a4", "a6" },
	{ &ssd1322, "all-on", "a5", "a6" },
	{ &ssd1322, "inversion", "a7", "a6" },
	{ &ssd1322, "partial mode", "a8 =00 =00", "a9" },
	{ &ssd1322, "grey table", "b8 =01*15 00", "b9" },
	{ &ssd1322, "regulator", "ab =00", "ab =01" },
};

static void test_setting(const struct setting *s)
{
	char script[160], name[64];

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
	test_faults(&hd44780_40x4);
	test_faults(&ws0010);
	test_faults(&ws0010_4bit);
	test_faults(&ks0108);
	test_faults(&sed1520);
	test_faults(&st7920);
	test_faults(&st7920_4bit);
	test_faults(&sed1335);
	test_faults(&dcs);
	test_faults(&dcs_offset);
	test_faults(&ks0108_coded);
	test_faults(&mt12232);
	test_faults(&dcs_wide);
	test_faults(&dcs_slow);
	test_faults(&ili932x);
	test_faults(&ili932x_wide);
	test_faults(&ssd1963);
	test_faults(&ssd1963_narrow);
	test_faults(&ssd1306);
	test_faults(&ssd1309);
	test_faults(&sh1106);
	test_faults(&ssd1322);
}
