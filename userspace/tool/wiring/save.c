// SPDX-License-Identifier: GPL-2.0
/* textlcd wiring --save: shows the change to config.txt, asks, and writes it and a backup. */
#include "../boot/generated.h"
#include "../common.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "ask.h"
#include "plan.h"
#include "save.h"

/* Raspberry Pi OS leaves a /boot/config.txt that says only this. */
#define MOVED_NOTE "The file you are looking for has moved"

/* The files to write. Each old one comes after its copy. */
struct writes {
	struct replacement *files;
	int count;
};

static struct config read_editable(const char *path)
{
	struct config config = config_read(path);

	if (config.flaw)
		fail("%s. Save it as UTF-8 with ordinary line ends first", config.flaw);
	if (strstr(config.files->bytes, MOVED_NOTE))
		fail("%s only points to /boot/firmware. Mount that, or give --config", path);
	return config;
}

void save_check(const char *path)
{
	if (read_editable(path).files->is_missing)
		fail("there is no %s. Mount the boot partition, or give --config", path);
	file_check_replaceable(path);
}

static void show_lines(char sign, const char *lines)
{
	char *rest = format("%s", lines), *line;

	while ((line = strsep(&rest, "\r\n")))
		if (*line)
			say("%c %s", sign, line);
}

/* Filters stand above the lines that they apply to, with no sign. */
static void show_change(const struct config *config, const struct config_file *file)
{
	const char *filters = "";

	say("The change to %s:", file->path);
	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->file != file || !line->replacement)
			continue;
		if (!equal(line->filters, filters))
			show_lines(' ', *line->filters ? line->filters : "[all]");
		filters = line->filters;
		show_lines('-', line->text);
		show_lines('+', line->replacement);
	}
	if (!file->ending)
		return;
	if (*filters && file->reach_at_end == EVERY_MODEL)
		show_lines(' ', "[all]");
	show_lines('+', file->ending);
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

		if (!bytes != file->is_missing || !equal(bytes ?: "", file->bytes))
			fail("%s has changed meanwhile, so nothing was saved", file->path);
	}
}

static void add_write(struct writes *writes, struct replacement file)
{
	writes->files = reallocate(writes->files, writes->count + 1, sizeof(file));
	writes->files[writes->count++] = file;
}

/* Plans and shows the change to @config, and adds the files that it changes to @writes. */
static void propose(struct config *config, const struct findings *findings, struct writes *writes)
{
	plan_change(config, findings);
	for (const struct config_file *file = config->files; file; file = file->next) {
		const char *text = config_edited(config, file);

		if (equal(text, file->bytes))
			continue;
		show_change(config, file);
		if (is_generated(file) && !debians_custom_file(config))
			say("That file says not to edit it, so an update may undo this change.");
		if (!file->is_missing)
			add_write(writes, (struct replacement){
				.path = name_for_copy(file->path),
				.bytes = file->bytes,
				.size = file->size,
				.like = file->path,
			});
		add_write(writes, (struct replacement){
			.path = file->path, .bytes = text, .size = strlen(text),
		});
	}
}

static void report(const struct writes *writes)
{
	for (int i = 0; i < writes->count; i++) {
		const struct replacement *file = &writes->files[i];

		/* Only a copy is like another file, and that file is the next. */
		if (file->like)
			say("Saved %s. The old one is now %s.", writes->files[++i].path,
			    file->path);
		else
			say("Saved %s.", file->path);
	}
}

enum save_result save_findings(const char *path, const struct findings *findings)
{
	struct config config = read_editable(path), custom = {};
	struct writes writes = {};

	propose(&config, findings, &writes);
	if (debians_custom_file(&config)) {
		custom = read_editable(debians_custom_file(&config));
		propose(&custom, findings, &writes);
	}
	if (!writes.count) {
		say("%s has that already.", path);
		return SAVE_NOT_NEEDED;
	}
	if (!ask_to_write())
		return SAVE_DECLINED;

	check_unchanged(&config);
	check_unchanged(&custom);
	files_replace(writes.files, writes.count);
	report(&writes);
	return SAVE_DONE;
}
