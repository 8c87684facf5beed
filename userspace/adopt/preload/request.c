// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps track of requests for the display's GPIO lines. A request's descriptor is the kernel's
 * own for its real lines, so their edges can be polled and read, or else an eventfd, on which no
 * edge ever comes. Its tag (preload.h) says where the replica has its list of lines.
 *
 * A line is busy until the last copy of that descriptor is closed, which only the kernel knows.
 * Both kinds of descriptor are open files of one inode, which the kernel shares among all its
 * anonymous files. So a request locks a byte of that inode for each line, and others test the lock.
 */
#include <assert.h>
#include <sys/eventfd.h>
#include <sys/stat.h>

#include "gpio.h"

#define TAG(adoption, signal)	(1 + (adoption) * LCD_SIGNALS + (int)(signal))

static_assert(TAG(MAX_ADOPTIONS - 1, LCD_SIGNALS - 1) <= HIGHEST_TAG, "too many lines");

/* The descriptor that this process last got for each line. It may have been closed since. */
static struct {
	int fd, tag;
} claims[MAX_ADOPTIONS][LCD_SIGNALS];

static u32 chip_behind(int fd)
{
	struct stat64 status;

	return !fstat64(fd, &status) && S_ISCHR(status.st_mode) ? status.st_rdev : 0;
}

/* The innermost adoption that has one of these lines, or NULL. */
static const struct adoption *find_adoption(u32 chip, const u32 *offsets, u32 count)
{
	for (int i = count_adoptions() - 1; i >= 0; i--)
		for (u32 line = 0; line < count; line++)
			if (lines_signal_at(&adoptions()[i].offer.lines, chip, offsets[line]) !=
			    REAL_LINE)
				return &adoptions()[i];
	return NULL;
}

bool request_sort(struct request *request, int fd, u32 *offsets, u32 *count)
{
	u32 chip = chip_behind(fd), real = 0;

	if (*count > GPIO_V2_LINES_MAX)
		return false;
	request->adoption = find_adoption(chip, offsets, *count);
	if (!request->adoption)
		return false;

	request->lines = (struct line_request){ .count = *count };
	for (u32 i = 0; i < *count; i++) {
		enum lcd_signal signal =
			lines_signal_at(&request->adoption->offer.lines, chip, offsets[i]);

		request->lines.signals[i] = signal;
		if (signal == REAL_LINE)
			offsets[real++] = offsets[i];
	}
	*count = real;
	return true;
}

static struct flock64 line_lock(const struct adoption *adoption, enum lcd_signal signal, short type)
{
	return (struct flock64){
		.l_type = type,
		.l_start = (off64_t)adoption->replica_id * LCD_SIGNALS + signal,
		.l_len = 1,
	};
}

/* Whether a request other than the anonymous file @fd has the line. */
static bool is_busy(int fd, const struct adoption *adoption, enum lcd_signal signal)
{
	struct flock64 lock = line_lock(adoption, signal, F_WRLCK);

	return !fcntl64(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

/* Returns the first of the request's signals, or -1. */
static int lock_lines(const struct request *request, int fd)
{
	u16 locked = 0;

	for (int i = 0; i < request->lines.count; i++) {
		enum lcd_signal signal = request->lines.signals[i];
		/* The kernel's requests are open only for reading, so it is a read lock. */
		struct flock64 lock = line_lock(request->adoption, signal, F_RDLCK);

		if (signal == REAL_LINE)
			continue;
		if (locked & BIT(signal) || is_busy(fd, request->adoption, signal))
			return fail_with(EBUSY);
		if (fcntl64(fd, F_OFD_SETLK, &lock))
			return -1;
		locked |= BIT(signal);
	}
	return ffs(locked) - 1;
}

/* The part of request_claim() that is done during a visit. Returns 0 or -1. */
static int take_lines(const struct request *request, struct replica *replica, int fd,
		      const struct gpio_v2_line_config *config, const char *consumer)
{
	int index = request->adoption - adoptions(), first = lock_lines(request, fd);

	if (first < 0 || set_tag(fd, TAG(index, first)))
		return -1;
	replica->lines.requests[first] = request->lines;
	for (int i = 0; i < request->lines.count; i++) {
		enum lcd_signal signal = request->lines.signals[i];

		if (signal == REAL_LINE)
			continue;
		memcpy(replica->lines.consumers[signal], consumer, GPIO_MAX_NAME_SIZE);
		claims[index][signal].fd = fd;
		claims[index][signal].tag = TAG(index, first);
	}
	lines_configure(&replica->lines, &request->adoption->offer.lines, &replica->canvas,
			&request->lines, config);
	return 0;
}

int request_claim(const struct request *request, int fd, const struct gpio_v2_line_config *config,
		  const char *consumer)
{
	struct replica *replica;
	struct visit visit;
	int result = -1;

	if (fd < 0)
		fd = eventfd(0, EFD_CLOEXEC);
	if (fd < 0)
		return -1;
	replica = get_replica(request->adoption, NULL);
	if (replica) {
		visit_begin(&visit, request->adoption);
		result = take_lines(request, replica, fd, config, consumer);
		visit_end(&visit, 0);
	}
	if (!result)
		return fd;
	close_keeping_errno(fd);
	return -1;
}

int request_find(struct request *request, int fd)
{
	int tag = get_tag(fd), index = (tag - 1) / LCD_SIGNALS;

	if (tag == NO_TAG || index >= count_adoptions())
		return NOT_OURS;
	request->adoption = &adoptions()[index];
	request->replica = get_replica(request->adoption, NULL);
	if (!request->replica)
		return -1;
	/* No one else may change this entry while the request has its lines. */
	request->lines = request->replica->lines.requests[(tag - 1) % LCD_SIGNALS];
	return 0;
}

/* rpi-lgpio asks before every write, so the usual answer is found by one cheap call. */
static bool is_used(const struct adoption *adoption, enum lcd_signal signal)
{
	int index = adoption - adoptions(), tag = claims[index][signal].tag, fd;
	bool busy;

	if (tag == TAG(index, signal) && get_tag(claims[index][signal].fd) == tag)
		return true;
	fd = eventfd(0, EFD_CLOEXEC);
	busy = is_busy(fd, adoption, signal);
	close(fd);
	return busy;
}

int request_describe_line(int chip_fd, u32 offset, u64 *flags, char *consumer)
{
	u32 chip = chip_behind(chip_fd);
	const struct adoption *adoption = find_adoption(chip, &offset, 1);
	const struct emulated_lines *lines;
	const struct replica *replica;
	enum lcd_signal signal;

	if (!adoption)
		return NOT_OURS;
	replica = get_replica(adoption, NULL);
	if (!replica)
		return -1;
	signal = lines_signal_at(&adoption->offer.lines, chip, offset);
	lines = &replica->lines;
	*flags = lines->outputs & BIT(signal) ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT;
	memset(consumer, 0, GPIO_MAX_NAME_SIZE);
	if (is_used(adoption, signal)) {
		*flags |= GPIO_V2_LINE_FLAG_USED | lines->flags[signal];
		memcpy(consumer, lines->consumers[signal], GPIO_MAX_NAME_SIZE - 1);
		/* The kernel's word for a consumer that has given no name. */
		consumer[0] = consumer[0] ?: '?';
	}
	return 0;
}
