// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sweep a bar across a display without tearing: ask for two buffers, draw in the
 * hidden one, flip, and wait.
 *
 *   cc animation.c -o animation
 *   ./animation /dev/parlcd/tft8080
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#define WHITE	0xffffff	/* at depth 32, a pixel is 0xRRGGBB */

/* Put your own drawing here. A row of the buffer is "stride" pixels long. */
static void draw(__u32 *buffer, unsigned int stride, unsigned int height, unsigned int frame)
{
	memset(buffer, 0, stride * height * sizeof(*buffer));
	for (unsigned int y = 0; y < height; y++)
		buffer[y * stride + frame] = WHITE;
}

int main(int argc, char **argv)
{
	struct fb_var_screeninfo old_mode, mode;
	struct fb_fix_screeninfo memory;
	__u32 *pixels, screen = 0;
	unsigned int stride;
	int fd;

	if (argc != 2)
		errx(2, "name a display, such as /dev/parlcd/tft8080");
	fd = open(argv[1], O_RDWR);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &old_mode))
		err(1, "%s", argv[1]);

	/* The second buffer lies below the first, in a picture of twice the height. */
	mode = old_mode;
	mode.bits_per_pixel = 32;
	mode.yres_virtual = 2 * mode.yres;
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &mode) || ioctl(fd, FBIOGET_FSCREENINFO, &memory))
		err(1, "cannot have two buffers");
	stride = memory.line_length / sizeof(*pixels);
	pixels = mmap(NULL, memory.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the buffers");

	for (unsigned int frame = 0; frame < mode.xres; frame++) {
		mode.yoffset = mode.yoffset ? 0 : mode.yres;
		draw(pixels + mode.yoffset * stride, stride, mode.yres, frame);
		/* The wait ends when the panel shows the frame, so it also sets the pace. */
		if (ioctl(fd, FBIOPAN_DISPLAY, &mode) || ioctl(fd, FBIO_WAITFORVSYNC, &screen))
			err(1, "cannot flip");
	}

	/* A mode outlasts the program that set it. */
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &old_mode))
		err(1, "cannot restore the mode");
	return 0;
}
