// SPDX-License-Identifier: GPL-2.0
/* Switches a module's regulator and reset line, in the order that its controller needs. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../base/provider.h"
#include "supply.h"

/* From a steady supply to the end of the reset. The US2066's is the longest. */
#define RESET_US	1100

/* The regulator core frees a regulator whose driver goes, even while it has users. */
static int get_regulator(struct textlcd_supply *supply, struct device *dev)
{
	int err = textlcd_link_to_provider(dev, "vdd-supply", 0);

	if (err)
		return err;
	supply->regulator = devm_regulator_get(dev, "vdd");
	return PTR_ERR_OR_ZERO(supply->regulator);
}

int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev)
{
	int err;

	/* Without the property, the core would hand out any regulator that is named "vdd". */
	if (IS_ENABLED(CONFIG_REGULATOR) && device_property_present(dev, "vdd-supply")) {
		err = get_regulator(supply, dev);
		if (err)
			return dev_err_probe(dev, err, "vdd-supply: cannot get it\n");
	}
	return textlcd_get_line(dev, "reset", 0, GPIOD_OUT_HIGH, &supply->reset);
}

void textlcd_supply_end_reset(struct textlcd_supply *supply)
{
	textlcd_set_line(supply->reset, false);
}

int textlcd_supply_on(struct textlcd_supply *supply)
{
	int err;

	textlcd_set_line(supply->reset, true);
	if (supply->regulator) {
		err = regulator_enable(supply->regulator);
		if (err)
			return err;
		supply->enabled = true;
	}

	if (supply->reset) {
		fsleep(RESET_US);
		textlcd_supply_end_reset(supply);
	}
	return 0;
}

/* A module whose supply cannot be switched is not reset either, so its text stays. */
void textlcd_supply_off(struct textlcd_supply *supply)
{
	if (!supply->enabled)
		return;

	/* The pin is low in reset, so it does not feed the unpowered chip. */
	textlcd_set_line(supply->reset, true);
	regulator_disable(supply->regulator);
	supply->enabled = false;
}
