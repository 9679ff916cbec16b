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
#define PARLCD_MAX_PAGES	2

/* Once registered, it lasts until fbdev's last file closes. */
struct parlcd_fb {
	struct fb_info *info;
	struct parlcd_frontend frontend;
	u32 top;			/* the first row on show; under the display's lock */

	u32 palette[PARLCD_PALETTE_SIZE];
	u32 pseudo_palette[PARLCD_CONSOLE_COLOURS];
	struct parlcd_console *console;	/* on a character panel, while registered */
	struct notifier_block notifier;	/* see blank.c */

	struct fb_info *memory;		/* see memory.c */
	struct fb_deferred_io defio;
	unsigned int files;		/* under fbdev's lock */
	unsigned int mappings;		/* made since no file was open; under its mm_lock */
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
int parlcd_fb_open(struct fb_info *info, int user);
int parlcd_fb_release(struct fb_info *info, int user);
int parlcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma);

/* mode.c */
int parlcd_fb_init_mode(struct parlcd_fb *fb, u32 depth);
int parlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int parlcd_fb_set_par(struct fb_info *info);
int parlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* All the operations but fb_open, fb_release, fb_write, fb_mmap and fb_destroy. */
#define PARLCD_FB_COMMON_OPS				\
	.owner = THIS_MODULE,				\
	.fb_read = fb_sys_read,				\
	.fb_check_var = parlcd_fb_check_var,		\
	.fb_set_par = parlcd_fb_set_par,		\
	.fb_setcmap = parlcd_fb_setcmap,		\
	.fb_blank = parlcd_fb_blank,			\
	.fb_pan_display = parlcd_fb_pan_display,	\
	.fb_ioctl = parlcd_fb_ioctl,			\
	.fb_compat_ioctl = parlcd_fb_compat_ioctl,	\
	.fb_fillrect = parlcd_fb_fillrect,		\
	.fb_copyarea = parlcd_fb_copyarea,		\
	.fb_imageblit = parlcd_fb_imageblit,		\
	.fb_cursor = parlcd_fb_cursor

/* fsync.c, if it is configured */
int parlcd_fsync_wrap(struct fb_info *info);

#endif
