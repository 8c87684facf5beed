// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces access(), stat() and their relatives in a program that textlcd adopt runs (see
 * preload.h). Many programs look for /dev/i2c-N before they open it, and must find the emulated
 * bus even where no real one exists. Only the path is changed, so the types of the results do
 * not matter here.
 */
#include "preload.h"

int adopt_access(const char *path, int mode)
{
	return libc()->access(path_or_placeholder(path), mode);
}

int adopt_faccessat(int directory, const char *path, int mode, int flags)
{
	return libc()->faccessat(directory, path_or_placeholder(path), mode, flags);
}

int adopt_stat(const char *path, void *result)
{
	return libc()->stat(path_or_placeholder(path), result);
}

int adopt_stat64(const char *path, void *result)
{
	return libc()->stat64(path_or_placeholder(path), result);
}

int adopt_stat64_time64(const char *path, void *result)
{
	return libc()->stat64_time64(path_or_placeholder(path), result);
}

int adopt_fstatat(int directory, const char *path, void *result, int flags)
{
	return libc()->fstatat(directory, path_or_placeholder(path), result, flags);
}

int adopt_fstatat64(int directory, const char *path, void *result, int flags)
{
	return libc()->fstatat64(directory, path_or_placeholder(path), result, flags);
}

int adopt_fstatat64_time64(int directory, const char *path, void *result, int flags)
{
	return libc()->fstatat64_time64(directory, path_or_placeholder(path), result, flags);
}

int adopt_statx(int directory, const char *path, int flags, unsigned int mask, void *result)
{
	return libc()->statx(directory, path_or_placeholder(path), flags, mask, result);
}
