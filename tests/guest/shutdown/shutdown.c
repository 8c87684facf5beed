// SPDX-License-Identifier: GPL-2.0
/*
 * Halts or reboots the guest while three displays are being written to. The checks are in
 * tests/suites/shutdown, which reads what the simulator logs as the guest ends. lib/rig.h
 * explains the rig, the glass and the checks.
 */
#include <sys/klog.h>
#include <sys/reboot.h>

#include "rig.h"
#include "sequences.h"

#define SET_CONSOLE_LEVEL	8

struct ending {
	const char *name;
	const char *parameters;	/* for the module */
	int command;		/* for reboot() */
};

static const struct ending endings[] = {
	{ "reboot", "", RB_AUTOBOOT },
	{ "halt", "", RB_HALT_SYSTEM },
	{ "power-off", "", RB_POWER_OFF },
	{ "own-message", "poweroff_message=Safe\\x20to\\nunplug", RB_POWER_OFF },
	{ "no-message", "reboot_message=", RB_AUTOBOOT },
	{ "blank", "blank_on_shutdown=1", RB_POWER_OFF },
};

/* Nothing that this writes may land on top of the driver's last message. */
static void keep_writing(void *argument)
{
	static const char text[] = HOME "pending";
	const struct rig *rig = argument;

	while (write(rig->fd, text, strlen(text)) > 0)
		usleep(5000);
}

static void end_guest(const void *row)
{
	const struct ending *ending = row;
	struct rig *rigs[3];

	module_load("textlcd", ending->parameters);
	for (enum bus bus = GPIO_4BIT; bus <= PCF8574; bus++) {
		rigs[bus] = RIG(.bus = bus);
		lcd_show(rigs[bus], "old text");
		spawn(keep_writing, rigs[bus]);
	}
	/* Let the simulator's last report, which is no warning, through to the console. */
	MUST(klogctl(SET_CONSOLE_LEVEL, NULL, 7));
	/* Leave a frame unsent as the guest ends. */
	for (enum bus bus = GPIO_4BIT; bus <= PCF8574; bus++)
		lcd_put(rigs[bus], "\fpending\nframe");
	MUST(reboot(ending->command));
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		test_add(end_guest, &endings[i], "shutdown/%s", endings[i].name);
}
