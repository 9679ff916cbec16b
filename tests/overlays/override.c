// SPDX-License-Identifier: GPL-2.0-only
/* An overlay's parameters. Only the forms of override that dts/ uses are known. */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

#define OVERRIDE_SIZE	1024
#define MAX_BYTES	32	/* the Pi's limit */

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

/* In @list, "+N" turns fragment N on, "-N" turns it off, and "=N" follows @value. */
static void switch_fragments(const char *list, const char *value)
{
	static const char * const states[] = { "__dormant__", "__overlay__" };
	char path[TEXT_SIZE], sign[2];
	int fragment, used, node, on;

	for (; *list; list += used) {
		if (sscanf(list, "%1[=+-]%d%n", sign, &fragment, &used) != 2)
			errx(1, "unknown fragment override %s", list);
		on = *sign == '=' ? !!parse_value(value) : *sign == '+';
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

static void set_bytes(int node, const char *name, const char *hex)
{
	unsigned char bytes[MAX_BYTES];
	int count = 0;

	for (; *hex; hex += 2) {
		hex += *hex == ':';
		if (count == MAX_BYTES || strspn(hex, "0123456789abcdefABCDEF") < 2 ||
		    sscanf(hex, "%2hhx", &bytes[count++]) != 1)
			errx(1, "bad or too many bytes at %s", hex);
	}
	check(fdt_setprop(overlay, node, name, bytes, count), name);
}

/* @table is "KEY=VALUE,KEY='VALUE'}". A leading comma lets any other key through. */
static const char *look_up(const char *table, const char *key)
{
	static char value[TEXT_SIZE];
	bool lenient = *table == ',';
	char name[TEXT_SIZE];
	int used;

	for (table += lenient; *table; table += used + 1) {
		if (sscanf(table, "%255[^=]='%255[^']'%n", name, value, &used) != 2 &&
		    sscanf(table, "%255[^=]=%255[^,}]%n", name, value, &used) != 2)
			errx(1, "unknown lookup %s", table);
		if (!strcmp(name, key))
			return value;
	}
	if (!lenient)
		errx(1, "no match for %s", key);
	return key;
}

/* @target is "STRING", "CELL:OFFSET", "FLAG?" or "BYTES[", then perhaps "=VALUE" or "{TABLE}". */
static void set_target(int node, const char *target, const char *value)
{
	int length = strcspn(target, ".;:#?![{=");
	const char *source = strpbrk(target, "={");
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", length, target);
	if (source)
		value = *source == '=' ? source + 1 : look_up(source + 1, value);

	switch (target[length]) {
	case ':':
		if (!strcmp(name, "reg"))
			set_address(node, parse_value(value));
		else
			set_cell(node, name, atoi(target + length + 1), parse_value(value));
		break;
	case '?':
		/* Only the first cell's, so a list of several lines cannot be deleted. */
		set_fixup(node, name, 0, NULL);
		fdt_delprop(overlay, node, name);
		if (parse_value(value))
			check(fdt_setprop_empty(overlay, node, name), name);
		break;
	case '[':
		set_bytes(node, name, value);
		break;
	case '{':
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

/* "CELL:OFFSET=" takes the cell that follows it, which here is a label of the base's, or 0. */
static void set_reference(int node, const char *target, const char *label)
{
	char name[TEXT_SIZE];
	int offset;

	if (sscanf(target, "%255[^:]:%d=", name, &offset) != 2)
		errx(1, "unknown override %s", target);
	set_cell(node, name, offset, 0);
	set_fixup(node, name, offset, label);
}

/* A parameter is a list of targets, each a phandle (0 for fragments) and a string. */
void apply_parameter(const char *name, const char *value)
{
	char targets[OVERRIDE_SIZE];
	const char *found, *target;
	unsigned int phandle;
	int length, node;

	found = fdt_getprop(overlay, find(overlay, "/__overrides__"), name, &length);
	if (!found || length > OVERRIDE_SIZE)
		errx(1, "unknown parameter %s", name);
	/* The blob shifts as it is edited. */
	memcpy(targets, found, length);

	for (int at = 0; at < length;) {
		phandle = fdt32_ld((fdt32_t *)(targets + at));
		target = targets + at + 4;
		at += 4 + strlen(target) + 1;
		if (!phandle) {
			switch_fragments(target, value);
			continue;
		}

		node = check(fdt_node_offset_by_phandle(overlay, phandle), name);
		if (targets[at - 2] == '=') {
			set_reference(node, target,
				      fixup_label(find(overlay, "/__overrides__"), name, at));
			at += 4;
		} else {
			set_target(node, target, value);
		}
	}
}
