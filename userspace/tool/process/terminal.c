// SPDX-License-Identifier: GPL-2.0
/* Makes the user's terminal give single keys, and restores its modes at exit and at Ctrl-Z. */
#include <termios.h>
#include <unistd.h>

#include "../common.h"
#include "session.h"
#include "terminal.h"

static int terminal = -1;
static tcflag_t unwanted_local_modes, unwanted_input_modes;
static struct termios usual_modes;
static sig_atomic_t modes_changed;

bool terminal_is_in_foreground(void)
{
	pid_t foreground = tcgetpgrp(terminal);

	/* Job control applies only to the controlling terminal, and any other gives an error. */
	return foreground <= 0 || foreground == getpgrp();
}

static void restore_modes(void)
{
	if (modes_changed && terminal_is_in_foreground())
		tcsetattr(terminal, TCSANOW, &usual_modes);
	modes_changed = false;
}

static void restore_modes_and_stop(int number)
{
	int saved_errno = errno;

	restore_modes();
	session_raise_unhandled(SIGTSTP);
	signal(SIGTSTP, restore_modes_and_stop);
	errno = saved_errno;
}

void terminal_choose(int fd, enum control_keys control_keys)
{
	bool every_key = control_keys == CONTROL_KEYS_ARE_READ;

	terminal = fd;
	unwanted_local_modes = ICANON | ECHO | (every_key ? ISIG | IEXTEN : 0);
	unwanted_input_modes = every_key ? ICRNL | IXON : 0;
	session_at_end(restore_modes);
	if (!session_ignores(SIGTSTP))
		signal(SIGTSTP, restore_modes_and_stop);
}

bool terminal_claim(void)
{
	struct termios modes;

	if (!terminal_is_in_foreground())
		return false;
	/* A pipe or a file has no modes, and a terminal that hung up shows that when read. */
	if (tcgetattr(terminal, &modes))
		return true;
	if (!(modes.c_lflag & unwanted_local_modes) && !(modes.c_iflag & unwanted_input_modes))
		return true;

	usual_modes = modes;
	modes_changed = true;
	modes.c_lflag &= ~unwanted_local_modes;
	modes.c_iflag &= ~unwanted_input_modes;
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	tcsetattr(terminal, TCSANOW, &modes);
	return true;
}
