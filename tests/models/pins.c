// SPDX-License-Identifier: GPL-2.0-only
/* The bus of every chip: turns pin changes into cycles and checks their timing. */

#include "chip.h"

static void pins_check_access(struct chip *c, u8 strobe)
{
	const struct chip_timing *t = &c->timing;

	if (c->lines.in_reset)
		chip_breach(c, MODEL_BREACH_TOO_SOON, "access while /RESET is low");
	chip_require(c, MODEL_BREACH_TOO_SOON, "wait after power", c->powered_at, t->after_power);
	chip_require(c, MODEL_BREACH_TOO_SOON, "wait after reset", c->released_at, t->after_reset);
	if (strobe == CHIP_WRITING)
		chip_require_idle(c);
}

static void pins_write(struct chip *c, bool rs, u16 data)
{
	u32 busy_ns;

	if (c->lines.in_reset)
		return;
	busy_ns = chip_take(c, rs, data);
	c->status.writes += !c->mid_byte;
	if (busy_ns) {
		chip_start_busy(c, busy_ns);
		c->status.busy_ns += c->busy_ns;
	}
}

static u8 pins_read(struct chip *c, bool rs)
{
	u8 byte = 0xff;

	if (!c->config.allow_reads || !c->ops->read)
		chip_breach(c, MODEL_BREACH_READ, "read on a write-only bus");
	if (c->ops->read)
		byte = c->ops->read(c, rs);
	c->status.reads += !c->mid_byte;
	return (byte & c->wired) | c->pulled_up;
}

bool chip_is_selected(const struct chip *c, unsigned int levels)
{
	const struct model_config *config = &c->config;

	if (config->select_lines)
		return (levels & (BIT(config->select_lines) - 1)) ==
		       config->select_codes[c->position];
	return c->no_cs || (levels >> c->position & 1) == config->cs_active_high;
}

void chip_deselect(struct chip *c)
{
	if (!c->mid_pixel)
		return;
	chip_breach(c, MODEL_BREACH_SPLIT_PIXEL, "/CS rose between the bytes of a pixel");
	chip_drop_pixel(c);
}

static void pins_decode(const struct chip *c, const struct model_pins *pins,
			struct chip_lines *lines)
{
	bool e = (c->position && c->no_cs ? pins->e2 : pins->e) != c->config.e_active_low;

	lines->driven = pins->host_drives;
	lines->data = pins->host_drives ? pins->data & c->wired : c->wired;
	lines->rs = pins->rs;
	lines->rw = c->is_6800 && pins->rw;
	lines->selected = chip_is_selected(c, pins->cs | pins->cs2 << 1 | pins->cs3 << 2);
	lines->in_reset = !c->ops->no_reset && !pins->reset;
	if (!c->is_6800)
		lines->strobe = (pins->wr ? 0 : CHIP_WRITING) | (pins->rd ? 0 : CHIP_READING);
	else if (e)
		lines->strobe = pins->rw ? CHIP_READING : CHIP_WRITING;
	else
		lines->strobe = CHIP_IDLE;
}

/* A strobe that is meant for another chip on the bus is none. */
static u8 pins_strobe(const struct chip_lines *lines)
{
	return lines->selected ? lines->strobe : CHIP_IDLE;
}

static void pins_check_steady(struct chip *c, const struct chip_lines *next)
{
	const struct chip_lines *lines = &c->lines;

	if (next->selected != lines->selected)
		chip_breach(c, MODEL_BREACH_UNSTEADY, "/CS changed during a strobe");
	else if (next->selected && next->rs != lines->rs)
		chip_breach(c, MODEL_BREACH_UNSTEADY, "RS changed during a strobe");
	else if (next->selected && next->strobe != lines->strobe)
		chip_breach(c, MODEL_BREACH_UNSTEADY, "the direction changed during a strobe");
}

/* A phase of the strobe that began at @since ends now. The wires may need more than the chip. */
static void pins_end_phase(struct chip *c, enum model_breach kind, const char *what, u64 since,
			   u32 ns, u32 *shortest)
{
	chip_require(c, kind, what, since,
		     ns > c->config.least_phase_ns ? ns : c->config.least_phase_ns);
	if (c->now - since < *shortest)
		*shortest = c->now - since;
}

static void pins_leading_edge(struct chip *c, u8 strobe)
{
	const struct chip_timing *t = &c->timing;

	pins_check_access(c, strobe);
	chip_require(c, MODEL_BREACH_ADDRESS_SETUP, "address set-up", c->address_at,
		     t->address_setup);
	pins_end_phase(c, MODEL_BREACH_RECOVERY, "strobe recovery", c->ended_at, t->recovery,
		       &c->module->shortest_recovery_ns);
	chip_require(c, MODEL_BREACH_CYCLE, "cycle time", c->began_at, t->cycle);
	c->began_at = c->now;

	if (strobe == CHIP_READING)
		c->output = pins_read(c, c->lines.rs);
	else if (strobe != CHIP_WRITING)
		chip_breach(c, MODEL_BREACH_UNSTEADY, "/RD and /WR are both low");
}

static void pins_trailing_edge(struct chip *c, u8 strobe)
{
	const struct chip_timing *t = &c->timing;

	pins_end_phase(c, MODEL_BREACH_PULSE, "strobe width", c->began_at, t->pulse,
		       &c->module->shortest_pulse_ns);
	c->ended_at = c->now;
	c->last_strobe = strobe;
	if (strobe != CHIP_WRITING)
		return;

	if (!c->lines.driven)
		chip_breach(c, MODEL_BREACH_DATA_SETUP, "write with the data lines floating");
	chip_require(c, MODEL_BREACH_DATA_SETUP, "data set-up", c->data_at, t->data_setup);
	pins_write(c, c->lines.rs, c->lines.data);
}

static void pins_change_address(struct chip *c)
{
	chip_require(c, MODEL_BREACH_ADDRESS_HOLD, "address hold", c->ended_at,
		     c->timing.address_hold);
	c->address_at = c->now;
}

static void pins_change_data(struct chip *c, bool driven)
{
	const struct chip_timing *t = &c->timing;

	if (c->last_strobe == CHIP_WRITING)
		chip_require(c, MODEL_BREACH_DATA_HOLD, "data hold", c->ended_at, t->data_hold);
	else if (driven)
		chip_require(c, MODEL_BREACH_CONTENTION, "host drove data after a read",
			     c->ended_at, t->output_disable);
	c->data_at = c->now;
}

static void pins_change_reset(struct chip *c, bool in_reset)
{
	if (in_reset) {
		c->reset_at = c->now;
		c->status.resets++;
		c->lines.in_reset = true;
		chip_reset(c);
	} else {
		chip_require(c, MODEL_BREACH_RESET_PULSE, "reset pulse", c->reset_at,
			     c->timing.reset_pulse);
		c->released_at = c->now;
	}
}

/*
 * Pins that change together change just after a trailing edge and just before
 * a leading one, which gives them a hold or set-up time of zero. Returns whether
 * there was an edge that may have changed the chip's status.
 */
bool chip_set_pins(struct chip *c, const struct model_pins *pins)
{
	struct chip_lines *lines = &c->lines, next;
	u8 before, after;
	bool reset_edge;

	pins_decode(c, pins, &next);
	before = pins_strobe(lines);
	after = pins_strobe(&next);
	reset_edge = next.in_reset != lines->in_reset;

	if (lines->strobe && next.strobe)
		pins_check_steady(c, &next);
	if (before && before != after)
		pins_trailing_edge(c, before);
	if (lines->selected && !next.selected)
		chip_deselect(c);

	if (next.rs != lines->rs || next.rw != lines->rw ||
	    (next.selected != lines->selected && c->ops->cs_is_address))
		pins_change_address(c);
	if (next.data != lines->data || next.driven != lines->driven)
		pins_change_data(c, next.driven);
	if (reset_edge)
		pins_change_reset(c, next.in_reset);
	*lines = next;

	if (after && after != before)
		pins_leading_edge(c, after);
	if (after == CHIP_READING && next.driven)
		chip_breach(c, MODEL_BREACH_CONTENTION, "host drove data during a read");
	return reset_edge || after != before;
}

int chip_sample(struct chip *c)
{
	if (pins_strobe(&c->lines) != CHIP_READING)
		return -1;
	chip_require(c, MODEL_BREACH_ACCESS_TIME, "read access time", c->began_at,
		     c->timing.access);
	return c->output;
}

void chip_write(struct chip *c, bool rs, u16 data)
{
	pins_check_access(c, CHIP_WRITING);
	pins_write(c, rs, data);
}

u8 chip_read(struct chip *c, bool rs)
{
	pins_check_access(c, CHIP_READING);
	return pins_read(c, rs);
}

bool chip_join_nibbles(struct chip *c, bool eight_bits, u8 *byte)
{
	if (c->mid_byte)
		*byte = (c->latch & 0xf0) | *byte >> 4;
	c->latch = *byte;
	c->mid_byte = !c->mid_byte && !eight_bits;
	return !c->mid_byte;
}

u8 chip_split_latch(struct chip *c, bool eight_bits)
{
	bool second = c->mid_byte;

	c->mid_byte = !second && !eight_bits;
	return second ? c->latch << 4 : c->latch;
}
