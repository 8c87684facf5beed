// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd wiring --i2c: finds the backpack's address, then tries the known pin maps until the
 * user sees the test pattern.
 */
#include "../common.h"
#include "../hardware/devicetree.h"
#include "ask.h"
#include "backpack.h"
#include "borrow.h"
#include "charset/charset.h"
#include "find-backpack.h"
#include "open-bus.h"
#include "products.h"

/* An AiP31068, as on Grove's displays, is reported to hang when it is read. */
#define UNREADABLE_ADDRESS 0x3e

/* Where a PCF8574, PCF8574A or MCP23008 can be, with the usual addresses first. */
static const int addresses[] = {
	0x27, 0x3f, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26,
	0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e,
};

static void report_holder(const struct i2c *i2c)
{
	const char *device = format("%d-%04x", i2c->bus, i2c->address);
	const char *driver = realpath(format("/sys/bus/i2c/devices/%s/driver", device), NULL) ?: "";

	say("0x%02x is held by the %s driver (to free it: echo %s | sudo tee %s/unbind).",
	    i2c->address, basename(driver), device, driver);
}

/* Borrows the display at an address that a driver holds, or says how to free it. */
static bool take_from_driver(struct i2c *i2c)
{
	if (can_borrow(i2c))
		return ask_and_borrow(i2c);
	report_holder(i2c);
	return false;
}

/*
 * A backpack has these addresses only if its jumpers are set, and the test would take another kind
 * of display for a PCF8574. The plate is told apart later, by the pin maps that fail.
 */
static bool user_rules_out_products(int address)
{
	if (address == expander_default_address(MCP23008) || !products_list(address))
		return true;
	return ask_yes_no_or("Is yours none of these, with a PCF8574A on its backpack?", ASSUME_NO);
}

static bool take_given_address(struct i2c *i2c, const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);
	size_t i = 0;

	while (i < ARRAY_SIZE(addresses) && addresses[i] != address)
		i++;
	if (*end || i == ARRAY_SIZE(addresses))
		refuse("--address takes 0x20 to 0x27 or 0x38 to 0x3f, not '%s'", text);

	if (!i2c_select(i2c, address))
		return take_from_driver(i2c);
	if (!user_rules_out_products(address))
		return false;
	if (i2c_read(i2c) >= 0)
		return true;
	say("Nothing answers at 0x%02lx on I2C bus %d.", address, i2c->bus);
	return false;
}

static bool find_address(struct i2c *i2c)
{
	int answering[ARRAY_SIZE(addresses)], count = 0;
	const char *list = "";
	bool any_held = false;

	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++) {
		if (!i2c_select(i2c, addresses[i])) {
			if (take_from_driver(i2c))
				return true;
			any_held = true;
		} else if (addresses[i] != UNREADABLE_ADDRESS && i2c_read(i2c) >= 0) {
			answering[count++] = addresses[i];
			list = format("%s 0x%02x", list, addresses[i]);
		}
	}

	if (!count && any_held) {
		say("No other backpack answers on I2C bus %d.", i2c->bus);
		return false;
	}
	if (count) {
		say("On I2C bus %d, these could be a backpack:%s", i2c->bus, list);
		say("Nothing has been written yet. The test writes, which can upset another chip.");
	} else {
		say("No backpack answers on I2C bus %d. Check SDA, SCL and the supply.", i2c->bus);
	}
	for (int i = 0; i < count; i++)
		if (ask_yes_no(format("Is the display at 0x%02x?", answering[i])))
			return user_rules_out_products(answering[i]) &&
			       i2c_select(i2c, answering[i]);
	say("A read can hang some displays at 0x%02x, so only --address tries that one.",
	    UNREADABLE_ADDRESS);
	return false;
}

static bool may_try(const struct backpack *backpack, const struct board *board)
{
	say("Next is the pin map of %s.", board->name);
	if (!backpack_is_risky(backpack, board))
		return true;
	say("On another board it could set two outputs against each other, and damage one.");
	return ask_yes_no("Try it?");
}

/* If text shows in the dark, the map is right, and the backlight's pin may be inverted. */
static void try_other_polarity(struct backpack *backpack)
{
	backpack->board.active_low ^= true;
	backpack_idle(backpack);
	if (ask_yes_no("Is the backlight on now?"))
		return;
	backpack->board.active_low ^= true;
	backpack_idle(backpack);
	say("Then look at the backlight's jumper on the backpack.");
}

static bool try_board(struct backpack *backpack, const struct board *board,
		      const struct shape *shape)
{
	char answer;

	backpack_assume(backpack, board);
	pattern_draw(&backpack->panel, shape);
	backpack_idle(backpack);
	pattern_introduce(shape);
	answer = ask_letter("What shows? [y: that, lit / d: that, but dark / n: not that]", "ydn");
	if (answer == 'd')
		try_other_polarity(backpack);
	else if (answer == 'n')
		backpack_release(backpack);
	return answer != 'n';
}

/* A likely board is one that agrees with what backpack_examine() has read. */
enum likelihood { LIKELY, UNLIKELY };

/* Tries each board that is @wanted, and returns the one on which the user sees the pattern. */
static const struct board *find_board(struct backpack *backpack, enum likelihood wanted,
				      const struct shape *shape)
{
	for (const struct board *board = boards; board->name; board++) {
		enum likelihood likelihood = backpack_may_be(backpack, board) ? LIKELY : UNLIKELY;

		if (board->expander != backpack->expander || likelihood != wanted)
			continue;
		if (!may_try(backpack, board))
			continue;
		if (try_board(backpack, board, shape))
			return board;
	}
	return NULL;
}

/*
 * Names the @listed board if it can. No parameter makes an active-low backlight active-high,
 * so in that case it gives every pin.
 */
static void add_pin_map(struct overlay *overlay, const struct board *found,
			const struct board *listed)
{
	if (found->active_low || !listed->active_low) {
		if (listed->parameter)
			overlay_add(overlay, listed->parameter);
		if (found->active_low && !listed->active_low)
			overlay_add(overlay, "bl_active_low");
		return;
	}

	overlay_add(overlay, format("pin_rs=%d", found->rs));
	overlay_add(overlay, format("pin_rw=%d", found->rw));
	overlay_add(overlay, format("pin_en=%d", found->e));
	overlay_add(overlay, format("pin_bl=%d", found->backlight));
	for (int bit = 0; bit < 4; bit++)
		overlay_add(overlay, format("pin_d%d=%d", 4 + bit, found->data[bit]));
}

static struct client describe_client(const struct findings *findings,
				     const struct backpack *backpack)
{
	struct client client = { .bus = backpack->i2c.bus, .address = backpack->i2c.address };
	const struct shape *shape = &findings->shape;
	const struct board *board = &backpack->board;
	struct overlay *setup = &client.setup;

	setup->name = backpack->expander == MCP23008 ? "mcp23008-backpack" : "pcf8574-backpack";
	overlay_add(setup, format("columns=%d", shape->columns));
	overlay_add(setup, format("rows=%d", shape->rows));
	if (shape->split)
		overlay_add(setup, "split_line=1");
	if (shape->third_row_address)
		overlay_add(setup, format("buffer_width=%d", shape->third_row_address));
	if (findings->rom != UNKNOWN_ROM)
		overlay_add(setup, format("rom=%s", textlcd_rom_names[findings->rom]));
	overlay_add(setup, format("pin_map=%d,%d,%d,%d,%d,%d,%d,%d", board->rs, board->rw, board->e,
				  board->backlight, board->data[0], board->data[1], board->data[2],
				  board->data[3]));
	if (board->active_low)
		overlay_add(setup, "backlight_active_low=1");
	return client;
}

static void describe(struct findings *findings, const struct backpack *backpack,
		     const struct board *listed)
{
	const struct i2c *i2c = &backpack->i2c;
	const char *node = realpath(format("/sys/bus/i2c/devices/i2c-%d/of_node", i2c->bus), NULL);
	struct overlay *overlay = &findings->overlay;

	findings->client = describe_client(findings, backpack);
	overlay->name = BACKPACK_OVERLAY;
	add_pin_map(overlay, &backpack->board, listed);
	if (i2c->address != expander_default_address(backpack->expander))
		overlay_add(overlay, format("addr=0x%02x", i2c->address));
	findings_describe_display(findings);

	if (i2c->bus == HEADER_I2C_BUS)
		return;
	if (node)
		overlay_add(overlay, format("i2c-path=%s", dt_path(node)));
	else
		findings->obstacle = "No overlay can name this bus: it is not in the device tree.";
}

bool wiring_find_backpack(const char *bus, const char *address, struct findings *findings)
{
	struct backpack backpack = { .i2c = open_bus(bus) };
	const struct board *board;
	bool addressed, identified;

	if (address)
		addressed = take_given_address(&backpack.i2c, address);
	else
		addressed = find_address(&backpack.i2c);
	if (!addressed)
		return false;

	backpack_examine(&backpack);
	say("The chip is %s.", backpack.expander == MCP23008 ? "an MCP23008" : "a PCF8574");
	board = find_board(&backpack, LIKELY, &findings->shape);
	if (!board)
		board = find_board(&backpack, UNLIKELY, &findings->shape);
	if (!board) {
		say("No known pin map is left. Check the contrast and the solder joints.");
		say("Or trace the board, and give the overlay pin_rs, pin_rw, pin_en, pin_bl");
		say("and pin_d4 to pin_d7.");
		if (backpack.expander == MCP23008)
			products_list(backpack.i2c.address);
		return false;
	}

	identified = identify_display(&backpack.panel, findings);
	backpack_idle(&backpack);
	if (identified)
		describe(findings, &backpack, board);
	return identified;
}
