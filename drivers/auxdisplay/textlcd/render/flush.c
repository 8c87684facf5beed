// SPDX-License-Identifier: GPL-2.0
/* Chooses what to send to each controller, and in which order, so that it shows a view. */
#include "flush.h"

void textlcd_flush_init(struct textlcd_flush *flush, struct textlcd_bus *bus,
			const struct textlcd_setup *setup)
{
	unsigned int controller;

	flush->repairs = 0;
	textlcd_queue_init(&flush->queue, bus, setup);
	for (controller = 0; controller < bus->controllers; controller++)
		textlcd_shadow_init(&flush->shadow[controller], &flush->queue, controller);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_flush_init);

/* The first visible address from @from on where @ddram is not blank, or TEXTLCD_DDRAM_END. */
static unsigned int find_text(const struct textlcd_frame *frame, const u8 *ddram,
			      unsigned int from)
{
	for_each_set_bit_from(from, frame->shown, TEXTLCD_DDRAM_END)
		if (ddram[from] != TEXTLCD_BLANK)
			break;
	return from;
}

/* A clear is used only for a blank frame, since one before text would be seen to flicker. */
static bool clear_is_quicker(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int address, next = TEXTLCD_DDRAM_END, accesses = 0;

	if (frame->shift || find_text(frame, frame->ddram, 0) < TEXTLCD_DDRAM_END)
		return false;

	for_each_set_bit(address, frame->shown, TEXTLCD_DDRAM_END) {
		if (textlcd_shadow_has_cell(shadow, address, TEXTLCD_BLANK))
			continue;
		/* A cell that does not follow the last one needs its address set first. */
		accesses += address == next ? 1 : 2;
		next = address + 1;
	}
	return accesses * textlcd_queue_cost(shadow->queue, HD44780_DDRAM) >
	       textlcd_queue_cost(shadow->queue, HD44780_CLEAR);
}

/* A mask of the glyph slots whose dots differ between @frame and the controller. */
static u8 changing_slots(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int address;
	u8 slots = 0;

	for (address = 0; address < TEXTLCD_CGRAM_BYTES; address++)
		if (textlcd_frame_uses_row(frame, address) &&
		    frame->cgram[address] != shadow->held.cgram[address])
			slots |= BIT(address / TEXTLCD_GLYPH_ROWS);
	return slots;
}

/* Rewrites the cells that show a slot that is about to change, or they would change with it. */
static void vacate_slots(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	u8 program_slots = frame->program_slots & shadow->held.program_slots;
	u8 changing = changing_slots(shadow, frame);
	unsigned int address;

	if (!changing)
		return;

	for_each_set_bit(address, shadow->held.shown, TEXTLCD_DDRAM_END) {
		u8 held = shadow->held.ddram[address], wanted = frame->ddram[address];
		u8 slots = textlcd_code_slots(&frame->modes, held);

		/* A program that redefines its own glyph means it to change in place. */
		if (!(slots & changing) || (slots & program_slots && wanted == held))
			continue;
		/* The line mode has changed, and the new one may not have this address. */
		if (shadow->held.modes.two_lines != frame->modes.two_lines &&
		    !test_bit(address, frame->shown))
			continue;

		if (textlcd_code_slots(&frame->modes, wanted) & changing)
			wanted = TEXTLCD_BLANK;
		textlcd_shadow_set_cell(shadow, address, wanted);
	}
}

static void send_glyphs(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int address;

	if (!frame->used_slots)
		return;

	vacate_slots(shadow, frame);
	for (address = 0; address < TEXTLCD_CGRAM_BYTES; address++)
		if (textlcd_frame_uses_row(frame, address))
			textlcd_shadow_set_glyph_row(shadow, address, frame->cgram[address]);
}

static void send_cells(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int first_text = find_text(frame, frame->ddram, 0);
	unsigned int address;

	/*
	 * If all the old text lies before the new, going by address would erase it first,
	 * and leave the display blank for a moment. So the new text goes first.
	 */
	if (find_text(frame, shadow->held.ddram, first_text) == TEXTLCD_DDRAM_END) {
		address = first_text;
		for_each_set_bit_from(address, frame->shown, TEXTLCD_DDRAM_END)
			textlcd_shadow_set_cell(shadow, address, frame->ddram[address]);
	}

	for (address = 0; address < TEXTLCD_DDRAM_END; address++)
		if (test_bit(address, frame->shown))
			textlcd_shadow_set_cell(shadow, address, frame->ddram[address]);
}

static void send_frame(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
		       bool may_clear)
{
	struct textlcd_frame *held = &shadow->held;
	bool has_cursor = frame->modes.cursor || frame->modes.blink;

	/* Turn the display or the cursor off before the text changes, and on only after. */
	if (!frame->modes.display || (held->modes.display && !has_cursor))
		textlcd_shadow_set_control(shadow, &frame->modes);
	textlcd_shadow_set_function(shadow, &frame->modes);

	if (may_clear && clear_is_quicker(shadow, frame))
		textlcd_shadow_clear(shadow);
	send_glyphs(shadow, frame);
	send_cells(shadow, frame);
	textlcd_shadow_set_shift(shadow, frame->shift);

	if (has_cursor)
		textlcd_shadow_set_cursor(shadow, frame->cursor);
	textlcd_shadow_set_control(shadow, &frame->modes);

	bitmap_copy(held->shown, frame->shown, TEXTLCD_DDRAM_END);
	held->used_slots = frame->used_slots;
	held->program_slots = frame->program_slots;
	held->modes = frame->modes;
}

static void start_controller(struct textlcd_shadow *shadow, const struct textlcd_modes *modes)
{
	textlcd_shadow_reset(shadow, modes, true /* just_powered */);
	shadow->held.modes = (struct textlcd_modes){};
	textlcd_shadow_set_control(shadow, &shadow->held.modes);
	textlcd_shadow_clear(shadow);
}

/* Whether the controller's RAM reads back right. Its modes cannot be read, so are sent again. */
static bool passes_check(struct textlcd_shadow *shadow)
{
	if (!shadow->queue->bus->readable || !textlcd_shadow_verify(shadow))
		return false;

	textlcd_queue_instruct(shadow->queue, shadow->controller, shadow->function);
	textlcd_shadow_doubt_modes(shadow);
	return true;
}

static void flush_controller(struct textlcd_flush *flush, struct textlcd_shadow *shadow,
			     const struct textlcd_view *view, enum textlcd_flush_kind kind)
{
	struct textlcd_setup *setup = &flush->queue.setup;
	bool new_contrast = setup->family->set_contrast && setup->contrast != view->contrast;
	struct textlcd_frame frame;

	setup->contrast = view->contrast;
	textlcd_frame_render(&frame, view, setup, shadow->controller, &shadow->held);

	if (kind == TEXTLCD_FLUSH_VERIFY && !passes_check(shadow))
		kind = TEXTLCD_FLUSH_REPAIR;

	if (kind == TEXTLCD_FLUSH_START) {
		start_controller(shadow, &frame.modes);
	} else if (kind == TEXTLCD_FLUSH_REPAIR) {
		textlcd_shadow_reset(shadow, &frame.modes, false /* just_powered */);
		flush->repairs++;
	} else if (new_contrast) {
		textlcd_shadow_set_contrast(shadow);
	}

	send_frame(shadow, &frame, kind == TEXTLCD_FLUSH_UPDATE);
}

int textlcd_flush(struct textlcd_flush *flush, const struct textlcd_view *view,
		  enum textlcd_flush_kind kind)
{
	unsigned int count = flush->queue.bus->controllers;
	const struct textlcd_modes *last_modes = &flush->shadow[count - 1].held.modes;
	/* The controller that had the cursor goes first, so that there are never two. */
	unsigned int first = last_modes->cursor || last_modes->blink ? count - 1 : 0;
	bool in_doubt = kind != TEXTLCD_FLUSH_UPDATE;
	unsigned int i;
	int err;

	/* A failed transfer or a loss of power can have left the bus's pins in any state. */
	if (in_doubt) {
		err = textlcd_queue_lower_pins(&flush->queue);
		if (err)
			return err;
	}
	for (i = 0; i < count; i++)
		flush_controller(flush, &flush->shadow[(first + i) % count], view, kind);

	/* On a bus that is too slow to poll the busy flag, only this notices a stuck one. */
	for (i = 0; in_doubt && flush->queue.bus->readable && i < count; i++)
		textlcd_queue_read_address(&flush->queue, i);
	return textlcd_queue_commit(&flush->queue);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_flush);
