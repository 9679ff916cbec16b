// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN: wrapping and scrolling. */

#include "../rig/cells.h"

#define WRAP		"/sys/class/misc/lcd0/wrap"
#define FULL		"0123456789abcdef"
#define SPACES		"                    "
#define WRAPPING(width, height)	CHARACTERS(width, height, "parlcd,wrap", .rom = MODEL_ROM_A00)

static const char * const flows[][2] = {
	{ FULL "ghij", FULL "|ghij" },
	{ "The quick brown fox jumps over a lazy dog.", "fox jumps over a| lazy dog." },
	{ FULL "\nnext", FULL "|next" },
	{ FULL FULL "\n", FULL "|" FULL },
	{ FULL FULL "!", FULL "|!" },
	{ "1\n2\n3\n", "2|3" },
	{ "a\nb\n\n", "a|b" },
	{ "a\nb\n\n\n\n\n\n\n", "a|b" },
	{ "a\nb\n\nc", "|c" },
	{ "a\nb\n\n\n\n\n\n\n  c", "|  c" },
	{ "a\nb\n \t\u00a0\uf020\u200b" ESC "m\017\n", "a|b" },

	/* One file, as editors save it. */
	{ FULL "\r\ntwo\r\n", FULL "|two" },
	{ "\xef\xbb\xbf" FULL "\ntwo\n", FULL "|two" },
	{ FULL SPACES "\n" FULL SPACES SPACES "\n", FULL "|" FULL },
	{ "\xef\xbb\xbf" FULL " \r\ntwo \r\n\r\n \r\n", FULL "|two" },

	/* Spaces count once something follows them, and erase in any case. */
	{ "0123456789abcde   x", "0123456789abcde|  x" },
	{ "old\nrow" ESC "Hnew               ", "new|  w" },
	{ "0123456789abcdea\u0308", "0123456789abcdeä|" },
	{ FULL FULL "a\u0308", FULL "|ä" },
	{ "0123456789abcdeガ", "0123456789abcdeｶ|ﾞ" },

	/* Below the last row, the cursor is on a row that has yet to come into view. */
	{ "a\nb\n10%\r99%", "b|99%" },
	{ "a\nb\n" ESC "2K" ESC "3Gc", "b|  c" },
	{ "a\nb\n" ESC "Ac", "a|c" },
	{ "a\nb\n\n" ESC "9;2Hc", "a|bc" },
	{ "a\nb\n\0337c\0338d", "b|d" },
	{ "a\nb\n\fc", "c|" },

	{ "a\nb\n" ESC "?7l" FULL "lost", FULL "|b" },
	{ ESC "?7l" ESC "?7h" FULL "g", FULL "|g" },
};

static void text_flows_as_on_a_terminal(struct kunit *test)
{
	screen_expect_scripts(screen_start(test, WRAPPING(16, 2)), flows, ARRAY_SIZE(flows));
}

static const struct output_case {
	const char *name;
	const struct rig_module *module;
	const char *command, *shown;
} outputs[] = {
	{ "seq, 20x4", WRAPPING(20, 4), "seq 6", "3|4|5|6" },
	{ "a line at a time, 8x1", WRAPPING(8, 1), "echo a long one; echo end; echo", "end" },
	/* What "figlet -f mini -w 40 Hi" gives, on both chips. */
	{ "figlet, 40x4", WRAPPING(40, 4),
	  "seq 3; printf '     \\n|_|o \\n| || \\n     \\n'", "3|||_|o|| ||" },
	{ "a long line, 40x4", WRAPPING(40, 4), "printf '%-40s' 1 2 3 4 5; echo", "2|3|4|5" },
};

KUNIT_ARRAY_PARAM_DESC(outputs, outputs, name);

static void any_size_scrolls(struct kunit *test)
{
	const struct output_case *c = test->param_value;
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", c->module, .bus = RIG_BCM2835 });
	char command[128];

	sprintf(command, "(%s) >/dev/lcd0", c->command);
	KUNIT_EXPECT_EQ(test, rig_run(command), 0);
	screen_expect_text(screen, c->shown);
}

static void sysfs_and_sequences_switch_it(struct kunit *test)
{
	struct screen *screen = screen_start(test, A00(16, 2));

	KUNIT_EXPECT_EQ(test, file_number(screen->rig, WRAP), 0);
	screen_print(screen, ESC "?7h1\n2\n3");
	screen_expect_text(screen, "2|3");
	KUNIT_EXPECT_EQ(test, file_number(screen->rig, WRAP), 1);
	screen_print(screen, RESET "1\n2\n3");
	screen_expect_text(screen, "3|2");

	/* A reset goes back to what sysfs last said. */
	KUNIT_EXPECT_EQ(test, file_put("1\n", WRAP), 0);
	KUNIT_EXPECT_EQ(test, file_put("sometimes", WRAP), -EINVAL);
	screen_print(screen, ESC "?7l" RESET "1\n2\n3");
	screen_expect_text(screen, "2|3");
	KUNIT_EXPECT_EQ(test, file_put("0", WRAP), 0);
	screen_print(screen, "\n4");
	screen_expect_text(screen, "4|3");
}

static struct kunit_case wrap_cases[] = {
	KUNIT_CASE(text_flows_as_on_a_terminal),
	RIG_CASE(any_size_scrolls, outputs),
	KUNIT_CASE(sysfs_and_sequences_switch_it),
	{ }
};

static struct kunit_suite wrap_suite = { .name = "text_wrap", .test_cases = wrap_cases };
kunit_test_suite(wrap_suite);
