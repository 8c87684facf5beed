// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated PCA9548 I2C multiplexer, between the adapter and the display's chips. Its one
 * register has a bit for each channel, and only a chosen channel hears the bus.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

#define MUX_ADDRESS	0x70
#define MUX_CHANNELS	8

struct mux {
	struct sim_i2c_chip chip;
	u32 panel_channel; /* the one that the display's chips are on */
	u8 chosen_channels;
};

static struct mux *to_mux(struct sim_i2c_chip *chip)
{
	return container_of(chip, struct mux, chip);
}

static void mux_write(struct sim_i2c_chip *chip, u8 byte, bool first, s64 now)
{
	to_mux(chip)->chosen_channels = byte;
}

static u8 mux_read(struct sim_i2c_chip *chip, s64 now)
{
	return to_mux(chip)->chosen_channels;
}

bool sim_mux_reaches_panel(struct sim_i2c_chip *mux)
{
	return !mux || to_mux(mux)->chosen_channels & BIT(to_mux(mux)->panel_channel);
}

struct sim_i2c_chip *sim_make_mux(struct sim_panel *panel, struct device_node *node)
{
	struct mux *mux;
	u32 channel;

	if (of_property_read_u32(node, "mux-channel", &channel))
		return NULL;
	if (channel >= MUX_CHANNELS)
		return ERR_PTR(dev_err_probe(panel->dev, -EINVAL, "mux-channel must be 0 to 7\n"));

	mux = devm_kzalloc(panel->dev, sizeof(*mux), GFP_KERNEL);
	if (!mux)
		return ERR_PTR(-ENOMEM);

	mux->panel_channel = channel;
	mux->chip = (struct sim_i2c_chip){
		.panel = panel,
		.address = MUX_ADDRESS,
		.write = mux_write,
		.read = mux_read,
	};
	return &mux->chip;
}
