// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces the calls that start a child in a program that textlcd adopt runs (see preload.h).
 * The program may have cleared its environment, or give the child one of its own, so the
 * variables that preload this library and name the server are put back.
 */
#include <link.h>
#include <stdarg.h>

#include "preload.h"

#define PRELOAD		"LD_PRELOAD"
/* The other libraries, a colon if there are any, and this one. */
#define PRELOAD_FORMAT	PRELOAD "=%s%s%s"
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

	if (!library || !adoptions_variable())
		return start(launch, environment);

	lacks_library = !strstr(others, library);
	for (size_t i = 0; i < count; i++)
		if (!lacks_library || !sets_variable(environment[i], PRELOAD))
			entries[used++] = environment[i];
	if (lacks_library) {
		snprintf(preload, sizeof(preload), PRELOAD_FORMAT, others, *others ? ":" : "",
			 library);
		entries[used++] = preload;
	}
	if (!look_up(environment, ADOPT_VARIABLE))
		entries[used++] = (char *)adoptions_variable();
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

/*
 * For the calls that take their arguments one by one, from @first up to a NULL. With
 * @has_environment, the environment comes after that.
 */
static int exec_list(typeof(adopt_execve) *exec, const char *path, const char *first, va_list rest,
		     bool has_environment)
{
	size_t count = 0;
	va_list copy;

	va_copy(copy, rest);
	for (const char *word = first; word; word = va_arg(copy, const char *))
		count++;
	va_end(copy);

	char *argv[count + 1];

	argv[0] = (char *)first;
	for (size_t i = 1; i <= count; i++)
		argv[i] = va_arg(rest, char *);
	return exec(path, argv, has_environment ? va_arg(rest, char **) : environ);
}

int adopt_execl(const char *path, const char *first, ...)
{
	va_list rest;
	int result;

	va_start(rest, first);
	result = exec_list(adopt_execve, path, first, rest, false);
	va_end(rest);
	return result;
}

int adopt_execle(const char *path, const char *first, ...)
{
	va_list rest;
	int result;

	va_start(rest, first);
	result = exec_list(adopt_execve, path, first, rest, true);
	va_end(rest);
	return result;
}

int adopt_execlp(const char *path, const char *first, ...)
{
	va_list rest;
	int result;

	va_start(rest, first);
	result = exec_list(adopt_execvpe, path, first, rest, false);
	va_end(rest);
	return result;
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

/* system() and popen() pass on the process's own environment, so the variables go back into it. */
static void restore_variables(void)
{
	const char *others = getenv(PRELOAD) ?: "";
	char *preload;

	if (!library || !adoptions_variable())
		return;
	if (!getenv(ADOPT_VARIABLE))
		putenv((char *)adoptions_variable());
	if (!strstr(others, library) &&
	    asprintf(&preload, PRELOAD_FORMAT, others, *others ? ":" : "", library) >= 0)
		putenv(preload);
}

int adopt_system(const char *command)
{
	restore_variables();
	return libc()->system(command);
}

FILE *adopt_popen(const char *command, const char *mode)
{
	restore_variables();
	return libc()->popen(command, mode);
}
