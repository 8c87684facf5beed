// SPDX-License-Identifier: GPL-2.0
/*
 * Borrows a backpack from the driver. A second process gives it back, when a pipe from the first
 * closes, so that this happens after Ctrl-C or a kill too.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../settings/setting.h"
#include "ask.h"
#include "borrow.h"
#include "saved.h"

static pid_t returner;
static int pipe_to_returner;

bool can_borrow(const struct i2c *i2c)
{
	struct client client = { .bus = i2c->bus, .address = i2c->address };

	return !geteuid() && client_display(&client) &&
	       strstr(attribute(client_directory(&client), "name"), "-backpack");
}

/* A value for each of settings[], which is "" if the display lacks it. */
static const char **read_settings(const char *display)
{
	const char **values = NULL;

	for (int i = 0; settings[i].name; i++) {
		values = reallocate(values, i + 1, sizeof(*values));
		values[i] = setting_read(&settings[i], display);
	}
	return values;
}

static void return_to_driver(struct client *client, const char **values)
{
	const char *display;

	/* A saved display is made anew, since the module's parameters may be another's by now. */
	if (!client_is_from_firmware(client) && saved_find(client))
		client_start(client);
	else
		client_tell_driver(client, "bind");

	display = client_display(client);
	for (int i = 0; display && settings[i].name; i++)
		if (!equal(setting_read(&settings[i], display), values[i]))
			setting_write(&settings[i], display, values[i]);
}

static void start_returner(struct client *client, const char **values)
{
	sigset_t all, before;
	int ends[2];
	char none;

	if (pipe2(ends, O_CLOEXEC))
		fail("cannot make a pipe: %m");
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	returner = fork();
	if (returner < 0)
		fail("cannot start a process: %m");
	if (!returner) {
		close(ends[1]);
		if (!read(ends[0], &none, 1) && !client_display(client))
			return_to_driver(client, values);
		_exit(EXIT_SUCCESS);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(ends[0]);
	pipe_to_returner = ends[1];
	atexit(give_back);
}

bool ask_and_borrow(struct i2c *i2c)
{
	struct client client = { .bus = i2c->bus, .address = i2c->address };

	say("The driver runs a display at 0x%02x. The test can borrow it, and gives it back.",
	    i2c->address);
	say("Its text is lost, and programs that have it open must open it again.");
	if (!ask_yes_no_or("Borrow it?", ASSUME_NO))
		return false;
	start_returner(&client, read_settings(client_display(&client)));
	return client_tell_driver(&client, "unbind") && i2c_select(i2c, i2c->address);
}

void give_back(void)
{
	if (!returner)
		return;
	close(pipe_to_returner);
	waitpid(returner, NULL, 0);
	returner = 0;
}
