// SPDX-License-Identifier: GPL-2.0
/* Prints a display's rows on standard output, in a box that stands for its frame. */
#include <stdio.h>
#include <string.h>

#include "box.h"

static void print_edge(const char *left, int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

void print_boxed(const char *rows, int columns)
{
	print_edge("┌", columns, "┐");
	for (const char *end; (end = strchr(rows, '\n')); rows = end + 1)
		printf("│%.*s│\n", (int)(end - rows), rows);
	print_edge("└", columns, "┘");
	fflush(stdout);
}
