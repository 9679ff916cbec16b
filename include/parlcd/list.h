/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Start-up lists, in the format of panel-mipi-dbi's firmware files: each command
 * is followed by the number of its operands and then by those. Command 0 with one
 * operand is a wait, in milliseconds.
 */
#ifndef _PARLCD_LIST_H
#define _PARLCD_LIST_H

#include <linux/types.h>

struct parlcd_panel;

/**
 * struct parlcd_list - commands that set a chip up
 * @bytes: the records
 * @len: their length; 0 if there are none
 */
struct parlcd_list {
	const u8 *bytes;
	size_t len;
};

#define PARLCD_LIST_WAIT	0

/* For writing a list in C: PARLCD_LIST(PARLCD_SET(command, operand...), ...). */
#define PARLCD_LIST(...)	{ (const u8 []){ __VA_ARGS__ }, sizeof((u8 []){ __VA_ARGS__ }) }
#define PARLCD_BYTES(...)	__VA_ARGS__
#define PARLCD_SET(command, ...) PARLCD_BYTES(command, sizeof((u8 []){ __VA_ARGS__ }), __VA_ARGS__)
#define PARLCD_DO(command)	PARLCD_BYTES(command, 0)
#define PARLCD_WAIT_MS(ms)	PARLCD_SET(PARLCD_LIST_WAIT, ms)

bool parlcd_list_valid(const struct parlcd_list *list, unsigned int operands);
void parlcd_list_run(struct parlcd_panel *panel, const struct parlcd_list *list, bool cold);
void parlcd_list_run_own(struct parlcd_panel *panel, const struct parlcd_list *usual, bool cold);

#endif
