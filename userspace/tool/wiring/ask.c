// SPDX-License-Identifier: GPL-2.0
/* Asks the questions of textlcd wiring, and reads the answers from a user or a script. */
#include <ctype.h>
#include <limits.h>
#include <unistd.h>

#include "../common.h"
#include "ask.h"

/* The next line without the blanks before it, or NULL at the end of input. */
static const char *read_answer(void)
{
	static char *line;
	static size_t size;

	if (getline(&line, &size, stdin) < 0)
		return NULL;
	return line + strspn(line, " \t\r\n");
}

static const char *ask(const char *question)
{
	const char *answer;

	say("%s", question);
	answer = read_answer();
	if (!answer && isatty(STDIN_FILENO))
		refuse("stopped without an answer; no file has been changed");
	return answer;
}

/* Returns 0 at the end of input. */
static char ask_until_valid(const char *question, const char *choices)
{
	const char *answer;

	while ((answer = ask(question))) {
		char letter = tolower((unsigned char)*answer);

		if (letter && strchr(choices, letter))
			return letter;
	}
	return 0;
}

char ask_letter(const char *question, const char *choices)
{
	char letter = ask_until_valid(question, choices);

	if (!letter)
		refuse("wiring needs a line on standard input for each question");
	return letter;
}

bool ask_yes_no(const char *question)
{
	return ask_letter(format("%s [y/n]", question), "yn") == 'y';
}

bool ask_yes_no_or(const char *question, enum assumed_answer assumed)
{
	char letter = ask_until_valid(format("%s [y/n]", question), "yn");

	return letter ? letter == 'y' : assumed == ASSUME_YES;
}

const char *ask_line(const char *question)
{
	return ask(question) ?: "";
}

int number_in(const char *answer)
{
	char *end;
	long number = strtol(answer, &end, 10);

	return number > 0 && number <= INT_MAX && !end[strspn(end, ". \t\r\n")] ? number : 0;
}

bool may_ask_again(void)
{
	return isatty(STDIN_FILENO);
}

int ask_number(const char *question, int highest)
{
	const char *answer;

	while (*(answer = ask_line(question))) {
		int number = number_in(answer);

		if (number && number <= highest)
			return number;
		say("That is not a number from 1 to %d.", highest);
		if (!may_ask_again())
			break;
	}
	return 0;
}

bool ask_to_write(void)
{
	if (ask_yes_no_or("Write it?", ASSUME_YES))
		return true;
	say("Nothing was saved.");
	return false;
}

bool is_at_terminal(void)
{
	return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

bool ask_for_enter(void)
{
	return read_answer();
}
