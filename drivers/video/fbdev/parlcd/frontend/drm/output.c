// SPDX-License-Identifier: GPL-2.0-only
/*
 * The card's CRTC, encoder and connector, and when they have the panel.
 *
 * The panel is held from a master's first picture until it is master no longer.
 * A disabled CRTC does not give it back, because that is how compositors put a
 * screen to sleep.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_probe_helper.h>

#include "card.h"
#include "compat.h"

/* A mode's clock is in kHz, so lines of a multiple of this give any frame rate exactly. */
#define PARLCD_LINE_CLOCKS	1000

static void parlcd_output_set_master(struct parlcd_card *card, bool has_master)
{
	int section;

	if (!drm_dev_enter(&card->drm, &section))
		return;

	mutex_lock(&card->frontend.display->reading);
	card->has_master = has_master;
	if (!has_master)
		parlcd_frontend_draw(&card->frontend, NULL, PARLCD_YIELD);
	mutex_unlock(&card->frontend.display->reading);
	drm_dev_exit(section);
}

void parlcd_output_master_set(struct drm_device *drm, struct drm_file *file, bool from_open)
{
	parlcd_output_set_master(to_parlcd_card(drm), true);
}

void parlcd_output_master_drop(struct drm_device *drm, struct drm_file *file)
{
	parlcd_output_set_master(to_parlcd_card(drm), false);
}

static void parlcd_output_switch(struct parlcd_card *card, bool on)
{
	static const struct parlcd_area nothing;
	struct parlcd_frontend *frontend = &card->frontend;
	const struct parlcd_area *area;
	unsigned long flags;

	mutex_lock(&frontend->display->reading);
	parlcd_display_begin(frontend->display, &flags);
	area = frontend->blank == !on ? &nothing : NULL;
	frontend->blank = !on;
	/* A commit that does not block may get here after its master has gone. */
	parlcd_frontend_commit(frontend, area, on && card->has_master ? PARLCD_HOLD : PARLCD_STAY,
			       flags);
	mutex_unlock(&frontend->display->reading);
}

/* There is no vblank, so the helpers send a commit's event as soon as this returns. */
static void parlcd_crtc_flush(struct drm_crtc *crtc, struct drm_atomic_state *commit)
{
	const struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct parlcd_card *card = to_parlcd_card(crtc->dev);
	int section;

	if (!drm_dev_enter(&card->drm, &section))
		return;

	parlcd_output_switch(card, state->active);
	/*
	 * An exiting client disables the CRTC first. If that does not wait, the
	 * panel is usually given back before the chip has been stopped for nothing.
	 * A fault or a fatal signal ends the wait, and the picture follows later.
	 */
	if (state->enable)
		parlcd_display_pace(card->frontend.display);
	drm_dev_exit(section);
}

static int parlcd_crtc_check(struct drm_crtc *crtc, struct drm_atomic_state *commit)
{
	const struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	/* There is nothing behind the plane to show. */
	return state->enable && !state->plane_mask ? -EINVAL : 0;
}

static enum drm_mode_status parlcd_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_parlcd_card(crtc->dev)->mode);
}

static const struct drm_crtc_helper_funcs parlcd_crtc_helpers = {
	.mode_valid = parlcd_crtc_mode_valid,
	.atomic_check = parlcd_crtc_check,
	.atomic_flush = parlcd_crtc_flush,
};

static const struct drm_crtc_funcs parlcd_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static int parlcd_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector,
						    &to_parlcd_card(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs parlcd_connector_helpers = {
	.get_modes = parlcd_connector_get_modes,
};

static const struct drm_connector_funcs parlcd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/* The timing is made up, to tell clients the frame rate. */
static void parlcd_output_init_mode(struct drm_display_mode *mode,
				    const struct parlcd_display *display)
{
	const struct parlcd_settings *settings = &display->settings;

	*mode = (struct drm_display_mode) {
		DRM_SIMPLE_MODE(parlcd_display_xres(display), parlcd_display_yres(display),
				settings->width_mm, settings->height_mm)
	};
	mode->htotal = roundup(mode->hdisplay, PARLCD_LINE_CLOCKS);
	mode->clock = mode->htotal / PARLCD_LINE_CLOCKS * mode->vtotal * settings->fps;
}

int parlcd_output_init(struct parlcd_card *card, const struct parlcd_drm_offer *offer)
{
	struct drm_device *drm = &card->drm;
	int ret;

	parlcd_output_init_mode(&card->mode, offer->display);

	ret = drmm_crtc_init_with_planes(drm, &card->crtc, &card->plane, NULL, &parlcd_crtc_funcs,
					 NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&card->crtc, &parlcd_crtc_helpers);

	ret = drmm_encoder_init(drm, &card->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	card->encoder.possible_crtcs = drm_crtc_mask(&card->crtc);

	/* DRM has no type for a processor's bus. DPI is video, with clock and syncs. */
	ret = drmm_connector_init(drm, &card->connector, &parlcd_connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown, NULL);
	if (ret)
		return ret;
	drm_connector_helper_add(&card->connector, &parlcd_connector_helpers);

	return drm_connector_attach_encoder(&card->connector, &card->encoder);
}
