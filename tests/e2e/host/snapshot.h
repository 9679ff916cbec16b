/* SPDX-License-Identifier: GPL-2.0-only */
/* What a model shows, as files in the working folder. */
#ifndef SNAPSHOT_H
#define SNAPSHOT_H

#include <stdio.h>

#include "model.h"

/* Write NAME.ppm and, for characters, NAME.txt. */
void snapshot_glass(struct model *model, const struct model_config *config, const char *name);
FILE *snapshot_create(const char *name, const char *suffix);

#endif
