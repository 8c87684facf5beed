// SPDX-License-Identifier: GPL-2.0
/*
 * Rigs for the displays that are more than an HD44780 on a plain bus, as their overlays have
 * them.
 */
#include "rig.h"

#define OWN_LAMP(chip)	{ OWN_I2C, 16, 2, "aip31068", .i2c = "lamp = \"" #chip "\";", \
			  .node = UTF8 "textlcd,backlight-chip = \"" #chip "\";" }
#define LED_DRIVER(chip, compatible, address, red, green, blue)				\
	.i2c = "lamp = \"" chip "\"; leds { compatible = \"" compatible "\";"		\
	       "reg = <" #address ">; #address-cells = <1>; #size-cells = <0>;"		\
	       "R: r { reg = <" #red ">; }; G: g { reg = <" #green ">; };"		\
	       "B: b { reg = <" #blue ">; }; };"
#define LEDS		"leds = <&R &G &B>;"
#define SECOND_E(pin)	{ PCF8574, 40, 4, .i2c = "second-enable-pin = <" #pin ">;", \
			  .node = UTF8 "textlcd,second-enable-pin = <" #pin ">;" }

const struct product products[] = {
	{ "grove-lcd", { OWN_I2C, 16, 2, "aip31068", .node = UTF8 } },
	{ "grove-rgb-v4", { OWN_I2C, 16, 2, "aip31068", .node = UTF8 LEDS,
			    LED_DRIVER("pca9633", "nxp,pca9633", 0x62, 2, 1, 0) }, true, true },
	{ "grove-rgb-v5", OWN_LAMP(sgm31323), true, true },
	{ "waveshare-lcd1602", OWN_LAMP(sn3193), true },
	{ "dfrobot-rgb-v2", { OWN_I2C, 16, 2, "aip31068", .i2c = "lamp = \"dfrobot-rgb-v2\";",
			      .node = UTF8 "textlcd,backlight-chip = \"dfrobot-rgb-v2\";" },
	  true, true },
	{ "plate", { PLATE, 16, 2, .node = UTF8 }, true, true },
	{ "aqm0802", { OWN_I2C, 8, 2, "st7032" } },
	{ "aqm1602", { OWN_I2C, 16, 2, "st7032" } },
	{ "st7036-16x3", { OWN_I2C, 16, 3, "st7036" } },
	{ "nhd-c0220biz", { OWN_I2C, 20, 2, "st7036",
			    .node = "textlcd,follower-ratio = <5>;"
				    "textlcd,contrast-percent = <51>;" } },
	{ "dogm081-5v", { OWN_SPI, 8, 1, "st7036", "five-volts;", .node = "textlcd,five-volts;" } },
	{ "dogm163-spi", { OWN_SPI, 16, 3, "st7036", "posted-writes; rise-ns = <1000>;" } },
	{ "display-o-tron", { OWN_SPI, 16, 3, "st7036",
			      LED_DRIVER("sn3218", "si-en,sn3218", 0x54, 1, 2, 3),
			      .node = LEDS "reset-gpios = <&PANEL 14 1>;"
				      "textlcd,follower-ratio = <3>;" }, true, true },
	{ "40x4", { GPIO_4BIT, 40, 4, .node = UTF8 }, true },
	{ "40x4-backpack", SECOND_E(1), true },
	{ "40x4-backpack-unlit", SECOND_E(3) },
	{ "ws0010", { GPIO_4BIT, 16, 2, "ws0010" }, true },
	{ "ws0010-8bit", { GPIO_8BIT, 20, 4, "ws0010" }, true },
	{ "ws0010-backpack", { PCF8574, 20, 2, "ws0010" }, true },
	{ "ks0073", { GPIO_4BIT, 20, 4, "ks0073", .node = BUSY_FLAG }, true },
	{ "us2066-16x2", { OWN_I2C, 16, 2, "us2066" } },
	{ "us2066-20x4", { OWN_I2C, 20, 4, "us2066", "five-volts;",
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
