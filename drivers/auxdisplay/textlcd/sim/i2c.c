// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated I2C adapter, with the chips of a simulated display on its bus. A transfer takes
 * as long as it would on a real bus. The node can make the adapter one of those that do only
 * SMBus or only short writes, that run slower than they say, or that keep the CPU busy.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "i2c.h"

/* Eight bits and the acknowledgment. */
#define CLOCKS_PER_BYTE	9

/* DISPLAY is an expander, or a controller that has I2C itself. LAMP drives the backlight. */
enum { DISPLAY, LAMP, CHIPS };

/* Where another device on the bus answers, with a cable of its own. It takes any write. */
#define NEIGHBOUR_ADDRESS	0x50

struct sim_i2c {
	struct sim_panel *panel;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functions; /* I2C_FUNC_* */
	u32 clock_ns; /* the period of the clock */
	u32 refuses_over; /* a limit on a message's length that the quirks do not declare, or 0 */
	bool spins; /* the CPU makes each clock pulse itself, as with i2c-gpio */
	bool has_neighbour;
	u32 hang_ms; /* how long a transfer takes to fail while the cable is out, or 0 */
	struct sim_i2c_chip *mux; /* between the adapter and the chips, or NULL */
	struct sim_i2c_chip *chips[CHIPS]; /* either may be NULL */
};

static void cut_power(struct sim_panel *panel, s64 now)
{
	panel->faults.unplugged = true;
	sim_follow_supply(panel, now);
	memset(panel->colour, 0, sizeof(panel->colour));
}

/* Pulls the panel's cable out. Its chips lose power, and stop answering. */
void sim_unplug(struct sim_panel *panel)
{
	s64 now = sim_now(panel);

	cut_power(panel, now);
	sim_drive_from_expander(panel, 0, 0, now);
}

/* Pulls the cable out if it is in, and plugs it in, so that the panel's chips start afresh. */
void sim_replug(struct sim_panel *panel)
{
	struct sim_i2c_chip **chips = panel->i2c->chips;
	s64 now = sim_now(panel);
	unsigned int i;

	cut_power(panel, now);

	/* An expander has set its pins by the time that the controller starts. */
	for (i = 0; i < CHIPS; i++)
		if (chips[i] && chips[i]->power_on)
			chips[i]->power_on(chips[i], now);
	panel->faults.unplugged = false;
	sim_follow_supply(panel, now);
}

static struct sim_i2c_chip *find_chip(struct sim_i2c *i2c, u16 address)
{
	unsigned int i;

	if (i2c->mux && i2c->mux->address == address)
		return i2c->mux;
	if (!sim_mux_reaches_panel(i2c->mux) || READ_ONCE(i2c->panel->faults.unplugged))
		return NULL;

	for (i = 0; i < CHIPS; i++)
		if (i2c->chips[i] && i2c->chips[i]->address == address)
			return i2c->chips[i];
	return NULL;
}

static void take_time_until(const struct sim_i2c *i2c, ktime_t end)
{
	if (i2c->spins) {
		/* An emulator is slow to read the clock, and quick to run through no-ops. */
		while (ktime_get() < end)
			asm volatile(".rept 8000\nnop\n.endr");
		return;
	}

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

/* Counts a transfer off. If that is the one to fail, cuts *@length short and returns true. */
static bool failure_is_due(struct sim_panel *panel, unsigned int *length)
{
	struct sim_faults *faults = &panel->faults;
	bool is_due;

	spin_lock_irq(&panel->lock);
	is_due = faults->transfers_until_failure && !--faults->transfers_until_failure;
	if (is_due)
		*length = min(*length, faults->bytes_before_failure);
	spin_unlock_irq(&panel->lock);
	return is_due;
}

/* The address and the bytes, and a clock each for start and stop. */
static s64 message_ns(const struct sim_i2c *i2c, unsigned int length)
{
	return ((1LL + length) * CLOCKS_PER_BYTE + 2) * i2c->clock_ns;
}

/*
 * Waits for as long as the message takes on the bus. Then hands its bytes to the chip, each
 * with the time at which it would have crossed, so that the display's timing can be checked.
 */
static int carry_to_panel(struct sim_i2c *i2c, struct i2c_msg *message)
{
	struct sim_panel *panel = i2c->panel;
	struct sim_i2c_chip *chip = find_chip(i2c, message->addr);
	bool answers = chip;
	unsigned int i, length = answers ? message->len : 0;
	bool fails = failure_is_due(panel, &length);
	s64 byte_ns = CLOCKS_PER_BYTE * i2c->clock_ns;
	s64 duration = message_ns(i2c, length);
	s64 at = ktime_get_ns();

	/* A backpack without power holds the clock line low, and the adapter waits for it. */
	if (i2c->hang_ms && READ_ONCE(panel->faults.unplugged))
		duration = (s64)i2c->hang_ms * NSEC_PER_MSEC;
	take_time_until(i2c, at + duration);

	spin_lock_irq(&panel->lock);
	sim_note_access(panel);
	/* The cable may have been pulled during the wait. */
	answers = answers && !panel->faults.unplugged;
	if (!panel->stats[SIM_I2C_TRANSFERS])
		panel->stats[SIM_I2C_BEGAN_AT] = at;

	/* Go over to the panel's clock, and past the start and the address. */
	at += panel->clock_ahead + i2c->clock_ns + byte_ns;
	for (i = 0; answers && i < length; i++, at += byte_ns) {
		/* A chip acts on a write as the byte ends, and answers a read as it begins. */
		if (!(message->flags & I2C_M_RD))
			chip->write(chip, message->buf[i], i == 0, at + byte_ns);
		else if (chip->read)
			message->buf[i] = chip->read(chip, at);
		else
			panel->stats[SIM_BREACH_FORBIDDEN]++;
	}
	panel->stats[SIM_I2C_TRANSFERS]++;
	panel->stats[SIM_I2C_BUSY_NS] += duration;
	panel->stats[SIM_I2C_BYTES] += 1 + length;
	panel->stats[SIM_I2C_LONGEST_NS] = max_t(u64, panel->stats[SIM_I2C_LONGEST_NS], duration);
	spin_unlock_irq(&panel->lock);
	if (!answers)
		return -ENXIO;
	return fails ? -EREMOTEIO : 0;
}

static int carry_message(struct sim_i2c *i2c, struct i2c_msg *message)
{
	if (i2c->refuses_over && message->len > i2c->refuses_over)
		return -EINVAL;
	if (!i2c->has_neighbour || message->addr != NEIGHBOUR_ADDRESS)
		return carry_to_panel(i2c, message);

	take_time_until(i2c, ktime_add_ns(ktime_get(), message_ns(i2c, message->len)));
	return 0;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, err;

	for (i = 0; i < count; i++) {
		err = carry_message(i2c_get_adapdata(adapter), &messages[i]);
		if (err)
			return err;
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return i2c->functions;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg write = { .addr = address, .buf = bytes, .len = 1 };
	struct i2c_msg read = { .addr = address, .flags = I2C_M_RD, .buf = &data->byte, .len = 1 };
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	int err;

	if (direction == I2C_SMBUS_READ && kind == I2C_SMBUS_BYTE)
		return carry_message(i2c, &read);
	if (direction == I2C_SMBUS_READ && kind == I2C_SMBUS_BYTE_DATA) {
		err = carry_message(i2c, &write);
		if (err)
			return err;
		return carry_message(i2c, &read);
	}
	if (direction == I2C_SMBUS_READ)
		return -EOPNOTSUPP;

	if (kind == I2C_SMBUS_BYTE_DATA) {
		bytes[write.len++] = data->byte;
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA &&
		   i2c->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		/* block[0] is the length, which is not sent. */
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		write.len += data->block[0];
	} else if (kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return carry_message(i2c, &write);
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static void read_adapter(struct sim_i2c *i2c, struct device_node *node)
{
	u32 hz = 100000, longest = 0;

	of_property_read_u32(node, "clock-frequency", &hz);
	of_property_read_u32(node, "actual-frequency", &hz);
	i2c->clock_ns = NSEC_PER_SEC / max(hz, 1000U);
	of_property_read_u32(node, "max-write-length", &longest);
	i2c->quirks.max_write_len = longest;
	of_property_read_u32(node, "refuses-over", &i2c->refuses_over);
	of_property_read_u32(node, "hang-ms", &i2c->hang_ms);
	i2c->spins = of_property_read_bool(node, "spins");
	i2c->has_neighbour = of_property_read_bool(node, "neighbour");

	i2c->functions = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	i2c->adapter.algo = &smbus_algorithm;
	if (of_property_read_bool(node, "smbus-only")) {
		i2c->functions |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	} else if (!of_property_read_bool(node, "smbus-bytes-only")) {
		i2c->functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		i2c->adapter.algo = &i2c_algorithm;
	}
}

/* Returns NULL if only the backlight is on I2C. */
static struct sim_i2c_chip *make_display_chip(struct sim_i2c *i2c, struct device_node *node)
{
	if (of_property_read_bool(node, "lamp-only"))
		return NULL;
	if (i2c->panel->family->fastest_i2c_hz)
		return sim_make_controller_chip(i2c->panel, node, i2c->clock_ns);
	return sim_make_expander(i2c->panel, node);
}

static int make_chips(struct sim_i2c *i2c, struct device_node *node)
{
	i2c->chips[DISPLAY] = make_display_chip(i2c, node);
	if (IS_ERR(i2c->chips[DISPLAY]))
		return PTR_ERR(i2c->chips[DISPLAY]);

	i2c->chips[LAMP] = sim_make_lamp(i2c->panel, node);
	if (IS_ERR(i2c->chips[LAMP]))
		return PTR_ERR(i2c->chips[LAMP]);

	i2c->mux = sim_make_mux(i2c->panel, node);
	return PTR_ERR_OR_ZERO(i2c->mux);
}

int sim_add_i2c(struct sim_panel *panel)
{
	struct device_node *node = sim_get_child(panel, "i2c");
	struct sim_i2c *i2c;
	int err;

	if (!node)
		return 0;
	i2c = devm_kzalloc(panel->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->panel = panel;
	read_adapter(i2c, node);
	err = make_chips(i2c, node);
	if (err)
		return err;
	i2c->adapter.dev.parent = sim_add_parent(panel, "textlcd-sim-i2c");
	if (IS_ERR(i2c->adapter.dev.parent))
		return PTR_ERR(i2c->adapter.dev.parent);

	spin_lock_irq(&panel->lock);
	panel->i2c = i2c;
	if (of_property_read_bool(node, "unplugged"))
		sim_unplug(panel);
	else
		sim_replug(panel);
	/* The pins that an expander starts with are not the host's doing. */
	memset(panel->stats, 0, sizeof(panel->stats));
	spin_unlock_irq(&panel->lock);

	strscpy(i2c->adapter.name, "textlcd-sim", sizeof(i2c->adapter.name));
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.quirks = &i2c->quirks;
	device_set_node(&i2c->adapter.dev, of_fwnode_handle(node));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(panel->dev, &i2c->adapter);
}
