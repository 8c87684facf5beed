// SPDX-License-Identifier: GPL-2.0
/* Tests textlcd adopt with each way to open and call an I2C bus, and with other devices on it. */
#include <fcntl.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/uio.h>

#include "adopt.h"

/* The simulator's PCA9633 has registers that read back, and so stands for a sensor. */
#define SENSOR		0x62
#define WITH_SENSOR	.i2c = "lamp = \"pca9633\";"
#define NOBODY		0x50
/* Three of an MCP23008's registers that move no pin. */
#define SCRATCH		0x02

#define REPORT(call)	report(#call, call)

static union i2c_smbus_data data;

static void report(const char *call, long result)
{
	printf("%s: %ld %s", call, result, result < 0 ? strerror(errno) : "");
	for (int i = 0; i < 5; i++)
		printf(" %02x", data.block[i]);
	putchar('\n');
}

static int transfer(int fd, struct i2c_msg *messages, int count)
{
	return ioctl(fd, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ messages, count });
}

static void write_and_read_back(int fd, int size, union i2c_smbus_data written)
{
	data = written;
	REPORT(smbus(fd, I2C_SMBUS_WRITE, SCRATCH, size, &data));
	data = (union i2c_smbus_data){ .block = { 3 } };
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH, I2C_SMBUS_I2C_BLOCK_DATA, &data));
}

static void make_smbus_calls(int fd)
{
	write_and_read_back(fd, I2C_SMBUS_I2C_BLOCK_DATA, (typeof(data)){ .block = { 2, 1, 2 } });
	write_and_read_back(fd, I2C_SMBUS_BYTE_DATA, (typeof(data)){ .byte = 0x11 });
	write_and_read_back(fd, I2C_SMBUS_WORD_DATA, (typeof(data)){ .word = 0x2233 });
	write_and_read_back(fd, I2C_SMBUS_BLOCK_DATA, (typeof(data)){ .block = { 2, 0x44, 0x55 } });
	write_and_read_back(fd, I2C_SMBUS_I2C_BLOCK_BROKEN, (typeof(data)){ .block = { 1, 0x66 } });
	write_and_read_back(fd, I2C_SMBUS_I2C_BLOCK_DATA, (typeof(data)){ .block = { 33 } });
	write_and_read_back(fd, 99, (typeof(data)){});

	REPORT(smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL));
	REPORT(smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_QUICK, NULL));
	REPORT(smbus(fd, I2C_SMBUS_WRITE, SCRATCH, I2C_SMBUS_BYTE, NULL));
	REPORT(smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH + 1, I2C_SMBUS_BYTE_DATA, &data));
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH + 1, I2C_SMBUS_WORD_DATA, &data));
	REPORT(smbus(fd, I2C_SMBUS_WRITE, SCRATCH, I2C_SMBUS_PROC_CALL, &data));
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH, I2C_SMBUS_BYTE_DATA, NULL));
	REPORT(smbus(fd, 7, SCRATCH, I2C_SMBUS_BYTE_DATA, &data));
}

static void make_plain_calls(int fd, int address)
{
	static __u8 large[9000];
	__u8 bytes[] = { SCRATCH, 0x77, 0x88 };
	struct iovec halves[] = { { data.block, 1 }, { data.block + 3, 2 } };
	struct i2c_msg messages[] = {
		{ address, 0, 1, bytes }, { address, I2C_M_RD, 2, data.block },
		{ SENSOR, 0, 1, bytes }, { SENSOR, I2C_M_RD, 1, data.block + 2 },
		{ address, I2C_M_RD, 1, data.block + 3 }, { NOBODY, 0, 1, bytes },
	};

	REPORT(write(fd, bytes, 3));
	REPORT(pwrite(fd, bytes, 1, 5));
	REPORT(read(fd, data.block, 3));
	REPORT(writev(fd, (struct iovec[]){ { bytes, 2 }, { bytes, 1 } }, 2));
	REPORT(readv(fd, halves, 2));
	REPORT(write(fd, bytes, 0));
	REPORT(transfer(fd, messages, 5));
	REPORT(transfer(fd, messages, 6));
	REPORT(transfer(fd, messages, 0));
	REPORT(read(fd, large, sizeof(large)));

	for (size_t i = 0; i < ARRAY_SIZE(messages); i++)
		messages[i] = (struct i2c_msg){ address, I2C_M_RD, 8192, large };
	REPORT(transfer(fd, messages, 6));
	messages[5].len++;
	REPORT(transfer(fd, messages, 6));
}

PROGRAM(every_call)
{
	static const int addresses[] = { 0x20, SENSOR, NOBODY };
	int fd = MUST(open(text_of("/dev/i2c-%ld", env_number("BUS", 0)), O_RDWR | O_NONBLOCK));
	unsigned long functions = 0;

	REPORT(ioctl(fd, I2C_FUNCS, &functions));
	printf("functions %lx\n", functions);
	REPORT(ioctl(fd, I2C_SLAVE, 0x80));
	REPORT(ioctl(fd, I2C_TIMEOUT, 100));
	REPORT(ioctl(fd, I2C_PEC, 0));
	REPORT(ioctl(fd, I2C_SMBUS, NULL));
	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++) {
		REPORT(ioctl(fd, i ? I2C_SLAVE : I2C_SLAVE_FORCE, addresses[i]));
		make_smbus_calls(fd);
		make_plain_calls(fd, addresses[i]);
	}
}

/* The kernel's own i2c-dev, on a bare backpack, is the judge. */
static void test_every_call(const void *unused)
{
	static const struct rig_spec spec = { MCP23008, WITH_SENSOR };
	char *expected;

	pair_open(&spec, &spec);
	expected = SHELL(0, "BUS=0 PROGRAM=every_call tests");
	CHECK_HAS(expected, "I2C_BLOCK_DATA, &data): 0  03 02 44 55");
	CHECK_HAS(expected, "-1 No such device or address");
	CHECK_TEXT(SHELL(0, "BUS=1 PROGRAM=every_call textlcd adopt tests"), expected);
}

PROGRAM(hello)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, 0, "Hello");
}

static void test_busy_without(const void *unused)
{
	struct rig *rig = RIG(PCF8574);

	CHECK_HAS(SHELL(1, "PROGRAM=hello tests"), "Device or resource busy");
	ADOPT("", hello);
	CHECK_GLASS(rig, "Hello");
}

PROGRAM(thermometer)
{
	struct lcd lcd = lcd_start();

	for (int degrees = 21; degrees <= 23; degrees++) {
		MUST(ioctl(lcd.fd, I2C_SLAVE, SENSOR));
		MUST(smbus(lcd.fd, I2C_SMBUS_WRITE, 2, I2C_SMBUS_BYTE_DATA,
			   &(typeof(data)){ degrees }));
		MUST(smbus(lcd.fd, I2C_SMBUS_READ, 2, I2C_SMBUS_BYTE_DATA, &data));
		MUST(ioctl(lcd.fd, I2C_SLAVE, common_backpack.address));
		lcd_text(&lcd, 0, text_of("%d degrees", data.byte));
		sleep_ms(100);
	}
}

static void test_sensor(const void *unused)
{
	struct rig *rig = RIG(PCF8574, WITH_SENSOR);

	ADOPT("", thermometer);
	CHECK_GLASS(rig, "23 degrees");
	CHECK_TEXT(SHELL(0, "i2cget -y 0 %#x 2", SENSOR), "0x17\n");
}

PROGRAM(on_a_missing_bus)
{
	struct stat status;
	struct lcd lcd;

	MUST(access("/dev/i2c-1", R_OK | W_OK));
	MUST(stat("/dev/i2c-1", &status));
	CHECK(S_ISCHR(status.st_mode));
	CHECK_ERRNO(open("/dev/i2c-11", O_RDWR), ENOENT);
	close(MUST(open("/dev/i2c-1", O_WRONLY | O_CREAT | O_TRUNC, 0666)));

	lcd = lcd_start();
	lcd_text(&lcd, 0x40, "No bus");
	MUST(ioctl(lcd.fd, I2C_SLAVE, NOBODY));
	CHECK_ERRNO(write(lcd.fd, "x", 1), ENXIO);
}

static void test_missing_bus(const void *row)
{
	struct rig *rig = rig_open(row);

	env_set_number("BUS", 1);
	ADOPT("", on_a_missing_bus);
	CHECK_GLASS(rig, "|No bus");
	CHECK_ERRNO(access("/dev/i2c-1", F_OK), ENOENT);
}

static void test_expander_as_gpio(const void *unused)
{
	struct rig *rig = RIG(GPIO_PCF857X);

	ADOPT("", hello);
	CHECK_GLASS(rig, "Hello");
}

PROGRAM(hello_mjkdz)
{
	struct lcd lcd = lcd_open(&mjkdz_backpack);

	lcd_reset(&lcd);
	lcd_text(&lcd, 0, "mjkdz");
}

static void test_new_device(const void *unused)
{
	static const struct rig_spec spec = {
		PCF8574, .i2c = "pin-map = <6 5 4 7 0 1 2 3>; backlight-active-low;",
		.no_display = true
	};
	struct rig *rig;

	module_load("textlcd", "pin_map=6,5,4,7,0,1,2,3 backlight_active_low=1");
	rig = rig_bind(&spec);
	MUST(write_file("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574-backpack 0x27"));
	ADOPT("", hello_mjkdz);
	await_glass(rig, "mjkdz");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

static void write_letter(struct lcd *lcd, int fd, char letter)
{
	lcd->fd = fd;
	lcd->call = letter % CALLS;
	lcd_data(lcd, letter);
}

/* A stream writes past the library, and buffers its bytes into one message. */
static void put_by_stream(FILE *stream, char letter)
{
	for (int shift = 0; shift <= 4; shift += 4) {
		fputc((letter << shift & 0xf0) | 0x0d, stream);
		fputc((letter << shift & 0xf0) | 0x09, stream);
	}
}

#define ON_INHERITED_FILE	"env -i PROGRAM=on_inherited_file /usr/bin/tests"

PROGRAM(on_inherited_file)
{
	struct lcd lcd = { common_backpack, .enables = common_backpack.enables[0], .light = true };

	write_letter(&lcd, 9, 'e');
}

PROGRAM(descriptors)
{
	struct lcd lcd = lcd_start();
	int first = lcd.fd, copy = MUST(dup(first)), other;
	FILE *stream;

	write_letter(&lcd, copy, 'a');
	/* A copy shares the selected address, and another open file does not. */
	MUST(symlink("/dev/i2c-0", "/tmp/link"));
	other = MUST(open("/tmp/link", O_RDWR | O_CLOEXEC));
	MUST(unlink("/tmp/link"));
	CHECK_EQ(fcntl(other, F_GETFD), FD_CLOEXEC);
	MUST(ioctl(other, I2C_SLAVE, common_backpack.address));
	MUST(ioctl(copy, I2C_SLAVE, NOBODY));
	CHECK_ERRNO(write(first, "x", 1), ENXIO);
	write_letter(&lcd, other, 'b');
	MUST(ioctl(first, I2C_SLAVE, common_backpack.address));
	close(first);
	write_letter(&lcd, copy, 'c');

	/* The number of a closed file is an ordinary one again. */
	CHECK_EQ(open("/dev/null", O_WRONLY), first);
	CHECK_ERRNO(ioctl(first, I2C_SLAVE, NOBODY), ENOTTY);

	write_letter(&lcd, MUST(dup2(copy, 9)), 'd');
	CHECK_EQ(system(ON_INHERITED_FILE), 0);

	stream = fopen("/dev/i2c-0", "r+");
	CHECK(stream);
	MUST(ioctl(fileno(stream), I2C_SLAVE, common_backpack.address));
	put_by_stream(stream, 'f');
	put_by_stream(stream, 'g');
}

static void test_descriptors(const void *unused)
{
	struct rig *rig = RIG(PCF8574);

	ADOPT("", descriptors);
	CHECK_GLASS(rig, "abcdefg");
}

#define SHARERS	3
#define ROUNDS	80

static int shared_fd;

/* Each has a register of its own, and must never get the answer to another's call. */
static void *use_register(void *index)
{
	__u8 number = SCRATCH + (long)index;

	for (__u8 round = 0; round < ROUNDS; round++) {
		__u8 bytes[] = { number, round * SHARERS + (long)index }, got;
		struct i2c_msg messages[] = { { 0x20, 0, 1, bytes }, { 0x20, I2C_M_RD, 1, &got } };

		MUST(write(shared_fd, bytes, 2));
		MUST(transfer(shared_fd, messages, 2));
		CHECK_EQ(got, bytes[1]);
	}
	return NULL;
}

static void use_last_register(void *unused)
{
	use_register((void *)2);
}

PROGRAM(threads_and_a_child)
{
	pthread_t thread;
	pid_t child;

	shared_fd = lcd_open(&adafruit_backpack).fd;
	CHECK_EQ(pthread_create(&thread, NULL, use_register, (void *)1), 0);
	child = spawn(use_last_register, NULL);
	use_register(NULL);
	CHECK_EQ(pthread_join(thread, NULL), 0);
	join(child);
}

static void test_threads(const void *unused)
{
	RIG(MCP23008);
	ADOPT("", threads_and_a_child);
}

PROGRAM(two_displays)
{
	struct wiring second_wiring = common_backpack;
	struct lcd first = lcd_start(), second;

	second_wiring.address = 0x26;
	second = lcd_open(&second_wiring);
	for (int call = 0; call < CALLS; call++) {
		first.call = call;
		second.call = call;
		lcd_data(&first, 'a' + call);
		lcd_data(&second, '1' + call);
	}
}

static void test_two_displays(const void *unused)
{
	struct rig *first = RIG(PCF8574), *second = RIG();

	ADOPT("textlcd adopt -d /dev/lcd1 --bus 0 --address 26", two_displays);
	CHECK_GLASS(first, "abcd");
	CHECK_GLASS(second, "1234");
}

REGISTER_TESTS()
{
	static const struct rig_spec gpio, plate = { PLATE }, st7032 = { OWN_I2C, 16, 2, "st7032" };

	quick_test_add(test_busy_without, NULL, "busy-without-it");
	quick_test_add(test_every_call, NULL, "every-call-as-on-a-real-bus");
	quick_test_add(test_sensor, NULL, "sensor-beside-the-display");
	quick_test_add(test_missing_bus, &gpio, "missing-bus/gpio");
	slow_test_add(test_missing_bus, &plate, "missing-bus/plate");
	slow_test_add(test_missing_bus, &st7032, "missing-bus/st7032");
	slow_test_add(test_expander_as_gpio, NULL, "backpack-behind-gpio-lines");
	slow_test_add(test_new_device, NULL, "backpack-from-new-device");
	quick_test_add(test_descriptors, NULL, "copied-and-inherited-descriptors");
	slow_test_add(test_threads, NULL, "threads-and-a-child-share-a-file");
	slow_test_add(test_two_displays, NULL, "two-displays");
}
