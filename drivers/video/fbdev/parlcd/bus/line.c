// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single GPIO lines.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include <parlcd/bus.h>

/*
 * Claim the first @count lines of "@name-gpios", inactive. Unless they are @needed,
 * an empty entry leaves NULL. Not as an array: gpiod_get_array() can leak a line
 * when memory is short.
 */
int parlcd_lines_claim(struct device *dev, const char *name, struct gpio_desc **lines,
		       unsigned int count, bool needed)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = needed ? devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW) :
				    devm_gpiod_get_index_optional(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]), "cannot claim %s-gpios\n",
					     name);
	}

	return 0;
}

/* Set an optional line, and return once it has changed. */
int parlcd_line_set(struct gpio_desc *gpio, bool active)
{
	if (!gpio)
		return 0;

	/* On older kernels, no other call reports an expander's lost transfer. */
	if (gpiod_cansleep(gpio))
		return gpiod_direction_output(gpio, active);

	gpiod_set_value(gpio, active);
	/* Drain the write buffers. */
	gpiod_get_raw_value(gpio);

	return 0;
}

/* Take an optional line to 0 V, active or not, so that it feeds no unpowered chip. */
void parlcd_line_ground(struct gpio_desc *gpio)
{
	if (gpio)
		gpiod_set_raw_value_cansleep(gpio, 0);
}
