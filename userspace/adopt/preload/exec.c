// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces exec and posix_spawn() in a program that textlcd adopt runs (see preload.h). The
 * program may give its child an environment of its own, so the variables that preload this
 * library and name the server are put back into that.
 */
#include <link.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "preload.h"

#define PRELOAD		"LD_PRELOAD"
/* The two variables and the NULL at the end. */
#define EXTRA_ENTRIES	3

/* This library's path, as LD_PRELOAD had it. */
static const char *library;

/* For dl_iterate_phdr(): the loaded object that contains the variable @library is this one. */
static int take_name_if_ours(struct dl_phdr_info *object, size_t size, void *unused)
{
	for (int i = 0; i < object->dlpi_phnum; i++) {
		unsigned long start = object->dlpi_addr + object->dlpi_phdr[i].p_vaddr;

		if ((unsigned long)&library - start < object->dlpi_phdr[i].p_memsz)
			library = object->dlpi_name;
	}
	return !!library;
}

[[gnu::constructor]] static void find_library(void)
{
	dl_iterate_phdr(take_name_if_ours, NULL);
}

static size_t count_entries(char *const *environment)
{
	size_t count = 0;

	while (environment && environment[count])
		count++;
	return count;
}

static bool sets_variable(const char *entry, const char *name)
{
	return !strncmp(entry, name, strlen(name)) && entry[strlen(name)] == '=';
}

/* The value of @name, or NULL. */
static const char *look_up(char *const *environment, const char *name)
{
	for (size_t i = 0; environment && environment[i]; i++)
		if (sets_variable(environment[i], name))
			return environment[i] + strlen(name) + 1;
	return NULL;
}

/* One of the C library's calls, with all its arguments but the environment. */
struct launch {
	typeof(adopt_execve) *exec;	/* or NULL for @spawn */
	const char *path;
	char *const *argv;
	typeof(adopt_posix_spawn) *spawn;
	pid_t *pid;
	const posix_spawn_file_actions_t *actions;
	const posix_spawnattr_t *attributes;
};

static int start(const struct launch *launch, char *const *environment)
{
	if (launch->exec)
		return launch->exec(launch->path, launch->argv, environment);
	return launch->spawn(launch->pid, launch->path, launch->actions, launch->attributes,
			     launch->argv, environment);
}

/*
 * Launches with a copy of @environment that has both variables. The
 * copy is on the stack, since a child of vfork() must not allocate.
 */
static int start_adopted(const struct launch *launch, char *const *environment)
{
	const char *others = look_up(environment, PRELOAD) ?: "";
	size_t count = count_entries(environment), used = 0;
	char preload[sizeof(PRELOAD "=:") + strlen(library ?: "") + strlen(others)];
	char *entries[count + EXTRA_ENTRIES];
	bool lacks_library;

	if (!library || !servers_variable())
		return start(launch, environment);

	lacks_library = !strstr(others, library);
	for (size_t i = 0; i < count; i++)
		if (!lacks_library || !sets_variable(environment[i], PRELOAD))
			entries[used++] = environment[i];
	if (lacks_library) {
		snprintf(preload, sizeof(preload), PRELOAD "=%s%s%s", others, *others ? ":" : "",
			 library);
		entries[used++] = preload;
	}
	if (!look_up(environment, ADOPT_VARIABLE))
		entries[used++] = (char *)servers_variable();
	entries[used] = NULL;
	return start(launch, entries);
}

int adopt_execve(const char *path, char *const *argv, char *const *environment)
{
	struct launch launch = { .exec = libc()->execve, .path = path, .argv = argv };

	return start_adopted(&launch, environment);
}

int adopt_execv(const char *path, char *const *argv)
{
	return adopt_execve(path, argv, environ);
}

int adopt_execvpe(const char *path, char *const *argv, char *const *environment)
{
	struct launch launch = { .exec = libc()->execvpe, .path = path, .argv = argv };

	return start_adopted(&launch, environment);
}

int adopt_execvp(const char *path, char *const *argv)
{
	return adopt_execvpe(path, argv, environ);
}

int adopt_posix_spawn(pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions,
		      const posix_spawnattr_t *attributes, char *const *argv,
		      char *const *environment)
{
	struct launch launch = {
		.spawn = libc()->posix_spawn, .path = path, .argv = argv,
		.pid = pid, .actions = actions, .attributes = attributes,
	};

	return start_adopted(&launch, environment);
}

int adopt_posix_spawnp(pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions,
		       const posix_spawnattr_t *attributes, char *const *argv,
		       char *const *environment)
{
	struct launch launch = {
		.spawn = libc()->posix_spawnp, .path = path, .argv = argv,
		.pid = pid, .actions = actions, .attributes = attributes,
	};

	return start_adopted(&launch, environment);
}
