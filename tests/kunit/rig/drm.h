/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A DRM client of a display. As in rig.h, a call fails the test unless it
 * returns an error code, and those that do may be made from any thread.
 */
#ifndef RIG_DRM_H
#define RIG_DRM_H

#include <uapi/drm/drm.h>
#include <uapi/drm/drm_fourcc.h>

#include "rig.h"

#define CARD_BUFFERS	6

enum card_property {
	CONNECTOR_CRTC_ID,
	CONNECTOR_DPMS,
	CRTC_ACTIVE,
	CRTC_MODE_ID,
	PLANE_FB_ID,
	PLANE_CRTC_ID,
	PLANE_SRC_X,
	PLANE_SRC_Y,
	PLANE_SRC_W,
	PLANE_SRC_H,
	PLANE_CRTC_W,
	PLANE_CRTC_H,
	PLANE_DAMAGE,
	CARD_PROPERTIES
};

struct card_change {
	enum card_property property;
	u64 value;
};

struct buffer {
	u32 format;
	bool imported;		/* from vgem */
	unsigned int margin;	/* more pixels than the mode has, each way */

	u32 fb, cpp, pitch;
	size_t size;
	u8 __user *mapping;
};

struct card {
	struct kunit *test;
	struct screen *screen;
	struct device *dev;
	int fd, vgem_fd, frame_fd;
	void __user *scratch;

	struct drm_mode_get_connector connector;
	struct drm_mode_modeinfo mode;
	u32 crtc, plane;
	struct {
		u32 object, id;
	} properties[CARD_PROPERTIES];

	struct buffer buffers[CARD_BUFFERS];
	unsigned int count;
	/* What was last put on the plane, and from which corner. */
	struct buffer *front;
	unsigned int x, y;
};

#define card_commit(card, flags, ...) \
	card_apply(card, flags, (const struct card_change []){ __VA_ARGS__, { CARD_PROPERTIES } })
#define CARD_EXPECT_PICTURE(card_) ({ \
	struct card *__card = (card_); \
	KUNIT_ASSERT_TRUE(__card->test, card_matches(__card)); \
})

struct device *card_find(struct screen *screen);
void card_bind(struct card *card);
struct card *card_new(struct screen *screen);
void card_unload_driver(struct kunit_suite *suite);
void card_open(struct card *card);
void card_open_unprobed(struct card *card);
void card_close(struct card *card);
struct card *card_start(struct kunit *test, const struct rig_setup *setup);

long card_ioctl(struct card *card, unsigned int command, void *arg);
long card_apply(struct card *card, u32 flags, const struct card_change *changes);
u32 card_blob(struct card *card, const void *data, size_t size);
long card_set_crtc(struct card *card, struct buffer *buffer, unsigned int x, unsigned int y);
long card_flip(struct card *card, struct buffer *buffer);
long card_read_event(struct card *card, struct drm_event_vblank *event);
bool card_has_event(struct card *card);
long card_dirty(struct card *card, const struct drm_mode_rect *rect);
long card_dpms(struct card *card, bool on);
void card_show(struct card *card, struct buffer *buffer);
bool card_matches(struct card *card);

struct buffer *buffer_new(struct card *card, struct buffer wanted);
void buffer_scribble(struct card *card, struct buffer *buffer, const struct drm_mode_rect *rect);

#endif
