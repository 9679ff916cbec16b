// SPDX-License-Identifier: GPL-2.0-only
/* What a program does with a display. */

#include <linux/file.h>
#include <linux/mm.h>
#include <linux/uaccess.h>

#include "buffers.h"

static unsigned int screen_index(const struct screen *screen)
{
	return screen - screen->rig->screens;
}

static int find_framebuffer(struct device *dev, void *data)
{
	const struct fb_info *info = dev_get_drvdata(dev);
	struct screen *screen = data;

	/* Such as a backlight. */
	if (!dev->devt)
		return 0;

	if (str_has_prefix(dev_name(dev), "fb") &&
	    !!strstr(info->fix.id, "-sub") == screen_index(screen))
		screen->number = info->node;
	if (str_has_prefix(dev_name(dev), "lcd"))
		screen->lcd_fd = file_open(screen->test, "/dev/%s", dev_name(dev));

	return 0;
}

void screen_read_mode(struct screen *screen)
{
	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOGET_VSCREENINFO,
						 &screen->var, sizeof(screen->var)), 0);
	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOGET_FSCREENINFO,
						 &screen->fix, sizeof(screen->fix)), 0);
}

/* Enough for any depth. */
static size_t screen_room(const struct screen *screen)
{
	return screen->var.xres * screen->var.yres_virtual * sizeof(u32);
}

/* A flag's one cell, if it has one, says whether it is set. */
static bool read_flag(const struct device_node *np, const char *name)
{
	u32 value = of_property_present(np, name);

	of_property_read_u32(np, name, &value);
	return value;
}

void screen_open(struct screen *screen)
{
	const struct device_node *np = screen->rig->nodes[screen_index(screen)];
	unsigned long address;

	screen_close(screen);
	screen->number = -1;
	device_for_each_child(screen->rig->dev, screen, find_framebuffer);
	screen->fd = file_open(screen->test, "/dev/fb%d", screen->number);
	screen_read_mode(screen);

	address = file_map(screen->fd, screen_room(screen), 0);
	KUNIT_ASSERT_FALSE(screen->test, IS_ERR_VALUE(address));
	screen->mapping = (u8 __user *)address;

	screen->rotation = 0;
	of_property_read_u32(np, "rotation", &screen->rotation);
	screen->mirror_x = read_flag(np, "parlcd,mirror-x");
	screen->mirror_y = read_flag(np, "parlcd,mirror-y");
	screen->invert = read_flag(np, "parlcd,invert");
	screen->dither = read_flag(np, "parlcd,dither");
	screen->bgr = read_flag(np, "parlcd,bgr");
}

/* The mode may have changed since it was mapped. */
static void screen_unmap(struct screen *screen)
{
	unsigned long start = (unsigned long)screen->mapping, end;

	mmap_read_lock(current->mm);
	end = vma_lookup(current->mm, start)->vm_end;
	mmap_read_unlock(current->mm);
	vm_munmap(start, end - start);
}

void screen_close(struct screen *screen)
{
	/* After its test has ended, the mapping has gone with the thread. */
	if (screen->mapping && current->mm)
		screen_unmap(screen);
	screen->mapping = NULL;
	file_close(&screen->fd);
	file_close(&screen->lcd_fd);
	flush_delayed_fput();
}

size_t screen_size(const struct screen *screen)
{
	return screen->fix.line_length * screen->var.yres;
}

bool screen_is_text(const struct screen *screen)
{
	return screen->glass->chip == MODEL_HD44780;
}

void screen_write(struct screen *screen, const void *data, size_t len, loff_t offset)
{
	KUNIT_ASSERT_EQ(screen->test, file_write(screen->rig, screen->fd, data, len, offset), len);
}

/* Store through the mapping. */
void screen_poke(struct screen *screen, const void *data, size_t len, size_t offset)
{
	KUNIT_ASSERT_EQ(screen->test, copy_to_user(screen->mapping + offset, data, len), 0);
}

/* These two are for depth 32. */
void screen_set_pixel(struct screen *screen, unsigned int x, unsigned int y, u32 value)
{
	screen_write(screen, &value, sizeof(value), (y * screen->var.xres + x) * sizeof(value));
}

void screen_fill(struct screen *screen, u32 value)
{
	memset32(screen->rig->buffer, value, screen_size(screen) / sizeof(value));
	screen_write(screen, screen->rig->buffer, screen_size(screen), 0);
}

/* A random frame. */
void screen_scribble(struct screen *screen)
{
	prandom_bytes_state(&screen->rig->random, screen->rig->buffer, screen_size(screen));
	screen_write(screen, screen->rig->buffer, screen_size(screen), 0);
}

/* Redraw the picture @rows higher, or lower if negative, with random new rows. */
void screen_scroll(struct screen *screen, int rows)
{
	size_t gap = abs(rows) * screen->fix.line_length, kept = screen_size(screen) - gap;
	struct rig *rig = screen->rig;

	KUNIT_ASSERT_EQ(screen->test, file_read(rig, screen->fd, rig->buffer + (rows > 0 ? 0 : gap),
						kept, rows > 0 ? gap : 0), kept);
	prandom_bytes_state(&rig->random, rig->buffer + (rows > 0 ? kept : 0), gap);
	screen_write(screen, rig->buffer, screen_size(screen), 0);
}

/* Returns the number of bytes that the chip has taken since the last call. */
unsigned long screen_sync(struct screen *screen)
{
	unsigned long before = screen->synced_writes;

	KUNIT_ASSERT_EQ(screen->test, file_sync(screen->fd), 0);
	sim_drain();
	screen->synced_writes = screen->status->writes;

	return screen->synced_writes - before;
}

static void release_bus(void *data)
{
	sim_hold(false);
}

/* Draw a random frame, and stop its flush part of the way through until sim_hold(false). */
void screen_hold_flush(struct screen *screen)
{
	struct kunit *test = screen->test;

	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, release_bus, NULL), 0);
	sim_hold(true);
	screen_scribble(screen);
	KUNIT_ASSERT_TRUE(test, EVENTUALLY(sim.held));
}

void screen_set_depth(struct screen *screen, unsigned int depth)
{
	screen->var.bits_per_pixel = depth;
	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOPUT_VSCREENINFO,
						 &screen->var, sizeof(screen->var)), 0);
	screen_read_mode(screen);
}

void screen_blank(struct screen *screen, bool blank)
{
	unsigned long level = blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK;

	KUNIT_ASSERT_EQ(screen->test,
			file_ioctl(screen->rig, screen->fd, FBIOBLANK, (void *)level, 0), 0);
}

int screen_try(struct screen *screen, const char *attribute, const char *value)
{
	return file_put(value, "/sys/class/graphics/fb%d/%s", screen->number, attribute);
}

void screen_set(struct screen *screen, const char *attribute, unsigned int value)
{
	char text[16];

	snprintf(text, sizeof(text), "%u\n", value);
	KUNIT_ASSERT_EQ_MSG(screen->test, screen_try(screen, attribute, text), 0, "%s", attribute);
	if (!strcmp(attribute, "invert"))
		screen->invert = value;
	if (!strcmp(attribute, "dither"))
		screen->dither = value;
}

long screen_get(struct screen *screen, const char *attribute)
{
	return file_number(screen->rig, "/sys/class/graphics/fb%d/%s", screen->number, attribute);
}

long screen_counter(struct screen *screen, const char *name)
{
	long value = file_number(screen->rig, "/sys/kernel/debug/parlcd/fb%d/%s", screen->number,
				 name);

	KUNIT_ASSERT_GE_MSG(screen->test, value, 0, "%s", name);
	return value;
}

void console_print(struct kunit *test, const char *text)
{
	KUNIT_ASSERT_EQ(test, file_put(text, "/dev/tty1"), 0);
}

/* Put the first virtual console on the display, awake, reset and with no cursor. */
void screen_take_console(struct screen *screen)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = screen->number };

	KUNIT_ASSERT_EQ(screen->test, file_ioctl(screen->rig, screen->fd, FBIOPUT_CON2FBMAP, &map,
						 sizeof(map)), 0);
	screen_blank(screen, false);
	console_print(screen->test, "\033c\033[?25l");
	screen_read_mode(screen);
}
