// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that one failed I2C transfer leaves no trace on the glass, whichever transfer it is.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include "sequences.h"
#include "stress.h"

/* The driver tries again this soon to set a backlight chip that has failed. */
#define LIGHT_RETRY_MS	1000
#define NO_FAULT	"fail-transfer 0 0"

/* Text on the first and the last row, so on both controllers of a 40x4, and a drawn glyph. */
static void show_text(struct rig *rig)
{
	lcd_show(rig, text_of("\f" LIGHT_ON "tôp" GO_TO_FORMAT "end", 4, rig->spec.rows - 1));
}

static void send_frame(struct rig *rig, const char *fault)
{
	lcd_show(rig, "\fóther" LIGHT_OFF);
	/* A fault is armed only now, and its count of transfers starts here. */
	sim_do(rig, "%s", fault);
	show_text(rig);
}

static void send_repair(struct rig *rig, const char *fault)
{
	/* With repairs off for so long, one begins as soon as they are switched on. */
	sleep_ms(2 * REFRESH_MS);
	sim_do(rig, "%s", fault);
	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));
	MUST(fsync(rig->fd));
	attribute_set(rig, "refresh_ms", "0");
}

/* A failure that is not counted must have been that of the backlight's chip. */
static void wait_for_light(struct rig *rig)
{
	if (strstr(log_take(), "cannot set the backlight")) {
		sleep_ms(LIGHT_RETRY_MS + UNSEEN_MS);
		return;
	}
	/* The kernel's leds-pca963x hides some errors, so there only the next repair mends it. */
	CHECK_HAS(rig->spec.node ?: "", "leds =");
	send_repair(rig, NO_FAULT);
}

/* Fails each transfer that @send makes in turn, after @bytes of it have arrived. */
static void fail_each_transfer(struct rig *rig, void (*send)(struct rig *, const char *), int bytes)
{
	struct glass good, now;

	sim_look(rig, &good);
	for (int transfer = 1; ; transfer++) {
		char *fault = text_of("fail-transfer %d %d", transfer, bytes);
		long errors = lcd_counter(rig, "bus_errors");

		send(rig, fault);
		sim_look(rig, &now);
		if (glass_value(&now, "fault-armed")) {
			CHECK(transfer > 1);
			sim_do(rig, NO_FAULT);
			return;
		}

		if (lcd_counter(rig, "bus_errors") == errors) {
			CHECK(glass_equal(&now, &good));
			wait_for_light(rig);
			sim_look(rig, &now);
		}
		check_restored(&now, &good, fault);
	}
}

static void test_failed_transfer(const void *spec)
{
	struct rig *rig = rig_open(spec);

	/* Hundreds of waits for a repair can outlast the runner's limit, though QEMU skips them. */
	alarm(0);
	/* The plate's buttons are read by themselves, and would use up the fault. */
	if (rig->spec.bus == PLATE)
		SHELL(0, "echo 0 >$(echo /sys/bus/i2c/devices/%s/input/*)/poll", rig->device);
	attribute_set(rig, "encoding", "utf-8");
	show_text(rig);

	/* Two bytes end a backpack's transfer with E high, or after half of a character. */
	for (int bytes = 0; bytes <= 2; bytes += 2) {
		fail_each_transfer(rig, send_frame, bytes);
		fail_each_transfer(rig, send_repair, bytes);
	}
}

REGISTER_TESTS()
{
	static const struct product backpacks[] = {
		{ "pcf8574", { .bus = PCF8574 } },
		{ "mcp23008", { .bus = MCP23008 } },
		{ "pcf8574-with-reads", { .bus = PCF8574, .columns = 8, .node = BUSY_FLAG } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++)
		test_add(test_failed_transfer, &backpacks[i].spec, "faults/failed-transfer-on-%s",
			 backpacks[i].name);
	for (const struct product *product = products; product->name; product++)
		if (bus_is_i2c(product->spec.bus))
			test_add(test_failed_transfer, &product->spec,
				 "faults/failed-transfer-on-%s", product->name);
}
