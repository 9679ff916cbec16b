// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decoding a byte at a time. utf8_to_utf32() needs a whole character, and cannot
 * tell a wrong one from one whose end is yet to be written.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <parlcd/text.h>

#include "decode.h"

#define PARLCD_UTF8_FOLLOWER	0x80
#define PARLCD_UTF8_BITS	6
#define PARLCD_UTF8_PAYLOAD	GENMASK(PARLCD_UTF8_BITS - 1, 0)
#define PARLCD_HIGH_SURROGATES	0xd800
#define PARLCD_LOW_SURROGATES	0xdc00
#define PARLCD_LAST_SURROGATE	0xdfff
#define PARLCD_SURROGATE_BITS	10
#define PARLCD_FIRST_PAIRED	0x10000
#define PARLCD_LAST_UNICODE	0x10ffff
#define PARLCD_BYTE_ORDER_MARK	0xfeff

static const struct parlcd_mark {
	const char *bytes;
	enum parlcd_form form;
} parlcd_marks[] = {
	{ "\xef\xbb\xbf", PARLCD_UTF8 },
	{ "\xff\xfe", PARLCD_UTF16_LE },
	{ "\xfe\xff", PARLCD_UTF16_BE },
};

/*
 * These two read from the start of the held bytes. They return how many they
 * took, 0 if they cannot tell yet, or -EILSEQ.
 */
static int parlcd_read_mark(const struct parlcd_decoder *decoder, enum parlcd_form *form)
{
	const struct parlcd_mark *mark;

	for (mark = parlcd_marks; mark < parlcd_marks + ARRAY_SIZE(parlcd_marks); mark++) {
		if (decoder->count > strlen(mark->bytes) ||
		    memcmp(mark->bytes, decoder->held, decoder->count))
			continue;
		if (mark->bytes[decoder->count])
			return 0;

		*form = mark->form;
		return decoder->count;
	}

	return -EILSEQ;
}

static int parlcd_read_utf8(const struct parlcd_decoder *decoder, u32 *character)
{
	/* By length: anything less has a shorter form. */
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	unsigned int i, len = BITS_PER_BYTE - fls(decoder->held[0] ^ U8_MAX);
	u32 unicode = decoder->held[0] & (U8_MAX >> len);

	if (len == 1 || len > PARLCD_DECODE_MAX)
		return -EILSEQ;

	for (i = 1; i < len; i++) {
		if (i == decoder->count)
			return 0;
		if ((decoder->held[i] & ~PARLCD_UTF8_PAYLOAD) != PARLCD_UTF8_FOLLOWER)
			return -EILSEQ;

		unicode = unicode << PARLCD_UTF8_BITS | (decoder->held[i] & PARLCD_UTF8_PAYLOAD);
	}

	if (unicode < least[len] || unicode > PARLCD_LAST_UNICODE ||
	    (unicode >= PARLCD_HIGH_SURROGATES && unicode <= PARLCD_LAST_SURROGATE))
		return -EILSEQ;

	*character = unicode;
	return i;
}

/* What a byte means by itself. In UTF-8 most mean nothing, and go to the chip as they are. */
static u16 parlcd_read_byte(const struct parlcd_encoding *encoding, u8 byte)
{
	if (encoding->form != PARLCD_CODE_PAGE)
		return PARLCD_CHIP_CODES + byte;

	return byte < PARLCD_NON_ASCII ? byte : encoding->page[byte - PARLCD_NON_ASCII];
}

static unsigned int parlcd_read(struct parlcd_decoder *decoder, struct parlcd_stream *stream,
				u32 *character)
{
	enum parlcd_form form = stream->form ?: decoder->encoding.form;
	int len = -EILSEQ;

	*character = PARLCD_BYTE_ORDER_MARK;
	if (form != PARLCD_RAW && stream->offset == decoder->count)
		len = parlcd_read_mark(decoder, &stream->form);

	if (len < 0 && form == PARLCD_UTF8) {
		len = parlcd_read_utf8(decoder, character);
		decoder->saw_invalid |= len < 0;
	}

	if (len >= 0)
		return len;

	*character = parlcd_read_byte(&decoder->encoding, decoder->held[0]);
	return 1;
}

/* A character above U+FFFF is a high surrogate and a low one. Either alone cannot be shown. */
static unsigned int parlcd_decode_utf16(struct parlcd_stream *stream, u8 byte, u32 *characters)
{
	u16 unit = stream->form == PARLCD_UTF16_LE ? byte << BITS_PER_BYTE | stream->previous :
						     stream->previous << BITS_PER_BYTE | byte;
	u16 high = stream->high;
	unsigned int count = 0;

	stream->previous = byte;
	if (stream->offset & 1)
		return 0;

	stream->high = unit >= PARLCD_HIGH_SURROGATES && unit < PARLCD_LOW_SURROGATES ? unit : 0;
	if (high && unit >= PARLCD_LOW_SURROGATES && unit <= PARLCD_LAST_SURROGATE) {
		characters[0] = PARLCD_FIRST_PAIRED + unit - PARLCD_LOW_SURROGATES +
				((high - PARLCD_HIGH_SURROGATES) << PARLCD_SURROGATE_BITS);
		return 1;
	}

	if (high)
		characters[count++] = high;
	if (!stream->high)
		characters[count++] = unit;

	return count;
}

/* Returns how many @characters the byte settles, up to PARLCD_DECODE_MAX. */
unsigned int parlcd_decode(struct parlcd_decoder *decoder, struct parlcd_stream *stream, u8 byte,
			   u32 *characters)
{
	unsigned int len, count = 0;

	stream->offset++;
	if (stream->form == PARLCD_UTF16_LE || stream->form == PARLCD_UTF16_BE)
		return parlcd_decode_utf16(stream, byte, characters);

	decoder->held[decoder->count++] = byte;
	while (decoder->count && (len = parlcd_read(decoder, stream, &characters[count]))) {
		decoder->count -= len;
		memmove(decoder->held, decoder->held + len, decoder->count);
		count++;
	}

	return count;
}

/* What the held bytes mean if no more follow. Returns how many @characters. */
unsigned int parlcd_decode_held(const struct parlcd_decoder *decoder, u32 *characters)
{
	unsigned int i;

	for (i = 0; i < decoder->count; i++)
		characters[i] = parlcd_read_byte(&decoder->encoding, decoder->held[i]);

	return decoder->count;
}
