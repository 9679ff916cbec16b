// SPDX-License-Identifier: GPL-2.0-only
/*
 * The names of the encodings, and the tables of those that are code pages.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include <parlcd/text.h>

#include "decode.h"

#define PARLCD_ENCODING_NAME	16

/*
 * After the first three, the kernel's one-byte code pages. With this list, a misspelt
 * name can be told from a code page whose module cannot be loaded yet.
 */
static const char parlcd_encodings[][PARLCD_ENCODING_NAME] = {
	"utf-8", "raw", "cp1252",
	"ascii", "cp437", "cp737", "cp775", "cp850", "cp852", "cp855", "cp857", "cp860", "cp861",
	"cp862", "cp863", "cp864", "cp865", "cp866", "cp869", "cp874", "cp1250", "cp1251",
	"cp1255", "default", "iso8859-1", "iso8859-2", "iso8859-3", "iso8859-4", "iso8859-5",
	"iso8859-6", "iso8859-7", "iso8859-8", "iso8859-9", "iso8859-13", "iso8859-14",
	"iso8859-15", "koi8-r", "koi8-ru", "koi8-u", "macceltic", "maccenteuro", "maccroatian",
	"maccyrillic", "macgaelic", "macgreek", "maciceland", "macinuit", "macroman",
	"macromanian", "macturkish", "tis-620",
};

/* Other ways to begin those names. The first that fits counts. */
static const char parlcd_spellings[][2][sizeof("iso885915")] = {
	{ "windows", "cp" }, { "win", "cp" }, { "ibm", "cp" }, { "usascii", "ascii" },
	{ "latin5", "iso88599" }, { "latin7", "iso885913" }, { "latin8", "iso885914" },
	{ "latin9", "iso885915" }, { "latin6", "iso885910" }, { "latin", "iso8859" },
};

/* Copy a name in small letters, without its dashes and its newline. */
static void parlcd_encoding_tidy(char *tidy, const char *name)
{
	for (; *name; name++)
		if (*name != '-' && *name != '_' && strcmp(name, "\n"))
			*tidy++ = tolower(*name);
	*tidy = '\0';
}

/* The usual name of the encoding that @spelling stands for, or NULL. This loads nothing. */
const char *parlcd_encoding_name(const char *spelling)
{
	char given[PARLCD_ENCODING_NAME], known[PARLCD_ENCODING_NAME];
	const char *start = "";
	size_t i, skip = 0;

	if (strlen(spelling) >= sizeof(given))
		return NULL;

	parlcd_encoding_tidy(given, spelling);
	for (i = 0; i < ARRAY_SIZE(parlcd_spellings) && !skip; i++) {
		skip = str_has_prefix(given, parlcd_spellings[i][0]);
		start = skip ? parlcd_spellings[i][1] : "";
	}

	for (i = 0; i < ARRAY_SIZE(parlcd_encodings); i++) {
		parlcd_encoding_tidy(known, parlcd_encodings[i]);
		if (strstarts(known, start) && !strcmp(known + strlen(start), given + skip))
			return parlcd_encodings[i];
	}

	return NULL;
}

/* The commonest code page of all is not among the kernel's. From 0xa0 it is Unicode. */
static void parlcd_encoding_load_cp1252(struct parlcd_encoding *encoding)
{
	const u16 *first =
		L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(encoding->page); i++)
		encoding->page[i] = *first ? *first++ : PARLCD_NON_ASCII + i;
}

/* A copy, so that the table's module is not pinned and no write depends on it. */
static int parlcd_encoding_load_nls(struct parlcd_encoding *encoding)
{
	struct nls_table *nls = IS_REACHABLE(CONFIG_NLS) ? load_nls(encoding->name) : NULL;
	unsigned int i;
	wchar_t wide;

	memset16(encoding->page, PARLCD_REPLACEMENT, ARRAY_SIZE(encoding->page));
	if (!nls)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(encoding->page); i++)
		if (nls->char2uni((u8 []){ PARLCD_NON_ASCII + i }, 1, &wide) == 1)
			encoding->page[i] = wide;
	unload_nls(nls);

	return 0;
}

/*
 * @name is from parlcd_encoding_name(). This may load a module. If that fails,
 * @encoding can still be used, and has ASCII alone.
 */
int parlcd_encoding_load(struct parlcd_encoding *encoding, const char *name)
{
	*encoding = (struct parlcd_encoding){ .name = name, .form = PARLCD_CODE_PAGE };

	if (!strcmp(name, "utf-8"))
		encoding->form = PARLCD_UTF8;
	else if (!strcmp(name, "raw"))
		encoding->form = PARLCD_RAW;
	else if (!strcmp(name, "cp1252"))
		parlcd_encoding_load_cp1252(encoding);
	else
		return parlcd_encoding_load_nls(encoding);

	return 0;
}
