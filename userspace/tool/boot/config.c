// SPDX-License-Identifier: GPL-2.0
/* Reads a Raspberry Pi's config.txt and its includes into lines, noting which models obey each. */
#include <ctype.h>
#include <libgen.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "config.h"

#define UTF8_MARK "\xef\xbb\xbf"
#define BLANKS " \t"

struct reader {
	struct config config;
	const char *directory;	/* where included files are looked for */
	/* Where the next entry of each list is to be linked in. */
	struct config_file **next_file;
	struct config_line **next_line;
};

const char *config_usual_path(void)
{
	const char *newer = "/boot/firmware/config.txt";

	return exists(newer) ? newer : "/boot/config.txt";
}

/* The line without the blanks around it, or a comment after it. */
static const char *statement_of(const char *text)
{
	char *statement = format("%s", text + strspn(text, BLANKS));
	size_t length = 0;

	while (statement[length] &&
	       !(statement[length] == '#' && (!length || strchr(BLANKS, statement[length - 1]))))
		length++;
	while (length && isspace((unsigned char)statement[length - 1]))
		length--;
	statement[length] = '\0';
	return statement;
}

static void classify(struct config_line *line, const char *statement)
{
	static const struct {
		const char *key;
		enum line_kind kind;
	} keys[] = {
		{ "dtoverlay", OVERLAY_LINE },
		{ "device_tree_overlay", OVERLAY_LINE },
		{ "dtparam", PARAMETER_LINE },
		{ "dtparams", PARAMETER_LINE },
		{ "device_tree_param", PARAMETER_LINE },
		{ "device_tree_params", PARAMETER_LINE },
	};
	int length = strcspn(statement, "=" BLANKS);
	const char *key = format("%.*s", length, statement);

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		if (equal(key, keys[i].key)) {
			line->kind = keys[i].kind;
			line->value = statement + length + strspn(statement + length, "=" BLANKS);
		}
	}
}

/* Filters add up, and only [all] takes them away. */
static const char *apply_filter(const char *filters, const char *filter, const char *at_start)
{
	return starts_with(filter, "[all]") ? at_start : format("%s%s", filters, filter);
}

static enum reach reach_of(const char *filters)
{
	if (strstr(filters, "[none]"))
		return NO_MODEL;
	return *filters ? SOME_MODELS : EVERY_MODEL;
}

static const char *flaw_of(const struct config_file *file)
{
	if (strlen(file->bytes) != file->size)
		return format("%s is UTF-16, or otherwise not plain text", file->path);
	if (strchr(file->bytes, '\r') && !strchr(file->bytes, '\n'))
		return format("%s has only carriage returns between its lines", file->path);
	return NULL;
}

/* Returns NULL for a file that has no lines to add: it is flawed or read already. */
static struct config_file *open_file(struct reader *reader, const char *path)
{
	struct config_file *file = allocate(1, sizeof(*file));
	const char *flaw;

	for (const struct config_file *known = reader->config.files; known; known = known->next)
		if (same_file(known->path, path))
			return NULL;
	file->path = path;
	file->bytes = file_read_whole(path, &file->size);
	file->is_missing = !file->bytes;
	if (file->is_missing)
		file->bytes = "";
	file->byte_order_mark = starts_with(file->bytes, UTF8_MARK) ? UTF8_MARK : "";
	file->newline = strstr(file->bytes, "\r\n") ? "\r\n" : "\n";
	*reader->next_file = file;
	reader->next_file = &file->next;

	flaw = flaw_of(file);
	if (!flaw)
		return file;
	reader->config.flaw = flaw;
	return NULL;
}

static const char *included_name(const char *statement)
{
	const char *rest;

	if (!starts_with(statement, "include"))
		return NULL;
	rest = statement + strlen("include");
	return strspn(rest, BLANKS) ? rest + strspn(rest, BLANKS) : NULL;
}

/*
 * Returns the filters for what follows the file's last line. Those that it started with stay,
 * since an [all] in an included file is seen only by the models that include it.
 */
static const char *read_lines(struct reader *reader, const char *path, const char *at_start)
{
	struct config_file *file = open_file(reader, path);
	const char *filters = at_start;

	if (!file)
		return filters;
	for (const char *next = file->bytes + strlen(file->byte_order_mark); *next;) {
		struct config_line *line = allocate(1, sizeof(*line));
		int length = strcspn(next, "\n");
		const char *statement, *included;

		length += next[length] == '\n';
		*line = (struct config_line){
			.file = file,
			.text = format("%.*s", length, next),
			.reach = reach_of(filters),
			.filters = filters,
		};
		*reader->next_line = line;
		reader->next_line = &line->next;
		next += length;

		statement = statement_of(line->text);
		included = included_name(statement);
		classify(line, statement);
		if (*statement == '[')
			filters = apply_filter(filters, statement, at_start);
		if (included && line->reach != NO_MODEL)
			filters = read_lines(reader, format("%s/%s", reader->directory, included),
					     filters);
	}
	file->reach_at_start = reach_of(at_start);
	file->reach_at_end = reach_of(filters);
	file->following = reader->next_line;
	return filters;
}

struct config config_read(const char *path)
{
	struct reader reader = { .directory = dirname(format("%s", path)) };

	reader.next_file = &reader.config.files;
	reader.next_line = &reader.config.lines;
	read_lines(&reader, path, "");
	return reader.config;
}

bool config_parameter_follows(const struct config_line *line, const char *filters)
{
	for (; line; line = line->next) {
		if (line->reach == NO_MODEL || (line->replacement && !*line->replacement))
			continue;
		if (line->kind == PARAMETER_LINE)
			return true;
		/* An overlay under other filters may be passed over, and so ends nothing. */
		if (line->kind == OVERLAY_LINE && starts_with(filters, line->filters))
			return false;
	}
	return false;
}

char *config_edited(const struct config *config, const struct config_file *file)
{
	bool line_is_open = false;
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		fail("out of memory");
	fputs(file->byte_order_mark, out);
	for (const struct config_line *line = config->lines; line; line = line->next) {
		const char *edited = line->replacement ?: line->text;

		if (line->file != file)
			continue;
		fputs(edited, out);
		line_is_open = *edited && !strchr(edited, '\n');
	}
	if (file->ending)
		fprintf(out, "%s%s", line_is_open ? file->newline : "", file->ending);
	if (fclose(out))
		fail("out of memory");
	return text;
}
