// SPDX-License-Identifier: GPL-2.0
/* The doctor's checks for a dark backlight: an LED chip with no driver, or a black colour. */
#include <libgen.h>

#include "../display/display.h"
#include "../files/inspect.h"
#include "../settings/setting.h"
#include "backlight.h"
#include "report.h"

#define PCA9633_DRIVER "/sys/bus/i2c/drivers/leds-pca963x"

/*
 * Later versions of some boards have another LED chip in place of the PCA9633. The address at
 * which the PCA9633 is missing tells which board it is.
 */
static const struct {
	unsigned int address;
	const char *board, *parameter;
} successors[] = {
	{ 0x62, "a Grove LCD RGB Backlight v5", "grove-rgb-v5" },
	{ 0x60, "a DFRobot RGB LCD V2", "dfrobot-rgb-v2" },
};

/* The directory of the LED chip's node, which is the parent of the first LED's, or NULL. */
static const char *find_led_chip(const struct node *node)
{
	unsigned int phandle = dt_cell(format("%s%s", DEVICE_TREE, node->path), "leds");

	for (const char *const *led = dt_nodes(); phandle && *led; led++)
		if (dt_cell(*led, "phandle") == phandle)
			return dirname(format("%s", *led));
	return NULL;
}

static void advise_on_pca9633(unsigned int address)
{
	if (!exists(PCA9633_DRIVER)) {
		advise("sudo modprobe leds-pca963x");
		return;
	}
	for (size_t i = 0; i < ARRAY_SIZE(successors); i++) {
		if (successors[i].address != address)
			continue;
		advise("Nothing answers at 0x%02x, so this is likely %s.", address,
		       successors[i].board);
		advise("In config.txt, make it dtoverlay=textlcd-module,%s and reboot.",
		       successors[i].parameter);
		return;
	}
	advise("Check that chip's address, 0x%02x, and its wires.", address);
}

void doctor_check_led_chip(const struct node *node)
{
	const char *directory = find_led_chip(node);
	const struct node *chip = directory ? node_read(directory, "i2c") : NULL;

	if (!chip || !chip->device || *chip->driver)
		return;
	problem("the backlight stays dark: no driver is bound to its chip, %s.", chip->path);
	if (dt_has_string(directory, "compatible", "nxp,pca9633"))
		advise_on_pca9633(dt_cell(directory, "reg"));
	else
		advise("Load that chip's module, and check the board's name in the overlay.");
}

void doctor_check_colour(const char *sysfs)
{
	if (!equal(setting_read(setting_named("colour"), sysfs), "0 0 0"))
		return;
	problem("the backlight is dark, because its colour (multi_intensity) is 0 0 0.");
	advise("textlcd set%s colour=white", display_option());
}
