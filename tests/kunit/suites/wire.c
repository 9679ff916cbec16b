// SPDX-License-Identifier: GPL-2.0-only
/* The backends: every controller's timing, on each bus, however the board behaves. */

#include "../rig/boards.h"
#include "../rig/modules.h"

/* The timers of a Pi 3 and a Pi 4, and one fine enough to show a few nanoseconds. */
#define PI3	.timer_khz = 19200
#define PI4	.timer_khz = 54000
#define FINE	.timer_khz = 250000
#define BUFFERED .latency_ns = 900

#define WIDE(row)	RIG_ROW(row, .width = 32, .height = 40, .wires = 16)
#define CODED_KS0108	RIG_ROW("ks0108-256", .height = 16)

static const struct rig_setup boards[] = {
	{ "wg240128d, registers", &wg240128d, .bus = RIG_BCM2835, PI3 },
	{ "ntm164m21a, registers", &ntm164m21a, .bus = RIG_BCM2835, PI3 },
	{ "tm0255akfw, registers", &tm0255akfw, .bus = RIG_BCM2835, PI3 },
	{ "wh1602a, registers", &wh1602a, .bus = RIG_BCM2835, PI3 },
	{ "wh1602a on 8 wires, registers", &wh1602a_8_wires, .bus = RIG_BCM2835, PI3 },

	{ "lc7981, fine timer", &small_lc7981, .bus = RIG_BCM2835, FINE },
	{ "t6963c, fine timer", &small_t6963c, .bus = RIG_BCM2835, FINE },
	{ "tm0255akfw, fine timer", &tm0255akfw, .bus = RIG_BCM2835, FINE },
	{ "hd44780, fine timer", &wh1602a, .bus = RIG_BCM2835, FINE },

	{ "lc7981, buffered", &small_lc7981, .bus = RIG_BCM2835, PI4, BUFFERED },
	{ "t6963c, buffered", &small_t6963c, .bus = RIG_BCM2835, PI4, BUFFERED },
	{ "tm0255akfw, buffered", &tm0255akfw, .bus = RIG_BCM2835, PI3, .latency_ns = 60 },
	{ "hd44780, buffered", &wh1602a, .bus = RIG_BCM2835, PI4, BUFFERED },
	{ "lc7981, buffered, 1 MHz timer", &small_lc7981, .bus = RIG_BCM2835, BUFFERED },
	{ "st7565, buffered, 1 MHz timer", &small_st7565, .bus = RIG_BCM2835, BUFFERED },

	{ "lc7981, RP1", &small_lc7981, .bus = RIG_RP1, PI4, BUFFERED },
	{ "t6963c, RP1", &small_t6963c, .bus = RIG_RP1_BANK2, PI4, BUFFERED },

	{ "lc7981, gpiolib", &small_lc7981, .bus = RIG_GPIO, PI4, BUFFERED },
	{ "t6963c, gpiolib", &small_t6963c, .bus = RIG_GPIO, PI4, BUFFERED },
	{ "st7565, gpiolib", &small_st7565, .bus = RIG_GPIO, PI4, BUFFERED },
	{ "hd44780, gpiolib", &wh1602a, .bus = RIG_GPIO, PI4, BUFFERED },
	{ "t6963c, gpiolib, 1 MHz timer", &small_t6963c, .bus = RIG_GPIO, BUFFERED },
	{ "lc7981, sleeping", &small_lc7981, .bus = RIG_EXPANDER, PI3 },
	{ "t6963c, sleeping", &small_t6963c, .bus = RIG_EXPANDER, PI3 },
	{ "hd44780, backpack", &wh1602a, .bus = RIG_BACKPACK },

	{ "lc7981, mapped", &small_lc7981, PI3, BUFFERED },
	{ "t6963c, mapped", &small_t6963c, PI3, BUFFERED },
	{ "tm0255akfw, mapped", &tm0255akfw, PI3, BUFFERED },
	{ "hd44780, mapped", &wh1602a_8_wires, PI3, BUFFERED },

	{ "16 wires, registers", WIDE("ili9341"), .bus = RIG_BCM2835, FINE, BUFFERED },
	{ "16 wires, inverters", WIDE("ili9341"), .bus = RIG_RP1, .inverted = 0x5a00a5 },
	{ "16 wires, gpiolib", WIDE("ili9341"), .bus = RIG_GPIO, PI4, BUFFERED },
	{ "16 wires, sleeping", WIDE("ili9341"), .bus = RIG_EXPANDER, .inverted = 0xc3003c },
	{ "16 wires, mapped", WIDE("ili9341"), PI3, BUFFERED },
	{ "16-bit commands, gpiolib", WIDE("ili9325"), .bus = RIG_GPIO, PI4, BUFFERED },
	{ "16-bit commands, mapped", WIDE("ili9325"), PI3, BUFFERED },

	{ "st7565 as a 6800, gpiolib", RIG_ROW("st7565-6800"), .bus = RIG_GPIO, PI4, BUFFERED },
	{ "ks0108, codes, gpiolib", CODED_KS0108, .bus = RIG_GPIO, PI4, BUFFERED },
	{ "ks0108, codes, mapped", CODED_KS0108, PI3, BUFFERED },
	{ "mt-12232, sleeping", RIG_ROW("mt-12232"), .bus = RIG_EXPANDER },
	{ "ks0108, three selects", &ks0108_192x64, .bus = RIG_GPIO, BUFFERED },
	{ "sed1520, two enables, sleeping", &small_sed1520, .bus = RIG_EXPANDER },
	{ "sed1520, unlike enables", &small_sed1520, .bus = RIG_RP1, .inverted = BIT(SIM_STROBE2) },

	{ "lc7981, tied off", &small_lc7981, .bus = RIG_BCM2835, .bare = true },
	{ "t6963c, tied off", &small_t6963c, .bus = RIG_GPIO, .bare = true },
	{ "lc7981, inverters, registers", &small_lc7981, .bus = RIG_BCM2835, .inverted = 0x3f5a },
	{ "t6963c, inverters, registers", &small_t6963c, .bus = RIG_BCM2835, .inverted = 0x0ea5 },
	{ "t6963c, inverters, gpiolib", &small_t6963c, .bus = RIG_GPIO, .inverted = 0x3fc3 },
};

KUNIT_ARRAY_PARAM_DESC(boards, boards, name);

/* The rig fails any test in which a model saw a breach, such as a read on these buses. */
static void pictures_arrive(struct kunit *test)
{
	struct rig *rig = rig_start(test, test->param_value)->rig;
	struct screen *screen;

	for_each_screen(screen, rig) {
		screen_scribble(screen);
		SCREEN_EXPECT_PICTURE(screen);
		screen_set_pixel(screen, 9, 9, 0xffffff);
		screen_set_pixel(screen, 30, 3, 0);
		SCREEN_EXPECT_PICTURE(screen);
	}

	rig_unbind(rig);
	for_each_screen(screen, rig) {
		KUNIT_EXPECT_FALSE(test, screen->status->on);
		KUNIT_EXPECT_FALSE(test, screen->status->powered);
	}
}

static u64 time_a_frame(struct screen *screen)
{
	u64 start = sim.now;

	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);

	return sim.now - start;
}

static void the_node_sets_the_waits(struct kunit *test)
{
	const struct rig_setup setup = {
		"", &small_t6963c,
		"parlcd,data-wait-ns=12000 parlcd,command-wait-ns=12000 parlcd,slow-wait-ns=90000",
		.busy_percent = 150,
	};

	time_a_frame(rig_start(test, &setup));
}

static void the_node_slows_the_strobe(struct kunit *test)
{
	const struct rig_setup setup = { "", &small_st7565, "parlcd,strobe-ns=9000", RIG_BCM2835 };

	/* Five pages of 44 bytes, each with a pulse and a recovery. */
	KUNIT_EXPECT_GT(test, time_a_frame(rig_start(test, &setup)), 4 * 44 * 2 * 9000);
}

static const struct backend_case {
	const char *name;
	enum rig_bus bus;
	const char *properties, *logged;
	unsigned int bank;
} backends[] = {
	{ "a BCM2835", RIG_BCM2835, "", "through BCM2835 registers" },
	{ "its second bank", RIG_BCM2835_BANK1, "", "through BCM2835 registers", 1 },
	{ "the opt-out", RIG_BCM2835, "parlcd,use-gpiolib", "through gpiolib" },
	{ "both banks", RIG_BCM2835, "rs-gpios=&gpio@b000000,43,0", "through gpiolib" },
	{ "two controllers", RIG_BCM2835, "rs-gpios=&soc-gpio,11,0", "through gpiolib" },
	{ "an RP1", RIG_RP1, "", "through RP1 registers" },
	{ "its third bank", RIG_RP1_BANK2, "", "through RP1 registers", 2 },
	{ "two of its banks", RIG_RP1, "rs-gpios=&gpio@b200000,45,0", "through gpiolib" },
	{ "the opt-out on an RP1", RIG_RP1, "parlcd,use-gpiolib", "through gpiolib" },
	{ "another controller", RIG_GPIO, "", "through gpiolib" },
	{ "a reg", RIG_MMIO, "", "through memory-mapped bus" },
};

KUNIT_ARRAY_PARAM_DESC(backends, backends, name);

static void the_backend_suits_the_pins(struct kunit *test)
{
	const struct backend_case *c = test->param_value;
	const struct rig_setup setup = { "", &small_st7565, c->properties, c->bus };
	struct screen *screen = rig_start(test, &setup);
	bool registers = strstr(c->logged, "registers");
	unsigned long bytes;

	KUNIT_EXPECT_EQ(test, rig_count_log(c->logged), 1);
	sim_reset_counts();
	screen_scribble(screen);
	bytes = screen_sync(screen);
	SCREEN_EXPECT_PICTURE(screen);

	/* The strobe's edges, a set and a clear unless one is empty, and RS twice a page. */
	KUNIT_EXPECT_GE(test, sim.counts.register_writes, registers ? 3 * bytes : 0);
	KUNIT_EXPECT_LE(test, sim.counts.register_writes, registers ? 4 * bytes + 2 * 5 : 0);
	KUNIT_EXPECT_EQ(test, sim.counts.bank_writes[c->bank], sim.counts.register_writes);
	KUNIT_EXPECT_EQ(test, sim.counts.idle_sets, 0);
}

static const struct bad_wiring {
	const char *properties;
	const struct rig_module *module;
	const char *logged;
	enum rig_bus bus;
} bad_wirings[] = {
	{ "parlcd,select-codes=[00010301]", CODED_KS0108, "must be different numbers" },
	{ "parlcd,select-codes=[00010304]", CODED_KS0108, "that fit on cs-gpios" },
	{ "parlcd,select-codes=[000103]", CODED_KS0108, "codes must be 4 bytes at this size" },
	{ "parlcd,select-codes=[0001030200]", CODED_KS0108, "codes must be 1 to 4 bytes" },
	{ "-parlcd,select-codes", CODED_KS0108, "codes must be given at this size" },
	{ "-cs-gpios", CODED_KS0108, "cs-gpios must be a line or more" },
	{ "parlcd,select-codes=[0100] cs-gpios=&soc-gpio,0,0", &small_sed1520,
	  "enable-gpios must be one line", RIG_GPIO },
	{ "data-gpios=&soc-gpio,0,0", &small_ili9341, "must be 8 or 16 lines", RIG_GPIO },
	{ "reg-io-width=2", &small_st7565, "reg-io-width must be 1" },
	{ "reg-io-width=4", &small_ili9341, "reg-io-width must be 1 or 2" },
	{ "reg=0,0x0b100000,0,2,0,0x0b100011,0,2", WIDE("ili9341"), "at an even address" },
};

KUNIT_ARRAY_PARAM_DESC(bad_wirings, bad_wirings, properties);

static void wrong_wiring_is_refused(struct kunit *test)
{
	const struct bad_wiring *c = test->param_value;
	const struct rig_setup setup = { "", c->module, c->properties, c->bus };
	struct rig *rig = rig_plug(test, &setup);

	KUNIT_EXPECT_EQ(test, rig_attach(rig), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_count_log(c->logged), 1);
	KUNIT_EXPECT_EQ(test, rig_screen(rig, 0)->status->writes, 0);
}

static void a_restarted_counter_delays_nothing(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_lc7981 });
	struct device *dev = screen->rig->dev;
	u64 start;

	sim_msleep(1000);
	KUNIT_ASSERT_EQ(test, dev->driver->pm->freeze(dev), 0);
	sim_msleep(1);
	sim_restart_timer();
	start = sim.now;
	KUNIT_ASSERT_EQ(test, dev->driver->pm->restore(dev), 0);
	SCREEN_EXPECT_PICTURE(screen);
	/* The chip takes 60 ms to wake. */
	KUNIT_EXPECT_LT(test, sim.now - start, 100 * NSEC_PER_MSEC);
}

#define FED	"vdd-supply=&vdd"

static const struct rig_setup parked[] = {
	{ "lc7981", &small_lc7981, "", RIG_BCM2835 },
	{ "lc7981, polled", &small_lc7981, "parlcd,busy-poll", RIG_RP1 },
	{ "t6963c", &small_t6963c, "", RIG_GPIO },
	{ "lc7981, switched off", &small_lc7981, FED, RIG_GPIO },
	{ "t6963c, switched off", &small_t6963c, FED, RIG_RP1 },
	{ "st7565, switched off", &small_st7565, FED, RIG_BCM2835 },
	{ "16 wires", WIDE("ili9341"), "", RIG_BCM2835 },
	{ "16 wires, switched off", WIDE("ili9341"), FED, RIG_GPIO },
};

KUNIT_ARRAY_PARAM_DESC(parked, parked, name);

/* Nothing floats, and nothing is high that need not be. */
static void expect_parked(struct rig *rig)
{
	u32 lines = rig->socket->off ? 0 : rig->socket->rest;

	sim_drain();
	KUNIT_EXPECT_EQ(rig->test, rig->socket->off, !!strstr(rig->setup.properties, FED));
	KUNIT_EXPECT_EQ(rig->test, rig->socket->levels, lines);
	KUNIT_EXPECT_TRUE(rig->test, rig->socket->host_drives);
}

static void freed_pins_are_left_safe(struct kunit *test)
{
	struct rig *rig = rig_start(test, test->param_value)->rig;

	rig_unbind(rig);
	expect_parked(rig);

	rig_bind(rig);
	SCREEN_EXPECT_PICTURE(rig_screen(rig, 0));
	rig->dev->bus->shutdown(rig->dev);
	expect_parked(rig);
}

static void a_backpack_takes_a_nibble_in_one_transfer(struct kunit *test)
{
	const struct rig_setup setup = { "", &wh1602a, .bus = RIG_BACKPACK };
	struct screen *screen = rig_start(test, &setup);

	KUNIT_EXPECT_TRUE(test, sim_backpack_lit());
	sim_reset_counts();
	screen_print(screen, "Over two wires\n0123456789\033[L-");
	screen_expect_text(screen, "Over two wires|0123456789");
	KUNIT_EXPECT_EQ(test, sim.counts.split_nibbles, 0);
	KUNIT_EXPECT_FALSE(test, sim_backpack_lit());
}

static const struct rig_setup modules[] = {
	{ "wg240128d", &wg240128d },
	{ "ntm164m21a", &ntm164m21a },
	{ "tm0255akfw", &tm0255akfw },
	{ "wh1602a", &wh1602a, .bus = RIG_BCM2835 },
	{ "tm0255akfw, counted", &tm0255akfw, ON_PI4 },
};

KUNIT_ARRAY_PARAM_DESC(modules, modules, name);

/* The rig itself checks that no access came from atomic context. */
static void a_flush_is_a_good_neighbour(struct kunit *test)
{
	struct rig_setup setup = *(const struct rig_setup *)test->param_value;
	struct screen *screen;

	/* The counts are for one flush at a time, so leave the timing to fsync(). */
	setup.properties = "parlcd,fps=1";
	screen = rig_start(test, &setup);
	sim_reset_counts();

	screen_scribble(screen);
	screen_set(screen, "refresh", 1);
	screen_sync(screen);
	KUNIT_EXPECT_LT(test, sim.counts.longest_hog_ns, NSEC_PER_MSEC);

	screen_blank(screen, true);
	screen_sync(screen);
	sim_reset_counts();
	screen_blank(screen, false);
	screen_sync(screen);
	KUNIT_EXPECT_GT(test, sim.counts.accesses, 0);
	KUNIT_EXPECT_EQ(test, sim.counts.allocations, 0);
	KUNIT_EXPECT_LT(test, sim.counts.longest_hog_ns, NSEC_PER_MSEC);
}

static struct kunit_case wire_cases[] = {
	RIG_CASE(pictures_arrive, boards),
	KUNIT_CASE(the_node_sets_the_waits),
	KUNIT_CASE(the_node_slows_the_strobe),
	RIG_CASE(the_backend_suits_the_pins, backends),
	RIG_CASE(wrong_wiring_is_refused, bad_wirings),
	KUNIT_CASE(a_restarted_counter_delays_nothing),
	RIG_CASE(freed_pins_are_left_safe, parked),
	KUNIT_CASE(a_backpack_takes_a_nibble_in_one_transfer),
	RIG_CASE(a_flush_is_a_good_neighbour, modules),
	{ }
};

static struct kunit_suite wire_suite = { .name = "wire", .test_cases = wire_cases };
kunit_test_suite(wire_suite);
