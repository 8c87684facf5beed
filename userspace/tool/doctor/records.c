// SPDX-License-Identifier: GPL-2.0
/* Reads the driver's counters from debugfs, and its messages from the kernel's log. */
#include <fcntl.h>
#include <syslog.h>
#include <unistd.h>

#include "../common.h"
#include "records.h"

#define COUNTERS "/sys/kernel/debug/textlcd"

/* A display's line is like "lcd1: frames 3 bytes 90 repairs 1 bus_errors 0". */
long records_counter(const char *sysfs, const char *name)
{
	const char *display = starts_with(basename(sysfs), "lcd") ? basename(sysfs) : "lcd";
	FILE *file = fopen(COUNTERS, "r");
	long count = UNKNOWN_COUNT;
	char line[256];

	if (!file)
		return count;
	while (fgets(line, sizeof(line), file)) {
		char *rest = line;

		if (equal(strsep(&rest, ":"), display) && rest && strstr(rest, name))
			count = atol(strstr(rest, name) + strlen(name));
	}
	fclose(file);
	return count;
}

const struct log_line *records_log(const char *prefix)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	struct log_line *lines;
	char record[8192];
	size_t count = 0;

	if (fd < 0)
		return NULL;
	lines = allocate(1, sizeof(*lines));
	/* Each read gives one record: "PRIORITY,NUMBER,TIME,FLAGS;TEXT". */
	for (;;) {
		ssize_t length = read(fd, record, sizeof(record) - 1);
		char *text;

		/* Older records were overwritten while we read. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			break;
		record[length] = '\0';
		text = strchr(record, ';');
		if (!text++ || !starts_with(text, prefix))
			continue;
		lines = reallocate(lines, count + 2, sizeof(*lines));
		lines[count].level = LOG_PRI(atoi(record));
		lines[count].text = format("%s", strsep(&text, "\n"));
		lines[++count].text = NULL;
	}
	close(fd);
	return lines;
}
