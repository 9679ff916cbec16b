// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SDL 1.2 game: flip through three of /pictures at the depth $DEPTH. After each flip it
 * makes the file /tmp/shown.N, and waits for the test to remove that.
 */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include <SDL/SDL.h>

#define FRAMES	3

static void draw(SDL_Surface *screen, unsigned int bytes, unsigned int frame)
{
	char path[32];
	FILE *file;

	snprintf(path, sizeof(path), "/pictures/%u.ppm", frame);
	file = fopen(path, "r");
	if (!file || fseek(file, -3L * screen->w * screen->h, SEEK_END))
		err(1, "%s", path);

	SDL_LockSurface(screen);
	for (int y = 0; y < screen->h; y++) {
		void *row = screen->pixels + y * screen->pitch;

		for (int x = 0; x < screen->w; x++) {
			int red = getc(file), green = getc(file), blue = getc(file);
			unsigned int pixel = SDL_MapRGB(screen->format, red, green, blue);

			memcpy(row + x * bytes, &pixel, bytes);
		}
	}
	SDL_UnlockSurface(screen);
	fclose(file);
}

int main(void)
{
	int depth = atoi(getenv("DEPTH"));
	SDL_Surface *screen;
	char path[32];

	if (SDL_Init(SDL_INIT_VIDEO))
		errx(1, "%s", SDL_GetError());
	screen = SDL_SetVideoMode(0, 0, depth, SDL_HWSURFACE | SDL_DOUBLEBUF);
	if (!screen)
		errx(1, "%s", SDL_GetError());
	if (!(screen->flags & SDL_DOUBLEBUF) || !(screen->flags & SDL_HWSURFACE))
		errx(1, "SDL fell back to a copy in memory");
	SDL_ShowCursor(SDL_DISABLE);

	for (unsigned int frame = 0; frame < FRAMES; frame++) {
		draw(screen, depth / 8, frame);
		if (SDL_Flip(screen))
			errx(1, "%s", SDL_GetError());
		snprintf(path, sizeof(path), "/tmp/shown.%u", frame);
		close(creat(path, 0644));
		while (!access(path, F_OK))
			SDL_Delay(100);
	}
	SDL_Quit();
	return 0;
}
