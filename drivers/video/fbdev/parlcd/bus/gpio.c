// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backend for any GPIO controller, through gpiolib.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "gpio.h"

/* For a module's supply to fall once it is switched off. */
#define PARLCD_DRAIN_MS		100

/* Returns the data lines that must change, for the caller to set. */
static unsigned long parlcd_gpio_changes(struct parlcd_gpio *gpio, u16 word)
{
	u16 changed = word ^ gpio->lines;

	gpio->lines = word;
	return changed;
}

/* On a SoC's own controller, setting an array costs twice as much as this. */
static __always_inline int parlcd_gpio_put(struct parlcd_bus *bus, u16 word)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned long changed = parlcd_gpio_changes(gpio, word);
	unsigned int bit;

	for_each_set_bit(bit, &changed, PARLCD_MAX_WIRES)
		gpiod_set_value(gpio->data[bit], word >> bit & 1);

	return 0;
}

/* As parlcd_line_set(), less its checks: here they would add to every byte's time. */
static __always_inline int parlcd_gpio_strobe(struct parlcd_bus *bus, bool active)
{
	const struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned int i;

	for_each_set_bit(i, &bus->strobes, PARLCD_MAX_ENABLES) {
		gpiod_set_value(gpio->write_strobe[i], active);
		gpiod_get_raw_value(gpio->write_strobe[i]);
	}

	return 0;
}

/* An array is one transfer to an expander. */
static int parlcd_expander_put(struct parlcd_bus *bus, u16 word)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned long changed = parlcd_gpio_changes(gpio, word), levels = 0;
	struct gpio_desc *descs[PARLCD_MAX_WIRES];
	unsigned int bit, count = 0;

	for_each_set_bit(bit, &changed, PARLCD_MAX_WIRES) {
		__assign_bit(count, &levels, word & BIT(bit));
		descs[count++] = gpio->data[bit];
	}

	return count ? gpiod_set_array_value_cansleep(count, descs, NULL, &levels) : 0;
}

static int parlcd_expander_strobe(struct parlcd_bus *bus, bool active)
{
	const struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned int i;
	int ret = 0;

	for_each_set_bit(i, &bus->strobes, PARLCD_MAX_ENABLES)
		ret = parlcd_line_set(gpio->write_strobe[i], active) ?: ret;

	return ret;
}

static ssize_t parlcd_gpio_write(struct parlcd_port *port, const struct parlcd_burst *burst)
{
	if (to_parlcd_gpio(port->bus)->sleeps)
		return parlcd_write_cycles(port, burst, parlcd_expander_put,
					   parlcd_expander_strobe);

	return parlcd_write_cycles(port, burst, parlcd_gpio_put, parlcd_gpio_strobe);
}

static int parlcd_gpio_address(struct parlcd_bus *bus, bool rs)
{
	return parlcd_line_set(to_parlcd_gpio(bus)->rs, rs);
}

/* Whichever side is driving the data lines lets go before the other starts. */
int parlcd_gpio_turn(struct parlcd_bus *bus, bool reading)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned int i;
	int ret = 0;

	if (reading) {
		for (i = 0; i < bus->wires && !ret; i++)
			ret = gpiod_direction_input(gpio->data[i]);

		return ret ?: parlcd_line_set(gpio->rw, true);
	}

	ret = parlcd_line_set(gpio->rw, false);
	for (i = 0; i < bus->wires && !ret; i++)
		ret = gpiod_direction_output(gpio->data[i], 0);
	gpio->lines = 0;

	return ret;
}

int parlcd_gpio_rest(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(bus);

	return parlcd_line_set(gpio->write_strobe[0], false) ?:
	       parlcd_line_set(gpio->write_strobe[1], false) ?:
	       parlcd_line_set(gpio->rd, false) ?:
	       parlcd_gpio_turn(bus, false) ?:
	       parlcd_line_set(gpio->rs, false);
}

static int parlcd_gpio_read(struct parlcd_port *port)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(port->bus);
	struct gpio_desc *strobe = gpio->rd ?: gpio->write_strobe[__ffs(port->bus->strobes)];
	unsigned long levels = 0;
	int ret;

	parlcd_clock_spin(port->ready_at);
	ret = parlcd_line_set(strobe, true);
	parlcd_clock_spin(parlcd_clock_now() + port->ticks.access);
	ret = ret ?: gpiod_get_array_value_cansleep(port->wires, gpio->data, NULL, &levels);
	ret = parlcd_line_set(strobe, false) ?: ret;
	parlcd_cycle_done(port, parlcd_clock_now(), port->ticks.release);

	return ret ?: levels;
}

void parlcd_gpio_ground(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = to_parlcd_gpio(bus);
	unsigned int i;

	for (i = 0; i < bus->wires; i++)
		parlcd_line_ground(gpio->data[i]);
	for (i = 0; i < bus->enables; i++)
		parlcd_line_ground(gpio->write_strobe[i]);
	parlcd_line_ground(gpio->rs);
	parlcd_line_ground(gpio->rw);

	/* While its supply lasts, the chip would answer /RD with 5 V on the data lines. */
	if (gpio->rd)
		msleep(PARLCD_DRAIN_MS);
	parlcd_line_ground(gpio->rd);
}

static const struct parlcd_backend parlcd_gpio_backend = {
	.rest = parlcd_gpio_rest,
	.turn = parlcd_gpio_turn,
	.address = parlcd_gpio_address,
	.write = parlcd_gpio_write,
	.read = parlcd_gpio_read,
	.ground = parlcd_gpio_ground,
};

struct parlcd_bus *parlcd_gpio_create(struct device *dev, const struct parlcd_wiring *wiring)
{
	unsigned int i, wires = wiring->wires, enables = wiring->strobes;
	bool is_6800 = wiring->protocol == PARLCD_6800;
	struct parlcd_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* The strobes come first: with them at rest, the chip leaves the data lines alone. */
	ret = parlcd_lines_claim(dev, is_6800 ? "enable" : "wr", gpio->write_strobe, enables, true);
	ret = ret ?: parlcd_lines_claim(dev, is_6800 ? "rw" : "rd", is_6800 ? &gpio->rw : &gpio->rd,
					wiring->readable, wiring->polled);
	ret = ret ?: parlcd_lines_claim(dev, "rs", &gpio->rs, 1, true);
	ret = ret ?: parlcd_lines_claim(dev, "data", gpio->data, wires, true);
	if (ret)
		return ERR_PTR(ret);

	for (i = 0; i < enables; i++)
		gpio->sleeps |= gpiod_cansleep(gpio->write_strobe[i]);
	for (i = 0; i < wires; i++)
		gpio->sleeps |= gpiod_cansleep(gpio->data[i]);
	gpio->is_6800 = is_6800;
	gpio->bus.name = "gpiolib";
	gpio->bus.polled = wiring->polled;
	gpio->bus.wires = wires;
	gpio->bus.enables = enables;
	gpio->bus.backend = &parlcd_gpio_backend;

	return &gpio->bus;
}
