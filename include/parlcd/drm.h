/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How parlcd.ko offers a display to parlcd-drm.ko without depending on DRM: as
 * a child platform device.
 */
#ifndef _PARLCD_DRM_H
#define _PARLCD_DRM_H

struct parlcd_display;

/* Of the child device, and of its driver. */
#define PARLCD_DRM_NAME		"parlcd-drm"

/**
 * struct parlcd_drm_offer - the child device's platform data
 * @display: a graphic display, which outlives the child
 */
struct parlcd_drm_offer {
	struct parlcd_display *display;
};

int parlcd_drm_register(struct parlcd_display *display);

#endif
