/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a display's properties. This claims nothing.
 *
 * A value is the first to be found among those being tried, the device-tree node's,
 * the module's, and the caller's default. Each one that is read is noted in a report.
 *
 * The first failure is logged and kept in the node. Later calls stay quiet and
 * return values in range, so a caller reads all it needs and checks once.
 */
#ifndef _PARLCD_NODE_H
#define _PARLCD_NODE_H

#include <linux/compiler.h>
#include <linux/limits.h>
#include <linux/types.h>

struct device;
struct fwnode_handle;

/* As a fallback: the property has no default. */
#define PARLCD_REQUIRED		U32_MAX
/* Properties tried at once: a bit for each fits in a long. */
#define PARLCD_MAX_TRIED	32
#define PARLCD_REPORT_SIZE	4096

/**
 * struct parlcd_property - a property that is given from outside the node
 * @name: NULL ends a list
 * @value: as text: a number, 0 or 1 for a flag, a string, or bytes in bare hex
 */
struct parlcd_property {
	const char *name;
	const char *value;
};

/**
 * struct parlcd_reading - what the nodes of one device share while they are read
 * @dev: names the messages, and has the GPIO lines
 * @tried: used in place of the nodes' properties; may be NULL. A child node's are
 *	named "CHILD/PROPERTY", and an empty value hides the node's.
 * @used: a bit for each of those that has been asked for
 * @error: the first failure
 */
struct parlcd_reading {
	struct device *dev;
	const struct parlcd_property *tried;
	unsigned long used;
	int error;
};

/**
 * struct parlcd_node - a node being read
 * @reading: shared with the device's other nodes
 * @fwnode: where the properties are; NULL if the node is absent
 * @prefix: "CHILD/" for a child of the device's node, or else ""
 * @presets: the module's properties; may be NULL
 * @report: a line for each property read; PARLCD_REPORT_SIZE bytes
 * @label: comes before each name in @report
 */
struct parlcd_node {
	struct parlcd_reading *reading;
	struct fwnode_handle *fwnode;
	const char *prefix;
	const struct parlcd_property *presets;
	char *report;
	const char *label;
};

__printf(3, 4)
void parlcd_node_refuse(struct parlcd_node *node, const char *name, const char *fmt, ...);
__printf(2, 3)
void parlcd_node_report(struct parlcd_node *node, const char *fmt, ...);
const char *parlcd_node_tried(struct parlcd_node *node, const char *name);
bool parlcd_node_has(struct parlcd_node *node, const char *name);

bool parlcd_node_flag(struct parlcd_node *node, const char *name);
u32 parlcd_node_number(struct parlcd_node *node, const char *name, const char *accepts,
		       u32 fallback);
u32 parlcd_node_u32(struct parlcd_node *node, const char *name, u32 min, u32 max, u32 fallback);
u32 parlcd_node_held(struct parlcd_node *node, const char *name, u32 safe, u32 max, u32 fallback);
const char *parlcd_node_string(struct parlcd_node *node, const char *name, const char *accepts,
			       const char *fallback);
unsigned int parlcd_node_choice(struct parlcd_node *node, const char *name,
				const char * const *choices, unsigned int count);
size_t parlcd_node_bytes(struct parlcd_node *node, const char *name, u8 *bytes, size_t max);

bool parlcd_node_fixed(struct parlcd_node *node, const char *name);
bool parlcd_node_lists(struct parlcd_node *node, const char *name, const char *string);
unsigned int parlcd_node_lines(struct parlcd_node *node, const char *name);

bool parlcd_node_enter(struct parlcd_node *child, const struct parlcd_node *node,
		       const char *prefix);
void parlcd_node_leave(struct parlcd_node *child);

bool parlcd_accepts(const char *accepts, u32 value);

#endif
