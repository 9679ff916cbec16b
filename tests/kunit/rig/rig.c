// SPDX-License-Identifier: GPL-2.0-only
/* Plugging a module in, binding the driver, and checking up on both afterwards. */

#include <linux/file.h>
#include <linux/kmsg_dump.h>
#include <linux/mman.h>
#include <linux/platform_device.h>
#include <linux/umh.h>

#include "rig.h"

/* A shorter phase of a strobe may not get through, whatever the chip can take. */
#define JUMPER_WIRE_NS	30

static struct kmsg_dump_iter log_mark;

/* Returns the shell's wait status. */
int rig_run(const char *command)
{
	return call_usermodehelper("/bin/sh", (char *[]){ "sh", "-c", (char *)command, NULL },
				   (char *[]){ "PATH=/bin", NULL }, UMH_WAIT_PROC);
}

static void rig_mark_log(void)
{
	kmsg_dump_rewind(&log_mark);
	log_mark.cur_seq = log_mark.next_seq;
}

/* How many lines since the mark hold @text. */
unsigned int rig_count_log(const char *text)
{
	struct kmsg_dump_iter iter = log_mark;
	unsigned int count = 0;
	char line[256];
	size_t len;

	while (kmsg_dump_get_line(&iter, true, line, sizeof(line) - 1, &len)) {
		line[len] = '\0';
		count += !!strstr(line, text);
	}

	return count;
}

u32 rig_random(struct rig *rig, u32 below)
{
	return prandom_u32_state(&rig->random) % below;
}

struct screen *rig_screen(struct rig *rig, unsigned int index)
{
	return index < rig->setup.module->displays ? &rig->screens[index] : NULL;
}

void rig_expect_at_rest(struct rig *rig)
{
	u16 controls = GENMASK(SIM_LINES - 1, SIM_STROBE);

	sim_drain();
	if (rig->setup.bus != RIG_BACKPACK && !rig->socket->off)
		KUNIT_EXPECT_EQ(rig->test, rig->socket->levels & controls,
				rig->socket->rest & controls);
	if (!rig->setup.socket)
		KUNIT_EXPECT_EQ(rig->test, sim.claimed, 0);
}

static int is_device_file(struct device *dev, void *data)
{
	return !!dev->devt;
}

/* Whether the driver has registered a framebuffer or a /dev/lcdN. */
bool rig_has_children(struct rig *rig)
{
	return device_for_each_child(rig->dev, NULL, is_device_file);
}

static void rig_unplug(void *data)
{
	struct rig *rig = data;
	struct kunit *test = rig->test;
	struct screen *screen;

	for_each_screen(screen, rig)
		screen_close(screen);
	if (rig->dev)
		rig_unbind(rig);
	rig_expect_at_rest(rig);
	rig_remove_node(rig);

	for_each_screen(screen, rig)
		KUNIT_EXPECT_EQ_MSG(test, screen->status->breaches, 0, "%s (%s, %u wires)",
				    screen->status->first_breach, rig->setup.name,
				    screen->glass->wires ?: 8);
	KUNIT_EXPECT_EQ(test, rig->socket->past_breaches, 0);
	KUNIT_EXPECT_EQ(test, rig->socket->both_selected, 0);
	KUNIT_EXPECT_EQ(test, sim.counts.atomic, 0);
	KUNIT_EXPECT_EQ(test, sim.supply_faults, 0);

	sim_lock();
	sim_empty_socket(rig->setup.socket);
	sim_unlock();
}

static void rig_free(void *memory)
{
	kvfree(memory);
}

static void *rig_alloc(struct kunit *test, size_t size)
{
	void *memory = kvzalloc(size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, rig_free, memory), 0);

	return memory;
}

static void rig_load_driver(struct kunit *test)
{
	if (driver_find("parlcd", &platform_bus_type))
		return;

	/* The tests choose when to bind. */
	wait_for_device_probe();
	KUNIT_ASSERT_EQ(test, file_put("0", "/sys/bus/platform/drivers_autoprobe"), 0);
	KUNIT_ASSERT_EQ(test, rig_run("insmod /parlcd.ko"), 0);
}

static void rig_fill_socket(struct rig *rig)
{
	const struct rig_setup *setup = &rig->setup;
	struct sim_socket *socket = rig->socket;
	unsigned int i;

	for (i = 0; i < setup->module->displays; i++) {
		socket->chips[i] = rig_alloc(rig->test, model_bytes(&setup->module->glass[i]));
		socket->configs[i] = setup->module->glass[i];
		socket->configs[i].seed = rig_random(rig, U32_MAX);
		socket->configs[i].busy_percent = setup->busy_percent;
		socket->configs[i].allow_reads = strstr(setup->properties ?: "", "busy-poll");
		if (!strstr(setup->properties ?: "", "strobe-ns"))
			socket->configs[i].least_phase_ns = JUMPER_WIRE_NS;
		model_init(socket->chips[i], &socket->configs[i], 0);
		rig->screens[i] = (struct screen) {
			.test = rig->test,
			.rig = rig,
			.model = socket->chips[i],
			.glass = &socket->configs[i],
			.status = model_status(socket->chips[i]),
			.fd = -1,
			.lcd_fd = -1,
		};
	}

	sim_lock();
	sim_land_all();
	sim.latency_ns = setup->latency_ns;
	sim.costs = setup->costs;
	sim.interrupt_odds = setup->interrupt_odds;
	sim.speed_up_after = 0;
	sim.expander_deaf = false;
	sim.fail_claim = 0;
	sim.fail_after = 0;
	sim.fail_transfers = 0;
	sim.fail_errno = 0;
	sim.supply_faults = 0;
	socket->count = setup->module->displays;
	socket->inverted = setup->inverted;
	sim_power_up(socket);
	sim_unlock();
}

/* Two frames at 32 bits a pixel, and enough besides for a palette or a font. */
static size_t room_for(const struct model_config *glass)
{
	size_t pixels = glass->width * glass->height * (glass->chip == MODEL_HD44780 ? 8 * 8 : 1);

	return PAGE_ALIGN(2 * pixels * sizeof(u32)) + SZ_64K;
}

/* Power a module and give it a node, but do not bind the driver. */
struct rig *rig_plug(struct kunit *test, const struct rig_setup *setup)
{
	struct rig *rig = rig_alloc(test, sizeof(*rig));

	rig_load_driver(test);
	rig->test = test;
	/* Copies, as the test's stack is gone by the time the rig is taken down. */
	rig->setup = *setup;
	rig_choose_module(rig, setup->module);
	rig->setup.module = &rig->module;
	rig->socket = &sim.sockets[setup->socket];
	rig->buffer_size = room_for(&rig->module.glass[0]);
	rig->buffer = rig_alloc(test, rig->buffer_size);
	rig->dots = rig_alloc(test, rig->buffer_size);
	rig->scratch = (void __user *)kunit_vm_mmap(test, NULL, 0, rig->buffer_size,
						    PROT_READ | PROT_WRITE,
						    MAP_ANONYMOUS | MAP_PRIVATE, 0);
	prandom_seed_state(&rig->random, (u64)rig_seed << 32 | test->param_index);

	sim_set_timer(setup->timer_khz ?: 1000);
	sim_reset_counts();
	rig_fill_socket(rig);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, rig_unplug, rig), 0);
	rig_add_node(rig);

	if (setup->bus != RIG_BACKPACK) {
		sim_lock();
		sim_socket_set(rig->socket, rig->socket->rest, false);
		sim_unlock();
	}
	rig_mark_log();

	return rig;
}

/* Returns the result of the driver's probe. */
int rig_attach(struct rig *rig)
{
	return device_driver_attach(driver_find("parlcd", &platform_bus_type), rig->dev);
}

/* Bind, open the displays and wait until they have started. */
void rig_bind(struct rig *rig)
{
	struct screen *screen;

	KUNIT_ASSERT_EQ(rig->test, rig_attach(rig), 0);
	for_each_screen(screen, rig) {
		screen_open(screen);
		screen_sync(screen);
	}
}

void rig_unbind(struct rig *rig)
{
	device_release_driver(rig->dev);
	sim_drain();
}

/* Plug and bind. Returns the first display. */
struct screen *rig_start(struct kunit *test, const struct rig_setup *setup)
{
	struct rig *rig = rig_plug(test, setup);

	rig_bind(rig);
	return &rig->screens[0];
}

/* Take a rig down and check up on it now, so that the test can use its socket again. */
void rig_end(struct rig *rig)
{
	kunit_release_action(rig->test, rig_unplug, rig);
}
