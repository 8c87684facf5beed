/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the running device tree describes, whether or not a driver has them. */
#ifndef TOOL_NODE_H
#define TOOL_NODE_H

#include "devicetree.h"

struct node_pin {
	const char *property;	/* such as "rs-gpios" */
	const char *chip;	/* such as "gpiochip0"; NULL while that has no driver */
	int offset;		/* the line's number on that chip */
};

struct node {
	struct node *next;
	const char *path;	/* in the device tree */
	const char *device;	/* its sysfs directory, or NULL */
	const char *driver;	/* "" while none is bound */
	const char *bus;	/* as in /sys/bus */
	bool enabled;
	struct node_pin pins[16];
	int pin_count;
};

/* The node at @directory in sysfs, whose device is looked for on @bus. */
struct node *node_read(const char *directory, const char *bus);
/* Every display, as a list. */
const struct node *display_nodes(void);

/* The name that the kernel's log and the bind and unbind files use. */
const char *node_device_name(const struct node *node);

/* A shell command that makes @driver "bind" or "unbind" the display. */
const char *node_driver_command(const struct node *node, const char *driver, const char *action);

#endif
