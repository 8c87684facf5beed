// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd notify: shows text for some seconds. It draws on a page, a private screen that the
 * driver lays over other programs' text.
 */
#include "../display/page.h"
#include "../files/inspect.h"
#include "../keys/keys.h"
#include "../options.h"
#include "../process/session.h"
#include "../text/layout.h"
#include "text/marquee.h"

#define DEFAULT_MS 5000
/* Sliding text stands still at its start and again at its end. */
#define PAUSE_STEPS (2 * TEXTLCD_MARQUEE_PAUSE)

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *seconds, *slide;
} given;

/* Returns by how many cells the longest row has to slide. */
static int draw(struct drawing *drawing, const struct field *field, struct text text)
{
	wchar_t *rows[MAX_ROWS];
	int widest = field->width;
	bool may_wrap = !given.slide, too_long;
	int count = layout_wrap(text, field->width, rows, field->rows, &too_long);

	if (given.slide || too_long) {
		layout_free_rows(rows, count);
		count = layout_overflow(text, field->width, may_wrap, rows, field->rows);
	}

	for (int row = 0; row < count; row++) {
		drawing_prose(drawing, field, row, rows[row], SLIDE_IF_LONG);
		widest = max(widest, text_width(rows[row]));
	}
	layout_free_rows(rows, count);
	if (widest > MAX_SLIDING_CELLS)
		complain("only the first %d characters of a row can be shown", MAX_SLIDING_CELLS);
	return min(widest, MAX_SLIDING_CELLS) - field->width;
}

/* Returns after @ms, or at a key. */
static void wait_to_be_read(int page, long long ms)
{
	long long end_ms = session_now_ms() + ms;
	struct pollfd watched[KEY_POLL_FDS];
	struct press press;

	while (session_now_ms() < end_ms) {
		keys_watch(page, watched);
		session_wait(watched, ARRAY_SIZE(watched), end_ms);
		while (keys_next(page, &press))
			if (press.meant_for_us)
				return;
	}
}

static int run_notify(int count, char **words)
{
	struct display display = display_find();
	struct field field = field_from_options(&display, ALIGN_START);
	long long ms = seconds_option("--seconds", given.seconds, DEFAULT_MS);
	long long step_ms = atoi(attribute(display.sysfs, "marquee_ms"));
	struct input input = input_read(count, words, JOIN_AS_WORDS);
	struct drawing drawing;
	int steps, page;

	page_begin(&drawing);
	steps = draw(&drawing, &field, text_decode(&input, input_encoding));
	if (!drawing_fits(&drawing))
		return EXIT_BAD_INPUT;
	if (steps && !given.seconds)
		ms = max(ms, step_ms * (steps + PAUSE_STEPS));

	session_catch_signals();
	/* Take no keys from the terminal: in a script, they may be typed ahead for the shell. */
	keys_open(KEYS_FROM_DEVICES);
	page = page_open();
	drawing_write(&drawing, page);
	display_sync(page);
	wait_to_be_read(page, ms);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "seconds", 's', "N", "how long (default 5, or until it has slid by)", &given.seconds },
	{ "slide", 0, NULL, "slide long lines, even if they would fit wrapped", &given.slide },
	ALIGN_START_OPTION,
	FILE_OPTION("text"),
	ENCODING_OPTION,
	KEY_DEVICE_OPTION,
	{}
};

const struct command notify_command = {
	.name = "notify",
	.operands = " [TEXT...]",
	.summary = "Show text on top for some seconds, with the light on",
	.details = "Other programs go on writing, unseen. Afterwards all is as it was.\n"
		   "Text is wrapped, and what is left over slides in the last row. Any button\n"
		   "dismisses the notice, if you are in the group input.\n"
		   "\n"
		   "Example: textlcd notify Someone is at the door\n",
	.options = options,
	.run = run_notify,
};
