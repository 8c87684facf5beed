// SPDX-License-Identifier: GPL-2.0
/*
 * Plays the driver's instructions on a model of the controller, and checks that the result
 * shows the driver's screen. The instruction codes and addresses are not taken from the
 * driver's headers, or a mistake there would pass.
 */
#include "fuzz.h"
#include "model.h"

#define DARK		(-1)

static int row_pitch(const struct model *model)
{
	const struct textlcd_geometry *geometry = &model->setup.geometry;

	return geometry->rows > 2 * geometry->controllers ? model->setup.family->row_pitch : 0;
}

/* The driver moves the cursor only by address, and its addresses always count up. */
static void instruct(struct chip *chip, u8 byte)
{
	bool is_used = byte >= 0x20 || byte == 0x18 || byte == 0x1c || byte >> 3 == 1 ||
		       byte == 0x01 || byte == 0x02 || byte == 0x06;

	if (!is_used)
		finding("an instruction that the driver has no use for");
	chip_instruct(chip, byte);
	if (byte >= 0x80 && chip->address != byte - 0x80)
		finding("an address that does not exist");
}

static int rest(struct textlcd_bus *bus)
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
	for (struct chip *chip = model->chips; chip < model->chips + 2; chip++) {
		memset(chip->ddram, seed, sizeof(chip->ddram));
		memset(chip->cgram, ~seed, sizeof(chip->cgram));
		chip->function = 0x20 | (seed & 0x1c);
		chip->control = 0x08 | seed % 7;
		chip->shift = seed % 80;
		chip->address = seed % 16;
	}
}

void model_init(struct model *model, const struct textlcd_setup *setup)
{
	static const struct textlcd_bus_ops ops = { rest, write_run, read_byte };

	*model = (struct model){ .bus.ops = &ops, .setup = *setup };
	model->bus.controllers = setup->geometry.controllers;
	for (int i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		chip_init(&model->chips[i], false);
		model->chips[i].has_no_gaps = row_pitch(model) || !setup->family->shifts;
	}
	model_scramble(model, 0xa5);
}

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
		return second_line ? DARK : (column + chip->shift) % 80;
	return second_line * 0x40 + (column + chip->shift) % 40;
}

static int slots_of(const struct chip *chip, u8 code)
{
	return chip_is_tall(chip) ? 3 << (code & 6) : 1 << (code & 7);
}

static bool has_dots(const struct chip *chip, u8 code, const u8 *rows)
{
	int first = __builtin_ctz(slots_of(chip, code));

	for (int y = 0; y < (chip_is_tall(chip) ? 11 : 8); y++)
		if ((chip->cgram[8 * first + y] ^ rows[y]) & 0x1f)
			return false;
	return code < 16;
}

/* What a cell holds by each way of showing it; a look-alike also says that slots ran out. */
static bool shows(const struct chip *chip, const struct textlcd_view *view, u32 cell, u8 code,
		  bool *short_of_slots)
{
	u8 rows[11] = {};

	if (cell & TEXTLCD_CELL_CODE && (u8)cell < 16)
		return (code & 7) == (cell & 7) &&
		       has_dots(chip, code, view->glyphs + 8 * __builtin_ctz(slots_of(chip, cell)));
	if (cell & TEXTLCD_CELL_CODE)
		return code == (u8)cell;
	if (textlcd_rom_code(view->rom, cell) >= 0)
		return code == textlcd_rom_code(view->rom, cell);
	if (code < 16)
		return textlcd_glyph_draw(cell, rows) && has_dots(chip, code, rows);
	*short_of_slots |= textlcd_glyph_draw(cell, rows);
	return code == textlcd_lookalike_code(view->rom, cell);
}

static void check_chip(const struct model *model, const struct textlcd_view *view, int index)
{
	const struct textlcd_geometry *geometry = &view->geometry;
	const struct chip *chip = &model->chips[index];
	bool short_of_slots = false;
	int control = view->modes.display ? 0x0c : 0x08, used = 0;

	for (int slot = 0; slot < 8; slot++)
		used |= view->program_slots >> slot & 1 ? slots_of(chip, slot) : 0;

	for (int i = 0; i < geometry->rows * geometry->columns; i++) {
		int row = i / geometry->columns;
		int address = shown_address(model, chip, row, i % geometry->columns);
		u8 code = address == DARK ? ' ' : chip->ddram[address];

		if (geometry->controllers > 1 && row / 2 != index)
			continue;
		if (!shows(chip, view, view->cells[i], code, &short_of_slots))
			finding("the glass differs from the view in a cell");
		used |= code < 16 ? slots_of(chip, code) : 0;
		if (i != view->cursor || !(view->modes.cursor || view->modes.blink))
			continue;
		control |= view->modes.cursor << 1 | view->modes.blink;
		if (chip->in_cgram || chip->address != address)
			finding("the glass differs from the view in the cursor's place");
	}
	if (chip->control != control)
		finding("the glass differs from the view in its modes");
	if (short_of_slots && used != 0xff)
		finding("the glass differs from the view: a look-alike while a slot is free");
}

void model_check(const struct model *model, const struct textlcd_view *view)
{
	for (int i = 0; i < view->geometry.controllers; i++)
		check_chip(model, view, i);
}
