/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Memory for frames, which lasts until the device is unbound.
 */
#ifndef _PARLCD_ALLOC_H
#define _PARLCD_ALLOC_H

#include <linux/device.h>
#include <linux/vmalloc.h>

static inline void parlcd_free(void *memory)
{
	vfree(memory);
}

/* As devm_kzalloc(), which would round a frame up to a power of two. */
static inline void *parlcd_alloc(struct device *dev, size_t size)
{
	void *memory;

	if (size <= PAGE_SIZE)
		return devm_kzalloc(dev, size, GFP_KERNEL);

	memory = vzalloc(size);
	return memory && !devm_add_action_or_reset(dev, parlcd_free, memory) ? memory : NULL;
}

#endif
