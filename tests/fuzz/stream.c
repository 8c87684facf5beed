// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the driver's path from the bytes written to /dev/lcd to the controller's instructions.
 * An input is a struct choices, which picks a display, and then the bytes. It checks that:
 *
 *  - the screen comes out the same, however the bytes are cut into writes;
 *  - no input takes more than a bounded amount of work;
 *  - after each flush, a model of the controller (model.h) shows what is on the screen.
 */
#include "fuzz.h"
#include "model.h"
#include "render/flush.h"
#include "text/page.h"
#include "text/terminal.h"

/* Work is counted in branches taken. On the benchmark's guest a branch takes about 6.5 ns. */
#define BRANCHES_IN(ns)		((ns) * 2 / 13)
/* The manual promises 2 ms for a write of 4 KiB. The two allowances below are added to that. */
#define MAX_MEAN_BRANCHES	BRANCHES_IN(2000000 / 4096)
/*
 * A byte that ends a sequence can change the whole screen, and a writer's first few characters
 * are looked up to see whether raw text is really UTF-8. Neither may take longer than the
 * slowest controller takes for one character.
 */
#define CHARACTER_NS		61100
#define MAX_BYTE_BRANCHES	BRANCHES_IN(CHARACTER_NS)
#define MAX_LOOKUP_BRANCHES	BRANCHES_IN(CHARACTER_NS)
#define MAX_LOOKUPS		8

/* The time for a byte on a slow bus: four I2C bytes at 100 kHz. */
#define SLOW_BYTE_NS		360000
#define MAX_WRITE_BYTES		48

/* Each byte is reduced to a valid value. @seed decides what happens between the writes. */
struct choices {
	u8 rows, columns, buffer_width, rom, overflow, flags, family, seed;
};

/* The bits of @flags. */
enum { SPLIT = 1, UTF8 = 2, EIGHT_BIT = 4, READABLE = 8, SLOW_BUS = 16 };

struct display {
	struct textlcd_screen screen;
	struct textlcd_terminal terminal;	/* the open file that writes the input */
	struct textlcd_terminal other;		/* a second one, which interferes */
};

static u32 random_state;

/* A linear congruential generator, so that the same input always runs the same way. */
static unsigned int random_below(unsigned int limit)
{
	random_state = random_state * 1664525 + 1013904223;
	return (random_state >> 16) % limit;
}

/* The model knows only the HD44780's instructions, so each family loses those of its own. */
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

/* Can give every size and layout that a device tree may describe. */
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

static void write_bytes(struct display *display, const u8 *bytes, size_t count)
{
	textlcd_terminal_write(&display->terminal, &display->screen, bytes, count);
}

static void check_same_screen(struct display *one, struct display *other)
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

static int count_lookups(const struct display *display)
{
	return display->terminal.sniffer.misses + display->terminal.sniffer.has_utf8;
}

/*
 * Writes @bytes, and returns the branches that this took, less an allowance for each look-up.
 * Even one byte can cause several: if it breaks off a sequence, that comes out as text.
 */
static long count_work(struct display *display, const u8 *bytes, size_t size)
{
	int lookups_before = count_lookups(display), lookups;

	branches_taken = 0;
	write_bytes(display, bytes, size);
	if (count_lookups(display) > MAX_LOOKUPS)
		finding("too many characters were looked up");
	lookups = count_lookups(display) - lookups_before;
	return (long)branches_taken - lookups * MAX_LOOKUP_BRANCHES;
}

/* Writes @bytes to one display all at once, and to another one at a time. */
static void check_cuts_and_work(const struct choices *choices, const u8 *bytes, size_t size)
{
	struct display whole, cut;

	open_display(&whole, choices);
	open_display(&cut, choices);
	if (count_work(&whole, bytes, size) > MAX_BYTE_BRANCHES + MAX_MEAN_BRANCHES * (long)size)
		finding("the input took too much work");
	for (size_t i = 0; i < size; i++)
		if (count_work(&cut, &bytes[i], 1) > MAX_BYTE_BRANCHES)
			finding("a byte took too much work");
	check_same_screen(&whole, &cut);

	/* More text exposes any difference in an unfinished sequence, or in the cursor. */
	write_bytes(&whole, (const u8 *)"1;x", 3);
	write_bytes(&cut, (const u8 *)"1;x", 3);
	check_same_screen(&whole, &cut);
	close_display(&whole);
	close_display(&cut);
}

/*
 * Does at random one of the things that can happen between two writes: a fault, a change
 * of settings, a marquee's steps, or another file's page. Returns the kind of flush to follow.
 */
static enum textlcd_flush_kind meddle(struct display *display, struct model *model)
{
	/* Opens a page (a private screen on top), with a glyph, a drawn letter and a field. */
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

/* Writes @bytes in random pieces, and after each sends the screen to the model and checks it. */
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
	model.bus.byte_ns = choices->flags & SLOW_BUS ? SLOW_BYTE_NS : 0;
	textlcd_flush_init(&flush, &model.bus, &setup);
	random_state = choices->seed;

	for (size_t count; size; bytes += count, size -= count) {
		count = 1 + random_below(min(size, MAX_WRITE_BYTES));
		write_bytes(&display, bytes, count);
		textlcd_view_take(&view, textlcd_page_on_top(&display.screen));
		/* As read() does, in either encoding. Only the sanitizers check this. */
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
