// SPDX-License-Identifier: GPL-2.0
/*
 * Tests what textlcd,busy-flag allows: pacing by the flag, and finding damage by reading back.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

/* Two of the pins, as masks for the simulator. */
#define RW	0x200
#define E	0x400

/* The controller's instructions that choose an address. */
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* The MCP23008 backpack does not wire R/W as it comes, so this puts R/W on its spare pin 0. */
#define MAP_WITH_RW	"pin-map = <1 0 2 7 3 4 5 6>;"

/* A rig whose driver may read from the controller. @bus is an enum bus. */
static struct rig *readable_rig(const void *bus, const char *panel)
{
	struct rig_spec spec = { .bus = (uintptr_t)bus, .panel = panel, .node = UTF8 BUSY_FLAG };

	if (spec.bus == MCP23008) {
		spec.i2c = MAP_WITH_RW;
		spec.node = UTF8 BUSY_FLAG "textlcd," MAP_WITH_RW;
	}
	return rig_open(&spec);
}

/* The busy flag paces a controller that is slower than the driver would otherwise assume. */
static void test_slow_clone(const void *bus)
{
	struct rig *rig = readable_rig(bus, "oscillator-hz = <140000>;");

	for (int i = 0; i < 5; i++) {
		lcd_show(rig, "0123456789abcdef\nghijklmnopqrstué");
		CHECK_GLASS(rig, "0123456789abcdef|ghijklmnopqrstu{a}");
		lcd_show(rig, "\f");
	}
	CHECK_GLASS(rig, "");
}

/* The driver sleeps until the flag is likely to be clear, so most bytes need only one poll. */
static void test_sleeps_between_polls(const void *unused)
{
	struct rig *rig = readable_rig((void *)GPIO_4BIT, "oscillator-hz = <140000>;");
	/* Each of the 20 frames is an address and 16 letters. */
	int bytes = 20 * 17;

	for (int i = 0; i < 20; i++)
		lcd_show(rig, i % 2 ? HOME "0123456789abcdef" : HOME "ghijklmnopqrstuv");
	CHECK_RANGE(sim_value(rig, "status-reads"), bytes, 2 * bytes - 1);
}

static void test_healthy_is_not_rewritten(const void *bus)
{
	struct rig *rig = readable_rig(bus, NULL);

	lcd_show(rig, "café\nfine");
	sim_do(rig, "zero");
	attribute_set(rig, "refresh_ms", "1000");
	sleep_ms(3500);
	lcd_stop_repairs(rig);
	/* Three checks at least, each of the 32 cells and the 8 rows of the glyph. */
	CHECK(sim_value(rig, "ram-reads") >= 3 * (32 + 8));
	CHECK_EQ(sim_value(rig, "ddram-writes") + sim_value(rig, "cgram-writes"), 0);
	CHECK_EQ(sim_value(rig, "away-ns"), 0);
	CHECK_EQ(lcd_counter(rig, "repairs"), 0);
	CHECK_GLASS(rig, "caf{a}|fine");
}

/* Damages a byte of RAM through the pins, and restores the address so that only a read tells. */
static void test_damage_is_found(const void *instruction)
{
	struct rig *rig = readable_rig((void *)GPIO_8BIT, NULL);
	int set_address = (uintptr_t)instruction;
	struct glass good, now;

	lcd_show(rig, "café" UNDERLINE_ON);
	sim_look(rig, &good);
	sleep_ms(1);
	sim_do(rig, "pins %x 100 %x 500 %x 70000", set_address, set_address | E, set_address);
	/* Write 0x15 there, go back to the cursor's address, 4, and leave the backlight on. */
	sim_do(rig, "pins 115 100 515 500 115 70000 84 100 484 500 84 70000 1000 0");
	sim_look(rig, &now);
	CHECK(!glass_equal(&good, &now));

	attribute_set(rig, "refresh_ms", "1000");
	sleep_ms(2500);
	lcd_stop_repairs(rig);
	sim_look(rig, &now);
	CHECK(glass_equal(&good, &now));
	CHECK_EQ(lcd_counter(rig, "repairs"), 1);
}

/* A flag that never clears makes the display offline, with one message, until it clears again. */
static void test_stuck_flag(const void *bus)
{
	struct rig *rig = readable_rig(bus, NULL);

	attribute_set(rig, "refresh_ms", "500");
	sim_do(rig, "stick-busy 1");
	lcd_put(rig, "kept");
	sleep_ms(3000);
	CHECK_TEXT(attribute(rig, "state"), "offline");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_EQ(count_of(log_take(), "the busy flag does not clear"), 1);

	sim_do(rig, "stick-busy 0");
	sleep_ms(1500);
	CHECK_TEXT(attribute(rig, "state"), "ok");
	lcd_stop_repairs(rig);
	CHECK_GLASS(rig, "kept");
}

static void test_two_controllers(const void *unused)
{
	struct rig *rig = RIG(.columns = 40, .rows = 4, .node = BUSY_FLAG);

	attribute_set(rig, "refresh_ms", "200");
	lcd_show(rig, "a\nb\nc\nd");
	sleep_ms(1000);
	lcd_stop_repairs(rig);
	/* All 160 cells have been read back, and found right. */
	CHECK(sim_value(rig, "ram-reads") >= 160);
	CHECK_EQ(lcd_counter(rig, "repairs"), 0);
	CHECK_GLASS(rig, "a|b|c|d");
}

/* Without textlcd,busy-flag the driver never reads: a 5 V panel could harm a 3.3 V host. */
static void test_rw_stays_low(const void *bus)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .bus = (uintptr_t)bus });

	attribute_set(rig, "refresh_ms", "100");
	MUST(write_file("/dev/lcd", "text" REINITIALISE DEFINE_GLYPH(0, "1f") "more"));
	sleep_ms(1000);
	rig_driver_do(rig, "unbind");
	rig_driver_do(rig, "bind");
	sleep_ms(500);
	CHECK(sim_value(rig, "strobes") > 100);
	CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	CHECK_EQ(sim_value(rig, "pins") & RW, 0);
}

REGISTER_TESTS()
{
	for (uintptr_t bus = 0; bus < PLAIN_BUSES; bus++) {
		test_add(test_slow_clone, (void *)bus, "reads/140khz-clone-on-%s", bus_names[bus]);
		test_add(test_healthy_is_not_rewritten, (void *)bus,
			 "reads/healthy-is-not-rewritten-on-%s", bus_names[bus]);
		test_add(test_stuck_flag, (void *)bus, "reads/stuck-flag-on-%s", bus_names[bus]);
		test_add(test_rw_stays_low, (void *)bus, "reads/rw-stays-low-unless-told-on-%s",
			 bus_names[bus]);
	}
	test_add(test_sleeps_between_polls, NULL, "reads/about-one-poll-a-byte");
	test_add(test_damage_is_found, (void *)(SET_DDRAM_ADDRESS | 1),
		 "reads/damaged-ddram-is-found");
	test_add(test_damage_is_found, (void *)(SET_CGRAM_ADDRESS | 2),
		 "reads/damaged-cgram-is-found");
	test_add(test_two_controllers, NULL, "reads/two-controllers");
}
