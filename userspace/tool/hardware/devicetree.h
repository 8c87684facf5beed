/* SPDX-License-Identifier: GPL-2.0 */
/* Reading the running device tree. A node is its directory in sysfs. */
#ifndef TOOL_DEVICETREE_H
#define TOOL_DEVICETREE_H

#include <stdbool.h>
#include <stddef.h>

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* A property's 32-bit numbers, in the host's byte order. A missing property has none. */
struct cells {
	unsigned int *values;
	size_t count;
};

bool dt_is_raspberry_pi(void);

/* Every node, parents first; the list ends with NULL. */
const char *const *dt_nodes(void);

struct cells dt_cells(const char *node, const char *property);
/* The first cell, or 0. */
unsigned int dt_cell(const char *node, const char *property);
bool dt_has_string(const char *node, const char *property, const char *string);
bool dt_is_enabled(const char *node);
/* Whether @node is @top or lies below it. */
bool dt_is_within(const char *node, const char *top);

/* The node's path within the device tree, such as /soc/i2c@7e804000. */
static inline const char *dt_path(const char *node)
{
	return node + sizeof(DEVICE_TREE) - 1;
}

#endif
