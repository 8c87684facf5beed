// SPDX-License-Identifier: GPL-2.0
/* The driver's path from bytes to instructions. The first bytes choose the display. */
#include "fuzz.h"
#include "model.h"
#include "render/flush.h"
#include "text/page.h"
#include "text/terminal.h"

/*
 * Work is counted in branches taken. On the benchmark's guest one is about six and a half
 * instructions, so the bound on the average is 2 ms for 4 KiB. One byte may take more, since
 * it can end a sequence. On a raw display, so may the first few that look like UTF-8.
 */
#define WORK_PER_BYTE		75
#define MAX_WORK_FOR_ONE	6000
#define SNIFFED_CHARACTERS	9

struct choices {
	u8 rows, columns, buffer_width, rom, overflow, flags, family, seed;
};

enum { SPLIT = 1, UTF8 = 2, EIGHT_BIT = 4, READABLE = 8, SLOW_BUS = 16 };

struct display {
	struct textlcd_screen screen;
	struct textlcd_terminal terminal;
	struct textlcd_terminal other;
};

static u32 random_state;

static unsigned int random_below(unsigned int limit)
{
	random_state = random_state * 1664525 + 1013904223;
	return (random_state >> 16) % limit;
}

/* The model knows no family's own instructions: those are for the simulator. */
static const struct textlcd_family *choose_family(u8 choice)
{
	static const struct textlcd_family *const families[] = {
		&textlcd_hd44780, &textlcd_hd44780, &textlcd_aip31068, &textlcd_ks0073,
		&textlcd_st7032,  &textlcd_st7036,  &textlcd_us2066,   &textlcd_ws0010,
	};
	static struct textlcd_family family;

	family = *families[choice % ARRAY_SIZE(families)];
	family.reset = textlcd_hd44780_reset;
	family.set_contrast = NULL;
	return &family;
}

/* Every shape that a node may have. */
static struct textlcd_setup choose_setup(const struct choices *choices)
{
	struct textlcd_setup setup = { .family = choose_family(choices->family), .follower = -1 };
	struct textlcd_geometry *geometry = &setup.geometry;

	geometry->rows = 1 + choices->rows % 4;
	geometry->columns = 1 + choices->columns % (geometry->rows == 1 ? 80 : 40);
	geometry->controllers =
		geometry->rows > 2 && (geometry->columns > 20 || choices->rows & 4) ? 2 : 1;
	geometry->split = choices->flags & SPLIT && geometry->rows == 1 &&
			  geometry->columns % 2 == 0 && geometry->columns <= 40;
	if (geometry->rows > 2 * geometry->controllers)
		geometry->buffer_width =
			geometry->columns + choices->buffer_width % (41 - 2 * geometry->columns);
	else
		geometry->buffer_width = 80 - choices->buffer_width % 80;
	if (setup.family->check && (setup.family->check(&setup) || geometry->controllers > 1))
		setup.family = &textlcd_hd44780;
	return setup;
}

static void open_display(struct display *display, const struct choices *choices)
{
	struct textlcd_setup setup = choose_setup(choices);

	memset(display, 0, sizeof(*display));
	textlcd_screen_init(&display->screen, &setup.geometry);
	textlcd_screen_set_overflow(&display->screen, choices->overflow % TEXTLCD_OVERFLOW_COUNT);
	display->screen.rom = choices->rom % TEXTLCD_ROM_COUNT;
	display->screen.utf8 = choices->flags & UTF8;
}

static void close_display(struct display *display)
{
	textlcd_terminal_finish(&display->terminal, &display->screen);
	textlcd_terminal_finish(&display->other, &display->screen);
	if (textlcd_page_on_top(&display->screen) != &display->screen)
		finding("a page outlived its writer");
	textlcd_screen_destroy(&display->screen);
}

static void put(struct display *display, const u8 *bytes, size_t count)
{
	textlcd_terminal_write(&display->terminal, &display->screen, bytes, count);
}

static void compare(struct display *one, struct display *other)
{
	struct textlcd_screen *screens[] = {
		textlcd_page_on_top(&one->screen), textlcd_page_on_top(&other->screen)
	};
	struct textlcd_view views[2];

	memset(views, 0, sizeof(views));
	textlcd_view_take(&views[0], screens[0]);
	textlcd_view_take(&views[1], screens[1]);
	if (memcmp(&views[0], &views[1], sizeof(views[0])) ||
	    textlcd_screen_hash(screens[0]) != textlcd_screen_hash(screens[1]) ||
	    memcmp(&one->screen.light, &other->screen.light, sizeof(one->screen.light)) ||
	    screens[0]->utf8 != screens[1]->utf8)
		finding("the cuts changed the screen");
}

static void check_cuts_and_work(const struct choices *choices, const u8 *bytes, size_t size)
{
	unsigned long slow_bytes = 1;
	struct display whole, cut;

	open_display(&whole, choices);
	open_display(&cut, choices);
	work = 0;
	put(&whole, bytes, size);
	if (whole.terminal.sniffer.misses || whole.terminal.sniffer.has_utf8)
		slow_bytes += SNIFFED_CHARACTERS;
	if (work > slow_bytes * MAX_WORK_FOR_ONE + WORK_PER_BYTE * size)
		finding("the input took too much work");
	for (size_t i = 0; i < size; i++) {
		work = 0;
		put(&cut, &bytes[i], 1);
		if (work > MAX_WORK_FOR_ONE)
			finding("a byte took too much work");
	}
	compare(&whole, &cut);

	/* What is pending, and where the cursor is, show in what comes next. */
	put(&whole, (const u8 *)"1;x", 3);
	put(&cut, (const u8 *)"1;x", 3);
	compare(&whole, &cut);
	close_display(&whole);
	close_display(&cut);
}

/* What else happens to a display between two writes. Returns the kind of flush to follow. */
static enum textlcd_flush_kind meddle(struct display *display, struct model *model)
{
	static const char page[] = "\033[?1049h\033[LG11f;\001ж\033[Lw2;page";
	struct textlcd_screen *top = textlcd_page_on_top(&display->screen);

	switch (random_below(16)) {
	case 0:
		model_scramble(model, random_below(256));
		return TEXTLCD_FLUSH_REPAIR;
	case 1:
		return TEXTLCD_FLUSH_VERIFY;
	case 2:
		textlcd_screen_set_overflow(top, random_below(TEXTLCD_OVERFLOW_COUNT));
		break;
	case 3:
		top->rom = random_below(TEXTLCD_ROM_COUNT);
		break;
	case 4 ... 7:
		for (int i = random_below(8); i && textlcd_view_is_sliding(top); i--)
			textlcd_view_slide(top);
		break;
	case 8:
		textlcd_terminal_write(&display->other, &display->screen, (const u8 *)page,
				       strlen(page));
		break;
	case 9 ... 12:
		textlcd_terminal_finish(&display->other, &display->screen);
		break;
	}
	return TEXTLCD_FLUSH_UPDATE;
}

static void check_flushes(const struct choices *choices, const u8 *bytes, size_t size)
{
	struct textlcd_setup setup = choose_setup(choices);
	enum textlcd_flush_kind kind = TEXTLCD_FLUSH_START;
	u8 text[TEXTLCD_VIEW_TEXT_BYTES];
	struct textlcd_flush flush;
	struct textlcd_view view;
	struct display display;
	struct model model;

	open_display(&display, choices);
	model_init(&model, &setup);
	model.bus.eight_bit = choices->flags & EIGHT_BIT;
	model.bus.readable = choices->flags & READABLE && setup.family->readable;
	model.bus.byte_ns = choices->flags & SLOW_BUS ? 360000 : 0;
	textlcd_flush_init(&flush, &model.bus, &setup);
	random_state = choices->seed;

	for (size_t count; size; bytes += count, size -= count) {
		count = 1 + random_below(min(size, 48));
		put(&display, bytes, count);
		textlcd_view_take(&view, textlcd_page_on_top(&display.screen));
		textlcd_view_text(&view, count % 2, text);
		if (textlcd_flush(&flush, &view, kind))
			finding("a flush failed");
		model_check(&model, &view);
		kind = meddle(&display, &model);
	}
	close_display(&display);
}

int fuzz(const u8 *data, size_t size)
{
	const struct choices *choices = (const void *)data;

	if (size < sizeof(*choices))
		return 0;
	check_cuts_and_work(choices, data + sizeof(*choices), size - sizeof(*choices));
	check_flushes(choices, data + sizeof(*choices), size - sizeof(*choices));
	return 0;
}
