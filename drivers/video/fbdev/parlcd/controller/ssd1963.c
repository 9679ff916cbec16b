// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1963: RAM, a PLL and a timing generator for a large TFT panel, and a PWM
 * for its backlight. The window and the scroll are those of the DCS chips.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/units.h>

#include "dcs.h"

#define SSD_LCD_MODE		0xb0
#define  SSD_MODE_VSYNC_HIGH	BIT(0)
#define  SSD_MODE_HSYNC_HIGH	BIT(1)
#define  SSD_MODE_RISING_EDGE	BIT(2)
#define  SSD_MODE_24_BITS	BIT(5)
#define  SSD_MODE_TFT		0	/* the second operand */
/* For the operands that only a serial panel uses. */
#define SSD_NO_SERIAL_PANEL	0
#define SSD_LINE_PERIOD		0xb4
#define SSD_FRAME_PERIOD	0xb6
#define SSD_GPIO_MODES		0xb8
#define  SSD_GPIO_OUTPUTS	0x07
#define  SSD_GPIO0_PLAIN	0x01
#define SSD_GPIO_LEVELS		0xba
#define  SSD_GPIO_ALL_HIGH	0x0f
#define SSD_PWM			0xbe
#define  SSD_PWM_DIVIDER	6	/* about 220 Hz */
#define  SSD_PWM_ON		BIT(0)
#define SSD_PLL			0xe0
#define  SSD_PLL_ON		BIT(0)
#define  SSD_PLL_IS_CLOCK	BIT(1)
#define SSD_PLL_FACTORS		0xe2
#define  SSD_PLL_APPLY		0x54
#define SSD_PIXEL_CLOCK		0xe6
#define  SSD_PIXEL_CLOCK_SHIFT	20
#define SSD_BUS_FORMAT		0xf0
#define  SSD_BUS_RGB888		0
#define  SSD_BUS_RGB565		3

/* The boards' crystal has 10 MHz. The usual libraries make 120 of it, above the limit of 110. */
#define SSD_PLL_MULTIPLIER	30
#define SSD_PLL_DIVIDER		3
#define SSD_CLOCK_HZ		(10 * HZ_PER_MHZ * SSD_PLL_MULTIPLIER / SSD_PLL_DIVIDER)
#define SSD_PLL_LOCK_US		200

#define SSD_COLUMNS		864
#define SSD_ROWS		480
#define SSD_MAX_PORCH		500
#define SSD_MAX_PULSE		128

/* A line in pixels, or a frame in lines. The other members count from its start. */
struct ssd_period {
	u16 total;
	u16 first_shown;
	u16 pulse_start;
	u8 pulse;
};

struct ssd_timings {
	u16 width, height;
	u32 pixel_hz;
	u8 mode;
	struct ssd_period line, frame;
};

/* The usual boards of 4.3 and 5 inches, as the UTFT library drives them. */
static const struct ssd_timings ssd_boards[] = {
	{
		.width = 480, .height = 272, .pixel_hz = 8437500,
		.mode = SSD_MODE_24_BITS,
		.line = { .total = 532, .first_shown = 8, .pulse_start = 2, .pulse = 44 },
		.frame = { .total = 289, .first_shown = 4, .pulse_start = 2, .pulse = 13 },
	}, {
		.width = 800, .height = 480, .pixel_hz = 25833333,
		.mode = SSD_MODE_24_BITS | SSD_MODE_RISING_EDGE,
		.line = { .total = 929, .first_shown = 46, .pulse_start = 15, .pulse = 49 },
		.frame = { .total = 526, .first_shown = 16, .pulse_start = 8, .pulse = 17 },
	},
};

struct ssd {
	struct dcs dcs;
	struct ssd_timings timings;
};

/* While the crystal is the clock, which it may be in any state that is not known. */
static const struct parlcd_timing ssd_slow_timing = {
	.setup = 10, .pulse = 150, .hold = 10, .recovery = 150, .cycle = 300,
};

#define ssd_set(panel, command, ...) \
	dcs_set(panel, command, (const u8 []){ __VA_ARGS__ }, sizeof((u8 []){ __VA_ARGS__ }))

/* The clock and the bus's format are the driver's, whatever a list says. */
static void ssd_listed(struct parlcd_panel *panel, u8 command, const u8 *operands, size_t len)
{
	if (command != SSD_PLL && command != SSD_PLL_FACTORS && command != SSD_BUS_FORMAT &&
	    command != SSD_PWM)
		parlcd_dcs_listed(panel, command, operands, len);
}

static void ssd_control(struct parlcd_panel *panel)
{
	ssd_set(panel, SSD_PWM, SSD_PWM_DIVIDER, panel->shown ? panel->brightness : 0, SSD_PWM_ON,
		0, 0, 0);
	parlcd_dcs_control(panel);
}

static void ssd_start_pll(struct parlcd_panel *panel, bool cold)
{
	parlcd_port_set_timing(&panel->port, &ssd_slow_timing);
	if (cold)
		ssd_set(panel, SSD_PLL, 0);
	ssd_set(panel, SSD_PLL_FACTORS, SSD_PLL_MULTIPLIER - 1, SSD_PLL_DIVIDER - 1, SSD_PLL_APPLY);
	/* A refresh must not go back to the crystal, which would stall the scan. */
	if (cold) {
		ssd_set(panel, SSD_PLL, SSD_PLL_ON);
		parlcd_port_sleep(&panel->port, SSD_PLL_LOCK_US);
	}
	ssd_set(panel, SSD_PLL, SSD_PLL_ON | SSD_PLL_IS_CLOCK);
	/* This resets everything but the PLL. */
	if (cold)
		dcs_command(panel, MIPI_DCS_SOFT_RESET);
	parlcd_port_sleep(&panel->port, DCS_DEAF_US);
	parlcd_port_set_timing(&panel->port, panel->variant->timing);
}

/* The next two operands of the last command. */
static void ssd_add_word(struct parlcd_panel *panel, u16 value)
{
	__be16 word = cpu_to_be16(value);

	parlcd_port_data(&panel->port, (u8 *)&word, sizeof(word), PARLCD_NO_WAIT);
}

static void ssd_add_byte(struct parlcd_panel *panel, u8 value)
{
	parlcd_port_data(&panel->port, &value, sizeof(value), PARLCD_NO_WAIT);
}

static void ssd_set_period(struct parlcd_panel *panel, u8 command, const struct ssd_period *period)
{
	dcs_command(panel, command);
	ssd_add_word(panel, period->total - 1);
	ssd_add_word(panel, period->first_shown);
	ssd_add_byte(panel, period->pulse - 1);
	ssd_add_word(panel, period->pulse_start);
}

static void ssd_set_timings(struct parlcd_panel *panel, const struct ssd_timings *timings)
{
	u32 ratio = div_u64((u64)timings->pixel_hz << SSD_PIXEL_CLOCK_SHIFT, SSD_CLOCK_HZ) - 1;

	ssd_set(panel, SSD_PIXEL_CLOCK, upper_16_bits(ratio));
	ssd_add_word(panel, lower_16_bits(ratio));

	ssd_set(panel, SSD_LCD_MODE, timings->mode, SSD_MODE_TFT);
	ssd_add_word(panel, timings->width - 1);
	ssd_add_word(panel, timings->height - 1);
	ssd_add_byte(panel, SSD_NO_SERIAL_PANEL);

	ssd_set_period(panel, SSD_LINE_PERIOD, &timings->line);
	ssd_add_byte(panel, SSD_NO_SERIAL_PANEL);
	ssd_set_period(panel, SSD_FRAME_PERIOD, &timings->frame);
}

static void ssd_setup(struct parlcd_panel *panel, bool cold)
{
	const struct ssd *ssd = panel->priv;

	ssd_start_pll(panel, cold);
	ssd_set_timings(panel, &ssd->timings);
	/* Boards wire the chip's own GPIOs to the panel's enable and scan directions. */
	ssd_set(panel, SSD_GPIO_LEVELS, SSD_GPIO_ALL_HIGH);
	ssd_set(panel, SSD_GPIO_MODES, SSD_GPIO_OUTPUTS, SSD_GPIO0_PLAIN);
	parlcd_list_run_own(panel, NULL, cold);

	dcs_command(panel, MIPI_DCS_EXIT_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, DCS_DEAF_US);
	ssd_set(panel, SSD_BUS_FORMAT,
		panel->layout.format == PARLCD_RGB565 ? SSD_BUS_RGB565 : SSD_BUS_RGB888);
	parlcd_dcs_set_modes(panel, ssd->timings.height);
	ssd_control(panel);
}

static void ssd_stop(struct parlcd_panel *panel)
{
	parlcd_port_set_timing(&panel->port, &ssd_slow_timing);
	ssd_control(panel);
	dcs_command(panel, MIPI_DCS_ENTER_SLEEP_MODE);
	parlcd_port_sleep(&panel->port, DCS_DEAF_US);
}

/* @names are the properties for the shown part, the front porch, the pulse and the back porch. */
static u16 ssd_read_period(struct ssd_period *period, struct parlcd_node *node,
			   const char * const names[4], u32 max_shown)
{
	u32 shown = parlcd_node_u32(node, names[0], PARLCD_MIN_SIZE, max_shown, PARLCD_REQUIRED);
	u32 front = parlcd_node_u32(node, names[1], 0, SSD_MAX_PORCH, PARLCD_REQUIRED);
	u32 pulse = parlcd_node_u32(node, names[2], 1, SSD_MAX_PULSE, PARLCD_REQUIRED);
	u32 back = parlcd_node_u32(node, names[3], 0, SSD_MAX_PORCH, PARLCD_REQUIRED);

	*period = (struct ssd_period) {
		.total = pulse + back + shown + front,
		.first_shown = pulse + back,
		.pulse = pulse,
	};

	return shown;
}

static void ssd_read_timings(struct ssd_timings *timings, struct parlcd_node *node)
{
	static const char * const line[] = {
		"hactive", "hfront-porch", "hsync-len", "hback-porch",
	};
	static const char * const frame[] = {
		"vactive", "vfront-porch", "vsync-len", "vback-porch",
	};

	timings->width = ssd_read_period(&timings->line, node, line, SSD_COLUMNS);
	timings->height = ssd_read_period(&timings->frame, node, frame, SSD_ROWS);
	timings->pixel_hz = parlcd_node_u32(node, "clock-frequency", HZ_PER_MHZ, SSD_CLOCK_HZ,
					    PARLCD_REQUIRED);
	timings->mode = SSD_MODE_24_BITS;
	if (parlcd_node_u32(node, "hsync-active", 0, 1, 0))
		timings->mode |= SSD_MODE_HSYNC_HIGH;
	if (parlcd_node_u32(node, "vsync-active", 0, 1, 0))
		timings->mode |= SSD_MODE_VSYNC_HIGH;
	/* The binding names the edge that drives the data, and the chip the one that latches it. */
	if (!parlcd_node_u32(node, "pixelclk-active", 0, 1, 0))
		timings->mode |= SSD_MODE_RISING_EDGE;
}

static void ssd_configure(struct parlcd_panel *panel, struct parlcd_node *node)
{
	struct ssd *ssd = panel->priv;
	struct ssd_timings *timings = &ssd->timings;
	struct parlcd_node child;

	if (parlcd_node_enter(&child, node, "panel-timing/")) {
		ssd_read_timings(timings, &child);
		parlcd_node_leave(&child);
		parlcd_node_u32(node, "width", timings->width, timings->width, timings->width);
	} else {
		*timings = ssd_boards[parlcd_node_number(node, "width", "800|480", 800) == 800];
	}
	parlcd_node_u32(node, "height", timings->height, timings->height, timings->height);

	ssd->dcs.swap_colours = parlcd_node_flag(node, "parlcd,bgr");
	panel->max_brightness = U8_MAX;

	/* On eight wires it takes nothing shorter than three bytes a pixel. */
	if (panel->port.wires > BITS_PER_BYTE)
		parlcd_dcs_describe(panel, PARLCD_RGB565, 2, timings->width, timings->height);
	else
		parlcd_dcs_describe(panel, PARLCD_RGB888, 3, timings->width, timings->height);
}

/* A phase is one and a half of the PLL's clocks. */
static const struct parlcd_timing ssd_timing = {
	.setup = 2, .pulse = 15, .hold = 2, .recovery = 15, .cycle = 30,
};

static const struct parlcd_variant ssd_variants[] = {
	{ .name = "ssd1963", .timing = &ssd_timing, .reset_ms = 1, .wake_ms = 10 },
	{ }
};

const struct parlcd_controller parlcd_ssd1963 = {
	.interface = {
		.protocol = PARLCD_8080,
		.command_rs = false,
		.wide = true,
	},
	.variants = ssd_variants,
	.priv_size = sizeof(struct ssd),
	.configure = ssd_configure,
	.stop = ssd_stop,
	.setup = ssd_setup,
	.control = ssd_control,
	.write = parlcd_dcs_write,
	.scroll = parlcd_dcs_scroll,
	.listed = ssd_listed,
};
