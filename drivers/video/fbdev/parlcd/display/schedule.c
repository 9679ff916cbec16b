// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking requests, deciding when to flush them, and waiting for that.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/ratelimit.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "private.h"

/* After a fault. */
#define PARLCD_RETRY_PERIOD	(HZ / 2)
#define PARLCD_MESSAGE_PERIOD	(60 * HZ)

/* Unbound: a flush spins for whole frames, which would hold up a CPU's other work. */
static struct workqueue_struct *parlcd_wq;

static bool parlcd_display_blank(const struct parlcd_display *display)
{
	return display->holder ? display->holder->blank : !display->last || display->request.blank;
}

/* Jiffies until the frame rate allows a flush. */
static unsigned long parlcd_display_due(const struct parlcd_display *display)
{
	unsigned long due = display->next_flush - jiffies;

	/* No period is above a second, so anything further off is past. */
	return due <= HZ ? due : 0;
}

/*
 * A timer may fire late by a tick or two and an eighth of its delay. Counting
 * from when the frame was due, and in fractions of a tick, keeps the rate true.
 */
static void parlcd_display_count_frame(struct parlcd_display *display)
{
	unsigned long now = jiffies;

	if (now - display->next_flush > 2 + HZ / 8 / display->settings.fps)
		display->next_flush = now;

	display->next_fraction += HZ;
	display->next_flush += display->next_fraction / display->settings.fps;
	display->next_fraction %= display->settings.fps;
}

/* Above the export of parlcd_display_begin(), which makes sparse forget its lock. */
static void parlcd_display_refresh_work(struct work_struct *work)
{
	parlcd_display_set(container_of(work, struct parlcd_display, refresh.work), refresh, true);
}

/* Lock the request, from any context, for the caller to change and commit. */
struct parlcd_request *parlcd_display_begin(struct parlcd_display *display, unsigned long *flags)
	__acquires(&display->lock)
{
	spin_lock_irqsave(&display->lock, *flags);
	return &display->request;
}
EXPORT_SYMBOL_GPL(parlcd_display_begin);

void parlcd_display_commit(struct parlcd_display *display, unsigned long flags)
	__releases(&display->lock)
{
	/* Let whoever has begun to draw finish, so that a scroll is seen whole. */
	unsigned long settle = DIV_ROUND_UP(HZ, 4 * display->settings.fps);

	if (display->active && !(display->asleep && parlcd_display_blank(display)))
		queue_delayed_work(parlcd_wq, &display->flush,
				   max(settle, parlcd_display_due(display)));
	spin_unlock_irqrestore(&display->lock, flags);
}

/* Have every front end report what has been drawn so far. */
void parlcd_display_collect(struct parlcd_display *display)
{
	struct parlcd_frontend *frontend;

	mutex_lock(&display->reading);
	list_for_each_entry(frontend, &display->frontends, link)
		if (frontend->collect)
			frontend->collect(frontend);
	mutex_unlock(&display->reading);
}

/* Call a flush, at once or as the next frame. Returns a ticket to wait with. */
static unsigned int parlcd_display_ask(struct parlcd_display *display, bool at_once)
{
	unsigned int ticket;

	parlcd_display_collect(display);

	spin_lock_irq(&display->lock);
	ticket = ++display->asked;
	display->hurried |= at_once;
	display->request.frame |= !at_once;
	if (display->active)
		mod_delayed_work(parlcd_wq, &display->flush,
				 display->hurried ? 0 : parlcd_display_due(display));
	spin_unlock_irq(&display->lock);

	return ticket;
}

static bool parlcd_ticket_reached(unsigned int count, unsigned int ticket)
{
	return (int)(count - ticket) >= 0;
}

/*
 * Whether @ticket has had its flush, or will get none, and if so its @result. A flush
 * that somebody else has hurried is not enough for a caller that is @paced.
 */
static bool parlcd_display_answered(struct parlcd_display *display, unsigned int ticket,
				    bool paced, int *result)
{
	bool answered;

	spin_lock_irq(&display->lock);
	answered = parlcd_ticket_reached(display->answered, ticket) &&
		   (!paced || display->error || parlcd_ticket_reached(display->framed, ticket));
	answered |= !display->active;
	*result = display->active ? display->error : -ENODEV;
	spin_unlock_irq(&display->lock);

	return answered;
}

/* Flush now, whatever the frame rate. Returns the result, or -ENODEV once stopped. */
int parlcd_display_sync(struct parlcd_display *display)
{
	unsigned int ticket = parlcd_display_ask(display, true);
	int result;

	wait_event(display->progress, parlcd_display_answered(display, ticket, false, &result));
	return result;
}

static int parlcd_display_await(struct parlcd_display *display, unsigned int ticket,
				unsigned int state)
{
	int result;

	return wait_event_state(display->progress,
				parlcd_display_answered(display, ticket, true, &result), state) ?:
	       result;
}

/* The same at the frame rate, even if nothing has changed. Only a fatal signal ends it early. */
int parlcd_display_pace(struct parlcd_display *display)
{
	return parlcd_display_await(display, parlcd_display_ask(display, false), TASK_KILLABLE);
}
EXPORT_SYMBOL_GPL(parlcd_display_pace);

/*
 * The same, but any signal ends it until its flush has begun. If one could after that,
 * a program whose timer is faster than a flush would start its wait again for ever.
 */
int parlcd_display_wait_frame(struct parlcd_display *display)
{
	unsigned int ticket = parlcd_display_ask(display, false);
	int result = parlcd_display_await(display, ticket, TASK_INTERRUPTIBLE);

	if (result == -ERESTARTSYS && parlcd_ticket_reached(READ_ONCE(display->framed), ticket))
		result = parlcd_display_await(display, ticket, TASK_KILLABLE);

	return result;
}

/* The interval runs from the end of one refresh, so the bus always gets a rest. */
static void parlcd_display_time_refresh(struct parlcd_display *display,
					const struct parlcd_request *request)
{
	unsigned int ms = request->blank ? 0 : request->refresh_ms;

	if (!ms)
		cancel_delayed_work(&display->refresh);
	else if (request->refresh || ms != display->refresh_ms)
		mod_delayed_work(parlcd_wq, &display->refresh, msecs_to_jiffies(ms));
	display->refresh_ms = ms;
}

/* Move the request into @job. Under the lock. */
static void parlcd_display_take(struct parlcd_display *display, struct parlcd_job *job)
{
	const struct parlcd_frontend *shown = parlcd_display_shown(display);
	struct parlcd_request *request = &display->request;

	*job = (struct parlcd_job){ *request };
	job->request.blank = parlcd_display_blank(display);
	if (shown && shown->text) {
		*display->text = *shown->text;
		job->text = display->text;
	} else if (shown) {
		job->source = shown->source;
	}

	/* A flush that comes early, as for fsync(), is an extra one and leaves the pace alone. */
	if (!parlcd_display_due(display)) {
		if (request->frame || request->damage.right || request->redraw)
			parlcd_display_count_frame(display);
		WRITE_ONCE(display->framed, display->asked);
		request->frame = false;
	}

	bitmap_zero(display->rows, display->renderer.converter.height);
	swap(request->damage.rows, display->rows);
	request->damage.right = 0;
	request->redraw = false;
	request->refresh = false;
	display->hurried = false;
	display->asleep = false;
}

static void parlcd_display_flush_work(struct work_struct *work)
{
	struct parlcd_display *display = container_of(work, struct parlcd_display, flush.work);
	struct parlcd_job job;
	unsigned int asked;
	int error;

	mutex_lock(&display->reading);
	spin_lock_irq(&display->lock);
	asked = display->asked;
	parlcd_display_take(display, &job);
	spin_unlock_irq(&display->lock);
	parlcd_flush_read(display, &job);
	mutex_unlock(&display->reading);

	error = parlcd_flush_send(display, &job);
	parlcd_display_time_refresh(display, &job.request);

	/* Only once: the console may be on this panel, and each line asks for a flush. */
	if (error && !display->error && __ratelimit(&display->ratelimit))
		dev_err(display->dev, "%s does not respond (%pe); check its wiring and power\n",
			display->settings.name, ERR_PTR(error));

	spin_lock_irq(&display->lock);
	display->answered = asked;
	display->error = error;
	display->asleep = job.request.blank && !error;
	if (error)
		display->next_flush = jiffies + PARLCD_RETRY_PERIOD;
	if (display->active && (error || display->request.frame))
		queue_delayed_work(parlcd_wq, &display->flush, parlcd_display_due(display));
	spin_unlock_irq(&display->lock);
	wake_up_all(&display->progress);
}

/* The chip has just been given power, and is in an unknown state. */
void parlcd_display_start(struct parlcd_display *display)
{
	display->power = PARLCD_POWER_UNKNOWN;

	spin_lock_irq(&display->lock);
	display->active = true;
	queue_delayed_work(parlcd_wq, &display->flush, 0);
	spin_unlock_irq(&display->lock);
}

/*
 * Switch the panel off or, to @keep it, bring it up to date and leave it so. Requests
 * are kept for the next start, and reach no bus.
 */
void parlcd_display_stop(struct parlcd_display *display, bool keep)
{
	struct parlcd_job off = { .request.blank = true };
	bool was_active;

	if (keep)
		parlcd_display_sync(display);

	spin_lock_irq(&display->lock);
	was_active = display->active;
	display->active = false;
	spin_unlock_irq(&display->lock);
	/* Only a picture that was kept is still on. */
	if (!was_active && display->power != PARLCD_POWER_ON)
		return;

	wake_up_all(&display->progress);
	cancel_delayed_work_sync(&display->flush);
	cancel_delayed_work_sync(&display->refresh);
	if (keep && display->power == PARLCD_POWER_ON)
		return;

	parlcd_flush_read(display, &off);
	parlcd_flush_send(display, &off);
}

void parlcd_schedule_init(struct parlcd_display *display)
{
	mutex_init(&display->reading);
	spin_lock_init(&display->lock);
	INIT_LIST_HEAD(&display->frontends);
	display->next_flush = jiffies;
	init_waitqueue_head(&display->progress);
	INIT_DELAYED_WORK(&display->flush, parlcd_display_flush_work);
	INIT_DELAYED_WORK(&display->refresh, parlcd_display_refresh_work);
	ratelimit_state_init(&display->ratelimit, PARLCD_MESSAGE_PERIOD, 1);
	ratelimit_set_flags(&display->ratelimit, RATELIMIT_MSG_ON_RELEASE);
}

int __init parlcd_display_module_init(void)
{
	parlcd_wq = alloc_workqueue(KBUILD_MODNAME, WQ_UNBOUND, 0);
	return parlcd_wq ? 0 : -ENOMEM;
}

void parlcd_display_module_exit(void)
{
	destroy_workqueue(parlcd_wq);
}
