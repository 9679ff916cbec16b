// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading, checking and reporting properties, with one line for the first that is wrong.
 *
 * What a property accepts is written as in "0|100..3600000" or "a00|a02". The check,
 * the message and the report all come from that one string.
 */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include <parlcd/node.h>

#define PARLCD_WORDS_SIZE	80
#define PARLCD_RANGE_SIZE	sizeof("4294967295..4294967295")

/* Where a value was found. It is in @text unless it is the node's or the default. */
struct parlcd_found {
	const char *source;
	const char *text;
	bool in_node;
	u32 number;		/* set by parlcd_node_read() */
};

/* Log "@name must be ...", unless the reading has failed already. */
void parlcd_node_refuse(struct parlcd_node *node, const char *name, const char *fmt, ...)
{
	struct parlcd_reading *reading = node->reading;
	int len = strcspn(node->prefix, "/");
	va_list args;

	if (reading->error)
		return;

	va_start(args, fmt);
	dev_err(reading->dev, "%.*s%s%s must be %pV\n", len, node->prefix, len ? ": " : "", name,
		&(struct va_format){ fmt, &args });
	va_end(args);
	reading->error = -EINVAL;
}

/* Refuse in plain words: "0|100..200" reads "0 or 100 to 200". */
static void parlcd_node_expect(struct parlcd_node *node, const char *name, const char *accepts)
{
	const char *last_bar = strrchr(accepts, '|');
	char words[PARLCD_WORDS_SIZE];
	size_t len = 0;

	for (; *accepts; accepts++) {
		const char *part = (char []){ *accepts, '\0' };

		if (*accepts == '|')
			part = accepts == last_bar ? " or " : ", ";
		else if (*accepts == '.')
			part = accepts[1] == '.' ? " to" : " ";
		len += scnprintf(words + len, sizeof(words) - len, "%s", part);
	}
	parlcd_node_refuse(node, name, "%s", words);
}

void parlcd_node_report(struct parlcd_node *node, const char *fmt, ...)
{
	size_t len = strlen(node->report);
	va_list args;

	va_start(args, fmt);
	vsnprintf(node->report + len, PARLCD_REPORT_SIZE - len, fmt, args);
	va_end(args);
}

/* Begin the report's line for @name. Returns false if that property has one already. */
static bool parlcd_node_begin_line(struct parlcd_node *node, const char *name)
{
	char start[PARLCD_WORDS_SIZE];

	snprintf(start, sizeof(start), "\n%s%s ", node->label, name);
	if (strstr(node->report, start))
		return false;

	parlcd_node_report(node, "%s", start + 1);
	return true;
}

/* Returns the value that is being tried for @name, or NULL. */
const char *parlcd_node_tried(struct parlcd_node *node, const char *name)
{
	const struct parlcd_property *tried = node->reading->tried;
	size_t i, skip = strlen(node->prefix);
	const char *value = NULL;

	/* The last one counts, as in config.txt. */
	for (i = 0; tried && tried[i].name; i++) {
		if (strstarts(tried[i].name, node->prefix) && !strcmp(tried[i].name + skip, name)) {
			node->reading->used |= BIT(i);
			value = tried[i].value;
		}
	}

	return value;
}

static struct parlcd_found parlcd_node_find(struct parlcd_node *node, const char *name)
{
	const char *tried = parlcd_node_tried(node, name);
	const struct parlcd_property *preset;

	if (tried && *tried)
		return (struct parlcd_found){ "try", tried };
	if (!tried && fwnode_property_present(node->fwnode, name))
		return (struct parlcd_found){ "node", .in_node = true };

	for (preset = node->presets; preset && preset->name; preset++)
		if (!strcmp(preset->name, name))
			return (struct parlcd_found){ "module", preset->value };

	return (struct parlcd_found){ "default" };
}

/* Whether anything but the default gives @name a value. */
bool parlcd_node_has(struct parlcd_node *node, const char *name)
{
	struct parlcd_found found = parlcd_node_find(node, name);

	return found.text || found.in_node;
}

/* Whether @value is among numbers and ranges such as "0|100..200". */
bool parlcd_accepts(const char *accepts, u32 value)
{
	u32 min, max;

	for (; accepts; accepts = strchr(accepts + 1, '|')) {
		if (sscanf(accepts + (*accepts == '|'), "%u..%u", &min, &max) == 1)
			max = min;
		if (value >= min && value <= max)
			return true;
	}

	return false;
}

/* A missing or malformed number reads as PARLCD_REQUIRED, which no property accepts. */
static struct parlcd_found parlcd_node_read(struct parlcd_node *node, const char *name,
					    u32 fallback)
{
	struct parlcd_found found = parlcd_node_find(node, name);

	found.number = found.text || found.in_node ? PARLCD_REQUIRED : fallback;
	if (found.in_node && fwnode_property_count_u32(node->fwnode, name) == 1)
		fwnode_property_read_u32(node->fwnode, name, &found.number);
	else if (found.text && kstrtou32(found.text, 0, &found.number))
		found.number = PARLCD_REQUIRED;

	return found;
}

/* Report a number and return it or, having refused it, the first that is accepted. */
static u32 parlcd_node_check(struct parlcd_node *node, const char *name, const char *accepts,
			     struct parlcd_found found)
{
	u32 first;

	if (parlcd_node_begin_line(node, name))
		parlcd_node_report(node, "%u %s %s\n", found.number, found.source, accepts);
	if (parlcd_accepts(accepts, found.number))
		return found.number;

	parlcd_node_expect(node, name, accepts);
	return sscanf(accepts, "%u|", &first) == 1 ? first : 0;
}

/* A node's flag may carry a number, so that <0> can clear what the module sets. */
bool parlcd_node_flag(struct parlcd_node *node, const char *name)
{
	struct parlcd_found found = parlcd_node_read(node, name, false);

	if (found.in_node)
		found.number = !!found.number;

	return parlcd_node_check(node, name, "0|1", found);
}

u32 parlcd_node_number(struct parlcd_node *node, const char *name, const char *accepts,
		       u32 fallback)
{
	return parlcd_node_check(node, name, accepts, parlcd_node_read(node, name, fallback));
}

u32 parlcd_node_u32(struct parlcd_node *node, const char *name, u32 min, u32 max, u32 fallback)
{
	char range[PARLCD_RANGE_SIZE];

	snprintf(range, sizeof(range), min == max ? "%u" : "%u..%u", min, max);
	return parlcd_node_number(node, name, range, fallback);
}

/* A number up to @max, of which those above @safe are lowered rather than refused. */
u32 parlcd_node_held(struct parlcd_node *node, const char *name, u32 safe, u32 max, u32 fallback)
{
	struct parlcd_found found = parlcd_node_read(node, name, fallback);
	char range[PARLCD_RANGE_SIZE];

	if (found.number > safe && found.number <= max) {
		dev_warn(node->reading->dev, "%s is held at %u: more could harm the panel\n", name,
			 safe);
		found.number = safe;
	}

	snprintf(range, sizeof(range), "0..%u", safe);
	return parlcd_node_check(node, name, range, found);
}

/* The caller checks the string, which lasts only while the node is being read. */
const char *parlcd_node_string(struct parlcd_node *node, const char *name, const char *accepts,
			       const char *fallback)
{
	struct parlcd_found found = parlcd_node_find(node, name);
	const char *value = found.text ?: fallback;

	if (found.in_node && fwnode_property_read_string(node->fwnode, name, &value))
		parlcd_node_expect(node, name, accepts);
	if (parlcd_node_begin_line(node, name))
		parlcd_node_report(node, "%s %s %s\n", *value ? value : "-", found.source, accepts);

	return value;
}

/* The index of a string among @choices, which may have gaps. The first is the default. */
unsigned int parlcd_node_choice(struct parlcd_node *node, const char *name,
				const char * const *choices, unsigned int count)
{
	char accepts[PARLCD_WORDS_SIZE];
	unsigned int i, len = 0;
	const char *value;

	for (i = 0; i < count; i++)
		if (choices[i])
			len += scnprintf(accepts + len, sizeof(accepts) - len, "|%s", choices[i]);

	value = parlcd_node_string(node, name, accepts + 1, choices[0]);
	for (i = 0; i < count; i++)
		if (choices[i] && !strcmp(choices[i], value))
			return i;

	parlcd_node_expect(node, name, accepts + 1);
	return 0;
}

/* Read up to @max bytes. Returns how many there are; 0 if the property is absent. */
size_t parlcd_node_bytes(struct parlcd_node *node, const char *name, u8 *bytes, size_t max)
{
	struct parlcd_found found = parlcd_node_find(node, name);
	bool valid = true;
	int i, len = 0;

	if (found.in_node) {
		len = fwnode_property_count_u8(node->fwnode, name);
		valid = len > 0 && len <= max &&
			!fwnode_property_read_u8_array(node->fwnode, name, bytes, len);
	} else if (found.text) {
		len = strlen(found.text) / 2;
		valid = len <= max && strlen(found.text) % 2 == 0;
		for (i = 0; i < len && valid; i++)
			valid = isxdigit(found.text[2 * i + 1]) &&
				sscanf(found.text + 2 * i, "%2hhx", &bytes[i]) == 1;
	}
	if (!valid) {
		parlcd_node_refuse(node, name, "1 to %zu bytes", max);
		return 0;
	}

	if (parlcd_node_begin_line(node, name)) {
		for (i = 0; i < len; i++)
			parlcd_node_report(node, "%02x", bytes[i]);
		parlcd_node_report(node, "%s %s up to %zu bytes\n", len ? "" : "-", found.source,
				   max);
	}

	return len;
}

static unsigned int parlcd_node_count(struct parlcd_node *node, const char *name,
				      unsigned int count)
{
	if (parlcd_node_begin_line(node, name))
		parlcd_node_report(node, "%u %s fixed\n", count, count ? "node" : "default");

	return count;
}

/* Whether the node has a property that says what is wired to what, and so cannot be tried. */
bool parlcd_node_fixed(struct parlcd_node *node, const char *name)
{
	return parlcd_node_count(node, name, fwnode_property_present(node->fwnode, name));
}

/* Whether such a property is a list that holds @string. */
bool parlcd_node_lists(struct parlcd_node *node, const char *name, const char *string)
{
	return parlcd_node_fixed(node, name) &&
	       fwnode_property_match_string(node->fwnode, name, string) >= 0;
}

/* How many lines the device has in "@name-gpios". These cannot be tried either. */
unsigned int parlcd_node_lines(struct parlcd_node *node, const char *name)
{
	char property[sizeof("enable-gpios")];

	snprintf(property, sizeof(property), "%s-gpios", name);
	return parlcd_node_count(node, property, max(gpiod_count(node->reading->dev, name), 0));
}

/*
 * Begin to read the child that @prefix, "NAME/", names. Returns whether @node has it.
 * If not, it reads as empty. Its properties are reported with those of @node.
 */
bool parlcd_node_enter(struct parlcd_node *child, const struct parlcd_node *node,
		       const char *prefix)
{
	char name[PARLCD_WORDS_SIZE];

	strscpy(name, prefix, strlen(prefix));
	*child = (struct parlcd_node) {
		.reading = node->reading,
		.fwnode = fwnode_get_named_child_node(node->fwnode, name),
		.prefix = prefix,
		.report = node->report,
		.label = prefix,
	};

	return child->fwnode;
}

void parlcd_node_leave(struct parlcd_node *child)
{
	fwnode_handle_put(child->fwnode);
}
