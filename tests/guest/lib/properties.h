/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Device-tree properties that wire a display to the simulated panel's optional lines and
 * channels, for the strings of struct rig_spec. Documentation/simulator.md lists their numbers.
 */
#ifndef PROPERTIES_H
#define PROPERTIES_H

#define NO_BACKLIGHT_PIN "/delete-property/ backlight-gpios;"
#define BACKLIGHT_AND_CONTRAST_PWMS \
	"pwms = <&PANEL 0 50000 0>, <&PANEL 1 50000 0>; pwm-names = \"backlight\", \"contrast\";"
#define CONTRAST_PWM	"pwms = <&PANEL 1 50000 0>; pwm-names = \"contrast\";"
#define CONTRAST_DAC	"io-channels = <&PANEL 0>; io-channel-names = \"contrast\";"
/* The same DAC, on a channel that does not report its range. */
#define RANGELESS_DAC	"io-channels = <&PANEL 2>; io-channel-names = \"contrast\";"
#define THERMOMETER	"io-channels = <&PANEL 1>; io-channel-names = \"temperature\";"
#define RESET_LINE	"reset-gpios = <&PANEL 14 1>;"
/* E and E2, for a panel with two controllers. */
#define TWO_ENABLE_LINES "enable-gpios = <&PANEL 10 0 &PANEL 11 0>;"

/* For the panel's I2C adapter. The CPU clocks the bus itself, as with i2c-gpio. */
#define SPINS		"spins;"
/* Another device answers at 0x50. */
#define NEIGHBOUR	"neighbour;"
/* The bus says 100 kHz and runs at 40, as on an idle Raspberry Pi 4. */
#define SLOW_CLOCK	"actual-frequency = <40000>;"

/* For a fixed regulator's node: its switch is the line that powers a "switched-supply" panel. */
#define SUPPLY_SWITCH	"gpio = <&PANEL 13 0>; enable-active-high;"

#endif
