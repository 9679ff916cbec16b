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

/* Only if the node @has the supply: any regulator that happens to have the name is found. */
static int parlcd_power_get(struct device *dev, const char *name, bool has,
			    struct regulator **supply)
{
	*supply = has ? devm_regulator_get_optional(dev, name) : NULL;
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "cannot get %s-supply\n", name);

	return 0;
}

int parlcd_power_init(struct parlcd_supplies *power, struct device *dev, struct parlcd_bus *bus,
		      const struct parlcd_config *config)
{
	const struct parlcd_variant *variant;
	unsigned int i;

	power->bus = bus;
	for (i = 0; i < config->count; i++) {
		variant = config->displays[i].panel.variant;
		power->reset_ms = max(power->reset_ms, variant->reset_ms);
		power->wake_ms = max(power->wake_ms, variant->wake_ms);
	}

	return parlcd_lines_claim(dev, "reset", &power->reset, config->reset, false) ?:
	       parlcd_power_get(dev, "vdd", config->vdd, &power->vdd) ?:
	       parlcd_power_get(dev, "vee", config->vee, &power->vee);
}
