// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd adopt with each way to open and call an I2C bus, and with other devices on it.
 * adopt.h explains the set-up.
 */
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/uio.h>

#include "adopt.h"

/* The simulator's PCA9633 has registers that read back, and so stands for a sensor. */
#define SENSOR		0x62
#define WITH_SENSOR	.i2c = "lamp = \"pca9633\";"
/* An address at which nothing answers, and that of the backpack with an MCP23008. */
#define NOBODY		0x50
#define EXPANDER	0x20
/* The first of three registers of an MCP23008 that move no pin. */
#define SCRATCH		0x02

/* Prints a call, its result and the start of @data, so that two runs can be compared. */
#define REPORT(call)	report(#call, call)

/* What the calls write and read. */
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
	static const struct {
		int size;
		union i2c_smbus_data data;	/* a block's first byte is its length */
	} writes[] = {
		{ I2C_SMBUS_I2C_BLOCK_DATA, { .block = { 2, 1, 2 } } },
		{ I2C_SMBUS_BYTE_DATA, { .byte = 0x11 } },
		{ I2C_SMBUS_WORD_DATA, { .word = 0x2233 } },
		{ I2C_SMBUS_BLOCK_DATA, { .block = { 2, 0x44, 0x55 } } },
		{ I2C_SMBUS_I2C_BLOCK_BROKEN, { .block = { 1, 0x66 } } },
		/* These must fail: a block that is too long, and a size that does not exist. */
		{ I2C_SMBUS_I2C_BLOCK_DATA, { .block = { I2C_SMBUS_BLOCK_MAX + 1 } } },
		{ 99 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(writes); i++)
		write_and_read_back(fd, writes[i].size, writes[i].data);

	REPORT(smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL));
	REPORT(smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_QUICK, NULL));
	REPORT(smbus(fd, I2C_SMBUS_WRITE, SCRATCH, I2C_SMBUS_BYTE, NULL));
	REPORT(smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH + 1, I2C_SMBUS_BYTE_DATA, &data));
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH + 1, I2C_SMBUS_WORD_DATA, &data));
	REPORT(smbus(fd, I2C_SMBUS_WRITE, SCRATCH, I2C_SMBUS_PROC_CALL, &data));
	/* These must fail: no buffer, and a direction that does not exist. */
	REPORT(smbus(fd, I2C_SMBUS_READ, SCRATCH, I2C_SMBUS_BYTE_DATA, NULL));
	REPORT(smbus(fd, 7, SCRATCH, I2C_SMBUS_BYTE_DATA, &data));
}

/* The calls that are not SMBus. Some go past i2c-dev's limit of 8192 bytes in a message. */
static void make_plain_calls(int fd, int address)
{
	static __u8 large[9000];
	__u8 bytes[] = { SCRATCH, 0x77, 0x88 };
	struct iovec halves[] = { { data.block, 1 }, { data.block + 3, 2 } };
	/* Address, flags, length and buffer. A transfer that includes the last one fails. */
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
	static const int addresses[] = { EXPANDER, SENSOR, NOBODY };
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

/* Each call must give what it gives on the kernel's own i2c-dev, with a bare backpack. */
static void test_every_call(const void *unused)
{
	static const struct rig_spec spec = { .bus = MCP23008, WITH_SENSOR };
	char *expected;

	pair_open(&spec, &spec);
	expected = SHELL(0, "BUS=0 PROGRAM=every_call tests");
	/* The run to compare with has both a block that reads back and a call that fails. */
	CHECK_HAS(expected, "I2C_BLOCK_DATA, &data): 0  03 02 44 55");
	CHECK_HAS(expected, "-1 No such device or address");
	CHECK_TEXT(SHELL(0, "BUS=1 PROGRAM=every_call textlcd adopt tests"), expected);
}

PROGRAM(hello)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, "Hello");
}

/* Without the tool, the program cannot have the address that the driver holds. */
static void test_busy_without(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	CHECK_HAS(SHELL(1, "PROGRAM=hello tests"), "Device or resource busy");
	ADOPT("", hello);
	CHECK_GLASS(rig, "Hello");
}

/* Stores each temperature in the sensor, reads it back and shows it, all through one file. */
PROGRAM(thermometer)
{
	struct lcd lcd = lcd_start();

	for (int degrees = 21; degrees <= 23; degrees++) {
		union i2c_smbus_data stored = { .byte = degrees };

		MUST(ioctl(lcd.fd, I2C_SLAVE, SENSOR));
		MUST(smbus(lcd.fd, I2C_SMBUS_WRITE, 2, I2C_SMBUS_BYTE_DATA, &stored));
		MUST(smbus(lcd.fd, I2C_SMBUS_READ, 2, I2C_SMBUS_BYTE_DATA, &data));
		MUST(ioctl(lcd.fd, I2C_SLAVE, common_backpack.address));
		lcd_text(&lcd, LCD_ROW1, text_of("%d degrees", data.byte));
		sleep_ms(100);
	}
}

static void test_sensor(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574, WITH_SENSOR);

	ADOPT("", thermometer);
	CHECK_GLASS(rig, "23 degrees");
	/* The writes reached the sensor itself: 0x17 is 23. */
	CHECK_TEXT(SHELL(0, "i2cget -y 0 %#x 2", SENSOR), "0x17\n");
}

/* The machine has no bus 1, so the tool must make it seem to exist, and no other. */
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
	lcd_text(&lcd, LCD_ROW2, "No bus");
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

/* The kernel's gpio-pcf857x holds the backpack, and the driver uses its GPIO lines. */
static void test_expander_as_gpio(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_PCF857X);

	ADOPT("", hello);
	CHECK_GLASS(rig, "Hello");
}

PROGRAM(hello_mjkdz)
{
	struct lcd lcd = lcd_open(&mjkdz_backpack);

	lcd_reset(&lcd);
	lcd_text(&lcd, LCD_ROW1, "mjkdz");
}

/* With no node in the device tree, the tool must take the pin map from the module's parameters. */
static void test_new_device(const void *unused)
{
	static const struct rig_spec spec = {
		.bus = PCF8574, .i2c = MJKDZ_BOARD, .no_display = true
	};
	struct rig *rig;

	module_load("textlcd", "pin_map=6,5,4,7,0,1,2,3 backlight_active_low=1");
	rig = rig_bind(&spec);
	MUST(write_file("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574-backpack 0x27"));
	ADOPT("", hello_mjkdz);
	await_glass(rig, "mjkdz");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

PROGRAM(two_halves)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, "Left");
	lcd_text(&lcd, LCD_ROW2, "Right");
}

/* So must it take the layout. */
static void test_new_device_split(const void *unused)
{
	static const struct rig_spec spec = {
		PCF8574_PANEL(16, 1), .panel = "split-line;", .no_display = true
	};
	struct rig *rig;

	module_load("textlcd", "rows=1 split_line=1");
	rig = rig_bind(&spec);
	MUST(write_file("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574-backpack 0x27"));
	ADOPT("", two_halves);
	await_glass(rig, "Left    Right");
}

/* Each letter goes by another kind of call. */
static void write_letter(struct lcd *lcd, int fd, char letter)
{
	lcd->fd = fd;
	lcd->call = letter % CALLS;
	lcd_data(lcd, letter);
}

/* stdio writes without calling the preloaded write(), and puts many bytes in one message. */
static void put_by_stream(FILE *stream, char letter)
{
	const struct wiring *wiring = &common_backpack;

	for (int shift = 0; shift <= 4; shift += 4) {
		__u8 levels = (letter << shift & 0xf0) | wiring->rs | wiring->light;

		fputc(levels | wiring->enables[0], stream);
		fputc(levels, stream);
	}
}

/* A command that inherits the bus as this descriptor, and no environment. */
#define INHERITED_FD		9
#define ON_INHERITED_FILE	"env -i PROGRAM=on_inherited_file /usr/bin/tests"

PROGRAM(on_inherited_file)
{
	struct lcd lcd = {
		.wiring = common_backpack, .enables = common_backpack.enables[0], .light = true,
	};

	write_letter(&lcd, INHERITED_FD, 'e');
}

/* Writes the letters a to i, each through a descriptor that it has got in another way. */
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

	MUST(dup2(copy, INHERITED_FD));
	write_letter(&lcd, INHERITED_FD, 'd');
	CHECK_EQ(system(ON_INHERITED_FILE), 0);

	stream = fopen("/dev/i2c-0", "r+");
	CHECK(stream);
	MUST(ioctl(fileno(stream), I2C_SLAVE, common_backpack.address));
	put_by_stream(stream, 'f');
	put_by_stream(stream, 'g');
	MUST(fflush(stream));
	CHECK_EQ(setvbuf(stream, NULL, _IONBF, 0), 0);
	/* The port still has the last nibble of "g". */
	CHECK_EQ(fgetc(stream), 0x70 | common_backpack.rs | common_backpack.light);
	/* The two nibbles of "h", each with RS and the light, and with E and then without. */
	CHECK_EQ(dprintf(copy, "%c%c%c%c", 0x6d, 0x69, 0x8d, 0x89), 4);
	put_by_stream(fdopen(copy, "w"), 'i');
}

static void test_descriptors(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	ADOPT("", descriptors);
	CHECK_GLASS(rig, "abcdefghi");
}

/* Two threads and a child process. */
#define SHARERS	3
#define ROUNDS	80

static int shared_fd;

/* Each has a register of its own, and must never get the answer to another's call. */
static void *use_register(void *index)
{
	__u8 number = SCRATCH + (long)index;

	for (__u8 round = 0; round < ROUNDS; round++) {
		__u8 bytes[] = { number, round * SHARERS + (long)index }, got;
		struct i2c_msg messages[] = {
			{ .addr = EXPANDER, .len = 1, .buf = bytes },
			{ .addr = EXPANDER, .flags = I2C_M_RD, .len = 1, .buf = &got },
		};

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
	RIG(.bus = MCP23008);
	ADOPT("", threads_and_a_child);
}

static void *write_for_ever(void *lcd)
{
	for (;;)
		lcd_light(lcd, true);
	return NULL;
}

static int count_descriptors(void)
{
	int count = 0;

	for (int fd = 0; fd < 1024; fd++)
		count += fcntl(fd, F_GETFD) >= 0;
	return count;
}

/* No descriptor is lost with a thread, and none leaves the display locked. */
PROGRAM(cancelled_threads)
{
	struct lcd lcd = lcd_start();
	int before = count_descriptors();

	lcd.call = BY_WRITE;
	for (int i = 0; i < 100; i++) {
		pthread_t thread;

		CHECK_EQ(pthread_create(&thread, NULL, write_for_ever, &lcd), 0);
		usleep(100 + 7 * i);
		CHECK_EQ(pthread_cancel(thread), 0);
		CHECK_EQ(pthread_join(thread, NULL), 0);
	}
	CHECK_EQ(count_descriptors(), before);
	lcd_text(&lcd, LCD_ROW1, "Survived");
}

static void test_cancelled_threads(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	ADOPT("", cancelled_threads);
	CHECK_GLASS(rig, "Survived");
}

static struct lcd interrupted;
static atomic_int handlers_run;

static void read_port(int signal)
{
	__u8 port;

	handlers_run += read(interrupted.fd, &port, 1) == 1;
}

/* A handler that met the lock of the call that it interrupted would wait a second for it. */
PROGRAM(calls_from_a_handler)
{
	const struct timeval period = { .tv_usec = 313 };
	long long start = now_ns();

	interrupted = lcd_open(&common_backpack);
	signal(SIGALRM, read_port);
	MUST(setitimer(ITIMER_REAL, &(struct itimerval){ period, period }, NULL));
	while (handlers_run < 10)
		lcd_text(&interrupted, LCD_ROW1, "Whole");
	CHECK_RANGE(now_ns() - start, 0, 1000000000);
}

static void test_handler(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	ADOPT("", calls_from_a_handler);
	CHECK_GLASS(rig, "Whole");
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
	struct rig *first = RIG(.bus = PCF8574), *second = RIG();

	/* One adopt runs the other, and each takes the traffic for its own address. */
	ADOPT("textlcd adopt -d /dev/lcd1 --bus 0 --address 26", two_displays);
	CHECK_GLASS(first, "abcd");
	CHECK_GLASS(second, "1234");
}

REGISTER_TESTS()
{
	static const struct rig_spec gpio = { .bus = GPIO_4BIT }, plate = { .bus = PLATE };
	static const struct rig_spec st7032 = { .bus = OWN_I2C, .controller = "st7032" };

	quick_test_add(test_busy_without, NULL, "busy-without-it");
	quick_test_add(test_every_call, NULL, "every-call-as-on-a-real-bus");
	quick_test_add(test_sensor, NULL, "sensor-beside-the-display");
	quick_test_add(test_missing_bus, &gpio, "missing-bus/gpio");
	slow_test_add(test_missing_bus, &plate, "missing-bus/plate");
	slow_test_add(test_missing_bus, &st7032, "missing-bus/st7032");
	slow_test_add(test_expander_as_gpio, NULL, "backpack-behind-gpio-lines");
	slow_test_add(test_new_device, NULL, "backpack-from-new-device");
	slow_test_add(test_new_device_split, NULL, "split-line-from-new-device");
	quick_test_add(test_descriptors, NULL, "copied-and-inherited-descriptors");
	slow_test_add(test_threads, NULL, "threads-and-a-child-share-a-file");
	slow_test_add(test_cancelled_threads, NULL, "cancelled-threads");
	slow_test_add(test_handler, NULL, "calls-from-a-signal-handler");
	slow_test_add(test_two_displays, NULL, "two-displays");
}
