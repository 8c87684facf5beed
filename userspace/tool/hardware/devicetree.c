// SPDX-License-Identifier: GPL-2.0
/* Reads nodes and properties of the running device tree from sysfs. */
#include <endian.h>
#include <ftw.h>
#include <string.h>

#include "../common.h"
#include "../files/inspect.h"
#include "devicetree.h"

#define MAX_OPEN_DIRECTORIES 16

/* The nodes so far. nftw() passes its callback no pointer of ours. */
static const char **found;
static size_t found_count;

static void append(const char *node)
{
	found = reallocate(found, found_count + 1, sizeof(*found));
	found[found_count++] = node;
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *position)
{
	if (type == FTW_D)
		append(format("%s", path));
	return 0;
}

const char *const *dt_nodes(void)
{
	if (!found) {
		nftw(DEVICE_TREE, visit, MAX_OPEN_DIRECTORIES, FTW_PHYS);
		append(NULL);
	}
	return found;
}

struct cells dt_cells(const char *node, const char *property)
{
	size_t size = 0;
	struct cells cells = { .values = (unsigned int *)read_file(node, property, &size) };

	for (; cells.count < size / sizeof(*cells.values); cells.count++)
		cells.values[cells.count] = be32toh(cells.values[cells.count]);
	return cells;
}

unsigned int dt_cell(const char *node, const char *property)
{
	struct cells cells = dt_cells(node, property);

	return cells.count ? cells.values[0] : 0;
}

bool dt_has_string(const char *node, const char *property, const char *string)
{
	size_t size = 0;
	char *list = read_file(node, property, &size);
	bool listed = false;

	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		listed |= equal(list + at, string);
	free(list);
	return listed;
}

bool dt_is_enabled(const char *node)
{
	const char *status = attribute(node, "status");

	return !*status || equal(status, "okay") || equal(status, "ok");
}

bool dt_is_within(const char *node, const char *top)
{
	size_t length = strlen(top);

	return !strncmp(node, top, length) && (!node[length] || node[length] == '/');
}

bool dt_is_raspberry_pi(void)
{
	return strstr(attribute(DEVICE_TREE, "model"), "Raspberry Pi");
}
