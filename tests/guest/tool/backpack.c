// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd wiring --i2c, which finds how a backpack (the I2C port expander on the back of
 * a display) is wired. It tries each pin map that it knows, and asks the user what shows. The
 * tests answer by looking at the simulated panel. tool.h explains the set-up.
 */
#include "tool.h"

#define ACTIVE_LOW	"backlight-active-low;"
/* The expander's pins for RS, R/W, E, the backlight and D4 to D7. Pin 8 means not wired. */
#define MAP(pins)	"pin-map = <" pins ">;"

static const struct board {
	const char *name;
	enum bus bus;
	const char *properties;	/* of the simulated backpack */
	const char *parameters;	/* that the tool must find for the overlay */
	/* The name on the board. When the tool warns before a map, the user agrees only to this. */
	const char *label;
} boards[] = {
	{ "usual", PCF8574, "", "" },
	{ "pcf8574a", PCF8574, "address = <0x3f>;", ",addr=0x3f" },
	{ "smbus", PCF8574, "smbus-bytes-only;", "" },
	{ "active-low", PCF8574, ACTIVE_LOW, ",bl_active_low" },
	{ "mjkdz", PCF8574, MAP("6 5 4 7 0 1 2 3") ACTIVE_LOW "address = <0x20>;",
	  ",mjkdz,addr=0x20" },
	{ "lcdxio", PCF8574, MAP("4 5 6 7 0 1 2 3") ACTIVE_LOW, ",lcdxio" },
	{ "joyit", PCF8574, MAP("4 5 7 6 0 1 2 3"), ",joyit" },
	{ "mjkdz-active-high", PCF8574, MAP("6 5 4 7 0 1 2 3"),
	  ",pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0,pin_d5=1\ndtparam=pin_d6=2,pin_d7=3" },
	{ "rw-grounded", PCF8574, MAP("0 8 2 3 4 5 6 7"), "", .label = "YwRobot" },
	{ "adafruit", MCP23008, "", ",mcp23008", .label = "Adafruit" },
	{ "widehk", MCP23008, MAP("4 5 7 6 0 1 2 3"), ",widehk", .label = "Wide.HK" },
	{ "jeelabs", MCP23008, MAP("4 8 6 7 0 1 2 3"), ",jeelabs", .label = "JeeLabs" },
	{ "elecfreaks", MCP23008, MAP("7 8 6 1 5 4 3 2"), ",elecfreaks", .label = "ElecFreaks" },
	{ "mltblue", MCP23008, MAP("1 2 3 0 4 5 6 7"), ",mltblue", .label = "MLT Blue" },
};

/* A panel with a backpack that no driver holds. */
static struct rig *bare_backpack(enum bus bus, const char *properties)
{
	struct rig_spec spec = { .bus = bus, .i2c = properties, .no_display = true };
	struct rig *rig = rig_bind(&spec);

	/* The controller takes no instruction for 40 ms after power-on. */
	sleep_ms(50);
	return rig;
}

/* Plays the user. @map is the line in which the tool has named the pin map that it tries. */
static char answer(const struct rig *rig, const struct board *board, const char *question,
		   const char *map)
{
	struct glass glass;
	bool lit;

	sim_look(rig, &glass);
	lit = glass_value(&glass, "backlight");
	if (strstr(question, "Is the display at"))
		return 'y';
	if (strstr(question, "Try it?")) {
		CHECK(board->label);
		return strstr(map, board->label) ? 'y' : 'n';
	}
	if (strstr(question, "backlight on now"))
		return lit ? 'y' : 'n';
	/* It asks what shows. The answer d is for a pattern that is right, but dark. */
	if (!glass_matches(&glass, PATTERN))
		return 'n';
	return lit ? 'y' : 'd';
}

static void test_board(const void *argument)
{
	const struct board *board = argument;
	struct rig *rig = bare_backpack(board->bus, board->properties);
	char line[256], *map = NULL, *printed = "";
	FILE *output;
	int keys[2];

	MUST(pipe(keys));
	output = popen(text_of("textlcd wiring --i2c <&%d 2>&1", keys[0]), "r");
	while (fgets(line, sizeof(line), output)) {
		printed = text_of("%s%s", printed, line);
		if (strstr(line, "Next is"))
			map = strdup(line);
		if (strstr(line, "? ["))
			dprintf(keys[1], "%c\n", answer(rig, board, line, map));
	}
	CHECK_HAS(printed,
		  text_of("\ndtoverlay=textlcd-i2c%s,i2c-path=/panel0/i2c\n", board->parameters));
	CHECK_EQ(pclose(output), 0);
	/* The expander and the display never drove a line against each other. */
	CHECK_EQ(sim_value(rig, "breach-fight"), 0);
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

/* Another kind of chip may have that address, so no pin may move until the user says yes. */
static void test_writes_nothing_unconfirmed(const void *unused)
{
	struct rig *rig = bare_backpack(PCF8574, NULL);
	long long pins = sim_value(rig, "pins");
	char *output;

	CHECK_HAS(SHELL(2, "textlcd wiring --i2c"), "could be a backpack: 0x27\n");
	/* It asks again after a wrong answer and after none. */
	output = SHELL(1, "printf 'what\\n\\nNo\\n' | textlcd wiring --i2c");
	CHECK_EQ(count_of(output, "0x27?"), 3);
	CHECK_EQ(sim_value(rig, "strobes"), 0);
	CHECK_EQ(sim_value(rig, "pins"), pins);
}

static void test_declined_maps_stay_untried(const void *unused)
{
	struct rig *rig = bare_backpack(MCP23008, MAP("4 5 7 6 0 1 2 3"));
	char *output = SHELL(1, "yes n | textlcd wiring --i2c --address 0x20");

	/* It warns once for each of the five boards with an MCP23008. */
	CHECK_EQ(count_of(output, "two outputs against each other"), 5);
	CHECK_EQ(sim_value(rig, "strobes"), 0);
	/* The warning is true: the first map is wrong for this board, and outputs do fight. */
	SHELL(1, "{ echo y; yes n; } | textlcd wiring --i2c --address 20");
	CHECK(sim_value(rig, "breach-fight") > 0);
}

/*
 * On a Raspberry Pi, the tool offers to turn I2C on with dtparam. A file mounted over the
 * model's name makes this guest a Pi, and a script stands for dtparam: it binds the second
 * panel, whose I2C adapter then appears.
 */
static void test_turns_i2c_on(const void *unused)
{
	const char *driver = "/sys/bus/platform/drivers/textlcd-sim";
	char *declined, *accepted;

	bare_backpack(PCF8574, NULL);
	bare_backpack(PCF8574, "address = <0x3f>;");
	QUIETLY("echo panel1 >%s/unbind; mkdir -p /tmp/pi; cd /tmp/pi", driver);
	put_file("/tmp/pi/model", "Raspberry Pi 4 Model B");
	put_file("/tmp/pi/dtparam", text_of("[ $1 = i2c_arm=on ] && echo panel1 >%s/bind", driver));
	QUIETLY("chmod +x /tmp/pi/dtparam; mount --bind /tmp/pi/model /proc/device-tree/model");

	declined = SHELL(0, "! echo n | PATH=/tmp/pi:$PATH textlcd wiring --i2c");
	accepted = SHELL(0, "yes | PATH=/tmp/pi:$PATH textlcd wiring --i2c; true");
	QUIETLY("umount /proc/device-tree/model");
	CHECK_HAS(declined, "add dtparam=i2c_arm=on to config.txt");
	CHECK_HAS(accepted, "\ndtoverlay=textlcd-i2c,addr=0x3f\n");
}

static void test_names_other_products(const void *unused)
{
	struct rig *rig = rig_bind(&product_named("grove-lcd")->spec);
	const char *output;

	CHECK_HAS(SHELL(1, "textlcd wiring --i2c"), "0x3e is held by the textlcd driver");
	rig_driver_do(rig, "unbind");
	output = SHELL(1, "echo n | textlcd wiring --i2c --address 0x3e");
	CHECK_HAS(output, " dtoverlay=textlcd-module,grove-lcd\n");
	CHECK(!strstr(output, "The chip is"));

	/* The tool must know each product: the overlay's parameters up to the blank line. */
	output = SHELL(1, "textlcd wiring --i2c --address 3c; textlcd wiring --i2c --address 3e");
	CHECK_EQ(count_of(output, "dtoverlay=textlcd-module,"),
		 atoi(SHELL(0, "sed -n '/__overrides__ {/,/^$/p' %s | grep -v plate | %s",
			    "/dts/textlcd-module-overlay.dts", "grep -c ' = '")));
}

static void test_nothing_to_test(const void *unused)
{
	struct rig *rig;

	CHECK_HAS(SHELL(1, "textlcd wiring --i2c"), "I2C is off");
	rig = RIG(.bus = PCF8574);
	CHECK_HAS(SHELL(1, "textlcd wiring --i2c"), "No other backpack answers");
	CHECK_HAS(SHELL(1, "textlcd wiring --i2c --address 3f"), "Nothing answers at 0x3f");
	CHECK_HAS(SHELL(2, "textlcd wiring --i2c --address 0x50"), "--address takes");
	CHECK_HAS(SHELL(2, "textlcd wiring --i2c --bus 77"), "there is no I2C bus 77");
	CHECK_HAS(SHELL(1, "rm /dev/i2c-*; textlcd wiring --i2c"), "modprobe i2c-dev");
	CHECK_GLASS(rig, "");
	bare_backpack(PCF8574, NULL);
	CHECK_HAS(SHELL(2, "textlcd wiring --i2c"), "say which I2C bus with --bus");
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		tool_test_add(test_board, &boards[i], text_of("i2c-finds-%s", boards[i].name));
	tool_test_add(test_writes_nothing_unconfirmed, NULL, "i2c-writes-nothing-unconfirmed");
	tool_test_add(test_declined_maps_stay_untried, NULL, "i2c-declined-maps-stay-untried");
	tool_test_add(test_turns_i2c_on, NULL, "i2c-is-turned-on-when-asked");
	quick_test_add(test_names_other_products, NULL, "i2c-names-other-products");
	tool_test_add(test_nothing_to_test, NULL, "i2c-says-why-there-is-nothing-to-test");
}
