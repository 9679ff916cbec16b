// SPDX-License-Identifier: GPL-2.0-only
/* Mappings of a framebuffer. The kernel itself reports a page that is freed in a bad state. */

#include <linux/file.h>
#include <linux/major.h>
#include <linux/mm.h>
#include <linux/mman.h>
#include <linux/uaccess.h>

#include "../rig/buffers.h"

#define NEW_NODE	"mkdir -p /jail && mount -t tmpfs jail /jail && mknod /jail/fb c %d %d"

static const struct rig_setup small = { "", &small_lc7981 };

/* A second device node, as a chroot or a container has. */
static void make_node(struct screen *screen)
{
	char command[96];

	snprintf(command, sizeof(command), NEW_NODE, FB_MAJOR, screen->number);
	KUNIT_ASSERT_EQ(screen->test, rig_run(command), 0);
}

static u8 __user *map_frame(struct screen *screen, const char *path, int flags)
{
	int fd = file_open(screen->test, "%s", path);
	struct file *file = fget(fd);
	unsigned long address;

	address = vm_mmap(file, 0, screen_size(screen), PROT_READ | PROT_WRITE, flags, 0);
	fput(file);
	file_close(&fd);
	KUNIT_ASSERT_FALSE(screen->test, IS_ERR_VALUE(address));

	return (u8 __user *)address;
}

static void unmap_frame(struct screen *screen, u8 __user *frame)
{
	vm_munmap((__force unsigned long)frame, screen_size(screen));
	flush_delayed_fput();
}

static void look_at(struct screen *screen, const u8 __user *frame)
{
	KUNIT_ASSERT_EQ(screen->test,
			copy_from_user(screen->rig->buffer, frame, screen_size(screen)), 0);
}

static void draw_on(struct screen *screen, u8 __user *frame)
{
	struct rig *rig = screen->rig;

	prandom_bytes_state(&rig->random, rig->buffer, screen_size(screen));
	KUNIT_ASSERT_EQ(screen->test, copy_to_user(frame, rig->buffer, screen_size(screen)), 0);
}

/* Twice, as the second frame is noticed only if the first one's pages were taken away. */
static void expect_drawing_to_show(struct screen *screen, u8 __user *frame)
{
	unsigned int i;

	for (i = 0; i < 2; i++) {
		draw_on(screen, frame);
		screen_sync(screen);
		KUNIT_EXPECT_TRUE(screen->test, screen_matches(screen));
	}
}

static void a_second_node_comes_and_goes(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	u8 __user *other;

	make_node(screen);
	expect_drawing_to_show(screen, screen->mapping);
	other = map_frame(screen, "/jail/fb", MAP_SHARED);
	look_at(screen, other);
	expect_drawing_to_show(screen, screen->mapping);
	expect_drawing_to_show(screen, other);
	expect_drawing_to_show(screen, screen->mapping);

	look_at(screen, other);
	unmap_frame(screen, other);
	KUNIT_EXPECT_EQ(test, rig_run("umount /jail"), 0);
	expect_drawing_to_show(screen, screen->mapping);
}

static const struct reader {
	const char *name;
	int flags;
} readers[] = {
	{ "shared", MAP_SHARED },
	{ "shared, populated", MAP_SHARED | MAP_POPULATE },
	{ "private", MAP_PRIVATE },
	{ "private, populated", MAP_PRIVATE | MAP_POPULATE },
};

KUNIT_ARRAY_PARAM_DESC(readers, readers, name);

static void looking_leaves_no_trace(struct kunit *test)
{
	const struct reader *reader = test->param_value;
	struct screen *screen = rig_start(test, &small);
	u8 __user *frame = map_frame(screen, "/dev/fb0", reader->flags);
	long flushes;

	screen_sync(screen);
	flushes = screen_counter(screen, "flushes");
	look_at(screen, frame);
	if (reader->flags & MAP_PRIVATE)
		draw_on(screen, frame);
	SCREEN_EXPECT_PICTURE(screen);
	KUNIT_EXPECT_EQ(test, screen_counter(screen, "flushes"), flushes);

	unmap_frame(screen, frame);
	screen_close(screen);
	rig_unbind(screen->rig);
	KUNIT_EXPECT_EQ(test, rig_count_log("Bad page"), 0);
}

/* A read with O_DIRECT takes hold of the page, and its data may come many frames later. */
static void a_held_page_is_watched(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	unsigned long address = (__force unsigned long)screen->mapping;
	struct page *page;
	long flushes;

	KUNIT_ASSERT_EQ(test, pin_user_pages_fast(address, 1, FOLL_WRITE, &page), 1);
	screen_sync(screen);
	memset(page_address(page), 0xff, PAGE_SIZE);
	unpin_user_pages_dirty_lock(&page, 1, true);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));

	screen_sync(screen);
	flushes = screen_counter(screen, "flushes");
	msleep(100);
	KUNIT_EXPECT_EQ(test, screen_counter(screen, "flushes"), flushes);
}

#define STORM	"exec storm %u %u 'cd /sys/bus/platform/drivers/parlcd && echo %s >unbind && " \
		"umount -l /jail && " NEW_NODE " && echo %s >bind' /dev/fb%d /jail/fb " \
		">/dev/kmsg 2>&1"

static void a_storm_ends_with_the_right_picture(struct kunit *test)
{
	struct screen *screen = rig_start(test, &small);
	const char *name = dev_name(screen->rig->dev);
	char command[320];

	make_node(screen);
	screen_close(screen);
	snprintf(command, sizeof(command), STORM, rig_seed, max(rig_operations / 40, 250U), name,
		 FB_MAJOR, screen->number, name, screen->number);
	KUNIT_EXPECT_EQ(test, rig_run(command), 0);
	KUNIT_EXPECT_EQ(test, rig_run("umount /jail"), 0);

	screen_open(screen);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
}

static struct kunit_case mapping_cases[] = {
	RIG_CASE(looking_leaves_no_trace, readers),
	KUNIT_CASE(a_held_page_is_watched),
	KUNIT_CASE(a_second_node_comes_and_goes),
	KUNIT_CASE_SLOW(a_storm_ends_with_the_right_picture),
	{ }
};

static struct kunit_suite mapping_suite = { .name = "mapping", .test_cases = mapping_cases };
kunit_test_suite(mapping_suite);
