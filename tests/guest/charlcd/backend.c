// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the driver as built with CONFIG_TEXTLCD_CHARLCD. The kernel's charlcd core then owns
 * /dev/lcd, and the driver is its backend. lib/rig.h explains the rig, the glass and the
 * checks.
 */
#include <fcntl.h>

#include "cases.h"
#include "properties.h"
#include "sequences.h"

/* The core has no fsync. This outlasts a reset and a whole frame on the slowest bus. */
#define SETTLE_MS	200

static struct rig *bind_to_core(const struct rig_spec *spec)
{
	struct rig *rig;

	module_load("charlcd", "");
	rig = rig_bind(spec);
	rig->name = "lcd";
	sleep_ms(SETTLE_MS);
	return rig;
}

static struct rig *open_on_core(const struct rig_spec *spec)
{
	struct rig *rig = bind_to_core(spec);

	rig->fd = MUST(rig_open_node(rig, O_WRONLY));
	return rig;
}

#define CORE_RIG(...) open_on_core(&(struct rig_spec){ __VA_ARGS__ })

static void show(const struct rig *rig, const char *text)
{
	lcd_put(rig, text);
	sleep_ms(SETTLE_MS);
}

/* The node in /dev is the core's, so the attributes are on the display's own device. */
static char *setting_path(const struct rig *rig, const char *name)
{
	return text_of("/sys/bus/platform/drivers/textlcd/%s/%s", rig->device, name);
}

/* A row of tests/cases.tsv gives the same glass through the core. */
static void test_case(const void *argument)
{
	const struct lcd_case *row = argument;
	static const enum bus buses[] = { GPIO_4BIT, PCF8574 };

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		struct rig_spec spec = row->spec;
		struct rig *rig;

		spec.bus = buses[i];
		rig = open_on_core(&spec);
		CHECK_EQ(write(rig->fd, row->input, row->length), row->length);
		sleep_ms(SETTLE_MS);
		CHECK_GLASS(rig, row->glass);
		close(rig->fd);
		rig->fd = -1;
		rig_remove(rig);
	}
}

/* The core greets, and refuses readers. It parses the text too, so there is no "encoding". */
static void test_core_owns_the_node(const void *unused)
{
	struct rig *rig = bind_to_core(&(struct rig_spec){});
	struct glass glass;

	sim_look(rig, &glass);
	CHECK_HAS(glass_describe(&glass), "Linux-");
	CHECK_ERRNO(rig_open_node(rig, O_RDWR), EPERM);
	CHECK_ERRNO(access(setting_path(rig, "encoding"), F_OK), ENOENT);
	CHECK_TEXT(read_file(setting_path(rig, "columns")), "16\n");
}

static void test_cursor(const void *unused)
{
	struct rig *rig = CORE_RIG();
	struct glass glass;

	/* After a full row, the cursor stays on the last column. */
	show(rig, "\n0123456789abcdef" UNDERLINE_ON);
	sim_look(rig, &glass);
	CHECK(glass.underline && !glass.blink);
	CHECK_EQ(glass.cursor_row, 1);
	CHECK_EQ(glass.cursor_column, 15);

	/* The core's reinitialisation switches both cursors on, which leaves the blinking one. */
	show(rig, REINITIALISE UNDERLINE_OFF CURSOR_RIGHT);
	sim_look(rig, &glass);
	CHECK(!glass.underline && glass.blink);
	CHECK_EQ(glass.cursor_row, 0);
	CHECK_EQ(glass.cursor_column, 1);
}

static void test_font_and_lines(const void *unused)
{
	struct rig *rig = CORE_RIG();
	struct glass glass;

	show(rig, ONE_LINE TALL_FONT);
	sim_look(rig, &glass);
	CHECK(!glass.modes[0].two_lines && glass.modes[0].tall);
	show(rig, SMALL_FONT TWO_LINES);
	sim_look(rig, &glass);
	CHECK(glass.modes[0].two_lines && !glass.modes[0].tall);
}

/* A row or column of 2^32 is off the screen, and must not be cut down to 0. */
static void test_far_position(const void *unused)
{
	struct rig *rig = CORE_RIG();

	show(rig, "a" GO_TO(0, 4294967296) "lost" GO_TO(4294967296, 0) "\b" GO_TO(1, 1) "b");
	CHECK_GLASS(rig, "a| b");
}

static void test_40x4(const void *unused)
{
	struct rig *rig = CORE_RIG(.columns = 40, .rows = 4);

	show(rig, "A\nB\nC\nD");
	CHECK_GLASS(rig, "A|B|C|D");
}

static void test_repair(const void *unused)
{
	struct rig *rig = CORE_RIG();

	MUST(write_file(setting_path(rig, "refresh_ms"), "500"));
	show(rig, "still\nhere");
	sim_do(rig, "power-cycle");
	sleep_ms(1000);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "still|here");
}

static void test_backlight_and_contrast(const void *unused)
{
	struct rig *rig = CORE_RIG(.node = NO_BACKLIGHT_PIN BACKLIGHT_AND_CONTRAST_PWMS);

	/* The core may begin with a flash of four seconds. */
	sleep_ms(5000);
	MUST(write_file(setting_path(rig, "backlight"), "30"));
	MUST(write_file(setting_path(rig, "contrast"), "60"));
	show(rig, LIGHT_ON LIGHT_OFF);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	show(rig, LIGHT_ON);
	CHECK_EQ(sim_value(rig, "backlight"), 30);
	/* The simulator gives the contrast in thousandths. */
	CHECK_EQ(sim_value(rig, "contrast"), 600);
}

static void test_second_display(const void *unused)
{
	struct rig *first = CORE_RIG();

	bind_to_core(&(struct rig_spec){});
	CHECK_HAS(log_take(), "the charlcd core drives only one display");
	show(first, "first");
	CHECK_GLASS(first, "first");
}

/* An open file outlives an unbind. Its text is dropped, but its modes hold for the next bind. */
static void test_unbind_while_open(const void *unused)
{
	struct rig *rig = CORE_RIG();
	struct glass glass;

	show(rig, "before");
	rig_driver_do(rig, "unbind");
	show(rig, "\fnobody\n" DEFINE_GLYPH(0, "1f") LIGHT_FLASH UNDERLINE_ON);
	CHECK_GLASS(rig, "before");
	CHECK_ERRNO(module_unload("textlcd"), EWOULDBLOCK);

	rig_driver_do(rig, "bind");
	show(rig, "after");
	CHECK_GLASS(rig, "after");
	sim_look(rig, &glass);
	CHECK(glass.underline && !glass.blink);

	/* A reset switches the display on again, even while none is bound. */
	show(rig, DISPLAY_OFF);
	rig_driver_do(rig, "unbind");
	show(rig, REINITIALISE);
	rig_driver_do(rig, "bind");
	show(rig, "reset");
	CHECK_GLASS(rig, "reset");
}

/* A file that was opened on one display goes on to the next, and takes that one's size. */
static void test_replaced_while_open(const void *unused)
{
	struct rig *first = CORE_RIG(.rows = 1), *second;

	rig_remove(first);
	show(first, "nobody");
	second = bind_to_core(&(struct rig_spec){ .columns = 20, .rows = 4 });
	show(first, "a\nb\nc\nall twenty columns..");
	CHECK_GLASS(second, "a|b|c|all twenty columns..");
}

static void test_unloads_if_never_bound(const void *unused)
{
	module_load("charlcd", "");
	module_load("textlcd", "");
	MUST(module_unload("textlcd"));
}

REGISTER_TESTS()
{
	/* The cases that are as on mainline, and those where the backend corrects mainline. */
	for (const struct lcd_case *row = cases_load(); row->name; row++)
		if (case_is_same_on_mainline(row) || strstr(row->name, "-at-edge") ||
		    strstr(row->name, "-reinit-") || strstr(row->name, "-off-screen-"))
			test_add(test_case, row, "charlcd/%s", row->name);

	test_add(test_core_owns_the_node, NULL, "charlcd/core-owns-the-node");
	test_add(test_cursor, NULL, "charlcd/cursor-follows-the-core");
	test_add(test_font_and_lines, NULL, "charlcd/font-and-lines");
	test_add(test_far_position, NULL, "charlcd/far-position-does-not-wrap");
	test_add(test_40x4, NULL, "charlcd/40x4");
	test_add(test_repair, NULL, "charlcd/repairs-after-power-loss");
	test_add(test_backlight_and_contrast, NULL, "charlcd/backlight-and-contrast");
	test_add(test_unbind_while_open, NULL, "charlcd/unbind-and-rmmod-while-open");
	test_add(test_replaced_while_open, NULL, "charlcd/display-replaced-while-open");
	test_add(test_unloads_if_never_bound, NULL, "charlcd/unloads-if-never-bound");
	test_add(test_second_display, NULL, "charlcd/second-display-is-refused");
}
