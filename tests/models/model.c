// SPDX-License-Identifier: GPL-2.0-only
/* A module: its chips share the bus, and each has a part of the panel. */

#include "hd44780.h"

struct model {
	struct model_config config;
	struct model_status total;	/* if there are several chips */
	unsigned int count, selection;
	struct chip chips[MODEL_CHIPS];
	u64 memory[];
};

static const struct chip_ops *model_ops(const struct model_config *config)
{
	static const struct chip_ops *const ops[] = {
		[MODEL_LC7981] = &chip_lc7981,
		[MODEL_T6963C] = &chip_t6963c,
		[MODEL_HM17CM4096] = &chip_hm17cm4096,
		[MODEL_S6B0721] = &chip_s6b0721,
		[MODEL_HD44780] = &chip_hd44780,
		[MODEL_KS0108] = &chip_ks0108,
		[MODEL_SED1520] = &chip_sed1520,
		[MODEL_ST7920] = &chip_st7920,
		[MODEL_SED1335] = &chip_sed1335,
		[MODEL_DCS] = &chip_dcs,
		[MODEL_ILI932X] = &chip_ili932x,
		[MODEL_SSD1963] = &chip_ssd1963,
		[MODEL_SSD1306] = &chip_ssd1306,
		[MODEL_SSD1322] = &chip_ssd1322,
	};

	return config->oled ? &chip_ws0010 : ops[config->chip];
}

enum model_dots model_dots(const struct model_config *config)
{
	return model_ops(config)->dots;
}

bool model_is_6800(const struct model_config *config)
{
	return model_ops(config)->is_6800 || config->strapped_6800;
}

unsigned int model_count_chips(const struct model_config *config)
{
	unsigned int columns = config->chip_columns ?: model_ops(config)->columns;

	if (config->chip == MODEL_HD44780)
		return config->width * config->height > HD_DDRAM_BYTES ? 2 : 1;
	return columns ? DIV_ROUND_UP(config->width, columns) : 1;
}

/* Put the usual choice in place of each zero. */
static void model_complete(struct model_config *config)
{
	const struct chip_ops *ops = model_ops(config);
	struct model_variant *variant = &config->variant;

	variant->name = variant->name ?: ops->name;
	variant->columns = variant->columns ?: ops->ram_columns;
	variant->lines = variant->lines ?: ops->ram_lines;
	variant->limit_mv = variant->limit_mv ?: ops->limit_mv;
	if (ops->ram_columns)
		config->ram_size = variant->columns * variant->lines * chip_dot_bits(ops->dots) / 8;
	else if (!ops->outside_ram || !config->ram_size)
		config->ram_size = ops->ram_size;
	config->chip_columns = config->chip_columns ?: ops->columns;
	config->wires = config->wires ?: 8;
	config->font_width = config->font_width ?: 8;
	config->busy_percent = config->busy_percent ?: 100;
}

static size_t model_words(size_t bytes)
{
	return DIV_ROUND_UP(bytes, sizeof(u64));
}

/* A chip's RAM, the record of which bytes have been written, and its registers, in words. */
static size_t model_memory(const struct model_config *config)
{
	size_t registers = model_ops(config)->keeps_registers ? CHIP_COMMANDS : 0;

	return model_words(config->ram_size) + model_words(DIV_ROUND_UP(config->ram_size, 8)) +
	       model_words(registers * sizeof(struct model_register));
}

size_t model_bytes(const struct model_config *config)
{
	struct model_config whole = *config;

	model_complete(&whole);
	return sizeof(struct model) +
	       model_count_chips(&whole) * model_memory(&whole) * sizeof(u64);
}

static void model_size(const struct model_config *config, unsigned int *width, unsigned int *height)
{
	bool characters = config->chip == MODEL_HD44780;

	*width = config->width * (characters ? 5 : 1);
	*height = config->height * (characters ? 8 : 1);
}

void model_glass_size(const struct model *m, unsigned int *width, unsigned int *height)
{
	model_size(&m->config, width, height);
}

static void model_keep_most(unsigned long *most, unsigned long *count)
{
	if (*count > *most)
		*most = *count;
	*count = 0;
}

/* Move the counts of one event from several chips to the module, where it counts once. */
static void model_gather(struct model *m)
{
	unsigned long writes = 0, reads = 0, ram_writes = 0, scrolls = 0, darkenings = 0;
	struct model_status *total = &m->total;
	unsigned long resets = 0;
	u64 busy_ns = 0;

	if (m->count == 1)
		return;

	total->on = false;
	total->powered = false;
	for (struct chip *c = m->chips; c; c = c->next) {
		model_keep_most(&writes, &c->status.writes);
		model_keep_most(&reads, &c->status.reads);
		model_keep_most(&ram_writes, &c->status.ram_writes);
		model_keep_most(&scrolls, &c->status.scrolls);
		model_keep_most(&darkenings, &c->status.darkenings);
		model_keep_most(&resets, &c->status.resets);
		if (c->status.busy_ns > busy_ns)
			busy_ns = c->status.busy_ns;
		c->status.busy_ns = 0;
		total->on |= c->status.on;
		total->powered |= c->status.powered;
	}
	total->writes += writes;
	total->reads += reads;
	total->ram_writes += ram_writes;
	total->scrolls += scrolls;
	total->darkenings += darkenings;
	total->resets += resets;
	total->busy_ns += busy_ns;
}

static void model_fit_bus(struct chip *c)
{
	const struct model_variant *variant = &c->config.variant;
	struct chip_timing *t = &c->timing;

	*t = c->ops->timing;
	t->cycle = variant->cycle_ns ?: t->cycle;
	t->pulse = variant->pulse_ns ?: t->pulse;
	t->recovery = variant->recovery_ns ?: t->recovery;
	t->data_setup = variant->data_setup_ns ?: t->data_setup;
	c->is_6800 = model_is_6800(&c->config);
	c->no_cs = c->ops->no_cs && !c->config.select_lines;
}

static void model_fit_memory(struct chip *c, u64 *memory)
{
	c->ram = (u8 *)memory;
	memory += model_words(c->config.ram_size);
	c->written = (u8 *)memory;
	memory += model_words(DIV_ROUND_UP(c->config.ram_size, 8));
	if (c->ops->keeps_registers)
		c->registers = (struct model_register *)memory;
}

static void model_fit_chip(struct model *m, struct chip *c)
{
	unsigned int columns = m->config.chip_columns, height, left;
	struct model_config *part = &c->config;

	c->ops = model_ops(&m->config);
	c->position = c - m->chips;
	c->next = c->position + 1 < m->count ? c + 1 : NULL;
	c->module = m->count == 1 ? &c->status : &m->total;
	model_glass_size(m, &c->stride, &height);

	*part = m->config;
	left = c->position * columns;
	if (!columns)
		part->height /= m->count;
	else if (part->width - left > columns)
		part->width = columns;
	else
		part->width -= left;

	model_fit_bus(c);
	model_fit_memory(c, m->memory + c->position * model_memory(part));
}

void model_init(struct model *m, const struct model_config *config, u64 now)
{
	memset(m, 0, sizeof(*m));
	m->config = *config;
	model_complete(&m->config);
	m->count = model_count_chips(config);
	m->selection = ~0U;
	m->total.shade = MODEL_SHADE_BEST;

	for (struct chip *c = m->chips; c; c = c->next) {
		model_fit_chip(m, c);
		chip_tick(c, now);
		chip_power_up(c, config->seed);
	}
	model_gather(m);
	model_forgive(m);
}

const struct model_register *model_register(const struct model *m, u8 command)
{
	return m->chips[0].registers ? &m->chips[0].registers[command] : NULL;
}

const struct model_status *model_status(const struct model *m)
{
	return m->chips[0].module;
}

void model_set_pins(struct model *m, u64 now, const struct model_pins *pins)
{
	unsigned int readers = 0;
	bool event = false;

	for (struct chip *c = m->chips; c; c = c->next) {
		chip_tick(c, now);
		event |= chip_set_pins(c, pins);
		if (c->lines.selected && c->lines.strobe == CHIP_READING && readers++)
			chip_breach(c, MODEL_BREACH_CONTENTION, "two chips are read at once");
	}
	if (event)
		model_gather(m);
}

int model_sample(struct model *m, u64 now)
{
	int byte = -1;

	for (struct chip *c = m->chips; c; c = c->next) {
		chip_tick(c, now);
		if (byte < 0)
			byte = chip_sample(c);
	}
	return byte;
}

void model_set_vee(struct model *m, u64 now, bool on)
{
	for (struct chip *c = m->chips; c; c = c->next) {
		chip_tick(c, now);
		c->vee = on;
		chip_check_vee(c);
	}
}

static bool model_reaches(const struct model *m, const struct chip *c)
{
	return m->selection & BIT(c->position);
}

void model_select(struct model *m, unsigned int chips)
{
	m->selection = chips;
	for (struct chip *c = m->chips; c; c = c->next)
		if (!model_reaches(m, c))
			chip_deselect(c);
}

unsigned int model_decode_selects(const struct model *m, unsigned int levels)
{
	unsigned int chips = 0;

	for (const struct chip *c = m->chips; c; c = c->next)
		chips |= chip_is_selected(c, levels) << c->position;
	return chips;
}

void model_write(struct model *m, u64 now, bool rs, u16 data)
{
	for (struct chip *c = m->chips; c; c = c->next) {
		chip_tick(c, now);
		if (model_reaches(m, c))
			chip_write(c, rs, data);
	}
	model_gather(m);
}

u8 model_read(struct model *m, u64 now, bool rs)
{
	unsigned int readers = 0;
	u8 byte = 0xff;

	for (struct chip *c = m->chips; c; c = c->next) {
		chip_tick(c, now);
		if (!model_reaches(m, c))
			continue;
		byte &= chip_read(c, rs);
		if (readers++)
			chip_breach(c, MODEL_BREACH_CONTENTION, "two chips are read at once");
	}
	model_gather(m);
	return byte;
}

void model_glass(struct model *m, u16 *dots)
{
	unsigned int width, height;

	for (struct chip *c = m->chips; c; c = c->next) {
		model_size(&c->config, &width, &height);
		chip_glass(c, dots, width, height);
		dots += c->ops->columns ? width : width * height;
	}
}

void model_cell(struct model *m, unsigned int x, unsigned int y, struct model_cell *cell)
{
	unsigned int rows = m->chips[0].config.height;
	struct chip *c = &m->chips[y / rows];

	chip_check_view(c);
	hd44780_cell(c, x, y % rows, cell);
}

void model_crash(struct model *m, enum model_crash state, u32 seed)
{
	for (struct chip *c = m->chips; c; c = c->next)
		chip_crash(c, state, seed);
	model_gather(m);
}

void model_corrupt(struct model *m, u32 seed)
{
	for (struct chip *c = m->chips; c; c = c->next)
		chip_corrupt(c, seed);
	model_gather(m);
}

void model_stray_write(struct model *m, bool rs, u8 byte)
{
	for (struct chip *c = m->chips; c; c = c->next)
		if (model_reaches(m, c))
			chip_stray_write(c, rs, byte);
	model_gather(m);
}

void model_stick_busy(struct model *m, bool stuck)
{
	for (struct chip *c = m->chips; c; c = c->next)
		c->stuck = stuck;
}

void model_forgive(struct model *m)
{
	struct model_status *status = m->chips[0].module;

	status->breaches = 0;
	status->breach_kinds = 0;
	status->first_breach[0] = '\0';
	status->shortest_pulse_ns = ~0U;
	status->shortest_recovery_ns = ~0U;
}
