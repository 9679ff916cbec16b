/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays: models of modules, wired to the emulated board. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "model.h"
#include "port.h"

/* Power up a module on the GPIO pins or the mapped bus. module.c has the options. */
void display_attach(const char *module, bool mapped, char *options);
/* The port may have changed. */
void display_drive(const struct port *port);
/* A register store is about to take @pins to @level. */
void display_count_store(const struct port *port, u32 pins, bool level);
void display_mapped_write(const struct port *port, unsigned int offset, u8 byte);
/* Write NAME.ppm, NAME.state and, for characters, NAME.txt. */
void display_snapshot(const char *display, const char *name);
/* The same for each attached display, as PREFIX-DISPLAY. */
void display_snapshot_all(const char *prefix);

#endif
