// SPDX-License-Identifier: GPL-2.0
#include <linux/debugfs.h>
#include <linux/list.h>
#include <linux/seq_file.h>

#include "debugfs.h"
#include "../display.h"

static struct dentry *counters_file;
static DEFINE_MUTEX(displays_lock);
static LIST_HEAD(displays);

static int counters_show(struct seq_file *file, void *unused)
{
	struct textlcd_display *display;

	mutex_lock(&displays_lock);
	list_for_each_entry(display, &displays, listed)
		seq_printf(file, "%s: frames %lu bytes %lu repairs %lu bus_errors %lu\n",
			   display->name, READ_ONCE(display->frames),
			   READ_ONCE(display->flush.hd.bytes), READ_ONCE(display->flush.repairs),
			   READ_ONCE(display->bus_errors));
	mutex_unlock(&displays_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void unlist(void *data)
{
	struct textlcd_display *display = data;

	mutex_lock(&displays_lock);
	list_del(&display->listed);
	mutex_unlock(&displays_lock);
}

int textlcd_debugfs_register(struct textlcd_display *display)
{
	mutex_lock(&displays_lock);
	list_add_tail(&display->listed, &displays);
	mutex_unlock(&displays_lock);
	return devm_add_action_or_reset(display->dev, unlist, display);
}

void textlcd_debugfs_init(void)
{
	counters_file = debugfs_create_file("textlcd", 0444, NULL, NULL, &counters_fops);
}

void textlcd_debugfs_exit(void)
{
	debugfs_remove(counters_file);
}
