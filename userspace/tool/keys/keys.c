// SPDX-License-Identifier: GPL-2.0
/*
 * Merges keys from input devices and from the terminal, and tells for each whether it was
 * meant for this program or for another whose page was on top.
 */
#include <fcntl.h>
#include <linux/kd.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "../display/display.h"
#include "../process/session.h"
#include "../process/terminal.h"
#include "keys.h"

#define RESTART_LIGHT_TIMEOUT "\033[L!"

/* The Escape key is an ESC that nothing follows within this time; an arrow is a sequence. */
#define SEQUENCE_MS 50
#define LOOK_FOR_DEVICES_MS 1000

const char *key_device_path;

static int terminal = -1;
static bool on_virtual_console, was_covered;
static long long look_for_devices_at_ms;

static void look_for_devices(void)
{
	if (key_device_path)
		buttons_add(key_device_path);
	else
		buttons_add_all();
	look_for_devices_at_ms = session_now_ms() + LOOK_FOR_DEVICES_MS;
}

enum key_sources keys_usual_sources(void)
{
	/* A script starts such a command with SIGINT ignored, and input from /dev/null. */
	if (session_ignores(SIGINT) && !isatty(STDIN_FILENO))
		return KEYS_FROM_DEVICES;
	return KEYS_FROM_DEVICES_AND_TERMINAL;
}

bool keys_open(enum key_sources sources)
{
	char keyboard_type;

	if (key_device_path && !buttons_add(key_device_path))
		refuse("%s is no input device that you can read: %m", key_device_path);
	look_for_devices();

	if (sources == KEYS_FROM_DEVICES_AND_TERMINAL && !key_device_path)
		terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (terminal < 0)
		return buttons_exist();
	terminal_choose(terminal, CONTROL_KEYS_ACT);
	/* Only a virtual console has a keyboard type. */
	on_virtual_console = !ioctl(terminal, KDGKBTYPE, &keyboard_type);
	return buttons_exist() || terminal_is_in_foreground();
}

bool keys_ended(void)
{
	return terminal < 0 && !buttons_exist();
}

/*
 * A typed key has no time stamp, and only one program can read it. So a covered program
 * leaves the terminal to the one on top, and later drops whatever nobody took.
 * Returns whether the terminal may be read.
 */
static bool claim_terminal(int display)
{
	if (display_is_covered(display)) {
		was_covered = true;
		return false;
	}
	if (terminal < 0)
		return false;
	if (!terminal_claim())
		return false;
	if (was_covered)
		tcflush(terminal, TCIFLUSH);
	was_covered = false;
	return true;
}

void keys_watch(int display, struct pollfd watched[KEY_POLL_FDS])
{
	bool may_read;

	if (session_now_ms() >= look_for_devices_at_ms)
		look_for_devices();
	may_read = claim_terminal(display);
	watched[1] = (struct pollfd){ .fd = may_read ? terminal : -1, .events = POLLIN };
	buttons_watch(&watched[2]);
}

/* Returns a byte from the terminal, or -1 if none comes in time. */
static int read_byte(int wait_ms)
{
	struct pollfd watched = { .fd = terminal, .events = POLLIN };
	unsigned char byte;
	ssize_t count;

	if (poll(&watched, 1, wait_ms) <= 0)
		return -1;
	count = read(terminal, &byte, 1);
	if (count == 1)
		return byte;
	/* Unless another reader was quicker, the terminal has hung up. */
	if (!count || errno != EAGAIN)
		terminal = -1;
	return -1;
}

/* Reads what follows an ESC. An arrow is "[" or "O", perhaps some numbers, and A to D. */
static enum key read_escape_sequence(void)
{
	static const enum key arrows[] = { UP, DOWN, RIGHT, LEFT };
	int byte = read_byte(SEQUENCE_MS);

	if (byte != '[' && byte != 'O')
		return BACK;
	do {
		byte = read_byte(SEQUENCE_MS);
	} while (byte >= ' ' && byte < '@');
	return byte >= 'A' && byte <= 'D' ? arrows[byte - 'A'] : OTHER_KEY;
}

static enum key read_typed_key(void)
{
	switch (read_byte(0)) {
	case -1:
		return NO_KEY;
	case '\033':
		return read_escape_sequence();
	case '\n':
	case '\r':
		return SELECT;
	case 'q':
		return BACK;
	default:
		return OTHER_KEY;
	}
}

static struct press next_typed(int display)
{
	if (!claim_terminal(display))
		return (struct press){ .key = NO_KEY };
	/* On a virtual console each key also comes from an input device, and would count twice. */
	if (on_virtual_console && buttons_exist()) {
		tcflush(terminal, TCIFLUSH);
		return (struct press){ .key = NO_KEY };
	}
	return (struct press){ .key = read_typed_key(), .meant_for_us = true };
}

/*
 * Every program gets every press, and the one on top may end before the next has read it.
 * So a press is ours if we were on top when it happened, and were not stopped by Ctrl-Z.
 */
static struct press next_button(int display)
{
	struct press press = {};
	long long in_view_since;

	press.key = buttons_next(&press.at_ns);
	if (!press.key)
		return press;
	in_view_since = display_in_view_since(display);
	press.meant_for_us = in_view_since && press.at_ns >= in_view_since &&
			     press.at_ns >= session_continued_at_ns();
	return press;
}

static void restart_light_timeout(void)
{
	int fd = display_open(O_WRONLY);

	display_write(fd, RESTART_LIGHT_TIMEOUT);
	close(fd);
}

bool keys_next(int display, struct press *press)
{
	*press = next_button(display);
	if (!press->key)
		*press = next_typed(display);
	if (press->key)
		restart_light_timeout();
	return press->key;
}
