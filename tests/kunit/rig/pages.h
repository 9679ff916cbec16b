/* SPDX-License-Identifier: GPL-2.0-only */
#include "buffers.h"
#define screen_set_pages screen_set_buffers
