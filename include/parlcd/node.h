/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Setting up from a device-tree node.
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

/**
 * struct parlcd_preset - a property that a module's compatible implies
 * @name: the property; NULL ends a list
 * @value: its number, the index of its string, or 1 for a flag
 */
struct parlcd_preset {
	const char *name;
	u32 value;
};

/**
 * struct parlcd_node - a node being read
 * @dev: owns the allocations and names the messages
 * @fwnode: where the properties are; NULL gives every default
 * @presets: used where @fwnode is silent; may be NULL
 * @memory: bytes allocated so far
 * @error: the first failure
 */
struct parlcd_node {
	struct device *dev;
	struct fwnode_handle *fwnode;
	const struct parlcd_preset *presets;
	size_t memory;
	int error;
};

__printf(3, 4)
int parlcd_node_refuse(struct parlcd_node *node, const char *name, const char *fmt, ...);
bool parlcd_node_flag(struct parlcd_node *node, const char *name);
u32 parlcd_node_u32(struct parlcd_node *node, const char *name, u32 min, u32 max, u32 fallback);
u32 parlcd_node_checked(struct parlcd_node *node, const char *name, bool (*valid)(u32 value),
			const char *accepts, u32 fallback);
unsigned int parlcd_node_choice(struct parlcd_node *node, const char *name,
				const char * const *choices, unsigned int count,
				const char *accepts);
void *parlcd_node_alloc(struct parlcd_node *node, size_t size);

#endif
