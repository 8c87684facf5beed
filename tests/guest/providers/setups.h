/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The set-ups of the provider tests. A provider is a device that the display depends on, such
 * as a GPIO chip, an I2C adapter, a PWM or a regulator. Each kind is paired with every kind of
 * display that can use it. lib/rig.h explains the rig, the glass and the checks.
 */
#ifndef SETUPS_H
#define SETUPS_H

#include "rig.h"

/* What becomes of a display whose provider goes away, unless a device link unbinds it. */
enum fate { UNBOUND, OFFLINE, CARRIES_ON };

/* The device that a test takes away. The helper is a second panel, used only as a provider. */
enum source { THE_PANEL, THE_EXPANDER, THE_HELPER, THE_REGULATOR, THE_LED_CHIP };

struct provider {
	const char *name;
	enum source source;
	enum fate fate;
	unsigned int buses;	/* a bit for each enum bus that it goes with */
	const char *node;	/* for the display's node, or NULL; &HELPER is the helper */
	bool gives_light;	/* the backlight is the helper's, so the test looks there */
	bool gives_contrast;	/* likewise the contrast */
};

/* A kind of display and its bus, with which a provider is tried. */
struct carrier {
	const char *name;
	struct rig_spec spec;
};

struct setup {
	const struct provider *provider;
	const struct carrier *carrier;
};

/* A set-up that has been built. */
struct bench {
	struct setup setup;
	struct rig *rig;
	struct rig helper;	/* only its number is set, which is all that sim_do() needs */
	bool has_supply;	/* the driver switches the panel's power through a regulator */
};

/* Fills in the pair with that number. Returns false past the last. */
bool setup_numbered(int number, struct setup *setup);

/* Applies the overlay. The test loads the driver, so that it can choose when. */
struct bench *bench_build(const struct setup *setup);
void bench_wait_for_display(struct bench *bench);
/* Writes the provider's name to "bind" or "unbind" of its driver. */
void provider_do(struct bench *bench, const char *action);
/* Whether the kernel was booted with fw_devlink=on, and so unbinds a device with its provider. */
bool has_device_links(void);

/* Adds the test of shutdown.c. It ends the guest, so it must come last. */
void add_shutdown_test(void);

#endif
