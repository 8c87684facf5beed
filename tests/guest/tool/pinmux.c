// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that textlcd doctor and textlcd wiring notice a pin that the device tree gives to
 * another function, such as a UART. The nodes are written as Raspberry Pi's trees have them,
 * and the pin is always line 8, the display's RS. tool.h explains the set-up.
 */
#include "tool.h"

/* The simulator is no pin controller, so a device must be told not to wait for one. */
#define GROUP(body)	"group: group { pinctrl-use-default; " body " };"
#define USES_GROUP	"pinctrl-0 = <&group>; pinctrl-names = \"default\";"

static const struct mux_case {
	const char *name;
	const char *group;	/* of pins; a brcm,function above 1 is not plain GPIO */
	const char *device;	/* another device's node, which uses the group */
	const char *display;	/* or properties by which the display itself uses it */
	const char *owner;	/* as the tool names it, or NULL if the pin is free */
} cases[] = {
	{ "uart", GROUP("brcm,pins = <3 8>; brcm,function = <4>;"),
	  "serial@1 { " USES_GROUP " };", NULL, "the UART of /serial@1" },
	{ "uart-on-a-pi-5", GROUP("txd { function = \"uart0\"; pins = \"gpio8\"; };"),
	  "serial@1 { " USES_GROUP " };", NULL, "the UART of /serial@1" },
	{ "i2c", GROUP("function = \"i2c1\"; pins = \"gpio2\", \"gpio8\";"),
	  "i2c@1 { " USES_GROUP " status = \"okay\"; };", NULL, "I2C of /i2c@1" },
	{ "spi", GROUP("brcm,pins = <10 8>; brcm,function = <1 4>;"),
	  "spi@1 { " USES_GROUP " };", NULL, "SPI of /spi@1" },
	{ "i2s", GROUP("brcm,pins = <8>; brcm,function = <4>;"),
	  "i2s@1 { " USES_GROUP " };", NULL, "I2S of /i2s@1" },
	{ "pwm", GROUP("brcm,pins = <8>; brcm,function = <2>;"),
	  "pwm@1 { " USES_GROUP " };", NULL, "a PWM of /pwm@1" },
	{ "own-pwm", GROUP("brcm,pins = <8>; brcm,function = <4>;"), NULL,
	  USES_GROUP "pwms = <&PANEL 0 50000 0>; pwm-names = \"backlight\";",
	  "a PWM of /display0" },
	{ "bus-that-is-off", GROUP("brcm,pins = <8>; brcm,function = <4>;"),
	  "spi@1 { " USES_GROUP " status = \"disabled\"; };" },
	{ "plain-gpio", GROUP("function = \"gpio\"; pins = \"gpio8\";"),
	  "spi@1 { " USES_GROUP " };" },
};

static void test_function(const void *argument)
{
	const struct mux_case *row = argument;
	struct rig *rig = RIG(.panel = row->group, .root = row->device, .node = row->display);
	int problems = row->owner ? 1 : 0, status = row->owner ? EXIT_FAILURE : EXIT_SUCCESS;
	char *output = SHELL(status, "textlcd doctor");

	CHECK_EQ(count_of(output, "Problem:"), problems);
	if (row->owner)
		CHECK_HAS(output,
			  text_of("rs-gpios of /display0, and also belongs to %s.", row->owner));

	rig_driver_do(rig, "unbind");
	sim_do(rig, "zero");
	output = SHELL(status, "textlcd wiring " PINS);
	if (row->owner) {
		CHECK_HAS(output, "--rs: line 8 (RS) of gpiochip");
		CHECK_HAS(output, text_of("belongs to %s.", row->owner));
		CHECK_EQ(sim_value(rig, "strobes"), 0);
		CHECK_HAS(SHELL(0, "textlcd wiring --force " PINS), row->owner);
	}
	check_pattern(rig, PATTERN);
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		tool_test_add(test_function, &cases[i], text_of("pin-of-%s", cases[i].name));
}
