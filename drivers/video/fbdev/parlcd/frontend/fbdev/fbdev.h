/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The framebuffer front end, /dev/fbN.
 */
#ifndef _PARLCD_FBDEV_H
#define _PARLCD_FBDEV_H

#include <linux/fb.h>

#include <parlcd/frontend.h>

#define PARLCD_CONSOLE_COLOURS	16
#define PARLCD_MAX_DEPTH	32
#define PARLCD_MAX_BUFFERS	2

/* Once registered, it lasts until fbdev's last file closes. */
struct parlcd_fb {
	struct fb_info *info;
	struct parlcd_frontend frontend;
	u32 top;			/* the first row on show; under the display's lock */

	u32 palette[PARLCD_PALETTE_SIZE];
	u32 pseudo_palette[PARLCD_CONSOLE_COLOURS];
	struct parlcd_console *console;	/* on a character panel, while registered */
	struct notifier_block notifier;	/* see blank.c */

	/* See memory.c. */
	unsigned long *dirty;		/* a bit for each page */
	struct delayed_work sweep;
	struct list_head nodes;
	struct mutex nodes_lock;	/* guards the list, and the counts in it */

#ifdef CONFIG_FB_PARLCD_FSYNC
	struct fb_deferred_io defio;
	bool defio_held;		/* under fbdev's lock */
#endif
};

/* blank.c */
int parlcd_fb_blank(int blank, struct fb_info *info);
void parlcd_fb_confine_blank(struct parlcd_fb *fb);
void parlcd_fb_unconfine_blank(struct parlcd_fb *fb);

/* console.c, if the kernel has a framebuffer console */
int parlcd_console_create(struct parlcd_fb *fb);
bool parlcd_console_draw(struct parlcd_console *console);

/* draw.c */
void parlcd_fb_damage_bytes(struct parlcd_fb *fb, u32 start, u32 len);
ssize_t parlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos);
void parlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void parlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void parlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);
int parlcd_fb_cursor(struct fb_info *info, struct fb_cursor *cursor);

/* flip.c */
void parlcd_fb_show(struct parlcd_fb *fb, u32 top, enum parlcd_turn turn);
int parlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int parlcd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);
int parlcd_fb_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg);

/* memory.c */
int parlcd_fb_init_memory(struct parlcd_fb *fb);
void parlcd_fb_free_memory(struct parlcd_fb *fb);
int parlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma);

/* mode.c */
int parlcd_fb_init_mode(struct parlcd_fb *fb, u32 depth);
int parlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int parlcd_fb_set_par(struct fb_info *info);
int parlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* fsync.c */
#ifdef CONFIG_FB_PARLCD_FSYNC
int parlcd_fsync_init(struct parlcd_fb *fb);
void parlcd_fsync_exit(struct parlcd_fb *fb);
void parlcd_fsync_adopt(struct file *file);
void parlcd_fsync_adopt_writer(struct fb_info *info);
#else
static inline int parlcd_fsync_init(struct parlcd_fb *fb) { return 0; }
static inline void parlcd_fsync_exit(struct parlcd_fb *fb) { }
static inline void parlcd_fsync_adopt(struct file *file) { }
static inline void parlcd_fsync_adopt_writer(struct fb_info *info) { }
#endif

#endif
