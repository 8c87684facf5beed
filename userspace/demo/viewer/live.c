// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a command in the terminal, below a banner that shows the simulated display.
 *
 * The command runs on a terminal of its own, whose output passes through here.
 * That way the banner is never drawn into the middle of an escape sequence, and
 * is drawn again when the command has erased it.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "banner.h"
#include "live.h"
#include "output.h"
#include "terminal.h"

#define FRAME_MS	50
#define BLINK_MS	400

struct session {
	const char *state_path, *device;
	int command_pty;
	struct winsize terminal;	/* the user's, as last seen */
	struct panel shown;		/* what the banner was last drawn from */
	int banner_lines;		/* with the blank one below it; 0 to lay out afresh */
	bool needs_drawing;		/* the command may have erased the banner */
	struct output output;		/* whether the command is inside a sequence */
	char keys[256];			/* typed, and not yet taken by the command */
	size_t key_count;
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/*
 * Gives the command the lines below the first @top, as a scroll region. Origin
 * mode keeps its cursor in there, and makes it count rows from there.
 */
static void lay_out(struct session *session, int top)
{
	struct winsize rest = session->terminal;

	rest.ws_row = rest.ws_row > top ? rest.ws_row - top : 1;
	ioctl(session->command_pty, TIOCSWINSZ, &rest);
	printf(ERASE_ALL SCROLL_REGION ORIGIN_MODE_ON, top + 1, session->terminal.ws_row);
	session->banner_lines = top;
	session->needs_drawing = true;
}

/* Draws the banner again if the panel or the terminal has changed. */
static void refresh(struct session *session)
{
	struct winsize terminal = { 0 };
	struct panel panel;
	enum style style;
	bool resized;
	int top;

	/* While the simulator is unloaded, the last picture stays. */
	if (panel_read(&panel, session->state_path))
		panel = session->shown;
	if (now_ms() / BLINK_MS % 2)
		panel_hide_blinking_cursor(&panel);

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) || !terminal.ws_row)
		terminal = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	resized = memcmp(&terminal, &session->terminal, sizeof(terminal));
	session->terminal = terminal;

	style = banner_style(&panel, &terminal);
	top = banner_lines(&panel, style) + 1;
	if (resized || top != session->banner_lines)
		lay_out(session, top);
	if (!session->needs_drawing && !memcmp(&panel, &session->shown, sizeof(panel)))
		return;

	/* The command may have set a scroll region of its own, so ours is set again. */
	printf(SAVE_CURSOR ORIGIN_MODE_OFF SCROLL_REGION, top + 1, terminal.ws_row);
	banner_draw(&panel, style, session->device);
	fputs(RESTORE_CURSOR, stdout);
	memcpy(&session->shown, &panel, sizeof(panel));
	session->needs_drawing = false;
}

static void pass_output(struct session *session)
{
	char bytes[4096];
	ssize_t count = read(session->command_pty, bytes, sizeof(bytes));

	for (ssize_t i = 0; i < count; i++) {
		enum damage damage = output_follow(&session->output, bytes[i]);

		putchar(bytes[i]);
		if (damage == DAMAGE_TO_PICTURE)
			session->needs_drawing = true;
		if (damage == DAMAGE_TO_LAYOUT) {
			/* Lay out at once, or the command's next text would land on the banner. */
			session->banner_lines = 0;
			refresh(session);
		}
	}
}

/* Never blocks: a command that is not reading may be waiting for us to read. */
static void pass_keys(struct session *session)
{
	ssize_t count = write(session->command_pty, session->keys, session->key_count);

	if (count <= 0)
		return;
	session->key_count -= count;
	memmove(session->keys, session->keys + count, session->key_count);
}

/*
 * Passes keys to the command and its output to the terminal, after waiting at most FRAME_MS
 * for either. Returns false once the terminal has gone.
 */
static bool relay(struct session *session)
{
	struct pollfd watched[] = {
		/* No more keys are read until the command has taken those that wait. */
		{ .fd = session->key_count ? -1 : STDIN_FILENO, .events = POLLIN },
		{ .fd = session->command_pty,
		  .events = session->key_count ? POLLIN | POLLOUT : POLLIN },
	};

	fflush(stdout);
	poll(watched, 2, FRAME_MS);
	if (watched[0].revents) {
		ssize_t count = read(STDIN_FILENO, session->keys, sizeof(session->keys));

		if (count <= 0)
			return false;
		session->key_count = count;
	}
	if (session->key_count)
		pass_keys(session);
	if (watched[1].revents & POLLIN)
		pass_output(session);
	return true;
}

int live_run(const struct panel *panel, const char *state, const char *device, char **command)
{
	struct session session = { .state_path = state, .device = device, .shown = *panel };
	struct termios usual, raw;
	long long next_frame = 0;
	int status = 0;
	pid_t child;

	if (tcgetattr(STDIN_FILENO, &usual))
		err(1, "the live view needs a terminal");
	child = forkpty(&session.command_pty, NULL, NULL, NULL);
	if (child < 0)
		err(1, "cannot make a terminal for %s", command[0]);
	if (!child) {
		execvp(command[0], command);
		err(127, "%s", command[0]);
	}
	fcntl(session.command_pty, F_SETFL, O_NONBLOCK);
	raw = usual;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);

	for (;;) {
		if (now_ms() >= next_frame && output_can_be_interrupted(&session.output)) {
			refresh(&session);
			next_frame = now_ms() + FRAME_MS;
		}
		if (!relay(&session))
			break;
		if (waitpid(child, &status, WNOHANG))
			break;
	}
	pass_output(&session);

	printf(ORIGIN_MODE_OFF NO_SCROLL_REGION GO_TO_LINE "\r\n", session.terminal.ws_row);
	fflush(stdout);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &usual);
	return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
