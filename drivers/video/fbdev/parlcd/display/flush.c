// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bringing a chip into line with a request.
 *
 * A fault leaves the chip's state unknown, and the next flush then starts it
 * afresh with the whole picture. That is why no damage needs handing back.
 */

#include <linux/ktime.h>
#include <linux/regulator/consumer.h>
#include <linux/sched.h>

#include "private.h"

/*
 * A flush is repeated if the board sped up during it, and the bus slows itself each
 * time. No change of the board's clocks needs more attempts than this.
 */
#define PARLCD_MAX_ATTEMPTS	8

/* The first half: read the front end's pixels. @job is widened to what must be done. */
void parlcd_flush_read(struct parlcd_display *display, struct parlcd_job *job)
{
	struct parlcd_converter *conv = &display->renderer.converter;
	struct parlcd_request *request = &job->request;

	job->start_ns = ktime_get_ns();
	if (!request->blank && display->panel.firmware.bytes != request->firmware.bytes) {
		display->panel.firmware = request->firmware;
		display->power = PARLCD_POWER_UNKNOWN;
	}
	if (display->power != PARLCD_POWER_ON)
		request->refresh = true;
	if (request->blank || job->text)
		return;

	if (request->refresh || request->redraw)
		parlcd_converter_damage(conv, &request->damage, 0, 0, parlcd_converter_xres(conv),
					parlcd_converter_yres(conv));

	conv->invert = request->invert;
	conv->dither = request->dither;
	parlcd_convert(conv, &job->source, &request->damage);
}

static void parlcd_flush_stop(struct parlcd_panel *panel)
{
	panel->shown = false;
	panel->controller->stop(panel);
}

static void parlcd_flush_picture(struct parlcd_display *display, const struct parlcd_job *job)
{
	struct parlcd_renderer *renderer = &display->renderer;
	const struct parlcd_request *request = &job->request;
	bool cold = display->power != PARLCD_POWER_ON;
	struct parlcd_panel *panel = &display->panel;
	bool adjust = cold || panel->contrast != request->contrast ||
		      panel->brightness != request->brightness;

	panel->contrast = request->contrast;
	panel->brightness = request->brightness;
	if (cold)
		parlcd_flush_stop(panel);
	if (request->refresh) {
		panel->controller->setup(panel, cold);
		parlcd_shadow_forget(&renderer->plan.shadow);
	}

	renderer->ops->send(renderer, job->text, request->damage.rows, request->refresh);

	/* Last, so that the noise in RAM at power-on is never seen. */
	panel->shown = true;
	if (adjust)
		panel->controller->control(panel);
}

static int parlcd_flush_panel(struct parlcd_display *display, struct parlcd_job *job)
{
	struct parlcd_request *request = &job->request;
	struct parlcd_port *port = &display->panel.port;
	unsigned int attempts = 0;
	int error;

	for (;;) {
		cond_resched();
		parlcd_port_claim(port, request->blank || request->refresh);
		if (request->blank)
			parlcd_flush_stop(&display->panel);
		else
			parlcd_flush_picture(display, job);
		error = parlcd_port_release(port);
		if (!port->overtaken || ++attempts == PARLCD_MAX_ATTEMPTS)
			return error;

		/* Bytes went too fast for the chip, so its RAM may hold anything. */
		request->refresh = true;
		if (!request->blank)
			bitmap_fill(request->damage.rows, display->renderer.converter.height);
	}
}

/* Unless the chip is known to be scanning, this supply would put DC across the panel. */
static int parlcd_flush_vee(struct parlcd_display *display, bool on)
{
	int ret;

	if (!display->vee || on == display->vee_on)
		return 0;

	ret = on ? regulator_enable(display->vee) : regulator_disable(display->vee);
	if (!ret)
		display->vee_on = on;

	return ret;
}

/* The second half, which needs nothing of any front end. */
int parlcd_flush_send(struct parlcd_display *display, struct parlcd_job *job)
{
	const struct parlcd_traffic *traffic = &display->panel.port.traffic;
	struct parlcd_request *request = &job->request;
	u64 writes = traffic->writes;
	int error = 0;

	if (request->blank && display->power == PARLCD_POWER_OFF)
		return 0;

	if (request->blank) {
		parlcd_light_set(&display->light, false);
		error = parlcd_flush_vee(display, false);
	}

	error = error ?: parlcd_flush_panel(display, job);
	error = error ?: parlcd_flush_vee(display, !request->blank);

	if (error) {
		parlcd_flush_vee(display, false);
		display->power = PARLCD_POWER_UNKNOWN;
		display->errors++;
	} else if (request->blank) {
		display->power = PARLCD_POWER_OFF;
	} else {
		display->power = PARLCD_POWER_ON;
		parlcd_light_set(&display->light, !request->light_off);
	}

	if (request->damage.right || traffic->writes != writes) {
		display->flushes++;
		display->flush_ns += ktime_get_ns() - job->start_ns;
	}

	return error;
}
