// SPDX-License-Identifier: GPL-2.0
/* Sends commands to a rig's simulator, and reads and compares what its panel shows (the glass). */
#include <ctype.h>
#include <fcntl.h>
#include <stdarg.h>

#include "rig.h"

static int open_sim(const struct rig *rig, const char *file, int flags)
{
	char path[64];

	snprintf(path, sizeof(path), "/sys/kernel/debug/textlcd-sim/panel%d/%s", rig->number, file);
	return MUST(open(path, flags));
}

void sim_do(const struct rig *rig, const char *command, ...)
{
	int fd = open_sim(rig, "control", O_WRONLY);
	va_list arguments;

	va_start(arguments, command);
	if (vdprintf(fd, command, arguments) < 0)
		FAIL("the simulator refuses \"%s\": %m", command);
	va_end(arguments);
	close(fd);
}

/* What follows @name, and @index if it is not negative, on the line that starts with them. */
static char *find_line(const struct glass *glass, const char *name, int index)
{
	char start[32], *line;

	snprintf(start, sizeof(start), index < 0 ? "\n%s " : "\n%s %d ", name, index);
	line = strstr(glass->text, start);
	return line ? line + strlen(start) : NULL;
}

long long glass_value(const struct glass *glass, const char *name)
{
	const char *line = find_line(glass, name, -1);

	if (!line)
		FAIL("the simulator has no \"%s\"", name);
	return strtoll(line, NULL, strcmp(name, "pins") ? 10 : 16);
}

static void parse_controller(struct glass *glass, int index)
{
	struct glass_modes *modes = &glass->modes[index];
	char *line = find_line(glass, "cgram", index);

	if (!line)
		return;
	for (int i = 0; i < 64; i++)
		glass->cgram[index][i] = strtol(line, &line, 16);
	CHECK(sscanf(find_line(glass, "modes", index), "%d %d %d %d %d %d %d %d",
		     &modes->eight_bit, &modes->two_lines, &modes->tall, &modes->display,
		     &modes->increment, &modes->shift_on_write, &modes->shift,
		     &modes->address) == 8);
}

void sim_look(const struct rig *rig, struct glass *glass)
{
	int fd = open_sim(rig, "state", O_RDONLY);

	memset(glass, 0, sizeof(*glass));
	/* With a newline before the first line too, find_line() can treat all lines alike. */
	glass->text[0] = '\n';
	MUST(read(fd, glass->text + 1, sizeof(glass->text) - 2));
	close(fd);

	glass->columns = glass_value(glass, "columns");
	glass->rows = glass_value(glass, "rows");
	for (int row = 0; row < glass->rows; row++) {
		const char *code = find_line(glass, "row", row);

		/* Each cell is two hex digits, or "--" if it is dark, and a space. */
		for (int column = 0; column < glass->columns; column++, code += 3)
			glass->cells[row][column] = *code == '-' ? DARK : strtol(code, NULL, 16);
	}
	parse_controller(glass, 0);
	parse_controller(glass, 1);

	glass->cursors = count_of(glass->text, "\ncursor ");
	if (glass->cursors)
		CHECK_EQ(sscanf(find_line(glass, "cursor", -1), "%d %d %d %d", &glass->cursor_row,
				&glass->cursor_column, &glass->underline, &glass->blink), 4);
}

long long sim_value(const struct rig *rig, const char *name)
{
	struct glass glass;

	sim_look(rig, &glass);
	return glass_value(&glass, name);
}

char *sim_colour(const struct rig *rig)
{
	struct glass glass;
	char *levels;

	sim_look(rig, &glass);
	levels = find_line(&glass, "colour", -1);
	CHECK(levels);
	return strndup(levels, strcspn(levels, "\n"));
}

static int glyph_height(const struct glass *glass)
{
	return glass->modes[0].tall ? 11 : 8;
}

const unsigned char *glass_glyph(const struct glass *glass, int row, int column)
{
	int controller = row >= 2 && glass->columns > 20;
	int code = glass->cells[row][column];
	int slot;

	if (code == DARK || code >= 16)
		return NULL;

	/* Codes 8 to 15 repeat 0 to 7. A tall glyph fills an even slot and the one after it. */
	slot = code & (glass->modes[controller].tall ? 6 : 7);
	return &glass->cgram[controller][slot * 8];
}

/* Writes one cell in the notation of rig.h. */
static void describe_cell(const struct glass *glass, int row, int column, char text[32])
{
	const unsigned char *dots = glass_glyph(glass, row, column);
	int code = glass->cells[row][column];

	if (dots) {
		*text++ = '{';
		for (int i = 0; i < glyph_height(glass); i++)
			text += sprintf(text, "%02x", dots[i] & 0x1f);
		sprintf(text, "}");
	} else if (code == DARK || (code >= ' ' && code < '{' && code != '<' && code != '\\')) {
		sprintf(text, "%c", code == DARK ? ' ' : code);
	} else {
		sprintf(text, "<%02x>", code);
	}
}

char *glass_describe(const struct glass *glass)
{
	char text[4 * 80 * 32], *end = text;

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			describe_cell(glass, row, column, end);
			end += strlen(end);
		}
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	end[-1] = '\0';
	return strdup(text);
}

char *glass_picture(const struct glass *glass)
{
	return strndup(glass->text, strstr(glass->text, "\nbreaches") - glass->text);
}

/*
 * Whether @cell can be the glyph that a letter such as {a} stands for: one with a dot in it,
 * the same each time, and not that of another letter. @letters remembers the glyph of each.
 */
static bool letter_matches(char letters[26][32], int letter, const char *cell)
{
	if (*cell != '{' || strspn(cell, "{0}") == strlen(cell))
		return false;
	for (int other = 0; other < 26; other++)
		if (other != letter && !strcmp(letters[other], cell))
			return false;
	if (!letters[letter][0])
		snprintf(letters[letter], sizeof(letters[letter]), "%s", cell);
	return !strcmp(letters[letter], cell);
}

/* Rows that @expected leaves out must be blank. */
bool glass_matches(const struct glass *glass, const char *expected)
{
	char letters[26][32] = {}, cell[32];

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			describe_cell(glass, row, column, cell);
			if (!*expected || *expected == '|') {
				if (strcmp(cell, " "))
					return false;
			} else if (*expected == '{' && islower(expected[1]) && expected[2] == '}') {
				if (!letter_matches(letters, expected[1] - 'a', cell))
					return false;
				expected += 3;
			} else if (!strncmp(expected, cell, strlen(cell))) {
				expected += strlen(cell);
			} else {
				return false;
			}
		}
		if (*expected == '|')
			expected++;
		else if (*expected)
			return false;
	}
	return !*expected;
}

bool glass_equal(const struct glass *first, const struct glass *second)
{
	char one[32], other[32];

	for (int row = 0; row < first->rows; row++) {
		for (int column = 0; column < first->columns; column++) {
			if (!glass_glyph(first, row, column)) {
				if (first->cells[row][column] != second->cells[row][column])
					return false;
				continue;
			}
			describe_cell(first, row, column, one);
			describe_cell(second, row, column, other);
			if (strcmp(one, other))
				return false;
		}
	}
	return first->cursors == second->cursors && first->cursor_row == second->cursor_row &&
	       first->cursor_column == second->cursor_column &&
	       first->underline == second->underline && first->blink == second->blink &&
	       first->modes[0].tall == second->modes[0].tall;
}

/* Fills @glass. Fails on a breach, or on an address that the controller does not have. */
static void look_for_breach(const char *file, int line, const struct rig *rig, struct glass *glass)
{
	sim_look(rig, glass);
	if (glass_value(glass, "breaches") || glass_value(glass, "odd-addresses"))
		fail_at(file, line, "the simulator objects:%s", strstr(glass->text, "\nbreaches"));
}

void check_no_breach_at(const char *file, int line, const struct rig *rig)
{
	struct glass glass;

	look_for_breach(file, line, rig, &glass);
}

void check_glass_at(const char *file, int line, const struct rig *rig, const char *expected)
{
	struct glass glass;

	look_for_breach(file, line, rig, &glass);
	if (!glass_matches(&glass, expected))
		fail_at(file, line, "the glass shows\n[%s]\nnot\n[%s]", glass_describe(&glass),
			expected);
}
