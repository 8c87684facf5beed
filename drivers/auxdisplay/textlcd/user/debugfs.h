/* SPDX-License-Identifier: GPL-2.0 */
/* Every display's counters, in one file of debugfs. */
#ifndef TEXTLCD_DEBUGFS_H
#define TEXTLCD_DEBUGFS_H

struct textlcd_display;

void textlcd_debugfs_init(void);
void textlcd_debugfs_exit(void);
int textlcd_debugfs_register(struct textlcd_display *display);

#endif
