// SPDX-License-Identifier: GPL-2.0
/* Hands a backpack that has been found and saved to the driver, and offers the self-test. */
#include <unistd.h>

#include "../common.h"
#include "ask.h"
#include "borrow.h"
#include "start.h"

static int offer_selftest(const char *display)
{
	/* On the kernel's charlcd core, the directory is not the device's, which is /dev/lcd. */
	const char *name = starts_with(basename(display), "lcd") ? basename(display) : "lcd";
	const char *device = format("/dev/%s", name);

	say("The driver is running. Try: echo Hello > %s", device);
	if (!is_at_terminal() || !ask_yes_no("Test it at full speed now, in under a minute?")) {
		say("To test it at full speed: sudo textlcd selftest%s",
		    equal(device, DEFAULT_DEVICE) ? "" : format(" -d %s", device));
		return EXIT_SUCCESS;
	}
	execl("/proc/self/exe", "textlcd", "selftest", "--device", device, NULL);
	fail("cannot start the self-test: %m");
}

/* A display that has been running as saved is left alone, and so keeps its settings. */
static bool hand_to_driver(const struct client *client, enum save_result saved)
{
	if (saved == SAVE_NOT_NEEDED && client_display(client))
		return true;
	if (client_is_from_firmware(client))
		return client_tell_driver(client, "bind");
	return client_start(client);
}

int start_display(const struct client *client, enum save_result saved)
{
	give_back();
	if (saved == SAVE_DONE && client_is_from_firmware(client)) {
		say("The machine booted with an earlier line for this display, which only a");
		say("reboot replaces. After that, try: sudo textlcd selftest");
		return EXIT_SUCCESS;
	}
	if (!hand_to_driver(client, saved))
		return EXIT_FAILURE;
	return offer_selftest(client_display(client) ?: "");
}
