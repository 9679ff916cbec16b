// SPDX-License-Identifier: GPL-2.0-only
/* A rig's device-tree node, written as words and added to the live tree. */

#include <dt-bindings/gpio/gpio.h>
#include <linux/ctype.h>
#include <linux/i2c.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/seq_buf.h>

#include "rig.h"

#define MAX_WORDS	48
#define MAX_CELLS	48

/* The first @count of the lines in the mask @lines. */
static void say_gpios(struct rig *rig, struct seq_buf *text, const char *name, unsigned long lines,
		      unsigned int count, bool active_low)
{
	static const struct {
		const char *node;
		unsigned int first_pin;
	} controllers[] = {
		[RIG_MMIO] = { "soc-gpio" },
		[RIG_BCM2835] = { "gpio@b000000" },
		[RIG_BCM2835_BANK1] = { "gpio@b000000", 32 },
		[RIG_RP1] = { "gpio@b200000" },
		[RIG_RP1_BANK2] = { "gpio@b200000", SIM_RP1_BANK2 },
		[RIG_GPIO] = { "soc-gpio" },
		[RIG_EXPANDER] = { "expander" },
	};
	const struct rig_setup *setup = &rig->setup;
	unsigned int line;

	if (count)
		seq_buf_printf(text, " %s-gpios=", name);
	for (; count; count--, lines &= lines - 1) {
		line = __ffs(lines);
		seq_buf_printf(text, "&%s,%u,%u%s", controllers[setup->bus].node,
			       controllers[setup->bus].first_pin + sim_pin(setup->socket, line),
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
	struct catalogue_wiring has = catalogue_wiring(glass);
	unsigned int wires = glass->wires ?: 8, bytes = DIV_ROUND_UP(wires, 8);

	has.selects += setup->module->displays - 1;
	rig->socket->rest = BIT(SIM_RESET) | (has.is_6800 ? 0 : BIT(SIM_STROBE) | BIT(SIM_READ));
	if (!setup->bare || has.selects > 1)
		say_gpios(rig, text, "cs", BIT(SIM_CS0) | BIT(SIM_CS1) | BIT(SIM_CS2), has.selects,
			  !glass->cs_active_high);
	else if (glass->cs_active_high)
		rig->socket->rest |= BIT(SIM_CS0);
	say_gpios(rig, text, "reset", BIT(SIM_RESET), has.reset && !setup->bare, true);

	if (setup->bus == RIG_MMIO) {
		seq_buf_printf(text, " reg=0,%u,0,%u,0,%u,0,%u reg-names=rs-low,rs-high %s",
			       address, bytes, address + SIM_MMIO_RS, bytes,
			       wires == 16 ? "reg-io-width=2" : "");
		return;
	}

	say_gpios(rig, text, "data", wires == 4 ? GENMASK(7, 4) : SIM_DATA, wires, false);
	say_gpios(rig, text, "rs", BIT(SIM_RS), 1, false);
	say_gpios(rig, text, has.is_6800 ? "enable" : "wr", BIT(SIM_STROBE) | BIT(SIM_STROBE2),
		  has.strobes, !has.is_6800 || glass->e_active_low);
	say_gpios(rig, text, has.is_6800 ? "rw" : "rd", BIT(SIM_READ), !setup->bare, !has.is_6800);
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

/* The kernel has no helper for bytes. The node frees what is on its list of dead properties. */
static int add_bytes(struct rig *rig, struct device_node *np, const char *name, const char *hex)
{
	struct property *property = kzalloc(sizeof(*property), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, property);
	property->next = np->deadprops;
	np->deadprops = property;
	property->name = kstrdup(name, GFP_KERNEL);
	property->length = strcspn(hex, "]") / 2;
	property->value = kmalloc(property->length, GFP_KERNEL);
	if (!property->name || !property->value)
		return -ENOMEM;

	return hex2bin(property->value, hex, property->length) ?:
	       of_changeset_add_property(&rig->changeset, np, property);
}

static int add_property(struct rig *rig, struct device_node *np, const char *name, char *values)
{
	const char *strings[MAX_CELLS];
	struct device_node *target;
	unsigned int count;
	u32 cells[MAX_CELLS];

	if (!values)
		return of_changeset_add_prop_bool(&rig->changeset, np, name);
	if (values[0] == '[')
		return add_bytes(rig, np, name, values + 1);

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

/* The node that a word is for. A child's prefix is taken off the @name. */
static struct device_node *node_for(struct rig *rig, char **name)
{
	struct device_node **child = &rig->timing;
	const char *prefix;

	if (!strchr(*name, '/'))
		return rig->nodes[0];

	prefix = strsep(name, "/");
	if (!strcmp(prefix, "sub")) {
		child = &rig->nodes[1];
		prefix = "sub-display";
	}
	if (!*child)
		*child = of_changeset_create_node(&rig->changeset, rig->nodes[0], prefix);

	return *child;
}

static void add_properties(struct rig *rig, char *text)
{
	char *names[MAX_WORDS], *values[MAX_WORDS];
	unsigned int i, count = 0;
	struct device_node *np;

	while (text) {
		values[count] = strsep(&text, " ");
		names[count] = strsep(&values[count], "=");
		count += !!names[count][0];
	}

	for (i = 0; i < count; i++) {
		if (is_overruled(names + i, count - i))
			continue;

		np = node_for(rig, &names[i]);
		KUNIT_ASSERT_EQ(rig->test, add_property(rig, np, names[i], values[i]), 0);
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
	of_node_put(rig->timing);
	of_node_put(rig->nodes[1]);
	of_node_put(rig->nodes[0]);
}
