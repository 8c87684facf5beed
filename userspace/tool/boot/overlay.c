// SPDX-License-Identifier: GPL-2.0
/* Parses and prints the dtoverlay= statements of a Raspberry Pi's config.txt. */
#include "../common.h"
#include "overlay.h"

/* Older firmware ignores what comes after this in a line. */
#define CONFIG_LINE_LENGTH 78

void overlay_add(struct overlay *overlay, const char *parameter)
{
	overlay->parameters = reallocate(overlay->parameters, overlay->count + 1,
					 sizeof(*overlay->parameters));
	overlay->parameters[overlay->count++] = parameter;
}

void overlay_add_list(struct overlay *overlay, const char *list)
{
	char *rest = format("%s", list), *parameter;

	while ((parameter = strsep(&rest, ","))) {
		parameter += strspn(parameter, " \t");
		if (*parameter)
			overlay_add(overlay, parameter);
	}
}

struct overlay overlay_copy(const struct overlay *overlay)
{
	struct overlay copy = { .name = overlay->name };

	for (int i = 0; i < overlay->count; i++)
		overlay_add(&copy, overlay->parameters[i]);
	return copy;
}

struct overlay overlay_parse(const char *text)
{
	/* The firmware takes a colon after the name too. */
	int length = strcspn(text, ",: \t");
	struct overlay overlay = { .name = format("%.*s", length, text) };

	if (text[length])
		overlay_add_list(&overlay, text + length + 1);
	return overlay;
}

const char *parameter_name(const char *parameter)
{
	return format("%.*s", (int)strcspn(parameter, "= \t"), parameter);
}

const char *overlay_value(const struct overlay *overlay, const char *name)
{
	for (int i = overlay->count - 1; i >= 0; i--) {
		const char *equals = strchr(overlay->parameters[i], '=');

		if (equal(parameter_name(overlay->parameters[i]), name))
			return equals ? equals + 1 : "";
	}
	return NULL;
}

/* Parameters that do not fit go on dtparam= lines, which apply to the overlay above them. */
const char *overlay_lines(const struct overlay *overlay, const char *newline)
{
	const char *full = "", *line = format("dtoverlay=%s", overlay->name);

	for (int i = 0; i < overlay->count; i++) {
		const char *longer = format("%s,%s", line, overlay->parameters[i]);

		if (strlen(longer) <= CONFIG_LINE_LENGTH) {
			line = longer;
			continue;
		}
		full = format("%s%s%s", full, line, newline);
		line = format("dtparam=%s", overlay->parameters[i]);
	}
	return format("%s%s%s", full, line, newline);
}

bool overlay_is_display(const struct overlay *overlay)
{
	return equal(overlay->name, GPIO_OVERLAY) || starts_with(overlay->name, "textlcd-") ||
	       equal(overlay->name, PI_GPIO_OVERLAY) || equal(overlay->name, PI_BACKPACK_OVERLAY);
}
