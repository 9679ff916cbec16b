// SPDX-License-Identifier: GPL-2.0-only
/*
 * HM17CM4096, in 4096 colours at two bytes a pixel.
 *
 * A command is a register in the high nibble and its value in the low one, in
 * the bank last selected. Every operation leaves bank 0 selected.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

#define HM17_NIBBLE_BITS	4
#define HM17_NIBBLE		GENMASK(HM17_NIBBLE_BITS - 1, 0)
#define HM17_REG(bank, number)	((bank) << HM17_NIBBLE_BITS | (number))
#define HM17_SELECT_BANK	0xf0

/* A byte-wide value takes two registers, the low nibble first. */
#define HM17_X			HM17_REG(0, 0x0)	/* byte-wide; counts bytes */
#define HM17_Y			HM17_REG(0, 0x2)	/* byte-wide */
#define HM17_START_LINE		HM17_REG(0, 0x4)	/* byte-wide */
#define HM17_DISPLAY		HM17_REG(0, 0x8)
#define  HM17_DISPLAY_ON	BIT(0)
#define HM17_POLARITY		HM17_REG(0, 0x9)
#define HM17_INCREMENT		HM17_REG(0, 0xa)
#define  HM17_INCREMENT_X	BIT(0)
#define  HM17_INCREMENT_Y	BIT(1)
#define  HM17_INCREMENT_WINDOW	BIT(3)
#define HM17_POWER		HM17_REG(0, 0xb)
#define  HM17_POWER_BOOSTER	BIT(1)
#define  HM17_POWER_HALT	BIT(2)
#define  HM17_POWER_AMPLIFIER	BIT(3)
#define HM17_DUTY		HM17_REG(0, 0xc)
#define  HM17_DUTY_163		0
#define HM17_BOOST		HM17_REG(0, 0xd)	/* holds one less */
#define HM17_BIAS		HM17_REG(0, 0xe)
#define  HM17_BIAS_8		1
#define  HM17_BIAS_MAX		7
#define HM17_PALETTE_BANK	1
#define HM17_FIRST_COM		HM17_REG(4, 0x6)
#define HM17_GRADATION		HM17_REG(4, 0x8)
#define HM17_BUS_FORMAT		HM17_REG(4, 0x9)
#define  HM17_BUS_FORMAT_ABS	BIT(2)
#define HM17_VOLUME		HM17_REG(4, 0xa)	/* byte-wide */
#define  HM17_VOLUME_MAX	127
#define  HM17_VOLUME_DEFAULT	95
/* From 3.3 V, more would take the regulated voltage past the panel's limit of 16 V. */
#define  HM17_VOLUME_SAFE_5X	115
#define HM17_DISCHARGE		HM17_REG(4, 0xe)
#define  HM17_DISCHARGE_ON	BIT(0)
#define HM17_WINDOW_END_X	HM17_REG(5, 0x0)	/* byte-wide */
#define HM17_WINDOW_END_Y	HM17_REG(5, 0x2)	/* byte-wide */
#define HM17_LINE_INVERSION	HM17_REG(5, 0x8)
#define HM17_PALETTE_HALF	HM17_REG(5, 0x9)

/* Half of each of the three palettes is in view at a time, seven entries a bank. */
#define HM17_PALETTES		3
#define HM17_HALF_ENTRIES	8
#define HM17_BANK_ENTRIES	7

#define HM17_WIDTH		128
#define HM17_HEIGHT		160
#define HM17_RAM_ROWS		162
#define HM17_PIXEL_BYTES	2
#define HM17_PITCH		(HM17_PIXEL_BYTES * HM17_WIDTH)
/* Six times a 3 V supply could pass the panel's limit of 16 V. */
#define HM17_BOOST_MAX		5
#define HM17_BOOST_MIN		2
#define HM17_BOOSTER_US		50000
#define HM17_AMPLIFIER_US	100000
#define HM17_CYCLE_NS		90

struct hm17 {
	u8 duty, bias, boost, row_offset;
	u8 bank;
};

static void hm17_select(struct parlcd_panel *panel, u8 bank)
{
	struct hm17 *hm = panel->priv;

	parlcd_port_command(&panel->port, HM17_SELECT_BANK | bank, PARLCD_NO_WAIT);
	hm->bank = bank;
}

static void hm17_set(struct parlcd_panel *panel, u8 reg, u8 value)
{
	u8 bank = reg >> HM17_NIBBLE_BITS, command = reg << HM17_NIBBLE_BITS;
	const struct hm17 *hm = panel->priv;

	if (hm->bank != bank)
		hm17_select(panel, bank);
	parlcd_port_command(&panel->port, command | (value & HM17_NIBBLE), PARLCD_NO_WAIT);
}

static void hm17_set_byte(struct parlcd_panel *panel, u8 reg, u8 value)
{
	hm17_set(panel, reg, value);
	hm17_set(panel, reg + 1, value >> HM17_NIBBLE_BITS);
}

static void hm17_write_window(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	hm17_set_byte(panel, HM17_X, run->column);
	hm17_set_byte(panel, HM17_Y, run->row);
	parlcd_port_stream(&panel->port, run->data, run->len, PARLCD_NO_WAIT);
}

/* The address is also the window's corner. */
static void hm17_write(struct parlcd_panel *panel, const struct parlcd_run *run)
{
	parlcd_write_windows(panel, run, hm17_write_window);
}

static void hm17_scroll(struct parlcd_panel *panel)
{
	const struct hm17 *hm = panel->priv;

	hm17_set_byte(panel, HM17_START_LINE,
		      (panel->origin + HM17_RAM_ROWS - hm->row_offset) % HM17_RAM_ROWS);
}

static void hm17_control(struct parlcd_panel *panel)
{
	hm17_set_byte(panel, HM17_VOLUME, panel->contrast);
	hm17_set(panel, HM17_DISPLAY, panel->shown ? HM17_DISPLAY_ON : 0);
}

/* An even ramp of the 32 levels. A reset would do, but a refresh has none. */
static void hm17_set_palettes(struct parlcd_panel *panel)
{
	unsigned int half, i, entry;

	for (half = 0; half < 2; half++) {
		hm17_set(panel, HM17_PALETTE_HALF, half);
		for (i = 0; i < HM17_PALETTES * HM17_HALF_ENTRIES; i++) {
			entry = half * HM17_HALF_ENTRIES + i % HM17_HALF_ENTRIES;
			hm17_set_byte(panel, HM17_REG(HM17_PALETTE_BANK + i / HM17_BANK_ENTRIES,
						      2 * (i % HM17_BANK_ENTRIES)),
				      entry ? 2 * entry + 1 : 0);
		}
	}
}

static void hm17_setup(struct parlcd_panel *panel, bool cold)
{
	const struct hm17 *hm = panel->priv;

	hm17_select(panel, 0);
	hm17_set(panel, HM17_DUTY, hm->duty);
	hm17_set(panel, HM17_BIAS, hm->bias);
	hm17_set(panel, HM17_BOOST, hm->boost - 1);
	hm17_set(panel, HM17_POLARITY, 0);
	hm17_set(panel, HM17_INCREMENT,
		 HM17_INCREMENT_WINDOW | HM17_INCREMENT_Y | HM17_INCREMENT_X);
	hm17_scroll(panel);

	hm17_set_palettes(panel);
	hm17_set_byte(panel, HM17_WINDOW_END_X, HM17_PITCH - 1);
	hm17_set_byte(panel, HM17_WINDOW_END_Y, HM17_RAM_ROWS - 1);
	hm17_set(panel, HM17_LINE_INVERSION, 0);
	hm17_set(panel, HM17_FIRST_COM, 0);
	hm17_set(panel, HM17_GRADATION, 0);
	hm17_set(panel, HM17_BUS_FORMAT, HM17_BUS_FORMAT_ABS);
	hm17_set(panel, HM17_DISCHARGE, 0);
	hm17_control(panel);

	if (cold) {
		hm17_set(panel, HM17_POWER, HM17_POWER_BOOSTER);
		parlcd_port_sleep(&panel->port, HM17_BOOSTER_US);
	}
	hm17_set(panel, HM17_POWER, HM17_POWER_BOOSTER | HM17_POWER_AMPLIFIER);
	if (cold)
		parlcd_port_sleep(&panel->port, HM17_AMPLIFIER_US);
}

static void hm17_stop(struct parlcd_panel *panel)
{
	hm17_select(panel, 0);
	hm17_set(panel, HM17_DISPLAY, 0);
	hm17_set(panel, HM17_POWER, HM17_POWER_HALT);
	hm17_set(panel, HM17_DISCHARGE, HM17_DISCHARGE_ON);
	hm17_select(panel, 0);
}

static void hm17_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	bool bgr = parlcd_node_flag(node, "parlcd,bgr");
	struct hm17 *hm = panel->priv;

	hm->duty = parlcd_node_u32(node, "parlcd,duty", 0, HM17_NIBBLE, HM17_DUTY_163);
	hm->bias = parlcd_node_u32(node, "parlcd,bias", 0, HM17_BIAS_MAX, HM17_BIAS_8);
	hm->boost = parlcd_node_u32(node, "parlcd,boost", HM17_BOOST_MIN, HM17_BOOST_MAX,
				    HM17_BOOST_MAX);
	hm->row_offset = parlcd_node_u32(node, "parlcd,row-offset", 0,
					 HM17_RAM_ROWS - HM17_HEIGHT, 0);
	panel->max_contrast = HM17_VOLUME_MAX;
	panel->safe_contrast = hm->boost == HM17_BOOST_MAX ? HM17_VOLUME_SAFE_5X : HM17_VOLUME_MAX;
	panel->contrast = HM17_VOLUME_DEFAULT;

	parlcd_node_u32(node, "width", HM17_WIDTH, HM17_WIDTH, HM17_WIDTH);
	parlcd_node_u32(node, "height", HM17_HEIGHT, HM17_HEIGHT, HM17_HEIGHT);
	panel->layout = parlcd_linear_layout(bgr ? PARLCD_BGR444 : PARLCD_RGB444, HM17_WIDTH,
					     HM17_HEIGHT, HM17_PIXEL_BYTES, HM17_RAM_ROWS);
	panel->costs = (struct parlcd_costs) {
		.byte = HM17_CYCLE_NS,
		.run = 4 * HM17_CYCLE_NS,
		.scroll = 2 * HM17_CYCLE_NS,
	};
}

static const struct parlcd_timing hm17_timing = {
	.pulse = 35, .hold = 5, .recovery = 35, .cycle = HM17_CYCLE_NS,
};

static const struct parlcd_variant hm17_variants[] = {
	{ .name = "hm17cm4096", .timing = &hm17_timing, .reset_ms = 10, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_hm17cm4096 = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = true,
	},
	.variants = hm17_variants,
	.priv_size = sizeof(struct hm17),
	.configure = hm17_configure,
	.stop = hm17_stop,
	.setup = hm17_setup,
	.control = hm17_control,
	.write = hm17_write,
	.scroll = hm17_scroll,
};
