// SPDX-License-Identifier: GPL-2.0-only
/*
 * The card's one plane. What a commit damages is copied out of the client's
 * buffer, since a refresh or a recovery needs the whole picture at times when
 * the client may be drawing the next.
 */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "card.h"
#include "compat.h"

static const u32 parlcd_plane_formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565 };

static int parlcd_plane_check(struct drm_plane *plane, struct drm_atomic_state *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

/* Copy as much of @clip, a part of the buffer, as is in view. */
static void parlcd_plane_copy(struct parlcd_card *card, struct drm_plane_state *state,
			      struct drm_rect clip)
{
	const struct iosys_map *buffer = &to_drm_shadow_plane_state(state)->data[0];
	unsigned int pitch = parlcd_line_length(card->mode.hdisplay, card->frontend.source.depth);
	const struct drm_framebuffer *fb = state->fb;
	unsigned int cpp = fb->format->cpp[0], row;
	struct parlcd_area area;
	struct drm_rect view;

	drm_rect_init(&view, state->src.x1 >> 16, state->src.y1 >> 16, card->mode.hdisplay,
		      card->mode.vdisplay);
	if (!drm_rect_intersect(&clip, &view))
		return;

	area = (struct parlcd_area) {
		.x = clip.x1 - view.x1,
		.y = clip.y1 - view.y1,
		.width = drm_rect_width(&clip),
		.height = drm_rect_height(&clip),
	};
	/* Not drm_fb_memcpy(), which cannot read a buffer imported from I/O memory. */
	for (row = 0; row < area.height; row++)
		iosys_map_memcpy_from(card->pixels + (area.y + row) * pitch + area.x * cpp, buffer,
				      (clip.y1 + row) * fb->pitches[0] + clip.x1 * cpp,
				      area.width * cpp);

	parlcd_frontend_draw(&card->frontend, &area, PARLCD_STAY);
}

static void parlcd_plane_copy_damage(struct parlcd_card *card, struct drm_plane_state *old,
				     struct drm_plane_state *state)
{
	unsigned int depth = state->fb->format->cpp[0] * BITS_PER_BYTE;
	struct parlcd_frontend *frontend = &card->frontend;
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;
	unsigned long flags;

	if (depth == frontend->source.depth) {
		drm_atomic_helper_damage_iter_init(&iter, old, state);
		drm_atomic_for_each_plane_damage(&iter, &clip)
			parlcd_plane_copy(card, state, clip);
		return;
	}

	/* Whatever the client says, none of the copy is of use in another format. */
	parlcd_display_begin(frontend->display, &flags);
	frontend->source.depth = depth;
	parlcd_frontend_commit(frontend, NULL, PARLCD_STAY, flags);
	drm_rect_init(&clip, 0, 0, state->fb->width, state->fb->height);
	parlcd_plane_copy(card, state, clip);
}

static void parlcd_plane_update(struct drm_plane *plane, struct drm_atomic_state *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(commit, plane);
	struct parlcd_card *card = to_parlcd_card(plane->dev);
	int section;

	if (!state->visible || drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE))
		return;

	if (drm_dev_enter(&card->drm, &section)) {
		/* The panel gets all of a commit or none of it. */
		mutex_lock(&card->frontend.display->reading);
		parlcd_plane_copy_damage(card, old, state);
		mutex_unlock(&card->frontend.display->reading);
		drm_dev_exit(section);
	}

	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);
}

static const struct drm_plane_helper_funcs parlcd_plane_helpers = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = parlcd_plane_check,
	.atomic_update = parlcd_plane_update,
};

static const struct drm_plane_funcs parlcd_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

int parlcd_plane_init(struct parlcd_card *card)
{
	int ret;

	ret = drm_universal_plane_init(&card->drm, &card->plane, 0, &parlcd_plane_funcs,
				       parlcd_plane_formats, ARRAY_SIZE(parlcd_plane_formats), NULL,
				       DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(&card->plane, &parlcd_plane_helpers);
	drm_plane_enable_fb_damage_clips(&card->plane);

	return 0;
}
