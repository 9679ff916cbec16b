/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parallel bus: strobes and waits, with no knowledge of any command.
 *
 * Each display on a bus has a port. Traffic goes between parlcd_port_claim() and
 * parlcd_port_release(), and may sleep. The first error is kept in the port and
 * silences it until it is released, so a command sequence needs no checks.
 */
#ifndef _PARLCD_BUS_H
#define _PARLCD_BUS_H

#include <linux/types.h>

/* Displays on one bus. */
#define PARLCD_MAX_DISPLAYS	2
/* Chips in one display, and the lines that tell them apart. */
#define PARLCD_MAX_CHIPS	4
#define PARLCD_MAX_SELECTS	3
#define PARLCD_MAX_ENABLES	2
#define PARLCD_MAX_WIRES	16

struct device;
struct gpio_desc;
struct parlcd_bus;
struct parlcd_node;

/**
 * enum parlcd_protocol - how a cycle is strobed
 * @PARLCD_6800: E strobes every cycle and R/W gives its direction
 * @PARLCD_8080: /WR strobes writes and /RD reads
 */
enum parlcd_protocol {
	PARLCD_6800,
	PARLCD_8080,
};

/**
 * enum parlcd_chips - how the chips of one display are told apart
 * @PARLCD_ONE_CHIP: there is only ever one
 * @PARLCD_BY_SELECT: each has a line in cs-gpios
 * @PARLCD_BY_ENABLE: each has a line in enable-gpios
 * @PARLCD_BY_CODE: each answers to a number on cs-gpios, so no write reaches two
 */
enum parlcd_chips {
	PARLCD_ONE_CHIP,
	PARLCD_BY_SELECT,
	PARLCD_BY_ENABLE,
	PARLCD_BY_CODE,
};

/**
 * struct parlcd_timing - the least lengths of a cycle's phases, in nanoseconds
 * @setup: from RS, R/W and chip select to the strobe
 * @pulse: the strobe; at least the data set-up time, as data is ready by its start
 * @hold: from the end of the strobe to a change of any other line
 * @recovery: from the end of one strobe to the next
 * @cycle: from the start of one strobe to the next
 * @access: from the start of a read strobe to valid data
 * @release: from the end of a read strobe until the chip frees the data lines
 *
 * These are the datasheet's figures. The bus adds the margin that wires need.
 */
struct parlcd_timing {
	u32 setup;
	u32 pulse;
	u32 hold;
	u32 recovery;
	u32 cycle;
	u32 access;
	u32 release;
};

/**
 * struct parlcd_interface - a chip's side of the bus
 * @protocol: the strobes
 * @either_protocol: the chip can also be strapped for the 6800 bus, which a node
 *	chooses by having enable-gpios and no wr-gpios
 * @chips: whether a display may have several
 * @codes: a node may choose @PARLCD_BY_CODE instead, with parlcd,select-codes
 * @command_rs: the level of RS for a command, and for reading the status
 * @reads_swapped: the status is read at the other level, and data at @command_rs
 * @nibbles: the chip also works on four wires, high nibble first
 * @wide: the chip also works on sixteen wires. A cycle then carries a command or an
 *	operand on the low eight, or two bytes of RAM data, the first on the high eight.
 * @has_status: the chip has a busy flag that can be polled
 */
struct parlcd_interface {
	enum parlcd_protocol protocol;
	bool either_protocol;
	enum parlcd_chips chips;
	bool codes;
	bool command_rs;
	bool reads_swapped;
	bool nibbles;
	bool wide;
	bool has_status;
};

/**
 * struct parlcd_wiring - how a node says that its module is connected
 * @protocol: the strobes
 * @mapped: the module is on a memory-mapped bus, and only its selects are GPIOs
 * @wires: the number of data lines
 * @selects: the number of lines in cs-gpios
 * @codes: for each chip from the left, the number on those lines that selects it
 * @code_count: the number of @codes; 0 if the node has none
 * @strobes: the number of E lines, or 1 for /WR; 0 if @mapped
 * @readable: there is a line for R/W or /RD
 * @polled: the busy flag replaces timed waits
 * @gpiolib: the GPIO block's registers must be left to gpiolib
 * @least_ns: the least length of a strobe, and of the gap between two
 * @clocked: every phase must be timed by the clock, and none by counting stores
 */
struct parlcd_wiring {
	enum parlcd_protocol protocol;
	bool mapped;
	unsigned int wires;
	unsigned int selects;
	u8 codes[PARLCD_MAX_CHIPS];
	unsigned int code_count;
	unsigned int strobes;
	bool readable;
	bool polled;
	bool gpiolib;
	u32 least_ns;
	bool clocked;
};

/**
 * struct parlcd_wait - how a write leaves the chip busy
 * @ns: for how long, at most
 * @mask: the status bits that tell, for busy polling; 0 if none does
 * @ready: their value once the chip is ready
 */
struct parlcd_wait {
	u32 ns;
	u8 mask;
	u8 ready;
};

#define PARLCD_NO_WAIT		((struct parlcd_wait){})
/* The longest wait that a node may ask for. */
#define PARLCD_MAX_WAIT_NS	10000000

/**
 * struct parlcd_traffic - a port's counters
 * @writes: bytes written; on sixteen wires, cycles
 * @reads: bytes read
 * @wait_ns: the sum of the waits after the writes
 * @bus_ns: the time for which the port kept the bus
 * @longest_slice_ns: the longest time for which the port kept the CPU and the bus
 */
struct parlcd_traffic {
	u64 writes;
	u64 reads;
	u64 wait_ns;
	u64 bus_ns;
	u64 longest_slice_ns;
};

/**
 * struct parlcd_port - one display's connection to a bus
 * @wires: the number of data lines
 * @chips: how many the node gives lines or codes for; at least 1
 * @unit: bytes of RAM data, such as a pixel's, between which the chip stays selected
 * @polled: the node allows reads, and the busy flag replaces timed waits
 * @error: the first failure since the claim
 * @overtaken: that failure is that the board sped up and RAM data went too fast.
 *	The bus has adjusted itself, so a refresh will mend the picture.
 * @traffic: counters
 */
struct parlcd_port {
	unsigned int wires;
	unsigned int chips;
	unsigned int unit;
	bool polled;
	int error;
	bool overtaken;
	struct parlcd_traffic traffic;

	/* private: */
	struct parlcd_bus *bus;
	struct gpio_desc **cs;
	enum parlcd_chips kind;
	u8 codes[PARLCD_MAX_CHIPS];
	bool command_rs, status_rs;
	const struct parlcd_timing *ns;	/* the datasheet's */
	struct parlcd_timing ticks;	/* with margins, for the clock */
	u32 pulse_ns;			/* with its margin, for counting stores */

	unsigned long target, aimed;	/* the chips wanted, and those selected */
	u64 slice_start;
	u64 ready_at;			/* for the next strobe */
	bool paced;			/* the pace has been checked since the claim */
	unsigned int checks_owed;	/* to prove the data last sent by the pace */

	unsigned long busy;		/* the chips to poll, for @pending */
	struct parlcd_wait pending;
	u64 due_at;			/* when that wait would be over */
	bool overruns;			/* a chip has been busy for longer than its wait */
	unsigned long punctual;		/* the chips that kept to their waits in this claim */
};

void parlcd_wiring_describe(struct parlcd_wiring *wiring, struct parlcd_node *node,
			    const struct parlcd_interface *interface, unsigned int displays);
void parlcd_port_describe(struct parlcd_port *port, const struct parlcd_wiring *wiring,
			  const struct parlcd_interface *interface, const struct parlcd_timing *ns);
void parlcd_port_expect_chips(const struct parlcd_port *port, struct parlcd_node *node,
			      unsigned int count);

struct parlcd_bus *parlcd_bus_create(struct device *dev, const struct parlcd_wiring *wiring);
const char *parlcd_bus_name(const struct parlcd_bus *bus);
void parlcd_bus_attach(struct parlcd_bus *bus, struct parlcd_port *port, unsigned int index);
void parlcd_bus_park(struct parlcd_bus *bus, bool powered);

int parlcd_lines_claim(struct device *dev, const char *name, struct gpio_desc **lines,
		       unsigned int count, bool needed);
int parlcd_line_set(struct gpio_desc *gpio, bool active);
void parlcd_line_ground(struct gpio_desc *gpio);

void parlcd_port_set_timing(struct parlcd_port *port, const struct parlcd_timing *ns);
void parlcd_port_claim(struct parlcd_port *port, bool afresh);
int parlcd_port_release(struct parlcd_port *port);
void parlcd_port_target(struct parlcd_port *port, unsigned long chips);
unsigned long parlcd_port_group(const struct parlcd_port *port, unsigned int chip);
void parlcd_port_command(struct parlcd_port *port, u8 command, struct parlcd_wait wait);
void parlcd_port_data(struct parlcd_port *port, const u8 *data, size_t len,
		      struct parlcd_wait wait);
void parlcd_port_word(struct parlcd_port *port, bool command, u16 word);
void parlcd_port_stream(struct parlcd_port *port, const u8 *data, size_t len,
			struct parlcd_wait wait);
void parlcd_port_strobe(struct parlcd_port *port, u8 command, u32 wait_ns);
u8 parlcd_port_read_status(struct parlcd_port *port);
u8 parlcd_port_read_data(struct parlcd_port *port, struct parlcd_wait wait);
void parlcd_port_share(struct parlcd_port *port);
void parlcd_port_sleep(struct parlcd_port *port, unsigned int us);
void parlcd_port_fail(struct parlcd_port *port, int error);

#endif
