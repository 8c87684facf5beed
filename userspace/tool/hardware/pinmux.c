// SPDX-License-Identifier: GPL-2.0
/*
 * Searches the device tree for a UART, bus or PWM that uses a given GPIO pin. A Raspberry Pi's
 * kernel reports such a pin as free, so asking the GPIO chip is not enough.
 */
#include <string.h>

#include "../common.h"
#include "../files/inspect.h"
#include "devicetree.h"
#include "pinmux.h"

/* In brcm,function, 0 and 1 are plain input and output, and the rest are other functions. */
#define FIRST_BRCM_FUNCTION 2
#define HEADER_TXD 14
#define HEADER_RXD 15

static const struct {
	const char *node_name;
	struct pin_function function;
} kinds[] = {
	{ "serial", { "the UART", "turn the serial port off in raspi-config" } },
	{ "uart", { "the UART", "turn the serial port off in raspi-config" } },
	{ "i2c", { "I2C", "take dtparam=i2c_arm=on, or that bus's overlay, out of config.txt" } },
	{ "spi", { "SPI", "take dtparam=spi=on, or that bus's overlay, out of config.txt" } },
	{ "i2s", { "I2S", "take dtparam=i2s=on, or the sound card's overlay, out of config.txt" } },
	{ "pwm", { "a PWM", "take its overlay out of config.txt" } },
};

static struct pin_function describe(const char *node)
{
	struct pin_function function = {
		.owner = "another device", .cure = "take its overlay out of config.txt",
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strncmp(basename(node), kinds[i].node_name, strlen(kinds[i].node_name)))
			function = kinds[i].function;
	if (exists(format("%s/pwms", node)))
		function = (struct pin_function){
			.owner = "a PWM", .cure = "give the PWM another pin",
		};
	function.owner = format("%s of %s", function.owner, dt_path(node));
	return function;
}

/*
 * Whether the pinctrl node @group gives the pin a function other than GPIO. Up to the Pi 4,
 * pins and functions are numbers; on a Pi 5 they are names.
 */
static bool group_has(const char *group, int offset)
{
	struct cells pins = dt_cells(group, "brcm,pins");
	struct cells functions = dt_cells(group, "brcm,function");
	const char *function = attribute(group, "function");

	for (size_t i = 0; i < pins.count && functions.count; i++)
		if (pins.values[i] == (unsigned int)offset)
			return functions.values[i < functions.count ? i : 0] >= FIRST_BRCM_FUNCTION;
	return *function && !strstr(function, "gpio") &&
	       dt_has_string(group, "pins", format("gpio%d", offset));
}

/* The firmware sets up the header's UART by itself, and may leave its group empty. */
static bool is_header_uart(const char *owner, const char *group, int offset)
{
	return (offset == HEADER_TXD || offset == HEADER_RXD) &&
	       attribute_is(DEVICE_TREE, "aliases/serial0", dt_path(owner)) &&
	       exists(format("%s/brcm,pins", group)) && !dt_cells(group, "brcm,pins").count;
}

/* Whether @owner's pin state, which is the node with @phandle and all below it, has the pin. */
static bool state_has(const char *owner, unsigned int phandle, const char *controller, int offset)
{
	const char *state = NULL;

	for (const char *const *node = dt_nodes(); *node; node++) {
		if (!state && dt_is_within(*node, controller) &&
		    dt_cell(*node, "phandle") == phandle)
			state = *node;
		if (state && dt_is_within(*node, state) &&
		    (group_has(*node, offset) || is_header_uart(owner, *node, offset)))
			return true;
	}
	return false;
}

bool pinmux_find(const char *chip, int offset, struct pin_function *function)
{
	const char *controller = realpath(format("/sys/bus/gpio/devices/%s/of_node", chip), NULL);

	for (const char *const *node = dt_nodes(); controller && *node; node++) {
		struct cells states = dt_cells(*node, "pinctrl-0");

		/* A state that the pin controller names for itself belongs to no device. */
		if (!states.count || equal(*node, controller) || !dt_is_enabled(*node))
			continue;
		for (size_t i = 0; i < states.count; i++) {
			if (state_has(*node, states.values[i], controller, offset)) {
				*function = describe(*node);
				return true;
			}
		}
	}
	return false;
}
