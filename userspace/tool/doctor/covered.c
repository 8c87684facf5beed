// SPDX-License-Identifier: GPL-2.0
/* The doctor's check for a page that lies on top of the shared screen. */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../files/inspect.h"
#include "covered.h"
#include "holders.h"
#include "report.h"
#include "user/ioctl.h"

enum view { UNKNOWN, COVERED, ON_TOP };

/* Closes @fd, which may be negative. */
static enum view view_of(int fd)
{
	__u64 since;
	int error = ioctl(fd, TEXTLCD_IOC_IN_VIEW_SINCE, &since);

	close(fd);
	if (error)
		return UNKNOWN;
	return since ? ON_TOP : COVERED;
}

/* The driver answers only about the file that asks, so this borrows the process's own. */
static enum view view_of_holder(const struct holder *holder)
{
	int process = syscall(SYS_pidfd_open, holder->pid, 0);
	int fd = syscall(SYS_pidfd_getfd, process, holder->fd, 0);

	close(process);
	return view_of(fd);
}

static bool is_stopped(int pid)
{
	return strstr(read_file(format("/proc/%d", pid), "status", NULL) ?: "", "\nState:\tT");
}

static void name_holder(const struct holder *holder, const char *verb)
{
	if (is_stopped(holder->pid)) {
		advise("It %s that of process %d (%s), which is stopped, as by Ctrl-Z.", verb,
		       holder->pid, holder->name);
		advise("Bring it back with fg, or end it: kill %d; kill -CONT %d", holder->pid,
		       holder->pid);
	} else {
		advise("It %s that of process %d (%s). To end it: kill %d", verb, holder->pid,
		       holder->name, holder->pid);
	}
}

bool doctor_check_covered(void)
{
	const struct holder *holders, *holder;
	bool named = false;

	/* Opening it for writing would clear the greeting. */
	if (view_of(open(device_path, O_RDONLY)) != COVERED)
		return false;
	problem("a program's page is on top, and hides what others write.");
	holders = holders_of(realpath(device_path, NULL) ?: device_path);
	for (holder = holders; holder; holder = holder->next) {
		if (view_of_holder(holder) == ON_TOP) {
			name_holder(holder, "is");
			named = true;
		}
	}
	if (named)
		return true;
	/* Borrowing a file takes the right to trace its process, which may need root. */
	for (holder = holders; holder; holder = holder->next)
		if (view_of_holder(holder) == UNKNOWN)
			name_holder(holder, "may be");
	if (geteuid())
		advise("sudo textlcd doctor can tell whose it is.");
	return true;
}
