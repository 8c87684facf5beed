// SPDX-License-Identifier: GPL-2.0
/*
 * Answers the requests of textlcd adopt's preloaded library; protocol.h has the terms. Transfers
 * to the backpack's address go to the emulation. For any other, the library is handed the real bus.
 */
#include <sys/ioctl.h>
#include <unistd.h>

#include "files/inspect.h"
#include "packet.h"
#include "responder.h"

#define HIGHEST_7BIT_ADDRESS	0x7f
/* Eight bits and the acknowledge. */
#define CLOCKS_PER_BYTE		9
/*
 * How far a program may run ahead of a real bus before it is made to wait. Without a limit,
 * a program that relies on the bus to slow its loop down would take a whole processor.
 */
#define MAX_LEAD_US		(250 * US_PER_MS)

void responder_init(struct responder *responder, const struct adopt_setup *setup,
		    struct canvas *canvas)
{
	responder->setup = *setup;
	expander_init(&responder->expander, &setup->pins, canvas);
}

/* A PCF8574 or MCP23008 is in the first range, and a PCF8574A in the second. */
static bool is_backpack_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static const char *advice_for(int bus_errno)
{
	if (bus_errno == ENOENT)
		return "; run: sudo modprobe i2c-dev";
	if (bus_errno == EACCES)
		return "; the user must be in its group";
	return "";
}

/* For a file with no real bus: tells the user why, and returns minus an errno for the program. */
static int report_no_real_bus(struct responder *responder, const struct bus_file *file, int address)
{
	int bus = responder->setup.bus;
	char adapter[64];

	snprintf(adapter, sizeof(adapter), "/sys/bus/i2c/devices/i2c-%d", bus);
	if (address == ADOPT_NO_ADDRESS || !exists(adapter))
		return -ENXIO;
	if (!responder->real_bus_error_reported)
		complain("the program cannot reach 0x%02x: /dev/i2c-%d: %s%s", address, bus,
			 strerror(file->bus_errno), advice_for(file->bus_errno));
	responder->real_bus_error_reported = true;
	return file->bus_errno == ENOENT ? -ENXIO : -file->bus_errno;
}

/* Returns 0 if @address can be reached through the file's real bus, or else minus an errno. */
static int check_real_bus(struct responder *responder, const struct bus_file *file, int address)
{
	if (is_backpack_address(address))
		responder->other_backpack_address = address;
	return file->real_bus < 0 ? report_no_real_bus(responder, file, address) : 0;
}

/* @command is I2C_SLAVE or I2C_SLAVE_FORCE. Returns 0, or minus an errno. */
static int select_address(struct responder *responder, struct bus_file *file, int address,
			  unsigned long command)
{
	bool is_real = address != responder->setup.address && file->real_bus >= 0;

	if (is_real && ioctl(file->real_bus, command, address))
		return -errno;
	if (!is_real && address > HIGHEST_7BIT_ADDRESS)
		return -EINVAL;
	file->address = address;
	return 0;
}

/* Counts the time that @bytes take on a real bus. Returns how long the program has to wait. */
static long long charge_bus_time(struct responder *responder, size_t bytes)
{
	long long duration_us = US_PER_SECOND * CLOCKS_PER_BYTE * bytes / responder->setup.bus_hz;

	responder->backpack_used = true;
	responder->bus_free_at_us = max(responder->bus_free_at_us, responder->now_us) + duration_us;
	return max(responder->bus_free_at_us - responder->now_us - MAX_LEAD_US, 0);
}

static void answer(struct responder *responder, struct bus_file *file,
		   const struct adopt_request *request, size_t body_size, int reply_socket)
{
	int address = request->address == ADOPT_FILE_ADDRESS ? file->address : request->address;
	struct adopt_reply reply = {};
	struct iovec parts[] = { { &reply, sizeof(reply) }, { responder->result.read_data, 0 } };
	struct packet packet = PACKET(parts, ARRAY_SIZE(parts));

	if (request->kind == ADOPT_SET_ADDRESS) {
		reply.status = select_address(responder, file, address, I2C_SLAVE);
	} else if (request->kind == ADOPT_FORCE_ADDRESS) {
		reply.status = select_address(responder, file, address, I2C_SLAVE_FORCE);
	} else if (request->kind != ADOPT_TRANSFER || address != responder->setup.address) {
		reply.status = check_real_bus(responder, file, address);
		packet.fds[0] = file->real_bus;
	} else if (transfer_run(&responder->expander, request->message_count, responder->body,
				body_size, &responder->result)) {
		parts[1].iov_len = responder->result.read_length;
		reply.wait_us = charge_bus_time(responder, responder->result.bus_bytes);
	} else {
		reply.status = -EINVAL;
	}
	/* A program that has died meanwhile needs no answer. */
	packet_send(reply_socket, &packet, MSG_DONTWAIT);
}

/* A write that bypassed the library has no reply socket, so only the user hears of errors. */
static void take_plain_write(struct responder *responder, struct bus_file *file, const u8 *bytes,
			     size_t count)
{
	if (file->address == responder->setup.address) {
		expander_write(&responder->expander, bytes, count);
		charge_bus_time(responder, I2C_ADDRESS_BYTES + count);
		return;
	}
	if (check_real_bus(responder, file, file->address))
		return;
	if (write(file->real_bus, bytes, count) < 0 && !responder->real_bus_error_reported) {
		complain("the program's write to 0x%02x failed: %m", file->address);
		responder->real_bus_error_reported = true;
	}
}

/*
 * Serves one packet, and returns its length, or -1 if there was none.
 * Sets *@answered if it came with a reply socket, and so was not a plain write.
 */
static ssize_t take_packet(struct responder *responder, struct bus_file *file, bool *answered)
{
	struct adopt_request request;
	struct iovec parts[] = {
		{ &request, sizeof(request) }, { responder->body, sizeof(responder->body) }
	};
	struct packet packet = PACKET(parts, ARRAY_SIZE(parts));
	ssize_t length = packet_receive(file->socket, &packet, MSG_DONTWAIT);

	*answered = packet.fds[0] >= 0;
	if (*answered && length >= (ssize_t)sizeof(request)) {
		answer(responder, file, &request, length - sizeof(request), packet.fds[0]);
	} else if (!*answered && length > 0) {
		size_t count = min(length, ADOPT_MAX_MESSAGE_BYTES);

		/* A plain write has no header: what landed in @request is its first bytes. */
		memmove(responder->body + sizeof(request), responder->body, count);
		memcpy(responder->body, &request, sizeof(request));
		take_plain_write(responder, file, responder->body, count);
	}
	packet_close_fds(&packet);
	return length;
}

bool responder_serve(struct responder *responder, struct bus_file *file, bool hung_up)
{
	bool answered = false;

	for (int i = 0; i < MAX_PACKETS_PER_TURN && !answered; i++)
		if (take_packet(responder, file, &answered) <= 0)
			return !hung_up;
	return true;
}

void responder_explain_failure(const struct responder *responder)
{
	if (!responder->backpack_used && responder->other_backpack_address)
		complain("the program used 0x%02x and not 0x%02x; try --address 0x%02x",
			 responder->other_backpack_address, responder->setup.address,
			 responder->other_backpack_address);
}
