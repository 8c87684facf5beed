// SPDX-License-Identifier: GPL-2.0
/* The textlcd tool's entry point: picks the command that the user names, and runs it. */
#include <fcntl.h>
#include <unistd.h>

#include "options.h"

static const struct command *const commands[] = {
	&wiring_command, &doctor_command, &selftest_command,
	&set_command, &print_command, &clear_command,
	&reset_command, &bar_command, &big_command, &glyph_command, &show_command,
	&notify_command, &pages_command, &menu_command, &key_command, &run_command, &adopt_command,
};

static void list_commands(FILE *stream)
{
	fputs("Usage: textlcd [-d DEVICE] COMMAND [OPTION...] [OPERAND...]\n\n", stream);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stream, "  %-8s %s\n", commands[i]->name, commands[i]->summary);
	fputs("\nFor more, run: textlcd help COMMAND. For the version: textlcd --version\n",
	      stream);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (equal(commands[i]->name, name))
			return commands[i];
	refuse("'%s' is not a command; textlcd --help lists them", name);
}

/*
 * If a standard descriptor is closed, the display would get its number, and with it
 * our messages. Each stand-in is opened the wrong way round, so that using it fails.
 * A program that the tool starts finds the descriptor closed, as the user left it.
 */
static void fill_closed_descriptors(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", (fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) | O_CLOEXEC);
}

/* Takes any --device from before the command, and returns the words after it. */
static char **take_device(char **words)
{
	device_path = getenv("TEXTLCD_DEVICE");
	if (!device_path || !*device_path)
		device_path = DEFAULT_DEVICE;

	for (; *words; words++) {
		if (equal(*words, "-d") || equal(*words, "--device")) {
			if (!words[1])
				refuse("%s needs a value", *words);
			device_path = *++words;
		} else if (starts_with(*words, "--device=")) {
			device_path = *words + strlen("--device=");
		} else if (starts_with(*words, "-d")) {
			device_path = *words + strlen("-d");
		} else {
			break;
		}
	}
	return words;
}

static bool asks_for_help(const char *word)
{
	return equal(word, "help") || equal(word, "--help") || equal(word, "-h");
}

/* @words begin with the command's name. */
static int run_words(int count, char **words)
{
	const struct command *command = find_command(words[0]);
	char **operands = allocate(count, sizeof(*operands));
	int operand_count = options_parse(command, count, words, operands);

	if (options_ask_for_help()) {
		options_describe(command);
		return EXIT_SUCCESS;
	}
	if (operand_count && !command->operands)
		refuse("%s takes only options, not '%s'", command->name, operands[0]);
	return command->run(operand_count, operands);
}

int main(int argc, char **argv)
{
	int status = EXIT_SUCCESS;
	char **words;

	fill_closed_descriptors();
	words = take_device(argv + 1);
	if (!words[0]) {
		list_commands(stderr);
		return EXIT_BAD_INPUT;
	}

	if (equal(words[0], "--version"))
		puts("textlcd " TEXTLCD_VERSION);
	else if (!asks_for_help(words[0]))
		status = run_words(argv + argc - words, words);
	else if (words[1] && !asks_for_help(words[1]))
		options_describe(find_command(words[1]));
	else
		list_commands(stdout);

	if (fflush(stdout) || ferror(stdout))
		fail("cannot write to standard output");
	return status;
}
