// SPDX-License-Identifier: GPL-2.0
/*
 * What to build for each display that is more than an HD44780 on a plain bus (see rig.h). The
 * nodes match those that the project's overlays make for the real products.
 */
#include "properties.h"
#include "rig.h"

/* A display whose controller has an I2C or SPI port of its own. */
#define SERIAL(port, chip, width, height) \
	.bus = (port), .controller = (chip), .columns = (width), .rows = (height)
#define AIP31068	SERIAL(OWN_I2C, "aip31068", 16, 2)

/* A backlight chip that this driver programs itself: for the simulator, and for the driver. */
#define LAMP(chip)		"lamp = \"" chip "\";"
#define BACKLIGHT_CHIP(chip)	"textlcd,backlight-chip = \"" chip "\";"

/* A backlight chip that one of the kernel's LED drivers owns, with a channel for each colour. */
#define LED_DRIVER(chip, compatible, address, red, green, blue)				\
	.i2c = "lamp = \"" chip "\"; leds { compatible = \"" compatible "\";"		\
	       "reg = <" #address ">; #address-cells = <1>; #size-cells = <0>;"		\
	       "R: r { reg = <" #red ">; }; G: g { reg = <" #green ">; };"		\
	       "B: b { reg = <" #blue ">; }; };"
#define LEDS		"leds = <&R &G &B>;"

/* A 40x4 on a backpack, which gives up R/W (pin 1) or the backlight (pin 3) for the second E. */
#define SECOND_E(pin)							\
	.bus = PCF8574, .columns = 40, .rows = 4,			\
	.i2c = "second-enable-pin = <" #pin ">;",			\
	.node = UTF8 "textlcd,second-enable-pin = <" #pin ">;"

const struct product products[] = {
	{ "grove-lcd", { AIP31068, .node = UTF8 } },
	{ "grove-rgb-v4",
	  { AIP31068, .node = UTF8 LEDS, LED_DRIVER("pca9633", "nxp,pca9633", 0x62, 2, 1, 0) },
	  .has_light = true, .has_colour = true },
	{ "grove-rgb-v5",
	  { AIP31068, .i2c = LAMP("sgm31323"), .node = UTF8 BACKLIGHT_CHIP("sgm31323") },
	  .has_light = true, .has_colour = true },
	{ "waveshare-lcd1602",
	  { AIP31068, .i2c = LAMP("sn3193"), .node = UTF8 BACKLIGHT_CHIP("sn3193") },
	  .has_light = true },
	{ "dfrobot-rgb-v2",
	  { AIP31068, .i2c = LAMP("dfrobot-rgb-v2"),
	    .node = UTF8 BACKLIGHT_CHIP("dfrobot-rgb-v2") },
	  .has_light = true, .has_colour = true },
	{ "plate", { .bus = PLATE, .columns = 16, .rows = 2, .node = UTF8 },
	  .has_light = true, .has_colour = true },
	{ "aqm0802", { SERIAL(OWN_I2C, "st7032", 8, 2) } },
	{ "aqm1602", { SERIAL(OWN_I2C, "st7032", 16, 2) } },
	{ "st7036-16x3", { SERIAL(OWN_I2C, "st7036", 16, 3) } },
	{ "nhd-c0220biz",
	  { SERIAL(OWN_I2C, "st7036", 20, 2),
	    .node = "textlcd,follower-ratio = <5>;textlcd,contrast-percent = <51>;" } },
	{ "dogm081-5v",
	  { SERIAL(OWN_SPI, "st7036", 8, 1), .panel = "five-volts;",
	    .node = "textlcd,five-volts;" } },
	{ "dogm163-spi",
	  { SERIAL(OWN_SPI, "st7036", 16, 3), .panel = "posted-writes; rise-ns = <1000>;" } },
	{ "display-o-tron",
	  { SERIAL(OWN_SPI, "st7036", 16, 3), LED_DRIVER("sn3218", "si-en,sn3218", 0x54, 1, 2, 3),
	    .node = LEDS RESET_LINE "textlcd,follower-ratio = <3>;" },
	  .has_light = true, .has_colour = true },
	{ "40x4", { .bus = GPIO_4BIT, .columns = 40, .rows = 4, .node = UTF8 }, .has_light = true },
	{ "40x4-backpack", { SECOND_E(1) }, .has_light = true },
	{ "40x4-backpack-unlit", { SECOND_E(3) } },
	{ "ws0010", { .bus = GPIO_4BIT, .columns = 16, .rows = 2, .controller = "ws0010" },
	  .has_light = true },
	{ "ws0010-8bit", { .bus = GPIO_8BIT, .columns = 20, .rows = 4, .controller = "ws0010" },
	  .has_light = true },
	{ "ws0010-backpack", { .bus = PCF8574, .columns = 20, .rows = 2, .controller = "ws0010" },
	  .has_light = true },
	{ "ks0073",
	  { .bus = GPIO_4BIT, .columns = 20, .rows = 4, .controller = "ks0073", .node = BUSY_FLAG },
	  .has_light = true },
	{ "us2066-16x2", { SERIAL(OWN_I2C, "us2066", 16, 2) } },
	{ "us2066-20x4",
	  { SERIAL(OWN_I2C, "us2066", 20, 4), .panel = "five-volts;",
	    .node = "textlcd,five-volts;" } },
	{}
};

const struct product *product_named(const char *name)
{
	const struct product *product = products;

	while (product->name && strcmp(product->name, name))
		product++;
	CHECK(product->name);
	return product;
}
