/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _PARLCD_FIRMWARE_H
#define _PARLCD_FIRMWARE_H

struct parlcd_display;

int parlcd_firmware_load(struct parlcd_display *display, const char *name);

#endif
