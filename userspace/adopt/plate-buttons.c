// SPDX-License-Identifier: GPL-2.0
/* Turns the keys of the plate's input device back into the pins that an adopted program reads. */
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <unistd.h>

#include "common.h"
#include "plate-buttons.h"

int plate_buttons_open(const char *sysfs)
{
	char *pattern = format("%s/device/input/input*/event*", sysfs), *path = NULL;
	glob_t found;
	int fd = -1;

	if (!glob(pattern, 0, NULL, &found))
		path = format("/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);

	errno = ENOENT;
	if (path)
		fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	free(path);
	return fd;
}

int plate_buttons_read(int fd)
{
	static const int keys[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	unsigned long down[DIV_ROUND_UP(KEY_CNT, LONG_BIT)];
	struct input_event event;
	int pressed = 0;

	/* The events only say that it is time to look. */
	while (read(fd, &event, sizeof(event)) > 0)
		;
	if (ioctl(fd, EVIOCGKEY(sizeof(down)), down) < 0)
		return -1;
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (down[keys[i] / LONG_BIT] & BIT(keys[i] % LONG_BIT))
			pressed |= BIT(i);
	return pressed;
}
