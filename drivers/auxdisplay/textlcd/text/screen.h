/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen is the text, glyphs and modes that programs have asked for. It is only
 * memory: nothing here does I/O, and the caller does any locking.
 *
 * DDRAM is a controller's memory for text, and CGRAM that for glyphs, the characters
 * whose dots can be redefined.
 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include "../base/geometry.h"
#include "../charset/charset.h"
#include "field.h"

/* A controller has eight slots for glyphs. Codes 0 to 7 show them, and so do 8 to 15. */
#define TEXTLCD_SLOTS		8
#define TEXTLCD_CGRAM_CODES	16
#define TEXTLCD_TALL_ROWS	11

/* What becomes of text beyond the last column. */
enum textlcd_overflow {
	TEXTLCD_CLIP,
	TEXTLCD_WRAP,
	TEXTLCD_SCROLL,
	TEXTLCD_MARQUEE,
	TEXTLCD_OVERFLOW_COUNT
};

extern const char *const textlcd_overflow_names[TEXTLCD_OVERFLOW_COUNT];

/* The encoding that text seems to be in, where that is not the screen's. */
enum textlcd_hint {
	TEXTLCD_HINT_NONE,
	TEXTLCD_HINT_UTF8,
	TEXTLCD_HINT_UTF16,
	TEXTLCD_HINT_WINDOWS_1252,
};

/* The modes that the controller has too. */
struct textlcd_modes {
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool tall;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @x: its column, which may be outside the screen
 * @y: its row, which may be outside too
 * @at_edge: @x is outside only because a character has just filled the row
 * @below: @y is just under the last row, and the next text will scroll the screen
 * @line_drawing: small letters stand for the parts of boxes, as after ESC(0
 */
struct textlcd_cursor {
	int x;
	int y;
	bool at_edge;
	bool below;
	bool line_drawing;
};

/**
 * struct textlcd_long_row - what a row holds beyond the last column, in a marquee
 * @overhang: those cells
 * @used: all of them from this index on are empty, so erasing can stop here
 * @marquee: how far the row has slid
 */
struct textlcd_long_row {
	u32 overhang[TEXTLCD_MARQUEE_CELLS];
	int used;
	struct textlcd_marquee marquee;
};

/**
 * struct textlcd_light_request - what escape sequences and sysfs have asked of the backlight
 * @level: 1 to 100, remembered while the light is off
 * @on: whether it is on
 * @flash: a flash has been asked for, and has not begun yet
 * @wake: the timeout is to start afresh, and has not done so yet
 */
struct textlcd_light_request {
	u8 level;
	bool on;
	bool flash;
	bool wake;
};

/* What a page asks of the backlight while it is on top. */
enum textlcd_page_light {
	TEXTLCD_PAGE_SHARES_LIGHT,
	TEXTLCD_PAGE_LIT,
	TEXTLCD_PAGE_DARK,
};

/**
 * struct textlcd_screen - text, glyphs and modes
 * @geometry: the panel's shape
 * @cells: the text, by DDRAM address, so that it shifts as a controller's would
 * @row_starts: each row's first cell. Its visible cells follow that without a gap
 * @has_text: something other than spaces has been printed since it was last erased
 * @long_rows: one for each row while @overflow is a marquee; otherwise NULL
 * @long_row_order: which of those each row has, so that rows can move without a copy
 * @fields: the parts of rows that slide by themselves
 * @glyphs: CGRAM as programs have defined it
 * @program_slots: a bit for each CGRAM slot that programs have claimed
 * @modes: display, cursor, lines and font
 * @shift: how many cells the display is shifted left
 * @right_to_left: the cursor moves left after a character
 * @shift_on_write: the display shifts with each character, so the cursor seems to stand still
 * @cursor: the cursor
 * @saved_cursor: the cursor as ESC 7 saved it
 * @last_printed: the cell that a combining accent would join, or NULL
 * @after_return: the last byte was a carriage return
 * @column_before_return: the column that the cursor was in before that
 * @light: the backlight; only the shared screen's is used
 * @page_light: overrides that while this page is on top
 * @overflow: what a row that is too long does
 * @rom: the controller's character set
 * @utf8: bytes are UTF-8, and not character codes
 * @hint: the encoding that the text since the last clear seems to be in, if not the screen's
 * @before_clear: if set, is called just before all the text is erased or covered
 * @shared: the display's own screen, which is this one unless this is a page
 * @serial: tells a page from all the others that @shared has had; 0 for @shared itself
 * @last_serial: on @shared, the number of its newest page
 * @pages: on @shared, how many pages are open
 * @above: the next page up. The pages and @shared make a ring
 * @below: the next one down
 */
struct textlcd_screen {
	struct textlcd_geometry geometry;
	u32 cells[TEXTLCD_MAX_CONTROLLERS][TEXTLCD_ADDRESSES];
	u32 *row_starts[TEXTLCD_MAX_ROWS];
	bool has_text;
	struct textlcd_long_row *long_rows;
	u8 long_row_order[TEXTLCD_MAX_ROWS];
	struct textlcd_fields fields;
	u8 glyphs[TEXTLCD_CGRAM_BYTES];
	u8 program_slots;
	struct textlcd_modes modes;
	u8 shift;
	bool right_to_left;
	bool shift_on_write;
	struct textlcd_cursor cursor;
	struct textlcd_cursor saved_cursor;
	u32 *last_printed;
	bool after_return;
	int column_before_return;
	struct textlcd_light_request light;
	enum textlcd_page_light page_light;
	enum textlcd_overflow overflow;
	enum textlcd_rom rom;
	bool utf8;
	enum textlcd_hint hint;
	void (*before_clear)(struct textlcd_screen *screen);
	struct textlcd_screen *shared;
	unsigned long serial;
	unsigned long last_serial;
	unsigned int pages;
	struct textlcd_screen *above;
	struct textlcd_screen *below;
};

/* A controller has the tall font in one-line mode only. */
static inline bool textlcd_modes_are_tall(const struct textlcd_modes *modes)
{
	return modes->tall && !modes->two_lines;
}

/* The cell @along places from the start of @row, going round the controller's line. */
static inline u32 *textlcd_screen_line_cell(struct textlcd_screen *screen, unsigned int row,
					    unsigned int along)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	unsigned int address = textlcd_row_address(geometry, screen->modes.two_lines, row, along);

	return &screen->cells[textlcd_row_controller(geometry, row)][address];
}

/* Only for a screen that has long rows. */
static inline struct textlcd_long_row *textlcd_screen_long_row(const struct textlcd_screen *screen,
							       unsigned int row)
{
	return &screen->long_rows[screen->long_row_order[row]];
}

/* How many characters a row takes in the present modes. */
static inline int textlcd_screen_width(const struct textlcd_screen *screen)
{
	if (screen->shift_on_write)
		return textlcd_line_length(screen->modes.two_lines);
	if (screen->overflow == TEXTLCD_MARQUEE)
		return TEXTLCD_MARQUEE_CELLS;
	return min(screen->geometry.columns, screen->geometry.buffer_width);
}

/* The column in which a row's text begins. */
static inline int textlcd_screen_first_column(const struct textlcd_screen *screen)
{
	return screen->right_to_left ? screen->geometry.columns - 1 : 0;
}

/* How the cursor's column changes with each character. */
static inline int textlcd_screen_direction(const struct textlcd_screen *screen)
{
	return screen->right_to_left ? -1 : 1;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
/* Frees what the screen has allocated, but not the screen itself. */
void textlcd_screen_destroy(struct textlcd_screen *screen);

u32 *textlcd_screen_cell(struct textlcd_screen *screen, int x, int y);
unsigned int textlcd_screen_excess(struct textlcd_screen *screen, int y);
u32 textlcd_screen_hash(const struct textlcd_screen *screen);

void textlcd_screen_erase_overhang(struct textlcd_screen *screen, int y);
void textlcd_screen_erase(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_reset(struct textlcd_screen *screen);

void textlcd_screen_move(struct textlcd_screen *screen, int x, int y);
void textlcd_screen_shift(struct textlcd_screen *screen, int left);
void textlcd_screen_set_lines(struct textlcd_screen *screen, bool two_lines);
void textlcd_screen_set_entry(struct textlcd_screen *screen, bool right_to_left,
			      bool shift_on_write);
int textlcd_screen_set_overflow(struct textlcd_screen *screen, enum textlcd_overflow overflow);
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count);

#endif
