// SPDX-License-Identifier: GPL-2.0
/*
 * Tests a suspend. It needs the counted clock: on a busy host, a real one could ring the alarm
 * before the guest sleeps. lib/rig.h explains the rig, the glass and the checks.
 */
#include "properties.h"
#include "rig.h"
#include "sequences.h"

/*
 * A suspend cuts the panel's supply and leaves its pins alone. The resume brings back the text,
 * the glyph, the cursor, the shift, the backlight and the contrast.
 */
static void test_suspend(const void *bus)
{
	struct rig *rig = rig_open(&(struct rig_spec){
		.bus = (uintptr_t)bus,
		.panel = "switched-supply;",
		.root = "vdd: vdd { compatible = \"regulator-fixed\"; regulator-name = \"vdd\";"
			SUPPLY_SWITCH "};",
		.node = UTF8 BACKLIGHT_AND_CONTRAST_PWMS THERMOMETER "vdd-supply = <&vdd>;" });
	struct glass before, after;

	attribute_set(rig, "backlight", "40");
	attribute_set(rig, "contrast", "60");
	lcd_show(rig, "café\nawake" UNDERLINE_ON SHIFT_RIGHT);
	CHECK_GLASS(rig, " caf{a}| awake");
	sim_look(rig, &before);
	sim_do(rig, "zero");

	/* Suspend, and have the clock wake the guest four seconds later. */
	MUST(write_file("/sys/class/rtc/rtc0/wakealarm", "+4"));
	MUST(write_file("/sys/power/state", "freeze"));
	MUST(fsync(rig->fd));
	sim_look(rig, &after);
	CHECK(glass_equal(&before, &after));
	CHECK_EQ(glass_value(&after, "suspends"), 1);
	/* Asleep, the panel had no power and no light, and nothing touched its bus. */
	CHECK_EQ(glass_value(&after, "asleep-supplied"), 0);
	CHECK_EQ(glass_value(&after, "asleep-high-pins"), 0);
	CHECK_EQ(glass_value(&after, "asleep-backlight"), 0);
	CHECK_EQ(glass_value(&after, "late-accesses"), 0);
	/* Power came back once. Until then no pin was high, which would have fed the panel. */
	CHECK_EQ(glass_value(&after, "power-ons"), 1);
	CHECK_EQ(glass_value(&after, "back-feeds"), 0);
	/* The simulator gives the backlight in percent, and the contrast in thousandths. */
	CHECK_EQ(glass_value(&after, "backlight"), 40);
	CHECK_EQ(glass_value(&after, "contrast"), 600);
	CHECK_NO_BREACH(rig);

	rig_driver_do(rig, "unbind");
	CHECK_EQ(sim_value(rig, "powered"), 0);
}

REGISTER_TESTS()
{
	for (uintptr_t bus = GPIO_4BIT; bus <= PCF8574; bus++)
		test_add(test_suspend, (void *)bus, "faults/suspend-on-%s", bus_names[bus]);
}
