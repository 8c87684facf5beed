// SPDX-License-Identifier: GPL-2.0
/*
 * Reboots the guest with every kind of provider in use (see setups.h). The checks are in
 * tests/suites/providers, which reads what the panels log as the guest ends.
 */
#include <sys/klog.h>
#include <sys/reboot.h>

#include "setups.h"

#define SET_CONSOLE_LEVEL	8
#define MAX_BENCHES		32

/* Not every pair, to save time: each provider, the plate with its buttons, and some others. */
static bool is_sampled(int number, const struct setup *setup, const struct provider *last)
{
	bool first_of_its_provider = setup->provider != last;

	return first_of_its_provider || number % 5 == 0 || setup->carrier->spec.bus == PLATE;
}

static void end_guest(const void *unused)
{
	struct bench *benches[MAX_BENCHES];
	const struct provider *last = NULL;
	int count = 0, shown = 0;
	struct setup setup;

	for (int number = 0; setup_numbered(number, &setup); number++) {
		CHECK(count < MAX_BENCHES);
		if (is_sampled(number, &setup, last))
			benches[count++] = bench_build(&setup);
		last = setup.provider;
	}

	module_load("textlcd", "");
	for (int i = 0; i < count; i++) {
		bench_wait_for_display(benches[i]);
		lcd_show(benches[i]->rig, "running");
		CHECK_GLASS(benches[i]->rig, "running");
		/* A display whose lines have gone must not hold up the reboot. */
		if (benches[i]->setup.provider->source == THE_EXPANDER)
			provider_do(benches[i], "unbind");
		else
			shown++;
	}

	/* The suite reads these numbers. Each bench has two panels: its own and the helper. */
	printf("# rebooting %d panels, %d with a display\n", 2 * count, shown);
	/* Let the simulator's last report, which is no warning, through to the console. */
	MUST(klogctl(SET_CONSOLE_LEVEL, NULL, 7));
	MUST(reboot(RB_AUTOBOOT));
}

void add_shutdown_test(void)
{
	test_add(end_guest, NULL, "providers/shutdown-%s-links",
		 has_device_links() ? "with" : "without");
}
