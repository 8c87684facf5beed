/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The preloaded library's GPIO lines; ../emulation/lines.h has the terms. gpio.c speaks both
 * versions of the kernel's interface, and request.c keeps track of the requests behind them.
 */
#ifndef ADOPT_GPIO_H
#define ADOPT_GPIO_H

#include "preload.h"

/* A request that has at least one of the display's lines. */
struct request {
	const struct adoption *adoption;
	struct line_request lines;
	struct replica *replica;	/* from request_find() */
};

/*
 * Sorts the @count lines at @offsets that are asked of the chip @fd. Returns false if they are all
 * real. Otherwise it moves the real ones to the start of @offsets, and counts them in *@count.
 */
bool request_sort(struct request *request, int fd, u32 *offsets, u32 *count);
/*
 * Takes the emulated lines for @fd, which is the kernel's request for the real ones, or -1 if
 * there are none. Returns the descriptor for the program, or -1 with @fd closed.
 */
int request_claim(const struct request *request, int fd, const struct gpio_v2_line_config *config,
		  const char *consumer);

/* Fills in the request behind @fd. Returns 0, -1 or NOT_OURS. */
int request_find(struct request *request, int fd);

/* Fills in @flags and @consumer if the line is the display's. Returns 0, -1 or NOT_OURS. */
int request_describe_line(int chip_fd, u32 offset, u64 *flags, char *consumer);

#endif
