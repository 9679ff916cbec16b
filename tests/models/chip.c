// SPDX-License-Identifier: GPL-2.0-only
/* What every chip has: RAM that starts as noise, breaches and faults. */

#include "chip.h"

u32 chip_random(struct chip *c)
{
	c->random += 0x9e3779b9;
	return chip_hash(c->random);
}

static void chip_scramble(struct chip *c, u32 seed)
{
	unsigned int i;

	c->random = chip_hash(seed) + c->position;
	for (i = 0; i < DIV_ROUND_UP(c->config.ram_size, 4); i++)
		((u32 *)c->ram)[i] = chip_random(c);
	chip_drop_pixel(c);
	c->ops->scramble(c);
	c->view_checked = false;
}

void chip_power_up(struct chip *c, u32 seed)
{
	c->wired = c->config.wires == 4 ? 0xf0 : BIT(c->config.wires) - 1;
	c->pulled_up = c->ops->no_pull_ups ? 0 : 0xff & ~c->wired;
	c->status.shade = MODEL_SHADE_BEST;
	c->powered_at = c->now;
	memset(c->written, 0, DIV_ROUND_UP(c->config.ram_size, 8));
	chip_forget_registers(c);
	chip_scramble(c, seed);
	chip_reset(c);
}

void chip_breach(struct chip *c, enum model_breach kind, const char *fmt, ...)
{
	struct model_status *status = c->module;
	va_list args;
	int length;

	if (c->upset && kind >= MODEL_BREACH_POWER_ORDER)
		return;
	status->breach_kinds |= BIT(kind);
	if (status->breaches++)
		return;

	length = snprintf(status->first_breach, sizeof(status->first_breach),
			  "%s after %lu writes: ", c->config.variant.name, status->writes);
	va_start(args, fmt);
	vsnprintf(status->first_breach + length, sizeof(status->first_breach) - length, fmt, args);
	va_end(args);
}

static void chip_clear(struct chip *c)
{
	chip_forget_registers(c);
	chip_drop_pixel(c);
	c->ops->reset(c);
	c->busy_ns = 0;
	c->upset = false;
}

void chip_reset(struct chip *c)
{
	chip_clear(c);
	chip_update(c);
}

void chip_forget_registers(struct chip *c)
{
	if (c->registers)
		memset(c->registers, 0, CHIP_COMMANDS * sizeof(*c->registers));
	c->noting = NULL;
}

void chip_note_command(struct chip *c, u8 command)
{
	c->noting = c->stray ? NULL : &c->registers[command];
	if (!c->noting)
		return;
	c->noting->written_at = c->status.writes + 1;
	c->noting->count = 0;
}

bool chip_note_operand(struct chip *c, u8 operand)
{
	struct model_register *reg = c->noting;

	if (!reg || c->stray || reg->count == sizeof(reg->operands))
		return false;
	reg->operands[reg->count++] = operand;
	return true;
}

void chip_check_vee(struct chip *c)
{
	if (c->vee && (c->lines.in_reset || (c->ops->scans && !c->ops->scans(c))))
		chip_breach(c, MODEL_BREACH_VEE, "VEE is on while the chip does not scan");
}

/* Notice the panel coming on or going off. */
void chip_update(struct chip *c)
{
	bool was_on = c->status.on;

	c->ops->describe(c);
	chip_check_vee(c);
	if (c->status.on == was_on)
		return;
	c->status.darkenings += was_on;
	c->view_checked = false;
	chip_check_view(c);
}

void chip_scroll(struct chip *c, bool changed)
{
	if (!changed)
		return;
	c->status.scrolls += c->status.on;
	c->view_checked = false;
}

void chip_scroll_half(struct chip *c, bool changed)
{
	c->mid_scroll = !c->mid_scroll;
	chip_scroll(c, changed);
}

/* Writes only ever remove noise, so one look lasts until the view moves. */
void chip_check_view(struct chip *c)
{
	if (c->view_checked || !c->status.on)
		return;
	c->view_checked = true;
	c->ops->inspect(c);
}

/* Whether @count bytes of RAM, which are on show in @row, are free of noise. */
bool chip_inspect(struct chip *c, unsigned int index, unsigned int count, unsigned int row)
{
	unsigned int end = index + count;

	while (index < end) {
		u8 written = c->written[index / 8];

		if (!(written & BIT(index % 8))) {
			chip_breach(c, MODEL_BREACH_NOISE,
				    "row %u shows power-on noise from RAM byte %#x", row, index);
			return false;
		}
		index = written == 0xff ? (index | 7) + 1 : index + 1;
	}
	return true;
}

void chip_store(struct chip *c, unsigned int index, u8 byte)
{
	c->mid_scroll = false;
	chip_check_view(c);
	c->ram[index] = byte;
	c->written[index / 8] |= BIT(index % 8);
	c->status.ram_writes++;
}

/* A command clears the first @count bytes, a multiple of eight. */
void chip_fill(struct chip *c, unsigned int count, u8 byte)
{
	memset(c->ram, byte, count);
	memset(c->written, 0xff, count / 8);
}

void chip_store_at(struct chip *c, u16 address, u8 byte)
{
	int index = chip_index(c, address);

	if (index < 0)
		chip_breach(c, MODEL_BREACH_OUTSIDE_RAM, "address %#x is outside RAM", address);
	else
		chip_store(c, index, byte);
}

bool chip_inspect_at(struct chip *c, u16 address, unsigned int row)
{
	int index = chip_index(c, address);

	if (index < 0)
		chip_breach(c, MODEL_BREACH_SCAN, "row %u, at %#x, is outside RAM", row, address);
	return index >= 0 && chip_inspect(c, index, 1, row);
}

/* Somewhere that a host could have scrolled to. */
u16 chip_random_start(struct chip *c, unsigned int stride)
{
	int spare = c->config.ram_size - stride * c->config.height;

	if (!c->config.unmirrored)
		return chip_random(c) | 1;
	return spare > 0 ? 1 + chip_random(c) % spare : 0;
}

void chip_crash(struct chip *c, enum model_crash state, u32 seed)
{
	chip_scramble(c, seed);
	memset(c->written, 0xff, DIV_ROUND_UP(c->config.ram_size, 8));
	c->powered_at = 0;
	c->released_at = 0;
	chip_clear(c);
	c->ops->crash(c, state);
	c->ops->describe(c);
}

void chip_corrupt(struct chip *c, u32 seed)
{
	chip_scramble(c, seed);
	c->ops->describe(c);
	c->upset = true;
}

void chip_stray_write(struct chip *c, bool rs, u8 byte)
{
	struct model_status status = c->status, module = *c->module;

	c->upset = true;
	c->stray = true;
	chip_take(c, rs, byte);
	c->stray = false;
	*c->module = module;
	c->status = status;
	c->ops->describe(c);
	/* Even if the byte happened to be a power-down. */
	c->upset = true;
}
