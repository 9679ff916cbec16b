/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin-level models of the five controllers, each with its glass.
 *
 * They are written from the datasheets and share nothing with the driver. They
 * build in user space and in the kernel, allocate nothing and take no lock.
 */
#ifndef MODEL_H
#define MODEL_H

#ifdef __KERNEL__
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#endif

enum model_chip {
	MODEL_LC7981,
	MODEL_T6963C,
	MODEL_HM17CM4096,
	MODEL_S6B0721,
	MODEL_HD44780,
};

enum model_rom {
	MODEL_ROM_CYRILLIC,
	MODEL_ROM_A00,
};

/* How the module is built. Zero gives the usual choice, except for the size. */
struct model_config {
	enum model_chip chip;
	unsigned int width, height;	/* dots; characters on the HD44780 */
	unsigned int ram_size;		/* LC7981, T6963C: bytes in all (8192) */
	unsigned int font_width;	/* T6963C: the strap, 6 or 8 (8) */
	unsigned int column_offset;	/* first RAM column on the glass */
	unsigned int row_offset;	/* HM17CM4096: first scan line on the glass */
	unsigned int wires;		/* HD44780: data lines connected, 4 or 8 (8) */
	unsigned int busy_percent;	/* busy times, against the slowest chip's (100) */
	enum model_rom rom;
	bool dual_scan;			/* T6963C */
	bool allow_reads;		/* otherwise a read is a breach */
	bool untimed;			/* the caller has no clock: skip checks on time */
	uint32_t seed;			/* of the noise in RAM */
};

/* Electrical levels: true is high. A chip ignores the other bus style's pins. */
struct model_pins {
	uint8_t data;			/* DB0 in bit 0; four wires are DB4-DB7 */
	bool host_drives;		/* the host drives at least one data line */
	bool rs, cs, reset;
	bool e, rw;			/* 6800 */
	bool wr, rd;			/* 8080 */
};

/* What a test can see of a model without rendering it. */
struct model_status {
	unsigned long writes;		/* bytes; a lone start-up nibble counts as one */
	unsigned long reads;
	unsigned long ram_writes;	/* the writes that went to display RAM or CGRAM */
	unsigned long scrolls;		/* commands that changed the start address */
	unsigned long darkenings;	/* times a lit glass was switched off or cleared */
	unsigned long resets;
	unsigned long breaches;
	char first_breach[128];
	uint64_t busy_ns;		/* the sum of the busy times that writes incurred */
	bool on;			/* the glass shows RAM */
	bool powered;			/* some part of the chip's LCD supply is running */
	unsigned int contrast;		/* electronic volume, where there is one */
};

/* One character position of an HD44780. */
struct model_cell {
	uint8_t code;			/* from DDRAM */
	uint32_t unicode;		/* what the ROM shows; 0 for CGRAM */
	uint8_t rows[8];		/* the dots without the cursor, leftmost in bit 4 */
	bool cursor, blink;
};

/* The states in which a crashed host can leave a chip. */
enum model_crash {
	MODEL_CRASH_STREAMING,		/* auto-write, modify-read, CGRAM address... */
	MODEL_CRASH_HALF_COMMAND,	/* an operand, a nibble or half a pixel is in */
	MODEL_CRASH_OTHER_MODE,		/* another bank, bus width or display mode */
	MODEL_CRASH_SCROLLED,		/* a start address or display shift */
	MODEL_CRASHES
};

struct model;

size_t model_size(void);
/* Apply power at time @now: RAM holds noise and the pins are idle. */
void model_init(struct model *m, const struct model_config *config, uint64_t now);
const struct model_status *model_status(const struct model *m);

/* Times are in nanoseconds and never go back. */
void model_set_pins(struct model *m, uint64_t now, const struct model_pins *pins);
/* What the host samples on the data lines; negative if the chip leaves them alone. */
int model_sample(struct model *m, uint64_t now);
/* Whole cycles that end at @now, as an external bus controller makes them. */
void model_write(struct model *m, uint64_t now, bool rs, uint8_t byte);
uint8_t model_read(struct model *m, uint64_t now, bool rs);

/*
 * The glass, row by row: 0 or 1 for a mono dot, 0xRGB for a colour one. An
 * HD44780 gives 5x8 dots a character with no gaps. All zero when it is off.
 */
void model_glass_size(const struct model *m, unsigned int *width, unsigned int *height);
void model_glass(struct model *m, uint16_t *dots);
void model_cell(struct model *m, unsigned int x, unsigned int y, struct model_cell *cell);

/* Faults. */
void model_crash(struct model *m, enum model_crash state, uint32_t seed);
/* Scramble RAM, CGRAM and every register that the host can write. */
void model_corrupt(struct model *m, uint32_t seed);
/* One strobe that the host did not make. It is neither counted nor a breach. */
void model_stray_write(struct model *m, bool rs, uint8_t byte);
void model_stick_busy(struct model *m, bool stuck);
/* Forget the breaches so far, such as those that a fault made unavoidable. */
void model_forgive(struct model *m);

#endif
