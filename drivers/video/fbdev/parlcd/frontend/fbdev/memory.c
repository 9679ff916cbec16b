// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pixels' memory, and mappings of it.
 *
 * There is room for the largest mode, so a change of mode never moves a mapping.
 * But deferred I/O gives SIGBUS beyond smem_len, which follows the mode. So it
 * works on an fb_info of its own, never registered, that describes all the room.
 */

#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

static size_t parlcd_fb_room(const struct parlcd_fb *fb, unsigned int rows)
{
	return parlcd_line_length(parlcd_display_xres(fb->frontend.display), PARLCD_MAX_DEPTH) *
	       rows;
}

/* Called with deferred I/O's lock, which page faults need: it must not wait for the bus. */
static void parlcd_fb_dirty_pages(struct fb_info *memory, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;

	list_for_each_entry(page, pages, list)
		parlcd_fb_damage_bytes(memory->par, page->offset, PAGE_SIZE);
}

static void parlcd_fb_collect(struct parlcd_frontend *frontend)
{
	struct parlcd_fb *fb = container_of(frontend, struct parlcd_fb, frontend);

	flush_delayed_work(&fb->memory->deferred_work);
}

int parlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct parlcd_fb *fb = info->par;
	unsigned long pages = PFN_UP(parlcd_fb_room(fb, READ_ONCE(info->var.yres_virtual)));

	if (vma->vm_pgoff >= pages || vma_pages(vma) > pages - vma->vm_pgoff)
		return -EINVAL;

	fb_deferred_io_open(fb->memory, file_inode(vma->vm_file), vma->vm_file);
	fb->mappings++;

	return fb_deferred_io_mmap(fb->memory, vma);
}

int parlcd_fb_open(struct fb_info *info, int user)
{
	struct parlcd_fb *fb = info->par;

	fb->files += user;
	return 0;
}

/* A mapping keeps its file open, so after the last file there is none. */
int parlcd_fb_release(struct fb_info *info, int user)
{
	struct parlcd_fb *fb = info->par;

	fb->files -= user;
	if (fb->files)
		return 0;

	/* Some kernels would drop the dirty pages. */
	if (fb->mappings)
		parlcd_fb_collect(&fb->frontend);
	for (; fb->mappings; fb->mappings--)
		fb_deferred_io_release(fb->memory);

	return 0;
}

/* After a failure too, parlcd_fb_free_memory() undoes it. */
int parlcd_fb_init_memory(struct parlcd_fb *fb)
{
	const struct parlcd_display *display = fb->frontend.display;
	struct fb_info *memory;
	int ret;

	memory = framebuffer_alloc(0, display->dev);
	if (!memory)
		return -ENOMEM;

	fb->memory = memory;
	memory->par = fb;
	memory->flags = FBINFO_VIRTFB;
	memory->fix.smem_len = parlcd_fb_room(fb, PARLCD_MAX_PAGES * parlcd_display_yres(display));
	memory->screen_buffer = vzalloc(PAGE_ALIGN(memory->fix.smem_len));
	if (!memory->screen_buffer)
		return -ENOMEM;

	fb->defio.delay = DIV_ROUND_UP(HZ, 2 * display->settings.fps);
	fb->defio.deferred_io = parlcd_fb_dirty_pages;
	memory->fbdefio = &fb->defio;
	ret = fb_deferred_io_init(memory);
	if (ret) {
		memory->fbdefio = NULL;
		return ret;
	}

	fb->info->screen_buffer = memory->screen_buffer;
	fb->frontend.collect = parlcd_fb_collect;
	return 0;
}

void parlcd_fb_free_memory(struct parlcd_fb *fb)
{
	struct fb_info *memory = fb->memory;

	if (!memory)
		return;

	if (memory->fbdefio)
		fb_deferred_io_cleanup(memory);
	vfree(memory->screen_buffer);
	framebuffer_release(memory);
}
