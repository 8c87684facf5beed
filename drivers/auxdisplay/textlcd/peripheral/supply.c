// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "../bus/bus.h"
#include "supply.h"

struct textlcd_supply {
	struct regulator *regulator;
	struct textlcd_bus *bus;
	bool on;
};

int textlcd_supply_on(struct textlcd_supply *supply)
{
	int err;

	if (!supply)
		return 0;
	err = regulator_enable(supply->regulator);
	supply->on = !err;
	return err;
}

/* With every pin low, none can feed a module that has no supply of its own. */
void textlcd_supply_off(struct textlcd_supply *supply)
{
	if (!supply || !supply->on)
		return;
	supply->bus->ops->rest(supply->bus);
	regulator_disable(supply->regulator);
	supply->on = false;
}

static void switch_off(void *supply)
{
	textlcd_supply_off(supply);
}

struct textlcd_supply *textlcd_supply_create(struct device *dev, struct textlcd_bus *bus)
{
	struct regulator *regulator = devm_regulator_get_optional(dev, "vdd");
	int err = PTR_ERR_OR_ZERO(regulator);
	struct textlcd_supply *supply;

	if (!regulator || err == -ENODEV)
		return NULL;
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "vdd-supply: cannot get it\n"));

	supply = devm_kzalloc(dev, sizeof(*supply), GFP_KERNEL);
	if (!supply)
		return ERR_PTR(-ENOMEM);
	supply->regulator = regulator;
	supply->bus = bus;

	err = textlcd_supply_on(supply);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "vdd-supply: cannot enable it\n"));
	err = devm_add_action_or_reset(dev, switch_off, supply);
	return err ? ERR_PTR(err) : supply;
}
