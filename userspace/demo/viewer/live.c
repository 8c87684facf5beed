// SPDX-License-Identifier: GPL-2.0
/*
 * The command runs on a terminal of its own, whose output passes through here.
 * That way the panel is never drawn into the middle of an escape sequence, and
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

#define FRAME_MS	50
#define BLINK_MS	400

struct view {
	const char *state, *device;
	int pty;
	struct winsize terminal;
	struct panel shown;
	int top;		/* lines above the command's; 0 to lay out afresh */
	bool erased;
	enum { PLAIN, ESCAPE, CONTROL } sequence;
	int utf8_pending;
	char keys[256];		/* typed, and not yet taken by the command */
	size_t key_count;
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void follow_output(struct view *view, unsigned char byte)
{
	if (byte >= 0xc0)
		view->utf8_pending = 1 + (byte >= 0xe0) + (byte >= 0xf0);
	else if (byte >= 0x80 && view->utf8_pending)
		view->utf8_pending--;
	else
		view->utf8_pending = 0;

	if (byte == '\033') {
		view->sequence = ESCAPE;
	} else if (view->sequence == ESCAPE && byte == '[') {
		view->sequence = CONTROL;
	} else if (view->sequence == ESCAPE && byte >= '0') {
		view->sequence = PLAIN;
		/* A reset of the whole terminal. */
		if (byte == 'c')
			view->top = 0;
	} else if (view->sequence == CONTROL && byte >= '@') {
		view->sequence = PLAIN;
		/* Erasing, a new scroll region, or perhaps the other screen. */
		if (strchr("Jrhl", byte))
			view->erased = true;
	}
}

/* In origin mode the command's cursor cannot leave the scroll region. */
static void lay_out(struct view *view, int top)
{
	struct winsize rest = view->terminal;

	rest.ws_row = rest.ws_row > top ? rest.ws_row - top : 1;
	ioctl(view->pty, TIOCSWINSZ, &rest);
	printf("\033[2J\033[%d;%dr\033[?6h", top + 1, view->terminal.ws_row);
	view->top = top;
	view->erased = true;
}

static void refresh(struct view *view)
{
	struct winsize terminal = { 0 };
	struct panel panel;
	enum style style;
	bool resized;
	int top;

	/* While the simulator is unloaded, the last picture stays. */
	if (panel_read(&panel, view->state))
		panel = view->shown;
	if (now_ms() / BLINK_MS % 2)
		panel_end_blink(&panel);

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) || !terminal.ws_row)
		terminal = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	resized = memcmp(&terminal, &view->terminal, sizeof(terminal));
	view->terminal = terminal;

	style = banner_style(&panel, &terminal);
	top = banner_lines(&panel, style) + 1;
	if (resized || top != view->top)
		lay_out(view, top);
	if (!view->erased && !memcmp(&panel, &view->shown, sizeof(panel)))
		return;

	printf("\0337\033[?6l\033[%d;%dr", top + 1, terminal.ws_row);
	banner_draw(&panel, style, view->device);
	fputs("\0338", stdout);
	memcpy(&view->shown, &panel, sizeof(panel));
	view->erased = false;
}

static bool pass_output(struct view *view)
{
	char bytes[4096];
	ssize_t count = read(view->pty, bytes, sizeof(bytes));

	for (ssize_t i = 0; i < count; i++) {
		putchar(bytes[i]);
		follow_output(view, bytes[i]);
		if (!view->top)
			refresh(view);
	}
	return count > 0;
}

/* Never blocks: a command that is not reading may be waiting for us to read. */
static void pass_keys(struct view *view)
{
	ssize_t count = write(view->pty, view->keys, view->key_count);

	if (count <= 0)
		return;
	view->key_count -= count;
	memmove(view->keys, view->keys + count, view->key_count);
}

/* Waits for at most a frame. False once the terminal has gone. */
static bool relay(struct view *view)
{
	struct pollfd watched[] = {
		{ view->key_count ? -1 : STDIN_FILENO, POLLIN, 0 },
		{ view->pty, view->key_count ? POLLIN | POLLOUT : POLLIN, 0 },
	};

	fflush(stdout);
	poll(watched, 2, FRAME_MS);
	if (watched[0].revents) {
		ssize_t count = read(STDIN_FILENO, view->keys, sizeof(view->keys));

		if (count <= 0)
			return false;
		view->key_count = count;
	}
	if (view->key_count)
		pass_keys(view);
	if (watched[1].revents & POLLIN)
		pass_output(view);
	return true;
}

int live_run(const struct panel *panel, const char *state, const char *device, char **command)
{
	struct view view = { .state = state, .device = device, .shown = *panel };
	struct termios usual, raw;
	long long next_frame = 0;
	int status = 0;
	pid_t child;

	if (tcgetattr(STDIN_FILENO, &usual))
		err(1, "the live view needs a terminal");
	child = forkpty(&view.pty, NULL, NULL, NULL);
	if (child < 0)
		err(1, "cannot make a terminal for %s", command[0]);
	if (!child) {
		execvp(command[0], command);
		err(127, "%s", command[0]);
	}
	fcntl(view.pty, F_SETFL, O_NONBLOCK);
	raw = usual;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);

	do {
		if (now_ms() >= next_frame && view.sequence == PLAIN && !view.utf8_pending) {
			refresh(&view);
			next_frame = now_ms() + FRAME_MS;
		}
	} while (relay(&view) && !waitpid(child, &status, WNOHANG));
	pass_output(&view);

	printf("\033[?6l\033[r\033[%dH\r\n", view.terminal.ws_row);
	fflush(stdout);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &usual);
	return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
