// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "catalogue.h"
#include "display.h"
#include "module.h"
#include "snapshot.h"

/* Address bit 0 of the mapped bus is RS. */
#define MAPPED_RS	1

/* Since the last snapshot. Only stores that touch a data line count. */
struct stores {
	unsigned long needless;		/* those that changed no line */
	unsigned int most;		/* of the others: sets, or clears, in one strobe cycle */
	unsigned int in_cycle[2];	/* clears and sets so far in this one */
};

struct display {
	struct display *next;
	char module[MODULE_NAME_MAX];
	struct module_display is;
	struct display *sibling;	/* the module's display before this one */
	u32 data_pins;

	struct model *model;
	bool selected, strobing, vee;
	unsigned long clashes;
	struct stores stores;
	struct model_status before;	/* at the last snapshot */
};

static struct display *displays;
/* The port as the displays last saw it, unless one is new. */
static struct port seen;
static bool all_have_seen;

static struct display *power_up(const char *module, const struct module_display *is)
{
	struct display *d = calloc(1, sizeof(*d));
	struct model_config config = is->config;
	static u32 seed;

	/* The trace has no clock. */
	config.untimed = true;
	config.seed = ++seed;
	if (d)
		d->model = malloc(model_bytes(&config));
	if (!d || !d->model)
		err(1, "%s", module);
	model_init(d->model, &config, 0);
	snprintf(d->module, sizeof(d->module), "%s", module);
	d->is = *is;
	for (unsigned int bit = 0; bit < DATA_LINES; bit++)
		d->data_pins |= is->data[bit];
	return d;
}

static bool on_the_pins(const struct module_display *is)
{
	return !is->mapped && !is->expander.chip;
}

void display_attach(const char *module, bool mapped, char *options)
{
	struct module_display parts[MODULE_DISPLAYS];
	unsigned int count = module_describe(module, mapped, options, parts);
	struct display **link = &displays, *d;

	/* The GPIO pins have room for one module. */
	while ((d = *link)) {
		if (!strcmp(d->module, module) || (on_the_pins(parts) && on_the_pins(&d->is))) {
			*link = d->next;
			free(d->model);
			free(d);
		} else {
			link = &d->next;
		}
	}
	for (unsigned int i = 0; i < count; i++, link = &d->next) {
		*link = power_up(module, &parts[i]);
		(*link)->sibling = d;
		d = *link;
	}
	all_have_seen = false;
}

/* A line that is not wired or not driven rests at @idle. */
static bool line(const struct display *d, const struct port *port, u32 pin, bool idle)
{
	return port->outputs & pin ? (port->levels ^ d->is.inverters) & pin : idle;
}

static bool is_selected(const struct display *d, const struct port *port)
{
	u32 cs = d->is.mapped ? d->is.mapped_cs : d->is.cs[0];
	bool active = d->is.config.cs_active_high;

	return !cs || line(d, port, cs, !active) == active;
}

static void drive_pins(struct display *d, const struct port *port)
{
	const struct module_display *is = &d->is;
	bool active = is->strobe_is_e && !is->config.e_active_low;
	bool strobe = line(d, port, is->strobe, !active);
	bool deselected = !is->config.cs_active_high;
	struct model_pins pins = {
		.host_drives = port->outputs & d->data_pins,
		.rs = line(d, port, is->rs, false),
		.cs = line(d, port, is->cs[0], deselected),
		.cs2 = line(d, port, is->cs[1], deselected),
		.cs3 = line(d, port, is->cs[2], deselected),
		.reset = line(d, port, is->reset, true),
		.e = is->strobe_is_e && strobe,
		.e2 = line(d, port, is->e2, false),
		.rw = line(d, port, is->rw, false),
		.wr = is->strobe_is_e || strobe,
		.rd = true,
	};
	u32 high = (port->levels ^ is->inverters) & port->outputs;
	bool strobing = strobe == active || pins.e2;

	/* A PCF8574's high level is only a weak pull-up. */
	if (is->expander.chip == EXPANDER_PCF8574 && pins.rw)
		pins.host_drives = ~high & d->data_pins;
	pins.data = is->data_high;
	for (unsigned int bit = 0; bit < DATA_LINES; bit++)
		pins.data |= !!(high & is->data[bit]) << bit;
	model_set_pins(d->model, 0, &pins);

	if (d->strobing && !strobing)
		memset(d->stores.in_cycle, 0, sizeof(d->stores.in_cycle));
	d->strobing = strobing;
}

void display_drive(const struct port *port)
{
	/* The driver repeats stores to pace its pulses. */
	if (all_have_seen && port->levels == seen.levels && port->outputs == seen.outputs)
		return;
	seen = *port;
	all_have_seen = true;

	for (struct display *d = displays; d; d = d->next) {
		d->selected = is_selected(d, port);
		if (d->is.expander.chip) {
			expander_listen(&d->is.expander, port);
			drive_pins(d, &d->is.expander.pins);
		} else if (!d->is.mapped) {
			drive_pins(d, port);
		}
		if (line(d, port, d->is.vee, false) != d->vee) {
			d->vee = !d->vee;
			model_set_vee(d->model, 0, d->vee);
		}
		if (d->sibling && d->sibling->selected && d->selected) {
			d->sibling->clashes++;
			d->clashes++;
		}
	}
}

void display_count_store(const struct port *port, u32 pins, bool level)
{
	for (struct display *d = displays; d; d = d->next) {
		u32 data = pins & port->outputs & d->data_pins;
		struct stores *stores = &d->stores;

		if (!data || !d->selected || !on_the_pins(&d->is))
			continue;
		if (!(data & (level ? ~port->levels : port->levels)))
			stores->needless++;
		else if (++stores->in_cycle[level] > stores->most)
			stores->most = stores->in_cycle[level];
	}
}

void display_mapped_write(const struct port *port, unsigned int offset, u8 byte)
{
	for (struct display *d = displays; d; d = d->next)
		if (d->is.mapped && (offset & ~MAPPED_RS) == d->is.address && is_selected(d, port))
			model_write(d->model, 0, offset & MAPPED_RS, byte);
}

/* The operands of each command that a TFT or an OLED has had, in hex. */
static void save_registers(const struct display *d, FILE *file)
{
	for (unsigned int command = 0; command <= UCHAR_MAX; command++) {
		const struct model_register *reg = model_register(d->model, command);

		if (!reg || !reg->written_at || !reg->count)
			continue;
		fprintf(file, "register_%02x ", command);
		for (unsigned int i = 0; i < reg->count && i < sizeof(reg->operands); i++)
			fprintf(file, "%02x", reg->operands[i]);
		fputc('\n', file);
	}
}

static void save_state(const struct display *d, const char *name)
{
	const struct model_status *now = model_status(d->model);
	const char *breach = d->clashes ? "both chip selects active" : now->first_breach;
	FILE *file = snapshot_create(name, "state");

	fprintf(file, "kind %s\n", catalogue_dots(&d->is.config));
	fprintf(file, "on %d\npowered %d\nvee %d\n", now->on, now->powered, d->vee);
	fprintf(file, "lit %d\n", line(d, &d->is.expander.pins, d->is.backlight, false));
	fprintf(file, "backlight %u\ncontrast %u\n", now->backlight, now->contrast);
	fprintf(file, "shade %u\n", now->shade);
	fprintf(file, "breaches %lu\n", now->breaches + d->clashes);
	fprintf(file, "first_breach %s\n", d->is.miswired ? "" : breach);
	fprintf(file, "writes %lu\n", now->writes - d->before.writes);
	fprintf(file, "ram_writes %lu\n", now->ram_writes - d->before.ram_writes);
	fprintf(file, "scrolls %lu\n", now->scrolls - d->before.scrolls);
	fprintf(file, "busy_ns %llu\n", (u64)(now->busy_ns - d->before.busy_ns));
	fprintf(file, "most_stores %u\n", d->stores.most);
	fprintf(file, "needless_stores %lu\n", d->stores.needless);
	fprintf(file, "high_pins %#x\n", seen.levels & seen.outputs);
	save_registers(d, file);
	fclose(file);
}

static void save(struct display *d, const char *name)
{
	snapshot_glass(d->model, &d->is.config, name);
	save_state(d, name);
	d->before = *model_status(d->model);
	d->stores = (struct stores){};
}

void display_snapshot(const char *display, const char *name)
{
	for (struct display *d = displays; d; d = d->next) {
		if (!strcmp(d->is.name, display) || !strcmp(d->module, display)) {
			save(d, name);
			return;
		}
	}
	errx(1, "snapshot %s: %s is not attached", name, display);
}

void display_snapshot_all(const char *prefix)
{
	char name[NAME_MAX];

	for (struct display *d = displays; d; d = d->next) {
		snprintf(name, sizeof(name), "%s-%s", prefix, d->is.name);
		save(d, name);
	}
}
