// SPDX-License-Identifier: GPL-2.0
/* Drives an HD44780 through /dev/i2c-N, as the programs that "textlcd adopt" runs do. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "library.h"

/* The MCP23008's registers. SEQOP in IOCON makes a long write stay on one register. */
#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_SEQOP	0x20
#define MCP_GPIO	0x09

/* The port is written with E low, high, and low again. */
#define CHANGES_PER_NIBBLE	3

const struct wiring common_backpack = {
	.address = 0x27, .rs = 0x01, .rw = 0x02, .enables = { 0x04 }, .light = 0x08, .d4 = 0x10,
};

const struct wiring adafruit_backpack = {
	.address = 0x20, .rs = 0x02, .enables = { 0x04 }, .light = 0x80, .d4 = 0x08,
	.mcp23008 = true,
};

const struct wiring mjkdz_backpack = {
	.address = 0x27, .rs = 0x40, .rw = 0x20, .enables = { 0x10 }, .light = 0x80, .d4 = 0x01,
	.light_active_low = true,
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

/* Puts each of @levels on the port in turn, with the backlight's bit added. */
static void send_levels(const struct lcd *lcd, const __u8 *levels, int count)
{
	__u8 light = lcd->light != lcd->wiring.light_active_low ? lcd->wiring.light : 0;
	__u8 bytes[1 + 2 * CHANGES_PER_NIBBLE] = { MCP_GPIO };

	for (int i = 0; i < count; i++)
		bytes[1 + i] = levels[i] | light;
	/* Only an MCP23008 needs the register's number first. */
	if (lcd->wiring.mcp23008)
		send_bytes(lcd, bytes, 1 + count);
	else
		send_bytes(lcd, bytes + 1, count);
}

static void set_port(const struct lcd *lcd, __u8 levels)
{
	send_levels(lcd, &levels, 1);
}

/* The levels that select @reg, and put @nibble on D4 to D7. */
static __u8 levels_of(const struct lcd *lcd, enum lcd_register reg, __u8 nibble)
{
	return (reg == DATA_REGISTER ? lcd->wiring.rs : 0) | nibble * lcd->wiring.d4;
}

/* Fills @levels with the changes of the port that send one nibble. */
static void strobe_levels(const struct lcd *lcd, enum lcd_register reg, __u8 nibble, __u8 *levels)
{
	memset(levels, levels_of(lcd, reg, nibble), CHANGES_PER_NIBBLE);
	levels[1] |= lcd->enables;
}

static void send_nibble(const struct lcd *lcd, enum lcd_register reg, __u8 nibble)
{
	__u8 levels[CHANGES_PER_NIBBLE];

	strobe_levels(lcd, reg, nibble, levels);
	for (int i = 0; i < CHANGES_PER_NIBBLE; i++)
		set_port(lcd, levels[i]);
	if (lcd->nibble_us)
		usleep(lcd->nibble_us);
}

static void send_byte(const struct lcd *lcd, enum lcd_register reg, __u8 byte)
{
	__u8 levels[2 * CHANGES_PER_NIBBLE];

	if (lcd->call != BY_LONG_WRITE) {
		send_nibble(lcd, reg, byte >> 4);
		send_nibble(lcd, reg, byte & 0xf);
		return;
	}
	strobe_levels(lcd, reg, byte >> 4, levels);
	strobe_levels(lcd, reg, byte & 0xf, levels + CHANGES_PER_NIBBLE);
	send_levels(lcd, levels, sizeof(levels));
}

struct lcd lcd_open(const struct wiring *wiring)
{
	struct lcd lcd = {
		.wiring = *wiring,
		.fd = MUST(open(text_of("/dev/i2c-%ld", env_number("BUS", 0)), O_RDWR)),
		.enables = wiring->enables[0] | wiring->enables[1],
		.light = true,
	};

	MUST(ioctl(lcd.fd, I2C_SLAVE, wiring->address));
	if (wiring->mcp23008) {
		send_bytes(&lcd, (__u8[]){ MCP_IODIR, 0 }, 2);
		send_bytes(&lcd, (__u8[]){ MCP_IOCON, MCP_SEQOP }, 2);
	}
	return lcd;
}

void lcd_reset(struct lcd *lcd)
{
	/* Three times 8-bit mode, which works from any state, and then 4-bit mode. */
	for (int i = 0; i < 4; i++) {
		send_nibble(lcd, INSTRUCTION_REGISTER, i < 3 ? 0x3 : 0x2);
		sleep_ms(5);
	}
	lcd_command(lcd, LCD_FUNCTION | LCD_TWO_LINES);
	lcd_command(lcd, LCD_CONTROL);
	lcd_command(lcd, LCD_CLEAR);
	lcd_command(lcd, LCD_ENTRY_MODE | LCD_INCREMENT);
	lcd_command(lcd, LCD_CONTROL | LCD_DISPLAY_ON);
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
		sleep_ms(3);
}

void lcd_data(struct lcd *lcd, __u8 byte)
{
	send_byte(lcd, DATA_REGISTER, byte);
}

__u8 lcd_fetch(struct lcd *lcd, enum lcd_register reg)
{
	/* A PCF8574 can read only the pins that it has set high. */
	__u8 levels = levels_of(lcd, reg, 0xf) | lcd->wiring.rw;
	__u8 byte = 0, port;

	for (int i = 0; i < 2; i++) {
		set_port(lcd, levels);
		set_port(lcd, levels | lcd->enables);
		CHECK_EQ(MUST(read(lcd->fd, &port, 1)), 1);
		set_port(lcd, levels);
		byte = byte << 4 | (port / lcd->wiring.d4 & 0xf);
	}
	return byte;
}

void lcd_light(struct lcd *lcd, bool on)
{
	lcd->light = on;
	set_port(lcd, 0);
}

void lcd_text(struct lcd *lcd, int address, const char *text)
{
	lcd_command(lcd, LCD_DDRAM | address);
	while (*text)
		lcd_data(lcd, *text++);
}
