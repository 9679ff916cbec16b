// SPDX-License-Identifier: GPL-2.0-only
/* Print the catalogue for scripts. list.sh says how. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "catalogue.h"

static void print_field(const struct catalogue_row *row, unsigned int display, const char *field)
{
	const struct model_config *panel = &row->panels[display];
	const struct catalogue_family *family = catalogue_family(panel);
	enum catalogue_look look = row->looks[display];

	if (!strcmp(field, "name"))
		printf("%s", row->name);
	else if (!strcmp(field, "overlay"))
		printf("%s", row->overlay);
	else if (!strcmp(field, "compatible"))
		printf("%s", row->compatible);
	else if (!strcmp(field, "display"))
		printf("%s%s", strchr(row->compatible, ',') + 1, display ? "-sub" : "");
	else if (!strcmp(field, "family"))
		printf("%s", family->name);
	else if (!strcmp(field, "size"))
		printf("%ux%u", panel->width, panel->height);
	else if (!strcmp(field, "wires"))
		printf("%u", panel->wires ?: 8);
	else if (!strcmp(field, "wide"))
		printf("%s", catalogue_can_be_wide(row) ? "yes" : "no");
	else if (!strcmp(field, "dots"))
		printf("%s", catalogue_dots(panel));
	else if (!strcmp(field, "driven"))
		printf("%s", look == LOOK_COLOUR || look >= LOOK_BLUE ? "light" : "dark");
	else
		errx(2, "no field %s: see the top of list.sh", field);
}

int main(int argc, char **argv)
{
	bool each_display = argc > 1 && !strcmp(argv[1], "-d");

	if (argc < 2 + each_display)
		errx(2, "usage: list.sh [-d] FIELD...");

	for (const struct catalogue_row *row = catalogue; row->name; row++) {
		unsigned int lines = each_display ? catalogue_displays(row) : 1;

		for (unsigned int display = 0; display < lines; display++) {
			for (int i = 1 + each_display; i < argc; i++) {
				print_field(row, display, argv[i]);
				putchar(i + 1 < argc ? ' ' : '\n');
			}
		}
	}
	return 0;
}
