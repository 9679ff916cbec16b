// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random mixes of a DRM client and the framebuffer. After each step the manual
 * says whose picture the panel shows, or that it is dark.
 */

#include "../rig/drm.h"
#include "../rig/modules.h"

#define DRM		"parlcd,drm parlcd,fps=100"
#define MARGIN		5
#define MAX_CLIPS	3

/* @share is of the property suite's operations, in ten-thousandths. */
static const struct mix {
	const char *name;
	const struct rig_module *module;
	const char *properties;
	unsigned int share;
} mixes[] = {
	{ "lc7981, 0", &small_lc7981, DRM, 120 },
	{ "t6963c, 90", &small_t6963c, DRM " rotation=90 parlcd,mirror-y", 120 },
	{ "s6b0721, 180", &small_st7565, DRM " rotation=180", 120 },
	{ "st7789, 270", &small_st7789, DRM " rotation=270 parlcd,mirror-x", 120 },
};

KUNIT_ARRAY_PARAM_DESC(mixes, mixes, name);

struct client {
	struct card *card;
	struct rig *rig;
	bool holds;	/* has shown a picture since it became master */
	bool dark;
	bool fb_blank;
};

static struct buffer *any_buffer(struct client *client)
{
	struct card *card = client->card;
	unsigned int index = rig_random(client->rig, 4);

	if (index < card->count)
		return &card->buffers[index];

	return buffer_new(card, (struct buffer) {
		rig_random(client->rig, 2) ? DRM_FORMAT_XRGB8888 : DRM_FORMAT_RGB565,
		rig_random(client->rig, 2), MARGIN });
}

static struct drm_mode_rect scribble_somewhere(struct client *client)
{
	struct card *card = client->card;
	unsigned int width = card->mode.hdisplay + MARGIN, height = card->mode.vdisplay + MARGIN;
	struct drm_mode_rect rect;

	rect.x1 = rig_random(client->rig, width);
	rect.y1 = rig_random(client->rig, height);
	rect.x2 = rect.x1 + 1 + rig_random(client->rig, width - rect.x1);
	rect.y2 = rect.y1 + 1 + rig_random(client->rig, height - rect.y1);
	buffer_scribble(card, card->front, &rect);

	return rect;
}

static void show(struct client *client)
{
	struct card *card = client->card;
	struct buffer *buffer = any_buffer(client);
	unsigned int x = rig_random(client->rig, MARGIN + 1);
	unsigned int y = rig_random(client->rig, MARGIN + 1);

	if (x == y)
		card_show(card, buffer);
	else
		KUNIT_ASSERT_EQ(card->test, card_set_crtc(card, buffer, x, y), 0);
	client->dark = false;
}

static void damage(struct client *client)
{
	unsigned int i, count = rig_random(client->rig, MAX_CLIPS + 1);
	struct drm_mode_rect clips[MAX_CLIPS];
	struct card *card = client->card;
	u32 blob;

	if (!count) {
		clips[0] = scribble_somewhere(client);
		KUNIT_ASSERT_EQ(card->test, card_dirty(card, clips), 0);
		return;
	}

	for (i = 0; i < count; i++)
		clips[i] = scribble_somewhere(client);
	blob = card_blob(card, clips, count * sizeof(*clips));
	KUNIT_ASSERT_EQ(card->test, card_commit(card, 0, { PLANE_DAMAGE, blob }), 0);
}

static void flip(struct client *client)
{
	struct card *card = client->card;
	struct drm_event_vblank event;

	card->front = any_buffer(client);
	scribble_somewhere(client);
	KUNIT_ASSERT_EQ(card->test,
			card_commit(card, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT,
				    { PLANE_FB_ID, card->front->fb }), 0);
	screen_scribble(card->screen);
	KUNIT_ASSERT_EQ(card->test, card_read_event(card, &event), 0);
}

static void commit(struct client *client)
{
	unsigned int roll = rig_random(client->rig, 20);
	struct card *card = client->card;

	if (!card->front || roll < 3) {
		show(client);
	} else if (roll < 12) {
		damage(client);
	} else if (roll < 17 && !client->dark) {
		flip(client);
	} else if (roll < 19) {
		client->dark = !client->dark;
		KUNIT_ASSERT_EQ(card->test, card_dpms(card, !client->dark), 0);
	} else {
		client->dark = true;
		KUNIT_ASSERT_EQ(card->test, card_set_crtc(card, NULL, 0, 0), 0);
	}
	client->holds |= !client->dark;
}

static void let_go(struct client *client)
{
	struct card *card = client->card;

	if (rig_random(client->rig, 2)) {
		card_close(card);
		card_open(card);
	} else {
		KUNIT_ASSERT_EQ(card->test, card_ioctl(card, DRM_IOCTL_DROP_MASTER, NULL), 0);
		KUNIT_ASSERT_EQ(card->test, card_ioctl(card, DRM_IOCTL_SET_MASTER, NULL), 0);
	}
	client->holds = false;
}

static void use_framebuffer(struct client *client)
{
	struct screen *screen = client->card->screen;
	unsigned int roll = rig_random(client->rig, 10);

	if (roll < 3) {
		screen_scroll(screen, 1 + roll);
	} else if (roll < 5) {
		screen_poke(screen, &client->rig->random, sizeof(client->rig->random),
			    rig_random(client->rig, screen_size(screen) / 2));
	} else if (roll < 6) {
		screen_set_depth(screen, 8 << rig_random(client->rig, 3));
	} else if (roll < 7) {
		client->fb_blank = !rig_random(client->rig, 3);
		screen_blank(screen, client->fb_blank);
	} else if (roll < 8) {
		screen_set(screen, "refresh", 1);
	} else {
		screen_set(screen, roll % 2 ? "invert" : "dither", rig_random(client->rig, 2));
	}
}

static void check(struct client *client)
{
	struct card *card = client->card;

	screen_sync(card->screen);
	if (client->holds ? client->dark : client->fb_blank)
		KUNIT_ASSERT_FALSE(card->test, card->screen->status->on);
	else if (client->holds)
		CARD_EXPECT_PICTURE(card);
	else
		SCREEN_EXPECT_PICTURE(card->screen);
}

static void the_panel_shows_whoever_has_it(struct kunit *test)
{
	const struct mix *mix = test->param_value;
	struct card *card = card_start(test, &(struct rig_setup){
		"", mix->module, mix->properties });
	struct client client = { card, card->screen->rig };
	unsigned int i, roll;

	for (i = DIV_ROUND_UP(rig_operations * mix->share, 10000); i; i--) {
		roll = rig_random(client.rig, 100);
		if (roll < 60)
			commit(&client);
		else if (roll < 70)
			let_go(&client);
		else
			use_framebuffer(&client);

		if (i == 1 || rig_random(client.rig, 2))
			check(&client);
	}
}

static struct kunit_case drm_random_cases[] = {
	KUNIT_CASE_PARAM_ATTR(the_panel_shows_whoever_has_it, mixes_gen_params,
			      { KUNIT_SPEED_SLOW }),
	{ }
};

static struct kunit_suite drm_random_suite = {
	.name = "drm_random",
	.test_cases = drm_random_cases,
	.suite_exit = card_unload_driver,
};

kunit_test_suite(drm_random_suite);
