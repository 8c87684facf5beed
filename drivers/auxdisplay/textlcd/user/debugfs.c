// SPDX-License-Identifier: GPL-2.0
/* One debugfs file, with each display's counters. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/seq_file.h>

#include "../display.h"
#include "debugfs.h"

static struct dentry *counters_file;
static DEFINE_MUTEX(displays_lock);
static LIST_HEAD(displays);

static void show_display(struct seq_file *file, const struct textlcd_display *display)
{
	const struct textlcd_worker *worker = &display->worker;

	seq_printf(file, "%s: frames %lu bytes %lu repairs %lu bus_errors %lu\n", display->name,
		   READ_ONCE(worker->frames), textlcd_flush_bytes(&worker->flush),
		   READ_ONCE(worker->flush.repairs), READ_ONCE(worker->bus_errors));
}

static int counters_show(struct seq_file *file, void *unused)
{
	struct textlcd_display *display;

	mutex_lock(&displays_lock);
	list_for_each_entry(display, &displays, link)
		show_display(file, display);
	mutex_unlock(&displays_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void unlist(void *link)
{
	mutex_lock(&displays_lock);
	list_del(link);
	mutex_unlock(&displays_lock);
}

int textlcd_debugfs_register(struct textlcd_display *display)
{
	mutex_lock(&displays_lock);
	list_add_tail(&display->link, &displays);
	mutex_unlock(&displays_lock);
	return devm_add_action_or_reset(display->dev, unlist, &display->link);
}

void textlcd_debugfs_init(void)
{
	counters_file = debugfs_create_file("textlcd", 0444, NULL, NULL, &counters_fops);
}

void textlcd_debugfs_exit(void)
{
	debugfs_remove(counters_file);
}
