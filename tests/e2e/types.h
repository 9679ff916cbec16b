/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's vocabulary, for user space. */
#ifndef TYPES_H
#define TYPES_H

#include <linux/types.h>
#include <stdbool.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#endif
