// SPDX-License-Identifier: GPL-2.0
/*
 * Tests probing: each wrong device-tree node is refused with a reason, and a display that has
 * just been bound has the right name, greeting and settings. lib/rig.h explains the rig, the
 * glass and the checks.
 */
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/utsname.h>

#include "properties.h"
#include "rig.h"

struct wrong_node {
	const char *name;
	struct rig_spec spec;
	const char *complaint;	/* a part of the message that the kernel must log */
};

/* Each changes a good node in one way. The panel's lines 4 to 7 are D4 to D7, and 10 is E. */
static const struct wrong_node wrong_nodes[] = {
	{ "three-data-pins", { .node = "data-gpios = <&PANEL 4 0 &PANEL 5 0 &PANEL 6 0>;" },
	  "data-gpios must have 4 or 8" },
	{ "no-data-pins", { .node = "/delete-property/ data-gpios;" }, "data-gpios must have" },
	{ "hole-in-data-pins", { .node = "data-gpios = <&PANEL 4 0 0 &PANEL 6 0 &PANEL 7 0>;" },
	  "data-gpios: cannot get every entry" },
	{ "no-e", { .node = "/delete-property/ enable-gpios;" }, "enable-gpios must have 1 or 2" },
	{ "no-rs", { .node = "/delete-property/ rs-gpios;" }, "rs-gpios must have 1" },
	{ "pin-used-twice", { .node = "rs-gpios = <&PANEL 10 0>;" }, "rs-gpios: cannot get" },
	{ "no-width", { .node = "/delete-property/ display-width-chars;" },
	  "display-width-chars must be a number from 1 to 40" },
	{ "no-height", { .node = "/delete-property/ display-height-chars;" },
	  "display-height-chars must be a number from 1 to 4" },
	{ "zero-width", { .node = "display-width-chars = <0>;" }, "display-width-chars must" },
	{ "41x2", { .node = "display-width-chars = <41>;" }, "display-width-chars must" },
	{ "five-rows", { .node = "display-height-chars = <5>;" }, "display-height-chars must" },
	{ "40x4-with-one-e", { .columns = 40, .rows = 4, .node = "enable-gpios = <&PANEL 10 0>;" },
	  "unless enable-gpios has 2 entries" },
	{ "16x2-with-two-e", { .node = TWO_ENABLE_LINES },
	  "enable-gpios must have 1 entry" },
	{ "rows-overlap", { .rows = 4, .node = "internal-buffer-width = <8>;" },
	  "internal-buffer-width must be a number from 16 to 24" },
	{ "split-16x2", { .node = "textlcd,split-line;" }, "textlcd,split-line needs 1 row" },
	{ "unknown-rom", { .node = "textlcd,character-rom = \"a01\";" },
	  "textlcd,character-rom must be \"a00\"" },
	{ "oscillator-in-khz", { .node = "textlcd,oscillator-hz = <270>;" },
	  "textlcd,oscillator-hz must be a number from 100000" },
	{ "busy-flag-without-rw", { .node = "textlcd,busy-flag; /delete-property/ rw-gpios;" },
	  "textlcd,busy-flag needs rw-gpios" },
	{ "busy-flag-on-adafruit", { .bus = MCP23008, .node = BUSY_FLAG },
	  "textlcd,busy-flag needs a textlcd,pin-map" },
	{ "short-pin-map", { .bus = PCF8574, .node = "textlcd,pin-map = <0 1 2>;" },
	  "textlcd,pin-map must name each" },
	{ "pin-mapped-twice", { .bus = PCF8574, .node = "textlcd,pin-map = <0 1 2 3 4 5 6 6>;" },
	  "textlcd,pin-map must name each" },
	{ "40x4-backpack-with-one-e", { .bus = PCF8574, .columns = 40, .rows = 4 },
	  "textlcd,second-enable-pin" },
	{ "second-e-on-a-data-pin",
	  { .bus = PCF8574, .columns = 40, .rows = 4, .node = "textlcd,second-enable-pin = <5>;" },
	  "textlcd,second-enable-pin must be the backlight's pin" },
	{ "second-e-for-two-rows", { .bus = PCF8574, .node = "textlcd,second-enable-pin = <1>;" },
	  "textlcd,second-enable-pin is not for 1 or 2 rows" },
	{ "unknown-controller", { .node = "textlcd,controller = \"st7032\";" },
	  "textlcd,controller must be \"hd44780\"" },
	{ "controller-twice",
	  { .bus = OWN_I2C, .controller = "st7032", .node = "textlcd,controller = \"ws0010\";" },
	  "textlcd,controller is for GPIO lines and backpacks" },
	{ "reads-of-an-aip31068",
	  { .bus = OWN_I2C, .controller = "aip31068", .node = BUSY_FLAG },
	  "textlcd,busy-flag: this controller cannot be read" },
	{ "three-rows-on-an-st7032",
	  { .bus = OWN_I2C, .columns = 16, .rows = 3, .controller = "st7032" },
	  "display-height-chars must" },
	{ "st7032-at-5-volts",
	  { .bus = OWN_I2C, .controller = "st7032", .node = "textlcd,five-volts;" },
	  "textlcd,five-volts: no setting is known" },
	{ "20x3-on-an-st7036", { .bus = OWN_I2C, .columns = 20, .rows = 3, .controller = "st7036" },
	  "display-width-chars must" },
	{ "spi-without-rs", { .bus = OWN_SPI, .columns = 16, .rows = 2, .controller = "st7036",
			      .node = "/delete-property/ rs-gpios;" },
	  "rs-gpios: cannot get" },
	{ "unknown-lamp",
	  { .bus = OWN_I2C, .controller = "aip31068", .node = "textlcd,backlight-chip = \"x\";" },
	  "textlcd,backlight-chip must be \"sgm31323\"" },
	{ "lamp-on-gpio", { .node = "textlcd,backlight-chip = \"sn3193\";" },
	  "textlcd,backlight-chip is for a display on I2C" },
	{ "two-leds", { .node = "leds = <&PANEL &PANEL>;" }, "leds must be one, or sets" },
	{ "backlight-over-100", { .node = "textlcd,backlight-percent = <101>;" },
	  "textlcd,backlight-percent must" },
	{ "slow-edge", { .node = "textlcd,edge-ns = <100001>;" },
	  "textlcd,edge-ns must be a number from 0 to 100000" },
	{ "contrast-over-100", { .node = CONTRAST_DAC "textlcd,contrast-percent = <101>;" },
	  "textlcd,contrast-percent must" },
	{ "swing-in-volts", { .node = CONTRAST_DAC "textlcd,contrast-swing-millivolt = <3>;" },
	  "textlcd,contrast-swing-millivolt must" },
	{ "unknown-overflow", { .node = "textlcd,overflow = \"slide\";" },
	  "textlcd,overflow must be \"clip\"" },
	{ "still-marquee", { .node = "textlcd,marquee-ms = <0>;" }, "textlcd,marquee-ms must" },
	{ "negative-refresh", { .node = "textlcd,refresh-ms = <(-1)>;" },
	  "textlcd,refresh-ms must" },
	{ "timeout-without-value", { .node = "textlcd,backlight-timeout-sec;" },
	  "textlcd,backlight-timeout-sec must" },
	{ "unit-100", { .node = "textlcd,unit = <100>;" }, "textlcd,unit must" },
	{ "misspelt-pwm", { .node = "pwms = <&PANEL 0 50000 0>; pwm-names = \"light\";" },
	  "pwm-names must be \"backlight\"" },
	{ "nameless-pwm", { .node = "pwms = <&PANEL 0 50000 0>;" }, "pwm-names must be" },
	{ "pwm-without-period", { .node = "pwms = <&PANEL 0 0 0>; pwm-names = \"backlight\";" },
	  "pwms: \"backlight\" must have a period" },
	{ "two-contrasts",
	  { .node = CONTRAST_DAC CONTRAST_PWM },
	  "only one of pwm-names and io-channel-names" },
	{ "falling-curve", { .node = CONTRAST_DAC "textlcd,contrast-curve = <25 4400 0 4560>;" },
	  "textlcd,contrast-curve must be" },
	{ "dac-without-range", { .node = RANGELESS_DAC },
	  "textlcd,contrast-max-raw must" },
};

static void test_wrong_node(const void *row)
{
	const struct wrong_node *wrong = row;
	struct rig *rig = rig_bind(&wrong->spec);
	char *log = log_take();

	CHECK(!rig->name);
	CHECK_HAS(log, wrong->complaint);
	/* The reason is given once, and no caller adds a second. */
	CHECK_EQ(count_of(log, ": error -"), 1);
}

/* The probe does not wait for the panel. The greeting stays until the first open for writing. */
static void test_first_moments(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .columns = 40 });
	struct utsname kernel;
	struct glass glass;
	struct stat node;
	int reader;

	/* The reset was left to the worker, which is still in its power-on wait. */
	CHECK_EQ(sim_value(rig, "strobes"), 0);
	MUST(stat("/dev/lcd", &node));
	/* The misc device LCD_MINOR, as with mainline's driver. */
	CHECK(node.st_rdev == makedev(10, 156));

	reader = MUST(rig_open_node(rig, O_RDONLY));
	MUST(fsync(reader));
	uname(&kernel);
	CHECK_GLASS(rig, text_of("Linux-%s", kernel.release));
	sim_look(rig, &glass);
	CHECK_EQ(glass.cursors, 0);
	CHECK_EQ(glass_value(&glass, "backlight"), 100);

	MUST(write_file("/dev/lcd", "first"));
	MUST(write_file("/dev/lcd", " second"));
	MUST(fsync(reader));
	CHECK_GLASS(rig, "first second");
}

struct greeting {
	const char *parameter;
	const char *glass;
};

static void test_greeting(const void *row)
{
	const struct greeting *greeting = row;
	struct rig *rig;

	module_load("textlcd", greeting->parameter);
	rig = rig_bind(&(struct rig_spec){ .node = UTF8 });
	sleep_ms(100);
	CHECK_GLASS(rig, greeting->glass);
}

static void test_names(const void *unused)
{
	struct rig *first = RIG(.node = "label = \"front door\";"), *second = RIG(.bus = PCF8574);

	CHECK_TEXT(first->name, "lcd");
	CHECK_TEXT(second->name, "lcd1");
	CHECK_TEXT(RIG(.bus = GPIO_8BIT)->name, "lcd2");
	CHECK_TEXT(attribute(first, "label"), "front door");
	CHECK_TEXT(attribute(second, "label"), "");

	lcd_show(first, "one");
	lcd_show(second, "two");
	CHECK_GLASS(first, "one");
	CHECK_GLASS(second, "two");
}

/*
 * textlcd,unit keeps its number free through an unbind. A second claim gets another, and a
 * warning.
 */
static void test_units(const void *unused)
{
	struct rig *late = RIG(.node = "textlcd,unit = <1>;");

	CHECK_TEXT(late->name, "lcd1");
	CHECK_TEXT(RIG(.bus = PCF8574, .node = "textlcd,unit = <3>;")->name, "lcd3");
	rig_driver_do(late, "unbind");
	CHECK_TEXT(RIG()->name, "lcd");
	CHECK_TEXT(RIG()->name, "lcd2");
	rig_driver_do(late, "bind");
	CHECK(rig_find(late));
	CHECK_TEXT(late->name, "lcd1");

	CHECK_TEXT(RIG(.node = "textlcd,unit = <3>;")->name, "lcd4");
	CHECK_HAS(log_take(), "textlcd,unit: another display has 3");
}

static void test_settings_at_start(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.node = CONTRAST_PWM
			"textlcd,contrast-percent = <55>; textlcd,overflow = \"marquee\";"
			"textlcd,marquee-ms = <1000>; textlcd,refresh-ms = <0>;"
			"textlcd,backlight-timeout-sec = <20>;" });

	CHECK_EQ(sim_value(rig, "contrast"), 550);
	CHECK_TEXT(attribute(rig, "contrast"), "55");
	MUST(write_file("/dev/lcd", "0123456789abcdefgh"));
	/* A marquee rests for three steps, so it has slid by one cell after four. */
	sleep_ms(4500);
	CHECK_GLASS(rig, "123456789abcdefg");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	/* Past the backlight's timeout. */
	sleep_ms(16000);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	CHECK_EQ(lcd_counter(rig, "repairs"), 0);
}

static void test_bind_is_logged(const void *unused)
{
	RIG(.bus = PCF8574, .columns = 20, .rows = 4);
	CHECK_EQ(count_of(log_take(), "-0027: /dev/lcd is a 20x4 display\n"), 1);
	/* The suite passes on the changelog's version. */
	CHECK_TEXT(read_file("/sys/module/textlcd/version"), text_of("%s\n", getenv("VERSION")));
}

/* The module's parameter holds for a node that does not have textlcd,refresh-ms. */
static void test_refresh_parameter(const void *unused)
{
	struct rig *plain, *named;

	module_load("textlcd", "refresh_ms=0");
	plain = rig_bind(&(struct rig_spec){});
	named = rig_bind(&(struct rig_spec){ .node = "textlcd,refresh-ms = <3000>;" });
	sleep_ms(20000);
	CHECK_TEXT(attribute(plain, "refresh_ms"), "0");
	CHECK_EQ(lcd_counter(plain, "repairs"), 0);
	CHECK_RANGE(lcd_counter(named, "repairs"), 6, 7);
}

/* Text ends at internal-buffer-width, if that is less than the width of the display. */
static void test_narrow_buffer(const void *unused)
{
	struct rig *rig = RIG(.node = "internal-buffer-width = <8>;");

	lcd_show(rig, "0123456789\nab");
	CHECK_GLASS(rig, "01234567|ab");
}

REGISTER_TESTS()
{
	static const struct greeting changed = {
		.parameter = "greeting=\"Hi there\\n23°\"",
		.glass = "Hi there|23<df>",
	};
	static const struct greeting dropped = { .parameter = "greeting=", .glass = "" };

	for (size_t i = 0; i < ARRAY_SIZE(wrong_nodes); i++)
		test_add(test_wrong_node, &wrong_nodes[i], "probe/refuses-%s", wrong_nodes[i].name);
	test_add(test_first_moments, NULL, "probe/greets-until-first-written");
	test_add(test_greeting, &changed, "probe/greeting-changed");
	test_add(test_greeting, &dropped, "probe/greeting-dropped");
	test_add(test_names, NULL, "probe/names-and-labels");
	test_add(test_units, NULL, "probe/unit-is-the-number");
	test_add(test_settings_at_start, NULL, "probe/settings-hold-from-the-start");
	test_add(test_bind_is_logged, NULL, "probe/is-logged-and-has-a-version");
	test_add(test_refresh_parameter, NULL, "probe/refresh-ms-parameter-is-the-default");
	test_add(test_narrow_buffer, NULL, "probe/narrow-buffer-clips");
}
