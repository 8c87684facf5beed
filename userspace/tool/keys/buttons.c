// SPDX-License-Identifier: GPL-2.0
/* Reads keys from input devices: buttons, rotary encoders, keyboards and remote controls. */
#include <fcntl.h>
#include <glob.h>
#include <libevdev/libevdev.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "../common.h"
#include "buttons.h"

/* The values of an EV_KEY event. */
enum { RELEASED, PRESSED, REPEATED };

struct device {
	struct libevdev *evdev;	/* NULL in a free entry */
	dev_t number;		/* tells whether a path leads to a device that is open already */
	long long pressed_at_ns;
	bool is_encoder;
	int position;		/* of an absolute encoder */
	int steps;		/* turned, and not yet handed on */
};

static struct device devices[MAX_BUTTON_DEVICES];

/* Returns how many axes of @type there are, and puts the last one in @code. */
static int count_axes(struct libevdev *evdev, int type, int last, int *code)
{
	int count = 0;

	for (int axis = 0; axis <= last; axis++) {
		if (libevdev_has_event_code(evdev, type, axis)) {
			*code = axis;
			count++;
		}
	}
	return count;
}

static void drop(struct device *device)
{
	close(libevdev_get_fd(device->evdev));
	libevdev_free(device->evdev);
	device->evdev = NULL;
}

/* The entry that has this device, or else a free one, or else NULL. */
static struct device *find_entry(dev_t number)
{
	struct device *unused = NULL;

	for (struct device *device = devices; device < devices + ARRAY_SIZE(devices); device++) {
		if (!device->evdev)
			unused = device;
		else if (device->number == number)
			return device;
	}
	return unused;
}

bool buttons_add(const char *path)
{
	struct device *device;
	struct stat status;
	int fd, error, axes, axis = 0;

	if (stat(path, &status))
		return false;
	device = find_entry(status.st_rdev);
	if (!device) {
		errno = EMFILE;
		return false;
	}
	if (device->evdev)
		return true;

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		return false;
	*device = (struct device){ .number = status.st_rdev };
	error = libevdev_new_from_fd(fd, &device->evdev);
	if (error) {
		close(fd);
		errno = -error;
		return false;
	}
	libevdev_set_clock_id(device->evdev, CLOCK_MONOTONIC);
	/* An encoder has one axis. A mouse, a joystick or a touch screen has more. */
	axes = count_axes(device->evdev, EV_REL, REL_MAX, &axis);
	axes += count_axes(device->evdev, EV_ABS, ABS_MAX, &axis);
	device->is_encoder = axes == 1;
	device->position = libevdev_get_event_value(device->evdev, EV_ABS, axis);
	return true;
}

void buttons_add_all(void)
{
	glob_t found;

	if (glob("/dev/input/event*", 0, NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++)
		buttons_add(found.gl_pathv[i]);
	globfree(&found);
}

bool buttons_exist(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(devices); i++)
		if (devices[i].evdev)
			return true;
	return false;
}

void buttons_watch(struct pollfd watched[MAX_BUTTON_DEVICES])
{
	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		int fd = devices[i].evdev ? libevdev_get_fd(devices[i].evdev) : -1;

		watched[i] = (struct pollfd){ .fd = fd, .events = POLLIN };
	}
}

static enum key key_of_code(unsigned int code)
{
	static const unsigned short codes[][5] = {
		[UP] = { KEY_UP, KEY_PAGEUP, KEY_PREVIOUS, KEY_PREVIOUSSONG, BTN_DPAD_UP },
		[DOWN] = { KEY_DOWN, KEY_PAGEDOWN, KEY_NEXT, KEY_NEXTSONG, BTN_DPAD_DOWN },
		[LEFT] = { KEY_LEFT, BTN_DPAD_LEFT },
		[RIGHT] = { KEY_RIGHT, BTN_DPAD_RIGHT },
		[SELECT] = { KEY_SELECT, KEY_ENTER, KEY_KPENTER, KEY_OK, BTN_SOUTH },
		[BACK] = { KEY_ESC, KEY_BACK, KEY_CANCEL, KEY_EXIT, BTN_EAST },
	};

	for (enum key key = UP; key <= BACK; key++)
		for (size_t i = 0; i < ARRAY_SIZE(*codes); i++)
			if (code == codes[key][i])
				return key;
	return OTHER_KEY;
}

/* An absolute encoder may roll over, which looks like a long way in the other direction. */
static void turn(struct device *device, const struct input_event *event)
{
	int lap = libevdev_get_abs_maximum(device->evdev, event->code) -
		  libevdev_get_abs_minimum(device->evdev, event->code);
	int steps = event->value;

	if (event->type == EV_ABS) {
		steps -= device->position;
		device->position = event->value;
		if (abs(steps) > lap / 2 && abs(steps) > 1)
			steps = steps > 0 ? -1 : 1;
	}
	device->steps += steps;
}

static long long time_of(const struct input_event *event)
{
	return event->input_event_sec * 1000000000LL + event->input_event_usec * 1000LL;
}

static enum key take_event(struct device *device, const struct input_event *event)
{
	enum key key = key_of_code(event->code);

	if (device->is_encoder && (event->type == EV_REL || event->type == EV_ABS)) {
		device->pressed_at_ns = time_of(event);
		turn(device, event);
	}
	if (event->type != EV_KEY || event->value == RELEASED)
		return NO_KEY;
	/* Only up and down repeat: a held Enter must not choose again and again. */
	if (event->value == REPEATED)
		return key == UP || key == DOWN ? key : NO_KEY;
	device->pressed_at_ns = time_of(event);
	return key;
}

static enum key read_device(struct device *device)
{
	int step;

	while (!device->steps) {
		struct input_event event;
		int status = libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event);
		enum key key;

		if (status < 0 && status != -EAGAIN)
			drop(device);
		if (status < 0)
			return NO_KEY;
		key = take_event(device, &event);
		if (key)
			return key;
	}
	step = device->steps > 0 ? 1 : -1;
	device->steps -= step;
	return step > 0 ? DOWN : UP;
}

enum key buttons_next(long long *pressed_at_ns)
{
	for (struct device *device = devices; device < devices + ARRAY_SIZE(devices); device++) {
		enum key key = device->evdev ? read_device(device) : NO_KEY;

		if (key) {
			*pressed_at_ns = device->pressed_at_ns;
			return key;
		}
	}
	return NO_KEY;
}
