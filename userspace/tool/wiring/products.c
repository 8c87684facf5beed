// SPDX-License-Identifier: GPL-2.0
/* Names the displays of textlcd-module-overlay.dts, which textlcd wiring cannot test. */
#include "../common.h"
#include "products.h"

static const struct product {
	int address;
	const char *name, *parameter;
} products[] = {
	{ 0x20, "Adafruit RGB plate", "adafruit-plate" },
	{ 0x3c, "Newhaven NHD-C0220BiZ", "nhd-c0220biz" },
	{ 0x3c, "another ST7036", "st7036" },
	{ 0x3c, "Newhaven NHD-0216CW", "nhd-0216cw" },
	{ 0x3c, "Newhaven NHD-0216AW, MW", "nhd-0216aw" },
	{ 0x3c, "Newhaven NHD-0220CW", "nhd-0220cw" },
	{ 0x3c, "Newhaven NHD-0420CW", "nhd-0420cw" },
	{ 0x3c, "SO1602A", "so1602a" },
	{ 0x3e, "Grove 16x2", "grove-lcd" },
	{ 0x3e, "Grove RGB v4", "grove-rgb-v4" },
	{ 0x3e, "Grove RGB v5", "grove-rgb-v5" },
	{ 0x3e, "Waveshare LCD1602 I2C", "waveshare-lcd1602" },
	{ 0x3e, "Waveshare LCD1602 RGB", "waveshare-lcd1602-rgb" },
	{ 0x3e, "DFRobot LCD1602 V1.1", "dfrobot-lcd1602" },
	{ 0x3e, "DFRobot RGB V1.0", "dfrobot-rgb-v1" },
	{ 0x3e, "DFRobot RGB V2.0", "dfrobot-rgb-v2" },
	{ 0x3e, "AQM0802", "aqm0802" },
	{ 0x3e, "AQM1602", "aqm1602" },
};

bool products_list(int address)
{
	int count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(products); i++) {
		if (products[i].address != address)
			continue;
		if (!count++)
			say("At 0x%02x, these need only their line in config.txt:", address);
		say("  %-24s dtoverlay=textlcd-module,%s", products[i].name, products[i].parameter);
	}
	return count;
}
