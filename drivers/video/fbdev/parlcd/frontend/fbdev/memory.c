// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pixels' memory, and noticing what programs draw through mappings of it.
 *
 * The first store to a page faults, which marks the page dirty. A little later a
 * work item takes the dirty pages out of every mapping, so that the next store
 * faults again, and reports them as damage.
 *
 * fbdev's deferred I/O does the same, but assumes that all programs have opened one
 * device node, and on some kernels leaves that node's address in pages that outlive
 * it. Here a page never points to a node: each mapping says which node it is of.
 */

#include <linux/bitmap.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

#ifndef PARLCD_HAVE_VM_FLAGS_SET
#define vm_flags_set(vma, flags)	((vma)->vm_flags |= (flags))
#endif

/* A device node through which the pixels are mapped. A chroot or a container has its own. */
struct parlcd_fb_node {
	struct parlcd_fb *fb;
	struct address_space *mapping;	/* kept alive by the files of the VMAs */
	unsigned int vmas;
	struct list_head link;
};

static unsigned long parlcd_fb_pages(const struct parlcd_fb *fb)
{
	return PFN_UP(fb->info->fix.smem_len);
}

/* A page's lock keeps its dirty bit in step with whether programs can store to the page. */
static struct page *parlcd_fb_lock_page(const struct parlcd_fb *fb, pgoff_t index)
{
	struct page *page = vmalloc_to_page(fb->info->screen_buffer + index * PAGE_SIZE);

	lock_page(page);
	return page;
}

/* The delay gives the program half a frame to finish drawing. */
static void parlcd_fb_mark_dirty(struct parlcd_fb *fb, pgoff_t index)
{
	set_bit(index, fb->dirty);
	schedule_delayed_work(&fb->sweep, DIV_ROUND_UP(HZ, 2 * fb->frontend.display->settings.fps));
}

static void parlcd_fb_clean_page(struct parlcd_fb *fb, pgoff_t index)
{
	struct page *page = parlcd_fb_lock_page(fb, index);
	struct parlcd_fb_node *node;

	clear_bit(index, fb->dirty);
	mutex_lock(&fb->nodes_lock);
	list_for_each_entry(node, &fb->nodes, link)
		unmap_mapping_range(node->mapping, index * PAGE_SIZE, PAGE_SIZE, false);
	mutex_unlock(&fb->nodes_lock);

	/* Whoever still holds the page, such as a read with O_DIRECT, stores without a fault. */
	if (page_count(page) > 1)
		parlcd_fb_mark_dirty(fb, index);
	unlock_page(page);
}

static void parlcd_fb_sweep(struct work_struct *work)
{
	struct parlcd_fb *fb = container_of(work, struct parlcd_fb, sweep.work);
	pgoff_t index;

	for_each_set_bit(index, fb->dirty, parlcd_fb_pages(fb)) {
		parlcd_fb_clean_page(fb, index);
		parlcd_fb_damage_bytes(fb, index * PAGE_SIZE, PAGE_SIZE);
	}
}

static void parlcd_fb_collect(struct parlcd_frontend *frontend)
{
	flush_delayed_work(&container_of(frontend, struct parlcd_fb, frontend)->sweep);
}

/* The kernel maps the page read-only, and asks parlcd_fb_page_mkwrite() before a store. */
static vm_fault_t parlcd_fb_fault(struct vm_fault *vmf)
{
	const struct parlcd_fb_node *node = vmf->vma->vm_private_data;

	if (vmf->pgoff >= parlcd_fb_pages(node->fb))
		return VM_FAULT_SIGBUS;

	vmf->page = parlcd_fb_lock_page(node->fb, vmf->pgoff);
	get_page(vmf->page);
	return VM_FAULT_LOCKED;
}

/* The page stays locked until the kernel has made it writable. */
static vm_fault_t parlcd_fb_page_mkwrite(struct vm_fault *vmf)
{
	const struct parlcd_fb_node *node = vmf->vma->vm_private_data;

	lock_page(vmf->page);
	parlcd_fb_mark_dirty(node->fb, vmf->pgoff);
	return VM_FAULT_LOCKED;
}

/* A mapping has been split, moved, or copied by fork(). */
static void parlcd_fb_vma_open(struct vm_area_struct *vma)
{
	struct parlcd_fb_node *node = vma->vm_private_data;

	mutex_lock(&node->fb->nodes_lock);
	node->vmas++;
	mutex_unlock(&node->fb->nodes_lock);
}

static void parlcd_fb_vma_close(struct vm_area_struct *vma)
{
	struct parlcd_fb_node *node = vma->vm_private_data;
	struct parlcd_fb *fb = node->fb;

	mutex_lock(&fb->nodes_lock);
	if (!--node->vmas) {
		list_del(&node->link);
		kfree(node);
	}
	mutex_unlock(&fb->nodes_lock);
}

static const struct vm_operations_struct parlcd_fb_vm_ops = {
	.open = parlcd_fb_vma_open,
	.close = parlcd_fb_vma_close,
	.fault = parlcd_fb_fault,
	.page_mkwrite = parlcd_fb_page_mkwrite,
};

/* Under the nodes' lock. */
static struct parlcd_fb_node *parlcd_fb_find_node(struct parlcd_fb *fb,
						  struct address_space *mapping)
{
	struct parlcd_fb_node *node;

	list_for_each_entry(node, &fb->nodes, link)
		if (node->mapping == mapping)
			return node;

	node = kzalloc(sizeof(*node), GFP_KERNEL);
	if (node) {
		node->fb = fb;
		node->mapping = mapping;
		list_add(&node->link, &fb->nodes);
	}

	return node;
}

int parlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct parlcd_fb *fb = info->par;
	unsigned long pages = parlcd_fb_pages(fb);
	struct parlcd_fb_node *node;

	if (vma->vm_pgoff >= pages || vma_pages(vma) > pages - vma->vm_pgoff)
		return -EINVAL;

	mutex_lock(&fb->nodes_lock);
	node = parlcd_fb_find_node(fb, vma->vm_file->f_mapping);
	if (node)
		node->vmas++;
	mutex_unlock(&fb->nodes_lock);
	if (!node)
		return -ENOMEM;

	vma->vm_private_data = node;
	vma->vm_ops = &parlcd_fb_vm_ops;
	vm_flags_set(vma, VM_DONTEXPAND | VM_DONTDUMP);
	parlcd_fsync_adopt(vma->vm_file);

	return 0;
}

/*
 * There is room for the largest mode from the start, because many programs map
 * smem_len first and change the mode afterwards. Whether or not this succeeds,
 * parlcd_fb_free_memory() undoes it.
 */
int parlcd_fb_init_memory(struct parlcd_fb *fb)
{
	const struct parlcd_display *display = fb->frontend.display;
	struct fb_info *info = fb->info;

	mutex_init(&fb->nodes_lock);
	INIT_LIST_HEAD(&fb->nodes);
	INIT_DELAYED_WORK(&fb->sweep, parlcd_fb_sweep);
	fb->frontend.collect = parlcd_fb_collect;

	info->fix.smem_len = parlcd_line_length(parlcd_display_xres(display), PARLCD_MAX_DEPTH) *
			     parlcd_display_yres(display) * PARLCD_MAX_BUFFERS;
	info->screen_buffer = vzalloc(parlcd_fb_pages(fb) * PAGE_SIZE);
	fb->dirty = bitmap_zalloc(parlcd_fb_pages(fb), GFP_KERNEL);

	return info->screen_buffer && fb->dirty ? 0 : -ENOMEM;
}

void parlcd_fb_free_memory(struct parlcd_fb *fb)
{
	bitmap_free(fb->dirty);
	vfree(fb->info->screen_buffer);
}
