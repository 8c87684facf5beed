// SPDX-License-Identifier: GPL-2.0
/* The device nodes /dev/lcd, /dev/lcd1 and so on: their file operations and their numbers. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../display.h"
#include "../text/page.h"
#include "../text/terminal.h"
#include "frontend.h"
#include "ioctl.h"
#include "messages.h"

/* A write of up to this many bytes is never interleaved with another. */
#define ATOMIC_WRITE_BYTES	4096
/* Each open file pins 8 KiB. A process at its usual limit of 1024 files cannot take them all. */
#define MAX_OPEN_FILES		1024

static DEFINE_IDA(numbers);

/**
 * struct chardev - a display's device node
 * @misc: the node
 * @display: the display
 * @number: 0 for /dev/lcd
 */
struct chardev {
	struct miscdevice misc;
	struct textlcd_display *display;
	int number;
};

/**
 * struct opener - an open file
 * @display: the display, on which it holds a reference
 * @lock: guards the fields below from threads that share the file
 * @terminal: the state of its parser, and its page
 * @view: room for a copy of the screen, which is too large for the stack
 * @text: the rows as they were when it began to read
 * @text_length: the length of @text
 * @input: a write's bytes, so that no page fault happens under the display's lock
 */
struct opener {
	struct textlcd_display *display;
	struct mutex lock; /* see above */
	struct textlcd_terminal terminal;
	struct textlcd_view view;
	u8 text[TEXTLCD_VIEW_TEXT_BYTES];
	size_t text_length;
	u8 input[ATOMIC_WRITE_BYTES];
};

/*
 * This runs under the misc core's lock, which keeps @chardev from going. Every other misc
 * device needs that lock to be opened, so nothing here may wait for the display.
 */
static int lcd_open(struct inode *inode, struct file *file)
{
	struct chardev *chardev = container_of(file->private_data, struct chardev, misc);
	struct textlcd_display *display = chardev->display;
	struct opener *opener;

	if (READ_ONCE(display->gone))
		return -ENODEV;
	/* The bound device has one reference, and each open file another. */
	if (kref_read(&display->kref) > MAX_OPEN_FILES)
		return -EUSERS;

	opener = kzalloc(sizeof(*opener), GFP_KERNEL_ACCOUNT);
	if (!opener)
		return -ENOMEM;

	textlcd_display_get(display);
	opener->display = display;
	mutex_init(&opener->lock);
	file->private_data = opener;
	if (file->f_mode & FMODE_WRITE)
		textlcd_display_dismiss_greeting(display);
	return 0;
}

static void finish_stream(struct opener *opener)
{
	struct textlcd_display *display = opener->display;

	mutex_lock(&display->lock);
	if (display->gone) {
		/* Bytes that are still pending must not land on the last message. */
		textlcd_page_close(opener->terminal.page);
	} else {
		textlcd_display_catch_up(display);
		textlcd_terminal_finish(&opener->terminal, &display->screen);
		textlcd_display_changed(display);
	}
	mutex_unlock(&display->lock);
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct opener *opener = file->private_data;

	if (file->f_mode & FMODE_WRITE)
		finish_stream(opener);

	textlcd_display_put(opener->display);
	mutex_destroy(&opener->lock);
	kfree(opener);
	return 0;
}

/* The screen that this file writes to: its page if it has one. */
static struct textlcd_screen *own_screen(struct opener *opener)
{
	lockdep_assert_held(&opener->display->lock);

	return opener->terminal.page ?: &opener->display->screen;
}

/* Says once for each display and cause that its text seems to be in another encoding. */
static void log_hint(struct textlcd_display *display, enum textlcd_hint hint)
{
	static const char *const causes[] = {
		[TEXTLCD_HINT_UTF8] = "UTF-8, but the encoding is raw",
		[TEXTLCD_HINT_UTF16] = "UTF-16",
		[TEXTLCD_HINT_WINDOWS_1252] = "Windows-1252",
	};

	if (hint && !__test_and_set_bit(hint, &display->hints_logged))
		dev_notice(display->dev, "text written to %s looks like %s; see textlcd doctor\n",
			   display->name, causes[hint]);
}

/* Parses the first @count bytes of the file's input, and returns how many it took. */
static ssize_t parse_input(struct opener *opener, size_t count)
{
	struct textlcd_display *display = opener->display;
	size_t taken;

	lockdep_assert_held(&display->lock);

	if (display->gone)
		return -ENODEV;
	textlcd_display_catch_up(display);
	taken = textlcd_terminal_write(&opener->terminal, &display->screen, opener->input, count);
	log_hint(display, own_screen(opener)->hint);
	textlcd_display_changed(display);

	/* The parser stops short only where it cannot have a page. */
	if (count && !taken)
		return textlcd_pages_are_at_limit(&display->screen) ? -ENOSPC : -ENOMEM;
	return taken;
}

/* Writes as much as is never interleaved with another write. */
static ssize_t write_part(struct opener *opener, struct iov_iter *from)
{
	size_t count = copy_from_iter(opener->input, sizeof(opener->input), from);
	ssize_t taken;

	if (!count && iov_iter_count(from))
		return -EFAULT;

	mutex_lock(&opener->display->lock);
	taken = parse_input(opener, count);
	mutex_unlock(&opener->display->lock);
	if (taken >= 0)
		iov_iter_revert(from, count - taken);
	return taken;
}

static ssize_t lcd_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct opener *opener = iocb->ki_filp->private_data;
	ssize_t written = 0, part;
	int err;

	if (mutex_lock_interruptible(&opener->lock))
		return -ERESTARTSYS;
	do {
		part = write_part(opener, from);
		if (part < 0)
			break;
		written += part;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	mutex_unlock(&opener->lock);

	if (!written)
		return part;
	if (iocb->ki_flags & IOCB_DSYNC) {
		err = textlcd_display_sync(opener->display);
		if (err)
			return err;
	}
	return written;
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct opener *opener = file->private_data;

	return textlcd_display_sync(opener->display);
}

static ssize_t read_rows(struct opener *opener, loff_t *position, struct iov_iter *to)
{
	struct textlcd_display *display = opener->display;
	size_t count;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	/* One copy serves until the reader rewinds, so that short reads do not mix two screens. */
	if (!*position || !opener->text_length) {
		mutex_lock(&display->lock);
		textlcd_display_catch_up(display);
		textlcd_view_take(&opener->view, textlcd_page_on_top(&display->screen));
		opener->text_length = textlcd_view_text(&opener->view, display->screen.utf8,
							opener->text);
		mutex_unlock(&display->lock);
	}

	if (*position >= opener->text_length || !iov_iter_count(to))
		return 0;
	count = copy_to_iter(opener->text + *position, opener->text_length - *position, to);
	if (!count)
		return -EFAULT;
	*position += count;
	return count;
}

static ssize_t lcd_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct opener *opener = iocb->ki_filp->private_data;
	ssize_t count;

	if (mutex_lock_interruptible(&opener->lock))
		return -ERESTARTSYS;
	count = read_rows(opener, &iocb->ki_pos, to);
	mutex_unlock(&opener->lock);
	return count;
}

static long lcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct opener *opener = file->private_data;
	struct textlcd_display *display = opener->display;
	u64 since = 0;

	if (command != TEXTLCD_IOC_IN_VIEW_SINCE)
		return -ENOTTY;
	if (READ_ONCE(display->gone))
		return -ENODEV;

	mutex_lock(&display->lock);
	if (textlcd_page_on_top(&display->screen) == own_screen(opener))
		since = ktime_to_ns(display->top_since);
	mutex_unlock(&display->lock);
	return copy_to_user((void __user *)argument, &since, sizeof(since)) ? -EFAULT : 0;
}

static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.release = lcd_release,
	.write_iter = lcd_write,
	.read_iter = lcd_read,
	.unlocked_ioctl = lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = lcd_fsync,
	.llseek = default_llseek,
};

static bool number_is_reserved(u32 number)
{
	struct device_node *node;
	u32 unit;

	for_each_node_with_property(node, TEXTLCD_UNIT_PROPERTY) {
		if (of_device_is_available(node) &&
		    !of_property_read_u32(node, TEXTLCD_UNIT_PROPERTY, &unit) && unit == number) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/*
 * Takes the number that the display's node asks for, or else the first from @lowest that
 * no node asks for. A display that binds later then still gets its own.
 */
static int take_number(struct textlcd_display *display, int lowest)
{
	int number = -ENOSPC;

	if (display->unit >= lowest)
		number = ida_alloc_range(&numbers, display->unit, display->unit, GFP_KERNEL);
	if (number == -ENOSPC && display->unit >= 0)
		dev_warn(display->dev, "%s: another display has %d\n", TEXTLCD_UNIT_PROPERTY,
			 display->unit);

	for (; number == -ENOSPC; lowest++)
		if (!number_is_reserved(lowest))
			number = ida_alloc_range(&numbers, lowest, lowest, GFP_KERNEL);
	return number;
}

static int register_node(struct chardev *chardev, int lowest_number)
{
	struct textlcd_display *display = chardev->display;
	int err;

	chardev->number = take_number(display, lowest_number);
	if (chardev->number < 0)
		return chardev->number;

	snprintf(display->name, sizeof(display->name), chardev->number ? "lcd%d" : "lcd",
		 chardev->number);
	chardev->misc.minor = chardev->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	err = misc_register(&chardev->misc);
	if (err)
		ida_free(&numbers, chardev->number);
	return err;
}

static void unregister_node(void *data)
{
	struct chardev *chardev = data;

	textlcd_display_set_attributes(chardev->display, NULL);
	misc_deregister(&chardev->misc);
	ida_free(&numbers, chardev->number);
}

int textlcd_frontend_register(struct textlcd_display *display)
{
	struct device *dev = display->dev;
	struct chardev *chardev;
	int err;

	chardev = devm_kzalloc(dev, sizeof(*chardev), GFP_KERNEL);
	if (!chardev)
		return -ENOMEM;

	chardev->display = display;
	chardev->misc.name = display->name;
	chardev->misc.fops = &lcd_fops;
	chardev->misc.parent = dev;
	chardev->misc.groups = textlcd_attribute_groups;
	textlcd_show_greeting(display);

	err = register_node(chardev, 0);
	/* The kernel's charlcd core may have taken /dev/lcd for another display. */
	if (err == -EBUSY || err == -EEXIST)
		err = register_node(chardev, 1);
	if (err)
		return dev_err_probe(dev, err, "cannot make the device node\n");

	textlcd_display_set_attributes(display, chardev->misc.this_device);
	return devm_add_action_or_reset(dev, unregister_node, chardev);
}

void textlcd_frontend_exit(void)
{
	ida_destroy(&numbers);
}
