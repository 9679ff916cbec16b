// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which characters look alike, and which may stand in for which. The lists here
 * hold only what Unicode's data does not say.
 */

#include <linux/kernel.h>

#include "charset.h"
#include "unicode.h"

/* Each character of one string stands for the one in the same place in the other. */
struct parlcd_pairs {
	const u16 *from;
	const u16 *to;
};

static const struct parlcd_pairs parlcd_lookalikes[] = {
	{ L"АВЕЅІЈКМНОРСТХЬӀҺӘӠ", L"ABESIJKMHOPCTXbIhƏƷ" },
	{ L"аеѕіјорсухћӏһәӡ", L"aesijopcyxħlhəʒ" },
	{ L"ΑΒΓΕΖΗΘΙΚΜΝΟΠΡΤΥΦΧ", L"ABГEZHθIKMNOПPTYФX" },
	{ L"οκμνφĸĐẞ∑∆", L"oкµvфкÐßΣΔ" },
	{ L"‘’‚′ʹʻʼʾʿ᾽᾿“”„″‹›", L"'',''''''''\"\"\"\"<>" },
	{ L"‐‒–—―−⁄∕∙˚〜", L"------//·°~" },
	{ L"『』ヰヱゐゑ", L"｢｣ｲｴｲｴ" },
	{ L"❤♡◆►◄▬▪✔", L"♥♥♦▶◀■■✓" },
	{ L"─━═┃╭╮╯╰", L"--=│┌┐┘└" },
	{ L"╔╗╚╝╠╣╦╩╬", L"┌┐└┘├┤┬┴┼" },
};

/* A sign has only a sign that can be read the same way. So 10² is never 102. */
static const struct parlcd_pairs parlcd_stand_ins[] = {
	{ L"ÆÐĲŊŒÞƏƷªº", L"ADINOTEZao" },
	{ L"æðĳŉŋœßþəʒ", L"adinnostez" },
	{ L"▶◀▲▼↑●•■×÷≈", L"><↑↓^•*█*/~" },
	{ L"¦║│┌┐└┘├┤┬┴┼", L"|||+++++++++" },
	{ L"«»´¡…｡､･ｰ｢｣", L"\"\"'!..,·-[]" },
};

static u16 parlcd_look_up(const struct parlcd_pairs *pairs, unsigned int count, u16 character)
{
	unsigned int i;

	for (; count; count--, pairs++)
		for (i = 0; pairs->from[i]; i++)
			if (pairs->from[i] == character)
				return pairs->to[i];

	return 0;
}

/* The character whose shape this one shares, which for most is itself. */
u16 parlcd_lookalike(u16 character)
{
	return parlcd_look_up(parlcd_lookalikes, ARRAY_SIZE(parlcd_lookalikes), character) ?:
	       character;
}

/* Returns NULL unless the character is a simpler letter with something added. */
const struct parlcd_letter *parlcd_letter_find(u16 character)
{
	const struct parlcd_letter *row = parlcd_letters;

	while (row->letter && row->letter != character)
		row++;

	return row->letter ? row : NULL;
}

/*
 * The next simpler form of the character, or 0. A small Greek or Russian letter has
 * its capital, as more of those are in the ROMs or look Latin.
 */
u16 parlcd_simpler(u16 character)
{
	const struct parlcd_letter *row = parlcd_letter_find(character);

	if (row)
		return parlcd_lookalike(row->simpler);
	if (character >= UCS("α") && character <= UCS("ω") && character != UCS("θ"))
		return parlcd_lookalike(character - UCS("α") + UCS("Α"));
	if (character >= UCS("а") && character <= UCS("я"))
		return parlcd_lookalike(character - UCS("а") + UCS("А"));

	return parlcd_look_up(parlcd_stand_ins, ARRAY_SIZE(parlcd_stand_ins), character);
}
