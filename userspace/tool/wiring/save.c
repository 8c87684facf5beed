// SPDX-License-Identifier: GPL-2.0
/* textlcd wiring --save: shows the change to config.txt, asks, and writes it and a backup. */
#include "../common.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "ask.h"
#include "plan.h"
#include "save.h"

/* Raspberry Pi OS leaves a /boot/config.txt that says only this. */
#define MOVED_NOTE "The file you are looking for has moved"

static struct config read_editable(const char *path)
{
	struct config config = config_read(path);

	if (!config.files)
		fail("there is no %s. Mount the boot partition, or give --config", path);
	if (config.flaw)
		fail("%s. Save it as UTF-8 with ordinary line ends first", config.flaw);
	if (strstr(config.files->bytes, MOVED_NOTE))
		fail("%s only points to /boot/firmware. Mount that, or give --config", path);
	return config;
}

void save_check(const char *path)
{
	read_editable(path);
	file_check_replaceable(path);
}

static void show_lines(char sign, const char *lines)
{
	char *rest = format("%s", lines), *line;

	while ((line = strsep(&rest, "\r\n")))
		if (*line)
			say("%c %s", sign, line);
}

static void show_change(const struct config *config, const struct config_file *file,
			const char *ending)
{
	say("The change to %s:", file->path);
	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->file != file || !line->replacement)
			continue;
		show_lines('-', line->text);
		show_lines('+', line->replacement);
	}
	show_lines('+', ending);
}

static const char *new_text(const struct config *config, const struct config_file *file,
			    const char *ending)
{
	const char *text = config_edited(config, file);
	size_t length = strlen(text);
	bool last_line_is_open = length > strlen(file->byte_order_mark) && text[length - 1] != '\n';

	return format("%s%s%s", text, *ending && last_line_is_open ? file->newline : "", ending);
}

/* An earlier copy is never overwritten: it may be the last one that booted. */
static const char *name_for_copy(const char *path)
{
	const char *name = format("%s.before-textlcd", path);

	for (int number = 2; exists(name); number++)
		name = format("%s.before-textlcd-%d", path, number);
	return name;
}

/* The user may have taken long to answer, with an editor open elsewhere. */
static void check_unchanged(const struct config *config)
{
	for (const struct config_file *file = config->files; file; file = file->next) {
		size_t size;
		const char *bytes = file_read_whole(file->path, &size);

		if (!bytes || !equal(bytes, file->bytes))
			fail("%s has changed meanwhile, so nothing was saved", file->path);
	}
}

static int count_files(const struct config *config)
{
	int count = 0;

	for (const struct config_file *file = config->files; file; file = file->next)
		count++;
	return count;
}

bool save_findings(const char *path, const struct findings *findings)
{
	struct config config = read_editable(path);
	const char *ending = plan_change(&config, findings);
	/* For each file that changes: its copy, and then the file. */
	struct replacement *writes = allocate(2 * count_files(&config), sizeof(*writes));
	int count = 0;

	for (const struct config_file *file = config.files; file; file = file->next) {
		const char *own_ending = file == config.files ? ending : "";
		const char *text = new_text(&config, file, own_ending);

		if (equal(text, file->bytes))
			continue;
		show_change(&config, file, own_ending);
		writes[count++] = (struct replacement){
			.path = name_for_copy(file->path),
			.bytes = file->bytes,
			.size = file->size,
			.like = file->path,
		};
		writes[count++] = (struct replacement){
			.path = file->path, .bytes = text, .size = strlen(text),
		};
	}
	if (!count) {
		say("%s has that already. If the display does not work yet, reboot.", path);
		return true;
	}
	if (!ask_yes_no_or("Write it?", ASSUME_YES)) {
		say("Nothing was saved.");
		return false;
	}

	check_unchanged(&config);
	files_replace(writes, count);
	for (int i = 0; i < count; i += 2)
		say("Saved %s. The old one is now %s.", writes[i + 1].path, writes[i].path);
	say("Reboot, and then try: textlcd print Hello");
	return true;
}
