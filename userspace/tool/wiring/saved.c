// SPDX-License-Identifier: GPL-2.0
/* Reads and writes the file of saved displays, and leaves the user's other lines in it alone. */
#include <sys/stat.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../files/replace.h"
#include "../hardware/adapter.h"
#include "ask.h"
#include "saved.h"

#define HEADING	"# Displays from textlcd wiring --i2c --save. To forget one, delete its line.\n"
#define UTF8_MARK "\xef\xbb\xbf"
#define BLANKS	" \t\r\n"
#define BUS_KEY	"bus="
#define MAX_ADDRESS 0x7f

enum line_type { NO_DISPLAY, DISPLAY, BAD_LINE };

struct line {
	struct line *next;
	const char *text;	/* with its line end, if it has one */
	enum line_type type;
	/* These are for a display. The client's bus is not filled in. */
	struct client client;
	const char *identity;
};

/* Takes the next word off @rest; it is "" if there is none. */
static const char *take_word(const char **rest)
{
	int length = strcspn(*rest, BLANKS);
	const char *word = format("%.*s", length, *rest);

	*rest += length;
	*rest += strspn(*rest, BLANKS);
	return word;
}

static enum line_type parse(struct line *line)
{
	const char *rest = line->text;
	char *end;
	long address;
	int length;

	rest += starts_with(rest, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
	rest += strspn(rest, BLANKS);
	if (!*rest || *rest == '#')
		return NO_DISPLAY;
	line->client.setup.name = take_word(&rest);
	address = strtol(take_word(&rest), &end, 0);
	if (*end || address <= 0 || address > MAX_ADDRESS)
		return BAD_LINE;
	line->client.address = address;

	while (!starts_with(rest, BUS_KEY)) {
		const char *parameter = take_word(&rest);

		if (!client_takes_parameter(parameter_name(parameter)) || !strchr(parameter, '='))
			return BAD_LINE;
		overlay_add(&line->client.setup, parameter);
	}
	rest += strlen(BUS_KEY);
	for (length = strlen(rest); length && strchr(BLANKS, rest[length - 1]);)
		length--;
	line->identity = format("%.*s", length, rest);
	return DISPLAY;
}

static struct line *read_lines(void)
{
	struct line *lines = NULL, **last = &lines;
	size_t size;
	const char *rest = file_read_whole(SAVED_FILE, &size) ?: "";

	if (strlen(rest) != size)
		fail(SAVED_FILE " is UTF-16, or otherwise not plain text");
	while (*rest) {
		struct line *line = allocate(1, sizeof(*line));
		int length = strcspn(rest, "\n");

		length += rest[length] == '\n';
		line->text = format("%.*s", length, rest);
		line->type = parse(line);
		rest += length;
		*last = line;
		last = &line->next;
	}
	return lines;
}

static bool describes(const struct line *line, const struct client *client)
{
	return line->type == DISPLAY && line->client.address == client->address &&
	       equal(line->identity, adapter_identity(client->bus));
}

bool saved_find(struct client *client)
{
	for (const struct line *line = read_lines(); line; line = line->next) {
		if (describes(line, client)) {
			client->setup = line->client.setup;
			return true;
		}
	}
	return false;
}

static bool start(struct line *line, int number)
{
	int buses;

	if (line->type == NO_DISPLAY)
		return true;
	if (line->type == BAD_LINE) {
		complain(SAVED_FILE ", line %d: expected NAME ADDRESS [PARAMETER=VALUE...] bus=BUS",
			 number);
		return false;
	}
	buses = adapters_find(line->identity, &line->client.bus);
	if (buses > 1) {
		complain(SAVED_FILE ", line %d: %d buses fit, so none is used", number, buses);
		return false;
	}
	return !buses || exists(client_directory(&line->client)) || client_start(&line->client);
}

bool saved_start_all(void)
{
	bool all_well = true;
	int number = 1;

	for (struct line *line = read_lines(); line; line = line->next)
		all_well &= start(line, number++);
	return all_well;
}

void saved_check(void)
{
	if (exists(SAVED_DIRECTORY))
		file_check_replaceable(SAVED_FILE);
	else if (access("/etc", W_OK))
		fail_at("/etc");
}

static const char *line_for(const struct client *client)
{
	const char *identity = adapter_identity(client->bus);
	const char *line = format("%s 0x%02x", client->setup.name, client->address);
	int bus;

	if (client_is_from_firmware(client))
		fail("the device tree describes this display; change it there. Nothing was saved");
	if (adapters_find(identity, &bus) > 1)
		fail("nothing tells this bus from another '%s', so nothing was saved", identity);
	for (int i = 0; i < client->setup.count; i++)
		line = format("%s %s", line, client->setup.parameters[i]);
	return format("%s " BUS_KEY "%s", line, identity);
}

/* Puts @new_line in place of the lines for the same display, or else at the end. */
static void write_with(const char *new_line, const struct client *client)
{
	struct replacement file = { .path = SAVED_FILE };
	const char *text = exists(SAVED_FILE) ? "" : HEADING, *pending = format("%s\n", new_line);

	for (const struct line *line = read_lines(); line; line = line->next) {
		if (describes(line, client)) {
			text = format("%s%s", text, pending);
			pending = "";
		} else {
			text = format("%s%s%s", text, line->text,
				      strchr(line->text, '\n') ? "" : "\n");
		}
	}
	file.bytes = format("%s%s", text, pending);
	file.size = strlen(file.bytes);
	if (mkdir(SAVED_DIRECTORY, 0755) && errno != EEXIST)
		fail_at(SAVED_DIRECTORY);
	files_replace(&file, 1);
}

enum save_result saved_add(const struct client *client)
{
	const char *new_line = line_for(client);

	say("No overlay can describe this display here. The change to " SAVED_FILE ":");
	for (const struct line *line = read_lines(); line; line = line->next)
		if (describes(line, client))
			say("- %.*s", (int)strcspn(line->text, "\r\n"), line->text);
	say("+ %s", new_line);
	if (!ask_to_write())
		return SAVE_DECLINED;

	write_with(new_line, client);
	say("Saved " SAVED_FILE ". udev starts the display whenever its bus appears.");
	say("To undo that, delete the line and reboot.");
	return SAVE_DONE;
}
