// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switching a module's logic on and off.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "power.h"

/* The reset is only here: the displays share its line, so neither may use it alone. */
int parlcd_power_on(struct parlcd_supplies *power)
{
	int ret;

	parlcd_bus_park(power->bus, true);
	ret = power->vdd ? regulator_enable(power->vdd) : 0;
	if (ret)
		return ret;

	power->on = true;
	if (power->reset) {
		parlcd_line_set(power->reset, true);
		msleep(power->reset_ms);
		parlcd_line_set(power->reset, false);
	}
	msleep(power->wake_ms);

	return 0;
}

/*
 * A freed pin may stay driven. A chip that keeps its power, even through another
 * user of the supply, is left out of reset so that it goes on scanning its panel.
 * One that has lost it must not be fed through its inputs.
 */
void parlcd_power_off(struct parlcd_supplies *power)
{
	bool powered;

	if (power->on && power->vdd)
		regulator_disable(power->vdd);
	power->on = false;

	powered = !power->vdd || regulator_is_enabled(power->vdd);
	if (!powered)
		parlcd_line_ground(power->reset);
	parlcd_bus_park(power->bus, powered);
}

static struct regulator *parlcd_power_get(struct parlcd_node *node, const char *name)
{
	struct regulator *supply;
	char property[16];

	/* Without the property, any regulator that happens to have the name is found. */
	snprintf(property, sizeof(property), "%s-supply", name);
	if (node->error || !parlcd_node_flag(node, property))
		return NULL;

	supply = devm_regulator_get_optional(node->dev, name);
	if (!IS_ERR(supply))
		return supply;

	node->error = dev_err_probe(node->dev, PTR_ERR(supply), "cannot get %s\n", property);
	return NULL;
}

int parlcd_power_init(struct parlcd_supplies *power, struct parlcd_bus *bus,
		      struct parlcd_node *node)
{
	power->bus = bus;
	power->reset = parlcd_line_claim(node, "reset", 0, NULL);
	power->vdd = parlcd_power_get(node, "vdd");
	power->vee = parlcd_power_get(node, "vee");

	return node->error;
}
