// SPDX-License-Identifier: GPL-2.0
/*
 * The last step of textlcd adopt (see command.c): writes what the program has drawn on the
 * emulated LCD to /dev/lcd, and its colour and contrast to sysfs.
 */
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/display.h"
#include "files/inspect.h"
#include "output.h"
#include "user/ioctl.h"

/* Each row may end with a newline, and a character has up to four bytes. */
#define MAX_SCREEN_BYTES	(MAX_ROWS * (4 * MAX_COLUMNS + 1))

static int find_rom(const char *name)
{
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		if (!strcasecmp(name, textlcd_rom_names[rom]))
			return rom;
	return -1;
}

int output_parse_rom(const char *name)
{
	const char *names = "latin-1";
	int rom;

	if (!name)
		return ROM_OF_DISPLAY;
	if (!strcasecmp(name, "latin-1") || !strcasecmp(name, "latin1"))
		return ROM_LATIN_1;
	rom = find_rom(name);
	if (rom >= 0)
		return rom;

	for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		names = format("%s, %s", names, textlcd_rom_names[rom]);
	refuse("--rom takes one of %s; not '%s'", names, name);
}

/*
 * Watches for the removal of the device node. A failed write would show that too, but nothing
 * is written while the program's text stands still. Without inotify, the next write finds out.
 */
static void watch_node(const struct output *output)
{
	inotify_add_watch(output->node_changes, device_path, IN_ATTRIB);
}

struct output output_open(int program_rom, bool on_page)
{
	struct output output = {
		.fd = display_open(O_RDWR),
		.node_changes = inotify_init1(IN_CLOEXEC | IN_NONBLOCK),
		.sysfs = (char *)display_sysfs(),
		.program_rom = program_rom,
		.on_page = on_page,
	};

	watch_node(&output);
	return output;
}

/* The ROM and the encoding can be changed while the program runs, so each frame reads them. */
static struct frame_settings read_settings(const struct output *output)
{
	char *contents = read_file(output->sysfs, "rom", NULL), *rest = contents;
	int rom = contents ? find_rom(strsep(&rest, "\n")) : -1;
	struct frame_settings settings = {
		.display_rom = rom < 0 ? TEXTLCD_ROM_A00 : rom,
		.utf8 = attribute_is(output->sysfs, "encoding", "utf-8"),
		.on_page = output->on_page,
	};

	free(contents);
	settings.program_rom = output->program_rom;
	if (settings.program_rom == ROM_OF_DISPLAY)
		settings.program_rom = settings.display_rom;
	return settings;
}

bool output_reopen(struct output *output)
{
	output->fd = open(device_path, O_RDWR | O_CLOEXEC);
	if (output->fd < 0)
		return false;
	/* Its path in sysfs has the device number, which may differ after a new bind. */
	free(output->sysfs);
	output->sysfs = (char *)display_sysfs() ?: format("%s", MISC_CLASS);
	watch_node(output);
	return true;
}

static void lose_display(struct output *output, int error)
{
	complain("%s: %s. The program runs on, and is shown when the display is back", device_path,
		 strerror(error));
	close(output->fd);
	output->fd = -1;
	output->page_is_up = false;
}

void output_check_node(struct output *output)
{
	struct inotify_event event;
	struct stat node;

	while (read(output->node_changes, &event, sizeof(event)) > 0)
		;
	if (output->fd < 0 || fstat(output->fd, &node))
		return;
	/* A node that has been removed has no links left. */
	if (!node.st_nlink)
		lose_display(output, ENODEV);
}

void output_show(struct output *output, const struct picture *picture)
{
	struct frame_settings settings = read_settings(output);
	struct frame frame;

	if (output->on_page && !output->page_is_up) {
		if (write(output->fd, ENTER_PAGE, strlen(ENTER_PAGE)) < 0) {
			lose_display(output, errno);
			return;
		}
		output->page_is_up = true;
	}
	knobs_apply(&output->knobs, output->sysfs, picture->knobs);
	frame_build(&frame, picture, &settings);
	if (write(output->fd, frame.bytes, frame.length) < 0)
		lose_display(output, errno);
}

void output_end_page(struct output *output)
{
	if (!output->page_is_up)
		return;
	knobs_restore(&output->knobs, output->sysfs);
	output->page_is_up = false;
	if (write(output->fd, LEAVE_PAGE, strlen(LEAVE_PAGE)) < 0)
		lose_display(output, errno);
}

void output_sync(struct output *output)
{
	if (output->fd >= 0 && fsync(output->fd))
		complain("%s: %m. To find out why, run: textlcd doctor", device_path);
}

u32 output_fingerprint(const struct output *output)
{
	u32 text[DIV_ROUND_UP(MAX_SCREEN_BYTES, sizeof(u32))] = {};
	struct stat node;
	__u64 since;

	/* A read would give the text of whichever page is on top. */
	if (!ioctl(output->fd, TEXTLCD_IOC_IN_VIEW_SINCE, &since) && !since)
		return NO_FINGERPRINT;
	if (fstat(output->fd, &node) || pread(output->fd, text, sizeof(text), 0) < 0)
		return NO_FINGERPRINT;
	/* Each bind makes a new node. */
	return jhash2(text, ARRAY_SIZE(text), node.st_ino) ?: NO_FINGERPRINT + 1U;
}
