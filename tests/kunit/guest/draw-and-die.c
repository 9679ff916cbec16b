// SPDX-License-Identifier: GPL-2.0-only
/* draw-and-die DEVICE SIZE BYTE: fill a mapping of a framebuffer, then be killed. */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

int main(int argc, char **argv)
{
	void *pixels;

	if (argc != 4)
		return EXIT_FAILURE;

	pixels = mmap(NULL, atoi(argv[2]), PROT_WRITE, MAP_SHARED, open(argv[1], O_RDWR), 0);
	if (pixels == MAP_FAILED)
		return EXIT_FAILURE;

	memset(pixels, atoi(argv[3]), atoi(argv[2]));
	return raise(SIGKILL);
}
