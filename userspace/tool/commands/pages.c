// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd pages: shows the output of shell commands, each in turn. It draws on the screen that
 * all programs share. In this file a "page" is not one command's output, but what the driver
 * calls so: a private screen on top of the shared one. Only --light needs one.
 */
#include <fcntl.h>
#include <unistd.h>

#include "../display/page.h"
#include "../display/tidy.h"
#include "../keys/keys.h"
#include "../options.h"
#include "../process/job.h"
#include "../process/session.h"
#include "../text/text.h"

/* How long a command's first run may take before "Waiting for" is shown. */
#define SHOW_WAITING_AFTER_MS 500

#define DEFAULT_TURN_MS 5000
#define DEFAULT_REFRESH_MS 1000
#define DEFAULT_TIMEOUT_MS 5000
#define NO_PAGE (-1)
#define NOT_TEXT "Not text"

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *seconds, *refresh, *timeout, *light, *on_select;
} given;

static struct {
	struct display display;
	struct field field;
	int shared;		/* writes to the screen that all programs share */
	int page;		/* writes to our own page, which only --light needs */

	struct job *jobs;	/* one for each command */
	int count;
	struct job action;	/* the command of --on-select */
	int shown;		/* the index of the job in view */
	bool needs_drawing, has_drawn, dark;

	/* The lengths of time that the options give, and when each is next due. */
	int turn_ms, refresh_ms, timeout_ms, light_ms;
	long long turn_at_ms, refresh_at_ms, dark_at_ms;
} pages = { .page = NO_PAGE };

static void draw_rows(struct drawing *drawing, const wchar_t **rows, enum long_text if_long)
{
	drawing_begin(drawing);
	drawing_use_utf8(drawing, &pages.display);
	for (int row = 0; row < pages.field.rows; row++)
		drawing_prose(drawing, &pages.field, row, rows[row], if_long);
}

/* Overwrites @text. Returns false, and draws nothing, if it is too much for one write. */
static bool draw_text(struct text text)
{
	const wchar_t *rows[MAX_ROWS];
	struct drawing sliding, still;
	bool slides = false;

	for (int row = 0; row < pages.field.rows; row++) {
		rows[row] = text_next_line(&text) ?: L"";
		slides |= text_width(rows[row]) > pages.field.width;
	}
	draw_rows(&sliding, rows, SLIDE_IF_LONG);
	draw_rows(&still, rows, CUT_IF_LONG);
	if (!drawing_fits(&sliding) || !drawing_fits(&still))
		return false;

	/* When this program ends, the text must stay on the shared screen and stop sliding. */
	if (pages.page == NO_PAGE) {
		tidy_set_drawing(slides ? &still : NULL);
		drawing_write(&sliding, pages.shared);
	} else {
		tidy_set_drawing(NULL);
		drawing_write(&still, pages.shared);
		/* The page is always in UTF-8, whatever the shared screen is in. */
		sliding.back_to_raw = false;
		drawing_write(&sliding, pages.page);
	}
	return true;
}

/* Draws what the command printed. Returns NULL, or else the trouble to show in its place. */
static const char *draw_output(struct job *job)
{
	struct input input = {
		.name = job->command, .bytes = job->output.bytes, .size = job->output.size,
	};
	const char *trouble = job->has_result ? job->failure : "Waiting for";
	struct text text;

	if (!text_try_decode(&input, NULL, &text))
		return NOT_TEXT;
	if (!*trouble || !text_is_blank(text))
		trouble = draw_text(text) ? NULL : NOT_TEXT;
	free(text.chars);
	return trouble;
}

static void draw_trouble(const char *trouble, const char *command)
{
	char *words = format("%s:%c%s", trouble, pages.field.rows > 1 ? '\n' : ' ', command);
	struct input input = {
		.name = command, .bytes = words, .size = strlen(words), .forgiving = true,
	};
	struct text text;

	if (text_try_decode(&input, NULL, &text)) {
		draw_text(text);
		free(text.chars);
	}
	free(words);
}

static void draw(struct job *job)
{
	const char *trouble = draw_output(job);

	if (trouble)
		draw_trouble(trouble, job->command);

	/* Fail if the display does not answer at the start. Later, it may come back. */
	if (!pages.has_drawn)
		display_sync(pages.shared);
	pages.has_drawn = true;
	pages.needs_drawing = false;
}

/* Moves @by commands on, or back if that is negative. The one reached is run again at once. */
static void turn(int by)
{
	pages.shown = (pages.shown + pages.count + by) % pages.count;
	pages.turn_at_ms = session_deadline(pages.turn_ms);
	pages.refresh_at_ms = 0;
	pages.needs_drawing = true;
}

static void set_light(bool on)
{
	pages.dark = !on;
	pages.dark_at_ms = on ? session_deadline(pages.light_ms) : NEVER;
	if (pages.page != NO_PAGE)
		page_hold_light(on);
}

/*
 * Only a page can hold the light off without changing the setting. A new page goes on top,
 * and ours belongs under any notice or menu, so it is opened once there is none.
 */
static void open_page_if_due(void)
{
	if (!given.light || pages.page != NO_PAGE)
		return;
	if (display_is_covered(pages.shared))
		return;
	pages.page = page_open();
	page_hold_light(!pages.dark);
	pages.needs_drawing = true;
}

static int descriptor_in_view(void)
{
	return pages.page == NO_PAGE ? pages.shared : pages.page;
}

/* Any key turns the light on, even one meant for a menu on top. In the dark it does no more. */
static void take_key(struct press press)
{
	bool back = press.key == UP || press.key == LEFT || press.key == BACK;
	bool acts = press.meant_for_us && !pages.dark;

	if (acts && press.key == SELECT && given.on_select)
		job_start_action(&pages.action);
	else if (acts)
		turn(back ? -1 : 1);
	set_light(true);
}

static void do_what_is_due(void)
{
	long long now_ms = session_now_ms();
	struct job *job;

	/* The action may have changed what the command in view reports, or drawn over it. */
	if (job_action_has_ended(&pages.action))
		turn(0);
	if (now_ms >= pages.turn_at_ms)
		turn(1);
	if (now_ms >= pages.dark_at_ms)
		set_light(false);
	open_page_if_due();

	for (int i = 0; i < pages.count; i++) {
		bool has_new_result = job_check(&pages.jobs[i], pages.timeout_ms);

		if (has_new_result && i == pages.shown)
			pages.needs_drawing = true;
	}

	job = &pages.jobs[pages.shown];
	if (now_ms >= pages.refresh_at_ms) {
		job_start(job);
		pages.refresh_at_ms = now_ms + pages.refresh_ms;
	}
	if (!pages.needs_drawing)
		return;
	if (job->has_result || now_ms >= job->started_at_ms + SHOW_WAITING_AFTER_MS)
		draw(job);
}

[[gnu::noreturn]] static void serve(void)
{
	struct pollfd *watched = allocate(KEY_POLL_FDS + pages.count, sizeof(*watched));
	struct press press;

	for (;;) {
		long long next_ms;

		while (keys_next(descriptor_in_view(), &press))
			take_key(press);
		do_what_is_due();

		keys_watch(descriptor_in_view(), watched);
		for (int i = 0; i < pages.count; i++)
			watched[KEY_POLL_FDS + i] =
				(struct pollfd){ .fd = pages.jobs[i].pipe, .events = POLLIN };
		next_ms = min(pages.turn_at_ms, pages.refresh_at_ms);
		session_wait(watched, KEY_POLL_FDS + pages.count, min(next_ms, pages.dark_at_ms));
	}
}

static void end_jobs(void)
{
	job_kill(&pages.action);
	for (int i = 0; i < pages.count; i++)
		job_kill(&pages.jobs[i]);
	job_wait_briefly(&pages.action);
	for (int i = 0; i < pages.count; i++)
		job_wait_briefly(&pages.jobs[i]);
}

static void start_jobs(int count, char **commands)
{
	setenv("COLUMNS", format("%d", pages.display.columns), true);
	setenv("LINES", format("%d", pages.display.rows), true);
	pages.action.command = given.on_select;
	pages.jobs = allocate(count, sizeof(*pages.jobs));
	session_at_end(end_jobs);
	for (; pages.count < count; pages.count++) {
		pages.jobs[pages.count].command = commands[pages.count];
		job_start(&pages.jobs[pages.count]);
	}
}

static int run_pages(int count, char **commands)
{
	bool has_keys;

	if (!count)
		refuse("pages needs commands, as in: textlcd pages date uptime");
	pages.display = display_find();
	pages.field = field_from_options(&pages.display, ALIGN_START);
	pages.turn_ms = seconds_or_never_option("--seconds", given.seconds, DEFAULT_TURN_MS);
	pages.refresh_ms = seconds_option("--refresh", given.refresh, DEFAULT_REFRESH_MS);
	pages.timeout_ms = seconds_option("--timeout", given.timeout, DEFAULT_TIMEOUT_MS);
	pages.light_ms = seconds_option("--light", given.light, 0);

	session_catch_signals();
	has_keys = keys_open(keys_usual_sources());
	if (!has_keys && (given.light || given.on_select || !pages.turn_ms))
		complain(NO_KEYS_YET);
	pages.shared = display_open(O_WRONLY);
	if (display_is_covered(pages.shared))
		complain("another program's page is on top; the output shows when it has gone");

	tidy_start();
	start_jobs(count, commands);
	turn(0);
	set_light(true);
	serve();
}

static const struct command_option options[] = {
	{ "seconds", 's', "N", "how long each shows (default 5; 0 until a key)", &given.seconds },
	{ "refresh", 0, "SECONDS", "how often to run the one in view (default 1)", &given.refresh },
	{ "timeout", 0, "SECONDS", "when to give up on a command (default 5)", &given.timeout },
	{ "light", 0, "SECONDS", "turn the light off this long after the last key", &given.light },
	{ "on-select", 0, "COMMAND", "run this shell command at Select", &given.on_select },
	ALIGN_START_OPTION,
	KEY_DEVICE_OPTION,
	{}
};

const struct command pages_command = {
	.name = "pages",
	.operands = " COMMAND...",
	.summary = "Show the output of commands in turn",
	.details = "Each operand is one shell command. Up and left go back to the one before,\n"
		   "and other keys go on. Input devices need the group input. For a bar, let a\n"
		   "command run textlcd bar --text.\n"
		   "\n"
		   "Example: textlcd pages --light 30 'date +%T' 'uname -n; uname -r'\n",
	.options = options,
	.run = run_pages,
};
