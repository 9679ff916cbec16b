// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device file /dev/lcdN.
 */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/limits.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "../frontends.h"
#include "chrdev.h"

#define PARLCD_FLASH_TIME	(4 * HZ)

struct parlcd_chrdev_file {
	struct parlcd_chrdev *lcd;
	struct parlcd_stream stream;	/* under its lock */
};

static DEFINE_IDA(parlcd_chrdev_numbers);

static void parlcd_chrdev_flash_end(struct work_struct *work)
{
	struct parlcd_chrdev *lcd = container_of(work, struct parlcd_chrdev, flash_end.work);

	mutex_lock(&lcd->lock);
	lcd->flashing = false;
	parlcd_display_set(lcd->frontend.display, light_off, lcd->term.light_off);
	mutex_unlock(&lcd->lock);
}

static void parlcd_chrdev_feed(struct parlcd_chrdev *lcd, struct parlcd_stream *stream, u8 byte)
{
	bool hinted = lcd->decoder.saw_invalid;
	u32 characters[PARLCD_DECODE_MAX];
	unsigned int i, count = parlcd_decode(&lcd->decoder, stream, byte, characters);

	for (i = 0; i < count; i++)
		parlcd_terminal_feed(&lcd->term, characters[i]);

	if (lcd->decoder.saw_invalid && !hinted)
		dev_info(lcd->misc.parent,
			 "%s: showing bytes that are not UTF-8 as ROM codes; for text in a code page, set its encoding (/sys/class/misc/%s/encoding), such as cp1251\n",
			 lcd->name, lcd->name);
}

static void parlcd_chrdev_show(struct parlcd_chrdev *lcd)
{
	struct parlcd_display *display = lcd->frontend.display;
	struct parlcd_terminal *term = &lcd->term, guess = *term;
	struct parlcd_request *request;
	unsigned long flags;

	if (term->flash) {
		lcd->flashing = true;
		cancel_delayed_work(&lcd->flash_end);
		schedule_delayed_work(&lcd->flash_end, PARLCD_FLASH_TIME);
	}

	/* A ROM code at the end of a write shows at once, even if it could begin a character. */
	parlcd_chrdev_feed_held(lcd, &guess);

	/* What was drawn earlier through a mapping must not take the panel back. */
	parlcd_display_collect(display);

	request = parlcd_display_begin(display, &flags);
	parlcd_terminal_render(&guess, &lcd->text);
	request->refresh |= term->restart;
	request->light_off = term->light_off && !lcd->flashing;
	parlcd_frontend_commit(&lcd->frontend, NULL, PARLCD_TAKE, flags);

	term->flash = false;
	term->restart = false;
}

/* Ask again for a code page that was missing. Loading it may be slow, so no lock is held. */
static void parlcd_chrdev_retry_page(struct parlcd_chrdev *lcd)
{
	struct parlcd_encoding encoding;

	if (parlcd_encoding_load(&encoding, lcd->frontend.display->settings.encoding))
		return;

	mutex_lock(&lcd->lock);
	if (lcd->page_missing)
		lcd->decoder.encoding = encoding;
	WRITE_ONCE(lcd->page_missing, false);
	mutex_unlock(&lcd->lock);
}

/* The panel changes once, at the end, so "\f" and new text do not flicker. */
static int parlcd_chrdev_write_whole(struct parlcd_chrdev_file *opened, const char __user *buf,
				     size_t count)
{
	struct parlcd_chrdev *lcd = opened->lcd;
	u8 *bytes = memdup_user(buf, count);
	size_t i;
	int ret;

	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	mutex_lock(&lcd->lock);
	ret = lcd->gone ? -ENODEV : 0;
	if (!ret) {
		for (i = 0; i < count; i++)
			parlcd_chrdev_feed(lcd, &opened->stream, bytes[i]);
		parlcd_chrdev_show(lcd);
	}
	mutex_unlock(&lcd->lock);
	kfree(bytes);

	return ret;
}

/* As on a pipe, a long write goes in pieces. Between them, others get in and a signal ends it. */
static ssize_t parlcd_chrdev_write(struct file *file, const char __user *buf, size_t count,
				   loff_t *ppos)
{
	struct parlcd_chrdev_file *opened = file->private_data;
	size_t done = 0, len;
	int ret;

	if (READ_ONCE(opened->lcd->page_missing))
		parlcd_chrdev_retry_page(opened->lcd);

	while (done < count) {
		len = min_t(size_t, count - done, PIPE_BUF);
		ret = parlcd_chrdev_write_whole(opened, buf + done, len);
		if (ret)
			return done ?: ret;

		done += len;
		if (signal_pending(current))
			break;
		cond_resched();
	}

	return done;
}

static int parlcd_chrdev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	const struct parlcd_chrdev_file *opened = file->private_data;

	return parlcd_display_sync(opened->lcd->frontend.display);
}

/* No TCGETS, which stty wants too: stdio would then cut each screenful into lines. */
static long parlcd_chrdev_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	const struct parlcd_chrdev_file *opened = file->private_data;
	const struct parlcd_grid *grid = &opened->lcd->term.grid;
	struct winsize size = { .ws_row = grid->height, .ws_col = grid->width };

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static void parlcd_chrdev_free(struct kref *ref)
{
	struct parlcd_chrdev *lcd = container_of(ref, struct parlcd_chrdev, ref);

	cancel_delayed_work_sync(&lcd->flash_end);
	parlcd_frontend_leave(&lcd->frontend);
	kfree(lcd);
}

static void parlcd_chrdev_put(void *data)
{
	struct parlcd_chrdev *lcd = data;

	kref_put(&lcd->ref, parlcd_chrdev_free);
}

/* misc_deregister() waits for this, so the device's own reference is still held. */
static int parlcd_chrdev_open(struct inode *inode, struct file *file)
{
	struct parlcd_chrdev *lcd = container_of(file->private_data, struct parlcd_chrdev, misc);
	struct parlcd_chrdev_file *opened = kzalloc(sizeof(*opened), GFP_KERNEL);

	if (!opened)
		return -ENOMEM;

	kref_get(&lcd->ref);
	opened->lcd = lcd;
	file->private_data = opened;

	return stream_open(inode, file);
}

static int parlcd_chrdev_release(struct inode *inode, struct file *file)
{
	struct parlcd_chrdev_file *opened = file->private_data;

	parlcd_chrdev_put(opened->lcd);
	kfree(opened);

	return 0;
}

static const struct file_operations parlcd_chrdev_fops = {
	.owner = THIS_MODULE,
	.open = parlcd_chrdev_open,
	.release = parlcd_chrdev_release,
	.write = parlcd_chrdev_write,
	.fsync = parlcd_chrdev_fsync,
	.unlocked_ioctl = parlcd_chrdev_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void parlcd_chrdev_unregister(void *data)
{
	struct parlcd_chrdev *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&parlcd_chrdev_numbers, lcd->number);

	mutex_lock(&lcd->lock);
	lcd->gone = true;
	mutex_unlock(&lcd->lock);
}

int parlcd_chrdev_register(struct parlcd_chrdev *lcd)
{
	struct device *dev = lcd->frontend.display->dev;
	int ret;

	lcd->number = ida_alloc(&parlcd_chrdev_numbers, GFP_KERNEL);
	if (lcd->number < 0)
		return lcd->number;

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	lcd->misc.name = lcd->name;
	lcd->misc.fops = &parlcd_chrdev_fops;
	lcd->misc.parent = dev;
	lcd->misc.groups = parlcd_chrdev_groups;
	ret = misc_register(&lcd->misc);
	if (ret) {
		ida_free(&parlcd_chrdev_numbers, lcd->number);
		return dev_err_probe(dev, ret, "cannot register /dev/lcdN\n");
	}

	return devm_add_action_or_reset(dev, parlcd_chrdev_unregister, lcd);
}

/* Returns NULL for a display that has no characters. */
struct parlcd_chrdev *parlcd_chrdev_create(struct parlcd_display *display)
{
	const struct parlcd_layout *layout = &display->panel.layout;
	const char *encoding = display->settings.encoding;
	struct parlcd_chrdev *lcd;
	int ret;

	if (layout->format != PARLCD_CHARACTERS)
		return NULL;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->flash_end, parlcd_chrdev_flash_end);
	parlcd_terminal_init(&lcd->term, layout->width, layout->height);
	parlcd_terminal_set_wrap(&lcd->term, display->settings.wrap);
	lcd->frontend.text = &lcd->text;
	parlcd_frontend_join(&lcd->frontend, display);

	/* In an initramfs, the code page's module may not be there yet. */
	lcd->page_missing = parlcd_encoding_load(&lcd->decoder.encoding, encoding);
	if (lcd->page_missing)
		dev_info(display->dev, "showing only ASCII until the module nls_%s can be loaded\n",
			 encoding);

	ret = devm_add_action_or_reset(display->dev, parlcd_chrdev_put, lcd);
	return ret ? ERR_PTR(ret) : lcd;
}
