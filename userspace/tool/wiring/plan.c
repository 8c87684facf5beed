// SPDX-License-Identifier: GPL-2.0
/*
 * For wiring --save: decides which lines of config.txt to replace, remove or add, so that it
 * describes the display that was found. It writes no file.
 */
#include <glob.h>

#include "../common.h"
#include "../display/display.h"
#include "../files/inspect.h"
#include "ask.h"
#include "earlier.h"
#include "plan.h"

/* The overlays' unit parameter tells this many displays apart. */
#define MAX_UNITS 4

/* A display that config.txt describes. */
struct entry {
	struct entry *next;
	struct config_line *line;
	struct overlay overlay;	/* with the parameters of its dtparam= lines */
	bool is_replaced;
};

/* The next dtparam= line that applies to the same overlay as @line, or NULL. */
static struct config_line *next_parameter_line(const struct config_line *line)
{
	for (struct config_line *next = line->next; next; next = next->next) {
		if (next->reach == NO_MODEL || next->kind == OTHER_LINE)
			continue;
		return next->kind == PARAMETER_LINE ? next : NULL;
	}
	return NULL;
}

static struct overlay parameters_in(const struct config_line *line)
{
	struct overlay list = {};

	overlay_add_list(&list, line->value);
	return list;
}

static struct overlay whole_overlay(const struct config_line *line)
{
	struct overlay overlay = overlay_parse(line->value);

	while ((line = next_parameter_line(line))) {
		struct overlay list = parameters_in(line);

		for (int i = 0; i < list.count; i++)
			if (earlier_owns_parameter(list.parameters[i]))
				overlay_add(&overlay, list.parameters[i]);
	}
	return overlay;
}

static struct entry *find_entries(const struct config *config)
{
	struct entry *entries = NULL, **last = &entries;

	for (struct config_line *line = config->lines; line; line = line->next) {
		struct overlay overlay;

		if (line->kind != OVERLAY_LINE || line->reach == NO_MODEL)
			continue;
		overlay = whole_overlay(line);
		if (!overlay_is_display(&overlay))
			continue;
		*last = allocate(1, sizeof(**last));
		**last = (struct entry){ .line = line, .overlay = overlay };
		last = &(*last)->next;
	}
	return entries;
}

static int unit_of(const struct overlay *overlay)
{
	return atoi(overlay_value(overlay, "unit") ?: "0");
}

static bool another_display_works(void)
{
	glob_t displays;

	if (glob(MISC_CLASS "/lcd*", 0, NULL, &displays))
		return false;
	for (size_t i = 0; i < displays.gl_pathc; i++)
		if (attribute_is(displays.gl_pathv[i], "state", "ok"))
			return true;
	return false;
}

/* A line with other pins or another address may be a wrong guess, or a second display. */
static void mark_replaced(struct entry *entries, const struct overlay *found)
{
	bool matched = false;

	for (struct entry *entry = entries; entry; entry = entry->next) {
		entry->is_replaced = earlier_is_same_display(&entry->overlay, found);
		matched |= entry->is_replaced;
	}
	for (struct entry *entry = entries; entry && !matched; entry = entry->next) {
		bool likely_wrong = earlier_is_testable(&entry->overlay) &&
				    !another_display_works();

		if (unit_of(&entry->overlay))
			continue;
		say("%s has dtoverlay=%s", entry->line->file->path, entry->line->value);
		say("It should go, unless it is for a second display.");
		entry->is_replaced = ask_yes_no_or("Replace it?",
						   likely_wrong ? ASSUME_YES : ASSUME_NO);
	}
}

/*
 * The replaced entry whose parameters are carried over: of those that the most Pi models obey,
 * the last.
 */
static struct entry *find_predecessor(struct entry *entries)
{
	struct entry *best = NULL;

	for (struct entry *entry = entries; entry; entry = entry->next)
		if (entry->is_replaced && (!best || entry->line->reach <= best->line->reach))
			best = entry;
	return best;
}

/*
 * Takes a display's parameters out of a dtparam= line. Others, such as audio=on, stay. If the
 * entry is @kept in its place, so do those of its parameters that are still right.
 */
static void strip_parameter_line(struct config_line *line, const struct entry *kept,
				 const struct findings *findings)
{
	struct overlay list = parameters_in(line);
	const char *remaining = NULL;
	int count = 0;

	for (int i = 0; i < list.count; i++) {
		const char *parameter = list.parameters[i];
		bool holds = kept && earlier_parameter_holds(parameter, &kept->overlay, findings);

		if (earlier_owns_parameter(parameter) && !holds)
			continue;
		remaining = count++ ? format("%s,%s", remaining, parameter) : parameter;
	}
	if (count == list.count)
		return;
	line->replacement = count ? format("dtparam=%s%s", remaining, line->file->newline) : "";
}

static void take_out(const struct entry *entry, bool stays_in_place,
		     const struct findings *findings)
{
	struct config_line *line = entry->line;

	line->replacement = "";
	while ((line = next_parameter_line(line)))
		strip_parameter_line(line, stays_in_place ? entry : NULL, findings);
}

/* Carries over those of the old @candidates that are still right for the display found. */
static void add_those_that_hold(struct overlay *overlay, const struct overlay *candidates,
				const struct entry *predecessor, const struct findings *findings)
{
	for (int i = 0; i < candidates->count; i++)
		if (earlier_parameter_holds(candidates->parameters[i], &predecessor->overlay,
					    findings))
			overlay_add(overlay, candidates->parameters[i]);
}

static bool unit_is_taken(const struct entry *entries, int unit)
{
	for (; entries; entries = entries->next)
		if (unit_of(&entries->overlay) == unit)
			return true;
	return false;
}

static void add_free_unit(struct overlay *overlay, const struct entry *entries)
{
	int unit = 0;

	while (unit_is_taken(entries, unit))
		unit++;
	if (unit >= MAX_UNITS)
		fail("config.txt describes %d displays already, which is the most", MAX_UNITS);
	if (unit)
		overlay_add(overlay, format("unit=%d", unit));
}

static const char *lines_for_the_end(const struct config *config, const struct overlay *overlay)
{
	const char *newline = config->files->newline;
	const char *lines = overlay_lines(overlay, newline);

	return config->reach_at_end == EVERY_MODEL ? lines : format("[all]%s%s", newline, lines);
}

const char *plan_change(struct config *config, const struct findings *findings)
{
	struct entry *entries = find_entries(config), *predecessor;
	struct overlay overlay = { .name = findings->overlay.name }, on_first_line;
	bool in_place;

	mark_replaced(entries, &findings->overlay);
	predecessor = find_predecessor(entries);
	in_place = predecessor && predecessor->line->reach == EVERY_MODEL;
	for (const struct entry *entry = entries; entry; entry = entry->next)
		if (entry->is_replaced)
			take_out(entry, in_place && entry == predecessor, findings);

	for (int i = 0; i < findings->overlay.count; i++)
		overlay_add(&overlay, findings->overlay.parameters[i]);
	if (!predecessor) {
		add_free_unit(&overlay, entries);
		return lines_for_the_end(config, &overlay);
	}
	if (!in_place) {
		add_those_that_hold(&overlay, &predecessor->overlay, predecessor, findings);
		return lines_for_the_end(config, &overlay);
	}

	/*
	 * Parameters on its dtparam= lines stay there, so only its first line's are carried
	 * over.
	 */
	on_first_line = overlay_parse(predecessor->line->value);
	add_those_that_hold(&overlay, &on_first_line, predecessor, findings);
	predecessor->line->replacement = overlay_lines(&overlay, predecessor->line->file->newline);
	return "";
}
