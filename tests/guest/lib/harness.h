/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The test runner's interface: adding tests, checks, and helpers for files and processes. Each
 * test runs in a process of its own, with no module loaded but the overlay loader. It fails if
 * the kernel logs a warning that the test has not collected with log_take(), or if a module
 * cannot be unloaded afterwards. $ONLY picks tests by a part of their name.
 */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define ATTRIBUTE(what)		__attribute__((what))
#define __printf(text, first)	ATTRIBUTE(format(printf, text, first))
#define __noreturn		ATTRIBUTE(noreturn)

/* The block that follows runs before main(), to call test_add(). */
#define REGISTER_TESTS() static ATTRIBUTE(constructor) void register_tests(void)

/* Adds a test that calls @run with @row, which is usually a row of a table of cases. */
__printf(3, 4) void test_add(void (*run)(const void *row), const void *row, const char *name, ...);

__noreturn __printf(3, 4) void fail_at(const char *file, int line, const char *why, ...);
__noreturn void test_skip(const char *why);
void check_range_at(const char *file, int line, const char *what, long long got, long long lowest,
		    long long highest);
void check_text_at(const char *file, int line, const char *what, const char *got,
		   const char *expected, bool whole);
long check_call_at(const char *file, int line, const char *what, long result, int expected_errno);

/* A check that fails prints where and why, and ends the test. */
#define FAIL(...)		fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define CHECK_RANGE(got, lowest, highest) \
	check_range_at(__FILE__, __LINE__, #got, got, lowest, highest)
#define CHECK_EQ(got, expected) ({ \
	long long __expected = (expected); \
	check_range_at(__FILE__, __LINE__, #got, got, __expected, __expected); })
#define CHECK_TEXT(got, expected) check_text_at(__FILE__, __LINE__, #got, got, expected, true)
#define CHECK_HAS(got, part)	check_text_at(__FILE__, __LINE__, #got, got, part, false)
/* For calls that return -1 and set errno. MUST() gives the call's result. */
#define MUST(call)		check_call_at(__FILE__, __LINE__, #call, call, 0)
#define CHECK_ERRNO(call, error) check_call_at(__FILE__, __LINE__, #call, call, error)

/* Strings that these return are never freed: a test's process is short-lived. */
__printf(1, 2) char *text_of(const char *format, ...);
char *read_file(const char *path);
/* Returns -1 and sets errno on failure. */
int write_file(const char *path, const char *text);

/* The kernel's messages since the last call, a line each. A stack trace fails the test. */
char *log_take(void);
/* How often @part occurs in @text. */
int count_of(const char *text, const char *part);

/* Loads /modules/@name.ko, unless it is loaded. */
void module_load(const char *name, const char *parameters);
/* As rmmod and rmmod --force. They return -1 and set errno on failure. */
int module_unload(const char *name);
int module_force_out(const char *name);

/* The monotonic clock, which the driver and the simulator use too. */
long long now_ns(void);
void sleep_ms(unsigned int ms);

/* Runs a function in another process, which join() waits for and expects to succeed. */
pid_t spawn(void (*run)(void *argument), void *argument);
void join(pid_t pid);

/* Runs a shell command, expects that exit status, and returns its output and errors together. */
char *shell_at(const char *file, int line, int status, const char *command);
#define SHELL(status, ...)	shell_at(__FILE__, __LINE__, status, text_of(__VA_ARGS__))

/* The group that the udev rule gives the display to. */
#define VIDEO_GROUP		44

/* Gives up root for good, so call it in a process from spawn(). */
void become_user(bool in_video_group);

/* Returns the number in an environment variable, or @fallback if that is unset or empty. */
long env_number(const char *variable, long fallback);
void env_set_number(const char *variable, int value);

#define WHOLE_GUEST		(-1)

/* Starts counting the instructions of a process, or of WHOLE_GUEST. Returns a file descriptor. */
int instruction_counter_open(pid_t pid);
long long instruction_counter_read(int counter);

/* A seeded generator, the same on every machine. */
void random_seed(unsigned long long seed);
unsigned int random_below(unsigned int limit);

#endif
