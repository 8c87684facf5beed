// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that textlcd wiring finds a display's size and character ROM by asking the user what
 * shows. The tests answer by looking at the simulated panel. tool.h explains the set-up.
 */
#include <ctype.h>

#include "tool.h"

static const struct display_case {
	const char *name;
	enum bus bus;
	int columns, rows;
	const char *properties;	/* of the simulated panel */
	const char *code_e0;	/* how code 0xe0, which tells the ROMs apart, looks in this one */
	const char *parameters;	/* a part of the overlay's line that must be saved */
} displays[] = {
	{ "16x2", GPIO_4BIT, 16, 2, NULL, "α", "pin_d7=7\n" },
	{ "8x2-a02", GPIO_4BIT, 8, 2, NULL, "à", "pin_d7=7,display_width=8,rom=a02\n" },
	{ "40x2", GPIO_4BIT, 40, 2, NULL, "α", "pin_d7=7,display_width=40\n" },
	{ "16x1", GPIO_4BIT, 16, 1, NULL, "α", "pin_d7=7,display_height=1\n" },
	{ "split-20x1", GPIO_4BIT, 20, 1, "split-line;", "α",
	  "pin_d7=7,display_width=20,display_height=1,split_line\n" },
	{ "16x4", GPIO_4BIT, 16, 4, NULL, "α", "pin_d7=7,display_height=4\n" },
	{ "16x4-as-20x4", GPIO_4BIT, 16, 4, "third-row-address = <20>;", "α",
	  "pin_d7=7,display_height=4,buffer_width=20\n" },
	{ "backpack-20x4-cyrillic", PCF8574, 20, 4, NULL, "Д",
	  "textlcd-i2c,display_width=20,display_height=4,rom=cyrillic,i2c-path" },
	{ "backpack-16x4-as-20x4", PCF8574, 16, 4, "third-row-address = <20>;", "α",
	  "textlcd-i2c,display_height=4,buffer_width=20,i2c-path" },
	{ "backpack-split-16x1", PCF8574, 16, 1, "split-line;", "β",
	  "textlcd-i2c,display_height=1,split_line,rom=st7066-0b,i2c-path" },
};

static char *row_of(const struct glass *glass, int row)
{
	char *text = calloc(glass->columns + 1, 1);

	CHECK(text);
	for (int column = 0; column < glass->columns; column++)
		text[column] = glass->cells[row][column];
	return text;
}

/* The tool draws a ruler, and asks for the last number that fits on the row. */
static int last_number(const char *row)
{
	const char *end = row + strlen(row);

	while (end > row && !isdigit(end[-1]))
		end--;
	while (end > row && isdigit(end[-1]))
		end--;
	return atoi(end);
}

/* Whether the last box that the tool has printed is the whole of what shows. */
static bool box_matches(const struct glass *glass, const char *printed)
{
	const char *box = printed, *rows = "";

	for (const char *next = printed; (next = strstr(next, "┌")); next++)
		box = next;
	for (int row = 0; row < glass->rows; row++)
		rows = text_of("%s│%s│\n", rows, row_of(glass, row));
	return strstr(box, text_of("┐\n%s└", rows));
}

/* The rows of that box, as text for /dev/lcd. */
static const char *last_box(const char *printed)
{
	const char *text = "";

	for (const char *next = printed; (next = strstr(next, "┌")); next++)
		printed = next;
	while ((printed = strstr(printed, "\n│"))) {
		printed += strlen("\n│");
		text = text_of("%s%s%.*s", text, *text ? "\n" : "",
			       (int)(strstr(printed, "│") - printed), printed);
	}
	return text;
}

/* Plays the user. @printed is all that the tool has printed so far. */
static const char *answer(const struct rig *rig, const struct display_case *display,
			  const char *question, const char *printed)
{
	struct glass glass;

	sim_look(rig, &glass);
	if (strstr(question, "last number"))
		return text_of("%d", last_number(row_of(&glass, 0)));
	if (strstr(question, "How many rows"))
		return text_of("%d", glass.rows);
	if (strstr(question, "exactly that"))
		return box_matches(&glass, printed) ? "y" : "n";
	if (strstr(question, "Which one?")) {
		const char *choice = strstr(printed, text_of(": %s ", display->code_e0));

		CHECK_EQ(glass.cells[0][0], 0xe0);
		CHECK(choice);
		/* The key for each choice stands before its colon. */
		return text_of("%c", choice[-1]);
	}
	if (strstr(question, "What shows?") || strstr(question, "that text show?")) {
		/* Finding a backpack's pin map moves all pins at once, against the timing. */
		sim_do(rig, "zero");
		return strncmp(row_of(&glass, 0), "1 ABCDEF", 8) ? "n" : "y";
	}
	return "y";
}

static void test_identify(const void *argument)
{
	const struct display_case *display = argument;
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = display->bus, .columns = display->columns, .rows = display->rows,
		.panel = display->properties, .no_display = true });
	char line[256], *printed = "", *config;
	struct glass glass;
	FILE *output;
	int keys[2];

	QUIETLY("rm -rf /boot; mkdir -p /boot/firmware; : >/boot/firmware/config.txt; sleep 0.1");
	MUST(pipe(keys));
	output = popen(text_of("textlcd wiring --save %s <&%d 2>&1",
			       display->bus == PCF8574 ? "--i2c" : PINS, keys[0]), "r");
	while (fgets(line, sizeof(line), output)) {
		printed = text_of("%s%s", printed, line);
		if (strstr(line, "? ["))
			dprintf(keys[1], "%s\n", answer(rig, display, line, printed));
	}
	CHECK_HAS(printed, "Saved /boot/firmware/config.txt");
	CHECK_EQ(pclose(output), 0);
	/* The tool continues a long line with dtparam=. This joins the parts again. */
	config = SHELL(0, "sed ':a; N; s/\\ndtparam=/,/; ba' /boot/firmware/config.txt");
	CHECK_HAS(config, display->parameters);
	/* The driver has taken a backpack by now, and must draw the same in every cell. */
	if (display->bus == PCF8574)
		QUIETLY("printf '\\f%s' >/dev/lcd && sync /dev/lcd", last_box(printed));
	sim_look(rig, &glass);
	CHECK(box_matches(&glass, printed));
	CHECK_NO_BREACH(rig);
}

static void test_without_answers(const void *unused)
{
	struct rig *rig = bare_panel(16, 2, NULL);

	/* Without --ask, it leaves a script's standard input unread. */
	CHECK_HAS(SHELL(0, "echo mine | { textlcd wiring " PINS "; cat; }"), "\nmine\n");
	CHECK_HAS(SHELL(0, "yes | textlcd wiring --ask " PINS), "taken to be 16x2");
	check_pattern(rig, PATTERN);
	CHECK_HAS(SHELL(1, "echo n | textlcd wiring --ask " PINS), "add --i2c");
	CHECK_HAS(SHELL(1, "printf 'y\\n20\\n4\\nn\\n' | textlcd wiring --ask " PINS),
		  "as in --size");
	CHECK_HAS(SHELL(0, "printf 'y\\n20x4\\ny\\n' | textlcd wiring --ask " PINS),
		  "display_width=20");
	CHECK_HAS(SHELL(0, "printf 'y\\n16 X 1\\ny\\n' | textlcd wiring --ask " PINS),
		  "split_line");
	CHECK_HAS(SHELL(0, "printf 'y\\n80\\n' | textlcd wiring --ask " PINS),
		  "80 in its bottom row");
	CHECK_HAS(SHELL(2, "textlcd wiring --rom a03 " PINS), "--rom takes a00, a02");
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		const char *name = text_of("wiring-identifies-%s", displays[i].name);

		/* One display is enough for the quick suite. */
		if (strstr(name, "cyrillic"))
			quick_test_add(test_identify, &displays[i], name);
		else
			slow_test_add(test_identify, &displays[i], name);
	}
	slow_test_add(test_without_answers, NULL, "wiring-without-answers");
}
