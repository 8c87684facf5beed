// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd adopt with each way to ask for GPIO lines, and with other lines beside the
 * display's. adopt.h explains the set-up. difference.c has programs that draw through them.
 */
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "adopt.h"

/* The simulator's lines. A display on four data lines leaves D0, D1 and the supply's free. */
enum { D0, D1, D4 = 4, D5, RS = 8, BACKLIGHT = 12, SUPPLY, NO_SUCH_LINE = 40 };

#define INPUT		GPIO_V2_LINE_FLAG_INPUT
#define OUTPUT		GPIO_V2_LINE_FLAG_OUTPUT
#define ACTIVE_LOW	GPIO_V2_LINE_FLAG_ACTIVE_LOW
#define BOTH_EDGES	(GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

static void describe(int chip, int line)
{
	struct gpio_v2_line_info v2 = { .offset = line };
	struct gpioline_info v1 = { .line_offset = line };

	MUST(ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &v2));
	MUST(ioctl(chip, GPIO_GET_LINEINFO_IOCTL, &v1));
	printf("line %d: %llx \"%s\", %x \"%s\"\n", line, v2.flags, v2.consumer, v1.flags,
	       v1.consumer);
}

static void add_attribute(struct gpio_v2_line_config *config, __u32 id, __u64 value, __u64 mask)
{
	config->attrs[config->num_attrs++] = (struct gpio_v2_line_config_attribute){
		.attr = { .id = id, .values = value }, .mask = mask,
	};
}

static int set_v2(int fd, __u64 bits, __u64 mask)
{
	struct gpio_v2_line_values values = { bits, mask };

	return ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

static long get_v2(int fd, __u64 mask)
{
	struct gpio_v2_line_values values = { .mask = mask };

	return ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ?: (long)values.bits;
}

static int ask_v2(int chip, __u64 flags, int first, int second)
{
	struct gpio_v2_line_request request = {
		.offsets = { first, second }, .num_lines = 2, .config.flags = flags,
	};

	return ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ?: close(request.fd);
}

/* The display's lines and real ones alternate, so a bit that is moved wrongly shows. */
static void make_v2_calls(int chip)
{
	struct gpio_v2_line_request request = {
		.offsets = { RS, D0, D4, D1, D5, SUPPLY }, .num_lines = 6, .consumer = "mixed",
		.config.flags = OUTPUT,
	};
	int copy;

	add_attribute(&request.config, GPIO_V2_LINE_ATTR_ID_FLAGS, OUTPUT | ACTIVE_LOW, 0x0c);
	add_attribute(&request.config, GPIO_V2_LINE_ATTR_ID_FLAGS, INPUT, 0x10);
	add_attribute(&request.config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, 0x25, 0x2f);
	MUST(ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	for (__u32 i = 0; i < request.num_lines; i++)
		describe(chip, request.offsets[i]);
	PRINT_RESULT(get_v2(request.fd, 0x3f));
	for (int bit = 1; bit <= 0x40; bit <<= 1) {
		PRINT_RESULT(set_v2(request.fd, ~0x25, bit));
		PRINT_RESULT(get_v2(request.fd, 0x3f));
		PRINT_RESULT(get_v2(request.fd, bit));
	}
	PRINT_RESULT(fcntl(request.fd, F_GETFD));

	request.config = (struct gpio_v2_line_config){ .flags = OUTPUT };
	add_attribute(&request.config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, 0x1a, 0x3f);
	PRINT_RESULT(ioctl(request.fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &request.config));
	PRINT_RESULT(get_v2(request.fd, 0x3f));

	/* A line is busy for as long as any copy of the descriptor is open. */
	copy = MUST(dup(request.fd));
	close(request.fd);
	PRINT_RESULT(ask_v2(chip, INPUT, D4, BACKLIGHT));
	PRINT_RESULT(get_v2(copy, 0x3f));
	describe(chip, D4);
	close(copy);
	describe(chip, D4);
	PRINT_RESULT(ask_v2(chip, INPUT, D4, D5));

	PRINT_RESULT(ask_v2(chip, INPUT, D4, D4));
	PRINT_RESULT(ask_v2(chip, INPUT | OUTPUT, D4, D5));
	PRINT_RESULT(ask_v2(chip, INPUT, D4, NO_SUCH_LINE));
	describe(chip, D4);
}

static void print_v1_values(int fd)
{
	struct gpiohandle_data data;

	MUST(ioctl(fd, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &data));
	printf("values %d %d %d %d\n", data.values[0], data.values[1], data.values[2],
	       data.values[3]);
}

static void make_v1_calls(int chip)
{
	struct gpiohandle_request request = {
		.lineoffsets = { D4, D0, RS, D1 }, .lines = 4, .default_values = { 1, 0, 0, 1 },
		.flags = GPIOHANDLE_REQUEST_OUTPUT | GPIOHANDLE_REQUEST_ACTIVE_LOW,
	};
	struct gpiohandle_config config = { GPIOHANDLE_REQUEST_OUTPUT, { 0, 0, 1, 1 } };
	struct gpiohandle_data data = { { 0, 7, 1, 0 } };

	MUST(ioctl(chip, GPIO_GET_LINEHANDLE_IOCTL, &request));
	describe(chip, RS);
	print_v1_values(request.fd);
	PRINT_RESULT(ioctl(request.fd, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &data));
	print_v1_values(request.fd);
	PRINT_RESULT(ioctl(request.fd, GPIOHANDLE_SET_CONFIG_IOCTL, &config));
	print_v1_values(request.fd);
	config.flags = GPIOHANDLE_REQUEST_INPUT;
	PRINT_RESULT(ioctl(request.fd, GPIOHANDLE_SET_CONFIG_IOCTL, &config));
	print_v1_values(request.fd);
	PRINT_RESULT(ioctl(request.fd, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &data));
}

PROGRAM(every_gpio_call)
{
	int chip = chip_open();

	describe(chip, RS);
	make_v2_calls(chip);
	make_v1_calls(chip);
}

/* Each call must give what it gives on the kernel's own lines. */
static void test_every_call(const void *unused)
{
	static const struct rig_spec spec = { .bus = GPIO_4BIT };
	char *expected;

	pair_open(&spec, &spec);
	expected = SHELL(0, "BUS=0 PROGRAM=every_gpio_call tests");
	CHECK_HAS(expected, "\"mixed\"");
	CHECK_HAS(expected, "-1 Device or resource busy");
	CHECK_HAS(SHELL(1, "BUS=1 PROGRAM=every_gpio_call tests"), "Device or resource busy");
	CHECK_TEXT(SHELL(0, "BUS=1 PROGRAM=every_gpio_call textlcd adopt tests"), expected);
}

/* It has no R/W and no backlight, as --pins names none. */
PROGRAM(on_six_lines)
{
	struct wiring wiring = { VIA_GPIO, .rs = 0x01, .enables = { 0x02 }, .d4 = 0x10 };
	struct lcd lcd = lcd_open(&wiring);

	lcd_reset(&lcd);
	lcd_text(&lcd, LCD_ROW1, "Other pins");
}

static void test_pins(const void *row)
{
	struct rig *rig = rig_open(row);

	ADOPT("--pins 0,1,4,5,6,7", on_six_lines);
	CHECK_GLASS(rig, "Other pins");
	lcd_show(rig, "\f");
	ADOPT("--pins D0,D1,D4,D5,D6,D7", on_six_lines);
	CHECK_GLASS(rig, "Other pins");
}

static void test_bad_pins(const void *unused)
{
	RIG();
	CHECK_HAS(SHELL(2, "textlcd adopt --pins 1,2,3,4,5 true"), "six GPIO lines");
	CHECK_HAS(SHELL(2, "textlcd adopt --pins 1,2,3,4,5,6,7 true"), "six GPIO lines");
	CHECK_HAS(SHELL(2, "textlcd adopt --pins 1,2,3,4,5,D1 true"), "twice");
	CHECK_HAS(SHELL(2, "textlcd adopt --pins 1,2,3,4,5,99 true"), "--pins takes");
	CHECK_HAS(SHELL(2, "textlcd adopt --pins 1,2,3,,5,6 true"), "no line is named");
}

#define BUTTON	7

/* One request has the display's six lines and, in their midst, a button with its edges. */
PROGRAM(with_a_button)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, BUTTON, 3, 4, 5 }, .num_lines = 7, .config.flags = OUTPUT,
	};
	struct gpio_v2_line_event event;
	struct pollfd edges;

	add_attribute(&request.config, GPIO_V2_LINE_ATTR_ID_FLAGS, INPUT | BOTH_EDGES, 0x08);
	MUST(ioctl(chip_open(), GPIO_V2_GET_LINE_IOCTL, &request));
	edges = (struct pollfd){ request.fd, POLLIN };
	MUST(set_v2(request.fd, 0x11, 0x77));
	CHECK_EQ(get_v2(request.fd, 0x7f), 0x19);
	CHECK_EQ(poll(&edges, 1, 0), 0);

	sim_do(FIRST_RIG, "press %d", BUTTON);
	CHECK_EQ(read(request.fd, &event, sizeof(event)), sizeof(event));
	CHECK_EQ(event.offset, BUTTON);
	CHECK_EQ(event.id, GPIO_V2_LINE_EVENT_FALLING_EDGE);
	CHECK_EQ(get_v2(request.fd, 0x7f), 0x11);
}

/* Of the simulator's chips only that of the buttons has edges, so it is made the first. */
static void test_button(const void *unused)
{
	RIG(.bus = PCF8574,
	    .panel = "/delete-property/ gpio-controller;"
		     "buttons { gpio-controller; #gpio-cells = <2>; };");
	ADOPT("--pins 0,1,2,3,4,5", with_a_button);
}

PROGRAM(dark_on_lines)
{
	struct lcd lcd = lcd_open(&four_lines);

	lcd.light = false;
	lcd_reset(&lcd);
	lcd_text(&lcd, LCD_ROW1, "Dark");
}

static void test_keep_light(const void *unused)
{
	struct rig *rig = RIG();

	ADOPT("--keep-light", dark_on_lines);
	CHECK_GLASS(rig, "Dark");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
	ADOPT("", dark_on_lines);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
}

/* The program writes the line's level, and the node says that low is on. */
static void test_active_low_light(const void *unused)
{
	struct rig *rig = RIG(.node = "backlight-gpios = <&PANEL 12 1>;");

	attribute_set(rig, "backlight", "0");
	ADOPT("", dark_on_lines);
	CHECK_TEXT(attribute(rig, "backlight"), "100");
}

/* A plain file stands for the registers, which this guest lacks. */
static void test_registers(const void *unused)
{
	char *output;

	RIG();
	RIG(.bus = PCF8574);
	SHELL(0, "echo registers >/dev/gpiomem");
	output = SHELL(1, "textlcd adopt cat /dev/gpiomem /dev/gpiomem");
	CHECK_EQ(count_of(output, "sudo apt install python3-rpi-lgpio"), 1);
	CHECK_HAS(output, "Device or resource busy");
	CHECK_HAS(SHELL(1, "textlcd adopt -d /dev/lcd1 --pins 0,1,2,3,4,5 cat /dev/gpiomem"),
		  "lgpio");
	/* A program for I2C may use them for something else. */
	CHECK_TEXT(SHELL(0, "textlcd adopt --bus 1 cat /dev/gpiomem"), "registers\n");
	CHECK_TEXT(SHELL(0, "textlcd adopt -d /dev/lcd1 cat /dev/gpiomem"), "registers\n");
	MUST(unlink("/dev/gpiomem"));
}

REGISTER_TESTS()
{
	static const struct rig_spec gpio = { .bus = GPIO_8BIT }, backpack = { .bus = PCF8574 };

	quick_test_add(test_every_call, NULL, "lines/every-call-as-on-real-ones");
	quick_test_add(test_button, NULL, "lines/button-in-the-same-request");
	slow_test_add(test_pins, &gpio, "lines/pins/in-another-order");
	slow_test_add(test_pins, &backpack, "lines/pins/for-a-backpack");
	slow_test_add(test_bad_pins, NULL, "lines/pins/refusals");
	slow_test_add(test_keep_light, NULL, "lines/keep-light");
	slow_test_add(test_active_low_light, NULL, "lines/active-low-light");
	slow_test_add(test_registers, NULL, "lines/registers-are-refused");
}
