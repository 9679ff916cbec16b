// SPDX-License-Identifier: GPL-2.0-only
/*
 * A host that follows a script. Its words happen a second apart, which no rule
 * objects to, unless a gap is given. Bytes are in hex and the rest in decimal.
 *
 *   3f  =3f  =3f*9    write a command, data, or data nine times
 *   R22  R03=1030     write a 16-bit index, or that and a value
 *   ^3  !3f           strobe a lone command nibble, or a stray command
 *   ?3f  <3f  <       read this status, this data, or any data
 *   ~50  @            the next word comes after 50 ns, or the time under test
 *   start stop draw refresh nop                run that script or command of the module
 *   chips:2                                    the mask of those that bytes reach
 *   write read both idle                       move the strobes
 *   rs rw cs cs2 cs3 en2 reset drive data      invert that pin
 *   data15                                     likewise, the top one of sixteen
 *   vee:1                                      switch the outside supply
 *   sample:3f  floating                        what the data lines carry
 *   corrupt crash:N stick unstick forgive      faults
 *   glass keep same differs                    look; remember and compare
 *   dot:X,Y,HEX  cell:X,Y,HEX                  the only lit dot; a Unicode character
 *   all:HEX                                    every dot
 *   operand:c0,1,HEX  after:26,e0              what a command last took, and their order
 *   selects:LEVELS,CHIPS                       what those levels of the selects reach
 *   on:1 writes:7 ...                          a field of the status
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "test.h"

#define SECOND		1000000000

struct host {
	const struct module *module;
	struct model *model;
	struct model_pins pins;
	u64 now;
	u32 gap, ns, seed;
	unsigned int width, height;
	u16 *glass, *kept;
};

static bool run(struct host *h, const char *script);

static bool is(const char *word, const char *name)
{
	return !strcmp(word, name);
}

static u64 tick(struct host *h)
{
	h->now += h->gap;
	h->gap = SECOND;
	return h->module->config.untimed ? 0 : h->now;
}

static bool command_level(const struct host *h)
{
	enum model_chip chip = h->module->config.chip;

	return chip == MODEL_LC7981 || chip == MODEL_T6963C || chip == MODEL_HM17CM4096 ||
	       chip == MODEL_SED1335;
}

static bool status_level(const struct host *h)
{
	return command_level(h) && h->module->config.chip != MODEL_SED1335;
}

static u8 nop(const struct host *h)
{
	return h->module->nop ?: 0xa0;
}

static void put(struct host *h, bool rs, u16 data)
{
	model_write(h->model, tick(h), rs, data);
	if (h->module->config.wires == 4)
		model_write(h->model, tick(h), rs, data << 4);
}

static void put_word(struct host *h, bool rs, u16 word)
{
	if (h->module->config.wires != 16)
		put(h, rs, word >> 8);
	put(h, rs, word);
}

static bool put_register(struct host *h, const char *word)
{
	unsigned int index, value;
	int fields = sscanf(word, "R%x=%x", &index, &value);

	if (fields >= 1)
		put_word(h, false, index);
	if (fields == 2)
		put_word(h, true, value);
	return fields >= 1;
}

static u8 get(struct host *h, bool rs)
{
	u8 byte = model_read(h->model, tick(h), rs);

	if (h->module->config.wires == 4)
		byte = (byte & 0xf0) | model_read(h->model, tick(h), rs) >> 4;
	return byte;
}

static bool move_pins(struct host *h, const char *word)
{
	struct model_pins *p = &h->pins;

	if (is(word, "write") || is(word, "read") || is(word, "both") || is(word, "idle")) {
		p->e = is(word, "idle") == h->module->config.e_active_low;
		p->wr = is(word, "idle") || is(word, "read");
		p->rd = is(word, "idle") || is(word, "write");
	} else if (is(word, "rs")) {
		p->rs = !p->rs;
	} else if (is(word, "rw")) {
		p->rw = !p->rw;
	} else if (is(word, "cs")) {
		p->cs = !p->cs;
	} else if (is(word, "cs2")) {
		p->cs2 = !p->cs2;
	} else if (is(word, "cs3")) {
		p->cs3 = !p->cs3;
	} else if (is(word, "en2")) {
		p->e2 = !p->e2;
	} else if (is(word, "reset")) {
		p->reset = !p->reset;
	} else if (is(word, "drive")) {
		p->host_drives = !p->host_drives;
	} else if (is(word, "data")) {
		p->data ^= 1;
	} else if (is(word, "data15")) {
		p->data ^= BIT(15);
	} else {
		return false;
	}
	model_set_pins(h->model, tick(h), p);
	return true;
}

static bool cause_fault(struct host *h, const char *word)
{
	unsigned int n;

	if (is(word, "corrupt"))
		model_corrupt(h->model, h->seed + 1);
	else if (sscanf(word, "crash:%u", &n) == 1)
		model_crash(h->model, n, h->seed);
	else if (sscanf(word, "!%x", &n) == 1)
		model_stray_write(h->model, command_level(h), n);
	else if (is(word, "stick") || is(word, "unstick"))
		model_stick_busy(h->model, is(word, "stick"));
	else if (is(word, "forgive"))
		model_forgive(h->model);
	else
		return false;
	return true;
}

static bool check_glass(struct host *h, const char *word)
{
	size_t size = h->width * h->height * sizeof(*h->glass);
	unsigned int x = 0, y = h->height, value = 0, rest = 0, i;

	model_glass(h->model, h->glass);
	if (is(word, "keep"))
		memcpy(h->kept, h->glass, size);
	if (is(word, "same") || is(word, "differs"))
		return is(word, "same") == !memcmp(h->kept, h->glass, size);
	if (sscanf(word, "all:%x", &rest) != 1 && sscanf(word, "dot:%u,%u,%x", &x, &y, &value) != 3)
		return is(word, "keep") || is(word, "glass");

	for (i = 0; i < h->width * h->height; i++)
		if (h->glass[i] != (i == y * h->width + x ? value : rest))
			return false;
	return true;
}

static bool check_status(const struct model_status *s, const char *name, u64 value)
{
	const struct {
		const char *name;
		u64 value;
	} fields[] = {
		{ "writes", s->writes }, { "reads", s->reads }, { "ram_writes", s->ram_writes },
		{ "scrolls", s->scrolls }, { "darkenings", s->darkenings }, { "resets", s->resets },
		{ "busy_ns", s->busy_ns }, { "on", s->on }, { "powered", s->powered },
		{ "contrast", s->contrast }, { "bias", s->bias }, { "gain", s->gain },
		{ "drive_mv", s->drive_mv }, { "shade", s->shade }, { "backlight", s->backlight },
		{ "pulse", s->shortest_pulse_ns }, { "recovery", s->shortest_recovery_ns },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fields); i++)
		if (is(name, fields[i].name))
			return fields[i].value == value;
	return false;
}

static bool check(struct host *h, const char *word)
{
	unsigned int x, y, value;
	struct model_cell cell;
	char name[16];

	if (sscanf(word, "?%x", &value) == 1)
		return get(h, status_level(h)) == value;
	if (word[0] == '<')
		return get(h, !status_level(h)) == strtoul(word + 1, NULL, 16) || !word[1];
	if (is(word, "floating"))
		return model_sample(h->model, tick(h)) < 0;
	if (sscanf(word, "sample:%x", &value) == 1)
		return model_sample(h->model, tick(h)) == (int)value;
	if (sscanf(word, "cell:%u,%u,%x", &x, &y, &value) == 3) {
		model_cell(h->model, x, y, &cell);
		return cell.unicode == value;
	}
	if (sscanf(word, "operand:%x,%u,%x", &x, &y, &value) == 3)
		return model_register(h->model, x)->count > y &&
		       model_register(h->model, x)->operands[y] == value;
	if (sscanf(word, "after:%x,%x", &x, &y) == 2)
		return model_register(h->model, x)->written_at >
		       model_register(h->model, y)->written_at;
	if (sscanf(word, "selects:%u,%u", &x, &value) == 2)
		return model_decode_selects(h->model, x) == value;
	if (sscanf(word, "all:%x", &value) == 1)
		return check_glass(h, word);
	if (!strchr(word, ',') && sscanf(word, "%15[a-z_]:%u", name, &value) == 2)
		return check_status(model_status(h->model), name, value);
	return check_glass(h, word);
}

static bool step(struct host *h, const char *word)
{
	unsigned int value, count = 1;

	if (is(word, "start") || is(word, "stop"))
		return run(h, is(word, "start") ? h->module->start : h->module->stop);
	if (is(word, "draw") || is(word, "refresh"))
		return run(h, is(word, "draw") ? h->module->draw :
			      h->module->refresh ?: h->module->start);

	if (strlen(word) == 2 && strspn(word, "0123456789abcdef") == 2)
		put(h, command_level(h), strtoul(word, NULL, 16));
	else if (sscanf(word, "=%x*%u", &value, &count) >= 1)
		while (count--)
			put(h, !command_level(h), value);
	else if (sscanf(word, "^%x", &value) == 1)
		model_write(h->model, tick(h), command_level(h), value << 4);
	else if (sscanf(word, "~%u", &value) == 1)
		h->gap = value;
	else if (is(word, "nop"))
		put(h, command_level(h), nop(h));
	else if (sscanf(word, "chips:%u", &value) == 1)
		model_select(h->model, value);
	else if (sscanf(word, "vee:%u", &value) == 1)
		model_set_vee(h->model, tick(h), value);
	else if (is(word, "@"))
		h->gap = h->ns;
	else
		return put_register(h, word) || move_pins(h, word) || cause_fault(h, word) ||
		       check(h, word);
	return true;
}

static bool run(struct host *h, const char *script)
{
	const char *next = script;
	char word[32];
	int length;

	for (; sscanf(next, "%31s%n", word, &length) == 1; next += length) {
		if (!step(h, word)) {
			printf("# %s failed after: %.*s\n", word, (int)(next - script), script);
			return false;
		}
	}
	return true;
}

bool run_script(const struct module *module, const char *script, u32 ns, u32 seed, u32 breaches)
{
	struct model_config config = module->config;
	struct host *h = calloc(1, sizeof(*h));
	const struct model_status *status;
	bool ok;

	h->module = module;
	h->model = malloc(model_bytes(&config));
	h->gap = SECOND;
	h->ns = ns;
	h->seed = seed;
	h->pins = (struct model_pins) {
		.data = nop(h), .host_drives = true, .rs = command_level(h),
		/* The first chip is selected. */
		.cs = config.cs_active_high,
		.cs2 = !config.cs_active_high, .cs3 = !config.cs_active_high,
		.e = config.e_active_low, .reset = true, .wr = true, .rd = true,
	};
	config.seed = seed;
	model_init(h->model, &config, 0);
	model_set_pins(h->model, 0, &h->pins);
	model_glass_size(h->model, &h->width, &h->height);
	h->glass = calloc(h->width * h->height, sizeof(*h->glass));
	h->kept = calloc(h->width * h->height, sizeof(*h->kept));

	ok = run(h, script);
	status = model_status(h->model);
	if (status->breach_kinds != breaches || !status->first_breach[0] != !breaches) {
		printf("# %s (@ is %u, seed %u): breaches %#x, not %#x\n# %s\n", script, ns, seed,
		       status->breach_kinds, breaches, status->first_breach);
		ok = false;
	}
	free(h->kept);
	free(h->glass);
	free(h->model);
	free(h);
	return ok;
}
