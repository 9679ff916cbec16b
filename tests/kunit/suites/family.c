// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's other forms: a split row, two chips, and the WS0010. */

#include "../rig/cells.h"

#define SPLIT		CHARACTERS(16, 1, "parlcd,split-row", .rom = MODEL_ROM_A00, \
				   .split_row = true)
#define DOUBLE		CHARACTERS(40, 4, "", .rom = MODEL_ROM_A00, .wires = 4)
#define OLED(wires_)	MODULE_OF("winstar,ws0010", 16, 2, "", .oled = true, .wires = wires_)

static const struct rig_setup forms[] = {
	{ "split 16x1", SPLIT },
	{ "40x4", DOUBLE, .bus = RIG_BCM2835 },
	{ "27x4, polled", A00(27, 4), "parlcd,busy-poll", .bus = RIG_GPIO },
	{ "WS0010, four wires", OLED(4), .bus = RIG_BCM2835 },
	{ "WS0010, eight wires, polled", OLED(8), "parlcd,busy-poll", .bus = RIG_GPIO },
};

KUNIT_ARRAY_PARAM_DESC(forms, forms, name);

/* Fill every cell with a letter, but the last with a shape, and put the cursor on that. */
static void expect_every_cell(struct screen *screen, unsigned int first)
{
	unsigned int i, width = screen->glass->width, count = width * screen->glass->height;
	char text[200] = "\f" ESC "LC", shown[200], *end = text + strlen(text), *out = shown;

	for (i = 0; i < count - 1; i++) {
		*out++ = 'A' + (first + i) % 26;
		*end++ = out[-1];
		if (i % width == width - 1) {
			*out++ = '|';
			*end++ = '\n';
		}
	}
	strscpy(end, "€", 4);
	strscpy(out, "#", 2);

	screen_print(screen, text);
	screen_expect_text(screen, shown);
	KUNIT_EXPECT_EQ(screen->test, screen_cursor(screen), count - 1);
	KUNIT_EXPECT_EQ(screen->test, screen_shape(screen, width - 1, screen->glass->height - 1),
			0x07081e081e080700);
}

static void expect_cursor_refresh_and_blank(struct screen *screen)
{
	unsigned int i, width = screen->glass->width;
	struct kunit *test = screen->test;
	unsigned long darkenings;
	char move[24];

	for (i = 0; i < width * screen->glass->height; i += width / 2) {
		sprintf(move, ESC "Lx%uy%u;", i % width, i / width);
		screen_print(screen, move);
		KUNIT_EXPECT_EQ(test, screen_cursor(screen), i);
	}

	darkenings = screen->status->darkenings;
	screen_set(screen, "refresh", 1);
	expect_every_cell(screen, 1);
	KUNIT_EXPECT_EQ(test, screen->status->darkenings, darkenings);

	screen_blank(screen, true);
	screen_sync(screen);
	KUNIT_EXPECT_FALSE(test, screen->status->on || screen->status->powered);
	screen_blank(screen, false);
	expect_every_cell(screen, 2);
}

static void each_form_works_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_plug(test, test->param_value);
	struct screen *screen = rig_screen(rig, 0);
	unsigned int state;

	for (state = 0; state < MODEL_CRASHES; state++) {
		screen_close(screen);
		rig_unbind(rig);
		sim_lock();
		model_crash(screen->model, state, rig_random(rig, U32_MAX));
		sim_unlock();
		rig_bind(rig);
		expect_every_cell(screen, state);
	}

	expect_cursor_refresh_and_blank(screen);
	for (state = 0; state < 4; state++) {
		sim_lock();
		model_corrupt(screen->model, rig_random(rig, U32_MAX));
		sim_unlock();
		screen_set(screen, "refresh", 1);
		expect_every_cell(screen, state);
	}
}

static void each_half_of_a_40x4_has_eight_shapes(struct kunit *test)
{
	struct screen *screen = rig_start(test, &forms[1]);
	u64 top[8];
	unsigned int i;

	screen_print(screen, "àáâã\nåçèéê\nìíîï\nòóôõù");
	screen_expect_text(screen, "####|####e|####|####u");
	for (i = 0; i < 8; i++)
		top[i] = screen_shape(screen, i % 4, i / 4);

	/* Every slot on show changes at once, and one shape is in both halves. */
	screen_print(screen, "\fìíîï\nòóôà\nàáâã\nåçèé");
	screen_expect_text(screen, "####|####|####|####");
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, screen_shape(screen, i % 4, 2 + i / 4), top[i]);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 3, 1), top[0]);

	screen_set_depth(screen, 1);
	for (i = 0; i < 16; i++)
		screen_draw_cell(screen, 39 - i, i / 4, blob(i), true);
	SCREEN_EXPECT_PICTURE(screen);
}

static void a_40x4_is_one_terminal_and_one_console(struct kunit *test)
{
	struct screen *screen = rig_start(test, &forms[1]);
	char shifted[4 * 41];

	screen_print(screen, "a1\nb2\nc3\nd4" ESC "LL");
	sprintf(shifted, "1%39c|2%39c|3%39c|4%39c", 'a', 'b', 'c', 'd');
	screen_expect_text(screen, shifted);

	screen_take_console(screen);
	console_print(test, "1\r\n2\r\n3\r\n4\r\n5" ESC "?25h");
	screen_expect_text(screen, "2|3|4|5");
	KUNIT_EXPECT_EQ(test, screen_cursor(screen), 3 * 40 + 1);
}

static void a_split_row_shifts_as_one(struct kunit *test)
{
	struct screen *screen = rig_start(test, &forms[0]);

	screen_print(screen, "0123456789abcdef" ESC "LL" ESC "LL");
	screen_expect_text(screen, "23456789abcdef");
}

static void the_ws0010_has_a_russian_font(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", OLED(4), "parlcd,rom=cyrillic", .bus = RIG_BCM2835 });

	screen_print(screen, "Привет");
	screen_expect_text(screen, "Пpивeт|");
}

static const struct rig_setup unknown_roms[] = {
	{ "HD44780", CHARACTERS(16, 2, "parlcd,rom=ascii", .rom = MODEL_ROM_OTHER) },
	{ "WS0010", OLED(4), "parlcd,rom=ascii", .bus = RIG_BCM2835 },
};

KUNIT_ARRAY_PARAM_DESC(unknown_roms, unknown_roms, name);

static void rom_ascii_draws_all_that_roms_differ_in(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);

	screen_print(screen, "21°C ä\n [\\]z{→█");
	screen_expect_text(screen, "21#C #| [#]z###");
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 2, 0), 0x0c12120c00000000);
	KUNIT_EXPECT_EQ(test, screen_shape(screen, 5, 0), 0x0a000e010f110f00);
}

static const struct refusal {
	const char *properties;
	const struct rig_module *module;
	const char *message;
} refusals[] = {
	{ "parlcd,split-row", A00(16, 2), "parlcd,split-row must be absent unless" },
	{ "parlcd,split-row", A00(15, 1), "parlcd,split-row must be absent unless" },
	{ "display-width-chars=40", A00(20, 4), "enable-gpios must be" },
	{ "display-width-chars=20", A00(40, 4), "enable-gpios must be" },
	{ "display-height-chars=3", A00(40, 4), "display-width-chars must be 1 to 20" },
	{ "parlcd,rom=a02", OLED(8), "parlcd,rom must be a00, cyrillic or ascii" },
	{ "parlcd,encoding=klingon", A00(16, 2), "parlcd,encoding must be" },
	{ "parlcd,encoding=cp932", A00(16, 2), "parlcd,encoding must be" },
	{ "parlcd,encoding", A00(16, 2), "parlcd,encoding must be" },
};

KUNIT_ARRAY_PARAM_DESC(refusals, refusals, properties);

static void a_wrong_node_is_refused_by_name(struct kunit *test)
{
	const struct refusal *c = test->param_value;
	struct rig *rig = rig_plug(test, &(struct rig_setup){
		"", c->module, c->properties, .bus = RIG_GPIO });

	KUNIT_EXPECT_EQ(test, rig_attach(rig), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_count_log(c->message), 1);
	KUNIT_EXPECT_EQ(test, rig_screen(rig, 0)->status->writes, 0);
}

static struct kunit_case family_cases[] = {
	RIG_CASE(each_form_works_from_any_state, forms),
	KUNIT_CASE(each_half_of_a_40x4_has_eight_shapes),
	KUNIT_CASE(a_40x4_is_one_terminal_and_one_console),
	KUNIT_CASE(a_split_row_shifts_as_one),
	KUNIT_CASE(the_ws0010_has_a_russian_font),
	RIG_CASE(rom_ascii_draws_all_that_roms_differ_in, unknown_roms),
	RIG_CASE(a_wrong_node_is_refused_by_name, refusals),
	{ }
};

static struct kunit_suite family_suite = { .name = "text_family", .test_cases = family_cases };
kunit_test_suite(family_suite);
