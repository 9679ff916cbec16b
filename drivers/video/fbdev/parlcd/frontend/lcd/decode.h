/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From the bytes written to /dev/lcdN to characters.
 */
#ifndef _PARLCD_DECODE_H
#define _PARLCD_DECODE_H

#include <linux/types.h>

/* The most bytes in a character, and so the most characters that one byte can settle. */
#define PARLCD_DECODE_MAX	4
#define PARLCD_NON_ASCII	0x80

enum parlcd_form {
	PARLCD_UNMARKED,	/* a file in its device's encoding */
	PARLCD_UTF8,
	PARLCD_UTF16_LE,
	PARLCD_UTF16_BE,
	PARLCD_CODE_PAGE,
	PARLCD_RAW,
};

struct parlcd_encoding {
	const char *name;
	enum parlcd_form form;
	u16 page[PARLCD_NON_ASCII];	/* the upper half of a code page */
};

/* A device's. A shell opens it anew for each piece, which may be part of a character. */
struct parlcd_decoder {
	struct parlcd_encoding encoding;
	u8 held[PARLCD_DECODE_MAX];	/* bytes whose meaning depends on the next */
	unsigned int count;		/* of those */
	bool saw_invalid;		/* in UTF-8 */
};

/* An open file's; zero at first. */
struct parlcd_stream {
	enum parlcd_form form;		/* from its byte-order mark */
	u64 offset;
	u8 previous;			/* the last byte */
	u16 high;			/* a surrogate that waits for its pair */
};

/* encoding.c */
const char *parlcd_encoding_name(const char *spelling);
int parlcd_encoding_load(struct parlcd_encoding *encoding, const char *name);

/* decode.c */
unsigned int parlcd_decode(struct parlcd_decoder *decoder, struct parlcd_stream *stream, u8 byte,
			   u32 *characters);
unsigned int parlcd_decode_held(const struct parlcd_decoder *decoder, u32 *characters);

#endif
