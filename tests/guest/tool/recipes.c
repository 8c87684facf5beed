// SPDX-License-Identifier: GPL-2.0
/* The manual's recipes and examples, taken from its pages and run as they are written. */
#include <signal.h>

#include "tool.h"

#define RECIPES "/manual/recipes.md"

static const struct recipe {
	const char *heading;	/* how its comment begins */
	const char *shows;	/* some of what it shows; %s is the title */
	bool stays;
} recipes[] = {
	{ "Show two rows", "Hello          \x20\nworld " },
	{ "Change one value", "\n          23.5°C\n" },
	{ "Slide a long title", "%.16s" },
	{ "Show a file", "Back in ten    \x20\nminutes " },
	{ "Draw a bar", "\nDisk ████████···" },
	{ "Draw a big clock", "⠉█  █⠉█·█⠉█ ⠉⠉█" },
	{ "Use a character", "Ring \001" },
	{ "Follow a log", "second         \x20\nthird ", true },
	{ "Run a terminal program", " 10:07", true },
	{ "Interrupt", "%.7s", true },
	{ "Show pages", "10:07:0", true },
	{ "Ask the user", ">%.15s", true },
	{ "Watch it", "", true },
	{ "Romanise", "%.16s" },
};

static const char *const titles[] = {
	"-M- live", "-hello", "--help", "--", "-", "$(reboot) `x` *", "%s\\f\\033c'\"",
	"A title that is far too long for one row",
};

static char *between(const char *text, const char *opening, const char *closing)
{
	const char *start = strstr(text, opening), *end;

	if (!start)
		FAIL("the manual has no '%s'", opening);
	start += strlen(opening);
	end = strstr(start, closing);
	CHECK(end);
	return strndup(start, end - start);
}

static char *command_of(const struct recipe *recipe)
{
	char *rest = between(read_file(RECIPES), text_of("\n# %s", recipe->heading), "\n```");

	return between(text_of("%s\n#", rest), "\n", "\n#");
}

static void prepare(void)
{
	put_file("/tmp/note.txt", "Back in ten minutes\r\n");
	put_file("/tmp/app.log", "first\nsecond\nthird\n");
	put_file("/tmp/sudo", "\"$@\"");
	SHELL(0, "chmod +x /tmp/sudo; mkdir -p /etc/udev/rules.d");
	setenv("PATH", text_of("/procps:/tmp:%s", getenv("PATH")), true);
	MUST(chdir("/tmp"));
}

/* Runs it until it ends, or for long enough to draw. Returns what the display then has. */
static char *run_and_read(const struct rig *rig, const char *command, bool *stays)
{
	char *shown;
	pid_t pid;

	/* The recipes that show the time are expected to show this one. */
	SHELL(0, "date -s 10:07:00");
	pid = start(text_of("exec </dev/null >/tmp/out 2>/tmp/errors; %s", command));
	for (int i = 0; i < 15 && is_running(pid); i++)
		sleep_ms(100);
	shown = lcd_read(rig);
	*stays = is_running(pid);
	if (*stays)
		stop(pid);
	else if (status_of(pid))
		FAIL("%s failed: %s", command, read_file("/tmp/errors"));
	CHECK_TEXT(read_file("/tmp/errors"), "");
	return shown;
}

static void check_recipe(const struct rig *rig, const struct recipe *recipe, const char *title,
			 const char *shown_as)
{
	bool stays;

	lcd_show(rig, "\033c");
	setenv("title", title, true);
	CHECK_HAS(run_and_read(rig, command_of(recipe), &stays), text_of(recipe->shows, shown_as));
	CHECK_EQ(stays, recipe->stays);
	if (!*recipe->shows)
		CHECK_HAS(read_file("/tmp/out"), "─┐\n│");
}

static void test_recipe(const void *argument)
{
	const struct recipe *recipe = argument;
	struct rig *rig = RIG(.panel = BUTTONS, .root = KEYS, .node = UTF8);
	size_t count = strstr(command_of(recipe), "$title") ? ARRAY_SIZE(titles) : 1;

	prepare();
	for (size_t i = 0; i < count; i++) {
		/* A title that slides is looked at before it moves. */
		attribute_set(rig, "marquee_ms", "9000");
		check_recipe(rig, recipe, titles[i], titles[i]);
	}
}

static void test_romanised(const void *unused)
{
	static const char *const rows[][2] = {
		{ "夜空中最亮的星", "ye kongzhong zui" },
		{ "강남스타일", "gangnamseutail" },
		{ "สวัสดี", "swasdi" },
		{ "حبيبي", "hbyby" },
		{ "तुम ही हो", "tuma hi ho" },
		{ "東京 Björk Да", "dong jing Björk " },
		{ "cut \xe6\x9d", "cut " },
	};
	struct rig *rig = RIG(.node = UTF8);

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		check_recipe(rig, &recipes[ARRAY_SIZE(recipes) - 1], rows[i][0], rows[i][1]);
}

static void test_none_is_left_out(const void *unused)
{
	const char *page = read_file(RECIPES);

	/* The one other comment is in the unit for adopt. */
	CHECK_EQ(count_of(page, "\n# "), ARRAY_SIZE(recipes) + 1);
	CHECK_EQ(count_of(page, "```sh\n"), count_of(page, "```sh\n# "));
}

/* All with one title, for make test. Only the slow suite's guest has uconv. */
static void test_each_once(const void *unused)
{
	struct rig *rig = RIG(.panel = BUTTONS, .root = KEYS, .node = UTF8);

	prepare();
	for (size_t i = 0; i < ARRAY_SIZE(recipes); i++)
		if (!strstr(command_of(&recipes[i]), "uconv"))
			check_recipe(rig, &recipes[i], titles[0], titles[0]);
}

/* The unit's command, without systemd. The program says "A" through a backpack at 0x27. */
static void test_unit(const void *unused)
{
	struct rig *rig = RIG();

	QUIETLY("mkdir -p /home/pi; ln -sf $(which textlcd) /usr/bin/textlcd");
	put_file("/home/pi/clock",
		 "#!/bin/sh\nfor byte in 0x4d 0x49 0x1d 0x19; do i2cset -y 1 0x27 $byte c; done\n");
	QUIETLY("chmod +x /home/pi/clock; %s", between(read_file(RECIPES), "ExecStart=", "\n"));
	QUIETLY("rm /usr/bin/textlcd");
	CHECK_GLASS(rig, "A");
}

/* Those of wiring and adopt need hardware or a program of their own, and have their own tests. */
static void check_examples(const struct rig *rig, char *lines, int fewest)
{
	int count = 0;
	bool stays;

	for (char *line; (line = strsep(&lines, "\n"));) {
		if (!strstr(line, "textlcd ") || strstr(line, "wiring") || strstr(line, "adopt"))
			continue;
		run_and_read(rig, line, &stays);
		count++;
	}
	CHECK(count >= fewest);
}

static void test_examples(const void *unused)
{
	struct rig *rig = RIG(PLATE);

	prepare();
	check_examples(rig, SHELL(0, "textlcd --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p' | %s",
				  "xargs -n 1 textlcd help | sed -n 's/^Example: //p'"), 10);
	check_examples(rig, SHELL(0, "sed -n '/^.EX/,/^.EE/p' /manual/textlcd.1 | sed \"%s\"",
				  "s/\\\\\\\\-/-/g; s/\\\\\\\\(aq/'/g"), 4);
	check_examples(rig, SHELL(0, "sed -n '/^```sh/,/^```$/p' /manual/tool.md"), 4);
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(recipes); i++) {
		char *name = text_of("recipe-%s", recipes[i].heading);

		for (char *blank; (blank = strchr(name, ' '));)
			*blank = '-';
		slow_test_add(test_recipe, &recipes[i], name);
	}
	slow_test_add(test_romanised, NULL, "recipe-Romanise-five-scripts");
	quick_test_add(test_each_once, NULL, "recipe-each-once");
	quick_test_add(test_none_is_left_out, NULL, "recipe-none-is-left-out");
	quick_test_add(test_unit, NULL, "recipe-unit-for-adopt");
	slow_test_add(test_examples, NULL, "recipe-examples-in-help-and-manual");
}
