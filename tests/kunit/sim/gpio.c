// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO controllers: four that reach the sockets, and one for lights and supplies. */

#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "sim.h"

#define PINS		(SIM_SOCKETS * SIM_LINES)
#define CHIP_PINS	54

static const struct gpio_chip *rp1;
/* The pins that have been requested, and not yet given a level. */
static u32 fresh;

static unsigned int to_pin(const struct gpio_chip *chip, unsigned int offset)
{
	return chip == rp1 && offset >= SIM_RP1_BANK2 ? offset - SIM_RP1_BANK2 : offset % PINS;
}

/* Returns the error of this transfer to an expander, which is 0 or @usual unless a test chose. */
int sim_transfer_error(int usual)
{
	if (sim.fail_after) {
		sim.fail_after--;
		return 0;
	}
	if (!sim.fail_transfers)
		return 0;

	sim.fail_transfers--;
	return sim.fail_errno ?: usual;
}

static int pin_request(struct gpio_chip *chip, unsigned int offset)
{
	if (sim.fail_claim && !--sim.fail_claim)
		return sim.fail_errno ?: -EIO;

	sim.claimed++;
	fresh |= BIT(to_pin(chip, offset));
	return 0;
}

/* The pin stays as it was, as on Raspberry Pi OS. */
static void pin_free(struct gpio_chip *chip, unsigned int offset)
{
	sim.claimed--;
}

/* An expander's transfer is over when the call returns. */
static void pin_finish(struct gpio_chip *chip)
{
	if (chip->can_sleep)
		sim_land_all();
	sim_unlock();
	might_sleep_if(chip->can_sleep);
}

static void pin_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	unsigned int pin = to_pin(chip, offset);

	sim_access();
	sim.counts.idle_sets += sim_is_data_pin(pin) && (sim_posted_levels() >> pin & 1) == value;
	sim_post_levels(BIT(pin), value ? U32_MAX : 0);
	pin_finish(chip);
}

static int pin_get(struct gpio_chip *chip, unsigned int offset)
{
	bool level;

	sim_access();
	level = sim_load(BIT(to_pin(chip, offset)));
	pin_finish(chip);

	return level;
}

/* Before it changes a pin's direction, a pin controller reads: the RP1's, three times. */
static void pin_turn(struct gpio_chip *chip, unsigned int offset, bool output)
{
	unsigned int loads = chip == rp1 ? 3 : 1;

	while (sim.costs.load && loads--)
		sim_load(0);
	sim.counts.turns++;
	sim_post_outputs(BIT(to_pin(chip, offset)), output ? U32_MAX : 0);
}

static int pin_input(struct gpio_chip *chip, unsigned int offset)
{
	sim_access();
	pin_turn(chip, offset, false);
	pin_finish(chip);

	return 0;
}

static int pin_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	u32 pin = BIT(to_pin(chip, offset));
	int error = 0;

	sim_access();
	if (chip->can_sleep && !(fresh & pin))
		error = sim.expander_deaf ? sim.fail_errno ?: -EIO : sim_transfer_error(-EIO);
	fresh &= ~pin;
	sim_post_levels(pin, value ? U32_MAX : 0);
	pin_turn(chip, offset, true);
	pin_finish(chip);

	return error;
}

static const struct gpio_chip socket_chip = {
	.ngpio = CHIP_PINS,
	.request = pin_request,
	.free = pin_free,
	.set = pin_set,
	.get = pin_get,
	.direction_input = pin_input,
	.direction_output = pin_output,
};

/* VDD and VEE feed the first socket. */
static void aux_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	sim_lock();
	if (offset == SIM_VDD && value && !sim.aux[SIM_VDD])
		sim_power_up(&sim.sockets[0]);
	else if (offset == SIM_VDD && !value && sim.aux[SIM_VDD])
		sim.sockets[0].off = true;
	sim.aux[offset] = value;
	if (offset == SIM_VEE && sim.sockets[0].count)
		model_set_vee(sim.sockets[0].chips[0], sim.now, value);
	sim.supply_faults += sim.aux[SIM_VEE] && !sim.aux[SIM_VDD];
	sim_unlock();
}

static int aux_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	aux_set(chip, offset, value);
	return 0;
}

static const struct gpio_chip aux_chip = {
	.ngpio = SIM_AUX_PINS,
	.set = aux_set,
	.direction_output = aux_output,
};

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_chip *chip;

	chip = devm_kmemdup(dev, of_device_get_match_data(dev), sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->base = -1;
	chip->can_sleep = of_device_is_compatible(dev->of_node, "sim-expander");
	if (of_device_is_compatible(dev->of_node, "raspberrypi,rp1-gpio"))
		rp1 = chip;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id sim_gpio_match[] = {
	{ .compatible = "brcm,bcm2835-gpio", .data = &socket_chip },
	{ .compatible = "raspberrypi,rp1-gpio", .data = &socket_chip },
	{ .compatible = "sim-gpio", .data = &socket_chip },
	{ .compatible = "sim-expander", .data = &socket_chip },
	{ .compatible = "sim-aux", .data = &aux_chip },
	{ }
};

static struct platform_driver sim_gpio_driver = {
	.driver = { .name = "sim-gpio", .of_match_table = sim_gpio_match },
	.probe = sim_gpio_probe,
};

int sim_gpio_init(void)
{
	return platform_driver_register(&sim_gpio_driver);
}
