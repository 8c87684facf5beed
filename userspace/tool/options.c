// SPDX-License-Identifier: GPL-2.0
/* Parses a command's options with getopt, prints its --help, and reads numbers in options. */
#include <ctype.h>
#include <getopt.h>
#include <math.h>

#include "options.h"

#define MAX_OPTIONS 40
/* What getopt returns for the first option that has no letter, and for an operand. */
#define FIRST_LONG_CODE 256
#define OPERAND_CODE 1
#define MIN_SECONDS 0.01
#define MAX_SECONDS 86400

/*
 * How getopt's string of letters begins. "-" keeps operands in order, and ":" tells a missing
 * value from an unknown option. Each digit and the point are listed as options with an
 * optional value, so that getopt takes a number such as -5.5 as one word.
 */
#define GETOPT_PREFIX "-:0::1::2::3::4::5::6::7::8::9::.::"

static const char *help_given;

static const struct command_option common_options[] = {
	{ "device", 'd', "PATH", "the display (default $TEXTLCD_DEVICE, or /dev/lcd)",
	  &device_path },
	{ "help", 'h', NULL, "show this help", &help_given },
	{}
};

/* Fills @options with the command's own and the common ones, and returns how many. */
static int gather_options(const struct command *command, struct command_option options[MAX_OPTIONS])
{
	int count = 0;

	for (const struct command_option *own = command->options; own && own->name; own++)
		options[count++] = *own;
	for (const struct command_option *common = common_options; common->name; common++)
		options[count++] = *common;
	return count;
}

bool options_ask_for_help(void)
{
	return help_given;
}

void options_describe(const struct command *command)
{
	struct command_option options[MAX_OPTIONS];
	int count = gather_options(command, options);

	printf("Usage: textlcd %s [OPTION...]%s\n%s\n\n", command->name, command->operands ?: "",
	       command->summary);
	for (const struct command_option *option = options; option < options + count; option++)
		printf("  %s --%-17s %s\n", option->letter ? format("-%c,", option->letter) : "   ",
		       format("%s %s", option->name, option->value_name ?: ""), option->help);
	printf("\n%s", command->details);
}

static int getopt_code(const struct command_option *options, int index)
{
	return options[index].letter ?: FIRST_LONG_CODE + index;
}

/* Fills @long_options, and returns getopt's string of letters. */
static const char *prepare_getopt(const struct command_option *options, int count,
				  struct option *long_options)
{
	const char *letters = GETOPT_PREFIX;

	for (int i = 0; i < count; i++) {
		bool has_value = options[i].value_name;

		long_options[i] = (struct option){
			.name = options[i].name,
			.has_arg = has_value ? required_argument : no_argument,
			.val = getopt_code(options, i),
		};
		if (options[i].letter)
			letters = format("%s%c%s", letters, options[i].letter,
					 has_value ? ":" : "");
	}
	return letters;
}

/* A temperature below zero is an operand, not a bundle of short options. */
static bool is_negative_number(const char *word)
{
	return word[0] == '-' && (isdigit((unsigned char)word[1]) || word[1] == '.');
}

/*
 * getopt accepts abbreviations, which is not safe: it takes "--re" for --reads-are-safe,
 * which can destroy a pin, and the text "-hello" for -h and further letters.
 */
static bool is_spelled_out(const char *word, const struct command_option *option)
{
	if (word[1] == '-')
		return !strncmp(word + 2, option->name, strlen(option->name));
	return option->value_name || !word[2];
}

static void say_how_to_give_text(int status, void *word)
{
	if (status && status <= EXIT_BAD_INPUT)
		complain("if '%s' is meant as text, put -- before it", (char *)word);
}

/* The text "-rain" reads as --row=ain. If the command then fails, explain how to give text. */
static void hint_at_text_on_failure(const struct command *command, char *word)
{
	static bool hint_arranged;

	if (command->operands && !hint_arranged)
		on_exit(say_how_to_give_text, word);
	hint_arranged = true;
}

int options_parse(const struct command *command, int count, char **words, char **operands)
{
	struct command_option options[MAX_OPTIONS];
	struct option long_options[MAX_OPTIONS] = {};
	int option_count = gather_options(command, options), operand_count = 0;
	const char *letters = prepare_getopt(options, option_count, long_options);

	while (optind < count && !(operand_count && command->takes_a_command)) {
		char *word = words[optind];
		int code = getopt_long(count, words, letters, long_options, NULL);
		int i = 0;

		if (code < 0)
			break;
		if (code == OPERAND_CODE || is_negative_number(word)) {
			operands[operand_count++] = word;
			continue;
		}
		if (code == ':')
			refuse("%s needs a value", word);

		while (i < option_count && getopt_code(options, i) != code)
			i++;
		if (i == option_count || !is_spelled_out(word, &options[i])) {
			hint_at_text_on_failure(command, word);
			refuse("'%s' is not an option; textlcd %s --help lists them", word,
			       command->name);
		}
		if (word[1] != '-' && isalpha((unsigned char)word[2]))
			hint_at_text_on_failure(command, word);
		*options[i].given = optarg ?: "";
	}
	while (optind < count)
		operands[operand_count++] = words[optind++];
	return operand_count;
}

int number_option(const char *name, const char *text, int min, int max, int fallback)
{
	char *end;
	long value;

	if (!text)
		return fallback;
	value = strtol(text, &end, 10);
	if (end == text || *end || value < min || value > max)
		refuse("%s takes a whole number from %d to %d, not '%s'", name, min, max, text);
	return value;
}

/* "1,500" is one and a half in Germany, and fifteen hundred in England. */
static bool comma_may_mark_thousands(const char *text)
{
	const char *digits = text + strspn(text, " \t+-");
	size_t before = strspn(digits, "0123456789");
	const char *after = digits + before + 1;

	if (before < 1 || before > 3 || *digits == '0' || digits[before] != ',')
		return false;
	return strspn(after, "0123456789") == 3;
}

double decimal_option(const char *name, const char *text)
{
	char *with_point = format("%s", text), *comma = strchr(with_point, ','), *end;
	double value;

	if (comma)
		*comma = '.';
	value = strtod(with_point, &end);
	if (end == with_point || end[strspn(end, " \t\r\n")] || !isfinite(value))
		refuse("%s must be a number such as 42 or 0.5, not '%s'", name, text);
	if (comma_may_mark_thousands(text))
		refuse("%s, '%s', could be %g or %g; write one of those", name, text, value,
		       1000 * value);
	return value;
}

int seconds_option(const char *name, const char *text, int fallback_ms)
{
	double seconds;

	if (!text)
		return fallback_ms;
	seconds = decimal_option(name, text);
	if (seconds < MIN_SECONDS || seconds > MAX_SECONDS)
		refuse("%s takes seconds from %g to %d, not '%s'", name, MIN_SECONDS,
		       MAX_SECONDS, text);
	return 1000 * seconds + 0.5;
}

int seconds_or_never_option(const char *name, const char *text, int fallback_ms)
{
	if (text && decimal_option(name, text) == 0)
		return 0;
	return seconds_option(name, text, fallback_ms);
}
