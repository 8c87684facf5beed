/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The C library's functions that textlcd adopt's preloaded library replaces, which are all that
 * it exports. REPLACES() gives each its symbol directly, since on 32-bit systems the C library's
 * headers turn some names into others: open into open64, or ioctl into __ioctl_time64.
 */
#ifndef ADOPT_REPLACEMENTS_H
#define ADOPT_REPLACEMENTS_H

#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/uio.h>

#define REPLACES(symbol)	__asm__(#symbol)

#pragma GCC visibility push(default)

/* open.c. Under _FORTIFY_SOURCE, a call without a mode becomes one of those that end in _2. */
int adopt_open(const char *path, int flags, ...) REPLACES(open);
int adopt_open64(const char *path, int flags, ...) REPLACES(open64);
int adopt_openat(int directory, const char *path, int flags, ...) REPLACES(openat);
int adopt_openat64(int directory, const char *path, int flags, ...) REPLACES(openat64);
int adopt_open_2(const char *path, int flags) REPLACES(__open_2);
int adopt_open64_2(const char *path, int flags) REPLACES(__open64_2);
int adopt_openat_2(int directory, const char *path, int flags) REPLACES(__openat_2);
int adopt_openat64_2(int directory, const char *path, int flags) REPLACES(__openat64_2);
FILE *adopt_fopen(const char *path, const char *mode) REPLACES(fopen);
FILE *adopt_fopen64(const char *path, const char *mode) REPLACES(fopen64);

/* stream.c */
FILE *adopt_fdopen(int fd, const char *mode) REPLACES(fdopen);
int adopt_dprintf(int fd, const char *format, ...) REPLACES(dprintf);
int adopt_vdprintf(int fd, const char *format, va_list arguments) REPLACES(vdprintf);
int adopt_dprintf_chk(int fd, int checks, const char *format, ...) REPLACES(__dprintf_chk);
int adopt_vdprintf_chk(int fd, int checks, const char *format, va_list arguments)
	REPLACES(__vdprintf_chk);

/* ioctl.c */
int adopt_ioctl(int fd, unsigned long request, ...) REPLACES(ioctl);
int adopt_ioctl_time64(int fd, unsigned long request, ...) REPLACES(__ioctl_time64);

/* read-write.c */
ssize_t adopt_read(int fd, void *bytes, size_t count) REPLACES(read);
ssize_t adopt_read_chk(int fd, void *bytes, size_t count, size_t room) REPLACES(__read_chk);
ssize_t adopt_write(int fd, const void *bytes, size_t count) REPLACES(write);
ssize_t adopt_readv(int fd, const struct iovec *parts, int count) REPLACES(readv);
ssize_t adopt_writev(int fd, const struct iovec *parts, int count) REPLACES(writev);
ssize_t adopt_pread(int fd, void *bytes, size_t count, long at) REPLACES(pread);
ssize_t adopt_pread64(int fd, void *bytes, size_t count, long long at) REPLACES(pread64);
ssize_t adopt_pwrite(int fd, const void *bytes, size_t count, long at) REPLACES(pwrite);
ssize_t adopt_pwrite64(int fd, const void *bytes, size_t count, long long at) REPLACES(pwrite64);

/* stat.c */
int adopt_access(const char *path, int mode) REPLACES(access);
int adopt_faccessat(int directory, const char *path, int mode, int flags) REPLACES(faccessat);
int adopt_stat(const char *path, void *result) REPLACES(stat);
int adopt_stat64(const char *path, void *result) REPLACES(stat64);
int adopt_stat64_time64(const char *path, void *result) REPLACES(__stat64_time64);
int adopt_fstatat(int directory, const char *path, void *result, int flags) REPLACES(fstatat);
int adopt_fstatat64(int directory, const char *path, void *result, int flags) REPLACES(fstatat64);
int adopt_fstatat64_time64(int directory, const char *path, void *result, int flags)
	REPLACES(__fstatat64_time64);
int adopt_statx(int directory, const char *path, int flags, unsigned int mask, void *result)
	REPLACES(statx);

/* exec.c */
int adopt_execv(const char *path, char *const *argv) REPLACES(execv);
int adopt_execvp(const char *path, char *const *argv) REPLACES(execvp);
int adopt_execve(const char *path, char *const *argv, char *const *environment) REPLACES(execve);
int adopt_execvpe(const char *path, char *const *argv, char *const *environment)
	REPLACES(execvpe);
int adopt_execl(const char *path, const char *first, ...) REPLACES(execl);
int adopt_execle(const char *path, const char *first, ...) REPLACES(execle);
int adopt_execlp(const char *path, const char *first, ...) REPLACES(execlp);
int adopt_system(const char *command) REPLACES(system);
FILE *adopt_popen(const char *command, const char *mode) REPLACES(popen);
typeof(posix_spawn) adopt_posix_spawn REPLACES(posix_spawn);
typeof(posix_spawn) adopt_posix_spawnp REPLACES(posix_spawnp);

#pragma GCC visibility pop

#endif
