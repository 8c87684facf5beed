/* SPDX-License-Identifier: GPL-2.0 */
/* The C library's own versions of the functions in replacements.h. */
#ifndef ADOPT_LIBC_H
#define ADOPT_LIBC_H

#include "replacements.h"

/* Those for 64-bit time are NULL on a 64-bit system, where no program calls them. */
struct libc {
	typeof(adopt_openat) *openat;
	typeof(adopt_openat64) *openat64;
	typeof(adopt_fopen) *fopen;
	typeof(adopt_fopen64) *fopen64;
	typeof(adopt_fdopen) *fdopen;
	typeof(adopt_vdprintf_chk) *vdprintf_chk;
	typeof(adopt_ioctl) *ioctl;
	typeof(adopt_ioctl_time64) *ioctl_time64;
	typeof(adopt_read) *read;
	typeof(adopt_read_chk) *read_chk;
	typeof(adopt_write) *write;
	typeof(adopt_readv) *readv;
	typeof(adopt_writev) *writev;
	typeof(adopt_pread64) *pread64;
	typeof(adopt_pwrite64) *pwrite64;
	typeof(adopt_access) *access;
	typeof(adopt_faccessat) *faccessat;
	typeof(adopt_stat) *stat;
	typeof(adopt_stat64) *stat64;
	typeof(adopt_stat64_time64) *stat64_time64;
	typeof(adopt_fstatat) *fstatat;
	typeof(adopt_fstatat64) *fstatat64;
	typeof(adopt_fstatat64_time64) *fstatat64_time64;
	typeof(adopt_statx) *statx;
	typeof(adopt_execve) *execve;
	typeof(adopt_execvpe) *execvpe;
	typeof(adopt_system) *system;
	typeof(adopt_popen) *popen;
	typeof(adopt_posix_spawn) *posix_spawn;
	typeof(adopt_posix_spawnp) *posix_spawnp;
};

const struct libc *libc(void);

#endif
