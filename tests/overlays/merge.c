// SPDX-License-Identifier: GPL-2.0-only
/*
 * merge BASE.dtb OUT.dtb|- OVERLAY.dtbo [PARAMETER[=VALUE]...]
 *
 * Apply an overlay with parameters, as the Raspberry Pi's firmware and dtmerge
 * do. Debian ships neither, and fdtoverlay ignores __overrides__. This knows
 * only the forms of override that dts/ uses, and refuses any other.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLOB_SIZE	(256 * 1024)
#define TEXT_SIZE	256

static void *base, *overlay;

static int check(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static int find(const void *fdt, const char *path)
{
	return check(fdt_path_offset(fdt, path), path);
}

static void *load(const char *path)
{
	void *fdt = calloc(1, BLOB_SIZE);
	FILE *file = fopen(path, "rb");

	if (!fdt || !file || !fread(fdt, 1, BLOB_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	check(fdt_open_into(fdt, fdt, BLOB_SIZE), path);
	return fdt;
}

static void save(void *fdt, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	fdt_pack(fdt);
	if (!file || !fwrite(fdt, fdt_totalsize(fdt), 1, file) || fclose(file))
		err(1, "%s", path);
}

static void set_cell(int node, const char *name, int offset, unsigned int value)
{
	char cells[TEXT_SIZE] = {};
	int length;
	const void *old = fdt_getprop(overlay, node, name, &length);

	if (offset + 4 > TEXT_SIZE || length > TEXT_SIZE)
		errx(1, "%s is too long", name);
	if (old)
		memcpy(cells, old, length);
	if (length < offset + 4)
		length = offset + 4;
	fdt32_st(cells + offset, value);
	check(fdt_setprop(overlay, node, name, cells, length), name);
}

static unsigned int base_phandle(const char *label)
{
	const char *path = fdt_getprop(base, find(base, "/__symbols__"), label, NULL);

	if (!path)
		errx(1, "the base has no label %s", label);
	return fdt_get_phandle(base, find(base, path));
}

/* This comes first because parameters rename and delete the places that fixups name. */
static void resolve_labels(void)
{
	char path[TEXT_SIZE], name[TEXT_SIZE];
	int fixups = find(overlay, "/__fixups__");
	int property, length, offset;
	const char *label, *at, *end;

	fdt_for_each_property_offset(property, overlay, fixups) {
		at = fdt_getprop_by_offset(overlay, property, &label, &length);
		for (end = at + length; at < end; at += strlen(at) + 1) {
			if (sscanf(at, "%255[^:]:%255[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup %s", at);
			set_cell(find(overlay, path), name, offset, base_phandle(label));
		}
	}
	fdt_del_node(overlay, fixups);
	/* An overlay's own labels stay private. */
	fdt_del_node(overlay, find(overlay, "/__symbols__"));
}

/* The node's twin under __local_fixups__ goes first: it lies later, so @node does not move. */
static void rename_node(int node, const char *name)
{
	char path[TEXT_SIZE] = "/__local_fixups__";
	size_t length = strlen(path);
	int twin;

	check(fdt_get_path(overlay, node, path + length, sizeof(path) - length), name);
	twin = fdt_path_offset(overlay, path);
	if (twin >= 0)
		check(fdt_set_name(overlay, twin, name), name);
	check(fdt_set_name(overlay, node, name), name);
}

static unsigned int parse_value(const char *value)
{
	char *end;
	unsigned int result = strtoul(value, &end, 0);

	if (!strcmp(value, "on"))
		return 1;
	if (*end && strcmp(value, "off"))
		errx(1, "%s is not a number", value);
	return result;
}

/* In @list, "+N" turns fragment N on and "-N" turns it off. */
static void switch_fragments(const char *list)
{
	static const char * const states[] = { "__dormant__", "__overlay__" };
	char path[TEXT_SIZE], sign[2];
	int fragment, used, node, on;

	for (; *list; list += used) {
		if (sscanf(list, "%1[+-]%d%n", sign, &fragment, &used) != 2)
			errx(1, "unknown fragment override %s", list);
		on = *sign == '+';
		snprintf(path, sizeof(path), "/fragment@%d", fragment);
		node = fdt_subnode_offset(overlay, find(overlay, path), states[!on]);
		if (node >= 0)
			rename_node(node, states[on]);
	}
}

/* "reg:0" sets the unit address, and the property only where there is one. */
static void set_address(int node, unsigned int address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	if (fdt_getprop(overlay, node, "reg", NULL))
		set_cell(node, "reg", 0, address);
	rename_node(node, name);
}

/* @target is "STRING", "CELL:OFFSET" or "FLAG?", and may end in "=FIXED-VALUE". */
static void set_target(int node, const char *target, const char *value)
{
	int length = strcspn(target, ".;:#?![{=");
	const char *fixed = strchr(target, '=');
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", length, target);
	if (fixed)
		value = fixed + 1;

	switch (target[length]) {
	case ':':
		if (!strcmp(target, "reg:0"))
			set_address(node, parse_value(value));
		else
			set_cell(node, name, atoi(target + length + 1), parse_value(value));
		break;
	case '?':
		fdt_delprop(overlay, node, name);
		if (parse_value(value))
			check(fdt_setprop_empty(overlay, node, name), name);
		break;
	case '=':
	case '\0':
		if (!strcmp(name, "name"))
			rename_node(node, value);
		else
			check(fdt_setprop_string(overlay, node, name, value), name);
		break;
	default:
		errx(1, "unknown override %s", target);
	}
}

/* A parameter is a list of targets, each a phandle (0 for fragments) and a string. */
static void apply_parameter(char *argument)
{
	const char *name = strsep(&argument, "=");
	char targets[TEXT_SIZE];
	const char *found;
	int length, at;

	found = fdt_getprop(overlay, find(overlay, "/__overrides__"), name, &length);
	if (!found || length > TEXT_SIZE)
		errx(1, "unknown parameter %s", name);
	/* The blob shifts as it is edited. */
	memcpy(targets, found, length);

	for (at = 0; at < length; at += 4 + strlen(targets + at + 4) + 1) {
		unsigned int phandle = fdt32_ld((fdt32_t *)(targets + at));

		if (phandle)
			set_target(check(fdt_node_offset_by_phandle(overlay, phandle), name),
				   targets + at + 4, argument ?: "on");
		else
			switch_fragments(targets + at + 4);
	}
}

/* The firmware does not let a labelled fragment replace its target's phandle; libfdt would. */
static void drop_fragment_phandles(void)
{
	int fragment, node;

	fdt_for_each_subnode(fragment, overlay, 0) {
		node = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (node >= 0)
			fdt_delprop(overlay, node, "phandle");
	}
}

int main(int argc, char **argv)
{
	if (argc < 4)
		errx(2, "usage: merge BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]...]");

	base = load(argv[1]);
	overlay = load(argv[3]);
	resolve_labels();
	for (int i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	drop_fragment_phandles();
	check(fdt_overlay_apply(base, overlay), argv[3]);
	save(base, argv[2]);
	return 0;
}
