// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd wiring: checks the options, runs the test for GPIO pins or for a backpack, and
 * prints or saves the line for config.txt, or for the file of saved displays.
 */
#include "../boot/config.h"
#include "../command.h"
#include "../display/display.h"
#include "../files/inspect.h"
#include "../hardware/devicetree.h"
#include "../wiring/ask.h"
#include "../wiring/find-backpack.h"
#include "../wiring/save.h"
#include "../wiring/saved.h"
#include "../wiring/start.h"
#include "../wiring/test-gpio.h"
#include "charset/charset.h"

static struct gpio_options gpio;
/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *size, *split_line, *rom, *ask, *save, *config, *i2c, *bus, *address;
	const char *start_saved;
} given;

/* Without --size, that of a display that is running is the best guess. */
static const char *likely_size(void)
{
	const char *sysfs = display_sysfs();

	if (!sysfs || !*attribute(sysfs, "columns"))
		return format("%dx%d", DEFAULT_COLUMNS, DEFAULT_ROWS);
	return format("%sx%s", attribute(sysfs, "columns"), attribute(sysfs, "rows"));
}

static bool size_exists(int columns, int rows)
{
	int max_columns = rows == 1 ? MAX_COLUMNS : LCD_LINE_LENGTH;

	return rows >= 1 && rows <= MAX_ROWS && columns >= 1 && columns <= max_columns;
}

static struct shape parse_shape(void)
{
	const char *text = given.size ?: likely_size();
	bool two_controllers = gpio.pins[SIGNAL_E2];
	int columns, rows;
	char extra;

	if (sscanf(text, "%3dx%3d%c", &columns, &rows, &extra) != 2 || !size_exists(columns, rows))
		refuse("--size takes columns and rows up to 80x1 or 40x4, such as 16x2, not '%s'",
		       text);
	if (rows > 2 && columns > MAX_COLUMNS_IN_FOUR_ROWS && !two_controllers)
		refuse("a %s display has two controllers: %s", text,
		       given.i2c ? "test the first with --size 40x2" :
				   "give the second E with --en2");
	if (rows <= 2 && two_controllers)
		refuse("--en2 is for a display of four rows; give its --size");
	if (given.split_line && (rows != 1 || columns % 2))
		refuse("--split-line is for a display of one row, such as --size 16x1");
	return (struct shape){
		.columns = columns,
		.rows = rows,
		.split = given.split_line,
		.two_controllers = two_controllers,
		.is_known = given.size || two_controllers,
	};
}

static int parse_rom(void)
{
	if (!given.rom)
		return UNKNOWN_ROM;
	for (int i = 0; i < TEXTLCD_ROM_COUNT; i++)
		if (!strcasecmp(given.rom, textlcd_rom_names[i]))
			return i;
	refuse("--rom takes %s, not '%s'", list_in_words(textlcd_rom_names, TEXTLCD_ROM_COUNT),
	       given.rom);
}

static void check_options_agree(void)
{
	bool for_gpio = gpio.chip || gpio.step || gpio.reads_are_safe || gpio.force;

	for (int i = 0; i < SIGNAL_COUNT; i++)
		if (gpio.pins[i])
			for_gpio = true;
	if (given.i2c && for_gpio)
		refuse("--i2c finds the pins by itself, and takes no option about GPIO lines");
	if (!given.i2c && (given.bus || given.address))
		refuse("--bus and --address go with --i2c");
	if (gpio.reads_are_safe && !gpio.pins[SIGNAL_RW])
		refuse("--reads-are-safe needs the pin of R/W: give --rw");
	if (given.config && !given.save)
		refuse("--config goes with --save");
}

static void print_findings(const struct findings *findings)
{
	say("For this %s, put in config.txt:", given.i2c ? "backpack" : "wiring");
	fputs(overlay_lines(&findings->overlay, "\n"), stdout);
	if (findings->obstacle)
		say("%s", findings->obstacle);
	fflush(stdout);
}

/* A Pi that lacks the file has only not mounted its boot partition. */
static bool system_has_config(void)
{
	return given.config || exists(config_usual_path()) || dt_is_raspberry_pi();
}

static const char *config_path(void)
{
	return given.config ?: config_usual_path();
}

static enum save_result save_overlay(const struct findings *findings)
{
	print_findings(findings);
	/* On a Pi, a line for the wrong pins or bus would drive what is on them at each boot. */
	if (findings->obstacle && (given.i2c || chip_of_header()))
		fail("the line would drive other hardware, so nothing was saved");
	return save_findings(config_path(), findings);
}

static int save_and_start_backpack(const struct findings *findings)
{
	bool by_overlay = given.config || (system_has_config() && !findings->obstacle);
	enum save_result saved = by_overlay ? save_overlay(findings) : saved_add(&findings->client);

	return saved == SAVE_DECLINED ? EXIT_FAILURE : start_display(&findings->client, saved);
}

static void advise_saving(const struct findings *findings)
{
	if (given.i2c && (!system_has_config() || findings->obstacle))
		say("With sudo and --save, this command starts the display without config.txt.");
	else
		say("With sudo and --save, this command puts it there for you.");
}

static int run_wiring(int count, char **operands)
{
	enum verdict verdict = WIRING_BROKEN;
	struct findings findings = {};
	bool may_ask;

	if (given.start_saved)
		return saved_start_all() ? EXIT_SUCCESS : EXIT_FAILURE;
	check_options_agree();
	findings.shape = parse_shape();
	findings.rom = parse_rom();
	if (given.save && given.i2c && !system_has_config())
		saved_check();
	else if (given.save)
		save_check(config_path());

	may_ask = given.ask || given.save || is_at_terminal();
	if (!given.i2c)
		verdict = wiring_test_gpio(&gpio, may_ask, &findings);
	else if (wiring_find_backpack(given.bus, given.address, &findings))
		verdict = WIRING_SOUND;
	if (verdict == WIRING_BROKEN)
		return EXIT_FAILURE;

	if (given.save && given.i2c)
		return save_and_start_backpack(&findings);
	if (given.save) {
		if (save_overlay(&findings) == SAVE_DECLINED)
			return EXIT_FAILURE;
		say("Reboot, and then try: textlcd print Hello");
	} else {
		print_findings(&findings);
		if (is_at_terminal())
			advise_saving(&findings);
	}

	/* Exiting frees the pins, which may then float and turn the backlight off. */
	if (!given.save && !given.i2c && is_at_terminal()) {
		say("Press Enter to let go of the pins.");
		ask_for_enter();
	}
	return verdict == WIRING_SOUND ? EXIT_SUCCESS : EXIT_FAILURE;
}

static const struct command_option options[] = {
	{ "rs", 0, "PIN", "RS (default 20)", &gpio.pins[SIGNAL_RS] },
	{ "en", 0, "PIN", "E (default 21)", &gpio.pins[SIGNAL_E] },
	{ "d4", 0, "PIN", "D4 (default 6)", &gpio.pins[SIGNAL_D4] },
	{ "d5", 0, "PIN", "D5 (default 13)", &gpio.pins[SIGNAL_D5] },
	{ "d6", 0, "PIN", "D6 (default 19)", &gpio.pins[SIGNAL_D6] },
	{ "d7", 0, "PIN", "D7 (default 26)", &gpio.pins[SIGNAL_D7] },
	{ "d0", 0, "PIN", "D0 of an 8-bit bus", &gpio.pins[SIGNAL_D0] },
	{ "d1", 0, "PIN", "D1 of an 8-bit bus", &gpio.pins[SIGNAL_D1] },
	{ "d2", 0, "PIN", "D2 of an 8-bit bus", &gpio.pins[SIGNAL_D2] },
	{ "d3", 0, "PIN", "D3 of an 8-bit bus", &gpio.pins[SIGNAL_D3] },
	{ "rw", 0, "PIN", "R/W, if it is not tied to ground", &gpio.pins[SIGNAL_RW] },
	{ "en2", 0, "PIN", "the second E of a 40x4", &gpio.pins[SIGNAL_E2] },
	{ "bl", 0, "PIN", "the backlight's transistor", &gpio.pins[SIGNAL_BACKLIGHT] },
	{ "chip", 0, "CHIP", "the GPIO chip (default: a Pi's header)", &gpio.chip },
	{ "size", 0, "COLUMNSxROWS", "the size, which it then does not ask about", &given.size },
	{ "split-line", 0, NULL, "a 16x1 wired as two halves, as most are", &given.split_line },
	{ "rom", 0, "NAME", "the character set, which it then does not ask about", &given.rom },
	{ "ask", 0, NULL, "ask what shows, even if this is no terminal", &given.ask },
	{ "save", 0, NULL, "put the line in config.txt, and keep a copy", &given.save },
	{ "config", 0, "PATH", "that config.txt (default: the boot partition's)", &given.config },
	{ "step", 0, NULL, "hold one pin high at a time, for a meter", &gpio.step },
	{ "reads-are-safe", 0, NULL, "raise R/W to name a miswired line; see below",
	  &gpio.reads_are_safe },
	{ "force", 0, NULL, "take a pin from a UART, a bus or a PWM", &gpio.force },
	{ "i2c", 0, NULL, "find a backpack's address and pin map", &given.i2c },
	{ "bus", 0, "N", "its I2C bus (default: a Pi's header, or the only one)", &given.bus },
	{ "address", 0, "HEX", "its address, if you are sure of it", &given.address },
	{ "start-saved", 0, NULL, "only start the displays in " SAVED_FILE, &given.start_saved },
	{}
};

const struct command wiring_command = {
	.name = "wiring",
	.summary = "Test a new display, and find its line for config.txt",
	.details = "It draws test patterns without the driver, and asks what shows.\n"
		   "For a display with a backpack (four wires): sudo textlcd wiring --i2c --save\n"
		   "That also starts the driver, and works on a system with no config.txt.\n"
		   "A PIN is a GPIO number (not a place on the header) or a line name such as\n"
		   "GPIO20.\n"
		   "\n"
		   "A display on 5 V answers a read with 5 V, which can destroy a 3.3 V pin. Give\n"
		   "--reads-are-safe only for a 3.3 V display or through a two-way level shifter.\n"
		   "\n"
		   "Example: textlcd wiring --rs 25 --en 24 --d4 23 --d5 17 --d6 18 --d7 22\n",
	.options = options,
	.run = run_wiring,
};
