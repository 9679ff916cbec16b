// SPDX-License-Identifier: GPL-2.0-only
/* A rig's device-tree node, written as words and added to the live tree. */

#include <dt-bindings/gpio/gpio.h>
#include <linux/ctype.h>
#include <linux/i2c.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/seq_buf.h>

#include "rig.h"

#define MAX_WORDS	32
#define MAX_CELLS	24

static bool is_6800(const struct rig *rig)
{
	enum model_chip chip = rig->setup.module->glass[0].chip;

	return chip == MODEL_LC7981 || chip == MODEL_HD44780;
}

static void say_gpios(struct rig *rig, struct seq_buf *text, const char *name, unsigned int line,
		      unsigned int count, bool active_low)
{
	static const char * const controllers[] = {
		[RIG_MMIO] = "soc-gpio",
		[RIG_BCM2835] = "gpio@b000000",
		[RIG_BCM2835_BANK1] = "gpio@b000000",
		[RIG_GPIO] = "soc-gpio",
		[RIG_EXPANDER] = "expander",
	};
	const struct rig_setup *setup = &rig->setup;
	unsigned int bank = setup->bus == RIG_BCM2835_BANK1 ? 32 : 0;

	seq_buf_printf(text, " %s-gpios=", name);
	for (; count; count--, line++) {
		seq_buf_printf(text, "&%s,%u,%u%s", controllers[setup->bus],
			       bank + sim_pin(setup->socket, line),
			       active_low ^ (setup->inverted >> line & 1) ? GPIO_ACTIVE_LOW : 0,
			       count > 1 ? "," : "");
		rig->socket->rest |= active_low << line;
	}
}

static void say_wiring(struct rig *rig, struct seq_buf *text)
{
	const struct rig_setup *setup = &rig->setup;
	const struct model_config *glass = &setup->module->glass[0];
	unsigned int address = SIM_MMIO_BASE + setup->socket * SIM_MMIO_SOCKET;
	unsigned int wires = glass->wires ?: 8;
	bool selects = !setup->bare && glass->chip != MODEL_HD44780;

	rig->socket->rest = BIT(SIM_RESET) | (is_6800(rig) ? 0 : BIT(SIM_STROBE) | BIT(SIM_READ));
	if (selects || setup->module->displays > 1)
		say_gpios(rig, text, "cs", SIM_CS0, setup->module->displays, true);
	if (selects)
		say_gpios(rig, text, "reset", SIM_RESET, 1, true);

	if (setup->bus == RIG_MMIO) {
		seq_buf_printf(text, " reg=0,%u,0,1,0,%u,0,1 reg-names=rs-low,rs-high", address,
			       address + SIM_MMIO_RS);
		return;
	}

	say_gpios(rig, text, "data", 8 - wires, wires, false);
	say_gpios(rig, text, "rs", SIM_RS, 1, false);
	say_gpios(rig, text, is_6800(rig) ? "enable" : "wr", SIM_STROBE, 1, !is_6800(rig));
	if (!setup->bare)
		say_gpios(rig, text, is_6800(rig) ? "rw" : "rd", SIM_READ, 1, !is_6800(rig));
}

static struct device_node *find_node(struct kunit *test, const char *name)
{
	struct device_node *np;
	char path[48];

	snprintf(path, sizeof(path), "/%s", name);
	np = of_find_node_by_path(path);
	KUNIT_ASSERT_NOT_NULL_MSG(test, np, "%s", path);

	return np;
}

static int add_property(struct rig *rig, struct device_node *np, const char *name, char *values)
{
	const char *strings[MAX_CELLS];
	struct device_node *target;
	unsigned int count;
	u32 cells[MAX_CELLS];

	if (!values)
		return of_changeset_add_prop_bool(&rig->changeset, np, name);

	for (count = 0; values; count++) {
		strings[count] = strsep(&values, ",");
		if (strings[count][0] == '&') {
			target = find_node(rig->test, strings[count] + 1);
			cells[count] = target->phandle;
			of_node_put(target);
		} else if (kstrtou32(strings[count], 0, &cells[count])) {
			cells[count] = 0;
		}
	}

	if (isalpha(strings[0][0]))
		return of_changeset_add_prop_string_array(&rig->changeset, np, name, strings,
							  count);

	return of_changeset_add_prop_u32_array(&rig->changeset, np, name, cells, count);
}

static bool is_overruled(char * const *names, unsigned int count)
{
	unsigned int i;

	for (i = 1; i < count; i++)
		if (!strcmp(names[0], names[i] + (names[i][0] == '-')))
			return true;

	return names[0][0] == '-';
}

static void add_properties(struct rig *rig, char *text)
{
	char *names[MAX_WORDS], *values[MAX_WORDS];
	unsigned int i, count = 0;
	size_t prefix;

	while (text) {
		values[count] = strsep(&text, " ");
		names[count] = strsep(&values[count], "=");
		count += !!names[count][0];
	}

	for (i = 0; i < count; i++) {
		if (is_overruled(names + i, count - i))
			continue;

		prefix = str_has_prefix(names[i], "sub/");
		if (prefix && !rig->nodes[1])
			rig->nodes[1] = of_changeset_create_node(&rig->changeset, rig->nodes[0],
								 "sub-display");
		KUNIT_ASSERT_EQ(rig->test, add_property(rig, rig->nodes[!!prefix],
							names[i] + prefix, values[i]), 0);
	}
}

/* The caller gets no reference: the device lasts as long as its node. */
struct device *rig_find_device(struct kunit *test, const char *name)
{
	struct device_node *np = find_node(test, name);
	struct platform_device *pdev = of_find_device_by_node(np);

	of_node_put(np);
	KUNIT_ASSERT_NOT_NULL(test, pdev);
	put_device(&pdev->dev);

	return &pdev->dev;
}

/* Its nodes are the shipped overlay's, and have been waiting since boot. */
static void plug_backpack(struct rig *rig, bool plugged)
{
	struct device *light = rig_find_device(rig->test, "backpack-backlight@27");
	struct device *expander = bus_find_device_by_name(&i2c_bus_type, NULL, "0-0027");

	KUNIT_ASSERT_NOT_NULL(rig->test, expander);
	if (plugged) {
		sim_backpack_plug(true);
		KUNIT_EXPECT_EQ(rig->test, device_attach(expander), 1);
		wait_for_device_probe();
		KUNIT_EXPECT_EQ(rig->test, device_attach(light), 1);
	} else {
		device_release_driver(light);
		device_release_driver(expander);
		sim_backpack_plug(false);
	}
	put_device(expander);
}

void rig_add_node(struct rig *rig)
{
	const char *name = rig->setup.socket ? "lcd-b" : "lcd-a";
	struct seq_buf text;

	of_changeset_init(&rig->changeset);
	if (rig->setup.bus == RIG_BACKPACK) {
		plug_backpack(rig, true);
		rig->dev = rig_find_device(rig->test, "wh1602a-i2c");
		return;
	}

	seq_buf_init(&text, rig->buffer, PAGE_SIZE);
	say_wiring(rig, &text);
	seq_buf_printf(&text, " %s %s", rig->setup.module->properties, rig->setup.properties ?: "");
	seq_buf_str(&text);

	rig->nodes[0] = of_changeset_create_node(&rig->changeset, of_root, name);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->nodes[0]);
	KUNIT_ASSERT_EQ(rig->test,
			of_changeset_add_prop_string(&rig->changeset, rig->nodes[0], "compatible",
						     rig->setup.module->compatible), 0);
	add_properties(rig, rig->buffer);
	KUNIT_ASSERT_EQ(rig->test, of_changeset_apply(&rig->changeset), 0);
	rig->dev = rig_find_device(rig->test, name);
}

void rig_remove_node(struct rig *rig)
{
	if (rig->setup.bus == RIG_BACKPACK)
		plug_backpack(rig, false);
	else if (rig->dev)
		KUNIT_EXPECT_EQ(rig->test, of_changeset_revert(&rig->changeset), 0);

	of_changeset_destroy(&rig->changeset);
	of_node_put(rig->nodes[1]);
	of_node_put(rig->nodes[0]);
}
