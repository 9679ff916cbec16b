// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hitachi HD44780 and its relatives, on four or eight wires.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include <parlcd/controller.h>

#define HD44780_HOME		0x02
#define HD44780_ENTRY		0x04
#define  HD44780_ENTRY_FORWARD	BIT(1)
#define HD44780_DISPLAY		0x08
#define  HD44780_DISPLAY_BLINK	BIT(0)
#define  HD44780_DISPLAY_CURSOR	BIT(1)
#define  HD44780_DISPLAY_ON	BIT(2)
#define HD44780_FUNCTION	0x20
#define  HD44780_FUNCTION_LINES	BIT(3)
#define  HD44780_FUNCTION_8BIT	BIT(4)
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

#define HD44780_STATUS_BUSY	BIT(7)

#define HD44780_SECOND_LINE	0x40
#define HD44780_TEST_ADDRESS	0x45	/* valid with one line or two */
#define HD44780_LINE_CELLS	40
#define HD44780_MAX_ROWS	4
#define HD44780_CYCLE_NS	1200

/* The datasheet's times hold at 270 kHz; these are for the slowest clock, 190 kHz. */
#define HD44780_WAIT(ns)	((struct parlcd_wait){ ns, HD44780_STATUS_BUSY, 0 })
#define HD44780_COMMAND_NS	56000
#define HD44780_DATA_NS		62000
#define HD44780_HOME_NS		2200000
#define HD44780_FIRST_RESYNC_NS	5000000
#define HD44780_RESYNC_NS	100000

struct hd44780 {
	struct parlcd_wait data_wait, command_wait, slow_wait;
	/* The commands that would change nothing now; 0 if unknown. */
	u8 address, display;
};

static void hd44780_command(struct parlcd_chip *chip, u8 command)
{
	const struct hd44780 *hd = chip->priv;

	parlcd_port_command(&chip->port, command, hd->command_wait);
}

static void hd44780_update(struct parlcd_chip *chip, u8 *state, u8 command)
{
	if (*state != command)
		hd44780_command(chip, command);
	*state = command;
}

/* The third and fourth rows continue the first and second. */
static void hd44780_move(struct parlcd_chip *chip, unsigned int x, unsigned int y)
{
	u8 address = y % 2 * HD44780_SECOND_LINE + y / 2 * chip->layout.width + x;
	struct hd44780 *hd = chip->priv;

	hd44780_update(chip, &hd->address, HD44780_DDRAM | address);
}

static void hd44780_write(struct parlcd_chip *chip, const struct parlcd_run *run)
{
	struct hd44780 *hd = chip->priv;

	hd44780_move(chip, run->column, run->row);
	parlcd_port_data(&chip->port, run->data, run->len, hd->data_wait);
	hd->address += run->len;
}

static void hd44780_define(struct parlcd_chip *chip, unsigned int slot, const u8 *rows)
{
	struct hd44780 *hd = chip->priv;

	hd44780_command(chip, HD44780_CGRAM | slot * PARLCD_CELL_SIZE);
	parlcd_port_data(&chip->port, rows, PARLCD_CELL_SIZE, hd->data_wait);
	hd->address = 0;
}

static void hd44780_control(struct parlcd_chip *chip)
{
	const struct parlcd_cursor *cursor = &chip->cursor;
	struct hd44780 *hd = chip->priv;

	if (cursor->underline || cursor->blink)
		hd44780_move(chip, cursor->x, cursor->y);

	hd44780_update(chip, &hd->display, HD44780_DISPLAY |
		       (chip->shown && !cursor->dark ? HD44780_DISPLAY_ON : 0) |
		       (cursor->underline ? HD44780_DISPLAY_CURSOR : 0) |
		       (cursor->blink ? HD44780_DISPLAY_BLINK : 0));
}

static u8 hd44780_function(const struct parlcd_chip *chip)
{
	return HD44780_FUNCTION | (chip->layout.height > 1 ? HD44780_FUNCTION_LINES : 0) |
	       (chip->port.wires == BITS_PER_BYTE ? HD44780_FUNCTION_8BIT : 0);
}

/*
 * Three "8-bit" strobes reach 8-bit mode from anywhere. If the chip held half a
 * byte, the first completes a command that may be a slow one.
 */
static void hd44780_resync(struct parlcd_chip *chip)
{
	u8 function = hd44780_function(chip);
	struct parlcd_port *port = &chip->port;
	struct hd44780 *hd = chip->priv;
	u32 slow_ns = max_t(u32, HD44780_FIRST_RESYNC_NS, hd->slow_wait.ns);
	u32 short_ns = max_t(u32, HD44780_RESYNC_NS, hd->command_wait.ns);

	/* It would miss the first strobe if a fault had just left it busy. */
	parlcd_port_sleep(port, DIV_ROUND_UP(slow_ns, 1000));
	parlcd_port_strobe(port, function | HD44780_FUNCTION_8BIT, slow_ns);
	parlcd_port_strobe(port, function | HD44780_FUNCTION_8BIT, short_ns);
	parlcd_port_strobe(port, function | HD44780_FUNCTION_8BIT, short_ns);
	if (port->wires < BITS_PER_BYTE)
		parlcd_port_strobe(port, function, short_ns);
	/* Strobes that were taken as nibbles did not carry the number of lines. */
	hd44780_command(chip, function);

	hd->address = 0;
	hd->display = 0;
	hd44780_control(chip);
}

/* Undriven lines can read as "ready", so look for the address counter too. */
static void hd44780_check_presence(struct parlcd_chip *chip)
{
	hd44780_command(chip, HD44780_DDRAM | HD44780_TEST_ADDRESS);
	/* For a chip that has only just turned up, and to disturb lines that hold their charge. */
	hd44780_command(chip, hd44780_function(chip));
	if (parlcd_port_read_status(&chip->port) != HD44780_TEST_ADDRESS)
		parlcd_port_fail(&chip->port, -ENXIO);
}

static void hd44780_setup(struct parlcd_chip *chip, bool cold)
{
	struct hd44780 *hd = chip->priv;

	if (!cold)
		hd44780_resync(chip);
	if (chip->port.polled)
		hd44780_check_presence(chip);
	hd44780_command(chip, HD44780_ENTRY | HD44780_ENTRY_FORWARD);

	/* This undoes a display shift. A clear would too, but it would be seen. */
	parlcd_port_command(&chip->port, HD44780_HOME, hd->slow_wait);
	hd->address = HD44780_DDRAM;
}

static void hd44780_configure(struct parlcd_chip *chip, struct parlcd_node *node)
{
	u32 height = parlcd_node_u32(node, "display-height-chars", 1, HD44780_MAX_ROWS,
				     PARLCD_REQUIRED);
	u32 width = parlcd_node_u32(node, "display-width-chars", 1,
				    HD44780_LINE_CELLS / DIV_ROUND_UP(height, 2), PARLCD_REQUIRED);
	struct hd44780 *hd = chip->priv;

	hd->data_wait = parlcd_node_wait(node, "parlcd,data-wait-ns",
					 HD44780_WAIT(HD44780_DATA_NS));
	hd->command_wait = parlcd_node_wait(node, "parlcd,command-wait-ns",
					    HD44780_WAIT(HD44780_COMMAND_NS));
	hd->slow_wait = parlcd_node_wait(node, "parlcd,slow-wait-ns",
					 HD44780_WAIT(HD44780_HOME_NS));

	chip->layout = (struct parlcd_layout) {
		.format = PARLCD_CHARACTERS,
		.order = PARLCD_ROWS,
		.width = width,
		.height = height,
		.pitch = width,
		.panes = 1,
		.ram_rows = height,
		.kept_rows = height,
	};
	chip->costs = (struct parlcd_costs) {
		.byte = HD44780_CYCLE_NS + hd->data_wait.ns,
		.run = HD44780_CYCLE_NS + hd->command_wait.ns,
	};
}

const struct parlcd_controller parlcd_hd44780 = {
	.interface = {
		.protocol = PARLCD_6800,
		/* The WH1602A's cycle, with phases long enough for the original chip. */
		.ns = {
			.setup = 60, .pulse = 450, .hold = 20, .recovery = 450,
			.cycle = HD44780_CYCLE_NS, .access = 360, .release = 100,
		},
		.command_rs = false,
		.nibbles = true,
		.has_status = true,
	},
	.wake_ms = 40,
	.priv_size = sizeof(struct hd44780),
	.configure = hd44780_configure,
	.stop = hd44780_resync,
	.setup = hd44780_setup,
	.control = hd44780_control,
	.write = hd44780_write,
	.define = hd44780_define,
};
