// SPDX-License-Identifier: GPL-2.0
/* The functions behind the CHECK macros of harness.h. The first check that fails ends the test. */
#include <stdarg.h>

#include "harness.h"

void fail_at(const char *file, int line, const char *why, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, why);
	if (vasprintf(&text, why, arguments) < 0)
		abort();
	va_end(arguments);

	printf("# %s:%d:\n", file, line);
	for (char *part = strtok(text, "\n"); part; part = strtok(NULL, "\n"))
		printf("#   %s\n", part);
	exit(EXIT_FAILURE);
}

void check_range_at(const char *file, int line, const char *what, long long got, long long lowest,
		    long long highest)
{
	if (lowest == highest && got != lowest)
		fail_at(file, line, "%s is %lld, not %lld", what, got, lowest);
	if (got < lowest || got > highest)
		fail_at(file, line, "%s is %lld, not %lld to %lld", what, got, lowest, highest);
}

void check_text_at(const char *file, int line, const char *what, const char *got,
		   const char *expected, bool whole)
{
	if (whole ? strcmp(got, expected) != 0 : !strstr(got, expected))
		fail_at(file, line, "%s is\n[%s]\nbut should %s\n[%s]", what, got,
			whole ? "be" : "contain", expected);
}

long check_call_at(const char *file, int line, const char *what, long result, int expected_errno)
{
	int got = result < 0 ? errno : 0;

	if (got != expected_errno)
		fail_at(file, line, "%s: %s, not %s", what, strerror(got),
			strerror(expected_errno));
	return result;
}
