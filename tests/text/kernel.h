/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's text code takes from the kernel and from a controller, on the host. */
#ifndef KERNEL_H
#define KERNEL_H

#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define u8			unsigned char
#define u16			unsigned short
#define u32			unsigned int
#define u64			unsigned long long
#define U8_MAX			0xff
#define U16_MAX			0xffff
#define BITS_PER_BYTE		8
#define __packed
#define EILSEQ			84

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(__typeof__(*(array))))
#define BITS_PER_TYPE(type)	(sizeof(type) * BITS_PER_BYTE)
#define GENMASK_ULL(high, low)	(~0ULL >> (63 - (high)) & ~0ULL << (low))
#define GENMASK			GENMASK_ULL
#define min			MIN
#define min_t(type, a, b)	MIN((type)(a), (type)(b))
#define max_t(type, a, b)	MAX((type)(a), (type)(b))
#define clamp_t(type, x, a, b)	min_t(type, max_t(type, x, a), b)
#define hweight64		__builtin_popcountll
#define fls(x)			(31 - __builtin_clz((x) << 1 | 1))

static inline void memset16(u16 *cells, u16 value, size_t count)
{
	while (count--)
		cells[count] = value;
}

static inline bool str_has_prefix(const char *s, const char *prefix)
{
	return !strncmp(s, prefix, strlen(prefix));
}

static inline int kstrtou8(const char *s, int base, u8 *value)
{
	char *end;

	*value = strtoul(s, &end, base);
	return end == s || *end;
}

#define PARLCD_MAX_ENABLES	2
#define PARLCD_CELL_SIZE	8
#define PARLCD_CGRAM_SLOTS	8

struct parlcd_cursor {
	u8 x, y;
	bool underline, blink, dark;
};

#endif
