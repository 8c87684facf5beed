// SPDX-License-Identifier: GPL-2.0
/*
 * For wiring --save: decides which lines of config.txt to replace, remove or add, so that it
 * describes the display that was found. It writes no file.
 */
#include <glob.h>

#include "../boot/filter.h"
#include "../boot/generated.h"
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

static bool describes_display(const struct config_line *line)
{
	struct overlay overlay;

	if (line->kind != OVERLAY_LINE || line->reach == NO_MODEL)
		return false;
	overlay = overlay_parse(line->value);
	return overlay_is_display(&overlay);
}

static struct entry *find_entries(const struct config *config)
{
	struct entry *entries = NULL, **last = &entries;

	for (struct config_line *line = config->lines; line; line = line->next) {
		if (!describes_display(line) || filters_name_another_pi(line->filters))
			continue;
		*last = allocate(1, sizeof(**last));
		**last = (struct entry){ .line = line, .overlay = whole_overlay(line) };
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
 * Replaced entries for single models give way to one for all. This is the one whose parameters are
 * carried over: of those that the most models obey, the last.
 */
static struct entry *find_predecessor(struct entry *entries)
{
	struct entry *best = NULL;

	for (struct entry *entry = entries; entry; entry = entry->next) {
		if (!entry->is_replaced || !filters_name_only_models(entry->line->filters))
			continue;
		if (!best || entry->line->reach <= best->line->reach)
			best = entry;
	}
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

static void strip_parameter_lines(const struct entry *entry, const struct entry *kept,
				  const struct findings *findings)
{
	for (struct config_line *line = entry->line; (line = next_parameter_line(line));)
		strip_parameter_line(line, kept, findings);
}

/* The overlay that was found, with those of @entry's @candidates that are still right for it. */
static struct overlay carry_over(const struct entry *entry, const struct overlay *candidates,
				 const struct findings *findings)
{
	struct overlay overlay = overlay_copy(&findings->overlay);

	for (int i = 0; i < candidates->count; i++)
		if (earlier_parameter_holds(candidates->parameters[i], &entry->overlay, findings))
			overlay_add(&overlay, candidates->parameters[i]);
	return overlay;
}

/* Parameters on its dtparam= lines stay there, so only its first line's are carried over. */
static void rewrite_in_place(const struct entry *entry, const struct findings *findings)
{
	struct overlay on_first_line = overlay_parse(entry->line->value);
	struct overlay overlay = carry_over(entry, &on_first_line, findings);

	entry->line->replacement = overlay_lines(&overlay, entry->line->file->newline);
	strip_parameter_lines(entry, entry, findings);
}

/*
 * A dtparam= line applies to the last overlay above it. "dtoverlay=" with no name keeps those that
 * remain from passing to an earlier overlay.
 */
static void take_out(const struct entry *entry, const struct findings *findings)
{
	struct config_line *line = entry->line;

	strip_parameter_lines(entry, NULL, findings);
	if (config_parameter_follows(line->next, line->filters))
		line->replacement = format("dtoverlay=%s", line->file->newline);
	else
		line->replacement = "";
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

/* A card that has lines for other Pis' displays gets this one's under its own serial number. */
static const char *filter_for_new_line(const struct config *config)
{
	for (const struct config_line *line = config->lines; line; line = line->next)
		if (describes_display(line) && filters_name_another_pi(line->filters))
			return filter_for_this_pi();
	return NULL;
}

static void append(struct config_file *file, const struct overlay *overlay, const char *filter)
{
	const char *newline = file->newline;
	const char *lines = overlay_lines(overlay, newline);

	if (filter)
		lines = format("%s%s%s[all]%s", filter, newline, lines, newline);
	if (file->reach_at_end != EVERY_MODEL)
		lines = format("[all]%s%s", newline, lines);
	file->ending = lines;
}

void plan_change(struct config *config, const struct findings *findings)
{
	struct config_file *home = users_file(config);
	struct entry *entries = find_entries(config), *predecessor;
	struct overlay overlay = overlay_copy(&findings->overlay);
	bool is_new = true, moves = false;

	mark_replaced(entries, &findings->overlay);
	predecessor = find_predecessor(entries);
	if (predecessor) {
		const struct config_line *line = predecessor->line;

		moves = line->reach != EVERY_MODEL ||
			(is_generated(line->file) && !is_generated(home));
	}

	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (!entry->is_replaced)
			continue;
		is_new = false;
		/* A line for one Pi, or for one state of a pin, keeps its filter. */
		if (!filters_name_only_models(entry->line->filters) ||
		    (entry == predecessor && !moves))
			rewrite_in_place(entry, findings);
		else
			take_out(entry, findings);
	}

	if (is_new) {
		add_free_unit(&overlay, entries);
		append(home, &overlay, filter_for_new_line(config));
	} else if (moves) {
		overlay = carry_over(predecessor, &predecessor->overlay, findings);
		append(home, &overlay, NULL);
	}
}
