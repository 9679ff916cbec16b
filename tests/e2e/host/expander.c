// SPDX-License-Identifier: GPL-2.0-only
/*
 * This only listens. QEMU reads a released pin as the level that it was last driven
 * to, so the guest finds every byte acknowledged, and reads zeros.
 */
#include "expander.h"

/* With the address links as the usual backpacks have them. */
#define PCF8574_ADDRESS		0x27
#define MCP23008_ADDRESS	0x20

#define MCP23008_IODIR		0x00
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

#define ALL_PINS		0xff
/* The ninth is the acknowledgment. */
#define BYTE_CLOCKS		9

struct expander expander_new(enum expander_chip chip, unsigned int sda)
{
	struct expander expander = { .chip = chip, .sda = PIN(sda), .scl = PIN(sda + 1) };

	/* An MCP23008 starts with inputs. */
	if (chip == EXPANDER_PCF8574)
		expander.pins = (struct port){ .levels = ALL_PINS, .outputs = ALL_PINS };
	return expander;
}

static void mcp23008_write(struct expander *e)
{
	if (e->reg == MCP23008_IODIR)
		e->pins.outputs = e->byte ^ ALL_PINS;
	if (e->reg == MCP23008_GPIO || e->reg == MCP23008_OLAT)
		e->pins.levels = e->byte;
	e->reg++;
}

static void take_byte(struct expander *e)
{
	bool is_pcf8574 = e->chip == EXPANDER_PCF8574;
	unsigned int index = e->bytes++;

	if (!index)
		e->addressed = e->byte == (is_pcf8574 ? PCF8574_ADDRESS : MCP23008_ADDRESS) << 1;
	else if (!e->addressed)
		return;
	else if (is_pcf8574)
		e->pins.levels = e->byte;
	else if (index == 1)
		e->reg = e->byte;
	else
		mcp23008_write(e);
}

void expander_listen(struct expander *e, const struct port *board)
{
	u32 low = board->outputs & ~board->levels;
	bool sda_low = low & e->sda, scl_low = low & e->scl;

	if (!scl_low && e->scl_low) {
		e->bits++;
		if (e->bits < BYTE_CLOCKS) {
			e->byte = e->byte << 1 | !sda_low;
		} else {
			take_byte(e);
			e->bits = 0;
		}
	} else if (!scl_low && sda_low != e->sda_low) {
		/* A start or a stop. */
		e->bits = 0;
		e->bytes = 0;
	}
	e->sda_low = sda_low;
	e->scl_low = scl_low;
}
