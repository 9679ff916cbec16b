// SPDX-License-Identifier: GPL-2.0-only
/* Trouble on the wire, and the right picture in the end. */

#include "../rig/modules.h"

#define SMALL(row, ...)	RIG_ROW(row, .width = 32, .height = 40, __VA_ARGS__)
#define COMPLAINT	"does not respond"

static const struct rig_setup without_reset[] = {
	{ "lc7981", &small_lc7981, .bare = true },
	{ "lc7981, polled", &small_lc7981, "parlcd,busy-poll parlcd,no-scroll", .bare = true },
	{ "t6963c", &small_t6963c, .bare = true },
	{ "t6963c, polled", &small_t6963c, "parlcd,busy-poll", .bare = true },
	{ "tm0255akfw", &tm0255akfw, "parlcd,depth=8", .bare = true },
	{ "st7565", &small_st7565, .bare = true },
	{ "hd44780 on 4 wires", &wh1602a, .bus = RIG_BCM2835, .bare = true },
	{ "hd44780 on 8 wires", &wh1602a_8_wires, .bare = true },
	{ "ks0108", &small_ks0108, .bare = true },
	{ "ks0108, polled", &small_ks0108, "parlcd,busy-poll", .bare = true },
	{ "sed1520", &small_sed1520, .bus = RIG_BCM2835, .bare = true },
	{ "st7920 on 4 wires", &small_st7920, .bus = RIG_BCM2835, .bare = true },
	{ "st7920 on 8 wires, folded", &st7920_128x64, .bare = true },
	{ "sed1335", &small_sed1335, .bare = true },
	{ "sed1335, polled", &small_sed1335, "parlcd,busy-poll", .bare = true },
	{ "ili9341", &small_ili9341, .bare = true },
	{ "st7789", &small_st7789, .bare = true },
	{ "hx8357d", SMALL("hx8357d"), .bare = true },
	{ "ili9325", SMALL("ili9325"), .bare = true },
	{ "ili9320 on 16 wires", SMALL("ili9320", .wires = 16), .bare = true },
	{ "ssd1963", SMALL("ssd1963"), .bare = true },
	{ "ssd1963 on 16 wires", SMALL("ssd1963", .wires = 16), .bare = true },
	{ "ssd1306", SMALL("ssd1306"), .bare = true },
	{ "sh1106", SMALL("sh1106"), .bare = true },
	{ "ssd1322", SMALL("ssd1322"), .bare = true },
	{ "lm6059", RIG_ROW("lm6059"), .bare = true },
	{ "coded ks0108", RIG_ROW("jhd19264a"), .bare = true },
	{ "mt-12232", RIG_ROW("mt-12232"), .bus = RIG_BCM2835 },
};

KUNIT_ARRAY_PARAM_DESC(without_reset, without_reset, name);

static void starts_from_any_crash(struct kunit *test)
{
	struct rig *rig = rig_plug(test, test->param_value);
	struct screen *screen;
	unsigned int crash;

	for (crash = 0; crash < MODEL_CRASHES; crash++) {
		for_each_screen(screen, rig)
			model_crash(screen->model, crash, rig_random(rig, U32_MAX));

		rig_bind(rig);
		for_each_screen(screen, rig) {
			screen_scroll(screen, 8);
			SCREEN_EXPECT_PICTURE(screen);
			KUNIT_EXPECT_EQ(test, screen->status->resets, 0);
		}
		rig_unbind(rig);
	}
}

static void disturb(struct screen *screen, bool strays)
{
	struct rig *rig = screen->rig;
	unsigned int count;

	sim_lock();
	if (!strays)
		model_corrupt(screen->model, rig_random(rig, U32_MAX));
	for (count = strays ? 1 + rig_random(rig, 9) : 0; count; count--) {
		/* The first chip, the second, or both. */
		model_select(screen->model, 1 + rig_random(rig, 3));
		model_stray_write(screen->model, rig_random(rig, 2), rig_random(rig, 256));
	}
	model_select(screen->model, UINT_MAX);
	/* No refresh could follow a glitch within nanoseconds. */
	sim_advance(sim.now + NSEC_PER_MSEC);
	sim_unlock();
}

static void refresh_mends_anything(struct kunit *test)
{
	struct rig *rig = rig_start(test, test->param_value)->rig;
	struct model_status good;
	struct screen *screen;
	unsigned int round, rounds;

	for_each_screen(screen, rig) {
		screen_scribble(screen);
		screen_sync(screen);
		screen_scroll(screen, 8);
		screen_sync(screen);
		good = *screen->status;
		rounds = screen->glass->chip == MODEL_HM17CM4096 ? 6 : 24;

		for (round = 0; round < rounds; round++) {
			disturb(screen, round % 2);
			screen_set(screen, "refresh", 1);
			SCREEN_EXPECT_PICTURE(screen);
			KUNIT_EXPECT_EQ(test, screen->status->contrast, good.contrast);
			KUNIT_EXPECT_EQ(test, screen->status->bias, good.bias);
			KUNIT_EXPECT_EQ(test, screen->status->gain, good.gain);
		}
	}
}

struct stare {
	struct screen *screen;
	u16 *first, *now;
	size_t size;
	unsigned long bytes, changes;
};

/* Rendering is slow, so past the registers it looks only now and then. */
static void stare(void *data, unsigned int chip)
{
	struct stare *s = data;

	if (s->screen != rig_screen(s->screen->rig, chip) || (++s->bytes > 24 && s->bytes % 997))
		return;

	model_glass(s->screen->model, s->now);
	s->changes += !!memcmp(s->first, s->now, s->size);
}

static void refresh_is_invisible(struct kunit *test)
{
	struct stare *s = kunit_kzalloc(test, sizeof(*s), GFP_KERNEL);
	struct rig *rig = rig_start(test, test->param_value)->rig;
	unsigned int width, height;
	struct model_status before;
	struct screen *screen;

	for_each_screen(screen, rig) {
		screen_scribble(screen);
		screen_sync(screen);
		before = *screen->status;
		model_glass_size(screen->model, &width, &height);
		*s = (struct stare){ screen, rig->dots, rig->buffer, width * height * sizeof(u16) };
		memcpy(s->first, screen_glass(screen), s->size);

		/* Four wires can be resynchronised only through one-line mode, for 0.3 ms. */
		rig->socket->watch_data = s;
		rig->socket->watch = screen->glass->wires == 4 ? NULL : stare;
		screen_set(screen, "refresh", 1);
		screen_sync(screen);
		rig->socket->watch = NULL;

		KUNIT_EXPECT_GT(test, screen->status->ram_writes, before.ram_writes);
		KUNIT_EXPECT_EQ(test, screen->status->darkenings, before.darkenings);
		KUNIT_EXPECT_EQ(test, s->changes, 0);
	}
}

static void refresh_repeats_until_told_not_to(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &small_st7565, "parlcd,refresh-interval-ms=3600000" });
	unsigned int round;

	KUNIT_EXPECT_EQ(test, screen_get(screen, "refresh_interval_ms"), 3600000);
	screen_scribble(screen);
	screen_set(screen, "refresh_interval_ms", 100);
	for (round = 0; round < 3; round++) {
		screen_sync(screen);
		disturb(screen, false);
		KUNIT_EXPECT_TRUE(test, screen_settles(screen));
	}

	screen_set(screen, "refresh_interval_ms", 0);
	screen_sync(screen);
	screen_sync(screen);
	msleep(300);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	/* A corruption may have come in the middle of a refresh. */
	model_forgive(screen->model);
}

static const struct rig_setup polled[] = {
	{ "lc7981", &small_lc7981, "parlcd,busy-poll" },
	{ "t6963c", &small_t6963c, "parlcd,busy-poll" },
	{ "hd44780", &wh1602a, "parlcd,busy-poll", RIG_BCM2835 },
	{ "ks0108", &small_ks0108, "parlcd,busy-poll" },
	{ "sed1520", &small_sed1520, "parlcd,busy-poll", RIG_BCM2835 },
	{ "st7920", &small_st7920, "parlcd,busy-poll", RIG_BCM2835 },
	{ "sed1335", &small_sed1335, "parlcd,busy-poll" },
};

KUNIT_ARRAY_PARAM_DESC(polled, polled, name);

/* Each attempt fails within a bounded time, and the log hears of it once. */
static void expect_failures(struct screen *screen)
{
	struct kunit *test = screen->test;
	unsigned int attempt;
	long errors;
	u64 start;

	for (attempt = 0; attempt < 3; attempt++) {
		errors = screen_counter(screen, "errors");
		start = sim.now;
		screen_scribble(screen);
		KUNIT_EXPECT_LT(test, file_sync(screen->fd), 0);
		errors = screen_counter(screen, "errors") - errors;
		KUNIT_EXPECT_GT(test, errors, 0);
		KUNIT_EXPECT_LT(test, sim.now - start, (errors + 1) * 50 * NSEC_PER_MSEC);
	}

	KUNIT_EXPECT_EQ(test, rig_count_log(COMPLAINT), 1);
}

static void expect_recovery(struct screen *screen)
{
	KUNIT_EXPECT_TRUE(screen->test, screen_settles(screen));
	screen_sync(screen);
	KUNIT_EXPECT_EQ(screen->test, rig_count_log(COMPLAINT), 1);
	model_forgive(screen->model);
}

static void a_stuck_busy_flag_is_survived(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);

	model_stick_busy(screen->model, true);
	expect_failures(screen);
	KUNIT_EXPECT_EQ(test, file_sync(screen->fd), -ETIMEDOUT);
	if (screen_is_text(screen))
		KUNIT_EXPECT_EQ(test, file_sync(screen->lcd_fd), -ETIMEDOUT);
	model_stick_busy(screen->model, false);
	expect_recovery(screen);
}

static void an_absent_panel_is_waited_for(struct kunit *test)
{
	struct rig *rig = rig_plug(test, test->param_value);
	struct screen *screen = rig_screen(rig, 0);

	/* The lines float low, which most of these chips would mean as "ready". */
	rig->socket->unplugged = true;
	KUNIT_ASSERT_EQ(test, rig_attach(rig), 0);
	screen_open(screen);
	expect_failures(screen);

	rig->socket->unplugged = false;
	expect_recovery(screen);
}

static const struct rig_setup latecomers[] = {
	{ "lc7981", &small_lc7981, "parlcd,busy-poll" },
	{ "hd44780", &wh1602a_8_wires, "parlcd,busy-poll" },
	{ "ks0108", &small_ks0108, "parlcd,busy-poll" },
	{ "sed1520", MODULE_OF("epson,sed1520", "width=24 height=32", MODEL_SED1520, 24, 32),
	  "parlcd,busy-poll" },
	{ "st7920", MODULE_OF("sitronix,st7920", "width=32 height=16", MODEL_ST7920, 32, 16),
	  "parlcd,busy-poll" },
	{ "sed1335", &small_sed1335, "parlcd,busy-poll" },
};

KUNIT_ARRAY_PARAM_DESC(latecomers, latecomers, name);

/* Having missed the first few commands, it must not pass for set up. */
static void a_panel_can_arrive_at_any_moment(struct kunit *test)
{
	struct screen *screen = rig_start(test, test->param_value);
	struct sim_socket *socket = screen->rig->socket;
	unsigned int missed;

	screen_scribble(screen);
	for (missed = 1; missed < 18; missed++) {
		screen_blank(screen, true);
		screen_sync(screen);
		model_corrupt(screen->model, missed);
		socket->plug_after = missed;
		socket->unplugged = true;

		screen_blank(screen, false);
		KUNIT_ASSERT_TRUE(test, EVENTUALLY(!file_sync(screen->fd)));
		SCREEN_EXPECT_PICTURE(screen);
		model_forgive(screen->model);
	}
}

static void a_failing_expander_is_survived(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a, .bus = RIG_BACKPACK });

	sim.fail_after = 33;
	sim.fail_transfers = UINT_MAX;
	expect_failures(screen);
	sim.fail_transfers = 0;
	expect_recovery(screen);
}

/* A lost strobe would leave every later nibble in the wrong half of its byte. */
static void one_lost_transfer_is_noticed(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", &wh1602a, .bus = RIG_BACKPACK });
	unsigned int lost;
	char text[16];

	for (lost = 0; lost < 14; lost++) {
		sim.fail_after = lost;
		sim.fail_transfers = 1;
		snprintf(text, sizeof(text), "\f%c%c lost", 'a' + lost, 'Z' - lost);
		screen_print(screen, text);
		file_sync(screen->lcd_fd);
		KUNIT_EXPECT_EQ(test, sim.fail_transfers, 0);
		strcat(text, "|");
		screen_expect_text(screen, text + 1);
	}

	KUNIT_EXPECT_EQ(test, rig_count_log(COMPLAINT), 1);
	model_forgive(screen->model);
}

/* What I2C adapters and GPIO expanders fail with. */
static const int bus_errors[] = {
	-EAGAIN, -EIO, -ENXIO, -EREMOTEIO, -ETIMEDOUT, -EBUSY, -ENODEV, -ENOMEM, -EINTR, -ESHUTDOWN,
};

static void name_error(const int *error, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%d", *error);
}

KUNIT_ARRAY_PARAM(bus_errors, bus_errors, name_error);

static void fail_from_now(struct screen *screen, int error)
{
	sim.fail_errno = error;
	sim.fail_after = rig_random(screen->rig, 4);
	sim.fail_transfers = UINT_MAX;
}

static void expect_error(struct screen *screen, int error)
{
	KUNIT_EXPECT_EQ(screen->test, file_sync(screen->fd), error);
	sim.fail_transfers = 0;
	KUNIT_EXPECT_EQ(screen->test, file_sync(screen->fd), 0);
}

/* No error is taken for anything but a fault, at whichever stage it comes. */
static void any_error_at_any_stage_is_survived(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){
		"", RIG_ROW("ks0108", .width = 8, .height = 8), .bus = RIG_EXPANDER });
	int error = *(const int *)test->param_value;
	struct rig *rig = screen->rig;
	struct device *dev = rig->dev;
	unsigned int stage;

	for (stage = 0; stage < 6; stage++) {
		fail_from_now(screen, error);
		switch (stage) {
		case 0:
			screen_scribble(screen);
			break;
		case 1:
			screen_set(screen, "refresh", 1);
			break;
		case 2:
		case 3:
			screen_blank(screen, stage == 2);
			break;
		case 4:
			KUNIT_EXPECT_EQ(test, dev->driver->pm->suspend(dev), 0);
			KUNIT_EXPECT_EQ(test, dev->driver->pm->resume(dev), 0);
			break;
		case 5:
			rig_unbind(rig);
			sim.fail_claim = 1 + rig_random(rig, 12);
			KUNIT_EXPECT_EQ(test, rig_attach(rig), error);
			KUNIT_ASSERT_EQ(test, rig_attach(rig), 0);
			screen_open(screen);
			break;
		}
		expect_error(screen, error);
	}

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);
	model_forgive(screen->model);
}

static struct kunit_case faults_cases[] = {
	RIG_CASE(starts_from_any_crash, without_reset),
	RIG_CASE(refresh_mends_anything, without_reset),
	RIG_CASE(refresh_is_invisible, without_reset),
	KUNIT_CASE(refresh_repeats_until_told_not_to),
	RIG_CASE(a_stuck_busy_flag_is_survived, polled),
	RIG_CASE(an_absent_panel_is_waited_for, polled),
	RIG_CASE(a_panel_can_arrive_at_any_moment, latecomers),
	KUNIT_CASE(a_failing_expander_is_survived),
	KUNIT_CASE(one_lost_transfer_is_noticed),
	RIG_CASE(any_error_at_any_stage_is_survived, bus_errors),
	{ }
};

static struct kunit_suite faults_suite = { .name = "faults", .test_cases = faults_cases };
kunit_test_suite(faults_suite);
