// SPDX-License-Identifier: GPL-2.0
/*
 * main() of every test program: runs each test in a process of its own, unloads the modules,
 * checks the kernel's log, and prints "ok" or "not ok" with the test's name.
 */
#include <fcntl.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <sys/wait.h>

#include "harness.h"

/* The exit status of a test that was skipped. */
#define SKIPPED		77
#define KERN_WARNING	4
/* In the guest's time. QEMU skips idle time, so a test that hangs does not take that long. */
#define TEST_TIMEOUT_S	600

struct test {
	char *name;
	void (*run)(const void *row);
	const void *row;
};

static struct test *tests;
static const struct test *running;
static size_t test_count;
static int kernel_log;

void test_add(void (*run)(const void *row), const void *row, const char *name, ...)
{
	va_list arguments;

	tests = reallocarray(tests, test_count + 1, sizeof(*tests));
	CHECK(tests);
	tests[test_count] = (struct test){ .run = run, .row = row };
	va_start(arguments, name);
	MUST(vasprintf(&tests[test_count++].name, name, arguments));
	va_end(arguments);
}

void test_skip(const char *why)
{
	printf("skip %s # %s\n", running->name, why);
	exit(SKIPPED);
}

/* Returns the next message and its level, or NULL. */
static char *log_next(int *level)
{
	static char record[8192];
	ssize_t length;

	/* EPIPE says that messages were overwritten, and the next read gives the oldest left. */
	do {
		length = read(kernel_log, record, sizeof(record) - 1);
	} while (length < 0 && errno == EPIPE);
	if (length <= 0)
		return NULL;

	/* A record is "priority,...;message", and the level is the priority's low three bits. */
	record[length] = '\0';
	*strchrnul(record, '\n') = '\0';
	*level = atoi(record) % 8;
	return strchr(record, ';') + 1;
}

char *log_take(void)
{
	char *text, *message;
	size_t length;
	FILE *stream = open_memstream(&text, &length);
	int level;

	while ((message = log_next(&level)))
		fprintf(stream, "%s\n", message);
	fclose(stream);
	if (strstr(text, "Call trace:") || strstr(text, "WARNING:") || strstr(text, "BUG:"))
		FAIL("the kernel says:\n%s", text);
	return text;
}

/*
 * These warnings are not the driver's fault. In order, they say that the host kept QEMU
 * waiting, that unload_modules() used force, and that the button of QEMU's board has no
 * driver.
 */
static bool is_noise(const char *message)
{
	return strstr(message, "hrtimer: interrupt took") || strstr(message, "to kernel taint") ||
	       strstr(message, "platform gpio-keys: deferred probe");
}

/* Fails at the first warning, and prints the log from there on. */
static bool log_is_clean(void)
{
	bool clean = true;
	char *message;
	int level;

	while ((message = log_next(&level))) {
		if (is_noise(message))
			continue;
		clean = clean && level > KERN_WARNING;
		if (!clean)
			printf("# kernel: %s\n", message);
	}
	return clean;
}

static bool unload_modules(void)
{
	static const char *const names[] = {
		"textlcd", "hd44780", "hd44780_common", "charlcd", "textlcd_sim",
	};
	bool unloaded = true;

	/* On the charlcd core the driver refuses to unload, but each test needs a fresh core. */
	if (!access("/sys/module/charlcd/holders/textlcd", F_OK))
		module_force_out("textlcd");

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (module_unload(names[i]) && errno != ENOENT) {
			printf("# cannot unload %s: %m\n", names[i]);
			unloaded = false;
		}
	}
	return unloaded;
}

static void run_test(const struct test *test)
{
	pid_t pid = MUST(fork());
	bool clean;
	int status;

	if (!pid) {
		running = test;
		alarm(TEST_TIMEOUT_S);
		test->run(test->row);
		exit(EXIT_SUCCESS);
	}

	MUST(waitpid(pid, &status, 0));
	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	clean = unload_modules();
	if (!log_is_clean())
		clean = false;

	/* A test that was skipped has printed its own line. */
	if (clean && WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED)
		return;
	printf("%s %s\n", clean && !status ? "ok" : "not ok", test->name);
}

int main(void)
{
	char *pattern = text_of("*%s*", getenv("ONLY") ?: "");

	setlinebuf(stdout);
	module_load("textlcd-test-overlay", "");
	kernel_log = MUST(open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
	MUST(lseek(kernel_log, 0, SEEK_END));

	for (size_t i = 0; i < test_count; i++)
		if (!fnmatch(pattern, tests[i].name, 0))
			run_test(&tests[i]);
	return EXIT_SUCCESS;
}
