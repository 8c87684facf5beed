// SPDX-License-Identifier: GPL-2.0
/*
 * Applies a device-tree overlay for as long as a file is open: write the blob
 * to textlcd-test-overlay in debugfs, in one piece, and close it to remove it.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *file_entry;

static ssize_t apply_overlay(struct file *file, const char __user *from, size_t count, loff_t *at)
{
	void *blob;
	int id, err;

	if (file->private_data)
		return -EBUSY;
	blob = memdup_user(from, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, count, &id, NULL);
	/* An overlay that failed may be partly applied, so its ID is kept for removal too. */
	file->private_data = (void *)(long)id;
	kfree(blob);
	if (err)
		return err;
	return count;
}

static int remove_overlay(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	return of_overlay_remove(&id);
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = apply_overlay,
	.release = remove_overlay,
};

static int __init overlay_init(void)
{
	file_entry = debugfs_create_file("textlcd-test-overlay", 0200, NULL, NULL, &overlay_fops);
	return PTR_ERR_OR_ZERO(file_entry);
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(file_entry);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Run-time device-tree overlays for textlcd's tests");
MODULE_LICENSE("GPL");
