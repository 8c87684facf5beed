// SPDX-License-Identifier: GPL-2.0
/* textlcd set: lists, changes and saves settings. */
#include "../command.h"
#include "../display/display.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "../settings/rules.h"

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *save, *forget;
} given;

/* The settings that the user named. One with no value is to be listed or forgotten. */
struct request {
	struct assignment *assignments;
	int count;
};

static void add(struct request *request, const struct setting *setting, const char *value)
{
	request->assignments = reallocate(request->assignments, request->count + 1,
					  sizeof(*request->assignments));
	request->assignments[request->count++] = (struct assignment){
		.setting = setting, .value = value,
	};
}

static void add_operand(struct request *request, char *operand)
{
	const struct setting *setting = setting_named(strsep(&operand, "="));
	const char *value = operand;

	if (given.forget && value)
		refuse("--forget takes names without values");
	add(request, setting, value ? setting_to_driver(setting, value) : NULL);
}

[[gnu::noreturn]] static void fail_to_set(const struct assignment *assignment, int error)
{
	const struct setting *setting = assignment->setting;

	if (error == EINVAL)
		refuse("%s takes %s, not '%s'", setting->name, setting_values(setting),
		       assignment->value);
	fail("%s: %s%s", setting->name, strerror(error),
	     error == EACCES ? "; join group video, or use sudo" : "");
}

/* What the settings were, while the command may still fail. */
static struct request earlier;
static const char *earlier_sysfs;

static void restore_earlier(void)
{
	for (int i = earlier.count - 1; i >= 0; i--)
		setting_write(earlier.assignments[i].setting, earlier_sysfs,
			      earlier.assignments[i].value);
}

/*
 * Only the driver can tell whether a value is valid, so the settings change before they are saved.
 * Any failure from here on ends the program, which then undoes the changes.
 */
static void change_all_or_none(const struct request *request, const char *sysfs)
{
	earlier_sysfs = sysfs;
	atexit(restore_earlier);
	for (int i = 0; i < request->count; i++) {
		const struct assignment *assignment = &request->assignments[i];
		const char *before;
		int error;

		if (!assignment->value)
			continue;
		before = setting_read(assignment->setting, sysfs);
		error = setting_write(assignment->setting, sysfs, assignment->value);
		if (error)
			fail_to_set(assignment, error);
		add(&earlier, assignment->setting, before);
	}
}

/*
 * Replaces each value with what the driver reports, so that a saved rule never holds the
 * user's own text. It prints the settings that were named without a value.
 */
static void read_back(struct request *request, const char *sysfs)
{
	for (int i = 0; i < request->count; i++) {
		struct assignment *assignment = &request->assignments[i];
		const struct setting *setting = assignment->setting;
		bool asked_for = !assignment->value;

		assignment->value = setting_read(setting, sysfs);
		if (asked_for)
			say("%s=%s", setting->name, setting_to_user(setting, assignment->value));
	}
}

static void list_or_change(struct request *request, const char *sysfs)
{
	for (int i = 0; i < request->count; i++)
		if (!setting_exists(request->assignments[i].setting, sysfs))
			refuse("this display has no %s to set",
			       request->assignments[i].setting->name);
	if (given.save)
		file_check_replaceable(RULES_FILE);
	change_all_or_none(request, sysfs);
	read_back(request, sysfs);
}

/* Catches "backlight 0". Names alone are listed, so the second word must not be one. */
static void check_for_missing_equals(const char *name, const char *next)
{
	if (!given.forget && setting_find(name) && !setting_find(next) && !strchr(next, '='))
		refuse("'%s' is not a setting; to change %s, write %s=%s", next, name, name, next);
}

static int run_set(int count, char **operands)
{
	const char *sysfs = display_attributes();
	struct request request = {};

	if (given.save && given.forget)
		refuse("give --save or --forget, not both");
	for (int i = 1; i < count; i++)
		check_for_missing_equals(operands[i - 1], operands[i]);
	for (int i = 0; i < count; i++)
		add_operand(&request, operands[i]);

	/* The rules of a display that has been taken away can still be forgotten. */
	if (!exists(device_path) && !given.forget)
		display_fail(strerror(errno));
	if (exists(device_path) && !sysfs)
		display_fail("not a display that textlcd runs");

	for (const struct setting *setting = settings; !count && setting->name; setting++)
		if (given.forget || setting_exists(setting, sysfs))
			add(&request, setting, NULL);
	if (!given.forget)
		list_or_change(&request, sysfs);
	if (given.save || given.forget)
		rules_update(sysfs, request.assignments, request.count);
	earlier.count = 0;
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "save", 0, NULL, "keep these settings, or all, across reboots", &given.save },
	{ "forget", 0, NULL, "no longer keep these settings, or any", &given.forget },
	{}
};

const struct command set_command = {
	.name = "set",
	.operands = " [NAME[=VALUE]...]",
	.summary = "List or change the display's settings",
	.details = "With no operand it lists them. Saved settings are udev rules, in\n"
		   RULES_FILE ", and win over the overlay's.\n"
		   "A colour is a name such as orange, '#ff8000', or percentages as in 100,50,0.\n"
		   "\n"
		   "Example: sudo textlcd set --save encoding=utf-8 overflow=marquee\n",
	.options = options,
	.run = run_set,
};
