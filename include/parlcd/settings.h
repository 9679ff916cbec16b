/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a node says about a display, apart from its controller's own properties.
 */
#ifndef _PARLCD_SETTINGS_H
#define _PARLCD_SETTINGS_H

#include <parlcd/text.h>

#define PARLCD_NAME_SIZE	16
/* The intervals between refreshes, for parlcd_accepts(). */
#define PARLCD_REFRESH_MS	"0|100..3600000"

/**
 * struct parlcd_settings - a display's settings, all checked
 * @name: for messages and for users
 * @fps: the most frames a second
 * @depth: the framebuffer's first, in bits
 * @rotation: of the picture, clockwise, in degrees
 * @width_mm: of the picture, after rotation; 0 if unknown
 * @height_mm: likewise
 * @refresh_ms: the first interval between refreshes; 0 for none
 * @mirror_x: reverse the panel's columns
 * @mirror_y: and its rows
 * @invert: at first, drive the dark dots
 * @dither: at first, dither rather than round
 * @no_scroll: never move the panel's origin
 * @drm: offer a DRM card
 * @backlight: the node names one
 * @rom: of a character panel
 * @encoding: the first one of its /dev/lcdN, by a name that is never freed
 * @wrap: at first, /dev/lcdN wraps and scrolls
 */
struct parlcd_settings {
	char name[PARLCD_NAME_SIZE];
	u32 fps;
	u32 depth;
	u32 rotation;
	u32 width_mm;
	u32 height_mm;
	u32 refresh_ms;
	bool mirror_x;
	bool mirror_y;
	bool invert;
	bool dither;
	bool no_scroll;
	bool drm;
	bool backlight;
	enum parlcd_rom rom;
	const char *encoding;
	bool wrap;
};

#endif
