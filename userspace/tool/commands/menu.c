// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd menu: lets the user choose from a list. It draws on a page, a private screen that
 * the driver lays over other programs' text.
 */
#include "../display/page.h"
#include "../keys/keys.h"
#include "../options.h"
#include "../process/session.h"
#include "../text/encoding.h"
#include "../text/text.h"

#define EXIT_CANCELLED 1
/* The width of the ">" that marks the chosen item. */
#define MARKER_CELLS 1

struct menu {
	struct field field;
	const wchar_t *title;
	char **items;	/* as given, which is how the choice is printed */
	wchar_t **labels;	/* the items as they are shown */
	int count, chosen;
	int top;	/* the item in the list's first row */
	int timeout_ms;	/* 0 for none */
	int page;	/* the descriptor that writes to it */
};

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *title, *timeout, *start, *index;
} given;

static wchar_t *first_line(const char *name, const char *bytes)
{
	struct input input = input_from_string(name, bytes);
	struct text text;

	/* One file with an odd name must not cost the user the whole list. */
	input.forgiving = true;
	text = text_decode(&input, NULL);
	return text_next_line(&text) ?: allocate(1, sizeof(wchar_t));
}

/*
 * The choice is printed in the very bytes that it came in, as a file's name must be.
 * Only UTF-16, and other input with a byte-order mark, is converted to UTF-8 first.
 */
static struct input read_items(void)
{
	struct input input = input_read_to_the_end();
	struct text text;
	char *bytes, *end;

	if (!encoding_if_evident(&input))
		return input;

	text = encoding_decode(&input, NULL);
	bytes = allocate(text.length + 1, UTF8_MAX_BYTES);
	end = bytes;
	for (size_t i = 0; i < text.length; i++)
		end += text_encode(text.chars[i], end);
	return (struct input){ .name = input.name, .bytes = bytes, .size = end - bytes };
}

/* An item ends with its line, or at a NUL if there is one, as from "find -print0". */
static void split_items(struct menu *menu, struct input input)
{
	const char *separators = memchr(input.bytes, '\0', input.size) ? "" : "\r\n";
	char *item = input.bytes;

	/* Each item but the last takes at least one byte and a separator. */
	menu->items = allocate(input.size / 2 + 1, sizeof(*menu->items));
	while (item < input.bytes + input.size) {
		size_t length = strcspn(item, separators);

		item[length] = '\0';
		if (length)
			menu->items[menu->count++] = item;
		item += length + 1;
	}
}

static void take_items(struct menu *menu, int count, char **operands)
{
	menu->items = operands;
	menu->count = count;
	if (!count)
		split_items(menu, read_items());
	if (!menu->count)
		refuse("menu needs items, as operands or as lines of standard input");

	menu->labels = allocate(menu->count, sizeof(*menu->labels));
	for (int i = 0; i < menu->count; i++)
		menu->labels[i] = first_line("an item", menu->items[i]);
}

static void draw(struct menu *menu)
{
	struct field list = menu->field;
	struct drawing drawing;

	page_begin(&drawing);
	if (menu->title) {
		drawing_prose(&drawing, &list, 0, menu->title, SLIDE_IF_LONG);
		list.row++;
		list.rows--;
	}
	list.column += MARKER_CELLS;
	list.width -= MARKER_CELLS;
	menu->top = clamp(menu->top, menu->chosen - list.rows + 1, menu->chosen);

	for (int row = 0, item = menu->top; row < list.rows; row++, item++) {
		drawing_move(&drawing, list.row + row, 0);
		drawing_string(&drawing, item == menu->chosen ? ">" : " ");
		drawing_prose(&drawing, &list, row, item < menu->count ? menu->labels[item] : L"",
			      item == menu->chosen ? SLIDE_IF_LONG : CUT_IF_LONG);
	}
	drawing_write(&drawing, menu->page);
}

/* Returns false if the user cancels, or does not answer in time. */
static bool choose(struct menu *menu)
{
	long long give_up_at_ms = session_deadline(menu->timeout_ms);
	struct pollfd watched[KEY_POLL_FDS];
	struct press press;

	while (session_now_ms() < give_up_at_ms) {
		if (keys_ended() && !menu->timeout_ms)
			fail("the keys have gone");
		keys_watch(menu->page, watched);
		session_wait(watched, ARRAY_SIZE(watched), give_up_at_ms);

		while (keys_next(menu->page, &press)) {
			/* A key that dismissed a notice also shows that someone is there. */
			give_up_at_ms = session_deadline(menu->timeout_ms);
			if (!press.meant_for_us)
				continue;
			if (press.key == SELECT || press.key == RIGHT)
				return true;
			if (press.key == BACK || press.key == LEFT)
				return false;
			if (press.key == DOWN)
				menu->chosen = (menu->chosen + 1) % menu->count;
			if (press.key == UP)
				menu->chosen = (menu->chosen + menu->count - 1) % menu->count;
			draw(menu);
		}
	}
	return false;
}

static int run_menu(int count, char **operands)
{
	struct display display = display_find();
	struct menu menu = { .field = field_of_whole(&display) };

	if (display.columns <= MARKER_CELLS)
		refuse("a menu needs two columns");
	if (given.title && display.rows > 1)
		menu.title = first_line("--title", given.title);
	menu.timeout_ms = seconds_or_never_option("--timeout", given.timeout, 0);
	take_items(&menu, count, operands);
	menu.chosen = number_option("--start", given.start, 1, menu.count, 1) - 1;

	session_catch_signals();
	if (!keys_open(KEYS_FROM_DEVICES_AND_TERMINAL))
		refuse("there is no terminal, and no input device that you can read");
	menu.page = page_open();
	draw(&menu);
	display_sync(menu.page);
	if (!choose(&menu))
		return EXIT_CANCELLED;

	/*
	 * Remove the page first: whoever reads the choice may start another menu at once, and
	 * printing to a pipe that nobody reads would kill us.
	 */
	session_clean_up();
	if (given.index)
		printf("%d\n", menu.chosen + 1);
	else
		puts(menu.items[menu.chosen]);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "title", 't', "TEXT", "a heading, if the display has more than one row", &given.title },
	{ "start", 0, "N", "the item to start at, from 1", &given.start },
	{ "index", 0, NULL, "print the choice's number, from 1, and not its text", &given.index },
	{ "timeout", 0, "SECONDS", "cancel after this long without a key", &given.timeout },
	KEY_DEVICE_OPTION,
	{}
};

const struct command menu_command = {
	.name = "menu",
	.operands = " [ITEM...]",
	.summary = "Let the user choose an item, and print it",
	.details = "With no ITEM it reads lines of standard input. Up, down or a rotary encoder\n"
		   "move. Select, Enter or right choose. Left, back or Escape cancel, and the\n"
		   "exit status is then 1. Input devices need the group input.\n"
		   "\n"
		   "Example: choice=$(textlcd menu Radio Podcasts Off)\n",
	.options = options,
	.run = run_menu,
};
