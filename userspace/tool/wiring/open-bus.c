// SPDX-License-Identifier: GPL-2.0
/* Chooses and opens the I2C bus for textlcd wiring, and offers to turn I2C on if it is off. */
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "../hardware/adapter.h"
#include "../hardware/devicetree.h"
#include "../options.h"
#include "ask.h"
#include "open-bus.h"

#define ADAPTERS I2C_DEVICES "/i2c-"
#define MAX_APPEARING_MS 3000

/* Runs a fixed @command, if we are root, and waits for @path to appear. */
static bool run_and_await(const char *path, const char *command)
{
	if (geteuid())
		return false;
	if (system(format("%s </dev/null >/dev/null 2>&1", command)))
		return false;
	for (int ms = 0; ms < MAX_APPEARING_MS && !exists(path); ms += 10)
		usleep(10000);
	return exists(path);
}

[[gnu::noreturn]] static void fail_i2c_is_off(void)
{
	fail("I2C is off. On a Raspberry Pi, %sadd dtparam=i2c_arm=on to config.txt and reboot",
	     geteuid() ? "run this with sudo, or " : "");
}

/* Turning the bus on until the next boot is enough: the display's overlay then does it. */
static void need_header_bus(void)
{
	const char *adapter = format(ADAPTERS "%d", HEADER_I2C_BUS);

	if (exists(adapter))
		return;
	if (geteuid())
		fail_i2c_is_off();
	if (!ask_yes_no_or("I2C is off. Turn it on until the next boot?", ASSUME_NO))
		fail_i2c_is_off();
	if (!run_and_await(adapter, "dtparam i2c_arm=on"))
		fail_i2c_is_off();
}

static int likely_bus(void)
{
	const char *list = "";
	glob_t adapters;

	/* A Pi's other buses are those of HDMI and the cameras, which are there with I2C off. */
	if (dt_is_raspberry_pi()) {
		need_header_bus();
		return HEADER_I2C_BUS;
	}
	if (glob(ADAPTERS "[0-9]*", 0, NULL, &adapters))
		fail("I2C is off. Enable a bus, or plug in an adapter");
	if (adapters.gl_pathc == 1)
		return atoi(adapters.gl_pathv[0] + strlen(ADAPTERS));

	for (size_t i = 0; i < adapters.gl_pathc; i++)
		list = format("%s%s %s (%s)", list, i ? "," : "",
			      adapters.gl_pathv[i] + strlen(ADAPTERS),
			      attribute(adapters.gl_pathv[i], "name"));
	refuse("say which I2C bus with --bus; there are%s", list);
}

struct i2c open_bus(const char *option)
{
	int bus = option ? number_option("--bus", option, 0, INT_MAX, 0) : likely_bus();
	const char *path = format("/dev/i2c-%d", bus);
	struct i2c i2c = { .bus = bus };

	if (!exists(format(ADAPTERS "%d", bus)))
		refuse("there is no I2C bus %d", bus);
	if (!exists(path) && !run_and_await(path, "modprobe i2c-dev"))
		fail("%s is missing; run: sudo modprobe i2c-dev", path);
	i2c.fd = open(path, O_RDWR);
	if (i2c.fd < 0)
		fail_at(path);
	return i2c;
}
