// SPDX-License-Identifier: GPL-2.0
/*
 * Tests a display whose provider, a device that it depends on, goes away, stays away, and comes
 * back late. The machine is suspended in each of those states, and the display is unbound at
 * the end. setups.h describes the set-ups. lib/rig.h explains the rig, the glass and the
 * checks.
 */
#include <fcntl.h>
#include <poll.h>

#include "sequences.h"
#include "setups.h"

/* Longer than the kernel waits for missing providers, and than any timer of the driver. */
#define LONG_WAIT_MS	12000
/* The simulator's contrast, in thousandths of the supply, when its output is at 0 V. */
#define V0_AT_GROUND	1000

enum presence { PROVIDER_GONE, PROVIDER_THERE };

/* There is no panel to look at while it is itself the provider that has gone. */
static bool has_panel(const struct bench *bench, enum presence presence)
{
	return presence == PROVIDER_THERE || bench->setup.provider->source != THE_PANEL;
}

/* Suspends the guest, and has its clock wake it three seconds later. */
static void suspend(void)
{
	MUST(write_file("/sys/class/rtc/rtc0/wakealarm", "+3"));
	MUST(write_file("/sys/power/state", "freeze"));
}

/* A resume can leave a display offline, so a program that polls its state must look again. */
static void suspend_under_a_watcher(struct rig *rig)
{
	struct pollfd watch = { .events = POLLPRI };
	char state[16];

	watch.fd = MUST(open(attribute_path(rig, "state"), O_RDONLY));
	MUST(read(watch.fd, state, sizeof(state)));
	CHECK_EQ(poll(&watch, 1, 0), 0);
	suspend();
	CHECK_EQ(poll(&watch, 1, 0), 1);
	close(watch.fd);
}

/* What the helper provides is at the driver's defaults: full light, and a contrast of 80%. */
static void check_helper_drives(struct bench *bench)
{
	if (bench->setup.provider->gives_light)
		CHECK_EQ(sim_value(&bench->helper, "backlight"), 100);
	if (bench->setup.provider->gives_contrast)
		CHECK_RANGE(sim_value(&bench->helper, "contrast"), 795, 805);
}

static void check_works(struct bench *bench)
{
	lcd_show(bench->rig, "\fcafé\nworks");
	CHECK_GLASS(bench->rig, "caf{a}|works");
	check_helper_drives(bench);
}

/* During a suspend the display is dark and no provider is touched. Afterwards all is as before. */
static void check_suspend(struct bench *bench)
{
	struct glass panel, helper;

	sim_do(bench->rig, "zero");
	sim_do(&bench->helper, "zero");
	suspend_under_a_watcher(bench->rig);
	MUST(fsync(bench->rig->fd));
	sim_look(bench->rig, &panel);
	sim_look(&bench->helper, &helper);

	CHECK_EQ(glass_value(&panel, "suspends"), 1);
	CHECK_EQ(glass_value(&panel, "asleep-showing"), 0);
	CHECK_EQ(glass_value(&panel, "asleep-backlight"), 0);
	CHECK_EQ(glass_value(&panel, "late-accesses"), 0);
	CHECK_EQ(glass_value(&helper, "suspends"), 1);
	CHECK_EQ(glass_value(&helper, "asleep-backlight"), 0);
	CHECK_EQ(glass_value(&helper, "late-accesses"), 0);
	/* The power was cut, and no pin was high meanwhile, which would have fed the panel. */
	if (bench->has_supply) {
		CHECK_EQ(glass_value(&panel, "asleep-supplied"), 0);
		CHECK_EQ(glass_value(&panel, "asleep-high-pins"), 0);
		CHECK_EQ(glass_value(&helper, "asleep-high-pins"), 0);
		CHECK_EQ(glass_value(&panel, "back-feeds"), 0);
		CHECK_EQ(glass_value(&panel, "power-ons"), 1);
	}
	if (bench->setup.provider->gives_contrast)
		CHECK_EQ(glass_value(&helper, "asleep-contrast"), V0_AT_GROUND);

	CHECK_GLASS(bench->rig, "caf{a}|works");
	check_helper_drives(bench);
}

/* With no display bound, nothing may probe over and over, or touch the panel. */
static void check_quiet(struct bench *bench, enum presence presence)
{
	struct glass panel;
	char *uevents;

	sleep_ms(LONG_WAIT_MS);
	uevents = read_file("/sys/kernel/uevent_seqnum");
	if (has_panel(bench, presence))
		sim_do(bench->rig, "zero");
	sleep_ms(LONG_WAIT_MS);
	CHECK_TEXT(read_file("/sys/kernel/uevent_seqnum"), uevents);
	if (!has_panel(bench, presence))
		return;

	sim_look(bench->rig, &panel);
	CHECK_EQ(glass_value(&panel, "strobes"), 0);
	CHECK_EQ(glass_value(&panel, "i2c-transfers"), 0);
	CHECK_EQ(glass_value(&panel, "power-ons"), 0);
}

/* Unbinds the provider, and checks that the display meets its fate, before and after a suspend. */
static void go_away(struct bench *bench)
{
	enum fate fate = has_device_links() ? UNBOUND : bench->setup.provider->fate;
	struct rig *rig = bench->rig;
	int messages;

	provider_do(bench, "unbind");
	sleep_ms(LONG_WAIT_MS);
	CHECK_EQ(rig_find(rig), fate != UNBOUND);
	if (fate == UNBOUND) {
		CHECK_ERRNO(write(rig->fd, "x", 1), ENODEV);
		return;
	}

	for (int round = 0; round < 2; round++) {
		lcd_put(rig, text_of(LIGHT_OFF "\fround %d", round));
		CHECK_EQ(fsync(rig->fd), fate == OFFLINE ? -1 : 0);
		lcd_put(rig, LIGHT_ON);
		CHECK_TEXT(attribute(rig, "state"), fate == OFFLINE ? "offline" : "ok");
		if (fate == CARRIES_ON)
			CHECK_GLASS(rig, text_of("round %d", round));
		if (!round)
			suspend();
	}
	rig_driver_do(rig, "unbind");
	/*
	 * The driver must say that it is offline, and may say what it lost, but not over and
	 * over.
	 */
	messages = count_of(log_take(), text_of("textlcd %s:", rig->device));
	CHECK_RANGE(messages, fate == OFFLINE ? 1 : 0, 3);
}

/*
 * Probes the display with its provider missing. It must wait quietly, unless only LEDs are
 * missing.
 */
static void stay_away(struct bench *bench)
{
	struct rig *rig = bench->rig;

	/* The write fails where a device link holds the probe back, but that defers it too. */
	if (rig->device)
		write_file(text_of("/sys/bus/%s/drivers_probe", rig_bus_type(rig)), rig->device);

	/* Text matters more than its light. */
	if (bench->setup.provider->source == THE_LED_CHIP) {
		bench_wait_for_display(bench);
		sleep_ms(LONG_WAIT_MS);
		lcd_show(rig, "\funlit");
		CHECK_GLASS(rig, "unlit");
		CHECK_EQ(count_of(log_take(), "leds:"), 1);
		attribute_set(rig, "refresh_ms", "0");
	} else {
		check_quiet(bench, PROVIDER_GONE);
		CHECK(!rig_find(rig));
	}
	suspend();
}

/* The provider comes back, and the display must start to work by itself. */
static void come_late(struct bench *bench)
{
	provider_do(bench, "bind");
	bench_wait_for_display(bench);
	sleep_ms(2000);
	check_helper_drives(bench);
	check_works(bench);
}

/* An unbind puts the light out. It cuts the power if it can, and otherwise leaves the text. */
static void check_unbind(struct bench *bench)
{
	struct glass panel;

	sim_do(bench->rig, "zero");
	rig_driver_do(bench->rig, "unbind");
	sim_look(bench->rig, &panel);
	CHECK_EQ(glass_value(&panel, "backlight"), 0);
	CHECK_EQ(sim_value(&bench->helper, "backlight"), 0);
	CHECK_EQ(glass_value(&panel, "back-feeds"), 0);
	/* Other software expects an MCP23017's registers where power-on puts them. */
	CHECK_EQ(glass_value(&panel, "second-bank"), 0);

	if (bench->has_supply) {
		CHECK_EQ(glass_value(&panel, "powered"), 0);
		CHECK_EQ(glass_value(&panel, "high-pins"), 0);
		if (bench->setup.provider->gives_contrast)
			CHECK_EQ(sim_value(&bench->helper, "contrast"), V0_AT_GROUND);
	} else {
		CHECK_GLASS(bench->rig, "caf{a}|works");
	}
	check_quiet(bench, PROVIDER_THERE);
}

static void test_provider(const void *number)
{
	struct setup setup;
	struct bench *bench;

	CHECK(setup_numbered((intptr_t)number, &setup));
	bench = bench_build(&setup);
	module_load("textlcd", "");
	bench_wait_for_display(bench);
	check_works(bench);
	check_suspend(bench);

	go_away(bench);
	stay_away(bench);
	if (has_panel(bench, PROVIDER_GONE))
		sim_do(bench->rig, "zero");
	come_late(bench);
	CHECK_EQ(sim_value(bench->rig, "back-feeds"), 0);
	check_suspend(bench);
	check_unbind(bench);
}

REGISTER_TESTS()
{
	struct setup setup;

	for (intptr_t number = 0; setup_numbered(number, &setup); number++)
		test_add(test_provider, (void *)number, "providers/%s-on-%s-%s-links",
			 setup.provider->name, setup.carrier->name,
			 has_device_links() ? "with" : "without");
	add_shutdown_test();
}
