// SPDX-License-Identifier: GPL-2.0
/* The messages for protocol.h's notes. Each is given once, since programs try again. */
#include "advice.h"
#include "common.h"
#include "files/inspect.h"

static int other_backpack_address;

/* A PCF8574 or MCP23008 is in the first range, and a PCF8574A in the second. */
static bool is_backpack_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static const char *cure_for(int error)
{
	if (error == ENOENT)
		return "; run: sudo modprobe i2c-dev";
	return error == EACCES ? "; the user must be in its group" : "";
}

/* Where the machine has no such bus, nothing answers there, which needs no message. */
static void report_no_real_bus(const struct note *note)
{
	static bool reported;
	char adapter[64];

	snprintf(adapter, sizeof(adapter), "/sys/bus/i2c/devices/i2c-%d", note->bus);
	if (reported || !exists(adapter))
		return;
	complain("the program cannot reach 0x%02x: /dev/i2c-%d: %s%s", note->address, note->bus,
		 strerror(note->error), cure_for(note->error));
	reported = true;
}

static void report_registers(void)
{
	static bool reported;

	if (reported)
		return;
	complain("the program wants to map the GPIO registers, and would fight the driver there.");
	complain("For RPi.GPIO, run: sudo apt install python3-rpi-lgpio");
	complain("wiringPi and pigpio cannot be adopted. If its LCD is on I2C, add: --bus 1");
	reported = true;
}

void advice_take_note(const struct note *note)
{
	if (note->kind == NOTE_OTHER_ADDRESS && is_backpack_address(note->address))
		other_backpack_address = note->address;
	else if (note->kind == NOTE_NO_REAL_BUS)
		report_no_real_bus(note);
	else if (note->kind == NOTE_REGISTERS)
		report_registers();
}

void advice_explain_failure(const struct offer *offer)
{
	if (other_backpack_address)
		complain("the program used 0x%02x and not 0x%02x; try --address 0x%02x",
			 other_backpack_address, offer->stand_ins[BACKPACK].address,
			 other_backpack_address);
}
