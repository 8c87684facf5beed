// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes textlcd adopt's emulation, which turns a program's I2C messages and GPIO calls into writes
 * to /dev/lcd. Each such write (a frame) is fed to the driver's own parser. The driver's screen
 * must then match the emulated LCD's (the picture), and nothing else may have changed: the
 * program's text must never act as an escape sequence.
 *
 * An input is a struct choices, and then steps.
 */
#include "emulation/frame.h"
#include "emulation/replica.h"
#include "fuzz.h"
#include "text/page.h"
#include "text/terminal.h"
#include "text/view.h"

/* Each byte is reduced to a valid value for the display that is to be emulated. */
struct choices {
	u8 rows, columns, program_rom, display_rom, overflow, flags, family, own_chip, lamp;
};

/* The bits of @flags. */
enum { SPLIT = 1, UTF8 = 2, MCP23008 = 4, EIGHT_LINES = 8 };

/*
 * A step begins with a byte: byte % STEPS is its kind, and byte / STEPS gives the number
 * of bytes that follow. A WAIT has none, and lasts as many milliseconds as the byte says.
 */
enum step { TEXT, INSTRUCTIONS, WRITE, READ, LINES, SCRIBBLE, WAIT, STEPS };

#define STEP_SIZES		24
/* In the first byte of a step of TEXT or INSTRUCTIONS. */
#define TO_SECOND_CONTROLLER	0x80

#define MCP23008_GPIO		0x09
#define ROW_DOTS_MASK		0x1f
/* The manual promises that whatever a program draws is shown within this time. */
#define PROMISED_MS		300

struct bench {
	struct textlcd_geometry geometry;
	struct offer offer;
	struct replica replica;
	struct frame_settings settings;
	struct textlcd_screen screen;
	struct textlcd_terminal terminal;
	bool lit;	/* what the driver's backlight should be */
	bool scribbled;	/* then a knob may have any value */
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

static struct offer choose_offer(const struct choices *choices, bool two_controllers)
{
	enum family family = choices->family % FAMILIES;
	struct stand_in expander = {
		.kind = choices->flags & MCP23008 ? STAND_IN_MCP23008 : STAND_IN_PCF8574,
		.family = family,
		.pins = {
			[LCD_D4] = 0x10, 0x20, 0x40, 0x80, [LCD_RS] = 0x01, [LCD_E] = 0x04,
			[LCD_LIGHT] = 0x08,
		},
	};
	struct offer offer = { .lines.wiring = { family, BIT(LCD_SIGNALS) - 1 } };

	expander.pins[two_controllers ? LCD_E2 : LCD_RW] = 0x02;
	offer.stand_ins[BACKPACK] = expander;
	offer.stand_ins[OWN_CHIP] = expander;
	offer.stand_ins[OWN_CHIP].kind = choices->own_chip % 2 ? STAND_IN_MCP23017 :
								 STAND_IN_CONTROLLER;
	offer.stand_ins[OWN_LAMP].kind =
		STAND_IN_PCA9633 + choices->lamp % (STAND_IN_KINDS - STAND_IN_PCA9633);
	if (!two_controllers)
		offer.lines.wiring.wired &= ~BIT(LCD_E2);
	if (!(choices->flags & EIGHT_LINES))
		offer.lines.wiring.wired &= ~(BIT(LCD_D4) - 1);
	return offer;
}

static void set_up(struct bench *bench, const struct choices *choices)
{
	struct textlcd_geometry geometry = choose_geometry(choices);

	*bench = (struct bench){
		.geometry = geometry,
		.offer = choose_offer(choices, geometry.controllers > 1),
		.lit = true,
	};
	replica_init(&bench->replica, &bench->offer, &geometry, 50);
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

	picture_take(&picture, &bench->replica.canvas, &bench->geometry);
	frame_build(&frame, &picture, &bench->settings);
	if (frame.length >= sizeof(frame.bytes))
		finding("a frame is too long for one write");
	textlcd_terminal_write(&bench->terminal, screen, frame.bytes, frame.length);

	for (int i = 0; i < KNOBS && !bench->scribbled; i++)
		if (picture.knobs[i] > (i == KNOB_LIGHT ? 1 : 100) && picture.knobs[i] != UNTOUCHED)
			finding("a knob has a value that the driver would refuse");
	if (picture.knobs[KNOB_LIGHT] != UNTOUCHED)
		bench->lit = picture.knobs[KNOB_LIGHT];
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
	struct canvas *canvas = &bench->replica.canvas;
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
	const struct stand_in *backpack = &bench->offer.stand_ins[BACKPACK];
	const u8 to_register[] = { MCP23008_GPIO, levels };

	if (backpack->kind == STAND_IN_MCP23008)
		replica_write(&bench->replica, backpack, to_register, sizeof(to_register));
	else
		replica_write(&bench->replica, backpack, &levels, 1);
}

/* Sends each byte as a library would, since random port values seldom make a whole one. */
static void strobe_bytes(struct bench *bench, u8 choice, const u8 *bytes, size_t count)
{
	const u8 *pins = bench->offer.stand_ins[BACKPACK].pins;
	u8 enable = pins[choice & TO_SECOND_CONTROLLER && pins[LCD_E2] ? LCD_E2 : LCD_E];
	u8 steady = pins[LCD_LIGHT] | (choice % STEPS == TEXT ? pins[LCD_RS] : 0);

	for (size_t i = 0; i < count; i++) {
		u8 high = bytes[i] & 0xf0, low = bytes[i] << 4;

		set_port(bench, steady | high | enable);
		set_port(bench, steady | high);
		set_port(bench, steady | low | enable);
		set_port(bench, steady | low);
	}
}

/* The bytes say what each line of a request carries, and pairs of them are also its values. */
static void use_lines(struct bench *bench, const u8 *bytes, size_t count)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1 };
	struct emulated_lines *lines = &bench->replica.lines;
	const struct line_map *map = &bench->offer.lines;
	struct canvas *canvas = &bench->replica.canvas;
	struct line_request request = { .count = count };
	u64 real;

	for (size_t i = 0; i < count; i++)
		request.signals[i] = bytes[i] % (REAL_LINE + 2);
	real = request_real_lines(&request);
	config.attrs[0].attr.id = bytes[0] % 4;
	config.attrs[0].attr.flags = bytes[count / 2];
	config.attrs[0].mask = bytes[count - 1];
	if (lines_config_is_valid(&request, &config))
		lines_configure(lines, map, canvas, &request, &config);

	for (size_t i = 1; i < count; i++) {
		u64 values = bytes[i - 1] << 8 | bytes[i];

		if (!lines_set_quietly(lines, &request, values >> 4, values) &&
		    lines_are_outputs(lines, &request, values >> 4))
			lines_set(lines, map, canvas, &request, values >> 4, values);
		if (lines_get(lines, map, canvas, &request) & real)
			finding("the emulation answered for a real line");
		if (request_from_real(&request, request_to_real(&request, values)) !=
		    (values & real))
			finding("a real line's bit was lost or moved");
	}
	request_config_to_real(&request, &config);
}

/*
 * Another user can write anything to a replica. This overwrites a run of bytes in one of the parts
 * that hold indexes, and leaves it to the sanitizers to see what comes of that.
 */
static void scribble(struct bench *bench, const u8 *bytes, size_t count)
{
	struct replica *replica = &bench->replica;
	struct chip *chip = &replica->canvas.controllers[0].chip;
	const struct {
		void *start, *end;
	} parts[] = { { &chip->address, chip + 1 }, { &replica->backpack, &replica->lines.flags } };
	u8 *start = parts[bytes[0] % 2].start, *end = parts[bytes[0] % 2].end;

	for (size_t i = 1; i < count; i++)
		start[(bytes[0] + i) % (end - start)] = bytes[i];
	replica->canvas.has_text = true;
	bench->scribbled = true;
}

static void take_step(struct bench *bench, u8 choice, const u8 *bytes, size_t count)
{
	enum step step = choice % STEPS;
	/* The first byte of a message is in place of its address. */
	const struct stand_in *stand_in = &bench->offer.stand_ins[count ? bytes[0] % STAND_INS : 0];
	u8 answer[STEP_SIZES];

	if (step == TEXT || step == INSTRUCTIONS)
		strobe_bytes(bench, choice, bytes, count);
	else if (step == WRITE && count)
		replica_write(&bench->replica, stand_in, bytes + 1, count - 1);
	else if (step == READ)
		replica_read(&bench->replica, stand_in, answer, count);
	else if (step == LINES && count)
		use_lines(bench, bytes, count);
	else if (step == SCRIBBLE && count)
		scribble(bench, bytes, count);
	else if (step == WAIT)
		wait_for(bench, choice);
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
	if (canvas_due_at(&bench.replica.canvas) != NEVER)
		finding("something is held back for longer than promised");
	textlcd_screen_destroy(&bench.screen);
	return 0;
}
