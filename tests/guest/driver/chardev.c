// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the file operations of /dev/lcd: write, fsync, read and close. lib/rig.h explains the
 * rig, the glass and the checks.
 */
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "rig.h"
#include "sequences.h"

static void test_write_does_not_wait(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);

	lcd_put(rig, "Hello");
	CHECK_GLASS(rig, "");
	close(rig->fd);
	sleep_ms(50);
	CHECK_GLASS(rig, "Hello");
}

static void test_o_sync(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	int fd = MUST(rig_open_node(rig, O_WRONLY | O_SYNC));

	MUST(write(fd, "Hello", 5));
	CHECK_GLASS(rig, "Hello");
	MUST(write(fd, "\f", 1));
	CHECK_GLASS(rig, "");
}

/* Two files take turns in the middle of a move to column 8, and of the two bytes of "°". */
static void test_openers(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);
	int other = MUST(rig_open_node(rig, O_WRONLY));

	lcd_put(rig, "a\033[Lx");
	MUST(write(other, "5b\xc2", 3));
	lcd_put(rig, "8;c");
	MUST(write(other, "\xb0", 1));
	MUST(fsync(other));
	CHECK_GLASS(rig, "a5b     c<df>");
}

/*
 * What a file leaves unfinished, a sequence or a character, does not swallow the next one's
 * text.
 */
static void test_close_ends_sequence(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	MUST(write_file("/dev/lcd", "a\033[1"));
	MUST(write_file("/dev/lcd", "Hb\xdf"));
	MUST(write_file("/dev/lcd", "\033[Lx1text"));
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, "aHb<df>text");
}

static void test_read(const void *unused)
{
	struct rig *rig = RIG(.columns = 8, .node = UTF8);
	char text[64] = "";

	/* A read gives each row, padded, in the display's encoding. 0xdf is the ROM's "°". */
	lcd_put(rig, "é°\xdf🦊\n\001x");
	CHECK_TEXT(lcd_read(rig), text_of("é°°🦊%4s\n%-8s\n", "", "\001x"));
	attribute_set(rig, "encoding", "raw");
	CHECK_TEXT(lcd_read(rig), text_of("%-8s\n%-8s\n", "e\xdf\xdf?", "\001x"));

	/* A pass in short reads sees one screen, and a seek starts another. */
	lcd_put(rig, "\fold\nold");
	CHECK_EQ(read(rig->fd, text, 9), 9);
	lcd_put(rig, "\fnew\nnew");
	CHECK_EQ(read(rig->fd, text + 9, 50), 9);
	CHECK_EQ(read(rig->fd, text, 50), 0);
	CHECK_TEXT(text, text_of("%-8s\n%-8s\n", "old", "old"));
	MUST(lseek(rig->fd, 0, SEEK_SET));
	CHECK_EQ(read(rig->fd, text, 50), 18);
	CHECK_TEXT(text, text_of("%-8s\n%-8s\n", "new", "new"));
}

/* Rows 1 and 3 of a 20x4 are one line in the controller, as are 2 and 4, so a shift joins them. */
static void test_read_follows_shift(const void *unused)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	lcd_show(rig, "one\ntwo\nthree\nfour" SHIFT_LEFT);
	CHECK_GLASS(rig, text_of("%-19st|%-19sf|%-19so|%-19st", "ne", "wo", "hree", "our"));
	CHECK_HAS(lcd_read(rig), "ne                 t\nwo                 f\nhree ");
}

/* A buffer that cannot be reached gives EFAULT, and one that ends early gives a short write. */
static void test_bad_memory(const void *unused)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	CHECK(pages != MAP_FAILED);
	MUST(mprotect(pages + 4096, 4096, PROT_NONE));
	memcpy(pages + 4094, "ok", 2);
	CHECK_ERRNO(write(rig->fd, pages + 4096, 1), EFAULT);
	CHECK_ERRNO(read(rig->fd, pages + 4096, 1), EFAULT);
	CHECK_EQ(write(rig->fd, pages + 4094, 10), 2);
	CHECK_EQ(write(rig->fd, pages, 0), 0);
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, "ok");
}

/* A move to row 2, column 2 is split between the two parts. */
static void test_writev(const void *unused)
{
	struct iovec parts[] = { { "a\033[", 3 }, { "2;2Hb", 5 } };
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	CHECK_EQ(writev(rig->fd, parts, 2), 8);
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, "a| b");
}

REGISTER_TESTS()
{
	test_add(test_write_does_not_wait, NULL, "chardev/write-returns-first-and-lands-later");
	test_add(test_o_sync, NULL, "chardev/o-sync-waits");
	test_add(test_openers, NULL, "chardev/openers-share-the-cursor-not-the-parser");
	test_add(test_close_ends_sequence, NULL, "chardev/close-ends-a-sequence");
	test_add(test_read, NULL, "chardev/read");
	test_add(test_read_follows_shift, NULL, "chardev/read-follows-the-shift");
	test_add(test_bad_memory, NULL, "chardev/bad-memory");
	test_add(test_writev, NULL, "chardev/writev");
}
