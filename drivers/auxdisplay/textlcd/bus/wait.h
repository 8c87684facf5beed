/* SPDX-License-Identifier: GPL-2.0 */
/* The short waits between the edges and bytes on a bus. They may sleep. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/ktime.h>

struct device;

int textlcd_read_edge_ns(struct device *dev, u32 *edge_ns);
void textlcd_bus_wait_until(ktime_t deadline);
void textlcd_bus_delay(u32 ns);

#endif
