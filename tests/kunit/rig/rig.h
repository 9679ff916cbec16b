/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A module in a socket, with the driver bound to it.
 *
 * The suites use the driver as user space and the kernel's core do, and judge it
 * by the models. Every call here fails the test if it does not succeed,
 * unless it returns an error code. A rig is taken down when its test ends, and any
 * breach, leftover claim or line not at rest then fails the test as well.
 */
#ifndef RIG_H
#define RIG_H

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/of.h>
#include <linux/prandom.h>

#include "../../catalogue/catalogue.h"
#include "../sim/sim.h"

extern unsigned int rig_seed, rig_operations;
extern bool rig_bench;

/*
 * Either a whole module, or the name of a @row of the catalogue. With a row, a size,
 * offsets or wires in @glass[0] replace the row's, in the model and in the node alike.
 */
struct rig_module {
	const char *compatible;
	const char *properties;
	unsigned int displays;
	struct model_config glass[SIM_CHIPS];
	const char *row;
};

/* As in RIG_ROW("wg240128d") or RIG_ROW("ili9341", .width = 32, .wires = 16). */
#define RIG_ROW(name, ...) \
	(&(const struct rig_module){ .row = name, .glass = { { __VA_ARGS__ } } })

/* The four named modules, and small ones of the same controllers for speed. */
extern const struct rig_module wg240128d, ntm164m21a, tm0255akfw, wh1602a, wh1602a_8_wires;
extern const struct rig_module small_lc7981, small_t6963c, small_st7565;

enum rig_bus {
	RIG_MMIO,
	RIG_BCM2835,
	RIG_BCM2835_BANK1,
	RIG_RP1,
	RIG_RP1_BANK2,
	RIG_GPIO,
	RIG_EXPANDER,
	RIG_BACKPACK,		/* through the shipped overlay */
};

struct rig_setup {
	const char *name;
	const struct rig_module *module;
	/*
	 * Words that add to the node or replace in it: "flag", "name=1", "name=1,2",
	 * "name=[c00126]", "name=text" or "name=&node". "-name" removes. A name that
	 * starts with "sub/" is the second display's, and with "panel-timing/" that node's.
	 */
	const char *properties;
	enum rig_bus bus;
	unsigned int socket;
	unsigned int timer_khz;		/* 1000 by default */
	unsigned int latency_ns;
	unsigned int busy_percent;
	u32 inverted;			/* lines with an inverter, flagged so in the node */
	bool bare;			/* a lone select, /RESET and R/W or /RD are tied off */
	struct sim_costs costs;
	unsigned int interrupt_odds;
};

/* One display of a rig. */
struct screen {
	struct kunit *test;
	struct rig *rig;
	struct model *model;
	const struct model_config *glass;
	const struct model_status *status;
	int number;
	int fd, lcd_fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	u8 __user *mapping;
	unsigned long synced_writes;

	/* What the driver has been told, for working out the picture. */
	u32 rotation;
	bool mirror_x, mirror_y, invert, dither, bgr;
};

struct rig {
	struct kunit *test;
	struct rig_setup setup;
	struct rig_module module;
	char words[512];		/* the properties of a module from the catalogue */
	struct sim_socket *socket;
	struct of_changeset changeset;
	struct device_node *nodes[SIM_CHIPS], *timing;
	struct device *dev;
	struct screen screens[SIM_CHIPS];
	struct rnd_state random;
	void __user *scratch;
	void *buffer, *dots;
	size_t buffer_size;		/* of each of those three */
};

#define for_each_screen(screen, rig) \
	for (unsigned int __index = 0; ((screen) = rig_screen(rig, __index)); __index++)

#define RIG_CASE(function, setups)	KUNIT_CASE_PARAM(function, setups##_gen_params)
/* The test's parameter is each struct catalogue_row in turn. */
#define RIG_EACH_ROW(function)		KUNIT_CASE_PARAM(function, rig_next_row)

/* Whether a condition comes true by itself, given far longer than it needs. */
#define EVENTUALLY(condition) ({ \
	unsigned long __end = jiffies + 30 * HZ; \
	bool __met; \
	while (!(__met = (condition)) && time_before(jiffies, __end)) \
		msleep(20); \
	__met; \
})

/* rig.c */
struct rig *rig_plug(struct kunit *test, const struct rig_setup *setup);
int rig_attach(struct rig *rig);
void rig_bind(struct rig *rig);
void rig_unbind(struct rig *rig);
struct screen *rig_start(struct kunit *test, const struct rig_setup *setup);
void rig_end(struct rig *rig);
struct screen *rig_screen(struct rig *rig, unsigned int index);
void rig_expect_at_rest(struct rig *rig);
bool rig_has_children(struct rig *rig);
u32 rig_random(struct rig *rig, u32 below);
int rig_run(const char *command);
unsigned int rig_count_log(const char *text);

/* modules.c */
const void *rig_next_row(const void *previous, char *description);
struct rig_module rig_small(const struct catalogue_row *row);
void rig_choose_module(struct rig *rig, const struct rig_module *module);

/* node.c */
void rig_add_node(struct rig *rig);
void rig_remove_node(struct rig *rig);
struct device *rig_find_device(struct kunit *test, const char *path);

/* file.c */
__printf(2, 3) int file_open(struct kunit *test, const char *format, ...);
void file_close(int *fd);
ssize_t file_write(struct rig *rig, int fd, const void *data, size_t len, loff_t offset);
ssize_t file_read(struct rig *rig, int fd, void *data, size_t len, loff_t offset);
long file_ioctl(struct rig *rig, int fd, unsigned int command, void *arg, size_t size);
int file_sync(int fd);
unsigned long file_map(int fd, size_t len, unsigned long offset);
__printf(2, 3) int file_put(const char *text, const char *format, ...);
__printf(2, 3) long file_number(struct rig *rig, const char *format, ...);

/* screen.c */
void screen_open(struct screen *screen);
void screen_close(struct screen *screen);
size_t screen_size(const struct screen *screen);
bool screen_is_text(const struct screen *screen);
void screen_write(struct screen *screen, const void *data, size_t len, loff_t offset);
void screen_poke(struct screen *screen, const void *data, size_t len, size_t offset);
void screen_set_pixel(struct screen *screen, unsigned int x, unsigned int y, u32 value);
void screen_fill(struct screen *screen, u32 value);
void screen_scribble(struct screen *screen);
void screen_scroll(struct screen *screen, int rows);
unsigned long screen_sync(struct screen *screen);
void screen_hold_flush(struct screen *screen);
void screen_set_depth(struct screen *screen, unsigned int depth);
void screen_blank(struct screen *screen, bool blank);
int screen_try(struct screen *screen, const char *attribute, const char *value);
void screen_set(struct screen *screen, const char *attribute, unsigned int value);
long screen_get(struct screen *screen, const char *attribute);
long screen_counter(struct screen *screen, const char *name);
void screen_take_console(struct screen *screen);
void console_print(struct kunit *test, const char *text);

/* cells.c */
void screen_print(struct screen *screen, const char *text);
u64 font_glyph(unsigned int index);
void screen_draw_cell(struct screen *screen, unsigned int x, unsigned int y, u64 dots, bool mapped);
struct model_cell screen_cell(struct screen *screen, unsigned int x, unsigned int y);
u64 cell_shape(const struct model_cell *cell);
void screen_expect_text(struct screen *screen, const char *text);
int screen_wrong_cell(struct screen *screen, const u16 *dots);

/* expect.c */
const u16 *screen_glass(struct screen *screen);
bool screen_matches(struct screen *screen);
bool screen_settles(struct screen *screen);
#define SCREEN_EXPECT_PICTURE(screen_) ({ \
	struct screen *__screen = (screen_); \
	screen_sync(__screen); \
	KUNIT_ASSERT_TRUE(__screen->test, screen_matches(__screen)); \
})

#endif
