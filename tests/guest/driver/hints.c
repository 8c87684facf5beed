// SPDX-License-Identifier: GPL-2.0
/* Tests that text in the wrong encoding gives a hint in sysfs and the log, and other text none. */
#include <fcntl.h>

#include "rig.h"

#define BYTES(text)	{ text, sizeof(text) - 1 }

static const struct sample {
	const char *encoding, *rom, *hint;
	struct {
		const char *bytes;
		size_t length;
	} text;
} samples[] = {
	{ "utf-8", "a00", "utf-16", BYTES("\xff\xfeH\0i\0") },
	{ "utf-8", "a00", "utf-16", BYTES("\xfe\xff\0H\0i") },
	{ "utf-8", "a00", "utf-16", BYTES("\xff\xfe\x14\x04\x30\x04\n\0") },
	{ "raw", "a00", "utf-16", BYTES("H\0e\0l\0l\0o\0") },
	{ "utf-8", "a00", "utf-16", BYTES("\0H\0e\0l\0l\0o") },
	{ "utf-8", "a00", "windows-1252", BYTES("Caf\xe9\r\n") },
	{ "utf-8", "a00", "windows-1252", BYTES("M\xfcller") },
	{ "raw", "a00", "windows-1252", BYTES("K\xe4se") },
	{ "utf-8", "a00", "windows-1252", BYTES("Gr\xfc\337e aus K\xf6ln") },
	{ "utf-8", "a00", "windows-1252", BYTES("23\260C") },
	{ "utf-8", "a00", "windows-1252", BYTES("it\x92s") },
	{ "utf-8", "a00", "windows-1252", BYTES("5 \x80\n") },
	{ "raw", "a00", "utf-8", BYTES("23°C\n") },
	{ "raw", "a00", "utf-8", BYTES("Привет") },
	{ "raw", "a00", "utf-8", BYTES("\xef\xbb\xbfHello") },
	{ "utf-8", "a00", "none", BYTES("23°C Café Müller 5€ Привет") },
	{ "raw", "a00", "none", BYTES("\033%G23°C\033%@") },
	{ "raw", "a00", "none", BYTES("23\337C\n") },
	{ "utf-8", "a00", "none", BYTES("23\337C Temp\xdf \xdf") },
	{ "raw", "a00", "none", BYTES("M\xf5ller, K\xe1se") },
	{ "utf-8", "a00", "none", BYTES("10k\xf4 5\xe4s\033[H\xe4s") },
	{ "raw", "a00", "none", BYTES("\xff\xfe\xfe\xfe vol\xff\xff") },
	{ "raw", "a00", "none", BYTES("\xc3\xb1\xbd\xc4") },
	{ "raw", "a00", "none", BYTES("\033[LG01f;a\0b\0c\0d\0") },
	{ "utf-8", "a02", "none", BYTES("Caf\xe9 23\260C") },
	{ "utf-8", "cyrillic", "none", BYTES("\xa8p\xb8\263e\xbf, c\xe3o") },
};

static void test_samples(const void *unused)
{
	struct rig *rig = RIG();

	for (const struct sample *row = samples; row < samples + ARRAY_SIZE(samples); row++) {
		int fd = MUST(rig_open_node(rig, O_WRONLY));

		attribute_set(rig, "encoding", row->encoding);
		attribute_set(rig, "rom", row->rom);
		lcd_put(rig, "\033[LG00000000000000000;\f");
		CHECK_EQ(write(fd, row->text.bytes, row->text.length), row->text.length);
		close(fd);
		CHECK_TEXT(text_of("%td: %s", row - samples, attribute(rig, "encoding_hint")),
			   text_of("%td: %s", row - samples, row->hint));
	}
}

static void test_logged_once(const void *unused)
{
	struct rig *rig = RIG();

	lcd_show(rig, "23\337C");
	CHECK_EQ(count_of(log_take(), "looks like"), 0);
	for (int i = 0; i < 3; i++)
		MUST(write_file("/dev/lcd", "\f23°C"));
	lcd_show(rig, "");
	CHECK_GLASS(rig, "23<c2><b0>C");
	CHECK_EQ(count_of(log_take(), "looks like UTF-8, but the encoding is raw"), 1);

	lcd_show(rig, "\f");
	CHECK_TEXT(attribute(rig, "encoding_hint"), "none");
}

REGISTER_TESTS()
{
	test_add(test_samples, NULL, "hints/causes-and-no-causes");
	test_add(test_logged_once, NULL, "hints/logged-once-and-glass-unchanged");
}
