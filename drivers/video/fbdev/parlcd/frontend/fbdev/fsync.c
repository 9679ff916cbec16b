// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making fsync() wait for the bus and report its errors.
 *
 * fbdev has no hook for this. Its fsync() only flushes the framebuffer's deferred
 * I/O work and returns 0, and a driver is not shown the file that is opened. So:
 *
 * - The framebuffer has deferred I/O that tracks no page. Its work is always pending,
 *   and waits for the display when it is flushed. That serves any file.
 * - A file is adopted when it first draws. It keeps fbdev's operations, except for
 *   an fsync() that can fail, and a close() that does not flush the work.
 */

#include <linux/fdtable.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "fbdev.h"

/* fbdev's, which it does not export. */
static const struct file_operations *parlcd_plain_fops;

static int parlcd_fsync_display(const struct fb_info *info)
{
	const struct parlcd_fb *fb = info->par;

	return parlcd_display_sync(fb->frontend.display);
}

static int parlcd_adopted_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return parlcd_fsync_display(file->private_data);
}

/* Deferred I/O flushes the work at the last close, so give it a file that never closes. */
static int parlcd_adopted_release(struct inode *inode, struct file *file)
{
	struct fb_info *info = file->private_data;
	struct parlcd_fb *fb = info->par;

	lock_fb_info(info);
	if (!fb->defio_held)
		fb_deferred_io_open(info, inode, file);
	fb->defio_held = true;
	unlock_fb_info(info);

	return parlcd_plain_fops->release(inode, file);
}

static ssize_t parlcd_adopted_read(struct file *file, char __user *buf, size_t count, loff_t *ppos)
{
	return parlcd_plain_fops->read(file, buf, count, ppos);
}

static ssize_t parlcd_adopted_write(struct file *file, const char __user *buf, size_t count,
				    loff_t *ppos)
{
	return parlcd_plain_fops->write(file, buf, count, ppos);
}

static long parlcd_adopted_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	return parlcd_plain_fops->unlocked_ioctl(file, cmd, arg);
}

static long parlcd_adopted_compat_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	return parlcd_plain_fops->compat_ioctl(file, cmd, arg);
}

static int parlcd_adopted_mmap(struct file *file, struct vm_area_struct *vma)
{
	return parlcd_plain_fops->mmap(file, vma);
}

static const struct file_operations parlcd_adopted_fops = {
	.owner = THIS_MODULE,
	.llseek = default_llseek,
	.read = parlcd_adopted_read,
	.write = parlcd_adopted_write,
	.unlocked_ioctl = parlcd_adopted_ioctl,
	.compat_ioctl = parlcd_adopted_compat_ioctl,
	.mmap = parlcd_adopted_mmap,
	.fsync = parlcd_adopted_fsync,
	.release = parlcd_adopted_release,
};

void parlcd_fsync_adopt(struct file *file)
{
	const struct file_operations *fops = READ_ONCE(file->f_op);

	/* A kernel whose fbdev has moved on to other operations keeps its files plain. */
	if (fops == &parlcd_adopted_fops || !fops->read || !fops->write || !fops->mmap)
		return;

	WRITE_ONCE(parlcd_plain_fops, fops);
	if (cmpxchg(&file->f_op, fops, &parlcd_adopted_fops) != fops)
		return;

	__module_get(THIS_MODULE);
	fops_put(fops);
}

static int parlcd_fsync_consider(const void *info, struct file *file, unsigned int fd)
{
	struct inode *inode = file_inode(file);

	if (file->private_data == info && S_ISCHR(inode->i_mode) && imajor(inode) == FB_MAJOR)
		parlcd_fsync_adopt(file);

	return 0;
}

/* fbdev does not say which file is being written, so adopt all that the caller has. */
void parlcd_fsync_adopt_writer(struct fb_info *info)
{
	iterate_fd(current->files, 0, parlcd_fsync_consider, info);
}

static void parlcd_fsync_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);

	/* Pending again before it looks at the display, so that a later fsync() runs it anew. */
	schedule_delayed_work(&info->deferred_work, MAX_JIFFY_OFFSET);
	parlcd_fsync_display(info);
}

int parlcd_fsync_init(struct parlcd_fb *fb)
{
	struct fb_info *info = fb->info;
	int ret;

	info->fbdefio = &fb->defio;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	INIT_DELAYED_WORK(&info->deferred_work, parlcd_fsync_work);
	schedule_delayed_work(&info->deferred_work, MAX_JIFFY_OFFSET);
	return 0;
}

void parlcd_fsync_exit(struct parlcd_fb *fb)
{
	struct fb_info *info = fb->info;

	if (!info->fbdefio)
		return;

	/* The clean-up cannot end this work: Raspberry Pi's does not even flush it. */
	cancel_delayed_work_sync(&info->deferred_work);
	fb_deferred_io_cleanup(info);
}
