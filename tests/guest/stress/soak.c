// SPDX-License-Identifier: GPL-2.0
/*
 * The soak: a long run of random text and random faults, as many as $FAULTS says, from $SEED.
 * After each fault the panel must come to match both a read of /dev/lcd and a twin, a second
 * panel that gets the same text and no faults. lib/rig.h explains the rig, the glass and the
 * checks.
 */
#include "stress.h"

#define REFRESH_NS	(REFRESH_MS * 1000000LL)
#define DEFAULT_FAULTS	60
/* Each display of products[] that is soaked gets $FAULTS divided by this. */
#define PRODUCT_SHARE	20
/* How long a WS0010 ignores the bus after its power comes back. */
#define WS0010_DEAF_MS	500

/* In this order, so that the kinds that a bus can have are a range. */
enum { STRAY_PULSE, LOST_PULSE, POWER_LOSS, UNPLUG, FAULT_KINDS };

/*
 * Whether the cells hold the codes that a raw read gives. For a glyph that the driver has
 * drawn, a read gives a similar character of the ROM, so only the twin can judge those cells.
 */
static bool glass_matches_read(struct rig *rig, const struct glass *glass)
{
	unsigned char text[4 * 41];

	CHECK_EQ(pread(rig->fd, text, sizeof(text), 0), (rig->spec.columns + 1) * rig->spec.rows);
	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			int shown = glass->cells[row][column];
			int read = text[row * (glass->columns + 1) + column];
			bool drawn_by_driver = shown < 16 && read >= 16;

			/* Codes 8 to 15 go as 0 to 7 to a controller that does not repeat them. */
			if (shown < 8 && read == shown + 8)
				continue;
			if (shown == DARK || drawn_by_driver)
				continue;
			if (shown != read)
				return false;
		}
	}
	return true;
}

static void write_both(struct rig *rig, struct rig *twin, size_t most)
{
	size_t length = 1 + random_below(most);
	char bytes[64];

	random_stream(bytes, length);
	CHECK_EQ(write(rig->fd, bytes, length), length);
	CHECK_EQ(write(twin->fd, bytes, length), length);
}

/* Returns once the fault has happened and the frame that it hit has been sent. */
static void inject(struct rig *rig, struct rig *twin, int kind)
{
	if (kind == STRAY_PULSE || kind == LOST_PULSE)
		sim_do(rig, "%s-pulse %u", kind == STRAY_PULSE ? "stray" : "lose",
		       random_below(40));
	write_both(rig, twin, 64);
	usleep(random_below(3000));

	if (kind == POWER_LOSS)
		sim_do(rig, "power-cycle");
	if (kind == UNPLUG) {
		sim_do(rig, "plug 0");
		write_both(rig, twin, 16);
		sleep_ms(random_below(300));
		sim_do(rig, "plug 1");
	}
	/* The time for a repair starts when the controller can hear it. */
	if (kind >= POWER_LOSS && !strcmp(rig->spec.controller ?: "", "ws0010"))
		sleep_ms(WS0010_DEAF_MS);
	/* This one may fail, since the fault can have made the display offline. */
	fsync(rig->fd);
	MUST(fsync(twin->fd));
}

/* Expects the panel to be @good within refresh_ms. Returns whether that took a repair. */
static bool wait_until_right(struct rig *rig, const struct glass *good, const char *fault)
{
	long long deadline = now_ns() + REFRESH_NS;
	bool harmful = false;
	struct glass glass;

	for (;;) {
		long long looked_at = now_ns();
		bool armed, right;

		sim_look(rig, &glass);
		/* The simulator is still waiting for the pulse that it is to add to or lose. */
		armed = glass_value(&glass, "fault-armed");
		right = glass_is_restored(&glass, good) && glass_matches_read(rig, &glass);
		if (right && !armed)
			return harmful;
		harmful |= !right;

		/* A pulse that the frame did not reach hits a repair, and the clock starts then. */
		deadline = MAX(deadline,
			       (armed ? looked_at : glass_value(&glass, "fault-at")) + REFRESH_NS);
		if (looked_at > deadline) {
			check_restored(&glass, good, fault);
			FAIL("after %s a read gives:\n%s", fault, lcd_read(rig));
		}
		usleep(MAX(MIN(deadline - now_ns(), REFRESH_NS / 3) / 1000, 1));
	}
}

static int choose_fault(const struct rig *rig)
{
	/* A controller's own port has no E to pulse, and only I2C has a cable to pull. */
	int first = rig->spec.bus >= OWN_I2C ? POWER_LOSS : STRAY_PULSE;
	int end = rig_is_on_i2c(rig) ? FAULT_KINDS : UNPLUG;

	return first + random_below(end - first);
}

/* @twin gets the same bytes with no faults: what the dots, the cursor and the modes should be. */
static void run_soak(struct rig *rig, struct rig *twin, const char *name, unsigned long faults)
{
	unsigned long seed = env_number("SEED", 1), harmful = 0, mixed = seed;

	/* A soak may outlast the runner's time limit. */
	alarm(0);
	/* Each display gets a stream of its own from the one seed. */
	for (const char *letter = name; *letter; letter++)
		mixed = mixed * 31 + *letter;
	random_seed(mixed);
	attribute_set(rig, "refresh_ms", text_of("%d", REFRESH_MS));

	for (unsigned long fault = 0; fault < faults; fault++) {
		int kind = choose_fault(rig);
		struct glass good;

		/* Text is written as UTF-8 and read back as codes. */
		attribute_set(rig, "encoding", "utf-8");
		attribute_set(twin, "encoding", "utf-8");
		inject(rig, twin, kind);
		attribute_set(rig, "encoding", "raw");

		sim_look(twin, &good);
		harmful += wait_until_right(rig, &good, text_of("fault %lu of seed %lu, kind %d,",
								fault, seed, kind));
		free(log_take());
	}
	CHECK_NO_BREACH(twin);
	/* A short run may by chance have none. */
	CHECK(harmful > 0 || faults < 100);
	printf("# soak on %s: seed %lu, %lu faults, %lu left the glass wrong until a repair\n",
	       name, seed, faults, harmful);
}

static void test_soak(const void *row)
{
	const struct setup *setup = row;
	struct rig *rig = RIG(.bus = setup->bus, .node = setup->node, .columns = 12, .rows = 4);
	struct rig *twin = RIG(.bus = setup->bus == GPIO_8BIT ? GPIO_8BIT : GPIO_4BIT, .node = UTF8,
			       .columns = 12, .rows = 4);

	run_soak(rig, twin, setup->name, howmany(env_number("FAULTS", DEFAULT_FAULTS), ALL_SETUPS));
}

static void test_product(const void *name)
{
	const struct rig_spec *spec = &product_named(name)->spec;
	struct rig *rig = rig_open(spec);

	run_soak(rig, rig_open(spec), name,
		 howmany(env_number("FAULTS", DEFAULT_FAULTS), PRODUCT_SHARE));
}

REGISTER_TESTS()
{
	static const char *const names[] = {
		"grove-rgb-v5", "plate", "aqm0802", "dogm163-spi", "40x4-backpack", "ws0010",
		"ks0073", "us2066-20x4",
	};

	for (const struct setup *setup = setups; setup < setups + ALL_SETUPS; setup++)
		test_add(test_soak, setup, "soak/%s", setup->name);
	/* The driver suite has faults for these, so the short run leaves them. */
	for (size_t i = 0; getenv("FAULTS") && i < ARRAY_SIZE(names); i++)
		test_add(test_product, names[i], "soak/%s", names[i]);
}
