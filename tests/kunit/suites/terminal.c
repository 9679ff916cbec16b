// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN: its controls and escape sequences. */

#include <linux/file.h>
#include <linux/mman.h>
#include <linux/sched/signal.h>

#include "../rig/cells.h"

static const struct rig_setup cyrillic = { "", &wh1602a_8_wires };

/* Letters that look Latin are Latin in the results, and '#' is from CGRAM. */
static const char * const scripts[][2] = {
	{ "Привет, 21°C\n", "Пpивeт, 21#C|" },
	{ "АБВГДЕЁЖЗИЙКЛМНО\nПРСТУФХЦЧШЩЪЫЬЭЮ",
	  "AБBГДEЁЖЗИЙKЛMHO|ПPCTУФXЦЧШЩЪЫbЭЮ" },
	{ "Яабвгдеёжзийклмн\nопрстуфхцчшщъыьэ",
	  "Яaбвгдeёжзийклмн|oпpcтyфxцчшщъыьэ" },
	{ "юя↑↓«»№§£¢", "юя↑↓«»№§£¢|" },
	{ "\\{|}~€", "######|" },
	{ "a漢b😀c", "a?b?c|" },
	{ "\xef\xbb\xbfmarked", "marked|" },
	{ "Wi\u00adFi\u00a0♥\ufe0f\u200b!", "WiFi #!|" },
	{ "„a“ — ‘b’ Ａ", "\"a\" - 'b' A|" },
	{ "и\u0306Е\u0308 q\u0301\u0323!", "йЁ q!|" },
	{ "\u0306и\n\u0306a", "и|a" },
	{ "0123456789abcdeи\u0306\n0123456789abcdeии\u0306",
	  "0123456789abcdeй|0123456789abcdeи" },

	{ "a👍🏽b🇺🇦c👨\u200d👩\u200d👧d", "a?b?c?d|" },
	{ "🇺🇦🇯🇵🇩 👍👍 a\u200db", "??? ?? ab|" },
	{ "❤\ufe0f\u200d🔥1\ufe0f\u20e3🏴\U000e0067\U000e007f!", "#1?!|" },
	{ "пʼять CO₂ ﬁx\n𝐇𝐢 Ｈｉ™ 2⅓", "п'ять CO2 fix|Hi HiTM 2 1/3" },
	{ "a\017b" ESC "m\017c" ESC "LG71f;\uf00f!", "abc#!|" },

	{ "Line one\r\nLine two\r\n", "Line one|Line two" },
	{ "a long line\nx\nab\r\r\nc\r\n", "ab|c" },
	{ "gone\nx\n\r\n", "|x" },
	{ "10%\r9", "90%|" },
	{ "0123456789abcdefLOST\nnext", "0123456789abcdef|next" },
	{ "one\ntwo\n3", "3ne|two" },
	{ "long line\rab\n", "ab|" },
	{ "abc\b\bx\ty", "ax y|" },
	{ "\bq", "q|" },
	{ "old\nold\fnew", "new|" },
	{ "old\nold" ESC "2Jnew", "new|" },
	{ "abc\ndef" ESC "HX", "Xbc|def" },
	{ ESC "Lx3y1;a" ESC "Ly0;b" ESC "Lx9x1;c", " c  b|   a" },
	{ ESC "Lx99;a" ESC "Lx0y7;b" ESC "Ly0;c", " c|" },
	{ "a" ESC "Lxy1;b" ESC "Lx;c" ESC "Lx1z;d", "abcd|" },
	{ "abcdef" ESC "Lx2;" ESC "Lk!", "ab!|" },
	{ "abc" ESC "Ll" ESC "LlX" ESC "Lr" ESC "LrY", "aXc Y|" },
	{ "abc\ndef" ESC "LL", "bc|ef" },
	{ "abc\ndef" ESC "LR" ESC "LR", "  abc|  def" },
	{ "abc" ESC "LL" ESC "H", "bc|" },
	{ "abc" ESC "LL\fabc", "abc|" },
	{ "abc\ndef" ESC "Ln", "abc|" },
	{ "abc" ESC "LF" ESC "Lfd", "abcd|" },
	{ "old" ESC "LInew" ESC "Lc" ESC "Lb", "new|" },

	{ ESC "2;3Ha" ESC ";5Hb" ESC "2Hc" ESC "99;99fd", "    b|c a            d" },
	{ "a" ESC "Bb" ESC "3Cc" ESC "Ad" ESC "3De" ESC "9A" ESC "99Df", "f   e d| b   c" },
	{ "abc" ESC "Ed" ESC "Fe" ESC "6Gf" ESC "2dg", "ebc  f|d     g" },
	{ "abc\ndef" ESC "1;2H" ESC "J!", "a!|" },
	{ "abc\ndef" ESC "2;2H" ESC "1J", "|  f" },
	{ "abc\ndef" ESC "1;2H" ESC "K", "a|def" },
	{ "abc\ndef" ESC "1;2H" ESC "1K" ESC "2;2H" ESC "2K!", "  c| !" },
	{ "abcdef\r" ESC "C" ESC "2X", "a  def|" },
	{ "a\0337\nb\0338c" ESC "s\nd" ESC "ue", "ace|d" },
	{ "old" ESC "H" ESC "2J" ESC "3Jnew" ESC "3J" ESC "5K", "new|" },
	{ "a\033]0;x\ab\033]2;Привет\033\\c\033Pq\033\\d", "abcd|" },
	{ "a\033]0;a title that is far longer than any sequence\ab", "ab|" },
	{ "a\033]0;never ended\nb", "a|b" },
	{ "a\033]Rb\033]P1ff0000c\033(Bd\033%Ge" ESC "?2004hf" ESC "1 qg", "abcdefg|" },

	{ "a" ESC "1;31mb" ESC "Lzc\033Zd", "abcd|" },
	{ "a" ESC "Lx1\nb", "a|b" },
	{ "a" ESC "Lx000000000000000000000000000000000000000000000000005;b", "ab|" },
};

static void scripts_give_their_text(struct kunit *test)
{
	screen_expect_scripts(rig_start(test, &cyrillic), scripts, ARRAY_SIZE(scripts));
}

static const struct size_case {
	const char *name;
	const struct rig_module *module;
	const char *text, *shown;
} sizes[] = {
	{ "20x4, A00", A00(20, 4),
	  "first row, all of it\n21°C ¥{|}→←\näöüñπΩ÷ｱﾝ\nДа\\~",
	  "first row, all of it|21°C ¥{|}→←|äöüñπΩ÷ｱﾝ|#a##" },
	{ "16x4, A00", CHARACTERS(16, 4, "parlcd,rom=a00", .rom = MODEL_ROM_A00),
	  "1\n2\nthird row's full\n4", "1|2|third row's full|4" },
	{ "20x4, Cyrillic", CYRILLIC(20, 4),
	  "1\n2\nЖ\n" ESC "Lx19;Я", "1|2|Ж|                   Я" },
	{ "16x4, Cyrillic", CYRILLIC(16, 4),
	  "1\n2\n3\nЩи", "1|2|3|Щи" },
	{ "40x2", A00(40, 2),
	  ESC "Lx39;a\nb", "                                       a|b" },
	{ "8x1", A00(8, 1), "12345678\nab", "ab345678" },
};

KUNIT_ARRAY_PARAM_DESC(sizes, sizes, name);

static void any_size_and_rom_works(struct kunit *test)
{
	const struct size_case *c = test->param_value;
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", c->module });

	screen_print(screen, c->text);
	screen_expect_text(screen, c->shown);
	screen_draw_cell(screen, screen->glass->width - 1, screen->glass->height - 1,
			 font_glyph('Z'), false);
	SCREEN_EXPECT_PICTURE(screen);
}

static void characters_can_be_defined(struct kunit *test)
{
	struct screen *screen = rig_start(test, &cyrillic);
	struct model_cell cell;

	screen_print(screen, ESC "LG3040e1f04040404e0;\003\v°");
	screen_expect_text(screen, "###|");
	cell = screen_cell(screen, 1, 0);
	KUNIT_EXPECT_EQ(test, cell_shape(&cell), 0x040e1f0404040400);
	cell = screen_cell(screen, 2, 0);
	KUNIT_EXPECT_EQ(test, cell_shape(&cell), 0x0c12120c00000000);

	/* As on the chip, what is on show follows, and rows left out stay. */
	screen_print(screen, ESC "LG31111;" ESC "LG81f1f;");
	screen_sync(screen);
	cell = screen_cell(screen, 0, 0);
	KUNIT_EXPECT_EQ(test, cell_shape(&cell), 0x11111f0404040400);
}

static void the_cursor_and_the_display_switch(struct kunit *test)
{
	struct screen *screen = rig_start(test, &cyrillic);

	screen_print(screen, "\nab" ESC "LC" ESC "Ly0;°" ESC "Lx2y1;");
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, screen_cell(screen, 2, 1).cursor);
	KUNIT_EXPECT_FALSE(test, screen_cell(screen, 2, 1).blink);

	screen_print(screen, ESC "Lc" ESC "LB" ESC "LL");
	screen_sync(screen);
	KUNIT_EXPECT_FALSE(test, screen_cell(screen, 1, 1).cursor);
	KUNIT_EXPECT_TRUE(test, screen_cell(screen, 1, 1).blink);

	screen_print(screen, ESC "?25l");
	KUNIT_EXPECT_EQ(test, screen_cursor(screen), -1);
	screen_print(screen, ESC "?25h");
	KUNIT_EXPECT_EQ(test, screen_cursor(screen), 16 + 1);

	screen_print(screen, ESC "Ld");
	screen_sync(screen);
	KUNIT_EXPECT_FALSE(test, screen->status->on);
	screen_print(screen, ESC "LD");
	screen_expect_text(screen, " #|b");
}

static void the_backlight_switches_and_flashes(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a_8_wires, "backlight=&light0" });

	screen_print(screen, ESC "L-");
	screen_sync(screen);
	KUNIT_EXPECT_FALSE(test, sim.aux[SIM_BACKLIGHT0]);
	screen_print(screen, ESC "L*");
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(!sim.aux[SIM_BACKLIGHT0]));
	screen_print(screen, ESC "L+");
	screen_sync(screen);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);
}

static void two_modules_work_at_once(struct kunit *test)
{
	struct screen *a = rig_start(test, &(struct rig_setup){ "", &wh1602a, .bus = RIG_GPIO });
	struct screen *b = rig_start(test, &(struct rig_setup){
		"", &wh1602a, .bus = RIG_BCM2835, .socket = 1 });

	screen_print(a, "A \xd0");
	screen_print(b, "B");
	KUNIT_EXPECT_EQ(test, rig_run("printf '\\226' >/dev/lcd0; printf 1 >/dev/lcd1"), 0);
	screen_expect_text(a, "A Ж|");
	screen_expect_text(b, "B1|");
}

/* Pages of zeros, which cost no memory. Each zero is a character. */
static ssize_t write_zeros(struct screen *screen, size_t size)
{
	unsigned long zeros = kunit_vm_mmap(screen->test, NULL, 0, size, PROT_READ,
					    MAP_ANONYMOUS | MAP_PRIVATE, 0);
	struct file *file = fget(screen->lcd_fd);
	ssize_t done = file->f_op->write(file, (void __user *)zeros, size, &(loff_t){ 0 });

	fput(file);
	return done;
}

static void a_signal_ends_a_long_write(struct kunit *test)
{
	struct screen *screen = rig_start(test, &cyrillic);
	ssize_t short_write, long_write;

	KUNIT_EXPECT_EQ(test, write_zeros(screen, SZ_16K + 1), SZ_16K + 1);

	allow_signal(SIGUSR1);
	send_sig(SIGUSR1, current, 0);
	short_write = file_write(screen->rig, screen->lcd_fd, "\fwhole", 6, 0);
	long_write = write_zeros(screen, SZ_4M);
	disallow_signal(SIGUSR1);

	KUNIT_EXPECT_EQ(test, short_write, 6);
	KUNIT_EXPECT_EQ(test, long_write, SZ_4K);
}

/* The shell acts once the write has reached the panel, so its end must come from the unbind. */
static void a_long_write_lets_a_writer_and_an_unbind_in(struct kunit *test)
{
	struct screen *screen = rig_start(test, &cyrillic);
	char command[256];
	ssize_t done;

	screen_print(screen, ESC "LG01f;");
	screen_sync(screen);
	sprintf(command, "f=/sys/kernel/debug/parlcd/fb%d/flushes; n=$(cat $f); %s %s >%s) &",
		screen->number, "(while [ $(cat $f) = $n ]; do :; done; echo >/dev/lcd0 && echo",
		dev_name(screen->rig->dev), "/sys/bus/platform/drivers/parlcd/unbind");
	KUNIT_ASSERT_EQ(test, rig_run(command), 0);

	done = write_zeros(screen, SZ_16M);
	KUNIT_EXPECT_GT(test, done, 0);
	KUNIT_EXPECT_LT(test, done, SZ_16M);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(!READ_ONCE(screen->rig->dev->driver)));
}

static size_t make_noise(struct rig *rig, u8 *noise, size_t room)
{
	static const char * const pieces[] = {
		ESC, ESC "L", ESC "Lx", ESC "Ly", ESC "LG", ESC "2J", ESC "LL", ESC "LR", "\033",
		";", "1", "7", "99999999999", "1f", "\n", "\b", "Ж", "€", "\xe2\x82", "\xf0\x9f",
		"\r", "\u0301", "\033]0;", "\a", "H", "J", "K", "X", "\0337", "\0338",
		ESC "?7h", ESC "?7l", "A", "   ", "ﬃ", "ガ", "🇺", "👩", "\u200d",
	};
	const char *piece;
	size_t len = 0;

	while (len + 16 < room) {
		piece = pieces[rig_random(rig, ARRAY_SIZE(pieces))];
		if (rig_random(rig, 2))
			len += strscpy(noise + len, piece, 16);
		else
			noise[len++] = rig_random(rig, rig_random(rig, 2) ? 0x80 : 0x100);
	}

	return len;
}

/* Whatever comes, in whatever pieces, two modules agree and then still work. */
static void fuzz(struct kunit *test)
{
	const struct rig_module *module = A00(20, 4);
	struct screen *whole = rig_start(test, &(struct rig_setup){ "", module });
	struct screen *split = rig_start(test, &(struct rig_setup){ "", module, .socket = 1 });
	size_t len, at, piece;
	unsigned int round;
	u8 noise[200];

	for (round = 0; round < rig_operations / 100; round++) {
		len = make_noise(whole->rig, noise, sizeof(noise));
		KUNIT_ASSERT_EQ(test, file_write(whole->rig, whole->lcd_fd, noise, len, 0), len);
		for (at = 0; at < len; at += piece) {
			piece = 1 + rig_random(whole->rig, min(len - at, 40));
			KUNIT_ASSERT_EQ(test, file_write(split->rig, split->lcd_fd, noise + at,
							 piece, 0), piece);
		}

		screen_sync(whole);
		screen_sync(split);
		KUNIT_ASSERT_MEMEQ(test, screen_glass(whole), screen_glass(split),
				   20 * 5 * 4 * 8 * sizeof(u16));
	}

	screen_print(split, RESET "still\nworks");
	screen_expect_text(split, "still|works||");
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE(scripts_give_their_text),
	RIG_CASE(any_size_and_rom_works, sizes),
	KUNIT_CASE(characters_can_be_defined),
	KUNIT_CASE(the_cursor_and_the_display_switch),
	KUNIT_CASE(the_backlight_switches_and_flashes),
	KUNIT_CASE(two_modules_work_at_once),
	KUNIT_CASE(a_signal_ends_a_long_write),
	KUNIT_CASE(a_long_write_lets_a_writer_and_an_unbind_in),
	KUNIT_CASE(fuzz),
	{ }
};

static struct kunit_suite terminal_suite = {
	.name = "text_terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
