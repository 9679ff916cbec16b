// SPDX-License-Identifier: GPL-2.0-only
/* What a program does with a DRM card. */

#include <linux/file.h>
#include <linux/mm.h>
#include <linux/mman.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/uaccess.h>

#include "drm.h"

/* Built in, and so ahead of any display's. */
#define VGEM_CARD	"/dev/dri/card0"

/* The scratch page holds an ioctl's argument, and then the arrays that it points to. */
#define SLOT_SIZE	512
#define MAX_ITEMS	(SLOT_SIZE / sizeof(u64))

static const char * const property_names[CARD_PROPERTIES] = {
	"CRTC_ID", "DPMS", "ACTIVE", "MODE_ID", "FB_ID", "CRTC_ID", "SRC_X", "SRC_Y", "SRC_W",
	"SRC_H", "CRTC_W", "CRTC_H", "FB_DAMAGE_CLIPS",
};

/* The address of a slot, from 1, with @data in it. */
static u64 put(struct card *card, unsigned int slot, const void *data, size_t size)
{
	void __user *to = card->scratch + slot * SLOT_SIZE;

	return copy_to_user(to, data, size) ? 0 : (__force unsigned long)to;
}

static void get(struct card *card, unsigned int slot, void *data, size_t size)
{
	void __user *from = card->scratch + slot * SLOT_SIZE;

	KUNIT_ASSERT_EQ(card->test, copy_from_user(data, from, size), 0);
}

static long try_ioctl(struct card *card, int fd, unsigned int command, void *arg)
{
	struct file *file = fget(fd);
	long ret;

	ret = vfs_ioctl(file, command, put(card, 0, arg, _IOC_SIZE(command)));
	fput(file);

	return copy_from_user(arg, card->scratch, _IOC_SIZE(command)) ? -EFAULT : ret;
}

static void must_ioctl(struct card *card, int fd, unsigned int command, void *arg)
{
	KUNIT_ASSERT_EQ_MSG(card->test, try_ioctl(card, fd, command, arg), 0, "%#x", command);
}

long card_ioctl(struct card *card, unsigned int command, void *arg)
{
	return try_ioctl(card, card->fd, command, arg);
}

static int is_offer(struct device *dev, void *data)
{
	unsigned int *skip = data;

	return str_has_prefix(dev_name(dev), "parlcd-drm") && !(*skip)--;
}

/* The device that parlcd-drm.ko binds to, or NULL. A second display's follows the first's. */
struct device *card_find(struct screen *screen)
{
	struct rig *rig = screen->rig;
	unsigned int skip = screen != rig->screens &&
			    of_property_read_bool(rig->nodes[0], "parlcd,drm");
	struct device *dev = device_find_child(rig->dev, &skip, is_offer);

	put_device(dev);
	return dev;
}

/* The rig has switched off the automatic binding of platform devices. */
void card_bind(struct card *card)
{
	if (!driver_find("parlcd-drm", &platform_bus_type))
		KUNIT_ASSERT_EQ(card->test, rig_run("insmod /parlcd-drm.ko"), 0);

	card->dev = card_find(card->screen);
	KUNIT_ASSERT_NOT_NULL(card->test, card->dev);
	KUNIT_ASSERT_EQ(card->test, device_attach(card->dev), 1);
}

/* Other suites unload parlcd.ko, which this module pins. */
void card_unload_driver(struct kunit_suite *suite)
{
	flush_delayed_fput();
	rig_run("rmmod parlcd_drm 2>&-");
}

static void find_properties(struct card *card, u32 object, enum card_property first,
			    enum card_property last)
{
	struct drm_mode_obj_get_properties list = {
		.props_ptr = put(card, 1, NULL, 0),
		.prop_values_ptr = put(card, 2, NULL, 0),
		.count_props = MAX_ITEMS,
		.obj_id = object,
	};
	u32 ids[MAX_ITEMS], i;
	int index;

	must_ioctl(card, card->fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	get(card, 1, ids, sizeof(ids));
	for (i = 0; i < list.count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		must_ioctl(card, card->fd, DRM_IOCTL_MODE_GETPROPERTY, &property);
		index = match_string(property_names + first, last + 1 - first, property.name);
		if (index >= 0) {
			card->properties[first + index].object = object;
			card->properties[first + index].id = ids[i];
		}
	}
}

static void find_objects(struct card *card)
{
	struct drm_mode_card_res objects = {
		.crtc_id_ptr = put(card, 1, NULL, 0),
		.connector_id_ptr = put(card, 2, NULL, 0),
		.count_crtcs = 1,
		.count_connectors = 1,
	};
	struct drm_mode_get_plane_res planes = { put(card, 3, NULL, 0), 1 };
	struct drm_mode_get_connector probe = {};

	must_ioctl(card, card->fd, DRM_IOCTL_MODE_GETRESOURCES, &objects);
	must_ioctl(card, card->fd, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes);
	get(card, 1, &card->crtc, sizeof(u32));
	get(card, 2, &probe.connector_id, sizeof(u32));
	get(card, 3, &card->plane, sizeof(u32));

	/* Asking with no room for modes is what probes for them. */
	must_ioctl(card, card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &probe);
	card->connector = (struct drm_mode_get_connector) {
		.connector_id = probe.connector_id,
		.modes_ptr = put(card, 1, NULL, 0),
		.count_modes = 1,
	};
	must_ioctl(card, card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &card->connector);
	KUNIT_ASSERT_EQ(card->test, card->connector.count_modes, 1);
	get(card, 1, &card->mode, sizeof(card->mode));

	find_properties(card, probe.connector_id, CONNECTOR_CRTC_ID, CONNECTOR_DPMS);
	find_properties(card, card->crtc, CRTC_ACTIVE, CRTC_MODE_ID);
	find_properties(card, card->plane, PLANE_FB_ID, PLANE_DAMAGE);
}

static int open_minor(struct device *dev, void *data)
{
	struct card *card = data;

	if (dev->devt)
		card->fd = file_open(card->test, "/dev/dri/%s", dev_name(dev));

	return 0;
}

static void open_card(struct card *card, bool master)
{
	device_for_each_child(card->dev, card, open_minor);
	KUNIT_ASSERT_GE(card->test, card->fd, 0);
	if (!master)
		must_ioctl(card, card->fd, DRM_IOCTL_DROP_MASTER, NULL);
	must_ioctl(card, card->fd, DRM_IOCTL_SET_CLIENT_CAP,
		   &(struct drm_set_client_cap){ DRM_CLIENT_CAP_ATOMIC, 1 });
	find_objects(card);
}

void card_open(struct card *card)
{
	open_card(card, true);
}

/* Give up being master first, so that nothing is probed. */
void card_open_unprobed(struct card *card)
{
	open_card(card, false);
}

/* As when a program dies: nothing is tidied up first. */
void card_close(struct card *card)
{
	struct buffer *buffer;

	while (card->count) {
		buffer = &card->buffers[--card->count];
		if (buffer->mapping && current->mm)
			vm_munmap((__force unsigned long)buffer->mapping, buffer->size);
	}
	card->front = NULL;
	flush_delayed_fput();
	file_close(&card->fd);
	file_close(&card->vgem_fd);
	flush_delayed_fput();
}

static void card_free(void *data)
{
	struct card *card = data;

	card_close(card);
	file_close(&card->frame_fd);
}

struct card *card_new(struct screen *screen)
{
	struct kunit *test = screen->test;
	struct card *card = kunit_kzalloc(test, sizeof(*card), GFP_KERNEL);
	struct file *frame = filp_open("/", O_TMPFILE | O_RDWR, 0600);

	KUNIT_ASSERT_NOT_NULL(test, card);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, frame);
	card->test = test;
	card->screen = screen;
	card->fd = -1;
	card->vgem_fd = -1;
	card->frame_fd = get_unused_fd_flags(O_CLOEXEC);
	fd_install(card->frame_fd, frame);
	card->scratch = (void __user *)kunit_vm_mmap(test, NULL, 0, PAGE_SIZE,
						     PROT_READ | PROT_WRITE,
						     MAP_ANONYMOUS | MAP_PRIVATE, 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, card_free, card), 0);

	return card;
}

/* Plug, bind and open. Returns the first display's card. */
struct card *card_start(struct kunit *test, const struct rig_setup *setup)
{
	struct card *card = card_new(rig_start(test, setup));

	card_bind(card);
	card_open(card);

	return card;
}

long card_apply(struct card *card, u32 flags, const struct card_change *changes)
{
	u32 objects[CARD_PROPERTIES], ones[CARD_PROPERTIES], ids[CARD_PROPERTIES], count;
	u64 values[CARD_PROPERTIES];

	for (count = 0; changes[count].property != CARD_PROPERTIES; count++) {
		objects[count] = card->properties[changes[count].property].object;
		ones[count] = 1;
		ids[count] = card->properties[changes[count].property].id;
		values[count] = changes[count].value;
	}

	return card_ioctl(card, DRM_IOCTL_MODE_ATOMIC, &(struct drm_mode_atomic) {
		.flags = flags,
		.count_objs = count,
		.objs_ptr = put(card, 1, objects, count * sizeof(u32)),
		.count_props_ptr = put(card, 2, ones, count * sizeof(u32)),
		.props_ptr = put(card, 3, ids, count * sizeof(u32)),
		.prop_values_ptr = put(card, 4, values, count * sizeof(u64)),
	});
}

u32 card_blob(struct card *card, const void *data, size_t size)
{
	struct drm_mode_create_blob blob = { put(card, 1, data, size), size };

	must_ioctl(card, card->fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob);
	return blob.blob_id;
}

/* The way of programs that predate atomic commits, as are the next few. NULL switches off. */
long card_set_crtc(struct card *card, struct buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = put(card, 1, &card->connector.connector_id, sizeof(u32)),
		.count_connectors = !!buffer,
		.crtc_id = card->crtc,
		.fb_id = buffer ? buffer->fb : 0,
		.x = x,
		.y = y,
		.mode_valid = !!buffer,
		.mode = card->mode,
	};
	long ret = card_ioctl(card, DRM_IOCTL_MODE_SETCRTC, &crtc);

	if (!ret) {
		card->front = buffer;
		card->x = x;
		card->y = y;
	}

	return ret;
}

long card_flip(struct card *card, struct buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = { card->crtc, buffer->fb, DRM_MODE_PAGE_FLIP_EVENT };
	long ret = card_ioctl(card, DRM_IOCTL_MODE_PAGE_FLIP, &flip);

	if (!ret)
		card->front = buffer;

	return ret;
}

/* NULL is for the whole buffer. */
long card_dirty(struct card *card, const struct drm_mode_rect *rect)
{
	struct drm_mode_fb_dirty_cmd dirty = { .fb_id = card->front->fb };

	if (rect) {
		struct drm_clip_rect clip = { rect->x1, rect->y1, rect->x2, rect->y2 };

		dirty.num_clips = 1;
		dirty.clips_ptr = put(card, 1, &clip, sizeof(clip));
	}

	return card_ioctl(card, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

long card_dpms(struct card *card, bool on)
{
	return card_ioctl(card, DRM_IOCTL_MODE_SETPROPERTY,
			  &(struct drm_mode_connector_set_property) {
		.value = on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF,
		.prop_id = card->properties[CONNECTOR_DPMS].id,
		.connector_id = card->connector.connector_id,
	});
}

/* Waits for one. */
long card_read_event(struct card *card, struct drm_event_vblank *event)
{
	struct file *file = fget(card->fd);
	ssize_t got = file->f_op->read(file, card->scratch, sizeof(*event), NULL);

	fput(file);
	if (got != sizeof(*event) || copy_from_user(event, card->scratch, got))
		return got < 0 ? got : -EIO;

	return event->base.type == DRM_EVENT_FLIP_COMPLETE ? 0 : -EIO;
}

bool card_has_event(struct card *card)
{
	struct file *file = fget(card->fd);
	__poll_t ready = vfs_poll(file, NULL);

	fput(file);
	return ready & EPOLLIN;
}

/* Set the mode and the plane in one atomic commit. */
void card_show(struct card *card, struct buffer *buffer)
{
	u32 mode = card_blob(card, &card->mode, sizeof(card->mode));
	u32 width = card->mode.hdisplay, height = card->mode.vdisplay;
	long ret;

	ret = card_commit(card, DRM_MODE_ATOMIC_ALLOW_MODESET,
			  { CONNECTOR_CRTC_ID, card->crtc }, { CRTC_ACTIVE, 1 },
			  { CRTC_MODE_ID, mode }, { PLANE_FB_ID, buffer->fb },
			  { PLANE_CRTC_ID, card->crtc }, { PLANE_SRC_X, 0 }, { PLANE_SRC_Y, 0 },
			  { PLANE_SRC_W, width << 16 }, { PLANE_SRC_H, height << 16 },
			  { PLANE_CRTC_W, width }, { PLANE_CRTC_H, height });
	KUNIT_ASSERT_EQ(card->test, ret, 0);
	card->front = buffer;
	card->x = 0;
	card->y = 0;
}

/*
 * Whether the panel shows the front buffer at this moment. screen_matches() is
 * the judge: it is given a screen whose "framebuffer" is a file with that picture.
 */
bool card_matches(struct card *card)
{
	const struct buffer *front = card->front;
	struct screen client = *card->screen;
	unsigned int y, deep = front->cpp == 4;
	struct file *frame = fget(card->frame_fd);
	void *row = client.rig->buffer;
	loff_t end = 0;

	fput(frame);
	client.fd = card->frame_fd;
	client.fix.visual = FB_VISUAL_TRUECOLOR;
	client.fix.line_length = card->mode.hdisplay * front->cpp;
	client.var = (struct fb_var_screeninfo) {
		.xres = card->mode.hdisplay,
		.yres = card->mode.vdisplay,
		.xres_virtual = card->mode.hdisplay,
		.yres_virtual = card->mode.vdisplay,
		.bits_per_pixel = front->cpp * BITS_PER_BYTE,
		.red = { deep ? 16 : 11, deep ? 8 : 5 },
		.green = { deep ? 8 : 5, deep ? 8 : 6 },
		.blue = { 0, deep ? 8 : 5 },
	};

	for (y = 0; y < client.var.yres; y++) {
		if (copy_from_user(row + end, front->mapping + (card->y + y) * front->pitch +
				   card->x * front->cpp, client.fix.line_length))
			return false;
		end += client.fix.line_length;
	}
	KUNIT_ASSERT_EQ(card->test, vfs_truncate(&frame->f_path, 0), 0);
	KUNIT_ASSERT_EQ(card->test, kernel_write(frame, row, end, &(loff_t){ 0 }), end);

	sim_drain();
	return screen_matches(&client);
}

static u32 import(struct card *card, u32 vgem_handle)
{
	struct drm_prime_handle prime = { .handle = vgem_handle };

	must_ioctl(card, card->vgem_fd, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime);
	must_ioctl(card, card->fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime);
	file_close(&prime.fd);

	return prime.handle;
}

/* With a random picture in it. It lasts until the card is closed. */
struct buffer *buffer_new(struct card *card, struct buffer wanted)
{
	struct buffer *buffer = &card->buffers[card->count];
	struct drm_mode_create_dumb dumb = {
		.width = card->mode.hdisplay + wanted.margin,
		.height = card->mode.vdisplay + wanted.margin,
		.bpp = wanted.format == DRM_FORMAT_RGB565 ? 16 : 32,
	};
	struct drm_mode_fb_cmd2 fb = { 0, dumb.width, dumb.height, wanted.format };
	struct drm_mode_map_dumb map = {};
	unsigned long address;
	int owner;

	KUNIT_ASSERT_LT(card->test, card->count, CARD_BUFFERS);
	*buffer = wanted;
	card->count++;
	if (wanted.imported && card->vgem_fd < 0)
		card->vgem_fd = file_open(card->test, VGEM_CARD);
	owner = wanted.imported ? card->vgem_fd : card->fd;

	must_ioctl(card, owner, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	must_ioctl(card, owner, DRM_IOCTL_MODE_MAP_DUMB, &map);
	address = file_map(owner, dumb.size, map.offset);
	KUNIT_ASSERT_FALSE(card->test, IS_ERR_VALUE(address));
	buffer->mapping = (u8 __user *)address;
	buffer->size = dumb.size;
	buffer->cpp = dumb.bpp / BITS_PER_BYTE;
	buffer->pitch = dumb.pitch;

	fb.handles[0] = wanted.imported ? import(card, dumb.handle) : dumb.handle;
	fb.pitches[0] = dumb.pitch;
	must_ioctl(card, card->fd, DRM_IOCTL_MODE_ADDFB2, &fb);
	buffer->fb = fb.fb_id;
	buffer_scribble(card, buffer, NULL);

	return buffer;
}

/* NULL is for the whole buffer. */
void buffer_scribble(struct card *card, struct buffer *buffer, const struct drm_mode_rect *rect)
{
	struct drm_mode_rect all = { 0, 0, card->mode.hdisplay + buffer->margin,
				     card->mode.vdisplay + buffer->margin };
	struct rig *rig = card->screen->rig;
	size_t len;
	int y;

	rect = rect ?: &all;
	len = (rect->x2 - rect->x1) * buffer->cpp;
	for (y = rect->y1; y < rect->y2; y++) {
		prandom_bytes_state(&rig->random, rig->buffer, len);
		KUNIT_ASSERT_EQ(card->test,
				copy_to_user(buffer->mapping + y * buffer->pitch +
					     rect->x1 * buffer->cpp, rig->buffer, len), 0);
	}
}
