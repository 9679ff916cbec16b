// SPDX-License-Identifier: GPL-2.0-only
/*
 * Use a display as programs do. With X and Y, only that pixel is drawn.
 *
 *   draw DEVICE write PICTURE [X Y]	write() and fsync(); prints the nanoseconds they took
 *   draw DEVICE map PICTURE [X Y]	through mmap(), and exit at once
 *   draw DEVICE kill PICTURE [X Y]	through mmap(), and die of SIGKILL
 *   draw DEVICE hide PICTURE		through mmap(), on the buffer that is not shown
 *   draw DEVICE rounds PICTURE COUNT	open, write and close; each differs, the last is PICTURE
 *   draw DEVICE grab PICTURE		save the buffer on show; depth 8 must have its grey ramp
 *   draw DEVICE text STRING		write() and fsync(), timed, for a character device
 *   draw DEVICE depth BITS		change the depth, as fbset does
 *   draw DEVICE buffers COUNT		change the number of buffers
 *   draw DEVICE flip			show the other of two buffers
 *   draw DEVICE console NUMBER		move that virtual console to the display
 *   draw DEVICE sync			fsync() alone
 *   draw DEVICE vsync			FBIO_WAITFORVSYNC
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "picture.h"

/* A picture in the framebuffer's format, and the part of it to draw. */
struct frame {
	u8 *bytes;
	size_t size, start, length;
};

static const char *device;
static int fd;

static void open_device(void)
{
	fd = open(device, strstr(device, "lcd") ? O_WRONLY : O_RDWR);
	if (fd < 0)
		err(1, "%s", device);
}

static struct fb_var_screeninfo get_mode(void)
{
	struct fb_var_screeninfo var;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(1, "FBIOGET_VSCREENINFO");
	return var;
}

/* At depth 8, the low three bits of a pixel switch on red, green and blue. */
static void set_primaries(void)
{
	u16 red[8], green[8], blue[8];
	struct fb_cmap map = { .len = ARRAY_SIZE(red), .red = red, .green = green, .blue = blue };

	for (unsigned int i = 0; i < map.len; i++) {
		red[i] = i & 1 ? USHRT_MAX : 0;
		green[i] = i & 2 ? USHRT_MAX : 0;
		blue[i] = i & 4 ? USHRT_MAX : 0;
	}
	if (ioctl(fd, FBIOPUTCMAP, &map))
		err(1, "FBIOPUTCMAP");
}

static u32 channel(u8 level, const struct fb_bitfield *field)
{
	return level >> (8 - field->length) << field->offset;
}

static u32 pixel_value(struct rgb c, const struct fb_var_screeninfo *var)
{
	if (var->bits_per_pixel == 1)
		return bright(c);
	if (var->bits_per_pixel == 8)
		return c.r >> 7 | c.g >> 7 << 1 | c.b >> 7 << 2;
	return channel(c.r, &var->red) | channel(c.g, &var->green) | channel(c.b, &var->blue);
}

static struct frame load_frame(const char *path, char **only)
{
	struct picture picture = picture_load(path);
	struct fb_var_screeninfo var = get_mode();
	struct fb_fix_screeninfo fix;
	struct frame frame = {};

	if (ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", device);
	if (var.xres != picture.width || var.yres != picture.height)
		errx(1, "%s is %ux%u, unlike %s", device, var.xres, var.yres, path);
	if (fix.visual == FB_VISUAL_PSEUDOCOLOR)
		set_primaries();

	frame.size = fix.line_length * var.yres;
	frame.length = frame.size;
	frame.bytes = calloc(frame.size, 1);
	if (!frame.bytes)
		err(1, "%s", path);
	for (unsigned int y = 0; y < var.yres; y++) {
		for (unsigned int x = 0; x < var.xres; x++) {
			unsigned int bit = x * var.bits_per_pixel;
			u32 value = pixel_value(*pixel(&picture, x, y), &var) << bit % 8;

			for (size_t i = y * fix.line_length + bit / 8; value; value >>= 8)
				frame.bytes[i++] |= value;
		}
	}
	if (only) {
		frame.start = atoi(only[1]) * fix.line_length +
			      atoi(only[0]) * var.bits_per_pixel / 8;
		frame.length = (var.bits_per_pixel + 7) / 8;
	}
	return frame;
}

static u8 level(u32 value, const struct fb_bitfield *field)
{
	u8 top = value >> field->offset << (8 - field->length);

	return field->length == 1 ? -!!top : top_bits(top, field->length);
}

static void grab(const char *path)
{
	struct fb_var_screeninfo var = get_mode();
	struct picture picture = picture_new(var.xres, var.yres);
	struct fb_fix_screeninfo fix;
	u8 *row;

	if (ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", device);
	row = calloc(fix.line_length + sizeof(u32), 1);
	if (!row)
		err(1, "%s", path);
	for (unsigned int y = 0; y < var.yres; y++) {
		if (pread(fd, row, fix.line_length, (var.yoffset + y) * fix.line_length) < 0)
			err(1, "read");
		for (unsigned int x = 0; x < var.xres; x++) {
			unsigned int bit = x * var.bits_per_pixel;
			u32 value;

			memcpy(&value, row + bit / 8, sizeof(value));
			value >>= bit % 8;
			*pixel(&picture, x, y) = (struct rgb){
				level(value, &var.red), level(value, &var.green),
				level(value, &var.blue)
			};
		}
	}
	picture_save(&picture, path);
}

static void put(const void *bytes, size_t length)
{
	if (write(fd, bytes, length) != (ssize_t)length)
		err(1, "write");
}

static void wait_for_panel(void)
{
	/* A driver without fsync() writes synchronously. */
	if (fsync(fd) && errno != EINVAL)
		err(1, "fsync");
}

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void timed_write(const void *bytes, size_t length)
{
	long long start = now();

	put(bytes, length);
	wait_for_panel();
	printf("%lld\n", now() - start);
}

static void write_frame(struct frame frame)
{
	if (lseek(fd, frame.start, SEEK_SET) < 0)
		err(1, "lseek");
	timed_write(frame.bytes + frame.start, frame.length);
}

static void map_frame(struct frame frame, unsigned int buffer)
{
	size_t top = buffer * frame.size;
	u8 *screen = mmap(NULL, top + frame.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	if (screen == MAP_FAILED)
		err(1, "mmap");
	memcpy(screen + top + frame.start, frame.bytes + frame.start, frame.length);
}

static void write_rounds(struct frame frame, unsigned int count)
{
	u8 *twice = malloc(2 * frame.size);

	if (!twice)
		err(1, "rounds");
	memcpy(twice, frame.bytes, frame.size);
	memcpy(twice + frame.size, frame.bytes, frame.size);
	/* The picture slides into place, four bytes a round. */
	while (count--) {
		close(fd);
		open_device();
		put(twice + 4 * count % frame.size, frame.size);
	}
}

/* An argument of 0 keeps what there is. */
static void set_mode(unsigned int depth, unsigned int buffers)
{
	struct fb_var_screeninfo var = get_mode();

	if (depth)
		var.bits_per_pixel = depth;
	if (buffers) {
		var.yres_virtual = buffers * var.yres;
		var.yoffset = 0;
	}
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &var))
		err(1, "FBIOPUT_VSCREENINFO");
}

static unsigned int hidden_buffer(void)
{
	return get_mode().yoffset ? 0 : 1;
}

static void flip(void)
{
	struct fb_var_screeninfo var = get_mode();

	var.yoffset = hidden_buffer() * var.yres;
	if (ioctl(fd, FBIOPAN_DISPLAY, &var))
		err(1, "FBIOPAN_DISPLAY");
}

static void wait_for_vsync(void)
{
	u32 screen = 0;

	if (ioctl(fd, FBIO_WAITFORVSYNC, &screen))
		err(1, "FBIO_WAITFORVSYNC");
}

static void move_console(unsigned int console)
{
	struct fb_con2fbmap map = { .console = console };
	struct stat node;

	if (fstat(fd, &node))
		err(1, "%s", device);
	map.framebuffer = minor(node.st_rdev);
	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		err(1, "FBIOPUT_CON2FBMAP");
}

int main(int argc, char **argv)
{
	char **only = argc == 6 ? argv + 4 : NULL;
	const char *how;

	if (argc < 3)
		errx(2, "usage: draw DEVICE HOW [ARGUMENT...]");
	device = argv[1];
	how = argv[2];
	open_device();

	if (!strcmp(how, "write") && argc > 3) {
		write_frame(load_frame(argv[3], only));
	} else if (!strcmp(how, "map") && argc > 3) {
		map_frame(load_frame(argv[3], only), 0);
	} else if (!strcmp(how, "kill") && argc > 3) {
		map_frame(load_frame(argv[3], only), 0);
		raise(SIGKILL);
	} else if (!strcmp(how, "hide") && argc == 4) {
		map_frame(load_frame(argv[3], NULL), hidden_buffer());
	} else if (!strcmp(how, "rounds") && argc == 5) {
		write_rounds(load_frame(argv[3], NULL), atoi(argv[4]));
	} else if (!strcmp(how, "grab") && argc == 4) {
		grab(argv[3]);
	} else if (!strcmp(how, "text") && argc == 4) {
		timed_write(argv[3], strlen(argv[3]));
	} else if (!strcmp(how, "depth") && argc == 4) {
		set_mode(atoi(argv[3]), 0);
	} else if (!strcmp(how, "buffers") && argc == 4) {
		set_mode(0, atoi(argv[3]));
	} else if (!strcmp(how, "flip")) {
		flip();
	} else if (!strcmp(how, "console") && argc == 4) {
		move_console(atoi(argv[3]));
	} else if (!strcmp(how, "sync")) {
		wait_for_panel();
	} else if (!strcmp(how, "vsync")) {
		wait_for_vsync();
	} else {
		errx(2, "cannot %s with these arguments", how);
	}
	return 0;
}
