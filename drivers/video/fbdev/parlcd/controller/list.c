// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking and running start-up lists, whether a chip's row, the node or a file gives them.
 */

#include <linux/time64.h>

#include <parlcd/controller.h>

/* A record's command and operand count. */
#define PARLCD_LIST_HEAD	2

static bool parlcd_list_is_wait(const u8 *record)
{
	return record[0] == PARLCD_LIST_WAIT && record[1] == 1;
}

/* Whether no record is cut off, and each command has so many @operands; 0 allows any number. */
bool parlcd_list_valid(const struct parlcd_list *list, unsigned int operands)
{
	const u8 *record;
	size_t at;

	for (at = 0; at + PARLCD_LIST_HEAD <= list->len; at += PARLCD_LIST_HEAD + record[1]) {
		record = list->bytes + at;
		if (operands && record[1] != operands && !parlcd_list_is_wait(record))
			return false;
	}

	return at == list->len;
}

/* The waits let supplies come up, so only a @cold start needs them. */
void parlcd_list_run(struct parlcd_panel *panel, const struct parlcd_list *list, bool cold)
{
	const u8 *record;
	size_t at;

	for (at = 0; at < list->len; at += PARLCD_LIST_HEAD + record[1]) {
		record = list->bytes + at;
		if (!parlcd_list_is_wait(record))
			panel->controller->listed(panel, record[0], record + PARLCD_LIST_HEAD,
						  record[1]);
		else if (cold)
			parlcd_port_sleep(&panel->port, record[PARLCD_LIST_HEAD] * USEC_PER_MSEC);
	}
}

/* Run the node's own lists, the file first. If it has neither, run @usual, which may be NULL. */
void parlcd_list_run_own(struct parlcd_panel *panel, const struct parlcd_list *usual, bool cold)
{
	if (usual && !panel->firmware.len && !panel->sequence.len)
		parlcd_list_run(panel, usual, cold);

	parlcd_list_run(panel, &panel->firmware, cold);
	parlcd_list_run(panel, &panel->sequence, cold);
}
