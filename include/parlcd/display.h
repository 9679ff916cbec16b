/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display: it takes requests from any context, and one work item, the flush,
 * brings the chip into line with them.
 *
 * The locking is described in Documentation/architecture.rst.
 */
#ifndef _PARLCD_DISPLAY_H
#define _PARLCD_DISPLAY_H

#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/spinlock_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <parlcd/controller.h>
#include <parlcd/render.h>
#include <parlcd/settings.h>
#include <parlcd/text.h>

struct backlight_device;
struct regulator;

/**
 * struct parlcd_frontend - what one front end would have on the panel
 * @display: set by parlcd_frontend_join()
 * @source: its pixels
 * @text: its text, for a character panel; NULL to show @source
 * @blank: it wants everything off; heeded only while it holds the panel
 * @collect: report now whatever it would report later; optional, and may sleep
 * @link: in the display's list
 *
 * Once it has joined, @source, @text, the text itself and @blank change only
 * between parlcd_display_begin() and parlcd_frontend_commit().
 */
struct parlcd_frontend {
	struct parlcd_display *display;
	struct parlcd_source source;
	const struct parlcd_text *text;
	bool blank;
	void (*collect)(struct parlcd_frontend *frontend);
	struct list_head link;
};

/**
 * struct parlcd_request - what users want of a display, whoever has the panel
 * @damage: what has changed since the last flush
 * @redraw: so has everything else, through the palette for example
 * @refresh: the next flush must trust nothing that the chip holds
 * @frame: somebody waits for the next flush that is due by the frame rate
 * @invert: for the converter
 * @dither: likewise
 * @contrast: for the chip
 * @brightness: likewise
 * @firmware: likewise; a new list starts the chip again
 * @blank: switch everything off, unless a front end holds the panel
 * @light_off: switch the backlight off even when not blank
 * @refresh_ms: how often to refresh; 0 for never
 */
struct parlcd_request {
	struct parlcd_damage damage;
	bool redraw;
	bool refresh;
	bool frame;
	bool invert;
	bool dither;
	unsigned int contrast;
	unsigned int brightness;
	struct parlcd_list firmware;
	bool blank;
	bool light_off;
	unsigned int refresh_ms;
};

/**
 * struct parlcd_light - a backlight
 * @device: NULL if there is none
 * @on: this display wants it on
 * @applied: the device has been told
 * @link: among all displays' lights
 */
struct parlcd_light {
	struct backlight_device *device;
	bool on;
	bool applied;
	struct list_head link;
};

/**
 * enum parlcd_power - what the flush knows of the chip
 * @PARLCD_POWER_UNKNOWN: nothing, as after a reset or a fault
 * @PARLCD_POWER_OFF: it is stopped
 * @PARLCD_POWER_ON: it is set up, and the shadow is true
 */
enum parlcd_power {
	PARLCD_POWER_UNKNOWN,
	PARLCD_POWER_OFF,
	PARLCD_POWER_ON,
};

/**
 * struct parlcd_display - one picture, and the panel that shows it
 * @ref: held by the device and by each front end
 * @dev: the platform device; valid until it is unbound
 * @settings: the node's
 * @reading: held while the flush reads pixels, and to walk @frontends. Whoever
 *	takes it may change a picture that must not be seen half-changed.
 * @lock: guards the members from here to @error
 * @frontends: those that have joined; changed under both locks
 * @last: the one that last took the panel
 * @holder: the one that holds it, if any
 * @request: what users want
 * @active: the chip has power and the flush may run
 * @asleep: the last flush blanked the panel, and no other has begun
 * @hurried: the next flush has been called at once
 * @next_flush: otherwise the earliest time for one, in jiffies
 * @next_fraction: and in @fps-ths of one
 * @asked: a count of the requests that need one
 * @framed: what @asked was when the last flush that was due by the frame rate began
 * @answered: how many of those have had it
 * @error: the last one's result
 * @progress: woken when @answered or @active changes
 * @flush: the only user of the members below while @active
 * @refresh: asks for the periodic refresh
 * @refresh_ms: the interval that @refresh is running at
 * @rows: the flush's copy of the damaged rows
 * @text: and of the text, on a character panel
 * @renderer: the way to the panel
 * @panel: its chips
 * @light: the backlight
 * @vee: the supply that drives the panel, or NULL; set before the first start
 * @vee_on: this display has enabled it
 * @power: the chip's state
 * @ratelimit: of error messages
 * @flushes: a count of those that had something to do
 * @errors: and of those that failed
 * @flush_ns: the time that they took
 */
struct parlcd_display {
	struct kref ref;
	struct device *dev;
	struct parlcd_settings settings;
	struct mutex reading; /* see above */

	spinlock_t lock; /* see above */
	struct list_head frontends;
	struct parlcd_frontend *last;
	struct parlcd_frontend *holder;
	struct parlcd_request request;
	bool active;
	bool asleep;
	bool hurried;
	unsigned long next_flush;
	unsigned int next_fraction;
	unsigned int asked;
	unsigned int framed;
	unsigned int answered;
	int error;
	wait_queue_head_t progress;

	struct delayed_work flush;
	struct delayed_work refresh;
	unsigned int refresh_ms;
	unsigned long *rows;
	struct parlcd_text *text;
	struct parlcd_renderer renderer;
	struct parlcd_panel panel;
	struct parlcd_light light;
	struct regulator *vee;
	bool vee_on;
	enum parlcd_power power;
	struct ratelimit_state ratelimit;
	u64 flushes;
	u64 errors;
	u64 flush_ns;
};

/* The size of a front end's picture, in pixels. */
static inline unsigned int parlcd_display_xres(const struct parlcd_display *display)
{
	return parlcd_converter_xres(&display->renderer.converter);
}

static inline unsigned int parlcd_display_yres(const struct parlcd_display *display)
{
	return parlcd_converter_yres(&display->renderer.converter);
}

int parlcd_display_module_init(void);
void parlcd_display_module_exit(void);

struct parlcd_display *parlcd_display_create(struct device *dev,
					     const struct parlcd_settings *settings,
					     const struct parlcd_panel *panel);
int parlcd_display_find_light(struct parlcd_display *display, struct fwnode_handle *node);
void parlcd_display_get(struct parlcd_display *display);
void parlcd_display_put(struct parlcd_display *display);
void parlcd_display_start(struct parlcd_display *display);
void parlcd_display_stop(struct parlcd_display *display, bool keep);

struct parlcd_request *parlcd_display_begin(struct parlcd_display *display, unsigned long *flags)
	__acquires(&display->lock);
void parlcd_display_commit(struct parlcd_display *display, unsigned long flags)
	__releases(&display->lock);
void parlcd_display_collect(struct parlcd_display *display);
int parlcd_display_sync(struct parlcd_display *display);
int parlcd_display_wait_frame(struct parlcd_display *display);
int parlcd_display_pace(struct parlcd_display *display);

/**
 * parlcd_display_set() - change one member of a display's request
 * @display: the display
 * @member: of &struct parlcd_request
 * @value: its new value
 */
#define parlcd_display_set(display, member, value)			\
	do {								\
		struct parlcd_display *__display = (display);		\
		unsigned long __flags;					\
									\
		parlcd_display_begin(__display, &__flags);		\
		__display->request.member = (value);			\
		parlcd_display_commit(__display, __flags);		\
	} while (0)

#endif
