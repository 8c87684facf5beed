// SPDX-License-Identifier: GPL-2.0
/*
 * Tests many writers at once, and writers that never stop, on 16x2 displays. lib/rig.h explains
 * the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "rig.h"
#include "sequences.h"

#define WRITERS		8	/* for each display */
#define WRITES		6	/* by each writer */
#define COLUMNS		16
#define CELLS		(2 * COLUMNS)
/* The longest write that the driver promises not to mix with another. */
#define WRITE_BYTES	4096
#define BYTES_PER_CELL	(WRITE_BYTES / CELLS)

struct writer {
	struct rig *rig;
	char letter;
};

/* Each write fills the screen with one letter, so two letters mean that writes were mixed. */
static void check_one_letter(struct rig *rig)
{
	char text[2 * (COLUMNS + 1) + 1] = "", first[2] = "";
	const char *second_row = text + COLUMNS + 1;

	MUST(pread(rig->fd, text, sizeof(text) - 1, 0));
	first[0] = text[0];
	if (strspn(text, first) != COLUMNS || strspn(second_row, first) != COLUMNS)
		FAIL("writes were interleaved:\n%s", text);
}

/* The screen's cells are spread through the whole write, so that a break anywhere in it shows. */
static void write_letter(void *argument)
{
	const struct writer *writer = argument;
	struct rig own = *writer->rig;
	char bytes[WRITE_BYTES + 1];

	/* For each cell: a long colour sequence as padding, a move to the cell, and the letter. */
	for (int cell = 0; cell < CELLS; cell++) {
		int length = sprintf(bytes + BYTES_PER_CELL * cell, "\033[%0115dm\033[Lx%02dy%d;%c",
				     0, cell % COLUMNS, cell / COLUMNS, writer->letter);

		CHECK_EQ(length, BYTES_PER_CELL);
	}

	own.fd = MUST(rig_open_node(&own, O_RDWR));
	for (int i = 0; i < WRITES; i++) {
		CHECK_EQ(write(own.fd, bytes, WRITE_BYTES), WRITE_BYTES);
		check_one_letter(&own);
	}
}

static void test_many_writers(const void *unused)
{
	struct rig *rigs[] = { RIG(.bus = GPIO_4BIT), RIG(.bus = GPIO_8BIT), RIG(.bus = PCF8574) };
	pid_t pids[ARRAY_SIZE(rigs) * WRITERS];

	for (size_t i = 0; i < ARRAY_SIZE(pids); i++) {
		struct writer writer = { .rig = rigs[i % ARRAY_SIZE(rigs)], .letter = 'A' + i };

		pids[i] = spawn(write_letter, &writer);
	}
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		join(pids[i]);

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		char *rows = lcd_read(rigs[i]);

		MUST(fsync(rigs[i]->fd));
		/* The letter is that of one of this display's own writers. */
		CHECK_EQ((rows[0] - 'A') % ARRAY_SIZE(rigs), i);
		CHECK_GLASS(rigs[i], text_of("%.16s|%.16s", rows, rows));
	}
}

static void count_for_ever(void *argument)
{
	struct rig own = *(struct rig *)argument;

	own.fd = MUST(rig_open_node(&own, O_WRONLY));
	for (int count = 1;; count++)
		MUST(dprintf(own.fd, HOME "%-8d", count));
}

/* A writer that never stops neither freezes the glass nor holds up another program's fsync. */
static void test_endless_writer(const void *bus)
{
	struct rig *rig = RIG(.bus = (uintptr_t)bus);
	pid_t pid = spawn(count_for_ever, rig);
	struct glass glass;
	char *last = "";

	/* The count must be seen to change ten times. */
	for (int changes = 0; changes < 10; last = glass_describe(&glass)) {
		sleep_ms(10);
		sim_look(rig, &glass);
		if (strcmp(last, glass_describe(&glass)))
			changes++;
	}
	/* Text for the second row must be on the glass as soon as fsync returns. */
	for (int i = 0; i < 5; i++) {
		lcd_show(rig, text_of("\033[2Hsync %d", i));
		sim_look(rig, &glass);
		CHECK_HAS(glass_describe(&glass), text_of("|sync %d", i));
	}

	MUST(kill(pid, SIGKILL));
	MUST(waitpid(pid, NULL, 0));
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, text_of("%d|sync 4", atoi(lcd_read(rig))));
}

static void ignore(int signal)
{
}

/* A signal ends a write of 1 GiB early, with a short count, and the display still works. */
static void test_signal(const void *unused)
{
	size_t size = 1 << 30;
	char *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct itimerval soon = { .it_value.tv_usec = 100000, .it_interval.tv_usec = 100000 };
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	CHECK(zeroes != MAP_FAILED);
	signal(SIGALRM, ignore);
	MUST(setitimer(ITIMER_REAL, &soon, NULL));
	CHECK_RANGE(write(rig->fd, zeroes, size), 1, size - 4096);
	alarm(0);
	lcd_show(rig, "\fstopped");
	CHECK_GLASS(rig, "stopped");
}

REGISTER_TESTS()
{
	test_add(test_many_writers, NULL, "concurrency/eight-writers-on-three-displays");
	for (uintptr_t bus = GPIO_4BIT; bus <= PCF8574; bus++)
		test_add(test_endless_writer, (void *)bus, "concurrency/endless-writer-on-%s",
			 bus_names[bus]);
	test_add(test_signal, NULL, "concurrency/signal-ends-a-huge-write");
}
