// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN: what its bytes mean, and what a program can ask of it. */

#include <linux/nls.h>
#include <linux/termios.h>

#include "../rig/cells.h"

#define BYTES(literal)	{ literal, sizeof(literal) - 1 }
#define HINT		"/sys/class/misc/lcd0/encoding"

struct file_case {
	const char *encoding;
	struct {
		const char *bytes;
		size_t len;
	} file;
	const char *shown;
};

/* Each is a file of its own: in one write, and a byte at a time. */
static void expect_files(struct screen *screen, const struct file_case *c, unsigned int count)
{
	size_t at, piece;

	for (; count; count--, c++) {
		KUNIT_ASSERT_EQ(screen->test, screen_try_encoding(screen, c->encoding), 0);
		for (piece = c->file.len; piece; piece = piece > 1) {
			screen_reopen(screen);
			screen_print(screen, RESET);
			screen_reopen(screen);
			for (at = 0; at < c->file.len; at += piece)
				screen_send(screen, c->file.bytes + at, piece);
			screen_expect_text(screen, c->shown);
		}
	}
}

static void other_bytes_are_rom_codes(struct kunit *test)
{
	static const struct file_case files[] = {
		{ "utf-8", BYTES("19\337C"), "19°C|" },
		{ "utf-8", BYTES("19\xdf"), "19°|" },
		{ "utf-8", BYTES("\xff\xff 30%"), "██ 30%|" },
		{ "utf-8", BYTES("\xff"), "█|" },
		{ "utf-8", BYTES("\xef\xbb"), "öｻ|" },
		{ "utf-8", BYTES("a\xff\xfe\xff\x7f"), "a█ █←|" },
		{ "utf-8", BYTES("\xe4\xf4\xdf\nz"), "μΩ°|z" },
		{ "utf-8", BYTES("a\xdf" ESC "Hz"), "z°|" },
		/* Cut short, too long a form, a surrogate, and beyond Unicode. */
		{ "utf-8", BYTES("\xe2\xb1ä"), "βｱä|" },
		{ "utf-8", BYTES("\xc1\xb1z"), "ﾁｱz|" },
		{ "utf-8", BYTES("\xed\xb1\xb2z"), "£ｱｲz|" },
		{ "utf-8", BYTES("\xf4\xb1\xb2\xb3z"), "Ωｱｲｳz|" },
		{ "utf-8", BYTES("\uf0df\uf05c"), "°¥|" },
		{ "raw", BYTES("\xc3\xbd\xc4\\~" ESC "Lx9;\xdf\nz"), "ﾃｽﾄ¥→    °|z" },
		{ "raw", BYTES(ESC "LG71f;a\017b"), "a#b|" },
		{ "raw", BYTES("\xff\xfe\xff"), "█ █|" },
	};

	expect_files(screen_start(test, A00(16, 2)), files, ARRAY_SIZE(files));
}

static void marks_and_code_pages_give_the_text(struct kunit *test)
{
	static const struct file_case files[] = {
		{ "utf-8", BYTES("\377\376a\0\x16\x04\r\0\n\0\x3d\xd8\0\xdez\0"), "aЖ|?z" },
		{ "utf-8", BYTES("\xfe\xff\0a\x04\x38\x03\x06\0\x1b\0[\0C\0z"), "aй z|" },
		{ "cp1251", BYTES("\xcf\xf0\xe8\xe2\xe5\xf2 \xb9\x98"), "Пpивeт №?|" },
		{ "cp1251", BYTES("\xff"), "я|" },
		{ "cp1251", BYTES("\xef\xbb\xbfЖук"), "Жyк|" },
		{ "cp1251", BYTES("\xff\xfe\x16\x04"), "Ж|" },
		{ "KOI8-R\n", BYTES("\xf0\xd2\xc9\xd7\xc5\xd4\r\n\xd1"), "Пpивeт|я" },
		{ "iso8859-1", BYTES("\xab\xa3\xbb"), "«£»|" },
		{ "utf8", BYTES("Жук"), "Жyк|" },
		{ "cp1251", BYTES("a\017b"), "ab|" },
		/* Two pairs of surrogates that make a flag, a bold H, and two halves of pairs. */
		{ "utf-8", BYTES("\xfe\xff\xd8\x3c\xdd\xfa\xd8\x3c\xdd\xe6\xd8\x35\xdc\x07"),
		  "?H|" },
		{ "utf-8", BYTES("\xfe\xff\xd8\x3c\0x\xdd\xfa\0y"), "?x?y|" },

		{ "windows-1251", BYTES("\xc6"), "Ж|" },
		{ "Win1251", BYTES("\xc6"), "Ж|" },
		{ "koi8r", BYTES("\xf6"), "Ж|" },
		{ "iso-8859-1", BYTES("\xa3"), "£|" },
		{ "ISO_8859-1", BYTES("\xa3"), "£|" },
		{ "latin1", BYTES("\xa3"), "£|" },
		{ "windows-1252", BYTES("\x93\xa3\x94\x96\x99\x81"), "\"£\"-TM?|" },
	};

	expect_files(screen_start(test, &wh1602a_8_wires), files, ARRAY_SIZE(files));
}

static void a_mark_counts_for_its_own_file_alone(struct kunit *test)
{
	struct screen *screen = screen_start(test, &wh1602a_8_wires);

	screen_send(screen, "\377\376a\0b", 5);
	KUNIT_EXPECT_EQ(test, rig_run("printf Ж >/dev/lcd0"), 0);
	screen_send(screen, "\0c\0", 3);
	screen_expect_text(screen, "aЖbc|");
}

static void one_line_in_the_log_names_the_setting(struct kunit *test)
{
	struct screen *screen = screen_start(test, &wh1602a_8_wires);

	screen_print(screen, "Жук \xd0");
	screen_print(screen, "\x96 漢");
	KUNIT_EXPECT_EQ(test, rig_count_log(HINT), 0);
	screen_print(screen, "\xcf\xf0\xe8\xe2\xe5\xf2\n");
	screen_reopen(screen);
	screen_print(screen, "\xcf\xf0\xe8\xe2\xe5\xf2\n");
	KUNIT_EXPECT_EQ(test, rig_count_log(HINT), 1);

	KUNIT_ASSERT_EQ(test, screen_try_encoding(screen, "raw"), 0);
	screen_print(screen, "\xcf\xf0\n");
	KUNIT_EXPECT_EQ(test, rig_count_log(HINT), 1);
}

static void the_node_and_sysfs_set_the_encoding(struct kunit *test)
{
	static const char * const wrong[] = {
		"klingon", "\n", "raw\nraw", "cp1251 ", "latin", "cp949",
		"a-name-that-is-longer-than-any-can-be",
	};
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a_8_wires, "parlcd,encoding=koi8-r" });
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wrong); i++)
		KUNIT_EXPECT_EQ(test, screen_try_encoding(screen, wrong[i]), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_run("[ $(cat " HINT ") = koi8-r ]"), 0);
	screen_print(screen, "\xf6");

	/* The glass stays as it is, even a byte that might have begun a character. */
	KUNIT_ASSERT_EQ(test, screen_try_encoding(screen, "UTF-8\n"), 0);
	KUNIT_EXPECT_EQ(test, rig_run("[ $(cat " HINT ") = utf-8 ]"), 0);
	screen_print(screen, "\xe0");
	KUNIT_ASSERT_EQ(test, screen_try_encoding(screen, "cp1251"), 0);
	screen_print(screen, "\xff");
	screen_expect_text(screen, "ЖДя|");
}

static int read_zhe(const unsigned char *bytes, int len, wchar_t *unicode)
{
	*unicode = 0x0416;
	return 1;
}

/* As in an initramfs, where the code page's module is not to be had. This kernel has no cp866. */
static void a_code_page_may_arrive_late(struct kunit *test)
{
	struct nls_table late = { .charset = "cp866", .char2uni = read_zhe };
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a_8_wires, "parlcd,encoding=ibm866" });

	screen_print(screen, "a\x86");
	screen_print(screen, "b");
	screen_expect_text(screen, "a?b|");
	KUNIT_EXPECT_EQ(test, rig_count_log("nls_cp866"), 1);
	KUNIT_EXPECT_EQ(test, rig_run("[ $(cat " HINT ") = cp866 ]"), 0);
	KUNIT_EXPECT_EQ(test, screen_try_encoding(screen, "cp850"), -EINVAL);

	KUNIT_ASSERT_EQ(test, register_nls(&late), 0);
	KUNIT_EXPECT_EQ(test, file_write(screen->rig, screen->lcd_fd, "\x86", 1, 0), 1);
	unregister_nls(&late);
	screen_print(screen, "\x86");
	screen_expect_text(screen, "a?bЖЖ|");
}

static void a_program_can_learn_the_size(struct kunit *test)
{
	struct screen *screen = screen_start(test, A00(20, 4));
	struct winsize size = {};
	struct termios modes = {};

	KUNIT_EXPECT_EQ(test, file_number(screen->rig, "/sys/class/misc/lcd0/columns"), 20);
	KUNIT_EXPECT_EQ(test, file_number(screen->rig, "/sys/class/misc/lcd0/rows"), 4);
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->lcd_fd, TIOCGWINSZ, &size,
					 sizeof(size)), 0);
	KUNIT_EXPECT_EQ(test, size.ws_col, 20);
	KUNIT_EXPECT_EQ(test, size.ws_row, 4);
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->lcd_fd, TIOCGWINSZ, NULL, 0),
			-EFAULT);
	KUNIT_EXPECT_EQ(test, file_ioctl(screen->rig, screen->lcd_fd, TCGETS, &modes,
					 sizeof(modes)), -ENOTTY);
}

static struct kunit_case encoding_cases[] = {
	KUNIT_CASE(other_bytes_are_rom_codes),
	KUNIT_CASE(marks_and_code_pages_give_the_text),
	KUNIT_CASE(a_mark_counts_for_its_own_file_alone),
	KUNIT_CASE(one_line_in_the_log_names_the_setting),
	KUNIT_CASE(the_node_and_sysfs_set_the_encoding),
	KUNIT_CASE(a_code_page_may_arrive_late),
	KUNIT_CASE(a_program_can_learn_the_size),
	{ }
};

static struct kunit_suite encoding_suite = {
	.name = "text_encoding",
	.test_cases = encoding_cases,
};

kunit_test_suite(encoding_suite);
