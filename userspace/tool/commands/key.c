// SPDX-License-Identifier: GPL-2.0
/* textlcd key: prints the names of keys, for a script that draws on the shared screen. */
#include <fcntl.h>
#include <unistd.h>

#include "../display/display.h"
#include "../keys/keys.h"
#include "../options.h"
#include "../process/session.h"

#define EXIT_TIMED_OUT 1

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *timeout, *follow, *all;
} given;

static const char *const names[] = {
	[UP] = "up", [DOWN] = "down", [LEFT] = "left", [RIGHT] = "right",
	[SELECT] = "select", [BACK] = "back", [OTHER_KEY] = NULL,
};

static void print_key(const struct press *press)
{
	if (given.all)
		printf("%s %lld\n", names[press->key], press->at_ns);
	else
		puts(names[press->key]);
	if (!fflush(stdout))
		return;
	if (errno == EPIPE)
		session_end_by(SIGPIPE);
	fail("cannot write to standard output");
}

/* Ends the program if its reader has gone, so that a pipeline need not wait for one more key. */
static void wait_for_keys(int display, long long until_ms)
{
	struct pollfd watched[KEY_POLL_FDS + 1] = { [KEY_POLL_FDS] = { .fd = STDOUT_FILENO } };

	keys_watch(display, watched);
	session_wait(watched, ARRAY_SIZE(watched), until_ms);
	if (watched[KEY_POLL_FDS].revents)
		session_end_by(SIGPIPE);
}

static int run_key(int count, char **operands)
{
	int timeout_ms = seconds_or_never_option("--timeout", given.timeout, 0), display;
	long long give_up_at_ms = session_deadline(timeout_ms);
	struct press press;

	display_find();
	/* Opening for writing would clear the boot greeting. */
	display = display_open(O_RDONLY);
	session_catch_signals();
	/* Dying of this at once would leave the terminal without its echo. */
	signal(SIGPIPE, SIG_IGN);
	if (!keys_open(given.all ? KEYS_FROM_DEVICES : keys_usual_sources()))
		complain(NO_KEYS_YET);

	while (session_now_ms() < give_up_at_ms) {
		wait_for_keys(display, give_up_at_ms);
		while (keys_next(display, &press)) {
			if (!names[press.key] || !(press.meant_for_us || given.all))
				continue;
			print_key(&press);
			if (!given.follow)
				return EXIT_SUCCESS;
			give_up_at_ms = session_deadline(timeout_ms);
		}
	}
	return EXIT_TIMED_OUT;
}

static const struct command_option options[] = {
	{ "timeout", 0, "SECONDS", "give up after this long without a key", &given.timeout },
	{ "follow", 0, NULL, "go on, and print a line for each key", &given.follow },
	{ "all", 0, NULL, "print other programs' buttons too, each with its time", &given.all },
	KEY_DEVICE_OPTION,
	{}
};

const struct command key_command = {
	.name = "key",
	.summary = "Wait for a key, and print its name",
	.details = "The names are up, down, left, right, select and back. A key that is pressed\n"
		   "while a menu or notice is on top is left out. At the timeout the exit status\n"
		   "is 1. Input devices need the group input.\n"
		   "\n"
		   "Example: textlcd key --follow | textlcd print --follow\n",
	.options = options,
	.run = run_key,
};
