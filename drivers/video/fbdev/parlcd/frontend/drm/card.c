// SPDX-License-Identifier: GPL-2.0-only
/*
 * parlcd-drm: a DRM card for each display that parlcd offers.
 *
 * The device and its lifetime. There is no fbdev emulation, as the display has
 * a framebuffer of its own.
 */

#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/vmalloc.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_probe_helper.h>

#include "card.h"
#include "compat.h"

#define PARLCD_CARD_DEPTH	32
#define PARLCD_CARD_COLOUR_BITS	24

DEFINE_DRM_GEM_FOPS(parlcd_card_fops);

static const struct drm_driver parlcd_card_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	PARLCD_DRIVER_DATE
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &parlcd_card_fops,
	.master_set = parlcd_output_master_set,
	.master_drop = parlcd_output_master_drop,
	.name = "parlcd",
	.desc = "Parallel-bus LCD module",
	.major = 1,
};

static const struct drm_mode_config_funcs parlcd_card_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * drm_atomic_helper_commit_tail(), less its wait for vblanks. That reads the new
 * state after hw_done, and with no vblank the next commit may have freed it.
 */
static void parlcd_card_commit_tail(struct drm_atomic_state *commit)
{
	struct drm_device *drm = commit->dev;

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs parlcd_card_config_helpers = {
	.atomic_commit_tail = parlcd_card_commit_tail,
};

static int parlcd_card_init_modes(struct parlcd_card *card, const struct parlcd_drm_offer *offer)
{
	struct drm_mode_config *config = &card->drm.mode_config;
	int ret;

	ret = drmm_mode_config_init(&card->drm);
	if (ret)
		return ret;

	config->funcs = &parlcd_card_config_funcs;
	config->helper_private = &parlcd_card_config_helpers;
	config->preferred_depth = PARLCD_CARD_COLOUR_BITS;
	config->min_width = parlcd_display_xres(offer->display);
	config->min_height = parlcd_display_yres(offer->display);
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;

	ret = parlcd_plane_init(card) ?: parlcd_output_init(card, offer);
	if (ret)
		return ret;

	drm_mode_config_reset(&card->drm);

	/* The helpers keep quiet if they run out of memory. */
	if (!card->plane.state || !card->crtc.state || !card->connector.state)
		return -ENOMEM;

	/* DRM probes only for a master, and Plymouth looks for a mode before it becomes one. */
	mutex_lock(&config->mutex);
	drm_helper_probe_single_connector_modes(&card->connector, config->max_width,
						config->max_height);
	mutex_unlock(&config->mutex);

	return 0;
}

static void parlcd_card_leave(void *data)
{
	struct parlcd_card *card = data;

	parlcd_frontend_leave(&card->frontend);
	vfree(card->pixels);
}

static int parlcd_card_join(struct parlcd_card *card, struct parlcd_display *display)
{
	card->pixels = vcalloc(card->mode.vdisplay,
			       parlcd_line_length(card->mode.hdisplay, PARLCD_CARD_DEPTH));
	if (!card->pixels)
		return -ENOMEM;

	card->frontend.source.pixels = card->pixels;
	card->frontend.source.depth = PARLCD_CARD_DEPTH;
	parlcd_frontend_join(&card->frontend, display);

	return devm_add_action_or_reset(card->drm.dev, parlcd_card_leave, card);
}

static void parlcd_card_unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

/* Suspend and shutdown need nothing here: the display keeps its picture through them. */
static int parlcd_card_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct parlcd_drm_offer *offer = dev_get_platdata(dev);
	struct parlcd_card *card;
	int ret;

	if (!offer)
		return -ENODEV;

	/* Some kernels map an import for DMA, though only the CPU reads it. It must not bounce. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return ret;

	card = devm_drm_dev_alloc(dev, &parlcd_card_driver, struct parlcd_card, drm);
	if (IS_ERR(card))
		return PTR_ERR(card);

	ret = parlcd_card_init_modes(card, offer) ?: parlcd_card_join(card, offer->display);
	if (ret)
		return ret;

	ret = drm_dev_register(&card->drm, 0);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register a card\n");

	return devm_add_action_or_reset(dev, parlcd_card_unplug, &card->drm);
}

static struct platform_driver parlcd_card_platform_driver = {
	.driver.name = PARLCD_DRM_NAME,
	.probe = parlcd_card_probe,
};
module_platform_driver(parlcd_card_platform_driver);

MODULE_ALIAS("platform:" PARLCD_DRM_NAME);
MODULE_DESCRIPTION("DRM cards for parallel-bus LCD modules");
MODULE_LICENSE("GPL");
