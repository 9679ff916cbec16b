// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console on a character display. fbcon's drawing only says that the console
 * in front is ours. Its characters and its cursor are read from the terminal, so
 * its font does not matter, and is still right for the next screen it moves to.
 *
 * All of this runs under the console lock, and all but the resize in any context.
 */

#include <linux/console.h>
#include <linux/device.h>
#include <linux/notifier.h>
#include <linux/selection.h>
#include <linux/vt_kern.h>

#include "fbdev.h"

#define PARLCD_NO_CONSOLE	-1
/* In pixels: enough for any screen's rows and columns in any font. */
#define PARLCD_ROOMY_MODE	8192

struct parlcd_console {
	struct parlcd_frontend frontend;
	struct parlcd_text text;	/* under the display's lock */
	struct notifier_block notifier;
	struct work_struct resize;
	int number;			/* of the console that was last seen here */
	bool asking;			/* in parlcd_console_find() */
};

/*
 * The console in front, if it is on this panel. fbcon keeps its map to itself and
 * does not say when a console leaves, so have a cell redrawn and see if it arrives.
 */
static struct vc_data *parlcd_console_find(struct parlcd_console *console)
{
	struct vc_data *vc = vc_cons[fg_console].d;
	bool was_here = console->number == fg_console;

	console->number = PARLCD_NO_CONSOLE;
	if (was_here && !console_blanked) {
		console->asking = true;
		vc->vc_sw->con_putcs(vc, (u16 *)vc->vc_origin, 1, 0, 0);
		console->asking = false;
	}

	return console->number == PARLCD_NO_CONSOLE ? NULL : vc;
}

/* The East Asian characters after which a console leaves a column blank. */
static bool parlcd_console_is_wide(u32 unicode)
{
	switch (unicode) {
	case 0x3000 ... 0xa4cf:	/* kana and Chinese characters */
	case 0xff00 ... 0xff60:	/* full-width ASCII */
	case 0xffe0 ... 0xffe6:	/* and signs */
		return true;
	default:
		return false;
	}
}

/*
 * A console may give an accent a column of its own, and a ligature only one, so each
 * row is laid out again as on /dev/lcdN. Returns the column that the cursor ends up in.
 */
static unsigned int parlcd_console_read_text(const struct vc_data *vc,
					     const struct parlcd_layout *layout, u16 *chars)
{
	unsigned int x, y, i, used, cursor = 0, width = layout->width;
	enum parlcd_kind kind = PARLCD_PLAIN;
	u32 unicode = 0, previous;
	u16 cell, *last = NULL;

	memset16(chars, ' ', width * layout->height);
	for (y = 0; y < min(layout->height, vc->vc_rows); y++, chars += width) {
		for (x = 0, used = 0; x < min(width, vc->vc_cols); x++) {
			if (x == vc->state.x && y == vc->state.y)
				cursor = min(used, width - 1);

			previous = unicode;
			unicode = screen_glyph_unicode(vc, y * vc->vc_cols + x) ?: ' ';
			if ((unicode == ' ' && parlcd_console_is_wide(previous)) ||
			    parlcd_join(&kind, unicode, last))
				continue;

			for (i = 0; (cell = parlcd_fold(unicode, i)); i++) {
				last = used < width ? &chars[used++] : NULL;
				if (last)
					*last = cell;
			}
		}
	}

	return cursor;
}

/* The chip has two cursors: a steady line, and a blinking block for all taller ones. */
static struct parlcd_cursor parlcd_console_cursor(const struct vc_data *vc,
						  const struct parlcd_layout *layout,
						  unsigned int column)
{
	if (!vc || !vc->vc_deccm || CUR_SIZE(vc->vc_cursor_type) == CUR_NONE ||
	    vc->state.x >= layout->width || vc->state.y >= layout->height)
		return (struct parlcd_cursor){};

	return (struct parlcd_cursor) {
		.x = column,
		.y = vc->state.y,
		.underline = CUR_SIZE(vc->vc_cursor_type) == CUR_UNDERLINE,
		.blink = CUR_SIZE(vc->vc_cursor_type) != CUR_UNDERLINE,
	};
}

/* A console that has left, where @vc is NULL, leaves its text behind but not its cursor. */
static void parlcd_console_show(struct parlcd_console *console, const struct vc_data *vc,
				bool drawn)
{
	struct parlcd_display *display = console->frontend.display;
	const struct parlcd_layout *layout = &display->panel.layout;
	size_t size = vc ? layout->width * layout->height * sizeof(u16) : 0;
	u16 chars[PARLCD_TEXT_CELLS];
	unsigned int column = vc ? parlcd_console_read_text(vc, layout, chars) : 0;
	struct parlcd_cursor cursor = parlcd_console_cursor(vc, layout, column);
	unsigned long flags;
	bool changed, moved;

	parlcd_display_begin(display, &flags);
	changed = memcmp(chars, console->text.chars, size);
	memcpy(console->text.chars, chars, size);
	moved = memcmp(&cursor, &console->text.cursor, sizeof(cursor));
	console->text.cursor = cursor;
	parlcd_frontend_commit(&console->frontend,
			       changed || moved ? NULL : &(struct parlcd_area){},
			       changed || drawn ? PARLCD_TAKE : PARLCD_STAY, flags);
}

/* fbcon draws nothing for a move of the cursor, or beyond the pixels. */
static int parlcd_console_notify(struct notifier_block *block, unsigned long action, void *data)
{
	struct parlcd_console *console = container_of(block, struct parlcd_console, notifier);
	const struct vt_notifier_param *param = data;

	/* During another's update, the console in front may be between two drivers. */
	if (action == VT_UPDATE && param->vc->vc_num == fg_console &&
	    console->number != PARLCD_NO_CONSOLE)
		parlcd_console_show(console, parlcd_console_find(console), false);

	return NOTIFY_DONE;
}

/* fbcon gives a console as many cells as its font leaves room for in the pixels. */
static void parlcd_console_resize(struct work_struct *work)
{
	struct parlcd_console *console = container_of(work, struct parlcd_console, resize);
	const struct parlcd_layout *layout = &console->frontend.display->panel.layout;
	struct vc_data *vc;

	console_lock();
	vc = parlcd_console_find(console);
	if (vc)
		vc_resize(vc, layout->width, layout->height);
	console_unlock();
}

/* fbcon is drawing. Returns whether its pixels are cells, and so worth keeping. */
bool parlcd_console_draw(struct parlcd_console *console)
{
	const struct parlcd_layout *layout = &console->frontend.display->panel.layout;
	const struct vc_data *vc = vc_cons[fg_console].d;

	console->number = fg_console;
	if (console->asking)
		return false;

	if (vc->vc_cols != layout->width || vc->vc_rows != layout->height)
		schedule_work(&console->resize);
	parlcd_console_show(console, vc, true);

	return vc->vc_font.width == PARLCD_CELL_SIZE && vc->vc_font.height == PARLCD_CELL_SIZE;
}

/* The framebuffer is not registered by now, so nothing draws. */
static void parlcd_console_destroy(void *data)
{
	struct parlcd_console *console = data;

	unregister_vt_notifier(&console->notifier);
	cancel_work_sync(&console->resize);
	parlcd_frontend_leave(&console->frontend);
}

int parlcd_console_create(struct parlcd_fb *fb)
{
	/*
	 * fbcon lets a console outgrow the pixels only if a listed mode would hold it.
	 * It then asks for that mode, is given the real one, and clips what it draws.
	 */
	const struct fb_videomode roomy = { .xres = PARLCD_ROOMY_MODE, .yres = PARLCD_ROOMY_MODE };
	struct device *dev = fb->frontend.display->dev;
	struct parlcd_console *console = devm_kzalloc(dev, sizeof(*console), GFP_KERNEL);

	if (!console || fb_add_videomode(&roomy, &fb->info->modelist))
		return -ENOMEM;

	console->number = PARLCD_NO_CONSOLE;
	console->notifier.notifier_call = parlcd_console_notify;
	console->frontend.text = &console->text;
	INIT_WORK(&console->resize, parlcd_console_resize);
	parlcd_frontend_join(&console->frontend, fb->frontend.display);
	register_vt_notifier(&console->notifier);
	fb->console = console;

	return devm_add_action_or_reset(dev, parlcd_console_destroy, console);
}
