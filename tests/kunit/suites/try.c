// SPDX-License-Identifier: GPL-2.0-only
/* Which settings a display uses, and trying others through debugfs. */

#include "../rig/modules.h"

#define DEBUGFS		"/sys/kernel/debug/parlcd/"

/* On GPIOs, where the device has its node's name. */
static struct screen *start(struct kunit *test, const struct rig_module *module,
			    const char *properties)
{
	return rig_start(test, &(struct rig_setup){ "", module, properties, RIG_BCM2835 });
}

static const char *read_text(struct rig *rig, int fd)
{
	ssize_t len = file_read(rig, fd, rig->buffer, PAGE_SIZE, 0);

	file_close(&fd);
	KUNIT_ASSERT_GE(rig->test, len, 0);
	((char *)rig->buffer)[len] = '\0';

	return rig->buffer;
}

static void expect_property(struct screen *screen, const char *line)
{
	int fd = file_open(screen->test, DEBUGFS "fb%d/properties", screen->number);
	const char *text = read_text(screen->rig, fd), *at = strstr(text, line);

	KUNIT_EXPECT_TRUE_MSG(screen->test, at && (at == text || at[-1] == '\n'), "%s in:\n%s",
			      line, text);
}

/* After a line that succeeds, the displays are opened again. */
static int try(struct rig *rig, const char *line)
{
	int fd = file_open(rig->test, DEBUGFS "try");
	ssize_t ret = file_write(rig, fd, line, strlen(line), 0);
	struct screen *screen;

	file_close(&fd);
	if (ret < 0)
		return ret;

	for_each_screen(screen, rig) {
		screen_open(screen);
		screen_sync(screen);
	}

	return 0;
}

static const char *in_force(struct rig *rig)
{
	return read_text(rig, file_open(rig->test, DEBUGFS "try"));
}

static void each_value_tells_its_source(struct kunit *test)
{
	struct screen *screen = start(test, RIG_ROW("lm6059"), "rotation=180 parlcd,dither");

	KUNIT_ASSERT_EQ(test, try(screen->rig, "lcd-a parlcd,fps=7\n"), 0);
	expect_property(screen, "compatible topway,lm6059 node ");
	expect_property(screen, "parlcd,fps 7 try 1..100\n");
	expect_property(screen, "rotation 180 node 0|90|180|270\n");
	expect_property(screen, "parlcd,dither 1 node 0|1\n");
	expect_property(screen, "parlcd,row-offset 32 module 0..63\n");
	expect_property(screen, "parlcd,column-offset 1 module 0..4\n");
	expect_property(screen, "parlcd,mirror-x 0 default 0|1\n");
	expect_property(screen, "data-gpios 8 node fixed\n");
	expect_property(screen, "vee-supply 0 default fixed\n");
}

/* The longest list that a node may have leaves room for the lines after it. */
static void the_longest_report_is_whole(struct kunit *test)
{
	struct rig *rig = start(test, RIG_ROW("ssd1963", .width = 32, .height = 40), "")->rig;
	char *line = rig->dots;
	unsigned int i;

	strscpy(line, "lcd-a parlcd,init-sequence=", PAGE_SIZE);
	for (i = 0; i < 64; i++)
		strcat(line, "b8020701");
	KUNIT_ASSERT_EQ(test, try(rig, line), 0);
	expect_property(rig_screen(rig, 0), "panel-timing/hactive 32 node 8..864\n");
	expect_property(rig_screen(rig, 0), "height-mm 0 default 0..1000\n");
}

static void a_node_can_clear_its_modules_flag(struct kunit *test)
{
	const struct rig_module *single = MODULE_OF("nanox,ntm164m21a", "", MODEL_T6963C, 160, 128);
	struct screen *screen = start(test, single, "parlcd,dual-scan=0");

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
}

static void a_tried_line_reaches_the_panel(struct kunit *test)
{
	struct screen *screen = start(test, &small_st7565, "parlcd,contrast=20");
	struct rig *rig = screen->rig;
	int old = file_open(test, "/dev/fb%d", screen->number);

	KUNIT_ASSERT_EQ(test, try(rig, " lcd-a  parlcd,mirror-x=1\tparlcd,contrast=0x15\r\n"), 0);
	KUNIT_EXPECT_EQ(test, file_write(rig, old, "x", 1, 0), -ENODEV);
	file_close(&old);
	screen->mirror_x = true;
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 21);
	KUNIT_EXPECT_STREQ(test, in_force(rig), "lcd-a parlcd,mirror-x=1 parlcd,contrast=0x15\n");

	/* It outlasts an unbind, and the next line replaces it whole. */
	rig_unbind(rig);
	rig_bind(rig);
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 21);
	KUNIT_ASSERT_EQ(test, try(rig, "lcd-a parlcd,contrast="), 0);
	expect_property(screen, "parlcd,mirror-x 0 default");
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 18);

	KUNIT_ASSERT_EQ(test, try(rig, "lcd-a\n"), 0);
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 20);
	KUNIT_EXPECT_STREQ(test, in_force(rig), "");
}

static void another_module_can_be_tried(struct kunit *test)
{
	struct rig_module module = *RIG_ROW("lm6059");
	struct screen *screen;

	module.compatible = "sitronix,st7565";
	screen = start(test, &module, "");
	screen_scribble(screen);
	screen_sync(screen);
	KUNIT_EXPECT_NE(test, screen->status->shade, MODEL_SHADE_BEST);

	KUNIT_ASSERT_EQ(test, try(screen->rig, "lcd-a compatible=topway,lm6059"), 0);
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_STREQ(test, screen->fix.id, "lm6059");
}

static void each_display_is_tried_by_its_own_name(struct kunit *test)
{
	struct rig *rig = start(test, &tm0255akfw, "parlcd,depth=8")->rig;

	KUNIT_ASSERT_EQ(test, try(rig, "lcd-a sub-display/parlcd,contrast=21 parlcd,contrast=99"),
			0);
	KUNIT_EXPECT_EQ(test, rig_screen(rig, 0)->status->contrast, 99);
	KUNIT_EXPECT_EQ(test, rig_screen(rig, 1)->status->contrast, 21);
	expect_property(rig_screen(rig, 1), "parlcd,contrast 21 try 0..63\n");
}

static void a_refused_node_can_be_mended(struct kunit *test)
{
	struct rig *rig = rig_plug(test, &(struct rig_setup){ "", &small_st7565, "parlcd,fps=0",
							     RIG_BCM2835 });

	KUNIT_ASSERT_EQ(test, rig_attach(rig), -EINVAL);
	KUNIT_ASSERT_EQ(test, try(rig, "lcd-a parlcd,fps=10"), 0);
	SCREEN_EXPECT_PICTURE(rig_screen(rig, 0));
}

static const struct bad_line {
	const char *line;
	int error;
	const char *message;
} bad_lines[] = {
	{ "lcd-a parlcd,contrast=64", -EINVAL, "parlcd,contrast must be 0 to 63" },
	{ "lcd-a parlcd,contrast=dark", -EINVAL, "parlcd,contrast must be 0 to 63" },
	{ "lcd-a parlcd,mirror-x=2", -EINVAL, "parlcd,mirror-x must be 0 or 1" },
	{ "lcd-a parlcd,mirror-x", -EINVAL, "as PROPERTY=VALUE" },
	{ "lcd-a mirror_x=1", -EINVAL, "mirror_x must be left out" },
	{ "lcd-a rs-gpios=3", -EINVAL, "rs-gpios must be left out" },
	{ "lcd-a sub-display/rotation=90", -EINVAL, "sub-display/rotation must be left out" },
	{ "lcd-a =1", -EINVAL, " must be left out" },
	{ "lcd-a compatible=acme,lcd", -EINVAL, "compatible must be" },
	{ "lcd-a compatible=samsung,ks0108", -EINVAL, "enable-gpios must be a line" },
	{ "lcd-a compatible=parlcd,ssd1306 parlcd,init-sequence=d", -EINVAL, "1 to 256 bytes" },
	{ "lcd-z rotation=90", -ENODEV, "no module has the name" },
	{ "light0", -ENODEV, "no module has the name" },
	{ " ", -ENODEV, "no module has the name" },
};

KUNIT_ARRAY_PARAM_DESC(bad_lines, bad_lines, line);

static void a_refused_line_changes_nothing(struct kunit *test)
{
	const struct bad_line *c = test->param_value;
	struct screen *screen = start(test, &small_st7565, "");

	KUNIT_ASSERT_EQ(test, try(screen->rig, "lcd-a parlcd,contrast=19"), 0);
	KUNIT_EXPECT_EQ(test, try(screen->rig, c->line), c->error);
	KUNIT_EXPECT_EQ(test, rig_count_log(c->message), 1);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	KUNIT_EXPECT_STREQ(test, in_force(screen->rig), "lcd-a parlcd,contrast=19\n");
}

static void a_failed_probe_brings_the_last_settings_back(struct kunit *test)
{
	struct screen *screen = start(test, &small_st7565, "");

	KUNIT_ASSERT_EQ(test, try(screen->rig, "lcd-a parlcd,contrast=19"), 0);
	sim.fail_claim = 3;
	KUNIT_EXPECT_LT(test, try(screen->rig, "lcd-a parlcd,contrast=22"), 0);
	screen_open(screen);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen->status->contrast, 19);
}

static void too_long_a_line_is_refused(struct kunit *test)
{
	struct rig *rig = start(test, &small_st7565, "")->rig;
	char *line = rig->dots;
	unsigned int i;

	strscpy(line, "lcd-a", PAGE_SIZE);
	for (i = 0; i < 32; i++)
		strcat(line, " rotation=0");
	KUNIT_EXPECT_EQ(test, try(rig, line), 0);
	strcat(line, " rotation=0");
	KUNIT_EXPECT_EQ(test, try(rig, line), -EINVAL);
	memset(line, ' ', 3000);
	line[3000] = '\0';
	KUNIT_EXPECT_EQ(test, try(rig, line), -E2BIG);
}

static struct kunit_case try_cases[] = {
	KUNIT_CASE(each_value_tells_its_source),
	KUNIT_CASE(the_longest_report_is_whole),
	KUNIT_CASE(a_node_can_clear_its_modules_flag),
	KUNIT_CASE(a_tried_line_reaches_the_panel),
	KUNIT_CASE(another_module_can_be_tried),
	KUNIT_CASE(each_display_is_tried_by_its_own_name),
	KUNIT_CASE(a_refused_node_can_be_mended),
	RIG_CASE(a_refused_line_changes_nothing, bad_lines),
	KUNIT_CASE(a_failed_probe_brings_the_last_settings_back),
	KUNIT_CASE(too_long_a_line_is_refused),
	{ }
};

static struct kunit_suite try_suite = { .name = "try", .test_cases = try_cases };
kunit_test_suite(try_suite);
