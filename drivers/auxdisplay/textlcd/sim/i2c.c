// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with one backpack on it: a PCF8574 or an MCP23008. */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sched.h>

#include "panel.h"

/* The MCP23008's registers. A PCF8574 has only the latch. */
enum { IODIR, IPOL, IOCON = 5, PORT = 9, OLAT, REGISTERS };

#define IOCON_STAY	0x20

struct sim_backpack {
	struct sim_panel *panel;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functions;
	u32 address;
	u32 clock_ns;
	bool has_registers;
	bool active_low;
	u32 pins[8];

	/* Under the panel's lock. */
	u8 registers[REGISTERS];
	u8 pointer;
};

static const u8 wired_to[8] = { SIM_RS, SIM_RW, SIM_E, SIM_BL, SIM_D4, 5, 6, 7 };

static u16 port_to_lines(const struct sim_backpack *backpack, u8 port)
{
	unsigned int i;
	u16 lines = 0;

	for (i = 0; i < 8; i++)
		if (port >> backpack->pins[i] & 1)
			lines |= BIT(wired_to[i]);
	return lines;
}

static u8 lines_to_port(const struct sim_backpack *backpack, u16 lines)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < 8; i++)
		if (lines & BIT(wired_to[i]))
			port |= BIT(backpack->pins[i]);
	return port;
}

static void drive_port(struct sim_backpack *backpack, s64 now)
{
	struct sim_panel *panel = backpack->panel;
	u16 levels = port_to_lines(backpack, backpack->registers[OLAT]);
	u64 *strobed = &panel->stats[SIM_I2C_STROBED_PORTS];
	u16 driven;

	if (backpack->has_registers)
		driven = port_to_lines(backpack, ~backpack->registers[IODIR]);
	else /* Its high is a weak pull-up, which only the controller's outputs overcome. */
		driven = port_to_lines(backpack, 0xff) & ~(levels & SIM_DATA_LINES);
	if (backpack->active_low)
		levels ^= BIT(SIM_BL);

	if (panel->levels & ~levels & BIT(SIM_E))
		*strobed = (u32)(*strobed << 8 | backpack->registers[OLAT]);
	/* The supply's switch is not on the backpack. */
	sim_drive(panel, levels | (panel->host_levels & BIT(SIM_VDD)),
		  driven | (panel->host_driven & BIT(SIM_VDD)), now);
}

void sim_plug_backpack(struct sim_panel *panel, bool plugged)
{
	struct sim_backpack *backpack = panel->backpack;
	s64 now = sim_now(panel);

	panel->faults.unplugged = !plugged;
	sim_set_power(panel, false, now);
	if (!plugged) {
		sim_drive(panel, 0, 0, now);
		return;
	}

	memset(backpack->registers, 0, sizeof(backpack->registers));
	backpack->registers[backpack->has_registers ? IODIR : OLAT] = 0xff;
	drive_port(backpack, now);
	sim_set_power(panel, !panel->switched_supply || panel->levels & BIT(SIM_VDD), now);
}

static u8 take_pointer(struct sim_backpack *backpack)
{
	u8 pointer = backpack->pointer;

	if (!(backpack->registers[IOCON] & IOCON_STAY))
		backpack->pointer = (pointer + 1) % REGISTERS;
	return pointer;
}

static void write_byte(struct sim_backpack *backpack, u8 byte, bool first, s64 now)
{
	u8 target;

	if (backpack->has_registers && first) {
		backpack->pointer = byte % REGISTERS;
		return;
	}
	target = backpack->has_registers ? take_pointer(backpack) : OLAT;
	backpack->registers[target == PORT ? OLAT : target] = byte;
	drive_port(backpack, now);
}

static u8 read_byte(struct sim_backpack *backpack, s64 now)
{
	u8 source = backpack->has_registers ? take_pointer(backpack) : PORT;
	u16 lines;

	if (source != PORT)
		return backpack->registers[source];

	lines = sim_sense(backpack->panel, SIM_DATA_LINES, now) ^
		(backpack->active_low ? BIT(SIM_BL) : 0);
	/* A pin that leads nowhere is as its latch. */
	return (lines_to_port(backpack, lines) |
		(backpack->registers[OLAT] & ~lines_to_port(backpack, U16_MAX))) ^
	       (backpack->registers[IPOL] & backpack->registers[IODIR]);
}

static void sleep_until(ktime_t end)
{
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

/* Sleeps through the message, then plays its bytes at the times when they crossed. */
static int carry_message(struct sim_backpack *backpack, struct i2c_msg *message)
{
	struct sim_panel *panel = backpack->panel;
	bool answers = message->addr == backpack->address && !READ_ONCE(panel->faults.unplugged);
	unsigned int i, length = answers ? message->len : 0;
	s64 byte_ns = 9 * backpack->clock_ns;
	/* A clock each for start and stop. */
	s64 duration = (1 + length) * byte_ns + 2 * backpack->clock_ns;
	s64 at = ktime_get_ns();

	sleep_until(at + duration);

	spin_lock_irq(&panel->lock);
	answers = answers && !panel->faults.unplugged;
	at += panel->clock_ahead + backpack->clock_ns + byte_ns;
	for (i = 0; answers && i < length; i++, at += byte_ns) {
		if (message->flags & I2C_M_RD)
			message->buf[i] = read_byte(backpack, at);
		else
			write_byte(backpack, message->buf[i], !i, at + byte_ns);
	}
	panel->stats[SIM_I2C_TRANSFERS]++;
	panel->stats[SIM_I2C_BYTES] += 1 + length;
	panel->stats[SIM_I2C_LONGEST_NS] = max_t(u64, panel->stats[SIM_I2C_LONGEST_NS], duration);
	spin_unlock_irq(&panel->lock);
	return answers ? 0 : -ENXIO;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, err = 0;

	for (i = 0; !err && i < count; i++)
		err = carry_message(i2c_get_adapdata(adapter), &messages[i]);
	return err ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return ((struct sim_backpack *)i2c_get_adapdata(adapter))->functions;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg write = { .addr = address, .buf = bytes, .len = 1 };
	struct i2c_msg read = { .addr = address, .flags = I2C_M_RD, .buf = &data->byte, .len = 1 };
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);

	if (direction == I2C_SMBUS_READ && kind == I2C_SMBUS_BYTE)
		return carry_message(backpack, &read);
	if (direction == I2C_SMBUS_READ && kind == I2C_SMBUS_BYTE_DATA)
		return carry_message(backpack, &write) ?: carry_message(backpack, &read);
	if (direction == I2C_SMBUS_READ)
		return -EOPNOTSUPP;

	if (kind == I2C_SMBUS_BYTE_DATA) {
		bytes[write.len++] = data->byte;
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA &&
		   backpack->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		write.len += data->block[0];
	} else if (kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return carry_message(backpack, &write);
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static void read_adapter(struct sim_backpack *backpack, struct device_node *node)
{
	u32 hz = 100000, longest = 0;

	of_property_read_u32(node, "clock-frequency", &hz);
	backpack->clock_ns = NSEC_PER_SEC / max(hz, 1000U);
	of_property_read_u32(node, "max-write-length", &longest);
	backpack->quirks.max_write_len = longest;

	backpack->functions = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	backpack->adapter.algo = &smbus_algorithm;
	if (of_property_read_bool(node, "smbus-only")) {
		backpack->functions |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	} else if (!of_property_read_bool(node, "smbus-bytes-only")) {
		backpack->functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		backpack->adapter.algo = &i2c_algorithm;
	}
}

static void read_expander(struct sim_backpack *backpack, struct device_node *node)
{
	static const u32 pcf8574_pins[8] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	static const u32 adafruit_pins[8] = { 1, 8, 2, 7, 3, 4, 5, 6 };
	unsigned int i;

	backpack->has_registers = of_property_match_string(node, "expander", "mcp23008") >= 0;
	backpack->active_low = of_property_read_bool(node, "backlight-active-low");
	backpack->address = 0x27;
	of_property_read_u32(node, "address", &backpack->address);

	memcpy(backpack->pins, backpack->has_registers ? adafruit_pins : pcf8574_pins,
	       sizeof(backpack->pins));
	of_property_read_u32_array(node, "pin-map", backpack->pins, 8);
	for (i = 0; i < 8; i++)
		backpack->pins[i] = min(backpack->pins[i], 8U);
}

static void put_node(void *node)
{
	of_node_put(node);
}

static void remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/* Right under the panel, the I2C core would take the panel's node for the adapter's. */
static int add_parent(struct sim_backpack *backpack)
{
	struct device *dev = backpack->panel->dev;
	struct platform_device *parent;

	parent = platform_device_register_data(dev, "textlcd-sim-i2c", PLATFORM_DEVID_AUTO,
					       NULL, 0);
	if (IS_ERR(parent))
		return PTR_ERR(parent);
	backpack->adapter.dev.parent = &parent->dev;
	return devm_add_action_or_reset(dev, remove_device, parent);
}

int sim_add_backpack(struct sim_panel *panel)
{
	struct device_node *node = of_get_child_by_name(panel->dev->of_node, "i2c");
	struct sim_backpack *backpack;
	int err;

	if (!node)
		return 0;
	err = devm_add_action_or_reset(panel->dev, put_node, node);
	if (err)
		return err;

	backpack = devm_kzalloc(panel->dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	backpack->panel = panel;
	read_adapter(backpack, node);
	read_expander(backpack, node);

	spin_lock_irq(&panel->lock);
	panel->backpack = backpack;
	sim_plug_backpack(panel, !of_property_read_bool(node, "unplugged"));
	/* The pins that an expander starts with are not the host's doing. */
	memset(panel->stats, 0, sizeof(panel->stats));
	spin_unlock_irq(&panel->lock);

	strscpy(backpack->adapter.name, "textlcd-sim", sizeof(backpack->adapter.name));
	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.quirks = &backpack->quirks;
	device_set_node(&backpack->adapter.dev, of_fwnode_handle(node));
	i2c_set_adapdata(&backpack->adapter, backpack);
	return add_parent(backpack) ?: devm_i2c_add_adapter(panel->dev, &backpack->adapter);
}
