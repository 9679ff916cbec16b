// SPDX-License-Identifier: GPL-2.0-only
/* The DRM card: what it offers, what reaches the panel, and who has the panel. */

#include <linux/sched/signal.h>

#include "../rig/buffers.h"
#include "../rig/drm.h"

#define DRM	"parlcd,drm"
#define XRGB	((struct buffer){ DRM_FORMAT_XRGB8888 })
#define RGB565	((struct buffer){ DRM_FORMAT_RGB565 })

static const struct rig_setup plain = { "", &small_st7565, DRM " backlight=&light0" };

static void no_card_unless_asked(struct kunit *test)
{
	struct screen *screen = rig_start(test, &(struct rig_setup){ "", &small_st7565 });

	KUNIT_EXPECT_NULL(test, card_find(screen));
}

static const struct refusal {
	const char *message;
	struct rig_setup setup;
} refusals[] = {
	{ "parlcd,drm must be left out for a character display", { "", &wh1602a, DRM } },
	{ "height-mm must be 1 to 1000", { "", &small_st7565, DRM " width-mm=20" } },
	{ "width-mm must be 1 to 1000", { "", &small_st7565, DRM " width-mm=0 height-mm=9" } },
};

KUNIT_ARRAY_PARAM_DESC(refusals, refusals, message);

static void a_bad_node_is_refused(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;
	struct rig *rig = rig_plug(test, &refusal->setup);

	KUNIT_EXPECT_EQ(test, rig_attach(rig), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_count_log(refusal->message), 1);
}

static const struct description {
	const char *name;
	const struct rig_module *module;
	const char *properties;
	unsigned int width, height, fps, width_mm, height_mm;
} descriptions[] = {
	{ "wg240128d", &wg240128d, DRM, 240, 128, 30, 108, 58 },
	{ "ntm164m21a, turned", &ntm164m21a, DRM " rotation=90", 128, 160, 30, 77, 96 },
	{ "no size", &small_st7565, DRM " parlcd,fps=1", 44, 36, 1, 0, 0 },
	{ "a size", &small_st7565, DRM " parlcd,fps=97 width-mm=22 height-mm=18",
	  44, 36, 97, 22, 18 },
};

KUNIT_ARRAY_PARAM_DESC(descriptions, descriptions, name);

static void the_mode_describes_the_panel(struct kunit *test)
{
	const struct description *d = test->param_value;
	struct card *card = card_start(test, &(struct rig_setup){ "", d->module, d->properties });
	const struct drm_mode_modeinfo *mode = &card->mode;

	KUNIT_EXPECT_EQ(test, mode->hdisplay, d->width);
	KUNIT_EXPECT_EQ(test, mode->vdisplay, d->height);
	KUNIT_EXPECT_EQ(test, mode->vrefresh, d->fps);
	KUNIT_EXPECT_EQ(test, mode->clock * 1000, d->fps * mode->htotal * mode->vtotal);
	KUNIT_EXPECT_EQ(test, card->connector.mm_width, d->width_mm);
	KUNIT_EXPECT_EQ(test, card->connector.mm_height, d->height_mm);
	KUNIT_EXPECT_EQ(test, card->screen->var.width, d->width_mm);
	KUNIT_EXPECT_EQ(test, card->screen->var.height, d->height_mm);
}

/* As Plymouth does. DRM probes a connector only for its master. */
static void the_mode_is_there_without_a_master(struct kunit *test)
{
	struct card *card = card_new(rig_start(test, &plain));

	card_bind(card);
	card_open_unprobed(card);
	KUNIT_EXPECT_EQ(test, card->connector.connection, 1);
	KUNIT_EXPECT_EQ(test, card->mode.hdisplay, card->screen->var.xres);
}

static void each_display_has_its_own_card(struct kunit *test)
{
	struct card *main = card_start(test, &(struct rig_setup){
		"", &tm0255akfw, DRM " sub/" DRM });
	struct card *sub = card_new(rig_screen(main->screen->rig, 1));

	card_bind(sub);
	card_open(sub);
	KUNIT_EXPECT_EQ(test, main->connector.mm_height, 38);
	KUNIT_EXPECT_EQ(test, sub->connector.mm_height, 15);

	card_show(sub, buffer_new(sub, XRGB));
	SCREEN_EXPECT_PICTURE(main->screen);
	card_show(main, buffer_new(main, RGB565));
	CARD_EXPECT_PICTURE(main);
	CARD_EXPECT_PICTURE(sub);
}

static const struct kind {
	const char *name;
	struct buffer buffer;
} kinds[] = {
	{ "XRGB8888", { DRM_FORMAT_XRGB8888, false, 7 } },
	{ "RGB565", { DRM_FORMAT_RGB565, false, 7 } },
	{ "XRGB8888, imported", { DRM_FORMAT_XRGB8888, true, 7 } },
	{ "RGB565, imported", { DRM_FORMAT_RGB565, true, 7 } },
};

KUNIT_ARRAY_PARAM_DESC(kinds, kinds, name);

/* A blocking call returns with its picture on the panel, so nothing here waits. */
static void a_buffer_reaches_the_panel(struct kunit *test)
{
	const struct kind *kind = test->param_value;
	/* An odd width gives the driver's rows of RGB565 some padding. */
	struct card *card = card_start(test, &(struct rig_setup){ "", &(const struct rig_module){
		"sitronix,st7565", "width=43 height=36", 1, { { MODEL_S6B0721, 43, 36 } } }, DRM });
	struct buffer *buffer = buffer_new(card, kind->buffer);
	struct drm_mode_rect across_the_edge = { 30, 0, 50, 20 };

	card_show(card, buffer);
	CARD_EXPECT_PICTURE(card);

	KUNIT_ASSERT_EQ(test, card_set_crtc(card, buffer, 5, 3), 0);
	CARD_EXPECT_PICTURE(card);

	buffer_scribble(card, buffer, &across_the_edge);
	KUNIT_ASSERT_EQ(test, card_dirty(card, &across_the_edge), 0);
	CARD_EXPECT_PICTURE(card);

	/* Half a pixel further on, where the helpers round the damage outwards. */
	buffer_scribble(card, buffer, NULL);
	KUNIT_ASSERT_EQ(test, card_commit(card, 0, { PLANE_SRC_X, 5 << 16 | 0x8000 },
					  { PLANE_SRC_Y, 3 << 16 | 0x8000 }), 0);
	CARD_EXPECT_PICTURE(card);
}

static void put_pixel(struct card *card, struct buffer *buffer, const struct drm_mode_rect *at,
		      u32 value)
{
	KUNIT_ASSERT_EQ(card->test, copy_to_user(buffer->mapping + at->y1 * buffer->pitch +
						 at->x1 * buffer->cpp, &value, buffer->cpp), 0);
}

static const struct rig_setup controllers[] = {
	{ "lc7981", &small_lc7981, DRM },
	{ "t6963c, turned", &small_t6963c, DRM " rotation=270" },
	{ "st7565", &small_st7565, DRM },
	{ "hm17cm4096", &tm0255akfw, DRM },
};

KUNIT_ARRAY_PARAM_DESC(controllers, controllers, name);

static void one_pixel_costs_as_through_fbdev(struct kunit *test)
{
	struct card *card = card_start(test, test->param_value);
	struct buffer *buffer = buffer_new(card, XRGB);
	struct drm_mode_rect pixel = { 19, 21, 20, 22 };
	u32 clips = card_blob(card, &pixel, sizeof(pixel));
	struct screen *screen = card->screen;
	unsigned long writes;

	/* The second time, the chip's address is where the later changes will find it. */
	screen_set_pixel(screen, pixel.x1, pixel.y1, 0xffffff);
	screen_sync(screen);
	screen_set_pixel(screen, pixel.x1, pixel.y1, 0);
	writes = screen_sync(screen);
	KUNIT_ASSERT_GT(test, writes, 0);

	KUNIT_ASSERT_EQ(test, clear_user(buffer->mapping, buffer->size), 0);
	card_show(card, buffer);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);

	put_pixel(card, buffer, &pixel, 0xffffff);
	KUNIT_ASSERT_EQ(test, card_dirty(card, &pixel), 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), writes);

	put_pixel(card, buffer, &pixel, 0);
	KUNIT_ASSERT_EQ(test, card_commit(card, 0, { PLANE_DAMAGE, clips }), 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), writes);

	put_pixel(card, buffer, &pixel, 0xffffff);
	KUNIT_ASSERT_EQ(test, card_dirty(card, NULL), 0);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), writes);
	CARD_EXPECT_PICTURE(card);
}

static void only_the_damage_is_read(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct drm_mode_rect clips[] = { { 2, 1, 6, 3 }, { 2, 30, 6, 31 } };
	struct buffer *buffer = buffer_new(card, XRGB);
	u32 blob = card_blob(card, clips, sizeof(clips));
	long pixels;

	card_show(card, buffer);
	pixels = screen_counter(card->screen, "pixels");
	buffer_scribble(card, buffer, &clips[0]);
	buffer_scribble(card, buffer, &clips[1]);
	KUNIT_ASSERT_EQ(test, card_commit(card, 0, { PLANE_DAMAGE, blob }), 0);
	CARD_EXPECT_PICTURE(card);
	/* Three rows of whole bytes. */
	KUNIT_EXPECT_EQ(test, screen_counter(card->screen, "pixels") - pixels, 3 * 8);

	/* Not even a refresh shows what the client is still drawing. */
	screen_sync(card->screen);
	card->front = buffer_new(card, XRGB);
	KUNIT_ASSERT_EQ(test, copy_from_user(card->screen->rig->buffer, buffer->mapping,
					     buffer->size), 0);
	KUNIT_ASSERT_EQ(test, copy_to_user(card->front->mapping, card->screen->rig->buffer,
					   buffer->size), 0);
	buffer_scribble(card, buffer, NULL);
	screen_set(card->screen, "refresh", 1);
	KUNIT_EXPECT_GT(test, screen_sync(card->screen), 0);
	CARD_EXPECT_PICTURE(card);
}

static void a_new_format_is_read_whole(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct drm_mode_rect pixel = { 0, 0, 1, 1 };

	card_show(card, buffer_new(card, XRGB));
	card->front = buffer_new(card, RGB565);
	KUNIT_ASSERT_EQ(test, card_commit(card, 0, { PLANE_FB_ID, card->front->fb },
					  { PLANE_DAMAGE, card_blob(card, &pixel, sizeof(pixel)) }),
			0);
	CARD_EXPECT_PICTURE(card);
}

static void release_bus(void *data)
{
	sim_hold(false);
}

static void a_flip_ends_when_the_panel_has_it(struct kunit *test)
{
	struct card *card = card_start(test, &(struct rig_setup){
		"", &small_lc7981, DRM, RIG_BCM2835 });
	struct buffer *first = buffer_new(card, XRGB), *second = buffer_new(card, XRGB);
	struct drm_event_vblank event;

	card_show(card, first);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, release_bus, NULL), 0);
	sim_hold(true);
	KUNIT_ASSERT_EQ(test, card_flip(card, second), 0);
	KUNIT_ASSERT_TRUE(test, EVENTUALLY(sim.held));
	msleep(100);
	KUNIT_EXPECT_FALSE(test, card_has_event(card));
	KUNIT_EXPECT_EQ(test, card_flip(card, first), -EBUSY);

	sim_hold(false);
	KUNIT_ASSERT_EQ(test, card_read_event(card, &event), 0);
	KUNIT_EXPECT_EQ(test, event.crtc_id, card->crtc);
	CARD_EXPECT_PICTURE(card);
}

/* Only a lower bound, which a slow machine cannot break. */
static void idle_flips_keep_to_the_frame_rate(struct kunit *test)
{
	struct card *card = card_start(test, &(struct rig_setup){
		"", &small_st7565, DRM " parlcd,fps=10" });
	struct drm_event_vblank event;
	unsigned long start;
	unsigned int i;

	card_show(card, buffer_new(card, XRGB));
	screen_sync(card->screen);
	start = jiffies;
	for (i = 0; i < 6; i++) {
		KUNIT_ASSERT_EQ(test, card_flip(card, card->front), 0);
		KUNIT_ASSERT_EQ(test, card_read_event(card, &event), 0);
	}
	KUNIT_EXPECT_GE(test, jiffies_to_msecs(jiffies - start), 450);
	KUNIT_EXPECT_EQ(test, screen_sync(card->screen), 0);
}

static void expect_paced_dirtyfb(struct card *card, bool signalled)
{
	unsigned long start = jiffies;
	unsigned int i;

	for (i = 0; i < 6; i++) {
		if (signalled)
			send_sig(SIGALRM, current, 1);
		KUNIT_EXPECT_EQ(card->test, card_dirty(card, NULL), 0);
		flush_signals(current);
	}
	KUNIT_EXPECT_GE(card->test, jiffies_to_msecs(jiffies - start), 450);
}

static void signals_and_fsync_do_not_hurry_dirtyfb(struct kunit *test)
{
	struct card *card = card_start(test, &(struct rig_setup){
		"", &small_st7565, DRM " parlcd,fps=10" });

	card_show(card, buffer_new(card, XRGB));
	allow_signal(SIGALRM);
	expect_paced_dirtyfb(card, true);
	screen_keep_syncing(card->screen);
	expect_paced_dirtyfb(card, false);
}

static void a_fault_loses_no_event_and_no_picture(struct kunit *test)
{
	struct card *card = card_start(test, &(struct rig_setup){
		"", &small_st7565, DRM " cs-gpios=&expander,0,1" });
	struct buffer *next = buffer_new(card, XRGB);
	struct drm_event_vblank event;

	card_show(card, buffer_new(card, XRGB));
	sim.expander_deaf = true;
	KUNIT_EXPECT_EQ(test, card_flip(card, next), 0);
	KUNIT_EXPECT_EQ(test, card_read_event(card, &event), 0);
	KUNIT_EXPECT_GT(test, screen_counter(card->screen, "errors"), 0);

	sim.expander_deaf = false;
	screen_sync(card->screen);
	CARD_EXPECT_PICTURE(card);
}

static void bad_requests_change_nothing(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct buffer *buffer = buffer_new(card, (struct buffer){ DRM_FORMAT_XRGB8888, false, 8 });
	struct drm_mode_fb_cmd2 fb = { .fb_id = buffer->fb };
	u32 width = card->mode.hdisplay;

	card_show(card, buffer);
	screen_sync(card->screen);

	/* Scaled, short of the edge, and missing. */
	KUNIT_EXPECT_EQ(test, card_commit(card, 0, { PLANE_SRC_W, width << 15 }), -ERANGE);
	KUNIT_EXPECT_EQ(test, card_commit(card, 0, { PLANE_SRC_W, (width - 1) << 16 },
					  { PLANE_CRTC_W, width - 1 }), -EINVAL);
	KUNIT_EXPECT_EQ(test, card_commit(card, 0, { PLANE_FB_ID, 0 }, { PLANE_CRTC_ID, 0 }),
			-EINVAL);

	KUNIT_ASSERT_EQ(test, card_ioctl(card, DRM_IOCTL_MODE_GETFB2, &fb), 0);
	fb.pixel_format = DRM_FORMAT_XBGR8888;
	KUNIT_EXPECT_EQ(test, card_ioctl(card, DRM_IOCTL_MODE_ADDFB2, &fb), -EINVAL);

	card->mode.vdisplay--;
	KUNIT_EXPECT_EQ(test, card_set_crtc(card, buffer, 0, 0), -EINVAL);
	card->mode.vdisplay++;

	KUNIT_EXPECT_EQ(test, screen_sync(card->screen), 0);
	CARD_EXPECT_PICTURE(card);
}

static void a_client_has_the_panel_until_it_goes(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct screen *screen = card->screen;

	/* To open the card, as every desktop does, takes nothing. */
	screen_scribble(screen);
	SCREEN_EXPECT_PICTURE(screen);

	card_show(card, buffer_new(card, XRGB));
	screen_sync(screen);
	screen_scribble(screen);
	screen_take_console(screen);
	console_print(test, "text");
	screen_blank(screen, true);
	KUNIT_EXPECT_EQ(test, screen_sync(screen), 0);
	CARD_EXPECT_PICTURE(card);

	screen_blank(screen, false);
	card_close(card);
	KUNIT_EXPECT_TRUE(test, screen_settles(screen));
}

/* As on a switch to another virtual console, and back. */
static void the_panel_follows_the_master(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct buffer *next = buffer_new(card, XRGB);
	struct drm_event_vblank event;

	screen_scribble(card->screen);
	card_show(card, buffer_new(card, XRGB));
	KUNIT_ASSERT_EQ(test, card_flip(card, next), 0);
	KUNIT_ASSERT_EQ(test, card_ioctl(card, DRM_IOCTL_DROP_MASTER, NULL), 0);
	KUNIT_ASSERT_EQ(test, card_read_event(card, &event), 0);
	SCREEN_EXPECT_PICTURE(card->screen);

	KUNIT_ASSERT_EQ(test, card_ioctl(card, DRM_IOCTL_SET_MASTER, NULL), 0);
	KUNIT_ASSERT_EQ(test, card_dirty(card, &(struct drm_mode_rect){ 0, 0, 1, 1 }), 0);
	CARD_EXPECT_PICTURE(card);

	/* This leaves the CRTC on when the file closes. */
	KUNIT_ASSERT_EQ(test, card_ioctl(card, DRM_IOCTL_MODE_CLOSEFB,
					 &(struct drm_mode_closefb){ next->fb }), 0);
	card_close(card);
	KUNIT_EXPECT_TRUE(test, screen_settles(card->screen));
}

static bool is_dark(struct screen *screen)
{
	sim_drain();
	return !screen->status->on && !sim.aux[SIM_BACKLIGHT0];
}

static void a_client_can_switch_the_panel_off(struct kunit *test)
{
	struct card *card = card_start(test, &plain);
	struct buffer *buffer = buffer_new(card, XRGB);

	card_show(card, buffer);
	KUNIT_ASSERT_EQ(test, card_dpms(card, false), 0);
	KUNIT_EXPECT_TRUE(test, is_dark(card->screen));

	sim_reset_counts();
	buffer_scribble(card, buffer, NULL);
	KUNIT_ASSERT_EQ(test, card_dirty(card, NULL), 0);
	screen_scribble(card->screen);
	screen_sync(card->screen);
	KUNIT_EXPECT_EQ(test, sim.counts.accesses, 0);

	KUNIT_ASSERT_EQ(test, card_dpms(card, true), 0);
	CARD_EXPECT_PICTURE(card);
	KUNIT_EXPECT_TRUE(test, sim.aux[SIM_BACKLIGHT0]);

	/* The way that compositors do it. */
	KUNIT_ASSERT_EQ(test, card_set_crtc(card, NULL, 0, 0), 0);
	KUNIT_EXPECT_TRUE(test, EVENTUALLY(is_dark(card->screen)));

	card_close(card);
	KUNIT_EXPECT_TRUE(test, screen_settles(card->screen));
}

static void the_picture_outlasts_a_suspend(struct kunit *test)
{
	struct card *card = card_start(test, &(struct rig_setup){
		"", &small_st7565, DRM " vdd-supply=&vdd" });
	struct device *dev = card->screen->rig->dev;
	struct buffer *next = buffer_new(card, XRGB);
	struct drm_event_vblank event;

	card_show(card, buffer_new(card, XRGB));
	KUNIT_ASSERT_EQ(test, card_flip(card, next), 0);
	KUNIT_ASSERT_EQ(test, dev->driver->pm->suspend(dev), 0);
	KUNIT_EXPECT_EQ(test, card_read_event(card, &event), 0);
	KUNIT_ASSERT_EQ(test, dev->driver->pm->resume(dev), 0);
	screen_sync(card->screen);
	CARD_EXPECT_PICTURE(card);
}

static struct kunit_case drm_cases[] = {
	KUNIT_CASE(no_card_unless_asked),
	RIG_CASE(a_bad_node_is_refused, refusals),
	RIG_CASE(the_mode_describes_the_panel, descriptions),
	KUNIT_CASE(the_mode_is_there_without_a_master),
	KUNIT_CASE(each_display_has_its_own_card),
	RIG_CASE(a_buffer_reaches_the_panel, kinds),
	RIG_CASE(one_pixel_costs_as_through_fbdev, controllers),
	KUNIT_CASE(only_the_damage_is_read),
	KUNIT_CASE(a_new_format_is_read_whole),
	KUNIT_CASE(a_flip_ends_when_the_panel_has_it),
	KUNIT_CASE(idle_flips_keep_to_the_frame_rate),
	KUNIT_CASE_SLOW(signals_and_fsync_do_not_hurry_dirtyfb),
	KUNIT_CASE(a_fault_loses_no_event_and_no_picture),
	KUNIT_CASE(bad_requests_change_nothing),
	KUNIT_CASE(a_client_has_the_panel_until_it_goes),
	KUNIT_CASE(the_panel_follows_the_master),
	KUNIT_CASE(a_client_can_switch_the_panel_off),
	KUNIT_CASE(the_picture_outlasts_a_suspend),
	{ }
};

static struct kunit_suite drm_suite = {
	.name = "drm",
	.test_cases = drm_cases,
	.suite_exit = card_unload_driver,
};

kunit_test_suite(drm_suite);
