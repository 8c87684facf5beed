// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that text in the wrong encoding gives a hint in sysfs and the log, and other text none.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>

#include "rig.h"
#include "sequences.h"

/* The text may hold NULs, so its length is kept too. */
#define BYTES(text)	{ text, sizeof(text) - 1 }

struct sample {
	const char *encoding, *rom;	/* the display's settings */
	const char *hint;		/* what encoding_hint must say after the text */
	struct {
		const char *bytes;
		size_t length;
	} text;
};

static const struct sample samples[] = {
	/* UTF-16 in both byte orders, with a byte order mark and without. */
	{ "utf-8", "a00", "utf-16", BYTES("\xff\xfeH\0i\0") },
	{ "utf-8", "a00", "utf-16", BYTES("\xfe\xff\0H\0i") },
	{ "utf-8", "a00", "utf-16", BYTES("\xff\xfe\x14\x04\x30\x04\n\0") },
	{ "raw", "a00", "utf-16", BYTES("H\0e\0l\0l\0o\0") },
	{ "utf-8", "a00", "utf-16", BYTES("\0H\0e\0l\0l\0o") },
	/* Accented letters, a degree sign, an apostrophe and a euro sign in Windows-1252. */
	{ "utf-8", "a00", "windows-1252", BYTES("Caf\xe9\r\n") },
	{ "utf-8", "a00", "windows-1252", BYTES("M\xfcller") },
	{ "raw", "a00", "windows-1252", BYTES("K\xe4se") },
	{ "utf-8", "a00", "windows-1252", BYTES("Gr\xfc\337e aus K\xf6ln") },
	{ "utf-8", "a00", "windows-1252", BYTES("23\260C") },
	{ "utf-8", "a00", "windows-1252", BYTES("it\x92s") },
	{ "utf-8", "a00", "windows-1252", BYTES("5 \x80\n") },
	/* UTF-8 on a display that takes bytes as codes. */
	{ "raw", "a00", "utf-8", BYTES("23°C\n") },
	{ "raw", "a00", "utf-8", BYTES("Привет") },
	{ "raw", "a00", "utf-8", BYTES("\xef\xbb\xbfHello") },
	/* UTF-8 where it is expected. */
	{ "utf-8", "a00", "none", BYTES("23°C Café Müller 5€ Привет") },
	{ "raw", "a00", "none", BYTES(ENCODING_UTF8 "23°C" ENCODING_RAW) },
	/* The A00 ROM's own codes: °, ü, ä, Ω, µ, a bar of blocks, and katakana. */
	{ "raw", "a00", "none", BYTES("23\337C\n") },
	{ "utf-8", "a00", "none", BYTES("23\337C Temp\xdf \xdf") },
	{ "raw", "a00", "none", BYTES("M\xf5ller, K\xe1se") },
	{ "utf-8", "a00", "none", BYTES("10k\xf4 5\xe4s" HOME "\xe4s") },
	{ "raw", "a00", "none", BYTES("\xff\xfe\xfe\xfe vol\xff\xff") },
	/* These katakana begin with two bytes that are also valid UTF-8. */
	{ "raw", "a00", "none", BYTES("\xc3\xb1\xbd\xc4") },
	/* NULs that print glyph 0, which the program has defined. */
	{ "raw", "a00", "none", BYTES(DEFINE_GLYPH(0, "1f") "a\0b\0c\0d\0") },
	/* Codes that are right for these other ROMs. */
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
		/* A blank glyph 0 counts as undefined, and the clear ends the last hint. */
		lcd_put(rig, DEFINE_GLYPH(0, "0000000000000000") "\f");
		CHECK_EQ(write(fd, row->text.bytes, row->text.length), row->text.length);
		close(fd);
		/* The row's number is on both sides so that a failure names it. */
		CHECK_TEXT(text_of("%td: %s", row - samples, attribute(rig, "encoding_hint")),
			   text_of("%td: %s", row - samples, row->hint));
	}
}

/* A hint is logged once however often it applies, changes no text, and ends at a clear. */
static void test_logged_once(const void *unused)
{
	struct rig *rig = RIG();

	lcd_show(rig, "23\337C");
	CHECK_EQ(count_of(log_take(), "looks like"), 0);
	for (int i = 0; i < 3; i++)
		MUST(write_file("/dev/lcd", "\f23°C"));
	MUST(fsync(rig->fd));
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
