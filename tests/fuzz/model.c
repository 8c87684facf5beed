// SPDX-License-Identifier: GPL-2.0
/*
 * Plays the driver's instructions on a model of the controller, and checks that "the glass",
 * what an LCD would then show, matches the view that the driver meant to show. The instruction
 * codes and addresses are not taken from the driver's headers, or a mistake there would pass.
 */
#include "fuzz.h"
#include "model.h"

/* In place of an address: the controller does not drive this cell. */
#define DARK		(-1)

/* The HD44780's instructions. */
#define HOME		0x02
#define ENTRY_FORWARDS	0x06
#define CONTROL		0x08
#define CONTROL_BITS	(CONTROL_DISPLAY | CONTROL_CURSOR | CONTROL_BLINK)
#define SHIFT_LEFT	0x18
#define SHIFT_RIGHT	0x1c
#define FUNCTION	0x20
#define FUNCTION_BITS	(FUNCTION_8BIT | FUNCTION_TWO_LINES | FUNCTION_TALL)
#define SET_DDRAM	0x80

/* DDRAM is one line of 80 cells, or two lines of 40. */
#define DDRAM_CELLS	80
#define LINE_CELLS	40
#define SECOND_LINE	0x40

/* Codes 0 to 7 show the glyphs in CGRAM's eight slots, and 8 to 15 repeat them. */
#define SLOTS		8
#define ALL_SLOTS	0xff
#define GLYPH_CODES	16
#define SLOT_ROWS	8
#define TALL_ROWS	11
#define ROW_DOTS_MASK	0x1f

/* The distance between the rows' addresses if the controller has a line for each, or else 0. */
static int row_pitch(const struct model *model)
{
	const struct textlcd_geometry *geometry = &model->setup.geometry;

	return geometry->rows > 2 * geometry->controllers ? model->setup.family->row_pitch : 0;
}

/* The driver moves the cursor only by address, and its addresses always count up. */
static void instruct(struct chip *chip, u8 byte)
{
	bool is_used = byte >= FUNCTION || byte == SHIFT_LEFT || byte == SHIFT_RIGHT ||
		       (byte & ~CONTROL_BITS) == CONTROL || byte == CHIP_CLEAR || byte == HOME ||
		       byte == ENTRY_FORWARDS;

	if (!is_used)
		finding("an instruction that the driver has no use for");
	chip_instruct(chip, byte);
	if (byte >= SET_DDRAM && chip->address != byte - SET_DDRAM)
		finding("an address that does not exist");
}

static int lower_pins(struct textlcd_bus *bus)
{
	return 0;
}

static int write_run(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	for (; count; run++, count--) {
		struct chip *chip = &((struct model *)bus)->chips[run->controller];

		if (run->data)
			chip_write(chip, run->value);
		else
			instruct(chip, run->value);
	}
	return 0;
}

static int read_byte(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct chip *chip = &((struct model *)bus)->chips[access->controller];

	return access->data ? chip_read(chip) : chip->address;
}

void model_scramble(struct model *model, u8 seed)
{
	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		struct chip *chip = &model->chips[i];

		memset(chip->ddram, seed, sizeof(chip->ddram));
		memset(chip->cgram, ~seed, sizeof(chip->cgram));
		chip->function = FUNCTION | (seed & FUNCTION_BITS);
		chip->control = CONTROL | seed % 7;
		chip->shift = seed % DDRAM_CELLS;
		chip->address = seed % 16;
	}
}

void model_init(struct model *model, const struct textlcd_setup *setup)
{
	static const struct textlcd_bus_ops ops = {
		.lower_pins = lower_pins,
		.write = write_run,
		.read = read_byte,
	};

	*model = (struct model){ .bus.ops = &ops, .setup = *setup };
	model->bus.controllers = setup->geometry.controllers;
	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		chip_init(&model->chips[i], false);
		model->chips[i].has_no_gaps = row_pitch(model) || !setup->family->shifts;
	}
	model_scramble(model, 0xa5);
}

/* The DDRAM address whose code appears at @row and @column, or DARK. */
static int shown_address(const struct model *model, const struct chip *chip, int row, int column)
{
	const struct textlcd_geometry *geometry = &model->setup.geometry;
	bool second_line = row % 2;

	if (row_pitch(model))
		return chip->shift ? DARK : row * row_pitch(model) + column;
	if (geometry->split && column >= geometry->columns / 2) {
		column -= geometry->columns / 2;
		second_line = true;
	} else if (row >= 2 && geometry->controllers == 1) {
		column += geometry->buffer_width;
	}
	if (!chip_has_two_lines(chip))
		return second_line ? DARK : (column + chip->shift) % DDRAM_CELLS;
	return second_line * SECOND_LINE + (column + chip->shift) % LINE_CELLS;
}

/* A tall glyph fills two slots, and starts at the even one. */
static int first_slot(const struct chip *chip, u8 code)
{
	int slot = code % SLOTS;

	return chip_is_tall(chip) ? slot & ~1 : slot;
}

/* A bit for each slot that the glyph @code fills. */
static int slots_of(const struct chip *chip, u8 code)
{
	return (chip_is_tall(chip) ? 3 : 1) << first_slot(chip, code);
}

/* Whether @code is a glyph, and has the dots in @rows. */
static bool has_dots(const struct chip *chip, u8 code, const u8 *rows)
{
	const u8 *stored = chip->cgram + SLOT_ROWS * first_slot(chip, code);

	for (int y = 0; y < (chip_is_tall(chip) ? TALL_ROWS : SLOT_ROWS); y++)
		if ((stored[y] ^ rows[y]) & ROW_DOTS_MASK)
			return false;
	return code < GLYPH_CODES;
}

/*
 * Whether @code in DDRAM is a right way to show the view's @cell. Sets *@short_of_slots if it
 * is a look-alike for a character that the driver could have drawn, given a free slot.
 */
static bool shows(const struct chip *chip, const struct textlcd_view *view, u32 cell, u8 code,
		  bool *short_of_slots)
{
	u8 rows[TALL_ROWS] = {};

	/* A program's own glyph, or another code that it gave as such. */
	if (cell & TEXTLCD_CELL_CODE && (u8)cell < GLYPH_CODES)
		return code % SLOTS == cell % SLOTS &&
		       has_dots(chip, code, view->glyphs + SLOT_ROWS * first_slot(chip, cell));
	if (cell & TEXTLCD_CELL_CODE)
		return code == (u8)cell;

	/* A Unicode character comes from the ROM, or is drawn in a slot, or gets a look-alike. */
	if (textlcd_rom_code(view->rom, cell) >= 0)
		return code == textlcd_rom_code(view->rom, cell);
	if (code < GLYPH_CODES)
		return textlcd_glyph_draw(cell, rows) && has_dots(chip, code, rows);
	*short_of_slots |= textlcd_glyph_draw(cell, rows);
	return code == textlcd_lookalike_code(view->rom, cell);
}

static void check_chip(const struct model *model, const struct textlcd_view *view, int index)
{
	const struct textlcd_geometry *geometry = &view->geometry;
	const struct chip *chip = &model->chips[index];
	bool short_of_slots = false;
	int expected_control = CONTROL | (view->modes.display ? CONTROL_DISPLAY : 0);
	int used_slots = 0;

	for (int slot = 0; slot < SLOTS; slot++)
		if (view->program_slots & BIT(slot))
			used_slots |= slots_of(chip, slot);

	for (int i = 0; i < geometry->rows * geometry->columns; i++) {
		int row = i / geometry->columns;
		int address = shown_address(model, chip, row, i % geometry->columns);
		u8 code = address == DARK ? ' ' : chip->ddram[address];

		if (geometry->controllers > 1 && row / 2 != index)
			continue;
		if (!shows(chip, view, view->cells[i], code, &short_of_slots))
			finding("the glass differs from the view in a cell");
		if (code < GLYPH_CODES)
			used_slots |= slots_of(chip, code);
		if (i != view->cursor || !(view->modes.cursor || view->modes.blink))
			continue;
		if (view->modes.cursor)
			expected_control |= CONTROL_CURSOR;
		if (view->modes.blink)
			expected_control |= CONTROL_BLINK;
		if (chip->in_cgram || chip->address != address)
			finding("the glass differs from the view in the cursor's place");
	}
	if (chip->control != expected_control)
		finding("the glass differs from the view in its modes");
	if (short_of_slots && used_slots != ALL_SLOTS)
		finding("the glass differs from the view: a look-alike while a slot is free");
}

void model_check(const struct model *model, const struct textlcd_view *view)
{
	for (int i = 0; i < view->geometry.controllers; i++)
		check_chip(model, view, i);
}
