/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin-level models of LCD modules: the controller, or several side by side or
 * one above the other, and the panel.
 *
 * They are written from the datasheets and share nothing with the driver. They
 * build in user space and in the kernel, allocate nothing and take no lock.
 */
#ifndef MODEL_H
#define MODEL_H

#include <linux/types.h>

#ifndef __KERNEL__
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
#endif

/* The command sets. What sets one chip of a family apart is a struct model_variant. */
enum model_chip {
	MODEL_LC7981,
	MODEL_T6963C,
	MODEL_HM17CM4096,
	MODEL_S6B0721,			/* and the ST7565, ST7567 and NT7534 */
	MODEL_HD44780,			/* two chips above 80 characters */
	MODEL_KS0108,			/* a chip for each 64 columns; four need a code */
	MODEL_SED1520,			/* a chip for each 61 columns */
	MODEL_ST7920,			/* folded above 32 rows */
	MODEL_SED1335,
	MODEL_DCS,			/* TFTs with MIPI's command set */
	MODEL_ILI932X,
	MODEL_SSD1963,
	MODEL_SSD1306,			/* and the SSD1309 and SH1106 */
	MODEL_SSD1322,
};

enum model_rom {
	MODEL_ROM_CYRILLIC,
	MODEL_ROM_A00,
	MODEL_ROM_A02,
	MODEL_ROM_WESTERN_1,		/* the WS0010's other two font tables */
	MODEL_ROM_WESTERN_2,
	MODEL_ROM_OTHER,		/* only the codes that all ROMs share are known */
};

/* A bit in an operand of a command. It acts while it differs from its value after a reset. */
struct model_bit {
	u8 command, operand, mask;
	bool set_at_reset;
};

/* A chip's own facts, from its datasheet. Zero gives those of the family's first chip. */
struct model_variant {
	const char *name;		/* for the text of a breach */
	unsigned int columns, lines;	/* DCS, SSD1306: dots of RAM */
	u32 cycle_ns, pulse_ns, recovery_ns, data_setup_ns;

	/* DCS. Unlike MX and MY, these four act on what is already in RAM. */
	struct model_bit reverse_columns, reverse_rows, swap_colours, invert;
	u8 ignored_modes;		/* the bits of command 0x36 that do nothing */
	u8 key[4];			/* command and operands that unlock the maker's registers */
	u8 burns[3];			/* the commands that program the chip for good */
	bool always_settles;		/* it needs 120 ms after the reset command, even asleep */

	u8 biases[2];			/* S6B0721: n of 1/n after 0xa2 and 0xa3 (9 and 7) */
	bool sets_booster;		/* S6B0721: 0xf8 is the ST7565's, and no test command */
	unsigned int limit_mv;		/* S6B0721 (13500), HM17CM4096 (16000): of the drive */
	bool manual_oscillator;		/* ILI932X: it stands still until register 0 starts it */
	bool no_pump;			/* SSD1306: the module makes the panel's supply */
	bool sino_wealth;		/* SSD1306: the SH1106's commands */
};

#define MODEL_CHIPS	4

/* How the module is built. Zero gives the usual choice, except for the size. */
struct model_config {
	enum model_chip chip;
	unsigned int width, height;	/* dots; characters on the HD44780 */
	struct model_variant variant;

	/* The bus. */
	unsigned int wires;		/* data lines: 4 (HD44780, ST7920), 8 or 16 (TFTs) (8) */
	bool strapped_6800;		/* S6B0721: E and R/W in place of /RD and /WR */
	bool cs_active_high;		/* KS0108 */
	bool e_active_low;		/* SED1520: E rests high */
	unsigned int select_lines;	/* KS0108, SED1520: a code on this many picks a chip */
	u8 select_codes[MODEL_CHIPS];	/* from the left; bit 0 is the level of @cs */
	u32 least_phase_ns;		/* what the wires need of a strobe, and between two */
	unsigned int busy_percent;	/* busy times, against the slowest chip's (100) */
	bool allow_reads;		/* otherwise a read is a breach */
	bool untimed;			/* the caller has no clock: skip checks on time */

	/* RAM. */
	unsigned int ram_size;		/* LC7981, T6963C (8192), SED1335 (32768): bytes */
	bool unmirrored;		/* LC7981, SED1335: nothing answers above the RAM */
	u32 seed;			/* of the noise */

	/*
	 * How the panel is wired to the chip. The offsets are those under the
	 * directions that give an upright picture.
	 */
	bool mirrored, upside_down;	/* it needs the columns reversed; the rows */
	unsigned int column_offset;	/* the RAM column of the leftmost dot */
	unsigned int row_offset;	/* colour chips: the scan line of the top row */
	unsigned int start_line;	/* S6B0721: the one that puts RAM row 0 on top */
	unsigned int duty;		/* S6B0721: the lines that its straps make it scan (64) */
	unsigned int chip_columns;	/* SED1520: columns of the panel on each chip (61) */
	u8 mirrored_chips;		/* SED1520: a bit for each whose first SEG is rightmost */
	bool bgr, inverted;		/* it needs red and blue exchanged; (TFT) inversion */
	bool sequential_rows;		/* SSD1306: rows take COM pins in order, as on 128x32 */
	unsigned int porch_x, porch_y;	/* SSD1963: clocks, lines from sync to picture (any) */
	unsigned int font_width;	/* T6963C: the strap, 6 or 8 (8) */
	bool dual_scan;			/* T6963C */
	bool split_row;			/* HD44780: one row that is two lines inside */
	bool oled;			/* HD44780: a WS0010, whose font table stands for @rom */
	enum model_rom rom;

	/* S6B0721, HM17CM4096: the panel looks best at this voltage (any) and a bias of 1/@bias. */
	unsigned int drive_mv, bias;
	unsigned int reference_mv;	/* HM17CM4096: 0.9 to 1.0 of its supply (3300) */
};

/* What a chip of the S6B0721's family makes of a resistor ratio's code and a volume. */
#define MODEL_S6B0721_MV(ratio, volume)	(1050 * (6 + (ratio)) * (99 + (volume)) / 162)

/* Electrical levels: true is high. A chip ignores the other bus style's pins. */
struct model_pins {
	u16 data;			/* DB0 in bit 0; four wires are DB4-DB7 */
	bool host_drives;		/* the host drives at least one data line */
	bool rs, cs, reset;
	bool e, rw;			/* 6800 */
	bool wr, rd;			/* 8080 */
	bool cs2, cs3;			/* KS0108: the next chips' selects, or bits of a code */
	bool e2;			/* the right SED1520, or the lower HD44780 */
};

enum model_breach {
	MODEL_BREACH_PULSE,
	MODEL_BREACH_RECOVERY,
	MODEL_BREACH_CYCLE,
	MODEL_BREACH_ADDRESS_SETUP,
	MODEL_BREACH_ADDRESS_HOLD,
	MODEL_BREACH_DATA_SETUP,
	MODEL_BREACH_DATA_HOLD,
	MODEL_BREACH_UNSTEADY,		/* RS, /CS or the direction moved in a strobe */
	MODEL_BREACH_ACCESS_TIME,
	MODEL_BREACH_CONTENTION,
	MODEL_BREACH_READ,
	MODEL_BREACH_BUSY,
	MODEL_BREACH_TOO_SOON,		/* after power or reset */
	MODEL_BREACH_RESET_PULSE,
	MODEL_BREACH_OUTSIDE_RAM,
	MODEL_BREACH_SEQUENCE,		/* a good command at the wrong moment */
	MODEL_BREACH_COMMAND,		/* a forbidden or undefined command or value */
	MODEL_BREACH_BOOST,
	/* A fault waives the rest until a reset or a clean power-down. */
	MODEL_BREACH_POWER_ORDER,
	MODEL_BREACH_POWER_WAIT,
	MODEL_BREACH_VOLTAGE,		/* the drive voltage is above the chip's limit */
	MODEL_BREACH_SPLIT_PIXEL,	/* /CS rose between a pixel's bytes, which restarts it */
	MODEL_BREACH_SCAN,		/* the panel shows addresses outside RAM */
	MODEL_BREACH_NOISE,
	MODEL_BREACH_VEE,		/* DC across the panel: VEE on, and no scan */
};

/*
 * What a test can see of a model without rendering it. A strobe that reaches
 * several chips counts once, and a module is on while any of its chips is.
 */
struct model_status {
	unsigned long writes;		/* bytes or words; a lone start-up nibble counts as one */
	unsigned long reads;
	unsigned long ram_writes;	/* the writes that went to display RAM or CGRAM */
	unsigned long scrolls;		/* commands that changed a lit panel's start address */
	unsigned long darkenings;	/* times a lit panel was switched off or cleared */
	unsigned long resets;
	unsigned long breaches;
	u32 breach_kinds;		/* bit n is set by a breach of kind n */
	char first_breach[128];
	u64 busy_ns;			/* the sum of the busy times that writes incurred */
	bool on;			/* the panel shows RAM */
	bool powered;			/* some part of the chip's LCD supply is running */
	unsigned int contrast;		/* electronic volume, where there is one */
	unsigned int bias;		/* the register's code, likewise */
	unsigned int gain;		/* the boost factor, or the resistor ratio's code */
	unsigned int drive_mv;		/* S6B0721, HM17CM4096: what the registers ask for */
	unsigned int shade;		/* of the panel at that voltage: see MODEL_SHADE_BEST */
	unsigned int backlight;		/* SSD1963: the PWM's duty, in 256ths */
	u32 shortest_pulse_ns;		/* of a strobe at the pins; all ones before the first */
	u32 shortest_recovery_ns;	/* likewise, between two strobes */
};

/* Between the two ends the picture can be seen, however faint or dark. */
#define MODEL_SHADE_BLANK	0	/* no dot is driven hard enough to show */
#define MODEL_SHADE_BEST	50
#define MODEL_SHADE_DARK	100	/* every dot shows */

/* What a dot from model_glass() holds. */
enum model_dots {
	MODEL_DOTS_MONO,		/* 1 is driven */
	MODEL_DOTS_GREY4,		/* 15 is brightest */
	MODEL_DOTS_RGB444,
	MODEL_DOTS_RGB565,
};

/* What a TFT or an OLED last took with one command. An ILI932X's value is two operands. */
struct model_register {
	unsigned long written_at;	/* the count of writes then; 0 if not since a reset */
	u8 count;
	u8 operands[55];
};

/*
 * One character position of an HD44780; only @code is set while the display is
 * off. A code whose character is not known shows as MODEL_UNKNOWN.
 */
struct model_cell {
	u8 code;			/* from DDRAM */
	u32 unicode;			/* what the ROM shows; 0 for CGRAM */
	u8 rows[8];			/* the dots without the cursor, leftmost in bit 4 */
	bool cursor, blink;
};

#define MODEL_UNKNOWN	0xfffd

/* The states in which a crashed host can leave a chip. */
enum model_crash {
	MODEL_CRASH_STREAMING,		/* auto-write, modify-read, CGRAM address... */
	MODEL_CRASH_HALF_COMMAND,	/* an operand, a nibble or half a pixel is in */
	MODEL_CRASH_OTHER_MODE,		/* another bank, bus width or display mode */
	MODEL_CRASH_SCROLLED,		/* a start address or display shift */
	MODEL_CRASHES
};

struct model;

enum model_dots model_dots(const struct model_config *config);
bool model_is_6800(const struct model_config *config);
unsigned int model_count_chips(const struct model_config *config);

/* The memory that a model needs. It does not have to be cleared. */
size_t model_bytes(const struct model_config *config);
/* Apply power at time @now: RAM holds noise and the pins are idle. */
void model_init(struct model *m, const struct model_config *config, u64 now);
/* Only after model_init(). The address holds until the module is built differently. */
const struct model_status *model_status(const struct model *m);
/* NULL unless the chip is a TFT's or an OLED's. */
const struct model_register *model_register(const struct model *m, u8 command);

/* Times are in nanoseconds and never go back. */
void model_set_pins(struct model *m, u64 now, const struct model_pins *pins);
/* What the host samples on the data lines; negative if the chip leaves them alone. */
int model_sample(struct model *m, u64 now);
/* Switch the panel's outside supply, which is off after model_init(). */
void model_set_vee(struct model *m, u64 now, bool on);

/* The chips that whole cycles and stray writes reach: bit 0 is the first. At first, all. */
void model_select(struct model *m, unsigned int chips);
/* The chips that are selected by these levels of @cs (bit 0), @cs2 and @cs3. */
unsigned int model_decode_selects(const struct model *m, unsigned int levels);
/* Whole cycles that end at @now, as an external bus controller makes them. */
void model_write(struct model *m, u64 now, bool rs, u16 data);
u8 model_read(struct model *m, u64 now, bool rs);

/*
 * The panel, row by row. An HD44780 gives 5x8 dots a character with no gaps, and
 * draws its cursor. All zero when it is off or its shade is blank, every bit set when
 * its shade is dark, and snow when the registers do not suit the panel.
 */
void model_glass_size(const struct model *m, unsigned int *width, unsigned int *height);
void model_glass(struct model *m, u16 *dots);
void model_cell(struct model *m, unsigned int x, unsigned int y, struct model_cell *cell);

/* Faults. */
void model_crash(struct model *m, enum model_crash state, u32 seed);
/* Scramble RAM, CGRAM and every register that the host can write. */
void model_corrupt(struct model *m, u32 seed);
/* One strobe that the host did not make. It is neither counted nor a breach. */
void model_stray_write(struct model *m, bool rs, u8 byte);
/* Only the flag sticks: the chip goes on taking writes. */
void model_stick_busy(struct model *m, bool stuck);
/* Forget the shortest phases and the breaches, such as those that a fault made unavoidable. */
void model_forgive(struct model *m);

#endif
