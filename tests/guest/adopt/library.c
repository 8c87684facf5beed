// SPDX-License-Identifier: GPL-2.0
/* Drives an HD44780 through /dev/i2c-N, as the programs that "textlcd adopt" runs do. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "adopt.h"

#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_SEQOP	0x20
#define MCP_GPIO	0x09

#define CHANGES_PER_NIBBLE	3

const struct wiring common_backpack = { 0x27, false, false, 0x01, 0x02, 0x08, { 0x04 }, 0x10 };
const struct wiring adafruit_backpack = { 0x20, true, false, 0x02, 0, 0x80, { 0x04 }, 0x08 };
const struct wiring mjkdz_backpack = { 0x27, false, true, 0x40, 0x20, 0x80, { 0x10 }, 0x01 };

int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return ioctl(fd, I2C_SMBUS, &call);
}

static void send_bytes(const struct lcd *lcd, __u8 *bytes, int count)
{
	struct i2c_msg message = { lcd->wiring.address, 0, count, bytes };
	struct i2c_rdwr_ioctl_data messages = { &message, 1 };
	union i2c_smbus_data last = { bytes[count - 1] };

	if (lcd->call == BY_WRITE || lcd->call == BY_LONG_WRITE)
		CHECK_EQ(MUST(write(lcd->fd, bytes, count)), count);
	else if (lcd->call == BY_RDWR)
		CHECK_EQ(MUST(ioctl(lcd->fd, I2C_RDWR, &messages)), 1);
	else
		MUST(smbus(lcd->fd, I2C_SMBUS_WRITE, bytes[0],
			   count == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &last));
}

static void send_levels(const struct lcd *lcd, const __u8 *levels, int count)
{
	__u8 light = lcd->light != lcd->wiring.active_low ? lcd->wiring.light : 0;
	__u8 bytes[1 + 2 * CHANGES_PER_NIBBLE] = { MCP_GPIO };

	for (int i = 0; i < count; i++)
		bytes[1 + i] = levels[i] | light;
	send_bytes(lcd, bytes + !lcd->wiring.mcp23008, count + lcd->wiring.mcp23008);
}

static void set_port(const struct lcd *lcd, __u8 levels)
{
	send_levels(lcd, &levels, 1);
}

static void strobe_levels(const struct lcd *lcd, bool data, __u8 nibble, __u8 *levels)
{
	memset(levels, (data ? lcd->wiring.rs : 0) | nibble * lcd->wiring.d4, CHANGES_PER_NIBBLE);
	levels[1] |= lcd->enables;
}

static void send_nibble(const struct lcd *lcd, bool data, __u8 nibble)
{
	__u8 levels[CHANGES_PER_NIBBLE];

	strobe_levels(lcd, data, nibble, levels);
	for (int i = 0; i < CHANGES_PER_NIBBLE; i++)
		set_port(lcd, levels[i]);
	if (lcd->nibble_us)
		usleep(lcd->nibble_us);
}

static void send_byte(const struct lcd *lcd, bool data, __u8 byte)
{
	__u8 levels[2 * CHANGES_PER_NIBBLE];

	if (lcd->call != BY_LONG_WRITE) {
		send_nibble(lcd, data, byte >> 4);
		send_nibble(lcd, data, byte & 0xf);
		return;
	}
	strobe_levels(lcd, data, byte >> 4, levels);
	strobe_levels(lcd, data, byte & 0xf, levels + CHANGES_PER_NIBBLE);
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
	for (int i = 0; i < 4; i++) {
		send_nibble(lcd, false, i < 3 ? 0x3 : 0x2);
		sleep_ms(5);
	}
	lcd_command(lcd, 0x28);
	lcd_command(lcd, 0x08);
	lcd_command(lcd, LCD_CLEAR);
	lcd_command(lcd, 0x06);
	lcd_command(lcd, 0x0c);
}

struct lcd lcd_start(void)
{
	struct lcd lcd = lcd_open(&common_backpack);

	lcd_reset(&lcd);
	return lcd;
}

void lcd_command(struct lcd *lcd, __u8 instruction)
{
	send_byte(lcd, false, instruction);
	/* Clear and home. */
	if (instruction < 4)
		sleep_ms(3);
}

void lcd_data(struct lcd *lcd, __u8 byte)
{
	send_byte(lcd, true, byte);
}

__u8 lcd_fetch(struct lcd *lcd, bool data)
{
	__u8 levels = (data ? lcd->wiring.rs : 0) | lcd->wiring.rw | 0xf * lcd->wiring.d4;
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
