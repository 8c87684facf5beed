// SPDX-License-Identifier: GPL-2.0
/* Finds in /proc the processes that have a device file open. */
#include <fnmatch.h>
#include <glob.h>
#include <unistd.h>

#include "../common.h"
#include "../files/inspect.h"
#include "holders.h"

const struct holder *holders_of(const char *pattern)
{
	struct holder *holders = NULL, **last = &holders;
	glob_t files;

	if (glob("/proc/[0-9]*/fd/*", 0, NULL, &files))
		return NULL;
	for (size_t i = 0; i < files.gl_pathc; i++) {
		int pid = atoi(files.gl_pathv[i] + strlen("/proc/"));
		char target[64] = "";

		/* Not stat(), which would hang on another program's dead network mount. */
		if (readlink(files.gl_pathv[i], target, sizeof(target) - 1) < 0)
			continue;
		if (pid == getpid() || fnmatch(pattern, target, FNM_EXTMATCH))
			continue;
		*last = allocate(1, sizeof(**last));
		**last = (struct holder){
			.pid = pid,
			.fd = atoi(basename(files.gl_pathv[i])),
			.name = attribute(format("/proc/%d", pid), "comm"),
			.path = format("%s", target),
		};
		last = &(*last)->next;
	}
	return holders;
}
