// SPDX-License-Identifier: GPL-2.0
/* Looks up the C library's own versions of the functions in replacements.h, to pass calls on. */
#include <dlfcn.h>
#include <errno.h>
#include <stdbool.h>

#include "libc.h"

static struct libc next;
static bool looked_up;

/* At load, since dlsym() is not safe in a signal handler or after vfork(). */
[[gnu::constructor]] static void look_up(void)
{
	int error = errno;

	next.openat = dlsym(RTLD_NEXT, "openat");
	next.openat64 = dlsym(RTLD_NEXT, "openat64");
	next.fopen = dlsym(RTLD_NEXT, "fopen");
	next.fopen64 = dlsym(RTLD_NEXT, "fopen64");
	next.fdopen = dlsym(RTLD_NEXT, "fdopen");
	next.vdprintf_chk = dlsym(RTLD_NEXT, "__vdprintf_chk");
	next.ioctl = dlsym(RTLD_NEXT, "ioctl");
	next.ioctl_time64 = dlsym(RTLD_NEXT, "__ioctl_time64");
	next.read = dlsym(RTLD_NEXT, "read");
	next.read_chk = dlsym(RTLD_NEXT, "__read_chk");
	next.write = dlsym(RTLD_NEXT, "write");
	next.readv = dlsym(RTLD_NEXT, "readv");
	next.writev = dlsym(RTLD_NEXT, "writev");
	next.pread64 = dlsym(RTLD_NEXT, "pread64");
	next.pwrite64 = dlsym(RTLD_NEXT, "pwrite64");
	next.access = dlsym(RTLD_NEXT, "access");
	next.faccessat = dlsym(RTLD_NEXT, "faccessat");
	next.stat = dlsym(RTLD_NEXT, "stat");
	next.stat64 = dlsym(RTLD_NEXT, "stat64");
	next.stat64_time64 = dlsym(RTLD_NEXT, "__stat64_time64");
	next.fstatat = dlsym(RTLD_NEXT, "fstatat");
	next.fstatat64 = dlsym(RTLD_NEXT, "fstatat64");
	next.fstatat64_time64 = dlsym(RTLD_NEXT, "__fstatat64_time64");
	next.statx = dlsym(RTLD_NEXT, "statx");
	next.execve = dlsym(RTLD_NEXT, "execve");
	next.execvpe = dlsym(RTLD_NEXT, "execvpe");
	next.system = dlsym(RTLD_NEXT, "system");
	next.popen = dlsym(RTLD_NEXT, "popen");
	next.posix_spawn = dlsym(RTLD_NEXT, "posix_spawn");
	next.posix_spawnp = dlsym(RTLD_NEXT, "posix_spawnp");
	looked_up = true;

	/* Some of these symbols may be missing. The program must not see that as its own error. */
	dlerror();
	errno = error;
}

/* Another library's constructor may need them before ours has run. */
const struct libc *libc(void)
{
	if (!looked_up)
		look_up();
	return &next;
}
