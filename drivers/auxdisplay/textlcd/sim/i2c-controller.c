// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C interface of a simulated display controller that has one built in: the AiP31068,
 * ST7032, ST7036 or US2066. It acknowledges every byte, even one that it is too busy to take.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "i2c.h"

/*
 * A message begins with a control byte. Its RS bit says that data follows, not instructions.
 * Its Co bit says that only one byte follows, and then another control byte.
 */
#define CONTROL_CO	0x80
#define CONTROL_RS	0x40

#define DEFAULT_ADDRESS		0x3e
/* The datasheets of all four controllers agree on this. They differ only at 3.3 V. */
#define FASTEST_HZ_AT_5V	400000

struct receiver {
	struct sim_i2c_chip chip;
	bool overclocked;	/* the bus is faster than the datasheet allows */
	bool wants_control;	/* the next byte is a control byte */
	u8 control;		/* the last control byte */
};

static void receive_byte(struct sim_i2c_chip *chip, u8 byte, bool first, s64 now)
{
	struct receiver *receiver = container_of(chip, struct receiver, chip);
	struct sim_panel *panel = chip->panel;

	/* A breach is a violation of the datasheet: here, a bus that is clocked too fast. */
	panel->stats[SIM_BREACH_CLOCK] += first && receiver->overclocked;
	if (first || receiver->wants_control) {
		/* A control byte's other six bits must be 0. */
		panel->stats[SIM_BREACH_FORBIDDEN] += !!(byte & ~(CONTROL_CO | CONTROL_RS));
		receiver->control = byte;
		receiver->wants_control = false;
		return;
	}
	sim_controller_write_serial(panel, receiver->control & CONTROL_RS, byte, now);
	receiver->wants_control = receiver->control & CONTROL_CO;
}

struct sim_i2c_chip *sim_make_controller_chip(struct sim_panel *panel, struct device_node *node,
					      u32 clock_ns)
{
	u32 fastest_hz = panel->five_volts ? FASTEST_HZ_AT_5V : panel->family->fastest_i2c_hz;
	struct receiver *receiver = devm_kzalloc(panel->dev, sizeof(*receiver), GFP_KERNEL);

	if (!receiver)
		return ERR_PTR(-ENOMEM);

	receiver->overclocked = clock_ns < NSEC_PER_SEC / fastest_hz;
	receiver->chip = (struct sim_i2c_chip){
		.panel = panel,
		.address = DEFAULT_ADDRESS,
		.write = receive_byte,
	};
	of_property_read_u32(node, "address", &receiver->chip.address);
	return &receiver->chip;
}
