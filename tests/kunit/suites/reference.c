// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcdN against the kernel's own /dev/lcd: the same random streams, on two
 * models alike, give the same glass. The streams keep clear of the differences
 * that Documentation/characters.rst lists.
 */

#include <linux/file.h>
#include <linux/platform_device.h>
#include <linux/seq_buf.h>

#include "../rig/cells.h"

#define STEPS_A_ROUND	12

static const struct reference_case {
	const char *name;
	const struct rig_module *module;
	const char *encoding;
} references[] = {
	{ "16x2", A00(16, 2), "utf-8" },
	{ "20x4, raw", A00(20, 4), "raw" },
	{ "40x2, raw", A00(40, 2), "raw" },
	{ "8x1", A00(8, 1), "utf-8" },
};

KUNIT_ARRAY_PARAM_DESC(references, references, name);

struct writer {
	struct rig *rig;
	struct seq_buf text;
	unsigned int width, height, x, y;
	bool raw;
	u8 last;	/* byte, or 0 after a sequence */
};

static bool is_control(u8 code)
{
	return code && strchr("\b\t\n\f\r\033", code);
}

/* In UTF-8: no byte that could continue a character, no ASCII that the ROM lacks, no 0x0f. */
static bool is_text(const struct writer *w, u8 code)
{
	if (w->raw)
		return false;

	return code == '\\' || code == '~' || code == 0x0f ||
	       (w->last >= 0xc0 && code >= 0x80 && code < 0xc0);
}

static void write_codes(struct writer *w)
{
	unsigned int count = 1 + rig_random(w->rig, w->width / 2);
	u8 code;

	while (count) {
		code = rig_random(w->rig, rig_random(w->rig, 4) ? 0x100 : 0x10);
		if (is_control(code) || is_text(w, code))
			continue;

		seq_buf_putc(&w->text, code);
		w->last = code;
		w->x += w->x < w->width;
		count--;
	}
}

static void write_definition(struct writer *w, unsigned int slot, unsigned int rows)
{
	seq_buf_printf(&w->text, ESC "LG%u", slot);
	while (rows--)
		seq_buf_printf(&w->text, rows % 2 ? "%02x" : "%02X", rig_random(w->rig, 0x100));
	seq_buf_putc(&w->text, ';');
}

static void write_move(struct writer *w)
{
	unsigned int axes = 1 + rig_random(w->rig, 3);

	seq_buf_puts(&w->text, ESC "L");
	if (axes & 1) {
		w->x = rig_random(w->rig, w->width + 2);
		seq_buf_printf(&w->text, "x%u", w->x);
	}
	if (axes & 2) {
		w->y = rig_random(w->rig, w->height);
		seq_buf_printf(&w->text, "y%03u", w->y);
	}
	seq_buf_putc(&w->text, ';');
}

static void write_control(struct writer *w)
{
	static const char * const homes[] = { "\f", ESC "2J", ESC "H", ESC "H", ESC "LI" ESC "H" };
	char control = "\b\t\n\rlrkH"[rig_random(w->rig, 8)];

	switch (control) {
	case '\b':
	case 'l':
		if (w->x >= w->width)
			return;
		w->x -= w->x > 0;
		break;
	case '\t':
	case 'r':
		w->x += w->x < w->width;
		break;
	case '\n':
		if (w->last == '\r')
			return;
		w->y = (w->y + 1) % w->height;
		fallthrough;
	case '\r':
		w->x = 0;
		break;
	case 'H':
		/* The kernel's driver sleeps for long in the last. */
		seq_buf_puts(&w->text, homes[rig_random(w->rig, 4) + !rig_random(w->rig, 4)]);
		w->x = 0;
		w->y = 0;
		w->last = 0;
		return;
	}

	if (control >= ' ')
		seq_buf_puts(&w->text, ESC "L");
	seq_buf_putc(&w->text, control);
	w->last = control;
}

static void write_step(struct writer *w)
{
	/* A chip with two lines ignores the font. */
	const char *switches = w->height > 1 ? "DDDdCcBbLLRR+-NFf" : "DDDdCcBbLLRR+-nf";
	unsigned int kind = rig_random(w->rig, 10);

	if (kind < 4) {
		write_codes(w);
	} else if (kind < 7) {
		write_control(w);
	} else {
		if (kind == 7)
			write_move(w);
		else if (kind == 8 && rig_random(w->rig, 2))
			write_definition(w, rig_random(w->rig, 9), rig_random(w->rig, 9));
		else
			seq_buf_printf(&w->text, ESC "L%c",
				       switches[rig_random(w->rig, strlen(switches))]);
		w->last = 0;
	}
}

/* Its waits are real ones, which the simulator's clock does not see. */
static struct screen *start_kernel_driver(struct kunit *test, const struct rig_module *ours)
{
	struct rig_module module = *ours;
	struct screen *screen;
	struct file *file;
	struct rig *rig;

	module.compatible = "hit,hd44780";
	module.glass[0].untimed = true;
	rig = rig_plug(test, &(struct rig_setup){ "", &module, .bus = RIG_GPIO, .socket = 1 });
	KUNIT_ASSERT_EQ(test, device_driver_attach(driver_find("hd44780", &platform_bus_type),
						   rig->dev), 0);

	/* It switches the display on before it clears it. */
	screen = rig_screen(rig, 0);
	sim_lock();
	model_forgive(screen->model);
	sim_unlock();

	file = filp_open("/dev/lcd", O_WRONLY, 0);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, file);
	screen->lcd_fd = get_unused_fd_flags(O_CLOEXEC);
	fd_install(screen->lcd_fd, file);

	return screen;
}

static void send_to_both(struct writer *w, struct screen *ours, struct screen *theirs)
{
	KUNIT_ASSERT_FALSE(ours->test, seq_buf_has_overflowed(&w->text));
	screen_send(ours, w->text.buffer, seq_buf_used(&w->text));
	screen_send(theirs, w->text.buffer, seq_buf_used(&w->text));
	screen_sync(ours);
}

/* The drivers may keep a shape in different slots. Returns the first that differs, or -1. */
static int wrong_cell(const struct writer *w, struct screen *ours, struct screen *theirs)
{
	struct model_cell a, b;
	unsigned int i;

	for (i = 0; i < w->width * w->height; i++) {
		a = screen_cell(ours, i % w->width, i / w->width);
		b = screen_cell(theirs, i % w->width, i / w->width);
		if (cell_shape(&a) != cell_shape(&b) || (b.unicode && a.code != b.code) ||
		    (w->x < w->width && (a.cursor != b.cursor || a.blink != b.blink)))
			return i;
	}

	return -1;
}

static void random_streams_give_the_same_glass(struct kunit *test)
{
	const struct reference_case *c = test->param_value;
	struct screen *ours = screen_start(test, c->module);
	struct screen *theirs = start_kernel_driver(test, c->module);
	struct writer w = {
		.rig = ours->rig,
		.width = ours->glass->width,
		.height = ours->glass->height,
		.raw = !strcmp(c->encoding, "raw"),
	};
	unsigned int round, i;
	char text[512];

	KUNIT_ASSERT_EQ(test, screen_try_encoding(ours, c->encoding), 0);
	seq_buf_init(&w.text, text, sizeof(text));
	for (i = 0; i < 8; i++)
		write_definition(&w, i, 8);
	send_to_both(&w, ours, theirs);

	for (round = 0; round < rig_operations / 250; round++) {
		seq_buf_clear(&w.text);
		for (i = 0; i < STEPS_A_ROUND; i++)
			write_step(&w);
		send_to_both(&w, ours, theirs);

		KUNIT_ASSERT_EQ(test, ours->status->on, theirs->status->on);
		KUNIT_ASSERT_EQ_MSG(test, wrong_cell(&w, ours, theirs), -1, "in round %u: %*pE",
				    round, seq_buf_used(&w.text), text);
	}
}

static struct kunit_case reference_cases[] = {
	RIG_CASE(random_streams_give_the_same_glass, references),
	{ }
};

static struct kunit_suite reference_suite = {
	.name = "text_reference",
	.test_cases = reference_cases,
};

kunit_test_suite(reference_suite);
