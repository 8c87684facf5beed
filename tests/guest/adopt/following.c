// SPDX-License-Identifier: GPL-2.0
/*
 * Tests how soon the display shows what an adopted program draws, and measures what that costs.
 * The guest's clock counts instructions, so a busy host does not change these times. adopt.h
 * explains the set-up.
 */
#include <signal.h>

#include "adopt.h"

/* Documentation/adopt.md promises that the display is never further behind than this. */
#define PROMISED_MS	300
/* It also promises an update after a pause of 30 ms. No liquid crystal changes in under 70. */
#define AFTER_PAUSE_MS	(30 + 70)
/* How often the clock is redrawn, a second apart. */
#define QUICK_TICKS	3
#define BENCH_TICKS	20
#define SECOND_NS	1000000000LL

/*
 * The bytes on the bus if the clock itself sent only the digit that changed. That is an
 * instruction and a character, each as 6 writes of an address and a byte.
 */
#define ONE_DIGIT_BYTES	(2 * 6 * 2)
#define THIRD_ROW	"Inside 21, outside 9"
#define FOURTH_ROW	"Address 192.168.1.23"

static void draw_clock(struct lcd *lcd, int seconds)
{
	lcd_command(lcd, LCD_CLEAR);
	sleep_ms(env_number("AFTER_CLEAR_MS", 0));
	lcd_text(lcd, LCD_ROW1, "Living room, kitchen");
	lcd_text(lcd, LCD_ROW2,
		 text_of("The time is 12:%02d:%02d", 48 + seconds / 60, seconds % 60));
	lcd_text(lcd, LCD_ROW3, THIRD_ROW);
	lcd_text(lcd, LCD_ROW4, FOURTH_ROW);
}

static long long count_instructions(void)
{
	static int counter;

	if (!counter)
		counter = instruction_counter_open(WHOLE_GUEST);
	return instruction_counter_read(counter);
}

/*
 * A clock that clears and redraws a whole 20x4 at each tick. Variables give it other habits of
 * real programs. It prints the nanoseconds that it took to draw, and the whole guest's
 * instructions, per tick.
 */
PROGRAM(wall_clock)
{
	int ticks = env_number("TICKS", QUICK_TICKS);
	long long drawing_ns = 0, instructions;
	struct lcd lcd = lcd_open(getenv("ON_LINES") ? &four_lines : &common_backpack);

	lcd_reset(&lcd);
	lcd.nibble_us = env_number("NIBBLE_US", 0);
	draw_clock(&lcd, 0);
	sleep_ms(1000);
	sim_do(FIRST_RIG, "zero");

	instructions = count_instructions();
	for (int tick = 1; tick <= ticks; tick++) {
		long long start = now_ns(), took;

		if (getenv("RESETS"))
			lcd_reset(&lcd);
		draw_clock(&lcd, tick);
		took = now_ns() - start;
		drawing_ns += took;
		if (!getenv("NEVER_PAUSES"))
			usleep((SECOND_NS - took) / 1000);
	}
	printf("%lld %lld\n", drawing_ns / ticks, (count_instructions() - instructions) / ticks);
}

/* However the clock draws, the display never flickers, and only what changed is sent. */
static void test_clock(const void *variables)
{
	bool on_lines = strstr(variables, "ON_LINES");
	struct rig *rig = RIG(.bus = on_lines ? GPIO_4BIT : PCF8574, .columns = 20, .rows = 4);

	SHELL(0, "%s PROGRAM=wall_clock textlcd adopt tests", (const char *)variables);
	CHECK_GLASS(rig, "Living room, kitchen|The time is 12:48:03|" THIRD_ROW "|" FOURTH_ROW);
	CHECK_EQ(sim_value(rig, "blankings"), 0);
	CHECK_EQ(sim_value(rig, "display-offs"), 0);
	CHECK_RANGE(sim_value(rig, "ddram-writes"), 1, QUICK_TICKS);
	if (!on_lines)
		CHECK_RANGE(sim_value(rig, "i2c-bytes"), 1, QUICK_TICKS * ONE_DIGIT_BYTES);
}

/* Polls the busy flag and rewrites one cell, so that the tool never sees a pause to draw in. */
static void keep_busy(void *lcd)
{
	for (;;) {
		lcd_text(lcd, LCD_ROW2 + 15, " ");
		lcd_fetch(lcd, INSTRUCTION_REGISTER);
		sleep_ms(10);
	}
}

static void expect_while_busy(struct lcd *lcd, const char *expected)
{
	pid_t busy = spawn(keep_busy, lcd);

	CHECK_RANGE(await_glass(FIRST_RIG, expected), 0, PROMISED_MS);
	MUST(kill(busy, SIGKILL));
	/* It may have been killed half way through a byte. */
	lcd_reset(lcd);
}

PROGRAM(within_the_promise)
{
	struct lcd lcd = lcd_start();

	lcd_text(&lcd, LCD_ROW1, "At a pause");
	CHECK_RANGE(await_glass(FIRST_RIG, "At a pause"), 0, AFTER_PAUSE_MS);
	lcd_command(&lcd, LCD_CLEAR);
	CHECK_RANGE(await_glass(FIRST_RIG, ""), 0, PROMISED_MS);

	lcd_text(&lcd, LCD_ROW1, "Never a pause");
	expect_while_busy(&lcd, "Never a pause");
	lcd_text(&lcd, LCD_ROW1, "Never");
	expect_while_busy(&lcd, "Never");
	lcd_text(&lcd, LCD_ROW2, "Other");
	expect_while_busy(&lcd, "|Other");
}

static void test_promise(const void *unused)
{
	RIG(.bus = PCF8574);
	ADOPT("", within_the_promise);
}

/* The number that follows @field in a process's status file. */
static long status_number(pid_t pid, const char *field)
{
	const char *status = read_file(text_of("/proc/%d/status", pid));
	const char *found = strstr(status, field);

	CHECK(found);
	return atol(found + strlen(field));
}

/* How often the tool's two processes, our parent and its parent, have been woken. */
static long count_wakings(void)
{
	static const char switches[] = "\nvoluntary_ctxt_switches:";
	pid_t parent = getppid(), grandparent = status_number(parent, "PPid:");

	return status_number(parent, switches) + status_number(grandparent, switches);
}

PROGRAM(idle)
{
	struct lcd lcd = lcd_start();
	long before;

	lcd_text(&lcd, LCD_ROW1, "Idle");
	sleep_ms(1000);
	before = count_wakings();
	sleep_ms(60000);
	printf("%ld\n", count_wakings() - before);
}

/* While the program sleeps for a minute, the tool does not wake once. */
static void test_idle(const void *unused)
{
	RIG(.bus = PCF8574);
	CHECK_TEXT(SHELL(0, "PROGRAM=idle textlcd adopt tests"), "0\n");
}

/* What a bus at 100 kHz takes for 100 messages of an address and 110 bytes, at 9 clocks each. */
#define FLOOD_MS	999

/* It is no slower than on that bus, and no further ahead of it than the display may be behind. */
PROGRAM(flood)
{
	struct lcd lcd = lcd_open(&common_backpack);
	FILE *stream = getenv("BY_STREAM") ? fdopen(lcd.fd, "w") : NULL;
	static const char levels[110];
	long long start = now_ns();

	for (int i = 0; i < 100; i++) {
		if (stream)
			CHECK(fwrite(levels, sizeof(levels), 1, stream) && !fflush(stream));
		else
			MUST(write(lcd.fd, levels, sizeof(levels)));
	}
	CHECK_RANGE((now_ns() - start) / 1000000, FLOOD_MS - PROMISED_MS, FLOOD_MS);
}

static void test_pace(const void *unused)
{
	RIG(.bus = PCF8574);
	ADOPT("", flood);
	env_set_number("BY_STREAM", true);
	ADOPT("", flood);
}

/* Prints a row of the table. An instruction takes 2 to the power of $ICOUNT_SHIFT nanoseconds. */
static void bench_row(const char *name, const struct rig *rig, const char *tool)
{
	char *output = SHELL(0, "TICKS=%d PROGRAM=wall_clock %s tests", BENCH_TICKS, tool);
	long long drawing_ns = strtoll(output, &output, 10), instructions = atoll(output);

	CHECK_NO_BREACH(rig);
	printf("| %s | %.2f | %.2f | %.1f | %.1f |\n", name, drawing_ns / 1e6,
	       (instructions << env_number("ICOUNT_SHIFT", 0)) / 1e6,
	       (double)sim_value(rig, "i2c-bytes") / BENCH_TICKS,
	       (double)sim_value(rig, "blankings") / BENCH_TICKS);
}

static void bench_backpack(const void *unused)
{
	struct rig *rig = RIG(PCF8574_PANEL(20, 4));

	puts("| The clock runs | Drawing, ms | CPU, ms | Bus bytes | Blankings |");
	puts("|---|---|---|---|---|");
	bench_row("on a backpack, adopted", rig, "textlcd adopt");
	attribute_set(rig, "refresh_ms", "5000");
	bench_row("the same, with the default repair", rig, "textlcd adopt");
	rig_driver_do(rig, "unbind");
	bench_row("on the bare backpack", rig, "");
}

/* It asks for each line by itself, as lgpio does, and makes 20 calls for a character. */
static void bench_lines(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT, .columns = 20, .rows = 4);
	int wakings = atoi(SHELL(0, "PROGRAM=idle BUS=1 textlcd adopt tests"));

	env_set_number("ON_LINES", true);
	bench_row("on GPIO lines, adopted", rig, "textlcd adopt");
	rig_driver_do(rig, "unbind");
	bench_row("on the bare lines", rig, "");
	printf("\nIn a minute for which the program sleeps, the tool wakes %d times.\n", wakings);
}

REGISTER_TESTS()
{
	slow_test_add(test_clock, "", "clock/plain");
	slow_test_add(test_clock, "ON_LINES=1 NIBBLE_US=1000 RESETS=1", "clock/on-lines");
	slow_test_add(test_clock, "NIBBLE_US=3000", "clock/half-a-second-to-draw");
	slow_test_add(test_clock, "AFTER_CLEAR_MS=200", "clock/sleeps-after-the-clear");
	slow_test_add(test_clock, "RESETS=1", "clock/resets-each-time");
	slow_test_add(test_clock, "NEVER_PAUSES=1 NIBBLE_US=1000", "clock/never-pauses");
	quick_test_add(test_promise, NULL, "follows-within-300-ms");
	slow_test_add(test_idle, NULL, "idle-with-the-program");
	slow_test_add(test_pace, NULL, "keeps-the-pace-of-the-bus");
	part_add("bench", bench_backpack, NULL, "bench/backpack");
	part_add("bench", bench_lines, NULL, "bench/lines");
}
