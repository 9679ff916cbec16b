// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and checking properties, with one line for the first that is wrong.
 */

#include <linux/device.h>
#include <linux/mm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include <parlcd/node.h>

/* Log "@name must be ...", unless the node has failed already. */
int parlcd_node_refuse(struct parlcd_node *node, const char *name, const char *fmt, ...)
{
	struct va_format accepts;
	va_list args;

	if (node->error)
		return node->error;

	va_start(args, fmt);
	accepts.fmt = fmt;
	accepts.va = &args;
	if (node->fwnode && node->fwnode != dev_fwnode(node->dev))
		dev_err(node->dev, "%pfwP: %s must be %pV\n", node->fwnode, name, &accepts);
	else
		dev_err(node->dev, "%s must be %pV\n", name, &accepts);
	va_end(args);

	node->error = -EINVAL;
	return node->error;
}

static u32 parlcd_node_preset(const struct parlcd_node *node, const char *name, u32 fallback)
{
	const struct parlcd_preset *preset;

	for (preset = node->presets; preset && preset->name; preset++)
		if (!strcmp(preset->name, name))
			return preset->value;

	return fallback;
}

/* A missing or malformed number reads as PARLCD_REQUIRED, which no range holds. */
static u32 parlcd_node_read(const struct parlcd_node *node, const char *name, u32 fallback)
{
	u32 value;

	if (!fwnode_property_present(node->fwnode, name))
		return parlcd_node_preset(node, name, fallback);

	if (fwnode_property_count_u32(node->fwnode, name) != 1 ||
	    fwnode_property_read_u32(node->fwnode, name, &value))
		return PARLCD_REQUIRED;

	return value;
}

bool parlcd_node_flag(struct parlcd_node *node, const char *name)
{
	return fwnode_property_present(node->fwnode, name) || parlcd_node_preset(node, name, 0);
}

u32 parlcd_node_u32(struct parlcd_node *node, const char *name, u32 min, u32 max, u32 fallback)
{
	u32 value = parlcd_node_read(node, name, fallback);

	if (value >= min && value <= max)
		return value;

	if (min == max)
		parlcd_node_refuse(node, name, "%u", min);
	else
		parlcd_node_refuse(node, name, "%u to %u", min, max);

	return min;
}

/* A number that is not simply in a range. @accepts describes what @valid allows. */
u32 parlcd_node_checked(struct parlcd_node *node, const char *name, bool (*valid)(u32 value),
			const char *accepts, u32 fallback)
{
	u32 value = parlcd_node_read(node, name, fallback);

	if (valid(value))
		return value;

	parlcd_node_refuse(node, name, "%s", accepts);
	return fallback;
}

/* The index of a string among @choices. The first is the default. */
unsigned int parlcd_node_choice(struct parlcd_node *node, const char *name,
				const char * const *choices, unsigned int count,
				const char *accepts)
{
	const char *string;
	int index = -EINVAL;

	if (!fwnode_property_present(node->fwnode, name))
		return parlcd_node_preset(node, name, 0);

	if (!fwnode_property_read_string(node->fwnode, name, &string))
		index = match_string(choices, count, string);
	if (index >= 0)
		return index;

	parlcd_node_refuse(node, name, "%s", accepts);
	return 0;
}

static void parlcd_node_free(void *memory)
{
	kvfree(memory);
}

/* Zeroed memory that lasts until unbind, or NULL once the node has failed. */
void *parlcd_node_alloc(struct parlcd_node *node, size_t size)
{
	/* kmalloc() would round a frame up to a power of two. */
	bool large = size > PAGE_SIZE;
	void *memory;

	if (node->error)
		return NULL;

	memory = large ? vzalloc(size) : kzalloc(size, GFP_KERNEL);
	if (!memory || devm_add_action_or_reset(node->dev, parlcd_node_free, memory)) {
		node->error = -ENOMEM;
		return NULL;
	}

	node->memory += large ? PAGE_ALIGN(size) : ksize(memory);
	return memory;
}
