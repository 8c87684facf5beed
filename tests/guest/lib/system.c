// SPDX-License-Identifier: GPL-2.0
/* Files, modules, processes, time and chance. */
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>

#include "harness.h"

static unsigned long long random_state;

char *text_of(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	MUST(vasprintf(&text, format, arguments));
	va_end(arguments);
	return text;
}

char *read_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	size_t length = 0;
	char *text = NULL;
	ssize_t part;

	if (fd < 0)
		FAIL("%s: %m", path);
	do {
		text = realloc(text, length + BUFSIZ + 1);
		CHECK(text);
		part = MUST(read(fd, text + length, BUFSIZ));
		length += part;
	} while (part);
	close(fd);
	text[length] = '\0';
	return realloc(text, length + 1);
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int result = fd < 0 || write(fd, text, strlen(text)) < 0 ? -1 : 0;
	int error = errno;

	if (fd >= 0)
		close(fd);
	errno = error;
	return result;
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

void module_load(const char *name, const char *parameters)
{
	char *directory = text_of("/sys/module/%s", name);
	int fd;

	for (char *dash; (dash = strchr(directory, '-'));)
		*dash = '_';
	if (!access(directory, F_OK))
		return;

	fd = MUST(open(text_of("/modules/%s.ko", name), O_RDONLY));
	MUST(syscall(SYS_finit_module, fd, parameters, 0));
	close(fd);
}

int module_unload(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK);
}

int module_force_out(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK | O_TRUNC);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	MUST(usleep(ms * 1000));
}

pid_t spawn(void (*run)(void *argument), void *argument)
{
	pid_t pid = MUST(fork());

	if (pid)
		return pid;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	run(argument);
	_exit(EXIT_SUCCESS);
}

void join(pid_t pid)
{
	int status;

	MUST(waitpid(pid, &status, 0));
	CHECK_EQ(status, 0);
}

void random_seed(unsigned long long seed)
{
	random_state = seed;
}

/* A linear congruential generator with Knuth's constants; only its high bits are good. */
unsigned int random_below(unsigned int limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}
