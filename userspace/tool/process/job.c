// SPDX-License-Identifier: GPL-2.0
/* Runs a shell command for textlcd pages, and collects its output without ever blocking. */
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common.h"
#include "job.h"
#include "keeper.h"
#include "session.h"

/* A process that waits for a dead file server cannot be killed, and must not hold us up. */
#define MAX_DYING_MS 1000

void job_start(struct job *job)
{
	int ends[2];

	if (job->keeper)
		return;
	if (pipe2(ends, O_CLOEXEC))
		fail("cannot run a command: %m");
	job->keeper = keeper_start(job->command, ends[1], false);
	close(ends[1]);

	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	job->pipe = ends[0];
	job->started_at_ms = session_now_ms();
	job->given_up = false;
	job->output_so_far.size = 0;
}

void job_start_action(struct job *job)
{
	if (!job->keeper)
		job->keeper = keeper_start(job->command, STDOUT_FILENO, true);
}

bool job_action_has_ended(struct job *job)
{
	if (!job->keeper || !waitpid(job->keeper, NULL, WNOHANG))
		return false;
	job->keeper = 0;
	return true;
}

static void close_pipe(struct job *job)
{
	if (job->pipe >= 0)
		close(job->pipe);
	job->pipe = -1;
}

/* Output beyond what is kept is read and dropped, or the command would block on a full pipe. */
static void take_output(struct job *job)
{
	struct job_output *output = &job->output_so_far;
	char bytes[65536];
	ssize_t count;

	if (job->pipe < 0)
		return;
	count = read(job->pipe, bytes, sizeof(bytes));
	if (!count)
		close_pipe(job);
	if (count <= 0)
		return;
	count = min((size_t)count, sizeof(output->bytes) - output->size);
	memcpy(output->bytes + output->size, bytes, count);
	output->size += count;
}

void job_kill(struct job *job)
{
	if (job->keeper)
		kill(job->keeper, SIGTERM);
	job->given_up = true;
}

void job_wait_briefly(struct job *job)
{
	long long until_ms = session_now_ms() + MAX_DYING_MS;

	while (job->keeper && session_now_ms() < until_ms) {
		if (waitpid(job->keeper, NULL, WNOHANG))
			job->keeper = 0;
		else
			usleep(1000);
	}
}

bool job_check(struct job *job, int timeout_ms)
{
	bool ended;
	int status;

	if (!job->keeper)
		return false;
	ended = waitpid(job->keeper, &status, WNOHANG) > 0;
	take_output(job);
	if (ended) {
		job->keeper = 0;
		close_pipe(job);
	}
	if (job->given_up || (!ended && session_now_ms() < job->started_at_ms + timeout_ms))
		return false;

	if (!ended) {
		job_kill(job);
		sprintf(job->failure, "No answer");
	} else if (WIFSIGNALED(status)) {
		sprintf(job->failure, "Killed (%d)", WTERMSIG(status));
	} else if (WEXITSTATUS(status)) {
		sprintf(job->failure, "Failed (%d)", WEXITSTATUS(status));
	} else {
		job->failure[0] = '\0';
	}
	job->output = job->output_so_far;
	job->has_result = true;
	return true;
}
