// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the library that catches I2C and GPIO calls (see protocol.h), and sets the
 * variables that preload it into the program that textlcd adopt runs.
 */
#include <fcntl.h>
#include <unistd.h>

#include "common.h"
#include "environment.h"

#define LIBRARY		"libtextlcd-adopt.so"
#define INSTALLED	"../lib/textlcd/" LIBRARY

/* The library lies beside the tool in a build directory, and in ../lib once it is installed. */
static const char *find_library(void)
{
	char *directory = realpath("/proc/self/exe", NULL), *path;

	if (!directory)
		fail("cannot find where textlcd is: /proc/self/exe: %m");
	*strrchr(directory, '/') = '\0';

	path = realpath(format("%s/" LIBRARY, directory), NULL);
	if (!path)
		path = realpath(format("%s/" INSTALLED, directory), NULL);
	if (!path || access(path, R_OK))
		fail("%s/" INSTALLED ": %m", directory);
	return path;
}

/*
 * LD_PRELOAD cannot hold a space or a colon. A file with one in its path is kept open in this
 * process, and given as /proc/PID/fd/N.
 */
static const char *preloadable(const char *path)
{
	int fd;

	if (!strpbrk(path, " :"))
		return path;
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		fail("%s: %m", path);
	return format("/proc/%d/fd/%d", getpid(), fd);
}

static void append_to_variable(const char *variable, char separator, const char *word)
{
	const char *others = getenv(variable);

	if (others && *others)
		word = format("%s%c%s", others, separator, word);
	if (setenv(variable, word, true))
		fail("out of memory");
}

void environment_prepare(const struct adoption *adoption)
{
	char hex[ADOPTION_DIGITS + 1];

	if (strlen(getenv(ADOPT_VARIABLE) ?: "") >= MAX_ADOPTIONS * ADOPTION_DIGITS)
		refuse("at most %d of textlcd adopt can run inside each other", MAX_ADOPTIONS);
	for (size_t i = 0; i < sizeof(*adoption); i++)
		sprintf(hex + 2 * i, "%02x", ((const u8 *)adoption)[i]);

	/* Under another textlcd adopt, the library is there already. */
	if (!getenv(ADOPT_VARIABLE) || !getenv("LD_PRELOAD"))
		append_to_variable("LD_PRELOAD", ':', preloadable(find_library()));
	append_to_variable(ADOPT_VARIABLE, ' ', hex);
}
