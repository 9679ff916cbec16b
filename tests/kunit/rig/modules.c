// SPDX-License-Identifier: GPL-2.0-only
/* The modules that most tests use, and the way from a catalogue's row to a rig. */

#include <linux/seq_buf.h>

#include "modules.h"

#define MOST_DOTS	(240 * 128)

const struct rig_module wg240128d = { .row = "wg240128d" };
const struct rig_module ntm164m21a = { .row = "ntm164m21a" };
const struct rig_module tm0255akfw = { .row = "tm0255akfw" };
const struct rig_module wh1602a = { .row = "wh1602a" };
const struct rig_module wh1602a_8_wires = { .row = "wh1602a", .glass[0].wires = 8 };
const struct rig_module ks0108_128x64 = { .row = "ks0108" };
const struct rig_module ks0108_192x64 = { .row = "ks0108-192" };
const struct rig_module sed1520_122x32 = { .row = "sed1520" };
const struct rig_module st7920_128x64 = { .row = "st7920", .glass[0].wires = 8 };
const struct rig_module st7920_192x32 = { .row = "st7920-192" };
const struct rig_module sed1335_320x240 = { .row = "sed1335" };

const struct rig_module small_lc7981 = {
	"sanyo,lc7981", "width=52 height=32", 1, { { MODEL_LC7981, 52, 32, .ram_size = 256 } }
};

const struct rig_module small_t6963c = {
	"toshiba,t6963c", "width=64 height=40 parlcd,dual-scan parlcd,ram-size=1024", 1,
	{ { MODEL_T6963C, 64, 40, .ram_size = 1024, .dual_scan = true } }
};

/* Unlike the catalogue's, it shows at any contrast. */
const struct rig_module small_st7565 = {
	"sitronix,st7565", "width=44 height=36 parlcd,column-offset=5", 1,
	{ { MODEL_S6B0721, 44, 36, .column_offset = 5 } }
};

const struct rig_module small_ks0108 = {
	.row = "ks0108", .glass[0] = { .width = 76, .height = 36 },
};

/* The mapped bus has no second enable, so this one needs GPIOs. */
const struct rig_module small_sed1520 = { .row = "sed1520", .glass[0].width = 70 };

/* On four wires, which also need GPIOs. */
const struct rig_module small_st7920 = {
	.row = "st7920", .glass[0] = { .width = 40, .height = 32 },
};

const struct rig_module small_sed1335 = {
	"raio,ra8835", "width=60 height=40 parlcd,ram-size=1024", 1,
	{ { MODEL_SED1335, 60, 40, .ram_size = 1024, .unmirrored = true } }
};

const struct rig_module small_ili9341 = {
	.row = "ili9341", .glass[0] = { .width = 32, .height = 40 },
};

const struct rig_module small_st7789 = {
	.row = "st7789v",
	.glass[0] = { .width = 35, .height = 36, .column_offset = 52, .row_offset = 40 },
};

const void *rig_next_row(const void *previous, char *description)
{
	const struct catalogue_row *row = previous;

	row = row ? row + 1 : catalogue;
	if (!row->name)
		return NULL;

	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);
	return row;
}

/* The row's module, with a large panel cut down to one that is quick to emulate. */
struct rig_module rig_small(const struct catalogue_row *row)
{
	struct rig_module module = { .row = row->name };

	if (row->panels[0].width * row->panels[0].height > MOST_DOTS) {
		module.glass[0].width = 32;
		module.glass[0].height = 40;
	}

	return module;
}

/* Give the model a number other than its row's, and tell the node. */
static void replace(struct seq_buf *words, const char *property, unsigned int *number,
		    unsigned int wanted)
{
	if (!wanted || wanted == *number)
		return;

	*number = wanted;
	seq_buf_printf(words, " %s=%u", property, wanted);
}

/* An SSD1963 knows two sizes. Any other needs its timing, which this makes 60 Hz. */
static void say_timing(struct seq_buf *words, const struct model_config *glass)
{
	const unsigned int front = 200, sync = 2;

	seq_buf_printf(words, " panel-timing/hactive=%u panel-timing/vactive=%u", glass->width,
		       glass->height);
	seq_buf_printf(words, " panel-timing/hsync-len=%u panel-timing/vsync-len=%u", sync, sync);
	seq_buf_printf(words, " panel-timing/hback-porch=%u panel-timing/vback-porch=%u",
		       glass->porch_x - sync, glass->porch_y - sync);
	seq_buf_printf(words, " panel-timing/hfront-porch=%u panel-timing/vfront-porch=%u", front,
		       front);
	seq_buf_printf(words, " panel-timing/clock-frequency=%u",
		       60 * (glass->porch_x + glass->width + front) *
		       (glass->porch_y + glass->height + front));
}

/* Fill in rig->module, from the catalogue if @module names a row. */
void rig_choose_module(struct rig *rig, const struct rig_module *module)
{
	const struct model_config *wanted = &module->glass[0];
	struct model_config *glass = &rig->module.glass[0];
	const struct catalogue_row *row;
	struct seq_buf words;

	rig->module = *module;
	if (!module->row)
		return;

	row = catalogue_find(module->row);
	KUNIT_ASSERT_NOT_NULL_MSG(rig->test, row, "%s", module->row);
	rig->module.compatible = module->compatible ?: row->compatible;
	rig->module.displays = catalogue_displays(row);
	memcpy(rig->module.glass, row->panels, sizeof(row->panels));
	glass->wires = wanted->wires ?: glass->wires;

	seq_buf_init(&words, rig->words, sizeof(rig->words));
	seq_buf_printf(&words, "%s %s", row->properties ?: "", module->properties ?: "");
	replace(&words, "width", &glass->width, wanted->width);
	replace(&words, "height", &glass->height, wanted->height);
	replace(&words, "parlcd,column-offset", &glass->column_offset, wanted->column_offset);
	replace(&words, "parlcd,row-offset", &glass->row_offset, wanted->row_offset);
	if (glass->chip == MODEL_SSD1963 && (wanted->width || wanted->height))
		say_timing(&words, glass);
	KUNIT_ASSERT_FALSE(rig->test, seq_buf_has_overflowed(&words));
	rig->module.properties = seq_buf_str(&words);
}
