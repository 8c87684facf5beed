// SPDX-License-Identifier: GPL-2.0
/*
 * A helper process that waits for the tool to end and then writes once more to the display,
 * for example to hide the cursor. Unlike an exit handler, it works after SIGKILL too.
 */
#include <fcntl.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../process/session.h"
#include "tidy.h"

/* The last drawing, in memory that the helper shares. Its length is 0 while it changes. */
static struct {
	atomic_size_t length;
	char bytes[ATOMIC_WRITE_BYTES];
} *last;

static pid_t helper;
/* A pipe that nothing is written to. The helper sees it close when the tool ends. */
static int lifeline;

static void become_helper(int display, int tool_is_alive)
{
	sigset_t all;
	char byte;

	/* What kills the tool's process group, or all that has its name, must miss the helper. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	setsid();
	prctl(PR_SET_NAME, "textlcd-tidy");

	dup2(tool_is_alive, STDIN_FILENO);
	dup2(display, STDOUT_FILENO);
	closefrom(STDERR_FILENO);
	/* This blocks until the tool's end of the pipe closes, and then returns 0. */
	if (read(STDIN_FILENO, &byte, 1) != 0)
		_exit(EXIT_SUCCESS);
	if (!last->length)
		_exit(EXIT_SUCCESS);
	if (write(STDOUT_FILENO, last->bytes, last->length) < 0)
		_exit(EXIT_FAILURE);
	fsync(STDOUT_FILENO);
	_exit(EXIT_SUCCESS);
}

static void let_helper_finish(void)
{
	close(lifeline);
	waitpid(helper, NULL, 0);
}

void tidy_start(void)
{
	int display = display_open(O_WRONLY), ends[2];

	last = mmap(NULL, sizeof(*last), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (last == MAP_FAILED)
		fail("out of memory");
	if (pipe2(ends, O_CLOEXEC))
		fail("cannot make a pipe: %m");

	helper = session_fork();
	if (!helper)
		become_helper(display, ends[0]);
	close(display);
	close(ends[0]);
	lifeline = ends[1];
	session_at_end(let_helper_finish);
}

void tidy_set_drawing(struct drawing *drawing)
{
	last->length = 0;
	if (!drawing)
		return;
	drawing_end(drawing);
	memcpy(last->bytes, drawing->bytes, drawing->length);
	last->length = drawing->length;
}
