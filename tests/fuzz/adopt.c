// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes textlcd adopt's emulation, which turns a program's I2C messages for an LCD into writes
 * to /dev/lcd. Each such write (a frame) is fed to the driver's own parser. The driver's screen
 * must then match the emulated LCD's (the picture), and nothing else may have changed: the
 * program's text must never act as an escape sequence.
 *
 * An input is a struct choices, and then steps.
 */
#include "emulation/frame.h"
#include "emulation/transfer.h"
#include "fuzz.h"
#include "text/page.h"
#include "text/terminal.h"
#include "text/view.h"

/* Each byte is reduced to a valid value for the display that is to be emulated. */
struct choices {
	u8 rows, columns, program_rom, display_rom, overflow, flags;
};

/* The bits of @flags. */
enum { SPLIT = 1, UTF8 = 2, MCP23008 = 4 };

/*
 * A step begins with a byte: byte % STEPS is its kind, and byte / STEPS gives the number
 * of bytes that follow. A WAIT has none, and lasts as many milliseconds as the byte says.
 */
enum step { TEXT, INSTRUCTIONS, PORT_BYTES, TRANSFER, WAIT, STEPS };

#define STEP_SIZES		24
/* In the first byte of a step of TEXT or INSTRUCTIONS. */
#define TO_SECOND_CONTROLLER	0x80

#define MCP23008_GPIO		0x09
#define ROW_DOTS_MASK		0x1f
/* The manual promises that whatever a program draws is shown within this time. */
#define PROMISED_MS		300

struct bench {
	struct canvas canvas;
	struct emulated_expander expander;
	struct frame_settings settings;
	struct textlcd_screen screen;
	struct textlcd_terminal terminal;
	bool lit;	/* what the driver's backlight should be */
};

static struct textlcd_geometry choose_geometry(const struct choices *choices)
{
	struct textlcd_geometry geometry = { .rows = 1 + choices->rows % 4 };

	geometry.columns = 1 + choices->columns % (geometry.rows == 1 ? 80 : 40);
	geometry.controllers = geometry.rows > 2 && geometry.columns > 20 ? 2 : 1;
	geometry.buffer_width = geometry.columns;
	geometry.split = choices->flags & SPLIT && geometry.rows == 1 &&
			 geometry.columns % 2 == 0 && geometry.columns <= 40;
	return geometry;
}

static void set_up(struct bench *bench, const struct choices *choices)
{
	struct textlcd_geometry geometry = choose_geometry(choices);
	struct pin_map pins = {
		.is_mcp23008 = choices->flags & MCP23008,
		.rs = 0x01,
		.rw = 0x02,
		.enables = { 0x04 },
		.backlight = 0x08,
		.data = { 0x10, 0x20, 0x40, 0x80 },
	};

	if (geometry.controllers > 1) {
		pins.enables[1] = pins.rw;
		pins.rw = 0;
	}
	*bench = (struct bench){ .lit = true };
	canvas_init(&bench->canvas, &geometry);
	expander_init(&bench->expander, &pins, &bench->canvas);
	bench->settings = (struct frame_settings){
		.program_rom = choices->program_rom % (ROM_LATIN_1 + 1),
		.display_rom = choices->display_rom % TEXTLCD_ROM_COUNT,
		.utf8 = choices->flags & UTF8,
	};

	textlcd_screen_init(&bench->screen, &geometry);
	textlcd_screen_set_overflow(&bench->screen, choices->overflow % TEXTLCD_OVERFLOW_COUNT);
	bench->screen.rom = bench->settings.display_rom;
	bench->screen.utf8 = bench->settings.utf8;
}

static bool is_glyph(u32 cell)
{
	return cell & TEXTLCD_CELL_CODE && (u8)cell < TEXTLCD_CGRAM_CODES;
}

/* Whether the driver's glyph @shown has the dots that the program defined for @code. */
static bool has_same_dots(const struct picture *picture, const struct textlcd_view *view, u8 code,
			  u8 shown)
{
	bool tall = textlcd_modes_are_tall(&picture->modes);
	int rows = tall ? TEXTLCD_TALL_ROWS : TEXTLCD_GLYPH_ROWS;
	/* A tall glyph fills two slots, and starts at the even one. */
	int slot_mask = tall ? 6 : 7;
	const u8 *defined = picture->cgram[0] + (code & slot_mask) * TEXTLCD_GLYPH_ROWS;
	const u8 *drawn = view->glyphs + (shown & slot_mask) * TEXTLCD_GLYPH_ROWS;

	/* Two controllers may have more glyphs than the driver has slots, so some must differ. */
	if (picture->geometry.controllers != 1)
		return true;
	if (!(picture->defined_slots[0] & BIT(code & slot_mask)))
		return true;
	for (int y = 0; y < rows; y++)
		if ((defined[y] & ROW_DOTS_MASK) != drawn[y])
			return false;
	return true;
}

static void check_row(const struct bench *bench, const struct picture *picture,
		      const struct textlcd_view *view, int y)
{
	int columns = picture->geometry.columns;
	struct row_of_cells row;

	characters_decode(&row, &picture->rows[y], bench->settings.program_rom,
			  bench->settings.display_rom);
	for (int x = 0; x < columns; x++) {
		u32 meant = row.cells[x], shown = view->cells[y * columns + x];

		if (!textlcd_cell_is_driven(&picture->geometry, view->modes.two_lines, y, x))
			continue;
		if (is_glyph(meant) ? !is_glyph(shown) : meant != shown)
			finding("a cell differs from the picture");
		if (is_glyph(meant) && !has_same_dots(picture, view, meant, shown))
			finding("a glyph differs from the picture");
	}
	/* Only a visible cursor is checked, if decoding UTF-8 has not moved it. */
	if (row.cursor != NO_CURSOR && (view->modes.cursor || view->modes.blink) &&
	    row.cursor == picture->rows[y].cursor &&
	    picture->geometry.controllers == 1 && view->cursor != y * columns + row.cursor)
		finding("the cursor differs from the picture");
}

static void show_picture(struct bench *bench)
{
	struct textlcd_screen *screen = &bench->screen;
	struct textlcd_view view;
	struct picture picture;
	struct frame frame;

	canvas_take_picture(&bench->canvas, &picture);
	frame_build(&frame, &picture, &bench->settings);
	if (frame.length >= sizeof(frame.bytes))
		finding("a frame is too long for one write");
	textlcd_terminal_write(&bench->terminal, screen, frame.bytes, frame.length);

	if (picture.light != LIGHT_UNCHANGED)
		bench->lit = picture.light == LIGHT_SWITCHED_ON;
	if (bench->terminal.state || textlcd_page_on_top(screen) != screen ||
	    screen->utf8 != bench->settings.utf8 || screen->light.on != bench->lit || screen->shift)
		finding("the program's bytes started a sequence");

	textlcd_view_take(&view, screen);
	if (view.modes.display != picture.modes.display ||
	    view.modes.cursor != picture.modes.cursor || view.modes.blink != picture.modes.blink)
		finding("the modes differ from the picture");
	for (int y = 0; y < picture.geometry.rows; y++)
		check_row(bench, &picture, &view, y);
}

static void wait_for(struct bench *bench, int ms)
{
	struct canvas *canvas = &bench->canvas;
	long long until = canvas->now + ms;

	while (canvas_due_at(canvas) <= until) {
		canvas->now = max(canvas->now, canvas_due_at(canvas));
		show_picture(bench);
		if (canvas_due_at(canvas) <= canvas->now)
			finding("a picture is due again at once");
	}
	canvas->now = until;
}

static void set_port(struct bench *bench, u8 levels)
{
	const u8 to_register[] = { MCP23008_GPIO, levels };

	if (bench->expander.pins.is_mcp23008)
		expander_write(&bench->expander, to_register, sizeof(to_register));
	else
		expander_write(&bench->expander, &levels, 1);
}

/* Sends each byte as a library would, since random port values seldom make a whole one. */
static void strobe_bytes(struct bench *bench, u8 choice, const u8 *bytes, size_t count)
{
	const struct pin_map *pins = &bench->expander.pins;
	bool to_second = choice & TO_SECOND_CONTROLLER && pins->enables[1];
	u8 enable = pins->enables[to_second];
	u8 steady = pins->backlight | (choice % STEPS == TEXT ? pins->rs : 0);

	for (size_t i = 0; i < count; i++) {
		u8 high = bytes[i] & 0xf0, low = bytes[i] << 4;

		set_port(bench, steady | high | enable);
		set_port(bench, steady | high);
		set_port(bench, steady | low | enable);
		set_port(bench, steady | low);
	}
}

static void take_step(struct bench *bench, u8 choice, const u8 *bytes, size_t count)
{
	static struct transfer_result result;

	switch (choice % STEPS) {
	case TEXT:
	case INSTRUCTIONS:
		strobe_bytes(bench, choice, bytes, count);
		break;
	case PORT_BYTES:
		expander_write(&bench->expander, bytes, count);
		break;
	case TRANSFER:
		/* The first byte is the number of messages, and the rest the request's body. */
		if (count)
			transfer_run(&bench->expander, bytes[0], bytes + 1, count - 1, &result);
		break;
	default:
		wait_for(bench, choice);
	}
}

int fuzz(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	static struct bench bench;

	if (size < sizeof(struct choices))
		return 0;
	set_up(&bench, (const struct choices *)data);

	for (data += sizeof(struct choices); data < end;) {
		u8 choice = *data++;
		size_t count = 0;

		if (choice % STEPS != WAIT)
			count = min(choice / STEPS % STEP_SIZES, end - data);
		take_step(&bench, choice, data, count);
		data += count;
	}

	wait_for(&bench, PROMISED_MS);
	if (canvas_due_at(&bench.canvas) != NEVER)
		finding("something is held back for longer than promised");
	textlcd_screen_destroy(&bench.screen);
	return 0;
}
