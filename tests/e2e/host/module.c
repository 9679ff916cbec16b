// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wiring here is the manual's, not read from the overlays, so it checks them
 * too. A module is a row of the catalogue, or an overlay's default. Options change it:
 *
 *   chip=ROW module=ROW ws0010    another row
 *   width= height= wires= ram_size= font_width= column_offset= row_offset=
 *   split unmirrored cs_low bgr=0|1 mirrored=0|1 inverted=0|1
 *   upside_down=0|1 dual_scan=0|1 wide reference_mv=
 *   pcf8574=PIN mcp23008=PIN      behind that backpack, with SDA on PIN and SCL on the next
 *   rom=cyrillic|a00|a02
 *   name=NAME             what "snap" calls it, if not the row's or the module's name
 *   vee=PIN               the pin that switches VEE on (17)
 *   HEX                   inverters on that mask of pins
 *   swap=A:B              data lines A and B are crossed
 *   high=N low=N          data line N is open, and floats to that level
 *
 * A miswired module reports no breach.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "catalogue.h"
#include "module.h"

#define PIN_RS		PIN(20)
#define PIN_STROBE	PIN(21)
#define PIN_CS		PIN(22)
#define PIN_SECOND	PIN(23)		/* a select or an enable */
#define PIN_THIRD	PIN(25)
#define PIN_RESET	PIN(27)
#define PIN_VEE		PIN(17)

#define MAPPED_STRIDE	0x10

static const u32 byte_wiring[DATA_LINES] = {
	PIN(4), PIN(5), PIN(6), PIN(12), PIN(13), PIN(16), PIN(19), PIN(26),
	PIN(7), PIN(8), PIN(9), PIN(10), PIN(11), PIN(23), PIN(24), PIN(25),
};

/* For a chip that can do with the upper four. */
static const u32 nibble_wiring[DATA_LINES] = {
	PIN(4), PIN(5), PIN(12), PIN(16), PIN(6), PIN(13), PIN(19), PIN(26),
};

static const u32 select_wiring[MODULE_SELECTS] = { PIN_CS, PIN_SECOND, PIN_THIRD };

/* Where boards/mapped.dts has each module. */
static unsigned int mapped_address(const char *name)
{
	static const char *const names[] = { "wg240128d", "ntm164m21a", "tm0255akfw", "wh1602a" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(names[i], name))
			return i * MAPPED_STRIDE;
	errx(1, "attach: the mapped bus has no %s", name);
}

struct option {
	const char *key, *value;	/* a flag's value is "1" */
};

static bool is(const struct option *option, const char *key)
{
	return !strcmp(option->key, key);
}

static unsigned int number(const char *text, int base, unsigned long most)
{
	char *end;
	unsigned long value = strtoul(text, &end, base);

	if (end == text || *end || value > most)
		errx(1, "attach: %s is neither an option nor a value up to %lu", text, most);
	return value;
}

static bool set_number(struct model_config *config, const struct option *option)
{
	const struct {
		const char *key;
		unsigned int *number;
		bool *flag;
	} *field, fields[] = {
		{ "width", &config->width }, { "height", &config->height },
		{ "wires", &config->wires }, { "ram_size", &config->ram_size },
		{ "font_width", &config->font_width }, { "row_offset", &config->row_offset },
		{ "column_offset", &config->column_offset },
		{ "reference_mv", &config->reference_mv },
		{ "upside_down", .flag = &config->upside_down },
		{ "dual_scan", .flag = &config->dual_scan },
		{ "split", .flag = &config->split_row }, { "bgr", .flag = &config->bgr },
		{ "mirrored", .flag = &config->mirrored },
		{ "inverted", .flag = &config->inverted },
		{ "unmirrored", .flag = &config->unmirrored },
	};

	for (field = fields; field < fields + ARRAY_SIZE(fields); field++) {
		if (!is(option, field->key))
			continue;
		if (field->number)
			*field->number = number(option->value, 0, 0x10000);
		else
			*field->flag = number(option->value, 0, 1);
		return true;
	}
	return false;
}

static enum model_rom rom(const char *name)
{
	static const char *const names[] = {
		[MODEL_ROM_CYRILLIC] = "cyrillic", [MODEL_ROM_A00] = "a00", [MODEL_ROM_A02] = "a02",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(names[i], name))
			return i;
	errx(1, "attach: no ROM %s", name);
}

static bool miswire(struct module_display *d, const struct option *option)
{
	unsigned int a, b;
	u32 pin;

	if (is(option, "swap")) {
		if (sscanf(option->value, "%u:%u", &a, &b) != 2 || (a | b) >= DATA_LINES)
			errx(1, "attach: swap=%s is not two data lines", option->value);
		pin = d->data[a];
		d->data[a] = d->data[b];
		d->data[b] = pin;
	} else if (is(option, "high") || is(option, "low")) {
		a = number(option->value, 10, DATA_LINES - 1);
		d->data[a] = 0;
		d->data_high |= is(option, "high") << a;
	} else {
		return false;
	}
	d->miswired = true;
	return true;
}

static bool names_a_row(const struct option *option)
{
	return is(option, "chip") || is(option, "module") || is(option, "ws0010");
}

static void apply(struct module_display *d, const struct option *option)
{
	if (names_a_row(option) || set_number(&d->config, option) || miswire(d, option))
		return;
	if (is(option, "rom"))
		d->config.rom = rom(option->value);
	else if (is(option, "cs_low"))
		d->config.cs_active_high = false;
	else if (is(option, "wide"))
		d->config.wires = 16;
	else if (is(option, "pcf8574"))
		d->expander = expander_new(EXPANDER_PCF8574, number(option->value, 10, 30));
	else if (is(option, "mcp23008"))
		d->expander = expander_new(EXPANDER_MCP23008, number(option->value, 10, 30));
	else if (is(option, "name"))
		snprintf(d->name, sizeof(d->name), "%s", option->value);
	else if (is(option, "vee"))
		d->vee = PIN(number(option->value, 10, 31));
	else
		d->inverters = number(option->key, 16, UINT32_MAX);
}

static bool takes_nibbles(const struct model_config *config)
{
	return config->chip == MODEL_HD44780 || config->chip == MODEL_ST7920;
}

/* Four wires are DB4 to DB7. */
static void leave_unused_data(struct module_display *d)
{
	unsigned int wires = d->config.wires ?: 8, first = wires == 4 ? 4 : 0;

	for (unsigned int bit = 0; bit < DATA_LINES; bit++)
		if (bit < first || bit >= first + wires)
			d->data[bit] = 0;
}

/* The lines besides data and RS, which follow from the chips and their number. */
static void wire_controls(struct module_display *d, unsigned int index, unsigned int displays)
{
	struct catalogue_wiring has = catalogue_wiring(&d->config);

	d->strobe = PIN_STROBE;
	d->strobe_is_e = has.is_6800;
	d->e2 = has.strobes > 1 ? PIN_SECOND : 0;
	d->reset = has.reset ? PIN_RESET : 0;
	d->mapped_cs = displays > 1 ? PIN(index) : 0;
	for (unsigned int i = 0; i < has.selects; i++)
		d->cs[i] = select_wiring[index + i];
}

/* The usual one with a PCF8574, or Adafruit's with an MCP23008, which ties R/W low. */
static void wire_backpack(struct module_display *d)
{
	bool is_pcf8574 = d->expander.chip == EXPANDER_PCF8574;

	d->rs = PIN(is_pcf8574 ? 0 : 1);
	d->rw = is_pcf8574 ? PIN(1) : 0;
	d->strobe = PIN(2);
	d->backlight = PIN(is_pcf8574 ? 3 : 7);
	d->vee = 0;
	for (unsigned int bit = 4; bit < 8; bit++)
		d->data[bit] = PIN(is_pcf8574 ? bit : bit - 1);
	/* A PCF8574 raises every line at power-up and at shutdown, which is a read. */
	d->config.allow_reads = is_pcf8574;
}

unsigned int module_describe(const char *name, bool mapped, char *list,
			     struct module_display displays[MODULE_DISPLAYS])
{
	struct option options[16], *end = options;
	const struct catalogue_row *row;
	unsigned int count;

	for (; list; end++) {
		char *word = strsep(&list, ",");

		if (end == options + ARRAY_SIZE(options))
			errx(1, "attach: too many options");
		end->key = strsep(&word, "=");
		end->value = word ?: "1";
		if (names_a_row(end))
			name = word ?: end->key;
	}

	row = catalogue_find(name);
	if (!row)
		errx(1, "attach: no module %s", name);
	count = catalogue_displays(row);
	for (unsigned int i = 0; i < count; i++) {
		struct module_display *d = &displays[i];

		*d = (struct module_display) {
			.config = row->panels[i],
			.mapped = mapped,
			.address = mapped ? mapped_address(name) : 0,
			.rs = PIN_RS,
			.vee = mapped ? 0 : PIN_VEE,
		};
		snprintf(d->name, sizeof(d->name), "%s%s", strchr(row->compatible, ',') + 1,
			 i ? "-sub" : "");
		memcpy(d->data, takes_nibbles(&d->config) ? nibble_wiring : byte_wiring,
		       sizeof(d->data));
		if (mapped)
			d->config.wires = 8;
		for (const struct option *option = options; option < end; option++)
			apply(d, option);
		leave_unused_data(d);
		wire_controls(d, i, count);
		if (d->expander.chip)
			wire_backpack(d);
	}
	return count;
}
