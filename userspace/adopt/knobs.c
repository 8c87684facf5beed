// SPDX-License-Identifier: GPL-2.0
/* Writes a picture's knobs (emulation/canvas.h) to the display's attributes, and undoes that. */
#include <fcntl.h>
#include <glob.h>
#include <unistd.h>

#include "common.h"
#include "files/inspect.h"
#include "knobs.h"

/* Each takes @count knobs, from @first. @pattern is below the display's directory. */
static const struct {
	const char *pattern;
	enum knob first;
	int count;
} attributes[KNOB_ATTRIBUTES] = {
	{ "backlight", KNOB_BRIGHTNESS, 1 },
	{ "contrast", KNOB_CONTRAST, 1 },
	{ "device/leds/*/multi_intensity", KNOB_RED, 3 },
};

/* A kernel without multicolour LEDs has no attribute for the colour, which is no error. */
static void set_attribute(struct knob_history *history, const char *sysfs, int index,
			  const char *value)
{
	char *pattern = format("%s/%s", sysfs, attributes[index].pattern);
	glob_t found;

	if (!glob(pattern, 0, NULL, &found)) {
		const char *path = found.gl_pathv[0];
		int fd;

		if (!history->before[index])
			history->before[index] = read_file("", path, NULL);
		fd = open(path, O_WRONLY | O_CLOEXEC);
		if ((fd < 0 || write(fd, value, strlen(value)) < 0) && !history->error_reported) {
			complain("cannot pass the program's setting on: %s: %m", path);
			history->error_reported = true;
		}
		if (fd >= 0)
			close(fd);
	}
	globfree(&found);
	free(pattern);
}

void knobs_apply(struct knob_history *history, const char *sysfs, const u8 *knobs)
{
	for (int i = 0; i < KNOB_ATTRIBUTES; i++) {
		const u8 *values = knobs + attributes[i].first;
		char text[sizeof("255 255 255")];
		int length = 0;

		if (*values == UNTOUCHED)
			continue;
		for (int j = 0; j < attributes[i].count; j++)
			length += sprintf(text + length, j ? " %d" : "%d", values[j]);
		set_attribute(history, sysfs, i, text);
	}
}

void knobs_restore(struct knob_history *history, const char *sysfs)
{
	for (int i = 0; i < KNOB_ATTRIBUTES; i++) {
		if (history->before[i])
			set_attribute(history, sysfs, i, history->before[i]);
		free(history->before[i]);
		history->before[i] = NULL;
	}
}
