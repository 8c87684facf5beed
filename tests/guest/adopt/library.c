// SPDX-License-Identifier: GPL-2.0
/* Drives an HD44780 as the programs that "textlcd adopt" runs do. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "library.h"

/* The MCP23008's registers. SEQOP in IOCON makes a long write stay on one register. */
#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_SEQOP	0x20
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
/*
 * With BANK in its IOCON, an MCP23017 is two MCP23008s, and the second port's registers start at
 * MCP_PORT_B. Without it, as after power-on, IOCON is elsewhere.
 */
#define MCP_BANK	0x80
#define MCP_PORT_B	0x10
#define MCP_FIRST_IOCON	0x0a

/* The control byte before what a controller's own I2C port is sent. */
#define ONE_BYTE	0x80
#define AS_DATA		0x40
/* What the slowest controller needs for a byte, where no bus takes that long anyway. */
#define BYTE_US		62

/* The port is written with E low, high, and low again. */
#define CHANGES_PER_NIBBLE	3

const struct wiring common_backpack = {
	.address = 0x27, .rs = 0x01, .rw = 0x02, .enables = { 0x04 }, .light = 0x08, .d4 = 0x10,
};

const struct wiring adafruit_backpack = {
	.address = 0x20, .rs = 0x02, .enables = { 0x04 }, .light = 0x80, .d4 = 0x08,
	.link = VIA_MCP23008,
};

const struct wiring mjkdz_backpack = {
	.address = 0x27, .rs = 0x40, .rw = 0x20, .enables = { 0x10 }, .light = 0x80, .d4 = 0x01,
	.light_active_low = true,
};

const struct wiring adafruit_plate = {
	.address = 0x20, .rs = 0x80, .rw = 0x40, .enables = { 0x20 }, .light = 0x01, .d4 = 0x10,
	.link = VIA_PLATE, .light_active_low = true,
};

const struct wiring own_port = { .link = VIA_OWN_PORT, .address = 0x3e, .eight_bit = true };

const struct wiring four_lines = {
	.link = VIA_GPIO, .rs = 0x100, .rw = 0x200, .enables = { 0x400 }, .light = 0x1000,
	.d4 = 0x10,
};

const struct wiring eight_lines = {
	.link = VIA_GPIO, .rs = 0x100, .rw = 0x200, .enables = { 0x400 }, .light = 0x1000,
	.d4 = 0x10, .eight_bit = true,
};

int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = {
		.read_write = direction, .command = command, .size = size, .data = data,
	};

	return ioctl(fd, I2C_SMBUS, &call);
}

static void send_bytes(const struct lcd *lcd, __u8 *bytes, int count)
{
	struct i2c_msg message = { .addr = lcd->wiring.address, .len = count, .buf = bytes };
	struct i2c_rdwr_ioctl_data messages = { .msgs = &message, .nmsgs = 1 };
	union i2c_smbus_data last = { .byte = bytes[count - 1] };

	if (lcd->call == BY_WRITE || lcd->call == BY_LONG_WRITE)
		CHECK_EQ(MUST(write(lcd->fd, bytes, count)), count);
	else if (lcd->call == BY_RDWR)
		CHECK_EQ(MUST(ioctl(lcd->fd, I2C_RDWR, &messages)), 1);
	else
		MUST(smbus(lcd->fd, I2C_SMBUS_WRITE, bytes[0],
			   count == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &last));
}

void lcd_set_register(const struct lcd *lcd, int address, __u8 number, __u8 value)
{
	struct lcd other = *lcd;

	other.wiring.address = address;
	MUST(ioctl(lcd->fd, I2C_SLAVE, address));
	send_bytes(&other, (__u8[]){ number, value }, 2);
	MUST(ioctl(lcd->fd, I2C_SLAVE, lcd->wiring.address));
}

static __u8 port_register(const struct lcd *lcd, __u8 number)
{
	return lcd->wiring.link == VIA_PLATE ? MCP_PORT_B + number : number;
}

/* Puts each of @levels on the pins in turn, with the backlight's bit added. */
static void send_levels(struct lcd *lcd, const __u16 *levels, int count)
{
	__u16 light = lcd->light != lcd->wiring.light_active_low ? lcd->wiring.light : 0;
	__u8 bytes[1 + 2 * CHANGES_PER_NIBBLE] = { port_register(lcd, MCP_GPIO) };

	for (int i = 0; i < count; i++) {
		bytes[1 + i] = levels[i] | light;
		if (lcd->wiring.link == VIA_GPIO)
			gpio_set(lcd, levels[i] | light);
	}
	/* A PCF8574 has no registers to choose from. */
	if (lcd->wiring.link == VIA_PCF8574)
		send_bytes(lcd, bytes + 1, count);
	else if (lcd->wiring.link != VIA_GPIO)
		send_bytes(lcd, bytes, 1 + count);
}

static void set_port(struct lcd *lcd, __u16 levels)
{
	send_levels(lcd, &levels, 1);
}

/* The pin of data line D@line, or 0. */
static __u16 data_pin(const struct lcd *lcd, int line)
{
	if (line < 4)
		return lcd->wiring.eight_bit ? 1 << line : 0;
	return lcd->wiring.link == VIA_PLATE ? lcd->wiring.d4 >> (line - 4) :
					       lcd->wiring.d4 << (line - 4);
}

/* The levels that select @reg, and put @byte on as many data lines as there are. */
static __u16 levels_of(const struct lcd *lcd, enum lcd_register reg, __u8 byte)
{
	__u16 levels = reg == DATA_REGISTER ? lcd->wiring.rs : 0;

	for (int line = 0; line < 8; line++)
		levels |= byte >> line & 1 ? data_pin(lcd, line) : 0;
	return levels;
}

/* Fills @levels with the changes of the pins that make one strobe. */
static void strobe_levels(const struct lcd *lcd, enum lcd_register reg, __u8 byte, __u16 *levels)
{
	levels[0] = levels_of(lcd, reg, byte);
	levels[1] = levels[0] | lcd->enables;
	levels[2] = levels[0];
}

/* With four data lines, this sends only the upper half of @byte. */
static void strobe(struct lcd *lcd, enum lcd_register reg, __u8 byte)
{
	__u16 levels[CHANGES_PER_NIBBLE];

	strobe_levels(lcd, reg, byte, levels);
	for (int i = 0; i < CHANGES_PER_NIBBLE; i++)
		set_port(lcd, levels[i]);
	if (lcd->nibble_us)
		usleep(lcd->nibble_us);
}

static void send_byte(struct lcd *lcd, enum lcd_register reg, __u8 byte)
{
	__u8 control = (reg == DATA_REGISTER ? AS_DATA : 0) | (byte % 2 ? ONE_BYTE : 0);
	__u16 levels[2 * CHANGES_PER_NIBBLE];

	if (lcd->wiring.link == VIA_OWN_PORT) {
		send_bytes(lcd, (__u8[]){ control, byte }, 2);
	} else if (lcd->call == BY_LONG_WRITE && !lcd->wiring.eight_bit) {
		strobe_levels(lcd, reg, byte, levels);
		strobe_levels(lcd, reg, byte << 4, levels + CHANGES_PER_NIBBLE);
		send_levels(lcd, levels, ARRAY_SIZE(levels));
	} else {
		strobe(lcd, reg, byte);
		if (!lcd->wiring.eight_bit)
			strobe(lcd, reg, byte << 4);
	}
	if (lcd->wiring.link == VIA_GPIO)
		usleep(BYTE_US);
}

static void set_own_register(const struct lcd *lcd, __u8 number, __u8 value)
{
	send_bytes(lcd, (__u8[]){ number, value }, 2);
}

struct lcd lcd_open(const struct wiring *wiring)
{
	struct lcd lcd = {
		.wiring = *wiring,
		.enables = wiring->enables[0] | wiring->enables[1],
		.light = true,
	};

	if (wiring->link == VIA_GPIO) {
		gpio_open(&lcd);
		return lcd;
	}
	lcd.fd = MUST(open(text_of("/dev/i2c-%ld", env_number("BUS", 0)), O_RDWR));
	MUST(ioctl(lcd.fd, I2C_SLAVE, wiring->address));
	if (wiring->link == VIA_PLATE) {
		/* If BANK is set already, the first write only sets the latch of red and green. */
		set_own_register(&lcd, MCP_FIRST_IOCON, MCP_BANK | MCP_SEQOP);
		set_own_register(&lcd, MCP_IODIR, PLATE_BUTTONS);
		set_own_register(&lcd, MCP_GPPU, PLATE_BUTTONS);
		set_own_register(&lcd, PLATE_PINS, 0);
	}
	if (wiring->link == VIA_MCP23008)
		set_own_register(&lcd, MCP_IOCON, MCP_SEQOP);
	if (wiring->link == VIA_MCP23008 || wiring->link == VIA_PLATE)
		set_own_register(&lcd, port_register(&lcd, MCP_IODIR), 0);
	return lcd;
}

void lcd_reset(struct lcd *lcd)
{
	/* Three times 8-bit mode, which works from any state, and then the mode that it wants. */
	for (int i = 0; i < 4 && lcd->wiring.link != VIA_OWN_PORT; i++) {
		bool eight_bit = i < 3 || lcd->wiring.eight_bit;

		strobe(lcd, INSTRUCTION_REGISTER, LCD_FUNCTION | (eight_bit ? LCD_8BIT : 0));
		sleep_ms(5);
	}
	lcd_command(lcd, lcd_function(lcd) | LCD_TWO_LINES);
	lcd_command(lcd, LCD_CONTROL);
	lcd_command(lcd, LCD_CLEAR);
	lcd_command(lcd, LCD_ENTRY_MODE | LCD_INCREMENT);
	lcd_command(lcd, LCD_CONTROL | LCD_DISPLAY_ON);
}

__u8 lcd_function(const struct lcd *lcd)
{
	return lcd->wiring.eight_bit ? LCD_FUNCTION | LCD_8BIT : LCD_FUNCTION;
}

struct lcd lcd_start(void)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_reset(&lcd);
	return lcd;
}

void lcd_command(struct lcd *lcd, __u8 instruction)
{
	send_byte(lcd, INSTRUCTION_REGISTER, instruction);
	/* Clear and home, the only instructions below this one, are slow. */
	if (instruction < LCD_ENTRY_MODE)
		sleep_ms(lcd->clear_ms ?: 3);
}

void lcd_data(struct lcd *lcd, __u8 byte)
{
	send_byte(lcd, DATA_REGISTER, byte);
}

/* Lets the controller drive the data lines, or takes them back. */
static void turn_data_lines(struct lcd *lcd, bool output)
{
	if (lcd->wiring.link == VIA_GPIO)
		gpio_turn_data_lines(lcd, output);
	else if (lcd->wiring.link == VIA_PLATE)
		set_own_register(lcd, port_register(lcd, MCP_IODIR),
				 output ? 0 : levels_of(lcd, INSTRUCTION_REGISTER, 0xff));
}

/* The levels of D0 to D7, with 0 for a line that is not wired. */
static __u8 get_data_lines(struct lcd *lcd)
{
	__u8 pins, byte = 0;

	if (lcd->wiring.link == VIA_GPIO)
		return gpio_get_data(lcd);
	/* An MCP23017's pointer is still at the pins, which have just been written. */
	CHECK_EQ(MUST(read(lcd->fd, &pins, 1)), 1);
	for (int line = 0; line < 8; line++)
		byte |= pins & data_pin(lcd, line) ? 1 << line : 0;
	return byte;
}

__u8 lcd_fetch(struct lcd *lcd, enum lcd_register reg)
{
	/* A PCF8574 can read only the pins that it has set high. */
	__u16 levels = levels_of(lcd, reg, 0xff) | lcd->wiring.rw;
	__u8 byte = 0;

	turn_data_lines(lcd, false);
	for (int shift = 0; shift <= (lcd->wiring.eight_bit ? 0 : 4); shift += 4) {
		set_port(lcd, levels);
		set_port(lcd, levels | lcd->enables);
		byte |= get_data_lines(lcd) >> shift;
		set_port(lcd, levels);
	}
	if (lcd->wiring.link != VIA_PCF8574) {
		set_port(lcd, 0);
		turn_data_lines(lcd, true);
		usleep(BYTE_US);
	}
	return byte;
}

void lcd_light(struct lcd *lcd, bool on)
{
	lcd->light = on;
	if (lcd->wiring.light)
		set_port(lcd, 0);
}

void lcd_text(struct lcd *lcd, int address, const char *text)
{
	lcd_command(lcd, LCD_DDRAM | address);
	while (*text)
		lcd_data(lcd, *text++);
}
