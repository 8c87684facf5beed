// SPDX-License-Identifier: GPL-2.0
/* Takes the display for the self-test, and gives it back. bench.h says more. */
#include <ctype.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

#include "../display/page.h"
#include "../doctor/facts.h"
#include "../doctor/records.h"
#include "../files/inspect.h"
#include "../process/session.h"
#include "../settings/setting.h"
#include "bench.h"

/*
 * The driver rests for four times as long as a repair took. On a slow bus, these outlast the rest
 * after a 40x4's repair, and after a check that reads through an MCP23008.
 */
#define REPAIR_REST_MS	2500
#define CHECK_REST_MS	10000
#define LOOK_EVERY_MS	5

struct bench bench;

static int page;
static long long on_top_since;
static const char **notes;
static int note_count;

void bench_note(const char *name, const char *text)
{
	notes = reallocate(notes, note_count + 1, sizeof(*notes));
	notes[note_count++] = format(FACT_NAME "%s", format("%s:", name), text);
}

static void print_report(void)
{
	say("%s", "");
	say("The report. Whatever the result, it is the most useful thing to send us:");
	facts_print(bench.setup.sysfs);
	for (int i = 0; i < note_count; i++)
		say("%s", notes[i]);
}

void bench_fault(const char *text)
{
	problem("%s", text);
	bench_note("selftest", format("failed: %s", text));
}

void bench_give_up(const char *reason)
{
	say("No verdict: %s", reason);
	bench_note("selftest", format("no verdict: %s", reason));
	exit(EXIT_NO_VERDICT);
}

long long bench_now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

/* Waits, unless a signal ends the program. */
static void pause_ms(int ms)
{
	struct pollfd signals;

	session_wait(&signals, 1, session_now_ms() + ms);
}

void bench_check_undisturbed(void)
{
	pause_ms(0);
	if (display_in_view_since(page) != on_top_since)
		bench_give_up("another program's page came on top. Try again.");
}

void bench_show(const char *text)
{
	display_write(page, text);
	if (!fsync(page))
		return;
	bench_fault("the display does not answer.");
	advise("textlcd doctor%s says what to check.", display_option());
	exit(EXIT_FAILURE);
}

static int write_refresh(int refresh_ms)
{
	return setting_write(setting_named("refresh_ms"), bench.setup.sysfs,
			     format("%d", refresh_ms));
}

void bench_set_refresh(int refresh_ms)
{
	write_refresh(refresh_ms);
	/* A repair that is under way ends before this returns. */
	fsync(page);
}

long bench_counter(const char *name)
{
	return records_counter(bench.setup.sysfs, name);
}

bool bench_has_counters(void)
{
	return bench_counter("frames") != UNKNOWN_COUNT;
}

/* The page stands still, so any frame is a repair, or with busy_flag a check. */
int bench_await_repair(int refresh_ms, int limit_ms)
{
	long long began_ms = session_now_ms(), waited_ms;
	long frames = bench_counter("frames");

	write_refresh(refresh_ms);
	do {
		pause_ms(LOOK_EVERY_MS);
		waited_ms = session_now_ms() - began_ms;
	} while (bench_counter("frames") == frames && waited_ms < limit_ms);
	bench_set_refresh(0);
	bench.needs_repair = false;
	return bench_counter("frames") == frames ? NOT_SEEN : waited_ms;
}

bool bench_repair(void)
{
	int limit_ms = bench_has_counters() ? CHECK_REST_MS : REPAIR_REST_MS;

	return bench_await_repair(1, limit_ms) != NOT_SEEN;
}

/* Returns the line's first letter, 0 for a blank line, or EOF. It does not block signals out. */
static int read_answer(void)
{
	struct pollfd watched[2] = { [1] = { .fd = STDIN_FILENO, .events = POLLIN } };
	unsigned char byte = 0;
	int letter = 0;

	while (byte != '\n') {
		session_wait(watched, ARRAY_SIZE(watched), NEVER);
		if (!watched[1].revents)
			continue;
		if (read(STDIN_FILENO, &byte, 1) != 1)
			return letter ?: EOF;
		if (!letter && !isspace(byte))
			letter = tolower(byte);
	}
	return letter;
}

bool bench_ask(const char *question)
{
	int letter;

	do {
		say("%s [y/n]", question);
		letter = read_answer();
		/* Only a person can be expected to do better the next time. */
	} while (letter != 'y' && letter != 'n' && letter != EOF && isatty(STDIN_FILENO));
	if (letter != 'y' && letter != 'n')
		bench_give_up("the question needs an answer, y or n. Run it at a terminal.");
	bench_check_undisturbed();
	return letter == 'y';
}

static void restore_refresh(void)
{
	write_refresh(bench.refresh_ms);
}

static void repair_if_needed(void)
{
	if (bench.needs_repair)
		bench_repair();
}

/* A second self-test would take the first one's refresh_ms of 0 for the user's. */
static void take_turn(void)
{
	if (flock(display_open(O_RDONLY), LOCK_EX | LOCK_NB))
		refuse("another self-test has %s", device_path);
}

void bench_open(bool may_reset_any)
{
	int error;

	bench.display = display_find();
	bench.setup = setup_read(display_attributes());
	take_turn();
	bench.refresh_ms = atoi(attribute(bench.setup.sysfs, "refresh_ms"));
	/* The manual has owners of an undeclared OLED switch repair off. */
	bench.may_reset = may_reset_any || (bench.refresh_ms && !setup_is_oled(&bench.setup));

	session_catch_signals();
	signal(SIGPIPE, SIG_IGN);
	error = write_refresh(0);
	if (error)
		refuse("cannot hold back repairs: %s; use sudo", strerror(error));
	/* These run in the reverse order. */
	atexit(print_report);
	session_at_end(restore_refresh);
	page = page_open();
	on_top_since = display_in_view_since(page);
	session_at_end(repair_if_needed);
	bench_show(SELECT_RAW);
}
