// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the sysfs attributes, and the backlight, LED and contrast that they control. The
 * simulator gives the backlight in percent, and the contrast in thousandths of the supply.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include "properties.h"
#include "rig.h"
#include "sequences.h"

/* The driver reads the thermometer every five seconds, so this is long enough for one reading. */
#define READING_WAIT_MS	6000

/* A rig whose backlight and contrast are on PWMs, with @more for its node. */
#define PWM_RIG(more)	RIG(.node = NO_BACKLIGHT_PIN BACKLIGHT_AND_CONTRAST_PWMS more)

/* The backlight's level, once the driver has had time to apply a change. */
static int settled_light(struct rig *rig)
{
	sleep_ms(30);
	return sim_value(rig, "backlight");
}

/* Each attribute refuses its bad values and keeps its default, then takes a good value. */
static void test_values(const void *unused)
{
	static const struct {
		const char *name, *initial, *good, *bad[3];
	} rows[] = {
		{ "backlight", "100", "37", { "101", "-1", "on" } },
		{ "backlight_timeout_s", "0", "60", { "-1", "1.5", "4294967296" } },
		{ "contrast", "80", "0", { "101", "-1", "50%" } },
		{ "encoding", "raw", "utf-8", { "latin1", "utf", "\n" } },
		{ "rom", "a00", "st7066-0b", { "a01", "a0", "0" } },
		{ "overflow", "clip", "marquee", { "wrapped", "1", "clip wrap" } },
		{ "marquee_ms", "400", "250", { "0", "-400", "fast" } },
		{ "refresh_ms", "5000", "0", { "-1", "5s", "99999999999" } },
	};
	struct rig *rig = rig_bind(&(struct rig_spec){
		.node = NO_BACKLIGHT_PIN BACKLIGHT_AND_CONTRAST_PWMS });

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		for (size_t j = 0; j < ARRAY_SIZE(rows[i].bad); j++)
			CHECK_ERRNO(write_file(attribute_path(rig, rows[i].name), rows[i].bad[j]),
				    EINVAL);
		CHECK_TEXT(attribute(rig, rows[i].name), rows[i].initial);
		attribute_set(rig, rows[i].name, text_of("%s\n", rows[i].good));
		CHECK_TEXT(attribute(rig, rows[i].name), rows[i].good);
	}
	CHECK_TEXT(attribute(rig, "state"), "ok");
	CHECK_ERRNO(write_file(attribute_path(rig, "state"), "ok"), EACCES);
	CHECK_ERRNO(write_file(attribute_path(rig, "columns"), "8"), EACCES);
}

/* With no backlight or contrast wired, their attributes are absent and their sequences harmless. */
static void test_only_what_is_wired(const void *unused)
{
	struct rig *rig = RIG(.node = NO_BACKLIGHT_PIN);

	CHECK_ERRNO(access(attribute_path(rig, "backlight"), F_OK), ENOENT);
	CHECK_ERRNO(access(attribute_path(rig, "backlight_timeout_s"), F_OK), ENOENT);
	CHECK_ERRNO(access(attribute_path(rig, "contrast"), F_OK), ENOENT);
	CHECK_ERRNO(access(LED_DIR, F_OK), ENOENT);
	lcd_show(rig, LIGHT_ON LIGHT_FLASH "ok");
	CHECK_GLASS(rig, "ok");
}

/* A pin is only on or off, so any level above 0 is 100. Switching it must not pulse E. */
static void test_pin_backlight(const void *bus)
{
	struct rig *rig = RIG(.bus = (uintptr_t)bus);

	attribute_set(rig, "backlight", "0");
	CHECK_EQ(settled_light(rig), 0);
	attribute_set(rig, "backlight", "1");
	CHECK_TEXT(attribute(rig, "backlight"), "100");
	CHECK_EQ(settled_light(rig), 100);
	CHECK_EQ(sim_value(rig, "strobes"), 0);
}

/* A dimmed level outlasts a reinitialisation, and comes back after the light was off. */
static void test_pwm_backlight(const void *unused)
{
	struct rig *rig = PWM_RIG("textlcd,backlight-percent = <60>;");

	CHECK_EQ(settled_light(rig), 60);
	attribute_set(rig, "backlight", "35");
	lcd_put(rig, REINITIALISE);
	CHECK_EQ(settled_light(rig), 35);
	lcd_put(rig, LIGHT_OFF);
	CHECK_TEXT(attribute(rig, "backlight"), "0");
	CHECK_EQ(settled_light(rig), 0);
	lcd_put(rig, LIGHT_ON);
	CHECK_TEXT(attribute(rig, "backlight"), "35");
	CHECK_EQ(settled_light(rig), 35);
}

/* A backlight that is set to start dark must not light even for a moment. */
static void test_starts_dark(const void *bus)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = (uintptr_t)bus, .node = "textlcd,backlight-percent = <0>;" });

	sleep_ms(200);
	CHECK_EQ(settled_light(rig), 0);
	CHECK_EQ(sim_value(rig, "lightings"), 0);
	MUST(write_file("/dev/lcd", LIGHT_ON));
	CHECK_EQ(settled_light(rig), 100);
}

/* A flash lasts four seconds. If the light is switched on meanwhile, it stays on. */
static void test_flash(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	lcd_put(rig, LIGHT_OFF LIGHT_FLASH);
	sleep_ms(3900);
	CHECK_EQ(settled_light(rig), 100);
	sleep_ms(100);
	CHECK_EQ(settled_light(rig), 0);

	lcd_put(rig, LIGHT_FLASH LIGHT_ON);
	sleep_ms(5000);
	CHECK_EQ(settled_light(rig), 100);
}

/* Only a change of text restarts the timeout: writing the same text again does not. */
static void test_timeout(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	lcd_show(rig, "same");
	attribute_set(rig, "backlight_timeout_s", "2");
	for (int i = 0; i < 3; i++) {
		CHECK_EQ(settled_light(rig), 100);
		sleep_ms(700);
		lcd_put(rig, "\fsame");
	}
	CHECK_EQ(settled_light(rig), 0);
	CHECK_TEXT(attribute(rig, "backlight"), "100");

	lcd_put(rig, "!");
	CHECK_EQ(settled_light(rig), 100);
	sleep_ms(2000);
	CHECK_EQ(settled_light(rig), 0);
	attribute_set(rig, "backlight_timeout_s", "0");
	sleep_ms(5000);
	CHECK_EQ(settled_light(rig), 100);
}

static bool is_lit(struct rig *rig)
{
	struct glass glass;

	sleep_ms(UNSEEN_MS);
	sim_look(rig, &glass);
	return glass.modes[0].display;
}

/* An OLED has no backlight and burns in, so the timeout switches the display itself off. */
static void test_oled_timeout(const void *name)
{
	struct rig *rig = rig_open(&product_named(name)->spec);

	/* The light's own setting does not blank it. */
	lcd_show(rig, "idle" LIGHT_OFF);
	attribute_set(rig, "backlight_timeout_s", "2");
	sleep_ms(1800);
	lcd_put(rig, "\fidle");
	CHECK(is_lit(rig));
	sleep_ms(200);
	CHECK(!is_lit(rig));
	CHECK_TEXT(attribute(rig, "display"), "on");

	lcd_show(rig, " no more");
	CHECK_GLASS(rig, "idle no more");
	sleep_ms(2000);
	CHECK(!is_lit(rig));
	lcd_put(rig, RESTART_LIGHT_TIMEOUT);
	CHECK(is_lit(rig));

	lcd_put(rig, ENTER_PAGE HOLD_LIGHT_ON "door");
	sleep_ms(5000);
	CHECK_GLASS(rig, "door");
	lcd_put(rig, LEAVE_PAGE);
	CHECK(!is_lit(rig));
	attribute_set(rig, "backlight_timeout_s", "0");
	CHECK(is_lit(rig));
	CHECK_GLASS(rig, "idle no more");
}

/* The attribute follows the page on top. */
static void test_display_switch(const void *unused)
{
	struct rig *rig = RIG();

	CHECK_TEXT(attribute(rig, "display"), "on");
	lcd_put(rig, DISPLAY_OFF);
	CHECK_TEXT(attribute(rig, "display"), "off");
	lcd_put(rig, ENTER_PAGE);
	CHECK_TEXT(attribute(rig, "display"), "on");
}

/* The LED and the attribute are one setting. The timer trigger lights it about half of the time. */
static void test_led(const void *unused)
{
	struct rig *rig = PWM_RIG("");
	int lit = 0;

	CHECK_TEXT(read_file(LED_DIR "max_brightness"), "100\n");
	MUST(write_file(LED_DIR "brightness", "40"));
	CHECK_EQ(settled_light(rig), 40);
	CHECK_TEXT(attribute(rig, "backlight"), "40");
	lcd_put(rig, LIGHT_OFF);
	CHECK_TEXT(read_file(LED_DIR "brightness"), "0\n");

	MUST(write_file(LED_DIR "trigger", "timer"));
	for (int i = 0; i < 100; i++)
		lit += settled_light(rig) > 0;
	CHECK_RANGE(lit, 30, 70);
}

static void test_contrast(const void *node)
{
	struct rig *rig = RIG(.node = node);

	for (int percent = 0; percent <= 100; percent += 20) {
		attribute_set(rig, "contrast", text_of("%d", percent));
		CHECK_EQ(sim_value(rig, "contrast"), percent * 10);
	}
}

static int contrast_at(struct rig *rig, int celsius)
{
	sim_do(rig, "temperature %d", celsius * 1000);
	sleep_ms(READING_WAIT_MS);
	return sim_value(rig, "contrast");
}

/*
 * The default curve has 4.56 V at 0 °C and below, 4.40 V at 25 °C and 4.02 V at 50 °C. In
 * thousandths of 5 V, those are 912, 880 and 804.
 */
static void test_temperature(const void *unused)
{
	struct rig *rig = PWM_RIG(THERMOMETER);

	attribute_set(rig, "contrast", "88");
	CHECK_EQ(contrast_at(rig, 25), 880);
	CHECK_EQ(contrast_at(rig, 0), 912);
	CHECK_EQ(contrast_at(rig, -20), 912);
	CHECK_EQ(contrast_at(rig, 50), 804);
	CHECK_TEXT(attribute(rig, "contrast"), "88");

	/* Without a reading, the last correction (-76) stays. A result below 0 is held at 0. */
	sim_do(rig, "break-sensor 1");
	CHECK_EQ(contrast_at(rig, 0), 804);
	attribute_set(rig, "contrast", "5");
	CHECK_EQ(contrast_at(rig, 0), 0);
	CHECK_EQ(count_of(log_take(), "no temperature"), 1);
	sim_do(rig, "break-sensor 0");
	/* The setting's 50, and 32 for the cold. */
	CHECK_EQ(contrast_at(rig, 0), 82);
}

/*
 * The default setting, 80, leaves V0 at 20% of 3.3 V, which is 868 thousandths below 5 V. The
 * corrections are the same 160 and 380 mV as at 5 V, which are 32 and 76 thousandths.
 */
static void test_temperature_at_3v3(const void *unused)
{
	struct rig *rig = RIG(.panel = "pwm-millivolts = <3300>;",
			      .node = NO_BACKLIGHT_PIN BACKLIGHT_AND_CONTRAST_PWMS THERMOMETER
				      "textlcd,contrast-swing-millivolt = <3300>;");

	CHECK_EQ(contrast_at(rig, 25), 868);
	CHECK_EQ(contrast_at(rig, 0), 868 + 32);
	CHECK_EQ(contrast_at(rig, 50), 868 - 76);
}

/* This curve falls by 10 mV a degree, which is two thousandths of 5 V, around the default 800. */
static void test_own_curve(const void *unused)
{
	struct rig *rig = PWM_RIG(THERMOMETER "textlcd,contrast-curve = <(-25) 5000 75 4000>;");

	CHECK_EQ(contrast_at(rig, 25), 800);
	CHECK_EQ(contrast_at(rig, -25), 900);
	CHECK_EQ(contrast_at(rig, 50), 750);
}

REGISTER_TESTS()
{
	test_add(test_oled_timeout, "us2066-16x2", "attributes/timeout-darkens-a-us2066");
	test_add(test_oled_timeout, "ws0010-backpack", "attributes/timeout-darkens-a-ws0010");
	test_add(test_display_switch, NULL, "attributes/display-says-if-it-is-off");
	test_add(test_values, NULL, "sysfs/defaults-good-and-bad-values");
	test_add(test_only_what_is_wired, NULL, "sysfs/only-what-is-wired");
	for (uintptr_t bus = 0; bus < PLAIN_BUSES; bus++)
		test_add(test_pin_backlight, (void *)bus, "backlight/pin-on-%s", bus_names[bus]);
	test_add(test_pwm_backlight, NULL, "backlight/pwm");
	test_add(test_starts_dark, (void *)GPIO_4BIT, "backlight/starts-dark-on-gpio");
	test_add(test_starts_dark, (void *)PCF8574, "backlight/starts-dark-on-a-backpack");
	test_add(test_flash, NULL, "backlight/flash");
	test_add(test_timeout, NULL, "backlight/timeout");
	test_add(test_led, NULL, "backlight/led-and-trigger");
	test_add(test_contrast, NO_BACKLIGHT_PIN BACKLIGHT_AND_CONTRAST_PWMS, "contrast/pwm");
	test_add(test_contrast, CONTRAST_DAC, "contrast/dac");
	test_add(test_contrast, RANGELESS_DAC "textlcd,contrast-max-raw = <255>;",
		 "contrast/potentiometer-with-no-range");
	test_add(test_temperature, NULL, "contrast/follows-temperature");
	test_add(test_temperature_at_3v3, NULL, "contrast/follows-temperature-on-a-3v3-pwm");
	test_add(test_own_curve, NULL, "contrast/own-curve");
}
