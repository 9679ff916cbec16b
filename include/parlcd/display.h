/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display: it takes requests from any context, and one work item, the flush,
 * brings the chip into line with them.
 *
 * The locking is described in Documentation/architecture.rst.
 */
#ifndef _PARLCD_DISPLAY_H
#define _PARLCD_DISPLAY_H

#include <linux/ratelimit_types.h>
#include <linux/spinlock_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <parlcd/controller.h>
#include <parlcd/convert.h>
#include <parlcd/plan.h>
#include <parlcd/text.h>

struct backlight_device;

/**
 * struct parlcd_request - what users want of a display
 * @damage: what has changed since the last flush
 * @redraw: so has everything else, through the palette for example
 * @refresh: the next flush must trust nothing that the chip holds
 * @source: the framebuffer
 * @contrast: for the chip
 * @blank: switch everything off
 * @light_off: switch the backlight off even when not blank
 * @refresh_ms: how often to refresh; 0 for never
 * @show_page: @page owns the glass rather than @source
 * @page: what was written to a character display's /dev/lcdN
 */
struct parlcd_request {
	struct parlcd_damage damage;
	bool redraw;
	bool refresh;
	struct parlcd_source source;
	unsigned int contrast;
	bool blank;
	bool light_off;
	unsigned int refresh_ms;
	bool show_page;
	struct parlcd_page page;
};

struct parlcd_display;

/**
 * struct parlcd_renderer - how pictures become RAM contents, for a kind of glass
 * @init: size the converter and set up what else is needed
 * @render: send the converter's frame, or the request's page. If the request is
 *	for a refresh, the chip's RAM may hold anything.
 */
struct parlcd_renderer {
	void (*init)(struct parlcd_display *display, struct parlcd_node *node);
	void (*render)(struct parlcd_display *display, const struct parlcd_request *request);
};

extern const struct parlcd_renderer parlcd_graphic_renderer;
extern const struct parlcd_renderer parlcd_text_renderer;

/**
 * struct parlcd_light - a backlight
 * @device: NULL if there is none
 * @on: as last set
 */
struct parlcd_light {
	struct backlight_device *device;
	bool on;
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
 * struct parlcd_display - one glass
 * @dev: the platform device; valid while @active
 * @name: for messages and for the framebuffer
 * @period: the least time between flushes, in jiffies
 * @requested: called after each request, in the requester's context
 * @lock: guards the members from here to @error
 * @request: what users want
 * @active: the chip has power and the flush may run
 * @asleep: the last flush blanked the glass, and no other has begun
 * @next_flush: the earliest time for one, in jiffies
 * @asked: a count of the requests that need one
 * @answered: how many of those have had it
 * @error: the last one's result
 * @progress: woken when @answered or @active changes
 * @flush: the only user of the members below while @active
 * @refresh: asks for the periodic refresh
 * @refresh_ms: the interval that @refresh is running at
 * @renderer: by the chip's format
 * @cells: the text renderer's state
 * @converter: the picture as it should be
 * @plan: and as it is
 * @chip: the controller
 * @light: the backlight
 * @power: the chip's state
 * @ratelimit: of error messages
 * @flushes: a count of those that had something to do
 * @errors: and of those that failed
 * @flush_ns: the time that they took
 * @memory: bytes allocated, apart from the framebuffer
 */
struct parlcd_display {
	struct device *dev;
	char name[16];
	unsigned long period;
	void (*requested)(struct parlcd_display *display);

	spinlock_t lock; /* see above */
	struct parlcd_request request;
	bool active;
	bool asleep;
	unsigned long next_flush;
	unsigned int asked;
	unsigned int answered;
	int error;
	wait_queue_head_t progress;

	struct delayed_work flush;
	struct delayed_work refresh;
	unsigned int refresh_ms;
	const struct parlcd_renderer *renderer;
	struct parlcd_cells *cells;
	struct parlcd_converter converter;
	struct parlcd_plan plan;
	struct parlcd_chip chip;
	struct parlcd_light light;
	enum parlcd_power power;
	struct ratelimit_state ratelimit;
	u64 flushes;
	u64 errors;
	u64 flush_ns;
	size_t memory;
};

int parlcd_display_module_init(void);
void parlcd_display_module_exit(void);

bool parlcd_valid_depth(u32 depth);
bool parlcd_valid_refresh_ms(u32 ms);
void parlcd_display_init(struct parlcd_display *display, const struct parlcd_controller *controller,
			 struct parlcd_node *node);
void parlcd_display_start(struct parlcd_display *display);
void parlcd_display_stop(struct parlcd_display *display);

struct parlcd_request *parlcd_display_begin(struct parlcd_display *display, unsigned long *flags);
void parlcd_display_commit(struct parlcd_display *display, unsigned long flags);
bool parlcd_display_answered(struct parlcd_display *display, unsigned int asked);
int parlcd_display_sync(struct parlcd_display *display);

int parlcd_flush(struct parlcd_display *display, struct parlcd_request *request);

void parlcd_light_init(struct parlcd_light *light, struct parlcd_node *node);
void parlcd_light_set(struct parlcd_light *light, bool on);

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
