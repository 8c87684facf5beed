// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a fuzzer run code of the tool, which exits on bad input, many times in one process:
 * exit() jumps back here, and what the code has allocated is freed.
 */
#include <setjmp.h>
#include <stdarg.h>

#include "fuzz.h"

#define MAX_BLOCKS 65536

void real_exit(int status) REAL(exit);
void *real_calloc(size_t count, size_t size) REAL(calloc);
int real_vasprintf(char **result, const char *format, va_list arguments) REAL(vasprintf);
void real_free(void *block) REAL(free);

void end_command(int status) WRAPS(exit);
void *kept_calloc(size_t count, size_t size) WRAPS(calloc);
int kept_vasprintf(char **result, const char *format, va_list arguments) WRAPS(vasprintf);
void kept_free(void *block) WRAPS(free);

/* What the running command has allocated and not freed. */
static void *blocks[MAX_BLOCKS];
static size_t block_count;
static jmp_buf end;
static bool running;

void end_command(int status)
{
	if (running)
		longjmp(end, 1 + status);
	real_exit(status);
}

static void *keep(void *block)
{
	if (running && block_count == MAX_BLOCKS)
		finding("too many allocations");
	if (running)
		blocks[block_count++] = block;
	return block;
}

void *kept_calloc(size_t count, size_t size)
{
	return keep(real_calloc(count, size));
}

int kept_vasprintf(char **result, const char *format, va_list arguments)
{
	int length = real_vasprintf(result, format, arguments);

	keep(*result);
	return length;
}

void kept_free(void *block)
{
	size_t i = block_count;

	while (i && blocks[i - 1] != block)
		i--;
	if (i)
		blocks[i - 1] = blocks[--block_count];
	real_free(block);
}

int try_command(void (*command)(const u8 *data, size_t size), const u8 *data, size_t size)
{
	/* 0 at first, and 1 more than the exit status if end_command() jumps back. */
	int ended;

	running = true;
	ended = setjmp(end);
	if (!ended)
		command(data, size);
	running = false;
	while (block_count)
		real_free(blocks[--block_count]);
	return ended ? ended - 1 : 0;
}
