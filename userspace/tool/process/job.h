/* SPDX-License-Identifier: GPL-2.0 */
/* A shell command that is run again and again for its output, and never waited for. */
#ifndef TOOL_JOB_H
#define TOOL_JOB_H

#include <stdbool.h>
#include <sys/types.h>

struct job_output {
	char bytes[4096];
	size_t size;
};

struct job {
	const char *command;

	/* The run that is under way. */
	pid_t keeper;		/* the command's parent, which cleans up after it; 0 between runs */
	int pipe;		/* -1 once there is no more to read */
	long long started_at_ms;
	bool given_up;		/* it is being killed, and its status no longer counts */
	struct job_output output_so_far;

	/* The last run that ended, or was given up. */
	bool has_result;
	char failure[32];	/* words for the display; empty if it went well */
	struct job_output output;
};

/* Does nothing while the last run goes on. */
void job_start(struct job *job);
/* Takes output, and gives up after @timeout_ms. Returns whether there is a new result. */
bool job_check(struct job *job, int timeout_ms);

/* In place of those two, for an action (see keeper.h). It has no time limit and no pipe. */
void job_start_action(struct job *job);
/* Is true once for each run. */
bool job_action_has_ended(struct job *job);

/* Kills the command and all that it started, without waiting. */
void job_kill(struct job *job);
/* After job_kill(): gives those processes a moment to go. */
void job_wait_briefly(struct job *job);

#endif
