// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that the manual's commands work: each is taken from its page and run as it is written.
 *
 * In recipes.md, a recipe is a line of comment in a block of shell code, and the lines from
 * there to the next comment or the block's end. Some recipes show the variable $title.
 *
 * In the strings here, \x20 is a blank. checkpatch allows no plain one before a newline.
 */
#include <signal.h>

#include "tool.h"

#define RECIPES_PAGE	"/manual/recipes.md"
/* Every recipe starts at 10:07:00, so that those which show the time can be checked. */
#define START_TIME	"10:07:00"

static const struct recipe {
	const char *heading;	/* how its comment begins */
	const char *shows;	/* a part of the display's text, as a format that is given $title */
	const char *prints;	/* a part of its standard output */
	bool keeps_running;
} recipes[] = {
	{ "Show two rows", .shows = "Hello          \x20\nworld " },
	{ "Change one value", .shows = "\n          23.5°C\n" },
	{ "Slide a long title", .shows = "%.16s" },
	{ "Show a file", .shows = "Back in ten    \x20\nminutes " },
	{ "Draw a bar", .shows = "\nDisk ████████···" },
	/* The upper row of 10:07 in big digits. */
	{ "Draw a big clock", .shows = "⠉█  █⠉█·█⠉█ ⠉⠉█" },
	/* The user's glyph 1 is read back as code 1. */
	{ "Use a character", .shows = "Ring \001" },
	{ "Follow a log", .shows = "second         \x20\nthird ", .keeps_running = true },
	{ "Run a terminal program", .shows = " 10:07", .keeps_running = true },
	/* A notice is wrapped between words, so only the start of a title is sure to be whole. */
	{ "Interrupt", .shows = "%.7s", .keeps_running = true },
	{ "Show commands", .shows = "10:07:0", .keeps_running = true },
	{ "Ask the user", .shows = "%.16s", .keeps_running = true },
	{ "Wait for a button", .prints = "", .keeps_running = true },
	/* A corner of the box that it draws around the display's text. */
	{ "Watch it", .prints = "─┐\n│", .keeps_running = true },
	{ "Romanise", .shows = "%.16s" },
};

/* Values of $title that a careless recipe would take for options, shell code or escapes. */
static const char *const awkward_titles[] = {
	"-M- live", "-hello", "--help", "--", "-", "$(reboot) `x` *", "%s\\f\\033c'\"",
	"A title that is far too long for one row",
};

static const struct recipe *recipe_headed(const char *heading)
{
	for (size_t i = 0; i < ARRAY_SIZE(recipes); i++)
		if (!strcmp(recipes[i].heading, heading))
			return &recipes[i];
	FAIL("no recipe is headed '%s'", heading);
}

static char *text_between(const char *text, const char *opening, const char *closing)
{
	const char *start = strstr(text, opening), *end;

	if (!start)
		FAIL("the manual has no '%s'", opening);
	start += strlen(opening);
	end = strstr(start, closing);
	CHECK(end);
	return strndup(start, end - start);
}

static char *replace_all(const char *text, const char *old, const char *new)
{
	const char *done = "", *found;

	while ((found = strstr(text, old))) {
		done = text_of("%s%.*s%s", done, (int)(found - text), text, new);
		text = found + strlen(old);
	}
	return text_of("%s%s", done, text);
}

static char *command_of(const struct recipe *recipe)
{
	const char *page = read_file(RECIPES_PAGE);
	const char *block = text_between(page, text_of("\n# %s", recipe->heading), "\n```");

	/* With one more comment at the block's end, its last recipe ends as the others do. */
	return text_between(text_of("%s\n#", block), "\n", "\n#");
}

/* Provides the files and programs that the manual's commands take for granted. */
static void prepare_system(void)
{
	put_file("/tmp/note.txt", "Back in ten minutes\r\n");
	put_file("/tmp/app.log", "first\nsecond\nthird\n");
	/* The guest has no sudo. The tests are root, so this one only runs its arguments. */
	put_file("/tmp/sudo", "\"$@\"");
	SHELL(0, "chmod +x /tmp/sudo; mkdir -p /etc/udev/rules.d");
	/* /procps has the watch that users have, which is to be found before BusyBox's. */
	setenv("PATH", text_of("/procps:/tmp:%s", getenv("PATH")), true);
	MUST(chdir("/tmp"));
}

struct outcome {
	char *shown;		/* the display's text */
	char *printed;		/* on standard output */
	bool kept_running;
};

/* Runs @command until it ends, or for long enough to draw. It must report no error. */
static struct outcome run_command(const struct rig *rig, const char *command)
{
	struct outcome outcome;
	pid_t pid;

	SHELL(0, "date -s " START_TIME);
	pid = start(text_of("exec </dev/null >/tmp/out 2>/tmp/errors; %s", command));
	for (int i = 0; i < 15 && is_running(pid); i++)
		sleep_ms(100);
	outcome.shown = lcd_read(rig);
	outcome.kept_running = is_running(pid);
	if (outcome.kept_running)
		stop(pid);
	else if (status_of(pid))
		FAIL("%s failed: %s", command, read_file("/tmp/errors"));
	CHECK_TEXT(read_file("/tmp/errors"), "");
	outcome.printed = read_file("/tmp/out");
	return outcome;
}

static void check_recipe(const struct rig *rig, const struct recipe *recipe, const char *title,
			 const char *title_as_shown)
{
	const char *command = command_of(recipe);
	struct outcome outcome;

	/* ESC c resets the display, so that no earlier text can pass the check. */
	lcd_show(rig, "\033c");
	setenv("title", title, true);
	outcome = run_command(rig, command);
	if (recipe->shows)
		CHECK_HAS(outcome.shown, text_of(recipe->shows, title_as_shown));
	else
		CHECK_HAS(outcome.printed, recipe->prints);
	CHECK_EQ(outcome.kept_running, recipe->keeps_running);
}

/* A recipe that uses $title is run with each of the awkward ones. */
static void test_recipe(const void *argument)
{
	const struct recipe *recipe = argument;
	struct rig *rig = RIG(WITH_KEYPAD, .node = UTF8);
	bool uses_title = strstr(command_of(recipe), "$title");
	size_t count = uses_title ? ARRAY_SIZE(awkward_titles) : 1;

	prepare_system();
	for (size_t i = 0; i < count; i++) {
		/* A title that slides is looked at before it moves. */
		attribute_set(rig, "marquee_ms", "9000");
		check_recipe(rig, recipe, awkward_titles[i], awkward_titles[i]);
	}
}

static void test_romanised(const void *unused)
{
	static const struct trial titles[] = {
		{ "夜空中最亮的星", "ye kongzhong zui" },
		{ "강남스타일", "gangnamseutail" },
		{ "สวัสดี", "swasdi" },
		{ "حبيبي", "hbyby" },
		{ "तुम ही हो", "tuma hi ho" },
		{ "東京 Björk Да", "dong jing Björk " },
		/* It ends in two of a character's three bytes. */
		{ "cut \xe6\x9d", "cut " },
	};
	const struct recipe *recipe = recipe_headed("Romanise");
	struct rig *rig = RIG(.node = UTF8);

	for (size_t i = 0; i < ARRAY_SIZE(titles); i++)
		check_recipe(rig, recipe, titles[i].given, titles[i].expected);
}

/* Fails if the page gains a recipe that recipes[] lacks. */
static void test_none_is_left_out(const void *unused)
{
	const char *page = read_file(RECIPES_PAGE);

	/* Two comments start no recipe: they are in the page's systemd unit. */
	CHECK_EQ(count_of(page, "\n# "), ARRAY_SIZE(recipes) + 2);
	/* No block of shell code starts with a command that has no comment. */
	CHECK_EQ(count_of(page, "```sh\n"), count_of(page, "```sh\n# "));
}

/* The quick suite runs each recipe with one title. Its guest has no uconv. */
static void test_each_once(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD, .node = UTF8);

	prepare_system();
	for (size_t i = 0; i < ARRAY_SIZE(recipes); i++)
		if (!strstr(command_of(&recipes[i]), "uconv"))
			check_recipe(rig, &recipes[i], awkward_titles[0], awkward_titles[0]);
}

/* examples.c tests this example, so the page must show it as it is. */
static void test_status_is_the_example(const void *unused)
{
	CHECK_HAS(SHELL(0, "cat $(which lcd-status)"),
		  text_between(read_file(RECIPES_PAGE), "```bash\n", "```"));
}

/* The page's systemd unit runs /home/pi/clock under "textlcd adopt". This runs its command. */
static void test_systemd_unit(const void *unused)
{
	const char *command = text_between(read_file(RECIPES_PAGE), "ExecStart=", "\n");
	struct rig *rig = RIG();

	QUIETLY("mkdir -p /home/pi; ln -sf $(which textlcd) /usr/bin/textlcd");
	/* It sends "A", 0x41, to a PCF8574 at 0x27: each nibble with E high, and then low. */
	put_file("/home/pi/clock",
		 "#!/bin/sh\nfor byte in 0x4d 0x49 0x1d 0x19; do i2cset -y 1 0x27 $byte c; done\n");
	QUIETLY("chmod +x /home/pi/clock; %s", command);
	QUIETLY("rm /usr/bin/textlcd");
	CHECK_GLASS(rig, "A");
}

/*
 * Runs each of @lines that calls the tool, and expects at least @fewest of them. It leaves out
 * "textlcd wiring", which needs free pins, and "textlcd adopt", which needs a program to run.
 */
static void check_examples(const struct rig *rig, char *lines, int fewest)
{
	int count = 0;

	for (char *line; (line = strsep(&lines, "\n"));) {
		if (!strstr(line, "textlcd ") || strstr(line, "wiring") || strstr(line, "adopt"))
			continue;
		run_command(rig, line);
		count++;
	}
	CHECK(count >= fewest);
}

static char *examples_in_help(void)
{
	/* A command's name is the first word of a line that is indented by two blanks. */
	QUIETLY("textlcd --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p' >/tmp/commands");
	QUIETLY("xargs -n 1 textlcd help </tmp/commands >/tmp/helps");
	return SHELL(0, "sed -n 's/^Example: //p' /tmp/helps");
}

/* In a man page, examples stand between .EX and .EE, \- is a dash and \(aq an apostrophe. */
static char *examples_in_man_page(void)
{
	char *examples = SHELL(0, "sed -n '/^.EX/,/^.EE/p' /manual/textlcd.1");

	examples = replace_all(examples, "\\-", "-");
	return replace_all(examples, "\\(aq", "'");
}

/* The blocks of shell code in tool.md. */
static char *examples_in_manual(void)
{
	return SHELL(0, "sed -n '/^```sh/,/^```$/p' /manual/tool.md");
}

static void test_examples(const void *unused)
{
	/* Adafruit's plate has buttons and a colour backlight, so any example can run on it. */
	struct rig *rig = rig_open(&plate_display);

	prepare_system();
	check_examples(rig, examples_in_help(), 10);
	check_examples(rig, examples_in_man_page(), 4);
	check_examples(rig, examples_in_manual(), 4);
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(recipes); i++) {
		const char *name = replace_all(recipes[i].heading, " ", "-");

		slow_test_add(test_recipe, &recipes[i], text_of("recipe-%s", name));
	}
	slow_test_add(test_romanised, NULL, "recipe-Romanise-five-scripts");
	quick_test_add(test_each_once, NULL, "recipe-each-once");
	quick_test_add(test_none_is_left_out, NULL, "recipe-none-is-left-out");
	quick_test_add(test_status_is_the_example, NULL, "recipe-status-is-the-example");
	quick_test_add(test_systemd_unit, NULL, "recipe-unit-for-adopt");
	slow_test_add(test_examples, NULL, "recipe-examples-in-help-and-manual");
}
