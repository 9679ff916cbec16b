// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a PCF8574 backpack on it, plugged into the first socket. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "sim.h"

#define BACKPACK_ADDRESS	0x27
#define BACKPACK_RS		BIT(0)
#define BACKPACK_RW		BIT(1)
#define BACKPACK_E		BIT(2)
#define BACKPACK_LIGHT		BIT(3)
#define BACKPACK_DATA		GENMASK(7, 4)
/* An address and one byte at 400 kHz. */
#define TRANSFER_NS		45000

static bool present;
static u8 latch;
static unsigned int data_changes;

static void backpack_write(u8 byte)
{
	bool strobes = byte & ~latch & BACKPACK_E;

	data_changes += !!((byte ^ latch) & BACKPACK_DATA);
	sim.counts.split_nibbles += strobes && data_changes > 1;
	if (strobes)
		data_changes = 0;

	/* A high output is only a weak pull-up, which the chip may overrule. */
	latch = byte;
	sim_socket_set(&sim.sockets[0], (byte & BACKPACK_DATA) |
		       (byte & BACKPACK_RS ? BIT(SIM_RS) : 0) |
		       (byte & BACKPACK_RW ? BIT(SIM_READ) : 0) |
		       (byte & BACKPACK_E ? BIT(SIM_STROBE) : 0),
		       !(byte & BACKPACK_RW) || (~byte & BACKPACK_DATA));
}

static u8 backpack_read(void)
{
	return latch & (sim_socket_sample(&sim.sockets[0], BACKPACK_DATA) | ~BACKPACK_DATA);
}

/* Every pin starts high, so the chip finds itself being read, through no fault of ours. */
void sim_backpack_plug(bool plugged)
{
	sim_lock();
	present = plugged;
	if (plugged) {
		backpack_write(U8_MAX);
		model_forgive(sim.sockets[0].chips[0]);
	}
	sim_unlock();
}

bool sim_backpack_lit(void)
{
	return latch & BACKPACK_LIGHT;
}

static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *msg, int count)
{
	int error;

	sim_access();
	sim.counts.transfers++;
	sim_advance(sim.now + TRANSFER_NS);
	if (!present || msg->addr != BACKPACK_ADDRESS)
		error = -ENXIO;
	else if (count != 1 || msg->len != 1)
		error = -EREMOTEIO;
	else
		error = sim_transfer_error(-EREMOTEIO);

	if (!error && msg->flags & I2C_M_RD)
		msg->buf[0] = backpack_read();
	else if (!error)
		backpack_write(msg->buf[0]);
	sim_unlock();

	return error ?: count;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm backpack_algorithm = {
	.xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	static struct i2c_adapter adapter = { .name = "sim-i2c", .algo = &backpack_algorithm };

	adapter.dev.parent = &pdev->dev;
	adapter.dev.of_node = pdev->dev.of_node;

	return devm_i2c_add_adapter(&pdev->dev, &adapter);
}

static const struct of_device_id sim_i2c_match[] = {
	{ .compatible = "sim-i2c" },
	{ }
};

static struct platform_driver sim_i2c_driver = {
	.driver = { .name = "sim-i2c", .of_match_table = sim_i2c_match },
	.probe = sim_i2c_probe,
};

int sim_backpack_init(void)
{
	return platform_driver_register(&sim_i2c_driver);
}
