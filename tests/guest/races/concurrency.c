// SPDX-License-Identifier: GPL-2.0
/* Tests many writers at once, and writers that never stop. */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "rig.h"

#define WRITERS	8
#define WRITES	6

struct writer {
	struct rig *rig;
	char letter;
};

static void check_one_letter(struct rig *rig)
{
	char text[2 * 17 + 1] = "", first[2] = "";

	MUST(pread(rig->fd, text, sizeof(text) - 1, 0));
	first[0] = text[0];
	if (strspn(text, first) != 16 || strspn(text + 17, first) != 16)
		FAIL("writes were interleaved:\n%s", text);
}

/* 4096 bytes with the screen's cells spread through them, so that any break in them shows. */
static void write_letter(void *argument)
{
	const struct writer *writer = argument;
	struct rig own = *writer->rig;
	char bytes[4097];

	for (int cell = 0; cell < 32; cell++)
		CHECK_EQ(sprintf(bytes + 128 * cell, "\033[%0115dm\033[Lx%02dy%d;%c", 0, cell % 16,
				 cell / 16, writer->letter), 128);

	own.fd = MUST(rig_open_node(&own, O_RDWR));
	for (int i = 0; i < WRITES; i++) {
		CHECK_EQ(write(own.fd, bytes, 4096), 4096);
		check_one_letter(&own);
	}
}

static void test_many_writers(const void *unused)
{
	struct rig *rigs[] = { RIG(.bus = GPIO_4BIT), RIG(.bus = GPIO_8BIT), RIG(.bus = PCF8574) };
	pid_t pids[ARRAY_SIZE(rigs) * WRITERS];

	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		pids[i] = spawn(write_letter, &(struct writer){ rigs[i % 3], 'A' + i });
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		join(pids[i]);

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		char *rows = lcd_read(rigs[i]);

		MUST(fsync(rigs[i]->fd));
		CHECK_EQ((rows[0] - 'A') % 3, i);
		CHECK_GLASS(rigs[i], text_of("%.16s|%.16s", rows, rows));
	}
}

static void count_for_ever(void *argument)
{
	struct rig own = *(struct rig *)argument;

	own.fd = MUST(rig_open_node(&own, O_WRONLY));
	for (int count = 1;; count++)
		MUST(dprintf(own.fd, "\033[H%-8d", count));
}

static void test_endless_writer(const void *bus)
{
	struct rig *rig = RIG(.bus = (uintptr_t)bus);
	pid_t pid = spawn(count_for_ever, rig);
	struct glass glass;
	char *last = "";

	for (int changes = 0; changes < 10; last = glass_describe(&glass)) {
		sleep_ms(10);
		sim_look(rig, &glass);
		changes += !!strcmp(last, glass_describe(&glass));
	}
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
