// SPDX-License-Identifier: GPL-2.0-only
/*
 * Use a DRM card as programs do. All but "grab" print the driver's name and the
 * size in millimetres when they are done, and then wait to be killed.
 *
 *   card DEVICE flip PICTURE		flip to it, and wait for the event
 *   card DEVICE dirty PICTURE		draw it in RGB565 on the buffer that is shown
 *   card DEVICE import PICTURE OTHER	show it from a buffer of the OTHER device
 *   card DEVICE off PICTURE		show it, and switch the panel off
 *   card DEVICE grab PICTURE		save the XRGB8888 buffer that a client is showing
 */
#include <drm/drm.h>
#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "picture.h"

struct buffer {
	struct drm_mode_fb_cmd fb;
	u8 *bytes;
};

static int card;
static u32 crtc_id;
static struct drm_mode_get_connector connector;
static struct drm_mode_modeinfo mode;

static void call(int fd, unsigned long request, void *arg)
{
	if (ioctl(fd, request, arg))
		err(1, "DRM ioctl %#lx", _IOC_NR(request));
}

static int open_card(const char *path)
{
	int fd = open(path, O_RDWR);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static void find_objects(void)
{
	struct drm_mode_get_connector probe = {};
	struct drm_mode_card_res objects = {
		.crtc_id_ptr = (uintptr_t)&crtc_id,
		.connector_id_ptr = (uintptr_t)&probe.connector_id,
		.count_crtcs = 1,
		.count_connectors = 1,
	};

	call(card, DRM_IOCTL_MODE_GETRESOURCES, &objects);
	call(card, DRM_IOCTL_MODE_GETCONNECTOR, &probe);
	connector.connector_id = probe.connector_id;
	connector.modes_ptr = (uintptr_t)&mode;
	connector.count_modes = 1;
	call(card, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
}

static u8 *map(int fd, const struct drm_mode_fb_cmd *fb)
{
	struct drm_mode_map_dumb dumb = { .handle = fb->handle };
	void *bytes;

	call(fd, DRM_IOCTL_MODE_MAP_DUMB, &dumb);
	bytes = mmap(NULL, fb->pitch * fb->height, PROT_READ | PROT_WRITE, MAP_SHARED, fd,
		     dumb.offset);
	if (bytes == MAP_FAILED)
		err(1, "mmap");
	return bytes;
}

static struct buffer new_buffer(int owner, unsigned int bpp)
{
	struct drm_mode_create_dumb dumb = { mode.vdisplay, mode.hdisplay, bpp };
	struct drm_prime_handle prime = {};
	struct buffer buffer;

	call(owner, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	buffer.fb = (struct drm_mode_fb_cmd){ 0, dumb.width, dumb.height, dumb.pitch, bpp,
					      bpp == 32 ? 24 : bpp, dumb.handle };
	buffer.bytes = map(owner, &buffer.fb);
	if (owner != card) {
		prime.handle = dumb.handle;
		call(owner, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime);
		call(card, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime);
		buffer.fb.handle = prime.handle;
	}
	call(card, DRM_IOCTL_MODE_ADDFB, &buffer.fb);
	return buffer;
}

static struct buffer fill(struct buffer target, const char *path)
{
	struct picture picture = picture_load(path);

	if (picture.width != mode.hdisplay || picture.height != mode.vdisplay)
		errx(1, "the mode is %s, unlike %s", mode.name, path);
	for (unsigned int y = 0; y < picture.height; y++) {
		void *row = target.bytes + y * target.fb.pitch;

		for (unsigned int x = 0; x < picture.width; x++) {
			struct rgb c = *pixel(&picture, x, y);

			if (target.fb.bpp == 32)
				((u32 *)row)[x] = c.r << 16 | c.g << 8 | c.b;
			else
				((u16 *)row)[x] = c.r >> 3 << 11 | c.g >> 2 << 5 | c.b >> 3;
		}
	}
	return target;
}

static struct buffer show(struct buffer buffer)
{
	call(card, DRM_IOCTL_MODE_SETCRTC, &(struct drm_mode_crtc){
		.set_connectors_ptr = (uintptr_t)&connector.connector_id,
		.count_connectors = 1,
		.crtc_id = crtc_id,
		.fb_id = buffer.fb.fb_id,
		.mode_valid = 1,
		.mode = mode,
	});
	return buffer;
}

static void flip(struct buffer buffer)
{
	struct drm_mode_crtc_page_flip to = { crtc_id, buffer.fb.fb_id, DRM_MODE_PAGE_FLIP_EVENT };
	struct drm_event_vblank event;

	call(card, DRM_IOCTL_MODE_PAGE_FLIP, &to);
	if (read(card, &event, sizeof(event)) != sizeof(event))
		err(1, "reading the event");
}

static void dirty(struct buffer buffer)
{
	call(card, DRM_IOCTL_MODE_DIRTYFB, &(struct drm_mode_fb_dirty_cmd){ buffer.fb.fb_id });
}

static void grab(const char *path)
{
	struct drm_mode_crtc crtc = { .crtc_id = crtc_id };
	struct picture picture = picture_new(mode.hdisplay, mode.vdisplay);
	struct drm_mode_fb_cmd fb = {};
	const u8 *bytes;

	call(card, DRM_IOCTL_MODE_GETCRTC, &crtc);
	fb.fb_id = crtc.fb_id;
	call(card, DRM_IOCTL_MODE_GETFB, &fb);
	bytes = map(card, &fb);
	for (unsigned int y = 0; y < picture.height; y++) {
		for (unsigned int x = 0; x < picture.width; x++) {
			const u8 *bgr = bytes + y * fb.pitch + 4 * x;

			*pixel(&picture, x, y) = (struct rgb){ bgr[2], bgr[1], bgr[0] };
		}
	}
	picture_save(&picture, path);
}

static void report(void)
{
	char name[16] = "";

	call(card, DRM_IOCTL_VERSION, &(struct drm_version){ .name_len = 15, .name = name });
	dprintf(STDOUT_FILENO, "%s %ux%u\n", name, connector.mm_width, connector.mm_height);
}

int main(int argc, char **argv)
{
	const char *how;

	if (argc < 4)
		errx(2, "usage: card DEVICE HOW PICTURE [OTHER]");
	card = open_card(argv[1]);
	how = argv[2];
	find_objects();

	if (!strcmp(how, "grab")) {
		grab(argv[3]);
		return 0;
	} else if (!strcmp(how, "flip")) {
		show(new_buffer(card, 32));
		flip(fill(new_buffer(card, 32), argv[3]));
	} else if (!strcmp(how, "dirty")) {
		dirty(fill(show(new_buffer(card, 16)), argv[3]));
	} else if (!strcmp(how, "import") && argc == 5) {
		show(fill(new_buffer(open_card(argv[4]), 32), argv[3]));
	} else if (!strcmp(how, "off")) {
		show(fill(new_buffer(card, 32), argv[3]));
		call(card, DRM_IOCTL_MODE_SETCRTC, &(struct drm_mode_crtc){ .crtc_id = crtc_id });
	} else {
		errx(2, "cannot %s with these arguments", how);
	}
	report();
	return pause();
}
