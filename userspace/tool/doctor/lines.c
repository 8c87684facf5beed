// SPDX-License-Identifier: GPL-2.0
/*
 * The doctor's checks of the displays' lines in config.txt. An overlay can neither see what
 * another has added nor refuse two parameters together, so these mistakes are silent at boot.
 */
#include <unistd.h>

#include "../boot/config.h"
#include "../boot/overlay.h"
#include "../wiring/backpack.h"
#include "../wiring/earlier.h"
#include "lines.h"
#include "report.h"

#define MODULE_OVERLAY	"textlcd-module"
/* The parameters that need no value. Any other that has none is the name of a product. */
#define SWITCHES	" split_line busy_flag bl_active_low eight_bit five_volts ce1 "
#define MAX_LINES	16

struct display_line {
	const struct config_line *line;
	struct overlay overlay;	/* with the parameters of the dtparam= lines below it */
	int section;		/* how many filters, such as [pi4], come before it */
};

static void add_parameters(struct overlay *overlay, const char *text)
{
	struct overlay list = {};

	overlay_add_list(&list, text);
	for (int i = 0; i < list.count; i++)
		if (earlier_owns_parameter(list.parameters[i]))
			overlay_add(overlay, list.parameters[i]);
}

static int find_lines(const struct config *config, struct display_line found[MAX_LINES])
{
	struct overlay *continued = NULL;
	int count = 0, section = 0;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		section += line->text[strspn(line->text, " \t")] == '[';
		if (line->reach == NO_MODEL)
			continue;
		if (line->kind == PARAMETER_LINE && continued)
			add_parameters(continued, line->value);
		if (line->kind != OVERLAY_LINE || count == MAX_LINES)
			continue;
		found[count] = (struct display_line){ line, overlay_parse(line->value), section };
		continued = NULL;
		if (overlay_is_display(&found[count].overlay))
			continued = &found[count++].overlay;
	}
	return count;
}

static bool names_product(const char *parameter)
{
	return !strchr(parameter, '=') && !strstr(SWITCHES, format(" %s ", parameter));
}

static void check_products(const struct display_line *display)
{
	const struct overlay *overlay = &display->overlay;
	const char *product = NULL, *path = display->line->file->path;
	bool has_address = false;

	for (int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i];

		has_address |= starts_with(parameter, "addr=");
		/* Several boards have an MCP23008, and it does no harm to say so. */
		if (!names_product(parameter) || equal(parameter, "mcp23008"))
			continue;
		if (product && !equal(product, parameter)) {
			problem("%s names both %s and %s, which do not combine.", path, product,
				parameter);
			advise("Keep the one that you have, and reboot.");
		} else if (has_address && equal(overlay->name, MODULE_OVERLAY)) {
			problem("%s has addr before %s, whose own address can override it.", path,
				parameter);
			advise("Put %s first, and reboot.", parameter);
		}
		product = parameter;
	}
}

static void check_expander(const struct display_line *display)
{
	const char *mcp23008 = overlay_value(&display->overlay, "mcp23008");

	for (const struct board *board = boards; mcp23008 && !*mcp23008 && board->name; board++) {
		if (board->expander != PCF8574 || !board->parameter ||
		    !overlay_value(&display->overlay, board->parameter))
			continue;
		problem("%s names both mcp23008 and %s, which do not combine.",
			display->line->file->path, board->parameter);
		advise("That board has a PCF8574. Keep the one that you have, and reboot.");
	}
}

/* Lines under different filters may be meant for different Pis. */
static bool apply_together(const struct display_line *one, const struct display_line *other)
{
	return one->section == other->section || one->line->reach == EVERY_MODEL ||
	       other->line->reach == EVERY_MODEL;
}

static int unit_of(const struct display_line *display)
{
	return atoi(overlay_value(&display->overlay, "unit") ?: "0");
}

static bool share_a_backpack(const struct display_line *one, const struct display_line *other)
{
	return equal(one->overlay.name, BACKPACK_OVERLAY) &&
	       earlier_is_same_display(&other->overlay, &one->overlay);
}

static void check_pair(const struct display_line *first, const struct display_line *second)
{
	const char *path = second->line->file->path, *shared;

	if (!apply_together(first, second))
		return;
	if (unit_of(first) == unit_of(second))
		shared = "unit";
	else if (share_a_backpack(first, second))
		shared = "addr";
	else
		return;
	problem("two lines in %s have the same %s, so one overwrites the other:", path, shared);
	advise("dtoverlay=%s", first->line->value);
	advise("dtoverlay=%s", second->line->value);
	advise("Remove one or, for two displays, give each its own %s=. Then reboot.", shared);
}

void doctor_check_config_lines(void)
{
	struct display_line lines[MAX_LINES];
	struct config config;
	int count;

	if (access(config_usual_path(), R_OK))
		return;
	config = config_read(config_usual_path());
	count = find_lines(&config, lines);
	for (int i = 0; i < count; i++) {
		check_products(&lines[i]);
		check_expander(&lines[i]);
		for (int earlier = 0; earlier < i; earlier++)
			check_pair(&lines[earlier], &lines[i]);
	}
}
