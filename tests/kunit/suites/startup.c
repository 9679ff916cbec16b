// SPDX-License-Identifier: GPL-2.0-only
/* Start-up lists: a chip's own, the node's, and a firmware file's. */

#include "../rig/modules.h"

#define GAMMA_CURVE	0x26
#define POWER		0xc0
#define VCOM		0xc5
#define GAMMA_TABLE	0xe0

#define FIRMWARE	"firmware-name=panel.bin"
/* As printf(1) takes them. */
#define HEADER		"MIPI DBI\\0\\0\\0\\0\\0\\0\\0\\1"
#define WAIT_250_MS	"\\x00\\x01\\xfa"
/* As for an SPI panel: reset, wake, 18 bits, landscape with BGR, power, gamma, and on. */
#define MAKERS_LIST	"\\x01\\x00" WAIT_250_MS "\\x11\\x00" WAIT_250_MS "\\x3a\\x01\\x66" \
			"\\x36\\x01\\xe8\\xc0\\x01\\x26\\xe0\\x03\\x0f\\x31\\x2b" \
			"\\x29\\x00" WAIT_250_MS

static void remove_file(void *unused)
{
	rig_run("rm -f /lib/firmware/panel.bin");
}

static void write_file(struct kunit *test, const char *bytes)
{
	char *command = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, command);
	sprintf(command, "mkdir -p /lib/firmware && printf '%s' >/new && mv /new %s", bytes,
		"/lib/firmware/panel.bin");
	KUNIT_ASSERT_EQ(test, rig_run(command), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, remove_file, NULL), 0);
}

/* The first operand that a command was last given, or -1 if it has not been sent. */
static int held(struct screen *screen, u8 command)
{
	const struct model_register *reg = model_register(screen->model, command);

	return reg->written_at ? reg->operands[0] : -1;
}

static struct screen *start_tft(struct kunit *test, const char *properties)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_ili9341, properties });

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);

	return screen;
}

static void a_chip_gets_its_power_settings(struct kunit *test)
{
	struct screen *screen = start_tft(test, "");

	KUNIT_EXPECT_EQ(test, held(screen, POWER), 0x21);
	KUNIT_EXPECT_EQ(test, held(screen, VCOM), 0x3f);
}

static void the_nodes_list_replaces_them(struct kunit *test)
{
	struct screen *screen = start_tft(test, "parlcd,init-sequence=[c00126e0020f31]");

	KUNIT_EXPECT_EQ(test, held(screen, POWER), 0x26);
	KUNIT_EXPECT_EQ(test, held(screen, VCOM), -1);
	KUNIT_EXPECT_LT(test, model_register(screen->model, GAMMA_CURVE)->written_at,
			model_register(screen->model, GAMMA_TABLE)->written_at);
}

/* A chip that must be unlocked, or told how to scan, still is. */
static void a_list_leaves_every_chip_its_picture(struct kunit *test)
{
	const struct catalogue_row *row = test->param_value;
	const struct rig_module module = rig_small(row);
	struct screen *screen;

	screen = rig_start(test, &(struct rig_setup){
		"", &module, "parlcd,init-sequence=[000105] parlcd,bgr" });
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
}

static const void *next_dcs_row(const void *previous, char *description)
{
	const struct catalogue_row *row = previous;

	do {
		row = rig_next_row(row, description);
	} while (row && row->panels[0].chip != MODEL_DCS);

	return row;
}

static void a_makers_whole_list_is_taken(struct kunit *test)
{
	unsigned long darkenings;
	struct screen *screen;
	u64 start;

	write_file(test, HEADER MAKERS_LIST);
	start = sim.now;
	screen = start_tft(test, FIRMWARE " parlcd,init-sequence=[c00127]");
	KUNIT_EXPECT_GT(test, sim.now - start, 750 * NSEC_PER_MSEC);
	KUNIT_EXPECT_EQ(test, held(screen, GAMMA_TABLE), 0x0f);
	KUNIT_EXPECT_EQ(test, held(screen, POWER), 0x27);
	KUNIT_EXPECT_EQ(test, held(screen, VCOM), -1);

	/* A refresh sends it too, but with neither its reset nor its waits. */
	darkenings = screen->status->darkenings;
	start = sim.now;
	screen_set(screen, "refresh", 1);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_LT(test, sim.now - start, 100 * NSEC_PER_MSEC);
	KUNIT_EXPECT_EQ(test, screen->status->darkenings, darkenings);
	KUNIT_EXPECT_GT(test, model_register(screen->model, GAMMA_TABLE)->written_at,
			model_register(screen->model, GAMMA_CURVE)->written_at);
}

static void a_list_says_how_its_panel_is_built(struct kunit *test)
{
	struct rig *rig = rig_plug(test, &(struct rig_setup){
		"", &small_ili9341, "parlcd,init-sequence=[2100360100]" });
	struct model_config *panel = &rig->socket->configs[0];
	struct screen *screen = rig_screen(rig, 0);

	panel->inverted = true;
	panel->bgr = false;
	model_init(screen->model, panel, sim.now);
	rig_bind(rig);
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
}

static const struct bad_file {
	const char *name, *bytes, *message;
} bad_files[] = {
	{ "text", "command 0xc0 0x26\\ncommand 0x29\\n", "is not a list made by mipi-dbi-cmd" },
	{ "short", "MIPI", "is not a list made by mipi-dbi-cmd" },
	{ "no commands", HEADER, "is not a list made by mipi-dbi-cmd" },
	{ "version 2", "MIPI DBI\\0\\0\\0\\0\\0\\0\\0\\2\\x29\\x00", "is not a list made by" },
	{ "cut off", HEADER "\\xc0\\x01\\x26\\xe0\\x0f\\x01", "wrong number of values" },
	{ "a byte over", HEADER "\\xc0\\x01\\x26\\xe0", "wrong number of values" },
};

KUNIT_ARRAY_PARAM_DESC(bad_files, bad_files, name);

static void a_bad_file_costs_one_line(struct kunit *test)
{
	const struct bad_file *c = test->param_value;

	write_file(test, c->bytes);
	KUNIT_EXPECT_EQ(test, held(start_tft(test, FIRMWARE), POWER), 0x21);
	KUNIT_EXPECT_EQ(test, rig_count_log("firmware panel.bin"), 1);
	KUNIT_EXPECT_EQ(test, rig_count_log(c->message), 1);
}

/* As when the driver is loaded from an initramfs. */
static void a_late_file_is_taken_up(struct kunit *test)
{
	struct screen *screen = start_tft(test, FIRMWARE);

	msleep(1100);
	KUNIT_EXPECT_EQ(test, held(screen, POWER), 0x21);
	KUNIT_EXPECT_EQ(test, rig_count_log("panel.bin is not in /lib/firmware"), 1);

	write_file(test, HEADER MAKERS_LIST);
	KUNIT_ASSERT_TRUE(test, EVENTUALLY(held(screen, POWER) == 0x26));
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, held(screen, VCOM), -1);
}

static void an_unbind_ends_the_search(struct kunit *test)
{
	struct rig *rig = start_tft(test, FIRMWARE)->rig;

	rig_unbind(rig);
	write_file(test, HEADER MAKERS_LIST);
	msleep(1200);
	KUNIT_EXPECT_EQ(test, rig_count_log("found firmware"), 0);
}

/* A list for a chip with 16-bit registers takes its supply down before it brings it up. */
static void a_refresh_never_steps_the_supply(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", RIG_ROW("ili9325", .width = 32, .height = 40),
		"parlcd,init-sequence=[1002000007020001000132100216900001320702013300010a]" });
	unsigned long darkenings = screen->status->darkenings;

	screen_scribble(screen);
	screen_set(screen, "refresh", 1);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen->status->darkenings, darkenings);
}

static struct kunit_case startup_cases[] = {
	KUNIT_CASE(a_chip_gets_its_power_settings),
	KUNIT_CASE(the_nodes_list_replaces_them),
	KUNIT_CASE_PARAM(a_list_leaves_every_chip_its_picture, next_dcs_row),
	KUNIT_CASE(a_makers_whole_list_is_taken),
	KUNIT_CASE(a_list_says_how_its_panel_is_built),
	RIG_CASE(a_bad_file_costs_one_line, bad_files),
	KUNIT_CASE(a_late_file_is_taken_up),
	KUNIT_CASE(an_unbind_ends_the_search),
	KUNIT_CASE(a_refresh_never_steps_the_supply),
	{ }
};

static struct kunit_suite startup_suite = { .name = "startup", .test_cases = startup_cases };
kunit_test_suite(startup_suite);
