// SPDX-License-Identifier: GPL-2.0
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "debugfs.h"
#include "display.h"

static struct dentry *root;

static int counters_show(struct seq_file *file, void *unused)
{
	struct textlcd_display *display = file->private;

	seq_printf(file, "frames %lu\n", data_race(display->frames));
	seq_printf(file, "bytes %lu\n", data_race(display->flush.hd.bytes));
	seq_printf(file, "repairs %lu\n", data_race(display->flush.repairs));
	seq_printf(file, "bus_errors %lu\n", data_race(display->bus_errors));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void remove_file(void *file)
{
	debugfs_remove(file);
}

int textlcd_debugfs_register(struct textlcd_display *display)
{
	struct dentry *file = debugfs_create_file(display->name, 0444, root, display,
						  &counters_fops);

	return devm_add_action_or_reset(display->dev, remove_file, file);
}

void textlcd_debugfs_init(void)
{
	root = debugfs_create_dir("textlcd", NULL);
}

void textlcd_debugfs_exit(void)
{
	debugfs_remove(root);
}
