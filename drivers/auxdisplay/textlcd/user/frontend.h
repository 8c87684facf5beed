/* SPDX-License-Identifier: GPL-2.0 */
/* Whoever offers a display to userspace: chardev.c, or the kernel's charlcd core. */
#ifndef TEXTLCD_FRONTEND_H
#define TEXTLCD_FRONTEND_H

struct attribute_group;
struct device;
struct textlcd_display;

/* For the front end to put on a device, which it names to textlcd_worker_announce_on(). */
extern const struct attribute_group *textlcd_attribute_groups[];

/* Fills in the display's name and makes its device node. Device-managed. */
int textlcd_frontend_register(struct textlcd_display *display);

/* After the last display has gone. */
void textlcd_frontend_exit(void);

/* The display whose attributes are on @dev. */
struct textlcd_display *textlcd_frontend_display(struct device *dev);

#endif
